"""A rate table edited as a grid, or sent out to a spreadsheet and taken back."""

import io
from contextlib import closing
from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect

from common.errors import Refusal
from common.files import spreadsheets
from common.files.tabular.kept_maps import keep_map
from common.files.tabular.report import FileReading
from common.money import dollars
from common.web.table_review import SentTable
from tariffs.admin.pages import admin_page, show
from tariffs.drafting.differences import Symbols, compare, rate_items
from tariffs.drafting.grid import Grid
from tariffs.drafting.rate_files import rate_field, rate_rows, read_rates
from tariffs.drafting.sheet import table_part
from tariffs.drafting.soundness import rate_faults
from tariffs.models import Rate, RateTable
from tariffs.operations.revisions import replace_rates
from tariffs.queries import filings_of


class GridForm(forms.Form):
    """An empty cell is no rate."""

    def __init__(self, data: Any, grid: Grid) -> None:
        super().__init__(data)
        self.grid = grid
        for row, (band, values) in enumerate(grid.rows()):
            for place, (heading, value) in enumerate(zip(grid.headings(), values, strict=True)):
                field = self.fields[f"cell-{row}-{place}"] = rate_field()
                field.initial = None if value is None else dollars(value).removeprefix("$")
                field.widget.attrs |= {"aria-label": f"{band}, {heading}", "size": 8}

    def rows(self) -> list[tuple[object, list[forms.BoundField]]]:
        places = range(len(self.grid.headings()))
        return [
            (band, [self[f"cell-{row}-{place}"] for place in places])
            for row, band in enumerate(self.grid.bands)
        ]

    def rates(self) -> list[Rate]:
        rates, grid = [], self.grid
        for band, fields in self.rows():
            values = (self.cleaned_data[field.name] for field in fields)
            for column in grid.columns:
                amounts = {part: next(values) for part in grid.parts}
                if amounts["initial_rate"] is not None:
                    section = getattr(grid.cells.get((band, column)), "section", "")  # type: ignore[arg-type]
                    place = band._asdict() | column._asdict()  # type: ignore[attr-defined]
                    rates.append(Rate(**place, **amounts, section=section))
                elif amounts.get("additional_rate") is not None:
                    raise Refusal(f"{band}, {column}: an additional rate needs an initial one.")
        return rates


def _saved(request: HttpRequest, table: RateTable) -> HttpResponse:
    messages.success(request, "Saved in the draft.")
    return redirect("admin:rate-grid", table.pk)


def edit_grid(request: HttpRequest, key: int) -> HttpResponseBase:
    table = get_object_or_404(RateTable, pk=key)
    rates = list(table.rates.all())
    if (format := request.GET.get("export", "")) in spreadsheets.FORMATS:
        return spreadsheets.download(rate_rows(rates), name=f"rates-{key}", format=format)
    may_edit = table.revision.is_draft and request.user.has_perm("tariffs.change_ratetable")
    form = GridForm(request.POST if request.method == "POST" else None, Grid.of(rates))
    if form.is_bound and not may_edit:
        raise PermissionDenied
    if form.is_valid():
        try:
            replace_rates(table=table, rates=form.rates())
            return _saved(request, table)
        except Refusal as refusal:
            form.add_error(None, str(refusal))
    part = table_part(table)
    return show(request, "grid", part.title, table=table, part=part, form=form, may_edit=may_edit)


def import_grid(request: HttpRequest, key: int) -> HttpResponse:
    """Shows what a file would change; a second post, of the rows shown, changes it."""
    table = get_object_or_404(RateTable, pk=key)
    context: dict[str, Any] = {}
    sent = SentTable(request)
    reading = FileReading(sent.chosen, asks_first=True)
    try:
        if "rows" in request.POST:
            rows = io.BytesIO(request.POST["rows"].encode())
            replace_rates(table=table, rates=read_rates(rows, name="The file", table=table))
            return _saved(request, table)
        if file := sent.file:
            rates = read_rates(file, name=str(file.name), table=table, reading=reading)
            if sent.chosen:
                keep_map(reading, file_name=str(file.name), user=sent.user)
            (filing,) = filings_of([table.revision])
            before, after = rate_items(table, table.rates.all()), rate_items(table, rates)
            context = {
                "differences": compare(before, after, Symbols.of(filing)),
                "faults": list(dict.fromkeys(rate_faults(table, rates, filing))),
                "rows": spreadsheets.to_csv(rate_rows(rates)).decode(),
            }
    except Refusal as refusal:
        context = {"faults": str(refusal).splitlines()}
    with closing(sent):
        context |= sent.review(reading)
    return show(request, "grid_import", f"Import rates: {table}", table=table, **context)


PAGES = [
    admin_page("<int:key>/grid/", edit_grid, "tariffs.view_ratetable", "rate-grid"),
    admin_page("<int:key>/import/", import_grid, "tariffs.change_ratetable", "rate-import"),
]
