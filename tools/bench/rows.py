"""What a row of the benchmark is."""

import subprocess
import sys
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path


@dataclass
class Race:
    work: str
    peer_name: str
    # The peer's time over ours.
    required: float
    ours: Callable[[], object]
    peer: Callable[[], object] = lambda: None
    # Runs before each side, untimed.
    reset: Callable[[], object] = lambda: None
    # Seconds, for a row that races a fixed limit.
    allowed: float | None = None


Row = Callable[[Path], Iterable[Race]]
ROWS: dict[str, Row] = {}


def row(build: Row) -> Row:
    ROWS[build.__name__] = build
    return build


def program(*command: object) -> bytes:
    return subprocess.run(list(map(str, command)), check=True, capture_output=True).stdout


def command(*arguments: object) -> bytes:
    return program(sys.executable, "-m", "psxformats", *arguments)


def exhaust(items: Iterable[object]) -> None:
    for _ in items:
        pass
