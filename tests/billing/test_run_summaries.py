import pytest

from billing.models import BillRun, RunSummary
from billing.operations.run_summaries import summarise_finished_runs
from billing.operations.runs import complete_run, plan_run
from billing.operations.voiding import complete_void, start_void
from billing.queries.invoices import runs_with_counts
from tests.builders import D, day, open_account


@pytest.mark.django_db
def test_a_run_shows_the_same_figures_from_its_summary_and_through_a_void():
    def figures():
        names = "accounts", "waiting", "to_void", "set_aside", "invoice_count", "amount"
        return runs_with_counts().values_list(*names).get()

    for number in ("A1", "A2"):
        open_account("snet-plan-a", account=number)
    run = plan_run(bill_date=day("2026-04-01"))
    summarise_finished_runs()
    assert (figures(), RunSummary.objects.count()) == ((2, 2, 0, 0, 0, 0), 0)
    complete_run(run)
    # SNET's $22.50 minimum usage charge (§3.6.2), for each.
    billed = (2, 0, 0, 0, 2, D("45.00"))
    assert figures() == billed
    summarise_finished_runs()
    assert (figures(), RunSummary.objects.get().amount) == (billed, 45)
    run = start_void(run=BillRun.objects.get(), reason="A slip")
    assert figures() == (2, 0, 2, 0, 2, 45)
    complete_void(run)
    assert figures() == billed
