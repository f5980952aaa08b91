"""The one place where bytes of unstated encoding become text."""

import codecs
import re

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")
_JAPANESE_WORD = re.compile("[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff9f]{2}|[\u3040-\u30ff]")


def decode_name(data: bytes) -> str:
    """UTF-8 if it is valid, Shift-JIS if that gives Japanese, and otherwise Windows-1252."""
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        japanese = data.decode("cp932", "replace")
    if "\ufffd" not in japanese and _JAPANESE_WORD.search(japanese):
        return japanese
    return data.decode("cp1252", "replace")


def decode_text(data: bytes) -> str:
    """A text file with `\\n` line ends, less the padding that discs and DOS leave after it."""
    encoding = _marked_encoding(data)
    text = data.decode(encoding, "replace") if encoding else decode_name(data)
    return text.rstrip("\0\x1a").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def head_as_text(head: bytes) -> str | None:
    """The start of a file as text, or None if it is plainly binary."""
    if b"\0" in head[:64].rstrip(b"\0") and not _marked_encoding(head):
        return None
    text = decode_text(head)
    return None if _CONTROL.search(text) else text


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # UTF-16 with no mark: every other byte of its leading keyword is zero.
    even, odd = data[0:8:2], data[1:8:2]
    if len(odd) == 4 and not any(odd) and all(even):
        return "utf-16-le"
    return "utf-16-be" if len(odd) == 4 and not any(even) and all(odd) else None
