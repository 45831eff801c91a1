"""The fees and grounds that the product looks for by their codes."""

from typing import NamedTuple

from tariffs.filed.filing import Filing
from tariffs.models import Fee, Ground, Tariff


class NamedFee(NamedTuple):
    name: str
    when: str
    # Staff can enter its amount each time.
    may_be_at_cost: bool = False
    # The kind of tariff that can charge it, if only one can.
    kind: str = ""


NAMED_FEES = {
    Fee.SERVICE_ORDER: NamedFee("Service order charge", "With an order for service or a change."),
    Fee.RETURNED_CHECK: NamedFee("Returned check charge", "When the bank returns a payment."),
    Fee.RECONNECTION: NamedFee("Reconnection charge", "When suspended service is restored."),
    Fee.BILL_COPY: NamedFee("Bill copy", "For each copy of a bill.", may_be_at_cost=True),
    "bill-copy-page": NamedFee("Bill copy on paper, per page", "For each page that is mailed."),
    "bill-copy-pdf-page": NamedFee("Bill copy by e-mail, per page", "For each page of the PDF."),
    Fee.ORDER_DEFERMENT: NamedFee(
        "Deferred start of service", "When a customer puts off the start.", may_be_at_cost=True
    ),
    Fee.DATE_CHANGE: NamedFee(
        "Service date change", "When a circuit's date is moved.", kind=Tariff.Kind.ACCESS
    ),
    Fee.ORDER_CANCELLATION: NamedFee(
        "Cancelled order", "When a circuit's order is cancelled.", True, Tariff.Kind.ACCESS
    ),
}
NAMED_GROUNDS = {Ground.NONPAYMENT: "An unpaid bill", Ground.DEPOSIT: "An unpaid deposit"}


def general_fee(filing: Filing, code: str) -> Fee | None:
    """The row of that code which fits every plan, term and class."""
    fees = (fee for fee in filing.fees if fee.code == code and fee.in_term is None)
    return next((fee for fee in fees if not (fee.plan_id or fee.customer_class)), None)


def ground_of(filing: Filing, code: str) -> Ground | None:
    return next((ground for ground in filing.grounds if ground.code == code), None)
