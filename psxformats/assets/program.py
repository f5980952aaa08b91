"""Code for the console, and the names in it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from psxformats.assets.asset import Asset
from psxformats.assets.origin import Origin
from psxformats.sources.source import Source


class Segment(NamedTuple):
    address: int
    data: Source


class Program(Asset):
    """Pieces to be loaded in turn."""

    def __init__(self, origin: Origin, segments: Sequence[Segment], entry: int | None) -> None:
        super().__init__(origin)
        self._segments, self._entry = segments, entry

    def _facts(self) -> dict[str, Any]:
        return {"segments": len(self._segments)} | ({} if self._entry is None else {"entry": f"{self._entry:#010x}"})


class Label(NamedTuple):
    address: int
    name: str


class Symbols(Asset):
    def __init__(self, origin: Origin, labels: Sequence[Label], details: Callable[[], dict[str, Any]]) -> None:
        """`details` gives whatever else is known, as plain values."""
        super().__init__(origin)
        self._labels, self._details = labels, details

    def _facts(self) -> dict[str, Any]:
        return {"symbols": len(self._labels)}
