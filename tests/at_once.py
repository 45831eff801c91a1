from rating.models import Call
from rating.operations.held import release_held_calls
from rating.store.twins import TWIN


def all_real(call_import):
    """The builders put every call at noon between the same numbers, yet each is a real one."""
    if call_import.held:
        twins = Call.objects.filter(call_import=call_import, reason__startswith=TWIN)
        for reason in set(twins.values_list("reason", flat=True)):
            release_held_calls(reason=reason)
        call_import.refresh_from_db()
    return call_import
