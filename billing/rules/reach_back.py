from datetime import date, timedelta

from common.errors import Refusal
from common.periods import add_months
from tariffs.filed.filing import Offer


def earliest_reachable(offer: Offer, day: date) -> date | None:
    if (days := offer.get("reach_back_days")) is not None:
        return day - timedelta(days=days)
    if (months := offer.get("reach_back_months")) is not None:
        return add_months(day, -months)
    return None


def refuse_beyond_reach(
    offer: Offer, *, reaching: date, today: date, field: str | None = None
) -> None:
    earliest = earliest_reachable(offer, today)
    if earliest and reaching < earliest:
        raise Refusal(
            f"A correction may reach back only to {earliest} "
            f"({offer.cite('reach_back_days', 'reach_back_months')}).",
            field=field,
        )
