"""The `multiplex` section: MPEG program streams, in Form 2 sectors or as a plain file."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from psxcodecs.core import Integers
from psxcodecs.disc.program_stream import find_packets
from psxformats.assets.member import Entry
from psxformats.assets.origin import Origin
from psxformats.assets.program_stream import ProgramStream
from psxformats.schema.cards import keys
from psxformats.schema.cards.compiler import Expression
from psxformats.schema.cards.keys import key
from psxformats.sources.sectors import Form2View, PickedSectors
from psxformats.sources.source import CHUNK_SIZE, Source

_PACK_START = np.frombuffer(b"\0\0\1\xba", np.uint8)


@dataclass
class Streams:
    first: int = key(keys.NUMBER, "The lowest id of these streams.", required=True)
    last: int = key(keys.NUMBER, "The highest.", required=True)
    name: str = key(keys.TEXT, "What they are called. All but the first id add their number.", required=True)
    extension: Expression[str] = key(keys.STRING, "Their extension.", required=True)


SECTION = keys.several(keys.section(lambda: Streams))
IS_INTERNAL = True


def depth(section: tuple[Streams, ...]) -> str:
    return "entries"


def read(section: tuple[Streams, ...], origin: Origin) -> ProgramStream:
    packs, first = _packs(origin.file.source)
    if first:  # The fields are those of the first pack.
        parsed = Origin.parse(origin.engine, origin.schema, origin.file, first).subject
        origin.subject.fields, origin.subject.stream = parsed.fields, parsed.stream
    packets = _packets(packs, origin)
    entries = []
    for streams in section:
        for id in np.unique(packets[:, 0]).tolist():
            if streams.first <= id <= streams.last:
                source = _Gathered(packs, packets[packets[:, 0] == id])
                name = f"{streams.name}{id - streams.first or ''}.{streams.extension(origin.scope)}"
                entries.append(Entry(name, source, source.size))
    return ProgramStream(origin, entries, packs)


def _packs(source: Source) -> tuple[Source, int]:
    """The packs, and the sector of the first. On a disc, empty sectors lie around and among them."""
    sectors = source.sectors
    if not (sectors and sectors.part(0, 512).holds_form_2()):
        return source, 0
    starts = [(sectors.read_data(*batch)[:, :4] == _PACK_START).all(axis=1) for batch in sectors.batches()]
    is_pack = np.concatenate(starts)
    return Form2View(PickedSectors(sectors, np.flatnonzero(is_pack))), int(is_pack.argmax())


def _packets(packs: Source, origin: Origin) -> Integers:
    found, position = [np.empty((0, 3), np.int64)], 0
    while True:
        packets, end = find_packets(packs.read(position, CHUNK_SIZE))
        found.append(packets + np.array([0, position, 0]))
        is_last, position = position + CHUNK_SIZE >= packs.size, position + end
        if is_last:
            if packs.size - position >= 6:
                origin.subject.report("cut_off", "is cut off inside its last packet")
            return np.concatenate(found)


class _Gathered(Source):
    """The payloads of some packets, end to end."""

    def __init__(self, packs: Source, packets: Integers) -> None:
        self._packs, self._offsets, self._sizes = packs, packets[:, 1], packets[:, 2]
        self._starts = np.concatenate([[0], np.cumsum(self._sizes)])
        self.size = int(self._starts[-1])

    def _read(self, offset: int, size: int) -> bytes:
        first, end = np.searchsorted(self._starts, [offset + 1, offset + size]) - [1, 0]
        pieces = []
        for group in np.split(
            np.arange(first, end), np.flatnonzero(np.diff(self._offsets[first:end] // CHUNK_SIZE)) + 1
        ):
            starts, sizes = self._offsets[group], self._sizes[group]
            data = memoryview(self._packs.read(int(starts[0]), int(starts[-1] + sizes[-1] - starts[0])))
            pieces.append(
                b"".join(data[at : at + length] for at, length in zip(starts - starts[0], sizes, strict=True))
            )
        return b"".join(pieces)[offset - self._starts[first] :][:size]
