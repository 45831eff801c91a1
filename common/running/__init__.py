"""Commands, threads and work for Celery."""
