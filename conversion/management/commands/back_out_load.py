from argparse import ArgumentParser
from typing import Any

from django.db import transaction
from django.utils import timezone

from common.errors import Refusal
from common.models import Activity
from common.running.commands import PlainCommand
from conversion.actions import BackOutLoad
from conversion.models import Load
from conversion.operations.backing_out import back_out_load


class Command(PlainCommand):
    help = "Undoes a load on which nothing is billed. With no number, lists the loads that stand."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("number", type=int, nargs="?")
        parser.add_argument("--why", default="", help="kept with the load")

    @transaction.atomic
    def handle(self, *, number: int | None, why: str, **options: Any) -> None:
        if number is None:
            for each in Load.objects.filter(backed_out_at=None):
                self.stdout.write(f"{each}. {each.summary}")
            return
        if (load := Load.objects.filter(pk=number).first()) is None:
            raise Refusal(f"There is no load {number}.")
        back_out_load(load=load, why=why[:200], now=timezone.now())
        Activity.objects.create(action=BackOutLoad.title, subject=str(load), values={"why": why})
        self.stdout.write(f"{load} was backed out.")
