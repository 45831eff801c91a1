"""One subject's rules as a form: each in words, with the kind of field that its value needs."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from tariffs.admin.filing.fields import FilingForm, SectionField
from tariffs.drafting import rule_wording
from tariffs.drafting.rule_wording import SUBJECTS, WORDINGS, choices_of, in_words, label_of
from tariffs.drafting.soundness import lacking_rules
from tariffs.drafting.whole_tariff import Values
from tariffs.filed.filing import Filing
from tariffs.filed.rules import REQUIRED_RULES, TARIFF_RULES, number, positive, whole
from tariffs.models import Plan, Rule

LONGEST = 200
NUMBERS: dict[object, dict[str, Any]] = {
    whole: {"min": 0},
    positive: {"min": 1},
    number: {"min": 0, "step": "any"},
}


@dataclass(frozen=True)
class RuleRow:
    value: forms.BoundField
    section: forms.BoundField
    unit: str
    is_lacking: bool
    stored: Rule | None


def lacking_in(filing: Filing, plan: Plan | None) -> set[str]:
    """For the whole tariff: what every plan lacks."""
    plans = [plan] if plan else filing.revision.tariff.plans.all()
    each = [set(lacking_rules(filing.offer(one))) for one in plans]
    general = {rule.key for rule in filing.rules if rule.plan is None}
    return set.intersection(*each) if each else set(REQUIRED_RULES) - general


class SubjectForm(FilingForm):
    def __init__(
        self, data: Any, name: str, filing: Filing, plan: Plan | None, lacking: Collection[str]
    ) -> None:
        super().__init__(data)
        self.subject, self.filing, self.lacking = SUBJECTS[name], filing, lacking
        rules = [rule for rule in filing.rules if rule.key in self.subject.rules]
        self.stored = {rule.key: rule for rule in rules if rule.plan == plan}
        inherited = {rule.key: rule for rule in rules if plan and rule.plan is None}
        self.shared_name = f"{name}-section"
        self.fields[self.shared_name] = SectionField(
            label=f"Section for {self.subject.title.lower()}",
            help_text="For each rule below that names none of its own.",
        )
        for key, wording in self.subject.rules.items():
            rule, default = self.stored.get(key), rule_wording.default_of(key)
            if key in inherited:
                default = f"As the tariff: {in_words(key, inherited[key].text)}"
            text = rule.text if rule else wording.suggested * (key in lacking)
            self.fields[key] = self._field(key, text, default)
            self.fields[f"{key}-section"] = SectionField(
                initial=rule and rule.section,
                widget=forms.TextInput(
                    {"aria-label": f"Section: {label_of(key)}", "placeholder": "Section"}
                ),
            )

    def _field(self, key: str, text: str, default: str) -> forms.Field:
        wording, choices = WORDINGS[key], dict(choices_of(key))
        options: dict[str, Any] = {"label": label_of(key), "required": False, "initial": text}
        if wording.is_list:
            if wording.codes_of:
                choices = {row.code: row.name for row in getattr(self.filing, wording.codes_of)}
            # A code whose row is gone stays until someone unticks it.
            choices |= {word: word for word in text.split() if word not in choices}
            nothing = "" if choices else f"The tariff has no {wording.codes_of.replace('_', ' ')}. "
            return forms.MultipleChoiceField(
                choices=choices.items(),
                widget=forms.CheckboxSelectMultiple,
                help_text=nothing or f"None ticked: {default}.",
                **options | {"initial": text.split()},
            )
        if choices:
            return forms.ChoiceField(choices=[("", f"({default})"), *choices.items()], **options)
        limits = NUMBERS.get(TARIFF_RULES[key].read)
        widget = forms.NumberInput if limits else forms.TextInput
        return forms.CharField(
            widget=widget({"placeholder": default, **(limits or {})}),
            help_text=wording.example and f"Like {wording.example}",
            **options,
        )

    def _text(self, key: str) -> str:
        entered = self.cleaned_data[key]
        if not isinstance(entered, list):
            return str(entered)
        # Tick boxes have no order, so the same ticks are no change.
        old = self.stored[key].text if key in self.stored else ""
        return old if set(old.split()) == set(entered) else " ".join(entered)

    def _section(self, key: str) -> str:
        return self.cleaned_data.get(f"{key}-section") or self.cleaned_data.get(
            self.shared_name, ""
        )

    def clean(self) -> dict[str, Any]:
        uncited = False
        for key in self.subject.rules:
            if key in self.cleaned_data and (text := self._text(key)):
                uncited |= not self._section(key)
                try:
                    Rule(key=key, text=text).clean()
                except ValidationError as error:
                    self.add_error(key, error.messages[0])
                if len(text) > LONGEST:
                    self.add_error(key, f"A rule holds {LONGEST} characters; this is {len(text)}.")
        if uncited and self.shared_name not in self.errors:
            self.add_error(self.shared_name, "Enter the section that states these rules.")
        return self.cleaned_data

    def wanted(self) -> dict[str, Values | None]:
        return {
            key: {"text": text, "section": self._section(key)}
            if (text := self._text(key))
            else None
            for key in self.subject.rules
        }

    @property
    def shared_section(self) -> forms.BoundField:
        return self[self.shared_name]

    @property
    def lacks(self) -> int:
        return sum(key in self.lacking for key in self.subject.rules)

    def rows(self) -> list[RuleRow]:
        return [
            RuleRow(
                self[key],
                self[f"{key}-section"],
                TARIFF_RULES[key].unit.format("").strip().replace("$", "dollars"),
                key in self.lacking,
                self.stored.get(key),
            )
            for key in self.subject.rules
        ]

    def in_words(self) -> list[tuple[str, str, Rule]]:
        rules = (self.stored[key] for key in self.subject.rules if key in self.stored)
        return [(label_of(rule.key), in_words(rule.key, rule.text), rule) for rule in rules]
