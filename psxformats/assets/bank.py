"""A bank of instruments, which sequences play."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from psxformats.assets.archive import Archive
from psxformats.assets.member import Entry
from psxformats.assets.origin import Origin


@dataclass(frozen=True)
class Tone:
    """One sample, as a program plays it over a range of keys."""

    # The path of the sample's member.
    sample: str
    lowest: int
    highest: int
    # The key that plays the sample at the chip's own rate, and the semitones by which that is then raised.
    center: int
    fine: float
    # From 0 to 1, before the square law of the player.
    volume: float
    # From -1 (left) to 1.
    pan: float
    # The reach of the pitch wheel, in semitones.
    bend: int
    # The chip's two ADSR registers.
    envelope: int
    reverb: bool


class Bank(Archive):
    """Its members are its samples."""

    def __init__(self, origin: Origin, entries: Sequence[Entry], programs: Mapping[int, Sequence[Tone]]) -> None:
        super().__init__(origin, entries)
        self._programs = programs

    def _facts(self) -> dict[str, Any]:
        return super()._facts() | {"programs": len(self._programs)}
