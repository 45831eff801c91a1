from disputes.operations.notices import draft_notice, send_notice
from disputes.queries.cut_off import may_cut_off
from tests.builders import D, bill, day, open_account


def owing(amount=500, plan="mcleod-switched", **columns):
    """An account with one regulated bill, dated April 1."""
    if plan.endswith("access"):
        columns["class"] = "carrier"
    account = open_account(plan, **columns)
    account.charges.create(
        date="2026-03-05",
        kind="one_time",
        taxed_as="one_time",
        description="Work",
        amount=D(amount),
    )
    return account, bill("2026-04-01")[0]


def notify(account, on, **options):
    return send_notice(
        notice=draft_notice(account=account, day=day(on), **options), day=day(on), method="mail"
    )


def failed(account, on, **options):
    return [
        check.rule
        for check in may_cut_off(account=account, day=day(on), **options).checks
        if not check.passed
    ]
