"""The bytes that a BinHex 4.0 text stands for: six bits in each character between two colons, and then runs."""

import binascii
import re
import string

from psxcodecs.archivers import rle90
from psxcodecs.core import CodecError, Decoded
from psxcodecs.expanding import DamagedStreamError

_DIGITS = b"!\"#$%&'()*+,-012345689@ABCDEFGHIJKLMNPQRSTUVXYZ[`abcdefhijklmpqr"
_TO_BASE64 = bytes.maketrans(_DIGITS, f"{string.ascii_uppercase}{string.ascii_lowercase}{string.digits}+/".encode())
_START = re.compile(rb"\(This file must be converted[^\r\n:]*\s*:", re.IGNORECASE)
# In mail, a long file stops at "--- end of part", and goes on after this line.
_RESUMPTION = re.compile(rb"[\r\n]---[ \t]*[\r\n]")


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    """A text that is cut off gives what it has; the sizes inside tell what is missing."""
    text = data.replace(b"\0", b"")  # All that UTF-16 adds to ASCII.
    start = _START.search(text)
    if not start:
        raise CodecError("there is no line '(This file must be converted with BinHex 4.0)' with a colon after it")
    digits = b"".join(_without_breaks(text[start.end() :]).partition(b":")[0].split())
    if stray := digits.translate(None, _DIGITS):
        raise CodecError(f"the character {chr(stray[0])!r} is not one of BinHex's")
    packed = binascii.a2b_base64(digits.translate(_TO_BASE64) + b"A" * (-len(digits) % 4))[: len(digits) * 6 // 8]
    try:
        return Decoded(rle90.decode(packed, None, limit, repeats_marker=True).data, len(data))
    except DamagedStreamError as fault:
        return Decoded(fault.salvaged, len(data))


def _without_breaks(text: bytes) -> bytes:
    first, *later = text.split(b"--- end of part")
    return first + b"".join(_RESUMPTION.split(part, maxsplit=1)[-1] for part in later)
