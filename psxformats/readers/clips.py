"""The `clips` section: sound that streams in sectors, often several clips at once."""

from __future__ import annotations

import functools
from collections.abc import Iterator
from dataclasses import dataclass
from types import CodeType

import numpy as np

from psxcodecs.audio import xa_adpcm
from psxcodecs.core import Integers, Samples
from psxformats.assets.archive import Archive
from psxformats.assets.asset import Asset
from psxformats.assets.member import Entry, index_name
from psxformats.assets.origin import Origin
from psxformats.assets.sound import Sound, Wave
from psxformats.readers._streams import COLUMN, Table, groups, read_table
from psxformats.schema.cards import keys
from psxformats.schema.cards.keys import key
from psxformats.schema.schema import Schema
from psxformats.sources.files import File
from psxformats.sources.sectors import SUBHEADER_SIZE, DataView, PickedSectors, Sectors, sectors_of


@dataclass
class Section:
    rate: CodeType = key(COLUMN, "Samples a second.", required=True)
    channels: CodeType = key(COLUMN, "1 or 2.", required=True)
    bits: CodeType = key(COLUMN, "For each sample of XA ADPCM: 4 or 8.", required=True)
    size: int = key(keys.NUMBER, "The bytes of sound at the start of each sector.", required=True)
    stream: CodeType | None = key(COLUMN, "What tells interleaved clips apart.")
    last: CodeType | None = key(COLUMN, "Whether the sector ends its clip.")


SECTION = keys.section(lambda: Section)


@dataclass(frozen=True)
class Clip:
    sectors: Sectors
    # Which of them are its own.
    numbers: Integers
    stream: int
    rate: int
    channels: int
    bits: int
    size: int

    @property
    def frames_per_sector(self) -> int:
        return self.size // xa_adpcm.GROUP_SIZE * xa_adpcm.frames_per_group(self.bits, self.channels)

    def wave(self, start: float = 0.0) -> Wave:
        return Wave(self.rate, self.channels, len(self.numbers) * self.frames_per_sector, self._chunks, start=start)

    def _chunks(self) -> Iterator[Samples]:
        own = PickedSectors(self.sectors, self.numbers)
        history = np.zeros((self.channels, 2), np.int64)
        for batch in own.batches():
            coded = own.read_xa(*batch)[:, SUBHEADER_SIZE : SUBHEADER_SIZE + self.size]
            yield xa_adpcm.decode_groups(coded, self.bits, history)


def depth(section: Section) -> str:
    return "sound"


def find_clips(schema: Schema, sectors: Sectors) -> tuple[list[Clip], Table]:
    """In the order in which they start."""
    section: Section = schema.card.meaning
    table = read_table(schema, sectors, {name: getattr(section, name) for name in (*_CODING, "last")})
    table = table.rows(np.isin(table["bits"], (4, 8)) & np.isin(table["channels"], (1, 2)) & (table["rate"] > 0))
    clips = []
    for rows in groups(*(table[name] for name in _CODING)):
        stream, rate, channels, bits = (int(table[name][rows[0]]) for name in _CODING)
        for part in np.split(rows, np.flatnonzero(table["last"][rows[:-1]]) + 1):
            clips.append(Clip(sectors, table.numbers[part], stream, rate, channels, bits, section.size))
    return sorted(clips, key=lambda clip: int(clip.numbers[0])), table


_CODING = ("stream", "rate", "channels", "bits")


def read(section: Section, origin: Origin) -> Asset:
    clips, table = find_clips(origin.schema, sectors_of(origin.file.source))
    if not clips:
        raise origin.error("has no sectors of sound")
    entries = [_entry(index, clip, origin) for index, clip in enumerate(clips)]
    asset = Sound(origin, clips[0].wave()) if len(clips) == 1 else Archive(origin, entries)
    asset._is_whole = not len(table.others)
    return asset


def _entry(index: int, clip: Clip, origin: Origin) -> Entry:
    own = DataView(PickedSectors(clip.sectors, clip.numbers))
    return Entry(index_name(index), own, own.size, make=functools.partial(_sound, clip, origin), nameless=True)


def _sound(clip: Clip, origin: Origin, file: File) -> Sound:
    return Sound(origin.for_part(file), clip.wave())
