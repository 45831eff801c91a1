"""Triggers that note, in billing_change, each change to an account's records."""

from django.db import migrations

FUNCTIONS = """
    -- Its arguments are the account's column, the first day that it may bear on, and the subjects.
    CREATE FUNCTION billing_note_change() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        INSERT INTO billing_change (account_id, day, subject)
        SELECT DISTINCT (one ->> TG_ARGV[0])::bigint, nullif(TG_ARGV[1], '')::date, subject
        FROM unnest(ARRAY[to_jsonb(OLD), to_jsonb(NEW)]) one, unnest(TG_ARGV[2:]) subject
        WHERE one ->> TG_ARGV[0] IS NOT NULL;
        RETURN NULL;
    END $$;

    CREATE FUNCTION billing_note_payment() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        INSERT INTO billing_change (account_id, day, subject)
        SELECT NEW.account_id,
            least(NEW.date, (SELECT date FROM billing_payment WHERE id = NEW.reverses_id)), subject
        FROM unnest(ARRAY['settled', 'debts', 'tasks']) subject;
        RETURN NULL;
    END $$;

    CREATE FUNCTION billing_note_due_date() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        INSERT INTO billing_change (account_id, day, subject)
        SELECT NEW.account_id, date, subject
        FROM billing_invoice, unnest(ARRAY['settled', 'debts', 'tasks']) subject
        WHERE id = NEW.invoice_id;
        RETURN NULL;
    END $$;

    CREATE FUNCTION billing_note_bills() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        INSERT INTO billing_change (account_id, subject)
        SELECT DISTINCT account_id, subject
        FROM added, unnest(ARRAY['settled', 'debts', 'tasks']) subject
        -- A bill run moves the settled point and stores the debts itself.
        WHERE subject = 'tasks' OR run_id IS NULL OR sequence IS NULL;
        RETURN NULL;
    END $$;

    CREATE TRIGGER note_change AFTER INSERT OR UPDATE ON billing_payment
        FOR EACH ROW EXECUTE FUNCTION billing_note_payment();
    CREATE TRIGGER note_change AFTER INSERT ON billing_duedatechange
        FOR EACH ROW EXECUTE FUNCTION billing_note_due_date();
    CREATE TRIGGER note_bills AFTER INSERT ON billing_invoice REFERENCING NEW TABLE AS added
        FOR EACH STATEMENT EXECUTE FUNCTION billing_note_bills();
    CREATE TRIGGER note_change AFTER UPDATE ON billing_invoice FOR EACH ROW
        EXECUTE FUNCTION billing_note_change('account_id', '', 'settled', 'debts', 'tasks');
    CREATE TRIGGER note_change AFTER UPDATE ON accounts_account FOR EACH ROW
        WHEN (to_jsonb(OLD) - 'billed_until_date' <> to_jsonb(NEW) - 'billed_until_date')
        EXECUTE FUNCTION billing_note_change('id', '', 'settled', 'tasks');
    CREATE TRIGGER note_master AFTER INSERT OR UPDATE OR DELETE ON accounts_contract FOR EACH ROW
        EXECUTE FUNCTION billing_note_change('master_id', '', 'settled');

    INSERT INTO billing_change (account_id, subject) SELECT id, 'debts' FROM accounts_account;
"""
# The settled point's own facts tell how far back these reach, or they bear on no bill.
NO_PAST_DAY = "9999-12-31"
TABLES = {
    ("", "settled"): (
        *("accounts_closing", "accounts_numberassignment", "accounts_service"),
        *("accounts_serviceorder", "accounts_enrolment", "billing_charge", "billing_outage"),
        *("billing_taxexemption", "billing_undoing", "accounts_serviceaddress"),
    ),
    ("", "settled", "tasks"): ("accounts_contract",),
    ("", "settled", "debts", "tasks"): ("billing_hold",),
    (NO_PAST_DAY, "settled"): ("accounts_interconnection", "accounts_negotiatedrate"),
    (NO_PAST_DAY, "settled", "tasks"): (
        *("accounts_factorreport", "accounts_factoraudit", "billing_depositentry"),
    ),
    ("", "tasks"): ("billing_depositdemand",),
}
TRIGGERS = [
    f"CREATE TRIGGER note_change AFTER INSERT OR UPDATE OR DELETE ON {table} FOR EACH ROW "
    f"EXECUTE FUNCTION billing_note_change{('account_id', *arguments)}"
    for arguments, tables in TABLES.items()
    for table in tables
]
DROP = """
    DROP FUNCTION billing_note_change, billing_note_payment, billing_note_due_date,
        billing_note_bills CASCADE
"""


class Migration(migrations.Migration):
    dependencies = [("billing", "0015_settled_point"), ("accounts", "0009_service_addresses")]
    operations = [migrations.RunSQL([FUNCTIONS, *TRIGGERS], DROP)]
