"""Accounts, numbers, contracts and geography as frames, loaded once for many calls."""

from collections.abc import Collection
from datetime import date
from functools import cache, cached_property
from itertools import groupby
from typing import Any

import polars as pl
from django.conf import settings
from django.db.models import BigIntegerField, F, QuerySet, TextField
from django.db.models.functions import Cast

from accounts.models import (
    Account,
    Contract,
    NegotiatedRate,
    NumberAssignment,
    ServiceAddress,
    TrunkGroup,
)
from accounts.places import Places
from common.db.bulk import read_frame
from common.money import to_rate_units
from common.periods import midnight
from rating.models import CallImport, Source
from rating.pipeline.trunk_table import TrunkTable
from tariffs.models import AreaCode, FederalRate, Office, PriceList, RateCenter
from tariffs.queries import published_filings

FOR_EVER = 2**62
ABROAD = "abroad"


@cache
def _epoch(day: date | None, zone: str) -> int:
    return int(midnight(day, zone).timestamp()) if day else FOR_EVER


def _frame(rows: Any, **schema: Any) -> pl.DataFrame:
    return pl.DataFrame(list(rows), schema, orient="row")


class Directory:
    def __init__(self, account_ids: Collection[int] | None = None) -> None:
        self._account_ids = account_ids
        self._sources: dict[int, Source | None] = {}
        self.filings = published_filings()

    def load(self) -> None:
        """Reads now what every import will need."""
        of_accounts = ("accounts", "billing_starts", "numbers", "contracts", "negotiated_rates")
        for part in (*of_accounts, "places", "states_by_area_code"):
            getattr(self, part)

    def _of_accounts(self, rows: QuerySet[Any], field: str = "account") -> QuerySet[Any]:
        rows = rows.order_by()
        return (
            rows
            if self._account_ids is None
            else rows.filter(**{f"{field}__in": self._account_ids})
        )

    @cached_property
    def accounts(self) -> pl.DataFrame:
        """With today's states and zone."""
        return self._accounts.drop("has_moved")

    @cached_property
    def _accounts(self) -> pl.DataFrame:
        rows = self._of_accounts(Account.objects.all(), "pk")
        return read_frame(
            rows,
            account_id=("pk", pl.Int32),
            account_number=("number", pl.String),
            home_state=("state", pl.Categorical()),
            zone=("time_zone", pl.Categorical()),
            tariff_state=("tariff__state", pl.Categorical()),
            has_moved=(Cast("has_moved", TextField()), pl.Boolean),
        )

    @cached_property
    def places(self) -> dict[int, Places]:
        """By account id, for those that have moved to another state or time zone."""
        moved = self._accounts.filter("has_moved")["account_id"].to_list()
        rows = ServiceAddress.objects.filter(account__in=moved).select_related("contract", "tariff")
        by_account = groupby(rows.order_by("account_id"), lambda row: row.account_id)
        return {pk: Places(own) for pk, own in by_account}

    @cached_property
    def place_changes(self) -> pl.DataFrame:
        """A move's zone may begin some hours before its day, and its states with the day."""
        rows = []
        for pk, places in self.places.items():
            before = places.standing[0]
            rows.append((pk, -FOR_EVER, before.zone, before.state, before.tariff.state))
            for at, place in places.clock_changes:
                dawn = _epoch(place.start, place.zone)
                if (since := int(at.timestamp())) < dawn:
                    rows.append((pk, since, place.zone, before.state, before.tariff.state))
                rows.append((pk, dawn, place.zone, place.state, place.tariff.state))
                before = place
        texts = dict.fromkeys(("zone", "home_state", "tariff_state"), pl.String)
        return _frame(rows, account_id=pl.Int32, since=pl.Int64, **texts).sort("since")

    @cached_property
    def billing_starts(self) -> dict[int, date]:
        """By account id, for those that an earlier system billed."""
        rows = self._of_accounts(Account.objects.all(), "pk")
        moved_in = rows.filter(billing_start_date__gt=F("start_date"))
        return dict(moved_in.values_list("pk", "billing_start_date"))

    @cached_property
    def numbers(self) -> pl.DataFrame:
        rows = read_frame(
            self._of_accounts(NumberAssignment.objects.all()),
            number=("number", pl.Int64),
            holder=("account", pl.Int32),
            start=("start_date", pl.Date),
            end=("end_date", pl.Date),
            zone=("account__time_zone", pl.String),
        ).filter(pl.col("start").ne_missing(pl.col("end")))
        for column in ("start", "end"):
            rows = self._in_zones_of(column, rows)
            days = rows.select(column, "zone").unique()
            epochs = pl.Series("epoch", [_epoch(*each) for each in days.iter_rows()], pl.Int64)
            rows = rows.join(days.with_columns(epochs), on=[column, "zone"], nulls_equal=True)
            rows = rows.drop(column).rename({"epoch": column})
        return rows.drop("zone").sort("start")

    def _in_zones_of(self, column: str, numbers: pl.DataFrame) -> pl.DataFrame:
        if not self.places:
            return numbers
        moved = numbers["holder"].is_in(list(self.places)).arg_true()
        days = numbers[moved].select("holder", column).iter_rows()
        zones = pl.Series(
            [self.places[pk].on(day or date.max).zone for pk, day in days], dtype=pl.String
        )
        return numbers.with_columns(numbers["zone"].clone().scatter(moved, zones))

    @cached_property
    def contracts(self) -> pl.DataFrame:
        frame = read_frame(
            self._of_accounts(Contract.objects.all()),
            commitment_cents=(Cast(F("commitment") * 100, BigIntegerField()), pl.Int64),
            account_id=("account", pl.Int32),
            start=("start_date", pl.Date),
            end=("end_date", pl.Date),
            plan_id=("plan", pl.Int64),
            term_months=("term_months", pl.Int32),
            term_end=("term_end_date", pl.Date),
            bundled=(Cast("bundled", TextField()), pl.Boolean),
        )
        return frame.filter(pl.col("start").ne_missing(pl.col("end"))).sort("start")

    @cached_property
    def negotiated_rates(self) -> pl.DataFrame:
        rows = self._of_accounts(NegotiatedRate.objects.all()).order_by("pk")
        return _frame(
            (
                (
                    r.account_id,
                    r.plan_id,
                    r.call_type,
                    r.start_date,
                    r.period.end,
                    to_rate_units(r.rate),
                )
                for r in rows
            ),
            account_id=pl.Int32,
            plan_id=pl.Int64,
            call_type=pl.Categorical(),
            start=pl.Date,
            end=pl.Date,
            negotiated_units=pl.Int64,
        ).with_row_index("entry")

    @cached_property
    def states_by_area_code(self) -> pl.Series:
        """Indexed by area code; null where it is unknown."""
        states = {int(code): state or ABROAD for code, state in AreaCode.objects.values_list()}
        return pl.Series([states.get(code) for code in range(1000)], dtype=pl.Categorical())

    @cached_property
    def coordinates(self) -> dict[str, tuple[int, int]]:
        return {code: (v, h) for code, v, h in RateCenter.objects.values_list("npa_nxx", "v", "h")}

    @cached_property
    def offices(self) -> list[str]:
        return list(Office.objects.values_list("code", flat=True))

    @cached_property
    def carriers(self) -> list[Account]:
        carriers = Account.objects.filter(customer_class="carrier")
        return list(self._of_accounts(carriers, "pk").only("number", "tariff"))

    @cached_property
    def carriers_priced_by_tandem(self) -> list[int]:
        tariffs = {
            filing.revision.tariff_id
            for filing in self.filings.by_revision.values()
            if any(rate.tandem_owner for rate in filing.access_rates)
        }
        tariffs |= set(
            FederalRate.objects.exclude(tandem_owner="").values_list("tariff", flat=True)
        )
        return [each.pk for each in self.carriers if each.tariff_id in tariffs]

    @cached_property
    def _customers(self) -> set[str]:
        numbers = set(self.accounts["account_number"].str.to_uppercase())
        return numbers - {each.number.upper() for each in self.carriers}

    @cached_property
    def _trunk_groups(self) -> list[tuple[int, int, TrunkGroup]]:
        """Each with when it starts and ends. Of two that fit, the later one here wins."""
        entries = TrunkGroup.objects.select_related("account", "office").order_by(
            "source", "start_date", "pk"
        )
        return [
            (_epoch(each.start_date, zone), _epoch(each.end_date, zone), each)
            for each in entries
            for zone in [each.account.time_zone if each.account else settings.TIME_ZONE]
        ]

    @cached_property
    def trunk_changes(self) -> pl.Series:
        instants = {at for start, end, _ in self._trunk_groups for at in (start, end)}
        return pl.Series(sorted({-FOR_EVER, *instants}), dtype=pl.Int64)

    def trunk_table(self, source: str, at: int) -> TrunkTable:
        latest: dict[tuple[str, str, str], tuple[int, TrunkGroup]] = {}
        for start, end, each in self._trunk_groups:
            if start <= at and each.source in ("", source):
                key = each.trunk_group, each.cic, each.source
                latest.pop(key, None)
                latest[key] = end, each
        return TrunkTable(
            [each for end, each in latest.values() if at < end],
            {each.number.upper(): each.pk for each in self.carriers},
            self._customers,
        )

    def sources_of(self, calls: pl.DataFrame) -> dict[Source, list[int]]:
        """Each source that some of these calls came from, with the ids of its imports."""
        found: dict[Source, list[int]] = {}
        if "call_import_id" in calls.columns:
            ids = calls["call_import_id"].unique().to_list()
            unknown = CallImport.objects.filter(pk__in=set(ids) - set(self._sources))
            self._sources |= {each.pk: each.source for each in unknown.select_related("source")}
            for pk in ids:
                if source := self._sources[pk]:
                    found.setdefault(source, []).append(pk)
        return found

    @cached_property
    def price_lists(self) -> pl.DataFrame:
        """For each plan, the lists that apply to it, and from when until when."""
        lists = list(PriceList.objects.order_by("effective_date", "pk"))
        rows = []
        for place, each in enumerate(lists):
            later = (
                x
                for x in lists[place + 1 :]
                if (x.name, x.tariff_id) == (each.name, each.tariff_id)
            )
            end = next((x.effective_date for x in later), date.max)
            rows += [
                (each.pk, plan.pk, each.effective_date, end, each.citation)
                for plan in self.filings.plans.values()
                if each.tariff_id in (None, plan.tariff_id)
            ]
        return _frame(
            rows,
            price_list=pl.Int64,
            plan_id=pl.Int64,
            start=pl.Date,
            end=pl.Date,
            citation=pl.String,
        )
