from rating.models.calls import (
    NO_ACCOUNT,
    Batch,
    Call,
    CallCorrection,
    CallStatus,
    PriceBasis,
    UsageTotal,
)
from rating.models.imports import CallImport, RejectedRow, UploadPart

__all__ = [
    "NO_ACCOUNT",
    "Batch",
    "Call",
    "CallCorrection",
    "CallImport",
    "CallStatus",
    "PriceBasis",
    "RejectedRow",
    "UploadPart",
    "UsageTotal",
]
