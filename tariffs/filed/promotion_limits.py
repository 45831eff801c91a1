from collections.abc import Iterable

from common.errors import Refusal
from common.periods import Period, add_months
from tariffs.filed.filing import Filing


def check_promotion(period: Period, others: Iterable[Period], filing: Filing) -> None:
    """Refuses a promotion that runs longer than its tariff allows."""
    if not period:
        raise Refusal("It ends before it starts.", field="last_date")
    limits = {rule.key: rule for rule in filing.rules if rule.plan_id is None}
    if (limit := limits.get("promotion_days")) and period.days > limit.value:
        raise Refusal(
            f"It runs {period.days} days; {limit.citation} allows {limit.value}.", field="last_date"
        )
    if limit := limits.get("promotion_days_a_year"):
        periods = [period, *others]
        # The fullest twelve months begin on the first day of some promotion.
        for year in (Period(each.start, add_months(each.start, 12)) for each in periods):
            days = {
                day
                for part in (each & year for each in periods)
                for day in range(part.start.toordinal(), part.end.toordinal())
            }
            if len(days) > limit.value:
                raise Refusal(
                    f"Promotions would run {len(days)} days in {year}; "
                    f"{limit.citation} allows {limit.value}.",
                    field="last_date",
                )
