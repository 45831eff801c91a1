from decimal import Decimal
from typing import Any

from django import forms

from accounts.actions.base import AccountAction, check_back_dating
from accounts.actions.services import FeeAction, existing_field
from accounts.factors import SEPARATE_PIUS, kinds_taken
from accounts.forms import WireCenterForm
from accounts.models import FactorAudit, FactorReport, Interconnection, JointUser, Service
from accounts.operations import carriers, circuit_orders
from accounts.queries import offer_on
from common.money import RATE_PLACES
from common.web.actions import Action
from common.web.fields import (
    CodeField,
    DateField,
    MoneyField,
    PastDayField,
    PercentField,
    TodayField,
    YesNoField,
)
from tariffs.models import Fee, Office
from tariffs.queries import published_filings


def _office_field(empty_label: str) -> forms.ModelChoiceField:
    return forms.ModelChoiceField(
        Office.objects.all(), to_field_name="code", required=False, empty_label=empty_label
    )


class ReportFactor(AccountAction):
    title = "Record a factor report"
    money_effect = "back_dated"
    done_message = "{result} is {result.status}."

    kind = CodeField(choices=FactorReport.Kind.choices)
    percent = PercentField(required=True, help_text="As the carrier's report states it.")
    date = PastDayField(label="Received on")

    def prepare(self) -> None:
        offer = offer_on(self.subject, self.today)
        stated, taken = offer.get("piu_reported_as", "interstate"), kinds_taken(offer)
        if not self.is_bound:
            # One that is sent all the same is refused with its reason.
            self.set_choices("kind", [c for c in FactorReport.Kind.choices if c[0] in taken])
        if set(taken) & set(SEPARATE_PIUS.values()):
            self.fields["kind"].help_text = "Traffic with no PIU of its own takes the general one."
        self.explanation = (
            f"Under this tariff a jurisdictional report states percent {stated}. It applies from "
            "the next bill period."
        )

    def perform(self) -> FactorReport:
        values = self.cleaned_data
        return carriers.report_factor(
            account=self.subject,
            kind=values["kind"],
            percent=int(values["percent"]),
            received_date=values["date"],
        )


class ReviewFactor(Action):
    title = "Review a factor"
    money_effect = "back_dated"
    permission = "accounts.change_factorreport"
    subject_model = FactorReport
    done_message = "{result} is {result.status}."

    decision = CodeField(
        choices=[
            ("verified", "Verify it"),
            ("questioned", "Ask for more support"),
            ("rejected", "Reject it"),
        ]
    )
    date = PastDayField(help_text="Of the decision, or of the support's arrival.")

    def prepare(self) -> None:
        filings, account = published_filings(), self.subject.account
        if offer_on(account, self.today, filings).get("pvu_is_capped") and not filings.state_rule(
            account.tariff.state, "pvu_cap", self.today
        ):
            self.explanation = (
                "The tariff caps a PVU, but the cap has not been entered under State rules in "
                "the admin."
            )

    def perform(self) -> FactorReport:
        return carriers.review_factor(
            report=self.subject,
            decision=self.cleaned_data["decision"],
            day=self.cleaned_data["date"],
        )


class RequestAudit(AccountAction):
    title = "Ask for a PIU audit"
    money_effect = "none"
    done_message = "The data is due by {result.due_date}."

    date = PastDayField(label="Requested on")

    def perform(self) -> FactorAudit:
        return carriers.request_audit(account=self.subject, day=self.cleaned_data["date"])


class CloseAudit(Action):
    title = "Record an audit's data"
    money_effect = "back_dated"
    permission = "accounts.change_account"
    subject_model = FactorAudit

    supplied_date = PastDayField(label="Supplied on")
    found_deviation = YesNoField(label="It deviates substantially from the reported PIU")

    def perform(self) -> FactorAudit:
        return carriers.close_audit(audit=self.subject, **self.cleaned_data)


class SetInterconnection(AccountAction, WireCenterForm):
    title = "Set the wire center and billing percentage"
    money_effect = "lasting"
    explanation = "What is left empty stays as it is."
    done_message = "Saved."

    office = _office_field(empty_label="Every office")
    local_rate = MoneyField(
        required=False,
        max_digits=10,
        decimal_places=RATE_PLACES,
        min_value=0,
        help_text="What the carrier charges us a minute for local calls.",
    )
    date = TodayField(label="From")

    def prepare(self) -> None:
        self.fields["billing_percent"].help_text = "Our share of a meet-point route."

    def clean_billing_percent(self) -> Any:
        return self.cleaned_data["billing_percent"]

    def perform(self) -> Interconnection:
        given = {name: value for name, value in self.cleaned_data.items() if value is not None}
        del given["date"]
        return carriers.set_interconnection(
            account=self.subject, start_date=self.first_day(), **given
        )


