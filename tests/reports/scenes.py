from common.periods import Period, add_months
from reports.operations.closing import close_month, reopen_month
from reports.queries.catalogue import REPORTS
from tests.histories.scenes import day

TODAY = day("2030-01-01")


def month(name):
    return Period(day(f"{name}-01"), add_months(day(f"{name}-01"), 1))


def through(first, last):
    return Period.through(day(first), day(last))


def close_books(name, **options):
    return close_month(month=month(name).start, today=TODAY, **options)


def reopen(name):
    return reopen_month(month=month(name).start, reason="A slip")


def rows(key, period):
    return list(REPORTS[key].table(month(period) if isinstance(period, str) else period).rows)


def totals(key, period):
    table = REPORTS[key].table(month(period) if isinstance(period, str) else period)
    return dict(zip(table.columns, table.totals, strict=True))


def every_report(period):
    return {key: rows(key, period) for key in REPORTS}
