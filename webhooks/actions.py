import re
from typing import Any

from django import forms
from django.utils import timezone

from common.web.actions import Action
from common.web.fields import WordsField, YesNoField
from webhooks import operations
from webhooks.models import Endpoint, Event, Message


class AddEndpoint(Action):
    title = "Add a webhook"
    money_effect = "none"
    permission = "webhooks.add_endpoint"
    done_message = "Saved. Give the receiver the secret below."

    url = forms.CharField(label="Address", max_length=500)
    events = WordsField(
        "|".join(map(re.escape, Event.values)),
        f"one of {', '.join(Event.values)}",
        help_text=f"Empty: all of {', '.join(Event.values)}.",
    )

    def perform(self) -> Endpoint:
        return operations.save_endpoint(endpoint=self.subject, **self.cleaned_data)


class ChangeEndpoint(AddEndpoint):
    title = "Change the webhook"
    money_effect = "none"
    permission = "webhooks.change_endpoint"
    subject_model = Endpoint
    done_message = "Saved."

    is_active = YesNoField(label="Active", help_text="What happens while it is off is never sent.")
    replace_secret = YesNoField(label="Replace the secret")

    def prepare(self) -> None:
        self.start_from(
            {name: getattr(self.subject, name) for name in ("url", "events", "is_active")}
        )


class Replay(Action):
    title = "Send the message again"
    money_effect = "none"
    permission = "webhooks.change_endpoint"
    subject_model = Message
    done_message = "It is queued."

    def perform(self) -> Any:
        return operations.replay(message=self.subject, now=timezone.now())
