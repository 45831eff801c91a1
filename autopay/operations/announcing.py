"""Works out the debit that a bill or a letter announces. Callers hold the accounts' locks."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from datetime import date, timedelta
from decimal import Decimal

from django.db.models import Sum

from accounts.queries import offer_on
from autopay.models import Authority, Debit
from autopay.queries.owed import Owed
from autopay.queries.standing import all_coming, standing_authorities
from autopay.rules.banking_days import banking_days_after
from autopay.rules.timing import PRENOTE_BANKING_DAYS, debit_date
from billing.composing import keys
from billing.composing.book import Bill
from billing.models import Draft, Invoice
from billing.queries.due import live_invoices, standing_open_items
from common.db.bulk import insert_rows
from common.money import ZERO, dollars, total
from common.periods import long_date
from tariffs.queries import published_filings

Kind = Debit.Kind
# A draft that staff have not recorded this long after its day is taken to have lapsed.
DRAFT_LAPSES = timedelta(days=31)


def announce_on_bills(bills: Sequence[Bill]) -> list[Debit]:
    """Writes each account's debit on its last bill. One query, unless some have an authority."""
    issued = defaultdict(list)
    for bill in bills:
        if not bill.invoice.is_credit_note:
            issued[bill.invoice.account_id].append(bill)
    authorities = {
        each.account_id: each
        for each in standing_authorities().filter(account__in=issued).defer("sealed")
    }
    if not authorities:
        return []
    today = max(bill.invoice.date for bill in bills)
    owed, asked = Owed(list(authorities), today, issued), _asked_for(list(authorities), today)
    in_files = _in_files(list(authorities))
    filings, debits = published_filings(), []
    bore_fees = Debit.objects.filter(account__in=authorities, fee__isnull=False)
    fees = {
        f"{keys.ONCE}|charge-{fee}": first or pk
        for pk, first, fee in bore_fees.values_list("pk", "follows", "fee")
    }
    for pk, authority in authorities.items():
        invoice = issued[pk][-1].invoice
        offer = offer_on(invoice.account, invoice.period_end, filings)
        told_date = max(invoice.date, authority.authorized_date)
        day = debit_date(invoice.account, invoice, offer, told_date)
        undisputed = invoice.balance - owed.disputed(pk) - owed.put_off(pk, day)
        unsent = undisputed - in_files.get(pk, ZERO)
        # One that is only scheduled will take nothing of these bills.
        carried = unsent - total(bill.invoice.new_charges for bill in issued[pk])
        if (amount := unsent - min(asked[pk], max(carried, ZERO))) > 0:
            parts = list(_parts(issued[pk], amount, fees))
            invoice.parties["debit"] = _printed(authority, invoice, amount, day, parts)
            for debit in parts:
                debit.account_id, debit.authority, debit.invoice = pk, authority, invoice
                debit.date, debit.announced_amount, debit.is_on_bill = day, debit.amount, True
            debits += parts
    return debits


def store_announced(debits: Sequence[Debit]) -> None:
    for debit in debits:
        # The invoice had no id when the debit was made.
        debit.invoice_id = debit.invoice and debit.invoice.pk  # type: ignore[assignment]
    insert_rows(debits)


def _parts(bills: Sequence[Bill], amount: Decimal, fees: dict[str, int]) -> Iterator[Debit]:
    """A return fee is debited as an entry of its own."""
    own = []
    for line in (line for bill in bills for line in bill.lines if line.key in fees):
        if (fee := min(line.amount, amount)) > 0:
            own.append(Debit(kind=Kind.FEE, amount=fee, follows_id=fees[line.key]))
            amount -= fee
    if amount:
        yield Debit(kind=Kind.BILL, amount=amount)
    yield from own


def _printed(
    authority: Authority, invoice: Invoice, amount: Decimal, day: date, parts: list[Debit]
) -> dict[str, str]:
    words = (
        f"We will debit {dollars(amount)} from your {str(authority).lower()} on {long_date(day)}."
    )
    if fee := total(each.amount for each in parts if each.kind == Kind.FEE):
        words += f" Of that, {dollars(fee)} is a returned payment's fee, and is debited apart."
    if amount < invoice.balance:
        words += " The rest is in dispute, is arranged for later, or is being collected already."
    return {"amount": str(amount), "date": str(day), "words": words}


def announce_open_bill(authority: Authority, today: date) -> None:
    """For what is owed when the authority is given."""
    account = authority.account
    invoice = (
        live_invoices().filter(account=account).order_by("sequence").last()
        or standing_open_items().filter(account=account).order_by("due_date").last()
    )
    if invoice is None or all_coming().filter(invoice=invoice, kind=Kind.BILL).exists():
        return
    day = debit_date(account, invoice, offer_on(account, invoice.period_end), today)
    if prenote := authority.debits.filter(kind=Kind.PRENOTE).first():
        day = max(day, banking_days_after(prenote.date, PRENOTE_BANKING_DAYS))
    owed, pk = Owed([account.pk], today), account.pk
    asked = _asked_for([pk], today)[pk] + _in_files([pk]).get(pk, ZERO)
    if (amount := owed.undisputed(pk) - owed.put_off(pk, day) - asked) > 0:
        fields = {"account": account, "invoice": invoice, "date": day, "kind": Kind.BILL}
        authority.debits.create(**fields, announced_amount=amount, amount=amount)


def _in_files(account_ids: Collection[int]) -> dict[int, Decimal]:
    debits = Debit.objects.filter(account__in=account_ids, status=Debit.Status.IN_FILE)
    return dict(debits.values_list("account").annotate(Sum("amount")).order_by())


def _asked_for(account_ids: Collection[int], day: date) -> dict[int, Decimal]:
    """What scheduled debits, and drafts that staff collect, are about to take."""
    asked: dict[int, Decimal] = defaultdict(Decimal)
    scheduled = all_coming().filter(account__in=account_ids, status=Debit.Status.SCHEDULED)
    drafts = Draft.objects.filter(
        invoice__account__in=account_ids,
        invoice__cancellation=None,
        payment=None,
        authority__stopped_by="",
        latest_date__gte=day - DRAFT_LAPSES,
    ).values_list("invoice__account")
    for rows in (scheduled.values_list("account"), drafts):
        for account_id, amount in rows.annotate(Sum("amount")).order_by():
            asked[account_id] += amount
    return asked
