"""Chooses what to check among files that lie together, so that each disc is checked once."""

from collections.abc import Callable, Mapping

from psxformats.assets.asset import Asset
from psxformats.errors import Error
from psxformats.readers.disc.track_files import track_in_name

# Where two sheets describe one image, the earlier kind is used.
_SHEETS = ("cue", "ccd", "mds", "toc", "cu2")
_IMAGES = ("chd", "pbp", "nrg", "cdi", "cdz", "ecm", "mdf")
# Names that other things have too.
_PERHAPS_IMAGES = ("bin", "img", "iso", "raw", "zip", "7z")


def _extension(path: str) -> str:
    return path.rpartition(".")[2].lower()


def is_image_name(path: str, surely: bool = False) -> bool:
    return _extension(path) in (*_SHEETS[:3], *_IMAGES, "iso") or (
        not surely and _extension(path) in (*_SHEETS, *_PERHAPS_IMAGES)
    )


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
