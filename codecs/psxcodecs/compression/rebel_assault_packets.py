"""Rebel Assault II: LZ packets after a 4-byte header, then padding and a CRC-32 of all that."""

import zlib

from psxcodecs.compression._packets import Packets, unpack_packets
from psxcodecs.core import Decoded
from psxcodecs.expanding import DamagedStreamError, expand, within

_SHORT_CODES = Packets(
    start=4,
    code_bytes=2,
    length_shift=11,
    length_mask=15,
    min_length=3,
    max_length=18,
    distance_shift=0,
    distance_mask=0x7FF,
    bias=1,
)
_LONG_CODES = _SHORT_CODES._replace(
    code_bytes=3, length_shift=16, length_mask=0x7F, min_length=4, max_length=131, distance_mask=0xFFFF
)


def decode(data: bytes, size: int | None, limit: int, *, method: int = 1) -> Decoded:
    layout = _SHORT_CODES if within("method", method, 1, 2) == 1 else _LONG_CODES
    decoded = expand(unpack_packets, data, size, limit, layout)
    # Only unpacking finds the CRC. An archive that checks it leaves it off.
    end = decoded.consumed + -decoded.consumed % 4
    if len(data) < end + 4:
        return decoded
    found, stated = zlib.crc32(data[:end]), int.from_bytes(data[end : end + 4], "little")
    if found != stated:
        raise DamagedStreamError(f"its crc32 is {found:#x}, but the stream says {stated:#x}", end, decoded.data)
    return Decoded(decoded.data, end + 4)
