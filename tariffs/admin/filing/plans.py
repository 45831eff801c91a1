"""Each plan with its monthly charges and flat rates, all on one page."""

from collections.abc import Iterable
from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse

from common.money import dollars
from tariffs.admin.filing.fields import FilingForm, PriceField, SectionField
from tariffs.admin.filing.steps import Step, load_filing
from tariffs.drafting.simple_plans import FLAT_RATES, MONTHLY_CHARGES, TIMING, SimplePlan
from tariffs.filed.filing import Filing
from tariffs.models import Plan, RateTable, Tariff
from tariffs.models.usage import UP_TO_TEN_MINUTES
from tariffs.operations.drafts import remove_plan, save_plan
from tariffs.queries import filings_of

BLANK_PLANS = 2
TIMING_LABELS = ("First period", "Then steps of")


class PlanForm(FilingForm):
    name = forms.CharField(max_length=80)
    section = SectionField(required=True)

    def __init__(self, data: Any, filing: Filing, plan: Plan | None, **options: Any) -> None:
        super().__init__(data, empty_permitted=plan is None, **options)
        self.plan, self.tariff, simple = plan, filing.revision.tariff, SimplePlan.of(filing, plan)
        self.initial = {"name": plan.name, "section": plan.section} if plan else {}
        for name, fee in simple.fees.items():
            label = MONTHLY_CHARGES[name].label
            self.fields[name] = PriceField(label=label, initial=fee and fee.amount)
        # Those that need a grid.
        self.other_tables = [
            table
            for table in filing.tables
            if plan and table.plan_id in (None, plan.pk) and table not in simple.tables.values()
        ]
        self.tables = simple.tables if self.tariff.kind == Tariff.Kind.RETAIL else {}
        for name, table in self.tables.items():
            rate = table and table.rates.all()[0].initial_rate
            self.fields[name] = PriceField(
                label=FLAT_RATES[name].label, max_digits=10, initial=rate
            )
        timed = next(filter(None, self.tables.values()), RateTable())
        for name, label in zip(TIMING, TIMING_LABELS, strict=True) if self.tables else ():
            self.fields[name] = forms.IntegerField(
                label=label, validators=UP_TO_TEN_MINUTES, initial=getattr(timed, name)
            )

    def offer_removal(self) -> None:
        self.fields["remove"] = forms.BooleanField(label="Remove this plan", required=False)

    def groups(self) -> list[tuple[str, list[forms.BoundField]]]:
        names: dict[str, Iterable[str]] = {
            "Dollars a month": MONTHLY_CHARGES,
            "Dollars a minute": FLAT_RATES,
            "Seconds billed at those rates": TIMING,
        }
        groups = [
            (title, [self[n] for n in some if n in self.fields]) for title, some in names.items()
        ]
        return [(title, fields) for title, fields in groups if fields]

    def in_words(self) -> list[str]:
        return [
            f"{self[name].label}: {dollars(self[name].initial)} a {unit}"
            for names, unit in ((MONTHLY_CHARGES, "month"), (FLAT_RATES, "minute"))
            for name in names
            if name in self.fields and self[name].initial is not None
        ]

    def clean_name(self) -> str:
        name = str(self.cleaned_data["name"])
        if "name" in self.changed_data and self.tariff.plans.filter(name=name).exists():
            raise forms.ValidationError("The tariff has a plan of this name already.")
        return name

    def clean(self) -> dict[str, Any]:
        for name, table in self.tables.items():
            rate = self.cleaned_data.get(name)
            if table and rate and table.ceiling is not None and rate > table.ceiling:
                self.add_error(name, "This is over the ceiling that its table has.")
        return self.cleaned_data

    def save(self, draft: Filing) -> None:
        values = self.cleaned_data
        if self.plan and values.get("remove"):
            remove_plan(draft=draft, plan=self.plan)
        elif self.has_changed():
            figures = {name: values[name] for name in ("name", "section", *self.changed_data)}
            save_plan(draft=draft, plan=self.plan, figures=figures)


def edit_plans(request: HttpRequest, key: int) -> HttpResponse:
    filing = load_filing(key)
    step = Step(request, filing, "plans", ("plan", "ratetable", "rate", "fee"))
    tariff, data = filing.revision.tariff, step.data
    every = filing.plans_among(tariff.plans.all())
    plans = [
        # A plan that was added since the page was drawn has no fields in it.
        PlanForm(
            data if f"plan-{plan.pk}-name" in (data or ()) else None,
            filing,
            plan,
            prefix=f"plan-{plan.pk}",
        )
        for plan in every
    ]
    published = filings_of(tariff.revisions.exclude(published_at=None))
    filed = {plan for each in published for plan in each.plans_among(every)}
    for form in plans:
        if form.plan not in filed:
            form.offer_removal()
        else:
            form.fields["name"].help_text = "A new name or section applies at once, unapproved."
    blanks = [PlanForm(data, filing, None, prefix=f"new-{n}") for n in range(BLANK_PLANS)]
    entered = [form for form in (*plans, *blanks) if form.is_bound]

    def save(draft: Filing) -> None:
        for form in entered:
            form.save(draft)

    # A tariff whose every rate is on this page has nothing to do at the next step.
    has_more = tariff.kind == Tariff.Kind.ACCESS or any(form.other_tables for form in plans)
    return step.answer(entered, save, "rates" if has_more else "fees", plans=plans, blanks=blanks)
