"""What the steps share: their order, what is still missing, and how a page is saved."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils import timezone

from common.errors import Refusal
from tariffs.admin.pages import show
from tariffs.drafting.missing import Gap, barring, worth_a_look
from tariffs.filed.filing import Filing
from tariffs.models import Revision
from tariffs.operations.drafts import editing
from tariffs.operations.revisions import draft_digest, obstacles
from tariffs.queries import filings_of

STEPS = {
    "plans": "Plans",
    "rates": "Rates",
    "fees": "Fees",
    "rules": "Rules",
    "sample": "Sample bill",
    "review": "Review",
}


def step_url(step: str, revision_id: int) -> str:
    # The sample bill's page belongs to billing, which adds it outside the admin's own names.
    return reverse(f"{'' if step == 'sample' else 'admin:'}revision-{step}", args=[revision_id])


def load_filing(key: int) -> Filing:
    return filings_of([get_object_or_404(Revision.objects.select_related("tariff"), pk=key)])[0]


def path_context(filing: Filing, step: str) -> dict[str, Any]:
    revision = filing.revision

    def linked(gaps: Iterable[Gap]) -> list[tuple[str, str]]:
        return [(g.words, g.step and step_url(g.step, revision.pk) + g.place) for g in gaps]

    context: dict[str, Any] = {
        "revision": revision,
        "steps": [(title, step_url(n, revision.pk), n == step) for n, title in STEPS.items()],
    }
    if revision.is_draft:
        plans, found = list(revision.tariff.plans.all()), obstacles(revision, timezone.localdate())
        context |= {
            "obstacles": found,
            "barring": linked(barring(filing, plans, found)),
            "advice": linked(worth_a_look(filing, plans)),
            "as_read": draft_digest(revision),
        }
    return context


def show_step(request: HttpRequest, filing: Filing, step: str, **context: Any) -> HttpResponse:
    return show(request, f"filing/{step}", STEPS[step], **path_context(filing, step), **context)


@dataclass(frozen=True)
class Step:
    """One visit to a step that has forms."""

    request: HttpRequest
    filing: Filing
    name: str
    # The models that saving it may add to, change or delete from.
    models: Sequence[str]

    @property
    def may_edit(self) -> bool:
        needed = [f"tariffs.{do}_{m}" for m in self.models for do in ("add", "change", "delete")]
        return self.filing.revision.is_draft and self.request.user.has_perms(needed)

    @property
    def data(self) -> Any:
        if self.request.method != "POST":
            return None
        if not self.may_edit:
            raise PermissionDenied
        return self.request.POST

    def answer(
        self,
        entered: Sequence[forms.Form],
        save: Callable[[Filing], None],
        following: str,
        **context: Any,
    ) -> HttpResponse:
        request, revision, problem = self.request, self.filing.revision, ""
        if self.data is not None:
            problem = "Nothing was saved. Please correct what is marked below."
            if all(form.is_valid() for form in entered):
                try:
                    with editing(revision, as_read=request.POST.get("as_read", "")) as draft:
                        save(draft)
                except Refusal as refusal:
                    problem = str(refusal)
                else:
                    messages.success(request, f"The {self.name} are saved in the draft.")
                    if "stay" in request.POST:
                        return redirect(request.get_full_path())
                    return redirect(step_url(following, revision.pk))
        return show_step(
            request, self.filing, self.name, may_edit=self.may_edit, problem=problem, **context
        )
