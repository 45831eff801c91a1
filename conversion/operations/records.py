"""Loads of what accounts have already: features and circuits, tax exemptions, and contacts."""

from decimal import Decimal

from django import forms
from django.db import transaction

from accounts.forms import ContactForm
from accounts.models import Account, Contact, Service
from accounts.operations.contacts import refuse_twin
from accounts.operations.services import add_service, monthly_price
from accounts.queries import fees_on
from billing.models import TaxExemption, TaxRate
from billing.models.taxes import TaxLevel
from billing.operations.exemptions import exempt_from_tax
from common.errors import Refusal
from common.files.tabular.words import Wanted
from common.money import ZERO, round_cents, total
from common.web.fields import CodeField, DateField, NumberField
from conversion.models import Load
from conversion.operations.loads import Row, SentFile, Totals, record_load, take_rows
from tariffs.filed.filing import Filings
from tariffs.models import Fee, Office
from tariffs.queries import published_filings

_START = ["start|started|from|effective|install", "first date|day"]
OF_SERVICES = (
    Wanted("fee", ["fee", "feature|service|product code"], also="code|id"),
    Wanted("start", _START, also="date|on|service"),
    Wanted("quantity", ["quantity|qty|units"], default="a quantity of 1"),
    Wanted("number", ["toll free", "tollfree|tfn"]),
    Wanted("circuit", ["circuit|ckt"], also="id"),
    Wanted("office", ["office|clli"], also="end|code"),
)
OF_EXEMPTIONS = (
    Wanted("certificate", ["certificate|cert"], also="id|exemption"),
    Wanted("level", ["level"], also="tax", default="every level"),
    Wanted("tax_name", ["tax"], also="name", default="every tax"),
    Wanted("first_date", _START, also="date|on", default="from the start of service"),
    Wanted(
        "last_date", ["through|thru|expires|expiry|expiration|end", "last date|day"], also="date|on"
    ),
)
OF_CONTACTS = (
    Wanted("name", ["name", "contact"], also="contact|full"),
    Wanted("phone", ["phone|telephone|tel"], also="contact"),
    Wanted("email", ["email", "e mail"], also="contact|address"),
    Wanted("may_act", ["may act", "authorized|authorised"], also="is", default="none may act"),
)


class _ServiceRow(forms.Form):
    account = forms.CharField()
    fee = forms.CharField(max_length=50)
    start = DateField()
    quantity = forms.IntegerField(min_value=1, max_value=9999, required=False)
    number = NumberField(required=False)
    circuit = forms.CharField(max_length=60, required=False)
    office = forms.CharField(required=False)


class _ExemptionRow(forms.Form):
    account = forms.CharField()
    certificate = forms.CharField(max_length=120)
    level = CodeField(choices=TaxLevel.choices, required=False)
    tax_name = CodeField(required=False)
    first_date = DateField(required=False)
    last_date = DateField(required=False)


class _ContactRow(ContactForm):
    account = forms.CharField()

    field_order = ["account"]


@transaction.atomic
def load_services(*, file: SentFile) -> Load:
    """They are in place already, so they bear no order or installation charge."""
    rows, filings = file.rows(_ServiceRow({}), "services", OF_SERVICES), published_filings()
    offices = {each.code.upper(): each for each in Office.objects.all()}

    def take(account: Account, row: Row) -> Service:
        if row["office"] and row["office"].upper() not in offices:
            raise Refusal(f"There is no office {row['office']}.", field="office")
        if row["start"] not in account.service_period:
            raise Refusal(f"{account.number} has no service on {row['start']}.", field="start")
        same = {
            "fee_code": row["fee"].lower(),
            "start_date": row["start"],
            "circuit": row["circuit"],
            "office": offices.get(row["office"].upper()),
        }
        if account.services.filter(number__startswith=row["number"], **same).exists():
            raise Refusal(
                f"{account.number} has this from that day already. For more than one, give a "
                "quantity, or each its own number or circuit.",
                field="fee",
            )
        quantity = row["quantity"] or 1
        service = Service(quantity=quantity, number=row["number"], is_moved_in=True, **same)
        return add_service(account, service, False, filings)

    services = take_rows(rows, take, source=file.name)
    totals: Totals = {
        "Services": len(services),
        "accounts": len({each.account_id for each in services}),
        "units": sum(each.quantity for each in services),
        "a month, as filed": total(_filed_price(each, filings) for each in services),
    }
    return record_load(Load.Kind.SERVICES, services, totals, name=file.name, user=file.user)


def _filed_price(service: Service, filings: Filings) -> Decimal:
    account = service.account
    fees = fees_on(account, max(service.start_date, account.earliest_billable_date), filings)
    fee = fees.get(service.fee_code)
    is_monthly = fee and fee.timing == Fee.Timing.MONTHLY
    return round_cents(monthly_price(account, service, fees)) if is_monthly else ZERO


@transaction.atomic
def load_exemptions(*, file: SentFile) -> Load:
    form = _ExemptionRow({})
    names = TaxRate.objects.order_by("name").values_list("name", "name").distinct()
    form.fields["tax_name"] = CodeField(choices=list(names), required=False)

    def take(account: Account, row: Row) -> TaxExemption:
        what = {name: row[name] for name in ("level", "tax_name", "certificate")}
        first = row["first_date"] or account.start_date
        if account.tax_exemptions.filter(start_date=first, **what).exists():
            raise Refusal(f"{account.number} has this exemption already.", field="certificate")
        return exempt_from_tax(
            account=account, first_date=first, last_date=row["last_date"], **what
        )

    made = take_rows(file.rows(form, "exemptions", OF_EXEMPTIONS), take, source=file.name)
    totals = {"Exemptions": len(made), "accounts": len({each.account_id for each in made})}
    return record_load(Load.Kind.EXEMPTIONS, made, totals, name=file.name, user=file.user)


@transaction.atomic
def load_contacts(*, file: SentFile) -> Load:
    """They are the customer's own choice of old, so no notice of a change is written."""

    def take(account: Account, row: Row) -> Contact:
        contact = Contact(**{**row, "account": account})
        refuse_twin(contact)
        contact.save()
        return contact

    made = take_rows(file.rows(_ContactRow({}), "contacts", OF_CONTACTS), take, source=file.name)
    totals = {
        "Contacts": len(made),
        "accounts": len({each.account_id for each in made}),
        "may act": sum(each.may_act for each in made),
    }
    return record_load(Load.Kind.CONTACTS, made, totals, name=file.name, user=file.user)
