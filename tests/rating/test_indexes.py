import re

import pytest
from django.core.management import call_command
from django.db import IntegrityError, connection, transaction

from billing.queries.audit import check_books
from billing.queries.invoices import calls_on
from rating.filters import CallFilter
from rating.models import Call, UsageTotal
from rating.queries import all_calls
from tests.builders import bill, call, load_calls, open_account

pytestmark = pytest.mark.django_db
# A UTC day ends at 19:00 of these days, and a week on the 8th.
TIMES = ["2026-03-07 18:59:59", "2026-03-07 19:00:00", "2026-03-08 23:59:59", "2026-03-09 00:00:00"]


@pytest.fixture
def rows():
    open_account()
    open_account(account="A2")
    rows = [call(at, account=account) for at in TIMES for account in ("A1", "A2")]
    load_calls(*rows, call("1999-01-01"), call("2030-01-01"))
    return rows


def filtered(**conditions):
    return CallFilter(conditions, all_calls()).qs


@pytest.mark.parametrize(
    ("conditions", "lines"),
    [
        ({"account": "A1"}, [11, 8, 6, 4, 2, 10]),
        ({"account": "A2", "first_date": "2026-03-07", "last_date": "2026-03-08"}, [7, 5, 3]),
        ({"first_date": "2026-03-09", "last_date": "2026-03-09"}, [9, 8]),
    ],
)
def test_calls_are_found_across_the_ends_of_days(rows, conditions, lines):
    assert [each.line for each in filtered(**conditions)] == lines


def test_a_search_by_account_names_the_first_column_of_the_index(rows):
    invoice, _ = bill("2026-04-01")
    connection.cursor().execute("SET LOCAL enable_seqscan = off")
    for search in (filtered(account="A1"), calls_on(invoice), UsageTotal.objects.of_account(1)):
        assert re.search(r"Index Cond: .* = ANY .*account_id = ", search.explain())


def test_the_index_refuses_a_call_that_is_stored_and_no_other(rows):
    stored = Call.objects.values().get(line=2)
    for field, value in [("seconds", 1), ("call_id", "x"), ("from_number", ""), ("to_number", "")]:
        Call.objects.bulk_create([Call(**stored | {field: value})])
    with pytest.raises(IntegrityError, match="call_stored_once"), transaction.atomic():
        Call.objects.bulk_create([Call(**stored | {"line": 99})])


def test_calls_stored_under_the_first_indexes_are_whole_after_migrating(rows):
    def stored():
        # The first release did not note which calls named their account.
        names = [each.attname for each in Call._meta.concrete_fields if each.name != "is_named"]
        return list(Call.objects.order_by("line").values(*names)), set(
            UsageTotal.objects.values_list()
        )

    before = stored()
    connection.cursor().execute("SET CONSTRAINTS ALL IMMEDIATE")
    call_command("migrate", "rating", "0004", verbosity=0)
    assert "rating_call_pkey" in connection.introspection.get_constraints(
        connection.cursor(), "rating_call"
    )
    call_command("migrate", "rating", verbosity=0)
    assert (stored(), check_books()) == (before, [])
    assert load_calls(*rows).duplicates == len(rows)
