from typing import Any

from django.urls import resolve, reverse
from django.utils import timezone

from accounts.contract_terms import current_term
from accounts.models import Account
from billing.composing.book import Book
from billing.queries.books import book_with_usage, standing_of
from billing.queries.deposits import DepositStanding
from billing.tables import PaymentTable
from common.views import DetailPage, paged
from disputes.models import Dispute, Notice
from disputes.queries.case import Case
from rating.queries import all_calls
from rating.tables import CallTable

RETAIL_ACTIONS = ("assign-number", "start-service", "name-code")
CARRIER_ACTIONS = (
    "order-circuit",
    "report-factor",
    "request-audit",
    "set-interconnection",
    "set-joint-user",
)
RECENT_CALLS = 10
RECENT_INVOICES = 12


class AccountPage(DetailPage):
    permission_required = "accounts.view_account"
    model = Account
    slug_field = "number"
    template_name = "overview/account.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        today, book = timezone.localdate(), book_with_usage(self.object)
        account, contract, standing = book.account, book.contract(today), standing_of(book, today)
        calls = list(all_calls().filter(account_id=account.pk)[:RECENT_CALLS])
        payments = account.payments.select_related("reversal")
        debts = {debt.invoice.pk: debt for debt in standing.debts}
        return {
            "account": account,
            "today": today,
            "is_carrier": book.is_carrier,
            "standing": standing,
            "contract": contract,
            "offer": book.offer(today),
            "term": current_term(contract, book.offer(today), today),
            "later_contracts": [
                each for each in book.contracts if each.start_date > max(today, contract.start_date)
            ],
            "sub_accounts": [
                each.account
                for each in account.pooled_contracts.filter(end_date=None).select_related("account")
            ],
            "invoices": [
                (bill.invoice, debts.get(bill.invoice.pk))
                for bill in book.history[::-1][:RECENT_INVOICES]
            ],
            "cancelled": {bill.invoice.cancels_id for bill in book.history},
            "calls": paged(
                self.request,
                CallTable(
                    calls, exclude=["account_id"], orderable=False, empty_text="No calls yet."
                ),
            ),
            "payments": paged(
                self.request,
                PaymentTable(
                    payments,
                    exclude=["account"],
                    orderable=False,
                    prefix="payments-",
                    empty_text="No payments yet.",
                ),
                per_page=6,
            ),
            "case": Case(book, today),
            "deposit": DepositStanding(book, today),
            "notices": account.notices.filter(status__in=Notice.OPEN),
            "disputes": account.disputes.filter(status=Dispute.Status.OPEN),
            "letters": account.letters.defer("content"),
            "menus": self._menus(book),
        }

    def _menus(self, book: Book) -> dict[str, list[tuple[str, str]]]:
        """The actions that this user may take, and that this account's tariff provides for."""
        today = timezone.localdate()
        account, offer, contract = book.account, book.offer(today), book.contract(today)
        is_open, on_drafts = (
            not account.end_date,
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
                "start-drafts": offer.get("draft_days") and not on_drafts,
                "cancel-drafts": on_drafts,
                "exempt-from-tax": True,
                "rerate": True,
            },
            "Collection": {
                "record-complaint": True,
                **dict.fromkeys(
                    ("demand-deposit", "take-deposit"), is_open and offer.get("deposit_months")
                ),
                "return-deposit": DepositStanding(book, today).held,
                "arrange-payment": True,
                **dict.fromkeys(("draft-notice", "check-cut-off", "cut-off"), is_open),
                "restore": is_open and Case(book, today).suspension,
            },
            "Service": {
                "change-details": True,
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
                "close-account": is_open,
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
