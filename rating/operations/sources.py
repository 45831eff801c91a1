from dataclasses import asdict
from typing import Any

from django.db import transaction

from common.errors import Refusal
from common.files.tabular.encodings import codec_of
from common.files.tabular.values import check_zone
from rating.intake.formats.mapped import ColumnMap
from rating.models import BACKED_OUT, Source


@transaction.atomic
def save_source(*, source: Source | None = None, timezone: str, **fields: Any) -> Source:
    check_zone(timezone)
    if fields.get("encoding"):
        codec_of(fields["encoding"])
    if source is None and Source.objects.filter(code__iexact=fields["code"]).exists():
        raise Refusal("There is a source with this code already.", field="code")
    if source and source.time_zone != timezone and _has_calls(source):
        raise Refusal(
            "In another zone its calls would look new, and be charged again. Back out its imports "
            "first, or make a new source for files that hold none of the old calls.",
            field="timezone",
        )
    source = source or Source()
    for name, value in {**fields, "time_zone": timezone}.items():
        setattr(source, name, value)
    source.save()
    return source


def _has_calls(source: Source) -> bool:
    return source.imports.exclude(status=BACKED_OUT).exclude(stored_until=None).exists()


@transaction.atomic
def save_column_map(*, source: Source, column_map: ColumnMap) -> Source:
    source.column_map = asdict(column_map)
    source.save(update_fields=["column_map"])
    source.files.exclude(error="").update(is_taken=False)
    return source
