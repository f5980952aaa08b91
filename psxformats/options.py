"""The choices and limits that apply to one run. Each choice is also a flag of the commands that it concerns."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any


@dataclass(frozen=True)
class Limits:
    """Far above any real disc. Past them, input is refused rather than allowed to exhaust the machine."""

    depth: int = 32
    members: int = 500_000
    unpacked_bytes: int = 1 << 30
    pixels: int = 1 << 26


def flag(default: Any, stage: str, metavar: str, parse: Callable[[str], Any], help: str) -> Any:
    """`stage` is "read", "write" or "convert". `parse` raises ValueError; a tuple default makes the flag repeatable."""
    return field(default=default, metadata={"stage": stage, "metavar": metavar, "parse": parse, "help": help})


def _palette(text: str) -> int | None:
    if text != "all" and not text.isdecimal():
        raise ValueError("expected a number from 0, or 'all'")
    return None if text == "all" else int(text)


def _existing(text: str) -> Path:
    if not Path(text).exists():
        raise ValueError(f"there is no file or folder '{text}'")
    return Path(text)


@dataclass(frozen=True, kw_only=True)
class Options:
    limits: Limits = Limits()
    schema: tuple[Path, ...] = flag((), "read", "FILE_OR_DIR", _existing, "More schemas to detect and read with.")
    palette: int | None = flag(0, "write", "N|all", _palette, "The palette of indexed pictures; 'all' writes each.")
