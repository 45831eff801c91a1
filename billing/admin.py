from typing import Any

from django import forms
from django.contrib import admin
from django.http import HttpRequest

from billing.documents.logos import fitted_logo
from billing.models import (
    BillDesign,
    DepositEntry,
    Invoice,
    InvoiceLine,
    LedgerEntry,
    MonthClosing,
    MonthReopening,
    Payment,
    Posting,
    TaxExemption,
    TaxRate,
    Undoing,
)
from billing.operations.design import change_design
from common.errors import Refusal
from common.web.admin import ChoiceLists, ReadOnly, read_only_inline


class TaxRateForm(forms.ModelForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if field := self.fields.get("also_taxes"):
            others = TaxRate.objects.exclude(name=self.instance.name).values_list("name", flat=True)
            self.fields["also_taxes"] = forms.MultipleChoiceField(
                label=field.label,
                help_text=field.help_text,
                choices=[(name, name) for name in sorted({*others, *self.instance.also_taxes})],
                required=False,
                widget=forms.CheckboxSelectMultiple,
            )


@admin.register(TaxRate)
class TaxRateAdmin(ChoiceLists, admin.ModelAdmin):
    form = TaxRateForm
    list_display = [
        *("name", "level", "state", "city", "percent", "per_bill", "per_line"),
        *("start_date", "end_date", "is_retroactive"),
    ]
    list_filter = ["level", "state", "is_usf"]
    search_fields = ["name", "city"]
    save_as = True
    fieldsets = [
        (None, {"fields": ["name", "citation", "level"]}),
        ("Which bills", {"fields": ["start_date", "end_date", "is_retroactive"]}),
        ("Whose", {"fields": ["state", "city", "zip_codes", "customer_class"]}),
        ("How much: one of three", {"fields": ["percent", "per_bill", "per_line"]}),
        ("Caps", {"fields": ["most_lines", "most_per_bill"]}),
        ("What a percentage is taken on", {"fields": ["kinds", "jurisdiction", "also_taxes"]}),
        ("Federal universal service", {"fields": ["is_usf", "interstate_share"]}),
    ]

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        """A new quarter's factor starts from the last one's name, base and share."""
        asked = super().get_changeform_initial_data(request)
        last = TaxRate.objects.filter(is_usf=True).order_by("start_date").last()
        if not (last and asked.get("is_usf")):
            return asked
        kept = ("name", "citation", "state", "customer_class", "kinds", "interstate_share")
        return {name: getattr(last, name) for name in kept} | {"percent": None} | asked


class BillDesignForm(forms.ModelForm):
    picture = forms.FileField(
        label="Logo", required=False, help_text="A PNG or JPEG. Empty: keep the present one."
    )
    drop_logo = forms.BooleanField(label="Print no logo", required=False)

    class Meta:
        widgets = {"message": forms.Textarea({"rows": 4, "cols": 80})}

    def clean_picture(self) -> bytes | None:
        file = self.cleaned_data["picture"]
        try:
            return fitted_logo(file) if file else None
        except Refusal as refusal:
            raise forms.ValidationError(str(refusal)) from None


@admin.register(BillDesign)
class BillDesignAdmin(admin.ModelAdmin):
    """Each change is added as a new row, which starts from the last."""

    form = BillDesignForm
    list_display = ["created_at", "after_number", "has_logo", "message"]

    @admin.display(boolean=True, description="logo")
    def has_logo(self, design: BillDesign) -> bool:
        return bool(design.logo)

    def get_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        return self.list_display if obj else ["picture", "drop_logo", "message"]

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        return {"message": BillDesign.current().message}

    def save_form(self, request: Any, form: Any, change: bool) -> BillDesign:
        super().save_form(request, form, change)
        values = form.cleaned_data
        logo = b"" if values["drop_logo"] else values["picture"]
        return change_design(message=values["message"], logo=logo, user=request.user)

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        """`save_form` has stored it."""

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


@admin.register(TaxExemption)
class TaxExemptionAdmin(admin.ModelAdmin):
    list_display = ["account", "level", "tax_name", "certificate", "start_date", "end_date"]
    readonly_fields = ["account", "level", "tax_name", "start_date"]

    def has_add_permission(self, request: HttpRequest) -> bool:
        """One is recorded on the account's page, where a second person can be asked."""
        return False


@admin.register(Invoice)
class InvoiceAdmin(ReadOnly, admin.ModelAdmin):
    list_display = ["number", "kind", "account", "date", "new_charges"]
    search_fields = ["number", "account__number"]
    inlines = [
        read_only_inline(
            InvoiceLine, "invoice", fields=["kind", "description", "amount", "citation"]
        )
    ]


@admin.register(Payment)
class PaymentAdmin(ReadOnly, admin.ModelAdmin):
    list_display = ["date", "account", "kind", "amount", "reference"]
    search_fields = ["account__number", "reference"]


@admin.register(LedgerEntry)
class LedgerEntryAdmin(ReadOnly, admin.ModelAdmin):
    list_display = ["date", "account", "description"]
    search_fields = ["account__number"]
    inlines = [read_only_inline(Posting, "entry")]


@admin.register(MonthClosing)
class MonthClosingAdmin(ReadOnly, admin.ModelAdmin):
    list_display = ["__str__", "created_at", "created_by"]
    inlines = [read_only_inline(MonthReopening, "closing")]


@admin.register(DepositEntry)
class DepositEntryAdmin(ReadOnly, admin.ModelAdmin):
    list_display = ["date", "account", "kind", "amount", "reference"]
    search_fields = ["account__number"]


@admin.register(Undoing)
class UndoingAdmin(ReadOnly, admin.ModelAdmin):
    list_display = ["created_at", "account", "kind", "summary", "created_by"]
    search_fields = ["account__number"]
