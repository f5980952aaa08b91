from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import click

from psxformats import __version__
from psxformats.cli.console import counted, print_json, progress_bar, say
from psxformats.cli.findings import print_findings
from psxformats.cli.flags import JSON, PATH, with_engine
from psxformats.engine import Engine
from psxformats.options import worker_count
from psxformats.validation.batch import check_file, files_to_check
from psxformats.validation.codes import ERROR
from psxformats.validation.dat import load_dat
from psxformats.validation.report import FORMAT_VERSION, Report


@click.command()
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@click.option("--dat", metavar="FILE", type=PATH, help="Redump's list of good dumps, zipped or not.")
@click.option("--deep", is_flag=True, help="Also decode every recognised file inside.")
@JSON
@with_engine("read", "jobs")
def command(engine: Engine, paths: tuple[str, ...], dat: Path | None, deep: bool, as_json: bool) -> None:
    """Says which rips are good, and what is wrong with the others.

    Each PATH is a disc image, any other file, or a folder.

    Example: psxformats validate rips --dat redump.zip
    """
    if dat:
        load_dat(dat)
    files = files_to_check(paths, engine.options)
    is_single = list(files.values()) == [True]
    reports = []
    for report in _reports(engine, files, dat, deep):
        reports.append(report)
        if is_single and not (as_json or report.parts):
            _print_in_full(report)
        elif not as_json:
            _print_lines(report, files.get(report.path, False))
    leaves = [leaf for report in reports for leaf in _leaves(report)]
    if as_json:
        about = {"format_version": FORMAT_VERSION, "psxformats": __version__, "ok": all(each.ok for each in reports)}
        print_json(about | {"reports": [report.to_dict() for report in reports]})
    elif not is_single or len(leaves) > 1:
        discs, good = sum(leaf.is_disc for leaf in leaves), sum(leaf.ok for leaf in leaves)
        others = f" and {counted(len(leaves) - discs, 'other file')}" if len(leaves) > discs else ""
        say(f"{counted(discs, 'disc')}{others}: {good} good, {len(leaves) - good} bad")
    if not all(report.ok for report in reports):
        raise click.exceptions.Exit(1)


def _reports(engine: Engine, files: dict[str, bool], dat: Path | None, deep: bool) -> Iterator[Report]:
    if len(files) == 1:
        with progress_bar("validating") as advance:
            report = check_file(*next(iter(files.items())), dat, deep, engine.options, advance)
        yield from filter(None, [report])
        return
    # The threads are shared out among the files that are checked at one time.
    jobs = worker_count(engine.options)
    options = replace(engine.options, jobs=max(1, jobs // max(1, len(files))))
    pool = ThreadPoolExecutor(jobs)
    try:
        yield from filter(None, pool.map(lambda path: check_file(path, files[path], dat, deep, options), files))
    finally:
        pool.shutdown(wait=False, cancel_futures=True)


def _leaves(report: Report) -> list[Report]:
    """Its parts, and itself unless it has nothing of its own to say."""
    own = replace(report, parts=[])
    return [own] * (not report.parts or not own.ok) + [leaf for part in report.parts for leaf in _leaves(part)]


def _print_lines(report: Report, is_asked_for: bool) -> None:
    for leaf in _leaves(report):
        if not leaf.ok:
            codes = ", ".join(Counter(finding.code for finding in leaf.problems))
            first = str(leaf.problems[0]).removeprefix(leaf.path).lstrip(":/ ")
            more = f" (and {len(leaf.problems) - 1} more)" if leaf.problems[1:] else ""
            say(f"BAD   {leaf.path}: {first}{more} [{codes}]")
        elif leaf.is_disc or is_asked_for:
            name = leaf.game or leaf.serial
            say(f"good  {leaf.path}{f': {name}' if name else ''}")


def _print_in_full(report: Report) -> None:
    errors = sum(finding.severity == ERROR for finding in report.findings)
    say(f"{report.path}: {'good' if report.ok else 'BAD, ' + counted(errors, 'error')}")
    for name in ("format", "game", "serial", "region", "licence"):
        if value := getattr(report, name):
            say(f"  {name + ':':<10}{value}")
    for track in report.tracks:
        say(f"  {f'track {track.number}:':<10}{track.mode}, {track.size} bytes, CRC32 {track.crc32}")
        say(f"{'':<12}MD5   {track.md5}")
        say(f"{'':<12}SHA-1 {track.sha1}")
    print_findings(report.findings, report.path)
