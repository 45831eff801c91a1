"""What a request says is used, refused, or named as ignored."""

import json
import re
from contextlib import suppress

import pytest
from django import forms
from django.core.files.uploadedfile import SimpleUploadedFile
from rest_framework.serializers import Serializer

from accounts.models import Account
from billing.models import BillRun
from common.errors import Refusal
from common.web.answer_names import request_names
from common.web.fields import TodayField
from common.web.request_fields import ActionFields
from reports.filters import ReportDates
from tests.builders import account_row, bill, call, load_calls, open_account, table
from tests.routes import filled, routes

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("in_april")]
JSON, FORM = "application/json", "application/x-www-form-urlencoded"
STRICT = {"Prefer": "handling=strict"}


@pytest.fixture
def post(admin_client):
    def send(route, body, content_type=JSON, **headers):
        url = f"/api/v1/{route}"
        if content_type is None:
            return admin_client.post(url, body, headers=headers)
        text = body if isinstance(body, str) else json.dumps(body)
        return admin_client.generic("POST", url, text.encode(), content_type, headers=headers)

    return send


def faults(response):
    assert response.status_code == 400, response.content
    return [each["field"] for each in response.json()["errors"]]


def test_is_preview_makes_a_preview(post):
    run = post("bill-runs/", {"is_preview": True}, **STRICT).json()
    assert (run["is_preview"], "ignored_fields" in run) == (True, False)


def test_effective_date_dates_a_price_list(post):
    deck = SimpleUploadedFile("deck.csv", b"prefix,rate\n44,0.10\n")
    body = {"name": "Deck", "file": deck, "effective_date": "2026-06-01"}
    assert post("price-lists/", body, None).json()["effective_date"] == "2026-06-01"


def test_other_answers_own_names_are_taken_and_come_back_the_same(post):
    def echoed(route, own, **others):
        answer = post(route, own | others, **STRICT).json()
        assert {name: answer.get(name) for name in own} == own, answer
        return answer

    row = account_row("deltacom-horizon-1", term_months=12, toll_free_numbers="8005550100")
    echoed("accounts/", {"start_date": row.pop("start")}, **row)
    echoed("sources/", {"time_zone": "America/Chicago"}, code="east", name="East")
    number = echoed("accounts/A1/numbers/", {"start_date": "2026-03-05"}, number="3045550111")
    echoed(f"numbers/{number['id']}/release/", {"end_date": "2026-06-01"})
    echoed("accounts/A1/services/", {"fee_code": "holiday-routing", "start_date": "2026-03-07"})
    dates = {"start_date": "2026-03-09", "end_date": "2026-07-01"}
    echoed("accounts/A1/tax-exemptions/", dates, certificate="X-1")
    load_calls(call(seconds=600))
    bill("2026-04-01")
    echoed("invoices/1/disputes/", {"opened_date": "2026-04-03"}, amount="0.10", reason="Noise")
    echoed("accounts/A1/write-offs/", {"reference": "Small"}, amount="0.10")
    echoed("accounts/A1/options/", {"start_date": "2026-05-01"}, association=True)


def test_a_date_of_the_answer_that_is_not_the_requests_is_not_taken_for_it():
    factor = ["received_date", "support_due_date", "effective_date"]
    assert request_names(asked=["date"], answered=factor, is_new=True) == {"received_date": "date"}
    assert request_names(asked=["date"], answered=["start_date", "end_date"], is_new=False) == {}


def test_a_closing_for_next_june_never_closes_the_account_today(post):
    account = open_account()
    for name in ("effective_date", "closed_date", "date", "endDate"):
        assert faults(post("accounts/A1/close/", {name: "2027-06-01"})) == [name]
    assert post("accounts/A1/close/", {"end_date": "2027-06-01"}, **STRICT).status_code == 200
    account.refresh_from_db()
    assert str(account.last_service_date) == "2027-05-31"


@pytest.mark.parametrize("name", ["effective_date", "date", "effective_on"])
def test_no_action_takes_today_when_it_is_sent_another_day(name):
    checked = 0
    for route, action in actions():
        if days := [n for n, field in action.base_fields.items() if isinstance(field, TodayField)]:
            fields, checked = ActionFields(action, Serializer, is_new=False), checked + 1
            with suppress(Refusal):
                data = fields.form_data({name: "2027-06-01"})
                assert "2027-06-01" in map(data.get, action.base_fields), (route, days)
    assert checked > 30


