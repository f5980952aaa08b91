"""Crash Bandicoot: `coded_size` bytes from LZ packets, `gap` unused bytes, then the rest of the page as it is."""

from psxcodecs.compression._packets import Packets, unpack_packets
from psxcodecs.core import Decoded
from psxcodecs.expanding import DamagedStreamError, expand, within

_PAGE_SIZE = 0x10000
_PACKETS = Packets(
    start=0,
    code_bytes=2,
    length_shift=0,
    length_mask=7,
    min_length=3,
    max_length=0x40,
    distance_shift=3,
    distance_mask=0xFFF,
    bias=0,
)


def decode(data: bytes, size: int | None, limit: int, *, coded_size: int = _PAGE_SIZE, gap: int = 0) -> Decoded:
    coded = expand(unpack_packets, data, within("coded-size", coded_size, 0, _PAGE_SIZE), limit, _PACKETS)
    start = coded.consumed + within("gap", gap, 0, _PAGE_SIZE)
    end = start + max(0, _PAGE_SIZE - len(coded.data))
    if end > len(data):
        raise DamagedStreamError("the page is cut off", len(data), coded.data + data[start:])
    return Decoded(coded.data + data[start:end], end)
