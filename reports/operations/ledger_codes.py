from billing.models import InvoiceLine, LedgerAccount, LineKind, TaxRate
from common.errors import Refusal
from reports.models import LedgerCode


def set_ledger_code(
    *, ledger_account: str, code: str, name: str, tax_name: str = "", place: str = ""
) -> LedgerCode:
    """In place of the one that was set for the same thing."""
    if tax_name and ledger_account != LedgerAccount.TAX:
        raise Refusal(f"Only {LedgerAccount.TAX.label.lower()} is split by tax.", field="tax_name")
    if place and not tax_name:
        raise Refusal("Name the tax that is billed in this place.", field="tax_name")
    if tax_name and not _is_a_tax(tax_name):
        known = ", ".join(sorted(set(TaxRate.objects.values_list("name", flat=True)))) or "none yet"
        raise Refusal(f"There is no tax “{tax_name}”. The taxes are: {known}.", field="tax_name")
    return LedgerCode.objects.update_or_create(
        ledger_account=ledger_account,
        tax_name=tax_name,
        place=place,
        defaults={"code": code, "name": name},
    )[0]


def _is_a_tax(name: str) -> bool:
    billed = InvoiceLine.objects.filter(kind=LineKind.TAX, description=name)
    return TaxRate.objects.filter(name=name).exists() or billed.exists()


def remove_ledger_code(*, ledger_code: LedgerCode) -> LedgerCode:
    LedgerCode.objects.filter(pk=ledger_code.pk).delete()
    return ledger_code
