"""What located expressions read through: the head of one file, or a batch of sectors."""

from __future__ import annotations

import builtins
from collections.abc import Iterable, Iterator, Sequence
from types import CodeType
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from psxcodecs.core import Bytes, Integers
from psxformats.schema.kaitai.runtime import FAULTS, NAMES
from psxformats.sources.sectors import DATA_SIZE, SUBHEADER_SIZE, XA_SIZE
from psxformats.sources.source import Source

HEAD_SIZE = 4096
_Item = TypeVar("_Item")
Mask = NDArray[np.bool_]

_NAMES = NAMES | {"printable": lambda text: bool(text) and text.isprintable() and "\ufffd" not in text}


def compile_located(source: str) -> CodeType:
    return compile(source, "<located>", "eval")


class Head(dict[tuple[int, int, bool, bool], int]):
    """Its keys are the arguments of `number`. Hundreds of probes ask for the same few."""

    def __init__(self, source: Source) -> None:
        self._source, self.size = source, source.size
        self.data = source.read(0, HEAD_SIZE)

    def __missing__(self, key: tuple[int, int, bool, bool]) -> int:
        value = self[key] = self.number(*key)
        return value

    def passing(self, probed: Iterable[tuple[_Item, Sequence[CodeType]]]) -> Iterator[_Item]:
        """The items whose probe, if they have one, holds."""
        names = {"d": self}
        for item, probes in probed:
            try:
                if not probes or eval(probes[0], _NAMES, names):
                    yield item
            except FAULTS:
                continue

    def read(self, offset: int, size: int) -> builtins.bytes:
        end = offset + size
        return self.data[offset:end] if offset >= 0 and end <= HEAD_SIZE else self._source.read(offset, size)

    def bytes(self, offset: int, size: int) -> builtins.bytes:
        data = self.read(offset, size)
        if len(data) < size:
            raise IndexError
        return data

    def number(self, offset: int, size: int, big: bool, signed: bool) -> int:
        return int.from_bytes(self.bytes(offset, size), "big" if big else "little", signed=signed)

    def bits(self, offset: int, skip: int, count: int, big: bool) -> int:
        size = -(-(skip + count) // 8)
        return self.number(offset, size, big, False) >> (size * 8 - skip - count if big else skip) & (1 << count) - 1


class Columns:
    """Sectors x 2336. Offsets count from the payload, and may differ from sector to sector."""

    size = XA_SIZE - SUBHEADER_SIZE
    where = staticmethod(np.where)

    def __init__(self, sectors: Bytes) -> None:
        self.sectors = sectors
        self._numbers: dict[tuple[int, int, bool, bool], Integers] = {}

    def values(self, code: CodeType) -> Any:
        with np.errstate(all="ignore"):
            value = eval(code, _NAMES, {"d": self})
        return value if np.ndim(value) else np.full(len(self.sectors), value)

    def matching(self, conditions: Iterable[CodeType]) -> Mask:
        mask = np.ones(len(self.sectors), bool)
        for condition in conditions:
            mask &= self.values(condition) != 0
            if not mask.any():
                break
        return mask

    def __getitem__(self, key: tuple[int | Integers, int, bool, bool]) -> Integers:
        return self.number(*key)

    def blank(self) -> Mask:
        """Which sectors hold nothing."""
        return ~self.sectors[:, SUBHEADER_SIZE : SUBHEADER_SIZE + DATA_SIZE].any(axis=1)  # type: ignore[return-value]

    def bytes(self, offset: int | Integers, size: int) -> Bytes:
        start = offset + SUBHEADER_SIZE
        if isinstance(start, int) and 0 <= start <= XA_SIZE - size:
            return self.sectors[:, start : start + size]
        places = np.clip(np.broadcast_to(start, len(self.sectors))[:, None] + np.arange(size), 0, XA_SIZE - 1)
        return np.take_along_axis(self.sectors, places, axis=1)

    def number(self, offset: int | Integers, size: int, big: bool, signed: bool) -> Integers:
        key = (offset, size, big, signed) if isinstance(offset, int) else None
        if key in self._numbers:
            return self._numbers[key]
        stored = self.bytes(offset, size)
        if size not in (1, 2, 4, 8):
            stored = np.pad(stored, ((0, 0), (8 - size, 0) if big else (0, 8 - size)))
        kind = f"{'>' if big else '<'}{'i' if signed else 'u'}{stored.shape[1]}"
        values: Integers = stored.view(kind)[:, 0].astype(np.int64)
        if key:
            self._numbers[key] = values
        return values

    def bits(self, offset: int | Integers, skip: int, count: int, big: bool) -> Integers:
        size = -(-(skip + count) // 8)
        return self.number(offset, size, big, False) >> (size * 8 - skip - count if big else skip) & (1 << count) - 1

    @staticmethod
    def byte_of(data: Bytes, index: int) -> Integers:
        return data[:, index].astype(np.int64)

    @staticmethod
    def same(left: Bytes | builtins.bytes, right: Bytes | builtins.bytes) -> Any:
        one, other = (np.frombuffer(side, np.uint8) if isinstance(side, bytes) else side for side in (left, right))
        return one.shape[-1] == other.shape[-1] and (one == other).all(axis=-1)
