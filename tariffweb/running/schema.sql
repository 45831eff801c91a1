-- Written by bin/snapshot from these migrations. Never edit or merge it.
-- migration account.0001_initial 6f27ff6bdf57521a
-- migration account.0002_email_max_length c956ab7a3c3660a1
-- migration account.0003_alter_emailaddress_create_unique_verified_email 66b6f1939621bcfa
-- migration account.0004_alter_emailaddress_drop_unique_email ebc6317e90c47d7a
-- migration account.0005_emailaddress_idx_upper_email e7569f1662da1754
-- migration account.0006_emailaddress_lower 54adb08cb3fba66b
-- migration account.0007_emailaddress_idx_email 87fad70bfde8ae29
-- migration account.0008_emailaddress_unique_primary_email_fixup 794bf875bdbef9c4
-- migration account.0009_emailaddress_unique_primary_email 79762cfa7b1e1d7c
-- migration accounts.0001_initial bf0b1a622a71b097
-- migration accounts.0002_initial 63e245f9cc52fc46
-- migration accounts.0003_trigrams 387f6e438a0f2b54
-- migration accounts.0004_desk_and_integrations 4b1fc61fb68df2cd
-- migration accounts.0005_whole_life d7f1070c76c88c28
-- migration accounts.0006_trunk_groups 9e211c10eb8458ba
-- migration accounts.0007_carrier_invoices 929042492b965eb1
-- migration accounts.0008_moving_in 3a79455cbaeb7611
-- migration accounts.0009_service_addresses 944b94829556439a
-- migration admin.0001_initial f4716989d9815b62
-- migration admin.0002_logentry_remove_auto_add 2c127e659a2236ed
-- migration admin.0003_logentry_add_action_flag_choices 02700a827190720e
-- migration auth.0001_initial 845cff319606332f
-- migration auth.0002_alter_permission_name_max_length feaf97e0e8f7d148
-- migration auth.0003_alter_user_email_max_length 9d5657b4db9872dc
-- migration auth.0004_alter_user_username_opts 9538db342c9a9bec
-- migration auth.0005_alter_user_last_login_null 79f60a35dc000fdd
-- migration auth.0006_require_contenttypes_0002 00cb16e3405f14b6
-- migration auth.0007_alter_validators_add_error_messages 115db87dc327530f
-- migration auth.0008_alter_user_username_max_length 02857f65f7d64814
-- migration auth.0009_alter_user_last_name_max_length 19a89500e7f108a7
-- migration auth.0010_alter_group_name_max_length 0963ed6498ac0b3a
-- migration auth.0011_update_proxy_permissions 85a5dde708dc4b61
-- migration auth.0012_alter_user_first_name_max_length 6cefbc9f80903763
-- migration autopay.0001_bank_debits bbec7414e37cc873
-- migration billing.0001_initial d627fc41264d198c
-- migration billing.0002_initial 705e3af6fdd3b3ea
-- migration billing.0003_desk_and_integrations 0b23d4c4fdedf7a6
-- migration billing.0004_index_of_accounts_to_bill 05451e601c197a1e
-- migration billing.0005_whole_life 2b28571c55f23a12
-- migration billing.0006_facts_of_early_records d8bbd8b7ec237f52
-- migration billing.0007_taxes_and_bill_design 9a5649dc31759d85
-- migration billing.0008_month_end e6a2c436b17e7e95
-- migration billing.0009_carrier_invoices 43bfb6ede3dac5c2
-- migration billing.0010_undoing dbbe0e41c253c461
-- migration billing.0011_moving_in bb6f73af92c11add
-- migration billing.0012_held_mail d3d4e81ceca0963f
-- migration billing.0013_list_indexes 1ad6ed5afb90741d
-- migration billing.0014_run_summaries 70e1e02d2b9e9631
-- migration billing.0015_settled_point 97617644fda6599a
-- migration billing.0016_notes_of_changes f7121848ab8288c9
-- migration billing.0017_bank_debits d9cf6c83f8918451
-- migration common.0001_initial c23354ac4ed40e63
-- migration common.0002_desk_and_integrations 97e3484515db5da0
-- migration common.0003_reading_files bbf3efe4b324358a
-- migration common.0004_undoing aece5a765e455f61
-- migration common.0005_bank_debits 4d1e4c075f9531ce
-- migration common.0006_jobs 3acb2cead555bb47
-- migration contenttypes.0001_initial 35ed8489a147e0b4
-- migration contenttypes.0002_remove_content_type_name 7d36494075750f0e
-- migration conversion.0001_loads af8ea875b0b1d4df
-- migration disputes.0001_initial b42727c9977ed38d
-- migration disputes.0002_whole_life 260bfcf6fdaee74b
-- migration disputes.0003_holds_name_their_lines 6c211ef1478ed8e8
-- migration disputes.0004_notice_batches 7e88a34cb96ecb17
-- migration disputes.0005_undoing a747d03a7dbddc24
-- migration disputes.0006_list_indexes 98abadaa8e6595b3
-- migration disputes.0007_settled_point db35c92b4425ad7d
-- migration knox.0001_initial 8f52d41745a8f6eb
-- migration knox.0002_auto_20150916_1425 19beb1dbf5ef20f4
-- migration knox.0003_auto_20150916_1526 507d247021c7a76d
-- migration knox.0004_authtoken_expires 25e08dafa6f87f3d
-- migration knox.0005_authtoken_token_key 17ead5699a75f7d4
-- migration knox.0006_auto_20160818_0932 c411d6583008bc02
-- migration knox.0007_auto_20190111_0542 2599794c887e5a69
-- migration knox.0008_remove_authtoken_salt b0d4ed73543e0e10
-- migration knox.0009_extend_authtoken_field e57d2da414d92839
-- migration mfa.0001_initial a42b6353f2ed5dd7
-- migration mfa.0002_authenticator_timestamps b6566eb07301e2e4
-- migration mfa.0003_authenticator_type_uniq 88550a456154080c
-- migration pghistory.0001_initial 962e93fac9c07ea8
-- migration pghistory.0002_aggregateevent 87d6dab2224912fe
-- migration pghistory.0003_auto_20201023_1636 e504b9fff19d5726
-- migration pghistory.0004_auto_20220906_1625 e56c9b8241ad6b33
-- migration pghistory.0005_events_middlewareevents fbd7e3d4898c8d3e
-- migration pghistory.0006_delete_aggregateevent 071f1fdacb5d72fc
-- migration pghistory.0007_auto_20250421_0444 f949446b99175374
-- migration portal.0001_portal 67e6754c06ce1aaa
-- migration rating.0001_initial db5f3acdb6ee8e3e
-- migration rating.0002_initial 73af54b49b3238c1
-- migration rating.0003_desk_and_integrations 04aed7d703cae387
-- migration rating.0004_batches_latest_call 4eb3e2d9a63e2e43
-- migration rating.0005_indexes_led_by_time 965a1d08a46356b7
-- migration rating.0006_files_waiting_since 0d3e5cd08c1b034e
-- migration rating.0007_reading_files 19d53a9daeef210c
-- migration rating.0008_records_of_one_call de4519fede71fbcc
-- migration rating.0009_trunk_totals 494d244eca6e9798
-- migration rating.0010_settled_point 0a86f29359beebb4
-- migration rating.0011_spellings 096778f5fc2ff790
-- migration reports.0001_month_end 3b0798c3182ab4d2
-- migration reports.0002_tallies 86ae65ee7034d624
-- migration sessions.0001_initial 2aa438e2393ee513
-- migration socialaccount.0001_initial 3647538d149b8190
-- migration socialaccount.0002_token_max_lengths 1f6fc8859622f595
-- migration socialaccount.0003_extra_data_default_dict e8b6fe9e20bed061
-- migration socialaccount.0004_app_provider_id_settings 82163ba3cc18a1ea
-- migration socialaccount.0005_socialtoken_nullable_app f023fe1a501c3e63
-- migration socialaccount.0006_alter_socialaccount_extra_data d1de2c79db317f6f
-- migration tariffs.0001_initial 5929d689d8f739cc
-- migration tariffs.0002_desk_and_integrations 962603fb3f0a2a11
-- migration tariffs.0003_reading_files 4d669e01403ea019
-- migration tariffs.0004_fees_by_account_and_line 788276031d1d5f9f
-- migration tariffs.0005_minnesotas_piu_reading ac090cb2105e0149
-- migration tariffs.0006_carrier_invoices ca1007497cf3208a
-- migration tariffs.0007_hidden_tariffs 1a719c16b38a2af1
-- migration tariffs.0008_history_of_new_columns a1b5638c0410f510
-- migration tariffs.0009_plans_first_revision e0c9fe81de5ad31b
-- migration tariffs.0010_link_plans 593aea910789c5fd
-- migration tariffweb.0001_desk_and_integrations 2688e804af0a6662
-- migration webhooks.0001_desk_and_integrations c64dd9545b84c8cc
-- migration webhooks.0002_endpoint_resume_at 3d1dc5859682b1d2
-- migration webhooks.0003_undoing 2baa21552e317e95

CREATE FUNCTION public._pgh_attach_context() RETURNS uuid
    LANGUAGE plpgsql
    AS $$
                    DECLARE
                        _pgh_context_id UUID;
                        _pgh_context_metadata JSONB;
                    BEGIN
                        BEGIN
                            SELECT INTO _pgh_context_id
                                CURRENT_SETTING('pghistory.context_id');
                            SELECT INTO _pgh_context_metadata
                                CURRENT_SETTING('pghistory.context_metadata');
                            EXCEPTION WHEN OTHERS THEN
                        END;
                        IF _pgh_context_id IS NOT NULL AND _pgh_context_metadata IS NOT NULL THEN
                            INSERT INTO pghistory_context (id, metadata, created_at, updated_at)
                                VALUES (_pgh_context_id, _pgh_context_metadata, NOW(), NOW())
                                ON CONFLICT (id) DO UPDATE
                                    SET metadata = EXCLUDED.metadata,
                                        updated_at = EXCLUDED.updated_at
                                    WHERE pghistory_context.metadata != EXCLUDED.metadata;
                            RETURN _pgh_context_id;
                        ELSE
                            RETURN NULL;
                        END IF;
                    END;
                $$;

CREATE FUNCTION public._pgtrigger_should_ignore(trigger_name name) RETURNS boolean
    LANGUAGE plpgsql
    AS $$
                DECLARE
                    _pgtrigger_ignore TEXT[];
                    _result BOOLEAN;
                BEGIN
                    BEGIN
                        SELECT INTO _pgtrigger_ignore
                            CURRENT_SETTING('pgtrigger.ignore');
                        EXCEPTION WHEN OTHERS THEN
                    END;
                    IF _pgtrigger_ignore IS NOT NULL THEN
                        SELECT trigger_name = ANY(_pgtrigger_ignore)
                        INTO _result;
                        RETURN _result;
                    ELSE
                        RETURN FALSE;
                    END IF;
                END;
            $$;

CREATE FUNCTION public.billing_note_bills() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN
        INSERT INTO billing_change (account_id, subject)
        SELECT DISTINCT account_id, subject
        FROM added, unnest(ARRAY['settled', 'debts', 'tasks']) subject
        -- A bill run moves the settled point and stores the debts itself.
        WHERE subject = 'tasks' OR run_id IS NULL OR sequence IS NULL;
        RETURN NULL;
    END $$;

CREATE FUNCTION public.billing_note_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN
        INSERT INTO billing_change (account_id, day, subject)
        SELECT DISTINCT (one ->> TG_ARGV[0])::bigint, nullif(TG_ARGV[1], '')::date, subject
        FROM unnest(ARRAY[to_jsonb(OLD), to_jsonb(NEW)]) one, unnest(TG_ARGV[2:]) subject
        WHERE one ->> TG_ARGV[0] IS NOT NULL;
        RETURN NULL;
    END $$;

CREATE FUNCTION public.billing_note_due_date() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN
        INSERT INTO billing_change (account_id, day, subject)
        SELECT NEW.account_id, date, subject
        FROM billing_invoice, unnest(ARRAY['settled', 'debts', 'tasks']) subject
        WHERE id = NEW.invoice_id;
        RETURN NULL;
    END $$;

CREATE FUNCTION public.billing_note_payment() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN
        INSERT INTO billing_change (account_id, day, subject)
        SELECT NEW.account_id,
            least(NEW.date, (SELECT date FROM billing_payment WHERE id = NEW.reverses_id)), subject
        FROM unnest(ARRAY['settled', 'debts', 'tasks']) subject;
        RETURN NULL;
    END $$;

CREATE FUNCTION public.pgtrigger_adds_up_a8fab() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    
            IF (SELECT new_charges FROM billing_invoice WHERE id = NEW.invoice_id) <> (
                SELECT coalesce(sum(amount), 0) FROM billing_invoiceline
                WHERE invoice_id = NEW.invoice_id
            ) THEN
                RAISE EXCEPTION 'An invoice must equal the sum of its lines';
            END IF;
            RETURN NULL;
        
                END;
            $$;

CREATE FUNCTION public.pgtrigger_adds_up_c18fc() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    
            IF (SELECT new_charges FROM billing_invoice WHERE id = NEW.id) <> (
                SELECT coalesce(sum(amount), 0) FROM billing_invoiceline
                WHERE invoice_id = NEW.id
            ) THEN
                RAISE EXCEPTION 'An invoice must equal the sum of its lines';
            END IF;
            RETURN NULL;
        
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_009d6() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    
            IF TG_OP = 'UPDATE' AND OLD.undoing_id IS NULL AND NEW.undoing_id IS NOT NULL
                AND to_jsonb(OLD) - 'undoing_id' = to_jsonb(NEW) - 'undoing_id' THEN
                RETURN NEW;
            END IF;
            RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
        
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_03f2b() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_0e41c() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_1063e() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_10b4b() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_138f3() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_1467f() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_148d2() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_16816() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_192f0() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_19cee() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_1a78b() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_2005e() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_2094d() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_21750() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_223ec() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_23047() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_2380c() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_26efc() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_274de() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_27ec1() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_287a7() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_2d5fd() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_2d7db() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_2d93f() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_2e1ce() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_2ec4f() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_3ada8() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_3c62e() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_3e289() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_4305c() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_4371d() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_43886() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_48bb2() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_4917c() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_498c3() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_49ea2() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_4def1() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_4fd78() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_543af() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_622f0() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_654aa() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_6b318() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_6be3a() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_6d342() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_6f88f() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_714f7() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_73d7e() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_76c68() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_82675() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_849a0() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_87831() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    
            IF TG_OP = 'UPDATE' AND OLD.undoing_id IS NULL AND NEW.undoing_id IS NOT NULL
                AND to_jsonb(OLD) - 'undoing_id' = to_jsonb(NEW) - 'undoing_id' THEN
                RETURN NEW;
            END IF;
            RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
        
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_8e49a() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_91c67() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_96740() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_974e8() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_9882a() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_9bae8() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_a2f83() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    
            IF TG_OP = 'UPDATE' AND OLD.undoing_id IS NULL AND NEW.undoing_id IS NOT NULL
                AND to_jsonb(OLD) - 'undoing_id' = to_jsonb(NEW) - 'undoing_id' THEN
                RETURN NEW;
            END IF;
            RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
        
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_a3876() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_a5014() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_a8316() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_ac292() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_ad933() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_b0bae() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_b23fd() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_b8f6c() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_bb6ff() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_be51b() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_c03f7() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_c15b3() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_c2b86() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_c6d9c() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_c9e1b() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_ca887() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_cb26a() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_cd6a1() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_d15ba() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_d2e53() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_d36fd() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_d7321() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_d95ee() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_e0e43() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_ebe5e() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_ef645() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    
            IF TG_OP = 'UPDATE' AND OLD.undoing_id IS NULL AND NEW.undoing_id IS NOT NULL
                AND to_jsonb(OLD) - 'undoing_id' = to_jsonb(NEW) - 'undoing_id' THEN
                RETURN NEW;
            END IF;
            RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
        
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_f0ba3() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_f21a8() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_f2e2b() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_f515f() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_f5da2() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_append_only_fef0d() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_balances_42639() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    
                    IF (SELECT sum(amount) FROM billing_posting WHERE entry_id = NEW.entry_id) <> 0
                    THEN RAISE EXCEPTION 'A ledger entry must balance';
                    END IF;
                    RETURN NULL;
                
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_03500() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "billing_adjustmentevent" ("account_id", "amount", "credit_note_id", "date", "decided_by_id", "id", "line_id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "requested_by_id", "status") VALUES (OLD."account_id", OLD."amount", OLD."credit_note_id", OLD."date", OLD."decided_by_id", OLD."id", OLD."line_id", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."reason", OLD."requested_by_id", OLD."status"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_09224() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_waiverevent" ("code", "id", "must_be_reserved", "name", "notice_days", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "revision_id", "section", "spares_waived_charges", "within_days") VALUES (OLD."code", OLD."id", OLD."must_be_reserved", OLD."name", OLD."notice_days", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."revision_id", OLD."section", OLD."spares_waived_charges", OLD."within_days"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_0c254() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_contractevent" ("account_id", "association", "bundled", "commitment", "end_date", "id", "long_distance_only", "master_id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "plan_id", "start_date", "term_end_date", "term_months", "term_start_date", "waiver") VALUES (OLD."account_id", OLD."association", OLD."bundled", OLD."commitment", OLD."end_date", OLD."id", OLD."long_distance_only", OLD."master_id", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."plan_id", OLD."start_date", OLD."term_end_date", OLD."term_months", OLD."term_start_date", OLD."waiver"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_0c82a() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_federalrateevent" ("area", "citation", "direction", "first_date", "id", "last_date", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "rate", "routes", "tandem_owner", "tariff_id", "toll_free", "unit", "vertical_features") VALUES (OLD."area", OLD."citation", OLD."direction", OLD."first_date", OLD."id", OLD."last_date", OLD."name", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."rate", OLD."routes", OLD."tandem_owner", OLD."tariff_id", OLD."toll_free", OLD."unit", OLD."vertical_features"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_115a7() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_contactevent" ("account_id", "email", "id", "is_removed", "may_act", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "phone") VALUES (OLD."account_id", OLD."email", OLD."id", OLD."is_removed", OLD."may_act", OLD."name", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."phone"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_19ea8() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_feeevent" ("additional_amount", "amount", "apportioned", "basis", "block_size", "code", "customer_class", "grandfathered", "id", "in_term", "installation_code", "mileage_code", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "plan_id", "regulated", "review_note", "revision_id", "section", "timing", "waivable") VALUES (OLD."additional_amount", OLD."amount", OLD."apportioned", OLD."basis", OLD."block_size", OLD."code", OLD."customer_class", OLD."grandfathered", OLD."id", OLD."in_term", OLD."installation_code", OLD."mileage_code", OLD."name", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."plan_id", OLD."regulated", OLD."review_note", OLD."revision_id", OLD."section", OLD."timing", OLD."waivable"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_28507() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffweb_rolemembershipevent" ("group_id", "id", "pgh_context_id", "pgh_created_at", "pgh_label", "user_id") VALUES (OLD."group_id", OLD."id", _pgh_attach_context(), NOW(), 'delete', OLD."user_id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_29649() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_numberassignmentevent" ("account_id", "end_date", "id", "number", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date") VALUES (OLD."account_id", OLD."end_date", OLD."id", OLD."number", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."start_date"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_29c0b() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_promotionevent" ("approval", "fee_codes", "first_date", "id", "last_date", "name", "percent", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "section", "tariff_id") VALUES (OLD."approval", OLD."fee_codes", OLD."first_date", OLD."id", OLD."last_date", OLD."name", OLD."percent", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."section", OLD."tariff_id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_2dea8() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "autopay_debitevent" ("account_id", "amount", "announced_amount", "authority_id", "date", "fee_id", "file_id", "follows_id", "id", "invoice_id", "is_on_bill", "kind", "note", "payment_id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "return_code", "returned_date", "status", "trace") VALUES (OLD."account_id", OLD."amount", OLD."announced_amount", OLD."authority_id", OLD."date", OLD."fee_id", OLD."file_id", OLD."follows_id", OLD."id", OLD."invoice_id", OLD."is_on_bill", OLD."kind", OLD."note", OLD."payment_id", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."return_code", OLD."returned_date", OLD."status", OLD."trace"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_2e518() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_interconnectionevent" ("account_id", "billing_percent", "id", "local_rate", "office_id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date", "wire_center_h", "wire_center_v") VALUES (OLD."account_id", OLD."billing_percent", OLD."id", OLD."local_rate", OLD."office_id", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."start_date", OLD."wire_center_h", OLD."wire_center_v"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_317aa() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "billing_bankitemevent" ("amount", "date", "file_name", "id", "key", "kind", "memo", "note", "payer", "payment_id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reference", "return_code", "status") VALUES (OLD."amount", OLD."date", OLD."file_name", OLD."id", OLD."key", OLD."kind", OLD."memo", OLD."note", OLD."payer", OLD."payment_id", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."reference", OLD."return_code", OLD."status"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_362a7() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_ratetableevent" ("basis", "call_types", "ceiling", "id", "increment_seconds", "initial_seconds", "jurisdiction", "minimum_seconds", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "plan_id", "revision_id", "schedule", "section") VALUES (OLD."basis", OLD."call_types", OLD."ceiling", OLD."id", OLD."increment_seconds", OLD."initial_seconds", OLD."jurisdiction", OLD."minimum_seconds", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."plan_id", OLD."revision_id", OLD."schedule", OLD."section"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_36ee0() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "portal_portalevent" ("address", "id", "is_on", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (OLD."address", OLD."id", OLD."is_on", _pgh_attach_context(), NOW(), 'delete', OLD."id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_3982b() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_areacodeevent" ("code", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "state") VALUES (OLD."code", _pgh_attach_context(), NOW(), 'delete', OLD."code", OLD."state"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_441f8() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "disputes_disputeevent" ("account_id", "amount", "calls", "credit_note_id", "finding", "hold_id", "id", "invoice_id", "late_reason", "letter_id", "lines", "names_charge", "opened_by_id", "opened_date", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "resolved_date", "status") VALUES (OLD."account_id", OLD."amount", OLD."calls", OLD."credit_note_id", OLD."finding", OLD."hold_id", OLD."id", OLD."invoice_id", OLD."late_reason", OLD."letter_id", OLD."lines", OLD."names_charge", OLD."opened_by_id", OLD."opened_date", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."reason", OLD."resolved_date", OLD."status"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_46127() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "disputes_noticeevent" ("account_id", "amount", "citation", "date", "detail", "earliest_date", "final_date", "ground", "id", "letter_id", "method", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "status") VALUES (OLD."account_id", OLD."amount", OLD."citation", OLD."date", OLD."detail", OLD."earliest_date", OLD."final_date", OLD."ground", OLD."id", OLD."letter_id", OLD."method", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."status"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_4a60b() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_stateholidayevent" ("date", "id", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "state") VALUES (OLD."date", OLD."id", OLD."name", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."state"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_4d032() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "billing_taxrateevent" ("also_taxes", "citation", "city", "customer_class", "end_date", "id", "interstate_share", "is_retroactive", "is_usf", "jurisdiction", "kinds", "level", "most_lines", "most_per_bill", "name", "per_bill", "per_line", "percent", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date", "state", "zip_codes") VALUES (OLD."also_taxes", OLD."citation", OLD."city", OLD."customer_class", OLD."end_date", OLD."id", OLD."interstate_share", OLD."is_retroactive", OLD."is_usf", OLD."jurisdiction", OLD."kinds", OLD."level", OLD."most_lines", OLD."most_per_bill", OLD."name", OLD."per_bill", OLD."per_line", OLD."percent", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."start_date", OLD."state", OLD."zip_codes"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_4fd06() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_closingevent" ("account_id", "former_ends", "id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "set_aside_orders", "waiver") VALUES (OLD."account_id", OLD."former_ends", OLD."id", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."set_aside_orders", OLD."waiver"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_50dcc() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "rating_sourceevent" ("account_id", "code", "column_map", "created_at", "date_order", "dial_out_prefixes", "encoding", "free_callers", "free_numbers", "home_area_code", "id", "local_prefixes", "name", "omits_plus", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "quiet_after_hours", "time_zone") VALUES (OLD."account_id", OLD."code", OLD."column_map", OLD."created_at", OLD."date_order", OLD."dial_out_prefixes", OLD."encoding", OLD."free_callers", OLD."free_numbers", OLD."home_area_code", OLD."id", OLD."local_prefixes", OLD."name", OLD."omits_plus", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."quiet_after_hours", OLD."time_zone"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_62d58() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_ratecenterevent" ("h", "name", "npa_nxx", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "v") VALUES (OLD."h", OLD."name", OLD."npa_nxx", _pgh_attach_context(), NOW(), 'delete', OLD."npa_nxx", OLD."v"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_666bb() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_rateevent" ("additional_rate", "bundled", "commitment", "id", "initial_rate", "max_miles", "min_miles", "period", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "section", "table_id", "term_months", "tier_from") VALUES (OLD."additional_rate", OLD."bundled", OLD."commitment", OLD."id", OLD."initial_rate", OLD."max_miles", OLD."min_miles", OLD."period", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."section", OLD."table_id", OLD."term_months", OLD."tier_from"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_68744() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "autopay_offsetaccountevent" ("id", "kind", "last_digits", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "routing") VALUES (OLD."id", OLD."kind", OLD."last_digits", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."routing"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_6bad5() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_jointuserevent" ("account_id", "address", "email", "id", "name", "percent", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (OLD."account_id", OLD."address", OLD."email", OLD."id", OLD."name", OLD."percent", _pgh_attach_context(), NOW(), 'delete', OLD."id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_6c224() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_accountcodeevent" ("account_id", "code", "id", "label", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (OLD."account_id", OLD."code", OLD."id", OLD."label", _pgh_attach_context(), NOW(), 'delete', OLD."id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_6ce6e() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_serviceevent" ("account_id", "circuit", "end_date", "fee_code", "id", "is_moved_in", "miles", "name", "number", "office_id", "order_date", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "quantity", "start_date", "trunks") VALUES (OLD."account_id", OLD."circuit", OLD."end_date", OLD."fee_code", OLD."id", OLD."is_moved_in", OLD."miles", OLD."name", OLD."number", OLD."office_id", OLD."order_date", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."quantity", OLD."start_date", OLD."trunks"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_6ddf3() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_serviceaddressevent" ("account_id", "address", "billed_until_date", "city", "contract_id", "id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "state", "tariff_id", "zip") VALUES (OLD."account_id", OLD."address", OLD."billed_until_date", OLD."city", OLD."contract_id", OLD."id", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."state", OLD."tariff_id", OLD."zip"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_77497() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "disputes_arrangementevent" ("account_id", "amount", "created_by_id", "date", "first_date", "id", "parts", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (OLD."account_id", OLD."amount", OLD."created_by_id", OLD."date", OLD."first_date", OLD."id", OLD."parts", _pgh_attach_context(), NOW(), 'delete', OLD."id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_86b03() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_trunkgroupevent" ("account_id", "cic", "direction", "end_date", "id", "office_id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "route", "source", "start_date", "tandem_owner", "trunk_group") VALUES (OLD."account_id", OLD."cic", OLD."direction", OLD."end_date", OLD."id", OLD."office_id", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."route", OLD."source", OLD."start_date", OLD."tandem_owner", OLD."trunk_group"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_895d7() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "billing_holdevent" ("account_id", "after_number", "collectable_date", "end_date", "id", "invoice_id", "lines", "parts", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (OLD."account_id", OLD."after_number", OLD."collectable_date", OLD."end_date", OLD."id", OLD."invoice_id", OLD."lines", OLD."parts", _pgh_attach_context(), NOW(), 'delete', OLD."id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_8e6a2() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_holidayevent" ("date", "id", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "revision_id", "section") VALUES (OLD."date", OLD."id", OLD."name", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."revision_id", OLD."section"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_92cc5() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_billaddressevent" ("account_id", "address", "id", "method", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (OLD."account_id", OLD."address", OLD."id", OLD."method", _pgh_attach_context(), NOW(), 'delete', OLD."id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_93219() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_planevent" ("code", "first_revision_id", "id", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "section", "tariff_id") VALUES (OLD."code", OLD."first_revision_id", OLD."id", OLD."name", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."section", OLD."tariff_id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_9aa2b() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_factorauditevent" ("account_id", "due_date", "found_deviation", "id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "requested_date", "supplied_date") VALUES (OLD."account_id", OLD."due_date", OLD."found_deviation", OLD."id", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."requested_date", OLD."supplied_date"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_a9a96() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_tariffevent" ("address", "carrier", "code", "commission", "id", "is_hidden", "kind", "legal_name", "number", "ocn", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "phone", "state", "time_zone") VALUES (OLD."address", OLD."carrier", OLD."code", OLD."commission", OLD."id", OLD."is_hidden", OLD."kind", OLD."legal_name", OLD."number", OLD."ocn", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."phone", OLD."state", OLD."time_zone"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_ae671() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_ruleevent" ("id", "key", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "plan_id", "reading", "revision_id", "section", "text") VALUES (OLD."id", OLD."key", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."plan_id", OLD."reading", OLD."revision_id", OLD."section", OLD."text"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_b087d() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_revisionevent" ("drafted_by_id", "effective_date", "id", "is_correction", "note", "number", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "published_at", "published_by_id", "tariff_id") VALUES (OLD."drafted_by_id", OLD."effective_date", OLD."id", OLD."is_correction", OLD."note", OLD."number", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."published_at", OLD."published_by_id", OLD."tariff_id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_b7301() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_officeevent" ("area", "code", "h", "id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "v") VALUES (OLD."area", OLD."code", OLD."h", OLD."id", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."v"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_b8bad() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_factorreportevent" ("account_id", "effective_date", "id", "is_measured", "kind", "percent", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "received_date", "status", "support_due_date") VALUES (OLD."account_id", OLD."effective_date", OLD."id", OLD."is_measured", OLD."kind", OLD."percent", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."received_date", OLD."status", OLD."support_due_date"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_bda0a() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_enrolmentevent" ("account_id", "id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "promotion_id", "start_date") VALUES (OLD."account_id", OLD."id", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."promotion_id", OLD."start_date"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_c082c() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_stateruleevent" ("citation", "confirmed", "effective_date", "id", "key", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "state", "text") VALUES (OLD."citation", OLD."confirmed", OLD."effective_date", OLD."id", OLD."key", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."state", OLD."text"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_c398d() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_negotiatedrateevent" ("account_id", "call_type", "direction", "end_date", "id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "plan_id", "rate", "reference", "start_date") VALUES (OLD."account_id", OLD."call_type", OLD."direction", OLD."end_date", OLD."id", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."plan_id", OLD."rate", OLD."reference", OLD."start_date"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_c9900() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "billing_draftevent" ("amount", "authority_id", "id", "invoice_id", "latest_date", "payment_id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (OLD."amount", OLD."authority_id", OLD."id", OLD."invoice_id", OLD."latest_date", OLD."payment_id", _pgh_attach_context(), NOW(), 'delete', OLD."id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_d46cc() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_accessrateevent" ("area", "direction", "first_date", "id", "last_date", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "rate", "review_note", "revision_id", "routes", "section", "tandem_owner", "toll_free", "traffic", "unit", "vertical_features") VALUES (OLD."area", OLD."direction", OLD."first_date", OLD."id", OLD."last_date", OLD."name", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."rate", OLD."review_note", OLD."revision_id", OLD."routes", OLD."section", OLD."tandem_owner", OLD."toll_free", OLD."traffic", OLD."unit", OLD."vertical_features"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_d6beb() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_callchargeevent" ("amount", "call_types", "code", "id", "most_requests", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "plan_id", "replaces_minutes", "revision_id", "section", "trigger") VALUES (OLD."amount", OLD."call_types", OLD."code", OLD."id", OLD."most_requests", OLD."name", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."plan_id", OLD."replaces_minutes", OLD."revision_id", OLD."section", OLD."trigger"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_de1cb() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "autopay_authorityevent" ("account_id", "authorized_date", "created_by_id", "end_date", "end_reason", "id", "is_online", "is_single", "kind", "last_digits", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "routing") VALUES (OLD."account_id", OLD."authorized_date", OLD."created_by_id", OLD."end_date", OLD."end_reason", OLD."id", OLD."is_online", OLD."is_single", OLD."kind", OLD."last_digits", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."routing"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_e07fc() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "common_companyevent" ("ach_bank_name", "ach_company_id", "ach_prenotes", "ach_retry_days", "ach_routing", "address", "adjustment_limit", "billing_delay_days", "bills_automatically", "email", "holds_mail", "id", "longest_deferral_days", "name", "notice_after_days", "notice_amount", "overpayment_limit", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "phone", "spares_days_off", "unusual_bill_amount", "unusual_bill_percent") VALUES (OLD."ach_bank_name", OLD."ach_company_id", OLD."ach_prenotes", OLD."ach_retry_days", OLD."ach_routing", OLD."address", OLD."adjustment_limit", OLD."billing_delay_days", OLD."bills_automatically", OLD."email", OLD."holds_mail", OLD."id", OLD."longest_deferral_days", OLD."name", OLD."notice_after_days", OLD."notice_amount", OLD."overpayment_limit", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."phone", OLD."spares_days_off", OLD."unusual_bill_amount", OLD."unusual_bill_percent"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_e4fcf() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_groundevent" ("code", "id", "in_working_days", "name", "never_sufficient", "notice_days", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "residential_notice_days", "revision_id", "section") VALUES (OLD."code", OLD."id", OLD."in_working_days", OLD."name", OLD."never_sufficient", OLD."notice_days", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."residential_notice_days", OLD."revision_id", OLD."section"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_e564a() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_periodwindowevent" ("end_time", "holiday_period", "id", "period", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "revision_id", "schedule", "section", "start_time", "weekdays") VALUES (OLD."end_time", OLD."holiday_period", OLD."id", OLD."period", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."revision_id", OLD."schedule", OLD."section", OLD."start_time", OLD."weekdays"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_eb1f4() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "reports_ledgercodeevent" ("code", "id", "ledger_account", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "place", "tax_name") VALUES (OLD."code", OLD."id", OLD."ledger_account", OLD."name", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."place", OLD."tax_name"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_ec68b() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "billing_draftauthorityevent" ("account_id", "end_date", "id", "last_digits", "method", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date", "stopped_by") VALUES (OLD."account_id", OLD."end_date", OLD."id", OLD."last_digits", OLD."method", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."start_date", OLD."stopped_by"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_ed2a1() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffweb_staffmemberevent" ("date_joined", "email", "first_name", "id", "is_active", "is_staff", "is_superuser", "last_name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "username") VALUES (OLD."date_joined", OLD."email", OLD."first_name", OLD."id", OLD."is_active", OLD."is_staff", OLD."is_superuser", OLD."last_name", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."username"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_fedea() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "billing_taxexemptionevent" ("account_id", "certificate", "end_date", "id", "level", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date", "tax_name") VALUES (OLD."account_id", OLD."certificate", OLD."end_date", OLD."id", OLD."level", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."start_date", OLD."tax_name"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_delete_delete_fefbe() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "disputes_complaintevent" ("account_id", "address", "closed_date", "disposition", "id", "is_written", "name", "nature", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "received_date", "status_due_date", "status_sent_date") VALUES (OLD."account_id", OLD."address", OLD."closed_date", OLD."disposition", OLD."id", OLD."is_written", OLD."name", OLD."nature", _pgh_attach_context(), NOW(), 'delete', OLD."id", OLD."received_date", OLD."status_due_date", OLD."status_sent_date"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_frozen_0324d() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    
            IF (SELECT bool_or(published_at IS NOT NULL) FROM (
                    SELECT published_at FROM tariffs_revision WHERE id IN (OLD.revision_id, NEW.revision_id) FOR SHARE
                ) AS revisions) THEN
                RAISE EXCEPTION 'A published revision cannot be changed';
            END IF;
            RETURN COALESCE(NEW, OLD);
        
                END;
            $$;

CREATE FUNCTION public.pgtrigger_frozen_27d20() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    
            IF (SELECT bool_or(published_at IS NOT NULL) FROM (
                    SELECT published_at FROM tariffs_revision WHERE id IN (OLD.revision_id, NEW.revision_id) FOR SHARE
                ) AS revisions) THEN
                RAISE EXCEPTION 'A published revision cannot be changed';
            END IF;
            RETURN COALESCE(NEW, OLD);
        
                END;
            $$;

CREATE FUNCTION public.pgtrigger_frozen_3f601() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    
            IF (SELECT bool_or(published_at IS NOT NULL) FROM (
                    SELECT published_at FROM tariffs_revision WHERE id IN ((SELECT revision_id FROM tariffs_ratetable WHERE id = OLD.table_id), (SELECT revision_id FROM tariffs_ratetable WHERE id = NEW.table_id)) FOR SHARE
                ) AS revisions) THEN
                RAISE EXCEPTION 'A published revision cannot be changed';
            END IF;
            RETURN COALESCE(NEW, OLD);
        
                END;
            $$;

CREATE FUNCTION public.pgtrigger_frozen_449d9() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_frozen_54c58() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    
            IF (SELECT bool_or(published_at IS NOT NULL) FROM (
                    SELECT published_at FROM tariffs_revision WHERE id IN (OLD.revision_id, NEW.revision_id) FOR SHARE
                ) AS revisions) THEN
                RAISE EXCEPTION 'A published revision cannot be changed';
            END IF;
            RETURN COALESCE(NEW, OLD);
        
                END;
            $$;

CREATE FUNCTION public.pgtrigger_frozen_7954e() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    
            IF (SELECT bool_or(published_at IS NOT NULL) FROM (
                    SELECT published_at FROM tariffs_revision WHERE id IN (OLD.revision_id, NEW.revision_id) FOR SHARE
                ) AS revisions) THEN
                RAISE EXCEPTION 'A published revision cannot be changed';
            END IF;
            RETURN COALESCE(NEW, OLD);
        
                END;
            $$;

CREATE FUNCTION public.pgtrigger_frozen_7e52a() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    
            IF (SELECT bool_or(published_at IS NOT NULL) FROM (
                    SELECT published_at FROM tariffs_revision WHERE id IN (OLD.revision_id, NEW.revision_id) FOR SHARE
                ) AS revisions) THEN
                RAISE EXCEPTION 'A published revision cannot be changed';
            END IF;
            RETURN COALESCE(NEW, OLD);
        
                END;
            $$;

CREATE FUNCTION public.pgtrigger_frozen_8366c() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    
            IF (SELECT bool_or(published_at IS NOT NULL) FROM (
                    SELECT published_at FROM tariffs_revision WHERE id IN (OLD.revision_id, NEW.revision_id) FOR SHARE
                ) AS revisions) THEN
                RAISE EXCEPTION 'A published revision cannot be changed';
            END IF;
            RETURN COALESCE(NEW, OLD);
        
                END;
            $$;

CREATE FUNCTION public.pgtrigger_frozen_bc398() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    
            IF (SELECT bool_or(published_at IS NOT NULL) FROM (
                    SELECT published_at FROM tariffs_revision WHERE id IN (OLD.revision_id, NEW.revision_id) FOR SHARE
                ) AS revisions) THEN
                RAISE EXCEPTION 'A published revision cannot be changed';
            END IF;
            RETURN COALESCE(NEW, OLD);
        
                END;
            $$;

CREATE FUNCTION public.pgtrigger_frozen_d96d3() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    
            IF (SELECT bool_or(published_at IS NOT NULL) FROM (
                    SELECT published_at FROM tariffs_revision WHERE id IN (OLD.revision_id, NEW.revision_id) FOR SHARE
                ) AS revisions) THEN
                RAISE EXCEPTION 'A published revision cannot be changed';
            END IF;
            RETURN COALESCE(NEW, OLD);
        
                END;
            $$;

CREATE FUNCTION public.pgtrigger_frozen_dc735() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    
            IF (SELECT bool_or(published_at IS NOT NULL) FROM (
                    SELECT published_at FROM tariffs_revision WHERE id IN (OLD.revision_id, NEW.revision_id) FOR SHARE
                ) AS revisions) THEN
                RAISE EXCEPTION 'A published revision cannot be changed';
            END IF;
            RETURN COALESCE(NEW, OLD);
        
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_008ad() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "billing_draftevent" ("amount", "authority_id", "id", "invoice_id", "latest_date", "payment_id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (NEW."amount", NEW."authority_id", NEW."id", NEW."invoice_id", NEW."latest_date", NEW."payment_id", _pgh_attach_context(), NOW(), 'insert', NEW."id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_01cf1() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "billing_draftauthorityevent" ("account_id", "end_date", "id", "last_digits", "method", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date", "stopped_by") VALUES (NEW."account_id", NEW."end_date", NEW."id", NEW."last_digits", NEW."method", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."start_date", NEW."stopped_by"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_09b29() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_holidayevent" ("date", "id", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "revision_id", "section") VALUES (NEW."date", NEW."id", NEW."name", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."revision_id", NEW."section"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_0adc5() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_numberassignmentevent" ("account_id", "end_date", "id", "number", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date") VALUES (NEW."account_id", NEW."end_date", NEW."id", NEW."number", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."start_date"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_0fa10() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "disputes_complaintevent" ("account_id", "address", "closed_date", "disposition", "id", "is_written", "name", "nature", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "received_date", "status_due_date", "status_sent_date") VALUES (NEW."account_id", NEW."address", NEW."closed_date", NEW."disposition", NEW."id", NEW."is_written", NEW."name", NEW."nature", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."received_date", NEW."status_due_date", NEW."status_sent_date"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_10e92() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "autopay_offsetaccountevent" ("id", "kind", "last_digits", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "routing") VALUES (NEW."id", NEW."kind", NEW."last_digits", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."routing"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_15dbf() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_callchargeevent" ("amount", "call_types", "code", "id", "most_requests", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "plan_id", "replaces_minutes", "revision_id", "section", "trigger") VALUES (NEW."amount", NEW."call_types", NEW."code", NEW."id", NEW."most_requests", NEW."name", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."plan_id", NEW."replaces_minutes", NEW."revision_id", NEW."section", NEW."trigger"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_1b6ad() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "billing_holdevent" ("account_id", "after_number", "collectable_date", "end_date", "id", "invoice_id", "lines", "parts", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (NEW."account_id", NEW."after_number", NEW."collectable_date", NEW."end_date", NEW."id", NEW."invoice_id", NEW."lines", NEW."parts", _pgh_attach_context(), NOW(), 'insert', NEW."id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_1bf6b() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_negotiatedrateevent" ("account_id", "call_type", "direction", "end_date", "id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "plan_id", "rate", "reference", "start_date") VALUES (NEW."account_id", NEW."call_type", NEW."direction", NEW."end_date", NEW."id", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."plan_id", NEW."rate", NEW."reference", NEW."start_date"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_1e47a() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "billing_bankitemevent" ("amount", "date", "file_name", "id", "key", "kind", "memo", "note", "payer", "payment_id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reference", "return_code", "status") VALUES (NEW."amount", NEW."date", NEW."file_name", NEW."id", NEW."key", NEW."kind", NEW."memo", NEW."note", NEW."payer", NEW."payment_id", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."reference", NEW."return_code", NEW."status"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_1f939() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_factorauditevent" ("account_id", "due_date", "found_deviation", "id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "requested_date", "supplied_date") VALUES (NEW."account_id", NEW."due_date", NEW."found_deviation", NEW."id", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."requested_date", NEW."supplied_date"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_20e2b() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "billing_taxrateevent" ("also_taxes", "citation", "city", "customer_class", "end_date", "id", "interstate_share", "is_retroactive", "is_usf", "jurisdiction", "kinds", "level", "most_lines", "most_per_bill", "name", "per_bill", "per_line", "percent", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date", "state", "zip_codes") VALUES (NEW."also_taxes", NEW."citation", NEW."city", NEW."customer_class", NEW."end_date", NEW."id", NEW."interstate_share", NEW."is_retroactive", NEW."is_usf", NEW."jurisdiction", NEW."kinds", NEW."level", NEW."most_lines", NEW."most_per_bill", NEW."name", NEW."per_bill", NEW."per_line", NEW."percent", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."start_date", NEW."state", NEW."zip_codes"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_2af00() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "disputes_noticeevent" ("account_id", "amount", "citation", "date", "detail", "earliest_date", "final_date", "ground", "id", "letter_id", "method", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "status") VALUES (NEW."account_id", NEW."amount", NEW."citation", NEW."date", NEW."detail", NEW."earliest_date", NEW."final_date", NEW."ground", NEW."id", NEW."letter_id", NEW."method", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."status"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_37a69() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "autopay_authorityevent" ("account_id", "authorized_date", "created_by_id", "end_date", "end_reason", "id", "is_online", "is_single", "kind", "last_digits", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "routing") VALUES (NEW."account_id", NEW."authorized_date", NEW."created_by_id", NEW."end_date", NEW."end_reason", NEW."id", NEW."is_online", NEW."is_single", NEW."kind", NEW."last_digits", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."routing"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_392c2() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "common_companyevent" ("ach_bank_name", "ach_company_id", "ach_prenotes", "ach_retry_days", "ach_routing", "address", "adjustment_limit", "billing_delay_days", "bills_automatically", "email", "holds_mail", "id", "longest_deferral_days", "name", "notice_after_days", "notice_amount", "overpayment_limit", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "phone", "spares_days_off", "unusual_bill_amount", "unusual_bill_percent") VALUES (NEW."ach_bank_name", NEW."ach_company_id", NEW."ach_prenotes", NEW."ach_retry_days", NEW."ach_routing", NEW."address", NEW."adjustment_limit", NEW."billing_delay_days", NEW."bills_automatically", NEW."email", NEW."holds_mail", NEW."id", NEW."longest_deferral_days", NEW."name", NEW."notice_after_days", NEW."notice_amount", NEW."overpayment_limit", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."phone", NEW."spares_days_off", NEW."unusual_bill_amount", NEW."unusual_bill_percent"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_3a440() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffweb_rolemembershipevent" ("group_id", "id", "pgh_context_id", "pgh_created_at", "pgh_label", "user_id") VALUES (NEW."group_id", NEW."id", _pgh_attach_context(), NOW(), 'insert', NEW."user_id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_3f37f() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "rating_sourceevent" ("account_id", "code", "column_map", "created_at", "date_order", "dial_out_prefixes", "encoding", "free_callers", "free_numbers", "home_area_code", "id", "local_prefixes", "name", "omits_plus", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "quiet_after_hours", "time_zone") VALUES (NEW."account_id", NEW."code", NEW."column_map", NEW."created_at", NEW."date_order", NEW."dial_out_prefixes", NEW."encoding", NEW."free_callers", NEW."free_numbers", NEW."home_area_code", NEW."id", NEW."local_prefixes", NEW."name", NEW."omits_plus", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."quiet_after_hours", NEW."time_zone"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_45c54() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_federalrateevent" ("area", "citation", "direction", "first_date", "id", "last_date", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "rate", "routes", "tandem_owner", "tariff_id", "toll_free", "unit", "vertical_features") VALUES (NEW."area", NEW."citation", NEW."direction", NEW."first_date", NEW."id", NEW."last_date", NEW."name", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."rate", NEW."routes", NEW."tandem_owner", NEW."tariff_id", NEW."toll_free", NEW."unit", NEW."vertical_features"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_4bf8b() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_accessrateevent" ("area", "direction", "first_date", "id", "last_date", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "rate", "review_note", "revision_id", "routes", "section", "tandem_owner", "toll_free", "traffic", "unit", "vertical_features") VALUES (NEW."area", NEW."direction", NEW."first_date", NEW."id", NEW."last_date", NEW."name", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."rate", NEW."review_note", NEW."revision_id", NEW."routes", NEW."section", NEW."tandem_owner", NEW."toll_free", NEW."traffic", NEW."unit", NEW."vertical_features"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_4eb5a() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "disputes_disputeevent" ("account_id", "amount", "calls", "credit_note_id", "finding", "hold_id", "id", "invoice_id", "late_reason", "letter_id", "lines", "names_charge", "opened_by_id", "opened_date", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "resolved_date", "status") VALUES (NEW."account_id", NEW."amount", NEW."calls", NEW."credit_note_id", NEW."finding", NEW."hold_id", NEW."id", NEW."invoice_id", NEW."late_reason", NEW."letter_id", NEW."lines", NEW."names_charge", NEW."opened_by_id", NEW."opened_date", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."reason", NEW."resolved_date", NEW."status"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_4f740() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_promotionevent" ("approval", "fee_codes", "first_date", "id", "last_date", "name", "percent", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "section", "tariff_id") VALUES (NEW."approval", NEW."fee_codes", NEW."first_date", NEW."id", NEW."last_date", NEW."name", NEW."percent", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."section", NEW."tariff_id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_5462d() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_ruleevent" ("id", "key", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "plan_id", "reading", "revision_id", "section", "text") VALUES (NEW."id", NEW."key", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."plan_id", NEW."reading", NEW."revision_id", NEW."section", NEW."text"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_54e29() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_jointuserevent" ("account_id", "address", "email", "id", "name", "percent", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (NEW."account_id", NEW."address", NEW."email", NEW."id", NEW."name", NEW."percent", _pgh_attach_context(), NOW(), 'insert', NEW."id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_55623() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_waiverevent" ("code", "id", "must_be_reserved", "name", "notice_days", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "revision_id", "section", "spares_waived_charges", "within_days") VALUES (NEW."code", NEW."id", NEW."must_be_reserved", NEW."name", NEW."notice_days", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."revision_id", NEW."section", NEW."spares_waived_charges", NEW."within_days"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_59f60() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_ratetableevent" ("basis", "call_types", "ceiling", "id", "increment_seconds", "initial_seconds", "jurisdiction", "minimum_seconds", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "plan_id", "revision_id", "schedule", "section") VALUES (NEW."basis", NEW."call_types", NEW."ceiling", NEW."id", NEW."increment_seconds", NEW."initial_seconds", NEW."jurisdiction", NEW."minimum_seconds", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."plan_id", NEW."revision_id", NEW."schedule", NEW."section"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_5e59e() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_billaddressevent" ("account_id", "address", "id", "method", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (NEW."account_id", NEW."address", NEW."id", NEW."method", _pgh_attach_context(), NOW(), 'insert', NEW."id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_60f49() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_periodwindowevent" ("end_time", "holiday_period", "id", "period", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "revision_id", "schedule", "section", "start_time", "weekdays") VALUES (NEW."end_time", NEW."holiday_period", NEW."id", NEW."period", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."revision_id", NEW."schedule", NEW."section", NEW."start_time", NEW."weekdays"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_64681() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_stateholidayevent" ("date", "id", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "state") VALUES (NEW."date", NEW."id", NEW."name", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."state"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_71e55() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_serviceevent" ("account_id", "circuit", "end_date", "fee_code", "id", "is_moved_in", "miles", "name", "number", "office_id", "order_date", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "quantity", "start_date", "trunks") VALUES (NEW."account_id", NEW."circuit", NEW."end_date", NEW."fee_code", NEW."id", NEW."is_moved_in", NEW."miles", NEW."name", NEW."number", NEW."office_id", NEW."order_date", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."quantity", NEW."start_date", NEW."trunks"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_78157() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_planevent" ("code", "first_revision_id", "id", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "section", "tariff_id") VALUES (NEW."code", NEW."first_revision_id", NEW."id", NEW."name", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."section", NEW."tariff_id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_7ac8c() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_closingevent" ("account_id", "former_ends", "id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "set_aside_orders", "waiver") VALUES (NEW."account_id", NEW."former_ends", NEW."id", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."set_aside_orders", NEW."waiver"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_7f76a() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffweb_staffmemberevent" ("date_joined", "email", "first_name", "id", "is_active", "is_staff", "is_superuser", "last_name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "username") VALUES (NEW."date_joined", NEW."email", NEW."first_name", NEW."id", NEW."is_active", NEW."is_staff", NEW."is_superuser", NEW."last_name", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."username"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_85044() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_interconnectionevent" ("account_id", "billing_percent", "id", "local_rate", "office_id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date", "wire_center_h", "wire_center_v") VALUES (NEW."account_id", NEW."billing_percent", NEW."id", NEW."local_rate", NEW."office_id", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."start_date", NEW."wire_center_h", NEW."wire_center_v"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_87d91() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_factorreportevent" ("account_id", "effective_date", "id", "is_measured", "kind", "percent", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "received_date", "status", "support_due_date") VALUES (NEW."account_id", NEW."effective_date", NEW."id", NEW."is_measured", NEW."kind", NEW."percent", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."received_date", NEW."status", NEW."support_due_date"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_88ac9() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "portal_loginevent" ("account_id", "created_at", "email", "ended_at", "ended_by_id", "id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "why_ended") VALUES (NEW."account_id", NEW."created_at", NEW."email", NEW."ended_at", NEW."ended_by_id", NEW."id", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."why_ended"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_88cc4() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "autopay_debitevent" ("account_id", "amount", "announced_amount", "authority_id", "date", "fee_id", "file_id", "follows_id", "id", "invoice_id", "is_on_bill", "kind", "note", "payment_id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "return_code", "returned_date", "status", "trace") VALUES (NEW."account_id", NEW."amount", NEW."announced_amount", NEW."authority_id", NEW."date", NEW."fee_id", NEW."file_id", NEW."follows_id", NEW."id", NEW."invoice_id", NEW."is_on_bill", NEW."kind", NEW."note", NEW."payment_id", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."return_code", NEW."returned_date", NEW."status", NEW."trace"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_89558() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_contactevent" ("account_id", "email", "id", "is_removed", "may_act", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "phone") VALUES (NEW."account_id", NEW."email", NEW."id", NEW."is_removed", NEW."may_act", NEW."name", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."phone"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_8ae08() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_serviceaddressevent" ("account_id", "address", "billed_until_date", "city", "contract_id", "id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "state", "tariff_id", "zip") VALUES (NEW."account_id", NEW."address", NEW."billed_until_date", NEW."city", NEW."contract_id", NEW."id", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."state", NEW."tariff_id", NEW."zip"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_8b982() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_accountevent" ("address", "annual_commitment", "awaits_first_use", "billing_start_date", "city", "closed_for_cause", "commitment_used", "contact_changed_date", "customer_class", "cycle_day", "delivery", "email", "end_date", "first_use_date", "has_moved", "id", "is_backed_out", "mailing_city", "mailing_state", "mailing_street", "mailing_zip", "name", "number", "paper_detail", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reserved_waivers", "start_date", "state", "tariff_id", "time_zone", "waivable_fees_waived", "zip") VALUES (NEW."address", NEW."annual_commitment", NEW."awaits_first_use", NEW."billing_start_date", NEW."city", NEW."closed_for_cause", NEW."commitment_used", NEW."contact_changed_date", NEW."customer_class", NEW."cycle_day", NEW."delivery", NEW."email", NEW."end_date", NEW."first_use_date", NEW."has_moved", NEW."id", NEW."is_backed_out", NEW."mailing_city", NEW."mailing_state", NEW."mailing_street", NEW."mailing_zip", NEW."name", NEW."number", NEW."paper_detail", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."reserved_waivers", NEW."start_date", NEW."state", NEW."tariff_id", NEW."time_zone", NEW."waivable_fees_waived", NEW."zip"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_923ca() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "reports_ledgercodeevent" ("code", "id", "ledger_account", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "place", "tax_name") VALUES (NEW."code", NEW."id", NEW."ledger_account", NEW."name", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."place", NEW."tax_name"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_96f1f() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_rateevent" ("additional_rate", "bundled", "commitment", "id", "initial_rate", "max_miles", "min_miles", "period", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "section", "table_id", "term_months", "tier_from") VALUES (NEW."additional_rate", NEW."bundled", NEW."commitment", NEW."id", NEW."initial_rate", NEW."max_miles", NEW."min_miles", NEW."period", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."section", NEW."table_id", NEW."term_months", NEW."tier_from"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_9b144() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_contractevent" ("account_id", "association", "bundled", "commitment", "end_date", "id", "long_distance_only", "master_id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "plan_id", "start_date", "term_end_date", "term_months", "term_start_date", "waiver") VALUES (NEW."account_id", NEW."association", NEW."bundled", NEW."commitment", NEW."end_date", NEW."id", NEW."long_distance_only", NEW."master_id", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."plan_id", NEW."start_date", NEW."term_end_date", NEW."term_months", NEW."term_start_date", NEW."waiver"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_9e26c() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_tariffevent" ("address", "carrier", "code", "commission", "id", "is_hidden", "kind", "legal_name", "number", "ocn", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "phone", "state", "time_zone") VALUES (NEW."address", NEW."carrier", NEW."code", NEW."commission", NEW."id", NEW."is_hidden", NEW."kind", NEW."legal_name", NEW."number", NEW."ocn", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."phone", NEW."state", NEW."time_zone"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_a8bb8() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_revisionevent" ("drafted_by_id", "effective_date", "id", "is_correction", "note", "number", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "published_at", "published_by_id", "tariff_id") VALUES (NEW."drafted_by_id", NEW."effective_date", NEW."id", NEW."is_correction", NEW."note", NEW."number", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."published_at", NEW."published_by_id", NEW."tariff_id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_b0d96() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_accountcodeevent" ("account_id", "code", "id", "label", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (NEW."account_id", NEW."code", NEW."id", NEW."label", _pgh_attach_context(), NOW(), 'insert', NEW."id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_b8144() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "billing_taxexemptionevent" ("account_id", "certificate", "end_date", "id", "level", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date", "tax_name") VALUES (NEW."account_id", NEW."certificate", NEW."end_date", NEW."id", NEW."level", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."start_date", NEW."tax_name"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_b979e() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_officeevent" ("area", "code", "h", "id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "v") VALUES (NEW."area", NEW."code", NEW."h", NEW."id", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."v"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_c09f1() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "portal_portalevent" ("address", "id", "is_on", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (NEW."address", NEW."id", NEW."is_on", _pgh_attach_context(), NOW(), 'insert', NEW."id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_c1064() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_stateruleevent" ("citation", "confirmed", "effective_date", "id", "key", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "state", "text") VALUES (NEW."citation", NEW."confirmed", NEW."effective_date", NEW."id", NEW."key", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."state", NEW."text"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_c2e1b() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_groundevent" ("code", "id", "in_working_days", "name", "never_sufficient", "notice_days", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "residential_notice_days", "revision_id", "section") VALUES (NEW."code", NEW."id", NEW."in_working_days", NEW."name", NEW."never_sufficient", NEW."notice_days", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."residential_notice_days", NEW."revision_id", NEW."section"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_ceffa() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "disputes_arrangementevent" ("account_id", "amount", "created_by_id", "date", "first_date", "id", "parts", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (NEW."account_id", NEW."amount", NEW."created_by_id", NEW."date", NEW."first_date", NEW."id", NEW."parts", _pgh_attach_context(), NOW(), 'insert', NEW."id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_d322f() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_trunkgroupevent" ("account_id", "cic", "direction", "end_date", "id", "office_id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "route", "source", "start_date", "tandem_owner", "trunk_group") VALUES (NEW."account_id", NEW."cic", NEW."direction", NEW."end_date", NEW."id", NEW."office_id", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."route", NEW."source", NEW."start_date", NEW."tandem_owner", NEW."trunk_group"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_db933() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_feeevent" ("additional_amount", "amount", "apportioned", "basis", "block_size", "code", "customer_class", "grandfathered", "id", "in_term", "installation_code", "mileage_code", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "plan_id", "regulated", "review_note", "revision_id", "section", "timing", "waivable") VALUES (NEW."additional_amount", NEW."amount", NEW."apportioned", NEW."basis", NEW."block_size", NEW."code", NEW."customer_class", NEW."grandfathered", NEW."id", NEW."in_term", NEW."installation_code", NEW."mileage_code", NEW."name", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."plan_id", NEW."regulated", NEW."review_note", NEW."revision_id", NEW."section", NEW."timing", NEW."waivable"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_e0322() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "webhooks_endpointevent" ("events", "id", "is_active", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "url") VALUES (NEW."events", NEW."id", NEW."is_active", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."url"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_e9142() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_ratecenterevent" ("h", "name", "npa_nxx", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "v") VALUES (NEW."h", NEW."name", NEW."npa_nxx", _pgh_attach_context(), NOW(), 'insert', NEW."npa_nxx", NEW."v"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_eb33b() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "billing_adjustmentevent" ("account_id", "amount", "credit_note_id", "date", "decided_by_id", "id", "line_id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "requested_by_id", "status") VALUES (NEW."account_id", NEW."amount", NEW."credit_note_id", NEW."date", NEW."decided_by_id", NEW."id", NEW."line_id", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."reason", NEW."requested_by_id", NEW."status"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_f59b0() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_enrolmentevent" ("account_id", "id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "promotion_id", "start_date") VALUES (NEW."account_id", NEW."id", _pgh_attach_context(), NOW(), 'insert', NEW."id", NEW."promotion_id", NEW."start_date"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_insert_insert_fb7d6() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_areacodeevent" ("code", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "state") VALUES (NEW."code", _pgh_attach_context(), NOW(), 'insert', NEW."code", NEW."state"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_kept_27eda() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_month_is_open_197a2() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                DECLARE open_date date;
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    
            open_date := (
    SELECT max(month) + interval '1 month' FROM billing_monthclosing
    WHERE id NOT IN (SELECT closing_id FROM billing_monthreopening)
);
            IF open_date IS NOT NULL THEN
                IF EXISTS (SELECT FROM added WHERE (SELECT date FROM billing_ledgerentry WHERE id = added.entry_id) < open_date) THEN
                    RAISE EXCEPTION 'The ledger is closed before %', open_date;
                END IF;
            END IF;
            RETURN NULL;
        
                END;
            $$;

CREATE FUNCTION public.pgtrigger_month_is_open_5065f() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                DECLARE open_date date;
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    
            open_date := (
    SELECT max(month) + interval '1 month' FROM billing_monthclosing
    WHERE id NOT IN (SELECT closing_id FROM billing_monthreopening)
);
            IF open_date IS NOT NULL THEN
                IF EXISTS (SELECT FROM added WHERE added.date < open_date) THEN
                    RAISE EXCEPTION 'The ledger is closed before %', open_date;
                END IF;
            END IF;
            RETURN NULL;
        
                END;
            $$;

CREATE FUNCTION public.pgtrigger_never_updated_10fc1() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_never_updated_27c3b() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_00eef() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_serviceevent" ("account_id", "circuit", "end_date", "fee_code", "id", "is_moved_in", "miles", "name", "number", "office_id", "order_date", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "quantity", "start_date", "trunks") VALUES (NEW."account_id", NEW."circuit", NEW."end_date", NEW."fee_code", NEW."id", NEW."is_moved_in", NEW."miles", NEW."name", NEW."number", NEW."office_id", NEW."order_date", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."quantity", NEW."start_date", NEW."trunks"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_0343d() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_groundevent" ("code", "id", "in_working_days", "name", "never_sufficient", "notice_days", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "residential_notice_days", "revision_id", "section") VALUES (NEW."code", NEW."id", NEW."in_working_days", NEW."name", NEW."never_sufficient", NEW."notice_days", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."residential_notice_days", NEW."revision_id", NEW."section"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_06d18() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_holidayevent" ("date", "id", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "revision_id", "section") VALUES (NEW."date", NEW."id", NEW."name", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."revision_id", NEW."section"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_0afbe() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "billing_bankitemevent" ("amount", "date", "file_name", "id", "key", "kind", "memo", "note", "payer", "payment_id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reference", "return_code", "status") VALUES (NEW."amount", NEW."date", NEW."file_name", NEW."id", NEW."key", NEW."kind", NEW."memo", NEW."note", NEW."payer", NEW."payment_id", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."reference", NEW."return_code", NEW."status"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_0f57a() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "disputes_arrangementevent" ("account_id", "amount", "created_by_id", "date", "first_date", "id", "parts", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (NEW."account_id", NEW."amount", NEW."created_by_id", NEW."date", NEW."first_date", NEW."id", NEW."parts", _pgh_attach_context(), NOW(), 'update', NEW."id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_14808() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_ratecenterevent" ("h", "name", "npa_nxx", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "v") VALUES (NEW."h", NEW."name", NEW."npa_nxx", _pgh_attach_context(), NOW(), 'update', NEW."npa_nxx", NEW."v"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_15daf() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_contactevent" ("account_id", "email", "id", "is_removed", "may_act", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "phone") VALUES (NEW."account_id", NEW."email", NEW."id", NEW."is_removed", NEW."may_act", NEW."name", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."phone"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_1b8d9() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_ratetableevent" ("basis", "call_types", "ceiling", "id", "increment_seconds", "initial_seconds", "jurisdiction", "minimum_seconds", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "plan_id", "revision_id", "schedule", "section") VALUES (NEW."basis", NEW."call_types", NEW."ceiling", NEW."id", NEW."increment_seconds", NEW."initial_seconds", NEW."jurisdiction", NEW."minimum_seconds", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."plan_id", NEW."revision_id", NEW."schedule", NEW."section"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_1de0e() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "autopay_offsetaccountevent" ("id", "kind", "last_digits", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "routing") VALUES (NEW."id", NEW."kind", NEW."last_digits", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."routing"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_1e077() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "billing_adjustmentevent" ("account_id", "amount", "credit_note_id", "date", "decided_by_id", "id", "line_id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "requested_by_id", "status") VALUES (NEW."account_id", NEW."amount", NEW."credit_note_id", NEW."date", NEW."decided_by_id", NEW."id", NEW."line_id", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."reason", NEW."requested_by_id", NEW."status"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_2015a() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_federalrateevent" ("area", "citation", "direction", "first_date", "id", "last_date", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "rate", "routes", "tandem_owner", "tariff_id", "toll_free", "unit", "vertical_features") VALUES (NEW."area", NEW."citation", NEW."direction", NEW."first_date", NEW."id", NEW."last_date", NEW."name", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."rate", NEW."routes", NEW."tandem_owner", NEW."tariff_id", NEW."toll_free", NEW."unit", NEW."vertical_features"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_22dda() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "billing_draftevent" ("amount", "authority_id", "id", "invoice_id", "latest_date", "payment_id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (NEW."amount", NEW."authority_id", NEW."id", NEW."invoice_id", NEW."latest_date", NEW."payment_id", _pgh_attach_context(), NOW(), 'update', NEW."id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_2698c() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_accountcodeevent" ("account_id", "code", "id", "label", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (NEW."account_id", NEW."code", NEW."id", NEW."label", _pgh_attach_context(), NOW(), 'update', NEW."id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_297a8() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "portal_loginevent" ("account_id", "created_at", "email", "ended_at", "ended_by_id", "id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "why_ended") VALUES (NEW."account_id", NEW."created_at", NEW."email", NEW."ended_at", NEW."ended_by_id", NEW."id", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."why_ended"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_2b73e() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_negotiatedrateevent" ("account_id", "call_type", "direction", "end_date", "id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "plan_id", "rate", "reference", "start_date") VALUES (NEW."account_id", NEW."call_type", NEW."direction", NEW."end_date", NEW."id", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."plan_id", NEW."rate", NEW."reference", NEW."start_date"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_2e5ef() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "common_companyevent" ("ach_bank_name", "ach_company_id", "ach_prenotes", "ach_retry_days", "ach_routing", "address", "adjustment_limit", "billing_delay_days", "bills_automatically", "email", "holds_mail", "id", "longest_deferral_days", "name", "notice_after_days", "notice_amount", "overpayment_limit", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "phone", "spares_days_off", "unusual_bill_amount", "unusual_bill_percent") VALUES (NEW."ach_bank_name", NEW."ach_company_id", NEW."ach_prenotes", NEW."ach_retry_days", NEW."ach_routing", NEW."address", NEW."adjustment_limit", NEW."billing_delay_days", NEW."bills_automatically", NEW."email", NEW."holds_mail", NEW."id", NEW."longest_deferral_days", NEW."name", NEW."notice_after_days", NEW."notice_amount", NEW."overpayment_limit", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."phone", NEW."spares_days_off", NEW."unusual_bill_amount", NEW."unusual_bill_percent"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_2ea69() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffweb_staffmemberevent" ("date_joined", "email", "first_name", "id", "is_active", "is_staff", "is_superuser", "last_name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "username") VALUES (NEW."date_joined", NEW."email", NEW."first_name", NEW."id", NEW."is_active", NEW."is_staff", NEW."is_superuser", NEW."last_name", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."username"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_358ce() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_serviceaddressevent" ("account_id", "address", "billed_until_date", "city", "contract_id", "id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "state", "tariff_id", "zip") VALUES (NEW."account_id", NEW."address", NEW."billed_until_date", NEW."city", NEW."contract_id", NEW."id", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."state", NEW."tariff_id", NEW."zip"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_35ef6() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "rating_sourceevent" ("account_id", "code", "column_map", "created_at", "date_order", "dial_out_prefixes", "encoding", "free_callers", "free_numbers", "home_area_code", "id", "local_prefixes", "name", "omits_plus", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "quiet_after_hours", "time_zone") VALUES (NEW."account_id", NEW."code", NEW."column_map", NEW."created_at", NEW."date_order", NEW."dial_out_prefixes", NEW."encoding", NEW."free_callers", NEW."free_numbers", NEW."home_area_code", NEW."id", NEW."local_prefixes", NEW."name", NEW."omits_plus", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."quiet_after_hours", NEW."time_zone"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_368aa() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_waiverevent" ("code", "id", "must_be_reserved", "name", "notice_days", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "revision_id", "section", "spares_waived_charges", "within_days") VALUES (NEW."code", NEW."id", NEW."must_be_reserved", NEW."name", NEW."notice_days", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."revision_id", NEW."section", NEW."spares_waived_charges", NEW."within_days"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_3d28a() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "billing_draftauthorityevent" ("account_id", "end_date", "id", "last_digits", "method", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date", "stopped_by") VALUES (NEW."account_id", NEW."end_date", NEW."id", NEW."last_digits", NEW."method", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."start_date", NEW."stopped_by"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_41591() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "portal_portalevent" ("address", "id", "is_on", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (NEW."address", NEW."id", NEW."is_on", _pgh_attach_context(), NOW(), 'update', NEW."id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_555c1() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "autopay_debitevent" ("account_id", "amount", "announced_amount", "authority_id", "date", "fee_id", "file_id", "follows_id", "id", "invoice_id", "is_on_bill", "kind", "note", "payment_id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "return_code", "returned_date", "status", "trace") VALUES (NEW."account_id", NEW."amount", NEW."announced_amount", NEW."authority_id", NEW."date", NEW."fee_id", NEW."file_id", NEW."follows_id", NEW."id", NEW."invoice_id", NEW."is_on_bill", NEW."kind", NEW."note", NEW."payment_id", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."return_code", NEW."returned_date", NEW."status", NEW."trace"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_56f9e() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_periodwindowevent" ("end_time", "holiday_period", "id", "period", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "revision_id", "schedule", "section", "start_time", "weekdays") VALUES (NEW."end_time", NEW."holiday_period", NEW."id", NEW."period", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."revision_id", NEW."schedule", NEW."section", NEW."start_time", NEW."weekdays"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_5991f() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "reports_ledgercodeevent" ("code", "id", "ledger_account", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "place", "tax_name") VALUES (NEW."code", NEW."id", NEW."ledger_account", NEW."name", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."place", NEW."tax_name"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_60b5d() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_rateevent" ("additional_rate", "bundled", "commitment", "id", "initial_rate", "max_miles", "min_miles", "period", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "section", "table_id", "term_months", "tier_from") VALUES (NEW."additional_rate", NEW."bundled", NEW."commitment", NEW."id", NEW."initial_rate", NEW."max_miles", NEW."min_miles", NEW."period", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."section", NEW."table_id", NEW."term_months", NEW."tier_from"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_61fbb() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_accessrateevent" ("area", "direction", "first_date", "id", "last_date", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "rate", "review_note", "revision_id", "routes", "section", "tandem_owner", "toll_free", "traffic", "unit", "vertical_features") VALUES (NEW."area", NEW."direction", NEW."first_date", NEW."id", NEW."last_date", NEW."name", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."rate", NEW."review_note", NEW."revision_id", NEW."routes", NEW."section", NEW."tandem_owner", NEW."toll_free", NEW."traffic", NEW."unit", NEW."vertical_features"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_62b74() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_callchargeevent" ("amount", "call_types", "code", "id", "most_requests", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "plan_id", "replaces_minutes", "revision_id", "section", "trigger") VALUES (NEW."amount", NEW."call_types", NEW."code", NEW."id", NEW."most_requests", NEW."name", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."plan_id", NEW."replaces_minutes", NEW."revision_id", NEW."section", NEW."trigger"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_6342c() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "webhooks_endpointevent" ("events", "id", "is_active", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "url") VALUES (NEW."events", NEW."id", NEW."is_active", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."url"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_63bd6() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_contractevent" ("account_id", "association", "bundled", "commitment", "end_date", "id", "long_distance_only", "master_id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "plan_id", "start_date", "term_end_date", "term_months", "term_start_date", "waiver") VALUES (NEW."account_id", NEW."association", NEW."bundled", NEW."commitment", NEW."end_date", NEW."id", NEW."long_distance_only", NEW."master_id", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."plan_id", NEW."start_date", NEW."term_end_date", NEW."term_months", NEW."term_start_date", NEW."waiver"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_79fb6() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_areacodeevent" ("code", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "state") VALUES (NEW."code", _pgh_attach_context(), NOW(), 'update', NEW."code", NEW."state"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_815a7() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_planevent" ("code", "first_revision_id", "id", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "section", "tariff_id") VALUES (NEW."code", NEW."first_revision_id", NEW."id", NEW."name", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."section", NEW."tariff_id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_830ac() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "disputes_noticeevent" ("account_id", "amount", "citation", "date", "detail", "earliest_date", "final_date", "ground", "id", "letter_id", "method", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "status") VALUES (NEW."account_id", NEW."amount", NEW."citation", NEW."date", NEW."detail", NEW."earliest_date", NEW."final_date", NEW."ground", NEW."id", NEW."letter_id", NEW."method", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."status"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_83391() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_billaddressevent" ("account_id", "address", "id", "method", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (NEW."account_id", NEW."address", NEW."id", NEW."method", _pgh_attach_context(), NOW(), 'update', NEW."id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_834ae() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_accountevent" ("address", "annual_commitment", "awaits_first_use", "billing_start_date", "city", "closed_for_cause", "commitment_used", "contact_changed_date", "customer_class", "cycle_day", "delivery", "email", "end_date", "first_use_date", "has_moved", "id", "is_backed_out", "mailing_city", "mailing_state", "mailing_street", "mailing_zip", "name", "number", "paper_detail", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reserved_waivers", "start_date", "state", "tariff_id", "time_zone", "waivable_fees_waived", "zip") VALUES (NEW."address", NEW."annual_commitment", NEW."awaits_first_use", NEW."billing_start_date", NEW."city", NEW."closed_for_cause", NEW."commitment_used", NEW."contact_changed_date", NEW."customer_class", NEW."cycle_day", NEW."delivery", NEW."email", NEW."end_date", NEW."first_use_date", NEW."has_moved", NEW."id", NEW."is_backed_out", NEW."mailing_city", NEW."mailing_state", NEW."mailing_street", NEW."mailing_zip", NEW."name", NEW."number", NEW."paper_detail", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."reserved_waivers", NEW."start_date", NEW."state", NEW."tariff_id", NEW."time_zone", NEW."waivable_fees_waived", NEW."zip"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_8413b() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_officeevent" ("area", "code", "h", "id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "v") VALUES (NEW."area", NEW."code", NEW."h", NEW."id", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."v"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_9033e() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_ruleevent" ("id", "key", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "plan_id", "reading", "revision_id", "section", "text") VALUES (NEW."id", NEW."key", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."plan_id", NEW."reading", NEW."revision_id", NEW."section", NEW."text"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_9ae87() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_stateholidayevent" ("date", "id", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "state") VALUES (NEW."date", NEW."id", NEW."name", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."state"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_9c22b() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "billing_taxrateevent" ("also_taxes", "citation", "city", "customer_class", "end_date", "id", "interstate_share", "is_retroactive", "is_usf", "jurisdiction", "kinds", "level", "most_lines", "most_per_bill", "name", "per_bill", "per_line", "percent", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date", "state", "zip_codes") VALUES (NEW."also_taxes", NEW."citation", NEW."city", NEW."customer_class", NEW."end_date", NEW."id", NEW."interstate_share", NEW."is_retroactive", NEW."is_usf", NEW."jurisdiction", NEW."kinds", NEW."level", NEW."most_lines", NEW."most_per_bill", NEW."name", NEW."per_bill", NEW."per_line", NEW."percent", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."start_date", NEW."state", NEW."zip_codes"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_a1479() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_stateruleevent" ("citation", "confirmed", "effective_date", "id", "key", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "state", "text") VALUES (NEW."citation", NEW."confirmed", NEW."effective_date", NEW."id", NEW."key", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."state", NEW."text"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_a54cd() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_jointuserevent" ("account_id", "address", "email", "id", "name", "percent", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (NEW."account_id", NEW."address", NEW."email", NEW."id", NEW."name", NEW."percent", _pgh_attach_context(), NOW(), 'update', NEW."id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_a5bcf() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "autopay_authorityevent" ("account_id", "authorized_date", "created_by_id", "end_date", "end_reason", "id", "is_online", "is_single", "kind", "last_digits", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "routing") VALUES (NEW."account_id", NEW."authorized_date", NEW."created_by_id", NEW."end_date", NEW."end_reason", NEW."id", NEW."is_online", NEW."is_single", NEW."kind", NEW."last_digits", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."routing"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_a64fb() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "billing_taxexemptionevent" ("account_id", "certificate", "end_date", "id", "level", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date", "tax_name") VALUES (NEW."account_id", NEW."certificate", NEW."end_date", NEW."id", NEW."level", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."start_date", NEW."tax_name"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_bd348() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_interconnectionevent" ("account_id", "billing_percent", "id", "local_rate", "office_id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date", "wire_center_h", "wire_center_v") VALUES (NEW."account_id", NEW."billing_percent", NEW."id", NEW."local_rate", NEW."office_id", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."start_date", NEW."wire_center_h", NEW."wire_center_v"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_c412b() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "disputes_complaintevent" ("account_id", "address", "closed_date", "disposition", "id", "is_written", "name", "nature", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "received_date", "status_due_date", "status_sent_date") VALUES (NEW."account_id", NEW."address", NEW."closed_date", NEW."disposition", NEW."id", NEW."is_written", NEW."name", NEW."nature", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."received_date", NEW."status_due_date", NEW."status_sent_date"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_c9400() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_promotionevent" ("approval", "fee_codes", "first_date", "id", "last_date", "name", "percent", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "section", "tariff_id") VALUES (NEW."approval", NEW."fee_codes", NEW."first_date", NEW."id", NEW."last_date", NEW."name", NEW."percent", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."section", NEW."tariff_id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_ccfd9() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_factorreportevent" ("account_id", "effective_date", "id", "is_measured", "kind", "percent", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "received_date", "status", "support_due_date") VALUES (NEW."account_id", NEW."effective_date", NEW."id", NEW."is_measured", NEW."kind", NEW."percent", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."received_date", NEW."status", NEW."support_due_date"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_d11f4() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_revisionevent" ("drafted_by_id", "effective_date", "id", "is_correction", "note", "number", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "published_at", "published_by_id", "tariff_id") VALUES (NEW."drafted_by_id", NEW."effective_date", NEW."id", NEW."is_correction", NEW."note", NEW."number", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."published_at", NEW."published_by_id", NEW."tariff_id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_d27f4() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "disputes_disputeevent" ("account_id", "amount", "calls", "credit_note_id", "finding", "hold_id", "id", "invoice_id", "late_reason", "letter_id", "lines", "names_charge", "opened_by_id", "opened_date", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "reason", "resolved_date", "status") VALUES (NEW."account_id", NEW."amount", NEW."calls", NEW."credit_note_id", NEW."finding", NEW."hold_id", NEW."id", NEW."invoice_id", NEW."late_reason", NEW."letter_id", NEW."lines", NEW."names_charge", NEW."opened_by_id", NEW."opened_date", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."reason", NEW."resolved_date", NEW."status"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_d716d() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_tariffevent" ("address", "carrier", "code", "commission", "id", "is_hidden", "kind", "legal_name", "number", "ocn", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "phone", "state", "time_zone") VALUES (NEW."address", NEW."carrier", NEW."code", NEW."commission", NEW."id", NEW."is_hidden", NEW."kind", NEW."legal_name", NEW."number", NEW."ocn", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."phone", NEW."state", NEW."time_zone"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_d9911() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "billing_holdevent" ("account_id", "after_number", "collectable_date", "end_date", "id", "invoice_id", "lines", "parts", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id") VALUES (NEW."account_id", NEW."after_number", NEW."collectable_date", NEW."end_date", NEW."id", NEW."invoice_id", NEW."lines", NEW."parts", _pgh_attach_context(), NOW(), 'update', NEW."id"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_dcc06() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_closingevent" ("account_id", "former_ends", "id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "set_aside_orders", "waiver") VALUES (NEW."account_id", NEW."former_ends", NEW."id", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."set_aside_orders", NEW."waiver"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_e3ca7() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_trunkgroupevent" ("account_id", "cic", "direction", "end_date", "id", "office_id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "route", "source", "start_date", "tandem_owner", "trunk_group") VALUES (NEW."account_id", NEW."cic", NEW."direction", NEW."end_date", NEW."id", NEW."office_id", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."route", NEW."source", NEW."start_date", NEW."tandem_owner", NEW."trunk_group"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_e843c() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_enrolmentevent" ("account_id", "id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "promotion_id", "start_date") VALUES (NEW."account_id", NEW."id", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."promotion_id", NEW."start_date"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_f2a3f() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "tariffs_feeevent" ("additional_amount", "amount", "apportioned", "basis", "block_size", "code", "customer_class", "grandfathered", "id", "in_term", "installation_code", "mileage_code", "name", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "plan_id", "regulated", "review_note", "revision_id", "section", "timing", "waivable") VALUES (NEW."additional_amount", NEW."amount", NEW."apportioned", NEW."basis", NEW."block_size", NEW."code", NEW."customer_class", NEW."grandfathered", NEW."id", NEW."in_term", NEW."installation_code", NEW."mileage_code", NEW."name", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."plan_id", NEW."regulated", NEW."review_note", NEW."revision_id", NEW."section", NEW."timing", NEW."waivable"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_f531b() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_factorauditevent" ("account_id", "due_date", "found_deviation", "id", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "requested_date", "supplied_date") VALUES (NEW."account_id", NEW."due_date", NEW."found_deviation", NEW."id", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."requested_date", NEW."supplied_date"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.pgtrigger_update_update_fc913() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
                
                BEGIN
                    IF ("public"._pgtrigger_should_ignore(TG_NAME) IS TRUE) THEN
                        IF (TG_OP = 'DELETE') THEN
                            RETURN OLD;
                        ELSE
                            RETURN NEW;
                        END IF;
                    END IF;
                    INSERT INTO "accounts_numberassignmentevent" ("account_id", "end_date", "id", "number", "pgh_context_id", "pgh_created_at", "pgh_label", "pgh_obj_id", "start_date") VALUES (NEW."account_id", NEW."end_date", NEW."id", NEW."number", _pgh_attach_context(), NOW(), 'update', NEW."id", NEW."start_date"); RETURN NULL;
                END;
            $$;

CREATE FUNCTION public.trigrams(words text) RETURNS text[]
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN ARRAY(SELECT substr(upper(trigrams.words), n.n, 3) AS substr FROM generate_series(1, (length(trigrams.words) - 2)) n(n));

CREATE TABLE public.account_emailaddress (
    id integer NOT NULL,
    email character varying(254) NOT NULL,
    verified boolean NOT NULL,
    "primary" boolean NOT NULL,
    user_id integer NOT NULL
);

ALTER TABLE public.account_emailaddress ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.account_emailaddress_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.account_emailconfirmation (
    id integer NOT NULL,
    created timestamp with time zone NOT NULL,
    sent timestamp with time zone,
    key character varying(64) NOT NULL,
    email_address_id integer NOT NULL
);

ALTER TABLE public.account_emailconfirmation ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.account_emailconfirmation_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_account (
    id integer NOT NULL,
    number character varying(30) NOT NULL,
    name character varying(120) NOT NULL,
    customer_class character varying(12) NOT NULL,
    address character varying(200) NOT NULL,
    city character varying(60) NOT NULL,
    state character varying(2) NOT NULL,
    zip character varying(10) NOT NULL,
    email character varying(254) NOT NULL,
    delivery character varying(5) NOT NULL,
    time_zone character varying(60) NOT NULL,
    cycle_day smallint NOT NULL,
    paper_detail boolean NOT NULL,
    waivable_fees_waived boolean NOT NULL,
    reserved_waivers character varying(50)[] NOT NULL,
    start_date date NOT NULL,
    end_date date,
    closed_for_cause boolean NOT NULL,
    billed_until_date date NOT NULL,
    tariff_id bigint NOT NULL,
    contact_changed_date date,
    awaits_first_use boolean DEFAULT false NOT NULL,
    first_use_date date,
    annual_commitment numeric(14,2),
    billing_start_date date,
    commitment_used numeric(14,2),
    is_backed_out boolean DEFAULT false NOT NULL,
    mailing_city character varying(60) DEFAULT ''::character varying NOT NULL,
    mailing_state character varying(2) DEFAULT ''::character varying NOT NULL,
    mailing_street character varying(200) DEFAULT ''::character varying NOT NULL,
    mailing_zip character varying(10) DEFAULT ''::character varying NOT NULL,
    has_moved boolean DEFAULT false NOT NULL,
    CONSTRAINT accounts_account_cycle_day_check CHECK ((cycle_day >= 0))
);

ALTER TABLE public.accounts_account ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_account_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_accountcode (
    id bigint NOT NULL,
    code character varying(20) NOT NULL,
    label character varying(60) NOT NULL,
    account_id integer NOT NULL
);

ALTER TABLE public.accounts_accountcode ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_accountcode_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_accountcodeevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    code character varying(20) NOT NULL,
    label character varying(60) NOT NULL,
    account_id integer NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL
);

ALTER TABLE public.accounts_accountcodeevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_accountcodeevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_accountevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id integer NOT NULL,
    number character varying(30) NOT NULL,
    name character varying(120) NOT NULL,
    customer_class character varying(12) NOT NULL,
    address character varying(200) NOT NULL,
    city character varying(60) NOT NULL,
    state character varying(2) NOT NULL,
    zip character varying(10) NOT NULL,
    email character varying(254) NOT NULL,
    delivery character varying(5) NOT NULL,
    time_zone character varying(60) NOT NULL,
    cycle_day smallint NOT NULL,
    paper_detail boolean NOT NULL,
    waivable_fees_waived boolean NOT NULL,
    reserved_waivers character varying(50)[] NOT NULL,
    start_date date NOT NULL,
    end_date date,
    closed_for_cause boolean NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id integer NOT NULL,
    tariff_id bigint NOT NULL,
    contact_changed_date date,
    awaits_first_use boolean DEFAULT false NOT NULL,
    first_use_date date,
    annual_commitment numeric(14,2),
    billing_start_date date,
    commitment_used numeric(14,2),
    is_backed_out boolean DEFAULT false NOT NULL,
    mailing_city character varying(60) DEFAULT ''::character varying NOT NULL,
    mailing_state character varying(2) DEFAULT ''::character varying NOT NULL,
    mailing_street character varying(200) DEFAULT ''::character varying NOT NULL,
    mailing_zip character varying(10) DEFAULT ''::character varying NOT NULL,
    has_moved boolean DEFAULT false NOT NULL,
    CONSTRAINT accounts_accountevent_cycle_day_check CHECK ((cycle_day >= 0))
);

ALTER TABLE public.accounts_accountevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_accountevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_billaddress (
    id bigint NOT NULL,
    method character varying(5) NOT NULL,
    address text NOT NULL,
    account_id integer NOT NULL
);

ALTER TABLE public.accounts_billaddress ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_billaddress_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_billaddressevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    method character varying(5) NOT NULL,
    address text NOT NULL,
    account_id integer NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL
);

ALTER TABLE public.accounts_billaddressevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_billaddressevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_calldetaillook (
    id bigint NOT NULL,
    path character varying(200) NOT NULL,
    created_at timestamp with time zone NOT NULL,
    account_id integer,
    created_by_id integer,
    opened_by_id bigint
);

ALTER TABLE public.accounts_calldetaillook ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_calldetaillook_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_callercheck (
    id bigint NOT NULL,
    proof character varying(10) NOT NULL,
    reason character varying(200) NOT NULL,
    passed boolean NOT NULL,
    created_at timestamp with time zone NOT NULL,
    account_id integer,
    created_by_id integer
);

ALTER TABLE public.accounts_callercheck ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_callercheck_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_callerpassword (
    id bigint NOT NULL,
    hashed character varying(200) NOT NULL,
    created_at timestamp with time zone NOT NULL,
    account_id integer NOT NULL,
    created_by_id integer
);

ALTER TABLE public.accounts_callerpassword ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_callerpassword_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_closing (
    id bigint NOT NULL,
    waiver character varying(50) NOT NULL,
    set_aside_orders bigint[] NOT NULL,
    former_ends jsonb NOT NULL,
    account_id integer NOT NULL
);

ALTER TABLE public.accounts_closing ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_closing_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_closingevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    waiver character varying(50) NOT NULL,
    set_aside_orders bigint[] NOT NULL,
    former_ends jsonb NOT NULL,
    account_id integer NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL
);

ALTER TABLE public.accounts_closingevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_closingevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_contact (
    id bigint NOT NULL,
    name character varying(120) NOT NULL,
    phone character varying(10) NOT NULL,
    email character varying(254) NOT NULL,
    may_act boolean NOT NULL,
    is_removed boolean NOT NULL,
    account_id integer NOT NULL,
    CONSTRAINT removed_may_not_act CHECK ((NOT (is_removed AND may_act)))
);

ALTER TABLE public.accounts_contact ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_contact_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_contactevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    name character varying(120) NOT NULL,
    phone character varying(10) NOT NULL,
    email character varying(254) NOT NULL,
    may_act boolean NOT NULL,
    is_removed boolean NOT NULL,
    account_id integer NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL
);

ALTER TABLE public.accounts_contactevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_contactevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_contract (
    id bigint NOT NULL,
    start_date date NOT NULL,
    end_date date,
    term_months smallint NOT NULL,
    term_start_date date NOT NULL,
    term_end_date date,
    commitment numeric(14,2),
    bundled boolean NOT NULL,
    association boolean NOT NULL,
    long_distance_only boolean NOT NULL,
    account_id integer NOT NULL,
    master_id integer,
    plan_id bigint NOT NULL,
    waiver character varying(50) DEFAULT ''::character varying NOT NULL,
    CONSTRAINT accounts_contract_term_months_check CHECK ((term_months >= 0))
);

ALTER TABLE public.accounts_contract ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_contract_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_contractevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    start_date date NOT NULL,
    end_date date,
    term_months smallint NOT NULL,
    term_start_date date NOT NULL,
    term_end_date date,
    commitment numeric(14,2),
    bundled boolean NOT NULL,
    association boolean NOT NULL,
    long_distance_only boolean NOT NULL,
    account_id integer NOT NULL,
    master_id integer,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    plan_id bigint NOT NULL,
    waiver character varying(50) DEFAULT ''::character varying NOT NULL,
    CONSTRAINT accounts_contractevent_term_months_check CHECK ((term_months >= 0))
);

ALTER TABLE public.accounts_contractevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_contractevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_enrolment (
    id bigint NOT NULL,
    start_date date NOT NULL,
    account_id integer NOT NULL,
    promotion_id bigint NOT NULL
);

ALTER TABLE public.accounts_enrolment ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_enrolment_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_enrolmentevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    start_date date NOT NULL,
    account_id integer NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    promotion_id bigint NOT NULL
);

ALTER TABLE public.accounts_enrolmentevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_enrolmentevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_factoraudit (
    id bigint NOT NULL,
    requested_date date NOT NULL,
    due_date date NOT NULL,
    supplied_date date,
    found_deviation boolean NOT NULL,
    account_id integer NOT NULL
);

ALTER TABLE public.accounts_factoraudit ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_factoraudit_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_factorauditevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    requested_date date NOT NULL,
    due_date date NOT NULL,
    supplied_date date,
    found_deviation boolean NOT NULL,
    account_id integer NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL
);

ALTER TABLE public.accounts_factorauditevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_factorauditevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_factorreport (
    id bigint NOT NULL,
    kind character varying(15) NOT NULL,
    percent smallint NOT NULL,
    is_measured boolean NOT NULL,
    received_date date NOT NULL,
    status character varying(10) NOT NULL,
    support_due_date date,
    effective_date date,
    account_id integer NOT NULL,
    CONSTRAINT accounts_factorreport_percent_check CHECK ((percent >= 0))
);

ALTER TABLE public.accounts_factorreport ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_factorreport_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_factorreportevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    kind character varying(15) NOT NULL,
    percent smallint NOT NULL,
    is_measured boolean NOT NULL,
    received_date date NOT NULL,
    status character varying(10) NOT NULL,
    support_due_date date,
    effective_date date,
    account_id integer NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    CONSTRAINT accounts_factorreportevent_percent_check CHECK ((percent >= 0))
);

ALTER TABLE public.accounts_factorreportevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_factorreportevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_interconnection (
    id bigint NOT NULL,
    start_date date NOT NULL,
    wire_center_v smallint,
    wire_center_h smallint,
    billing_percent numeric(5,2) NOT NULL,
    local_rate numeric(10,7),
    account_id integer NOT NULL,
    office_id bigint,
    CONSTRAINT accounts_interconnection_wire_center_h_check CHECK ((wire_center_h >= 0)),
    CONSTRAINT accounts_interconnection_wire_center_v_check CHECK ((wire_center_v >= 0))
);

ALTER TABLE public.accounts_interconnection ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_interconnection_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_interconnectionevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    start_date date NOT NULL,
    wire_center_v smallint,
    wire_center_h smallint,
    billing_percent numeric(5,2) NOT NULL,
    local_rate numeric(10,7),
    account_id integer NOT NULL,
    office_id bigint,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    CONSTRAINT accounts_interconnectionevent_wire_center_h_check CHECK ((wire_center_h >= 0)),
    CONSTRAINT accounts_interconnectionevent_wire_center_v_check CHECK ((wire_center_v >= 0))
);

ALTER TABLE public.accounts_interconnectionevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_interconnectionevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_jointuser (
    id bigint NOT NULL,
    name character varying(120) NOT NULL,
    percent numeric(5,2) NOT NULL,
    account_id integer NOT NULL,
    address text DEFAULT ''::text NOT NULL,
    email character varying(254) DEFAULT ''::character varying NOT NULL
);

ALTER TABLE public.accounts_jointuser ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_jointuser_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_jointuserevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    name character varying(120) NOT NULL,
    percent numeric(5,2) NOT NULL,
    account_id integer NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    address text DEFAULT ''::text NOT NULL,
    email character varying(254) DEFAULT ''::character varying NOT NULL
);

ALTER TABLE public.accounts_jointuserevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_jointuserevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_negotiatedrate (
    id bigint NOT NULL,
    start_date date NOT NULL,
    end_date date,
    call_type character varying(12) NOT NULL,
    rate numeric(10,7) NOT NULL,
    reference character varying(120) NOT NULL,
    account_id integer NOT NULL,
    plan_id bigint NOT NULL,
    direction character varying(12) DEFAULT ''::character varying NOT NULL
);

ALTER TABLE public.accounts_negotiatedrate ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_negotiatedrate_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_negotiatedrateevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    start_date date NOT NULL,
    end_date date,
    call_type character varying(12) NOT NULL,
    rate numeric(10,7) NOT NULL,
    reference character varying(120) NOT NULL,
    account_id integer NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    plan_id bigint NOT NULL,
    direction character varying(12) DEFAULT ''::character varying NOT NULL
);

ALTER TABLE public.accounts_negotiatedrateevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_negotiatedrateevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_note (
    id bigint NOT NULL,
    text text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    account_id integer NOT NULL,
    created_by_id integer
);

ALTER TABLE public.accounts_note ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_note_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_numberassignment (
    id bigint NOT NULL,
    start_date date NOT NULL,
    end_date date,
    number character varying(10) NOT NULL,
    account_id integer NOT NULL
);

ALTER TABLE public.accounts_numberassignment ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_numberassignment_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_numberassignmentevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    start_date date NOT NULL,
    end_date date,
    number character varying(10) NOT NULL,
    account_id integer NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL
);

ALTER TABLE public.accounts_numberassignmentevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_numberassignmentevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_service (
    id bigint NOT NULL,
    start_date date NOT NULL,
    end_date date,
    fee_code character varying(50) NOT NULL,
    name character varying(100) NOT NULL,
    quantity integer NOT NULL,
    circuit character varying(60) NOT NULL,
    miles integer NOT NULL,
    account_id integer NOT NULL,
    office_id bigint,
    number character varying(10) DEFAULT ''::character varying NOT NULL,
    order_date date,
    trunks integer DEFAULT 0 NOT NULL,
    is_moved_in boolean DEFAULT false NOT NULL,
    CONSTRAINT accounts_service_miles_check CHECK ((miles >= 0)),
    CONSTRAINT accounts_service_quantity_check CHECK ((quantity >= 0)),
    CONSTRAINT accounts_service_trunks_check CHECK ((trunks >= 0))
);

ALTER TABLE public.accounts_service ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_service_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_serviceaddress (
    id bigint NOT NULL,
    address character varying(200) NOT NULL,
    city character varying(60) NOT NULL,
    state character varying(2) NOT NULL,
    zip character varying(10) NOT NULL,
    billed_until_date date NOT NULL,
    account_id integer NOT NULL,
    contract_id bigint,
    tariff_id bigint NOT NULL
);

ALTER TABLE public.accounts_serviceaddress ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_serviceaddress_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_serviceaddressevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    address character varying(200) NOT NULL,
    city character varying(60) NOT NULL,
    state character varying(2) NOT NULL,
    zip character varying(10) NOT NULL,
    billed_until_date date NOT NULL,
    account_id integer NOT NULL,
    contract_id bigint,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    tariff_id bigint NOT NULL
);

ALTER TABLE public.accounts_serviceaddressevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_serviceaddressevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_serviceevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    start_date date NOT NULL,
    end_date date,
    fee_code character varying(50) NOT NULL,
    name character varying(100) NOT NULL,
    quantity integer NOT NULL,
    circuit character varying(60) NOT NULL,
    miles integer NOT NULL,
    account_id integer NOT NULL,
    office_id bigint,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    number character varying(10) DEFAULT ''::character varying NOT NULL,
    order_date date,
    trunks integer DEFAULT 0 NOT NULL,
    is_moved_in boolean DEFAULT false NOT NULL,
    CONSTRAINT accounts_serviceevent_miles_check CHECK ((miles >= 0)),
    CONSTRAINT accounts_serviceevent_quantity_check CHECK ((quantity >= 0)),
    CONSTRAINT accounts_serviceevent_trunks_check CHECK ((trunks >= 0))
);

ALTER TABLE public.accounts_serviceevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_serviceevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_serviceorder (
    id bigint NOT NULL,
    date date NOT NULL,
    quantity numeric(11,2) NOT NULL,
    unit_price numeric(16,7) NOT NULL,
    note character varying(200) NOT NULL,
    account_id integer NOT NULL,
    fee_id bigint NOT NULL,
    installs_id bigint,
    needs_start boolean DEFAULT false NOT NULL
);

ALTER TABLE public.accounts_serviceorder ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_serviceorder_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_trunkgroup (
    id bigint NOT NULL,
    start_date date NOT NULL,
    end_date date,
    trunk_group character varying(60) NOT NULL,
    cic character varying(4) NOT NULL,
    source character varying(50) NOT NULL,
    route character varying(8) NOT NULL,
    tandem_owner character varying(12) NOT NULL,
    direction character varying(12) NOT NULL,
    account_id integer,
    office_id bigint
);

ALTER TABLE public.accounts_trunkgroup ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_trunkgroup_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.accounts_trunkgroupevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    start_date date NOT NULL,
    end_date date,
    trunk_group character varying(60) NOT NULL,
    cic character varying(4) NOT NULL,
    source character varying(50) NOT NULL,
    route character varying(8) NOT NULL,
    tandem_owner character varying(12) NOT NULL,
    direction character varying(12) NOT NULL,
    account_id integer,
    office_id bigint,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL
);

ALTER TABLE public.accounts_trunkgroupevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_trunkgroupevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.auth_group (
    id integer NOT NULL,
    name character varying(150) NOT NULL
);

ALTER TABLE public.auth_group ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.auth_group_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.auth_group_permissions (
    id bigint NOT NULL,
    group_id integer NOT NULL,
    permission_id integer NOT NULL
);

ALTER TABLE public.auth_group_permissions ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.auth_group_permissions_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.auth_permission (
    id integer NOT NULL,
    name character varying(255) NOT NULL,
    content_type_id integer NOT NULL,
    codename character varying(100) NOT NULL
);

ALTER TABLE public.auth_permission ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.auth_permission_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.auth_user (
    id integer NOT NULL,
    password character varying(128) NOT NULL,
    last_login timestamp with time zone,
    is_superuser boolean NOT NULL,
    username character varying(150) NOT NULL,
    first_name character varying(150) NOT NULL,
    last_name character varying(150) NOT NULL,
    email character varying(254) NOT NULL,
    is_staff boolean NOT NULL,
    is_active boolean NOT NULL,
    date_joined timestamp with time zone NOT NULL
);

CREATE TABLE public.auth_user_groups (
    id bigint NOT NULL,
    user_id integer NOT NULL,
    group_id integer NOT NULL
);

ALTER TABLE public.auth_user_groups ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.auth_user_groups_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

ALTER TABLE public.auth_user ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.auth_user_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.auth_user_user_permissions (
    id bigint NOT NULL,
    user_id integer NOT NULL,
    permission_id integer NOT NULL
);

ALTER TABLE public.auth_user_user_permissions ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.auth_user_user_permissions_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.autopay_authority (
    id bigint NOT NULL,
    routing character varying(9) NOT NULL,
    kind character varying(8) NOT NULL,
    last_digits character varying(4) NOT NULL,
    sealed text NOT NULL,
    authorized_date date NOT NULL,
    is_online boolean NOT NULL,
    is_single boolean NOT NULL,
    end_date date,
    end_reason character varying(200) NOT NULL,
    account_id integer NOT NULL,
    created_by_id integer
);

ALTER TABLE public.autopay_authority ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.autopay_authority_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.autopay_authorityevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    routing character varying(9) NOT NULL,
    kind character varying(8) NOT NULL,
    last_digits character varying(4) NOT NULL,
    authorized_date date NOT NULL,
    is_online boolean NOT NULL,
    is_single boolean NOT NULL,
    end_date date,
    end_reason character varying(200) NOT NULL,
    account_id integer NOT NULL,
    created_by_id integer,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL
);

ALTER TABLE public.autopay_authorityevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.autopay_authorityevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.autopay_correction (
    id bigint NOT NULL,
    routing character varying(9) NOT NULL,
    kind character varying(8) NOT NULL,
    last_digits character varying(4) NOT NULL,
    sealed text NOT NULL,
    item_id bigint NOT NULL
);

ALTER TABLE public.autopay_correction ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.autopay_correction_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.autopay_debit (
    id bigint NOT NULL,
    kind character varying(8) NOT NULL,
    status character varying(10) NOT NULL,
    is_on_bill boolean NOT NULL,
    announced_amount numeric(14,2) NOT NULL,
    amount numeric(14,2) NOT NULL,
    date date NOT NULL,
    trace character varying(15) NOT NULL,
    return_code character varying(3) NOT NULL,
    returned_date date,
    note character varying(200) NOT NULL,
    account_id integer NOT NULL,
    authority_id bigint NOT NULL,
    fee_id bigint,
    follows_id bigint,
    invoice_id bigint,
    payment_id bigint,
    file_id bigint,
    CONSTRAINT no_more_than_announced CHECK (((amount >= (0)::numeric) AND (amount <= announced_amount)))
);

ALTER TABLE public.autopay_debit ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.autopay_debit_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.autopay_debitevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    kind character varying(8) NOT NULL,
    status character varying(10) NOT NULL,
    is_on_bill boolean NOT NULL,
    announced_amount numeric(14,2) NOT NULL,
    amount numeric(14,2) NOT NULL,
    date date NOT NULL,
    trace character varying(15) NOT NULL,
    return_code character varying(3) NOT NULL,
    returned_date date,
    note character varying(200) NOT NULL,
    account_id integer NOT NULL,
    authority_id bigint NOT NULL,
    fee_id bigint,
    follows_id bigint,
    invoice_id bigint,
    payment_id bigint,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    file_id bigint
);

ALTER TABLE public.autopay_debitevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.autopay_debitevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.autopay_debitfile (
    id bigint NOT NULL,
    date date NOT NULL,
    modifier character varying(1) NOT NULL,
    settlement_date date NOT NULL,
    count integer NOT NULL,
    prenotes integer NOT NULL,
    amount numeric(14,2) NOT NULL,
    last_trace integer NOT NULL,
    sealed text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    fetched_at timestamp with time zone,
    sent_date date,
    is_settled boolean NOT NULL,
    withdrawn_date date,
    withdrawn_reason character varying(200) NOT NULL,
    created_by_id integer,
    CONSTRAINT autopay_debitfile_count_check CHECK ((count >= 0)),
    CONSTRAINT autopay_debitfile_last_trace_check CHECK ((last_trace >= 0)),
    CONSTRAINT autopay_debitfile_prenotes_check CHECK ((prenotes >= 0))
);

ALTER TABLE public.autopay_debitfile ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.autopay_debitfile_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.autopay_offsetaccount (
    id bigint NOT NULL,
    routing character varying(9) NOT NULL,
    kind character varying(8) NOT NULL,
    last_digits character varying(4) NOT NULL,
    sealed text NOT NULL
);

ALTER TABLE public.autopay_offsetaccount ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.autopay_offsetaccount_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.autopay_offsetaccountevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    routing character varying(9) NOT NULL,
    kind character varying(8) NOT NULL,
    last_digits character varying(4) NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL
);

ALTER TABLE public.autopay_offsetaccountevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.autopay_offsetaccountevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_adjustment (
    id bigint NOT NULL,
    date date NOT NULL,
    amount numeric(14,2) NOT NULL,
    reason character varying(200) NOT NULL,
    status character varying(10) NOT NULL,
    account_id integer NOT NULL,
    decided_by_id integer,
    requested_by_id integer,
    credit_note_id bigint,
    line_id bigint
);

ALTER TABLE public.billing_adjustment ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_adjustment_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_adjustmentevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    date date NOT NULL,
    amount numeric(14,2) NOT NULL,
    reason character varying(200) NOT NULL,
    status character varying(10) NOT NULL,
    account_id integer NOT NULL,
    decided_by_id integer,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    requested_by_id integer,
    credit_note_id bigint,
    line_id bigint
);

ALTER TABLE public.billing_adjustmentevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_adjustmentevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_bankitem (
    id bigint NOT NULL,
    key character varying(64) NOT NULL,
    kind character varying(15) NOT NULL,
    file_name character varying(255) NOT NULL,
    date date NOT NULL,
    amount numeric(14,2) NOT NULL,
    reference character varying(40) NOT NULL,
    payer character varying(40) NOT NULL,
    memo text NOT NULL,
    return_code character varying(3) NOT NULL,
    status character varying(10) NOT NULL,
    note text NOT NULL,
    payment_id bigint
);

ALTER TABLE public.billing_bankitem ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_bankitem_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_bankitemevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    key character varying(64) NOT NULL,
    kind character varying(15) NOT NULL,
    file_name character varying(255) NOT NULL,
    date date NOT NULL,
    amount numeric(14,2) NOT NULL,
    reference character varying(40) NOT NULL,
    payer character varying(40) NOT NULL,
    memo text NOT NULL,
    return_code character varying(3) NOT NULL,
    status character varying(10) NOT NULL,
    note text NOT NULL,
    payment_id bigint,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL
);

ALTER TABLE public.billing_bankitemevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_bankitemevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_billdesign (
    id bigint NOT NULL,
    logo bytea NOT NULL,
    message character varying(400) NOT NULL,
    after_number bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    created_by_id integer,
    CONSTRAINT billing_billdesign_after_number_check CHECK ((after_number >= 0))
);

ALTER TABLE public.billing_billdesign ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_billdesign_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_billrun (
    id bigint NOT NULL,
    date date NOT NULL,
    cutoff_date date NOT NULL,
    cycle_day smallint,
    is_preview boolean NOT NULL,
    is_scheduled boolean NOT NULL,
    status character varying(10) NOT NULL,
    created_at timestamp with time zone NOT NULL,
    created_by_id integer,
    finished_at timestamp with time zone,
    mail_is_held boolean DEFAULT false NOT NULL,
    void_reason character varying(200) DEFAULT ''::character varying NOT NULL,
    void_status character varying(10) DEFAULT ''::character varying NOT NULL,
    voided_by_id integer,
    CONSTRAINT billing_billrun_cycle_day_check CHECK ((cycle_day >= 0))
);

ALTER TABLE public.billing_billrun ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_billrun_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_billrunitem (
    id bigint NOT NULL,
    status character varying(12) NOT NULL,
    reason text NOT NULL,
    invoice_count integer NOT NULL,
    amount numeric(14,2),
    usual_amount numeric(14,2),
    is_unusual boolean NOT NULL,
    lines jsonb,
    account_id integer NOT NULL,
    run_id bigint NOT NULL,
    CONSTRAINT billing_billrunitem_invoice_count_check CHECK ((invoice_count >= 0))
);

ALTER TABLE public.billing_billrunitem ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_billrunitem_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_change (
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    subject character varying(10) NOT NULL,
    day date
);

ALTER TABLE public.billing_change ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_change_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_charge (
    id bigint NOT NULL,
    date date NOT NULL,
    kind character varying(12) NOT NULL,
    taxed_as character varying(12) NOT NULL,
    description text NOT NULL,
    workings text NOT NULL,
    amount numeric(14,2) NOT NULL,
    citation text NOT NULL,
    regulated boolean NOT NULL,
    account_id integer NOT NULL,
    revision_id bigint,
    is_estimate boolean DEFAULT false NOT NULL
);

ALTER TABLE public.billing_charge ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_charge_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_delivery (
    id bigint NOT NULL,
    method character varying(5) NOT NULL,
    is_copy boolean NOT NULL,
    address text NOT NULL,
    sent_at timestamp with time zone,
    error text NOT NULL,
    invoice_id bigint NOT NULL,
    batch_id bigint,
    created_at timestamp with time zone DEFAULT statement_timestamp() NOT NULL,
    with_calls boolean DEFAULT true NOT NULL,
    joint_user character varying(120) DEFAULT ''::character varying NOT NULL
);

ALTER TABLE public.billing_delivery ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_delivery_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_depositdemand (
    id bigint NOT NULL,
    date date NOT NULL,
    amount numeric(14,2) NOT NULL,
    monthly_estimate numeric(14,2) NOT NULL,
    due_date date NOT NULL,
    instalments smallint NOT NULL,
    account_id integer NOT NULL,
    letter_id bigint NOT NULL,
    CONSTRAINT billing_depositdemand_instalments_check CHECK ((instalments >= 0))
);

ALTER TABLE public.billing_depositdemand ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_depositdemand_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_depositentry (
    id bigint NOT NULL,
    kind character varying(10) NOT NULL,
    date date NOT NULL,
    amount numeric(14,2) NOT NULL,
    reference character varying(120) NOT NULL,
    account_id integer NOT NULL,
    created_by_id integer,
    follows_id bigint,
    receipt_id bigint,
    undoing_id bigint,
    interest_paid_through date,
    CONSTRAINT deposit_is_positive CHECK ((amount > (0)::numeric))
);

ALTER TABLE public.billing_depositentry ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_depositentry_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_draft (
    id bigint NOT NULL,
    amount numeric(14,2) NOT NULL,
    latest_date date NOT NULL,
    authority_id bigint NOT NULL,
    invoice_id bigint NOT NULL,
    payment_id bigint
);

ALTER TABLE public.billing_draft ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_draft_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_draftauthority (
    id bigint NOT NULL,
    method character varying(10) NOT NULL,
    last_digits character varying(4) NOT NULL,
    start_date date NOT NULL,
    end_date date,
    account_id integer NOT NULL,
    stopped_by character varying(3) DEFAULT ''::character varying NOT NULL
);

ALTER TABLE public.billing_draftauthority ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_draftauthority_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_draftauthorityevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    method character varying(10) NOT NULL,
    last_digits character varying(4) NOT NULL,
    start_date date NOT NULL,
    end_date date,
    account_id integer NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    stopped_by character varying(3) DEFAULT ''::character varying NOT NULL
);

ALTER TABLE public.billing_draftauthorityevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_draftauthorityevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_draftevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    amount numeric(14,2) NOT NULL,
    latest_date date NOT NULL,
    authority_id bigint NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    invoice_id bigint NOT NULL,
    payment_id bigint
);

ALTER TABLE public.billing_draftevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_draftevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_duedatechange (
    id bigint NOT NULL,
    due_date date NOT NULL,
    reason character varying(200) NOT NULL,
    account_id integer NOT NULL,
    created_by_id integer,
    invoice_id bigint NOT NULL,
    rendered_date date
);

ALTER TABLE public.billing_duedatechange ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_duedatechange_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_hold (
    id bigint NOT NULL,
    parts jsonb NOT NULL,
    end_date date,
    collectable_date date,
    account_id integer NOT NULL,
    invoice_id bigint NOT NULL,
    after_number bigint,
    lines jsonb NOT NULL,
    CONSTRAINT billing_hold_after_number_check CHECK ((after_number >= 0))
);

ALTER TABLE public.billing_hold ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_hold_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_holdevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    parts jsonb NOT NULL,
    end_date date,
    collectable_date date,
    account_id integer NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    invoice_id bigint NOT NULL,
    after_number bigint,
    lines jsonb NOT NULL,
    CONSTRAINT billing_holdevent_after_number_check CHECK ((after_number >= 0))
);

ALTER TABLE public.billing_holdevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_holdevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_invoice (
    id bigint NOT NULL,
    number bigint NOT NULL,
    kind character varying(15) NOT NULL,
    sequence integer,
    version smallint NOT NULL,
    date date NOT NULL,
    due_date date NOT NULL,
    start_date date NOT NULL,
    end_date date NOT NULL,
    cycle_start_date date NOT NULL,
    cycle_end_date date NOT NULL,
    usage_prior_end_date date,
    usage_after_batch integer,
    usage_end_date date,
    usage_through_batch integer,
    usage_floor_date date,
    previous_balance numeric(14,2) NOT NULL,
    payments numeric(14,2) NOT NULL,
    adjustments numeric(14,2) NOT NULL,
    past_due numeric(14,2) NOT NULL,
    new_charges numeric(14,2) NOT NULL,
    balance numeric(14,2) NOT NULL,
    parties jsonb NOT NULL,
    account_id integer NOT NULL,
    cancels_id bigint,
    credits_id bigint,
    run_id bigint,
    fees_waived boolean,
    untaxed jsonb DEFAULT '[]'::jsonb NOT NULL,
    undoing_id bigint,
    is_late_charged boolean DEFAULT false NOT NULL,
    reference character varying(60) DEFAULT ''::character varying NOT NULL,
    CONSTRAINT billing_invoice_number_check CHECK ((number >= 0)),
    CONSTRAINT billing_invoice_sequence_check CHECK ((sequence >= 0)),
    CONSTRAINT billing_invoice_version_check CHECK ((version >= 0))
);

ALTER TABLE public.billing_invoice ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_invoice_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_invoicecounter (
    id bigint NOT NULL,
    last_number bigint NOT NULL,
    CONSTRAINT billing_invoicecounter_last_number_check CHECK ((last_number >= 0))
);

ALTER TABLE public.billing_invoicecounter ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_invoicecounter_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_invoiceline (
    id bigint NOT NULL,
    "position" integer NOT NULL,
    kind character varying(12) NOT NULL,
    description text NOT NULL,
    workings text NOT NULL,
    amount numeric(14,2) NOT NULL,
    citation text NOT NULL,
    category character varying(12) NOT NULL,
    jurisdiction character varying(15) NOT NULL,
    taxed_as character varying(12) NOT NULL,
    key text NOT NULL,
    figures jsonb NOT NULL,
    credits_id bigint,
    invoice_id bigint NOT NULL,
    plan_id bigint,
    revision_id bigint,
    CONSTRAINT billing_invoiceline_position_check CHECK (("position" >= 0))
);

ALTER TABLE public.billing_invoiceline ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_invoiceline_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_ledgerentry (
    id bigint NOT NULL,
    date date NOT NULL,
    description character varying(200) NOT NULL,
    account_id integer NOT NULL,
    invoice_id bigint,
    payment_id bigint,
    true_date date
);

ALTER TABLE public.billing_ledgerentry ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_ledgerentry_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_letter (
    id bigint NOT NULL,
    date date NOT NULL,
    title character varying(120) NOT NULL,
    content bytea NOT NULL,
    account_id integer NOT NULL
);

ALTER TABLE public.billing_letter ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_letter_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_monthclosing (
    id bigint NOT NULL,
    month date NOT NULL,
    outstanding jsonb NOT NULL,
    last_ids jsonb NOT NULL,
    created_at timestamp with time zone NOT NULL,
    created_by_id integer,
    CONSTRAINT closes_a_whole_month CHECK ((EXTRACT(day FROM month) = (1)::numeric))
);

ALTER TABLE public.billing_monthclosing ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_monthclosing_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_monthreopening (
    id bigint NOT NULL,
    reason character varying(200) NOT NULL,
    created_at timestamp with time zone NOT NULL,
    closing_id bigint NOT NULL,
    created_by_id integer
);

ALTER TABLE public.billing_monthreopening ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_monthreopening_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_opendebt (
    id bigint NOT NULL,
    date date,
    due_date date,
    amount numeric(14,2) NOT NULL,
    service_amount numeric(14,2) NOT NULL,
    account_id integer NOT NULL,
    invoice_id bigint
);

ALTER TABLE public.billing_opendebt ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_opendebt_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_outage (
    id bigint NOT NULL,
    started_at timestamp with time zone NOT NULL,
    ended_at timestamp with time zone NOT NULL,
    account_id integer NOT NULL,
    created_by_id integer,
    credit_id bigint NOT NULL,
    monthly numeric(14,2)
);

ALTER TABLE public.billing_outage ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_outage_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_payment (
    id bigint NOT NULL,
    kind character varying(10) NOT NULL,
    date date NOT NULL,
    amount numeric(14,2) NOT NULL,
    method character varying(10) NOT NULL,
    reference character varying(120) NOT NULL,
    card_fee numeric(14,2) NOT NULL,
    account_id integer NOT NULL,
    created_by_id integer,
    invoice_id bigint,
    reverses_id bigint,
    follows_id bigint,
    corrects_id bigint,
    undoing_id bigint,
    CONSTRAINT payment_is_positive CHECK ((amount > (0)::numeric))
);

ALTER TABLE public.billing_payment ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_payment_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_posting (
    id bigint NOT NULL,
    ledger_account character varying(4) NOT NULL,
    amount numeric(14,2) NOT NULL,
    entry_id bigint NOT NULL
);

ALTER TABLE public.billing_posting ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_posting_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_printbatch (
    id bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    created_by_id integer
);

ALTER TABLE public.billing_printbatch ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_printbatch_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_ratecorrection (
    id bigint NOT NULL,
    status character varying(10) NOT NULL,
    created_at timestamp with time zone NOT NULL,
    finished_at timestamp with time zone,
    revision_id bigint NOT NULL
);

ALTER TABLE public.billing_ratecorrection ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_ratecorrection_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_ratecorrectionitem (
    id bigint NOT NULL,
    status character varying(10) NOT NULL,
    reason text NOT NULL,
    first_call_date date,
    last_call_date date,
    calls_changed integer NOT NULL,
    difference numeric(14,2),
    account_id integer NOT NULL,
    correction_id bigint NOT NULL,
    CONSTRAINT billing_ratecorrectionitem_calls_changed_check CHECK ((calls_changed >= 0))
);

ALTER TABLE public.billing_ratecorrectionitem ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_ratecorrectionitem_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_runsummary (
    run_id bigint NOT NULL,
    accounts integer NOT NULL,
    set_aside integer NOT NULL,
    unusual integer NOT NULL,
    invoice_count integer NOT NULL,
    amount numeric(14,2) NOT NULL,
    CONSTRAINT billing_runsummary_accounts_check CHECK ((accounts >= 0)),
    CONSTRAINT billing_runsummary_invoice_count_check CHECK ((invoice_count >= 0)),
    CONSTRAINT billing_runsummary_set_aside_check CHECK ((set_aside >= 0)),
    CONSTRAINT billing_runsummary_unusual_check CHECK ((unusual >= 0))
);

CREATE TABLE public.billing_settledpoint (
    id bigint NOT NULL,
    facts jsonb NOT NULL,
    through_batch integer NOT NULL,
    account_id integer NOT NULL,
    horizon jsonb,
    rest_date date,
    rest_digest character varying(32) DEFAULT ''::character varying NOT NULL
);

ALTER TABLE public.billing_settledpoint ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_settledpoint_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_taxexemption (
    id bigint NOT NULL,
    start_date date NOT NULL,
    end_date date,
    level character varying(10) NOT NULL,
    tax_name character varying(80) NOT NULL,
    certificate character varying(120) NOT NULL,
    account_id integer NOT NULL
);

ALTER TABLE public.billing_taxexemption ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_taxexemption_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_taxexemptionevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    start_date date NOT NULL,
    end_date date,
    level character varying(10) NOT NULL,
    tax_name character varying(80) NOT NULL,
    certificate character varying(120) NOT NULL,
    account_id integer NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL
);

ALTER TABLE public.billing_taxexemptionevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_taxexemptionevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_taxrate (
    id bigint NOT NULL,
    start_date date NOT NULL,
    end_date date,
    name character varying(80) NOT NULL,
    citation character varying(120) NOT NULL,
    level character varying(10) NOT NULL,
    state character varying(2) NOT NULL,
    city character varying(60) NOT NULL,
    zip_codes character varying(5)[] NOT NULL,
    customer_class character varying(12) NOT NULL,
    jurisdiction character varying(15) NOT NULL,
    percent numeric(7,4) NOT NULL,
    kinds character varying(12)[] NOT NULL,
    per_bill numeric(14,2) NOT NULL,
    is_retroactive boolean DEFAULT false NOT NULL,
    also_taxes character varying(80)[] DEFAULT '{}'::character varying(80)[] NOT NULL,
    interstate_share numeric(5,2) DEFAULT 0 NOT NULL,
    is_usf boolean DEFAULT false NOT NULL,
    most_lines integer,
    most_per_bill numeric(14,2),
    per_line numeric(14,2) DEFAULT 0 NOT NULL,
    CONSTRAINT billing_taxrate_most_lines_check CHECK ((most_lines >= 0))
);

ALTER TABLE public.billing_taxrate ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_taxrate_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_taxrateevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    start_date date NOT NULL,
    end_date date,
    name character varying(80) NOT NULL,
    citation character varying(120) NOT NULL,
    level character varying(10) NOT NULL,
    state character varying(2) NOT NULL,
    city character varying(60) NOT NULL,
    zip_codes character varying(5)[] NOT NULL,
    customer_class character varying(12) NOT NULL,
    jurisdiction character varying(15) NOT NULL,
    percent numeric(7,4) NOT NULL,
    kinds character varying(12)[] NOT NULL,
    per_bill numeric(14,2) NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    is_retroactive boolean DEFAULT false NOT NULL,
    also_taxes character varying(80)[] DEFAULT '{}'::character varying(80)[] NOT NULL,
    interstate_share numeric(5,2) DEFAULT 0 NOT NULL,
    is_usf boolean DEFAULT false NOT NULL,
    most_lines integer,
    most_per_bill numeric(14,2),
    per_line numeric(14,2) DEFAULT 0 NOT NULL,
    CONSTRAINT billing_taxrateevent_most_lines_check CHECK ((most_lines >= 0))
);

ALTER TABLE public.billing_taxrateevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_taxrateevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_undoing (
    id bigint NOT NULL,
    kind character varying(15) NOT NULL,
    summary text NOT NULL,
    reason character varying(200) NOT NULL,
    restated jsonb NOT NULL,
    created_at timestamp with time zone NOT NULL,
    account_id integer NOT NULL,
    created_by_id integer,
    run_id bigint
);

ALTER TABLE public.billing_undoing ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_undoing_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.billing_undoing_reversals (
    id bigint NOT NULL,
    undoing_id bigint NOT NULL,
    ledgerentry_id bigint NOT NULL
);

ALTER TABLE public.billing_undoing_reversals ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.billing_undoing_reversals_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.common_activity (
    id bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    action character varying(120) NOT NULL,
    account character varying(30) NOT NULL,
    subject text NOT NULL,
    "values" jsonb NOT NULL,
    user_id integer
);

ALTER TABLE public.common_activity ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.common_activity_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.common_approval (
    id bigint NOT NULL,
    title character varying(120) NOT NULL,
    action character varying(200) NOT NULL,
    account character varying(30) NOT NULL,
    subject text NOT NULL,
    subject_key text NOT NULL,
    "values" jsonb NOT NULL,
    file_name text NOT NULL,
    file_content bytea NOT NULL,
    amount numeric(14,2) NOT NULL,
    cause text NOT NULL,
    status character varying(12) NOT NULL,
    date date NOT NULL,
    decided_at timestamp with time zone,
    note character varying(200) NOT NULL,
    outcome text NOT NULL,
    decided_by_id integer,
    requested_by_id integer
);

ALTER TABLE public.common_approval ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.common_approval_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.common_company (
    id bigint NOT NULL,
    name character varying(120) NOT NULL,
    address text NOT NULL,
    phone character varying(30) NOT NULL,
    email character varying(254) NOT NULL,
    adjustment_limit numeric(14,2) NOT NULL,
    bills_automatically boolean NOT NULL,
    billing_delay_days smallint NOT NULL,
    unusual_bill_percent smallint NOT NULL,
    unusual_bill_amount numeric(14,2) NOT NULL,
    notice_amount numeric(14,2) NOT NULL,
    notice_after_days smallint NOT NULL,
    spares_days_off boolean NOT NULL,
    holds_mail boolean DEFAULT false NOT NULL,
    longest_deferral_days smallint DEFAULT 180 NOT NULL,
    overpayment_limit numeric(14,2) DEFAULT 5000 NOT NULL,
    ach_bank_name character varying(60) DEFAULT ''::character varying NOT NULL,
    ach_company_id character varying(10) DEFAULT ''::character varying NOT NULL,
    ach_prenotes boolean DEFAULT false NOT NULL,
    ach_retry_days smallint DEFAULT 3 NOT NULL,
    ach_routing character varying(9) DEFAULT ''::character varying NOT NULL,
    CONSTRAINT common_company_ach_retry_days_check CHECK ((ach_retry_days >= 0)),
    CONSTRAINT common_company_billing_delay_days_check CHECK ((billing_delay_days >= 0)),
    CONSTRAINT common_company_longest_deferral_days_check CHECK ((longest_deferral_days >= 0)),
    CONSTRAINT common_company_notice_after_days_check CHECK ((notice_after_days >= 0)),
    CONSTRAINT common_company_unusual_bill_percent_check CHECK ((unusual_bill_percent >= 0))
);

ALTER TABLE public.common_company ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.common_company_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.common_companyevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    name character varying(120) NOT NULL,
    address text NOT NULL,
    phone character varying(30) NOT NULL,
    email character varying(254) NOT NULL,
    adjustment_limit numeric(14,2) NOT NULL,
    bills_automatically boolean NOT NULL,
    billing_delay_days smallint NOT NULL,
    unusual_bill_percent smallint NOT NULL,
    unusual_bill_amount numeric(14,2) NOT NULL,
    notice_amount numeric(14,2) NOT NULL,
    notice_after_days smallint NOT NULL,
    spares_days_off boolean NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    holds_mail boolean DEFAULT false NOT NULL,
    longest_deferral_days smallint DEFAULT 180 NOT NULL,
    overpayment_limit numeric(14,2) DEFAULT 5000 NOT NULL,
    ach_bank_name character varying(60) DEFAULT ''::character varying NOT NULL,
    ach_company_id character varying(10) DEFAULT ''::character varying NOT NULL,
    ach_prenotes boolean DEFAULT false NOT NULL,
    ach_retry_days smallint DEFAULT 3 NOT NULL,
    ach_routing character varying(9) DEFAULT ''::character varying NOT NULL,
    CONSTRAINT common_companyevent_ach_retry_days_check CHECK ((ach_retry_days >= 0)),
    CONSTRAINT common_companyevent_billing_delay_days_check CHECK ((billing_delay_days >= 0)),
    CONSTRAINT common_companyevent_longest_deferral_days_check CHECK ((longest_deferral_days >= 0)),
    CONSTRAINT common_companyevent_notice_after_days_check CHECK ((notice_after_days >= 0)),
    CONSTRAINT common_companyevent_unusual_bill_percent_check CHECK ((unusual_bill_percent >= 0))
);

ALTER TABLE public.common_companyevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.common_companyevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.common_job (
    id bigint NOT NULL,
    title character varying(120) NOT NULL,
    method character varying(4) NOT NULL,
    origin text NOT NULL,
    path text NOT NULL,
    query text NOT NULL,
    form text NOT NULL,
    status character varying(10) NOT NULL,
    tries smallint NOT NULL,
    step character varying(120) NOT NULL,
    done bigint NOT NULL,
    total bigint,
    error text NOT NULL,
    answer_status smallint,
    answer_headers jsonb NOT NULL,
    remarks jsonb NOT NULL,
    created_at timestamp with time zone NOT NULL,
    finished_at timestamp with time zone,
    user_id integer NOT NULL,
    CONSTRAINT common_job_answer_status_check CHECK ((answer_status >= 0)),
    CONSTRAINT common_job_done_check CHECK ((done >= 0)),
    CONSTRAINT common_job_total_check CHECK ((total >= 0)),
    CONSTRAINT common_job_tries_check CHECK ((tries >= 0))
);

ALTER TABLE public.common_job ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.common_job_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.common_jobpart (
    id bigint NOT NULL,
    field text NOT NULL,
    file_name text NOT NULL,
    content bytea NOT NULL,
    job_id bigint NOT NULL
);

ALTER TABLE public.common_jobpart ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.common_jobpart_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.common_keptmap (
    id bigint NOT NULL,
    kind character varying(30) NOT NULL,
    signature character varying(64) NOT NULL,
    columns jsonb NOT NULL,
    file_name character varying(255) NOT NULL,
    saved_at timestamp with time zone NOT NULL,
    created_by_id integer
);

ALTER TABLE public.common_keptmap ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.common_keptmap_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.common_storedanswer (
    id bigint NOT NULL,
    key character varying(255) NOT NULL,
    fingerprint character varying(64) NOT NULL,
    status smallint NOT NULL,
    body text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    user_id integer NOT NULL,
    CONSTRAINT common_storedanswer_status_check CHECK ((status >= 0))
);

ALTER TABLE public.common_storedanswer ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.common_storedanswer_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.common_waitingupload (
    id bigint NOT NULL,
    token character varying(40) NOT NULL,
    name character varying(255) NOT NULL,
    content bytea NOT NULL,
    created_at timestamp with time zone NOT NULL,
    user_id integer NOT NULL
);

ALTER TABLE public.common_waitingupload ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.common_waitingupload_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.conversion_comparedbill (
    id bigint NOT NULL,
    number character varying(30) NOT NULL,
    theirs numeric(14,2) NOT NULL,
    ours numeric(14,2) NOT NULL,
    difference numeric(14,2) NOT NULL,
    note text NOT NULL,
    lines jsonb NOT NULL,
    account_id integer,
    comparison_id bigint NOT NULL
);

ALTER TABLE public.conversion_comparedbill ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.conversion_comparedbill_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.conversion_comparison (
    id bigint NOT NULL,
    file_name character varying(255) NOT NULL,
    created_at timestamp with time zone NOT NULL,
    run_id bigint NOT NULL
);

ALTER TABLE public.conversion_comparison ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.conversion_comparison_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.conversion_load (
    id bigint NOT NULL,
    kind character varying(12) NOT NULL,
    file_name character varying(255) NOT NULL,
    totals jsonb NOT NULL,
    account_ids integer[] NOT NULL,
    record_ids bigint[] NOT NULL,
    after_number bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    backed_out_at timestamp with time zone,
    why character varying(200) NOT NULL,
    backed_out_by_id integer,
    created_by_id integer,
    CONSTRAINT conversion_load_after_number_check CHECK ((after_number >= 0))
);

ALTER TABLE public.conversion_load ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.conversion_load_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.disputes_arrangement (
    id bigint NOT NULL,
    date date NOT NULL,
    amount numeric(14,2) NOT NULL,
    first_date date NOT NULL,
    parts smallint NOT NULL,
    account_id integer NOT NULL,
    created_by_id integer,
    CONSTRAINT disputes_arrangement_parts_check CHECK ((parts >= 0))
);

ALTER TABLE public.disputes_arrangement ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.disputes_arrangement_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.disputes_arrangementevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    date date NOT NULL,
    amount numeric(14,2) NOT NULL,
    first_date date NOT NULL,
    parts smallint NOT NULL,
    account_id integer NOT NULL,
    created_by_id integer,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    CONSTRAINT disputes_arrangementevent_parts_check CHECK ((parts >= 0))
);

ALTER TABLE public.disputes_arrangementevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.disputes_arrangementevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.disputes_complaint (
    id bigint NOT NULL,
    name character varying(120) NOT NULL,
    address text NOT NULL,
    received_date date NOT NULL,
    is_written boolean NOT NULL,
    nature text NOT NULL,
    status_due_date date,
    status_sent_date date,
    disposition text NOT NULL,
    closed_date date,
    account_id integer NOT NULL
);

ALTER TABLE public.disputes_complaint ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.disputes_complaint_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.disputes_complaintevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    name character varying(120) NOT NULL,
    address text NOT NULL,
    received_date date NOT NULL,
    is_written boolean NOT NULL,
    nature text NOT NULL,
    status_due_date date,
    status_sent_date date,
    disposition text NOT NULL,
    closed_date date,
    account_id integer NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL
);

ALTER TABLE public.disputes_complaintevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.disputes_complaintevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.disputes_dispute (
    id bigint NOT NULL,
    amount numeric(14,2) NOT NULL,
    lines jsonb NOT NULL,
    calls character varying(50)[] NOT NULL,
    reason text NOT NULL,
    opened_date date NOT NULL,
    late_reason text NOT NULL,
    status character varying(15) NOT NULL,
    finding text NOT NULL,
    resolved_date date,
    account_id integer NOT NULL,
    credit_note_id bigint,
    hold_id bigint NOT NULL,
    invoice_id bigint NOT NULL,
    letter_id bigint,
    opened_by_id integer,
    names_charge boolean DEFAULT true NOT NULL
);

ALTER TABLE public.disputes_dispute ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.disputes_dispute_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.disputes_disputeevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    amount numeric(14,2) NOT NULL,
    lines jsonb NOT NULL,
    calls character varying(50)[] NOT NULL,
    reason text NOT NULL,
    opened_date date NOT NULL,
    late_reason text NOT NULL,
    status character varying(15) NOT NULL,
    finding text NOT NULL,
    resolved_date date,
    account_id integer NOT NULL,
    credit_note_id bigint,
    hold_id bigint NOT NULL,
    invoice_id bigint NOT NULL,
    letter_id bigint,
    opened_by_id integer,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    names_charge boolean DEFAULT true NOT NULL
);

ALTER TABLE public.disputes_disputeevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.disputes_disputeevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.disputes_disputenote (
    id bigint NOT NULL,
    text text NOT NULL,
    file_name character varying(255) NOT NULL,
    content bytea NOT NULL,
    created_at timestamp with time zone NOT NULL,
    created_by_id integer,
    dispute_id bigint NOT NULL
);

ALTER TABLE public.disputes_disputenote ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.disputes_disputenote_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.disputes_notice (
    id bigint NOT NULL,
    ground character varying(50) NOT NULL,
    citation character varying(200) NOT NULL,
    detail text NOT NULL,
    date date NOT NULL,
    amount numeric(14,2) NOT NULL,
    final_date date NOT NULL,
    earliest_date date NOT NULL,
    status character varying(10) NOT NULL,
    method character varying(5) NOT NULL,
    account_id integer NOT NULL,
    letter_id bigint
);

ALTER TABLE public.disputes_notice ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.disputes_notice_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.disputes_noticebatch (
    id bigint NOT NULL,
    date date NOT NULL,
    printed integer NOT NULL,
    emailed integer NOT NULL,
    remarks text NOT NULL,
    content bytea NOT NULL,
    created_by_id integer,
    CONSTRAINT disputes_noticebatch_emailed_check CHECK ((emailed >= 0)),
    CONSTRAINT disputes_noticebatch_printed_check CHECK ((printed >= 0))
);

ALTER TABLE public.disputes_noticebatch ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.disputes_noticebatch_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.disputes_noticebatch_notices (
    id bigint NOT NULL,
    noticebatch_id bigint NOT NULL,
    notice_id bigint NOT NULL
);

ALTER TABLE public.disputes_noticebatch_notices ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.disputes_noticebatch_notices_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.disputes_noticeevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    ground character varying(50) NOT NULL,
    citation character varying(200) NOT NULL,
    detail text NOT NULL,
    date date NOT NULL,
    amount numeric(14,2) NOT NULL,
    final_date date NOT NULL,
    earliest_date date NOT NULL,
    status character varying(10) NOT NULL,
    method character varying(5) NOT NULL,
    account_id integer NOT NULL,
    letter_id bigint,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL
);

ALTER TABLE public.disputes_noticeevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.disputes_noticeevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.disputes_queuedtask (
    id bigint NOT NULL,
    due_date date NOT NULL,
    title text NOT NULL,
    url text NOT NULL,
    follows_account boolean NOT NULL,
    account_id integer
);

ALTER TABLE public.disputes_queuedtask ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.disputes_queuedtask_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.disputes_queuestate (
    id bigint NOT NULL,
    day date NOT NULL,
    digest character varying(32) NOT NULL
);

ALTER TABLE public.disputes_queuestate ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.disputes_queuestate_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.disputes_serviceaction (
    id bigint NOT NULL,
    kind character varying(10) NOT NULL,
    date date NOT NULL,
    ground character varying(50) NOT NULL,
    evidence text NOT NULL,
    commission_order character varying(120) NOT NULL,
    verdict jsonb NOT NULL,
    account_id integer NOT NULL,
    created_by_id integer,
    undoing_id bigint,
    CONSTRAINT cut_was_allowed CHECK ((((kind)::text = 'restore'::text) OR (verdict @> '{"allowed": true}'::jsonb)))
);

ALTER TABLE public.disputes_serviceaction ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.disputes_serviceaction_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.django_admin_log (
    id integer NOT NULL,
    action_time timestamp with time zone NOT NULL,
    object_id text,
    object_repr character varying(200) NOT NULL,
    action_flag smallint NOT NULL,
    change_message text NOT NULL,
    content_type_id integer,
    user_id integer NOT NULL,
    CONSTRAINT django_admin_log_action_flag_check CHECK ((action_flag >= 0))
);

ALTER TABLE public.django_admin_log ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.django_admin_log_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.django_content_type (
    id integer NOT NULL,
    app_label character varying(100) NOT NULL,
    model character varying(100) NOT NULL
);

ALTER TABLE public.django_content_type ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.django_content_type_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.django_migrations (
    id bigint NOT NULL,
    app character varying(255) NOT NULL,
    name character varying(255) NOT NULL,
    applied timestamp with time zone NOT NULL
);

ALTER TABLE public.django_migrations ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.django_migrations_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.django_session (
    session_key character varying(40) NOT NULL,
    session_data text NOT NULL,
    expire_date timestamp with time zone NOT NULL
);

CREATE TABLE public.knox_authtoken (
    digest character varying(128) NOT NULL,
    created timestamp with time zone NOT NULL,
    user_id integer NOT NULL,
    expiry timestamp with time zone,
    token_key character varying(25) NOT NULL
);

CREATE TABLE public.mfa_authenticator (
    id bigint NOT NULL,
    type character varying(20) NOT NULL,
    data jsonb NOT NULL,
    user_id integer NOT NULL,
    created_at timestamp with time zone NOT NULL,
    last_used_at timestamp with time zone
);

ALTER TABLE public.mfa_authenticator ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.mfa_authenticator_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.pghistory_context (
    id uuid NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    metadata jsonb NOT NULL
);

CREATE TABLE public.portal_code (
    id bigint NOT NULL,
    seed uuid NOT NULL,
    digest character varying(64) NOT NULL,
    method character varying(5) NOT NULL,
    address text NOT NULL,
    is_requested boolean NOT NULL,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    used_at timestamp with time zone,
    is_withdrawn boolean NOT NULL,
    account_id integer NOT NULL,
    created_by_id integer
);

ALTER TABLE public.portal_code ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.portal_code_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.portal_coderequest (
    id bigint NOT NULL,
    account_number character varying(30) NOT NULL,
    by_post boolean NOT NULL
);

ALTER TABLE public.portal_coderequest ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.portal_coderequest_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.portal_event (
    id bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    title text NOT NULL,
    submission character varying(40) NOT NULL,
    account_id integer NOT NULL,
    login_id bigint
);

ALTER TABLE public.portal_event ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.portal_event_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.portal_letterbatch (
    id bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    created_by_id integer
);

ALTER TABLE public.portal_letterbatch ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.portal_letterbatch_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.portal_login (
    id bigint NOT NULL,
    email character varying(254) NOT NULL,
    hashed character varying(200) NOT NULL,
    created_at timestamp with time zone NOT NULL,
    signed_in_at timestamp with time zone,
    ended_at timestamp with time zone,
    why_ended character varying(200) NOT NULL,
    account_id integer NOT NULL,
    ended_by_id integer
);

ALTER TABLE public.portal_login ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.portal_login_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.portal_loginevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    email character varying(254) NOT NULL,
    created_at timestamp with time zone NOT NULL,
    ended_at timestamp with time zone,
    why_ended character varying(200) NOT NULL,
    account_id integer NOT NULL,
    ended_by_id integer,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL
);

ALTER TABLE public.portal_loginevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.portal_loginevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.portal_mailing (
    id bigint NOT NULL,
    method character varying(5) NOT NULL,
    email character varying(254) NOT NULL,
    postal text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    sent_at timestamp with time zone,
    error text NOT NULL,
    account_id integer NOT NULL,
    batch_id bigint,
    code_id bigint,
    change_id bigint
);

ALTER TABLE public.portal_mailing ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.portal_mailing_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.portal_portal (
    id bigint NOT NULL,
    is_on boolean NOT NULL,
    address character varying(200) NOT NULL
);

ALTER TABLE public.portal_portal ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.portal_portal_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.portal_portalevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    is_on boolean NOT NULL,
    address character varying(200) NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL
);

ALTER TABLE public.portal_portalevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.portal_portalevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.portal_securitychange (
    id bigint NOT NULL,
    date date NOT NULL,
    what character varying(120) NOT NULL,
    email character varying(254) NOT NULL,
    postal text NOT NULL,
    account_id integer NOT NULL
);

ALTER TABLE public.portal_securitychange ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.portal_securitychange_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.portal_session (
    digest character varying(64) NOT NULL,
    opened bigint[] NOT NULL,
    created_at timestamp with time zone NOT NULL,
    seen_at timestamp with time zone NOT NULL,
    message text NOT NULL,
    login_id bigint NOT NULL
);

CREATE TABLE public.rating_archive (
    id bigint NOT NULL,
    month date NOT NULL,
    sha256 character varying(64) NOT NULL,
    calls bigint NOT NULL,
    created_at timestamp with time zone NOT NULL
);

ALTER TABLE public.rating_archive ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.rating_archive_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.rating_archivedcalls (
    id bigint NOT NULL,
    account_id integer NOT NULL,
    batch_id integer NOT NULL,
    call_import_id integer NOT NULL,
    status text NOT NULL,
    calls integer NOT NULL,
    cents bigint NOT NULL,
    archive_id bigint NOT NULL
);

ALTER TABLE public.rating_archivedcalls ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.rating_archivedcalls_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.rating_batch (
    id integer NOT NULL,
    kind character varying(10) NOT NULL,
    created_at timestamp with time zone NOT NULL,
    last_answered bigint,
    first_day date
);

ALTER TABLE public.rating_batch ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.rating_batch_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.rating_call (
    answered_at timestamp with time zone NOT NULL,
    cents bigint,
    account_id integer NOT NULL,
    seconds integer NOT NULL,
    billed_seconds integer,
    basis_id integer,
    batch_id integer NOT NULL,
    line integer NOT NULL,
    call_id text NOT NULL COLLATE pg_catalog."C",
    from_number text NOT NULL COLLATE pg_catalog."C",
    to_number text NOT NULL COLLATE pg_catalog."C",
    status text NOT NULL,
    call_type text,
    account_code text,
    reason text,
    given text,
    call_import_id integer NOT NULL,
    channels text,
    is_named boolean,
    leg text,
    moved_in integer
);

CREATE TABLE public.rating_callcorrection (
    id bigint NOT NULL,
    account_id integer NOT NULL,
    answered_at timestamp with time zone NOT NULL,
    line integer NOT NULL,
    batch_id integer NOT NULL,
    basis_id integer NOT NULL,
    billed_seconds integer NOT NULL,
    cents bigint NOT NULL,
    previous_cents bigint NOT NULL,
    call_import_id integer NOT NULL,
    calls integer DEFAULT 0 NOT NULL
);

ALTER TABLE public.rating_callcorrection ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.rating_callcorrection_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.rating_callimport (
    id integer NOT NULL,
    name character varying(255) NOT NULL,
    format character varying(30) NOT NULL,
    time_zone character varying(60) NOT NULL,
    sha256 character varying(64) NOT NULL,
    status character varying(10) NOT NULL,
    error text NOT NULL,
    warning text NOT NULL,
    attempts smallint NOT NULL,
    stored_until bigint,
    rows integer NOT NULL,
    rated integer NOT NULL,
    not_billable integer NOT NULL,
    held integer NOT NULL,
    duplicates integer NOT NULL,
    rejected integer NOT NULL,
    amount numeric(14,2) NOT NULL,
    created_at timestamp with time zone NOT NULL,
    created_by_id integer,
    after_line integer NOT NULL,
    finished_at timestamp with time zone,
    header text NOT NULL,
    last_line integer NOT NULL,
    path text NOT NULL,
    source_id bigint,
    columns jsonb,
    reading jsonb,
    date_order character varying(12) DEFAULT ''::character varying NOT NULL,
    encoding character varying(30) DEFAULT ''::character varying NOT NULL,
    CONSTRAINT rating_callimport_after_line_check CHECK ((after_line >= 0)),
    CONSTRAINT rating_callimport_attempts_check CHECK ((attempts >= 0)),
    CONSTRAINT rating_callimport_duplicates_check CHECK ((duplicates >= 0)),
    CONSTRAINT rating_callimport_held_check CHECK ((held >= 0)),
    CONSTRAINT rating_callimport_last_line_check CHECK ((last_line >= 0)),
    CONSTRAINT rating_callimport_not_billable_check CHECK ((not_billable >= 0)),
    CONSTRAINT rating_callimport_rated_check CHECK ((rated >= 0)),
    CONSTRAINT rating_callimport_rejected_check CHECK ((rejected >= 0)),
    CONSTRAINT rating_callimport_rows_check CHECK ((rows >= 0))
);

ALTER TABLE public.rating_callimport ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.rating_callimport_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.rating_droppedfile (
    id bigint NOT NULL,
    name text NOT NULL,
    size bigint NOT NULL,
    modified_ns bigint NOT NULL,
    unchanged_since timestamp with time zone NOT NULL,
    is_taken boolean NOT NULL,
    error text NOT NULL,
    taken_size bigint NOT NULL,
    call_import_id integer,
    source_id bigint NOT NULL,
    waiting_since timestamp with time zone
);

ALTER TABLE public.rating_droppedfile ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.rating_droppedfile_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.rating_pricebasis (
    id integer NOT NULL,
    zone character varying(60) NOT NULL,
    term_months smallint NOT NULL,
    commitment_cents bigint,
    bundled boolean NOT NULL,
    negotiated_units bigint,
    call_type character varying(12) NOT NULL,
    jurisdiction character varying(15) NOT NULL,
    miles integer,
    payphone boolean NOT NULL,
    requests integer,
    services text,
    access text,
    citation character varying(200) NOT NULL,
    plan_id bigint NOT NULL,
    revision_id bigint NOT NULL,
    listed text,
    CONSTRAINT rating_pricebasis_miles_check CHECK ((miles >= 0)),
    CONSTRAINT rating_pricebasis_requests_check CHECK ((requests >= 0)),
    CONSTRAINT rating_pricebasis_term_months_check CHECK ((term_months >= 0))
);

ALTER TABLE public.rating_pricebasis ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.rating_pricebasis_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.rating_rejectedrow (
    id bigint NOT NULL,
    line integer NOT NULL,
    problem text NOT NULL,
    raw text NOT NULL,
    call_import_id integer NOT NULL,
    CONSTRAINT rating_rejectedrow_line_check CHECK ((line >= 0))
);

ALTER TABLE public.rating_rejectedrow ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.rating_rejectedrow_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.rating_source (
    id bigint NOT NULL,
    code character varying(50) NOT NULL,
    name character varying(80) NOT NULL,
    time_zone character varying(60) NOT NULL,
    dial_out_prefixes character varying(30)[] NOT NULL,
    home_area_code character varying(3) NOT NULL,
    local_prefixes character varying(30)[] NOT NULL,
    free_numbers character varying(30)[] NOT NULL,
    free_callers character varying(30)[] NOT NULL,
    quiet_after_hours smallint,
    column_map jsonb,
    created_at timestamp with time zone NOT NULL,
    account_id integer,
    omits_plus boolean DEFAULT false NOT NULL,
    date_order character varying(12) DEFAULT ''::character varying NOT NULL,
    encoding character varying(30) DEFAULT ''::character varying NOT NULL,
    CONSTRAINT rating_source_quiet_after_hours_check CHECK ((quiet_after_hours >= 0))
);

ALTER TABLE public.rating_source ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.rating_source_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.rating_sourceevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    code character varying(50) NOT NULL,
    name character varying(80) NOT NULL,
    time_zone character varying(60) NOT NULL,
    dial_out_prefixes character varying(30)[] NOT NULL,
    home_area_code character varying(3) NOT NULL,
    local_prefixes character varying(30)[] NOT NULL,
    free_numbers character varying(30)[] NOT NULL,
    free_callers character varying(30)[] NOT NULL,
    quiet_after_hours smallint,
    column_map jsonb,
    created_at timestamp with time zone NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    account_id integer,
    omits_plus boolean DEFAULT false NOT NULL,
    date_order character varying(12) DEFAULT ''::character varying NOT NULL,
    encoding character varying(30) DEFAULT ''::character varying NOT NULL,
    CONSTRAINT rating_sourceevent_quiet_after_hours_check CHECK ((quiet_after_hours >= 0))
);

ALTER TABLE public.rating_sourceevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.rating_sourceevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.rating_trunktotal (
    id bigint NOT NULL,
    day date NOT NULL,
    trunk_group text NOT NULL,
    jurisdiction text NOT NULL,
    batch_id integer NOT NULL,
    calls integer NOT NULL,
    seconds bigint NOT NULL,
    account_id integer NOT NULL
);

ALTER TABLE public.rating_trunktotal ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.rating_trunktotal_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.rating_uploadpart (
    id bigint NOT NULL,
    content bytea NOT NULL,
    call_import_id integer NOT NULL
);

ALTER TABLE public.rating_uploadpart ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.rating_uploadpart_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.rating_usagetotal (
    account_id integer NOT NULL,
    day date NOT NULL,
    batch_id integer NOT NULL,
    basis_id integer NOT NULL,
    seconds bigint NOT NULL,
    billed_seconds bigint NOT NULL,
    cents bigint NOT NULL,
    surcharge_cents bigint NOT NULL,
    calls integer NOT NULL
);

CREATE TABLE public.reports_daytotal (
    id bigint NOT NULL,
    date date NOT NULL,
    labels text[] NOT NULL,
    amounts numeric(28,8)[] NOT NULL,
    tally_id bigint NOT NULL
);

ALTER TABLE public.reports_daytotal ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.reports_daytotal_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.reports_frozenreport (
    id bigint NOT NULL,
    key character varying(30) NOT NULL,
    columns jsonb NOT NULL,
    totals jsonb NOT NULL,
    used jsonb NOT NULL,
    closing_id bigint NOT NULL
);

ALTER TABLE public.reports_frozenreport ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.reports_frozenreport_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.reports_frozenrow (
    id bigint NOT NULL,
    key text NOT NULL,
    cells jsonb NOT NULL,
    records jsonb NOT NULL,
    report_id bigint NOT NULL
);

ALTER TABLE public.reports_frozenrow ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.reports_frozenrow_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.reports_ledgercode (
    id bigint NOT NULL,
    ledger_account character varying(4) NOT NULL,
    tax_name character varying(80) NOT NULL,
    place character varying(80) NOT NULL,
    code character varying(40) NOT NULL,
    name character varying(160) NOT NULL
);

ALTER TABLE public.reports_ledgercode ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.reports_ledgercode_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.reports_ledgercodeevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    ledger_account character varying(4) NOT NULL,
    tax_name character varying(80) NOT NULL,
    place character varying(80) NOT NULL,
    code character varying(40) NOT NULL,
    name character varying(160) NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL
);

ALTER TABLE public.reports_ledgercodeevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.reports_ledgercodeevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.reports_preparedreport (
    id bigint NOT NULL,
    key character varying(30) NOT NULL,
    day date NOT NULL,
    columns jsonb NOT NULL,
    totals jsonb NOT NULL,
    used jsonb NOT NULL,
    begun_at timestamp with time zone NOT NULL,
    finished_at timestamp with time zone NOT NULL
);

ALTER TABLE public.reports_preparedreport ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.reports_preparedreport_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.reports_preparedrow (
    id bigint NOT NULL,
    key text NOT NULL,
    cells jsonb NOT NULL,
    report_id bigint NOT NULL
);

ALTER TABLE public.reports_preparedrow ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.reports_preparedrow_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.reports_tally (
    id bigint NOT NULL,
    definition character varying(64) NOT NULL,
    through_entry bigint NOT NULL
);

ALTER TABLE public.reports_tally ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.reports_tally_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.socialaccount_socialaccount (
    id integer NOT NULL,
    provider character varying(200) NOT NULL,
    uid character varying(191) NOT NULL,
    last_login timestamp with time zone NOT NULL,
    date_joined timestamp with time zone NOT NULL,
    extra_data jsonb NOT NULL,
    user_id integer NOT NULL
);

ALTER TABLE public.socialaccount_socialaccount ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.socialaccount_socialaccount_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.socialaccount_socialapp (
    id integer NOT NULL,
    provider character varying(30) NOT NULL,
    name character varying(40) NOT NULL,
    client_id character varying(191) NOT NULL,
    secret character varying(191) NOT NULL,
    key character varying(191) NOT NULL,
    provider_id character varying(200) NOT NULL,
    settings jsonb NOT NULL
);

ALTER TABLE public.socialaccount_socialapp ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.socialaccount_socialapp_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.socialaccount_socialtoken (
    id integer NOT NULL,
    token text NOT NULL,
    token_secret text NOT NULL,
    expires_at timestamp with time zone,
    account_id integer NOT NULL,
    app_id integer
);

ALTER TABLE public.socialaccount_socialtoken ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.socialaccount_socialtoken_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_accessrate (
    id bigint NOT NULL,
    section character varying(30) NOT NULL,
    name character varying(80) NOT NULL,
    unit character varying(12) NOT NULL,
    direction character varying(12) NOT NULL,
    routes character varying(8)[] NOT NULL,
    tandem_owner character varying(12) NOT NULL,
    toll_free boolean,
    vertical_features boolean,
    area character varying(50) NOT NULL,
    first_date date,
    last_date date,
    traffic character varying(10) NOT NULL,
    rate numeric(10,7),
    review_note character varying(200) NOT NULL,
    revision_id bigint NOT NULL
);

ALTER TABLE public.tariffs_accessrate ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_accessrate_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_accessrateevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    section character varying(30) NOT NULL,
    name character varying(80) NOT NULL,
    unit character varying(12) NOT NULL,
    direction character varying(12) NOT NULL,
    routes character varying(8)[] NOT NULL,
    tandem_owner character varying(12) NOT NULL,
    toll_free boolean,
    vertical_features boolean,
    area character varying(50) NOT NULL,
    first_date date,
    last_date date,
    traffic character varying(10) NOT NULL,
    rate numeric(10,7),
    review_note character varying(200) NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    revision_id bigint NOT NULL
);

ALTER TABLE public.tariffs_accessrateevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_accessrateevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_areacode (
    code character varying(3) NOT NULL,
    state character varying(2) NOT NULL
);

CREATE TABLE public.tariffs_areacodeevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    code character varying(3) NOT NULL,
    state character varying(2) NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id character varying(3) NOT NULL
);

ALTER TABLE public.tariffs_areacodeevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_areacodeevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_callcharge (
    id bigint NOT NULL,
    section character varying(30) NOT NULL,
    code character varying(50) NOT NULL,
    name character varying(80) NOT NULL,
    call_types character varying(12)[] NOT NULL,
    trigger character varying(10) NOT NULL,
    amount numeric(10,7) NOT NULL,
    most_requests smallint,
    replaces_minutes boolean NOT NULL,
    plan_id bigint,
    revision_id bigint NOT NULL,
    CONSTRAINT tariffs_callcharge_most_requests_check CHECK ((most_requests >= 0))
);

ALTER TABLE public.tariffs_callcharge ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_callcharge_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_callchargeevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    section character varying(30) NOT NULL,
    code character varying(50) NOT NULL,
    name character varying(80) NOT NULL,
    call_types character varying(12)[] NOT NULL,
    trigger character varying(10) NOT NULL,
    amount numeric(10,7) NOT NULL,
    most_requests smallint,
    replaces_minutes boolean NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    plan_id bigint,
    revision_id bigint NOT NULL,
    CONSTRAINT tariffs_callchargeevent_most_requests_check CHECK ((most_requests >= 0))
);

ALTER TABLE public.tariffs_callchargeevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_callchargeevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_federalrate (
    id bigint NOT NULL,
    name character varying(80) NOT NULL,
    unit character varying(12) NOT NULL,
    direction character varying(12) NOT NULL,
    routes character varying(8)[] NOT NULL,
    tandem_owner character varying(12) NOT NULL,
    toll_free boolean,
    vertical_features boolean,
    area character varying(50) NOT NULL,
    first_date date,
    last_date date,
    rate numeric(10,7) NOT NULL,
    citation character varying(120) NOT NULL,
    tariff_id bigint NOT NULL
);

ALTER TABLE public.tariffs_federalrate ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_federalrate_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_federalrateevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    name character varying(80) NOT NULL,
    unit character varying(12) NOT NULL,
    direction character varying(12) NOT NULL,
    routes character varying(8)[] NOT NULL,
    tandem_owner character varying(12) NOT NULL,
    toll_free boolean,
    vertical_features boolean,
    area character varying(50) NOT NULL,
    first_date date,
    last_date date,
    rate numeric(10,7) NOT NULL,
    citation character varying(120) NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    tariff_id bigint NOT NULL
);

ALTER TABLE public.tariffs_federalrateevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_federalrateevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_fee (
    id bigint NOT NULL,
    section character varying(30) NOT NULL,
    code character varying(50) NOT NULL,
    name character varying(100) NOT NULL,
    amount numeric(16,7),
    additional_amount numeric(16,7),
    block_size smallint NOT NULL,
    timing character varying(10) NOT NULL,
    basis character varying(20) NOT NULL,
    in_term boolean,
    customer_class character varying(12) NOT NULL,
    installation_code character varying(50) NOT NULL,
    mileage_code character varying(50) NOT NULL,
    apportioned boolean NOT NULL,
    waivable boolean NOT NULL,
    regulated boolean NOT NULL,
    grandfathered boolean NOT NULL,
    review_note character varying(200) NOT NULL,
    plan_id bigint,
    revision_id bigint NOT NULL,
    CONSTRAINT tariffs_fee_block_size_check CHECK ((block_size >= 0))
);

ALTER TABLE public.tariffs_fee ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_fee_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_feeevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    section character varying(30) NOT NULL,
    code character varying(50) NOT NULL,
    name character varying(100) NOT NULL,
    amount numeric(16,7),
    additional_amount numeric(16,7),
    block_size smallint NOT NULL,
    timing character varying(10) NOT NULL,
    basis character varying(20) NOT NULL,
    in_term boolean,
    customer_class character varying(12) NOT NULL,
    installation_code character varying(50) NOT NULL,
    mileage_code character varying(50) NOT NULL,
    apportioned boolean NOT NULL,
    waivable boolean NOT NULL,
    regulated boolean NOT NULL,
    grandfathered boolean NOT NULL,
    review_note character varying(200) NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    plan_id bigint,
    revision_id bigint NOT NULL,
    CONSTRAINT tariffs_feeevent_block_size_check CHECK ((block_size >= 0))
);

ALTER TABLE public.tariffs_feeevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_feeevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_ground (
    id bigint NOT NULL,
    section character varying(30) NOT NULL,
    code character varying(50) NOT NULL,
    name character varying(120) NOT NULL,
    notice_days smallint,
    residential_notice_days smallint,
    in_working_days boolean NOT NULL,
    never_sufficient boolean NOT NULL,
    revision_id bigint NOT NULL,
    CONSTRAINT tariffs_ground_notice_days_check CHECK ((notice_days >= 0)),
    CONSTRAINT tariffs_ground_residential_notice_days_check CHECK ((residential_notice_days >= 0))
);

ALTER TABLE public.tariffs_ground ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_ground_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_groundevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    section character varying(30) NOT NULL,
    code character varying(50) NOT NULL,
    name character varying(120) NOT NULL,
    notice_days smallint,
    residential_notice_days smallint,
    in_working_days boolean NOT NULL,
    never_sufficient boolean NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    revision_id bigint NOT NULL,
    CONSTRAINT tariffs_groundevent_notice_days_check CHECK ((notice_days >= 0)),
    CONSTRAINT tariffs_groundevent_residential_notice_days_check CHECK ((residential_notice_days >= 0))
);

ALTER TABLE public.tariffs_groundevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_groundevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_holiday (
    id bigint NOT NULL,
    section character varying(30) NOT NULL,
    date date NOT NULL,
    name character varying(80) NOT NULL,
    revision_id bigint NOT NULL
);

ALTER TABLE public.tariffs_holiday ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_holiday_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_holidayevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    section character varying(30) NOT NULL,
    date date NOT NULL,
    name character varying(80) NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    revision_id bigint NOT NULL
);

ALTER TABLE public.tariffs_holidayevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_holidayevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_office (
    id bigint NOT NULL,
    code character varying(30) NOT NULL,
    v smallint NOT NULL,
    h smallint NOT NULL,
    area character varying(50) NOT NULL,
    CONSTRAINT tariffs_office_h_check CHECK ((h >= 0)),
    CONSTRAINT tariffs_office_v_check CHECK ((v >= 0))
);

ALTER TABLE public.tariffs_office ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_office_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_officeevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    code character varying(30) NOT NULL,
    v smallint NOT NULL,
    h smallint NOT NULL,
    area character varying(50) NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    CONSTRAINT tariffs_officeevent_h_check CHECK ((h >= 0)),
    CONSTRAINT tariffs_officeevent_v_check CHECK ((v >= 0))
);

ALTER TABLE public.tariffs_officeevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_officeevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_periodwindow (
    id bigint NOT NULL,
    section character varying(30) NOT NULL,
    schedule character varying(50) NOT NULL,
    period character varying(50) NOT NULL,
    weekdays character varying(3)[] NOT NULL,
    start_time time without time zone NOT NULL,
    end_time time without time zone NOT NULL,
    holiday_period character varying(50) NOT NULL,
    revision_id bigint NOT NULL
);

ALTER TABLE public.tariffs_periodwindow ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_periodwindow_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_periodwindowevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    section character varying(30) NOT NULL,
    schedule character varying(50) NOT NULL,
    period character varying(50) NOT NULL,
    weekdays character varying(3)[] NOT NULL,
    start_time time without time zone NOT NULL,
    end_time time without time zone NOT NULL,
    holiday_period character varying(50) NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    revision_id bigint NOT NULL
);

ALTER TABLE public.tariffs_periodwindowevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_periodwindowevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_plan (
    id bigint NOT NULL,
    code character varying(50) NOT NULL,
    name character varying(80) NOT NULL,
    section character varying(30) NOT NULL,
    tariff_id bigint NOT NULL,
    first_revision_id bigint
);

ALTER TABLE public.tariffs_plan ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_plan_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_planevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    code character varying(50) NOT NULL,
    name character varying(80) NOT NULL,
    section character varying(30) NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    tariff_id bigint NOT NULL,
    first_revision_id bigint
);

ALTER TABLE public.tariffs_planevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_planevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_prefixrate (
    id bigint NOT NULL,
    prefix character varying(15) NOT NULL,
    destination character varying(80) NOT NULL,
    rate numeric(10,7),
    initial_seconds smallint NOT NULL,
    increment_seconds smallint NOT NULL,
    price_list_id bigint NOT NULL,
    connection_fee numeric(10,7) DEFAULT 0 NOT NULL,
    end_date date,
    start_date date,
    CONSTRAINT tariffs_prefixrate_increment_seconds_check CHECK ((increment_seconds >= 0)),
    CONSTRAINT tariffs_prefixrate_initial_seconds_check CHECK ((initial_seconds >= 0))
);

ALTER TABLE public.tariffs_prefixrate ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_prefixrate_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_pricelist (
    id bigint NOT NULL,
    name character varying(80) NOT NULL,
    citation character varying(160) NOT NULL,
    effective_date date NOT NULL,
    prefixes integer NOT NULL,
    created_at timestamp with time zone NOT NULL,
    created_by_id integer,
    tariff_id bigint,
    reading jsonb,
    CONSTRAINT tariffs_pricelist_prefixes_check CHECK ((prefixes >= 0))
);

ALTER TABLE public.tariffs_pricelist ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_pricelist_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_promotion (
    id bigint NOT NULL,
    name character varying(80) NOT NULL,
    section character varying(30) NOT NULL,
    fee_codes character varying(50)[] NOT NULL,
    percent numeric(5,2) NOT NULL,
    first_date date NOT NULL,
    last_date date NOT NULL,
    approval character varying(120) NOT NULL,
    tariff_id bigint NOT NULL
);

ALTER TABLE public.tariffs_promotion ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_promotion_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_promotionevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    name character varying(80) NOT NULL,
    section character varying(30) NOT NULL,
    fee_codes character varying(50)[] NOT NULL,
    percent numeric(5,2) NOT NULL,
    first_date date NOT NULL,
    last_date date NOT NULL,
    approval character varying(120) NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    tariff_id bigint NOT NULL
);

ALTER TABLE public.tariffs_promotionevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_promotionevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_rate (
    id bigint NOT NULL,
    term_months smallint,
    commitment numeric(14,2),
    bundled boolean,
    period character varying(50) NOT NULL,
    min_miles smallint,
    max_miles smallint,
    tier_from numeric(14,2) NOT NULL,
    initial_rate numeric(10,7) NOT NULL,
    additional_rate numeric(10,7),
    section character varying(30) NOT NULL,
    table_id bigint NOT NULL,
    CONSTRAINT tariffs_rate_max_miles_check CHECK ((max_miles >= 0)),
    CONSTRAINT tariffs_rate_min_miles_check CHECK ((min_miles >= 0)),
    CONSTRAINT tariffs_rate_term_months_check CHECK ((term_months >= 0))
);

ALTER TABLE public.tariffs_rate ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_rate_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_ratecenter (
    npa_nxx character varying(6) NOT NULL,
    name character varying(60) NOT NULL,
    v smallint NOT NULL,
    h smallint NOT NULL,
    CONSTRAINT tariffs_ratecenter_h_check CHECK ((h >= 0)),
    CONSTRAINT tariffs_ratecenter_v_check CHECK ((v >= 0))
);

CREATE TABLE public.tariffs_ratecenterevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    npa_nxx character varying(6) NOT NULL,
    name character varying(60) NOT NULL,
    v smallint NOT NULL,
    h smallint NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id character varying(6) NOT NULL,
    CONSTRAINT tariffs_ratecenterevent_h_check CHECK ((h >= 0)),
    CONSTRAINT tariffs_ratecenterevent_v_check CHECK ((v >= 0))
);

ALTER TABLE public.tariffs_ratecenterevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_ratecenterevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_rateevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    term_months smallint,
    commitment numeric(14,2),
    bundled boolean,
    period character varying(50) NOT NULL,
    min_miles smallint,
    max_miles smallint,
    tier_from numeric(14,2) NOT NULL,
    initial_rate numeric(10,7) NOT NULL,
    additional_rate numeric(10,7),
    section character varying(30) NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    table_id bigint NOT NULL,
    CONSTRAINT tariffs_rateevent_max_miles_check CHECK ((max_miles >= 0)),
    CONSTRAINT tariffs_rateevent_min_miles_check CHECK ((min_miles >= 0)),
    CONSTRAINT tariffs_rateevent_term_months_check CHECK ((term_months >= 0))
);

ALTER TABLE public.tariffs_rateevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_rateevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_ratetable (
    id bigint NOT NULL,
    section character varying(30) NOT NULL,
    call_types character varying(12)[] NOT NULL,
    jurisdiction character varying(15) NOT NULL,
    initial_seconds smallint NOT NULL,
    increment_seconds smallint NOT NULL,
    minimum_seconds smallint NOT NULL,
    basis character varying(10) NOT NULL,
    schedule character varying(50) NOT NULL,
    ceiling numeric(10,7),
    plan_id bigint,
    revision_id bigint NOT NULL,
    CONSTRAINT tariffs_ratetable_increment_seconds_check CHECK ((increment_seconds >= 0)),
    CONSTRAINT tariffs_ratetable_initial_seconds_check CHECK ((initial_seconds >= 0)),
    CONSTRAINT tariffs_ratetable_minimum_seconds_check CHECK ((minimum_seconds >= 0))
);

ALTER TABLE public.tariffs_ratetable ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_ratetable_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_ratetableevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    section character varying(30) NOT NULL,
    call_types character varying(12)[] NOT NULL,
    jurisdiction character varying(15) NOT NULL,
    initial_seconds smallint NOT NULL,
    increment_seconds smallint NOT NULL,
    minimum_seconds smallint NOT NULL,
    basis character varying(10) NOT NULL,
    schedule character varying(50) NOT NULL,
    ceiling numeric(10,7),
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    plan_id bigint,
    revision_id bigint NOT NULL,
    CONSTRAINT tariffs_ratetableevent_increment_seconds_check CHECK ((increment_seconds >= 0)),
    CONSTRAINT tariffs_ratetableevent_initial_seconds_check CHECK ((initial_seconds >= 0)),
    CONSTRAINT tariffs_ratetableevent_minimum_seconds_check CHECK ((minimum_seconds >= 0))
);

ALTER TABLE public.tariffs_ratetableevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_ratetableevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_revision (
    id bigint NOT NULL,
    number integer NOT NULL,
    effective_date date NOT NULL,
    note character varying(200) NOT NULL,
    is_correction boolean NOT NULL,
    published_at timestamp with time zone,
    drafted_by_id integer,
    published_by_id integer,
    tariff_id bigint NOT NULL,
    CONSTRAINT tariffs_revision_number_check CHECK ((number >= 0))
);

ALTER TABLE public.tariffs_revision ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_revision_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_revisionevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    number integer NOT NULL,
    effective_date date NOT NULL,
    note character varying(200) NOT NULL,
    is_correction boolean NOT NULL,
    published_at timestamp with time zone,
    drafted_by_id integer,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    published_by_id integer,
    tariff_id bigint NOT NULL,
    CONSTRAINT tariffs_revisionevent_number_check CHECK ((number >= 0))
);

ALTER TABLE public.tariffs_revisionevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_revisionevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_rule (
    id bigint NOT NULL,
    section character varying(30) NOT NULL,
    key character varying(50) NOT NULL,
    text character varying(200) NOT NULL,
    reading text NOT NULL,
    plan_id bigint,
    revision_id bigint NOT NULL
);

ALTER TABLE public.tariffs_rule ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_rule_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_ruleevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    section character varying(30) NOT NULL,
    key character varying(50) NOT NULL,
    text character varying(200) NOT NULL,
    reading text NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    plan_id bigint,
    revision_id bigint NOT NULL
);

ALTER TABLE public.tariffs_ruleevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_ruleevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_stateholiday (
    id bigint NOT NULL,
    state character varying(2) NOT NULL,
    date date NOT NULL,
    name character varying(120) NOT NULL
);

ALTER TABLE public.tariffs_stateholiday ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_stateholiday_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_stateholidayevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    state character varying(2) NOT NULL,
    date date NOT NULL,
    name character varying(120) NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL
);

ALTER TABLE public.tariffs_stateholidayevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_stateholidayevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_staterule (
    id bigint NOT NULL,
    state character varying(2) NOT NULL,
    key character varying(50) NOT NULL,
    text character varying(200) NOT NULL,
    effective_date date NOT NULL,
    citation character varying(120) NOT NULL,
    confirmed boolean NOT NULL
);

ALTER TABLE public.tariffs_staterule ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_staterule_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_stateruleevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    state character varying(2) NOT NULL,
    key character varying(50) NOT NULL,
    text character varying(200) NOT NULL,
    effective_date date NOT NULL,
    citation character varying(120) NOT NULL,
    confirmed boolean NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL
);

ALTER TABLE public.tariffs_stateruleevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_stateruleevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_tariff (
    id bigint NOT NULL,
    code character varying(50) NOT NULL,
    carrier character varying(40) NOT NULL,
    legal_name character varying(120) NOT NULL,
    number character varying(80) NOT NULL,
    kind character varying(10) NOT NULL,
    state character varying(2) NOT NULL,
    time_zone character varying(60) NOT NULL,
    address text NOT NULL,
    phone character varying(30) NOT NULL,
    commission text NOT NULL,
    ocn character varying(4) DEFAULT ''::character varying NOT NULL,
    is_hidden boolean DEFAULT false NOT NULL
);

ALTER TABLE public.tariffs_tariff ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_tariff_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_tariffevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    code character varying(50) NOT NULL,
    carrier character varying(40) NOT NULL,
    legal_name character varying(120) NOT NULL,
    number character varying(80) NOT NULL,
    kind character varying(10) NOT NULL,
    state character varying(2) NOT NULL,
    time_zone character varying(60) NOT NULL,
    address text NOT NULL,
    phone character varying(30) NOT NULL,
    commission text NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    ocn character varying(4) DEFAULT ''::character varying NOT NULL,
    is_hidden boolean DEFAULT false NOT NULL
);

ALTER TABLE public.tariffs_tariffevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_tariffevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_waiver (
    id bigint NOT NULL,
    section character varying(30) NOT NULL,
    code character varying(50) NOT NULL,
    name character varying(120) NOT NULL,
    notice_days smallint NOT NULL,
    within_days smallint,
    must_be_reserved boolean NOT NULL,
    spares_waived_charges boolean NOT NULL,
    revision_id bigint NOT NULL,
    CONSTRAINT tariffs_waiver_notice_days_check CHECK ((notice_days >= 0)),
    CONSTRAINT tariffs_waiver_within_days_check CHECK ((within_days >= 0))
);

ALTER TABLE public.tariffs_waiver ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_waiver_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffs_waiverevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    section character varying(30) NOT NULL,
    code character varying(50) NOT NULL,
    name character varying(120) NOT NULL,
    notice_days smallint NOT NULL,
    within_days smallint,
    must_be_reserved boolean NOT NULL,
    spares_waived_charges boolean NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL,
    revision_id bigint NOT NULL,
    CONSTRAINT tariffs_waiverevent_notice_days_check CHECK ((notice_days >= 0)),
    CONSTRAINT tariffs_waiverevent_within_days_check CHECK ((within_days >= 0))
);

ALTER TABLE public.tariffs_waiverevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffs_waiverevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffweb_requestcount (
    caller character varying(40) NOT NULL,
    minute bigint NOT NULL,
    count integer NOT NULL
);

CREATE TABLE public.tariffweb_rolemembershipevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id integer NOT NULL,
    group_id integer NOT NULL,
    pgh_context_id uuid,
    user_id integer NOT NULL
);

ALTER TABLE public.tariffweb_rolemembershipevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffweb_rolemembershipevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffweb_staffmemberevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id integer NOT NULL,
    is_superuser boolean NOT NULL,
    username character varying(150) NOT NULL,
    first_name character varying(150) NOT NULL,
    last_name character varying(150) NOT NULL,
    email character varying(254) NOT NULL,
    is_staff boolean NOT NULL,
    is_active boolean NOT NULL,
    date_joined timestamp with time zone NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id integer NOT NULL
);

ALTER TABLE public.tariffweb_staffmemberevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tariffweb_staffmemberevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.tariffweb_tokenname (
    token_id character varying(128) NOT NULL,
    name character varying(80) NOT NULL
);

CREATE TABLE public.webhooks_attempt (
    id bigint NOT NULL,
    made_at timestamp with time zone NOT NULL,
    outcome character varying(200) NOT NULL,
    message_id bigint NOT NULL
);

ALTER TABLE public.webhooks_attempt ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.webhooks_attempt_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.webhooks_endpoint (
    id bigint NOT NULL,
    url character varying(500) NOT NULL,
    events character varying(30)[] NOT NULL,
    secret character varying(60) NOT NULL,
    is_active boolean NOT NULL,
    resume_at timestamp with time zone
);

ALTER TABLE public.webhooks_endpoint ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.webhooks_endpoint_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.webhooks_endpointevent (
    pgh_id integer NOT NULL,
    pgh_created_at timestamp with time zone NOT NULL,
    pgh_label text NOT NULL,
    id bigint NOT NULL,
    url character varying(500) NOT NULL,
    events character varying(30)[] NOT NULL,
    is_active boolean NOT NULL,
    pgh_context_id uuid,
    pgh_obj_id bigint NOT NULL
);

ALTER TABLE public.webhooks_endpointevent ALTER COLUMN pgh_id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.webhooks_endpointevent_pgh_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.webhooks_message (
    id bigint NOT NULL,
    webhook_id character varying(40) NOT NULL,
    event character varying(30) NOT NULL,
    body text NOT NULL,
    switch character varying(40) NOT NULL,
    status character varying(10) NOT NULL,
    failures smallint NOT NULL,
    due_at timestamp with time zone NOT NULL,
    created_at timestamp with time zone NOT NULL,
    endpoint_id bigint NOT NULL,
    CONSTRAINT webhooks_message_failures_check CHECK ((failures >= 0))
);

ALTER TABLE public.webhooks_message ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.webhooks_message_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

INSERT INTO public.auth_permission VALUES
	(1, 'Can add request count', 3, 'add_requestcount'),
	(2, 'Can change request count', 3, 'change_requestcount'),
	(3, 'Can delete request count', 3, 'delete_requestcount'),
	(4, 'Can view request count', 3, 'view_requestcount'),
	(5, 'Can add token name', 4, 'add_tokenname'),
	(6, 'Can change token name', 4, 'change_tokenname'),
	(7, 'Can delete token name', 4, 'delete_tokenname'),
	(8, 'Can view token name', 4, 'view_tokenname'),
	(9, 'Can add staff member', 5, 'add_staffmember'),
	(10, 'Can change staff member', 5, 'change_staffmember'),
	(11, 'Can delete staff member', 5, 'delete_staffmember'),
	(12, 'Can view staff member', 5, 'view_staffmember'),
	(13, 'Can add role membership', 6, 'add_rolemembership'),
	(14, 'Can change role membership', 6, 'change_rolemembership'),
	(15, 'Can delete role membership', 6, 'delete_rolemembership'),
	(16, 'Can view role membership', 6, 'view_rolemembership'),
	(17, 'Can add role membership event', 7, 'add_rolemembershipevent'),
	(18, 'Can change role membership event', 7, 'change_rolemembershipevent'),
	(19, 'Can delete role membership event', 7, 'delete_rolemembershipevent'),
	(20, 'Can view role membership event', 7, 'view_rolemembershipevent'),
	(21, 'Can add staff member event', 8, 'add_staffmemberevent'),
	(22, 'Can change staff member event', 8, 'change_staffmemberevent'),
	(23, 'Can delete staff member event', 8, 'delete_staffmemberevent'),
	(24, 'Can view staff member event', 8, 'view_staffmemberevent'),
	(25, 'Can add comparison', 9, 'add_comparison'),
	(26, 'Can change comparison', 9, 'change_comparison'),
	(27, 'Can delete comparison', 9, 'delete_comparison'),
	(28, 'Can view comparison', 9, 'view_comparison'),
	(29, 'Can add load', 11, 'add_load'),
	(30, 'Can change load', 11, 'change_load'),
	(31, 'Can delete load', 11, 'delete_load'),
	(32, 'Can view load', 11, 'view_load'),
	(33, 'Can add portal', 13, 'add_portal'),
	(34, 'Can change portal', 13, 'change_portal'),
	(35, 'Can delete portal', 13, 'delete_portal'),
	(36, 'Can view portal', 13, 'view_portal'),
	(37, 'Can add portal event', 14, 'add_portalevent'),
	(38, 'Can change portal event', 14, 'change_portalevent'),
	(39, 'Can delete portal event', 14, 'delete_portalevent'),
	(40, 'Can view portal event', 14, 'view_portalevent'),
	(41, 'Can add code', 17, 'add_code'),
	(42, 'Can change code', 17, 'change_code'),
	(43, 'Can delete code', 17, 'delete_code'),
	(44, 'Can view code', 17, 'view_code'),
	(45, 'Can add login', 19, 'add_login'),
	(46, 'Can change login', 19, 'change_login'),
	(47, 'Can delete login', 19, 'delete_login'),
	(48, 'Can view login', 19, 'view_login'),
	(49, 'Can add login event', 21, 'add_loginevent'),
	(50, 'Can change login event', 21, 'change_loginevent'),
	(51, 'Can delete login event', 21, 'delete_loginevent'),
	(52, 'Can view login event', 21, 'view_loginevent'),
	(53, 'Can add mailing', 22, 'add_mailing'),
	(54, 'Can change mailing', 22, 'change_mailing'),
	(55, 'Can delete mailing', 22, 'delete_mailing'),
	(56, 'Can view mailing', 22, 'view_mailing'),
	(57, 'Can add ledger code event', 23, 'add_ledgercodeevent'),
	(58, 'Can change ledger code event', 23, 'change_ledgercodeevent'),
	(59, 'Can delete ledger code event', 23, 'delete_ledgercodeevent'),
	(60, 'Can view ledger code event', 23, 'view_ledgercodeevent'),
	(61, 'Can add ledger code', 26, 'add_ledgercode'),
	(62, 'Can change ledger code', 26, 'change_ledgercode'),
	(63, 'Can delete ledger code', 26, 'delete_ledgercode'),
	(64, 'Can view ledger code', 26, 'view_ledgercode'),
	(65, 'Can add arrangement', 31, 'add_arrangement'),
	(66, 'Can change arrangement', 31, 'change_arrangement'),
	(67, 'Can delete arrangement', 31, 'delete_arrangement'),
	(68, 'Can view arrangement', 31, 'view_arrangement'),
	(69, 'Can add arrangement event', 32, 'add_arrangementevent'),
	(70, 'Can change arrangement event', 32, 'change_arrangementevent'),
	(71, 'Can delete arrangement event', 32, 'delete_arrangementevent'),
	(72, 'Can view arrangement event', 32, 'view_arrangementevent'),
	(73, 'Can add complaint', 33, 'add_complaint'),
	(74, 'Can change complaint', 33, 'change_complaint'),
	(75, 'Can delete complaint', 33, 'delete_complaint'),
	(76, 'Can view complaint', 33, 'view_complaint'),
	(77, 'Can add complaint event', 34, 'add_complaintevent'),
	(78, 'Can change complaint event', 34, 'change_complaintevent'),
	(79, 'Can delete complaint event', 34, 'delete_complaintevent'),
	(80, 'Can view complaint event', 34, 'view_complaintevent'),
	(81, 'Can add dispute', 35, 'add_dispute'),
	(82, 'Can change dispute', 35, 'change_dispute'),
	(83, 'Can delete dispute', 35, 'delete_dispute'),
	(84, 'Can view dispute', 35, 'view_dispute'),
	(85, 'Can add dispute event', 36, 'add_disputeevent'),
	(86, 'Can change dispute event', 36, 'change_disputeevent'),
	(87, 'Can delete dispute event', 36, 'delete_disputeevent'),
	(88, 'Can view dispute event', 36, 'view_disputeevent'),
	(89, 'Can add dispute note', 37, 'add_disputenote'),
	(90, 'Can change dispute note', 37, 'change_disputenote'),
	(91, 'Can delete dispute note', 37, 'delete_disputenote'),
	(92, 'Can view dispute note', 37, 'view_disputenote'),
	(93, 'Can add notice', 38, 'add_notice'),
	(94, 'Can change notice', 38, 'change_notice'),
	(95, 'Can delete notice', 38, 'delete_notice'),
	(96, 'Can view notice', 38, 'view_notice'),
	(97, 'Can add notice event', 39, 'add_noticeevent'),
	(98, 'Can change notice event', 39, 'change_noticeevent'),
	(99, 'Can delete notice event', 39, 'delete_noticeevent'),
	(100, 'Can view notice event', 39, 'view_noticeevent'),
	(101, 'Can add service action', 40, 'add_serviceaction'),
	(102, 'Can change service action', 40, 'change_serviceaction'),
	(103, 'Can delete service action', 40, 'delete_serviceaction'),
	(104, 'Can view service action', 40, 'view_serviceaction'),
	(105, 'Can add notice batch', 41, 'add_noticebatch'),
	(106, 'Can change notice batch', 41, 'change_noticebatch'),
	(107, 'Can delete notice batch', 41, 'delete_noticebatch'),
	(108, 'Can view notice batch', 41, 'view_noticebatch'),
	(109, 'Can add offset account', 44, 'add_offsetaccount'),
	(110, 'Can change offset account', 44, 'change_offsetaccount'),
	(111, 'Can delete offset account', 44, 'delete_offsetaccount'),
	(112, 'Can view offset account', 44, 'view_offsetaccount'),
	(113, 'Can add offset account event', 45, 'add_offsetaccountevent'),
	(114, 'Can change offset account event', 45, 'change_offsetaccountevent'),
	(115, 'Can delete offset account event', 45, 'delete_offsetaccountevent'),
	(116, 'Can view offset account event', 45, 'view_offsetaccountevent'),
	(117, 'Can add authority', 46, 'add_authority'),
	(118, 'Can change authority', 46, 'change_authority'),
	(119, 'Can delete authority', 46, 'delete_authority'),
	(120, 'Can view authority', 46, 'view_authority'),
	(121, 'Can add authority event', 47, 'add_authorityevent'),
	(122, 'Can change authority event', 47, 'change_authorityevent'),
	(123, 'Can delete authority event', 47, 'delete_authorityevent'),
	(124, 'Can view authority event', 47, 'view_authorityevent'),
	(125, 'Can add correction', 48, 'add_correction'),
	(126, 'Can change correction', 48, 'change_correction'),
	(127, 'Can delete correction', 48, 'delete_correction'),
	(128, 'Can view correction', 48, 'view_correction'),
	(129, 'Can add debit', 49, 'add_debit'),
	(130, 'Can change debit', 49, 'change_debit'),
	(131, 'Can delete debit', 49, 'delete_debit'),
	(132, 'Can view debit', 49, 'view_debit'),
	(133, 'Can add debit file', 50, 'add_debitfile'),
	(134, 'Can change debit file', 50, 'change_debitfile'),
	(135, 'Can delete debit file', 50, 'delete_debitfile'),
	(136, 'Can view debit file', 50, 'view_debitfile'),
	(137, 'Can add debit event', 51, 'add_debitevent'),
	(138, 'Can change debit event', 51, 'change_debitevent'),
	(139, 'Can delete debit event', 51, 'delete_debitevent'),
	(140, 'Can view debit event', 51, 'view_debitevent'),
	(141, 'Can add delivery', 52, 'add_delivery'),
	(142, 'Can change delivery', 52, 'change_delivery'),
	(143, 'Can delete delivery', 52, 'delete_delivery'),
	(144, 'Can view delivery', 52, 'view_delivery'),
	(145, 'Can add deposit demand', 53, 'add_depositdemand'),
	(146, 'Can change deposit demand', 53, 'change_depositdemand'),
	(147, 'Can delete deposit demand', 53, 'delete_depositdemand'),
	(148, 'Can view deposit demand', 53, 'view_depositdemand'),
	(149, 'Can add deposit entry', 54, 'add_depositentry'),
	(150, 'Can change deposit entry', 54, 'change_depositentry'),
	(151, 'Can delete deposit entry', 54, 'delete_depositentry'),
	(152, 'Can view deposit entry', 54, 'view_depositentry'),
	(153, 'Can add draft', 55, 'add_draft'),
	(154, 'Can change draft', 55, 'change_draft'),
	(155, 'Can delete draft', 55, 'delete_draft'),
	(156, 'Can view draft', 55, 'view_draft'),
	(157, 'Can add draft authority', 56, 'add_draftauthority'),
	(158, 'Can change draft authority', 56, 'change_draftauthority'),
	(159, 'Can delete draft authority', 56, 'delete_draftauthority'),
	(160, 'Can view draft authority', 56, 'view_draftauthority'),
	(161, 'Can add draft authority event', 57, 'add_draftauthorityevent'),
	(162, 'Can change draft authority event', 57, 'change_draftauthorityevent'),
	(163, 'Can delete draft authority event', 57, 'delete_draftauthorityevent'),
	(164, 'Can view draft authority event', 57, 'view_draftauthorityevent'),
	(165, 'Can add draft event', 58, 'add_draftevent'),
	(166, 'Can change draft event', 58, 'change_draftevent'),
	(167, 'Can delete draft event', 58, 'delete_draftevent'),
	(168, 'Can view draft event', 58, 'view_draftevent'),
	(169, 'Can add due date change', 59, 'add_duedatechange'),
	(170, 'Can change due date change', 59, 'change_duedatechange'),
	(171, 'Can delete due date change', 59, 'delete_duedatechange'),
	(172, 'Can view due date change', 59, 'view_duedatechange'),
	(173, 'Can add hold', 60, 'add_hold'),
	(174, 'Can change hold', 60, 'change_hold'),
	(175, 'Can delete hold', 60, 'delete_hold'),
	(176, 'Can view hold', 60, 'view_hold'),
	(177, 'Can add hold event', 61, 'add_holdevent'),
	(178, 'Can change hold event', 61, 'change_holdevent'),
	(179, 'Can delete hold event', 61, 'delete_holdevent'),
	(180, 'Can view hold event', 61, 'view_holdevent'),
	(181, 'Can add invoice', 62, 'add_invoice'),
	(182, 'Can change invoice', 62, 'change_invoice'),
	(183, 'Can delete invoice', 62, 'delete_invoice'),
	(184, 'Can view invoice', 62, 'view_invoice'),
	(185, 'Can add invoice counter', 63, 'add_invoicecounter'),
	(186, 'Can change invoice counter', 63, 'change_invoicecounter'),
	(187, 'Can delete invoice counter', 63, 'delete_invoicecounter'),
	(188, 'Can view invoice counter', 63, 'view_invoicecounter'),
	(189, 'Can add invoice line', 64, 'add_invoiceline'),
	(190, 'Can change invoice line', 64, 'change_invoiceline'),
	(191, 'Can delete invoice line', 64, 'delete_invoiceline'),
	(192, 'Can view invoice line', 64, 'view_invoiceline'),
	(193, 'Can add ledger entry', 65, 'add_ledgerentry'),
	(194, 'Can change ledger entry', 65, 'change_ledgerentry'),
	(195, 'Can delete ledger entry', 65, 'delete_ledgerentry'),
	(196, 'Can view ledger entry', 65, 'view_ledgerentry'),
	(197, 'Can add letter', 66, 'add_letter'),
	(198, 'Can change letter', 66, 'change_letter'),
	(199, 'Can delete letter', 66, 'delete_letter'),
	(200, 'Can view letter', 66, 'view_letter'),
	(201, 'Can add outage', 67, 'add_outage'),
	(202, 'Can change outage', 67, 'change_outage'),
	(203, 'Can delete outage', 67, 'delete_outage'),
	(204, 'Can view outage', 67, 'view_outage'),
	(205, 'Can add payment', 68, 'add_payment'),
	(206, 'Can change payment', 68, 'change_payment'),
	(207, 'Can delete payment', 68, 'delete_payment'),
	(208, 'Can view payment', 68, 'view_payment'),
	(209, 'Can add posting', 69, 'add_posting'),
	(210, 'Can change posting', 69, 'change_posting'),
	(211, 'Can delete posting', 69, 'delete_posting'),
	(212, 'Can view posting', 69, 'view_posting'),
	(213, 'Can add print batch', 70, 'add_printbatch'),
	(214, 'Can change print batch', 70, 'change_printbatch'),
	(215, 'Can delete print batch', 70, 'delete_printbatch'),
	(216, 'Can view print batch', 70, 'view_printbatch'),
	(217, 'Can add tax exemption', 71, 'add_taxexemption'),
	(218, 'Can change tax exemption', 71, 'change_taxexemption'),
	(219, 'Can delete tax exemption', 71, 'delete_taxexemption'),
	(220, 'Can view tax exemption', 71, 'view_taxexemption'),
	(221, 'Can add tax exemption event', 72, 'add_taxexemptionevent'),
	(222, 'Can change tax exemption event', 72, 'change_taxexemptionevent'),
	(223, 'Can delete tax exemption event', 72, 'delete_taxexemptionevent'),
	(224, 'Can view tax exemption event', 72, 'view_taxexemptionevent'),
	(225, 'Can add tax rate', 73, 'add_taxrate'),
	(226, 'Can change tax rate', 73, 'change_taxrate'),
	(227, 'Can delete tax rate', 73, 'delete_taxrate'),
	(228, 'Can view tax rate', 73, 'view_taxrate'),
	(229, 'Can add tax rate event', 74, 'add_taxrateevent'),
	(230, 'Can change tax rate event', 74, 'change_taxrateevent'),
	(231, 'Can delete tax rate event', 74, 'delete_taxrateevent'),
	(232, 'Can view tax rate event', 74, 'view_taxrateevent'),
	(233, 'Can add adjustment', 75, 'add_adjustment'),
	(234, 'Can change adjustment', 75, 'change_adjustment'),
	(235, 'Can delete adjustment', 75, 'delete_adjustment'),
	(236, 'Can view adjustment', 75, 'view_adjustment'),
	(237, 'Can add adjustment event', 76, 'add_adjustmentevent'),
	(238, 'Can change adjustment event', 76, 'change_adjustmentevent'),
	(239, 'Can delete adjustment event', 76, 'delete_adjustmentevent'),
	(240, 'Can view adjustment event', 76, 'view_adjustmentevent'),
	(241, 'Can add bill run', 77, 'add_billrun'),
	(242, 'Can change bill run', 77, 'change_billrun'),
	(243, 'Can delete bill run', 77, 'delete_billrun'),
	(244, 'Can view bill run', 77, 'view_billrun'),
	(245, 'Can add bill run item', 78, 'add_billrunitem'),
	(246, 'Can change bill run item', 78, 'change_billrunitem'),
	(247, 'Can delete bill run item', 78, 'delete_billrunitem'),
	(248, 'Can view bill run item', 78, 'view_billrunitem'),
	(249, 'Can add charge', 79, 'add_charge'),
	(250, 'Can change charge', 79, 'change_charge'),
	(251, 'Can delete charge', 79, 'delete_charge'),
	(252, 'Can view charge', 79, 'view_charge'),
	(253, 'Can add bank item', 80, 'add_bankitem'),
	(254, 'Can change bank item', 80, 'change_bankitem'),
	(255, 'Can delete bank item', 80, 'delete_bankitem'),
	(256, 'Can view bank item', 80, 'view_bankitem'),
	(257, 'Can add bank item event', 81, 'add_bankitemevent'),
	(258, 'Can change bank item event', 81, 'change_bankitemevent'),
	(259, 'Can delete bank item event', 81, 'delete_bankitemevent'),
	(260, 'Can view bank item event', 81, 'view_bankitemevent'),
	(261, 'Can add logo and message', 83, 'add_billdesign'),
	(262, 'Can change logo and message', 83, 'change_billdesign'),
	(263, 'Can delete logo and message', 83, 'delete_billdesign'),
	(264, 'Can view logo and message', 83, 'view_billdesign'),
	(265, 'Can add month closing', 84, 'add_monthclosing'),
	(266, 'Can change month closing', 84, 'change_monthclosing'),
	(267, 'Can delete month closing', 84, 'delete_monthclosing'),
	(268, 'Can view month closing', 84, 'view_monthclosing'),
	(269, 'Can add month reopening', 85, 'add_monthreopening'),
	(270, 'Can change month reopening', 85, 'change_monthreopening'),
	(271, 'Can delete month reopening', 85, 'delete_monthreopening'),
	(272, 'Can view month reopening', 85, 'view_monthreopening'),
	(273, 'Can add rate correction', 86, 'add_ratecorrection'),
	(274, 'Can change rate correction', 86, 'change_ratecorrection'),
	(275, 'Can delete rate correction', 86, 'delete_ratecorrection'),
	(276, 'Can view rate correction', 86, 'view_ratecorrection'),
	(277, 'Can add rate correction item', 87, 'add_ratecorrectionitem'),
	(278, 'Can change rate correction item', 87, 'change_ratecorrectionitem'),
	(279, 'Can delete rate correction item', 87, 'delete_ratecorrectionitem'),
	(280, 'Can view rate correction item', 87, 'view_ratecorrectionitem'),
	(281, 'Can add undoing', 88, 'add_undoing'),
	(282, 'Can change undoing', 88, 'change_undoing'),
	(283, 'Can delete undoing', 88, 'delete_undoing'),
	(284, 'Can view undoing', 88, 'view_undoing'),
	(285, 'Can add batch', 92, 'add_batch'),
	(286, 'Can change batch', 92, 'change_batch'),
	(287, 'Can delete batch', 92, 'delete_batch'),
	(288, 'Can view batch', 92, 'view_batch'),
	(289, 'Can add price basis', 93, 'add_pricebasis'),
	(290, 'Can change price basis', 93, 'change_pricebasis'),
	(291, 'Can delete price basis', 93, 'delete_pricebasis'),
	(292, 'Can view price basis', 93, 'view_pricebasis'),
	(293, 'Can add rejected row', 94, 'add_rejectedrow'),
	(294, 'Can change rejected row', 94, 'change_rejectedrow'),
	(295, 'Can delete rejected row', 94, 'delete_rejectedrow'),
	(296, 'Can view rejected row', 94, 'view_rejectedrow'),
	(297, 'Can add upload part', 95, 'add_uploadpart'),
	(298, 'Can change upload part', 95, 'change_uploadpart'),
	(299, 'Can delete upload part', 95, 'delete_uploadpart'),
	(300, 'Can view upload part', 95, 'view_uploadpart'),
	(301, 'Can add usage total', 96, 'add_usagetotal'),
	(302, 'Can change usage total', 96, 'change_usagetotal'),
	(303, 'Can delete usage total', 96, 'delete_usagetotal'),
	(304, 'Can view usage total', 96, 'view_usagetotal'),
	(305, 'Can add call import', 97, 'add_callimport'),
	(306, 'Can change call import', 97, 'change_callimport'),
	(307, 'Can delete call import', 97, 'delete_callimport'),
	(308, 'Can view call import', 97, 'view_callimport'),
	(309, 'Can add call correction', 98, 'add_callcorrection'),
	(310, 'Can change call correction', 98, 'change_callcorrection'),
	(311, 'Can delete call correction', 98, 'delete_callcorrection'),
	(312, 'Can view call correction', 98, 'view_callcorrection'),
	(313, 'Can add call', 99, 'add_call'),
	(314, 'Can change call', 99, 'change_call'),
	(315, 'Can delete call', 99, 'delete_call'),
	(316, 'Can view call', 99, 'view_call'),
	(317, 'Can add archive', 100, 'add_archive'),
	(318, 'Can change archive', 100, 'change_archive'),
	(319, 'Can delete archive', 100, 'delete_archive'),
	(320, 'Can view archive', 100, 'view_archive'),
	(321, 'Can add source', 101, 'add_source'),
	(322, 'Can change source', 101, 'change_source'),
	(323, 'Can delete source', 101, 'delete_source'),
	(324, 'Can view source', 101, 'view_source'),
	(325, 'Can add source event', 102, 'add_sourceevent'),
	(326, 'Can change source event', 102, 'change_sourceevent'),
	(327, 'Can delete source event', 102, 'delete_sourceevent'),
	(328, 'Can view source event', 102, 'view_sourceevent'),
	(329, 'Can add archived calls', 103, 'add_archivedcalls'),
	(330, 'Can change archived calls', 103, 'change_archivedcalls'),
	(331, 'Can delete archived calls', 103, 'delete_archivedcalls'),
	(332, 'Can view archived calls', 103, 'view_archivedcalls'),
	(333, 'Can add dropped file', 104, 'add_droppedfile'),
	(334, 'Can change dropped file', 104, 'change_droppedfile'),
	(335, 'Can delete dropped file', 104, 'delete_droppedfile'),
	(336, 'Can view dropped file', 104, 'view_droppedfile'),
	(337, 'Can add trunk total', 105, 'add_trunktotal'),
	(338, 'Can change trunk total', 105, 'change_trunktotal'),
	(339, 'Can delete trunk total', 105, 'delete_trunktotal'),
	(340, 'Can view trunk total', 105, 'view_trunktotal'),
	(341, 'Can add account', 106, 'add_account'),
	(342, 'Can change account', 106, 'change_account'),
	(343, 'Can delete account', 106, 'delete_account'),
	(344, 'Can view account', 106, 'view_account'),
	(345, 'Can add account code', 107, 'add_accountcode'),
	(346, 'Can change account code', 107, 'change_accountcode'),
	(347, 'Can delete account code', 107, 'delete_accountcode'),
	(348, 'Can view account code', 107, 'view_accountcode'),
	(349, 'Can add account code event', 108, 'add_accountcodeevent'),
	(350, 'Can change account code event', 108, 'change_accountcodeevent'),
	(351, 'Can delete account code event', 108, 'delete_accountcodeevent'),
	(352, 'Can view account code event', 108, 'view_accountcodeevent'),
	(353, 'Can add account event', 109, 'add_accountevent'),
	(354, 'Can change account event', 109, 'change_accountevent'),
	(355, 'Can delete account event', 109, 'delete_accountevent'),
	(356, 'Can view account event', 109, 'view_accountevent'),
	(357, 'Can add contract', 110, 'add_contract'),
	(358, 'Can change contract', 110, 'change_contract'),
	(359, 'Can delete contract', 110, 'delete_contract'),
	(360, 'Can view contract', 110, 'view_contract'),
	(361, 'Can add contract event', 111, 'add_contractevent'),
	(362, 'Can change contract event', 111, 'change_contractevent'),
	(363, 'Can delete contract event', 111, 'delete_contractevent'),
	(364, 'Can view contract event', 111, 'view_contractevent'),
	(365, 'Can add enrolment', 112, 'add_enrolment'),
	(366, 'Can change enrolment', 112, 'change_enrolment'),
	(367, 'Can delete enrolment', 112, 'delete_enrolment'),
	(368, 'Can view enrolment', 112, 'view_enrolment'),
	(369, 'Can add enrolment event', 113, 'add_enrolmentevent'),
	(370, 'Can change enrolment event', 113, 'change_enrolmentevent'),
	(371, 'Can delete enrolment event', 113, 'delete_enrolmentevent'),
	(372, 'Can view enrolment event', 113, 'view_enrolmentevent'),
	(373, 'Can add factor audit', 114, 'add_factoraudit'),
	(374, 'Can change factor audit', 114, 'change_factoraudit'),
	(375, 'Can delete factor audit', 114, 'delete_factoraudit'),
	(376, 'Can view factor audit', 114, 'view_factoraudit'),
	(377, 'Can add factor audit event', 115, 'add_factorauditevent'),
	(378, 'Can change factor audit event', 115, 'change_factorauditevent'),
	(379, 'Can delete factor audit event', 115, 'delete_factorauditevent'),
	(380, 'Can view factor audit event', 115, 'view_factorauditevent'),
	(381, 'Can add factor report', 116, 'add_factorreport'),
	(382, 'Can change factor report', 116, 'change_factorreport'),
	(383, 'Can delete factor report', 116, 'delete_factorreport'),
	(384, 'Can view factor report', 116, 'view_factorreport'),
	(385, 'Can add factor report event', 117, 'add_factorreportevent'),
	(386, 'Can change factor report event', 117, 'change_factorreportevent'),
	(387, 'Can delete factor report event', 117, 'delete_factorreportevent'),
	(388, 'Can view factor report event', 117, 'view_factorreportevent'),
	(389, 'Can add interconnection', 118, 'add_interconnection'),
	(390, 'Can change interconnection', 118, 'change_interconnection'),
	(391, 'Can delete interconnection', 118, 'delete_interconnection'),
	(392, 'Can view interconnection', 118, 'view_interconnection'),
	(393, 'Can add interconnection event', 119, 'add_interconnectionevent'),
	(394, 'Can change interconnection event', 119, 'change_interconnectionevent'),
	(395, 'Can delete interconnection event', 119, 'delete_interconnectionevent'),
	(396, 'Can view interconnection event', 119, 'view_interconnectionevent'),
	(397, 'Can add joint user', 120, 'add_jointuser'),
	(398, 'Can change joint user', 120, 'change_jointuser'),
	(399, 'Can delete joint user', 120, 'delete_jointuser'),
	(400, 'Can view joint user', 120, 'view_jointuser'),
	(401, 'Can add joint user event', 121, 'add_jointuserevent'),
	(402, 'Can change joint user event', 121, 'change_jointuserevent'),
	(403, 'Can delete joint user event', 121, 'delete_jointuserevent'),
	(404, 'Can view joint user event', 121, 'view_jointuserevent'),
	(405, 'Can add negotiated rate', 122, 'add_negotiatedrate'),
	(406, 'Can change negotiated rate', 122, 'change_negotiatedrate'),
	(407, 'Can delete negotiated rate', 122, 'delete_negotiatedrate'),
	(408, 'Can view negotiated rate', 122, 'view_negotiatedrate'),
	(409, 'Can add negotiated rate event', 123, 'add_negotiatedrateevent'),
	(410, 'Can change negotiated rate event', 123, 'change_negotiatedrateevent'),
	(411, 'Can delete negotiated rate event', 123, 'delete_negotiatedrateevent'),
	(412, 'Can view negotiated rate event', 123, 'view_negotiatedrateevent'),
	(413, 'Can add number assignment', 124, 'add_numberassignment'),
	(414, 'Can change number assignment', 124, 'change_numberassignment'),
	(415, 'Can delete number assignment', 124, 'delete_numberassignment'),
	(416, 'Can view number assignment', 124, 'view_numberassignment'),
	(417, 'Can add number assignment event', 125, 'add_numberassignmentevent'),
	(418, 'Can change number assignment event', 125, 'change_numberassignmentevent'),
	(419, 'Can delete number assignment event', 125, 'delete_numberassignmentevent'),
	(420, 'Can view number assignment event', 125, 'view_numberassignmentevent'),
	(421, 'Can add service', 126, 'add_service'),
	(422, 'Can change service', 126, 'change_service'),
	(423, 'Can delete service', 126, 'delete_service'),
	(424, 'Can view service', 126, 'view_service'),
	(425, 'Can add service event', 127, 'add_serviceevent'),
	(426, 'Can change service event', 127, 'change_serviceevent'),
	(427, 'Can delete service event', 127, 'delete_serviceevent'),
	(428, 'Can view service event', 127, 'view_serviceevent'),
	(429, 'Can add service order', 128, 'add_serviceorder'),
	(430, 'Can change service order', 128, 'change_serviceorder'),
	(431, 'Can delete service order', 128, 'delete_serviceorder'),
	(432, 'Can view service order', 128, 'view_serviceorder'),
	(433, 'Can add call detail look', 129, 'add_calldetaillook'),
	(434, 'Can change call detail look', 129, 'change_calldetaillook'),
	(435, 'Can delete call detail look', 129, 'delete_calldetaillook'),
	(436, 'Can view call detail look', 129, 'view_calldetaillook'),
	(437, 'Can add caller check', 130, 'add_callercheck'),
	(438, 'Can change caller check', 130, 'change_callercheck'),
	(439, 'Can delete caller check', 130, 'delete_callercheck'),
	(440, 'Can view caller check', 130, 'view_callercheck'),
	(441, 'Can add note', 132, 'add_note'),
	(442, 'Can change note', 132, 'change_note'),
	(443, 'Can delete note', 132, 'delete_note'),
	(444, 'Can view note', 132, 'view_note'),
	(445, 'Can add closing', 133, 'add_closing'),
	(446, 'Can change closing', 133, 'change_closing'),
	(447, 'Can delete closing', 133, 'delete_closing'),
	(448, 'Can view closing', 133, 'view_closing'),
	(449, 'Can add closing event', 134, 'add_closingevent'),
	(450, 'Can change closing event', 134, 'change_closingevent'),
	(451, 'Can delete closing event', 134, 'delete_closingevent'),
	(452, 'Can view closing event', 134, 'view_closingevent'),
	(453, 'Can add trunk group', 135, 'add_trunkgroup'),
	(454, 'Can change trunk group', 135, 'change_trunkgroup'),
	(455, 'Can delete trunk group', 135, 'delete_trunkgroup'),
	(456, 'Can view trunk group', 135, 'view_trunkgroup'),
	(457, 'Can add trunk group event', 136, 'add_trunkgroupevent'),
	(458, 'Can change trunk group event', 136, 'change_trunkgroupevent'),
	(459, 'Can delete trunk group event', 136, 'delete_trunkgroupevent'),
	(460, 'Can view trunk group event', 136, 'view_trunkgroupevent'),
	(461, 'Can add bill address', 137, 'add_billaddress'),
	(462, 'Can change bill address', 137, 'change_billaddress'),
	(463, 'Can delete bill address', 137, 'delete_billaddress'),
	(464, 'Can view bill address', 137, 'view_billaddress'),
	(465, 'Can add bill address event', 138, 'add_billaddressevent'),
	(466, 'Can change bill address event', 138, 'change_billaddressevent'),
	(467, 'Can delete bill address event', 138, 'delete_billaddressevent'),
	(468, 'Can view bill address event', 138, 'view_billaddressevent'),
	(469, 'Can add contact', 139, 'add_contact'),
	(470, 'Can change contact', 139, 'change_contact'),
	(471, 'Can delete contact', 139, 'delete_contact'),
	(472, 'Can view contact', 139, 'view_contact'),
	(473, 'Can add contact event', 140, 'add_contactevent'),
	(474, 'Can change contact event', 140, 'change_contactevent'),
	(475, 'Can delete contact event', 140, 'delete_contactevent'),
	(476, 'Can view contact event', 140, 'view_contactevent'),
	(477, 'Can add service address', 141, 'add_serviceaddress'),
	(478, 'Can change service address', 141, 'change_serviceaddress'),
	(479, 'Can delete service address', 141, 'delete_serviceaddress'),
	(480, 'Can view service address', 141, 'view_serviceaddress'),
	(481, 'Can add service address event', 142, 'add_serviceaddressevent'),
	(482, 'Can change service address event', 142, 'change_serviceaddressevent'),
	(483, 'Can delete service address event', 142, 'delete_serviceaddressevent'),
	(484, 'Can view service address event', 142, 'view_serviceaddressevent'),
	(485, 'Can add access rate', 143, 'add_accessrate'),
	(486, 'Can change access rate', 143, 'change_accessrate'),
	(487, 'Can delete access rate', 143, 'delete_accessrate'),
	(488, 'Can view access rate', 143, 'view_accessrate'),
	(489, 'Can add area code', 144, 'add_areacode'),
	(490, 'Can change area code', 144, 'change_areacode'),
	(491, 'Can delete area code', 144, 'delete_areacode'),
	(492, 'Can view area code', 144, 'view_areacode'),
	(493, 'Can add call charge', 145, 'add_callcharge'),
	(494, 'Can change call charge', 145, 'change_callcharge'),
	(495, 'Can delete call charge', 145, 'delete_callcharge'),
	(496, 'Can view call charge', 145, 'view_callcharge'),
	(497, 'Can add federal rate', 146, 'add_federalrate'),
	(498, 'Can change federal rate', 146, 'change_federalrate'),
	(499, 'Can delete federal rate', 146, 'delete_federalrate'),
	(500, 'Can view federal rate', 146, 'view_federalrate'),
	(501, 'Can add fee', 147, 'add_fee'),
	(502, 'Can change fee', 147, 'change_fee'),
	(503, 'Can delete fee', 147, 'delete_fee'),
	(504, 'Can view fee', 147, 'view_fee'),
	(505, 'Can add ground', 148, 'add_ground'),
	(506, 'Can change ground', 148, 'change_ground'),
	(507, 'Can delete ground', 148, 'delete_ground'),
	(508, 'Can view ground', 148, 'view_ground'),
	(509, 'Can add holiday', 149, 'add_holiday'),
	(510, 'Can change holiday', 149, 'change_holiday'),
	(511, 'Can delete holiday', 149, 'delete_holiday'),
	(512, 'Can view holiday', 149, 'view_holiday'),
	(513, 'Can add office', 150, 'add_office'),
	(514, 'Can change office', 150, 'change_office'),
	(515, 'Can delete office', 150, 'delete_office'),
	(516, 'Can view office', 150, 'view_office'),
	(517, 'Can add office event', 151, 'add_officeevent'),
	(518, 'Can change office event', 151, 'change_officeevent'),
	(519, 'Can delete office event', 151, 'delete_officeevent'),
	(520, 'Can view office event', 151, 'view_officeevent'),
	(521, 'Can add rate period', 152, 'add_periodwindow'),
	(522, 'Can change rate period', 152, 'change_periodwindow'),
	(523, 'Can delete rate period', 152, 'delete_periodwindow'),
	(524, 'Can view rate period', 152, 'view_periodwindow'),
	(525, 'Can add period window event', 153, 'add_periodwindowevent'),
	(526, 'Can change period window event', 153, 'change_periodwindowevent'),
	(527, 'Can delete period window event', 153, 'delete_periodwindowevent'),
	(528, 'Can view period window event', 153, 'view_periodwindowevent'),
	(529, 'Can add plan', 154, 'add_plan'),
	(530, 'Can change plan', 154, 'change_plan'),
	(531, 'Can delete plan', 154, 'delete_plan'),
	(532, 'Can view plan', 154, 'view_plan'),
	(533, 'Can add plan event', 155, 'add_planevent'),
	(534, 'Can change plan event', 155, 'change_planevent'),
	(535, 'Can delete plan event', 155, 'delete_planevent'),
	(536, 'Can view plan event', 155, 'view_planevent'),
	(537, 'Can add promotion', 156, 'add_promotion'),
	(538, 'Can change promotion', 156, 'change_promotion'),
	(539, 'Can delete promotion', 156, 'delete_promotion'),
	(540, 'Can view promotion', 156, 'view_promotion'),
	(541, 'Can add promotion event', 157, 'add_promotionevent'),
	(542, 'Can change promotion event', 157, 'change_promotionevent'),
	(543, 'Can delete promotion event', 157, 'delete_promotionevent'),
	(544, 'Can view promotion event', 157, 'view_promotionevent'),
	(545, 'Can add rate', 158, 'add_rate'),
	(546, 'Can change rate', 158, 'change_rate'),
	(547, 'Can delete rate', 158, 'delete_rate'),
	(548, 'Can view rate', 158, 'view_rate'),
	(549, 'Can add rate center', 159, 'add_ratecenter'),
	(550, 'Can change rate center', 159, 'change_ratecenter'),
	(551, 'Can delete rate center', 159, 'delete_ratecenter'),
	(552, 'Can view rate center', 159, 'view_ratecenter'),
	(553, 'Can add rate event', 160, 'add_rateevent'),
	(554, 'Can change rate event', 160, 'change_rateevent'),
	(555, 'Can delete rate event', 160, 'delete_rateevent'),
	(556, 'Can view rate event', 160, 'view_rateevent'),
	(557, 'Can add rate table', 161, 'add_ratetable'),
	(558, 'Can change rate table', 161, 'change_ratetable'),
	(559, 'Can delete rate table', 161, 'delete_ratetable'),
	(560, 'Can view rate table', 161, 'view_ratetable'),
	(561, 'Can add rate table event', 162, 'add_ratetableevent'),
	(562, 'Can change rate table event', 162, 'change_ratetableevent'),
	(563, 'Can delete rate table event', 162, 'delete_ratetableevent'),
	(564, 'Can view rate table event', 162, 'view_ratetableevent'),
	(565, 'Can add revision', 163, 'add_revision'),
	(566, 'Can change revision', 163, 'change_revision'),
	(567, 'Can delete revision', 163, 'delete_revision'),
	(568, 'Can view revision', 163, 'view_revision'),
	(569, 'Can add revision event', 164, 'add_revisionevent'),
	(570, 'Can change revision event', 164, 'change_revisionevent'),
	(571, 'Can delete revision event', 164, 'delete_revisionevent'),
	(572, 'Can view revision event', 164, 'view_revisionevent'),
	(573, 'Can add rule', 165, 'add_rule'),
	(574, 'Can change rule', 165, 'change_rule'),
	(575, 'Can delete rule', 165, 'delete_rule'),
	(576, 'Can view rule', 165, 'view_rule'),
	(577, 'Can add rule event', 166, 'add_ruleevent'),
	(578, 'Can change rule event', 166, 'change_ruleevent'),
	(579, 'Can delete rule event', 166, 'delete_ruleevent'),
	(580, 'Can view rule event', 166, 'view_ruleevent'),
	(581, 'Can add state holiday', 167, 'add_stateholiday'),
	(582, 'Can change state holiday', 167, 'change_stateholiday'),
	(583, 'Can delete state holiday', 167, 'delete_stateholiday'),
	(584, 'Can view state holiday', 167, 'view_stateholiday'),
	(585, 'Can add state holiday event', 168, 'add_stateholidayevent'),
	(586, 'Can change state holiday event', 168, 'change_stateholidayevent'),
	(587, 'Can delete state holiday event', 168, 'delete_stateholidayevent'),
	(588, 'Can view state holiday event', 168, 'view_stateholidayevent'),
	(589, 'Can add state rule', 169, 'add_staterule'),
	(590, 'Can change state rule', 169, 'change_staterule'),
	(591, 'Can delete state rule', 169, 'delete_staterule'),
	(592, 'Can view state rule', 169, 'view_staterule'),
	(593, 'Can add state rule event', 170, 'add_stateruleevent'),
	(594, 'Can change state rule event', 170, 'change_stateruleevent'),
	(595, 'Can delete state rule event', 170, 'delete_stateruleevent'),
	(596, 'Can view state rule event', 170, 'view_stateruleevent'),
	(597, 'Can add tariff', 171, 'add_tariff'),
	(598, 'Can change tariff', 171, 'change_tariff'),
	(599, 'Can delete tariff', 171, 'delete_tariff'),
	(600, 'Can view tariff', 171, 'view_tariff'),
	(601, 'Can add tariff event', 172, 'add_tariffevent'),
	(602, 'Can change tariff event', 172, 'change_tariffevent'),
	(603, 'Can delete tariff event', 172, 'delete_tariffevent'),
	(604, 'Can view tariff event', 172, 'view_tariffevent'),
	(605, 'Can add waiver', 173, 'add_waiver'),
	(606, 'Can change waiver', 173, 'change_waiver'),
	(607, 'Can delete waiver', 173, 'delete_waiver'),
	(608, 'Can view waiver', 173, 'view_waiver'),
	(609, 'Can add waiver event', 174, 'add_waiverevent'),
	(610, 'Can change waiver event', 174, 'change_waiverevent'),
	(611, 'Can delete waiver event', 174, 'delete_waiverevent'),
	(612, 'Can view waiver event', 174, 'view_waiverevent'),
	(613, 'Can add access rate event', 175, 'add_accessrateevent'),
	(614, 'Can change access rate event', 175, 'change_accessrateevent'),
	(615, 'Can delete access rate event', 175, 'delete_accessrateevent'),
	(616, 'Can view access rate event', 175, 'view_accessrateevent'),
	(617, 'Can add call charge event', 176, 'add_callchargeevent'),
	(618, 'Can change call charge event', 176, 'change_callchargeevent'),
	(619, 'Can delete call charge event', 176, 'delete_callchargeevent'),
	(620, 'Can view call charge event', 176, 'view_callchargeevent'),
	(621, 'Can add federal rate event', 177, 'add_federalrateevent'),
	(622, 'Can change federal rate event', 177, 'change_federalrateevent'),
	(623, 'Can delete federal rate event', 177, 'delete_federalrateevent'),
	(624, 'Can view federal rate event', 177, 'view_federalrateevent'),
	(625, 'Can add fee event', 178, 'add_feeevent'),
	(626, 'Can change fee event', 178, 'change_feeevent'),
	(627, 'Can delete fee event', 178, 'delete_feeevent'),
	(628, 'Can view fee event', 178, 'view_feeevent'),
	(629, 'Can add ground event', 179, 'add_groundevent'),
	(630, 'Can change ground event', 179, 'change_groundevent'),
	(631, 'Can delete ground event', 179, 'delete_groundevent'),
	(632, 'Can view ground event', 179, 'view_groundevent'),
	(633, 'Can add area code event', 180, 'add_areacodeevent'),
	(634, 'Can change area code event', 180, 'change_areacodeevent'),
	(635, 'Can delete area code event', 180, 'delete_areacodeevent'),
	(636, 'Can view area code event', 180, 'view_areacodeevent'),
	(637, 'Can add holiday event', 181, 'add_holidayevent'),
	(638, 'Can change holiday event', 181, 'change_holidayevent'),
	(639, 'Can delete holiday event', 181, 'delete_holidayevent'),
	(640, 'Can view holiday event', 181, 'view_holidayevent'),
	(641, 'Can add prefix rate', 182, 'add_prefixrate'),
	(642, 'Can change prefix rate', 182, 'change_prefixrate'),
	(643, 'Can delete prefix rate', 182, 'delete_prefixrate'),
	(644, 'Can view prefix rate', 182, 'view_prefixrate'),
	(645, 'Can add price list', 183, 'add_pricelist'),
	(646, 'Can change price list', 183, 'change_pricelist'),
	(647, 'Can delete price list', 183, 'delete_pricelist'),
	(648, 'Can view price list', 183, 'view_pricelist'),
	(649, 'Can add rate center event', 184, 'add_ratecenterevent'),
	(650, 'Can change rate center event', 184, 'change_ratecenterevent'),
	(651, 'Can delete rate center event', 184, 'delete_ratecenterevent'),
	(652, 'Can view rate center event', 184, 'view_ratecenterevent'),
	(653, 'Can add attempt', 185, 'add_attempt'),
	(654, 'Can change attempt', 185, 'change_attempt'),
	(655, 'Can delete attempt', 185, 'delete_attempt'),
	(656, 'Can view attempt', 185, 'view_attempt'),
	(657, 'Can add endpoint', 186, 'add_endpoint'),
	(658, 'Can change endpoint', 186, 'change_endpoint'),
	(659, 'Can delete endpoint', 186, 'delete_endpoint'),
	(660, 'Can view endpoint', 186, 'view_endpoint'),
	(661, 'Can add endpoint event', 187, 'add_endpointevent'),
	(662, 'Can change endpoint event', 187, 'change_endpointevent'),
	(663, 'Can delete endpoint event', 187, 'delete_endpointevent'),
	(664, 'Can view endpoint event', 187, 'view_endpointevent'),
	(665, 'Can add message', 188, 'add_message'),
	(666, 'Can change message', 188, 'change_message'),
	(667, 'Can delete message', 188, 'delete_message'),
	(668, 'Can view message', 188, 'view_message'),
	(669, 'Can add company', 189, 'add_company'),
	(670, 'Can change company', 189, 'change_company'),
	(671, 'Can delete company', 189, 'delete_company'),
	(672, 'Can view company', 189, 'view_company'),
	(673, 'Can import accounts and payments', 189, 'import_records'),
	(674, 'Can add company event', 190, 'add_companyevent'),
	(675, 'Can change company event', 190, 'change_companyevent'),
	(676, 'Can delete company event', 190, 'delete_companyevent'),
	(677, 'Can view company event', 190, 'view_companyevent'),
	(678, 'Can add activity', 191, 'add_activity'),
	(679, 'Can change activity', 191, 'change_activity'),
	(680, 'Can delete activity', 191, 'delete_activity'),
	(681, 'Can view activity', 191, 'view_activity'),
	(682, 'Can add stored answer', 192, 'add_storedanswer'),
	(683, 'Can change stored answer', 192, 'change_storedanswer'),
	(684, 'Can delete stored answer', 192, 'delete_storedanswer'),
	(685, 'Can view stored answer', 192, 'view_storedanswer'),
	(686, 'Can add waiting upload', 193, 'add_waitingupload'),
	(687, 'Can change waiting upload', 193, 'change_waitingupload'),
	(688, 'Can delete waiting upload', 193, 'delete_waitingupload'),
	(689, 'Can view waiting upload', 193, 'view_waitingupload'),
	(690, 'Can add kept column map', 194, 'add_keptmap'),
	(691, 'Can change kept column map', 194, 'change_keptmap'),
	(692, 'Can delete kept column map', 194, 'delete_keptmap'),
	(693, 'Can view kept column map', 194, 'view_keptmap'),
	(694, 'Can add approval', 195, 'add_approval'),
	(695, 'Can change approval', 195, 'change_approval'),
	(696, 'Can delete approval', 195, 'delete_approval'),
	(697, 'Can view approval', 195, 'view_approval'),
	(698, 'Can add log entry', 198, 'add_logentry'),
	(699, 'Can change log entry', 198, 'change_logentry'),
	(700, 'Can delete log entry', 198, 'delete_logentry'),
	(701, 'Can view log entry', 198, 'view_logentry'),
	(702, 'Can add permission', 199, 'add_permission'),
	(703, 'Can change permission', 199, 'change_permission'),
	(704, 'Can delete permission', 199, 'delete_permission'),
	(705, 'Can view permission', 199, 'view_permission'),
	(706, 'Can add group', 200, 'add_group'),
	(707, 'Can change group', 200, 'change_group'),
	(708, 'Can delete group', 200, 'delete_group'),
	(709, 'Can view group', 200, 'view_group'),
	(710, 'Can add user', 201, 'add_user'),
	(711, 'Can change user', 201, 'change_user'),
	(712, 'Can delete user', 201, 'delete_user'),
	(713, 'Can view user', 201, 'view_user'),
	(714, 'Can add content type', 202, 'add_contenttype'),
	(715, 'Can change content type', 202, 'change_contenttype'),
	(716, 'Can delete content type', 202, 'delete_contenttype'),
	(717, 'Can view content type', 202, 'view_contenttype'),
	(718, 'Can add session', 203, 'add_session'),
	(719, 'Can change session', 203, 'change_session'),
	(720, 'Can delete session', 203, 'delete_session'),
	(721, 'Can view session', 203, 'view_session'),
	(722, 'Can add email address', 204, 'add_emailaddress'),
	(723, 'Can change email address', 204, 'change_emailaddress'),
	(724, 'Can delete email address', 204, 'delete_emailaddress'),
	(725, 'Can view email address', 204, 'view_emailaddress'),
	(726, 'Can add email confirmation', 205, 'add_emailconfirmation'),
	(727, 'Can change email confirmation', 205, 'change_emailconfirmation'),
	(728, 'Can delete email confirmation', 205, 'delete_emailconfirmation'),
	(729, 'Can view email confirmation', 205, 'view_emailconfirmation'),
	(730, 'Can add authenticator', 206, 'add_authenticator'),
	(731, 'Can change authenticator', 206, 'change_authenticator'),
	(732, 'Can delete authenticator', 206, 'delete_authenticator'),
	(733, 'Can view authenticator', 206, 'view_authenticator'),
	(734, 'Can add social account', 207, 'add_socialaccount'),
	(735, 'Can change social account', 207, 'change_socialaccount'),
	(736, 'Can delete social account', 207, 'delete_socialaccount'),
	(737, 'Can view social account', 207, 'view_socialaccount'),
	(738, 'Can add social application', 208, 'add_socialapp'),
	(739, 'Can change social application', 208, 'change_socialapp'),
	(740, 'Can delete social application', 208, 'delete_socialapp'),
	(741, 'Can view social application', 208, 'view_socialapp'),
	(742, 'Can add social application token', 209, 'add_socialtoken'),
	(743, 'Can change social application token', 209, 'change_socialtoken'),
	(744, 'Can delete social application token', 209, 'delete_socialtoken'),
	(745, 'Can view social application token', 209, 'view_socialtoken'),
	(746, 'Can add auth token', 210, 'add_authtoken'),
	(747, 'Can change auth token', 210, 'change_authtoken'),
	(748, 'Can delete auth token', 210, 'delete_authtoken'),
	(749, 'Can view auth token', 210, 'view_authtoken'),
	(750, 'Can add context', 211, 'add_context'),
	(751, 'Can change context', 211, 'change_context'),
	(752, 'Can delete context', 211, 'delete_context'),
	(753, 'Can view context', 211, 'view_context'),
	(754, 'Can add events', 1, 'add_events'),
	(755, 'Can change events', 1, 'change_events'),
	(756, 'Can delete events', 1, 'delete_events'),
	(757, 'Can view events', 1, 'view_events'),
	(758, 'Can add middleware events', 2, 'add_middlewareevents'),
	(759, 'Can change middleware events', 2, 'change_middlewareevents'),
	(760, 'Can delete middleware events', 2, 'delete_middlewareevents'),
	(761, 'Can view middleware events', 2, 'view_middlewareevents');

INSERT INTO public.django_content_type VALUES
	(1, 'pghistory', 'events'),
	(2, 'pghistory', 'middlewareevents'),
	(3, 'tariffweb', 'requestcount'),
	(4, 'tariffweb', 'tokenname'),
	(5, 'tariffweb', 'staffmember'),
	(6, 'tariffweb', 'rolemembership'),
	(7, 'tariffweb', 'rolemembershipevent'),
	(8, 'tariffweb', 'staffmemberevent'),
	(9, 'conversion', 'comparison'),
	(10, 'conversion', 'comparedbill'),
	(11, 'conversion', 'load'),
	(12, 'portal', 'coderequest'),
	(13, 'portal', 'portal'),
	(14, 'portal', 'portalevent'),
	(15, 'portal', 'securitychange'),
	(16, 'portal', 'session'),
	(17, 'portal', 'code'),
	(18, 'portal', 'letterbatch'),
	(19, 'portal', 'login'),
	(20, 'portal', 'event'),
	(21, 'portal', 'loginevent'),
	(22, 'portal', 'mailing'),
	(23, 'reports', 'ledgercodeevent'),
	(24, 'reports', 'frozenreport'),
	(25, 'reports', 'frozenrow'),
	(26, 'reports', 'ledgercode'),
	(27, 'reports', 'preparedreport'),
	(28, 'reports', 'tally'),
	(29, 'reports', 'preparedrow'),
	(30, 'reports', 'daytotal'),
	(31, 'disputes', 'arrangement'),
	(32, 'disputes', 'arrangementevent'),
	(33, 'disputes', 'complaint'),
	(34, 'disputes', 'complaintevent'),
	(35, 'disputes', 'dispute'),
	(36, 'disputes', 'disputeevent'),
	(37, 'disputes', 'disputenote'),
	(38, 'disputes', 'notice'),
	(39, 'disputes', 'noticeevent'),
	(40, 'disputes', 'serviceaction'),
	(41, 'disputes', 'noticebatch'),
	(42, 'disputes', 'queuestate'),
	(43, 'disputes', 'queuedtask'),
	(44, 'autopay', 'offsetaccount'),
	(45, 'autopay', 'offsetaccountevent'),
	(46, 'autopay', 'authority'),
	(47, 'autopay', 'authorityevent'),
	(48, 'autopay', 'correction'),
	(49, 'autopay', 'debit'),
	(50, 'autopay', 'debitfile'),
	(51, 'autopay', 'debitevent'),
	(52, 'billing', 'delivery'),
	(53, 'billing', 'depositdemand'),
	(54, 'billing', 'depositentry'),
	(55, 'billing', 'draft'),
	(56, 'billing', 'draftauthority'),
	(57, 'billing', 'draftauthorityevent'),
	(58, 'billing', 'draftevent'),
	(59, 'billing', 'duedatechange'),
	(60, 'billing', 'hold'),
	(61, 'billing', 'holdevent'),
	(62, 'billing', 'invoice'),
	(63, 'billing', 'invoicecounter'),
	(64, 'billing', 'invoiceline'),
	(65, 'billing', 'ledgerentry'),
	(66, 'billing', 'letter'),
	(67, 'billing', 'outage'),
	(68, 'billing', 'payment'),
	(69, 'billing', 'posting'),
	(70, 'billing', 'printbatch'),
	(71, 'billing', 'taxexemption'),
	(72, 'billing', 'taxexemptionevent'),
	(73, 'billing', 'taxrate'),
	(74, 'billing', 'taxrateevent'),
	(75, 'billing', 'adjustment'),
	(76, 'billing', 'adjustmentevent'),
	(77, 'billing', 'billrun'),
	(78, 'billing', 'billrunitem'),
	(79, 'billing', 'charge'),
	(80, 'billing', 'bankitem'),
	(81, 'billing', 'bankitemevent'),
	(82, 'billing', 'settledpoint'),
	(83, 'billing', 'billdesign'),
	(84, 'billing', 'monthclosing'),
	(85, 'billing', 'monthreopening'),
	(86, 'billing', 'ratecorrection'),
	(87, 'billing', 'ratecorrectionitem'),
	(88, 'billing', 'undoing'),
	(89, 'billing', 'runsummary'),
	(90, 'billing', 'change'),
	(91, 'billing', 'opendebt'),
	(92, 'rating', 'batch'),
	(93, 'rating', 'pricebasis'),
	(94, 'rating', 'rejectedrow'),
	(95, 'rating', 'uploadpart'),
	(96, 'rating', 'usagetotal'),
	(97, 'rating', 'callimport'),
	(98, 'rating', 'callcorrection'),
	(99, 'rating', 'call'),
	(100, 'rating', 'archive'),
	(101, 'rating', 'source'),
	(102, 'rating', 'sourceevent'),
	(103, 'rating', 'archivedcalls'),
	(104, 'rating', 'droppedfile'),
	(105, 'rating', 'trunktotal'),
	(106, 'accounts', 'account'),
	(107, 'accounts', 'accountcode'),
	(108, 'accounts', 'accountcodeevent'),
	(109, 'accounts', 'accountevent'),
	(110, 'accounts', 'contract'),
	(111, 'accounts', 'contractevent'),
	(112, 'accounts', 'enrolment'),
	(113, 'accounts', 'enrolmentevent'),
	(114, 'accounts', 'factoraudit'),
	(115, 'accounts', 'factorauditevent'),
	(116, 'accounts', 'factorreport'),
	(117, 'accounts', 'factorreportevent'),
	(118, 'accounts', 'interconnection'),
	(119, 'accounts', 'interconnectionevent'),
	(120, 'accounts', 'jointuser'),
	(121, 'accounts', 'jointuserevent'),
	(122, 'accounts', 'negotiatedrate'),
	(123, 'accounts', 'negotiatedrateevent'),
	(124, 'accounts', 'numberassignment'),
	(125, 'accounts', 'numberassignmentevent'),
	(126, 'accounts', 'service'),
	(127, 'accounts', 'serviceevent'),
	(128, 'accounts', 'serviceorder'),
	(129, 'accounts', 'calldetaillook'),
	(130, 'accounts', 'callercheck'),
	(131, 'accounts', 'callerpassword'),
	(132, 'accounts', 'note'),
	(133, 'accounts', 'closing'),
	(134, 'accounts', 'closingevent'),
	(135, 'accounts', 'trunkgroup'),
	(136, 'accounts', 'trunkgroupevent'),
	(137, 'accounts', 'billaddress'),
	(138, 'accounts', 'billaddressevent'),
	(139, 'accounts', 'contact'),
	(140, 'accounts', 'contactevent'),
	(141, 'accounts', 'serviceaddress'),
	(142, 'accounts', 'serviceaddressevent'),
	(143, 'tariffs', 'accessrate'),
	(144, 'tariffs', 'areacode'),
	(145, 'tariffs', 'callcharge'),
	(146, 'tariffs', 'federalrate'),
	(147, 'tariffs', 'fee'),
	(148, 'tariffs', 'ground'),
	(149, 'tariffs', 'holiday'),
	(150, 'tariffs', 'office'),
	(151, 'tariffs', 'officeevent'),
	(152, 'tariffs', 'periodwindow'),
	(153, 'tariffs', 'periodwindowevent'),
	(154, 'tariffs', 'plan'),
	(155, 'tariffs', 'planevent'),
	(156, 'tariffs', 'promotion'),
	(157, 'tariffs', 'promotionevent'),
	(158, 'tariffs', 'rate'),
	(159, 'tariffs', 'ratecenter'),
	(160, 'tariffs', 'rateevent'),
	(161, 'tariffs', 'ratetable'),
	(162, 'tariffs', 'ratetableevent'),
	(163, 'tariffs', 'revision'),
	(164, 'tariffs', 'revisionevent'),
	(165, 'tariffs', 'rule'),
	(166, 'tariffs', 'ruleevent'),
	(167, 'tariffs', 'stateholiday'),
	(168, 'tariffs', 'stateholidayevent'),
	(169, 'tariffs', 'staterule'),
	(170, 'tariffs', 'stateruleevent'),
	(171, 'tariffs', 'tariff'),
	(172, 'tariffs', 'tariffevent'),
	(173, 'tariffs', 'waiver'),
	(174, 'tariffs', 'waiverevent'),
	(175, 'tariffs', 'accessrateevent'),
	(176, 'tariffs', 'callchargeevent'),
	(177, 'tariffs', 'federalrateevent'),
	(178, 'tariffs', 'feeevent'),
	(179, 'tariffs', 'groundevent'),
	(180, 'tariffs', 'areacodeevent'),
	(181, 'tariffs', 'holidayevent'),
	(182, 'tariffs', 'prefixrate'),
	(183, 'tariffs', 'pricelist'),
	(184, 'tariffs', 'ratecenterevent'),
	(185, 'webhooks', 'attempt'),
	(186, 'webhooks', 'endpoint'),
	(187, 'webhooks', 'endpointevent'),
	(188, 'webhooks', 'message'),
	(189, 'common', 'company'),
	(190, 'common', 'companyevent'),
	(191, 'common', 'activity'),
	(192, 'common', 'storedanswer'),
	(193, 'common', 'waitingupload'),
	(194, 'common', 'keptmap'),
	(195, 'common', 'approval'),
	(196, 'common', 'job'),
	(197, 'common', 'jobpart'),
	(198, 'admin', 'logentry'),
	(199, 'auth', 'permission'),
	(200, 'auth', 'group'),
	(201, 'auth', 'user'),
	(202, 'contenttypes', 'contenttype'),
	(203, 'sessions', 'session'),
	(204, 'account', 'emailaddress'),
	(205, 'account', 'emailconfirmation'),
	(206, 'mfa', 'authenticator'),
	(207, 'socialaccount', 'socialaccount'),
	(208, 'socialaccount', 'socialapp'),
	(209, 'socialaccount', 'socialtoken'),
	(210, 'knox', 'authtoken'),
	(211, 'pghistory', 'context');

INSERT INTO public.django_migrations VALUES
	(1, 'contenttypes', '0001_initial', '1969-12-31 19:00:00-05'),
	(2, 'auth', '0001_initial', '1969-12-31 19:00:00-05'),
	(3, 'account', '0001_initial', '1969-12-31 19:00:00-05'),
	(4, 'account', '0002_email_max_length', '1969-12-31 19:00:00-05'),
	(5, 'account', '0003_alter_emailaddress_create_unique_verified_email', '1969-12-31 19:00:00-05'),
	(6, 'account', '0004_alter_emailaddress_drop_unique_email', '1969-12-31 19:00:00-05'),
	(7, 'account', '0005_emailaddress_idx_upper_email', '1969-12-31 19:00:00-05'),
	(8, 'account', '0006_emailaddress_lower', '1969-12-31 19:00:00-05'),
	(9, 'account', '0007_emailaddress_idx_email', '1969-12-31 19:00:00-05'),
	(10, 'account', '0008_emailaddress_unique_primary_email_fixup', '1969-12-31 19:00:00-05'),
	(11, 'account', '0009_emailaddress_unique_primary_email', '1969-12-31 19:00:00-05'),
	(12, 'pghistory', '0001_initial', '1969-12-31 19:00:00-05'),
	(13, 'pghistory', '0002_aggregateevent', '1969-12-31 19:00:00-05'),
	(14, 'pghistory', '0003_auto_20201023_1636', '1969-12-31 19:00:00-05'),
	(15, 'pghistory', '0004_auto_20220906_1625', '1969-12-31 19:00:00-05'),
	(16, 'pghistory', '0005_events_middlewareevents', '1969-12-31 19:00:00-05'),
	(17, 'pghistory', '0006_delete_aggregateevent', '1969-12-31 19:00:00-05'),
	(18, 'pghistory', '0007_auto_20250421_0444', '1969-12-31 19:00:00-05'),
	(19, 'tariffs', '0001_initial', '1969-12-31 19:00:00-05'),
	(20, 'tariffs', '0002_desk_and_integrations', '1969-12-31 19:00:00-05'),
	(21, 'tariffs', '0003_reading_files', '1969-12-31 19:00:00-05'),
	(22, 'tariffs', '0004_fees_by_account_and_line', '1969-12-31 19:00:00-05'),
	(23, 'tariffs', '0005_minnesotas_piu_reading', '1969-12-31 19:00:00-05'),
	(24, 'tariffs', '0006_carrier_invoices', '1969-12-31 19:00:00-05'),
	(25, 'tariffs', '0007_hidden_tariffs', '1969-12-31 19:00:00-05'),
	(26, 'tariffs', '0008_history_of_new_columns', '1969-12-31 19:00:00-05'),
	(27, 'tariffs', '0009_plans_first_revision', '1969-12-31 19:00:00-05'),
	(28, 'accounts', '0001_initial', '1969-12-31 19:00:00-05'),
	(29, 'accounts', '0002_initial', '1969-12-31 19:00:00-05'),
	(30, 'accounts', '0003_trigrams', '1969-12-31 19:00:00-05'),
	(31, 'accounts', '0004_desk_and_integrations', '1969-12-31 19:00:00-05'),
	(32, 'accounts', '0005_whole_life', '1969-12-31 19:00:00-05'),
	(33, 'accounts', '0006_trunk_groups', '1969-12-31 19:00:00-05'),
	(34, 'accounts', '0007_carrier_invoices', '1969-12-31 19:00:00-05'),
	(35, 'accounts', '0008_moving_in', '1969-12-31 19:00:00-05'),
	(36, 'accounts', '0009_service_addresses', '1969-12-31 19:00:00-05'),
	(37, 'admin', '0001_initial', '1969-12-31 19:00:00-05'),
	(38, 'admin', '0002_logentry_remove_auto_add', '1969-12-31 19:00:00-05'),
	(39, 'admin', '0003_logentry_add_action_flag_choices', '1969-12-31 19:00:00-05'),
	(40, 'contenttypes', '0002_remove_content_type_name', '1969-12-31 19:00:00-05'),
	(41, 'auth', '0002_alter_permission_name_max_length', '1969-12-31 19:00:00-05'),
	(42, 'auth', '0003_alter_user_email_max_length', '1969-12-31 19:00:00-05'),
	(43, 'auth', '0004_alter_user_username_opts', '1969-12-31 19:00:00-05'),
	(44, 'auth', '0005_alter_user_last_login_null', '1969-12-31 19:00:00-05'),
	(45, 'auth', '0006_require_contenttypes_0002', '1969-12-31 19:00:00-05'),
	(46, 'auth', '0007_alter_validators_add_error_messages', '1969-12-31 19:00:00-05'),
	(47, 'auth', '0008_alter_user_username_max_length', '1969-12-31 19:00:00-05'),
	(48, 'auth', '0009_alter_user_last_name_max_length', '1969-12-31 19:00:00-05'),
	(49, 'auth', '0010_alter_group_name_max_length', '1969-12-31 19:00:00-05'),
	(50, 'auth', '0011_update_proxy_permissions', '1969-12-31 19:00:00-05'),
	(51, 'auth', '0012_alter_user_first_name_max_length', '1969-12-31 19:00:00-05'),
	(52, 'common', '0001_initial', '1969-12-31 19:00:00-05'),
	(53, 'common', '0002_desk_and_integrations', '1969-12-31 19:00:00-05'),
	(54, 'billing', '0001_initial', '1969-12-31 19:00:00-05'),
	(55, 'billing', '0002_initial', '1969-12-31 19:00:00-05'),
	(56, 'billing', '0003_desk_and_integrations', '1969-12-31 19:00:00-05'),
	(57, 'billing', '0004_index_of_accounts_to_bill', '1969-12-31 19:00:00-05'),
	(58, 'billing', '0005_whole_life', '1969-12-31 19:00:00-05'),
	(59, 'billing', '0006_facts_of_early_records', '1969-12-31 19:00:00-05'),
	(60, 'billing', '0007_taxes_and_bill_design', '1969-12-31 19:00:00-05'),
	(61, 'billing', '0008_month_end', '1969-12-31 19:00:00-05'),
	(62, 'billing', '0009_carrier_invoices', '1969-12-31 19:00:00-05'),
	(63, 'billing', '0010_undoing', '1969-12-31 19:00:00-05'),
	(64, 'billing', '0011_moving_in', '1969-12-31 19:00:00-05'),
	(65, 'billing', '0012_held_mail', '1969-12-31 19:00:00-05'),
	(66, 'billing', '0013_list_indexes', '1969-12-31 19:00:00-05'),
	(67, 'billing', '0014_run_summaries', '1969-12-31 19:00:00-05'),
	(68, 'billing', '0015_settled_point', '1969-12-31 19:00:00-05'),
	(69, 'billing', '0016_notes_of_changes', '1969-12-31 19:00:00-05'),
	(70, 'billing', '0017_bank_debits', '1969-12-31 19:00:00-05'),
	(71, 'autopay', '0001_bank_debits', '1969-12-31 19:00:00-05'),
	(72, 'common', '0003_reading_files', '1969-12-31 19:00:00-05'),
	(73, 'common', '0004_undoing', '1969-12-31 19:00:00-05'),
	(74, 'common', '0005_bank_debits', '1969-12-31 19:00:00-05'),
	(75, 'common', '0006_jobs', '1969-12-31 19:00:00-05'),
	(76, 'conversion', '0001_loads', '1969-12-31 19:00:00-05'),
	(77, 'disputes', '0001_initial', '1969-12-31 19:00:00-05'),
	(78, 'disputes', '0002_whole_life', '1969-12-31 19:00:00-05'),
	(79, 'disputes', '0003_holds_name_their_lines', '1969-12-31 19:00:00-05'),
	(80, 'disputes', '0004_notice_batches', '1969-12-31 19:00:00-05'),
	(81, 'disputes', '0005_undoing', '1969-12-31 19:00:00-05'),
	(82, 'disputes', '0006_list_indexes', '1969-12-31 19:00:00-05'),
	(83, 'disputes', '0007_settled_point', '1969-12-31 19:00:00-05'),
	(84, 'knox', '0001_initial', '1969-12-31 19:00:00-05'),
	(85, 'knox', '0002_auto_20150916_1425', '1969-12-31 19:00:00-05'),
	(86, 'knox', '0003_auto_20150916_1526', '1969-12-31 19:00:00-05'),
	(87, 'knox', '0004_authtoken_expires', '1969-12-31 19:00:00-05'),
	(88, 'knox', '0005_authtoken_token_key', '1969-12-31 19:00:00-05'),
	(89, 'knox', '0006_auto_20160818_0932', '1969-12-31 19:00:00-05'),
	(90, 'knox', '0007_auto_20190111_0542', '1969-12-31 19:00:00-05'),
	(91, 'knox', '0008_remove_authtoken_salt', '1969-12-31 19:00:00-05'),
	(92, 'knox', '0009_extend_authtoken_field', '1969-12-31 19:00:00-05'),
	(93, 'mfa', '0001_initial', '1969-12-31 19:00:00-05'),
	(94, 'mfa', '0002_authenticator_timestamps', '1969-12-31 19:00:00-05'),
	(95, 'mfa', '0003_authenticator_type_uniq', '1969-12-31 19:00:00-05'),
	(96, 'portal', '0001_portal', '1969-12-31 19:00:00-05'),
	(97, 'rating', '0001_initial', '1969-12-31 19:00:00-05'),
	(98, 'rating', '0002_initial', '1969-12-31 19:00:00-05'),
	(99, 'rating', '0003_desk_and_integrations', '1969-12-31 19:00:00-05'),
	(100, 'rating', '0004_batches_latest_call', '1969-12-31 19:00:00-05'),
	(101, 'rating', '0005_indexes_led_by_time', '1969-12-31 19:00:00-05'),
	(102, 'rating', '0006_files_waiting_since', '1969-12-31 19:00:00-05'),
	(103, 'rating', '0007_reading_files', '1969-12-31 19:00:00-05'),
	(104, 'rating', '0008_records_of_one_call', '1969-12-31 19:00:00-05'),
	(105, 'rating', '0009_trunk_totals', '1969-12-31 19:00:00-05'),
	(106, 'rating', '0010_settled_point', '1969-12-31 19:00:00-05'),
	(107, 'rating', '0011_spellings', '1969-12-31 19:00:00-05'),
	(108, 'reports', '0001_month_end', '1969-12-31 19:00:00-05'),
	(109, 'reports', '0002_tallies', '1969-12-31 19:00:00-05'),
	(110, 'sessions', '0001_initial', '1969-12-31 19:00:00-05'),
	(111, 'socialaccount', '0001_initial', '1969-12-31 19:00:00-05'),
	(112, 'socialaccount', '0002_token_max_lengths', '1969-12-31 19:00:00-05'),
	(113, 'socialaccount', '0003_extra_data_default_dict', '1969-12-31 19:00:00-05'),
	(114, 'socialaccount', '0004_app_provider_id_settings', '1969-12-31 19:00:00-05'),
	(115, 'socialaccount', '0005_socialtoken_nullable_app', '1969-12-31 19:00:00-05'),
	(116, 'socialaccount', '0006_alter_socialaccount_extra_data', '1969-12-31 19:00:00-05'),
	(117, 'tariffs', '0010_link_plans', '1969-12-31 19:00:00-05'),
	(118, 'tariffweb', '0001_desk_and_integrations', '1969-12-31 19:00:00-05'),
	(119, 'webhooks', '0001_desk_and_integrations', '1969-12-31 19:00:00-05'),
	(120, 'webhooks', '0002_endpoint_resume_at', '1969-12-31 19:00:00-05'),
	(121, 'webhooks', '0003_undoing', '1969-12-31 19:00:00-05');

SELECT pg_catalog.setval('public.account_emailaddress_id_seq', 1, false);

SELECT pg_catalog.setval('public.account_emailconfirmation_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_account_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_accountcode_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_accountcodeevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_accountevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_billaddress_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_billaddressevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_calldetaillook_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_callercheck_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_callerpassword_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_closing_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_closingevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_contact_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_contactevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_contract_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_contractevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_enrolment_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_enrolmentevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_factoraudit_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_factorauditevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_factorreport_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_factorreportevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_interconnection_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_interconnectionevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_jointuser_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_jointuserevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_negotiatedrate_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_negotiatedrateevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_note_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_numberassignment_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_numberassignmentevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_service_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_serviceaddress_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_serviceaddressevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_serviceevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_serviceorder_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_trunkgroup_id_seq', 1, false);

SELECT pg_catalog.setval('public.accounts_trunkgroupevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.auth_group_id_seq', 1, false);

SELECT pg_catalog.setval('public.auth_group_permissions_id_seq', 1, false);

SELECT pg_catalog.setval('public.auth_permission_id_seq', 761, true);

SELECT pg_catalog.setval('public.auth_user_groups_id_seq', 1, false);

SELECT pg_catalog.setval('public.auth_user_id_seq', 1, false);

SELECT pg_catalog.setval('public.auth_user_user_permissions_id_seq', 1, false);

SELECT pg_catalog.setval('public.autopay_authority_id_seq', 1, false);

SELECT pg_catalog.setval('public.autopay_authorityevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.autopay_correction_id_seq', 1, false);

SELECT pg_catalog.setval('public.autopay_debit_id_seq', 1, false);

SELECT pg_catalog.setval('public.autopay_debitevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.autopay_debitfile_id_seq', 1, false);

SELECT pg_catalog.setval('public.autopay_offsetaccount_id_seq', 1, false);

SELECT pg_catalog.setval('public.autopay_offsetaccountevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_adjustment_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_adjustmentevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_bankitem_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_bankitemevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_billdesign_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_billrun_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_billrunitem_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_change_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_charge_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_delivery_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_depositdemand_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_depositentry_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_draft_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_draftauthority_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_draftauthorityevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_draftevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_duedatechange_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_hold_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_holdevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_invoice_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_invoicecounter_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_invoiceline_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_ledgerentry_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_letter_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_monthclosing_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_monthreopening_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_opendebt_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_outage_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_payment_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_posting_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_printbatch_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_ratecorrection_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_ratecorrectionitem_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_settledpoint_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_taxexemption_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_taxexemptionevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_taxrate_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_taxrateevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_undoing_id_seq', 1, false);

SELECT pg_catalog.setval('public.billing_undoing_reversals_id_seq', 1, false);

SELECT pg_catalog.setval('public.common_activity_id_seq', 1, false);

SELECT pg_catalog.setval('public.common_approval_id_seq', 1, false);

SELECT pg_catalog.setval('public.common_company_id_seq', 1, false);

SELECT pg_catalog.setval('public.common_companyevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.common_job_id_seq', 1, false);

SELECT pg_catalog.setval('public.common_jobpart_id_seq', 1, false);

SELECT pg_catalog.setval('public.common_keptmap_id_seq', 1, false);

SELECT pg_catalog.setval('public.common_storedanswer_id_seq', 1, false);

SELECT pg_catalog.setval('public.common_waitingupload_id_seq', 1, false);

SELECT pg_catalog.setval('public.conversion_comparedbill_id_seq', 1, false);

SELECT pg_catalog.setval('public.conversion_comparison_id_seq', 1, false);

SELECT pg_catalog.setval('public.conversion_load_id_seq', 1, false);

SELECT pg_catalog.setval('public.disputes_arrangement_id_seq', 1, false);

SELECT pg_catalog.setval('public.disputes_arrangementevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.disputes_complaint_id_seq', 1, false);

SELECT pg_catalog.setval('public.disputes_complaintevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.disputes_dispute_id_seq', 1, false);

SELECT pg_catalog.setval('public.disputes_disputeevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.disputes_disputenote_id_seq', 1, false);

SELECT pg_catalog.setval('public.disputes_notice_id_seq', 1, false);

SELECT pg_catalog.setval('public.disputes_noticebatch_id_seq', 1, false);

SELECT pg_catalog.setval('public.disputes_noticebatch_notices_id_seq', 1, false);

SELECT pg_catalog.setval('public.disputes_noticeevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.disputes_queuedtask_id_seq', 1, false);

SELECT pg_catalog.setval('public.disputes_queuestate_id_seq', 1, false);

SELECT pg_catalog.setval('public.disputes_serviceaction_id_seq', 1, false);

SELECT pg_catalog.setval('public.django_admin_log_id_seq', 1, false);

SELECT pg_catalog.setval('public.django_content_type_id_seq', 211, true);

SELECT pg_catalog.setval('public.django_migrations_id_seq', 121, true);

SELECT pg_catalog.setval('public.mfa_authenticator_id_seq', 1, false);

SELECT pg_catalog.setval('public.portal_code_id_seq', 1, false);

SELECT pg_catalog.setval('public.portal_coderequest_id_seq', 1, false);

SELECT pg_catalog.setval('public.portal_event_id_seq', 1, false);

SELECT pg_catalog.setval('public.portal_letterbatch_id_seq', 1, false);

SELECT pg_catalog.setval('public.portal_login_id_seq', 1, false);

SELECT pg_catalog.setval('public.portal_loginevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.portal_mailing_id_seq', 1, false);

SELECT pg_catalog.setval('public.portal_portal_id_seq', 1, false);

SELECT pg_catalog.setval('public.portal_portalevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.portal_securitychange_id_seq', 1, false);

SELECT pg_catalog.setval('public.rating_archive_id_seq', 1, false);

SELECT pg_catalog.setval('public.rating_archivedcalls_id_seq', 1, false);

SELECT pg_catalog.setval('public.rating_batch_id_seq', 1, false);

SELECT pg_catalog.setval('public.rating_callcorrection_id_seq', 1, false);

SELECT pg_catalog.setval('public.rating_callimport_id_seq', 1, false);

SELECT pg_catalog.setval('public.rating_droppedfile_id_seq', 1, false);

SELECT pg_catalog.setval('public.rating_pricebasis_id_seq', 1, false);

SELECT pg_catalog.setval('public.rating_rejectedrow_id_seq', 1, false);

SELECT pg_catalog.setval('public.rating_source_id_seq', 1, false);

SELECT pg_catalog.setval('public.rating_sourceevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.rating_trunktotal_id_seq', 1, false);

SELECT pg_catalog.setval('public.rating_uploadpart_id_seq', 1, false);

SELECT pg_catalog.setval('public.reports_daytotal_id_seq', 1, false);

SELECT pg_catalog.setval('public.reports_frozenreport_id_seq', 1, false);

SELECT pg_catalog.setval('public.reports_frozenrow_id_seq', 1, false);

SELECT pg_catalog.setval('public.reports_ledgercode_id_seq', 1, false);

SELECT pg_catalog.setval('public.reports_ledgercodeevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.reports_preparedreport_id_seq', 1, false);

SELECT pg_catalog.setval('public.reports_preparedrow_id_seq', 1, false);

SELECT pg_catalog.setval('public.reports_tally_id_seq', 1, false);

SELECT pg_catalog.setval('public.socialaccount_socialaccount_id_seq', 1, false);

SELECT pg_catalog.setval('public.socialaccount_socialapp_id_seq', 1, false);

SELECT pg_catalog.setval('public.socialaccount_socialtoken_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_accessrate_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_accessrateevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_areacodeevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_callcharge_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_callchargeevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_federalrate_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_federalrateevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_fee_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_feeevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_ground_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_groundevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_holiday_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_holidayevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_office_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_officeevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_periodwindow_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_periodwindowevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_plan_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_planevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_prefixrate_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_pricelist_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_promotion_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_promotionevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_rate_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_ratecenterevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_rateevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_ratetable_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_ratetableevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_revision_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_revisionevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_rule_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_ruleevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_stateholiday_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_stateholidayevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_staterule_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_stateruleevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_tariff_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_tariffevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_waiver_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffs_waiverevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffweb_rolemembershipevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.tariffweb_staffmemberevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.webhooks_attempt_id_seq', 1, false);

SELECT pg_catalog.setval('public.webhooks_endpoint_id_seq', 1, false);

SELECT pg_catalog.setval('public.webhooks_endpointevent_pgh_id_seq', 1, false);

SELECT pg_catalog.setval('public.webhooks_message_id_seq', 1, false);

ALTER TABLE ONLY public.accounts_accountcode
    ADD CONSTRAINT account_code_once UNIQUE (account_id, code);

ALTER TABLE ONLY public.account_emailaddress
    ADD CONSTRAINT account_emailaddress_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.account_emailaddress
    ADD CONSTRAINT account_emailaddress_user_id_email_987c8728_uniq UNIQUE (user_id, email);

ALTER TABLE ONLY public.account_emailconfirmation
    ADD CONSTRAINT account_emailconfirmation_key_key UNIQUE (key);

ALTER TABLE ONLY public.account_emailconfirmation
    ADD CONSTRAINT account_emailconfirmation_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.accounts_account
    ADD CONSTRAINT accounts_account_number_key UNIQUE (number);

ALTER TABLE ONLY public.accounts_account
    ADD CONSTRAINT accounts_account_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.accounts_accountcode
    ADD CONSTRAINT accounts_accountcode_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.accounts_accountcodeevent
    ADD CONSTRAINT accounts_accountcodeevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.accounts_accountevent
    ADD CONSTRAINT accounts_accountevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.accounts_billaddress
    ADD CONSTRAINT accounts_billaddress_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.accounts_billaddressevent
    ADD CONSTRAINT accounts_billaddressevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.accounts_calldetaillook
    ADD CONSTRAINT accounts_calldetaillook_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.accounts_callercheck
    ADD CONSTRAINT accounts_callercheck_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.accounts_callerpassword
    ADD CONSTRAINT accounts_callerpassword_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.accounts_closing
    ADD CONSTRAINT accounts_closing_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.accounts_closingevent
    ADD CONSTRAINT accounts_closingevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.accounts_contact
    ADD CONSTRAINT accounts_contact_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.accounts_contactevent
    ADD CONSTRAINT accounts_contactevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.accounts_contract
    ADD CONSTRAINT accounts_contract_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.accounts_contractevent
    ADD CONSTRAINT accounts_contractevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.accounts_enrolment
    ADD CONSTRAINT accounts_enrolment_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.accounts_enrolmentevent
    ADD CONSTRAINT accounts_enrolmentevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.accounts_factoraudit
    ADD CONSTRAINT accounts_factoraudit_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.accounts_factorauditevent
    ADD CONSTRAINT accounts_factorauditevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.accounts_factorreport
    ADD CONSTRAINT accounts_factorreport_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.accounts_factorreportevent
    ADD CONSTRAINT accounts_factorreportevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.accounts_interconnection
    ADD CONSTRAINT accounts_interconnection_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.accounts_interconnectionevent
    ADD CONSTRAINT accounts_interconnectionevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.accounts_jointuser
    ADD CONSTRAINT accounts_jointuser_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.accounts_jointuserevent
    ADD CONSTRAINT accounts_jointuserevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.accounts_negotiatedrate
    ADD CONSTRAINT accounts_negotiatedrate_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.accounts_negotiatedrateevent
    ADD CONSTRAINT accounts_negotiatedrateevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.accounts_note
    ADD CONSTRAINT accounts_note_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.accounts_numberassignment
    ADD CONSTRAINT accounts_numberassignment_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.accounts_numberassignmentevent
    ADD CONSTRAINT accounts_numberassignmentevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.accounts_service
    ADD CONSTRAINT accounts_service_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.accounts_serviceaddress
    ADD CONSTRAINT accounts_serviceaddress_contract_id_key UNIQUE (contract_id);

ALTER TABLE ONLY public.accounts_serviceaddress
    ADD CONSTRAINT accounts_serviceaddress_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.accounts_serviceaddressevent
    ADD CONSTRAINT accounts_serviceaddressevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.accounts_serviceevent
    ADD CONSTRAINT accounts_serviceevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.accounts_serviceorder
    ADD CONSTRAINT accounts_serviceorder_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.accounts_trunkgroup
    ADD CONSTRAINT accounts_trunkgroup_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.accounts_trunkgroupevent
    ADD CONSTRAINT accounts_trunkgroupevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.common_storedanswer
    ADD CONSTRAINT answered_once UNIQUE (user_id, key);

ALTER TABLE ONLY public.auth_group
    ADD CONSTRAINT auth_group_name_key UNIQUE (name);

ALTER TABLE ONLY public.auth_group_permissions
    ADD CONSTRAINT auth_group_permissions_group_id_permission_id_0cd325b0_uniq UNIQUE (group_id, permission_id);

ALTER TABLE ONLY public.auth_group_permissions
    ADD CONSTRAINT auth_group_permissions_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.auth_group
    ADD CONSTRAINT auth_group_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.auth_permission
    ADD CONSTRAINT auth_permission_content_type_id_codename_01ab375a_uniq UNIQUE (content_type_id, codename);

ALTER TABLE ONLY public.auth_permission
    ADD CONSTRAINT auth_permission_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.auth_user_groups
    ADD CONSTRAINT auth_user_groups_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.auth_user_groups
    ADD CONSTRAINT auth_user_groups_user_id_group_id_94350c0c_uniq UNIQUE (user_id, group_id);

ALTER TABLE ONLY public.auth_user
    ADD CONSTRAINT auth_user_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.auth_user_user_permissions
    ADD CONSTRAINT auth_user_user_permissions_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.auth_user_user_permissions
    ADD CONSTRAINT auth_user_user_permissions_user_id_permission_id_14a6b632_uniq UNIQUE (user_id, permission_id);

ALTER TABLE ONLY public.auth_user
    ADD CONSTRAINT auth_user_username_key UNIQUE (username);

ALTER TABLE ONLY public.autopay_authority
    ADD CONSTRAINT autopay_authority_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.autopay_authorityevent
    ADD CONSTRAINT autopay_authorityevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.autopay_correction
    ADD CONSTRAINT autopay_correction_item_id_key UNIQUE (item_id);

ALTER TABLE ONLY public.autopay_correction
    ADD CONSTRAINT autopay_correction_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.autopay_debit
    ADD CONSTRAINT autopay_debit_fee_id_key UNIQUE (fee_id);

ALTER TABLE ONLY public.autopay_debit
    ADD CONSTRAINT autopay_debit_payment_id_key UNIQUE (payment_id);

ALTER TABLE ONLY public.autopay_debit
    ADD CONSTRAINT autopay_debit_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.autopay_debitevent
    ADD CONSTRAINT autopay_debitevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.autopay_debitfile
    ADD CONSTRAINT autopay_debitfile_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.autopay_offsetaccount
    ADD CONSTRAINT autopay_offsetaccount_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.autopay_offsetaccountevent
    ADD CONSTRAINT autopay_offsetaccountevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.billing_adjustment
    ADD CONSTRAINT billing_adjustment_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_adjustmentevent
    ADD CONSTRAINT billing_adjustmentevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.billing_bankitem
    ADD CONSTRAINT billing_bankitem_key_key UNIQUE (key);

ALTER TABLE ONLY public.billing_bankitem
    ADD CONSTRAINT billing_bankitem_payment_id_key UNIQUE (payment_id);

ALTER TABLE ONLY public.billing_bankitem
    ADD CONSTRAINT billing_bankitem_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_bankitemevent
    ADD CONSTRAINT billing_bankitemevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.billing_billdesign
    ADD CONSTRAINT billing_billdesign_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_billrun
    ADD CONSTRAINT billing_billrun_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_billrunitem
    ADD CONSTRAINT billing_billrunitem_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_change
    ADD CONSTRAINT billing_change_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_charge
    ADD CONSTRAINT billing_charge_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_delivery
    ADD CONSTRAINT billing_delivery_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_depositdemand
    ADD CONSTRAINT billing_depositdemand_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_depositentry
    ADD CONSTRAINT billing_depositentry_follows_id_key UNIQUE (follows_id);

ALTER TABLE ONLY public.billing_depositentry
    ADD CONSTRAINT billing_depositentry_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_draft
    ADD CONSTRAINT billing_draft_invoice_id_key UNIQUE (invoice_id);

ALTER TABLE ONLY public.billing_draft
    ADD CONSTRAINT billing_draft_payment_id_key UNIQUE (payment_id);

ALTER TABLE ONLY public.billing_draft
    ADD CONSTRAINT billing_draft_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_draftauthority
    ADD CONSTRAINT billing_draftauthority_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_draftauthorityevent
    ADD CONSTRAINT billing_draftauthorityevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.billing_draftevent
    ADD CONSTRAINT billing_draftevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.billing_duedatechange
    ADD CONSTRAINT billing_duedatechange_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_hold
    ADD CONSTRAINT billing_hold_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_holdevent
    ADD CONSTRAINT billing_holdevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.billing_invoice
    ADD CONSTRAINT billing_invoice_cancels_id_key UNIQUE (cancels_id);

ALTER TABLE ONLY public.billing_invoice
    ADD CONSTRAINT billing_invoice_number_key UNIQUE (number);

ALTER TABLE ONLY public.billing_invoice
    ADD CONSTRAINT billing_invoice_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_invoicecounter
    ADD CONSTRAINT billing_invoicecounter_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_invoiceline
    ADD CONSTRAINT billing_invoiceline_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_ledgerentry
    ADD CONSTRAINT billing_ledgerentry_invoice_id_key UNIQUE (invoice_id);

ALTER TABLE ONLY public.billing_ledgerentry
    ADD CONSTRAINT billing_ledgerentry_payment_id_key UNIQUE (payment_id);

ALTER TABLE ONLY public.billing_ledgerentry
    ADD CONSTRAINT billing_ledgerentry_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_letter
    ADD CONSTRAINT billing_letter_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_monthclosing
    ADD CONSTRAINT billing_monthclosing_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_monthreopening
    ADD CONSTRAINT billing_monthreopening_closing_id_key UNIQUE (closing_id);

ALTER TABLE ONLY public.billing_monthreopening
    ADD CONSTRAINT billing_monthreopening_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_opendebt
    ADD CONSTRAINT billing_opendebt_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_outage
    ADD CONSTRAINT billing_outage_credit_id_key UNIQUE (credit_id);

ALTER TABLE ONLY public.billing_outage
    ADD CONSTRAINT billing_outage_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_payment
    ADD CONSTRAINT billing_payment_corrects_id_key UNIQUE (corrects_id);

ALTER TABLE ONLY public.billing_payment
    ADD CONSTRAINT billing_payment_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_payment
    ADD CONSTRAINT billing_payment_reverses_id_key UNIQUE (reverses_id);

ALTER TABLE ONLY public.billing_posting
    ADD CONSTRAINT billing_posting_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_printbatch
    ADD CONSTRAINT billing_printbatch_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_ratecorrection
    ADD CONSTRAINT billing_ratecorrection_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_ratecorrection
    ADD CONSTRAINT billing_ratecorrection_revision_id_key UNIQUE (revision_id);

ALTER TABLE ONLY public.billing_ratecorrectionitem
    ADD CONSTRAINT billing_ratecorrectionitem_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_runsummary
    ADD CONSTRAINT billing_runsummary_pkey PRIMARY KEY (run_id);

ALTER TABLE ONLY public.billing_settledpoint
    ADD CONSTRAINT billing_settledpoint_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_taxexemption
    ADD CONSTRAINT billing_taxexemption_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_taxexemptionevent
    ADD CONSTRAINT billing_taxexemptionevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.billing_taxrate
    ADD CONSTRAINT billing_taxrate_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_taxrateevent
    ADD CONSTRAINT billing_taxrateevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.billing_undoing
    ADD CONSTRAINT billing_undoing_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_undoing_reversals
    ADD CONSTRAINT billing_undoing_reversal_undoing_id_ledgerentry_i_18aecc3d_uniq UNIQUE (undoing_id, ledgerentry_id);

ALTER TABLE ONLY public.billing_undoing_reversals
    ADD CONSTRAINT billing_undoing_reversals_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.rating_callcorrection
    ADD CONSTRAINT call_corrected_once_a_batch UNIQUE (call_import_id, line, batch_id);

ALTER TABLE ONLY public.accounts_closing
    ADD CONSTRAINT closed_once UNIQUE (account_id);

ALTER TABLE ONLY public.common_activity
    ADD CONSTRAINT common_activity_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.common_approval
    ADD CONSTRAINT common_approval_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.common_company
    ADD CONSTRAINT common_company_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.common_companyevent
    ADD CONSTRAINT common_companyevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.common_job
    ADD CONSTRAINT common_job_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.common_jobpart
    ADD CONSTRAINT common_jobpart_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.common_keptmap
    ADD CONSTRAINT common_keptmap_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.common_storedanswer
    ADD CONSTRAINT common_storedanswer_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.common_waitingupload
    ADD CONSTRAINT common_waitingupload_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.conversion_comparedbill
    ADD CONSTRAINT conversion_comparedbill_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.conversion_comparison
    ADD CONSTRAINT conversion_comparison_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.conversion_comparison
    ADD CONSTRAINT conversion_comparison_run_id_key UNIQUE (run_id);

ALTER TABLE ONLY public.conversion_load
    ADD CONSTRAINT conversion_load_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.disputes_arrangement
    ADD CONSTRAINT disputes_arrangement_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.disputes_arrangementevent
    ADD CONSTRAINT disputes_arrangementevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.disputes_complaint
    ADD CONSTRAINT disputes_complaint_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.disputes_complaintevent
    ADD CONSTRAINT disputes_complaintevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.disputes_dispute
    ADD CONSTRAINT disputes_dispute_hold_id_key UNIQUE (hold_id);

ALTER TABLE ONLY public.disputes_dispute
    ADD CONSTRAINT disputes_dispute_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.disputes_disputeevent
    ADD CONSTRAINT disputes_disputeevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.disputes_disputenote
    ADD CONSTRAINT disputes_disputenote_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.disputes_notice
    ADD CONSTRAINT disputes_notice_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.disputes_noticebatch_notices
    ADD CONSTRAINT disputes_noticebatch_not_noticebatch_id_notice_id_110e91c5_uniq UNIQUE (noticebatch_id, notice_id);

ALTER TABLE ONLY public.disputes_noticebatch_notices
    ADD CONSTRAINT disputes_noticebatch_notices_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.disputes_noticebatch
    ADD CONSTRAINT disputes_noticebatch_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.disputes_noticeevent
    ADD CONSTRAINT disputes_noticeevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.disputes_queuedtask
    ADD CONSTRAINT disputes_queuedtask_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.disputes_queuestate
    ADD CONSTRAINT disputes_queuestate_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.disputes_serviceaction
    ADD CONSTRAINT disputes_serviceaction_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.django_admin_log
    ADD CONSTRAINT django_admin_log_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.django_content_type
    ADD CONSTRAINT django_content_type_app_label_model_76bd3d3b_uniq UNIQUE (app_label, model);

ALTER TABLE ONLY public.django_content_type
    ADD CONSTRAINT django_content_type_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.django_migrations
    ADD CONSTRAINT django_migrations_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.django_session
    ADD CONSTRAINT django_session_pkey PRIMARY KEY (session_key);

ALTER TABLE ONLY public.rating_droppedfile
    ADD CONSTRAINT dropped_once UNIQUE (source_id, name);

ALTER TABLE ONLY public.accounts_enrolment
    ADD CONSTRAINT enrolled_once UNIQUE (account_id, promotion_id);

ALTER TABLE ONLY public.autopay_debitfile
    ADD CONSTRAINT file_id_once UNIQUE (date, modifier);

ALTER TABLE ONLY public.reports_frozenreport
    ADD CONSTRAINT frozen_once UNIQUE (closing_id, key);

ALTER TABLE ONLY public.accounts_jointuser
    ADD CONSTRAINT joint_user_once UNIQUE (account_id, name);

ALTER TABLE ONLY public.knox_authtoken
    ADD CONSTRAINT knox_authtoken_pkey PRIMARY KEY (digest);

ALTER TABLE ONLY public.billing_invoiceline
    ADD CONSTRAINT line_once UNIQUE (invoice_id, "position");

ALTER TABLE ONLY public.common_keptmap
    ADD CONSTRAINT map_kept_once UNIQUE (kind, signature);

ALTER TABLE ONLY public.mfa_authenticator
    ADD CONSTRAINT mfa_authenticator_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.billing_ratecorrectionitem
    ADD CONSTRAINT once_a_correction UNIQUE (correction_id, account_id);

ALTER TABLE ONLY public.billing_billrunitem
    ADD CONSTRAINT once_a_run UNIQUE (run_id, account_id);

ALTER TABLE ONLY public.accounts_numberassignment
    ADD CONSTRAINT one_account_a_number EXCLUDE USING gist (int8range((number)::bigint, (number)::bigint, '[]'::text) WITH &&, daterange(start_date, end_date) WITH &&);

ALTER TABLE ONLY public.accounts_contract
    ADD CONSTRAINT one_contract_at_a_time EXCLUDE USING gist (int8range((account_id)::bigint, (account_id)::bigint, '[]'::text) WITH &&, daterange(start_date, end_date) WITH &&);

ALTER TABLE ONLY public.reports_ledgercode
    ADD CONSTRAINT one_ledger_code UNIQUE (ledger_account, tax_name, place);

ALTER TABLE ONLY public.billing_settledpoint
    ADD CONSTRAINT one_settled_point UNIQUE (account_id);

ALTER TABLE ONLY public.pghistory_context
    ADD CONSTRAINT pghistory_context_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.portal_code
    ADD CONSTRAINT portal_code_digest_key UNIQUE (digest);

ALTER TABLE ONLY public.portal_code
    ADD CONSTRAINT portal_code_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.portal_coderequest
    ADD CONSTRAINT portal_coderequest_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.portal_event
    ADD CONSTRAINT portal_event_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.portal_letterbatch
    ADD CONSTRAINT portal_letterbatch_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.portal_login
    ADD CONSTRAINT portal_login_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.portal_loginevent
    ADD CONSTRAINT portal_loginevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.portal_mailing
    ADD CONSTRAINT portal_mailing_change_id_key UNIQUE (change_id);

ALTER TABLE ONLY public.portal_mailing
    ADD CONSTRAINT portal_mailing_code_id_key UNIQUE (code_id);

ALTER TABLE ONLY public.portal_mailing
    ADD CONSTRAINT portal_mailing_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.portal_portal
    ADD CONSTRAINT portal_portal_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.portal_portalevent
    ADD CONSTRAINT portal_portalevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.portal_securitychange
    ADD CONSTRAINT portal_securitychange_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.portal_session
    ADD CONSTRAINT portal_session_pkey PRIMARY KEY (digest);

ALTER TABLE ONLY public.tariffs_prefixrate
    ADD CONSTRAINT prefix_once_a_date UNIQUE NULLS NOT DISTINCT (price_list_id, prefix, start_date);

ALTER TABLE ONLY public.rating_archive
    ADD CONSTRAINT rating_archive_month_key UNIQUE (month);

ALTER TABLE ONLY public.rating_archive
    ADD CONSTRAINT rating_archive_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.rating_archivedcalls
    ADD CONSTRAINT rating_archivedcalls_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.rating_batch
    ADD CONSTRAINT rating_batch_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.rating_callcorrection
    ADD CONSTRAINT rating_callcorrection_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.rating_callimport
    ADD CONSTRAINT rating_callimport_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.rating_droppedfile
    ADD CONSTRAINT rating_droppedfile_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.rating_pricebasis
    ADD CONSTRAINT rating_pricebasis_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.rating_rejectedrow
    ADD CONSTRAINT rating_rejectedrow_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.rating_source
    ADD CONSTRAINT rating_source_code_key UNIQUE (code);

ALTER TABLE ONLY public.rating_source
    ADD CONSTRAINT rating_source_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.rating_sourceevent
    ADD CONSTRAINT rating_sourceevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.rating_trunktotal
    ADD CONSTRAINT rating_trunktotal_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.rating_uploadpart
    ADD CONSTRAINT rating_uploadpart_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.reports_daytotal
    ADD CONSTRAINT reports_daytotal_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.reports_frozenreport
    ADD CONSTRAINT reports_frozenreport_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.reports_frozenrow
    ADD CONSTRAINT reports_frozenrow_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.reports_ledgercode
    ADD CONSTRAINT reports_ledgercode_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.reports_ledgercodeevent
    ADD CONSTRAINT reports_ledgercodeevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.reports_preparedreport
    ADD CONSTRAINT reports_preparedreport_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.reports_preparedrow
    ADD CONSTRAINT reports_preparedrow_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.reports_tally
    ADD CONSTRAINT reports_tally_definition_key UNIQUE (definition);

ALTER TABLE ONLY public.reports_tally
    ADD CONSTRAINT reports_tally_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.tariffs_rule
    ADD CONSTRAINT rule_once UNIQUE NULLS NOT DISTINCT (revision_id, plan_id, key);

ALTER TABLE ONLY public.socialaccount_socialaccount
    ADD CONSTRAINT socialaccount_socialaccount_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.socialaccount_socialaccount
    ADD CONSTRAINT socialaccount_socialaccount_provider_uid_fc810c6e_uniq UNIQUE (provider, uid);

ALTER TABLE ONLY public.socialaccount_socialapp
    ADD CONSTRAINT socialaccount_socialapp_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.socialaccount_socialtoken
    ADD CONSTRAINT socialaccount_socialtoken_app_id_account_id_fca4e0ac_uniq UNIQUE (app_id, account_id);

ALTER TABLE ONLY public.socialaccount_socialtoken
    ADD CONSTRAINT socialaccount_socialtoken_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.tariffs_stateholiday
    ADD CONSTRAINT state_holiday_once UNIQUE (state, date);

ALTER TABLE ONLY public.tariffs_staterule
    ADD CONSTRAINT state_rule_once_a_date UNIQUE (state, key, effective_date);

ALTER TABLE ONLY public.tariffs_accessrate
    ADD CONSTRAINT tariffs_accessrate_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.tariffs_accessrateevent
    ADD CONSTRAINT tariffs_accessrateevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.tariffs_areacode
    ADD CONSTRAINT tariffs_areacode_pkey PRIMARY KEY (code);

ALTER TABLE ONLY public.tariffs_areacodeevent
    ADD CONSTRAINT tariffs_areacodeevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.tariffs_callcharge
    ADD CONSTRAINT tariffs_callcharge_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.tariffs_callchargeevent
    ADD CONSTRAINT tariffs_callchargeevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.tariffs_federalrate
    ADD CONSTRAINT tariffs_federalrate_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.tariffs_federalrateevent
    ADD CONSTRAINT tariffs_federalrateevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.tariffs_fee
    ADD CONSTRAINT tariffs_fee_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.tariffs_feeevent
    ADD CONSTRAINT tariffs_feeevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.tariffs_ground
    ADD CONSTRAINT tariffs_ground_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.tariffs_groundevent
    ADD CONSTRAINT tariffs_groundevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.tariffs_holiday
    ADD CONSTRAINT tariffs_holiday_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.tariffs_holidayevent
    ADD CONSTRAINT tariffs_holidayevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.tariffs_office
    ADD CONSTRAINT tariffs_office_code_key UNIQUE (code);

ALTER TABLE ONLY public.tariffs_office
    ADD CONSTRAINT tariffs_office_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.tariffs_officeevent
    ADD CONSTRAINT tariffs_officeevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.tariffs_periodwindow
    ADD CONSTRAINT tariffs_periodwindow_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.tariffs_periodwindowevent
    ADD CONSTRAINT tariffs_periodwindowevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.tariffs_plan
    ADD CONSTRAINT tariffs_plan_code_key UNIQUE (code);

ALTER TABLE ONLY public.tariffs_plan
    ADD CONSTRAINT tariffs_plan_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.tariffs_planevent
    ADD CONSTRAINT tariffs_planevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.tariffs_prefixrate
    ADD CONSTRAINT tariffs_prefixrate_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.tariffs_pricelist
    ADD CONSTRAINT tariffs_pricelist_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.tariffs_promotion
    ADD CONSTRAINT tariffs_promotion_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.tariffs_promotionevent
    ADD CONSTRAINT tariffs_promotionevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.tariffs_rate
    ADD CONSTRAINT tariffs_rate_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.tariffs_ratecenter
    ADD CONSTRAINT tariffs_ratecenter_pkey PRIMARY KEY (npa_nxx);

ALTER TABLE ONLY public.tariffs_ratecenterevent
    ADD CONSTRAINT tariffs_ratecenterevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.tariffs_rateevent
    ADD CONSTRAINT tariffs_rateevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.tariffs_ratetable
    ADD CONSTRAINT tariffs_ratetable_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.tariffs_ratetableevent
    ADD CONSTRAINT tariffs_ratetableevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.tariffs_revision
    ADD CONSTRAINT tariffs_revision_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.tariffs_revisionevent
    ADD CONSTRAINT tariffs_revisionevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.tariffs_rule
    ADD CONSTRAINT tariffs_rule_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.tariffs_ruleevent
    ADD CONSTRAINT tariffs_ruleevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.tariffs_stateholiday
    ADD CONSTRAINT tariffs_stateholiday_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.tariffs_stateholidayevent
    ADD CONSTRAINT tariffs_stateholidayevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.tariffs_staterule
    ADD CONSTRAINT tariffs_staterule_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.tariffs_stateruleevent
    ADD CONSTRAINT tariffs_stateruleevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.tariffs_tariff
    ADD CONSTRAINT tariffs_tariff_code_key UNIQUE (code);

ALTER TABLE ONLY public.tariffs_tariff
    ADD CONSTRAINT tariffs_tariff_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.tariffs_tariffevent
    ADD CONSTRAINT tariffs_tariffevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.tariffs_waiver
    ADD CONSTRAINT tariffs_waiver_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.tariffs_waiverevent
    ADD CONSTRAINT tariffs_waiverevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.tariffweb_requestcount
    ADD CONSTRAINT tariffweb_requestcount_pkey PRIMARY KEY (caller);

ALTER TABLE ONLY public.tariffweb_rolemembershipevent
    ADD CONSTRAINT tariffweb_rolemembershipevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.tariffweb_staffmemberevent
    ADD CONSTRAINT tariffweb_staffmemberevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.tariffweb_tokenname
    ADD CONSTRAINT tariffweb_tokenname_pkey PRIMARY KEY (token_id);

ALTER TABLE ONLY public.accounts_trunkgroup
    ADD CONSTRAINT trunk_group_once_a_day UNIQUE (trunk_group, cic, source, start_date);

ALTER TABLE ONLY public.webhooks_attempt
    ADD CONSTRAINT webhooks_attempt_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.webhooks_endpoint
    ADD CONSTRAINT webhooks_endpoint_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.webhooks_endpointevent
    ADD CONSTRAINT webhooks_endpointevent_pkey PRIMARY KEY (pgh_id);

ALTER TABLE ONLY public.webhooks_message
    ADD CONSTRAINT webhooks_message_pkey PRIMARY KEY (id);

CREATE INDEX account_emailaddress_email_03be32b2 ON public.account_emailaddress USING btree (email);

CREATE INDEX account_emailaddress_email_03be32b2_like ON public.account_emailaddress USING btree (email varchar_pattern_ops);

CREATE INDEX account_emailaddress_user_id_2c513194 ON public.account_emailaddress USING btree (user_id);

CREATE INDEX account_emailconfirmation_email_address_id_5b7f8c58 ON public.account_emailconfirmation USING btree (email_address_id);

CREATE INDEX account_emailconfirmation_key_f43612bd_like ON public.account_emailconfirmation USING btree (key varchar_pattern_ops);

CREATE UNIQUE INDEX account_number_in_any_case ON public.accounts_account USING btree (upper((number)::text));

CREATE INDEX account_search ON public.accounts_account USING gin (public.trigrams(((COALESCE(name, ''::character varying))::text || COALESCE((COALESCE(' '::text, ''::text) || (COALESCE(number, ''::character varying))::text), ''::text)))) WITH (fastupdate=off);

CREATE INDEX accounts_account_number_3ee823f0_like ON public.accounts_account USING btree (number varchar_pattern_ops);

CREATE INDEX accounts_account_tariff_id_02a7ba1e ON public.accounts_account USING btree (tariff_id);

CREATE INDEX accounts_accountcode_account_id_6f69ced8 ON public.accounts_accountcode USING btree (account_id);

CREATE INDEX accounts_accountcodeevent_account_id_5a4b7b22 ON public.accounts_accountcodeevent USING btree (account_id);

CREATE INDEX accounts_accountcodeevent_pgh_context_id_a32fabf6 ON public.accounts_accountcodeevent USING btree (pgh_context_id);

CREATE INDEX accounts_accountcodeevent_pgh_obj_id_8690eb95 ON public.accounts_accountcodeevent USING btree (pgh_obj_id);

CREATE INDEX accounts_accountevent_pgh_context_id_38c36570 ON public.accounts_accountevent USING btree (pgh_context_id);

CREATE INDEX accounts_accountevent_pgh_obj_id_4b77ba8a ON public.accounts_accountevent USING btree (pgh_obj_id);

CREATE INDEX accounts_accountevent_tariff_id_8646ec12 ON public.accounts_accountevent USING btree (tariff_id);

CREATE INDEX accounts_billaddress_account_id_01c9e784 ON public.accounts_billaddress USING btree (account_id);

CREATE INDEX accounts_billaddressevent_account_id_954b6e24 ON public.accounts_billaddressevent USING btree (account_id);

CREATE INDEX accounts_billaddressevent_pgh_context_id_bdb42ebe ON public.accounts_billaddressevent USING btree (pgh_context_id);

CREATE INDEX accounts_billaddressevent_pgh_obj_id_04076719 ON public.accounts_billaddressevent USING btree (pgh_obj_id);

CREATE INDEX accounts_calldetaillook_account_id_c3e7d49f ON public.accounts_calldetaillook USING btree (account_id);

CREATE INDEX accounts_calldetaillook_created_by_id_c44a440b ON public.accounts_calldetaillook USING btree (created_by_id);

CREATE INDEX accounts_calldetaillook_opened_by_id_9b28e587 ON public.accounts_calldetaillook USING btree (opened_by_id);

CREATE INDEX accounts_callercheck_account_id_24e5382e ON public.accounts_callercheck USING btree (account_id);

CREATE INDEX accounts_callercheck_created_at_b5adb398 ON public.accounts_callercheck USING btree (created_at);

CREATE INDEX accounts_callercheck_created_by_id_2c76d1f9 ON public.accounts_callercheck USING btree (created_by_id);

CREATE INDEX accounts_callerpassword_account_id_aa732171 ON public.accounts_callerpassword USING btree (account_id);

CREATE INDEX accounts_callerpassword_created_by_id_c20803d6 ON public.accounts_callerpassword USING btree (created_by_id);

CREATE INDEX accounts_closing_account_id_a7bc3afa ON public.accounts_closing USING btree (account_id);

CREATE INDEX accounts_closing_waiver_a5fc19eb ON public.accounts_closing USING btree (waiver);

CREATE INDEX accounts_closing_waiver_a5fc19eb_like ON public.accounts_closing USING btree (waiver varchar_pattern_ops);

CREATE INDEX accounts_closingevent_account_id_ae52145e ON public.accounts_closingevent USING btree (account_id);

CREATE INDEX accounts_closingevent_pgh_context_id_7770943d ON public.accounts_closingevent USING btree (pgh_context_id);

CREATE INDEX accounts_closingevent_pgh_obj_id_4ffa7ca0 ON public.accounts_closingevent USING btree (pgh_obj_id);

CREATE INDEX accounts_contact_account_id_2026f578 ON public.accounts_contact USING btree (account_id);

CREATE INDEX accounts_contactevent_account_id_9ea8f258 ON public.accounts_contactevent USING btree (account_id);

CREATE INDEX accounts_contactevent_pgh_context_id_2b35acc0 ON public.accounts_contactevent USING btree (pgh_context_id);

CREATE INDEX accounts_contactevent_pgh_obj_id_ce641d60 ON public.accounts_contactevent USING btree (pgh_obj_id);

CREATE INDEX accounts_contract_account_id_24073b9d ON public.accounts_contract USING btree (account_id);

CREATE INDEX accounts_contract_master_id_dcfea6de ON public.accounts_contract USING btree (master_id);

CREATE INDEX accounts_contract_plan_id_5cc5bc4b ON public.accounts_contract USING btree (plan_id);

CREATE INDEX accounts_contract_waiver_1b26c212 ON public.accounts_contract USING btree (waiver);

CREATE INDEX accounts_contract_waiver_1b26c212_like ON public.accounts_contract USING btree (waiver varchar_pattern_ops);

CREATE INDEX accounts_contractevent_account_id_3d6c57b4 ON public.accounts_contractevent USING btree (account_id);

CREATE INDEX accounts_contractevent_master_id_b614ac79 ON public.accounts_contractevent USING btree (master_id);

CREATE INDEX accounts_contractevent_pgh_context_id_ff8bd5e5 ON public.accounts_contractevent USING btree (pgh_context_id);

CREATE INDEX accounts_contractevent_pgh_obj_id_879ab1fb ON public.accounts_contractevent USING btree (pgh_obj_id);

CREATE INDEX accounts_contractevent_plan_id_c6737e95 ON public.accounts_contractevent USING btree (plan_id);

CREATE INDEX accounts_enrolment_account_id_f8c9fef7 ON public.accounts_enrolment USING btree (account_id);

CREATE INDEX accounts_enrolment_promotion_id_d1189ac7 ON public.accounts_enrolment USING btree (promotion_id);

CREATE INDEX accounts_enrolmentevent_account_id_16a589c5 ON public.accounts_enrolmentevent USING btree (account_id);

CREATE INDEX accounts_enrolmentevent_pgh_context_id_617bc3fe ON public.accounts_enrolmentevent USING btree (pgh_context_id);

CREATE INDEX accounts_enrolmentevent_pgh_obj_id_b38b4c91 ON public.accounts_enrolmentevent USING btree (pgh_obj_id);

CREATE INDEX accounts_enrolmentevent_promotion_id_d55cabd5 ON public.accounts_enrolmentevent USING btree (promotion_id);

CREATE INDEX accounts_factoraudit_account_id_7040c789 ON public.accounts_factoraudit USING btree (account_id);

CREATE INDEX accounts_factorauditevent_account_id_81cc1fd9 ON public.accounts_factorauditevent USING btree (account_id);

CREATE INDEX accounts_factorauditevent_pgh_context_id_3a5f25cc ON public.accounts_factorauditevent USING btree (pgh_context_id);

CREATE INDEX accounts_factorauditevent_pgh_obj_id_6eb0d0f6 ON public.accounts_factorauditevent USING btree (pgh_obj_id);

CREATE INDEX accounts_factorreport_account_id_0b8ad6db ON public.accounts_factorreport USING btree (account_id);

CREATE INDEX accounts_factorreportevent_account_id_8d139992 ON public.accounts_factorreportevent USING btree (account_id);

CREATE INDEX accounts_factorreportevent_pgh_context_id_7dcee1bd ON public.accounts_factorreportevent USING btree (pgh_context_id);

CREATE INDEX accounts_factorreportevent_pgh_obj_id_e8d26195 ON public.accounts_factorreportevent USING btree (pgh_obj_id);

CREATE INDEX accounts_interconnection_account_id_94b49b45 ON public.accounts_interconnection USING btree (account_id);

CREATE INDEX accounts_interconnection_office_id_607bda01 ON public.accounts_interconnection USING btree (office_id);

CREATE INDEX accounts_interconnectionevent_account_id_79157498 ON public.accounts_interconnectionevent USING btree (account_id);

CREATE INDEX accounts_interconnectionevent_office_id_e9cdcb74 ON public.accounts_interconnectionevent USING btree (office_id);

CREATE INDEX accounts_interconnectionevent_pgh_context_id_4e9726a0 ON public.accounts_interconnectionevent USING btree (pgh_context_id);

CREATE INDEX accounts_interconnectionevent_pgh_obj_id_ff738c73 ON public.accounts_interconnectionevent USING btree (pgh_obj_id);

CREATE INDEX accounts_jointuser_account_id_2e0ddf9a ON public.accounts_jointuser USING btree (account_id);

CREATE INDEX accounts_jointuserevent_account_id_86e162e7 ON public.accounts_jointuserevent USING btree (account_id);

CREATE INDEX accounts_jointuserevent_pgh_context_id_792a5bb7 ON public.accounts_jointuserevent USING btree (pgh_context_id);

CREATE INDEX accounts_jointuserevent_pgh_obj_id_6f2ba4c0 ON public.accounts_jointuserevent USING btree (pgh_obj_id);

CREATE INDEX accounts_negotiatedrate_account_id_354fbd3c ON public.accounts_negotiatedrate USING btree (account_id);

CREATE INDEX accounts_negotiatedrate_plan_id_8ab64a45 ON public.accounts_negotiatedrate USING btree (plan_id);

CREATE INDEX accounts_negotiatedrateevent_account_id_99d38c4e ON public.accounts_negotiatedrateevent USING btree (account_id);

CREATE INDEX accounts_negotiatedrateevent_pgh_context_id_f613ac4d ON public.accounts_negotiatedrateevent USING btree (pgh_context_id);

CREATE INDEX accounts_negotiatedrateevent_pgh_obj_id_09d89470 ON public.accounts_negotiatedrateevent USING btree (pgh_obj_id);

CREATE INDEX accounts_negotiatedrateevent_plan_id_b50e22b2 ON public.accounts_negotiatedrateevent USING btree (plan_id);

CREATE INDEX accounts_note_account_id_8c47e7ef ON public.accounts_note USING btree (account_id);

CREATE INDEX accounts_note_created_by_id_6d3fd9b2 ON public.accounts_note USING btree (created_by_id);

CREATE INDEX accounts_numberassignment_account_id_7564a67e ON public.accounts_numberassignment USING btree (account_id);

CREATE INDEX accounts_numberassignment_number_9b4b103e ON public.accounts_numberassignment USING btree (number);

CREATE INDEX accounts_numberassignment_number_9b4b103e_like ON public.accounts_numberassignment USING btree (number varchar_pattern_ops);

CREATE INDEX accounts_numberassignmentevent_account_id_3454b373 ON public.accounts_numberassignmentevent USING btree (account_id);

CREATE INDEX accounts_numberassignmentevent_pgh_context_id_1e51d53a ON public.accounts_numberassignmentevent USING btree (pgh_context_id);

CREATE INDEX accounts_numberassignmentevent_pgh_obj_id_9c9c0240 ON public.accounts_numberassignmentevent USING btree (pgh_obj_id);

CREATE INDEX accounts_service_account_id_d0d9e122 ON public.accounts_service USING btree (account_id);

CREATE INDEX accounts_service_fee_code_82bfc221 ON public.accounts_service USING btree (fee_code);

CREATE INDEX accounts_service_fee_code_82bfc221_like ON public.accounts_service USING btree (fee_code varchar_pattern_ops);

CREATE INDEX accounts_service_office_id_ad5b017e ON public.accounts_service USING btree (office_id);

CREATE INDEX accounts_serviceaddress_account_id_fe5eae1b ON public.accounts_serviceaddress USING btree (account_id);

CREATE INDEX accounts_serviceaddress_tariff_id_a9cd2c56 ON public.accounts_serviceaddress USING btree (tariff_id);

CREATE INDEX accounts_serviceaddressevent_account_id_6ceb256b ON public.accounts_serviceaddressevent USING btree (account_id);

CREATE INDEX accounts_serviceaddressevent_contract_id_45553255 ON public.accounts_serviceaddressevent USING btree (contract_id);

CREATE INDEX accounts_serviceaddressevent_pgh_context_id_59421a57 ON public.accounts_serviceaddressevent USING btree (pgh_context_id);

CREATE INDEX accounts_serviceaddressevent_pgh_obj_id_0dd677f7 ON public.accounts_serviceaddressevent USING btree (pgh_obj_id);

CREATE INDEX accounts_serviceaddressevent_tariff_id_31f8750f ON public.accounts_serviceaddressevent USING btree (tariff_id);

CREATE INDEX accounts_serviceevent_account_id_ab0b8430 ON public.accounts_serviceevent USING btree (account_id);

CREATE INDEX accounts_serviceevent_office_id_bd578b00 ON public.accounts_serviceevent USING btree (office_id);

CREATE INDEX accounts_serviceevent_pgh_context_id_53dc7d61 ON public.accounts_serviceevent USING btree (pgh_context_id);

CREATE INDEX accounts_serviceevent_pgh_obj_id_51ab1b40 ON public.accounts_serviceevent USING btree (pgh_obj_id);

CREATE INDEX accounts_serviceorder_account_id_37a7d088 ON public.accounts_serviceorder USING btree (account_id);

CREATE INDEX accounts_serviceorder_fee_id_9fcd9733 ON public.accounts_serviceorder USING btree (fee_id);

CREATE INDEX accounts_serviceorder_installs_id_09673447 ON public.accounts_serviceorder USING btree (installs_id);

CREATE INDEX accounts_trunkgroup_account_id_f5c25303 ON public.accounts_trunkgroup USING btree (account_id);

CREATE INDEX accounts_trunkgroup_office_id_4473d16c ON public.accounts_trunkgroup USING btree (office_id);

CREATE INDEX accounts_trunkgroupevent_account_id_3a48ee64 ON public.accounts_trunkgroupevent USING btree (account_id);

CREATE INDEX accounts_trunkgroupevent_office_id_5d77ff98 ON public.accounts_trunkgroupevent USING btree (office_id);

CREATE INDEX accounts_trunkgroupevent_pgh_context_id_92becd87 ON public.accounts_trunkgroupevent USING btree (pgh_context_id);

CREATE INDEX accounts_trunkgroupevent_pgh_obj_id_65bbee0d ON public.accounts_trunkgroupevent USING btree (pgh_obj_id);

CREATE INDEX approval_status ON public.common_approval USING btree (status);

CREATE INDEX auth_group_name_a6ea08ec_like ON public.auth_group USING btree (name varchar_pattern_ops);

CREATE INDEX auth_group_permissions_group_id_b120cbf9 ON public.auth_group_permissions USING btree (group_id);

CREATE INDEX auth_group_permissions_permission_id_84c5c92e ON public.auth_group_permissions USING btree (permission_id);

CREATE INDEX auth_permission_content_type_id_2f476e4b ON public.auth_permission USING btree (content_type_id);

CREATE INDEX auth_user_groups_group_id_97559544 ON public.auth_user_groups USING btree (group_id);

CREATE INDEX auth_user_groups_user_id_6a12ed8b ON public.auth_user_groups USING btree (user_id);

CREATE INDEX auth_user_user_permissions_permission_id_1fbb5f2c ON public.auth_user_user_permissions USING btree (permission_id);

CREATE INDEX auth_user_user_permissions_user_id_a95ead1b ON public.auth_user_user_permissions USING btree (user_id);

CREATE INDEX auth_user_username_6821ab7c_like ON public.auth_user USING btree (username varchar_pattern_ops);

CREATE INDEX autopay_authority_account_id_cfb1f54e ON public.autopay_authority USING btree (account_id);

CREATE INDEX autopay_authority_created_by_id_a5b74cd6 ON public.autopay_authority USING btree (created_by_id);

CREATE INDEX autopay_authorityevent_account_id_2183b92b ON public.autopay_authorityevent USING btree (account_id);

CREATE INDEX autopay_authorityevent_created_by_id_8753709b ON public.autopay_authorityevent USING btree (created_by_id);

CREATE INDEX autopay_authorityevent_pgh_context_id_5e2b9541 ON public.autopay_authorityevent USING btree (pgh_context_id);

CREATE INDEX autopay_authorityevent_pgh_obj_id_5fbb5d94 ON public.autopay_authorityevent USING btree (pgh_obj_id);

CREATE INDEX autopay_debit_account_id_172430d2 ON public.autopay_debit USING btree (account_id);

CREATE INDEX autopay_debit_authority_id_d6863b5e ON public.autopay_debit USING btree (authority_id);

CREATE INDEX autopay_debit_file_id_d4245298 ON public.autopay_debit USING btree (file_id);

CREATE INDEX autopay_debit_follows_id_5ed50203 ON public.autopay_debit USING btree (follows_id);

CREATE INDEX autopay_debit_invoice_id_556b72a8 ON public.autopay_debit USING btree (invoice_id);

CREATE INDEX autopay_debit_trace_14afed67 ON public.autopay_debit USING btree (trace);

CREATE INDEX autopay_debit_trace_14afed67_like ON public.autopay_debit USING btree (trace varchar_pattern_ops);

CREATE INDEX autopay_debitevent_account_id_e73203a7 ON public.autopay_debitevent USING btree (account_id);

CREATE INDEX autopay_debitevent_authority_id_79de63c8 ON public.autopay_debitevent USING btree (authority_id);

CREATE INDEX autopay_debitevent_fee_id_9b7f80f1 ON public.autopay_debitevent USING btree (fee_id);

CREATE INDEX autopay_debitevent_file_id_a4a9142c ON public.autopay_debitevent USING btree (file_id);

CREATE INDEX autopay_debitevent_follows_id_2cf9a70a ON public.autopay_debitevent USING btree (follows_id);

CREATE INDEX autopay_debitevent_invoice_id_e0d3416d ON public.autopay_debitevent USING btree (invoice_id);

CREATE INDEX autopay_debitevent_payment_id_436da927 ON public.autopay_debitevent USING btree (payment_id);

CREATE INDEX autopay_debitevent_pgh_context_id_f7380dab ON public.autopay_debitevent USING btree (pgh_context_id);

CREATE INDEX autopay_debitevent_pgh_obj_id_085028f3 ON public.autopay_debitevent USING btree (pgh_obj_id);

CREATE INDEX autopay_debitfile_created_by_id_397aed92 ON public.autopay_debitfile USING btree (created_by_id);

CREATE INDEX autopay_offsetaccountevent_pgh_context_id_82a86458 ON public.autopay_offsetaccountevent USING btree (pgh_context_id);

CREATE INDEX autopay_offsetaccountevent_pgh_obj_id_5d365191 ON public.autopay_offsetaccountevent USING btree (pgh_obj_id);

CREATE UNIQUE INDEX billed_once ON public.billing_invoice USING btree (account_id, sequence, version) WHERE (undoing_id IS NULL);

CREATE INDEX billing_adjustment_account_id_cbeb6418 ON public.billing_adjustment USING btree (account_id);

CREATE INDEX billing_adjustment_credit_note_id_f8bf1c5b ON public.billing_adjustment USING btree (credit_note_id);

CREATE INDEX billing_adjustment_decided_by_id_7c810bb4 ON public.billing_adjustment USING btree (decided_by_id);

CREATE INDEX billing_adjustment_line_id_339f8d4b ON public.billing_adjustment USING btree (line_id);

CREATE INDEX billing_adjustment_requested_by_id_454c09f4 ON public.billing_adjustment USING btree (requested_by_id);

CREATE INDEX billing_adjustmentevent_account_id_341512ea ON public.billing_adjustmentevent USING btree (account_id);

CREATE INDEX billing_adjustmentevent_credit_note_id_52eee071 ON public.billing_adjustmentevent USING btree (credit_note_id);

CREATE INDEX billing_adjustmentevent_decided_by_id_dc2d4618 ON public.billing_adjustmentevent USING btree (decided_by_id);

CREATE INDEX billing_adjustmentevent_line_id_ee85c5e8 ON public.billing_adjustmentevent USING btree (line_id);

CREATE INDEX billing_adjustmentevent_pgh_context_id_3765aba2 ON public.billing_adjustmentevent USING btree (pgh_context_id);

CREATE INDEX billing_adjustmentevent_pgh_obj_id_402146d9 ON public.billing_adjustmentevent USING btree (pgh_obj_id);

CREATE INDEX billing_adjustmentevent_requested_by_id_654c0ddd ON public.billing_adjustmentevent USING btree (requested_by_id);

CREATE INDEX billing_bankitem_key_4f49cdff_like ON public.billing_bankitem USING btree (key varchar_pattern_ops);

CREATE INDEX billing_bankitemevent_payment_id_dc78547f ON public.billing_bankitemevent USING btree (payment_id);

CREATE INDEX billing_bankitemevent_pgh_context_id_a3ae0e4b ON public.billing_bankitemevent USING btree (pgh_context_id);

CREATE INDEX billing_bankitemevent_pgh_obj_id_e253c653 ON public.billing_bankitemevent USING btree (pgh_obj_id);

CREATE INDEX billing_billdesign_created_by_id_a2d54b6c ON public.billing_billdesign USING btree (created_by_id);

CREATE INDEX billing_billrun_created_by_id_1194669a ON public.billing_billrun USING btree (created_by_id);

CREATE INDEX billing_billrun_voided_by_id_d84fd131 ON public.billing_billrun USING btree (voided_by_id);

CREATE INDEX billing_billrunitem_account_id_d59a4c05 ON public.billing_billrunitem USING btree (account_id);

CREATE INDEX billing_charge_account_id_c4951418 ON public.billing_charge USING btree (account_id);

CREATE INDEX billing_charge_revision_id_e2e07526 ON public.billing_charge USING btree (revision_id);

CREATE INDEX billing_delivery_batch_id_1116c8d0 ON public.billing_delivery USING btree (batch_id);

CREATE INDEX billing_delivery_invoice_id_615b81d8 ON public.billing_delivery USING btree (invoice_id);

CREATE INDEX billing_depositdemand_account_id_2f9b3462 ON public.billing_depositdemand USING btree (account_id);

CREATE INDEX billing_depositdemand_letter_id_c92761ed ON public.billing_depositdemand USING btree (letter_id);

CREATE INDEX billing_depositentry_account_id_c8ff935b ON public.billing_depositentry USING btree (account_id);

CREATE INDEX billing_depositentry_created_by_id_a6b55901 ON public.billing_depositentry USING btree (created_by_id);

CREATE INDEX billing_depositentry_receipt_id_84e98603 ON public.billing_depositentry USING btree (receipt_id);

CREATE INDEX billing_draft_authority_id_f74f1f18 ON public.billing_draft USING btree (authority_id);

CREATE INDEX billing_draftauthority_account_id_07ebbdf7 ON public.billing_draftauthority USING btree (account_id);

CREATE INDEX billing_draftauthorityevent_account_id_c6d8d837 ON public.billing_draftauthorityevent USING btree (account_id);

CREATE INDEX billing_draftauthorityevent_pgh_context_id_26773463 ON public.billing_draftauthorityevent USING btree (pgh_context_id);

CREATE INDEX billing_draftauthorityevent_pgh_obj_id_76a890e3 ON public.billing_draftauthorityevent USING btree (pgh_obj_id);

CREATE INDEX billing_draftevent_authority_id_c634752d ON public.billing_draftevent USING btree (authority_id);

CREATE INDEX billing_draftevent_invoice_id_7bd87079 ON public.billing_draftevent USING btree (invoice_id);

CREATE INDEX billing_draftevent_payment_id_cb3c3963 ON public.billing_draftevent USING btree (payment_id);

CREATE INDEX billing_draftevent_pgh_context_id_46931054 ON public.billing_draftevent USING btree (pgh_context_id);

CREATE INDEX billing_draftevent_pgh_obj_id_0c67873f ON public.billing_draftevent USING btree (pgh_obj_id);

CREATE INDEX billing_duedatechange_account_id_427b8561 ON public.billing_duedatechange USING btree (account_id);

CREATE INDEX billing_duedatechange_created_by_id_c4a99782 ON public.billing_duedatechange USING btree (created_by_id);

CREATE INDEX billing_duedatechange_invoice_id_9636e9e0 ON public.billing_duedatechange USING btree (invoice_id);

CREATE INDEX billing_hold_account_id_56c002f9 ON public.billing_hold USING btree (account_id);

CREATE INDEX billing_hold_invoice_id_7f61c221 ON public.billing_hold USING btree (invoice_id);

CREATE INDEX billing_holdevent_account_id_03290d9d ON public.billing_holdevent USING btree (account_id);

CREATE INDEX billing_holdevent_invoice_id_270b5bd4 ON public.billing_holdevent USING btree (invoice_id);

CREATE INDEX billing_holdevent_pgh_context_id_63dfb41c ON public.billing_holdevent USING btree (pgh_context_id);

CREATE INDEX billing_holdevent_pgh_obj_id_d1ee117e ON public.billing_holdevent USING btree (pgh_obj_id);

CREATE INDEX billing_invoice_account_id_71f06cf2 ON public.billing_invoice USING btree (account_id);

CREATE INDEX billing_invoice_credits_id_1f00d544 ON public.billing_invoice USING btree (credits_id);

CREATE INDEX billing_invoice_run_id_2254c136 ON public.billing_invoice USING btree (run_id);

CREATE INDEX billing_invoiceline_credits_id_e9ffe041 ON public.billing_invoiceline USING btree (credits_id);

CREATE INDEX billing_ledgerentry_account_id_ac8d6a24 ON public.billing_ledgerentry USING btree (account_id);

CREATE INDEX billing_letter_account_id_e82bb640 ON public.billing_letter USING btree (account_id);

CREATE INDEX billing_monthclosing_created_by_id_da830b3a ON public.billing_monthclosing USING btree (created_by_id);

CREATE INDEX billing_monthreopening_created_by_id_d492e5c8 ON public.billing_monthreopening USING btree (created_by_id);

CREATE INDEX billing_opendebt_account_id_be1666f1 ON public.billing_opendebt USING btree (account_id);

CREATE INDEX billing_outage_account_id_fdd1532e ON public.billing_outage USING btree (account_id);

CREATE INDEX billing_outage_created_by_id_dfa70b00 ON public.billing_outage USING btree (created_by_id);

CREATE INDEX billing_payment_account_id_411a2f8d ON public.billing_payment USING btree (account_id);

CREATE INDEX billing_payment_created_by_id_d3ad50b7 ON public.billing_payment USING btree (created_by_id);

CREATE INDEX billing_payment_follows_id_a5611be5 ON public.billing_payment USING btree (follows_id);

CREATE INDEX billing_payment_invoice_id_998dd3c5 ON public.billing_payment USING btree (invoice_id);

CREATE INDEX billing_posting_entry_id_e7c77e12 ON public.billing_posting USING btree (entry_id);

CREATE INDEX billing_printbatch_created_by_id_dd406629 ON public.billing_printbatch USING btree (created_by_id);

CREATE INDEX billing_ratecorrectionitem_account_id_501c2201 ON public.billing_ratecorrectionitem USING btree (account_id);

CREATE INDEX billing_settledpoint_account_id_1f8e29e3 ON public.billing_settledpoint USING btree (account_id);

CREATE INDEX billing_taxexemption_account_id_ec13d326 ON public.billing_taxexemption USING btree (account_id);

CREATE INDEX billing_taxexemptionevent_account_id_fe671fe0 ON public.billing_taxexemptionevent USING btree (account_id);

CREATE INDEX billing_taxexemptionevent_pgh_context_id_86234389 ON public.billing_taxexemptionevent USING btree (pgh_context_id);

CREATE INDEX billing_taxexemptionevent_pgh_obj_id_105021a7 ON public.billing_taxexemptionevent USING btree (pgh_obj_id);

CREATE INDEX billing_taxrateevent_pgh_context_id_b576c97f ON public.billing_taxrateevent USING btree (pgh_context_id);

CREATE INDEX billing_taxrateevent_pgh_obj_id_83f3acc4 ON public.billing_taxrateevent USING btree (pgh_obj_id);

CREATE INDEX billing_undoing_account_id_e9d3a9ef ON public.billing_undoing USING btree (account_id);

CREATE INDEX billing_undoing_created_by_id_fe72e060 ON public.billing_undoing USING btree (created_by_id);

CREATE INDEX billing_undoing_reversals_ledgerentry_id_62dd356d ON public.billing_undoing_reversals USING btree (ledgerentry_id);

CREATE INDEX billing_undoing_reversals_undoing_id_791ab77d ON public.billing_undoing_reversals USING btree (undoing_id);

CREATE INDEX billing_undoing_run_id_fd19a23a ON public.billing_undoing USING btree (run_id);

CREATE INDEX by_switch ON public.webhooks_message USING btree (switch) WHERE (NOT ((switch)::text = ''::text));

CREATE UNIQUE INDEX call_stored_once ON public.rating_call USING btree (date_bin('1 day'::interval, answered_at, '1999-12-31 19:00:00-05'::timestamp with time zone), account_id, answered_at, hashtextextended(call_id, hashtextextended(from_number, hashtextextended(to_number, COALESCE(hashtextextended(leg, (COALESCE(((moved_in)::bigint << 20), (0)::bigint) + seconds)), (COALESCE(((moved_in)::bigint << 20), (0)::bigint) + seconds))))));

CREATE INDEX changes_by_account ON public.billing_change USING btree (subject, account_id);

CREATE INDEX common_activity_account_6a70da6b ON public.common_activity USING btree (account);

CREATE INDEX common_activity_account_6a70da6b_like ON public.common_activity USING btree (account varchar_pattern_ops);

CREATE INDEX common_activity_user_id_9bf752c6 ON public.common_activity USING btree (user_id);

CREATE INDEX common_approval_account_f24d16da ON public.common_approval USING btree (account);

CREATE INDEX common_approval_account_f24d16da_like ON public.common_approval USING btree (account varchar_pattern_ops);

CREATE INDEX common_approval_decided_by_id_0b725d7b ON public.common_approval USING btree (decided_by_id);

CREATE INDEX common_approval_requested_by_id_bb095ae2 ON public.common_approval USING btree (requested_by_id);

CREATE INDEX common_companyevent_pgh_context_id_b6271de7 ON public.common_companyevent USING btree (pgh_context_id);

CREATE INDEX common_companyevent_pgh_obj_id_61c77628 ON public.common_companyevent USING btree (pgh_obj_id);

CREATE INDEX common_job_user_id_261da3c9 ON public.common_job USING btree (user_id);

CREATE INDEX common_jobpart_job_id_ae1db73d ON public.common_jobpart USING btree (job_id);

CREATE INDEX common_keptmap_created_by_id_b9514515 ON public.common_keptmap USING btree (created_by_id);

CREATE INDEX common_storedanswer_created_at_d36f1ba7 ON public.common_storedanswer USING btree (created_at);

CREATE INDEX common_waitingupload_token_2aa4cfbb ON public.common_waitingupload USING btree (token);

CREATE INDEX common_waitingupload_token_2aa4cfbb_like ON public.common_waitingupload USING btree (token varchar_pattern_ops);

CREATE INDEX conversion_comparedbill_account_id_bcc71bc2 ON public.conversion_comparedbill USING btree (account_id);

CREATE INDEX conversion_comparedbill_comparison_id_477c1994 ON public.conversion_comparedbill USING btree (comparison_id);

CREATE INDEX conversion_load_backed_out_by_id_a293a189 ON public.conversion_load USING btree (backed_out_by_id);

CREATE INDEX conversion_load_created_by_id_2a813162 ON public.conversion_load USING btree (created_by_id);

CREATE INDEX day_totals ON public.reports_daytotal USING btree (tally_id, date);

CREATE INDEX debits_by_status ON public.autopay_debit USING btree (status, date);

CREATE INDEX deposits_and_card_fees ON public.billing_posting USING btree (ledger_account, entry_id) WHERE ((ledger_account)::text = ANY ((ARRAY['2200'::character varying, '2250'::character varying, '4600'::character varying])::text[]));

CREATE INDEX disputes_arrangement_account_id_07d887b2 ON public.disputes_arrangement USING btree (account_id);

CREATE INDEX disputes_arrangement_created_by_id_4c701021 ON public.disputes_arrangement USING btree (created_by_id);

CREATE INDEX disputes_arrangementevent_account_id_7080540c ON public.disputes_arrangementevent USING btree (account_id);

CREATE INDEX disputes_arrangementevent_created_by_id_99f8749f ON public.disputes_arrangementevent USING btree (created_by_id);

CREATE INDEX disputes_arrangementevent_pgh_context_id_df8b11d2 ON public.disputes_arrangementevent USING btree (pgh_context_id);

CREATE INDEX disputes_arrangementevent_pgh_obj_id_cba02ee0 ON public.disputes_arrangementevent USING btree (pgh_obj_id);

CREATE INDEX disputes_complaint_account_id_78a8d963 ON public.disputes_complaint USING btree (account_id);

CREATE INDEX disputes_complaintevent_account_id_429e7452 ON public.disputes_complaintevent USING btree (account_id);

CREATE INDEX disputes_complaintevent_pgh_context_id_b9395ecc ON public.disputes_complaintevent USING btree (pgh_context_id);

CREATE INDEX disputes_complaintevent_pgh_obj_id_a938b8a3 ON public.disputes_complaintevent USING btree (pgh_obj_id);

CREATE INDEX disputes_dispute_account_id_efdb9f37 ON public.disputes_dispute USING btree (account_id);

CREATE INDEX disputes_dispute_credit_note_id_1bdbf338 ON public.disputes_dispute USING btree (credit_note_id);

CREATE INDEX disputes_dispute_invoice_id_df23b5d1 ON public.disputes_dispute USING btree (invoice_id);

CREATE INDEX disputes_dispute_letter_id_e7abcc31 ON public.disputes_dispute USING btree (letter_id);

CREATE INDEX disputes_dispute_opened_by_id_677cad74 ON public.disputes_dispute USING btree (opened_by_id);

CREATE INDEX disputes_disputeevent_account_id_0a8328fc ON public.disputes_disputeevent USING btree (account_id);

CREATE INDEX disputes_disputeevent_credit_note_id_ec2d1075 ON public.disputes_disputeevent USING btree (credit_note_id);

CREATE INDEX disputes_disputeevent_hold_id_5459f404 ON public.disputes_disputeevent USING btree (hold_id);

CREATE INDEX disputes_disputeevent_invoice_id_7f58b533 ON public.disputes_disputeevent USING btree (invoice_id);

CREATE INDEX disputes_disputeevent_letter_id_bbec9e46 ON public.disputes_disputeevent USING btree (letter_id);

CREATE INDEX disputes_disputeevent_opened_by_id_a1201ffd ON public.disputes_disputeevent USING btree (opened_by_id);

CREATE INDEX disputes_disputeevent_pgh_context_id_737ff551 ON public.disputes_disputeevent USING btree (pgh_context_id);

CREATE INDEX disputes_disputeevent_pgh_obj_id_a160da39 ON public.disputes_disputeevent USING btree (pgh_obj_id);

CREATE INDEX disputes_disputenote_created_by_id_4acf610b ON public.disputes_disputenote USING btree (created_by_id);

CREATE INDEX disputes_disputenote_dispute_id_149701dd ON public.disputes_disputenote USING btree (dispute_id);

CREATE INDEX disputes_notice_account_id_9f2b5032 ON public.disputes_notice USING btree (account_id);

CREATE INDEX disputes_notice_ground_5c0c5d5c ON public.disputes_notice USING btree (ground);

CREATE INDEX disputes_notice_ground_5c0c5d5c_like ON public.disputes_notice USING btree (ground varchar_pattern_ops);

CREATE INDEX disputes_notice_letter_id_bc7c1be0 ON public.disputes_notice USING btree (letter_id);

CREATE INDEX disputes_noticebatch_created_by_id_44ea64b6 ON public.disputes_noticebatch USING btree (created_by_id);

CREATE INDEX disputes_noticebatch_notices_notice_id_9d4035ad ON public.disputes_noticebatch_notices USING btree (notice_id);

CREATE INDEX disputes_noticebatch_notices_noticebatch_id_e0ab8905 ON public.disputes_noticebatch_notices USING btree (noticebatch_id);

CREATE INDEX disputes_noticeevent_account_id_a8b08829 ON public.disputes_noticeevent USING btree (account_id);

CREATE INDEX disputes_noticeevent_letter_id_662c5a8d ON public.disputes_noticeevent USING btree (letter_id);

CREATE INDEX disputes_noticeevent_pgh_context_id_056d6c4f ON public.disputes_noticeevent USING btree (pgh_context_id);

CREATE INDEX disputes_noticeevent_pgh_obj_id_8d40dc6b ON public.disputes_noticeevent USING btree (pgh_obj_id);

CREATE INDEX disputes_queuedtask_account_id_423abbca ON public.disputes_queuedtask USING btree (account_id);

CREATE INDEX disputes_serviceaction_account_id_f48f23ee ON public.disputes_serviceaction USING btree (account_id);

CREATE INDEX disputes_serviceaction_created_by_id_5d456a29 ON public.disputes_serviceaction USING btree (created_by_id);

CREATE INDEX disputes_serviceaction_ground_1dc58a28 ON public.disputes_serviceaction USING btree (ground);

CREATE INDEX disputes_serviceaction_ground_1dc58a28_like ON public.disputes_serviceaction USING btree (ground varchar_pattern_ops);

CREATE INDEX django_admin_log_content_type_id_c4bce8eb ON public.django_admin_log USING btree (content_type_id);

CREATE INDEX django_admin_log_user_id_c564eba6 ON public.django_admin_log USING btree (user_id);

CREATE INDEX django_session_expire_date_a5c62663 ON public.django_session USING btree (expire_date);

CREATE INDEX django_session_session_key_c0390e0f_like ON public.django_session USING btree (session_key varchar_pattern_ops);

CREATE INDEX drafts_by_date ON public.billing_draft USING btree (latest_date DESC, id);

CREATE INDEX exempt_bills ON public.billing_invoice USING btree (id) WHERE (NOT (untaxed = '[]'::jsonb));

CREATE INDEX held_calls ON public.rating_call USING btree (date_bin('1 day'::interval, answered_at, '1999-12-31 19:00:00-05'::timestamp with time zone)) WHERE (status = 'held'::text);

CREATE INDEX journal_order ON public.billing_ledgerentry USING btree (date, id);

CREATE INDEX knox_authtoken_digest_188c7e77_like ON public.knox_authtoken USING btree (digest varchar_pattern_ops);

CREATE INDEX knox_authtoken_token_key_8f4f7d47 ON public.knox_authtoken USING btree (token_key);

CREATE INDEX knox_authtoken_token_key_8f4f7d47_like ON public.knox_authtoken USING btree (token_key varchar_pattern_ops);

CREATE INDEX knox_authtoken_user_id_e5a5d899 ON public.knox_authtoken USING btree (user_id);

CREATE UNIQUE INDEX login_once ON public.portal_login USING btree (account_id, email) WHERE (ended_at IS NULL);

CREATE INDEX mfa_authenticator_user_id_0c3a50c0 ON public.mfa_authenticator USING btree (user_id);

CREATE INDEX notices_by_date ON public.disputes_notice USING btree (date, id);

CREATE UNIQUE INDEX one_coming_debit_a_bill ON public.autopay_debit USING btree (invoice_id) WHERE (((kind)::text = 'bill'::text) AND ((status)::text = ANY ((ARRAY['scheduled'::character varying, 'in_file'::character varying])::text[])));

CREATE UNIQUE INDEX one_first_address ON public.accounts_serviceaddress USING btree (account_id) WHERE (contract_id IS NULL);

CREATE UNIQUE INDEX one_open_authority ON public.billing_draftauthority USING btree (account_id) WHERE (end_date IS NULL);

CREATE UNIQUE INDEX one_open_notice ON public.disputes_notice USING btree (account_id, ground) WHERE ((status)::text = ANY ((ARRAY['draft'::character varying, 'sent'::character varying])::text[]));

CREATE UNIQUE INDEX one_standing_authority ON public.autopay_authority USING btree (account_id) WHERE ((end_date IS NULL) AND (NOT is_single));

CREATE INDEX open_items_brought ON public.billing_invoice USING btree (id) WHERE ((kind)::text = 'open_item'::text);

CREATE UNIQUE INDEX paid_once ON public.billing_payment USING btree (account_id, date, amount, reference) WHERE (((kind)::text = 'payment'::text) AND (undoing_id IS NULL));

CREATE INDEX payments_by_date ON public.billing_payment USING btree (date, id);

CREATE INDEX portal_code_account_id_a1b82281 ON public.portal_code USING btree (account_id);

CREATE INDEX portal_code_created_by_id_a21427f6 ON public.portal_code USING btree (created_by_id);

CREATE INDEX portal_code_digest_d8ae0f44_like ON public.portal_code USING btree (digest varchar_pattern_ops);

CREATE INDEX portal_event_account_id_5ba3ff55 ON public.portal_event USING btree (account_id);

CREATE INDEX portal_event_login_id_3721b6a0 ON public.portal_event USING btree (login_id);

CREATE INDEX portal_letterbatch_created_by_id_3dca601a ON public.portal_letterbatch USING btree (created_by_id);

CREATE INDEX portal_login_account_id_e9eb3502 ON public.portal_login USING btree (account_id);

CREATE INDEX portal_login_email_70c013bf ON public.portal_login USING btree (email);

CREATE INDEX portal_login_email_70c013bf_like ON public.portal_login USING btree (email varchar_pattern_ops);

CREATE INDEX portal_login_ended_by_id_9c6e444b ON public.portal_login USING btree (ended_by_id);

CREATE INDEX portal_loginevent_account_id_6a60118d ON public.portal_loginevent USING btree (account_id);

CREATE INDEX portal_loginevent_ended_by_id_c3071850 ON public.portal_loginevent USING btree (ended_by_id);

CREATE INDEX portal_loginevent_pgh_context_id_bace0c59 ON public.portal_loginevent USING btree (pgh_context_id);

CREATE INDEX portal_loginevent_pgh_obj_id_5e1c909c ON public.portal_loginevent USING btree (pgh_obj_id);

CREATE INDEX portal_mailing_account_id_a83c18d2 ON public.portal_mailing USING btree (account_id);

CREATE INDEX portal_mailing_batch_id_feb21dea ON public.portal_mailing USING btree (batch_id);

CREATE INDEX portal_portalevent_pgh_context_id_8ab2d7e6 ON public.portal_portalevent USING btree (pgh_context_id);

CREATE INDEX portal_portalevent_pgh_obj_id_87e0bb76 ON public.portal_portalevent USING btree (pgh_obj_id);

CREATE INDEX portal_securitychange_account_id_fbbc468b ON public.portal_securitychange USING btree (account_id);

CREATE INDEX portal_session_digest_712dec1f_like ON public.portal_session USING btree (digest varchar_pattern_ops);

CREATE INDEX portal_session_login_id_79e865de ON public.portal_session USING btree (login_id);

CREATE INDEX portal_unsent ON public.portal_mailing USING btree (method) WHERE (sent_at IS NULL);

CREATE INDEX rating_archivedcalls_archive_id_52af9f41 ON public.rating_archivedcalls USING btree (archive_id);

CREATE INDEX rating_callimport_created_by_id_ea494445 ON public.rating_callimport USING btree (created_by_id);

CREATE INDEX rating_callimport_sha256_7418c762 ON public.rating_callimport USING btree (sha256);

CREATE INDEX rating_callimport_sha256_7418c762_like ON public.rating_callimport USING btree (sha256 varchar_pattern_ops);

CREATE INDEX rating_callimport_source_id_041b5143 ON public.rating_callimport USING btree (source_id);

CREATE INDEX rating_droppedfile_call_import_id_3293cc5f ON public.rating_droppedfile USING btree (call_import_id);

CREATE INDEX rating_droppedfile_source_id_5cfd5ee0 ON public.rating_droppedfile USING btree (source_id);

CREATE INDEX rating_pricebasis_plan_id_a5a150a3 ON public.rating_pricebasis USING btree (plan_id);

CREATE INDEX rating_pricebasis_revision_id_1070c7e4 ON public.rating_pricebasis USING btree (revision_id);

CREATE INDEX rating_rejectedrow_call_import_id_4fba4361 ON public.rating_rejectedrow USING btree (call_import_id);

CREATE INDEX rating_source_account_id_f3d53f9a ON public.rating_source USING btree (account_id);

CREATE INDEX rating_source_code_65f5430e_like ON public.rating_source USING btree (code varchar_pattern_ops);

CREATE INDEX rating_sourceevent_account_id_cfbba3e2 ON public.rating_sourceevent USING btree (account_id);

CREATE INDEX rating_sourceevent_pgh_context_id_9836894b ON public.rating_sourceevent USING btree (pgh_context_id);

CREATE INDEX rating_sourceevent_pgh_obj_id_bec4b5f1 ON public.rating_sourceevent USING btree (pgh_obj_id);

CREATE INDEX rating_trunktotal_day_c2ecf03a ON public.rating_trunktotal USING btree (day);

CREATE INDEX rating_uploadpart_call_import_id_f7277ec5 ON public.rating_uploadpart USING btree (call_import_id);

CREATE INDEX reports_frozenrow_report_id_f47e1357 ON public.reports_frozenrow USING btree (report_id);

CREATE INDEX reports_ledgercodeevent_pgh_context_id_322dadef ON public.reports_ledgercodeevent USING btree (pgh_context_id);

CREATE INDEX reports_ledgercodeevent_pgh_obj_id_1dddd5f9 ON public.reports_ledgercodeevent USING btree (pgh_obj_id);

CREATE INDEX reports_preparedrow_report_id_8c85f4a8 ON public.reports_preparedrow USING btree (report_id);

CREATE INDEX reports_tally_definition_2162ac7f_like ON public.reports_tally USING btree (definition varchar_pattern_ops);

CREATE UNIQUE INDEX revision_number_once ON public.tariffs_revision USING btree (tariff_id, number);

CREATE UNIQUE INDEX scheduled_once_a_day ON public.billing_billrun USING btree (date) WHERE is_scheduled;

CREATE INDEX socialaccount_socialaccount_user_id_8146e70c ON public.socialaccount_socialaccount USING btree (user_id);

CREATE INDEX socialaccount_socialtoken_account_id_951f210e ON public.socialaccount_socialtoken USING btree (account_id);

CREATE INDEX socialaccount_socialtoken_app_id_636a42d7 ON public.socialaccount_socialtoken USING btree (app_id);

CREATE INDEX soonest_tasks ON public.disputes_queuedtask USING btree (due_date, account_id, id);

CREATE INDEX still_to_bill ON public.billing_billrunitem USING btree (run_id, account_id) WHERE ((status)::text = 'waiting'::text);

CREATE INDEX tariffs_accessrate_area_4c8c616d ON public.tariffs_accessrate USING btree (area);

CREATE INDEX tariffs_accessrate_area_4c8c616d_like ON public.tariffs_accessrate USING btree (area varchar_pattern_ops);

CREATE INDEX tariffs_accessrate_revision_id_6152d749 ON public.tariffs_accessrate USING btree (revision_id);

CREATE INDEX tariffs_accessrateevent_pgh_context_id_bda957b3 ON public.tariffs_accessrateevent USING btree (pgh_context_id);

CREATE INDEX tariffs_accessrateevent_pgh_obj_id_5cfd1649 ON public.tariffs_accessrateevent USING btree (pgh_obj_id);

CREATE INDEX tariffs_accessrateevent_revision_id_b53f3712 ON public.tariffs_accessrateevent USING btree (revision_id);

CREATE INDEX tariffs_areacode_code_6a66d25d_like ON public.tariffs_areacode USING btree (code varchar_pattern_ops);

CREATE INDEX tariffs_areacodeevent_pgh_context_id_925a0ec1 ON public.tariffs_areacodeevent USING btree (pgh_context_id);

CREATE INDEX tariffs_areacodeevent_pgh_obj_id_e274ad3d ON public.tariffs_areacodeevent USING btree (pgh_obj_id);

CREATE INDEX tariffs_areacodeevent_pgh_obj_id_e274ad3d_like ON public.tariffs_areacodeevent USING btree (pgh_obj_id varchar_pattern_ops);

CREATE INDEX tariffs_callcharge_code_40be6284 ON public.tariffs_callcharge USING btree (code);

CREATE INDEX tariffs_callcharge_code_40be6284_like ON public.tariffs_callcharge USING btree (code varchar_pattern_ops);

CREATE INDEX tariffs_callcharge_plan_id_5853f6ce ON public.tariffs_callcharge USING btree (plan_id);

CREATE INDEX tariffs_callcharge_revision_id_d312e5f6 ON public.tariffs_callcharge USING btree (revision_id);

CREATE INDEX tariffs_callchargeevent_pgh_context_id_64fe9469 ON public.tariffs_callchargeevent USING btree (pgh_context_id);

CREATE INDEX tariffs_callchargeevent_pgh_obj_id_97c0ffee ON public.tariffs_callchargeevent USING btree (pgh_obj_id);

CREATE INDEX tariffs_callchargeevent_plan_id_d8f3da2f ON public.tariffs_callchargeevent USING btree (plan_id);

CREATE INDEX tariffs_callchargeevent_revision_id_f2257631 ON public.tariffs_callchargeevent USING btree (revision_id);

CREATE INDEX tariffs_federalrate_area_6a2dcc6b ON public.tariffs_federalrate USING btree (area);

CREATE INDEX tariffs_federalrate_area_6a2dcc6b_like ON public.tariffs_federalrate USING btree (area varchar_pattern_ops);

CREATE INDEX tariffs_federalrate_tariff_id_0f005634 ON public.tariffs_federalrate USING btree (tariff_id);

CREATE INDEX tariffs_federalrateevent_pgh_context_id_6e53a275 ON public.tariffs_federalrateevent USING btree (pgh_context_id);

CREATE INDEX tariffs_federalrateevent_pgh_obj_id_502bbe5a ON public.tariffs_federalrateevent USING btree (pgh_obj_id);

CREATE INDEX tariffs_federalrateevent_tariff_id_f05298cf ON public.tariffs_federalrateevent USING btree (tariff_id);

CREATE INDEX tariffs_fee_code_18e393de ON public.tariffs_fee USING btree (code);

CREATE INDEX tariffs_fee_code_18e393de_like ON public.tariffs_fee USING btree (code varchar_pattern_ops);

CREATE INDEX tariffs_fee_installation_code_f8174651 ON public.tariffs_fee USING btree (installation_code);

CREATE INDEX tariffs_fee_installation_code_f8174651_like ON public.tariffs_fee USING btree (installation_code varchar_pattern_ops);

CREATE INDEX tariffs_fee_mileage_code_8042b99f ON public.tariffs_fee USING btree (mileage_code);

CREATE INDEX tariffs_fee_mileage_code_8042b99f_like ON public.tariffs_fee USING btree (mileage_code varchar_pattern_ops);

CREATE INDEX tariffs_fee_plan_id_a0166945 ON public.tariffs_fee USING btree (plan_id);

CREATE INDEX tariffs_fee_revision_id_0e19b5de ON public.tariffs_fee USING btree (revision_id);

CREATE INDEX tariffs_feeevent_pgh_context_id_daf23daa ON public.tariffs_feeevent USING btree (pgh_context_id);

CREATE INDEX tariffs_feeevent_pgh_obj_id_a88504a2 ON public.tariffs_feeevent USING btree (pgh_obj_id);

CREATE INDEX tariffs_feeevent_plan_id_7f8c5240 ON public.tariffs_feeevent USING btree (plan_id);

CREATE INDEX tariffs_feeevent_revision_id_3a108355 ON public.tariffs_feeevent USING btree (revision_id);

CREATE INDEX tariffs_ground_code_fa838142 ON public.tariffs_ground USING btree (code);

CREATE INDEX tariffs_ground_code_fa838142_like ON public.tariffs_ground USING btree (code varchar_pattern_ops);

CREATE INDEX tariffs_ground_revision_id_bf34fdbd ON public.tariffs_ground USING btree (revision_id);

CREATE INDEX tariffs_groundevent_pgh_context_id_89150d49 ON public.tariffs_groundevent USING btree (pgh_context_id);

CREATE INDEX tariffs_groundevent_pgh_obj_id_70c7e1b1 ON public.tariffs_groundevent USING btree (pgh_obj_id);

CREATE INDEX tariffs_groundevent_revision_id_7cc5f89e ON public.tariffs_groundevent USING btree (revision_id);

CREATE INDEX tariffs_holiday_revision_id_86e040f0 ON public.tariffs_holiday USING btree (revision_id);

CREATE INDEX tariffs_holidayevent_pgh_context_id_a14d4e0c ON public.tariffs_holidayevent USING btree (pgh_context_id);

CREATE INDEX tariffs_holidayevent_pgh_obj_id_dfa67c0b ON public.tariffs_holidayevent USING btree (pgh_obj_id);

CREATE INDEX tariffs_holidayevent_revision_id_0285f671 ON public.tariffs_holidayevent USING btree (revision_id);

CREATE INDEX tariffs_office_area_6184694c ON public.tariffs_office USING btree (area);

CREATE INDEX tariffs_office_area_6184694c_like ON public.tariffs_office USING btree (area varchar_pattern_ops);

CREATE INDEX tariffs_office_code_99508b35_like ON public.tariffs_office USING btree (code varchar_pattern_ops);

CREATE INDEX tariffs_officeevent_pgh_context_id_94ac985f ON public.tariffs_officeevent USING btree (pgh_context_id);

CREATE INDEX tariffs_officeevent_pgh_obj_id_e992c658 ON public.tariffs_officeevent USING btree (pgh_obj_id);

CREATE INDEX tariffs_periodwindow_holiday_period_e21b030a ON public.tariffs_periodwindow USING btree (holiday_period);

CREATE INDEX tariffs_periodwindow_holiday_period_e21b030a_like ON public.tariffs_periodwindow USING btree (holiday_period varchar_pattern_ops);

CREATE INDEX tariffs_periodwindow_period_6f4d7ee6 ON public.tariffs_periodwindow USING btree (period);

CREATE INDEX tariffs_periodwindow_period_6f4d7ee6_like ON public.tariffs_periodwindow USING btree (period varchar_pattern_ops);

CREATE INDEX tariffs_periodwindow_revision_id_34e2263d ON public.tariffs_periodwindow USING btree (revision_id);

CREATE INDEX tariffs_periodwindow_schedule_957e9dce ON public.tariffs_periodwindow USING btree (schedule);

CREATE INDEX tariffs_periodwindow_schedule_957e9dce_like ON public.tariffs_periodwindow USING btree (schedule varchar_pattern_ops);

CREATE INDEX tariffs_periodwindowevent_pgh_context_id_53aef371 ON public.tariffs_periodwindowevent USING btree (pgh_context_id);

CREATE INDEX tariffs_periodwindowevent_pgh_obj_id_fbd515a9 ON public.tariffs_periodwindowevent USING btree (pgh_obj_id);

CREATE INDEX tariffs_periodwindowevent_revision_id_4a3a4a8e ON public.tariffs_periodwindowevent USING btree (revision_id);

CREATE INDEX tariffs_plan_code_2bb54c01_like ON public.tariffs_plan USING btree (code varchar_pattern_ops);

CREATE INDEX tariffs_plan_first_revision_id_20a8fadb ON public.tariffs_plan USING btree (first_revision_id);

CREATE INDEX tariffs_plan_tariff_id_e8453040 ON public.tariffs_plan USING btree (tariff_id);

CREATE INDEX tariffs_planevent_first_revision_id_39527661 ON public.tariffs_planevent USING btree (first_revision_id);

CREATE INDEX tariffs_planevent_pgh_context_id_550e7f04 ON public.tariffs_planevent USING btree (pgh_context_id);

CREATE INDEX tariffs_planevent_pgh_obj_id_806dda35 ON public.tariffs_planevent USING btree (pgh_obj_id);

CREATE INDEX tariffs_planevent_tariff_id_e2cb68e4 ON public.tariffs_planevent USING btree (tariff_id);

CREATE INDEX tariffs_pricelist_created_by_id_98eeeee8 ON public.tariffs_pricelist USING btree (created_by_id);

CREATE INDEX tariffs_pricelist_tariff_id_ecf63c17 ON public.tariffs_pricelist USING btree (tariff_id);

CREATE INDEX tariffs_promotion_tariff_id_9d967651 ON public.tariffs_promotion USING btree (tariff_id);

CREATE INDEX tariffs_promotionevent_pgh_context_id_ab3e2623 ON public.tariffs_promotionevent USING btree (pgh_context_id);

CREATE INDEX tariffs_promotionevent_pgh_obj_id_2bace9e9 ON public.tariffs_promotionevent USING btree (pgh_obj_id);

CREATE INDEX tariffs_promotionevent_tariff_id_43914b64 ON public.tariffs_promotionevent USING btree (tariff_id);

CREATE INDEX tariffs_rate_period_1285ccd3 ON public.tariffs_rate USING btree (period);

CREATE INDEX tariffs_rate_period_1285ccd3_like ON public.tariffs_rate USING btree (period varchar_pattern_ops);

CREATE INDEX tariffs_rate_table_id_30314bd1 ON public.tariffs_rate USING btree (table_id);

CREATE INDEX tariffs_ratecenter_npa_nxx_e375ced8_like ON public.tariffs_ratecenter USING btree (npa_nxx varchar_pattern_ops);

CREATE INDEX tariffs_ratecenterevent_pgh_context_id_e6caaa36 ON public.tariffs_ratecenterevent USING btree (pgh_context_id);

CREATE INDEX tariffs_ratecenterevent_pgh_obj_id_acab53ef ON public.tariffs_ratecenterevent USING btree (pgh_obj_id);

CREATE INDEX tariffs_ratecenterevent_pgh_obj_id_acab53ef_like ON public.tariffs_ratecenterevent USING btree (pgh_obj_id varchar_pattern_ops);

CREATE INDEX tariffs_rateevent_pgh_context_id_2f853988 ON public.tariffs_rateevent USING btree (pgh_context_id);

CREATE INDEX tariffs_rateevent_pgh_obj_id_d4c0fc24 ON public.tariffs_rateevent USING btree (pgh_obj_id);

CREATE INDEX tariffs_rateevent_table_id_47575982 ON public.tariffs_rateevent USING btree (table_id);

CREATE INDEX tariffs_ratetable_plan_id_7eb606c9 ON public.tariffs_ratetable USING btree (plan_id);

CREATE INDEX tariffs_ratetable_revision_id_7f859a7a ON public.tariffs_ratetable USING btree (revision_id);

CREATE INDEX tariffs_ratetable_schedule_f99dbed3 ON public.tariffs_ratetable USING btree (schedule);

CREATE INDEX tariffs_ratetable_schedule_f99dbed3_like ON public.tariffs_ratetable USING btree (schedule varchar_pattern_ops);

CREATE INDEX tariffs_ratetableevent_pgh_context_id_a62153de ON public.tariffs_ratetableevent USING btree (pgh_context_id);

CREATE INDEX tariffs_ratetableevent_pgh_obj_id_148539cf ON public.tariffs_ratetableevent USING btree (pgh_obj_id);

CREATE INDEX tariffs_ratetableevent_plan_id_2a452ade ON public.tariffs_ratetableevent USING btree (plan_id);

CREATE INDEX tariffs_ratetableevent_revision_id_9e672e81 ON public.tariffs_ratetableevent USING btree (revision_id);

CREATE INDEX tariffs_revision_drafted_by_id_51388230 ON public.tariffs_revision USING btree (drafted_by_id);

CREATE INDEX tariffs_revision_published_by_id_d7a83c04 ON public.tariffs_revision USING btree (published_by_id);

CREATE INDEX tariffs_revision_tariff_id_b757cb51 ON public.tariffs_revision USING btree (tariff_id);

CREATE INDEX tariffs_revisionevent_drafted_by_id_1a2741d3 ON public.tariffs_revisionevent USING btree (drafted_by_id);

CREATE INDEX tariffs_revisionevent_pgh_context_id_abdde86e ON public.tariffs_revisionevent USING btree (pgh_context_id);

CREATE INDEX tariffs_revisionevent_pgh_obj_id_4f7e42d2 ON public.tariffs_revisionevent USING btree (pgh_obj_id);

CREATE INDEX tariffs_revisionevent_published_by_id_4bdad318 ON public.tariffs_revisionevent USING btree (published_by_id);

CREATE INDEX tariffs_revisionevent_tariff_id_977c6b02 ON public.tariffs_revisionevent USING btree (tariff_id);

CREATE INDEX tariffs_rule_plan_id_1d0614b6 ON public.tariffs_rule USING btree (plan_id);

CREATE INDEX tariffs_rule_revision_id_37c1085a ON public.tariffs_rule USING btree (revision_id);

CREATE INDEX tariffs_ruleevent_pgh_context_id_c2eb0198 ON public.tariffs_ruleevent USING btree (pgh_context_id);

CREATE INDEX tariffs_ruleevent_pgh_obj_id_08760aa5 ON public.tariffs_ruleevent USING btree (pgh_obj_id);

CREATE INDEX tariffs_ruleevent_plan_id_174a5005 ON public.tariffs_ruleevent USING btree (plan_id);

CREATE INDEX tariffs_ruleevent_revision_id_06a8b61c ON public.tariffs_ruleevent USING btree (revision_id);

CREATE INDEX tariffs_stateholidayevent_pgh_context_id_85c99e04 ON public.tariffs_stateholidayevent USING btree (pgh_context_id);

CREATE INDEX tariffs_stateholidayevent_pgh_obj_id_b615b5de ON public.tariffs_stateholidayevent USING btree (pgh_obj_id);

CREATE INDEX tariffs_stateruleevent_pgh_context_id_09d43c7e ON public.tariffs_stateruleevent USING btree (pgh_context_id);

CREATE INDEX tariffs_stateruleevent_pgh_obj_id_4988e648 ON public.tariffs_stateruleevent USING btree (pgh_obj_id);

CREATE INDEX tariffs_tariff_code_773773a8_like ON public.tariffs_tariff USING btree (code varchar_pattern_ops);

CREATE INDEX tariffs_tariffevent_pgh_context_id_ec93444b ON public.tariffs_tariffevent USING btree (pgh_context_id);

CREATE INDEX tariffs_tariffevent_pgh_obj_id_ec1aafee ON public.tariffs_tariffevent USING btree (pgh_obj_id);

CREATE INDEX tariffs_waiver_code_cdfa4bc1 ON public.tariffs_waiver USING btree (code);

CREATE INDEX tariffs_waiver_code_cdfa4bc1_like ON public.tariffs_waiver USING btree (code varchar_pattern_ops);

CREATE INDEX tariffs_waiver_revision_id_e672ad61 ON public.tariffs_waiver USING btree (revision_id);

CREATE INDEX tariffs_waiverevent_pgh_context_id_f62f6170 ON public.tariffs_waiverevent USING btree (pgh_context_id);

CREATE INDEX tariffs_waiverevent_pgh_obj_id_0eab67f9 ON public.tariffs_waiverevent USING btree (pgh_obj_id);

CREATE INDEX tariffs_waiverevent_revision_id_ed812824 ON public.tariffs_waiverevent USING btree (revision_id);

CREATE INDEX tariffweb_requestcount_caller_743023e6_like ON public.tariffweb_requestcount USING btree (caller varchar_pattern_ops);

CREATE INDEX tariffweb_rolemembershipevent_group_id_f56f7aa3 ON public.tariffweb_rolemembershipevent USING btree (group_id);

CREATE INDEX tariffweb_rolemembershipevent_pgh_context_id_2759232d ON public.tariffweb_rolemembershipevent USING btree (pgh_context_id);

CREATE INDEX tariffweb_rolemembershipevent_user_id_f50c1141 ON public.tariffweb_rolemembershipevent USING btree (user_id);

CREATE INDEX tariffweb_staffmemberevent_pgh_context_id_cf49188c ON public.tariffweb_staffmemberevent USING btree (pgh_context_id);

CREATE INDEX tariffweb_staffmemberevent_pgh_obj_id_111f3743 ON public.tariffweb_staffmemberevent USING btree (pgh_obj_id);

CREATE INDEX tariffweb_tokenname_token_id_ff50f0a6_like ON public.tariffweb_tokenname USING btree (token_id varchar_pattern_ops);

CREATE INDEX to_deliver ON public.webhooks_message USING btree (due_at) WHERE ((status)::text = 'waiting'::text);

CREATE UNIQUE INDEX total_stored_once ON public.rating_usagetotal USING btree ((((day - '2000-01-03'::date) / 7)), account_id, day, batch_id, basis_id);

CREATE UNIQUE INDEX unique_authenticator_type ON public.mfa_authenticator USING btree (user_id, type) WHERE ((type)::text = ANY ((ARRAY['totp'::character varying, 'recovery_codes'::character varying])::text[]));

CREATE UNIQUE INDEX unique_primary_email ON public.account_emailaddress USING btree (user_id, "primary") WHERE "primary";

CREATE UNIQUE INDEX unique_verified_email ON public.account_emailaddress USING btree (email) WHERE verified;

CREATE INDEX unsent ON public.billing_delivery USING btree (method) WHERE (sent_at IS NULL);

CREATE INDEX webhooks_attempt_message_id_0b296ade ON public.webhooks_attempt USING btree (message_id);

CREATE INDEX webhooks_endpointevent_pgh_context_id_542ffc79 ON public.webhooks_endpointevent USING btree (pgh_context_id);

CREATE INDEX webhooks_endpointevent_pgh_obj_id_07c756e7 ON public.webhooks_endpointevent USING btree (pgh_obj_id);

CREATE INDEX webhooks_message_endpoint_id_1d83bd45 ON public.webhooks_message USING btree (endpoint_id);

CREATE TRIGGER note_bills AFTER INSERT ON public.billing_invoice REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.billing_note_bills();

CREATE TRIGGER note_change AFTER UPDATE ON public.accounts_account FOR EACH ROW WHEN (((to_jsonb(old.*) - 'billed_until_date'::text) <> (to_jsonb(new.*) - 'billed_until_date'::text))) EXECUTE FUNCTION public.billing_note_change('id', '', 'settled', 'tasks');

CREATE TRIGGER note_change AFTER INSERT OR DELETE OR UPDATE ON public.accounts_closing FOR EACH ROW EXECUTE FUNCTION public.billing_note_change('account_id', '', 'settled');

CREATE TRIGGER note_change AFTER INSERT OR DELETE OR UPDATE ON public.accounts_contract FOR EACH ROW EXECUTE FUNCTION public.billing_note_change('account_id', '', 'settled', 'tasks');

CREATE TRIGGER note_change AFTER INSERT OR DELETE OR UPDATE ON public.accounts_enrolment FOR EACH ROW EXECUTE FUNCTION public.billing_note_change('account_id', '', 'settled');

CREATE TRIGGER note_change AFTER INSERT OR DELETE OR UPDATE ON public.accounts_factoraudit FOR EACH ROW EXECUTE FUNCTION public.billing_note_change('account_id', '9999-12-31', 'settled', 'tasks');

CREATE TRIGGER note_change AFTER INSERT OR DELETE OR UPDATE ON public.accounts_factorreport FOR EACH ROW EXECUTE FUNCTION public.billing_note_change('account_id', '9999-12-31', 'settled', 'tasks');

CREATE TRIGGER note_change AFTER INSERT OR DELETE OR UPDATE ON public.accounts_interconnection FOR EACH ROW EXECUTE FUNCTION public.billing_note_change('account_id', '9999-12-31', 'settled');

CREATE TRIGGER note_change AFTER INSERT OR DELETE OR UPDATE ON public.accounts_negotiatedrate FOR EACH ROW EXECUTE FUNCTION public.billing_note_change('account_id', '9999-12-31', 'settled');

CREATE TRIGGER note_change AFTER INSERT OR DELETE OR UPDATE ON public.accounts_numberassignment FOR EACH ROW EXECUTE FUNCTION public.billing_note_change('account_id', '', 'settled');

CREATE TRIGGER note_change AFTER INSERT OR DELETE OR UPDATE ON public.accounts_service FOR EACH ROW EXECUTE FUNCTION public.billing_note_change('account_id', '', 'settled');

CREATE TRIGGER note_change AFTER INSERT OR DELETE OR UPDATE ON public.accounts_serviceaddress FOR EACH ROW EXECUTE FUNCTION public.billing_note_change('account_id', '', 'settled');

CREATE TRIGGER note_change AFTER INSERT OR DELETE OR UPDATE ON public.accounts_serviceorder FOR EACH ROW EXECUTE FUNCTION public.billing_note_change('account_id', '', 'settled');

CREATE TRIGGER note_change AFTER INSERT OR DELETE OR UPDATE ON public.billing_charge FOR EACH ROW EXECUTE FUNCTION public.billing_note_change('account_id', '', 'settled');

CREATE TRIGGER note_change AFTER INSERT OR DELETE OR UPDATE ON public.billing_depositdemand FOR EACH ROW EXECUTE FUNCTION public.billing_note_change('account_id', '', 'tasks');

CREATE TRIGGER note_change AFTER INSERT OR DELETE OR UPDATE ON public.billing_depositentry FOR EACH ROW EXECUTE FUNCTION public.billing_note_change('account_id', '9999-12-31', 'settled', 'tasks');

CREATE TRIGGER note_change AFTER INSERT ON public.billing_duedatechange FOR EACH ROW EXECUTE FUNCTION public.billing_note_due_date();

CREATE TRIGGER note_change AFTER INSERT OR DELETE OR UPDATE ON public.billing_hold FOR EACH ROW EXECUTE FUNCTION public.billing_note_change('account_id', '', 'settled', 'debts', 'tasks');

CREATE TRIGGER note_change AFTER UPDATE ON public.billing_invoice FOR EACH ROW EXECUTE FUNCTION public.billing_note_change('account_id', '', 'settled', 'debts', 'tasks');

CREATE TRIGGER note_change AFTER INSERT OR DELETE OR UPDATE ON public.billing_outage FOR EACH ROW EXECUTE FUNCTION public.billing_note_change('account_id', '', 'settled');

CREATE TRIGGER note_change AFTER INSERT OR UPDATE ON public.billing_payment FOR EACH ROW EXECUTE FUNCTION public.billing_note_payment();

CREATE TRIGGER note_change AFTER INSERT OR DELETE OR UPDATE ON public.billing_taxexemption FOR EACH ROW EXECUTE FUNCTION public.billing_note_change('account_id', '', 'settled');

CREATE TRIGGER note_change AFTER INSERT OR DELETE OR UPDATE ON public.billing_undoing FOR EACH ROW EXECUTE FUNCTION public.billing_note_change('account_id', '', 'settled');

CREATE TRIGGER note_change AFTER INSERT OR DELETE OR UPDATE ON public.disputes_arrangement FOR EACH ROW EXECUTE FUNCTION public.billing_note_change('account_id', '', 'tasks');

CREATE TRIGGER note_change AFTER INSERT OR DELETE OR UPDATE ON public.disputes_complaint FOR EACH ROW EXECUTE FUNCTION public.billing_note_change('account_id', '', 'tasks');

CREATE TRIGGER note_change AFTER INSERT OR DELETE OR UPDATE ON public.disputes_dispute FOR EACH ROW EXECUTE FUNCTION public.billing_note_change('account_id', '', 'tasks');

CREATE TRIGGER note_change AFTER INSERT OR DELETE OR UPDATE ON public.disputes_notice FOR EACH ROW EXECUTE FUNCTION public.billing_note_change('account_id', '', 'tasks');

CREATE TRIGGER note_change AFTER INSERT OR DELETE OR UPDATE ON public.disputes_serviceaction FOR EACH ROW EXECUTE FUNCTION public.billing_note_change('account_id', '', 'settled', 'tasks');

CREATE TRIGGER note_master AFTER INSERT OR DELETE OR UPDATE ON public.accounts_contract FOR EACH ROW EXECUTE FUNCTION public.billing_note_change('master_id', '', 'settled');

CREATE CONSTRAINT TRIGGER pgtrigger_adds_up_a8fab AFTER INSERT ON public.billing_invoiceline DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_adds_up_a8fab();

COMMENT ON TRIGGER pgtrigger_adds_up_a8fab ON public.billing_invoiceline IS '5fa8ea8c51ad57a4bcbb06db7e35bb93f6c0c18c';

CREATE CONSTRAINT TRIGGER pgtrigger_adds_up_c18fc AFTER INSERT ON public.billing_invoice DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_adds_up_c18fc();

COMMENT ON TRIGGER pgtrigger_adds_up_c18fc ON public.billing_invoice IS 'dd287efc6507dd7238f29c23fccf2463d85be80a';

CREATE TRIGGER pgtrigger_append_only_009d6 BEFORE DELETE OR UPDATE ON public.billing_payment FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_009d6();

COMMENT ON TRIGGER pgtrigger_append_only_009d6 ON public.billing_payment IS '21f38089731b3401866acb62a49ea7071cbc3eb2';

CREATE TRIGGER pgtrigger_append_only_03f2b BEFORE DELETE OR UPDATE ON public.tariffs_prefixrate FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_03f2b();

COMMENT ON TRIGGER pgtrigger_append_only_03f2b ON public.tariffs_prefixrate IS '440a6da41fd30e242e95767c6434b12f5435e409';

CREATE TRIGGER pgtrigger_append_only_0e41c BEFORE DELETE OR UPDATE ON public.tariffs_groundevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_0e41c();

COMMENT ON TRIGGER pgtrigger_append_only_0e41c ON public.tariffs_groundevent IS '14133dbe96dedc3ab9d79b1c7bbc22ba5d557ae8';

CREATE TRIGGER pgtrigger_append_only_1063e BEFORE DELETE OR UPDATE ON public.accounts_enrolmentevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_1063e();

COMMENT ON TRIGGER pgtrigger_append_only_1063e ON public.accounts_enrolmentevent IS '733d778f765f70a28ad3bf7661bf02cde5befc0d';

CREATE TRIGGER pgtrigger_append_only_10b4b BEFORE DELETE OR UPDATE ON public.tariffs_callchargeevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_10b4b();

COMMENT ON TRIGGER pgtrigger_append_only_10b4b ON public.tariffs_callchargeevent IS 'fed6f8aceddb501284042350451db4b85022d0a7';

CREATE TRIGGER pgtrigger_append_only_138f3 BEFORE DELETE OR UPDATE ON public.portal_event FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_138f3();

COMMENT ON TRIGGER pgtrigger_append_only_138f3 ON public.portal_event IS 'bd18e6512be7c4d2a8111ec2672bafd40cf818c9';

CREATE TRIGGER pgtrigger_append_only_1467f BEFORE DELETE OR UPDATE ON public.tariffs_areacodeevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_1467f();

COMMENT ON TRIGGER pgtrigger_append_only_1467f ON public.tariffs_areacodeevent IS 'ba517185a225cef829b4a57267afddee19153fef';

CREATE TRIGGER pgtrigger_append_only_148d2 BEFORE DELETE OR UPDATE ON public.billing_invoiceline FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_148d2();

COMMENT ON TRIGGER pgtrigger_append_only_148d2 ON public.billing_invoiceline IS 'f9675e99fdc7050c2771082e67c1c38110b72f83';

CREATE TRIGGER pgtrigger_append_only_16816 BEFORE DELETE OR UPDATE ON public.autopay_offsetaccountevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_16816();

COMMENT ON TRIGGER pgtrigger_append_only_16816 ON public.autopay_offsetaccountevent IS '068700bbe6fc44b7a71a974e1c0ed24b006cbe2f';

CREATE TRIGGER pgtrigger_append_only_192f0 BEFORE DELETE OR UPDATE ON public.billing_holdevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_192f0();

COMMENT ON TRIGGER pgtrigger_append_only_192f0 ON public.billing_holdevent IS '4a384da5ced03b967098815d29ab134857c42078';

CREATE TRIGGER pgtrigger_append_only_19cee BEFORE DELETE OR UPDATE ON public.tariffs_feeevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_19cee();

COMMENT ON TRIGGER pgtrigger_append_only_19cee ON public.tariffs_feeevent IS '2e1df7073b866ec4bac597b4624aa11b7d3b16ef';

CREATE TRIGGER pgtrigger_append_only_1a78b BEFORE DELETE OR UPDATE ON public.accounts_contactevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_1a78b();

COMMENT ON TRIGGER pgtrigger_append_only_1a78b ON public.accounts_contactevent IS '4761faa3f41fbda31be1450523330c0c703a3b30';

CREATE TRIGGER pgtrigger_append_only_2005e BEFORE DELETE OR UPDATE ON public.billing_charge FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_2005e();

COMMENT ON TRIGGER pgtrigger_append_only_2005e ON public.billing_charge IS '4e65a5eb32df9afdf03c83ff597f353df68ccf70';

CREATE TRIGGER pgtrigger_append_only_2094d BEFORE DELETE OR UPDATE ON public.portal_securitychange FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_2094d();

COMMENT ON TRIGGER pgtrigger_append_only_2094d ON public.portal_securitychange IS 'c903d2d534d5900967a69ae390b9276b3fbe98d5';

CREATE TRIGGER pgtrigger_append_only_21750 BEFORE DELETE OR UPDATE ON public.accounts_callercheck FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_21750();

COMMENT ON TRIGGER pgtrigger_append_only_21750 ON public.accounts_callercheck IS '09bd1e878acfde8210e0c5796b6d56788455f775';

CREATE TRIGGER pgtrigger_append_only_223ec BEFORE DELETE OR UPDATE ON public.billing_monthreopening FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_223ec();

COMMENT ON TRIGGER pgtrigger_append_only_223ec ON public.billing_monthreopening IS 'a96c7b6f6f6e14234d678b0086a43d536c3c51cf';

CREATE TRIGGER pgtrigger_append_only_23047 BEFORE DELETE OR UPDATE ON public.tariffs_rateevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_23047();

COMMENT ON TRIGGER pgtrigger_append_only_23047 ON public.tariffs_rateevent IS '3a2c7437d1172a0a1a318521860e729e12454576';

CREATE TRIGGER pgtrigger_append_only_2380c BEFORE DELETE OR UPDATE ON public.disputes_complaintevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_2380c();

COMMENT ON TRIGGER pgtrigger_append_only_2380c ON public.disputes_complaintevent IS 'e83d380a138f9ef72ae20e318853555f49ef14be';

CREATE TRIGGER pgtrigger_append_only_26efc BEFORE DELETE OR UPDATE ON public.rating_sourceevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_26efc();

COMMENT ON TRIGGER pgtrigger_append_only_26efc ON public.rating_sourceevent IS 'a7cdbe774aa666fcc1f4489dd5a1365c9fdb86a9';

CREATE TRIGGER pgtrigger_append_only_274de BEFORE DELETE OR UPDATE ON public.tariffs_promotionevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_274de();

COMMENT ON TRIGGER pgtrigger_append_only_274de ON public.tariffs_promotionevent IS '93e939ba9bf0bb645a7bc723996eb9770cb6e8bc';

CREATE TRIGGER pgtrigger_append_only_27ec1 BEFORE DELETE OR UPDATE ON public.tariffs_revisionevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_27ec1();

COMMENT ON TRIGGER pgtrigger_append_only_27ec1 ON public.tariffs_revisionevent IS 'bb3ae060ee5483168b6f66a782b2d216070deafd';

CREATE TRIGGER pgtrigger_append_only_287a7 BEFORE DELETE OR UPDATE ON public.billing_duedatechange FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_287a7();

COMMENT ON TRIGGER pgtrigger_append_only_287a7 ON public.billing_duedatechange IS 'f2737a862a11193ae3600a20a68019092eed0e42';

CREATE TRIGGER pgtrigger_append_only_2d5fd BEFORE DELETE OR UPDATE ON public.portal_portalevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_2d5fd();

COMMENT ON TRIGGER pgtrigger_append_only_2d5fd ON public.portal_portalevent IS '7cfc7506c773a2dbf77216d6e85c600580091876';

CREATE TRIGGER pgtrigger_append_only_2d7db BEFORE DELETE OR UPDATE ON public.accounts_note FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_2d7db();

COMMENT ON TRIGGER pgtrigger_append_only_2d7db ON public.accounts_note IS 'b9dff08cbb5218129f209ece2d09d2e0d8380e1d';

CREATE TRIGGER pgtrigger_append_only_2d93f BEFORE DELETE OR UPDATE ON public.tariffweb_staffmemberevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_2d93f();

COMMENT ON TRIGGER pgtrigger_append_only_2d93f ON public.tariffweb_staffmemberevent IS 'fa6646de2033f0564d6862161a22bb1ed7863629';

CREATE TRIGGER pgtrigger_append_only_2e1ce BEFORE DELETE OR UPDATE ON public.reports_frozenrow FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_2e1ce();

COMMENT ON TRIGGER pgtrigger_append_only_2e1ce ON public.reports_frozenrow IS 'e800f2a946c1f07ac3f367f28db3ae7d87bd7e46';

CREATE TRIGGER pgtrigger_append_only_2ec4f BEFORE DELETE OR UPDATE ON public.autopay_debitevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_2ec4f();

COMMENT ON TRIGGER pgtrigger_append_only_2ec4f ON public.autopay_debitevent IS 'b94536cdfbadfba41a2937f092295f5e7f072a69';

CREATE TRIGGER pgtrigger_append_only_3ada8 BEFORE DELETE OR UPDATE ON public.tariffweb_rolemembershipevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_3ada8();

COMMENT ON TRIGGER pgtrigger_append_only_3ada8 ON public.tariffweb_rolemembershipevent IS 'cadacd9e3c244dc9d45b4c402be4913a657203c6';

CREATE TRIGGER pgtrigger_append_only_3c62e BEFORE DELETE OR UPDATE ON public.disputes_arrangementevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_3c62e();

COMMENT ON TRIGGER pgtrigger_append_only_3c62e ON public.disputes_arrangementevent IS 'e92ed88a4505bf96b2152a3b768440daf64a545c';

CREATE TRIGGER pgtrigger_append_only_3e289 BEFORE DELETE OR UPDATE ON public.accounts_billaddressevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_3e289();

COMMENT ON TRIGGER pgtrigger_append_only_3e289 ON public.accounts_billaddressevent IS '07ffade194540c14e1f18050aacf4c6ff2b71a30';

CREATE TRIGGER pgtrigger_append_only_4305c BEFORE DELETE OR UPDATE ON public.tariffs_accessrateevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_4305c();

COMMENT ON TRIGGER pgtrigger_append_only_4305c ON public.tariffs_accessrateevent IS 'ca555a152cc0774a77150c0ec03d3f0373d55754';

CREATE TRIGGER pgtrigger_append_only_4371d BEFORE DELETE OR UPDATE ON public.accounts_callerpassword FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_4371d();

COMMENT ON TRIGGER pgtrigger_append_only_4371d ON public.accounts_callerpassword IS '6766b20cc8b34e11f821d9d12f7ae1d87567ce40';

CREATE TRIGGER pgtrigger_append_only_43886 BEFORE DELETE OR UPDATE ON public.accounts_negotiatedrateevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_43886();

COMMENT ON TRIGGER pgtrigger_append_only_43886 ON public.accounts_negotiatedrateevent IS '6c17349494d6d7d5e8a96a52e530a51fb987d76c';

CREATE TRIGGER pgtrigger_append_only_48bb2 BEFORE DELETE OR UPDATE ON public.accounts_calldetaillook FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_48bb2();

COMMENT ON TRIGGER pgtrigger_append_only_48bb2 ON public.accounts_calldetaillook IS '2154af7a95cf7f2101a96993ad6de91bc608055b';

CREATE TRIGGER pgtrigger_append_only_4917c BEFORE DELETE OR UPDATE ON public.webhooks_attempt FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_4917c();

COMMENT ON TRIGGER pgtrigger_append_only_4917c ON public.webhooks_attempt IS '2849c240db1cc9e9a8fba02caf2706b6d349205c';

CREATE TRIGGER pgtrigger_append_only_498c3 BEFORE DELETE OR UPDATE ON public.common_companyevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_498c3();

COMMENT ON TRIGGER pgtrigger_append_only_498c3 ON public.common_companyevent IS '56c3b70dc1e946caf14d39e0a160233402aa93f4';

CREATE TRIGGER pgtrigger_append_only_49ea2 BEFORE DELETE OR UPDATE ON public.billing_letter FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_49ea2();

COMMENT ON TRIGGER pgtrigger_append_only_49ea2 ON public.billing_letter IS 'a04d70fdaddafa3e623f9dfe10c72a8df482b327';

CREATE TRIGGER pgtrigger_append_only_4def1 BEFORE DELETE OR UPDATE ON public.tariffs_ratetableevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_4def1();

COMMENT ON TRIGGER pgtrigger_append_only_4def1 ON public.tariffs_ratetableevent IS 'cbe3c69807f101ae737703054b00c7542999f4ec';

CREATE TRIGGER pgtrigger_append_only_4fd78 BEFORE DELETE OR UPDATE ON public.accounts_numberassignmentevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_4fd78();

COMMENT ON TRIGGER pgtrigger_append_only_4fd78 ON public.accounts_numberassignmentevent IS '51a1fa7c73a29f468134878fa5cc632eeb0c286b';

CREATE TRIGGER pgtrigger_append_only_543af BEFORE DELETE OR UPDATE ON public.billing_outage FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_543af();

COMMENT ON TRIGGER pgtrigger_append_only_543af ON public.billing_outage IS 'e6f09e9a1e1104a8f0df023de9515fb678a1e22a';

CREATE TRIGGER pgtrigger_append_only_622f0 BEFORE DELETE OR UPDATE ON public.tariffs_ratecenterevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_622f0();

COMMENT ON TRIGGER pgtrigger_append_only_622f0 ON public.tariffs_ratecenterevent IS '84936bbc74922c397e1a22209446194ac043328a';

CREATE TRIGGER pgtrigger_append_only_654aa BEFORE DELETE OR UPDATE ON public.tariffs_stateruleevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_654aa();

COMMENT ON TRIGGER pgtrigger_append_only_654aa ON public.tariffs_stateruleevent IS '6dc01fb9586e91a647074f5b3b1ef21cc53014c4';

CREATE TRIGGER pgtrigger_append_only_6b318 BEFORE DELETE OR UPDATE ON public.billing_depositdemand FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_6b318();

COMMENT ON TRIGGER pgtrigger_append_only_6b318 ON public.billing_depositdemand IS 'bf79bdeccab2c33b76eb98eae0e90bf3af5f17fc';

CREATE TRIGGER pgtrigger_append_only_6be3a BEFORE DELETE OR UPDATE ON public.tariffs_federalrateevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_6be3a();

COMMENT ON TRIGGER pgtrigger_append_only_6be3a ON public.tariffs_federalrateevent IS '00c9616c3850cca63d075e060f3b5dae79e017c7';

CREATE TRIGGER pgtrigger_append_only_6d342 BEFORE DELETE OR UPDATE ON public.reports_ledgercodeevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_6d342();

COMMENT ON TRIGGER pgtrigger_append_only_6d342 ON public.reports_ledgercodeevent IS '8c58759ebb87a5fbd5ad4cb20e7af350bee0a49d';

CREATE TRIGGER pgtrigger_append_only_6f88f BEFORE DELETE OR UPDATE ON public.billing_taxexemptionevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_6f88f();

COMMENT ON TRIGGER pgtrigger_append_only_6f88f ON public.billing_taxexemptionevent IS 'bf80f2caf13db9f211491be231b65f998ee0b5a5';

CREATE TRIGGER pgtrigger_append_only_714f7 BEFORE DELETE OR UPDATE ON public.tariffs_holidayevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_714f7();

COMMENT ON TRIGGER pgtrigger_append_only_714f7 ON public.tariffs_holidayevent IS 'bba992a30a0a66cdb0d852e48cac6cc7ae1c6c37';

CREATE TRIGGER pgtrigger_append_only_73d7e BEFORE DELETE OR UPDATE ON public.tariffs_periodwindowevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_73d7e();

COMMENT ON TRIGGER pgtrigger_append_only_73d7e ON public.tariffs_periodwindowevent IS '4e37d627b22062bd8177b29bbe597c179098ed91';

CREATE TRIGGER pgtrigger_append_only_76c68 BEFORE DELETE OR UPDATE ON public.accounts_factorreportevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_76c68();

COMMENT ON TRIGGER pgtrigger_append_only_76c68 ON public.accounts_factorreportevent IS '2561c63e7bdf28ff993d11efe28e2e3373366b37';

CREATE TRIGGER pgtrigger_append_only_82675 BEFORE DELETE OR UPDATE ON public.accounts_contractevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_82675();

COMMENT ON TRIGGER pgtrigger_append_only_82675 ON public.accounts_contractevent IS '8d0f9d8c10a805d1fe270abe15dff1007ab03c1c';

CREATE TRIGGER pgtrigger_append_only_849a0 BEFORE DELETE OR UPDATE ON public.accounts_trunkgroupevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_849a0();

COMMENT ON TRIGGER pgtrigger_append_only_849a0 ON public.accounts_trunkgroupevent IS '0db0a04132634a6e52c124aa687d938570feb276';

CREATE TRIGGER pgtrigger_append_only_87831 BEFORE DELETE OR UPDATE ON public.billing_invoice FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_87831();

COMMENT ON TRIGGER pgtrigger_append_only_87831 ON public.billing_invoice IS '2c3015917aba3f967e35f26448f042b9dfad59f3';

CREATE TRIGGER pgtrigger_append_only_8e49a BEFORE DELETE OR UPDATE ON public.accounts_accountcodeevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_8e49a();

COMMENT ON TRIGGER pgtrigger_append_only_8e49a ON public.accounts_accountcodeevent IS 'cf08a1c511829f644b9ce76ff08a466ce0b6f20a';

CREATE TRIGGER pgtrigger_append_only_91c67 BEFORE DELETE OR UPDATE ON public.portal_loginevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_91c67();

COMMENT ON TRIGGER pgtrigger_append_only_91c67 ON public.portal_loginevent IS '829c0f54fa90f42b690618c2d607402dcd7bd87f';

CREATE TRIGGER pgtrigger_append_only_96740 BEFORE DELETE OR UPDATE ON public.billing_monthclosing FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_96740();

COMMENT ON TRIGGER pgtrigger_append_only_96740 ON public.billing_monthclosing IS '4d99e38ffa4532326e6f5ad2adcab4b18a77d572';

CREATE TRIGGER pgtrigger_append_only_974e8 BEFORE DELETE OR UPDATE ON public.tariffs_pricelist FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_974e8();

COMMENT ON TRIGGER pgtrigger_append_only_974e8 ON public.tariffs_pricelist IS 'ef3700ac2ff8d673646daefc4d5171dfc84a3a04';

CREATE TRIGGER pgtrigger_append_only_9882a BEFORE DELETE OR UPDATE ON public.accounts_serviceorder FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_9882a();

COMMENT ON TRIGGER pgtrigger_append_only_9882a ON public.accounts_serviceorder IS '654547028b747e5653ccc48f1d8a4c390f458277';

CREATE TRIGGER pgtrigger_append_only_9bae8 BEFORE DELETE OR UPDATE ON public.autopay_authorityevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_9bae8();

COMMENT ON TRIGGER pgtrigger_append_only_9bae8 ON public.autopay_authorityevent IS '202cce73e24902e915055f17aa617b91804ab0a5';

CREATE TRIGGER pgtrigger_append_only_a2f83 BEFORE DELETE OR UPDATE ON public.billing_depositentry FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_a2f83();

COMMENT ON TRIGGER pgtrigger_append_only_a2f83 ON public.billing_depositentry IS '2cd1926aff04745fe7b4bb0df5acd28cb7029d2b';

CREATE TRIGGER pgtrigger_append_only_a3876 BEFORE DELETE OR UPDATE ON public.tariffs_stateholidayevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_a3876();

COMMENT ON TRIGGER pgtrigger_append_only_a3876 ON public.tariffs_stateholidayevent IS '4636da8ee553caba6e47ab4c89b1539648bd1c02';

CREATE TRIGGER pgtrigger_append_only_a5014 BEFORE DELETE OR UPDATE ON public.accounts_accountevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_a5014();

COMMENT ON TRIGGER pgtrigger_append_only_a5014 ON public.accounts_accountevent IS 'b2fcc0ac097507fbc8f168c4af9b0fbdec311f8f';

CREATE TRIGGER pgtrigger_append_only_a8316 BEFORE DELETE OR UPDATE ON public.accounts_interconnectionevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_a8316();

COMMENT ON TRIGGER pgtrigger_append_only_a8316 ON public.accounts_interconnectionevent IS '5996eb507b7db028b126bddc0ea766e1b9426bc1';

CREATE TRIGGER pgtrigger_append_only_ac292 BEFORE DELETE OR UPDATE ON public.accounts_closingevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_ac292();

COMMENT ON TRIGGER pgtrigger_append_only_ac292 ON public.accounts_closingevent IS '77d589ca995c7d980dd036bb8d68600be004f9f1';

CREATE TRIGGER pgtrigger_append_only_ad933 BEFORE DELETE OR UPDATE ON public.accounts_serviceaddressevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_ad933();

COMMENT ON TRIGGER pgtrigger_append_only_ad933 ON public.accounts_serviceaddressevent IS '366f6317f30f25a908158f813fcbb850f052af5c';

CREATE TRIGGER pgtrigger_append_only_b0bae BEFORE DELETE OR UPDATE ON public.billing_draftevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_b0bae();

COMMENT ON TRIGGER pgtrigger_append_only_b0bae ON public.billing_draftevent IS '17f565c1caf2c5a818ff46504a7864c82346885d';

CREATE TRIGGER pgtrigger_append_only_b23fd BEFORE DELETE OR UPDATE ON public.billing_billdesign FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_b23fd();

COMMENT ON TRIGGER pgtrigger_append_only_b23fd ON public.billing_billdesign IS '43bf593d998101922d5e3f96c0155cc959f5f3e9';

CREATE TRIGGER pgtrigger_append_only_b8f6c BEFORE DELETE OR UPDATE ON public.tariffs_waiverevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_b8f6c();

COMMENT ON TRIGGER pgtrigger_append_only_b8f6c ON public.tariffs_waiverevent IS '783e62f64b5e78ba140ad1ec2972603ed978c149';

CREATE TRIGGER pgtrigger_append_only_bb6ff BEFORE DELETE OR UPDATE ON public.accounts_serviceevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_bb6ff();

COMMENT ON TRIGGER pgtrigger_append_only_bb6ff ON public.accounts_serviceevent IS '654b52d1f668e8129674f19486a8d3b33cbebf63';

CREATE TRIGGER pgtrigger_append_only_be51b BEFORE DELETE OR UPDATE ON public.accounts_jointuserevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_be51b();

COMMENT ON TRIGGER pgtrigger_append_only_be51b ON public.accounts_jointuserevent IS 'fcdcd6f7d019e6154c13ea087d97a3a86fb83ff0';

CREATE TRIGGER pgtrigger_append_only_c03f7 BEFORE DELETE OR UPDATE ON public.disputes_noticebatch FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_c03f7();

COMMENT ON TRIGGER pgtrigger_append_only_c03f7 ON public.disputes_noticebatch IS '250979fbc7d50336cca4fd249427a3eb5b95297f';

CREATE TRIGGER pgtrigger_append_only_c15b3 BEFORE DELETE OR UPDATE ON public.disputes_noticeevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_c15b3();

COMMENT ON TRIGGER pgtrigger_append_only_c15b3 ON public.disputes_noticeevent IS 'aaaa4c2d94b77be28de2dd711245d2322d23218f';

CREATE TRIGGER pgtrigger_append_only_c2b86 BEFORE DELETE OR UPDATE ON public.rating_callcorrection FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_c2b86();

COMMENT ON TRIGGER pgtrigger_append_only_c2b86 ON public.rating_callcorrection IS '78ddf1979df377fcc7cf523be2ec53f208246837';

CREATE TRIGGER pgtrigger_append_only_c6d9c BEFORE DELETE OR UPDATE ON public.billing_draftauthorityevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_c6d9c();

COMMENT ON TRIGGER pgtrigger_append_only_c6d9c ON public.billing_draftauthorityevent IS '5a05b2c78777b3c05d9518e6ceeb04d5e0d03b76';

CREATE TRIGGER pgtrigger_append_only_c9e1b BEFORE DELETE OR UPDATE ON public.billing_ledgerentry FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_c9e1b();

COMMENT ON TRIGGER pgtrigger_append_only_c9e1b ON public.billing_ledgerentry IS 'dbddae176f78bbc40f015d00dacff82d5e360549';

CREATE TRIGGER pgtrigger_append_only_ca887 BEFORE DELETE OR UPDATE ON public.common_activity FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_ca887();

COMMENT ON TRIGGER pgtrigger_append_only_ca887 ON public.common_activity IS 'bd9c674e807abe18834e3227bd2658e6e7a74c05';

CREATE TRIGGER pgtrigger_append_only_cb26a BEFORE DELETE OR UPDATE ON public.billing_bankitemevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_cb26a();

COMMENT ON TRIGGER pgtrigger_append_only_cb26a ON public.billing_bankitemevent IS 'd014f25767b9ef12ccb0db7cfae29457421e889d';

CREATE TRIGGER pgtrigger_append_only_cd6a1 BEFORE DELETE OR UPDATE ON public.billing_posting FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_cd6a1();

COMMENT ON TRIGGER pgtrigger_append_only_cd6a1 ON public.billing_posting IS 'c15945dfa97041261a4c8e2c7962bc7108cc4c58';

CREATE TRIGGER pgtrigger_append_only_d15ba BEFORE DELETE OR UPDATE ON public.rating_pricebasis FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_d15ba();

COMMENT ON TRIGGER pgtrigger_append_only_d15ba ON public.rating_pricebasis IS '66977d4f211fbda23189f32d56b68d6e2b8955e6';

CREATE TRIGGER pgtrigger_append_only_d2e53 BEFORE DELETE OR UPDATE ON public.tariffs_ruleevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_d2e53();

COMMENT ON TRIGGER pgtrigger_append_only_d2e53 ON public.tariffs_ruleevent IS 'ba01108b38afb4c3d1b1e266ac9d5a055904052e';

CREATE TRIGGER pgtrigger_append_only_d36fd BEFORE DELETE OR UPDATE ON public.tariffs_planevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_d36fd();

COMMENT ON TRIGGER pgtrigger_append_only_d36fd ON public.tariffs_planevent IS 'a1bc5e5bfed38f1aeabfab0443cd2a62dac08b02';

CREATE TRIGGER pgtrigger_append_only_d7321 BEFORE DELETE OR UPDATE ON public.billing_undoing FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_d7321();

COMMENT ON TRIGGER pgtrigger_append_only_d7321 ON public.billing_undoing IS 'd64c2ca73ce35e00f7ad845ae654ecc2ff3f1e64';

CREATE TRIGGER pgtrigger_append_only_d95ee BEFORE DELETE OR UPDATE ON public.billing_taxrateevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_d95ee();

COMMENT ON TRIGGER pgtrigger_append_only_d95ee ON public.billing_taxrateevent IS 'a35254cb88678f3003bf088762db2264551d29b9';

CREATE TRIGGER pgtrigger_append_only_e0e43 BEFORE DELETE OR UPDATE ON public.tariffs_tariffevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_e0e43();

COMMENT ON TRIGGER pgtrigger_append_only_e0e43 ON public.tariffs_tariffevent IS 'c6f2c5e3e7625b48c24330447c49761897cedf5c';

CREATE TRIGGER pgtrigger_append_only_ebe5e BEFORE DELETE OR UPDATE ON public.webhooks_endpointevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_ebe5e();

COMMENT ON TRIGGER pgtrigger_append_only_ebe5e ON public.webhooks_endpointevent IS 'fdbdfb7f7ea69f5992a59bba21c1c9e7d7eaa25d';

CREATE TRIGGER pgtrigger_append_only_ef645 BEFORE DELETE OR UPDATE ON public.disputes_serviceaction FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_ef645();

COMMENT ON TRIGGER pgtrigger_append_only_ef645 ON public.disputes_serviceaction IS '97e0c15f94e7c06b6f1324025a3a13de616348df';

CREATE TRIGGER pgtrigger_append_only_f0ba3 BEFORE DELETE OR UPDATE ON public.reports_frozenreport FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_f0ba3();

COMMENT ON TRIGGER pgtrigger_append_only_f0ba3 ON public.reports_frozenreport IS '5ef41cea64744fa96600778d2e36d646f12b40ae';

CREATE TRIGGER pgtrigger_append_only_f21a8 BEFORE DELETE OR UPDATE ON public.billing_adjustmentevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_f21a8();

COMMENT ON TRIGGER pgtrigger_append_only_f21a8 ON public.billing_adjustmentevent IS '9187fa3eed93c46f5f3a327b35339511d98bfcaf';

CREATE TRIGGER pgtrigger_append_only_f2e2b BEFORE DELETE OR UPDATE ON public.accounts_factorauditevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_f2e2b();

COMMENT ON TRIGGER pgtrigger_append_only_f2e2b ON public.accounts_factorauditevent IS 'bc3bbe3b1ec6b79587d05c5a91ca35aabdcfb219';

CREATE TRIGGER pgtrigger_append_only_f515f BEFORE DELETE OR UPDATE ON public.tariffs_officeevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_f515f();

COMMENT ON TRIGGER pgtrigger_append_only_f515f ON public.tariffs_officeevent IS '2660ad1e47fb8613c48b109911bbc0206b855325';

CREATE TRIGGER pgtrigger_append_only_f5da2 BEFORE DELETE OR UPDATE ON public.disputes_disputenote FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_f5da2();

COMMENT ON TRIGGER pgtrigger_append_only_f5da2 ON public.disputes_disputenote IS '29a01dd68c330b3361d2b00cc06a49a6bc6e72f4';

CREATE TRIGGER pgtrigger_append_only_fef0d BEFORE DELETE OR UPDATE ON public.disputes_disputeevent FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_append_only_fef0d();

COMMENT ON TRIGGER pgtrigger_append_only_fef0d ON public.disputes_disputeevent IS 'fbf6f698bc5519da7e9433f908fa6809ff074b1d';

CREATE CONSTRAINT TRIGGER pgtrigger_balances_42639 AFTER INSERT ON public.billing_posting DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_balances_42639();

COMMENT ON TRIGGER pgtrigger_balances_42639 ON public.billing_posting IS 'ce33d163fa69bf43514d6519987d70be35e97e1c';

CREATE TRIGGER pgtrigger_delete_delete_03500 AFTER DELETE ON public.billing_adjustment FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_03500();

COMMENT ON TRIGGER pgtrigger_delete_delete_03500 ON public.billing_adjustment IS 'cb7dfa4742538ebf9baf88daf477a1b52f1d5fab';

CREATE TRIGGER pgtrigger_delete_delete_09224 AFTER DELETE ON public.tariffs_waiver FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_09224();

COMMENT ON TRIGGER pgtrigger_delete_delete_09224 ON public.tariffs_waiver IS '024b613610edd17b2cddc546b0235f89d7e650ae';

CREATE TRIGGER pgtrigger_delete_delete_0c254 AFTER DELETE ON public.accounts_contract FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_0c254();

COMMENT ON TRIGGER pgtrigger_delete_delete_0c254 ON public.accounts_contract IS 'e36363af49e440b609c2b73e4469a8ebd8f2115a';

CREATE TRIGGER pgtrigger_delete_delete_0c82a AFTER DELETE ON public.tariffs_federalrate FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_0c82a();

COMMENT ON TRIGGER pgtrigger_delete_delete_0c82a ON public.tariffs_federalrate IS 'c229343279841313cd03211daffc830e29831d01';

CREATE TRIGGER pgtrigger_delete_delete_115a7 AFTER DELETE ON public.accounts_contact FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_115a7();

COMMENT ON TRIGGER pgtrigger_delete_delete_115a7 ON public.accounts_contact IS '6efd32aa9e74e9a4a1f5a61a8cb1f3ac66168843';

CREATE TRIGGER pgtrigger_delete_delete_19ea8 AFTER DELETE ON public.tariffs_fee FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_19ea8();

COMMENT ON TRIGGER pgtrigger_delete_delete_19ea8 ON public.tariffs_fee IS 'd6a4d03e7e1550b067eff0a1495b873c66c242e7';

CREATE TRIGGER pgtrigger_delete_delete_28507 AFTER DELETE ON public.auth_user_groups FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_28507();

COMMENT ON TRIGGER pgtrigger_delete_delete_28507 ON public.auth_user_groups IS 'bef5185f44d72fa286f7391431f4c7309a9d9706';

CREATE TRIGGER pgtrigger_delete_delete_29649 AFTER DELETE ON public.accounts_numberassignment FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_29649();

COMMENT ON TRIGGER pgtrigger_delete_delete_29649 ON public.accounts_numberassignment IS '83bf742dfc67d32b40c505aef8fb022dcd2b9d82';

CREATE TRIGGER pgtrigger_delete_delete_29c0b AFTER DELETE ON public.tariffs_promotion FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_29c0b();

COMMENT ON TRIGGER pgtrigger_delete_delete_29c0b ON public.tariffs_promotion IS '4dddc2f496c50761944321f57eda90dfebe96b76';

CREATE TRIGGER pgtrigger_delete_delete_2dea8 AFTER DELETE ON public.autopay_debit FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_2dea8();

COMMENT ON TRIGGER pgtrigger_delete_delete_2dea8 ON public.autopay_debit IS '003b2f27b0e99e7ebf128ec0d3d132ed247b309e';

CREATE TRIGGER pgtrigger_delete_delete_2e518 AFTER DELETE ON public.accounts_interconnection FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_2e518();

COMMENT ON TRIGGER pgtrigger_delete_delete_2e518 ON public.accounts_interconnection IS 'b1be4e3e3d91214fa04836606bf46fead98e55a5';

CREATE TRIGGER pgtrigger_delete_delete_317aa AFTER DELETE ON public.billing_bankitem FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_317aa();

COMMENT ON TRIGGER pgtrigger_delete_delete_317aa ON public.billing_bankitem IS '1b2a5333029f88cd0025aae7abe127128942a031';

CREATE TRIGGER pgtrigger_delete_delete_362a7 AFTER DELETE ON public.tariffs_ratetable FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_362a7();

COMMENT ON TRIGGER pgtrigger_delete_delete_362a7 ON public.tariffs_ratetable IS '036f797b9c6c63c663caa90f318d7cd1bc92f214';

CREATE TRIGGER pgtrigger_delete_delete_36ee0 AFTER DELETE ON public.portal_portal FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_36ee0();

COMMENT ON TRIGGER pgtrigger_delete_delete_36ee0 ON public.portal_portal IS 'd64491b0f2e31fe7e858af7f8a12e09fb1026103';

CREATE TRIGGER pgtrigger_delete_delete_3982b AFTER DELETE ON public.tariffs_areacode FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_3982b();

COMMENT ON TRIGGER pgtrigger_delete_delete_3982b ON public.tariffs_areacode IS 'c3eabd568b6cad69d19f5033a5b49dd74031e832';

CREATE TRIGGER pgtrigger_delete_delete_441f8 AFTER DELETE ON public.disputes_dispute FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_441f8();

COMMENT ON TRIGGER pgtrigger_delete_delete_441f8 ON public.disputes_dispute IS '1019136fddd467a2a3389665d31531f95469c073';

CREATE TRIGGER pgtrigger_delete_delete_46127 AFTER DELETE ON public.disputes_notice FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_46127();

COMMENT ON TRIGGER pgtrigger_delete_delete_46127 ON public.disputes_notice IS 'acbee3664dea04c7c5f2b0c22b26c66801063977';

CREATE TRIGGER pgtrigger_delete_delete_4a60b AFTER DELETE ON public.tariffs_stateholiday FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_4a60b();

COMMENT ON TRIGGER pgtrigger_delete_delete_4a60b ON public.tariffs_stateholiday IS 'ced5bc813b33fd6be6bede5048bf1e8fd103eb0d';

CREATE TRIGGER pgtrigger_delete_delete_4d032 AFTER DELETE ON public.billing_taxrate FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_4d032();

COMMENT ON TRIGGER pgtrigger_delete_delete_4d032 ON public.billing_taxrate IS 'bd4a373074ae397c2534bc1dc8558183ca9c7aa7';

CREATE TRIGGER pgtrigger_delete_delete_4fd06 AFTER DELETE ON public.accounts_closing FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_4fd06();

COMMENT ON TRIGGER pgtrigger_delete_delete_4fd06 ON public.accounts_closing IS 'aec82b1da4acf2aac878fcba60ea07cd161d9e9c';

CREATE TRIGGER pgtrigger_delete_delete_50dcc AFTER DELETE ON public.rating_source FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_50dcc();

COMMENT ON TRIGGER pgtrigger_delete_delete_50dcc ON public.rating_source IS '9fbe9095678c074997d4e7bbd9445f2784837cdd';

CREATE TRIGGER pgtrigger_delete_delete_62d58 AFTER DELETE ON public.tariffs_ratecenter FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_62d58();

COMMENT ON TRIGGER pgtrigger_delete_delete_62d58 ON public.tariffs_ratecenter IS '6bb0c601ab0f6fe340aad1c9aa7af2078ada87ac';

CREATE TRIGGER pgtrigger_delete_delete_666bb AFTER DELETE ON public.tariffs_rate FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_666bb();

COMMENT ON TRIGGER pgtrigger_delete_delete_666bb ON public.tariffs_rate IS 'c76453dac42bca7948537acec0af84937ffefb70';

CREATE TRIGGER pgtrigger_delete_delete_68744 AFTER DELETE ON public.autopay_offsetaccount FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_68744();

COMMENT ON TRIGGER pgtrigger_delete_delete_68744 ON public.autopay_offsetaccount IS '6c7bbddaef2f403f4b466f152b99182dbc02ebe6';

CREATE TRIGGER pgtrigger_delete_delete_6bad5 AFTER DELETE ON public.accounts_jointuser FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_6bad5();

COMMENT ON TRIGGER pgtrigger_delete_delete_6bad5 ON public.accounts_jointuser IS '8fa9f158445759129893601a2ab4000e8252fa0c';

CREATE TRIGGER pgtrigger_delete_delete_6c224 AFTER DELETE ON public.accounts_accountcode FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_6c224();

COMMENT ON TRIGGER pgtrigger_delete_delete_6c224 ON public.accounts_accountcode IS '878e053c2f50f0b441d616fd686cb6916f9afb1b';

CREATE TRIGGER pgtrigger_delete_delete_6ce6e AFTER DELETE ON public.accounts_service FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_6ce6e();

COMMENT ON TRIGGER pgtrigger_delete_delete_6ce6e ON public.accounts_service IS 'ba16b3f405c81c71a1639179afcecd27713d0e82';

CREATE TRIGGER pgtrigger_delete_delete_6ddf3 AFTER DELETE ON public.accounts_serviceaddress FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_6ddf3();

COMMENT ON TRIGGER pgtrigger_delete_delete_6ddf3 ON public.accounts_serviceaddress IS '5ed65a94dcf4b185c5023e0f2600c07770875572';

CREATE TRIGGER pgtrigger_delete_delete_77497 AFTER DELETE ON public.disputes_arrangement FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_77497();

COMMENT ON TRIGGER pgtrigger_delete_delete_77497 ON public.disputes_arrangement IS '66783975d0d3c70b7c66ce3f50f0a8d6d77a7ad4';

CREATE TRIGGER pgtrigger_delete_delete_86b03 AFTER DELETE ON public.accounts_trunkgroup FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_86b03();

COMMENT ON TRIGGER pgtrigger_delete_delete_86b03 ON public.accounts_trunkgroup IS '55bae15c7b12ee5f8fd51c81889edaa2c9ffafc0';

CREATE TRIGGER pgtrigger_delete_delete_895d7 AFTER DELETE ON public.billing_hold FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_895d7();

COMMENT ON TRIGGER pgtrigger_delete_delete_895d7 ON public.billing_hold IS 'c495acf0fee1f3704b7869c46dcfaca75c534e1b';

CREATE TRIGGER pgtrigger_delete_delete_8e6a2 AFTER DELETE ON public.tariffs_holiday FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_8e6a2();

COMMENT ON TRIGGER pgtrigger_delete_delete_8e6a2 ON public.tariffs_holiday IS 'ebdf06c7507de8f7a5fe1f29ab95edf094e92288';

CREATE TRIGGER pgtrigger_delete_delete_92cc5 AFTER DELETE ON public.accounts_billaddress FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_92cc5();

COMMENT ON TRIGGER pgtrigger_delete_delete_92cc5 ON public.accounts_billaddress IS '056975d2631bbd5bece967c992cba58d48d2bea4';

CREATE TRIGGER pgtrigger_delete_delete_93219 AFTER DELETE ON public.tariffs_plan FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_93219();

COMMENT ON TRIGGER pgtrigger_delete_delete_93219 ON public.tariffs_plan IS '8c8dfaf27b1fa4cb45860d313cd5b4d201253336';

CREATE TRIGGER pgtrigger_delete_delete_9aa2b AFTER DELETE ON public.accounts_factoraudit FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_9aa2b();

COMMENT ON TRIGGER pgtrigger_delete_delete_9aa2b ON public.accounts_factoraudit IS '234ffb272c756e1ea93b8a495e049dae1ca01ca1';

CREATE TRIGGER pgtrigger_delete_delete_a9a96 AFTER DELETE ON public.tariffs_tariff FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_a9a96();

COMMENT ON TRIGGER pgtrigger_delete_delete_a9a96 ON public.tariffs_tariff IS 'b7a3c8b0f1fe5ae743af46b60df03b145714e270';

CREATE TRIGGER pgtrigger_delete_delete_ae671 AFTER DELETE ON public.tariffs_rule FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_ae671();

COMMENT ON TRIGGER pgtrigger_delete_delete_ae671 ON public.tariffs_rule IS 'e3bcbbd35d2438ac3bd3ed59c9350ab33042f3aa';

CREATE TRIGGER pgtrigger_delete_delete_b087d AFTER DELETE ON public.tariffs_revision FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_b087d();

COMMENT ON TRIGGER pgtrigger_delete_delete_b087d ON public.tariffs_revision IS '4ee17a6da0719d993eb676f13a6e74d111e1a5a5';

CREATE TRIGGER pgtrigger_delete_delete_b7301 AFTER DELETE ON public.tariffs_office FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_b7301();

COMMENT ON TRIGGER pgtrigger_delete_delete_b7301 ON public.tariffs_office IS '3a303bca499525c29acae6f165ab79410b57c6bb';

CREATE TRIGGER pgtrigger_delete_delete_b8bad AFTER DELETE ON public.accounts_factorreport FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_b8bad();

COMMENT ON TRIGGER pgtrigger_delete_delete_b8bad ON public.accounts_factorreport IS '0e3b7e2b7aacd7435a9bd552fc86aef12c432b13';

CREATE TRIGGER pgtrigger_delete_delete_bda0a AFTER DELETE ON public.accounts_enrolment FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_bda0a();

COMMENT ON TRIGGER pgtrigger_delete_delete_bda0a ON public.accounts_enrolment IS '180b27d70e1a696c8eb03d25fe054543ad826e8a';

CREATE TRIGGER pgtrigger_delete_delete_c082c AFTER DELETE ON public.tariffs_staterule FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_c082c();

COMMENT ON TRIGGER pgtrigger_delete_delete_c082c ON public.tariffs_staterule IS 'a590fef3a81c58ab53c593f847552dd77a7df205';

CREATE TRIGGER pgtrigger_delete_delete_c398d AFTER DELETE ON public.accounts_negotiatedrate FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_c398d();

COMMENT ON TRIGGER pgtrigger_delete_delete_c398d ON public.accounts_negotiatedrate IS 'c0fc314a0bd2bc32000fd6af771f5bfe479a5422';

CREATE TRIGGER pgtrigger_delete_delete_c9900 AFTER DELETE ON public.billing_draft FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_c9900();

COMMENT ON TRIGGER pgtrigger_delete_delete_c9900 ON public.billing_draft IS '1c49ade4efce3890f6deb26633f1c0aad0dcfed9';

CREATE TRIGGER pgtrigger_delete_delete_d46cc AFTER DELETE ON public.tariffs_accessrate FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_d46cc();

COMMENT ON TRIGGER pgtrigger_delete_delete_d46cc ON public.tariffs_accessrate IS 'b7ab2e8c28489f614dd81474471b6f3131c97dde';

CREATE TRIGGER pgtrigger_delete_delete_d6beb AFTER DELETE ON public.tariffs_callcharge FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_d6beb();

COMMENT ON TRIGGER pgtrigger_delete_delete_d6beb ON public.tariffs_callcharge IS '79cd89b948199c442de01523c74705cb05983012';

CREATE TRIGGER pgtrigger_delete_delete_de1cb AFTER DELETE ON public.autopay_authority FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_de1cb();

COMMENT ON TRIGGER pgtrigger_delete_delete_de1cb ON public.autopay_authority IS 'ce110e2888b272609021cf0e2432b11d411e9b82';

CREATE TRIGGER pgtrigger_delete_delete_e07fc AFTER DELETE ON public.common_company FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_e07fc();

COMMENT ON TRIGGER pgtrigger_delete_delete_e07fc ON public.common_company IS '1079c9a617ee367b6b63aba24a8f20570fa67981';

CREATE TRIGGER pgtrigger_delete_delete_e4fcf AFTER DELETE ON public.tariffs_ground FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_e4fcf();

COMMENT ON TRIGGER pgtrigger_delete_delete_e4fcf ON public.tariffs_ground IS 'f53f6fdd8815a599e7c643139901e1455bdd5216';

CREATE TRIGGER pgtrigger_delete_delete_e564a AFTER DELETE ON public.tariffs_periodwindow FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_e564a();

COMMENT ON TRIGGER pgtrigger_delete_delete_e564a ON public.tariffs_periodwindow IS '7d53fc7ad4defd64a805e64715da30cf60c87c23';

CREATE TRIGGER pgtrigger_delete_delete_eb1f4 AFTER DELETE ON public.reports_ledgercode FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_eb1f4();

COMMENT ON TRIGGER pgtrigger_delete_delete_eb1f4 ON public.reports_ledgercode IS '1a4f8612ea20cd594f3bfbecd109c56de41b3b48';

CREATE TRIGGER pgtrigger_delete_delete_ec68b AFTER DELETE ON public.billing_draftauthority FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_ec68b();

COMMENT ON TRIGGER pgtrigger_delete_delete_ec68b ON public.billing_draftauthority IS '62dc85c2e8c6b854bc9dc5e984921325853d2dc3';

CREATE TRIGGER pgtrigger_delete_delete_ed2a1 AFTER DELETE ON public.auth_user FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_ed2a1();

COMMENT ON TRIGGER pgtrigger_delete_delete_ed2a1 ON public.auth_user IS '38d723c8f1cc5153a40e138217cbef717a1cdc4b';

CREATE TRIGGER pgtrigger_delete_delete_fedea AFTER DELETE ON public.billing_taxexemption FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_fedea();

COMMENT ON TRIGGER pgtrigger_delete_delete_fedea ON public.billing_taxexemption IS 'b66ed5c8816591d2bb62b298e74b612cbb8e379d';

CREATE TRIGGER pgtrigger_delete_delete_fefbe AFTER DELETE ON public.disputes_complaint FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_delete_delete_fefbe();

COMMENT ON TRIGGER pgtrigger_delete_delete_fefbe ON public.disputes_complaint IS 'dc8af6c0702989fca83a548529e92f50db288675';

CREATE TRIGGER pgtrigger_frozen_0324d BEFORE INSERT OR DELETE OR UPDATE ON public.tariffs_waiver FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_frozen_0324d();

COMMENT ON TRIGGER pgtrigger_frozen_0324d ON public.tariffs_waiver IS '0d92f7de094dc6b7ca90d8ede64fa319ff5c356e';

CREATE TRIGGER pgtrigger_frozen_27d20 BEFORE INSERT OR DELETE OR UPDATE ON public.tariffs_periodwindow FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_frozen_27d20();

COMMENT ON TRIGGER pgtrigger_frozen_27d20 ON public.tariffs_periodwindow IS 'a8a2de86de51b226f3886aff6e9f6a12da92249d';

CREATE TRIGGER pgtrigger_frozen_3f601 BEFORE INSERT OR DELETE OR UPDATE ON public.tariffs_rate FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_frozen_3f601();

COMMENT ON TRIGGER pgtrigger_frozen_3f601 ON public.tariffs_rate IS '80985c8e26193760caf69273a28e5bd706a09aff';

CREATE TRIGGER pgtrigger_frozen_449d9 BEFORE DELETE OR UPDATE ON public.tariffs_revision FOR EACH ROW WHEN ((old.published_at IS NOT NULL)) EXECUTE FUNCTION public.pgtrigger_frozen_449d9();

COMMENT ON TRIGGER pgtrigger_frozen_449d9 ON public.tariffs_revision IS '6f1ac899ff4f9f2a380874b85c148e1ddcbcfcce';

CREATE TRIGGER pgtrigger_frozen_54c58 BEFORE INSERT OR DELETE OR UPDATE ON public.tariffs_ratetable FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_frozen_54c58();

COMMENT ON TRIGGER pgtrigger_frozen_54c58 ON public.tariffs_ratetable IS '1265d68a68360e649c3446202b4429fed6e8dc90';

CREATE TRIGGER pgtrigger_frozen_7954e BEFORE INSERT OR DELETE OR UPDATE ON public.tariffs_ground FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_frozen_7954e();

COMMENT ON TRIGGER pgtrigger_frozen_7954e ON public.tariffs_ground IS '3f80d3a627049bba4946566c5cd4d3065bfd4bfd';

CREATE TRIGGER pgtrigger_frozen_7e52a BEFORE INSERT OR DELETE OR UPDATE ON public.tariffs_accessrate FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_frozen_7e52a();

COMMENT ON TRIGGER pgtrigger_frozen_7e52a ON public.tariffs_accessrate IS 'df968ccf9907749c034a675569e9d41545ba06ea';

CREATE TRIGGER pgtrigger_frozen_8366c BEFORE INSERT OR DELETE OR UPDATE ON public.tariffs_callcharge FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_frozen_8366c();

COMMENT ON TRIGGER pgtrigger_frozen_8366c ON public.tariffs_callcharge IS 'd1f2336b41b035775027cafaa338deece0c0a542';

CREATE TRIGGER pgtrigger_frozen_bc398 BEFORE INSERT OR DELETE OR UPDATE ON public.tariffs_rule FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_frozen_bc398();

COMMENT ON TRIGGER pgtrigger_frozen_bc398 ON public.tariffs_rule IS '24da497ca592ed2cbf9a9f16fdcbe1c1a5417efb';

CREATE TRIGGER pgtrigger_frozen_d96d3 BEFORE INSERT OR DELETE OR UPDATE ON public.tariffs_holiday FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_frozen_d96d3();

COMMENT ON TRIGGER pgtrigger_frozen_d96d3 ON public.tariffs_holiday IS '4b3782465d6b45594a48ea7e235ecfac8e93a71c';

CREATE TRIGGER pgtrigger_frozen_dc735 BEFORE INSERT OR DELETE OR UPDATE ON public.tariffs_fee FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_frozen_dc735();

COMMENT ON TRIGGER pgtrigger_frozen_dc735 ON public.tariffs_fee IS 'd6d6cd3425602438873d57a70fc11315f5b10b48';

CREATE TRIGGER pgtrigger_insert_insert_008ad AFTER INSERT ON public.billing_draft FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_008ad();

COMMENT ON TRIGGER pgtrigger_insert_insert_008ad ON public.billing_draft IS '5b9c3899f17521bd7e9549d57c5e2bf9b9d41d25';

CREATE TRIGGER pgtrigger_insert_insert_01cf1 AFTER INSERT ON public.billing_draftauthority FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_01cf1();

COMMENT ON TRIGGER pgtrigger_insert_insert_01cf1 ON public.billing_draftauthority IS '961c2dbb7b2f5b097adfd6aa4387618a85dcf344';

CREATE TRIGGER pgtrigger_insert_insert_09b29 AFTER INSERT ON public.tariffs_holiday FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_09b29();

COMMENT ON TRIGGER pgtrigger_insert_insert_09b29 ON public.tariffs_holiday IS '13e4e303a13ba9db9ab0d2a72cc133d567ca2760';

CREATE TRIGGER pgtrigger_insert_insert_0adc5 AFTER INSERT ON public.accounts_numberassignment FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_0adc5();

COMMENT ON TRIGGER pgtrigger_insert_insert_0adc5 ON public.accounts_numberassignment IS 'eb368b3779ed3aabdef89c7617941d749fd3d888';

CREATE TRIGGER pgtrigger_insert_insert_0fa10 AFTER INSERT ON public.disputes_complaint FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_0fa10();

COMMENT ON TRIGGER pgtrigger_insert_insert_0fa10 ON public.disputes_complaint IS '7d5cc46e7661e6fbc3e803a0c096482f70581e8f';

CREATE TRIGGER pgtrigger_insert_insert_10e92 AFTER INSERT ON public.autopay_offsetaccount FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_10e92();

COMMENT ON TRIGGER pgtrigger_insert_insert_10e92 ON public.autopay_offsetaccount IS '3cba7c96e971794d924d32f9e3665b30373ac878';

CREATE TRIGGER pgtrigger_insert_insert_15dbf AFTER INSERT ON public.tariffs_callcharge FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_15dbf();

COMMENT ON TRIGGER pgtrigger_insert_insert_15dbf ON public.tariffs_callcharge IS '5ecfccfe5c59b4057215ac2167c96a45231a8544';

CREATE TRIGGER pgtrigger_insert_insert_1b6ad AFTER INSERT ON public.billing_hold FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_1b6ad();

COMMENT ON TRIGGER pgtrigger_insert_insert_1b6ad ON public.billing_hold IS '681df8f144dcca3dac3ae1cf00b0910fb44b5bcf';

CREATE TRIGGER pgtrigger_insert_insert_1bf6b AFTER INSERT ON public.accounts_negotiatedrate FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_1bf6b();

COMMENT ON TRIGGER pgtrigger_insert_insert_1bf6b ON public.accounts_negotiatedrate IS 'ab8ef9beb043c42d46af693823d6f114d924b1e1';

CREATE TRIGGER pgtrigger_insert_insert_1e47a AFTER INSERT ON public.billing_bankitem FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_1e47a();

COMMENT ON TRIGGER pgtrigger_insert_insert_1e47a ON public.billing_bankitem IS '0fe2bfe0f8c0dfb689a0ee3f9658a41bbeb6596a';

CREATE TRIGGER pgtrigger_insert_insert_1f939 AFTER INSERT ON public.accounts_factoraudit FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_1f939();

COMMENT ON TRIGGER pgtrigger_insert_insert_1f939 ON public.accounts_factoraudit IS 'a4f83224847ca78aa00290fdc7b521be546af416';

CREATE TRIGGER pgtrigger_insert_insert_20e2b AFTER INSERT ON public.billing_taxrate FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_20e2b();

COMMENT ON TRIGGER pgtrigger_insert_insert_20e2b ON public.billing_taxrate IS '5ee099cc38f4ca598bc35cd2889aee6a5c382d0d';

CREATE TRIGGER pgtrigger_insert_insert_2af00 AFTER INSERT ON public.disputes_notice FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_2af00();

COMMENT ON TRIGGER pgtrigger_insert_insert_2af00 ON public.disputes_notice IS 'e8950e3deb464265507a32ecdd9619586d7652d9';

CREATE TRIGGER pgtrigger_insert_insert_37a69 AFTER INSERT ON public.autopay_authority FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_37a69();

COMMENT ON TRIGGER pgtrigger_insert_insert_37a69 ON public.autopay_authority IS '4634cde15642e892cabbef0f9945cca176bec529';

CREATE TRIGGER pgtrigger_insert_insert_392c2 AFTER INSERT ON public.common_company FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_392c2();

COMMENT ON TRIGGER pgtrigger_insert_insert_392c2 ON public.common_company IS '202744486e73da7a431c2e5bef52388fd4005da3';

CREATE TRIGGER pgtrigger_insert_insert_3a440 AFTER INSERT ON public.auth_user_groups FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_3a440();

COMMENT ON TRIGGER pgtrigger_insert_insert_3a440 ON public.auth_user_groups IS '9a8525de60d8adfbc9f8afebaf33724fbd688e31';

CREATE TRIGGER pgtrigger_insert_insert_3f37f AFTER INSERT ON public.rating_source FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_3f37f();

COMMENT ON TRIGGER pgtrigger_insert_insert_3f37f ON public.rating_source IS '01f8691e813932520b9de60e1f0874cc0e880e5f';

CREATE TRIGGER pgtrigger_insert_insert_45c54 AFTER INSERT ON public.tariffs_federalrate FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_45c54();

COMMENT ON TRIGGER pgtrigger_insert_insert_45c54 ON public.tariffs_federalrate IS '9f8aff604973b01e3537364bb6fd87dd689f74b3';

CREATE TRIGGER pgtrigger_insert_insert_4bf8b AFTER INSERT ON public.tariffs_accessrate FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_4bf8b();

COMMENT ON TRIGGER pgtrigger_insert_insert_4bf8b ON public.tariffs_accessrate IS '1c70972f5db3e81eda2cee0bde4e532687072172';

CREATE TRIGGER pgtrigger_insert_insert_4eb5a AFTER INSERT ON public.disputes_dispute FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_4eb5a();

COMMENT ON TRIGGER pgtrigger_insert_insert_4eb5a ON public.disputes_dispute IS '9f65238ee67c69d8c140d033322fa4a425739fce';

CREATE TRIGGER pgtrigger_insert_insert_4f740 AFTER INSERT ON public.tariffs_promotion FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_4f740();

COMMENT ON TRIGGER pgtrigger_insert_insert_4f740 ON public.tariffs_promotion IS '6852863caf52bdbb609bdae1d16b6eff1ea8d143';

CREATE TRIGGER pgtrigger_insert_insert_5462d AFTER INSERT ON public.tariffs_rule FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_5462d();

COMMENT ON TRIGGER pgtrigger_insert_insert_5462d ON public.tariffs_rule IS '9c0d852d9fddcf88706a188dc9a37230c07330b2';

CREATE TRIGGER pgtrigger_insert_insert_54e29 AFTER INSERT ON public.accounts_jointuser FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_54e29();

COMMENT ON TRIGGER pgtrigger_insert_insert_54e29 ON public.accounts_jointuser IS '25203c170a7bbb74fc8287327c4e077389d96b9d';

CREATE TRIGGER pgtrigger_insert_insert_55623 AFTER INSERT ON public.tariffs_waiver FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_55623();

COMMENT ON TRIGGER pgtrigger_insert_insert_55623 ON public.tariffs_waiver IS '64a4bf28fde94d10c05198958c7b884b2d1c7d48';

CREATE TRIGGER pgtrigger_insert_insert_59f60 AFTER INSERT ON public.tariffs_ratetable FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_59f60();

COMMENT ON TRIGGER pgtrigger_insert_insert_59f60 ON public.tariffs_ratetable IS 'fd685be2d640a63fa286a961a1c53252f00d294d';

CREATE TRIGGER pgtrigger_insert_insert_5e59e AFTER INSERT ON public.accounts_billaddress FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_5e59e();

COMMENT ON TRIGGER pgtrigger_insert_insert_5e59e ON public.accounts_billaddress IS '3801e9ff06df4196bfbd123d1eba571edd62b1eb';

CREATE TRIGGER pgtrigger_insert_insert_60f49 AFTER INSERT ON public.tariffs_periodwindow FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_60f49();

COMMENT ON TRIGGER pgtrigger_insert_insert_60f49 ON public.tariffs_periodwindow IS 'e3c6eb0e2121d5148760e6d88ca91fb173a27cbd';

CREATE TRIGGER pgtrigger_insert_insert_64681 AFTER INSERT ON public.tariffs_stateholiday FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_64681();

COMMENT ON TRIGGER pgtrigger_insert_insert_64681 ON public.tariffs_stateholiday IS 'faadef613a8ed6e4ae16b024188e785c85be5f6e';

CREATE TRIGGER pgtrigger_insert_insert_71e55 AFTER INSERT ON public.accounts_service FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_71e55();

COMMENT ON TRIGGER pgtrigger_insert_insert_71e55 ON public.accounts_service IS '13e6e567fc97a3f32a8ce875cdf1b53b00be2268';

CREATE TRIGGER pgtrigger_insert_insert_78157 AFTER INSERT ON public.tariffs_plan FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_78157();

COMMENT ON TRIGGER pgtrigger_insert_insert_78157 ON public.tariffs_plan IS 'c14fdf48729b8675d7f340c355c8bb6c18523a5e';

CREATE TRIGGER pgtrigger_insert_insert_7ac8c AFTER INSERT ON public.accounts_closing FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_7ac8c();

COMMENT ON TRIGGER pgtrigger_insert_insert_7ac8c ON public.accounts_closing IS 'c65308ec21da4d7f7b508ced398d263056c457f7';

CREATE TRIGGER pgtrigger_insert_insert_7f76a AFTER INSERT ON public.auth_user FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_7f76a();

COMMENT ON TRIGGER pgtrigger_insert_insert_7f76a ON public.auth_user IS 'a844e751270842b4b7d08d1e8d399634489aec64';

CREATE TRIGGER pgtrigger_insert_insert_85044 AFTER INSERT ON public.accounts_interconnection FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_85044();

COMMENT ON TRIGGER pgtrigger_insert_insert_85044 ON public.accounts_interconnection IS '200d5e5f1c5d862973859ee0da44137234301995';

CREATE TRIGGER pgtrigger_insert_insert_87d91 AFTER INSERT ON public.accounts_factorreport FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_87d91();

COMMENT ON TRIGGER pgtrigger_insert_insert_87d91 ON public.accounts_factorreport IS 'c0649d40cf2c264f21bd1e2fc8d56f7161b0f97a';

CREATE TRIGGER pgtrigger_insert_insert_88ac9 AFTER INSERT ON public.portal_login FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_88ac9();

COMMENT ON TRIGGER pgtrigger_insert_insert_88ac9 ON public.portal_login IS 'd81fcac95b1b2381e3231a933ac1a623f59b8ea2';

CREATE TRIGGER pgtrigger_insert_insert_88cc4 AFTER INSERT ON public.autopay_debit FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_88cc4();

COMMENT ON TRIGGER pgtrigger_insert_insert_88cc4 ON public.autopay_debit IS 'be082cb66612d2bab86aa11e77856b1cf93a6a6b';

CREATE TRIGGER pgtrigger_insert_insert_89558 AFTER INSERT ON public.accounts_contact FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_89558();

COMMENT ON TRIGGER pgtrigger_insert_insert_89558 ON public.accounts_contact IS '08d70837ab61c57d26466642adbfe3e3783add2d';

CREATE TRIGGER pgtrigger_insert_insert_8ae08 AFTER INSERT ON public.accounts_serviceaddress FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_8ae08();

COMMENT ON TRIGGER pgtrigger_insert_insert_8ae08 ON public.accounts_serviceaddress IS 'c8322da9e51af48b49a2379fc6b6a9ac5caf44e7';

CREATE TRIGGER pgtrigger_insert_insert_8b982 AFTER INSERT ON public.accounts_account FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_8b982();

COMMENT ON TRIGGER pgtrigger_insert_insert_8b982 ON public.accounts_account IS '1a11fb85fe40b791800771bf9c5c78a4c113d312';

CREATE TRIGGER pgtrigger_insert_insert_923ca AFTER INSERT ON public.reports_ledgercode FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_923ca();

COMMENT ON TRIGGER pgtrigger_insert_insert_923ca ON public.reports_ledgercode IS '69a1edb7c6aeb0351cfab0efa881a787ea2b880a';

CREATE TRIGGER pgtrigger_insert_insert_96f1f AFTER INSERT ON public.tariffs_rate FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_96f1f();

COMMENT ON TRIGGER pgtrigger_insert_insert_96f1f ON public.tariffs_rate IS '44b0008b05b963d701d6231555572466170405f2';

CREATE TRIGGER pgtrigger_insert_insert_9b144 AFTER INSERT ON public.accounts_contract FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_9b144();

COMMENT ON TRIGGER pgtrigger_insert_insert_9b144 ON public.accounts_contract IS '913387249fce096f64012c3431ea60c236802c76';

CREATE TRIGGER pgtrigger_insert_insert_9e26c AFTER INSERT ON public.tariffs_tariff FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_9e26c();

COMMENT ON TRIGGER pgtrigger_insert_insert_9e26c ON public.tariffs_tariff IS 'f1533f48f56629c4789d2eb1658718bf2d30f64e';

CREATE TRIGGER pgtrigger_insert_insert_a8bb8 AFTER INSERT ON public.tariffs_revision FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_a8bb8();

COMMENT ON TRIGGER pgtrigger_insert_insert_a8bb8 ON public.tariffs_revision IS '964d9881705fbc0f99601b7db2f930615d368f23';

CREATE TRIGGER pgtrigger_insert_insert_b0d96 AFTER INSERT ON public.accounts_accountcode FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_b0d96();

COMMENT ON TRIGGER pgtrigger_insert_insert_b0d96 ON public.accounts_accountcode IS '76950c347937f293dfb9f27e08e063bba462652e';

CREATE TRIGGER pgtrigger_insert_insert_b8144 AFTER INSERT ON public.billing_taxexemption FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_b8144();

COMMENT ON TRIGGER pgtrigger_insert_insert_b8144 ON public.billing_taxexemption IS '6cb972ab3f9450a2167b465515fe5e5726fa2184';

CREATE TRIGGER pgtrigger_insert_insert_b979e AFTER INSERT ON public.tariffs_office FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_b979e();

COMMENT ON TRIGGER pgtrigger_insert_insert_b979e ON public.tariffs_office IS 'ba242e0b1f0a849c0ca90cf8aa63f64156291560';

CREATE TRIGGER pgtrigger_insert_insert_c09f1 AFTER INSERT ON public.portal_portal FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_c09f1();

COMMENT ON TRIGGER pgtrigger_insert_insert_c09f1 ON public.portal_portal IS 'd4702b258a161c7f9e6b5c74e639e94276ff1df5';

CREATE TRIGGER pgtrigger_insert_insert_c1064 AFTER INSERT ON public.tariffs_staterule FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_c1064();

COMMENT ON TRIGGER pgtrigger_insert_insert_c1064 ON public.tariffs_staterule IS 'ba48f997dad1ad45fce140ad5e94fcd3148bfef3';

CREATE TRIGGER pgtrigger_insert_insert_c2e1b AFTER INSERT ON public.tariffs_ground FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_c2e1b();

COMMENT ON TRIGGER pgtrigger_insert_insert_c2e1b ON public.tariffs_ground IS '89fdd6745c1069ff688fd66806adddc37ecc47e1';

CREATE TRIGGER pgtrigger_insert_insert_ceffa AFTER INSERT ON public.disputes_arrangement FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_ceffa();

COMMENT ON TRIGGER pgtrigger_insert_insert_ceffa ON public.disputes_arrangement IS '6350b1b8600e1522f341277a4e238ebbf6281bbd';

CREATE TRIGGER pgtrigger_insert_insert_d322f AFTER INSERT ON public.accounts_trunkgroup FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_d322f();

COMMENT ON TRIGGER pgtrigger_insert_insert_d322f ON public.accounts_trunkgroup IS 'd15e4f6c2809a989d964e8ffe3c15fb543f4dce7';

CREATE TRIGGER pgtrigger_insert_insert_db933 AFTER INSERT ON public.tariffs_fee FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_db933();

COMMENT ON TRIGGER pgtrigger_insert_insert_db933 ON public.tariffs_fee IS '5258eacc7d8f676ce9948341a561268a864eb97d';

CREATE TRIGGER pgtrigger_insert_insert_e0322 AFTER INSERT ON public.webhooks_endpoint FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_e0322();

COMMENT ON TRIGGER pgtrigger_insert_insert_e0322 ON public.webhooks_endpoint IS '861168adbd92dd976145717ca1a25ea3ea7823cd';

CREATE TRIGGER pgtrigger_insert_insert_e9142 AFTER INSERT ON public.tariffs_ratecenter FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_e9142();

COMMENT ON TRIGGER pgtrigger_insert_insert_e9142 ON public.tariffs_ratecenter IS 'cab95d95b928367b5e1222205ec212f297fb1f88';

CREATE TRIGGER pgtrigger_insert_insert_eb33b AFTER INSERT ON public.billing_adjustment FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_eb33b();

COMMENT ON TRIGGER pgtrigger_insert_insert_eb33b ON public.billing_adjustment IS 'ce333caaaf905c7d26325f22506a738aa1b7af0b';

CREATE TRIGGER pgtrigger_insert_insert_f59b0 AFTER INSERT ON public.accounts_enrolment FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_f59b0();

COMMENT ON TRIGGER pgtrigger_insert_insert_f59b0 ON public.accounts_enrolment IS 'c396765ab78f9a0c1257e856882f385613db96d7';

CREATE TRIGGER pgtrigger_insert_insert_fb7d6 AFTER INSERT ON public.tariffs_areacode FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_insert_insert_fb7d6();

COMMENT ON TRIGGER pgtrigger_insert_insert_fb7d6 ON public.tariffs_areacode IS 'f2e4c08b3f0a0c5e91930949dca77f144de95955';

CREATE TRIGGER pgtrigger_kept_27eda BEFORE DELETE ON public.accounts_account FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_kept_27eda();

COMMENT ON TRIGGER pgtrigger_kept_27eda ON public.accounts_account IS '88811f08db40ca56babeac76f0a78ee75aa47533';

CREATE TRIGGER pgtrigger_month_is_open_197a2 AFTER INSERT ON public.billing_posting REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.pgtrigger_month_is_open_197a2();

COMMENT ON TRIGGER pgtrigger_month_is_open_197a2 ON public.billing_posting IS '677e4883eb71ec554857e2dd6f7a1f7bfd95b2fb';

CREATE TRIGGER pgtrigger_month_is_open_5065f AFTER INSERT ON public.billing_ledgerentry REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.pgtrigger_month_is_open_5065f();

COMMENT ON TRIGGER pgtrigger_month_is_open_5065f ON public.billing_ledgerentry IS '484014bc8bae5f52061956a2fb567e0ed78da852';

CREATE TRIGGER pgtrigger_never_updated_10fc1 BEFORE UPDATE ON public.rating_usagetotal FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_never_updated_10fc1();

COMMENT ON TRIGGER pgtrigger_never_updated_10fc1 ON public.rating_usagetotal IS 'd320237e3bcb2adc53c3b226f21d298fd5710b68';

CREATE TRIGGER pgtrigger_never_updated_27c3b BEFORE UPDATE ON public.rating_call FOR EACH ROW EXECUTE FUNCTION public.pgtrigger_never_updated_27c3b();

COMMENT ON TRIGGER pgtrigger_never_updated_27c3b ON public.rating_call IS 'fb6fa35c64b7090f97a6f1de296ff25323c9fea7';

CREATE TRIGGER pgtrigger_update_update_00eef AFTER UPDATE ON public.accounts_service FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_00eef();

COMMENT ON TRIGGER pgtrigger_update_update_00eef ON public.accounts_service IS 'ba7c1c49293ea146bb8ad5582439356d73c575a5';

CREATE TRIGGER pgtrigger_update_update_0343d AFTER UPDATE ON public.tariffs_ground FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_0343d();

COMMENT ON TRIGGER pgtrigger_update_update_0343d ON public.tariffs_ground IS '3bb1a9a0a5061a850e557d5a2eacb482d5ce1886';

CREATE TRIGGER pgtrigger_update_update_06d18 AFTER UPDATE ON public.tariffs_holiday FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_06d18();

COMMENT ON TRIGGER pgtrigger_update_update_06d18 ON public.tariffs_holiday IS '42d7489945e004e6a8f6ebb1197223afb43f012f';

CREATE TRIGGER pgtrigger_update_update_0afbe AFTER UPDATE ON public.billing_bankitem FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_0afbe();

COMMENT ON TRIGGER pgtrigger_update_update_0afbe ON public.billing_bankitem IS '3e30bb76bfdb70539f597fdda68ae4702a8bc1f6';

CREATE TRIGGER pgtrigger_update_update_0f57a AFTER UPDATE ON public.disputes_arrangement FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_0f57a();

COMMENT ON TRIGGER pgtrigger_update_update_0f57a ON public.disputes_arrangement IS '61bb9e54e2b52b2327e44ab610480cd085b0d7c9';

CREATE TRIGGER pgtrigger_update_update_14808 AFTER UPDATE ON public.tariffs_ratecenter FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_14808();

COMMENT ON TRIGGER pgtrigger_update_update_14808 ON public.tariffs_ratecenter IS '9ce8966db19d801c7a80f9e87b37df1378ff82ad';

CREATE TRIGGER pgtrigger_update_update_15daf AFTER UPDATE ON public.accounts_contact FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_15daf();

COMMENT ON TRIGGER pgtrigger_update_update_15daf ON public.accounts_contact IS 'dfcd534069c16c13d52625fdba7ba49efe12be36';

CREATE TRIGGER pgtrigger_update_update_1b8d9 AFTER UPDATE ON public.tariffs_ratetable FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_1b8d9();

COMMENT ON TRIGGER pgtrigger_update_update_1b8d9 ON public.tariffs_ratetable IS '6f1441a431c14a2a5a319c952191c4e6ee9645d3';

CREATE TRIGGER pgtrigger_update_update_1de0e AFTER UPDATE ON public.autopay_offsetaccount FOR EACH ROW WHEN (((old.id IS DISTINCT FROM new.id) OR ((old.kind)::text IS DISTINCT FROM (new.kind)::text) OR ((old.last_digits)::text IS DISTINCT FROM (new.last_digits)::text) OR ((old.routing)::text IS DISTINCT FROM (new.routing)::text))) EXECUTE FUNCTION public.pgtrigger_update_update_1de0e();

COMMENT ON TRIGGER pgtrigger_update_update_1de0e ON public.autopay_offsetaccount IS '372ebcbac5d039732ffe64a3b4eeb0331c8aa585';

CREATE TRIGGER pgtrigger_update_update_1e077 AFTER UPDATE ON public.billing_adjustment FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_1e077();

COMMENT ON TRIGGER pgtrigger_update_update_1e077 ON public.billing_adjustment IS '71bef0d33a0da858fb32e68d0bfe0e0be672a872';

CREATE TRIGGER pgtrigger_update_update_2015a AFTER UPDATE ON public.tariffs_federalrate FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_2015a();

COMMENT ON TRIGGER pgtrigger_update_update_2015a ON public.tariffs_federalrate IS '17d89708afe5615ba3b446fa8aee66e6440e7e3b';

CREATE TRIGGER pgtrigger_update_update_22dda AFTER UPDATE ON public.billing_draft FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_22dda();

COMMENT ON TRIGGER pgtrigger_update_update_22dda ON public.billing_draft IS 'fca27da6cdf8c067a5f414ead28a64eed7413c7a';

CREATE TRIGGER pgtrigger_update_update_2698c AFTER UPDATE ON public.accounts_accountcode FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_2698c();

COMMENT ON TRIGGER pgtrigger_update_update_2698c ON public.accounts_accountcode IS '67e74d6a8469455798ed2a5ddb5d1460f56fedba';

CREATE TRIGGER pgtrigger_update_update_297a8 AFTER UPDATE ON public.portal_login FOR EACH ROW WHEN (((old.account_id IS DISTINCT FROM new.account_id) OR (old.created_at IS DISTINCT FROM new.created_at) OR ((old.email)::text IS DISTINCT FROM (new.email)::text) OR (old.ended_at IS DISTINCT FROM new.ended_at) OR (old.ended_by_id IS DISTINCT FROM new.ended_by_id) OR (old.id IS DISTINCT FROM new.id) OR ((old.why_ended)::text IS DISTINCT FROM (new.why_ended)::text))) EXECUTE FUNCTION public.pgtrigger_update_update_297a8();

COMMENT ON TRIGGER pgtrigger_update_update_297a8 ON public.portal_login IS 'fcaf4e278adbf919b78b7cb10e2a7e94802100d0';

CREATE TRIGGER pgtrigger_update_update_2b73e AFTER UPDATE ON public.accounts_negotiatedrate FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_2b73e();

COMMENT ON TRIGGER pgtrigger_update_update_2b73e ON public.accounts_negotiatedrate IS '474d43ba3416fa4e9cd0064f19935df5a17af380';

CREATE TRIGGER pgtrigger_update_update_2e5ef AFTER UPDATE ON public.common_company FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_2e5ef();

COMMENT ON TRIGGER pgtrigger_update_update_2e5ef ON public.common_company IS 'e9d4dbb3a60ae8aa8224d8e2ddcc318a28b341a0';

CREATE TRIGGER pgtrigger_update_update_2ea69 AFTER UPDATE ON public.auth_user FOR EACH ROW WHEN (((old.date_joined IS DISTINCT FROM new.date_joined) OR ((old.email)::text IS DISTINCT FROM (new.email)::text) OR ((old.first_name)::text IS DISTINCT FROM (new.first_name)::text) OR (old.id IS DISTINCT FROM new.id) OR (old.is_active IS DISTINCT FROM new.is_active) OR (old.is_staff IS DISTINCT FROM new.is_staff) OR (old.is_superuser IS DISTINCT FROM new.is_superuser) OR ((old.last_name)::text IS DISTINCT FROM (new.last_name)::text) OR ((old.username)::text IS DISTINCT FROM (new.username)::text))) EXECUTE FUNCTION public.pgtrigger_update_update_2ea69();

COMMENT ON TRIGGER pgtrigger_update_update_2ea69 ON public.auth_user IS '4ca595232988ceeb18cf00b30199434587df4583';

CREATE TRIGGER pgtrigger_update_update_358ce AFTER UPDATE ON public.accounts_serviceaddress FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_358ce();

COMMENT ON TRIGGER pgtrigger_update_update_358ce ON public.accounts_serviceaddress IS 'a37d3e48efdef312b694a5f3728f4f019646db58';

CREATE TRIGGER pgtrigger_update_update_35ef6 AFTER UPDATE ON public.rating_source FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_35ef6();

COMMENT ON TRIGGER pgtrigger_update_update_35ef6 ON public.rating_source IS '9a6d88f7ab1f8850a5fd29505a7f8795a975b7d0';

CREATE TRIGGER pgtrigger_update_update_368aa AFTER UPDATE ON public.tariffs_waiver FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_368aa();

COMMENT ON TRIGGER pgtrigger_update_update_368aa ON public.tariffs_waiver IS '6358a05c0a283b9640ad689142fa19c8a36e523a';

CREATE TRIGGER pgtrigger_update_update_3d28a AFTER UPDATE ON public.billing_draftauthority FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_3d28a();

COMMENT ON TRIGGER pgtrigger_update_update_3d28a ON public.billing_draftauthority IS '7b3c67a1ffbc174019df0f97cf9a264607d09a59';

CREATE TRIGGER pgtrigger_update_update_41591 AFTER UPDATE ON public.portal_portal FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_41591();

COMMENT ON TRIGGER pgtrigger_update_update_41591 ON public.portal_portal IS 'cc4647f4c2bd04322f28bc6205bb13e808d7d1e2';

CREATE TRIGGER pgtrigger_update_update_555c1 AFTER UPDATE ON public.autopay_debit FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_555c1();

COMMENT ON TRIGGER pgtrigger_update_update_555c1 ON public.autopay_debit IS '14657d5b0fc552bddacb4f7aeea56c72ab9f9d31';

CREATE TRIGGER pgtrigger_update_update_56f9e AFTER UPDATE ON public.tariffs_periodwindow FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_56f9e();

COMMENT ON TRIGGER pgtrigger_update_update_56f9e ON public.tariffs_periodwindow IS 'e6517a4cb62d8118000dd7f01af9eb3e53348297';

CREATE TRIGGER pgtrigger_update_update_5991f AFTER UPDATE ON public.reports_ledgercode FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_5991f();

COMMENT ON TRIGGER pgtrigger_update_update_5991f ON public.reports_ledgercode IS '9a69e7f4a129fc7b019e91f30bbf532d1331151f';

CREATE TRIGGER pgtrigger_update_update_60b5d AFTER UPDATE ON public.tariffs_rate FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_60b5d();

COMMENT ON TRIGGER pgtrigger_update_update_60b5d ON public.tariffs_rate IS '698654b24cd40359f0de97be3a5bc970cc39de4f';

CREATE TRIGGER pgtrigger_update_update_61fbb AFTER UPDATE ON public.tariffs_accessrate FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_61fbb();

COMMENT ON TRIGGER pgtrigger_update_update_61fbb ON public.tariffs_accessrate IS '48b867c920d328cace8e536d2f0fa4357b02ca47';

CREATE TRIGGER pgtrigger_update_update_62b74 AFTER UPDATE ON public.tariffs_callcharge FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_62b74();

COMMENT ON TRIGGER pgtrigger_update_update_62b74 ON public.tariffs_callcharge IS 'f482bd49ac3d31e99bc11bf441b02b71e7de7422';

CREATE TRIGGER pgtrigger_update_update_6342c AFTER UPDATE ON public.webhooks_endpoint FOR EACH ROW WHEN (((old.events IS DISTINCT FROM new.events) OR (old.id IS DISTINCT FROM new.id) OR (old.is_active IS DISTINCT FROM new.is_active) OR ((old.url)::text IS DISTINCT FROM (new.url)::text))) EXECUTE FUNCTION public.pgtrigger_update_update_6342c();

COMMENT ON TRIGGER pgtrigger_update_update_6342c ON public.webhooks_endpoint IS '2475a24efd7b1442ed8129fe4faf86c096775bac';

CREATE TRIGGER pgtrigger_update_update_63bd6 AFTER UPDATE ON public.accounts_contract FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_63bd6();

COMMENT ON TRIGGER pgtrigger_update_update_63bd6 ON public.accounts_contract IS '70d06e84531924ad454971feae1fc27303edbc04';

CREATE TRIGGER pgtrigger_update_update_79fb6 AFTER UPDATE ON public.tariffs_areacode FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_79fb6();

COMMENT ON TRIGGER pgtrigger_update_update_79fb6 ON public.tariffs_areacode IS 'bd41c64504c938a6c1cb1b44a2fb95e0baab0ead';

CREATE TRIGGER pgtrigger_update_update_815a7 AFTER UPDATE ON public.tariffs_plan FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_815a7();

COMMENT ON TRIGGER pgtrigger_update_update_815a7 ON public.tariffs_plan IS '0d4fc9ccf87a51d762ebee3b0bce3b6fbb339f0f';

CREATE TRIGGER pgtrigger_update_update_830ac AFTER UPDATE ON public.disputes_notice FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_830ac();

COMMENT ON TRIGGER pgtrigger_update_update_830ac ON public.disputes_notice IS '17e5ba510990496f63114879c0368f18acc193e8';

CREATE TRIGGER pgtrigger_update_update_83391 AFTER UPDATE ON public.accounts_billaddress FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_83391();

COMMENT ON TRIGGER pgtrigger_update_update_83391 ON public.accounts_billaddress IS '178bd233a24acd09f6a8a5b31ce188d0f5a180d4';

CREATE TRIGGER pgtrigger_update_update_834ae AFTER UPDATE ON public.accounts_account FOR EACH ROW WHEN ((((old.address)::text IS DISTINCT FROM (new.address)::text) OR (old.annual_commitment IS DISTINCT FROM new.annual_commitment) OR (old.awaits_first_use IS DISTINCT FROM new.awaits_first_use) OR (old.billing_start_date IS DISTINCT FROM new.billing_start_date) OR ((old.city)::text IS DISTINCT FROM (new.city)::text) OR (old.closed_for_cause IS DISTINCT FROM new.closed_for_cause) OR (old.commitment_used IS DISTINCT FROM new.commitment_used) OR (old.contact_changed_date IS DISTINCT FROM new.contact_changed_date) OR ((old.customer_class)::text IS DISTINCT FROM (new.customer_class)::text) OR (old.cycle_day IS DISTINCT FROM new.cycle_day) OR ((old.delivery)::text IS DISTINCT FROM (new.delivery)::text) OR ((old.email)::text IS DISTINCT FROM (new.email)::text) OR (old.end_date IS DISTINCT FROM new.end_date) OR (old.first_use_date IS DISTINCT FROM new.first_use_date) OR (old.has_moved IS DISTINCT FROM new.has_moved) OR (old.id IS DISTINCT FROM new.id) OR (old.is_backed_out IS DISTINCT FROM new.is_backed_out) OR ((old.mailing_city)::text IS DISTINCT FROM (new.mailing_city)::text) OR ((old.mailing_state)::text IS DISTINCT FROM (new.mailing_state)::text) OR ((old.mailing_street)::text IS DISTINCT FROM (new.mailing_street)::text) OR ((old.mailing_zip)::text IS DISTINCT FROM (new.mailing_zip)::text) OR ((old.name)::text IS DISTINCT FROM (new.name)::text) OR ((old.number)::text IS DISTINCT FROM (new.number)::text) OR (old.paper_detail IS DISTINCT FROM new.paper_detail) OR (old.reserved_waivers IS DISTINCT FROM new.reserved_waivers) OR (old.start_date IS DISTINCT FROM new.start_date) OR ((old.state)::text IS DISTINCT FROM (new.state)::text) OR (old.tariff_id IS DISTINCT FROM new.tariff_id) OR ((old.time_zone)::text IS DISTINCT FROM (new.time_zone)::text) OR (old.waivable_fees_waived IS DISTINCT FROM new.waivable_fees_waived) OR ((old.zip)::text IS DISTINCT FROM (new.zip)::text))) EXECUTE FUNCTION public.pgtrigger_update_update_834ae();

COMMENT ON TRIGGER pgtrigger_update_update_834ae ON public.accounts_account IS 'f8ddc2617a78a59514a2c1564e326dd58eb68dc6';

CREATE TRIGGER pgtrigger_update_update_8413b AFTER UPDATE ON public.tariffs_office FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_8413b();

COMMENT ON TRIGGER pgtrigger_update_update_8413b ON public.tariffs_office IS '257c1935b591d84c7f162c5f17141a623e51e4bd';

CREATE TRIGGER pgtrigger_update_update_9033e AFTER UPDATE ON public.tariffs_rule FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_9033e();

COMMENT ON TRIGGER pgtrigger_update_update_9033e ON public.tariffs_rule IS '10a3c5d144f0ca0272ab328c90d8905a9c1b7af5';

CREATE TRIGGER pgtrigger_update_update_9ae87 AFTER UPDATE ON public.tariffs_stateholiday FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_9ae87();

COMMENT ON TRIGGER pgtrigger_update_update_9ae87 ON public.tariffs_stateholiday IS '7df105a0dfb491009ece59526ac35cb656769ea7';

CREATE TRIGGER pgtrigger_update_update_9c22b AFTER UPDATE ON public.billing_taxrate FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_9c22b();

COMMENT ON TRIGGER pgtrigger_update_update_9c22b ON public.billing_taxrate IS 'c02f150be5b5f3803295524684cc3f7707035fa8';

CREATE TRIGGER pgtrigger_update_update_a1479 AFTER UPDATE ON public.tariffs_staterule FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_a1479();

COMMENT ON TRIGGER pgtrigger_update_update_a1479 ON public.tariffs_staterule IS '74b2359d367754c23ee0a8cd500d06c4cfc7ab71';

CREATE TRIGGER pgtrigger_update_update_a54cd AFTER UPDATE ON public.accounts_jointuser FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_a54cd();

COMMENT ON TRIGGER pgtrigger_update_update_a54cd ON public.accounts_jointuser IS '4d4607816cc192611aacd87a6ddbc9eb813db2ae';

CREATE TRIGGER pgtrigger_update_update_a5bcf AFTER UPDATE ON public.autopay_authority FOR EACH ROW WHEN (((old.account_id IS DISTINCT FROM new.account_id) OR (old.authorized_date IS DISTINCT FROM new.authorized_date) OR (old.created_by_id IS DISTINCT FROM new.created_by_id) OR (old.end_date IS DISTINCT FROM new.end_date) OR ((old.end_reason)::text IS DISTINCT FROM (new.end_reason)::text) OR (old.id IS DISTINCT FROM new.id) OR (old.is_online IS DISTINCT FROM new.is_online) OR (old.is_single IS DISTINCT FROM new.is_single) OR ((old.kind)::text IS DISTINCT FROM (new.kind)::text) OR ((old.last_digits)::text IS DISTINCT FROM (new.last_digits)::text) OR ((old.routing)::text IS DISTINCT FROM (new.routing)::text))) EXECUTE FUNCTION public.pgtrigger_update_update_a5bcf();

COMMENT ON TRIGGER pgtrigger_update_update_a5bcf ON public.autopay_authority IS '47fe7bf1ba9ef319473f302e5cbbc45821a82acf';

CREATE TRIGGER pgtrigger_update_update_a64fb AFTER UPDATE ON public.billing_taxexemption FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_a64fb();

COMMENT ON TRIGGER pgtrigger_update_update_a64fb ON public.billing_taxexemption IS '12a0b04f07d9fde32ce51a5b85f8922dbf92cf50';

CREATE TRIGGER pgtrigger_update_update_bd348 AFTER UPDATE ON public.accounts_interconnection FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_bd348();

COMMENT ON TRIGGER pgtrigger_update_update_bd348 ON public.accounts_interconnection IS '5db8552d623dd0fe58a20ce66fb3aa85ac2a9fe7';

CREATE TRIGGER pgtrigger_update_update_c412b AFTER UPDATE ON public.disputes_complaint FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_c412b();

COMMENT ON TRIGGER pgtrigger_update_update_c412b ON public.disputes_complaint IS '0701e4a6e602dfeca72ff99bff247c5609539c57';

CREATE TRIGGER pgtrigger_update_update_c9400 AFTER UPDATE ON public.tariffs_promotion FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_c9400();

COMMENT ON TRIGGER pgtrigger_update_update_c9400 ON public.tariffs_promotion IS '877148a06e9eea57e28b2a8702c63a55ba3817fa';

CREATE TRIGGER pgtrigger_update_update_ccfd9 AFTER UPDATE ON public.accounts_factorreport FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_ccfd9();

COMMENT ON TRIGGER pgtrigger_update_update_ccfd9 ON public.accounts_factorreport IS '609d0e04836b8e153085137533bbfc3efa743daa';

CREATE TRIGGER pgtrigger_update_update_d11f4 AFTER UPDATE ON public.tariffs_revision FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_d11f4();

COMMENT ON TRIGGER pgtrigger_update_update_d11f4 ON public.tariffs_revision IS 'f92fcd780d8a790421d00c74ede0bbb46b0d52d0';

CREATE TRIGGER pgtrigger_update_update_d27f4 AFTER UPDATE ON public.disputes_dispute FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_d27f4();

COMMENT ON TRIGGER pgtrigger_update_update_d27f4 ON public.disputes_dispute IS '6fd321213656de2180d97cc0a9feeac132335613';

CREATE TRIGGER pgtrigger_update_update_d716d AFTER UPDATE ON public.tariffs_tariff FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_d716d();

COMMENT ON TRIGGER pgtrigger_update_update_d716d ON public.tariffs_tariff IS 'c9688b83cb6b7aa2d853006a7a48e53064021991';

CREATE TRIGGER pgtrigger_update_update_d9911 AFTER UPDATE ON public.billing_hold FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_d9911();

COMMENT ON TRIGGER pgtrigger_update_update_d9911 ON public.billing_hold IS '8cf468d2e976a9796033b57a791c4b7533847b48';

CREATE TRIGGER pgtrigger_update_update_dcc06 AFTER UPDATE ON public.accounts_closing FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_dcc06();

COMMENT ON TRIGGER pgtrigger_update_update_dcc06 ON public.accounts_closing IS '911158bcb3fe4f296b35a4ea99467caced34557f';

CREATE TRIGGER pgtrigger_update_update_e3ca7 AFTER UPDATE ON public.accounts_trunkgroup FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_e3ca7();

COMMENT ON TRIGGER pgtrigger_update_update_e3ca7 ON public.accounts_trunkgroup IS '9fde791238ff64dde9b708fa07cd1b8321bab774';

CREATE TRIGGER pgtrigger_update_update_e843c AFTER UPDATE ON public.accounts_enrolment FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_e843c();

COMMENT ON TRIGGER pgtrigger_update_update_e843c ON public.accounts_enrolment IS 'bd668abc094ac4ac3a9c90fc00577f5a5a554528';

CREATE TRIGGER pgtrigger_update_update_f2a3f AFTER UPDATE ON public.tariffs_fee FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_f2a3f();

COMMENT ON TRIGGER pgtrigger_update_update_f2a3f ON public.tariffs_fee IS '4dd86dc9ad0608f9b075932329b70c98299a9eb2';

CREATE TRIGGER pgtrigger_update_update_f531b AFTER UPDATE ON public.accounts_factoraudit FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_f531b();

COMMENT ON TRIGGER pgtrigger_update_update_f531b ON public.accounts_factoraudit IS '23ed94780ecd990c707ddf00f1b6ecd85df12f9b';

CREATE TRIGGER pgtrigger_update_update_fc913 AFTER UPDATE ON public.accounts_numberassignment FOR EACH ROW WHEN ((old.* IS DISTINCT FROM new.*)) EXECUTE FUNCTION public.pgtrigger_update_update_fc913();

COMMENT ON TRIGGER pgtrigger_update_update_fc913 ON public.accounts_numberassignment IS '5c17443072d61b5993ca38b314fea29b96b5ba0d';

ALTER TABLE ONLY public.account_emailaddress
    ADD CONSTRAINT account_emailaddress_user_id_2c513194_fk_auth_user_id FOREIGN KEY (user_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.account_emailconfirmation
    ADD CONSTRAINT account_emailconfirm_email_address_id_5b7f8c58_fk_account_e FOREIGN KEY (email_address_id) REFERENCES public.account_emailaddress(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_account
    ADD CONSTRAINT accounts_account_tariff_id_02a7ba1e_fk_tariffs_tariff_id FOREIGN KEY (tariff_id) REFERENCES public.tariffs_tariff(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_accountcode
    ADD CONSTRAINT accounts_accountcode_account_id_6f69ced8_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_billaddress
    ADD CONSTRAINT accounts_billaddress_account_id_01c9e784_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_calldetaillook
    ADD CONSTRAINT accounts_calldetaill_account_id_c3e7d49f_fk_accounts_ FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_calldetaillook
    ADD CONSTRAINT accounts_calldetaill_opened_by_id_9b28e587_fk_accounts_ FOREIGN KEY (opened_by_id) REFERENCES public.accounts_callercheck(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_calldetaillook
    ADD CONSTRAINT accounts_calldetaillook_created_by_id_c44a440b_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_callercheck
    ADD CONSTRAINT accounts_callercheck_account_id_24e5382e_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_callercheck
    ADD CONSTRAINT accounts_callercheck_created_by_id_2c76d1f9_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_callerpassword
    ADD CONSTRAINT accounts_callerpassw_account_id_aa732171_fk_accounts_ FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_callerpassword
    ADD CONSTRAINT accounts_callerpassword_created_by_id_c20803d6_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_closing
    ADD CONSTRAINT accounts_closing_account_id_a7bc3afa_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_contact
    ADD CONSTRAINT accounts_contact_account_id_2026f578_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_contract
    ADD CONSTRAINT accounts_contract_account_id_24073b9d_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_contract
    ADD CONSTRAINT accounts_contract_master_id_dcfea6de_fk_accounts_account_id FOREIGN KEY (master_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_contract
    ADD CONSTRAINT accounts_contract_plan_id_5cc5bc4b_fk_tariffs_plan_id FOREIGN KEY (plan_id) REFERENCES public.tariffs_plan(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_enrolment
    ADD CONSTRAINT accounts_enrolment_account_id_f8c9fef7_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_enrolment
    ADD CONSTRAINT accounts_enrolment_promotion_id_d1189ac7_fk_tariffs_p FOREIGN KEY (promotion_id) REFERENCES public.tariffs_promotion(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_factoraudit
    ADD CONSTRAINT accounts_factoraudit_account_id_7040c789_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_factorreport
    ADD CONSTRAINT accounts_factorrepor_account_id_0b8ad6db_fk_accounts_ FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_interconnection
    ADD CONSTRAINT accounts_interconnec_account_id_94b49b45_fk_accounts_ FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_interconnection
    ADD CONSTRAINT accounts_interconnec_office_id_607bda01_fk_tariffs_o FOREIGN KEY (office_id) REFERENCES public.tariffs_office(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_jointuser
    ADD CONSTRAINT accounts_jointuser_account_id_2e0ddf9a_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_negotiatedrate
    ADD CONSTRAINT accounts_negotiatedr_account_id_354fbd3c_fk_accounts_ FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_negotiatedrate
    ADD CONSTRAINT accounts_negotiatedrate_plan_id_8ab64a45_fk_tariffs_plan_id FOREIGN KEY (plan_id) REFERENCES public.tariffs_plan(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_note
    ADD CONSTRAINT accounts_note_account_id_8c47e7ef_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_note
    ADD CONSTRAINT accounts_note_created_by_id_6d3fd9b2_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_numberassignment
    ADD CONSTRAINT accounts_numberassig_account_id_7564a67e_fk_accounts_ FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_service
    ADD CONSTRAINT accounts_service_account_id_d0d9e122_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_service
    ADD CONSTRAINT accounts_service_office_id_ad5b017e_fk_tariffs_office_id FOREIGN KEY (office_id) REFERENCES public.tariffs_office(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_serviceaddress
    ADD CONSTRAINT accounts_serviceaddr_account_id_fe5eae1b_fk_accounts_ FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_serviceaddress
    ADD CONSTRAINT accounts_serviceaddr_contract_id_22511c4e_fk_accounts_ FOREIGN KEY (contract_id) REFERENCES public.accounts_contract(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_serviceaddress
    ADD CONSTRAINT accounts_serviceaddress_tariff_id_a9cd2c56_fk_tariffs_tariff_id FOREIGN KEY (tariff_id) REFERENCES public.tariffs_tariff(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_serviceorder
    ADD CONSTRAINT accounts_serviceorde_account_id_37a7d088_fk_accounts_ FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_serviceorder
    ADD CONSTRAINT accounts_serviceorde_installs_id_09673447_fk_accounts_ FOREIGN KEY (installs_id) REFERENCES public.accounts_service(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_serviceorder
    ADD CONSTRAINT accounts_serviceorder_fee_id_9fcd9733_fk_tariffs_fee_id FOREIGN KEY (fee_id) REFERENCES public.tariffs_fee(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_trunkgroup
    ADD CONSTRAINT accounts_trunkgroup_account_id_f5c25303_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.accounts_trunkgroup
    ADD CONSTRAINT accounts_trunkgroup_office_id_4473d16c_fk_tariffs_office_id FOREIGN KEY (office_id) REFERENCES public.tariffs_office(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.auth_group_permissions
    ADD CONSTRAINT auth_group_permissio_permission_id_84c5c92e_fk_auth_perm FOREIGN KEY (permission_id) REFERENCES public.auth_permission(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.auth_group_permissions
    ADD CONSTRAINT auth_group_permissions_group_id_b120cbf9_fk_auth_group_id FOREIGN KEY (group_id) REFERENCES public.auth_group(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.auth_permission
    ADD CONSTRAINT auth_permission_content_type_id_2f476e4b_fk_django_co FOREIGN KEY (content_type_id) REFERENCES public.django_content_type(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.auth_user_groups
    ADD CONSTRAINT auth_user_groups_group_id_97559544_fk_auth_group_id FOREIGN KEY (group_id) REFERENCES public.auth_group(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.auth_user_groups
    ADD CONSTRAINT auth_user_groups_user_id_6a12ed8b_fk_auth_user_id FOREIGN KEY (user_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.auth_user_user_permissions
    ADD CONSTRAINT auth_user_user_permi_permission_id_1fbb5f2c_fk_auth_perm FOREIGN KEY (permission_id) REFERENCES public.auth_permission(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.auth_user_user_permissions
    ADD CONSTRAINT auth_user_user_permissions_user_id_a95ead1b_fk_auth_user_id FOREIGN KEY (user_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.autopay_authority
    ADD CONSTRAINT autopay_authority_account_id_cfb1f54e_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.autopay_authority
    ADD CONSTRAINT autopay_authority_created_by_id_a5b74cd6_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.autopay_correction
    ADD CONSTRAINT autopay_correction_item_id_692df31c_fk_billing_bankitem_id FOREIGN KEY (item_id) REFERENCES public.billing_bankitem(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.autopay_debit
    ADD CONSTRAINT autopay_debit_account_id_172430d2_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.autopay_debit
    ADD CONSTRAINT autopay_debit_authority_id_d6863b5e_fk_autopay_authority_id FOREIGN KEY (authority_id) REFERENCES public.autopay_authority(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.autopay_debit
    ADD CONSTRAINT autopay_debit_fee_id_0d126375_fk_billing_charge_id FOREIGN KEY (fee_id) REFERENCES public.billing_charge(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.autopay_debit
    ADD CONSTRAINT autopay_debit_file_id_d4245298_fk_autopay_debitfile_id FOREIGN KEY (file_id) REFERENCES public.autopay_debitfile(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.autopay_debit
    ADD CONSTRAINT autopay_debit_follows_id_5ed50203_fk_autopay_debit_id FOREIGN KEY (follows_id) REFERENCES public.autopay_debit(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.autopay_debit
    ADD CONSTRAINT autopay_debit_invoice_id_556b72a8_fk_billing_invoice_id FOREIGN KEY (invoice_id) REFERENCES public.billing_invoice(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.autopay_debit
    ADD CONSTRAINT autopay_debit_payment_id_7bcc7b70_fk_billing_payment_id FOREIGN KEY (payment_id) REFERENCES public.billing_payment(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.autopay_debitfile
    ADD CONSTRAINT autopay_debitfile_created_by_id_397aed92_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_adjustment
    ADD CONSTRAINT billing_adjustment_account_id_cbeb6418_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_adjustment
    ADD CONSTRAINT billing_adjustment_credit_note_id_f8bf1c5b_fk_billing_i FOREIGN KEY (credit_note_id) REFERENCES public.billing_invoice(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_adjustment
    ADD CONSTRAINT billing_adjustment_decided_by_id_7c810bb4_fk_auth_user_id FOREIGN KEY (decided_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_adjustment
    ADD CONSTRAINT billing_adjustment_line_id_339f8d4b_fk_billing_invoiceline_id FOREIGN KEY (line_id) REFERENCES public.billing_invoiceline(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_adjustment
    ADD CONSTRAINT billing_adjustment_requested_by_id_454c09f4_fk_auth_user_id FOREIGN KEY (requested_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_bankitem
    ADD CONSTRAINT billing_bankitem_payment_id_f71911df_fk_billing_payment_id FOREIGN KEY (payment_id) REFERENCES public.billing_payment(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_billdesign
    ADD CONSTRAINT billing_billdesign_created_by_id_a2d54b6c_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_billrun
    ADD CONSTRAINT billing_billrun_created_by_id_1194669a_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_billrun
    ADD CONSTRAINT billing_billrun_voided_by_id_d84fd131_fk_auth_user_id FOREIGN KEY (voided_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_billrunitem
    ADD CONSTRAINT billing_billrunitem_account_id_d59a4c05_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_billrunitem
    ADD CONSTRAINT billing_billrunitem_run_id_0a26138a_fk_billing_billrun_id FOREIGN KEY (run_id) REFERENCES public.billing_billrun(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_charge
    ADD CONSTRAINT billing_charge_account_id_c4951418_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_charge
    ADD CONSTRAINT billing_charge_revision_id_e2e07526_fk_tariffs_revision_id FOREIGN KEY (revision_id) REFERENCES public.tariffs_revision(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_delivery
    ADD CONSTRAINT billing_delivery_batch_id_1116c8d0_fk_billing_printbatch_id FOREIGN KEY (batch_id) REFERENCES public.billing_printbatch(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_delivery
    ADD CONSTRAINT billing_delivery_invoice_id_615b81d8_fk_billing_invoice_id FOREIGN KEY (invoice_id) REFERENCES public.billing_invoice(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_depositdemand
    ADD CONSTRAINT billing_depositdeman_account_id_2f9b3462_fk_accounts_ FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_depositdemand
    ADD CONSTRAINT billing_depositdemand_letter_id_c92761ed_fk_billing_letter_id FOREIGN KEY (letter_id) REFERENCES public.billing_letter(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_depositentry
    ADD CONSTRAINT billing_depositentry_account_id_c8ff935b_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_depositentry
    ADD CONSTRAINT billing_depositentry_created_by_id_a6b55901_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_depositentry
    ADD CONSTRAINT billing_depositentry_follows_id_52f368ba_fk_billing_d FOREIGN KEY (follows_id) REFERENCES public.billing_depositentry(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_depositentry
    ADD CONSTRAINT billing_depositentry_receipt_id_84e98603_fk_billing_letter_id FOREIGN KEY (receipt_id) REFERENCES public.billing_letter(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_depositentry
    ADD CONSTRAINT billing_depositentry_undoing_id_a44efa02_fk_billing_undoing_id FOREIGN KEY (undoing_id) REFERENCES public.billing_undoing(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_draft
    ADD CONSTRAINT billing_draft_authority_id_f74f1f18_fk_billing_d FOREIGN KEY (authority_id) REFERENCES public.billing_draftauthority(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_draft
    ADD CONSTRAINT billing_draft_invoice_id_450bf03b_fk_billing_invoice_id FOREIGN KEY (invoice_id) REFERENCES public.billing_invoice(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_draft
    ADD CONSTRAINT billing_draft_payment_id_24b4bc63_fk_billing_payment_id FOREIGN KEY (payment_id) REFERENCES public.billing_payment(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_draftauthority
    ADD CONSTRAINT billing_draftauthori_account_id_07ebbdf7_fk_accounts_ FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_duedatechange
    ADD CONSTRAINT billing_duedatechang_account_id_427b8561_fk_accounts_ FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_duedatechange
    ADD CONSTRAINT billing_duedatechange_created_by_id_c4a99782_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_duedatechange
    ADD CONSTRAINT billing_duedatechange_invoice_id_9636e9e0_fk_billing_invoice_id FOREIGN KEY (invoice_id) REFERENCES public.billing_invoice(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_hold
    ADD CONSTRAINT billing_hold_account_id_56c002f9_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_hold
    ADD CONSTRAINT billing_hold_invoice_id_7f61c221_fk_billing_invoice_id FOREIGN KEY (invoice_id) REFERENCES public.billing_invoice(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_invoice
    ADD CONSTRAINT billing_invoice_account_id_71f06cf2_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_invoice
    ADD CONSTRAINT billing_invoice_cancels_id_bfd57eb1_fk_billing_invoice_id FOREIGN KEY (cancels_id) REFERENCES public.billing_invoice(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_invoice
    ADD CONSTRAINT billing_invoice_credits_id_1f00d544_fk_billing_invoice_id FOREIGN KEY (credits_id) REFERENCES public.billing_invoice(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_invoice
    ADD CONSTRAINT billing_invoice_run_id_2254c136_fk_billing_billrun_id FOREIGN KEY (run_id) REFERENCES public.billing_billrun(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_invoice
    ADD CONSTRAINT billing_invoice_undoing_id_f165118a_fk_billing_undoing_id FOREIGN KEY (undoing_id) REFERENCES public.billing_undoing(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_invoiceline
    ADD CONSTRAINT billing_invoiceline_credits_id_e9ffe041_fk_billing_i FOREIGN KEY (credits_id) REFERENCES public.billing_invoiceline(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_invoiceline
    ADD CONSTRAINT billing_invoiceline_invoice_id_ff507e12_fk_billing_invoice_id FOREIGN KEY (invoice_id) REFERENCES public.billing_invoice(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_invoiceline
    ADD CONSTRAINT billing_invoiceline_plan_id_68479939_fk_tariffs_plan_id FOREIGN KEY (plan_id) REFERENCES public.tariffs_plan(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_invoiceline
    ADD CONSTRAINT billing_invoiceline_revision_id_1e6c7142_fk_tariffs_revision_id FOREIGN KEY (revision_id) REFERENCES public.tariffs_revision(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_ledgerentry
    ADD CONSTRAINT billing_ledgerentry_account_id_ac8d6a24_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_ledgerentry
    ADD CONSTRAINT billing_ledgerentry_invoice_id_031b29f8_fk_billing_invoice_id FOREIGN KEY (invoice_id) REFERENCES public.billing_invoice(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_ledgerentry
    ADD CONSTRAINT billing_ledgerentry_payment_id_11b5927c_fk_billing_payment_id FOREIGN KEY (payment_id) REFERENCES public.billing_payment(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_letter
    ADD CONSTRAINT billing_letter_account_id_e82bb640_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_monthclosing
    ADD CONSTRAINT billing_monthclosing_created_by_id_da830b3a_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_monthreopening
    ADD CONSTRAINT billing_monthreopeni_closing_id_daadb49a_fk_billing_m FOREIGN KEY (closing_id) REFERENCES public.billing_monthclosing(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_monthreopening
    ADD CONSTRAINT billing_monthreopening_created_by_id_d492e5c8_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_outage
    ADD CONSTRAINT billing_outage_account_id_fdd1532e_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_outage
    ADD CONSTRAINT billing_outage_created_by_id_dfa70b00_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_outage
    ADD CONSTRAINT billing_outage_credit_id_8e8475ce_fk_billing_charge_id FOREIGN KEY (credit_id) REFERENCES public.billing_charge(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_payment
    ADD CONSTRAINT billing_payment_account_id_411a2f8d_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_payment
    ADD CONSTRAINT billing_payment_corrects_id_e0b9b98d_fk_billing_payment_id FOREIGN KEY (corrects_id) REFERENCES public.billing_payment(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_payment
    ADD CONSTRAINT billing_payment_created_by_id_d3ad50b7_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_payment
    ADD CONSTRAINT billing_payment_follows_id_a5611be5_fk_billing_payment_id FOREIGN KEY (follows_id) REFERENCES public.billing_payment(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_payment
    ADD CONSTRAINT billing_payment_invoice_id_998dd3c5_fk_billing_invoice_id FOREIGN KEY (invoice_id) REFERENCES public.billing_invoice(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_payment
    ADD CONSTRAINT billing_payment_reverses_id_691435e4_fk_billing_payment_id FOREIGN KEY (reverses_id) REFERENCES public.billing_payment(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_payment
    ADD CONSTRAINT billing_payment_undoing_id_53b22c73_fk_billing_undoing_id FOREIGN KEY (undoing_id) REFERENCES public.billing_undoing(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_posting
    ADD CONSTRAINT billing_posting_entry_id_e7c77e12_fk_billing_ledgerentry_id FOREIGN KEY (entry_id) REFERENCES public.billing_ledgerentry(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_printbatch
    ADD CONSTRAINT billing_printbatch_created_by_id_dd406629_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_ratecorrectionitem
    ADD CONSTRAINT billing_ratecorrecti_account_id_501c2201_fk_accounts_ FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_ratecorrectionitem
    ADD CONSTRAINT billing_ratecorrecti_correction_id_d6131cfe_fk_billing_r FOREIGN KEY (correction_id) REFERENCES public.billing_ratecorrection(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_ratecorrection
    ADD CONSTRAINT billing_ratecorrecti_revision_id_82b469aa_fk_tariffs_r FOREIGN KEY (revision_id) REFERENCES public.tariffs_revision(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_runsummary
    ADD CONSTRAINT billing_runsummary_run_id_19ba119a_fk_billing_billrun_id FOREIGN KEY (run_id) REFERENCES public.billing_billrun(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_settledpoint
    ADD CONSTRAINT billing_settledpoint_account_id_1f8e29e3_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_taxexemption
    ADD CONSTRAINT billing_taxexemption_account_id_ec13d326_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_undoing
    ADD CONSTRAINT billing_undoing_account_id_e9d3a9ef_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_undoing
    ADD CONSTRAINT billing_undoing_created_by_id_fe72e060_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_undoing_reversals
    ADD CONSTRAINT billing_undoing_reve_ledgerentry_id_62dd356d_fk_billing_l FOREIGN KEY (ledgerentry_id) REFERENCES public.billing_ledgerentry(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_undoing_reversals
    ADD CONSTRAINT billing_undoing_reve_undoing_id_791ab77d_fk_billing_u FOREIGN KEY (undoing_id) REFERENCES public.billing_undoing(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.billing_undoing
    ADD CONSTRAINT billing_undoing_run_id_fd19a23a_fk_billing_billrun_id FOREIGN KEY (run_id) REFERENCES public.billing_billrun(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.common_activity
    ADD CONSTRAINT common_activity_user_id_9bf752c6_fk_auth_user_id FOREIGN KEY (user_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.common_approval
    ADD CONSTRAINT common_approval_decided_by_id_0b725d7b_fk_auth_user_id FOREIGN KEY (decided_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.common_approval
    ADD CONSTRAINT common_approval_requested_by_id_bb095ae2_fk_auth_user_id FOREIGN KEY (requested_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.common_job
    ADD CONSTRAINT common_job_user_id_261da3c9_fk_auth_user_id FOREIGN KEY (user_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.common_jobpart
    ADD CONSTRAINT common_jobpart_job_id_ae1db73d_fk_common_job_id FOREIGN KEY (job_id) REFERENCES public.common_job(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.common_keptmap
    ADD CONSTRAINT common_keptmap_created_by_id_b9514515_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.common_storedanswer
    ADD CONSTRAINT common_storedanswer_user_id_4b8a46f1_fk_auth_user_id FOREIGN KEY (user_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.common_waitingupload
    ADD CONSTRAINT common_waitingupload_user_id_34f5ba61_fk_auth_user_id FOREIGN KEY (user_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.conversion_comparedbill
    ADD CONSTRAINT conversion_comparedb_account_id_bcc71bc2_fk_accounts_ FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.conversion_comparedbill
    ADD CONSTRAINT conversion_comparedb_comparison_id_477c1994_fk_conversio FOREIGN KEY (comparison_id) REFERENCES public.conversion_comparison(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.conversion_comparison
    ADD CONSTRAINT conversion_comparison_run_id_c741a576_fk_billing_billrun_id FOREIGN KEY (run_id) REFERENCES public.billing_billrun(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.conversion_load
    ADD CONSTRAINT conversion_load_backed_out_by_id_a293a189_fk_auth_user_id FOREIGN KEY (backed_out_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.conversion_load
    ADD CONSTRAINT conversion_load_created_by_id_2a813162_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.disputes_arrangement
    ADD CONSTRAINT disputes_arrangement_account_id_07d887b2_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.disputes_arrangement
    ADD CONSTRAINT disputes_arrangement_created_by_id_4c701021_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.disputes_complaint
    ADD CONSTRAINT disputes_complaint_account_id_78a8d963_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.disputes_dispute
    ADD CONSTRAINT disputes_dispute_account_id_efdb9f37_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.disputes_dispute
    ADD CONSTRAINT disputes_dispute_credit_note_id_1bdbf338_fk_billing_invoice_id FOREIGN KEY (credit_note_id) REFERENCES public.billing_invoice(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.disputes_dispute
    ADD CONSTRAINT disputes_dispute_hold_id_9136a44f_fk_billing_hold_id FOREIGN KEY (hold_id) REFERENCES public.billing_hold(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.disputes_dispute
    ADD CONSTRAINT disputes_dispute_invoice_id_df23b5d1_fk_billing_invoice_id FOREIGN KEY (invoice_id) REFERENCES public.billing_invoice(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.disputes_dispute
    ADD CONSTRAINT disputes_dispute_letter_id_e7abcc31_fk_billing_letter_id FOREIGN KEY (letter_id) REFERENCES public.billing_letter(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.disputes_dispute
    ADD CONSTRAINT disputes_dispute_opened_by_id_677cad74_fk_auth_user_id FOREIGN KEY (opened_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.disputes_disputenote
    ADD CONSTRAINT disputes_disputenote_created_by_id_4acf610b_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.disputes_disputenote
    ADD CONSTRAINT disputes_disputenote_dispute_id_149701dd_fk_disputes_dispute_id FOREIGN KEY (dispute_id) REFERENCES public.disputes_dispute(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.disputes_notice
    ADD CONSTRAINT disputes_notice_account_id_9f2b5032_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.disputes_notice
    ADD CONSTRAINT disputes_notice_letter_id_bc7c1be0_fk_billing_letter_id FOREIGN KEY (letter_id) REFERENCES public.billing_letter(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.disputes_noticebatch
    ADD CONSTRAINT disputes_noticebatch_created_by_id_44ea64b6_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.disputes_noticebatch_notices
    ADD CONSTRAINT disputes_noticebatch_notice_id_9d4035ad_fk_disputes_ FOREIGN KEY (notice_id) REFERENCES public.disputes_notice(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.disputes_noticebatch_notices
    ADD CONSTRAINT disputes_noticebatch_noticebatch_id_e0ab8905_fk_disputes_ FOREIGN KEY (noticebatch_id) REFERENCES public.disputes_noticebatch(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.disputes_serviceaction
    ADD CONSTRAINT disputes_serviceacti_account_id_f48f23ee_fk_accounts_ FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.disputes_serviceaction
    ADD CONSTRAINT disputes_serviceacti_undoing_id_58dc035c_fk_billing_u FOREIGN KEY (undoing_id) REFERENCES public.billing_undoing(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.disputes_serviceaction
    ADD CONSTRAINT disputes_serviceaction_created_by_id_5d456a29_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.django_admin_log
    ADD CONSTRAINT django_admin_log_content_type_id_c4bce8eb_fk_django_co FOREIGN KEY (content_type_id) REFERENCES public.django_content_type(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.django_admin_log
    ADD CONSTRAINT django_admin_log_user_id_c564eba6_fk_auth_user_id FOREIGN KEY (user_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.knox_authtoken
    ADD CONSTRAINT knox_authtoken_user_id_e5a5d899_fk_auth_user_id FOREIGN KEY (user_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.mfa_authenticator
    ADD CONSTRAINT mfa_authenticator_user_id_0c3a50c0_fk_auth_user_id FOREIGN KEY (user_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.portal_code
    ADD CONSTRAINT portal_code_account_id_a1b82281_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.portal_code
    ADD CONSTRAINT portal_code_created_by_id_a21427f6_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.portal_event
    ADD CONSTRAINT portal_event_account_id_5ba3ff55_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.portal_event
    ADD CONSTRAINT portal_event_login_id_3721b6a0_fk_portal_login_id FOREIGN KEY (login_id) REFERENCES public.portal_login(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.portal_letterbatch
    ADD CONSTRAINT portal_letterbatch_created_by_id_3dca601a_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.portal_login
    ADD CONSTRAINT portal_login_account_id_e9eb3502_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.portal_login
    ADD CONSTRAINT portal_login_ended_by_id_9c6e444b_fk_auth_user_id FOREIGN KEY (ended_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.portal_mailing
    ADD CONSTRAINT portal_mailing_account_id_a83c18d2_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.portal_mailing
    ADD CONSTRAINT portal_mailing_batch_id_feb21dea_fk_portal_letterbatch_id FOREIGN KEY (batch_id) REFERENCES public.portal_letterbatch(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.portal_mailing
    ADD CONSTRAINT portal_mailing_change_id_972acfb8_fk_portal_securitychange_id FOREIGN KEY (change_id) REFERENCES public.portal_securitychange(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.portal_mailing
    ADD CONSTRAINT portal_mailing_code_id_6f407d5f_fk_portal_code_id FOREIGN KEY (code_id) REFERENCES public.portal_code(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.portal_securitychange
    ADD CONSTRAINT portal_securitychang_account_id_fbbc468b_fk_accounts_ FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.portal_session
    ADD CONSTRAINT portal_session_login_id_79e865de_fk_portal_login_id FOREIGN KEY (login_id) REFERENCES public.portal_login(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.rating_archivedcalls
    ADD CONSTRAINT rating_archivedcalls_archive_id_52af9f41_fk_rating_archive_id FOREIGN KEY (archive_id) REFERENCES public.rating_archive(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.rating_callimport
    ADD CONSTRAINT rating_callimport_created_by_id_ea494445_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.rating_callimport
    ADD CONSTRAINT rating_callimport_source_id_041b5143_fk_rating_source_id FOREIGN KEY (source_id) REFERENCES public.rating_source(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.rating_droppedfile
    ADD CONSTRAINT rating_droppedfile_call_import_id_3293cc5f_fk_rating_ca FOREIGN KEY (call_import_id) REFERENCES public.rating_callimport(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.rating_droppedfile
    ADD CONSTRAINT rating_droppedfile_source_id_5cfd5ee0_fk_rating_source_id FOREIGN KEY (source_id) REFERENCES public.rating_source(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.rating_pricebasis
    ADD CONSTRAINT rating_pricebasis_plan_id_a5a150a3_fk_tariffs_plan_id FOREIGN KEY (plan_id) REFERENCES public.tariffs_plan(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.rating_pricebasis
    ADD CONSTRAINT rating_pricebasis_revision_id_1070c7e4_fk_tariffs_revision_id FOREIGN KEY (revision_id) REFERENCES public.tariffs_revision(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.rating_rejectedrow
    ADD CONSTRAINT rating_rejectedrow_call_import_id_4fba4361_fk_rating_ca FOREIGN KEY (call_import_id) REFERENCES public.rating_callimport(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.rating_source
    ADD CONSTRAINT rating_source_account_id_f3d53f9a_fk_accounts_account_id FOREIGN KEY (account_id) REFERENCES public.accounts_account(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.rating_uploadpart
    ADD CONSTRAINT rating_uploadpart_call_import_id_f7277ec5_fk_rating_ca FOREIGN KEY (call_import_id) REFERENCES public.rating_callimport(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.reports_daytotal
    ADD CONSTRAINT reports_daytotal_tally_id_e1d0ec1e_fk_reports_tally_id FOREIGN KEY (tally_id) REFERENCES public.reports_tally(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.reports_frozenreport
    ADD CONSTRAINT reports_frozenreport_closing_id_511ed18d_fk_billing_m FOREIGN KEY (closing_id) REFERENCES public.billing_monthclosing(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.reports_frozenrow
    ADD CONSTRAINT reports_frozenrow_report_id_f47e1357_fk_reports_frozenreport_id FOREIGN KEY (report_id) REFERENCES public.reports_frozenreport(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.reports_preparedrow
    ADD CONSTRAINT reports_preparedrow_report_id_8c85f4a8_fk_reports_p FOREIGN KEY (report_id) REFERENCES public.reports_preparedreport(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.socialaccount_socialtoken
    ADD CONSTRAINT socialaccount_social_account_id_951f210e_fk_socialacc FOREIGN KEY (account_id) REFERENCES public.socialaccount_socialaccount(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.socialaccount_socialtoken
    ADD CONSTRAINT socialaccount_social_app_id_636a42d7_fk_socialacc FOREIGN KEY (app_id) REFERENCES public.socialaccount_socialapp(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.socialaccount_socialaccount
    ADD CONSTRAINT socialaccount_socialaccount_user_id_8146e70c_fk_auth_user_id FOREIGN KEY (user_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.tariffs_accessrate
    ADD CONSTRAINT tariffs_accessrate_revision_id_6152d749_fk_tariffs_revision_id FOREIGN KEY (revision_id) REFERENCES public.tariffs_revision(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.tariffs_callcharge
    ADD CONSTRAINT tariffs_callcharge_plan_id_5853f6ce_fk_tariffs_plan_id FOREIGN KEY (plan_id) REFERENCES public.tariffs_plan(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.tariffs_callcharge
    ADD CONSTRAINT tariffs_callcharge_revision_id_d312e5f6_fk_tariffs_revision_id FOREIGN KEY (revision_id) REFERENCES public.tariffs_revision(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.tariffs_federalrate
    ADD CONSTRAINT tariffs_federalrate_tariff_id_0f005634_fk_tariffs_tariff_id FOREIGN KEY (tariff_id) REFERENCES public.tariffs_tariff(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.tariffs_fee
    ADD CONSTRAINT tariffs_fee_plan_id_a0166945_fk_tariffs_plan_id FOREIGN KEY (plan_id) REFERENCES public.tariffs_plan(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.tariffs_fee
    ADD CONSTRAINT tariffs_fee_revision_id_0e19b5de_fk_tariffs_revision_id FOREIGN KEY (revision_id) REFERENCES public.tariffs_revision(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.tariffs_ground
    ADD CONSTRAINT tariffs_ground_revision_id_bf34fdbd_fk_tariffs_revision_id FOREIGN KEY (revision_id) REFERENCES public.tariffs_revision(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.tariffs_holiday
    ADD CONSTRAINT tariffs_holiday_revision_id_86e040f0_fk_tariffs_revision_id FOREIGN KEY (revision_id) REFERENCES public.tariffs_revision(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.tariffs_periodwindow
    ADD CONSTRAINT tariffs_periodwindow_revision_id_34e2263d_fk_tariffs_r FOREIGN KEY (revision_id) REFERENCES public.tariffs_revision(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.tariffs_plan
    ADD CONSTRAINT tariffs_plan_first_revision_id_20a8fadb_fk_tariffs_revision_id FOREIGN KEY (first_revision_id) REFERENCES public.tariffs_revision(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.tariffs_plan
    ADD CONSTRAINT tariffs_plan_tariff_id_e8453040_fk_tariffs_tariff_id FOREIGN KEY (tariff_id) REFERENCES public.tariffs_tariff(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.tariffs_prefixrate
    ADD CONSTRAINT tariffs_prefixrate_price_list_id_7e285784_fk_tariffs_p FOREIGN KEY (price_list_id) REFERENCES public.tariffs_pricelist(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.tariffs_pricelist
    ADD CONSTRAINT tariffs_pricelist_created_by_id_98eeeee8_fk_auth_user_id FOREIGN KEY (created_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.tariffs_pricelist
    ADD CONSTRAINT tariffs_pricelist_tariff_id_ecf63c17_fk_tariffs_tariff_id FOREIGN KEY (tariff_id) REFERENCES public.tariffs_tariff(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.tariffs_promotion
    ADD CONSTRAINT tariffs_promotion_tariff_id_9d967651_fk_tariffs_tariff_id FOREIGN KEY (tariff_id) REFERENCES public.tariffs_tariff(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.tariffs_rate
    ADD CONSTRAINT tariffs_rate_table_id_30314bd1_fk_tariffs_ratetable_id FOREIGN KEY (table_id) REFERENCES public.tariffs_ratetable(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.tariffs_ratetable
    ADD CONSTRAINT tariffs_ratetable_plan_id_7eb606c9_fk_tariffs_plan_id FOREIGN KEY (plan_id) REFERENCES public.tariffs_plan(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.tariffs_ratetable
    ADD CONSTRAINT tariffs_ratetable_revision_id_7f859a7a_fk_tariffs_revision_id FOREIGN KEY (revision_id) REFERENCES public.tariffs_revision(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.tariffs_revision
    ADD CONSTRAINT tariffs_revision_drafted_by_id_51388230_fk_auth_user_id FOREIGN KEY (drafted_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.tariffs_revision
    ADD CONSTRAINT tariffs_revision_published_by_id_d7a83c04_fk_auth_user_id FOREIGN KEY (published_by_id) REFERENCES public.auth_user(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.tariffs_revision
    ADD CONSTRAINT tariffs_revision_tariff_id_b757cb51_fk_tariffs_tariff_id FOREIGN KEY (tariff_id) REFERENCES public.tariffs_tariff(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.tariffs_rule
    ADD CONSTRAINT tariffs_rule_plan_id_1d0614b6_fk_tariffs_plan_id FOREIGN KEY (plan_id) REFERENCES public.tariffs_plan(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.tariffs_rule
    ADD CONSTRAINT tariffs_rule_revision_id_37c1085a_fk_tariffs_revision_id FOREIGN KEY (revision_id) REFERENCES public.tariffs_revision(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.tariffs_waiver
    ADD CONSTRAINT tariffs_waiver_revision_id_e672ad61_fk_tariffs_revision_id FOREIGN KEY (revision_id) REFERENCES public.tariffs_revision(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.tariffweb_tokenname
    ADD CONSTRAINT tariffweb_tokenname_token_id_ff50f0a6_fk_knox_authtoken_digest FOREIGN KEY (token_id) REFERENCES public.knox_authtoken(digest) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.webhooks_attempt
    ADD CONSTRAINT webhooks_attempt_message_id_0b296ade_fk_webhooks_message_id FOREIGN KEY (message_id) REFERENCES public.webhooks_message(id) DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY public.webhooks_message
    ADD CONSTRAINT webhooks_message_endpoint_id_1d83bd45_fk_webhooks_endpoint_id FOREIGN KEY (endpoint_id) REFERENCES public.webhooks_endpoint(id) DEFERRABLE INITIALLY DEFERRED;
