from datetime import date

from django.db.models import Func, Prefetch, Q, QuerySet, TextField, Value
from django.db.models.functions import StrIndex, Upper
from django.db.models.lookups import GreaterThan

from accounts.models import Account, Contract, NumberAssignment, TrunkGroup
from accounts.models.account import SEARCHED, trigrams
from common.db.related import related
from common.errors import Refusal
from common.phone import ten_digits
from tariffs.filed.filing import Filings, Offer
from tariffs.models import Fee, Tariff
from tariffs.queries import published_filings

# A word is common if that many of the first accounts have it.
SAMPLED, COMMON = 200, 50


def accounts_with_terms() -> QuerySet[Account]:
    return Account.objects.select_related("tariff").prefetch_related(
        Prefetch("contracts", Contract.objects.select_related("plan__tariff", "master")), "numbers"
    )


def accounts_in_full() -> QuerySet[Account]:
    return accounts_with_terms().prefetch_related(
        "services__office",
        "negotiated_rates",
        "codes",
        "contacts",
        "bill_addresses",
        "enrolments",
        "orders__fee",
        "factors",
        "audits",
        "interconnections__office",
        "joint_users",
    )


def accounts_ever_on(tariff: Tariff) -> QuerySet[Account]:
    contracts = Contract.objects.filter(plan__tariff=tariff)
    return Account.objects.filter(pk__in=contracts.values("account"))


def search_accounts(accounts: QuerySet[Account], text: str) -> QuerySet[Account]:
    # The trigrams only let the index narrow the search.
    matches = Q(name__icontains=text) | Q(number__icontains=text)
    if len(text) >= 3:
        # In a subquery, so that the planner cannot tell a common word. It would then skip the
        # index and work out every account's trigrams, which takes far longer.
        hidden = Func(Value(text), template="(SELECT %(expressions)s)", output_field=TextField())
        matches &= Q(grams__contains=trigrams(hidden))
    if number := ten_digits(text):
        holders = NumberAssignment.objects.filter(number=number)
        matches |= Q(pk__in=list(holders.values_list("account", flat=True)))
    return accounts.alias(grams=trigrams(SEARCHED)).filter(matches)


def list_matches(accounts: QuerySet[Account], text: str) -> QuerySet[Account]:
    """The same accounts as `search_accounts`, for a list of which only a page is read.

    A word that many have fills a page from the first few, sooner than the index finds them all.
    """
    wanted = Upper(Value(text))
    # Unlike LIKE, a position is thought by the planner to match often.
    has_it = Q(GreaterThan(StrIndex(Upper("name"), wanted), 0)) | Q(
        GreaterThan(StrIndex(Upper("number"), wanted), 0)
    )
    sample = Account.objects.filter(has_it, pk__in=Account.objects.values("pk")[:SAMPLED])
    if ten_digits(text) or sample.count() < COMMON:
        return search_accounts(accounts, text)
    return accounts.filter(has_it)


def find_account(number: str) -> Account | None:
    """In any letter case."""
    return Account.objects.filter(number__iexact=number).first()


def nearest_contract(account: Account, day: date) -> Contract:
    """The contract of that day; before service the first, and after it the last."""
    # A cancelled order has only contracts that never began.
    every = related(account, "contracts")
    contracts = [contract for contract in every if contract.period] or every
    begun: list[Contract] = [contract for contract in contracts if contract.start_date <= day]
    return begun[-1] if begun else contracts[0]


def contract_on(account: Account, day: date, *, field: str = "date") -> Contract:
    contract = nearest_contract(account, day)
    if day not in contract.period:
        raise Refusal(f"{account.number} has no service on {day}.", field=field)
    return contract


def offer_on(account: Account, day: date, filings: Filings | None = None) -> Offer:
    return (filings or published_filings()).offer(nearest_contract(account, day).plan_id, day)


def fees_on(account: Account, day: date, filings: Filings | None = None) -> dict[str, Fee]:
    return offer_on(account, day, filings).fees(
        in_term=day in nearest_contract(account, day).term, customer_class=account.customer_class
    )


def cics_of(account: Account, day: date) -> list[str]:
    """The carrier identification codes that are the account's on that day."""
    if not (its := {each.cic for each in related(account, "trunk_groups") if each.cic}):
        return []
    entries = TrunkGroup.objects.filter(cic__in=its, start_date__lte=day).order_by(
        "start_date", "pk"
    )
    latest = {(each.trunk_group, each.cic, each.source): each for each in entries}
    in_force = [each for each in entries if each in latest.values() and day in each.period]
    holders = {(each.cic, each.source): each.account_id for each in in_force}
    return sorted({cic for (cic, _), holder in holders.items() if holder == account.pk})
