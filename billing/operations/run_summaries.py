from billing.models import RunSummary
from billing.queries.invoices import SUMMARISED, runs_with_counts
from common.running.work import WorkStatus


def summarise_finished_runs() -> None:
    """Voiding a run changes none of these figures."""
    runs = runs_with_counts().filter(status=WorkStatus.DONE, summary=None)
    RunSummary.objects.bulk_create(
        (RunSummary(run_id=row.pop("pk"), **row) for row in runs.values("pk", *SUMMARISED)),
        ignore_conflicts=True,
    )
