"""The OpenAPI schema: committed, and true."""

from collections import Counter

import pytest
import schemathesis
import yaml
from django.apps import apps
from django.core import signals
from django.core.handlers.wsgi import WSGIHandler
from django.db import close_old_connections, transaction
from hypothesis import Phase, given, settings
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi import checks

from tariffweb.staff.tokens import create_token
from tests.builders import command
from tests.fuzzing import fuzz_examples
from tests.processes import ROOT

COMMITTED = ROOT / "docs" / "openapi.yaml"
MODELS = {
    **{
        "payments": "billing.Payment",
        "adjustments": "billing.Adjustment",
        "drafts": "billing.Draft",
    },
    **{
        "bank-items": "billing.BankItem",
        "deposits": "billing.DepositEntry",
        "letters": "billing.Letter",
    },
    **{"invoice-lines": "billing.InvoiceLine", "bill-runs": "billing.BillRun"},
    **{
        "disputes": "disputes.Dispute",
        "complaints": "disputes.Complaint",
        "notices": "disputes.Notice",
    },
    **{
        "services": "accounts.Service",
        "numbers": "accounts.NumberAssignment",
        "factors": "accounts.FactorReport",
    },
    **{"imports": "rating.CallImport", "price-lists": "tariffs.PriceList"},
    **{"webhooks": "webhooks.Endpoint", "webhook-messages": "webhooks.Message"},
}
CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_schema_conformance,
]


@pytest.mark.django_db
def test_the_committed_schema_is_current_and_has_no_warning():
    generated = command("spectacular", "--fail-on-warn", "--validate")
    assert generated == COMMITTED.read_text(), "Run: manage.py spectacular --file docs/openapi.yaml"


@pytest.fixture
def app(admin_user, in_april, settings):
    settings.API_REQUESTS_A_MINUTE = 10**6
    # As the test client does: a request must not close the test's connection.
    for signal in (signals.request_started, signals.request_finished):
        signal.disconnect(close_old_connections)
    yield WSGIHandler()
    for signal in (signals.request_started, signals.request_finished):
        signal.connect(close_old_connections)


def test_generated_requests_find_no_crash_and_no_mismatch(in_the_demo, app, admin_user):
    headers = {"Authorization": f"Token {create_token(user=admin_user, name='test', days=1)}"}
    schema = schemathesis.openapi.from_dict(yaml.safe_load(COMMITTED.read_text()))
    statuses = Counter()
    for result in schema.get_all_operations():
        fuzz(result.ok(), app, headers, statuses)
    assert all(statuses[status] for status in (200, 201, 202, 400, 404))


def real_key(path):
    """So that requests get past the 404, to the forms and the serializers."""
    kind = path.split("/")[3]
    named = {
        "accounts": "D1006",
        "reports": "aging",
        "sources": "demo-switch",
        "tariffs": "snet-wv",
    }
    named |= {"invoices": 1, "plans": "snet-plan-a"}
    if kind in MODELS:
        return apps.get_model(MODELS[kind]).objects.values_list("pk", flat=True).first()
    return named.get(kind)


def fuzz(operation, app, headers, statuses):
    key = real_key(operation.path)
    fixed = {each.name: key for each in operation.path_parameters if key}
    cases = [
        operation.as_strategy(generation_mode=mode, **({"path_parameters": fixed} if fixed else {}))
        for mode in schemathesis.GenerationMode
    ]

    @settings(max_examples=fuzz_examples(3), phases=[Phase.generate])
    @given(case=cases[0] | cases[1])
    def send(case):
        with transaction.atomic():
            response = case.call(app=app, headers=headers)
            transaction.set_rollback(True)
        statuses[response.status_code] += 1
        case.validate_response(response, checks=CHECKS)

    send()
