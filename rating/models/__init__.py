from rating.models.archives import Archive, ArchivedCalls
from rating.models.calls import (
    NO_ACCOUNT,
    Batch,
    Call,
    CallCorrection,
    CallStatus,
    PriceBasis,
    TrunkTotal,
    UsageTotal,
)
from rating.models.imports import BACKED_OUT, CallImport, RejectedRow, UploadPart
from rating.models.sources import DroppedFile, Source

__all__ = [
    "BACKED_OUT",
    "NO_ACCOUNT",
    "Archive",
    "ArchivedCalls",
    "Batch",
    "Call",
    "CallCorrection",
    "CallImport",
    "CallStatus",
    "DroppedFile",
    "PriceBasis",
    "RejectedRow",
    "Source",
    "TrunkTotal",
    "UploadPart",
    "UsageTotal",
]