def test_a_date_of_something_else_is_still_only_named_as_ignored(post):
    open_account()
    route, paid = "accounts/A1/payments/", {"amount": "1.00"}
    assert faults(post(route, paid | {"payment_date": "2026-03-05"})) == ["payment_date"]
    answer = post(route, paid | {"invoice_date": "2026-03-05"}).json()
    assert answer["ignored_fields"] == ["invoice_date"]


def test_a_form_that_is_not_utf_8_is_refused(post, admin_client):
    open_account()
    route = "accounts/A1/notes/"
    assert faults(post(route, "text=Jos%E9", FORM)) == ["text"]
    part = b'--b\r\nContent-Disposition: form-data; name="text"\r\n\r\nJos\xe9\r\n--b--'
    sent = admin_client.generic("POST", f"/api/v1/{route}", part, "multipart/form-data; boundary=b")
    assert faults(sent) == ["text"]
    assert post(route, "text=Jos%C3%A9%EF%BF%BD", FORM).json()["text"] == "José\ufffd"


def test_two_names_for_one_field_must_agree(post):
    assert faults(post("bill-runs/", {"preview": False, "is_preview": True})) == ["is_preview"]
    assert not BillRun.objects.exists()
    assert post("bill-runs/", {"preview": "yes", "is_preview": True}).json()["is_preview"]


def test_every_repeated_value_of_a_list_is_kept(post):
    numbers = ["3045550100", "304 555 0101"]
    post("accounts/", account_row(numbers=numbers), None)
    assert Account.objects.get().numbers.count() == 2
    body = "url=https://hooks.example/&events=invoice.issued&events=payment.posted"
    first = post("webhooks/", body, FORM, **{"Idempotency-Key": "k"})
    other = post("webhooks/", body.replace("invoice.issued", ""), FORM, **{"Idempotency-Key": "k"})
    assert (first.json()["events"], other.status_code) == (
        ["invoice.issued", "payment.posted"],
        422,
    )


def test_several_values_where_one_belongs_are_refused(post, admin_client):
    files = [SimpleUploadedFile(name, table([call()]).read()) for name in "ab"]
    assert faults(post("imports/", {"file": files}, None)) == ["file"]
    assert faults(post("bill-runs/", "preview=yes&preview=no", FORM)) == ["preview"]
    assert faults(post("bill-runs/", '{"preview": true, "preview": false}')) == ["preview"]
    assert faults(admin_client.get("/api/v1/invoices/?account=A1&account=A2")) == ["account"]
    assert post("bill-runs/", "preview=yes&preview=yes", FORM).json()["is_preview"]


def test_an_unknown_field_is_named_in_the_answer_and_in_its_replay(post):
    open_account()
    for _ in range(2):
        body, key = {"amount": "1.00", "memo": "x"}, {"Idempotency-Key": "k"}
        paid = post("accounts/A1/payments/?date=2026-04-01", body, **key)
        assert (paid.status_code, paid.json()["ignored_fields"]) == (201, ["memo", "date"])
    assert post("accounts/A1/payments/", {"amuont": 1}).json()["ignored_fields"] == ["amuont"]


@pytest.mark.parametrize(
    ("prefer", "is_refused"),
    [
        ("handling=strict", True),
        ('respond-async, Handling = "strict"; why=x', True),
        ("handling=lenient", False),
        ("handling=lenient, handling=strict", False),
        ("return=minimal", False),
    ],
)
def test_strict_handling_refuses_an_unknown_field(post, prefer, is_refused):
    response = post("bill-runs/", {"dry_run": True}, Prefer=prefer)
    assert (response.status_code, response.get("Preference-Applied"), BillRun.objects.count()) == (
        (400, "handling=strict", 0) if is_refused else (202, None, 1)
    )
    assert "dry_run" in response.text


def test_every_list_names_or_refuses_a_filter_that_it_does_not_have(admin_client):
    lists = [
        route
        for route, view in routes()
        if getattr(view, "actions", {}).get("get") == "list" and "<>" not in route
    ]
    assert len(lists) > 20
    for url in lists:
        asked = {"acount": "A1", "page_size": 5}
        assert admin_client.get(url, asked).json().get("ignored_fields") == ["acount"], url
        assert faults(admin_client.get(url, asked, headers=STRICT)) == ["acount"], url
    assert admin_client.get("/api/v1/invoices/?account=A1", headers=STRICT).status_code == 200


