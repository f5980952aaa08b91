"""Validates one opened file."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from psxformats.assets.archive import Archive
from psxformats.assets.asset import Asset
from psxformats.assets.disc import Disc, Extent, Toc
from psxformats.errors import Error, Problem, UnknownFormatError, problem_from
from psxformats.options import worker_count
from psxformats.readers.disc.tracks import code_of
from psxformats.sources.ahead import ahead
from psxformats.sources.blocks import BlockSource
from psxformats.sources.sectors import RAW_SIZE, XA_SIZE, Sectors
from psxformats.validation import contents
from psxformats.validation.dat import Dat
from psxformats.validation.hashes import Hashes
from psxformats.validation.planning import is_image, may_hold_disc, must_be_recognised, plan
from psxformats.validation.report import Finding, Report, finding_from
from psxformats.validation.sectors import FORM_2, Survey, Verdict, files_of

# The submode's flags for audio and for the end of a file.
_LAST_SOUND = 0x84


@dataclass(frozen=True)
class Checker:
    dat: Dat | None = None
    deep: bool = False
    # Called with each further share of a disc that is done.
    advance: Callable[[float], None] = lambda share: None

    def check(self, path: str, open: Callable[[], Asset], is_asked_for: bool = True) -> Report | None:
        """None for a file of no known format that merely lay in a folder."""
        try:
            with open() as asset:
                return self._asset(asset, path)
        except UnknownFormatError as error:
            is_wanted = is_asked_for or must_be_recognised(path)
            finding = Finding("unrecognised", error.cause, path) if is_wanted else None
        except Error as error:
            finding = Finding(code_of(error), error.cause, error.file or path, error.place)
        return Report(path, is_disc=is_image(path), findings=[finding]) if finding else None

    def _asset(self, asset: Asset, path: str) -> Report:
        report = Report(path, asset.format.id)
        if isinstance(asset, Disc) and not _is_loose_file(asset):
            self._disc(asset, report)
        elif isinstance(asset, Disc):
            report.findings += _stream_findings(asset._sectors, path) + list(map(finding_from, asset.problems))
        else:
            report.findings += _stream_findings(asset._origin.file.source.sectors, path)
            report.parts = list(self._discs_in(asset)) if isinstance(asset, Archive) else []
            problems = _member_problems(asset, report.parts)
            problems += contents.decoding_problems(asset) if self.deep and not report.parts else []
            _add_new(report, [*asset.problems, *problems])
        if len(report.parts) == 1:  # An archive of one disc stands for that disc.
            own, report = report.findings, report.parts[0]
            report.path = path
            report.findings[:0] = (finding for finding in own if finding not in report.findings)
        return report

    def _discs_in(self, archive: Archive) -> Iterator[Report]:
        if archive._is_wrapper:
            members = list(archive.members)
        elif archive.format.family == "foreign":
            members = [each for each in archive.members if may_hold_disc(each.path) and not each._entry.is_special]
        else:
            return
        opened = {member._full_path: member for member in members}
        for path in plan({path: member.open for path, member in opened.items()}):
            report = self.check(path, opened[path].open, is_asked_for=False)
            if report and (report.is_disc or report.parts or report.format is None):
                yield report

    def _disc(self, disc: Disc, report: Report) -> None:
        report.is_disc, report.serial, report.region, report.licence = True, disc.serial, disc.region, disc.licence
        report.findings += contents.structure_findings(disc)
        contents.check_file_system(disc, report)
        toc, survey = disc._toc, Survey(disc.sector_count)
        threads = worker_count(disc._origin.engine.options)
        with checksums_of(toc, report.findings):
            for index, track in enumerate(disc.tracks):
                with Hashes(threads > 1) as hashes:
                    for sectors in ahead(lambda batch: survey.read(*batch), toc.batches(toc.span(index)), threads):
                        hashes.add(sectors)
                        self.advance(len(sectors) / disc.sector_count)
                    report.tracks.append(hashes.of(track))
        survey.settle(disc)
        report.findings += survey.findings(disc.path, files_of(disc))
        if any(extent.mode and 0 < extent.kept < XA_SIZE for extent in toc.extents):
            report._add("no_codes", "keeps only the data bytes of its sectors")
        contents.check_libcrypt(disc, report)
        if self.dat:
            self.dat.compare(report)
        if self.deep:
            judged = {f"{disc.path}/{entry.path}" for entry, _ in disc._files if entry.faults}
            problems = (each for each in contents.decoding_problems(disc) if not (each.harmless or each.file in judged))
            _add_new(report, (replace(each, code="damaged_file") for each in problems))


@contextlib.contextmanager
def checksums_of(toc: Toc, findings: list[Finding]) -> Iterator[None]:
    """Verifies the containers' own checksums, from the reads that are made meanwhile."""
    for container in toc.containers:
        container.start_check()
    yield
    for container in toc.containers:
        try:
            fault = container.finish_check()
        except Error as error:
            fault = error.cause
        if fault:
            findings.append(Finding("bad_checksum", fault, container.path))


def _add_new(report: Report, problems: Iterable[Problem]) -> None:
    known = {(finding.file, finding.cause) for finding in report.findings}
    for problem in problems:
        if (problem.file, problem.cause) not in known:
            known.add((problem.file or "", problem.cause))
            report.findings.append(finding_from(problem))


def _is_loose_file(disc: Disc) -> bool:
    """Raw sectors that were cut from the middle of a disc."""
    if disc._volumes or not disc._origin.schema.card.meaning.is_bare or not disc.sector_count:
        return False
    return disc._toc.extents[0].kept < RAW_SIZE or disc.read_sectors(0)[0, 12:15].tolist() != [0, 2, 0]


def _stream_findings(sectors: Sectors | None, path: str) -> list[Finding]:
    if not (sectors and sectors.count and sectors.has_subheaders):
        return []
    toc = Toc(extents=[Extent(0, sectors, 1 if sectors.read_raw(0, 1)[0, 15] == 1 else 2, RAW_SIZE)])
    survey = Survey(sectors.count, knows_addresses=False)
    submodes = np.concatenate([survey.read(*batch)[:, 18].copy() for batch in toc.batches(range(sectors.count))])
    # Tools that make streams leave the codes to the tool that makes the disc. Some write zeros, some get them wrong
    # throughout one form, and some set the end flag of their sound after its EDC.
    verdicts = survey.verdicts
    for form in (0, FORM_2):
        is_of_form = (submodes & FORM_2 == form) & (submodes != 0)
        if not np.isin(verdicts[is_of_form], (Verdict.GOOD, Verdict.MISSING_CODES)).any():
            verdicts[is_of_form & (verdicts == Verdict.BAD_EDC)] = Verdict.NO_CODES
    verdicts[(verdicts == Verdict.BAD_EDC) & (submodes & _LAST_SOUND == _LAST_SOUND)] = Verdict.ODD_SUBHEADER
    verdicts[verdicts == Verdict.MISSING_CODES] = Verdict.NO_CODES
    return survey.findings(path)


def _member_problems(asset: Asset, discs: list[Report]) -> list[Problem]:
    """Unpacks each member, which verifies its checksums."""
    problems: list[Problem] = []
    for member in asset.members:
        try:
            file, faults = member._load()
            problems += faults
            base = file.source._anchor()[0]
            if isinstance(base, BlockSource) and base.path == asset.path and not discs:
                base.start_check()
                problems += [Problem("bad_checksum", fault, base.path)] if (fault := base.finish_check()) else []
        except Error as error:
            problems.append(problem_from(error, "damaged_member"))
    return problems
