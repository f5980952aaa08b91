"""The content of a CHD file."""

from __future__ import annotations

import hashlib
import zlib
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from psxcodecs.core import Bytes, CodecError, Integers
from psxcodecs.disc.chd_huffman import PARENT, SELF, STORED
from psxcodecs.disc.chd_hunks import CODECS, Hunks
from psxcodecs.disc.crc import crc16_of_rows
from psxformats.errors import Error, at_byte
from psxformats.sources.blocks import BlockSource, RunningChecksum
from psxformats.sources.source import Source

# One more kind of hunk: the eight bytes of its offset, repeated.
PATTERN = 7
NO_CRC = -1
_LONGEST_CHAIN = 16


@dataclass(frozen=True)
class HunkMap:
    hunk_size: int
    codecs: Sequence[str]
    # Hunks x (kind, size, offset, CRC).
    entries: Integers
    crc_bits: int


class ChdSource(BlockSource):
    def __init__(self, stored: Source, hunks: HunkMap, size: int, sha1: bytes, path: str) -> None:
        super().__init__(range(0, size + hunks.hunk_size, hunks.hunk_size), size, path)
        self._stored, self._map, self._sha1 = stored, hunks, sha1

    def _checksum(self) -> RunningChecksum | None:
        return RunningChecksum("SHA-1", hashlib.sha1(usedforsecurity=False), self._sha1) if any(self._sha1) else None

    def _unpack(self, first: int, end: int) -> bytes:
        hunks = Hunks(end - first, self._map.hunk_size)
        entries = [self._entry(number) for number in range(first, end)]
        for index, (kind, size, offset, _) in enumerate(entries):
            try:
                self._decode(hunks, index, kind, size, offset)
            except CodecError as fault:
                raise Error(f"hunk {first + index} cannot be read: {fault}", self.path, at_byte(offset)) from None
        hunks.finish()
        if any(crc != NO_CRC for *_, crc in entries):
            for number, ((*_, offset, crc), found) in enumerate(zip(entries, self._crcs(hunks.rows), strict=True)):
                if crc not in (NO_CRC, found):
                    raise Error(f"hunk {first + number} does not match its CRC", self.path, at_byte(offset))
        return hunks.rows.tobytes()

    def _crcs(self, rows: Bytes) -> list[int]:
        return list(map(zlib.crc32, rows)) if self._map.crc_bits == 32 else crc16_of_rows(rows, 0xFFFF).tolist()

    def _entry(self, number: int) -> list[int]:
        """The entry that holds this hunk's data, which may be another hunk's."""
        holder = number
        for _ in range(_LONGEST_CHAIN):
            if not 0 <= holder < len(self._map.entries):
                break
            entry: list[int] = self._map.entries[holder].tolist()
            if entry[0] != SELF:
                return entry
            holder = entry[2]
        raise Error(f"hunk {number} is not in the map", self.path)

    def _decode(self, hunks: Hunks, index: int, kind: int, size: int, offset: int) -> None:
        if kind == PATTERN:
            hunks.rows[index] = np.resize(np.array([offset], ">i8").view(np.uint8), self._map.hunk_size)
            return
        if not 0 <= kind <= STORED:
            raise CodecError("it lies in a parent CHD" if kind == PARENT else "its kind is unknown")
        size = self._map.hunk_size if kind == STORED else size
        data = self._stored.read(offset, size)
        if len(data) < size:
            raise CodecError("the file is cut off")
        if kind == STORED:
            hunks.rows[index] = np.frombuffer(data, np.uint8)
        elif kind < len(self._map.codecs) and self._map.codecs[kind] in CODECS:
            hunks.decode(index, self._map.codecs[kind], data)
        else:
            raise CodecError(f"there is no codec '{''.join(self._map.codecs[kind : kind + 1])}'")
