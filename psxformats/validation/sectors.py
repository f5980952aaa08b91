"""Gives each data sector a verdict, and turns runs of equal verdicts into findings."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from enum import IntEnum

import numpy as np

from psxcodecs.core import Bytes, Integers
from psxcodecs.disc.sector_codes import BLANK_EDC, BLANK_PARITY, WRONG_EDC, WRONG_PARITY, check_codes
from psxformats.assets.disc import Disc, Extent, span_of
from psxformats.errors import Error
from psxformats.sources.sectors import LEAD_IN, RAW_SIZE, SECTORS_PER_SECOND, XA_SIZE, addresses, as_time, has_sync
from psxformats.validation.report import Finding

FORM_2 = 0x20
# Some tools set these in the first copy of a sub-header alone.
_END_FLAGS = np.array([0, 0, 0x81, 0], np.uint8)
_EDGE = 3
_SHORTEST_SHIFT = 8


class Verdict(IntEnum):
    """In lower case, each but the first is a finding's code."""

    GOOD = 0
    NO_FORM_2_EDC = 1
    ODD_SUBHEADER = 2
    MIXED_MODES = 3
    TRACK_EDGE = 4
    NO_CODES = 5
    BAD_ECC = 6
    MISSING_CODES = 7
    BAD_SUBHEADER = 8
    BAD_EDC = 9
    BAD_MODE = 10
    BAD_ADDRESS = 11
    BAD_SYNC = 12
    MISPLACED = 13
    UNREADABLE_SECTORS = 14


FIRST_ERROR = Verdict.BAD_ECC
_CAUSES = {
    Verdict.NO_FORM_2_EDC: "no EDC in Form 2",
    Verdict.ODD_SUBHEADER: "odd sub-headers",
    Verdict.MIXED_MODES: "the other data mode",
    Verdict.TRACK_EDGE: "irregular next to audio",
    Verdict.NO_CODES: "no usable EDC or ECC",
    Verdict.BAD_ECC: "wrong ECC",
    Verdict.MISSING_CODES: "zeros in place of EDC or ECC",
    Verdict.BAD_SUBHEADER: "sub-header copies that differ",
    Verdict.BAD_EDC: "wrong EDC",
    Verdict.BAD_MODE: "wrong mode",
    Verdict.BAD_ADDRESS: "wrong address",
    Verdict.BAD_SYNC: "wrong sync",
    Verdict.MISPLACED: "the addresses of other sectors",
    Verdict.UNREADABLE_SECTORS: "cannot be read",
}


def judge(raw: Bytes, mode: int, first: int | None) -> Bytes:
    """A verdict for each sector: the worst that applies. `first` is None where addresses are not known."""
    codes, is_mode_2 = check_codes(raw), raw[:, 15] == 2
    difference = (raw[:, 16:20] ^ raw[:, 20:24]) * is_mode_2[:, None]
    lacks_edc = is_mode_2 & (raw[:, 18] & FORM_2 != 0) & (codes & BLANK_EDC != 0)
    # A sector of zeros has zeros for codes, so in one with no sub-header they prove no omission.
    lacks_parity = (codes & BLANK_PARITY != 0) & (~is_mode_2 | (raw[:, 18] & raw[:, 22] != 0))
    is_wrong = (codes & WRONG_EDC != 0) & ~lacks_edc
    is_other_mode = raw[:, 15] != mode
    conditions = {
        Verdict.NO_FORM_2_EDC: lacks_edc,
        Verdict.ODD_SUBHEADER: difference.any(axis=1),
        Verdict.MIXED_MODES: is_other_mode,
        Verdict.BAD_ECC: codes & WRONG_PARITY != 0,
        Verdict.MISSING_CODES: lacks_parity,
        Verdict.BAD_SUBHEADER: lacks_edc & (difference & ~_END_FLAGS).any(axis=1),
        Verdict.BAD_EDC: is_wrong & ~(lacks_parity & (codes & BLANK_EDC != 0)),
        Verdict.BAD_MODE: is_other_mode & ((codes != 0) | (raw[:, 15] != 3 - mode)),
        Verdict.BAD_ADDRESS: first is not None and (raw[:, 12:15] != addresses(first, len(raw))).any(axis=1),
        Verdict.BAD_SYNC: ~has_sync(raw),
    }
    verdicts = np.zeros(len(raw), np.uint8)
    for verdict, applies in conditions.items():
        verdicts[applies] = verdict
    return verdicts


