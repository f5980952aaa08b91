"""The run-length coding of PCX pictures: a byte of C0h or more counts the repeats of the next."""

import numpy as np

from psxcodecs.core import CodecError, Decoded

_COUNT = 0xC0


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    # A repeat count of 0 is useless, so no sound file takes more than two bytes for one.
    stored = np.frombuffer(data if size is None else data[: 2 * size + 0x100], np.uint8)
    places = np.arange(len(stored))
    is_high = stored >= _COUNT
    # A low byte always ends a code, so the high bytes after it take turns as counts and values.
    last_low = np.maximum.accumulate(np.where(is_high, -1, places))
    is_count = is_high & ((places - last_low) % 2 == 1)
    repeats = np.ones(len(stored), np.int64)
    repeats[1:][is_count[:-1]] = stored[:-1][is_count[:-1]] - _COUNT
    repeats[is_count] = 0
    ends = np.cumsum(repeats)
    used = len(stored) if size is None else min(len(stored), int(np.searchsorted(ends, size)) + 1)
    if used and ends[used - 1] > limit:
        raise CodecError(f"unpacks to more than the limit of {limit} bytes")
    return Decoded(np.repeat(stored[:used], repeats[:used])[:size].tobytes(), used)
