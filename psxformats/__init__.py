"""Opens everything on a PlayStation 1 disc. The names in `__all__` are the whole public interface."""

import importlib
from typing import TYPE_CHECKING

__version__ = "0.1.0"

if TYPE_CHECKING:
    from psxformats.api import Match, identify, load_schema, open, parse, scan
    from psxformats.assets.archive import Archive
    from psxformats.assets.asset import Asset
    from psxformats.assets.disc import Disc, Track
    from psxformats.assets.format import Format
    from psxformats.assets.hit import Hit
    from psxformats.assets.image import Image
    from psxformats.assets.member import Member
    from psxformats.assets.model import Model
    from psxformats.assets.movie import Movie
    from psxformats.assets.sequence import Sequence
    from psxformats.assets.sound import Sound
    from psxformats.errors import Error, Problem, UnknownFormatError
    from psxformats.options import Limits, Options
    from psxformats.validation.batch import validate, validate_many
    from psxformats.validation.report import Finding, Report, TrackHashes

__all__ = [
    "Archive",
    "Asset",
    "Disc",
    "Error",
    "Finding",
    "Format",
    "Hit",
    "Image",
    "Limits",
    "Match",
    "Member",
    "Model",
    "Movie",
    "Options",
    "Problem",
    "Report",
    "Sequence",
    "Sound",
    "Track",
    "TrackHashes",
    "UnknownFormatError",
    "__version__",
    "identify",
    "load_schema",
    "open",
    "parse",
    "scan",
    "validate",
    "validate_many",
]

# Where each name that is not in `api` lies. Importing them only when asked for shortens the command line's start.
_MODULES = {
    "assets.archive": ("Archive",),
    "assets.asset": ("Asset",),
    "assets.disc": ("Disc", "Track"),
    "assets.format": ("Format",),
    "assets.hit": ("Hit",),
    "assets.image": ("Image",),
    "assets.member": ("Member",),
    "assets.model": ("Model",),
    "assets.movie": ("Movie",),
    "assets.sequence": ("Sequence",),
    "assets.sound": ("Sound",),
    "errors": ("Error", "Problem", "UnknownFormatError"),
    "options": ("Limits", "Options"),
    "validation.batch": ("validate", "validate_many"),
    "validation.report": ("Finding", "Report", "TrackHashes"),
}


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})


if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module 'psxformats' has no attribute {name!r}")
        module = next((module for module, names in _MODULES.items() if name in names), "api")
        globals()[name] = getattr(importlib.import_module(f"psxformats.{module}"), name)
        return globals()[name]
