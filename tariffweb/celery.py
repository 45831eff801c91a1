import os

from celery import Celery, signals

from tariffweb.running.collector import after_loading

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "tariffweb.settings")
# Django's checks import every view, and with them Polars, which does not survive the fork.
os.environ.setdefault("CELERY_SKIP_CHECKS", "1")

app = Celery("tariffweb")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()
app.set_default()
for started in (signals.worker_init, signals.beat_init):
    started.connect(lambda **_: after_loading(), weak=False)
