"""The kinds of page that the portal is made of."""

import base64
import re
import secrets
from datetime import date
from http import HTTPStatus
from typing import Any, ClassVar
from urllib.parse import urlencode

from allauth.core import ratelimit
from django import forms
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views import View

from accounts.models import Account
from billing.composing.heading import letterhead
from billing.models import BillDesign
from common.errors import Refusal
from common.models import Company
from portal.models import Session
from portal.operations.acting import AlreadyDoneError, Customer
from portal.operations.sessions import leave_message, resume_session
from portal.site.middleware import SESSION_COOKIE
from tariffs.models import CustomerClass

# Label, icon and URL name.
TABS = [
    ("Home", "home", "my:home"),
    ("Bills", "file-invoice", "my:bills"),
    ("Calls", "phone", "my:calls"),
    ("Payments", "building-bank", "my:payments"),
    ("Account", "users", "my:account"),
]
CARRIER_TABS = [*TABS[:2], ("Factors", "adjustments", "my:factors"), *TABS[3:]]
ROWS_A_PAGE = 50


class ThrottledError(Refusal):
    def __init__(self) -> None:
        super().__init__("There have been too many tries. Please wait a while, and try again.")


class OpenPage(View):
    """One that anybody may see."""

    title: str
    template_name: ClassVar[str]
    today: date

    def setup(self, request: HttpRequest, *args: Any, **kwargs: Any) -> None:
        super().setup(request, *args, **kwargs)
        self.now = timezone.now()
        self.today = timezone.localdate(self.now)

    def frame(self) -> dict[str, Any]:
        """What stands around every page."""
        company, logo = Company.current(), base64.b64encode(BillDesign.current().logo).decode()
        return {"provider": company.name, "provider_phone": company.phone, "logo": logo}

    def show(self, status: int = HTTPStatus.OK, /, **context: Any) -> HttpResponse:
        context = {"title": self.title, "today": self.today, **self.frame(), **context}
        return render(self.request, self.template_name, context, status=status)

    def count_try(self, limit: str, key: str | None = None) -> None:
        """`limit` is named in ACCOUNT_RATE_LIMITS."""
        if not ratelimit.consume(self.request, action=limit, key=key):
            raise ThrottledError


class Page(OpenPage):
    """One of the signed-in customer's own."""

    tab: ClassVar[str] = ""
    session: Session
    account: Account

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        token = request.COOKIES.get(SESSION_COOKIE)
        if not (token and (session := resume_session(token=token, now=self.now))):
            back = {"next": request.get_full_path()} if request.method == "GET" else {"next": ""}
            return redirect(f"{reverse('my:sign-in')}?{urlencode(back)}")
        self.session, self.account = session, session.login.account
        self.find(**kwargs)
        return super().dispatch(request)

    def find(self, **key: Any) -> None:
        """Looks up the record that the address names, among the account's own, or raises 404."""

    @property
    def is_carrier(self) -> bool:
        return self.account.customer_class == CustomerClass.CARRIER

    def frame(self) -> dict[str, Any]:
        if self.session.message:
            leave_message(session=self.session, message="")
        tabs = CARRIER_TABS if self.is_carrier else TABS
        return {
            **super().frame(),
            **letterhead(self.account, Company.current()),
            "account": self.account,
            "is_carrier": self.is_carrier,
            "message": self.session.message,
            "tabs": [(label, icon, reverse(name), label == self.tab) for label, icon, name in tabs],
        }

    def page_of(self, rows: Any) -> dict[str, Any]:
        """Never counts them: there may be millions."""
        asked = self.request.GET.get("page", "")
        number = int(asked) if re.fullmatch(r"[1-9][0-9]{0,4}", asked) else 1
        found = list(rows[(number - 1) * ROWS_A_PAGE : number * ROWS_A_PAGE + 1])
        return {
            "rows": found[:ROWS_A_PAGE],
            "previous_page": number - 1,
            "next_page": number + 1 if len(found) > ROWS_A_PAGE else 0,
        }


class OpenFormPage(OpenPage):
    template_name = "portal/site/form.html"
    form_class: ClassVar[type[forms.Form]] = forms.Form
    button: str

    def form(self, data: Any = None) -> forms.Form:
        return self.form_class(data)

    def context(self) -> dict[str, Any]:
        return {}

    def perform(self, values: dict[str, Any]) -> HttpResponseBase:
        """Makes the one call into `operations`."""
        raise NotImplementedError

    def get(self, request: HttpRequest) -> HttpResponseBase:
        return self._show(self.form())

    def post(self, request: HttpRequest) -> HttpResponseBase:
        form, status = self.form(request.POST), HTTPStatus.OK
        if form.is_valid():
            try:
                return self.perform(form.cleaned_data)
            except Refusal as refusal:
                form.add_error(
                    refusal.field if refusal.field in form.fields else None, str(refusal)
                )
                if isinstance(refusal, ThrottledError):
                    status = HTTPStatus.TOO_MANY_REQUESTS
        return self._show(form, status)

    def _show(self, form: forms.Form, status: int = HTTPStatus.OK) -> HttpResponse:
        for field in [field for field in form if form.is_bound and field.errors][:1]:
            field.field.widget.attrs["autofocus"] = True
        shown = {"form": form, "button": self.button, "submission": secrets.token_urlsafe(16)}
        return self.show(status, **shown, **self.context())


class FormPage(Page, OpenFormPage):
    # The URL name of the page that it leads to when done, or when given up.
    then: ClassVar[str]

    def act(self, customer: Customer, values: dict[str, Any]) -> str:
        """Makes the one call into `operations`, and returns what to tell the customer."""
        raise NotImplementedError

    def back_url(self) -> str:
        return reverse(self.then)

    def frame(self) -> dict[str, Any]:
        return super().frame() | {"back_url": self.back_url()}

    def perform(self, values: dict[str, Any]) -> HttpResponseBase:
        # Another tab may have switched accounts since the form was shown.
        if self.request.POST.get("shown_for") not in (None, str(self.account.pk)):
            raise Refusal(
                "That page was for another of your accounts, so nothing was done. You are now in "
                f"account {self.account.number}."
            )
        # Each showing of a form has its own key, so a double tap or a resent page acts once.
        key = re.sub(r"[^\w-]", "", self.request.POST.get("submission", ""))[:40]
        try:
            message = self.act(Customer(self.session.login, self.now, key), values)
        except AlreadyDoneError as repeat:
            message = str(repeat)
        leave_message(session=self.session, message=message)
        return redirect(self.then)
