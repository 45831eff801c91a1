import pytest
from django.db import IntegrityError, transaction

from accounts.models import Account
from accounts.operations.importing import import_accounts
from accounts.operations.services import assign_number, end_item
from common.errors import Refusal
from tests.builders import account_row, day, open_account, table

pytestmark = pytest.mark.django_db


def test_an_account_file_takes_values_as_people_write_them():
    account = open_account(
        "SNET-HVC2-MAC",
        "3/1/2026",
        term_months="24",
        commitment="$2,400.00",
        state="wv",
        address="1\xa0Example\xa0St",
        numbers="(304) 555-0100 1-304-555-0101",
        toll_free_numbers="800.555.0100",
        paper_detail="Y",
    )
    assert account.address == "1 Example St"
    contract = account.contracts.get()
    assert (contract.commitment, str(contract.term_end_date), account.paper_detail) == (
        2400,
        "2028-03-01",
        True,
    )
    assert [each.number for each in account.numbers.all()] == [
        "3045550100",
        "3045550101",
        "8005550100",
    ]


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ({"account": "a0"}, "Line 3, account: There is already"),
        ({"plan": "gold"}, "Line 3, plan “gold”"),
        ({"start": "31/3/2026"}, "Line 3, start “31/3/2026”"),
        ({"numbers": "3045550100"}, "Line 3, numbers: 3045550100 belongs to A0"),
        ({"numbers": "3.05E+09"}, "spreadsheet shortened"),
        ({"toll_free_numbers": "3045550177"}, "not a toll-free number"),
        ({"plan": "deltacom-horizon-1", "term_months": 18}, "terms of 0, 12, 24, 36"),
        ({"plan": "snet-hvc2-mmc", "commitment": 75}, "needs a commitment of"),
        ({"association": "perhaps"}, "Enter yes or no"),
        ({"class": "carrier"}, "only carriers"),
    ],
)
def test_one_bad_row_opens_no_account(columns, message):
    rows = [account_row(account="A0", numbers="3045550100"), account_row(**columns)]
    with pytest.raises(Refusal, match=message):
        import_accounts(file=table(rows), name="a.csv")
    assert not Account.objects.exists()


def test_a_grandfathered_plan_is_closed_to_new_orders_only(signed_in):
    client, form = signed_in("CSR"), account_row("deltacom-unison-4")
    page = client.post("/open-account/", form)
    assert (
        "closed to new orders (DeltaCom West Virginia Tariff No. 2 §6)"
        in page.context["form"].errors["plan"][0]
    )
    assert 'value="Example Customer"' in page.text
    assert client.post("/open-account/", form | {"existing": "on"}).url == "/accounts/A1/"
    assert not Account.objects.get().orders.exists()


def test_a_number_has_one_account_at_a_time():
    first, second = open_account(numbers="3045550100"), open_account(account="A2")
    end_item(item=first.numbers.get(), last_date=day("2026-03-15"))
    with pytest.raises(Refusal, match="belongs to A1"):
        assign_number(account=second, number="3045550100", start_date=day("2026-03-15"))
    with pytest.raises(IntegrityError), transaction.atomic():
        second.numbers.create(number="3045550100", start_date=day("2026-03-15"))
    assert assign_number(account=second, number="3045550100", start_date=day("2026-03-16")).pk
