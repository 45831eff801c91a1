"""What a database holds, read through the API, which is the same in every release."""

import hashlib

from django.contrib.auth.models import User
from django.db import connection, transaction
from django.test import Client
from django.urls import is_valid_path

LISTS = (
    *("invoices", "payments", "letters", "calls", "accounts", "adjustments", "disputes"),
    *("notices", "complaints", "arrangements", "service-actions", "deposits", "deposit-demands"),
    *("drafts", "bank-items", "imports", "rejected-rows", "notes"),
)
# A release is asked only for those that it has.
LATER_LISTS = (
    *("approvals", "comparisons", "ledger-codes", "loads", "month-closings", "notice-batches"),
    *("open-items", "rate-corrections", "rate-correction-items", "trunk-groups", "undoings"),
)


@transaction.atomic
def read_books():
    client = Client(headers={"Host": "localhost"})
    client.force_login(User.objects.create_superuser("reader"))

    def get(path):
        response = client.get(f"/api/v1/{path}")
        assert response.status_code == 200, f"{path} answered {response.status_code}"
        return response

    books = {}
    for name in (*LISTS, *(each for each in LATER_LISTS if is_valid_path(f"/api/v1/{each}/"))):
        page = get(f"{name}/?page_size=1000").json()
        assert page["next"] is None, f"{name} fill more than a page"
        books[name] = page["results"]
    books["balances"] = {
        each["account"]: get(f"accounts/{each['account']}/standing/").json()["balance"]
        for each in books["accounts"]
    }
    books["letter contents"] = {
        str(each["id"]): hashlib.sha256(get(f"letters/{each['id']}/pdf/").getvalue()).hexdigest()
        for each in books["letters"]
    }
    transaction.set_rollback(True)
    return books


def empty_tables():
    tables, database = connection.introspection.table_names(), connection.connection
    return [name for name in tables if not database.execute(f'TABLE "{name}" LIMIT 1').rowcount]
