"""Writes a copy of a disc with all that can be mended, mended."""

from __future__ import annotations

import contextlib
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from psxcodecs.core import Bytes
from psxformats.assets.archive import Archive
from psxformats.assets.disc import Disc, Extent
from psxformats.engine import Engine
from psxformats.errors import Error, UsageError
from psxformats.export.output import Output
from psxformats.export.target import Target
from psxformats.export.writers.disc import write_tracks
from psxformats.options import worker_count
from psxformats.sources.ahead import ahead
from psxformats.validation import contents
from psxformats.validation.checking import checksums_of
from psxformats.validation.codes import ERROR
from psxformats.validation.mending import mended, rebuilt
from psxformats.validation.report import Finding, Report
from psxformats.validation.sectors import FIRST_ERROR, Survey, Verdict, files_of, stated_numbers

# What writing a new sheet puts right.
_OF_THE_SHEET = ("wrong_mode", "unlisted_tracks", "no_sheet", "renamed_file")
_OF_THE_FILES = ("file_past_end", "missing_audio", "bad_file_system")
_SHEETS = (".cue", ".ccd", ".toc", ".cu2")
# More than this, next to an audio track, is how the disc was made.
_MOST_BYTES_AT_EDGE = 16


@dataclass
class Outcome:
    written: list[str]
    mended: list[Finding]
    # Sectors whose codes were worked out anew, as asked.
    rebuilt: list[Finding]
    unmended: list[Finding]


def repair(
    engine: Engine, path: str, output: Path, rebuild: bool, force: bool, advance: Callable[[float], None]
) -> Outcome:
    extension = output.suffix[1:]
    if extension.lower() not in ("cue", "bin", "img"):
        raise UsageError("a repaired disc is written as a .cue and a .bin; name either", str(output))
    disc, found = _open(engine, path)
    with disc:
        found += contents.structure_findings(disc)
        survey, toc = Survey(disc.sector_count), disc._toc
        with checksums_of(toc, found):
            batches = toc.batches(range(disc.sector_count))
            for sectors in ahead(lambda batch: survey.read(*batch), batches, worker_count(engine.options)):
                advance(len(sectors) / disc.sector_count / 2)
        survey.settle(disc)
        mender = _Mender(disc, survey, rebuild)
        inputs = [Path(path), *Path(path).parents, Path(disc.path), *map(Path, disc._origin.subject.used)]
        target = Target(Output(output.parent, force, inputs), (output.name,), engine.options, lambda x: advance(x / 2))
        write_tracks(disc, target, mender.read, "bin" if extension.lower() == "cue" else extension)
        written = [str(output.with_name(parts[-1])) for parts in target.written]
        done, left = mender.findings()
    # A mended folder may bring files to light, so what remains is judged on the copy.
    lasting = [each for each in found if each.severity == ERROR and each.code not in (*_OF_THE_SHEET, *_OF_THE_FILES)]
    lasting += _faults_of_copy(engine, written[0])
    sheet = [each for each in found if each.code in _OF_THE_SHEET]
    return Outcome(written, sheet + ([] if rebuild else done), done if rebuild else [], lasting + left)


def _faults_of_copy(engine: Engine, sheet: str) -> list[Finding]:
    with engine.open_path(sheet) as copy:
        assert isinstance(copy, Disc)
        report = Report(
            sheet, findings=[each for each in contents.structure_findings(copy) if each.code in _OF_THE_FILES]
        )
        contents.check_file_system(copy, report)
        return report.problems


def _open(engine: Engine, path: str) -> tuple[Disc, list[Finding]]:
    """A sheet that cannot be used gives way to the image of the same name."""
    found = []
    try:
        asset = engine.open_path(path)
    except Error as error:
        file = engine.locate(path)[0]
        image = file.companion("*.bin") or file.companion("*.img") or file.companion("*.bin.ecm")
        if not (image and file.folder and file.folder.encloses(image, file) and file.name.lower().endswith(_SHEETS)):
            raise
        asset = engine.open(image)
        found.append(
            Finding("no_sheet", f"is replaced, since it cannot be used: {error.cause}", file.path, error.place)
        )
    while isinstance(asset, Archive) and asset._is_wrapper:
        asset = asset[0]
    if not isinstance(asset, Disc):
        raise Error(f"is a '{asset.format.id}' file, and only disc images can be repaired", asset.path)
    return asset, found


class _Mender:
    def __init__(self, disc: Disc, survey: Survey, rebuild: bool) -> None:
        self._disc, self._survey, self._rebuild = disc, survey, rebuild
        self._is_mended = np.zeros(disc.sector_count, bool)

    def read(self, extent: Extent, first: int, count: int) -> Bytes:
        verdicts = self._survey.verdicts[first : first + count]
        if not (verdicts >= Verdict.TRACK_EDGE).any():
            return extent.read(first, count)
        sectors = Survey(first + count).read(extent, first, count).copy()
        is_tried = (verdicts == Verdict.TRACK_EDGE) | ((verdicts >= FIRST_ERROR) & (verdicts < Verdict.MISPLACED))
        for row in np.flatnonzero(is_tried).tolist():
            result = self._mend(sectors[row], first + row, extent.mode, Verdict(verdicts[row]))
            if result is not None:
                sectors[row], self._is_mended[first + row] = result, True
        return sectors

    def _mend(self, sector: Bytes, number: int, mode: int, verdict: Verdict) -> Bytes | None:
        if verdict == Verdict.BAD_ADDRESS and self._is_copy(sector):
            return None
        if self._rebuild and verdict != Verdict.TRACK_EDGE:
            return rebuilt(sector, number, mode)
        result = None if self._rebuild else mended(sector, number, mode)
        if verdict == Verdict.TRACK_EDGE and result is not None and (result != sector).sum() > _MOST_BYTES_AT_EDGE:
            return None
        return result

    def _is_copy(self, sector: Bytes) -> bool:
        """Whether the drive gave another sector in its place. A new address would make that pass for this one."""
        stated = int(stated_numbers(sector.reshape(1, -1))[0])
        with contextlib.suppress(Error):
            return bool(sector[24:0x818].any() and (self._disc.read_sectors(stated)[0] == sector).all())
        return False

    def findings(self) -> tuple[list[Finding], list[Finding]]:
        """What was mended, and the errors that are left."""
        survey, files = self._survey, files_of(self._disc)
        verdicts = survey.verdicts.copy()
        survey.verdicts = verdicts * self._is_mended
        done = survey.findings(self._disc.path, files)
        survey.verdicts = verdicts * (~self._is_mended & (verdicts >= FIRST_ERROR))
        return done, survey.findings(self._disc.path, files)
