from typing import Any

from django.apps import AppConfig

from accounts.signals import toll_free_numbers_opened


class RatingConfig(AppConfig):
    name = "rating"

    def ready(self) -> None:
        toll_free_numbers_opened.connect(_take_calls)


def _take_calls(*, assignments: Any, **signal: Any) -> None:
    # Imported here: Polars must not be loaded before a worker forks.
    from rating.operations.moving import take_toll_free_calls

    take_toll_free_calls(assignments)
