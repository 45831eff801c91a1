from django.dispatch import Signal

# Sent with `account_ids`, under their locks, so that a later app can act in the same transaction.
payments_stored = Signal()
