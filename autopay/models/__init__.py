from autopay.models.authorities import Authority, Correction, OffsetAccount
from autopay.models.debits import Debit, DebitFile

__all__ = ["Authority", "Correction", "Debit", "DebitFile", "OffsetAccount"]