@pytest.mark.parametrize(
    ("body", "content_type", "status", "words"),
    [
        ('{"preview": true}', FORM, 400, "looks like JSON"),
        (
            '--a\r\nContent-Disposition: form-data; name="preview"\r\n\r\nyes\r\n--a--',
            "multipart/form-data; boundary=b",
            400,
            "boundary",
        ),
        ("preview=1", "multipart/form-data; boundary=b", 400, "boundary"),
        (
            '--b\nContent-Disposition: form-data; name="preview"\n\nyes\n--b--',
            "multipart/form-data; boundary=b",
            400,
            "no field",
        ),
        ('{"preview": true}', "text/plain", 415, "text/plain"),
        ('{"account": "+2AA-"}', f"{JSON}; charset=utf-7", 415, "charset"),
        ("{}", f"{JSON}; charset=hex", 415, "charset"),
        ("[" * 100_000, JSON, 400, "over 32 levels"),
        ('{"account":' + "[" * 500 + "]" * 500 + "}", JSON, 400, "account: The JSON is nested"),
        ('{"\\ud800": 1}', JSON, 400, "surrogate"),
        ('{"account": ["\\udc00"]}', JSON, 400, "account: \\udc00"),
        ('{"cycle_day": NaN}', JSON, 400, "NaN is not JSON"),
    ],
    ids=lambda value: re.sub(r"\W", "", str(value))[:20],
)
def test_a_body_that_cannot_be_read_as_meant_starts_nothing(
    post, body, content_type, status, words
):
    response = post("bill-runs/", body, content_type)
    assert (response.status_code, words in response.json()["detail"]) == (status, True)
    assert not BillRun.objects.exists()


def actions():
    for route, view in routes():
        action = getattr(getattr(view, "cls", None), "performs", None)
        if action and "post" in getattr(view, "actions", ["post"]):
            yield route, action


def test_every_action_refuses_half_a_surrogate_pair_and_takes_a_whole_one(post):
    checked = 0
    for route, action in actions():
        for name in list(action.base_fields)[:1]:
            url = filled(route).removeprefix("/api/v1/")
            assert faults(post(url, {name: "a\ud83d"})) == [name], route
            checked += 1
    assert checked > 60
    assert post("accounts/", account_row(name="Smile \U0001f600")).json()["name"][-1] == "😀"


@pytest.mark.parametrize(
    "time", ["0001-01-01T00:00", "0001-01-01T00:00:00+14:00", "9999-12-31T23:59:59-12:00"]
)
def test_a_time_at_either_end_of_the_calendar_is_refused(post, time):
    open_account()
    assert faults(post("accounts/A1/outages/", {"started_at": time, "ended_at": time})) == [
        "started_at",
        "ended_at",
    ]
    quote = {"plan": "mcleod-switched", "seconds": 60, "answered_at": time}
    assert faults(post("quotes/", quote)) == ["answered_at"]
    for _, action in actions():
        for field in action.base_fields.values():
            if isinstance(field, forms.DateField | forms.DateTimeField):
                with pytest.raises(forms.ValidationError, match="between 1990 and 2075"):
                    field.clean(time if isinstance(field, forms.DateTimeField) else time[:10])


@pytest.mark.parametrize("day", ["0001-01-01", "9999-12-31"])
def test_no_reading_crashes_on_a_date_at_either_end_of_the_calendar(admin_client, day):
    open_account()
    admin_client.raise_request_exception = False
    statuses = {}
    for route, view in routes():
        filters = getattr(getattr(view, "cls", None), "filterset_class", None)
        if filters and "<>" not in route:
            for name, each in filters.base_filters.items():
                if issubclass(each.field_class, forms.DateField | forms.DateTimeField):
                    statuses[route, name] = admin_client.get(route, {name: day}).status_code
    for url in ("tariffs/snet-wv/rate-sheet/", "reports/aging/", "reports/revenue/"):
        asked = dict.fromkeys(["date", *ReportDates.base_fields], day)
        statuses[url] = admin_client.get(f"/api/v1/{url}", asked).status_code
    assert len(statuses) > 5
    assert {place: status for place, status in statuses.items() if status not in (200, 400)} == {}
