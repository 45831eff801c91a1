from django.dispatch import Signal

# Sent with `account` as it stood before, `what` changed and the `day`, so that a later app can
# write to the old address in the same transaction.
security_changed = Signal()

# Sent with `account` and the `day` from which its calls may cost something else, or with the
# `number` whose calls may be someone else's. The sender holds the call store's lock.
terms_changed = Signal()
number_moved = Signal()
# Sent, under that lock, with the `assignments` of toll-free numbers to accounts just opened.
toll_free_numbers_opened = Signal()
# Entries for trunk groups were saved or removed, under the call store's lock. Sent with `entries`.
# A receiver answers with how many records it changed or added.
trunks_changed = Signal()

# Sent with the `accounts` that a file opened, their `rows`, its `name`, its `reading` and the
# `user`, so that a later app can record the load and its deposits in the same transaction.
accounts_imported = Signal()
