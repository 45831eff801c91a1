from typing import Any, NamedTuple

from django.db.models import Count, Q, Sum
from django.urls import reverse

from accounts.actions.accounts import ImportAccounts
from accounts.models import Account
from billing.models import Invoice, TaxRate
from common.models import Company
from common.running.work import WorkStatus
from conversion.models import Comparison, Load
from rating.models import CallImport
from tariffs.models import StateRule, Tariff


def comparisons_with_totals() -> Any:
    return (
        Comparison.objects.select_related("run")
        .order_by("-pk")
        .annotate(
            accounts=Count("bills"),
            differing=Count("bills", filter=~Q(bills__difference=0)),
            **{name: Sum(f"bills__{name}", default=0) for name in ("theirs", "ours", "difference")},
        )
    )


class Step(NamedTuple):
    title: str
    advice: str
    url: str
    permission: str
    is_done: bool
    is_optional: bool = False


def checklist() -> list[Step]:
    """The way to the first bill run. Empty once that has been made."""
    if Invoice.objects.exists():
        return []
    loaded = set(Load.objects.filter(backed_out_at=None).values_list("kind", flat=True))

    def load(kind: Load.Kind, advice: str) -> Step:
        title, url = f"Load {kind.label.lower()}", reverse(f"import-{kind.replace('_', '-')}")
        return Step(title, advice, url, "conversion.add_load", kind in loaded, is_optional=True)

    return [
        *_setting_up(),
        Step(
            "Import accounts",
            "With their true start dates, the first day that you bill here, and deposits held.",
            reverse("import-accounts"),
            ImportAccounts.permission,
            Account.objects.exists(),
        ),
        load(Load.Kind.SERVICES, "Features and circuits that customers have already."),
        load(Load.Kind.EXEMPTIONS, "Certificates of exemption from tax."),
        load(Load.Kind.CONTACTS, "Who may act for each account."),
        load(Load.Kind.OPEN_ITEMS, "Unpaid invoices and credits, with their dates."),
        Step(
            "Import calls",
            "The first cycle's, from your switch.",
            reverse("upload-calls"),
            "rating.add_callimport",
            CallImport.objects.filter(status=WorkStatus.DONE).exists(),
        ),
        Step(
            "Compare with your old bills",
            "A parallel run issues nothing, and shows the largest differences first.",
            reverse("compare-bills"),
            "billing.add_billrun",
            Comparison.objects.exists(),
            is_optional=True,
        ),
        Step(
            "Start the first bill run",
            "Preview it first.",
            reverse("start-bill-run"),
            "billing.add_billrun",
            is_done=False,
        ),
    ]


def _setting_up() -> list[Step]:
    company = Company.current()
    states = Tariff.objects.filter(is_hidden=False).values("state")
    unconfirmed = StateRule.objects.filter(state__in=states, confirmed=False).count()
    return [
        Step(
            "Enter your company's details",
            "Its name, remittance address and toll-free number go on every bill.",
            reverse("admin:common_company_change", args=[company.pk]),
            "common.change_company",
            bool(company.name and company.address and company.phone),
        ),
        Step(
            "Hide the tariffs that you do not use",
            "Forms then leave their plans out.",
            reverse("admin:tariffs_tariff_changelist"),
            "tariffs.change_tariff",
            Tariff.objects.filter(is_hidden=True).exists(),
            is_optional=True,
        ),
        Step(
            "Confirm the state rules",
            f"Not yet checked against the law's text, in your tariffs' states: {unconfirmed}.",
            reverse("admin:tariffs_staterule_changelist") + "?confirmed__exact=0",
            "tariffs.change_staterule",
            not unconfirmed,
        ),
        Step(
            "Enter your taxes",
            "None ships with the product, and a bill has only those that you enter.",
            reverse("admin:billing_taxrate_changelist"),
            "billing.add_taxrate",
            TaxRate.objects.exists(),
        ),
    ]
