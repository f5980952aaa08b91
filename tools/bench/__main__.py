"""Times psxformats against the tools that it replaces.

python tools/bench [--runs N] [ROW...]

Each row first checks that both sides give the same output, then times them in turn. It needs the development
install, the test corpus, and the programs ffmpeg and chdman, which it offers to install on Debian.
"""

import argparse
import compileall
import os
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2]))

import psxcodecs
import psxformats
import psxschemas
from tools.bench import decoding, detection, discs  # noqa: F401 - each registers its rows.
from tools.bench.rows import ROWS, Race

PEERS = {"ffmpeg": "ffmpeg", "chdman": "mame-tools"}


def find_peers(install: bool) -> None:
    missing = [package for program, package in PEERS.items() if not shutil.which(program)]
    if missing and install:
        subprocess.run([*(["sudo"] if os.geteuid() else []), "apt-get", "install", "-y", *missing], check=True)
    elif missing:
        sys.exit(f"install {' and '.join(missing)}, or on Debian run this with --install")


def timed(race: Race, runs: int) -> tuple[float, float]:
    """The median seconds of ours and of the peer."""
    times: tuple[list[float], list[float]] = [], []
    for _ in range(runs + 1):
        for side, work in zip(times, (race.ours, race.peer), strict=True):
            race.reset()
            start = time.perf_counter()
            work()
            side.append(time.perf_counter() - start)
    ours, peer = (statistics.median(side[1:]) for side in times)
    return ours, peer


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("rows", nargs="*", help=f"any of: {', '.join(ROWS)}")
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--install", action="store_true", help="install missing peers with apt-get")
    parser.add_argument("--inputs", type=Path, help="keep the built inputs here, for the next run")
    arguments = parser.parse_args()
    find_peers(arguments.install)
    for package in (psxcodecs, psxformats, psxschemas):  # As installing does.
        compileall.compile_dir(package.__path__[0], quiet=1)
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Work | Peer | Ours | Peer's | Speed | Required |\n|---|---|---|---|---|---|")
    missed = False
    with tempfile.TemporaryDirectory() as scratch:
        folder = arguments.inputs or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        for race in (race for name in arguments.rows or ROWS for race in ROWS[name](folder)):
            ours, peer = timed(race, arguments.runs)
            peer = race.allowed or peer
            missed |= peer / ours < race.required
            figures = f"{ours * 1000:,.0f} ms | {peer * 1000:,.0f} ms | {peer / ours:.2f}x | {race.required:.2g}x"
            print(
                f"| {race.work} | {race.peer_name} | {figures}{' (missed)' * (peer / ours < race.required)} |",
                flush=True,
            )
    sys.exit(missed)


main()
