import pytest

from accounts.models import Account
from accounts.operations.importing import import_accounts
from accounts.queries import COMMON, list_matches, search_accounts
from tests.builders import account_row, table


@pytest.mark.django_db
def test_a_common_word_lists_the_same_accounts_without_the_index():
    rows = [account_row(account=f"A{n}", name=f"Banana 5% {n}") for n in range(COMMON)]
    rows += [account_row(account="BANANA"), account_row(account="C", name="Cherry 55")]
    import_accounts(file=table(rows), name="accounts.csv")
    every = Account.objects.all()
    for text, count in (("bAnana", COMMON + 1), ("5%", COMMON), ("cherry", 1)):
        found = list_matches(every, text)
        assert (len(found), list(found)) == (count, list(search_accounts(every, text)))
        assert ("trigrams" in str(found.query)) == (count < COMMON)
