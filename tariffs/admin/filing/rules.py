"""The rules of a tariff or of one plan, by subject, with the grounds for cutting service off."""

from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404

from tariffs.admin.filing.fields import NEEDS_SECTION, FilingForm, SectionField
from tariffs.admin.filing.listings import listing
from tariffs.admin.filing.rule_forms import SubjectForm, lacking_in
from tariffs.admin.filing.steps import Step, load_filing
from tariffs.drafting.named_rows import NAMED_GROUNDS, ground_of
from tariffs.drafting.rule_wording import SUBJECTS
from tariffs.drafting.sheet import grounds_part, waivers_part
from tariffs.drafting.whole_tariff import Values
from tariffs.filed.filing import Filing
from tariffs.models import Ground, Waiver
from tariffs.operations.drafts import save_named_grounds, save_rules


class NamedGroundForm(FilingForm):
    notice_days = forms.IntegerField(
        label="Days of notice", min_value=0, max_value=32767, required=False
    )
    section = SectionField()
    in_working_days = forms.BooleanField(label="Working days", required=False)

    def __init__(self, data: Any, code: str, ground: Ground | None) -> None:
        super().__init__(data, prefix=code)
        self.code, self.name = code, NAMED_GROUNDS[code]
        self.initial = {name: getattr(ground, name) for name in self.fields} if ground else {}

    def clean(self) -> dict[str, Any]:
        if not self.errors and self.wanted() and not self.cleaned_data["section"]:
            self.add_error("section", NEEDS_SECTION)
        return self.cleaned_data

    def wanted(self) -> Values | None:
        return None if self.cleaned_data["notice_days"] is None else self.cleaned_data


def edit_rules(request: HttpRequest, key: int) -> HttpResponse:
    filing = load_filing(key)
    step, tariff = Step(request, filing, "rules", ("rule", "ground")), filing.revision.tariff
    code = request.GET.get("plan")
    plan = get_object_or_404(tariff.plans, code=code) if code else None
    lacking = lacking_in(filing, plan)
    subjects = [
        form
        for form in (SubjectForm(step.data, name, filing, plan, lacking) for name in SUBJECTS)
        if form.stored or form.lacks or form.subject.kind in ("", tariff.kind)
    ]
    grounds, listings = [], []
    if plan is None:
        grounds = [NamedGroundForm(step.data, n, ground_of(filing, n)) for n in NAMED_GROUNDS]
        listings = [
            listing(request, filing, Ground, filing.grounds, grounds_part(filing.grounds)),
            listing(request, filing, Waiver, filing.waivers, waivers_part(filing.waivers)),
        ]

    def save(draft: Filing) -> None:
        for form in subjects:
            save_rules(draft=draft, plan=plan, rules=form.wanted())
        save_named_grounds(draft=draft, grounds={form.code: form.wanted() for form in grounds})

    owners = [rule.plan for rule in filing.rules]
    return step.answer(
        [*subjects, *grounds],
        save,
        "sample",
        subjects=subjects,
        grounds=grounds,
        listings=listings,
        plan=plan,
        plans=[(each, owners.count(each)) for each in tariff.plans.order_by("pk")],
    )
