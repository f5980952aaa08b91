"""Checks what a disc holds: its file system, how it boots, and whether its files decode."""

from __future__ import annotations

import re
from collections import deque

from psxformats.assets.asset import Asset, MissingMemberError
from psxformats.assets.disc import Disc
from psxformats.assets.image import Image
from psxformats.assets.movie import Movie
from psxformats.assets.sound import Sound
from psxformats.errors import Error, Problem, UnknownFormatError, problem_from
from psxformats.sources import libcrypt
from psxformats.sources.sectors import LEAD_IN, SECTORS_PER_SECOND
from psxformats.validation.report import Finding, Report, finding_from

_DEFAULT_BOOT_FILE = "PSX.EXE"


def structure_findings(disc: Disc) -> list[Finding]:
    """What is wrong with its sheet and its file system."""
    findings = [finding_from(problem) for problem in disc.problems if problem.code != "damaged_member"]
    for entry, span in disc._files:
        path = f"{disc.path}/{entry.path}"
        # Their stated length often takes in the next gap or the lead-out, so only their start must be there.
        if entry.format == "cdda":
            audio = (disc._toc.span(index) for index, track in enumerate(disc.tracks) if track.mode == "audio")
            if entry.faults and not any(span and span.start in track for track in audio):
                findings.append(Finding("missing_audio", "points into an audio track that is not there", path))
            elif entry.faults:
                findings.append(Finding("odd_file", "runs past the end of the last audio track", path))
        else:
            findings += (Finding("file_past_end", fault, path) for fault in entry.faults)
    return findings


def check_file_system(disc: Disc, report: Report) -> None:
    if not disc._volumes:
        if disc.tracks[0].mode != "audio" and not any(each.code == "bad_file_system" for each in report.findings):
            report._add("no_file_system", "has no ISO 9660 volume descriptor", "sector 16")
        return
    primary = getattr(disc._volumes[0].fields, "primary", None)
    # The volume's size may count the audio tracks or not, and some tools add the two seconds before sector 0.
    if primary and primary.num_sectors - 150 > disc.sector_count and not report.problems:
        report._add("cut_off", f"has {disc.sector_count} sectors, and its file system {primary.num_sectors}")
    names = {member.path.upper() for member in disc.members}
    if not (names & {"SYSTEM.CNF", _DEFAULT_BOOT_FILE} or disc.licence):
        report._add("not_playstation", "has no SYSTEM.CNF, PSX.EXE or licence text")
        return
    _check_boot(disc, report, "SYSTEM.CNF" in names)
    if not disc.licence:
        report._add("no_licence", "has no licence text", "sector 4")
    elif disc._serial_region not in (None, disc._licence_region):
        report._add(
            "region_mismatch", f"{disc.serial} is for {disc.region}, its licence text for {disc._licence_region}"
        )


def _check_boot(disc: Disc, report: Report, has_settings: bool) -> None:
    path = _DEFAULT_BOOT_FILE
    if has_settings:
        settings = disc.member("SYSTEM.CNF")
        try:
            path = re.sub(r"^[^:]*:[\\/]*|;.*$", "", settings.open("system_cnf").fields.boot)
        except Error as error:
            if re.match(rb"\s*BOOT2", settings._entry.stored.read(0, 64)):
                report._add("not_playstation", "is a PlayStation 2 disc")
            else:
                report._add("bad_system_cnf", error.cause, error.place, error.file)
            return
    try:
        faults = [problem.cause for problem in disc.member(path).open("exe").problems if not problem.harmless]
    except MissingMemberError:
        faults = ["is not on the disc"]
    except Error as error:
        faults = [f"is not a PS-X EXE: {error.cause}"]
    if faults:
        report._add("bad_boot_file", faults[0], file=f"{disc.path}/{path}")


def check_libcrypt(disc: Disc, report: Report) -> None:
    key, source = 0, "its subchannel data"
    try:
        key = libcrypt.key_in(disc._toc.read_subchannel)
        for format in ("sbi", "m3s"):
            if not key and (file := disc._origin.file.companion(f"*.{format}")):
                key, source = _key_of(disc._origin.engine.open(file, format)), file.name
    except Error as error:
        report._add("odd_subchannel", error.cause, error.place, error.file)
    if key.bit_count() == 8:
        report.libcrypt_key = key
        report._add("libcrypt", f"{source} holds the LibCrypt key {key:04X}")
    elif key:
        report._add("odd_subchannel", f"{source} holds {key:04X}, which is no whole LibCrypt key")


def _key_of(patch: Asset) -> int:
    if patch.format == "sbi":
        return libcrypt.key_of({each.address.sector for each in patch.fields.patches})
    # A position that is not its sector's own.
    numbered = enumerate(patch.fields.sectors, 3 * 60 * SECTORS_PER_SECOND - LEAD_IN)
    return libcrypt.key_of({at for at, each in numbered if each.q.track and each.q.absolute.sector != at})


def decoding_problems(asset: Asset) -> list[Problem]:
    """Decodes it and everything recognised inside it."""
    problems: list[Problem] = []
    try:
        _decode(asset)
    except Error as error:
        problems.append(problem_from(error, "damaged_member"))
    for member in asset.members:
        try:
            inner = member.open()
            problems += [] if inner._is_borrowed else [*decoding_problems(inner), *inner.problems]
        except UnknownFormatError:
            continue
        except Error as error:
            problems.append(problem_from(error, "damaged_member"))
    return problems


def _decode(asset: Asset) -> None:
    if isinstance(asset, Image):
        asset.to_rgba()
    elif isinstance(asset, Sound):
        deque(asset._wave.chunks(), maxlen=0)
    elif isinstance(asset, Movie):
        deque(asset.frames(), maxlen=0)
        for sound in asset.audio:
            _decode(sound)
