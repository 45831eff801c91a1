from functools import cache

from common.phone import is_toll_free
from tariffs.models import AreaCode, RateCenter


class Places:
    """Names where numbers are, asking for each area code once."""

    def __init__(self) -> None:
        self._states = cache(lambda: dict(AreaCode.objects.values_list("code", "state")))
        self._exchanges = cache(_exchanges_of)

    def of(self, number: str) -> str:
        """The rate center and state, or as much of that as is known."""
        if not (len(number) == 10 and number.isdigit()):
            return "International" if number.startswith(("+", "011")) else ""
        if is_toll_free(number):
            return "Toll-free"
        state = self._states().get(number[:3])
        town = self._exchanges(number[:3]).get(number[:6])
        return " ".join(filter(None, [town, state])) or ("International" if state == "" else "")


def _exchanges_of(area_code: str) -> dict[str, str]:
    centers = RateCenter.objects.filter(npa_nxx__range=(f"{area_code}000", f"{area_code}999"))
    return dict(centers.values_list("npa_nxx", "name"))
