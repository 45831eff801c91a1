import time
from typing import Any

from django.conf import settings
from django.db import connection
from rest_framework.throttling import BaseThrottle

# One statement, so that requests arriving together are all counted.
COUNT = """
    INSERT INTO tariffweb_requestcount AS seen (caller, minute, count) VALUES (%s, %s, 1)
    ON CONFLICT (caller) DO UPDATE SET minute = excluded.minute,
        count = CASE WHEN seen.minute = excluded.minute THEN seen.count + 1 ELSE 1 END
    RETURNING count
"""


class PerToken(BaseThrottle):
    def allow_request(self, request: Any, view: Any) -> bool:
        # A job was counted when it was asked for, and would keep the count locked while it ran.
        if hasattr(request, "job"):
            return True
        caller = request.auth.token_key if request.auth else f"user {request.user.pk}"
        with connection.cursor() as cursor:
            cursor.execute(COUNT, [caller, int(time.time()) // 60])
            return bool(cursor.fetchone()[0] <= settings.API_REQUESTS_A_MINUTE)

    def wait(self) -> float:
        return 60 - time.time() % 60
