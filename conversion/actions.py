from collections.abc import Callable
from decimal import Decimal
from typing import Any, ClassVar

from django import forms
from django.urls import reverse
from django.utils import timezone

from accounts.actions.base import LoadAction
from billing.models import Invoice
from billing.queries.due import live_invoices
from common.money import total
from common.web.actions import Action
from common.web.fields import DateField
from common.web.table_import import TableImport
from conversion.models import Comparison, Load
from conversion.operations import records
from conversion.operations.backing_out import back_out_load
from conversion.operations.comparing import compare_bills
from conversion.operations.loads import SentFile
from conversion.operations.open_items import load_open_items
from conversion.queries import comparisons_with_totals
from reports.queries.prepared import FEW_ACCOUNTS, has_many_accounts

ALL_OR_NONE = "Either every row is loaded or none is."


class _Import(LoadAction):
    permission = "conversion.add_load"
    done_message = "{result[load].summary}."
    operation: ClassVar[Callable[..., Load]]

    def load(self, file: Any, name: str) -> dict[str, Any]:
        self.loaded = type(self).operation(file=SentFile(file, name, self.reading, self.user))
        return self.with_reading({"load": self.loaded})

    def next_url(self, result: Any) -> str:
        return reverse("loads")


class ImportOpenItems(_Import):
    title = "Load open items"
    money_effect = "amount"
    explanation = (
        "Unpaid invoices and credits, with the columns account, reference, date, due_date and "
        "amount (negative for a credit), and the yes/no columns unregulated, disputed and "
        f"late_charged. {ALL_OR_NONE}"
    )
    operation = load_open_items

    def at_stake(self, result: Any) -> Decimal:
        credits = Invoice.with_open_items.filter(
            pk__in=result["load"].record_ids, new_charges__lt=0
        )
        return -total(each.new_charges for each in credits)


class ImportServices(_Import):
    title = "Load services"
    money_effect = "none"
    explanation = (
        "Features and circuits, with the columns account, fee and start, and perhaps quantity, "
        f"number, circuit and office. They bear no order or installation charge. {ALL_OR_NONE}"
    )
    operation = records.load_services


class ImportExemptions(_Import):
    title = "Load exemptions"
    money_effect = "amount"
    explanation = (
        "A table with the columns account and certificate, and perhaps level, tax_name, "
        f"first_date and last_date. {ALL_OR_NONE}"
    )
    operation = records.load_exemptions

    def needs_second_person(self) -> str:
        billed = live_invoices().filter(account__in=self.loaded.account_ids).first()
        if billed and not self.cleaned_data["dry_run"]:
            return f"It exempts {billed.account.number}, which has been billed here."
        return ""


class ImportContacts(_Import):
    title = "Load contacts"
    money_effect = "none"
    explanation = (
        "A table with the columns account and name, and perhaps phone, email and may_act. "
        f"{ALL_OR_NONE}"
    )
    operation = records.load_contacts


class BackOutLoad(Action):
    title = "Back out the load"
    money_effect = "amount"
    explanation = (
        "The books then stand as if it had never been made, and a corrected file can be loaded. "
        "This is possible until something is billed on it."
    )
    permission = "conversion.delete_load"
    subject_model = Load
    done_message = "{result} was backed out."
    may_take_long = True

    why = forms.CharField(max_length=200)

    def facts(self) -> dict[str, str]:
        return {name.capitalize(): figure for name, figure in self.subject.totals}

    def is_large(self) -> bool:
        return len(self.subject.record_ids) > FEW_ACCOUNTS

    def perform(self) -> Load:
        why = self.cleaned_data["why"]
        return back_out_load(load=self.subject, why=why, now=timezone.now(), user=self.user)

    def at_stake(self, result: Load) -> Decimal:
        """The debts that it takes off the books."""
        ids = result.record_ids if result.kind == Load.Kind.OPEN_ITEMS else []
        debts = Invoice.with_open_items.filter(pk__in=ids, new_charges__gt=0)
        return total(debts.values_list("new_charges", flat=True))


class CompareBills(TableImport):
    title = "Compare with old bills"
    money_effect = "none"
    explanation = (
        "A table with the columns account and amount: the new charges on each of the old system's "
        "bills. That day's run is previewed beside them, and no invoice is issued."
    )
    permission = "billing.add_billrun"
    done_message = "Accounts that differ: {result.differing:,} of {result.accounts:,}."

    date = DateField(label="Bill date")

    def is_large(self) -> bool:
        return has_many_accounts() or super().is_large()

    def load(self, file: Any, name: str) -> Comparison:
        sent = SentFile(file, name, self.reading, self.user)
        comparison = compare_bills(file=sent, day=self.cleaned_data["date"])
        return comparisons_with_totals().get(pk=comparison.pk)
