from django.http import HttpResponse
from django.utils.http import content_disposition_header

from tariffs.drafting.whole_tariff import WholeTariff
from tariffs.drafting.yaml_writing import tariff_yaml
from tariffs.filed.filing import Filing


def yaml_download(filing: Filing) -> HttpResponse:
    name = f"{filing.revision.tariff.code}-{filing.revision.number}.yaml"
    return HttpResponse(
        tariff_yaml(WholeTariff.of(filing)),
        content_type="application/yaml; charset=utf-8",
        headers={"Content-Disposition": content_disposition_header(True, name)},
    )
