"""The fields that the pages, the API and the account file share."""

from decimal import Decimal
from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from accounts.contract_terms import Terms
from accounts.models import Account
from accounts.models.account import ACCOUNT_NUMBER
from accounts.operations.opening import Application
from accounts.places import ADDRESS
from common.phone import is_toll_free
from common.web.fields import (
    CodeField,
    DateField,
    MoneyField,
    NumberField,
    NumbersField,
    PercentField,
    YesNoField,
)
from tariffs.filed.state_names import is_state, state_code
from tariffs.models import CustomerClass

OPTIONS = ("bundled", "association", "long_distance_only")
FACTORS = ("piu", "terminating_piu", "toll_free_piu", "opvu", "tpvu")


ARMED_FORCES = ("AA", "AE", "AP")
# By form field, the account's own.
MAILING = {
    "mailing_address": "mailing_street",
    **{name: name for name in ("mailing_city", "mailing_state", "mailing_zip")},
}


class StateField(forms.RegexField):
    def to_python(self, value: Any) -> Any:
        return state_code(super().to_python(value) or "")

    def clean(self, value: Any) -> str:
        code = str(super().clean(value)).upper()
        if code and not (is_state(code) or code in ARMED_FORCES):
            raise ValidationError(f"{code} is no state.")
        return code


def _state_field(**options: Any) -> StateField:
    messages = {"invalid": "Enter two letters, like WV."}
    return StateField(r"^[A-Za-z]{2}$", strip=True, error_messages=messages, **options)


def _zip_field(**options: Any) -> forms.RegexField:
    messages = {"invalid": "Enter five digits, or nine. A spreadsheet may drop a first 0."}
    return forms.RegexField(r"^\d{5}(-?\d{4})?$", strip=True, error_messages=messages, **options)


def account_field(**options: Any) -> forms.RegexField:
    return forms.RegexField(
        f"^{ACCOUNT_NUMBER}$",
        label="Account number",
        strip=True,
        error_messages={"invalid": "Use up to 30 letters, digits, dots, hyphens and underscores."},
        **options,
    )


class ContactForm(forms.Form):
    name = forms.CharField(max_length=120)
    phone = NumberField(label="Telephone", required=False)
    email = forms.EmailField(label="E-mail", required=False, max_length=254)
    may_act = YesNoField(label="May act for the account")


class AddressForm(forms.Form):
    name = forms.CharField(max_length=120)
    address = forms.CharField(max_length=200, help_text="Where the service is. It decides tax.")
    city = forms.CharField(max_length=60)
    state = _state_field()
    zip = _zip_field(label="ZIP code")
    mailing_address = forms.CharField(
        max_length=200, required=False, help_text="Only if bills and letters go elsewhere."
    )
    mailing_city = forms.CharField(max_length=60, required=False)
    mailing_state = _state_field(required=False)
    mailing_zip = _zip_field(label="Mailing ZIP code", required=False)
    email = forms.EmailField(label="E-mail", required=False, max_length=254)
    cycle_day = forms.IntegerField(
        min_value=1,
        max_value=31,
        required=False,
        initial=1,
        help_text="The day of the month on which a billing cycle begins.",
    )
    paper_detail = YesNoField(label="Call detail on paper")

    def clean_state(self) -> str:
        return str(self.cleaned_data["state"]).upper()

    def clean_mailing_zip(self) -> str:
        parts = [self.cleaned_data[name] for name in MAILING if name in self.cleaned_data]
        if any(parts) and not all(parts):
            raise ValidationError("A mailing address needs its street, city, state and ZIP code.")
        return str(self.cleaned_data["mailing_zip"])

    def clean_cycle_day(self) -> int:
        return self.cleaned_data["cycle_day"] or 1


class MoveForm(forms.Form):
    address = forms.CharField(
        label="New service address",
        max_length=200,
        required=False,
        help_text="For a plan of another state or time zone.",
    )
    city = forms.CharField(max_length=60, required=False)
    state = _state_field(required=False)
    zip = _zip_field(label="ZIP code", required=False)

    def clean_zip(self) -> str:
        parts = [self.cleaned_data[name] for name in ADDRESS if name in self.cleaned_data]
        if any(parts) and not all(parts):
            raise ValidationError("An address needs its street, city, state and ZIP code.")
        return str(self.cleaned_data["zip"])

    def new_address(self) -> dict[str, str] | None:
        values = self.cleaned_data
        return {name: values[name] for name in ADDRESS} if values["address"] else None


class OptionsForm(forms.Form):
    bundled = YesNoField(label="Has local service with us too (bundled)")
    association = YesNoField(label="Member of a recognized association")
    long_distance_only = YesNoField(label="Takes only long distance")


