from argparse import ArgumentParser
from typing import Any

from django.contrib.auth.models import User

from common.errors import Refusal
from common.running.commands import PlainCommand
from tariffweb.staff.tokens import LONGEST_DAYS, create_token


class Command(PlainCommand):
    help = "Prints a new API token with a user's permissions. Only its hash is stored."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("username")
        parser.add_argument(
            "--days", type=int, default=365, choices=range(1, LONGEST_DAYS + 1), metavar="N"
        )
        parser.add_argument("--name", default="Made by command", help="what will use it")

    def handle(self, *, username: str, days: int, name: str, **options: Any) -> None:
        user = User.objects.filter(username=username, is_active=True).first()
        if user is None:
            raise Refusal(f"There is no active user {username}.")
        self.stdout.write(create_token(user=user, name=name[:80], days=days))
