from autopay.queries.standing import (
    coming_debits,
    debit_on_its_way,
    payable_now,
    standing_authority,
)

__all__ = ["coming_debits", "debit_on_its_way", "payable_now", "standing_authority"]
