import io
import re

from django.http import FileResponse
from django.shortcuts import get_object_or_404

from rating.intake.formats.emi import EMI
from rating.intake.formats.mapped import FIXED, MAPPED
from rating.models import CallImport

# The start of a cell that a spreadsheet would take for a formula. A signed number is none.
FORMULA = re.compile(r"""(^|[,;\t|])(\s*"?\s*)(?=[=@]|[+-](?![0-9 ().-]*"?(?:[,;\t|]|$)))""", re.M)


def rejected_file(pk: int) -> FileResponse:
    """The rejected rows as they came, under the file's own header, to correct and send again."""
    call_import = get_object_or_404(CallImport, pk=pk)
    rows = call_import.rejected_rows.values_list("raw", flat=True)
    text = call_import.header + "".join(f"{raw}\n" for raw in rows.iterator())
    column_map = call_import.source.column_map if call_import.source else None
    is_fixed = call_import.format == EMI.code or (
        call_import.format == MAPPED and column_map and column_map["separator"] == FIXED
    )
    content = text if is_fixed else FORMULA.sub(r"\1\2'", text)
    name = f"rejected-{pk}.{'txt' if is_fixed else 'csv'}"
    return FileResponse(
        io.BytesIO(content.encode()),
        as_attachment=True,
        filename=name,
        content_type="application/octet-stream",
    )
