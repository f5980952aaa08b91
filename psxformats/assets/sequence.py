"""A song: notes to be played on a bank of sounds."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

from psxformats.assets.asset import Asset
from psxformats.assets.origin import Origin


class Event(NamedTuple):
    tick: int
    # A MIDI channel message, with its status.
    message: bytes


@dataclass(frozen=True)
class Score:
    # Ticks in a quarter note.
    resolution: int
    # The beats in a bar, and the note that gets one.
    metre: tuple[int, int]
    # From each tick on, the microseconds in a quarter note. The first is at 0.
    tempos: list[tuple[int, int]]
    events: list[Event]
    # First and last ticks.
    loops: list[tuple[int, int]]
    length: int

    def seconds(self, tick: int) -> float:
        ends = [*(start for start, _ in self.tempos[1:]), tick]
        spans = ((min(end, tick) - start) * tempo for (start, tempo), end in zip(self.tempos, ends, strict=True))
        return sum(max(span, 0) for span in spans) / self.resolution / 1e6


class Sequence(Asset):
    kind = "sequence"

    def __init__(self, origin: Origin, score: Score) -> None:
        super().__init__(origin)
        self._score = score
        # In seconds, with no loop repeated.
        self.duration = score.seconds(score.length)
        # The seconds at which its last loop starts and ends.
        self.loop = (score.seconds(score.loops[-1][0]), score.seconds(score.loops[-1][1])) if score.loops else None

    def _facts(self) -> dict[str, Any]:
        notes = sum(message[0] >> 4 == 9 and message[2] > 0 for _, message in self._score.events)
        facts: dict[str, Any] = {"notes": notes, "duration": round(self.duration, 3)}
        return facts | ({"loop": tuple(round(second, 3) for second in self.loop)} if self.loop else {})
