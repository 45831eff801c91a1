from django.db.models import F, Q, TextField, Value
from django.db.models.fields.json import KT
from django.db.models.functions import Coalesce

from billing.models import LedgerAccount, LineKind
from common.money import ZERO
from common.periods import Period
from reports.queries.posted import REVENUE_KINDS, lines_in, postings_in
from reports.queries.shapes import Row
from reports.queries.sums import Sums, only, tallied
from tariffs.models import Plan

REVENUE_COLUMNS = [*(kind.label for kind in REVENUE_KINDS), "Total"]


@tallied
def revenue_sums(period: Period) -> list[Sums]:
    by_kind = {kind.label: only(Q(ledger_kind=kind)) for kind in REVENUE_KINDS}
    lines = lines_in(period).filter(kind__in=REVENUE_KINDS)
    posted_as = Coalesce(KT("figures__posted_as"), "kind", output_field=TextField())
    tariff = "entry__account__tariff"
    return [
        Sums(
            "billed",
            lines.alias(ledger_kind=posted_as),
            ["plan__tariff__carrier", "plan__tariff__number", "plan__name"],
            by_kind | {"Total": F("amount")},
            rests_on=Plan.objects.order_by("pk").values_list(
                "tariff__carrier", "tariff__number", "name"
            ),
        ),
        # They are taken with a payment, and are on no invoice.
        Sums(
            "card",
            postings_in(period).filter(ledger_account=LedgerAccount.CARD_FEE),
            [f"{tariff}__carrier", f"{tariff}__number", Value("Card fees")],
            dict.fromkeys([LineKind.ONE_TIME.label, "Total"], -F("amount")),
            # They go under the tariff that the account is on today.
            is_always_summed=True,
        ),
    ]


def revenue(period: Period) -> list[Row]:
    rows = []
    for source in revenue_sums(period):
        for key, (carrier, number, plan), amounts in source.groups():
            labels = f"{carrier} {number}".strip(), plan or "No plan"
            rows.append(Row([*labels, *(amounts.get(c, ZERO) for c in REVENUE_COLUMNS)], key))
    return sorted(rows)
