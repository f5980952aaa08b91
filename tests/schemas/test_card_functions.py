"""What the catalogue's samples are too small to show of the card functions."""

import pytest

from psxformats import Options
from psxformats.schema.cards.functions.data import offsets_of
from psxformats.schema.cards.scope import Subject
from psxformats.sources.files import File
from psxformats.sources.source import CHUNK_SIZE, MemorySource


@pytest.mark.parametrize("step", [1, 3, 0x800, CHUNK_SIZE + 0x800, 1 << 70])
def test_offsets_of_finds_marks_across_chunks(step):
    data = bytearray(2 * CHUNK_SIZE + 4)
    places = [0, 9, 0x800, CHUNK_SIZE - 2, CHUNK_SIZE + 5, CHUNK_SIZE + 0x800, 2 * CHUNK_SIZE]
    for place in places:
        data[place : place + 4] = b"MARK"
    data[0x1000:0x1004] = b"MARS"
    source = MemorySource(bytes(data))
    found = offsets_of(Subject(File(source), Options(), {}), source, b"MARK", step)
    assert found == [place for place in places if place % step == 0]
