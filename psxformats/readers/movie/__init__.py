"""The `movie` section: frames that stream in sectors, with their sound."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from psxcodecs.core import Integers
from psxformats.assets.asset import Asset
from psxformats.assets.movie import Film, Movie
from psxformats.assets.origin import Engine, Origin
from psxformats.assets.sound import Sound
from psxformats.readers.clips import Clip
from psxformats.readers.movie import soundtrack
from psxformats.readers.movie.decoding import Footage
from psxformats.readers.movie.demux import COLUMNS, Reel, find_reels, is_cut_short
from psxformats.readers.movie.keys import Section, full_section
from psxformats.readers.movie.parts import Part, assemble, clip_part
from psxformats.readers.movie.timing import disc_speed, frame_times
from psxformats.readers.shared.streams import Table, read_table, sector_conditions
from psxformats.schema.cards.direct import Columns, Mask
from psxformats.schema.cards.keys import section as section_kind
from psxformats.schema.schema import Schema
from psxformats.sources.sectors import BATCH, Sectors, sectors_of

SECTION = section_kind(lambda: Section)


def depth(section: Section) -> str:
    return "movie" if section.frames or section.like else "fields"


def own_sectors(engine: Engine, schema: Schema, batch: Columns) -> Mask:
    section = full_section(engine, schema)
    own = batch.matching([section.if_] if section.if_ else sector_conditions(schema))
    return own | batch.matching([section.filler]) if section.filler else own


def read(section: Section, origin: Origin) -> Asset:
    section, sectors = full_section(origin.engine, origin.schema), sectors_of(origin.file.source)
    table, others = _video_sectors(section, origin, sectors)
    if origin.is_signed and not (_show_telling_sector(origin, sectors) or len(table.numbers)):
        raise origin.error(f"has no sectors of '{origin.schema.id}'")
    reels = find_reels(table, section) if section.frames else []
    shares, loose = soundtrack.share_out(soundtrack.clips_in(origin, section.audio, sectors), reels)
    parts = [clip_part(clip) for clip in loose]
    for reel, clips in zip(reels, shares, strict=True):
        numbers = np.sort(np.concatenate([reel.numbers, *(clip.numbers for clip in clips)]))
        parts.append(Part(numbers, _Take(section, sectors, table.numbers, reel, clips).movie))
    asset = assemble(parts, sectors, origin)
    is_read = np.zeros(sectors.count, bool)
    for part in parts:
        is_read[part.numbers] = True
    asset._is_whole = bool(is_read[others].all() and is_read[table.numbers].all())
    return asset


def _video_sectors(section: Section, origin: Origin, sectors: Sectors) -> tuple[Table, Integers]:
    """With the numbers of the sectors that are neither video nor padding."""
    table = read_table(origin.schema, sectors, {name: getattr(section, name) for name in COLUMNS}, section.if_)
    if section.filler is None:
        return table, table.others
    fillers = read_table(origin.schema, sectors, {}, section.filler).numbers
    return table.rows(~np.isin(table.numbers, fillers)), np.setdiff1d(table.others, fillers)


def _show_telling_sector(origin: Origin, sectors: Sectors) -> bool:
    """A format that was asked for is parsed at the first sector, which may be of another kind. Says if one is found."""
    mask = Columns(sectors.read_xa(0, min(sectors.count, BATCH))).matching(sector_conditions(origin.schema))
    if mask.any():
        shown = Origin.parse(origin.engine, origin.schema, origin.file, int(mask.argmax()))
        origin.subject, origin.consumed, origin.fault = shown.subject, shown.consumed, shown.fault
    return bool(mask.any())


@dataclass(frozen=True)
class _Take:
    """One movie of a stream."""

    section: Section
    sectors: Sectors
    # The video sectors of all its movies.
    video: Integers
    reel: Reel
    clips: Sequence[Clip]

    def movie(self, origin: Origin) -> Movie:
        self._report_losses(origin)
        frames, options = self.reel.frames, origin.engine.options
        speed = disc_speed(self.clips, options)
        first = min([self.reel.span[0], *(int(clip.numbers[0]) for clip in self.clips)])
        fps, times = frame_times(frames["start"], self.reel.span[1] + 1 - first, speed)
        if (lead := self.reel.span[0] - first) > soundtrack.LONGEST_TURN:
            times = [time + lead / speed for time in times]
        footage = Footage(origin, self.section.frames, functools.partial(self.reel.shots, self.sectors, self.section))
        size = self.reel.size or footage.unstated_size()
        # Sound keeps its own pace, whatever speed is asked for.
        waves = soundtrack.tracks(self.clips, first, disc_speed(self.clips, replace(options, speed=None)))
        film = Film(*size, fps, times, functools.partial(footage.frames, *size))
        return Movie(origin, film, [Sound(origin, wave) for wave in waves])

    def _report_losses(self, origin: Origin) -> None:
        report, frames = origin.subject.report, self.reel.frames
        for frame in frames[frames["missing"] > 0]:
            lack = f"lacks {frame['missing']} of its sectors" if frame["count"] else "is lost"
            report("cut_off", f"frame {abs(frame['number'])} {lack}", f"sector {frame['start']}")
        if is_cut_short(self.section, self.sectors):
            report("lost_in_ripping", "most of each picture was lost in ripping: it needs whole sectors of 2352 bytes")
        if not self.clips and soundtrack.was_lost_in_ripping(self.sectors, self.video, self.reel.span):
            soundtrack.report_lost_in_ripping(origin)
