"""What validation finds."""

from __future__ import annotations

from dataclasses import asdict, dataclass, field
from typing import Any

from psxformats.errors import Problem
from psxformats.validation.codes import CODES, ERROR

# Raised when a key of a saved report goes away or changes its meaning, and not when one is added.
FORMAT_VERSION = 1
_FILES_NAMED = 3


@dataclass(frozen=True)
class Finding:
    code: str
    cause: str
    file: str
    place: str | None = None
    # The sectors that it concerns, and the paths of the disc's files that lie in them.
    sectors: range | None = None
    files: tuple[str, ...] = ()

    @property
    def severity(self) -> str:
        """An "error" makes the rip bad. A "quirk" of mastering and a "note" leave it good."""
        return CODES[self.code].severity

    @property
    def meaning(self) -> str:
        """What it means for the user."""
        return CODES[self.code].meaning

    def to_dict(self) -> dict[str, Any]:
        sectors = {"first": self.sectors[0], "last": self.sectors[-1]} if self.sectors else None
        described = {"severity": self.severity, "meaning": self.meaning}
        return asdict(self) | described | {"sectors": sectors, "files": list(self.files)}

    def __str__(self) -> str:
        more = f" and {len(self.files) - _FILES_NAMED} more" if self.files[_FILES_NAMED:] else ""
        hit = f", in {', '.join(self.files[:_FILES_NAMED])}{more}" if self.files else ""
        return ": ".join(part for part in (self.file, self.place, self.cause + hit) if part)


def finding_from(problem: Problem) -> Finding:
    code = problem.code if problem.code in CODES else "odd_file" if problem.harmless else "damaged_file"
    return Finding(code, problem.cause, problem.file or "", problem.place)


@dataclass(frozen=True)
class TrackHashes:
    """Of raw sectors, from the track's index 0 to the next one's, as Redump has them."""

    number: int
    mode: str
    size: int
    crc32: str
    md5: str
    sha1: str


@dataclass
class Report:
    path: str
    # The id of its format, or None if it could not be opened.
    format: str | None = None
    is_disc: bool = False
    findings: list[Finding] = field(default_factory=list)
    serial: str | None = None
    region: str | None = None
    licence: str | None = None
    libcrypt_key: int | None = None
    # Its name in the DAT, if every track matches.
    game: str | None = None
    tracks: list[TrackHashes] = field(default_factory=list)
    # For a folder, or an archive of several discs: a report on each.
    parts: list[Report] = field(default_factory=list)

    @property
    def problems(self) -> list[Finding]:
        """The findings that are errors, with those of its parts."""
        own = [finding for finding in self.findings if finding.severity == ERROR]
        return own + [finding for part in self.parts for finding in part.problems]

    @property
    def ok(self) -> bool:
        return not self.problems

    def to_dict(self) -> dict[str, Any]:
        """As `validate --json` has it."""
        lists = {
            "tracks": [asdict(track) for track in self.tracks],
            "findings": [finding.to_dict() for finding in self.findings],
            "parts": [part.to_dict() for part in self.parts],
        }
        return {"path": self.path, "ok": self.ok} | vars(self) | lists

    def _add(self, code: str, cause: str, place: str | None = None, file: str | None = None) -> None:
        self.findings.append(Finding(code, cause, file or self.path, place))
