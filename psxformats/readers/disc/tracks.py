"""Lays a disc's tracks and gaps end to end."""

from __future__ import annotations

import contextlib
import itertools
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from psxformats.assets.disc import MODES, Extent, Toc, Track
from psxformats.assets.origin import Origin
from psxformats.errors import Error, problem_from
from psxformats.readers.disc.framing import mode_in_headers, sector_size_of
from psxformats.readers.disc.pieces import LONGEST_DISC, Piece
from psxformats.readers.disc.track_files import OutsideFolderError, TrackFiles
from psxformats.schema.cards.scope import MissingCompanionError
from psxformats.sources.blocks import BlockSource
from psxformats.sources.sectors import KEPT_SIZES, RAW_SIZE, GapSectors, StoredSectors, SwappedSectors
from psxformats.sources.source import Source
from psxformats.sources.subchannel import Q_ONLY_SIZE, SUBCHANNEL_SIZE, Subchannel

_FLAGS = {2: "DCP", 8: "4CH", 1: "PRE", 16: "SCMS"}


def code_of(error: Error) -> str:
    """The code of a problem for a file that a sheet cannot have."""
    if isinstance(error, OutsideFolderError):
        return "outside_folder"
    return "missing_file" if isinstance(error, MissingCompanionError) else "unreadable"


@dataclass
class _Begun:
    piece: Piece
    # The sectors of index 0 and index 1.
    first: int
    start: int


def assemble(pieces: Sequence[Piece], data: Source, origin: Origin, lead_in: int = 0) -> Toc:
    """`data` holds the pieces that name no file."""
    files = TrackFiles(origin, pieces)
    sources: list[Source | None] = []
    for piece in pieces:
        try:
            sources.append(files.source(piece) if piece.file else data)
        except Error as error:
            if not sources:
                raise
            if problem_from(error, code_of(error)) not in origin.subject.problems:
                origin.subject.problems.append(problem_from(error, code_of(error)))
            sources.append(None)
    assembly = _Assembly(origin, lead_in)
    for piece, after, source in zip(pieces, [*pieces[1:], None], sources, strict=True):
        if source is None:
            break  # Nothing says how long a missing track is, so the place of those after it is unknown.
        limit = after.offset if after and after.file == piece.file else None
        assembly.add(replace(piece, big_endian=piece.big_endian and source not in files.sounds), source, limit)
    return assembly.finished()


