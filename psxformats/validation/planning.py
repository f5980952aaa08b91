"""Chooses what to check among files that lie together, so that each disc is checked once."""

import contextlib
from collections.abc import Callable, Mapping
from pathlib import Path

from psxformats.assets.asset import Asset
from psxformats.errors import Error
from psxformats.readers.disc.track_files import track_in_name
from psxformats.sources.sectors import RAW_SIZE

# Where two sheets describe one image, the earlier kind is used.
_SHEETS = ("cue", "ccd", "mds", "toc", "cu2")
_IMAGES = ("cue", "ccd", "mds", "iso", "chd", "pbp", "nrg", "cdi", "cdz", "ecm", "mdf")
# Names that other things have too.
_PERHAPS_IMAGES = ("bin", "img", "raw")
_ARCHIVES = ("zip", "7z")
_SMALLEST_IMAGE = 300 * RAW_SIZE


def _extension(path: str) -> str:
    return path.rpartition(".")[2].lower()


def may_hold_disc(path: str) -> bool:
    return _extension(path) in (*_SHEETS, *_IMAGES, *_PERHAPS_IMAGES, *_ARCHIVES)


def is_image(path: str) -> bool:
    """Whether it was meant to be a disc, however damaged it is."""
    if _extension(path) in _PERHAPS_IMAGES:
        with contextlib.suppress(OSError):
            size = Path(path).stat().st_size
            return size >= _SMALLEST_IMAGE and size % RAW_SIZE == 0
    return _extension(path) in _IMAGES


def must_be_recognised(path: str) -> bool:
    return is_image(path) or _extension(path) in _ARCHIVES


def plan(files: Mapping[str, Callable[[], Asset]]) -> list[str]:
    """The paths to check: all but those that a sheet among them draws on."""
    sheets = sorted(
        (path for path in files if _extension(path) in _SHEETS), key=lambda at: _SHEETS.index(_extension(at))
    )
    # With no sheet, the first track's file draws on those of the other tracks.
    firsts = [path for path in files if _extension(path) == "bin" and track_in_name(path.rpartition("/")[2]) == 1]
    covered: set[str] = set()
    for path in (path for path in (*sheets, *firsts) if path not in covered):
        try:
            with files[path]() as asset:
                used = set(asset._origin.subject.used) - {path}
                is_repeat = used and used <= covered and not asset.problems
                covered |= used | ({path} if is_repeat else set())
        except Error:  # Checking it will say why.
            continue
    return [path for path in files if path not in covered]
