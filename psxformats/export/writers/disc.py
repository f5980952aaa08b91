"""Discs as a cue sheet with its BIN files, as a BIN alone, or as an ISO image."""

import contextlib
import logging
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import BinaryIO

import numpy as np

from psxcodecs.core import Bytes
from psxformats.assets.disc import Disc, Extent, Track
from psxformats.errors import Error, UsageError
from psxformats.export.output import safe_name
from psxformats.export.target import Target, Writer
from psxformats.options import worker_count
from psxformats.sources import libcrypt
from psxformats.sources.ahead import ahead
from psxformats.sources.sectors import DATA_SIZE, SUBHEADER_SIZE, as_time

# Gives raw sectors: from an extent, by the first one's number and their count.
Read = Callable[[Extent, int, int], Bytes]

_TYPES = {"audio": "AUDIO", "mode1": "MODE1/2352", "mode2": "MODE2/2352"}
_FORM_2 = 0x20
_log = logging.getLogger("psxformats")


@dataclass(frozen=True)
class _Stored:
    """A track as it is written: the sectors that go into the file, and the gaps around them that do not."""

    track: Track
    span: range
    pregap: int = 0
    postgap: int = 0


def _as_stored(disc: Disc, fills_gaps: bool) -> Iterator[_Stored]:
    gaps = [] if fills_gaps else [extent for extent in disc._toc.extents if not extent.kept]
    for index, track in enumerate(disc.tracks):
        span = disc._toc.span(index)
        first, end = span.start, span.stop
        for gap in gaps:
            first = min(gap.end, track.start) if index and gap.first <= first < gap.end else first
        for gap in reversed(gaps):
            end = gap.first if track.start < gap.first < end <= gap.end else end
        yield _Stored(track, range(first, end), first - span.start, span.stop - end)


def _sheet(disc: Disc, files: dict[str, list[_Stored]]) -> bytes:
    lines = [f"CATALOG {disc._toc.catalog}"] if disc._toc.catalog else []
    for name, tracks in files.items():
        lines.append(f'FILE "{name}" BINARY')
        position = 0
        for stored in tracks:
            track = stored.track
            start = position + track.start - stored.span.start
            details = [
                track.flags and f"FLAGS {' '.join(track.flags)}",
                track.isrc and f"ISRC {track.isrc}",
                stored.pregap and f"PREGAP {as_time(stored.pregap)}",
                start > position and f"INDEX 00 {as_time(position)}",
                *(f"INDEX {number:02d} {as_time(start + at)}" for number, at in enumerate((0, *track.indexes), 1)),
                stored.postgap and f"POSTGAP {as_time(stored.postgap)}",
            ]
            lines += [f"  TRACK {track.number:02d} {_TYPES[track.mode]}", *(f"    {each}" for each in details if each)]
            position += len(stored.span)
    return "".join(f"{line}\r\n" for line in lines).encode()


def _copy(disc: Disc, span: range, file: BinaryIO, target: Target, read: Read) -> None:
    def prepared(batch: tuple[Extent, int, int]) -> tuple[Bytes, int]:
        return np.ascontiguousarray(read(*batch)), batch[1] + batch[2]

    for sectors, end in ahead(prepared, disc._toc.batches(span), worker_count(target.options)):
        file.write(sectors.data)
        target.progress(end / disc.sector_count)


@contextlib.contextmanager
def _verifying(disc: Disc) -> Iterator[None]:
    """ECM works out fresh codes for damaged data, so only its overall checksum can show the damage."""
    unchecked = [container for container in disc._toc.containers if not container.checks_blocks]
    for container in unchecked:
        container.start_check()
    yield
    for container in unchecked:
        if fault := container.finish_check():
            raise Error(fault, container.path)


def write_tracks(disc: Disc, target: Target, read: Read = Extent.read, data_extension: str = "bin") -> None:
    """The sheet and its data files. None of them appears unless all can be written."""
    tracks = list(_as_stored(disc, fills_gaps=target.options.split))
    files = {safe_name(f"{target.stem}.{data_extension}"): tracks}
    if target.options.split and len(tracks) > 1:
        digits = len(str(len(tracks)))
        files = {safe_name(f"{target.stem} (Track {each.track.number:0{digits}d}).bin"): [each] for each in tracks}
    with contextlib.ExitStack() as stack:
        stack.enter_context(target.create(f"{target.stem}.cue")).write(_sheet(disc, files))
        opened = [stack.enter_context(target.create(name)) for name in files]
        with _verifying(disc):
            for file, stored in zip(opened, files.values(), strict=True):
                for each in stored:
                    _copy(disc, each.span, file, target, read)
    _warn_of_libcrypt(disc)


def write_bin(disc: Disc, target: Target) -> None:
    if target.options.split:
        raise UsageError("--split needs a cue sheet to write, such as game.cue")
    with target.create() as file, _verifying(disc):
        for stored in _as_stored(disc, fills_gaps=False):
            _copy(disc, stored.span, file, target, Extent.read)
    if len(disc.tracks) > 1:
        _log.warning("%s does not say where its %d tracks start; a .cue would", target.parts[-1], len(disc.tracks))
    _warn_of_libcrypt(disc)


def write_iso(disc: Disc, target: Target) -> None:
    data = [index for index, track in enumerate(disc.tracks) if track.mode != "audio"]
    if data[:1] != [0]:
        raise UsageError("starts with audio, which an ISO image cannot hold", disc.path)
    cut: list[int] = []

    def payloads(extent: Extent, first: int, count: int) -> Bytes:
        if not extent.mode:
            return np.zeros((count, DATA_SIZE), np.uint8)
        xa = extent.sectors.read_xa(first - extent.first, count)
        cut.append(int(xa[xa[:, 2] & _FORM_2 != 0, SUBHEADER_SIZE:-4].any(axis=1).sum()))
        return xa[:, SUBHEADER_SIZE : SUBHEADER_SIZE + DATA_SIZE]

    with target.create() as file, _verifying(disc):
        _copy(disc, range(disc._toc.span(data[-1]).stop), file, target, payloads)
    if sum(cut):
        _log.warning("%s loses part of %d Form 2 sectors, so XA sound and movies break", target.parts[-1], sum(cut))
    if len(data) < len(disc.tracks):
        _log.warning("%s lacks the disc's audio tracks", target.parts[-1])


def _warn_of_libcrypt(disc: Disc) -> None:
    if libcrypt.key_in(disc._toc.read_subchannel):
        _log.warning("%s has LibCrypt's key in its subchannel data, which a BIN does not keep", disc.path)


WRITERS = [Writer(Disc, ".cue", write_tracks), Writer(Disc, ".bin", write_bin), Writer(Disc, ".iso", write_iso)]
