from common.moves import keep_old_paths
from tariffweb.celery import app as celery_app

__all__ = ["celery_app"]

keep_old_paths()