class _Assembly:
    def __init__(self, origin: Origin, lead_in: int) -> None:
        self._origin, self._lead_in = origin, lead_in
        self._toc = Toc()
        self._tracks: list[_Begun] = []
        # For each file, where its last piece ended, and the size that its sectors have in place of the stated one.
        self._ends: dict[Source, int] = {}
        self._true_sizes: dict[Source, int] = {}

    def add(self, piece: Piece, source: Source, limit: int | None) -> None:
        piece = self._with_true_size(piece, source)
        size, offset = piece.sector_size, self._ends.get(source, 0) if piece.offset is None else piece.offset
        implied = limit - offset if limit and limit > offset else None
        stated = implied if piece.sectors is None else piece.sectors * size
        data = source.slice(offset, stated)
        self._ends[source] = offset + (data.size if stated is None else stated) + piece.spare * size
        self._check_size(piece, data, stated)
        if isinstance(base := source._anchor()[0], BlockSource) and base not in self._toc.containers:
            self._toc.containers.append(base)
        pregap, first = piece.pregap or 0, self._toc.end
        is_more = bool(self._tracks) and self._tracks[-1].piece.number == piece.number
        piece = self._with_true_mode(piece, data.slice(pregap * size))
        if not self._tracks:
            # A file system counts from index 1. Only audio can hide before it.
            skipped = pregap if piece.mode else min(pregap, self._lead_in)
            data, pregap = data.slice(skipped * size), pregap - skipped
        else:
            self._add_gap(max(piece.gap, 0 if piece.address is None else piece.address - pregap - first), piece)
        start = self._toc.end + pregap
        if not is_more:
            earliest = self._tracks[-1].start + 1 if self._tracks else 0
            self._tracks.append(_Begun(piece, min(first, max(start - piece.pause, earliest)), start))
        elif piece.pregap is not None:
            self._tracks[-1].start = start
        self._add_stored(piece, data)
        self._add_gap(piece.postgap, piece)

    def _with_true_size(self, piece: Piece, source: Source) -> Piece:
        if piece.file and source not in self._ends and not piece.offset and piece.subchannel is None:
            size = sector_size_of(source)
            if size and size != piece.sector_size:
                self._true_sizes[source] = size
                self._wrong_mode(piece, f"has sectors of {size} bytes, where the sheet says {piece.sector_size}")
        size = self._true_sizes.get(source, piece.sector_size)
        if size == piece.sector_size or (size < RAW_SIZE and not piece.mode):
            return piece
        return replace(piece, sector_size=size)

    def _with_true_mode(self, piece: Piece, data: Source) -> Piece:
        found = None
        if piece.sector_size - piece.padding >= RAW_SIZE and (piece.file or piece.mode):
            with contextlib.suppress(Error):  # Reading those sectors will say so.
                found = mode_in_headers(StoredSectors(data, piece.sector_size))
        if found in (None, piece.mode):
            return piece
        self._wrong_mode(piece, f"is {MODES[found]}, but is listed as {MODES[piece.mode]}")
        return replace(piece, mode=found)

    def _wrong_mode(self, piece: Piece, cause: str) -> None:
        self._origin.subject.report("wrong_mode", f"track {piece.number} {cause}", harmless=True)

    def _check_size(self, piece: Piece, data: Source, stated: int | None) -> None:
        size, report = piece.sector_size, self._origin.subject.report
        if _sizes(piece) is None:
            raise self._origin.error(f"the sectors of track {piece.number} cannot have {size} bytes")
        if stated is not None and data.size < stated:
            cause = f"track {piece.number} is cut off: {data.size // size} of its {stated // size} sectors are there"
            report("cut_off", cause)
        elif data.size % size:
            report("partial_sector", f"is cut off: its last sector has {data.size % size} of {size} bytes")

    def _add_gap(self, count: int, piece: Piece) -> None:
        if count > 0:
            self._append(Extent(self._toc.end, GapSectors(self._toc.end, count, piece.mode), piece.mode, 0))

    def _add_stored(self, piece: Piece, data: Source) -> None:
        kept, extra = _sizes(piece) or (RAW_SIZE, 0)
        stored = StoredSectors(data, piece.sector_size, self._toc.end, piece.mode, kept)
        sectors = SwappedSectors(stored) if piece.big_endian and not piece.mode else stored
        subchannel = Subchannel(data, piece.sector_size, kept, extra) if extra else None
        if sectors.count:
            self._append(Extent(self._toc.end, sectors, piece.mode, kept, subchannel))

    def _append(self, extent: Extent) -> None:
        if not extent.kept and extent.end > LONGEST_DISC:
            raise self._origin.error("its gaps make it longer than any disc")
        self._toc.extents.append(extent)

    def finished(self) -> Toc:
        ends = [*(track.first for track in self._tracks[1:]), self._toc.end]
        for track, end in zip(self._tracks, ends, strict=True):
            piece = track.piece
            is_known = any(f"track {piece.number} is cut" in each.cause for each in self._origin.subject.problems)
            if end <= track.start and not is_known:
                self._origin.subject.report("cut_off", f"track {piece.number} is cut off: it ends before its index 1")
            flags = tuple(name for bit, name in _FLAGS.items() if piece.control & bit)
            place = track.start, max(0, end - track.start), track.start - track.first
            isrc = piece.isrc if re.fullmatch(r"[0-9A-Za-z]{12}", piece.isrc or "") else None
            self._toc.tracks.append(Track(piece.number, MODES[piece.mode], *place, tuple(piece.indexes), flags, isrc))
        return self._toc


def _sizes(piece: Piece) -> tuple[int, int] | None:
    """The bytes of each sector, and of its subchannel data."""
    used = piece.sector_size - piece.padding
    extra = max(0, used - RAW_SIZE) if piece.subchannel is None else piece.subchannel
    is_possible = used - extra in (KEPT_SIZES if piece.mode else [RAW_SIZE]) and piece.padding >= 0
    return (used - extra, extra) if is_possible and extra in (0, Q_ONLY_SIZE, SUBCHANNEL_SIZE) else None


def move_gaps(toc: Toc, pause_before: Callable[[Track, int], int]) -> None:
    """Gives a track that has no index 0 the sectors that `pause_before(track, at_most)` finds for it."""
    for index, (before, track) in enumerate(itertools.pairwise(list(toc.tracks))):
        if not track.pregap and (pause := pause_before(track, max(0, before.sectors - 1))):
            toc.tracks[index] = replace(toc.tracks[index], sectors=before.sectors - pause)
            toc.tracks[index + 1] = replace(track, pregap=pause)
