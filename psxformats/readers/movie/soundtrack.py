"""Gives each movie its sound, and keeps that in step across gaps."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from psxcodecs.core import Integers, Samples
from psxformats.assets.origin import Origin
from psxformats.assets.sound import Wave
from psxformats.readers import clips as clip_reader
from psxformats.readers.clips import Clip
from psxformats.readers.movie.demux import Reel
from psxformats.sources.sectors import DATA_SIZE, SUBHEADER_SIZE, PickedSectors, Sectors

# The drive plays one sector in 32 at the least, so sound that starts within so many starts with the pictures.
LONGEST_TURN = 32
# Sound that starts more sectors than this before a movie is not its own.
_LONGEST_LEAD = 300


def clips_in(origin: Origin, formats: Sequence[str], sectors: Sectors) -> list[Clip]:
    schemas = [origin.engine.schema(format) for format in formats]
    for schema in schemas:
        if not isinstance(schema.card.meaning, clip_reader.Section):
            raise origin.error(f"its sound cannot be '{schema.id}', which has no 'clips'")
    return [clip for schema in schemas for clip in clip_reader.find_clips(schema, sectors)[0]]


def share_out(clips: Sequence[Clip], reels: Sequence[Reel]) -> tuple[list[list[Clip]], list[Clip]]:
    """The clips of each reel, and those of none. A sector goes to the movie that it lies in, or nearest to."""
    shares: list[list[Clip]] = [[] for _ in reels]
    loose = []
    starts, ends = (np.array([reel.span[side] for reel in reels], np.int64) for side in (0, 1))
    channels = np.array([reel.channel for reel in reels], np.int64)
    for clip in clips:
        near = (starts <= clip.numbers[-1]) & (ends >= clip.numbers[0])
        if not near.any():
            near = (starts <= clip.numbers[-1] + 2) & (ends >= clip.numbers[0] - 2)
        tuned = near & (channels == clip.stream)
        chosen = np.flatnonzero(tuned if tuned.any() else near)
        if not len(chosen):
            loose.append(clip)
            continue
        # What comes just before a movie's first picture is its own, since some start with their sound.
        later = starts[chosen[1:]]
        borders = np.maximum((np.minimum(ends[chosen[:-1]], later) + later) / 2, later - LONGEST_TURN)
        owners = chosen[np.searchsorted(np.maximum.accumulate(np.minimum(borders, later - 2)), clip.numbers, "right")]
        if clip.numbers[0] < starts[chosen[0]] - _LONGEST_LEAD:
            owners[clip.numbers < starts[chosen[0]] - 2] = -1
        for owner in np.unique(owners):
            (shares[owner] if owner >= 0 else loose).append(replace(clip, numbers=clip.numbers[owners == owner]))
    return shares, loose


def tracks(clips: Sequence[Clip], first: int, speed: int) -> list[Wave]:
    """One for each channel of the stream. `first` is the sector at which the movie starts."""
    by_coding: dict[tuple[int, int, int], list[Clip]] = {}
    for clip in sorted(clips, key=lambda clip: int(clip.numbers[0])):
        by_coding.setdefault((clip.stream, clip.rate, clip.channels), []).extend(_unbroken(clip))
    waves = []
    for pieces in by_coding.values():
        start, rate = int(pieces[0].numbers[0]), pieces[0].rate
        placed = [((int(piece.numbers[0]) - start) * rate // speed, piece.wave()) for piece in pieces]
        lead = start - first
        waves.append(replace(joined(placed), start=lead / speed if lead > LONGEST_TURN else 0.0))
    return waves


def _unbroken(clip: Clip) -> list[Clip]:
    """Its parts between the places where a turn is missing."""
    if clip.sectors_per_second is None:
        return [clip]
    turn = clip.sectors_per_second * clip.frames_per_sector / clip.rate * (clip.channels if clip.section.side else 1)
    gaps = np.flatnonzero(np.diff(clip.numbers) > turn * 1.6) + 1
    return [replace(clip, numbers=part) for part in np.split(clip.numbers, gaps)] if len(gaps) else [clip]


def joined(placed: Sequence[tuple[int, Wave]]) -> Wave:
    """Each wave at its sample, or as soon after as the one before has ended. Silence fills the gaps."""
    rate, channels = placed[0][1].sample_rate, placed[0][1].channels
    pauses, length = [], 0
    for position, wave in placed:
        # A sector's place is not exact to the sample, so a very short gap is none.
        pauses.append(position - length if position - length > rate // 60 else 0)
        length += pauses[-1] + wave.length

    def chunks() -> Iterator[Samples]:
        for pause, (_, wave) in zip(pauses, placed, strict=True):
            for start in range(0, pause, rate):
                yield np.zeros((min(rate, pause - start), channels), np.int16)
            yield from wave.chunks()

    return Wave(rate, channels, length, chunks)


def was_lost_in_ripping(sectors: Sectors, video: Integers, span: tuple[int, int]) -> bool:
    """Whether sectors of 2048 bytes have, at even steps inside a movie, the blank or cut remains of XA sound."""
    inside = video[(video >= span[0]) & (video <= span[1])]
    gaps = np.setdiff1d(np.arange(span[0], min(span[1], span[0] + 8 * LONGEST_TURN)), inside)
    if sectors.has_subheaders or not len(gaps):
        return False
    data = PickedSectors(sectors, gaps).read_xa(0, len(gaps))[:, SUBHEADER_SIZE : SUBHEADER_SIZE + DATA_SIZE]
    # Each group of 128 bytes starts with its parameters twice.
    parameters = data.reshape(len(gaps), -1, 32, 4)[:, :, :4]
    is_doubled = (parameters[:, :, ::2] == parameters[:, :, 1::2]).all(axis=(1, 2, 3))
    if (is_doubled & (data != data[:, :1]).any(axis=1)).any():
        return True
    blank = gaps[is_doubled]
    steps = np.unique(np.diff(blank))
    return len(blank) > 2 and len(steps) == 1 and steps[0] in (4, 8, 16, 32)


def report_lost_in_ripping(origin: Origin) -> None:
    cause = "its sound was lost in ripping, which kept only 2048 bytes of each sector"
    origin.subject.report("lost_in_ripping", cause)
