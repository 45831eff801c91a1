from django.dispatch import Signal

# Sent with `revision`, so that a later app can list the accounts affected in the same transaction.
correction_published = Signal()
