"""Card functions for the names, times and numbers of other operating systems."""

from psxcodecs.checksums import CHECKSUMS
from psxformats.schema.cards.functions import card_function
from psxformats.schema.cards.functions.data import read_whole
from psxformats.schema.cards.functions.numbers import date
from psxformats.schema.cards.scope import Subject
from psxformats.sources.source import Source
from psxformats.sources.text import decode_name

_SECONDS_FROM_1904_TO_1970 = 2_082_844_800


@card_function("dos_time")
def dos_time(subject: Subject, stamp: int) -> int:
    """Seconds since 1970 for an MS-DOS date (high half) and time (low half), taken as UTC; 0 if there is none."""
    day = 1980 + (stamp >> 25), stamp >> 21 & 15, stamp >> 16 & 31
    return date(subject, *day, stamp >> 11 & 31, stamp >> 5 & 63, (stamp & 31) * 2)


@card_function("mac_time")
def mac_time(subject: Subject, stamp: int) -> int:
    """Seconds since 1970 for seconds since 1904, taken as UTC; 0 if that is earlier."""
    return max(0, stamp - _SECONDS_FROM_1904_TO_1970)


@card_function("recoded")
def recoded(subject: Subject, text: str, fallback: str = "cp1252") -> str:
    """A field that was read as ISO-8859-1, read again as UTF-8, Shift-JIS or else the `fallback` encoding."""
    data = text.encode("latin-1", "replace")
    guess = decode_name(data)
    return data.decode(fallback, "replace") if guess == data.decode("cp1252", "replace") else guess


@card_function("mac_name", internal=True)
def mac_name(subject: Subject, text: str) -> str:
    """A Mac file name that was read as ISO-8859-1. Slashes, which are ordinary characters there, become `_`."""
    return recoded(subject, text, "mac_roman").replace("/", "_").replace("\\", "_")


@card_function("lha_name", internal=True)
def lha_name(subject: Subject, text: str) -> str:
    """An LHA path that was read as ISO-8859-1, with FFh or a backslash after each folder."""
    return recoded(subject, text.partition("\0")[0].replace("\xff", "/"))


@card_function("rar_name", internal=True)
def rar_name(subject: Subject, text: str) -> str:
    """A RAR path that was read as ISO-8859-1. After a zero may come its UTF-16, coded against the plain name."""
    plain, _, coded = text.encode("latin-1", "replace").partition(b"\0")
    if not coded:
        return recoded(subject, plain.decode("latin-1"), "cp437")
    page, rest = coded[0] << 8, iter(coded[1:])
    units: list[int] = []
    for steps in rest:
        for step, byte in zip((steps >> 6, steps >> 4 & 3, steps >> 2 & 3, steps & 3), rest, strict=False):
            if step < 3:
                units.append(byte | (next(rest, 0) << 8 if step == 2 else page * step))
                continue
            high, shift = (page, next(rest, 0)) if byte & 0x80 else (0, 0)
            units += [high | (same + shift) & 0xFF for same in plain[len(units) : len(units) + (byte & 0x7F) + 2]]
    return b"".join(unit.to_bytes(2) for unit in units).decode("utf-16-be", "replace")


@card_function("octal")
def octal(subject: Subject, text: str) -> int:
    """The number in a field of octal digits and spaces, or -1 if it holds anything else."""
    digits = text.strip()
    return -1 if digits.strip("01234567") else int(digits or "0", 8)


@card_function("checksum_around", internal=True)
def checksum_around(subject: Subject, method: str, data: Source, offset: int, size: int, fill: int = 0) -> int:
    """The checksum of a header that holds its own, whose `size` bytes at `offset` count as `fill`."""
    whole = read_whole(subject, data)
    return CHECKSUMS[method](
        whole[:offset] + bytes([fill]) * len(whole[offset : offset + size]) + whole[offset + size :]
    )