class Survey:
    """The verdicts on all the sectors of a disc or a file. Any thread may `read` a batch."""

    def __init__(self, count: int, knows_addresses: bool = True) -> None:
        self.verdicts = np.zeros(count, np.uint8)
        self.faults: dict[int, Error] = {}
        self._knows_addresses = knows_addresses
        # How far each sector with a wrong address is from the place that it states.
        self._shifts = np.zeros(count, np.int32)

    def read(self, extent: Extent, first: int, count: int) -> Bytes:
        """Sectors that cannot be read come as zeros."""
        try:
            raw = np.ascontiguousarray(extent.read(first, count))
        except Error as error:
            if count > 1:
                half = count // 2
                return np.concatenate([self.read(extent, first, half), self.read(extent, first + half, count - half)])
            self.verdicts[first], self.faults[first] = Verdict.UNREADABLE_SECTORS, error.with_traceback(None)
            return np.zeros((1, RAW_SIZE), np.uint8)
        if extent.mode and extent.kept >= XA_SIZE:
            verdicts = judge(raw, extent.mode, first if self._knows_addresses else None)
            self.verdicts[first : first + count] = verdicts
            wrong = np.flatnonzero(verdicts == Verdict.BAD_ADDRESS)
            self._shifts[first + wrong] = stated_numbers(raw[wrong]) - first - wrong
        return raw

    def settle(self, disc: Disc) -> None:
        """Revises the verdicts that depend on what lies around a sector."""
        for run in runs(self._shifts):
            if len(run) >= _SHORTEST_SHIFT:
                self.verdicts[run.start : run.stop] = Verdict.MISPLACED
        is_owned = np.zeros(len(self.verdicts), bool)
        for entry, span in disc._files:
            is_owned[span.start : span.stop] |= entry.format != "cdda"
        for edge in self._edges(disc):
            verdicts = self.verdicts[edge]
            is_fault = (verdicts >= FIRST_ERROR) & (verdicts < Verdict.MISPLACED)
            verdicts[is_fault & ~is_owned[edge]] = Verdict.TRACK_EDGE

    def _edges(self, disc: Disc) -> Iterator[slice]:
        for before, track in itertools.pairwise(disc.tracks):
            end = track.start - track.pregap
            if before.mode == "audio":
                yield slice(end, track.start)
            elif track.mode == "audio":
                # A sheet with no index 0 leaves the silent gap with the data track.
                tail = self.verdicts[max(0, end - LEAD_IN) : end][::-1] == Verdict.BAD_SYNC
                silent = 0 if track.pregap else int(np.append(tail, False).argmin())
                yield slice(max(before.start, end - silent - _EDGE), end)

    def findings(self, path: str, files: Sequence[tuple[str, range]] = ()) -> list[Finding]:
        """An error is reported run by run. A quirk, which may recur in every other sector, is reported once."""
        starts, ends = (np.array([getattr(span, name) for _, span in files], np.int64) for name in ("start", "stop"))

        def finding(verdict: Verdict, span: range, counts: np.ndarray | None) -> Finding:
            is_hit = (starts < span.stop) & (ends > np.maximum(starts, span.start))
            is_hit &= True if counts is None else counts[ends] > counts[starts]
            cause = self.faults[span.start].cause if span.start in self.faults else _CAUSES[verdict]
            cause += "" if counts is None or counts[-1] == len(span) else f" ({counts[-1]} of them)"
            hit = tuple(files[index][0] for index in np.flatnonzero(is_hit).tolist())
            return Finding(verdict.name.lower(), cause, path, self._place(span), span, hit)

        is_error = self.verdicts >= FIRST_ERROR
        found = [finding(Verdict(self.verdicts[run.start]), run, None) for run in runs(self.verdicts * is_error)]
        for verdict in map(Verdict, np.unique(self.verdicts[~is_error & (self.verdicts > 0)])):
            places = np.flatnonzero(self.verdicts == verdict).tolist()
            counts = np.concatenate([[0], np.cumsum(self.verdicts == verdict)])
            found.append(finding(verdict, range(places[0], places[-1] + 1), counts))
        return found

    def _place(self, span: range) -> str:
        numbers = f"sector {span[0]}" if len(span) == 1 else f"sectors {span[0]}-{span[-1]}"
        return f"{numbers} ({as_time(span[0] + LEAD_IN)})" if self._knows_addresses else numbers


def stated_numbers(raw: Bytes) -> Integers:
    """The number that each sector's address gives it."""
    digits = raw[:, 12:15].astype(np.int64)
    weights = np.array([60 * SECTORS_PER_SECOND, SECTORS_PER_SECOND, 1])
    return np.asarray((digits - (digits >> 4) * 6) @ weights - LEAD_IN)


def runs(values: np.ndarray) -> list[range]:
    """The runs of one value other than zero."""
    edges = np.flatnonzero(np.diff(values, prepend=0, append=0)).tolist()
    return [range(start, end) for start, end in itertools.pairwise(edges) if values[start]]


def files_of(disc: Disc) -> list[tuple[str, range]]:
    """All that a range of sectors may hit: files, and the tracks that hold none."""
    return [(member.path, span_of(member._entry)) for member in disc.members]
