import secrets
from datetime import date
from decimal import Decimal
from typing import Any

from django.core.paginator import Paginator
from django.urls import resolve, reverse
from django.utils import timezone

from accounts.call_detail import look_at_calls, prompt_url
from accounts.circuits import circuit_miles
from accounts.contract_terms import current_term
from accounts.models import Account, Service
from accounts.operations.circuit_orders import is_still_an_order
from autopay.queries import coming_debits, standing_authority
from billing.composing.book import Book
from billing.queries.books import all_invoices, debts_of, recent_book, standing_of
from billing.queries.deposits import DepositStanding
from common.db.related import related
from common.money import from_cents
from common.periods import recent_months
from common.web.charts import Bar, monthly_bars
from common.web.views import DetailPage
from disputes.models import Dispute, Notice
from disputes.queries.case import Case
from rating.queries import all_calls
from rating.tables import CallTable
from tariffweb.pages.timeline import timeline

RETAIL_ACTIONS = ("assign-number", "start-service", "name-code")
CARRIER_ACTIONS = (
    "order-circuit",
    "report-factor",
    "request-audit",
    "set-interconnection",
    "set-joint-user",
)
RECENT_CALLS = 10
RECENT_INVOICES = 6
ENTRIES_A_PAGE = 12


class AccountPage(DetailPage):
    permission_required = "accounts.view_account"
    model = Account
    slug_field = "number"
    template_name = "overview/account.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        today = timezone.localdate()
        book = recent_book(self.object, today, usage_since=recent_months(today)[0])
        account, contract, standing = book.account, book.contract(today), standing_of(book, today)
        deposit, case = DepositStanding(book, today), Case(book, today)
        live, invoices = book.live_bills, all_invoices(book)
        debts = debts_of(book, standing.debts, invoices)
        return {
            "account": account,
            "today": today,
            "is_carrier": book.is_carrier,
            "standing": standing,
            "contract": contract,
            "offer": book.offer(today),
            "term": current_term(contract, book.offer(today), today),
            # Those still to come, and the latest one made, which may have been a slip.
            "changes": [
                each for each in book.contracts[1:] if each.start_date >= contract.start_date
            ],
            "places": book.places.standing,
            "items": _items(book, today),
            "sub_accounts": [
                each.account
                for each in account.pooled_contracts.filter(end_date=None).select_related("account")
            ],
            "invoices": [
                (invoice, debts.get(invoice.pk))
                for age, invoice in enumerate(invoices[::-1])
                # The list of all invoices has no open items, so unpaid ones stay here.
                if age < RECENT_INVOICES or (invoice.is_open_item and debts[invoice.pk].unpaid)
            ],
            "cancelled": {invoice.cancels_id for invoice in invoices},
            "last_bill": live[-1].invoice if live else None,
            "calls": self._latest_calls(account),
            "prompt_url": prompt_url(self.request, account),
            "usage_bars": _usage_bars(book, today),
            "timeline": Paginator(timeline(book), ENTRIES_A_PAGE).get_page(
                self.request.GET.get("page")
            ),
            "submission": secrets.token_urlsafe(16),
            "case": case,
            "deposit": deposit,
            "notices": account.notices.filter(status__in=Notice.OPEN),
            "disputes": account.disputes.filter(status=Dispute.Status.OPEN),
            "letters": account.letters.defer("content"),
            "debit_authority": standing_authority(account),
            "coming_debits": coming_debits(account),
            "menus": self._menus(book, deposit, case),
        }

    def _latest_calls(self, account: Account) -> CallTable | None:
        if not look_at_calls(self.request, account):
            return None
        calls = list(all_calls().of_accounts([account.pk])[:RECENT_CALLS])
        left_out = ["account_id", "call_type", "status"]
        return CallTable(calls, exclude=left_out, orderable=False, empty_text="No calls yet.")

    def _menus(
        self, book: Book, deposit: DepositStanding, case: Case
    ) -> dict[str, list[tuple[str, str]]]:
        """The actions that this user may take, and that this account's tariff provides for."""
        today = timezone.localdate()
        account, offer, contract = book.account, book.offer(today), book.contract(today)
        is_open, on_drafts = (
            not account.is_closed_on(today),
            account.draft_authorities.filter(end_date=None).exists(),
        )
        menus: dict[str, dict[str, object]] = {
            "Money": {
                "adjust": True,
                "credit-outage": offer.get("outage_credit"),
                "order-work": True,
                "refund": True,
                "refund-overpayment": offer.get("overpayment_free_days"),
                "take-advance": offer.get("advance_payment_months") and not book.history,
                "write-off": True,
                "debit-once": True,
                "start-debits": True,
                "stop-debits": (is_debited := standing_authority(account)),
                "start-drafts": offer.get("draft_days") and not (on_drafts or is_debited),
                "cancel-drafts": on_drafts,
                "exempt-from-tax": True,
                "rerate": True,
            },
            "Collection": {
                "record-complaint": True,
                **dict.fromkeys(
                    ("demand-deposit", "take-deposit"), is_open and offer.get("deposit_months")
                ),
                "return-deposit": deposit.held,
                "arrange-payment": True,
                **dict.fromkeys(("draft-notice", "check-cut-off", "cut-off"), is_open),
                "restore": is_open and case.suspension,
                "undo-disconnection": case.disconnection,
            },
            "Service": {
                "change-details": True,
                "set-password": True,
                **dict.fromkeys(CARRIER_ACTIONS if book.is_carrier else RETAIL_ACTIONS, is_open),
                "enrol": is_open,
            },
            "Contract": {
                "change-plan": is_open,
                "change-options": is_open and not book.is_carrier,
                "negotiate-rate": is_open and offer.get("negotiated_rates"),
                "join-master": is_open
                and any(r.key == "commitment_pools" for r in offer.filing.rules),
                "stop-renewal": is_open and contract.term_months and not contract.term_end_date,
                "move-start": is_open,
                "close-account": True,
                "withdraw-closing": account.end_date and not account.closed_for_cause,
                "accelerate": account.closed_for_cause and book.is_carrier,
            },
        }
        allowed = {
            label: [link for name, fits in entries.items() if fits and (link := self._link(name))]
            for label, entries in menus.items()
        }
        return {label: links for label, links in allowed.items() if links}

    def _link(self, url_name: str) -> tuple[str, str] | None:
        url = reverse(url_name, args=[self.object.number])
        action = resolve(url).func.view_initkwargs["action"]  # type: ignore[attr-defined]
        return (action.title, url) if self.request.user.has_perm(action.permission) else None


