from allauth.account.adapter import DefaultAccountAdapter
from django.http import HttpRequest


class StaffOnlyAdapter(DefaultAccountAdapter):
    """An administrator makes users; nobody signs up."""

    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False
