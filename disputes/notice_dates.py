"""A notice's final date, and the days on which a cut is barred."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date, timedelta

from common.periods import ONE_DAY
from tariffs.filed.filing import Filings, Offer
from tariffs.filed.working_days import add_working_days, is_working_day
from tariffs.models import Ground, StateRule
from tariffs.models.usage import WEEKDAYS

POLICY = "Company policy"


def cited(rule: StateRule) -> str:
    return rule.citation if rule.confirmed else f"{rule.citation} (not confirmed)"


@dataclass(frozen=True)
class Calendar:
    """The tariff's rules with the state's laid over them: the later date wins."""

    filings: Filings
    offer: Offer
    holidays: Mapping[date, str]
    is_residential: bool
    spares_days_off: bool

    def law(self, key: str, day: date) -> StateRule | None:
        return self.filings.state_rule(self.offer.tariff.state, key, day)

    def final_date(self, ground: Ground, sent: date) -> date:
        days = max(
            ground.notice_days or 0, (self.is_residential and ground.residential_notice_days) or 0
        )
        dates = [
            add_working_days(sent, days, self.holidays)
            if ground.in_working_days
            else sent + timedelta(days)
        ]
        if rule := self.law("minimum_notice_days", sent):
            dates.append(sent + timedelta(rule.value))
        if rule := self.law("minimum_notice_open_days", sent):
            dates.append(add_working_days(sent, rule.value, self.holidays, saturdays_count=True))
        return max(dates)

    def day_rules(self, ground: Ground, day: date) -> Iterator[tuple[str, bool, str]]:
        """Each rule on the day of a cut: its words, whether `day` passes, and its source."""
        if ground.is_about_money and self.spares_days_off:
            yield "Not on a weekend or state holiday", is_working_day(day, self.holidays), POLICY
        if ground.is_about_money and self.offer.get("spares_eve_of_days_off"):
            is_eve = is_working_day(day, self.holidays) and not is_working_day(
                day + ONE_DAY, self.holidays
            )
            yield (
                "Not on the last working day before a weekend or holiday",
                not is_eve,
                self.offer.cite("spares_eve_of_days_off"),
            )
        if ground.notice_days is not None and (rule := self.law("barred_days", day)):
            is_barred = WEEKDAYS[day.weekday()] in rule.value or (
                "holiday" in rule.value and day in self.holidays
            )
            yield (
                f"Not on a day that the state bars: {', '.join(rule.value)}",
                not is_barred,
                cited(rule),
            )

    def earliest_cut(self, ground: Ground, final: date) -> date:
        days = (final + timedelta(n) for n in range(1, 367))
        return next(
            (day for day in days if all(ok for _, ok, _ in self.day_rules(ground, day))), date.max
        )
