"""The `movie` section: frames that stream in sectors, with their sound."""

from __future__ import annotations

import functools

import numpy as np

from psxformats.assets.archive import Archive
from psxformats.assets.asset import Asset
from psxformats.assets.member import Entry, index_name
from psxformats.assets.movie import Film, Movie
from psxformats.assets.origin import Origin
from psxformats.assets.sound import Sound
from psxformats.readers.clips import find_clips
from psxformats.readers.movie.decoding import decode_frames
from psxformats.readers.movie.demux import Reel, Section, find_reels
from psxformats.readers.movie.timing import frame_times, sectors_per_second
from psxformats.schema.cards import keys
from psxformats.sources.files import File
from psxformats.sources.sectors import DataView, PickedSectors, sectors_of

SECTION = keys.section(lambda: Section)


def depth(section: Section) -> str:
    return "movie"


def read(section: Section, origin: Origin) -> Asset:
    sectors = sectors_of(origin.file.source)
    clips = [clip for format in section.audio for clip in find_clips(origin.engine.schema(format), sectors)[0]]
    reels, others = find_reels(origin.schema, sectors, clips)
    if not reels:
        raise origin.error("has no sectors of video")
    entries = [_entry(index, reel, origin) for index, reel in enumerate(reels)]
    asset = _movie(reels[0], origin) if len(reels) == 1 else Archive(origin, entries)
    asset._is_whole = not len(np.setdiff1d(others, np.concatenate([reel.numbers for reel in reels])))
    return asset


def _entry(index: int, reel: Reel, origin: Origin) -> Entry:
    own = DataView(PickedSectors(reel.sectors, reel.numbers))
    return Entry(index_name(index), own, own.size, make=functools.partial(_part, reel, origin), nameless=True)


def _part(reel: Reel, origin: Origin, file: File) -> Movie:
    return _movie(reel, origin.for_part(file))


def _movie(reel: Reel, origin: Origin) -> Movie:
    for frame in reel.frames:
        if frame.missing:
            cause = f"frame {frame.number} lacks {frame.missing} of its sectors"
            origin.subject.report("cut_off", cause, f"sector {frame.sectors[0]}")
    speed = sectors_per_second(reel.clips)
    fps, times = frame_times([int(frame.sectors.min()) for frame in reel.frames], len(reel.frames[0].sectors), speed)
    film = Film(reel.width, reel.height, fps, times, functools.partial(decode_frames, reel, origin))
    first = int(reel.numbers[0])
    # A clip whose first sector comes within its first turn starts with the movie.
    starts = [
        max(0, int(clip.numbers[0]) - first - 32) and (int(clip.numbers[0]) - first) / speed for clip in reel.clips
    ]
    audio = [Sound(origin, clip.wave(start)) for clip, start in zip(reel.clips, starts, strict=True)]
    return Movie(origin, film, audio)
