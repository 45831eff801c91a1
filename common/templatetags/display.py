from decimal import Decimal

from django import forms, template
from django.templatetags.static import static
from django.utils.html import format_html
from django.utils.safestring import SafeString

from common.money import dollars, plain
from common.phone import display_number

register = template.Library()
register.filter("phone", display_number)
register.filter("plain", plain)

COLOURS = {
    "green": (
        "rated",
        "done",
        "paid",
        "active",
        "approved",
        "sent",
        "billed",
        "collected",
        "upheld",
        "passed",
        "best",
        "delivered",
        "posted",
        "settled",
    ),
    "yellow": ("held", "pending", "unusual", "due", "draft", "unmatched"),
    "red": (
        "failed",
        "past due",
        "set aside",
        "returned",
        "rejected",
        "suspended",
        "disconnected",
        "overdue",
    ),
    "blue": ("running", "waiting", "open", "on its way"),
}


@register.filter
def money(amount: Decimal | None) -> str:
    return dollars(amount) if isinstance(amount, Decimal) else "—"


@register.filter
def duration(seconds: int) -> str:
    minutes, rest = divmod(seconds, 60)
    return f"{minutes:,}:{rest:02}"


@register.filter
def badge(status: str) -> SafeString:
    word = status.replace("_", " ").lower()
    colour = next((colour for colour, words in COLOURS.items() if word in words), "secondary")
    return format_html('<span class="badge bg-{}-lt">{}</span>', colour, word.capitalize())


@register.simple_tag
def icon(name: str) -> SafeString:
    sprite = static("vendor/tabler-icons/sprite.svg")
    return format_html(
        '<svg class="icon" aria-hidden="true"><use href="{}#{}"/></svg>', sprite, name
    )


@register.filter
def control(field: forms.BoundField) -> SafeString:
    """The field's widget in Tabler's style."""
    widget = field.field.widget
    style = "form-control"
    if isinstance(widget, forms.CheckboxInput):
        style = "form-check-input"
    elif isinstance(widget, forms.Select):
        style = "form-select"
    if isinstance(widget, forms.NullBooleanSelect):
        # Only filters have these, where Django's "Unknown" means no filter.
        widget.choices = [("unknown", "Any"), ("true", "Yes"), ("false", "No")]
    return field.as_widget(attrs={"class": f"{style} is-invalid" if field.errors else style})
