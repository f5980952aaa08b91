"""How bad input is reported: errors stop the work, problems are tolerated."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass


def _sentence(file: str | None, place: str | None, cause: str) -> str:
    return ": ".join(part for part in (file, place, cause) if part)


def at_byte(offset: int) -> str:
    return f"at byte {offset:#x}"


class Error(Exception):
    """Input that cannot be read, or output that cannot be written."""

    def __init__(self, cause: str, file: str | None = None, place: str | None = None) -> None:
        super().__init__(cause)
        self.cause = cause
        self.file = file
        self.place = place

    def __str__(self) -> str:
        return _sentence(self.file, self.place, self.cause)


class UnknownFormatError(Error):
    """No format in the catalogue fits the input."""


class UsageError(Error):
    """The call is wrong, whatever the input."""


@dataclass(frozen=True)
class Problem:
    """A fault that was tolerated. A harmless one lost nothing: a quirk, or a guess worth knowing of."""

    code: str
    cause: str
    file: str | None = None
    place: str | None = None
    harmless: bool = False

    def __str__(self) -> str:
        return _sentence(self.file, self.place, self.cause)


def problem_from(error: Error, code: str = "unreadable") -> Problem:
    return Problem(code, error.cause, error.file, error.place)


@contextmanager
def blaming(file: str) -> Iterator[None]:
    """Names `file` in errors from code that sees only bytes."""
    try:
        yield
    except Error as error:
        error.file = error.file or file
        raise
