"""Sorts video sectors into movies and frames."""

from __future__ import annotations

import dataclasses
import functools
from dataclasses import dataclass, field
from types import CodeType

import numpy as np

from psxcodecs.core import Integers
from psxformats.readers._streams import COLUMN, Table, groups, read_table
from psxformats.readers.clips import Clip
from psxformats.schema.cards import keys
from psxformats.schema.cards.card import FORMAT_ID
from psxformats.schema.cards.keys import key, several
from psxformats.schema.schema import Schema
from psxformats.sources.sectors import Sectors


@dataclass
class Section:
    frame: CodeType = key(COLUMN, "The frame's number.", required=True)
    chunk: CodeType = key(COLUMN, "The sector's place in its frame, from 0.", required=True)
    chunks: CodeType = key(COLUMN, "The number of sectors in the frame.", required=True)
    width: CodeType = key(COLUMN, "In pixels.", required=True)
    height: CodeType = key(COLUMN, "In pixels.", required=True)
    offset: int = key(keys.NUMBER, "Where the frame's data starts in each sector.", required=True)
    size: int = key(keys.NUMBER, "The bytes of it in each sector.", required=True)
    frames: tuple[str, ...] = key(several(FORMAT_ID), "The formats that a frame may have.", required=True)
    stream: CodeType | None = key(COLUMN, "What tells interleaved movies apart.")
    channel: CodeType | None = key(COLUMN, "The `stream` of its sound, where a file has several movies.")
    audio: tuple[str, ...] = key(several(FORMAT_ID), "The formats of its sound sectors.", ())


@dataclass(frozen=True)
class Frame:
    number: int
    # In the order of their chunks.
    sectors: Integers
    missing: int


@dataclass
class Reel:
    """The sectors of one movie."""

    sectors: Sectors
    width: int
    height: int
    channel: int
    frames: list[Frame]
    clips: list[Clip] = field(default_factory=list)

    @functools.cached_property
    def span(self) -> tuple[int, int]:
        return int(self.frames[0].sectors.min()), int(self.frames[-1].sectors.max())

    @property
    def numbers(self) -> Integers:
        parts = [*(frame.sectors for frame in self.frames), *(clip.numbers for clip in self.clips)]
        return np.unique(np.concatenate(parts))


def find_reels(schema: Schema, sectors: Sectors, clips: list[Clip]) -> tuple[list[Reel], Integers]:
    """The movies in the order in which they start, and the sectors that are neither video nor blank."""
    names = ("frame", "chunk", "chunks", "width", "height", "stream", "channel")
    table = read_table(schema, sectors, {name: getattr(schema.card.meaning, name) for name in names})
    reels = [reel for rows in groups(table["stream"], table["channel"]) for reel in _reels(table.rows(rows), sectors)]
    reels.sort(key=lambda reel: reel.span)
    for clip in clips:
        _share_out(clip, [reel for reel in reels if reel.channel == clip.stream] or reels)
    return reels, table.others


def _reels(table: Table, sectors: Sectors) -> list[Reel]:
    restarts = (np.diff(table["frame"]) < 0) | (np.diff(table["width"]) != 0) | (np.diff(table["height"]) != 0)
    reels = []
    for rows in np.split(np.arange(len(table.numbers)), np.flatnonzero(restarts) + 1):
        frames = [_frame(table, part) for part in np.split(rows, np.flatnonzero(np.diff(table["frame"][rows])) + 1)]
        width, height, channel = (int(table[name][rows[0]]) for name in ("width", "height", "channel"))
        reels.append(Reel(sectors, width, height, channel, frames))
    return reels


def _frame(table: Table, rows: Integers) -> Frame:
    chunks, firsts = np.unique(table["chunk"][rows], return_index=True)
    missing = max(0, int(table["chunks"][rows[0]]) - len(chunks))
    return Frame(int(table["frame"][rows[0]]), table.numbers[rows[firsts]], missing)


def _share_out(clip: Clip, reels: list[Reel]) -> None:
    """Each sector of sound goes to the movie that it lies in, or nearest to."""
    if not reels:
        return
    starts, ends = (np.array([reel.span[side] for reel in reels]) for side in (0, 1))
    borders = np.maximum.accumulate((np.minimum(ends[:-1], starts[1:]) + starts[1:]) / 2)
    owners = np.searchsorted(borders, clip.numbers, side="right")
    for owner in np.unique(owners):
        reels[owner].clips.append(dataclasses.replace(clip, numbers=clip.numbers[owners == owner]))
