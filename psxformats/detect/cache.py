"""Keeps listings between runs, since loading every schema takes seconds."""

import contextlib
import marshal
import os
import sys
import zlib
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import psxformats
from psxformats.detect.listing import Listing

Stamp = tuple[str, int, int]
_PACKAGE = Path(psxformats.__file__).parent


def stamp(path: str) -> Stamp:
    try:
        status = os.stat(path)  # noqa: PTH116 - several times quicker, for hundreds of files at each start.
    except OSError:
        return path, 0, -1
    return path, status.st_mtime_ns, status.st_size


def _cache_path() -> Path:
    import platformdirs

    folder = os.environ.get("PSXFORMATS_CACHE_DIR") or platformdirs.user_cache_dir("psxformats", appauthor=False)
    install = f"{zlib.crc32(os.fsencode(_PACKAGE)):08x}"
    return Path(folder) / f"catalogue-{install}-{sys.implementation.cache_tag}.bin"


class ListingCache:
    """A listing is good while its schema, that schema's imports and the code that compiles them are unchanged."""

    def __init__(self) -> None:
        compilers = [*(_PACKAGE / "schema").glob("*/*.py"), _PACKAGE / "detect" / "listing.py"]
        self._engine = (psxformats.__version__, sorted(stamp(str(path)) for path in compilers))
        self._rows: dict[str, tuple[list[Stamp], tuple[Any, ...]]] = {}
        self._is_changed = False
        with contextlib.suppress(OSError, EOFError, ValueError, TypeError):
            engine, rows = marshal.loads(_cache_path().read_bytes())
            self._rows = rows if engine == self._engine else {}

    def get(self, path: str) -> Listing | None:
        stamps, values = self._rows.get(path, ([], ()))
        return Listing(*values) if stamps and all(stamp(known[0]) == known for known in stamps) else None

    def put(self, listing: Listing, files: Iterable[str]) -> None:
        self._rows[listing.path] = [stamp(file) for file in files], tuple(listing)
        self._is_changed = True

    def save(self) -> None:
        """With nowhere to write, the next run does the work again."""
        if not self._is_changed:
            return
        rows = {path: row for path, row in self._rows.items() if Path(path).exists()}
        with contextlib.suppress(OSError):
            path = _cache_path()
            path.parent.mkdir(parents=True, exist_ok=True)
            temporary = path.with_suffix(f".{os.getpid()}")
            temporary.write_bytes(marshal.dumps((self._engine, rows)))
            temporary.replace(path)
