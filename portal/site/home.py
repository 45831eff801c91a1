from django.http import HttpRequest, HttpResponse

from accounts.contract_terms import current_term
from autopay.queries import standing_authority
from billing.models import Invoice
from billing.queries.deposits import DepositStanding
from disputes.models import Dispute, Notice
from disputes.queries.case import suspension_of
from portal.queries.records import bills_of, debits_of
from portal.queries.summary import paper_detail_fee, summary_of, takes_debits
from portal.site.pages import Page


class Home(Page):
    title = tab = "Home"
    template_name = "portal/site/home.html"

    def get(self, request: HttpRequest) -> HttpResponse:
        account, today = self.account, self.today
        summary = summary_of(account, today)
        book, debits = summary.book, list(debits_of(account, today))
        bills = bills_of(account, today).filter(cancellation=None)
        return self.show(
            summary=summary,
            standing=summary.standing,
            is_closed=account.is_closed_on(today),
            is_suspended=suspension_of(account),
            plan=book.offer(today).plan,
            term=current_term(book.contract(today), book.offer(today), today),
            deposit=DepositStanding(book, today),
            last_bill=bills.exclude(kind=Invoice.Kind.CREDIT_NOTE).first(),
            notices=account.notices.filter(status=Notice.Status.SENT),
            disputes=account.disputes.filter(status=Dispute.Status.OPEN).count(),
            authority=standing_authority(account),
            debits=debits,
            is_covered=sum(debit.amount for debit in debits) >= summary.to_pay,
            takes_debits=takes_debits(),
            paper_fee=account.paper_detail and paper_detail_fee(account, today),
        )
