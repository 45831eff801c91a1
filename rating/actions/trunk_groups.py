from dataclasses import asdict
from functools import cached_property
from typing import Any

from django import forms
from django.urls import reverse

from accounts.models import Account, TrunkGroup
from common.errors import Refusal
from common.web.actions import Action
from common.web.fields import YesNoField
from common.web.table_import import TableImport
from rating.models import Source
from rating.operations import trunk_groups
from tariffs.models import Office

OUTCOME = (
    "Of the held records, {rated:,} rated, {not_billable:,} not billable, {held:,} still held; "
    "{moved:,} others were changed or added."
)


class TrunkGroupAction(Action):
    permission = "rating.change_source"

    def report(self, result: Any) -> str:
        return f"{self.done_message} {OUTCOME}".format(**result)

    def reaches_back(self) -> bool:
        return bool(self.account_number)

    def back_url(self) -> str:
        return reverse("trunk-groups")


class SaveTrunkGroup(TrunkGroupAction, trunk_groups.TrunkGroupForm):
    title = "Map a trunk group or CIC"
    money_effect = "back_dated"
    explanation = (
        "Its held records are rated at once. Those rated already follow it too, and the next "
        "bill has the difference. An entry with the same names and first day is corrected."
    )
    button = "Save and rate"
    done_message = "Saved."

    no_charge = YesNoField(
        label="It bears no access charge",
        help_text="As a trunk group of our own. Leave the carrier empty.",
    )

    def prepare(self) -> None:
        carriers = Account.objects.filter(customer_class="carrier").order_by("number")
        offered = {
            "account": [("", "—"), *((each.number, str(each)) for each in carriers)],
            "office": [("", "—"), *Office.objects.values_list("code", "code")],
            "source": [("", "Every source"), *Source.objects.values_list("code", "name")],
        }
        for name, choices in offered.items():
            self.fields[name].widget = forms.Select(choices=choices)
        self.fields["source"].help_text = "Two switches may number their groups alike."
        for name in ("account", "office", "route"):
            self.fields[name].required = False

    @cached_property
    def account_number(self) -> str:
        """The carrier that has these records now, and so stands to lose them."""
        group, cic = self.cleaned_data["trunk_group"], self.cleaned_data["cic"]
        same = TrunkGroup.objects.filter(
            trunk_group=group, cic=cic and cic.zfill(4), account__isnull=False
        )
        return same.values_list("account__number", flat=True).last() or ""

    def perform(self) -> dict[str, int]:
        values = dict(self.cleaned_data)
        if values.pop("no_charge") == bool(values["account"]):
            raise Refusal("Choose a carrier, or say that it bears no charge.", field="account")
        return asdict(trunk_groups.save_trunk_group(**values))


class RemoveTrunkGroup(TrunkGroupAction):
    title = "Remove the entry"
    money_effect = "back_dated"
    explanation = (
        "For one made by mistake. Its records go to any earlier entry, or are held, and the next "
        "bill has the difference. To end an entry, correct it and give its last day."
    )
    subject_model = TrunkGroup
    done_message = "Removed."

    def perform(self) -> dict[str, int]:
        return asdict(trunk_groups.remove_trunk_group(entry=self.subject))


class ImportTrunkGroups(TrunkGroupAction, TableImport):
    title = "Import trunk groups"
    money_effect = "amount"
    explanation = (
        "A table with the columns account, office, route, and trunk_group or cic or both; "
        "optionally tandem_owner, direction, source, start and last_date."
    )
    done_message = "Entries saved: {saved:,}."

    def load(self, file: Any, name: str) -> dict[str, Any]:
        self.done = trunk_groups.import_trunk_groups(file=file, name=name, reading=self.reading)
        return self.with_reading(asdict(self.done))

    def needs_second_person(self) -> str:
        return f"It changes {self.done.moved:,} rated records." if self.done.moved else ""
