import io
from typing import IO

from PIL import Image, ImageOps

from common.errors import Refusal

# About 300 dots an inch at the size printed.
PRINTED_PIXELS = 750, 170
MOST_PIXELS = 25_000_000


def fitted_logo(file: IO[bytes]) -> bytes:
    """A small PNG on white, since every bill carries a copy."""
    try:
        with Image.open(file, formats=["PNG", "JPEG"]) as sent:
            if sent.width * sent.height > MOST_PIXELS:
                raise Image.DecompressionBombError
            picture = ImageOps.exif_transpose(sent).convert("RGBA")
    except Image.DecompressionBombError:
        raise Refusal(f"The picture has more than {MOST_PIXELS:,} pixels.") from None
    except (OSError, ValueError, SyntaxError):
        raise Refusal("This is not a whole PNG or JPEG picture.") from None
    picture.thumbnail(PRINTED_PIXELS)
    paper, content = Image.new("RGB", picture.size, "white"), io.BytesIO()
    paper.paste(picture, mask=picture)
    paper.save(content, "PNG")
    return content.getvalue()
