from typing import Any

from django.apps import AppConfig

from accounts.signals import accounts_imported


class ConversionConfig(AppConfig):
    name = "conversion"
    verbose_name = "Moving in"

    def ready(self) -> None:
        accounts_imported.connect(_record_accounts)


def _record_accounts(*, sender: Any, signal: Any, **load: Any) -> None:
    # Imported here: Polars must not be loaded before a worker forks.
    from conversion.operations.accounts import record_accounts

    record_accounts(**load)
