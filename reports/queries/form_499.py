"""Billed revenue as FCC Form 499 sorts it. Its line numbers are not confirmed against the form."""

from typing import Any

from django.db.models import Case, F, Func, OuterRef, Q, QuerySet, Subquery, TextField, Value, When
from django.db.models.fields.json import KT
from django.db.models.functions import Cast, Coalesce, ExtractYear, Round

from billing.models import Category, Invoice, InvoiceLine, LedgerAccount, LineKind
from common.money import ZERO
from common.periods import Period
from reports.queries.posted import REVENUE_KINDS, lines_in, postings_in
from reports.queries.shapes import Row
from reports.queries.sums import MONEY, Sums, merged_groups, only, tallied
from reports.queries.taxes import signed_figure
from tariffs.models import CallType, CustomerClass, Jurisdiction

FORM_COLUMNS = ["Q1", "Q2", "Q3", "Q4", "Whole year"]
LINES = {
    "access": ("304.1", "From carriers: access by the minute"),
    "circuits": ("305", "From carriers: circuits and other services"),
    "usf": ("403", "From end users: universal service billed"),
    "operator": ("413", "From end users: operator and card calls"),
    "toll": ("414.1", "From end users: ordinary long distance, with its monthly fees"),
    "share": ("414.1", "From end users: the interstate share of monthly fees"),
    "other": ("418", "Not telecommunications: unregulated and late charges"),
    "card": ("418", "Not telecommunications: card fees"),
    "uncollectible": ("421", "Less uncollectibles, net of recoveries"),
}
UNSPLIT = "Not split"

IS_CARRIER = Q(invoice__account__customer_class=CustomerClass.CARRIER)
IS_OTHER = Q(category__in=[Category.UNREGULATED, Category.LATE_FEE]) | Q(taxed_as=LineKind.LATE_FEE)
IS_USF = Q(kind=LineKind.TAX, figures__is_usf=True)
HAS_SHARED = Q(figures__has_key="shared")
IS_SHARED = (
    Q(taxed_as=LineKind.RECURRING, category=Category.TELECOM, jurisdiction=Jurisdiction.INTRASTATE)
    & ~IS_CARRIER
)


def _is_calls(call_type: CallType) -> Q:
    # The first release's lines of calls have no key.
    early = Q(key="", description__icontains=f"{call_type.label} calls")
    return Q(taxed_as=LineKind.USAGE) & (Q(key__contains=f"|{call_type.value}-") | early)


def _form_line() -> Case:
    by_the_minute = Q(taxed_as__in=[LineKind.ACCESS, LineKind.USAGE, LineKind.CREDIT])
    return Case(
        When(IS_OTHER, then=Value("other")),
        When(IS_CARRIER & by_the_minute, then=Value("access")),
        When(IS_CARRIER, then=Value("circuits")),
        When(_is_calls(CallType.OPERATOR) | _is_calls(CallType.CARD), then=Value("operator")),
        default=Value("toll"),
    )


def _jurisdiction() -> Case:
    beyond = (Jurisdiction.INTERSTATE, Jurisdiction.INTERNATIONAL)
    return Case(
        When(IS_OTHER, then=Value(UNSPLIT)),
        *(When(jurisdiction=each, then=Value(each.label)) for each in beyond),
        default=Value(Jurisdiction.INTRASTATE.label),
    )


def _interstate_part() -> Case:
    """Of a monthly fee on a bill that did not store its shared dollars, by the share it stated."""
    usf = InvoiceLine.objects.filter(IS_USF, ~HAS_SHARED, invoice=OuterRef("invoice")).order_by()
    stated = Subquery(usf.values(share=Cast(KT("figures__interstate_share"), MONEY))[:1])
    # An exempt customer's bill has no such line, and its revenue is no less interstate.
    noted = Func(
        "invoice__untaxed",
        template=(
            "(jsonb_path_query_first(%(expressions)s, "
            "'$[*] ? (!exists(@.shared)).interstate_share') #>> '{}')"
        ),
        output_field=TextField(),
    )
    percent = Coalesce(stated, Cast(noted, MONEY), Value(ZERO))
    return only(IS_SHARED, Round(F("amount") * percent / 100, 2))


def _stored_shares(period: Period) -> list[tuple[QuerySet[Any], Any]]:
    """What bills put in universal service's base as their monthly fees' share: taxed, and exempt.

    A bill that takes a retroactive factor so moves the share of fees that others carried.
    """
    exempt = Func(
        "untaxed",
        template=(
            "(SELECT sum((entry ->> 'shared')::numeric) "
            "FROM jsonb_array_elements(%(expressions)s) AS entry)"
        ),
        output_field=MONEY,
    )
    invoices = Invoice.objects.filter(entry__date__gte=period.start, entry__date__lt=period.end)
    return [
        (lines_in(period).filter(IS_USF, HAS_SHARED), signed_figure("shared")),
        (invoices.filter(untaxed__contains=[{"is_usf": True}]).order_by(), exempt),
    ]


def _sums(name: str, records: QuerySet[Any], amount: Any, line: Any, where: Any) -> Sums:
    day = "invoice__entry__date" if records.model is InvoiceLine else "entry__date"
    quarters = [only(Q(**{f"{day}__quarter": n}), amount) for n in range(1, 5)]
    amounts = dict(zip(FORM_COLUMNS, [*quarters, amount], strict=True))
    return Sums(name, records, [ExtractYear(day), line, where], amounts)


@tallied
def form_sums(period: Period) -> list[Sums]:
    lines, postings, share = lines_in(period), postings_in(period), _interstate_part()
    revenue = lines.filter(kind__in=REVENUE_KINDS)
    stored, within = _stored_shares(period), Value(Jurisdiction.INTRASTATE.label)
    whole = [
        ("share", revenue.filter(IS_SHARED), share, Jurisdiction.INTERSTATE.label),
        *(("share", rows, amount, Jurisdiction.INTERSTATE.label) for rows, amount in stored),
        ("usf", lines.filter(IS_USF), F("amount"), UNSPLIT),
        ("card", postings.filter(ledger_account=LedgerAccount.CARD_FEE), -F("amount"), UNSPLIT),
        (
            "uncollectible",
            postings.filter(ledger_account=LedgerAccount.BAD_DEBT),
            -F("amount"),
            UNSPLIT,
        ),
    ]
    return [
        _sums("billed", revenue, F("amount") - share, _form_line(), _jurisdiction()),
        *(_sums("billed", rows, amount * -1, Value("toll"), within) for rows, amount in stored),
        *(
            _sums(line, rows, amount, Value(line), Value(where))
            for line, rows, amount, where in whole
        ),
    ]


def form_499(period: Period) -> list[Row]:
    return sorted(
        Row([year, *LINES[line], where, *amounts.values()], key)
        for key, (year, line, where), amounts in merged_groups(form_sums(period))
        if any(amounts.values())
    )
