from argparse import ArgumentParser
from datetime import timedelta
from typing import Any

from django.contrib.auth.models import User
from knox.models import AuthToken

from common.commands import PlainCommand
from common.errors import Refusal


class Command(PlainCommand):
    help = "Prints a new API token with a user's permissions. Only its hash is stored."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("username")
        parser.add_argument("--days", type=int, default=365, choices=range(1, 3661), metavar="N")

    def handle(self, *, username: str, days: int, **options: Any) -> None:
        user = User.objects.filter(username=username, is_active=True).first()
        if user is None:
            raise Refusal(f"There is no active user {username}.")
        self.stdout.write(AuthToken.objects.create(user, timedelta(days=days))[1])