class TermsForm(OptionsForm):
    plan = CodeField()
    term_months = forms.IntegerField(
        label="Term in months",
        min_value=0,
        max_value=120,
        required=False,
        help_text="Empty: month to month.",
    )
    commitment = MoneyField(
        required=False, min_value=0, help_text="The monthly or annual amount, if the plan has one."
    )

    def offer_plans(self, choices: Any) -> None:
        plan = self.fields["plan"]
        assert isinstance(plan, CodeField)
        plan.choices = choices


class WireCenterForm(forms.Form):
    wire_center_v = forms.IntegerField(
        label="Carrier's wire center, V", min_value=0, max_value=32_000, required=False
    )
    wire_center_h = forms.IntegerField(
        label="Carrier's wire center, H", min_value=0, max_value=32_000, required=False
    )
    billing_percent = PercentField(
        decimal_places=2, help_text="Our share of a meet-point route. Empty: 100."
    )

    def clean_wire_center_h(self) -> int | None:
        h: int | None = self.cleaned_data["wire_center_h"]
        if (h is None) != (self.cleaned_data.get("wire_center_v") is None):
            raise ValidationError("Give both V and H, or neither.")
        return h

    def clean_billing_percent(self) -> Decimal:
        percent: Decimal | None = self.cleaned_data["billing_percent"]
        return Decimal(100) if percent is None else percent


class ApplicationForm(AddressForm, WireCenterForm, TermsForm):
    piu = PercentField(label="Carrier's PIU", help_text="Percent interstate.")
    terminating_piu = PercentField(label="Its terminating PIU", help_text="If it differs.")
    toll_free_piu = PercentField(label="Its toll-free PIU", help_text="If it differs.")
    opvu = PercentField(label="Carrier's OPVU")
    tpvu = PercentField(label="Carrier's TPVU")
    account = account_field()
    start = DateField(label="First day of service")
    billing_start = DateField(
        label="First day that we bill",
        required=False,
        help_text="If an earlier system billed the days before.",
    )
    commitment_used = MoneyField(
        required=False, min_value=0, help_text="Toward the contract year under way on that day."
    )
    annual_commitment = MoneyField(
        required=False, min_value=0, help_text="If the month that sets it is past by that day."
    )
    numbers = NumbersField(label="Telephone numbers", required=False)
    toll_free_numbers = NumbersField(label="Toll-free numbers", required=False)
    # "class" is a keyword, so it cannot be assigned like the others.
    vars()["class"] = CodeField(choices=CustomerClass.choices)

    field_order = [
        *(
            "account",
            "name",
            "class",
            "start",
            "address",
            "city",
            "state",
            "zip",
            *MAILING,
            "email",
        ),
        *("cycle_day", "plan", "term_months", "commitment", "numbers", "toll_free_numbers"),
        *("paper_detail", *OPTIONS, "existing"),
        *("billing_start", "commitment_used", "annual_commitment", "reserved_waiver"),
    ]

    def clean_toll_free_numbers(self) -> list[str]:
        numbers: list[str] = self.cleaned_data["toll_free_numbers"]
        if wrong := [number for number in numbers if not is_toll_free(number)]:
            raise ValidationError(f"{wrong[0]} is not a toll-free number.")
        return numbers


def terms_from(values: dict[str, Any]) -> Terms:
    return Terms(
        plan=values["plan"],
        term_months=values["term_months"] or 0,
        commitment=values["commitment"] or None,
        **{option: values[option] for option in OPTIONS},
    )


def as_account_fields(values: dict[str, Any]) -> dict[str, Any]:
    return {MAILING.get(name, name): value for name, value in values.items()}


def application_from(values: dict[str, Any]) -> Application:
    by_email = values["email"] and not values["paper_detail"]
    return Application(
        number=values["account"],
        start=values["start"],
        terms=terms_from(values),
        numbers=list(dict.fromkeys(values["numbers"] + values["toll_free_numbers"])),
        factors={kind: int(values[kind]) for kind in FACTORS if values.get(kind) is not None},
        interconnection={name: values[name] for name in WireCenterForm.base_fields},
        details={
            **as_account_fields({name: values.get(name, "") for name in AddressForm.base_fields}),
            "billing_start_date": values.get("billing_start"),
            "commitment_used": values.get("commitment_used"),
            "annual_commitment": values.get("annual_commitment"),
            "customer_class": values["class"],
            "delivery": Account.Delivery.EMAIL if by_email else Account.Delivery.PRINT,
            "reserved_waivers": list(filter(None, [values.get("reserved_waiver")])),
        },
    )
