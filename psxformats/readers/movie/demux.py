"""Sorts video sectors into movies and frames."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from psxcodecs.core import Bytes, Integers
from psxformats.readers.movie.decoding import Shot
from psxformats.readers.movie.keys import Section
from psxformats.readers.shared.streams import Table, groups
from psxformats.sources.sectors import DATA_SIZE, SUBHEADER_SIZE, PickedSectors, Sectors

COLUMNS = ("frame", "chunk", "chunks", "skip", "width", "height", "stream", "channel")

# One row for each frame. Its `count` sectors start at `row` of the reel's list; the first `usable` have no gap.
_FRAME = np.dtype(
    [(name, np.int64) for name in ("number", "start", "end", "row", "count", "usable", "missing", "skip")]
)
_SECTORS_AT_ONCE = 128
_MOST_FRAMES_LOST = 1000


@dataclass(frozen=True, eq=False)
class Reel:
    """The video sectors of one movie."""

    # None where no sector says.
    size: tuple[int, int] | None
    channel: int
    frames: np.ndarray
    # Frame by frame, in the order of their chunks.
    numbers: Integers

    @property
    def span(self) -> tuple[int, int]:
        return int(self.frames["start"][0]), int(self.frames["end"][-1])

    def shots(self, sectors: Sectors, section: Section) -> Iterator[Shot]:
        start = SUBHEADER_SIZE + (section.offset or 0)
        end = start + (section.size or 0)
        is_cut = is_cut_short(section, sectors)
        batches = self.frames["row"] // _SECTORS_AT_ONCE
        for frames in np.split(self.frames, np.flatnonzero(np.diff(batches)) + 1):
            first = int(frames["row"][0])
            payloads = _payloads(sectors, self.numbers[first : frames["row"][-1] + frames["count"][-1]], start, end)
            for number, sector, _, row, _, usable, missing, skip in frames.tolist():
                rows = payloads[row - first : row - first + usable]
                data = rows[:1, : SUBHEADER_SIZE + DATA_SIZE - start] if is_cut else rows
                yield Shot(abs(number), f"sector {sector}", data.tobytes()[max(0, skip) :], bool(missing) or is_cut)


def _payloads(sectors: Sectors, numbers: Integers, start: int, end: int) -> Bytes:
    """Sectors that lie close together are read in one piece."""
    first, last = (int(numbers.min()), int(numbers.max())) if len(numbers) else (0, 0)
    if last - first < 8 * _SECTORS_AT_ONCE:
        return sectors.read_xa(first, last + 1 - first)[numbers - first, start:end]
    rising, places = np.unique(numbers, return_inverse=True)
    return PickedSectors(sectors, rising).read_xa(0, len(rising))[places, start:end]


def is_cut_short(section: Section, sectors: Sectors) -> bool:
    """Whether the frames lay in Form 2 sectors, of which only 2048 bytes were kept."""
    return not sectors.has_subheaders and (section.offset or 0) + (section.size or 0) > DATA_SIZE


def find_reels(table: Table, section: Section) -> list[Reel]:
    """In the order in which they start."""
    streams = groups(table["stream"], table["channel"])
    reels = [reel for rows in streams for reel in _reels(table if len(streams) == 1 else table.rows(rows), section)]
    # A sector whose header is damaged would otherwise be a movie by itself.
    sound = [reel for reel in reels if len(reel.frames) > 2 or not reel.frames["missing"].all()]
    return sorted(sound or reels, key=lambda reel: reel.span)


def _reels(table: Table, section: Section) -> Iterator[Reel]:
    if section.frame:
        table = _without_strays(table)
        is_again = (table["chunk"][1:] == 0) & (table["chunk"][:-1] == table["chunks"][:-1] - 1)
        is_new = (np.diff(table["frame"]) != 0) | is_again
    else:
        is_new = np.diff(table["chunk"]) <= 0
    labels = np.concatenate([[0], np.cumsum(is_new)])
    frames, numbers = _frames(table, labels, bool(section.frame))
    width, height = (_carried(_agreed(table[name], labels)) for name in ("width", "height"))
    restarts = (np.diff(frames["number"]) < 0) | (np.diff(width) != 0) | (np.diff(height) != 0)
    for first, end in itertools.pairwise([0, *np.flatnonzero(restarts) + 1, len(frames)]):
        own = frames[first:end].copy()
        rows = slice(own["row"][0], own["row"][-1] + own["count"][-1])
        own["row"] -= rows.start
        size = (int(width[first]), int(height[first])) if width[first] > 0 and height[first] > 0 else None
        yield Reel(size, int(table["channel"][0]), _with_lost_frames(own), numbers[rows])


def _without_strays(table: Table) -> Table:
    """Drops each sector whose frame number breaks a run that goes on after it."""
    before, own, after = table["frame"][:-2], table["frame"][1:-1], table["frame"][2:]
    is_stray = (after >= before) & (after <= before + 2) & ((own < before) | (own > after))
    return table.rows(np.concatenate([[True], ~is_stray, [True]])) if is_stray.any() else table


def _frames(table: Table, labels: Integers, is_numbered: bool) -> tuple[np.ndarray, Integers]:
    firsts = np.flatnonzero(np.diff(labels, prepend=-1))
    order = np.lexsort((table["chunk"], labels))
    order = order[np.concatenate([[True], (np.diff(table["chunk"][order]) != 0) | (np.diff(labels) != 0)])]
    chunk, owners = table["chunk"][order], labels[order]
    rows = np.flatnonzero(np.diff(owners, prepend=-1))

    frames = np.zeros(len(firsts), _FRAME)
    frames["number"] = table["frame"][firsts] if is_numbered else np.arange(len(firsts)) + 1
    frames["row"], frames["count"] = rows, np.diff(rows, append=len(order))
    frames["usable"] = np.add.reduceat(chunk == np.arange(len(order)) - rows[owners], rows, dtype=np.int64)
    wanted = np.maximum(_agreed(table["chunks"], labels), np.maximum.reduceat(chunk, rows) + 1)
    frames["missing"], frames["skip"] = wanted - frames["count"], table["skip"][order[rows]]
    frames["end"] = np.maximum.reduceat(table.numbers, firsts)
    # A frame that lost its first sectors started where they were.
    frames["start"] = np.maximum(table.numbers[firsts] - chunk[rows], np.concatenate([[0], frames["end"][:-1] + 1]))
    return frames, table.numbers[order]


def _agreed(values: Integers, labels: Integers) -> Integers:
    """For each frame, the median of what its sectors say, leaving out zeros. One damaged header is outvoted."""
    firsts = np.flatnonzero(np.diff(labels, prepend=-1))
    if (values == values[firsts][labels]).all():
        return values[firsts]
    lasts = np.append(firsts[1:], len(values)) - 1
    stated = np.add.reduceat(values > 0, firsts, dtype=np.int64)
    return np.asarray(values[np.lexsort((values, labels))][lasts - stated // 2])


def _carried(values: Integers) -> Integers:
    """A zero takes the value before it, or at the start the first that there is."""
    is_stated = values > 0
    return np.asarray(values[np.maximum.accumulate(np.where(is_stated, np.arange(len(values)), is_stated.argmax()))])


def _with_lost_frames(frames: np.ndarray) -> np.ndarray:
    """Adds an empty frame for each number that is skipped, where the disc has room for it."""
    lost, room = np.diff(frames["number"]) - 1, frames["start"][1:] - frames["end"][:-1] - 1
    if not lost.any() or np.median(lost) > 0.5:
        return frames
    length = int(np.median(frames["count"]))
    is_gap = (lost > 0) & (lost <= _MOST_FRAMES_LOST) & (room >= lost * max(1, length // 2))
    places, added = [], []
    for at in np.flatnonzero(is_gap).tolist():
        before, after, count = frames[at], frames[at + 1], int(lost[at])
        for step in range(1, count + 1):
            start = before["start"] + (after["start"] - before["start"]) * step // (count + 1)
            places.append(at + 1)
            added.append((before["number"] + step, start, start, after["row"], 0, 0, length, 0))
    return np.insert(frames, places, np.array(added, _FRAME)) if added else frames
