"""Opens everything on a PlayStation 1 disc. The names in `__all__` are the whole public interface."""

__version__ = "0.1.0"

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
