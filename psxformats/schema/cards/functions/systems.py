"""Card functions for the names, times and numbers of other operating systems."""

from psxformats.schema.cards.functions import card_function
from psxformats.schema.cards.functions.numbers import date
from psxformats.schema.cards.scope import Subject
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


@card_function("mac_name")
def mac_name(subject: Subject, text: str) -> str:
    """A Mac file name that was read as ISO-8859-1. Slashes, which are ordinary characters there, become `_`."""
    return recoded(subject, text, "mac_roman").replace("/", "_").replace("\\", "_")


@card_function("lha_name")
def lha_name(subject: Subject, text: str) -> str:
    """An LHA path that was read as ISO-8859-1, with FFh or a backslash after each folder."""
    return recoded(subject, text.partition("\0")[0].replace("\xff", "/"))
