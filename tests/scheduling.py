"""Hands the workers whole files, the longest first, so that all end together."""

from xdist.scheduler import LoadScopeScheduling

# The paths of one row go to one worker, since they share a database that is dear to make.
LONGEST_FIRST = [
    ("tests/laws/test_laws.py",),
    ("tests/tariffweb/test_schema.py", "tests/tariffweb/test_pages.py"),
    ("tests/browser/test_jobs.py",),
    ("tests/faults/test_faults.py",),
    ("tests/browser/test_moving_in.py",),
    ("tests/releases/",),
    ("tests/browser/test_filing.py",),
    ("tests/tariffweb/test_running_product.py",),
    ("tests/tariffweb/test_access_matrix.py",),
]
# Their other files come next, being slow as a rule.
SLOW_FOLDERS = ("tests/laws/", "tests/browser/", "tests/faults/", "tests/starting/")


def place_of(test):
    rows = [*LONGEST_FIRST, SLOW_FOLDERS]
    return next((n for n, row in enumerate(rows) if test.startswith(row)), len(rows))


class ByFile(LoadScopeScheduling):
    def _split_scope(self, nodeid):
        place = place_of(nodeid)
        return LONGEST_FIRST[place][0] if place < len(LONGEST_FIRST) else nodeid.split("::")[0]