def _items(book: Book, today: date) -> list[dict[str, Any]]:
    """Each number, feature and circuit, with what can still be done to it."""
    account, offer, rows = book.account, book.offer(today), []
    for item in (*related(account, "numbers"), *related(account, "services")):
        is_service = isinstance(item, Service)
        is_circuit = is_service and book.is_carrier
        links = []
        if is_circuit and is_still_an_order(item, offer, today):
            links += [("Change date", "change-service-date"), ("Cancel", "cancel-circuit")]
        if item.period and item.end_date != account.end_date:
            links.append(("Keep", "keep-service" if is_service else "keep-number"))
        if item.period and today < item.period.end and (today >= item.start_date or not is_circuit):
            links += [("Move", "move-circuit")] * is_circuit
            links.append(("Stop", "stop-service") if is_service else ("Release", "release-number"))
        day = max(today, item.start_date)
        rows.append(
            {
                "item": item,
                "miles": is_circuit and item.miles and circuit_miles(account, item, day),
                "links": [(label, reverse(name, args=[item.pk])) for label, name in links],
            }
        )
    return rows


def _usage_bars(book: Book, today: date) -> list[Bar]:
    """Access records have no price of their own, so a carrier's chart is in minutes."""
    amounts = dict.fromkeys(recent_months(today), Decimal(0))
    for usage in book.usage:
        if (month := usage.day.replace(day=1)) in amounts:
            amounts[month] += (
                Decimal(usage.seconds) / 60 if book.is_carrier else from_cents(usage.cents)
            )
    return monthly_bars(amounts, unit="" if book.is_carrier else "$")
