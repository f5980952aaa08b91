"""The choices and limits that apply to one run."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Limits:
    """Far above any real disc. Past them, input is refused rather than allowed to exhaust the machine."""

    depth: int = 32
    members: int = 500_000
    unpacked_bytes: int = 1 << 30
    pixels: int = 1 << 26


@dataclass(frozen=True)
class Options:
    limits: Limits = Limits()
    # Which palette an indexed picture is exported with; None exports one picture for each.
    palette: int | None = 0
