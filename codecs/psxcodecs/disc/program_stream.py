"""Finds the packets of an MPEG-1 or MPEG-2 program stream."""

import numpy as np

from psxcodecs.core import Bytes, Integers, as_array, kernel

_END, _PACK, _PRIVATE_1, _FIRST_AUDIO, _LAST_VIDEO = 0xB9, 0xBA, 0xBD, 0xC0, 0xEF


def find_packets(data: bytes) -> tuple[Integers, int]:
    """Packets x (stream, offset and size of the payload), and where the first packet that is not whole starts."""
    packets = np.empty((len(data) // 7 + 1, 3), np.int64)
    count, end = _find(as_array(data), packets)
    return packets[:count].copy(), end


@kernel
def _find(data: Bytes, packets: Integers) -> tuple[int, int]:
    at = count = 0
    while at + 6 <= len(data):
        stream = data[at + 3]
        if data[at] != 0 or data[at + 1] != 0 or data[at + 2] != 1 or stream <= _END:
            at += 1
            continue
        end = at + 12 if stream == _PACK else at + 6 + (data[at + 4] << 8 | data[at + 5])
        if end > len(data):
            break
        if stream == _PRIVATE_1 or _FIRST_AUDIO <= stream <= _LAST_VIDEO:
            start = _payload_start(data, at + 6, end)
            if start < end:
                packets[count, 0], packets[count, 1], packets[count, 2] = stream, start, end - start
                count += 1
        at = end
    return count, at


@kernel
def _payload_start(data: Bytes, at: int, end: int) -> int:
    if at + 3 <= end and data[at] >> 6 == 2:  # MPEG-2 states the size of its header.
        return at + 3 + int(data[at + 2])
    while at < end and data[at] == 0xFF:
        at += 1
    if at < end and data[at] >> 6 == 1:
        at += 2
    return end if at >= end else at + (5 if data[at] >> 4 == 2 else 10 if data[at] >> 4 == 3 else 1)
