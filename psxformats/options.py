"""The choices and limits that apply to one run. Each choice is also a flag of the commands that it concerns."""

import os
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

KINDS = ("image", "sound", "sequence", "movie", "model", "other")


@dataclass(frozen=True)
class Limits:
    """Far above any real disc. Past them, input is refused rather than allowed to exhaust the machine."""

    depth: int = 32
    members: int = 500_000
    unpacked_bytes: int = 1 << 30
    extracted_bytes: int = 1 << 36
    pixels: int = 1 << 26


def flag(default: Any, stage: str, metavar: str, parse: Callable[[str], Any], help: str) -> Any:
    """`stage` picks the commands that take it. `parse` raises ValueError; a tuple default makes the flag repeatable."""
    return field(default=default, metadata={"stage": stage, "metavar": metavar, "parse": parse, "help": help})


def _palette(text: str) -> int | None:
    if text != "all" and not text.isdecimal():
        raise ValueError("expected a number from 0, or 'all'")
    return None if text == "all" else int(text)


def _existing(text: str) -> Path:
    if not Path(text).exists():
        raise ValueError(f"there is no file or folder '{text}'")
    return Path(text)


def _one_of(*choices: str | int) -> Callable[[str], str | int]:
    def parse(text: str) -> str | int:
        for choice in choices:
            if str(choice) == text:
                return choice
        raise ValueError(f"expected one of {', '.join(map(str, choices))}")

    return parse


def _positive(text: str) -> int:
    if not (text.isdecimal() and int(text)):
        raise ValueError("expected a number above 0")
    return int(text)


def _pair(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"([0-9]+)[x,]([0-9]+)", text)
    if not match:
        raise ValueError("expected two numbers, such as 320x240 or 640,0")
    return int(match[1]), int(match[2])


def _kinds(text: str) -> str:
    return ",".join(str(_one_of(*KINDS)(kind.strip())) for kind in text.split(","))


def _limits(text: str) -> Limits:
    pairs = dict(pair.replace("-", "_").partition("=")[::2] for pair in text.split(","))
    return Limits(**{str(_one_of(*vars(Limits()))(name)): _positive(value) for name, value in pairs.items()})


def _extension(text: str) -> str:
    return text.lower().lstrip(".")


@dataclass(frozen=True, kw_only=True)
class Options:
    limits: Limits = flag(Limits(), "read", "NAME=N,...", _limits, f"Change limits: {', '.join(vars(Limits()))}.")
    schema: tuple[Path, ...] = flag((), "read", "FILE_OR_DIR", _existing, "More schemas to detect and read with.")
    jobs: int | None = flag(None, "jobs", "N", _positive, "How many cores to use. By default, all.")

    clut: Path | None = flag(None, "decode", "FILE", _existing, "A TIM or CLT, for pictures with no palette.")
    transparency: str = flag(
        "black", "decode", "none|black|stp", _one_of("none", "black", "stp"), "Which colours are transparent."
    )
    size: tuple[int, int] | None = flag(None, "decode", "WxH", _pair, "The size of pictures that do not store it.")
    rate: int | None = flag(None, "decode", "HZ", _positive, "The sample rate of sounds that do not store it.")
    speed: int | None = flag(None, "decode", "1|2", _one_of(1, 2), "The disc speed that movies play at.")

    palette: int | None = flag(0, "write", "N|all", _palette, "The palette of indexed pictures; 'all' writes each.")
    to: tuple[str, ...] = flag((), "extract", "EXT", _extension, "Write this format where it fits: flac, mkv, obj.")
    only: tuple[str, ...] = flag((), "extract", "KINDS", _kinds, f"Take only these: {', '.join(KINDS)}.")
    match: tuple[str, ...] = flag((), "extract", "PATTERN", str, "Take only paths that match, such as 'GFX/*'.")
    scan: bool = flag(True, "extract", "", bool, "Look for known formats inside unknown data.")
    gallery: bool = flag(True, "extract", "", bool, "Write index.html and manifest.json.")

    depth: int | None = flag(None, "convert", "4|8|16|24", _one_of(4, 8, 16, 24), "For a TIM: bits for each pixel.")
    position: tuple[int, int] | None = flag(None, "convert", "X,Y", _pair, "For a TIM: its place in video memory.")
    clut_position: tuple[int, int] | None = flag(None, "convert", "X,Y", _pair, "For a TIM: its palette's place.")
    like: Path | None = flag(None, "convert", "FILE", _existing, "For a TIM: take the layout and palette of this one.")
    loop: tuple[int, int] | None = flag(None, "convert", "START,END", _pair, "For a VAG: the samples that loop.")
    split: bool = flag(False, "convert", "", bool, "For a cue sheet: write one BIN for each track.")


def worker_count(options: Options) -> int:
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return options.jobs or usable or 1
