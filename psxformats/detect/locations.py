"""Where schemas are looked for, besides the package's own."""

import contextlib
import functools
import logging
import os
import sys
from pathlib import Path

ENTRY_POINTS = "psxformats.schemas"
_log = logging.getLogger("psxformats")


def standard_locations() -> tuple[Path, ...]:
    """From the most general to the most particular, so that a later one can replace a format."""
    listed = os.environ.get("PSXFORMATS_SCHEMA_PATH", "").split(os.pathsep)
    own = [user_folder()] if user_folder().is_dir() else []
    return (*_installed(), *own, *(Path(entry) for entry in listed if entry))


@functools.cache
def user_folder() -> Path:
    import platformdirs

    return platformdirs.user_config_path("psxformats", appauthor=False) / "schemas"


@functools.cache
def _installed() -> tuple[Path, ...]:
    """Each entry point names a package, whose folder holds schemas. None of its code is run."""
    if not any(map(_may_have_entry_points, sys.path)):
        return ()
    from importlib import metadata, util

    folders: list[Path] = []
    for point in metadata.entry_points(group=ENTRY_POINTS):
        package, *inner = point.value.partition(":")[0].strip().split(".")
        found = util.find_spec(package) if package.isidentifier() else None
        roots = found.submodule_search_locations if found else None
        if not roots:
            _log.warning("the schemas of '%s' are left out: there is no package '%s'", point.name, package)
        folders += (Path(root, *inner) for root in roots or ())
    return tuple(folders)


def _may_have_entry_points(folder: str) -> bool:
    """A tenth of the time that asking `importlib.metadata` takes, at every start."""
    with contextlib.suppress(OSError), os.scandir(folder or ".") as entries:
        for entry in entries:
            if entry.name.endswith((".dist-info", ".egg-info")):
                with contextlib.suppress(OSError):
                    if ENTRY_POINTS.encode() in Path(entry.path, "entry_points.txt").read_bytes():
                        return True
    return False
