"""An action is one thing that staff can do. Its form serves both a page and an API route."""

from datetime import date, timedelta
from decimal import Decimal
from typing import Any, ClassVar, Literal

from django import forms
from django.contrib.auth.models import User
from django.db import models, transaction
from django.http import QueryDict
from django.shortcuts import get_object_or_404

from common.approvals import gate
from common.errors import Refusal
from common.models import Activity, Approval, Company
from common.models.activity import HasOwnActivity
from common.money import ZERO
from common.periods import add_months
from common.web.fields import PastDayField, TodayField, UnrecordedField

LONGEST_RECORDED_VALUE = 300
# About a thousand accounts, or a second's work.
LARGE_FILE = 100_000
YEARS_BACK, YEARS_AHEAD = 7, 5
# How the gate weighs an action that lowers a debt, defers it or pays out:
# - amount: by `at_stake`, which is its field `amount` unless it says otherwise;
# - back_dated: if it `reaches_back`, also by the fall in the account's charges through this cycle;
# - lasting: also by their fall through the coming year.
WEIGHED = ("amount", "back_dated", "lasting")
# "none" does none of the three. "own_approval" gets its second person in a way of its own.
MoneyEffect = Literal["none", "amount", "back_dated", "lasting", "own_approval"]


class Action(forms.Form):
    title: ClassVar[str]
    # Every action states its own; a test sees to that.
    money_effect: ClassVar[MoneyEffect]
    # Fields that waive a charge. The gate weighs the action against the same one without them.
    waivers: ClassVar[tuple[str, ...]] = ()
    # Dates that put a debt off, and so are held to the company's longest deferral.
    deferrals: ClassVar[tuple[str, ...]] = ()
    explanation: str = ""
    # On the button, where the title would not say what it does.
    button: ClassVar[str] = ""
    permission: ClassVar[str]
    done_message: ClassVar[str] = "Done."
    # The kind of record acted on, if any, and the field that names it in a URL.
    subject_model: ClassVar[type[models.Model] | None] = None
    subject_field: ClassVar[str] = "pk"
    # With a template, the page shows `quote()` in it and asks for confirmation first.
    quote_template: ClassVar[str] = ""
    only_quotes: ClassVar[bool] = False
    quote_label: ClassVar[str] = "Get a quote"
    # The page asks for the quote again at every change of a field.
    is_live: ClassVar[bool] = False
    # A worker then does it: for a page if it `is_large`, and for an API client that asks.
    may_take_long: ClassVar[bool] = False

    def __init__(self, *args: Any, subject: Any, user: User, today: date, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.subject, self.user, self.today = subject, user, today
        # The request that it was stored as, in place of being done; the one that it carries out.
        self.held: Approval | None = None
        self.approval: Approval | None = None
        for field in self.fields.values():
            if isinstance(field, TodayField):
                field.initial = today
        self.prepare()

    @classmethod
    def find_subject(cls, key: object) -> Any:
        if cls.subject_model is None:
            return None
        return get_object_or_404(cls.subject_model, **{cls.subject_field: key})

    def prepare(self) -> None:
        """Fits choices and initial values to the subject."""

    def facts(self) -> dict[str, str]:
        """What staff should have in sight while they fill the form in."""
        return {}

    def start_from(self, values: dict[str, Any]) -> None:
        """Present values: a page starts with them, and the API keeps those it is not sent."""
        self.initial.update(values)
        if self.is_bound and not isinstance(self.data, QueryDict):
            self.data = {**values, **self.data}

    def set_choices(self, field: str, choices: Any) -> None:
        chooser = self.fields[field]
        assert isinstance(chooser, forms.ChoiceField)
        chooser.choices = choices

    def clean(self) -> dict[str, Any]:
        for name, field in self.fields.items():
            if isinstance(field, TodayField) and name in self.cleaned_data:
                self.cleaned_data[name] = day = self.cleaned_data[name] or self.today
                if isinstance(field, PastDayField) and day > self.today:
                    self.add_error(name, "Enter today or an earlier date.")
        if self.is_weighed():
            self._bound_dates()
        return self.cleaned_data

    def _bound_dates(self) -> None:
        earliest = add_months(self.today, -12 * YEARS_BACK)
        for name, day in self._dates().items():
            latest = add_months(self.today, 12 * YEARS_AHEAD)
            if name in self.deferrals:
                latest = self.today + timedelta(days=Company.current().longest_deferral_days)
            if day > latest:
                self.add_error(name, f"Enter {latest} or an earlier date.")
            # Service may have begun decades ago. What is keyed as having just happened did not.
            elif day < earliest and isinstance(self.fields[name], PastDayField):
                self.add_error(name, f"Enter {earliest} or a later date.")

    def _dates(self) -> dict[str, date]:
        return {name: value for name, value in self.cleaned_data.items() if type(value) is date}

    @classmethod
    def is_weighed(cls) -> bool:
        return getattr(cls, "money_effect", None) in WEIGHED

    @property
    def account_number(self) -> str:
        return _account_number(self.subject)

    def at_stake(self, result: Any) -> Decimal:
        """What it gave up, deferred or paid out. Asked just after `perform`."""
        return (self.money_effect == "amount" and self.cleaned_data.get("amount")) or ZERO

    def reaches_back(self) -> bool:
        """Whether it bears on days gone by. One with no date undoes what was recorded before."""
        return min(self._dates().values(), default=date.min) < self.today

    def needs_second_person(self) -> str:
        """Why it does whatever the amount, if it does."""
        return ""

    def is_large(self) -> bool:
        """Asked of a valid form that `may_take_long`."""
        files: Any = self.files
        return any(file.size > LARGE_FILE for file in files.values())

    def quote(self) -> Any:
        """What `perform` would charge, without doing it."""
        raise NotImplementedError

    def perform(self) -> Any:
        """Makes the one call into `operations`, and returns its result."""
        raise NotImplementedError

    def report(self, result: Any) -> str:
        return self.done_message.format(result=result)

    def remarks(self) -> list[tuple[int, str]]:
        """What a page says beneath the report, each with its level in Django's messages."""
        return []

    def back_url(self) -> str:
        return str(self.subject.get_absolute_url()) if self.subject else ""

    def next_url(self, result: Any) -> str:
        return self.back_url() or str(result.get_absolute_url())

    @transaction.atomic
    def attempt(self, *, quote_only: bool = False) -> Any:
        """The result. If the input was bad or refused, `errors` says why.

        If it was stored as a request, `held` is set, and the result is only what it would be.
        """
        if not self.is_valid():
            return None
        try:
            if quote_only:
                return self.quote()
            if self.is_weighed():
                result, self.held = gate.perform_or_hold(self)
            else:
                result = self.perform()
        except Refusal as refusal:
            self.add_error(refusal.field if refusal.field in self.fields else None, str(refusal))
            return None
        self._record(result)
        return result

    def error_texts(self) -> dict[str, list[str]]:
        return {field: list(map(str, texts)) for field, texts in self.errors.items()}

    def _record(self, result: Any) -> None:
        made = result if isinstance(result, models.Model) and not self.held else ""
        subject, request = self.subject or made, self.held or self.approval
        links = {"request": str(request.pk)} if request else {}
        if self.approval:
            links["approved_by"] = str(self.approval.decided_by)
        Activity.objects.create(
            user=self.user,
            action=f"Asked for approval: {self.title}" if self.held else self.title,
            account=_account_number(subject),
            subject=str(subject),
            values={
                name: str(value).replace("\0", "")[:LONGEST_RECORDED_VALUE]
                for name, field in self.fields.items()
                if (value := self.cleaned_data.get(name)) not in (None, "", [])
                and not isinstance(field, UnrecordedField)
            }
            | links,
        )


def _account_number(record: Any) -> str:
    if isinstance(record, HasOwnActivity):
        return record.number
    if isinstance(record, Approval):
        return record.account
    parents = (getattr(record, name, None) for name in ("account", "invoice"))
    return next((_account_number(parent) for parent in parents if parent), "")
