"""Finds many masked byte patterns in one pass."""

from collections.abc import Sequence

import numpy as np

from psxcodecs.core import Bytes, Integers, as_array, kernel


class Patterns:
    """Each pattern is its bytes and a mask, and has two whole bytes in a row by which it is looked up."""

    def __init__(self, patterns: Sequence[tuple[bytes, bytes]]) -> None:
        self.longest = max((len(data) for data, _ in patterns), default=2)
        anchors = [_anchor(data, mask) for data, mask in patterns]
        keys = [data[at] | data[at + 1] << 8 for (data, _), at in zip(patterns, anchors, strict=True)]
        order = np.argsort(np.array(keys, np.int64), kind="stable")
        self._is_key = np.zeros(1 << 16, np.uint8)
        self._is_key[keys] = 1
        self._first_rows = np.searchsorted(np.sort(keys), np.arange(1 << 16))
        # For each pattern, by rising key: key, anchor, length and number.
        self._rows = np.array([(keys[n], anchors[n], len(patterns[n][0]), n) for n in order], np.int64).reshape(-1, 4)
        padded = b"".join(part.ljust(self.longest, b"\0") for n in order for part in patterns[n])
        self._bytes = np.frombuffer(padded, np.uint8).reshape(-1, 2, self.longest)

    def find(self, data: bytes) -> Integers:
        """Rows of an offset and a pattern's number."""
        found = np.empty((1024, 2), np.int64)
        tables = self._is_key, self._first_rows, self._rows, self._bytes
        while (count := _find(as_array(data), *tables, found)) > len(found):
            found = np.empty((count, 2), np.int64)
        return found[:count]


def _anchor(data: bytes, mask: bytes) -> int:
    """The pair of whole bytes that ordinary data is least likely to hold."""
    whole = [at for at in range(len(data) - 1) if mask[at : at + 2] == b"\xff\xff"]
    return max(whole, key=lambda at: sum(byte not in (0, 0x20, 0xFF) for byte in data[at : at + 2]))


@kernel
def _find(data: Bytes, is_key: Bytes, first_rows: Integers, rows: Integers, patterns: Bytes, found: Integers) -> int:
    """Counts on when `found` is full."""
    count = 0
    for block in range(0, len(data) - 1, 8):
        if block + 9 <= len(data):
            # Most blocks hold no key, and eight look-ups without a branch say so quickest.
            window = data[block : block + 9]
            any_key = 0
            for step in range(8):
                any_key |= is_key[np.uint16(window[step]) | np.uint16(window[step + 1]) << np.uint16(8)]
            if not any_key:
                continue
        for position in range(block, min(block + 8, len(data) - 1)):
            key = np.int64(data[position]) | np.int64(data[position + 1]) << 8
            row = first_rows[key] if is_key[key] else len(rows)
            while row < len(rows) and rows[row, 0] == key:
                start, length, same = position - rows[row, 1], rows[row, 2], 0
                if start >= 0 and start + length <= len(data):
                    while same < length and data[start + same] & patterns[row, 1, same] == patterns[row, 0, same]:
                        same += 1
                if same == length:
                    if count < len(found):
                        found[count, 0], found[count, 1] = start, rows[row, 3]
                    count += 1
                row += 1
    return count
