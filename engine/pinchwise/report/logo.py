"""The picture for the cover, which is the only file of the case that a report reads."""

import base64
import io
import re
from pathlib import Path
from xml.etree import ElementTree

from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.report.printing.pdf import NoPdfError, PdfPrinter

_MOST_BYTES = 5_000_000
_IMPORT = re.compile(rb"""@import\s*(?:url\([^)]*\)|"[^"]*"|'[^']*')[^;<\]]*;?""")


def read_logo(path: Path, place: Place) -> str:
    """Return a PNG, JPEG or SVG file as a data URL."""

    def refusal(reason: str) -> InputError:
        return InputError(Problem(place, f"the logo '{path}' {reason}"))

    try:
        if not path.is_file():
            raise refusal("is no file. Give its path from the folder of the case.")
        if path.stat().st_size > _MOST_BYTES:
            raise refusal(f"is over {_MOST_BYTES // 10**6} MB. Use a smaller picture.")
        data = path.read_bytes()
    except OSError as error:
        raise refusal(f"cannot be read ({error.strerror}). Check its permissions.") from None
    if not (kind := _media_type(data)):
        raise refusal("is no sound PNG, JPEG or SVG picture. Save it as one of these.")
    # A report loads no other file, and a picture draws as well without the fonts that it imports.
    data = _IMPORT.sub(b"", data) if kind == "image/svg+xml" else data
    url = f"data:{kind};base64,{base64.b64encode(data).decode()}"
    try:
        PdfPrinter().pdf(f'<img src="{url}">', {})
    except NoPdfError:
        pass  # the audit says so
    except InputError as error:
        raise refusal(f"is no use: {error.problems[0].message}") from None
    return url


def _media_type(data: bytes) -> str | None:
    from PIL import Image

    try:
        with Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as picture:
            picture.load()
            return "image/png" if picture.format == "PNG" else "image/jpeg"
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        pass
    try:
        root = ElementTree.fromstring(data)
    except (ElementTree.ParseError, ValueError, LookupError):
        return None
    return "image/svg+xml" if root.tag == "{http://www.w3.org/2000/svg}svg" else None
