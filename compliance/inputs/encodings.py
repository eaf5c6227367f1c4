"""Which encodings a text file may have, from its first bytes."""

import codecs
from pathlib import Path

# Older Windows programs save as code page 1252. Digits and signs are the same in every code page.
_LEGACY = "cp1252"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_BY_FIRST_ZERO = {0: "utf-16-be", 1: "utf-16-le"}


def likely_encodings(start: bytes) -> list[str]:
    """In the order to try them."""
    marked = next((encoding for mark, encoding in _MARKS if start.startswith(mark)), None)
    certain = marked or _BY_FIRST_ZERO.get(start.find(b"\0"))
    return [certain] if certain else ["utf-8", _LEGACY]


def encoding_warnings(path: Path, encoding: str) -> tuple[str, ...]:
    if encoding != _LEGACY:
        return ()
    return (f"{path.name} is not UTF-8, and was read as Windows-1252; check any accented names.",)
