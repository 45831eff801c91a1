"""Works out the debit that a bill or a letter announces. Callers hold the accounts' locks."""

from collections import defaultdict
from collections.abc import Collection
from datetime import date, timedelta
from decimal import Decimal

from django.db.models import Sum

from accounts.queries import offer_on
from autopay.models import Authority, Debit
from autopay.queries.owed import Owed
from autopay.queries.standing import all_coming
from autopay.rules.timing import debit_date
from billing.models import Draft
from billing.queries.due import live_invoices, standing_open_items

# A draft that staff have not recorded this long after its day is taken to have lapsed.
DRAFT_LAPSES = timedelta(days=31)


def announce_open_bill(authority: Authority, today: date) -> list[Debit]:
    """For what is owed when the authority is given."""
    account = authority.account
    invoice = (
        live_invoices().filter(account=account).order_by("sequence").last()
        or standing_open_items().filter(account=account).order_by("due_date").last()
    )
    if invoice is None or all_coming().filter(invoice=invoice, kind=Debit.Kind.BILL).exists():
        return []
    owed = Owed([account.pk], today).undisputed(account.pk)
    amount = owed - _asked_for([account.pk], today)[account.pk]
    day = debit_date(account, invoice, offer_on(account, invoice.period_end), today)
    if amount <= 0:
        return []
    fields = {"account": account, "invoice": invoice, "date": day, "kind": Debit.Kind.BILL}
    return [authority.debits.create(**fields, announced_amount=amount, amount=amount)]


def _asked_for(account_ids: Collection[int], day: date) -> dict[int, Decimal]:
    """What other debits, and drafts that staff collect, are about to take."""
    asked: dict[int, Decimal] = defaultdict(Decimal)
    debits = all_coming().filter(account__in=account_ids).values_list("account")
    drafts = Draft.objects.filter(
        invoice__account__in=account_ids,
        invoice__cancellation=None,
        payment=None,
        latest_date__gte=day - DRAFT_LAPSES,
    ).values_list("invoice__account")
    for rows in (debits, drafts):
        for account_id, amount in rows.annotate(Sum("amount")).order_by():
            asked[account_id] += amount
    return asked
