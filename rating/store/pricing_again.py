from datetime import datetime
from decimal import Decimal

import polars as pl

from accounts.models import Account
from common.money import from_cents
from rating.engine.explaining import Explanation, explain
from rating.engine.rate_lookup import Basis, quote
from rating.intake.records import IDENTITY
from rating.models import Call, PriceBasis
from rating.pipeline.directory import Directory
from rating.pipeline.steps import rate_records
from tariffs.filed.filing import Filings
from tariffs.models import CallType
from tariffs.queries import published_filings


def explain_call(call: Call) -> Explanation | None:
    """Prices the call again by the revision that it was rated under. None unless it was rated."""
    if call.current_basis is None or call.moved_in or call.call_type == CallType.ACCESS:
        return None
    basis = Basis(*PriceBasis.objects.values_list(*Basis._fields).get(pk=call.current_basis))
    return explain(basis, call.answered_at, call.seconds, published_filings())


def initial_period_charge(account: Account, at: datetime) -> Decimal:
    """What the shortest outbound call would cost this account at that time."""
    record = pl.DataFrame(
        [(int(at.timestamp()), 1, "", "", "", account.number, CallType.OUTBOUND.value)],
        [*IDENTITY, "account", "type"],
        orient="row",
    )
    return from_cents(rate_records(record, Directory([account.pk])).calls["cents"].item() or 0)


def surcharge_of(basis: PriceBasis, filings: Filings) -> Decimal:
    """The per-call charges in the price of each call on that basis."""
    return quote(Basis(*(getattr(basis, name) for name in Basis._fields)), filings).surcharge
