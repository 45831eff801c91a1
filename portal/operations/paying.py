"""Paying from a bank account. The numbers pass straight to `autopay`, and are kept nowhere here."""

import logging
from decimal import Decimal

from autopay.models import Authority, Debit
from autopay.numbers.sealing import Keys
from autopay.operations import authorities, one_time
from common.errors import Refusal
from common.money import dollars
from portal.models.mail import AUTHORITY
from portal.operations.acting import Customer, acting
from portal.queries.summary import most_payable, takes_debits

NOT_YET = "We cannot take payments online yet."

logger = logging.getLogger(__name__)


def _refuse_without_a_bank() -> None:
    if not takes_debits():
        raise Refusal(NOT_YET)
    try:
        Keys()
    except Refusal as fault:
        # Its words are for the operator, and may name a file.
        logger.error("The portal cannot take a bank account: %s", fault)
        raise Refusal(NOT_YET) from fault


def _send_copy(authority: Authority) -> None:
    """`acting` mails it with the notices (12 CFR 1005.10(b))."""
    account = authority.account
    account.security_changes.create(
        date=authority.authorized_date,
        what=f"{AUTHORITY}{authority.pk}",
        email=account.email,
        postal=account.mailing_address,
    )


def pay_once(
    *,
    customer: Customer,
    amount: Decimal,
    routing: str = "",
    bank_account: str = "",
    kind: str = "",
) -> Debit:
    """With no bank account, it is from the one that autopay uses."""
    _refuse_without_a_bank()
    with acting(customer) as deed:
        if amount > (most := most_payable(deed.account, customer.today)):
            raise Refusal(f"At most {dollars(most)} can be paid now.", field="amount")
        debit = one_time.pay_once(
            account=deed.account,
            amount=amount,
            today=customer.today,
            routing=routing,
            bank_account=bank_account,
            kind=kind,
        )
        _send_copy(debit.authority)
        deed.title = f"Asked to pay {dollars(amount)} from the {str(debit.authority).lower()}"
        return debit


def start_autopay(*, customer: Customer, routing: str, bank_account: str, kind: str) -> Authority:
    _refuse_without_a_bank()
    with acting(customer) as deed:
        authority = authorities.give_authority(
            account=deed.account,
            routing=routing,
            bank_account=bank_account,
            kind=kind,
            authorized_date=customer.today,
            is_online=True,
        )
        _send_copy(authority)
        deed.title = f"Set up autopay from the {str(authority).lower()}"
        return authority


def stop_autopay(*, customer: Customer) -> Authority:
    with acting(customer) as deed:
        deed.title = "Stopped autopay"
        return authorities.revoke_authority(account=deed.account, day=customer.today)
