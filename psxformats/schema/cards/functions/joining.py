"""Card functions that put scattered bytes together."""

import numpy as np

from psxformats.schema.cards.functions import card_function
from psxformats.schema.cards.functions.data import BYTES_PER_STEP
from psxformats.schema.cards.scope import Subject
from psxformats.schema.kaitai.runtime import Stream
from psxformats.sources.sectors import DATA_SIZE
from psxformats.sources.source import JoinedSource, Source


class _Payloads(Source):
    def __init__(self, outer: Source, unit: int, header: int) -> None:
        self._outer, self._unit, self._header = outer, unit, header
        self.size = outer.size // unit * (unit - header) + max(0, outer.size % unit - header)

    def _read(self, offset: int, size: int) -> bytes:
        first, skip = divmod(offset, self._unit - self._header)
        stored = -(-(skip + size) // (self._unit - self._header)) * self._unit
        units = np.frombuffer(self._outer.read(first * self._unit, stored).ljust(stored, b"\0"), np.uint8)
        return units.reshape(-1, self._unit)[:, self._header :].tobytes()[skip : skip + size]


@card_function("joined")
def joined(subject: Subject, first: Source, second: Source, third: Source = JoinedSource([])) -> Stream:  # noqa: B008
    """Two or three fields or streams, end to end."""
    return subject.open(JoinedSource([first, second, third]))


@card_function("payloads", internal=True)
def payloads(subject: Subject, data: Source, header: int) -> Stream:
    """`data` without the first `header` bytes of each 800h."""
    if not 0 <= header < DATA_SIZE:
        raise ValueError(f"a header of {header} bytes does not fit in a sector")
    return subject.open(_Payloads(data, DATA_SIZE, header))


@card_function("sectors_at", internal=True)
def sectors_at(subject: Subject, data: Source, numbers: list[int]) -> Stream:
    """These 800h-byte pieces of `data`, end to end."""
    subject.budget.spend(len(numbers))
    return subject.open(JoinedSource([data.slice(number * DATA_SIZE, DATA_SIZE) for number in numbers]))


@card_function("picked", internal=True)
def picked(subject: Subject, table: bytes, size: int, indexes: list[int]) -> bytes:
    """Some entries of a table whose entries have `size` bytes each."""
    subject.budget.spend(len(indexes) * (1 + len(table) // BYTES_PER_STEP))
    return b"".join(table[index * size : (index + 1) * size] for index in indexes)


@card_function("joined_ranges", internal=True)
def joined_ranges(subject: Subject, offsets: list[int], sizes: list[int]) -> Stream:
    """These ranges of the file, end to end."""
    return subject.open(JoinedSource([subject.file.source.slice(*each) for each in zip(offsets, sizes, strict=True)]))
