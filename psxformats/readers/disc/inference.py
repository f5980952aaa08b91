"""Works out the tracks that no sheet lists."""

from __future__ import annotations

import bisect
import itertools
import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from psxformats.assets.asset import Asset
from psxformats.assets.disc import Toc, Track, span_of
from psxformats.readers.disc.framing import mode_in_headers
from psxformats.readers.disc.pieces import Piece
from psxformats.readers.disc.track_files import track_in_name
from psxformats.sources.files import File, fold
from psxformats.sources.sectors import LEAD_IN, RAW_SIZE, SECTORS_PER_SECOND, Sectors, StoredSectors, has_sync
from psxformats.sources.subchannel import Q, q_is_intact

_USUAL_GAP = LEAD_IN
_LONGEST_PAUSE = 20 * SECTORS_PER_SECOND
_WINDOW = 8


def _is_silent(sectors: Sectors) -> bool:
    # A drive's read offset leaves some of the sound, or of the data track, at either end of a gap.
    inner = sectors.part(3, sectors.count - 6)
    return not inner.read_raw(0, inner.count).any()


def sibling_tracks(file: File, first: Piece) -> list[Piece]:
    """The files that go with `Game (Track 1).bin`."""
    if file.folder is None or track_in_name(file.name) != 1:
        return []

    def pattern(name: str) -> str:
        return re.sub(r"(track[ _-]*)\d+", r"\1", fold(name))

    names = {track_in_name(name): name for name in file.folder.names() if pattern(name) == pattern(file.name)}
    pieces = []
    for number in itertools.takewhile(names.__contains__, itertools.count(2)):
        sectors = StoredSectors(file.folder.file(names[number]).source, RAW_SIZE)
        mode = mode_in_headers(sectors.part(_USUAL_GAP, sectors.count)) or 0
        has_gap = sectors.count > _USUAL_GAP and (mode or _is_silent(sectors.part(0, _USUAL_GAP)))
        pieces.append(Piece(number, mode, names[number], pregap=_USUAL_GAP if has_gap else 0))
    return pieces if first.sector_size == RAW_SIZE else []


def audio_after_data(only: Piece, sectors: Sectors, volumes: Sequence[Asset]) -> list[Piece]:
    """The tracks of what was taken for one data track, if it ends in audio. `.DA` files say where they start."""

    def is_past_data(sector: int) -> bool:
        window = sectors.part(sector, _WINDOW)
        return not has_sync(window.read_raw(0, window.count)).any()

    if not volumes or sectors.count <= _WINDOW or not is_past_data(sectors.count - _WINDOW):
        return []
    entries = [member._entry for volume in volumes for member in volume.members]
    songs = [entry for entry in entries if entry.format == "cdda"]
    owned = max((span_of(entry).stop for entry in entries if entry.format != "cdda" and entry.stored.size), default=0)
    end = bisect.bisect_left(range(sectors.count), True, max(0, owned - 1), key=is_past_data)
    rest = sectors.part(end, sectors.count)
    starts = sorted({span.start for span in map(span_of, songs) if span and span.start >= end})
    # Files that run into it, or nothing but zeros, mean damage and not audio.
    if end < owned or not (starts or any(rest.read_raw(*batch).any() for batch in rest.batches())):
        return []
    is_gap_stored = rest.count > _USUAL_GAP and _is_silent(rest.part(0, _USUAL_GAP))
    gap = _USUAL_GAP if not is_gap_stored and any(song.faults for song in songs) else 0
    starts = [start - gap for start in starts if start - gap >= end]
    if not starts or starts[0] > end + _LONGEST_PAUSE:
        starts.insert(0, end + _USUAL_GAP * is_gap_stored)
    marks = [(end, starts[0])]
    for start in starts[1:98]:
        has_gap = start - _USUAL_GAP > marks[-1][1] and _is_silent(sectors.part(start - _USUAL_GAP, _USUAL_GAP))
        marks.append((start - _USUAL_GAP * has_gap, start))
    pieces = [replace(only, sectors=end + (only.pregap or 0))]
    audio = Piece(0, 0, only.file, sector_size=only.sector_size)
    for (first, start), after in zip(marks, [*marks[1:], None], strict=True):
        count, number = after[0] - first if after else None, pieces[-1].number + 1
        pieces.append(replace(audio, number=number, sectors=count, pregap=start - first, gap=gap * (first == end)))
    return pieces


def pause_in_subchannel(toc: Toc, track: Track, at_most: int) -> int:
    """The length of a track's index 0, by the positions in subchannel Q."""
    count = min(at_most, _LONGEST_PAUSE)
    channels = toc.read_subchannel(track.start - count, count)
    if channels is None:
        return 0
    q = channels[:, Q]
    marked = (q[:, 0] & 15 == 1) & (q[:, 1] == int(str(track.number), 16)) & (q[:, 2] == 0)
    return count - next((int(row) for row in np.flatnonzero(marked) if q_is_intact(q[row])), count)
