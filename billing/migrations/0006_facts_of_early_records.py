"""The first format fixed some amounts when they were keyed, and did not keep the facts behind them.

This recovers those facts, so that the bill run can work the amounts out again.
"""

from datetime import timedelta

from django.db import migrations


def _despite_triggers(table, statement):
    return [
        f"ALTER TABLE {table} DISABLE TRIGGER USER",
        statement,
        "SET CONSTRAINTS ALL IMMEDIATE",
        f"ALTER TABLE {table} ENABLE TRIGGER USER",
    ]


ESTIMATES = """
    UPDATE billing_charge SET is_estimate = true
    WHERE kind = 'termination' AND revision_id IS NOT NULL
"""
ORDERS_OF_A_START = r"""
    UPDATE accounts_serviceorder o SET needs_start = true
    FROM tariffs_fee fee, accounts_account a
    WHERE fee.id = o.fee_id AND fee.code = 'service-order' AND a.id = o.account_id
      AND a.customer_class <> 'carrier'
      AND (o.note ~ '^(New service|Change of plan|Add \d{10})$' OR EXISTS (
          SELECT FROM accounts_service s
          WHERE s.account_id = a.id AND s.name = o.note AND s.start_date = o.date
      ))
"""
TRUNKS = r"""
    UPDATE accounts_service s SET trunks = substring(o.note FROM '^(\d+) trunks')::int
    FROM accounts_serviceorder o WHERE o.installs_id = s.id AND o.note ~ '^\d+ trunks'
"""


def record_closings(apps, schema_editor):
    Account, Closing = (apps.get_model("accounts", name) for name in ("Account", "Closing"))
    Closing.objects.bulk_create(
        Closing(account=account, waiver=_waiver(apps, account))
        for account in Account.objects.exclude(end_date=None)
    )


def _waiver(apps, account):
    """The activity log has it for a closing by page or API. Otherwise its absent charge tells."""
    logged = apps.get_model("common", "Activity").objects.filter(
        action="Close the account", account=account.number
    )
    if entry := logged.order_by("pk").last():
        return entry.values.get("waiver", "")
    charges = account.charges.filter(kind="termination", date=account.end_date)
    last = account.end_date - timedelta(days=1)
    contract = account.contracts.filter(start_date__lte=last).order_by("start_date", "pk").last()
    if (
        account.closed_for_cause
        or not (contract and contract.term_months)
        or charges.exclude(description="Charges waived during the term").exists()
    ):
        return ""
    if account.reserved_waivers:
        return account.reserved_waivers[0]
    # A commitment that usage sets may have been nothing only for want of the calls.
    return "unrecorded" if contract.commitment else ""


class Migration(migrations.Migration):
    dependencies = [
        ("accounts", "0005_whole_life"),
        ("billing", "0005_whole_life"),
        ("common", "0002_desk_and_integrations"),
    ]
    operations = [
        migrations.RunSQL(_despite_triggers("billing_charge", ESTIMATES)),
        migrations.RunSQL(_despite_triggers("accounts_serviceorder", ORDERS_OF_A_START)),
        migrations.RunSQL(_despite_triggers("accounts_service", TRUNKS)),
        migrations.RunPython(record_closings),
    ]
