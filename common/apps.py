from django.apps import AppConfig
from django.db.backends.signals import connection_created


class CommonConfig(AppConfig):
    name = "common"

    def ready(self) -> None:
        from common.audit.history import define_trigger_settings

        connection_created.connect(define_trigger_settings)