class SetJointUser(AccountAction):
    title = "Set a joint user's share"
    money_effect = "none"
    explanation = (
        "Each gets a bill of its own for its share. The customer stays liable for the whole."
    )
    done_message = "Saved."

    name = forms.CharField(max_length=120)
    percent = PercentField(required=True, decimal_places=2, help_text="0 ends the arrangement.")
    address = forms.CharField(
        max_length=300,
        required=False,
        widget=forms.Textarea(attrs={"rows": 3}),
        help_text="Empty: as it was, or care of the customer.",
    )
    email = forms.EmailField(
        label="E-mail", max_length=254, required=False, help_text="Empty: as it was."
    )
    on_paper = YesNoField(label="Stop e-mailing its bills, and print them")

    def perform(self) -> JointUser:
        values = self.cleaned_data
        return carriers.set_joint_user(
            account=self.subject,
            name=values["name"],
            percent=values["percent"],
            address="\n".join(values["address"].splitlines()) or None,
            email="" if values["on_paper"] else values["email"] or None,
        )


class OrderCircuit(FeeAction):
    title = "Order a circuit"
    money_effect = "amount"
    waivers = ("existing",)
    explanation = "Add an expedite or design change as a one-time charge."
    done_message = "Ordered {result}."
    timings = (Fee.Timing.MONTHLY,)

    circuit = forms.CharField(label="Circuit ID", max_length=60, required=False)
    office = _office_field(empty_label="None")
    quantity = forms.IntegerField(min_value=1, max_value=9999, initial=1, required=False)
    trunks = forms.IntegerField(
        label="Trunks to activate", min_value=0, max_value=99_999, required=False
    )
    date = TodayField(label="Service date")
    existing = existing_field()

    def perform(self) -> Service:
        values = self.cleaned_data
        return circuit_orders.order_circuit(
            account=self.subject,
            fee_code=values["fee"],
            order_date=min(self.today, values["date"]),
            start_date=self.first_day(),
            is_new_order=not values["existing"],
            circuit=values["circuit"],
            office=values["office"],
            quantity=values["quantity"] or 1,
            trunks=values["trunks"] or 0,
        )


class CircuitAction(Action):
    permission = "accounts.change_account"
    subject_model = Service


class ChangeServiceDate(CircuitAction):
    title = "Change the service date"
    money_effect = "back_dated"

    start_date = DateField(label="New date")

    def perform(self) -> Service:
        return circuit_orders.change_service_date(
            service=self.subject, day=self.today, **self.cleaned_data
        )


class CancelCircuitOrder(CircuitAction):
    title = "Cancel the order"
    money_effect = "back_dated"

    costs = MoneyField(
        label="Our costs, less salvage",
        required=False,
        min_value=0,
        max_digits=8,
        help_text="Empty if installation has not begun.",
    )
    levied = MoneyField(
        label="Levied on us by other carriers", required=False, min_value=0, max_digits=8
    )
    quantity = forms.IntegerField(
        label="Only this many circuits", min_value=1, max_value=9999, required=False
    )
    trunks = forms.IntegerField(
        label="Only this many trunks",
        min_value=1,
        max_value=99_999,
        required=False,
        help_text="With both empty, the whole order is cancelled.",
    )

    def reaches_back(self) -> bool:
        """An order that is not yet due owes what the tariff names, and nothing is given up."""
        return bool(self.subject.start_date < self.today)

    def perform(self) -> Service:
        values = self.cleaned_data
        return circuit_orders.cancel_circuit_order(
            service=self.subject,
            day=self.today,
            costs=values["costs"] or Decimal(0),
            levied=values["levied"] or Decimal(0),
            quantity=values["quantity"] or 0,
            trunks=values["trunks"] or 0,
        )


class MoveCircuit(CircuitAction):
    title = "Move the circuit"
    money_effect = "back_dated"
    answer_names = {"start_date": "date"}

    date = TodayField()
    same_building = YesNoField(label="Within the same building")

    def perform(self) -> Service:
        values = self.cleaned_data
        check_back_dating(self.user, self.subject.account, values["date"])
        return circuit_orders.move_circuit(
            service=self.subject, day=values["date"], same_building=values["same_building"]
        )
