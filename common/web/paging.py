"""Pages that do not count the whole list, which costs more than showing a page of it."""

from typing import Any

from django.core.paginator import EmptyPage, Page
from django_tables2 import LazyPaginator

ROWS_A_PAGE = 50
LAST_PAGE = 10**9


class UncountedPages(LazyPaginator):
    def page(self, number: Any) -> Page:
        try:
            return super().page(min(number or 1, LAST_PAGE))
        except EmptyPage:
            # Only a page that is not there needs the count, to give the last one.
            return super().page(-(-len(self.object_list) // self.per_page))


def paging(per_page: int = ROWS_A_PAGE) -> dict[str, Any]:
    return {"per_page": per_page, "paginator_class": UncountedPages}
