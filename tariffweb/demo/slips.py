"""A payment that was keyed wrongly and corrected, and a request that waits for a second person."""

from datetime import date, timedelta
from decimal import Decimal

from django.contrib.auth.hashers import make_password
from django.contrib.auth.models import Group, User

from accounts.models import Account
from billing.operations.payment_slips import correct_payment
from billing.operations.payments import take_payment
from billing.queries.due import standing_open_items
from disputes.actions.collection import ChangeDueDate


def stage_slips(today: date) -> None:
    account = Account.objects.get(number="D3001")
    typo = take_payment(account=account, amount=Decimal(200), day=today, reference="Check 212")
    correct_payment(payment=typo, amount=Decimal(20), reason="One zero too many")

    # A request is carried out in its asker's name. This one has no password, so cannot sign in.
    asker, _ = User.objects.get_or_create(
        username="demo-csr", defaults={"password": make_password(None)}
    )
    asker.groups.add(Group.objects.get(name="CSR"))
    old_bill = standing_open_items().get(account=account)
    entered = {
        "due_date": str(old_bill.due_date + timedelta(days=15)),
        "reason": "The customer asks for time to pay the rest",
    }
    ChangeDueDate(entered, subject=old_bill, user=asker, today=today).attempt()
