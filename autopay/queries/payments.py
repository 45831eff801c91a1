from autopay.models import Debit
from billing.models import Payment


def standing_payment(debit: Debit) -> Payment | None:
    """What the debit posted, as staff have corrected it since. None if they struck it out."""
    payment = debit.payment
    while payment and payment.undoing_id:
        payment = Payment.recorded.filter(corrects=payment).first()
    return payment
