from django.dispatch import Signal

# Sent with `account` as it stood before, `what` changed and the `day`, so that a later app can
# write to the old address in the same transaction.
security_changed = Signal()
