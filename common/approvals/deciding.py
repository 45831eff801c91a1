"""What becomes of a request that waits for a second person."""

from datetime import date

from django import forms
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.http import Http404
from django.utils import timezone
from django.utils.module_loading import import_string

from common.errors import Refusal
from common.models import Approval
from common.money import dollars
from common.periods import long_date
from common.web.actions import LARGE_FILE, Action
from common.web.fields import CodeField

Status = Approval.Status


class RequestAction(Action):
    subject_model = Approval

    def facts(self) -> dict[str, str]:
        request = self.subject
        facts = {
            "At stake": dollars(request.amount),
            "Asked by": f"{request.requested_by}, {long_date(request.date)}",
            "Account": request.account,
            "On": request.subject,
            **{name.replace("_", " "): text for name, text in request.entered.items()},
        }
        return {label: text for label, text in facts.items() if text}

    def pending(self) -> Approval:
        request = Approval.objects.select_for_update().get(pk=self.subject.pk)
        if request.status != Status.PENDING:
            raise Refusal(f"This request is {request.get_status_display().lower()} already.")
        return request

    def close(self, request: Approval, status: str) -> Approval:
        request.status, request.decided_by, request.decided_at = status, self.user, timezone.now()
        request.note, request.file_content = self.cleaned_data.get("note", ""), b""
        request.save()
        return request


class DecideRequest(RequestAction):
    title = "Decide a request"
    button = "Save the decision"
    money_effect = "own_approval"
    permission = "common.change_approval"
    may_take_long = True

    decision = CodeField(choices=[("approve", "Approve"), ("reject", "Reject")])
    note = forms.CharField(max_length=200, required=False)

    def prepare(self) -> None:
        self.explanation = f"{self.subject.cause} Approving does it now, as it was entered."

    def is_large(self) -> bool:
        is_approved = self.cleaned_data["decision"] == "approve"
        return is_approved and len(self.subject.file_content) > LARGE_FILE

    def perform(self) -> Approval:
        request = self.pending()
        if self.cleaned_data["decision"] == "reject":
            return self.close(request, Status.REJECTED)
        if request.requested_by == self.user:
            raise Refusal("Someone other than the person who asked must approve it.")
        request.outcome = _carry_out(request, self.user, self.today)
        return self.close(request, Status.APPROVED)

    def report(self, result: Approval) -> str:
        return f"{result.get_status_display()}. {result.outcome}".strip()


class WithdrawRequest(RequestAction):
    title = "Withdraw the request"
    money_effect = "none"
    permission = "common.view_approval"
    done_message = "Withdrawn. Nothing was done."

    def perform(self) -> Approval:
        request = self.pending()
        if request.requested_by != self.user:
            raise Refusal("Only the person who asked can withdraw it.")
        return self.close(request, Status.WITHDRAWN)


def _carry_out(request: Approval, approver: User, today: date) -> str:
    """In the name of whoever asked, and so with no more rights than theirs."""
    kind: type[Action] = import_string(request.action)
    asker = request.requested_by
    if not asker.has_perm(kind.permission):
        raise Refusal(f"{asker} may no longer do this. Reject it.")
    try:
        subject = kind.find_subject(request.subject_key)
    except Http404:
        raise Refusal(f"{request.subject} is no longer there. Reject it.") from None
    files = {}
    if request.file_name:
        files["file"] = SimpleUploadedFile(request.file_name, bytes(request.file_content))
    action = kind(dict(request.values), files, subject=subject, user=asker, today=today)
    request.decided_by, action.approval = approver, request
    result = action.attempt()
    if errors := [text for texts in action.error_texts().values() for text in texts]:
        raise Refusal(f"It can no longer be done as it was entered. {' '.join(errors)}")
    return action.report(result)
