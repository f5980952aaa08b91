"""Card functions on numbers and text."""

from psxformats.schema.cards.functions import card_function
from psxformats.schema.cards.scope import Subject


@card_function("range")
def count_to(subject: Subject, count: int) -> range:
    """The numbers from 0 up to, but without, `count`."""
    subject.budget.spend(max(count, 0))
    return range(count)


@card_function("align")
def align(subject: Subject, value: int, unit: int) -> int:
    """`value` rounded up to a multiple of `unit`."""
    return -(-value // unit) * unit


@card_function("min")
def smaller(subject: Subject, one: int, other: int) -> int:
    """The smaller of two numbers."""
    return min(one, other)


@card_function("max")
def larger(subject: Subject, one: int, other: int) -> int:
    """The larger of two numbers."""
    return max(one, other)


@card_function("hex")
def as_hex(subject: Subject, value: int, digits: int = 1) -> str:
    """`value` in upper-case hexadecimal, with at least `digits` digits."""
    return f"{value:0{min(digits, 64)}X}"


@card_function("dec")
def as_decimal(subject: Subject, value: int, digits: int = 1) -> str:
    """`value` in decimal, with at least `digits` digits."""
    return f"{value:0{min(digits, 64)}d}"


@card_function("printable")
def printable(subject: Subject, text: str) -> bool:
    """Whether `text` could be a name: it is not empty, and has no control or undecodable characters."""
    return bool(text) and text.isprintable() and "\ufffd" not in text


@card_function("present")
def present(subject: Subject, value: object) -> bool:
    """Whether a field with an `if` was read."""
    return value is not None


@card_function("date")
def date(subject: Subject, year: int, month: int, day: int, hour: int = 0, minute: int = 0, second: int = 0) -> int:
    """Seconds since 1970 for a time in UTC, or 0 if there is no such time."""
    from datetime import UTC, datetime

    try:
        return int(datetime(year, month, day, hour, minute, second, tzinfo=UTC).timestamp())
    except ValueError:
        return 0
