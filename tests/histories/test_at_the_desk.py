"""Withdrawing, moving and back-dating, by page and API."""

import pytest

from common.models import Company
from tests.histories.scenes import HORIZON, MCLEOD, TOLL_FREE, bill, change_plan, close, customer

pytestmark = pytest.mark.usefixtures("in_april")


def post(client, url, **body):
    response = client.post(f"/api/v1/{url}", body, content_type="application/json")
    return response.status_code, response.json()


def test_only_a_supervisor_dates_a_closing_or_a_change_into_billed_days(signed_in):
    account = customer(MCLEOD, "2026-03-01")
    bill(account, "2026-04-01")
    requests = {
        "change-plan": {"plan": "mcleod-dedicated", "date": "2026-03-10"},
        "close": {"last_date": "2026-03-20"},
    }
    for name, body in requests.items():
        url = f"accounts/{account.number}/{name}/"
        status, answer = post(signed_in("CSR"), url, **body)
        assert (status, "a supervisor must enter this" in answer["detail"]) == (400, True)
        status, answer = post(signed_in("Supervisor"), url, **body)
        assert (status, answer["is_estimate"]) == (200, True)


def test_the_accounts_page_offers_what_can_be_withdrawn_and_each_link_works(signed_in):
    account = customer(HORIZON, "2026-03-01", toll_free_numbers=TOLL_FREE)
    change_plan(account, "2026-05-01", "deltacom-horizon-2")
    close(account, "2026-08-31")
    client, change = signed_in("CSR"), account.contracts.last()
    page = client.get(account.get_absolute_url()).text
    for url in (f"accounts/{account.number}/withdraw-closing/", f"contracts/{change.pk}/move/"):
        assert f'href="/{url}"' in page
        assert client.get(f"/{url}").status_code == 200
    status, moved = post(client, f"contracts/{change.pk}/move/", date="2026-06-01")
    assert (status, moved["start_date"], moved["end_date"]) == (200, "2026-06-01", "2026-09-01")
    assert post(client, f"accounts/{account.number}/withdraw-closing/")[1]["end_date"] is None
    status, former = post(client, f"contracts/{moved['id']}/withdraw/")
    assert (status, former["plan"], former["end_date"]) == (200, HORIZON, None)
    number = account.numbers.get().pk
    assert post(client, f"numbers/{number}/release/", last_date="2026-04-30")[0] == 200
    assert post(client, f"numbers/{number}/keep/")[1]["end_date"] is None
    # It drops two months of the toll-free number, which is more than one person may.
    Company.objects.update(adjustment_limit=100)
    status, answer = post(client, f"accounts/{account.number}/move-start/", date="2026-05-01")
    assert (status, answer["start_date"]) == (200, "2026-05-01")
