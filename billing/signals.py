from django.dispatch import Signal

# Sent with `account_ids`, under their locks, so that a later app can act in the same transaction.
payments_stored = Signal()
# Sent with `account` and `since`, under its lock: from that day it was shown as owing too much.
overbilled = Signal()
# Sent with `bills`, under their accounts' locks, before they are stored. A receiver may add to what
# they print, and answers with a function that is called once they are stored.
bills_issuing = Signal()
# Sent with `item`, a return or a notice of change. A receiver that sent the entry answers with its
# account.
entry_owner_asked = Signal()
# Sent with `item` and `account`, under its lock, and with `payment_id`, `is_chosen` (by staff) and
# `user`. A receiver that has acted on the item in full answers True.
entry_answered = Signal()
# Sent with a stored `item` and the `text` of its corrected numbers, which billing does not keep.
correction_read = Signal()
