"""What each role may do, as patterns of Django's permission names."""

from fnmatch import fnmatchcase

from django.contrib.auth.models import Group, Permission

READ = [
    "accounts.view_*",
    "rating.view_*",
    "billing.view_*",
    "autopay.view_*",
    "common.view_approval",
    "conversion.view_*",
    "disputes.view_*",
    "portal.view_*",
    "reports.view_*",
    "tariffs.view_*",
]
MOVING_IN = ["conversion.add_load", "conversion.delete_load"]
CSR = [
    *READ,
    "accounts.add_account",
    "accounts.change_account",
    "billing.add_payment",
    "billing.add_adjustment",
    "billing.add_depositentry",
    "autopay.add_authority",
    "autopay.change_debit",
    "disputes.add_dispute",
    "disputes.add_complaint",
    "disputes.add_notice",
    "disputes.add_arrangement",
    "portal.add_code",
    "portal.change_login",
    "portal.change_mailing",
]
SUPERVISOR = [
    *CSR,
    *MOVING_IN,
    "common.view_activity",
    "common.change_approval",
    "billing.change_billrun",
    "accounts.add_negotiatedrate",
    "accounts.change_factorreport",
    "billing.change_adjustment",
    "billing.change_payment",
    "billing.change_invoice",
    "billing.add_taxexemption",
    "billing.change_depositentry",
    "billing.add_monthclosing",
    "billing.add_monthreopening",
    "autopay.add_debitfile",
    "reports.change_ledgercode",
    "disputes.change_dispute",
    "disputes.add_serviceaction",
]
BILLING_OPERATOR = [
    *READ,
    *MOVING_IN,
    "accounts.add_account",
    "tariffs.add_office",
    "rating.add_callimport",
    "rating.change_call",
    "rating.delete_callimport",
    "rating.change_source",
    "tariffs.change_areacode",
    "tariffs.change_ratecenter",
    "common.import_records",
    "billing.add_billrun",
    "billing.change_billrun",
    "billing.add_payment",
    "billing.change_payment",
    "billing.add_printbatch",
    "autopay.add_debitfile",
    "autopay.change_debit",
    "portal.change_mailing",
    "billing.add_monthclosing",
    "reports.change_ledgercode",
]
ROLES = {
    "CSR": CSR,
    "Supervisor": SUPERVISOR,
    "Billing operator": BILLING_OPERATOR,
    "Regulatory": ["tariffs.*", "billing.*_taxrate"],
    "Auditor": [*READ, "common.view_activity", "webhooks.view_*", "tariffweb.view_*"],
    "Integration": [*CSR, *BILLING_OPERATOR, "webhooks.*_endpoint"],
}


def load_roles() -> None:
    """Gives the roles their permissions. Make a group of your own for anything else."""
    permissions = list(Permission.objects.select_related("content_type"))
    for name, patterns in ROLES.items():
        group, _ = Group.objects.get_or_create(name=name)
        group.permissions.add(
            *(
                each
                for each in permissions
                if any(
                    fnmatchcase(f"{each.content_type.app_label}.{each.codename}", p)
                    for p in patterns
                )
            )
        )
