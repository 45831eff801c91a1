from django.dispatch import Signal

# Sent with `account_ids`, under their locks, so that a later app can act in the same transaction.
payments_stored = Signal()
# Sent with `account` and `since`, under its lock: from that day it was shown as owing too much.
overbilled = Signal()
