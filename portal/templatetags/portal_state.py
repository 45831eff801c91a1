from django import template

from portal.models import Portal

register = template.Library()


@register.simple_tag
def current_portal() -> Portal:
    """For pages of lower apps, whose views cannot import it."""
    return Portal.current()
