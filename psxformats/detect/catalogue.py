"""All known formats: listed at once, and loaded when first needed."""

from __future__ import annotations

import functools
import logging
import os
import threading
from collections.abc import Iterator, Sequence
from pathlib import Path

import psxschemas
from psxcodecs.registry import byte_codec_names
from psxformats.detect.cache import ListingCache
from psxformats.detect.listing import Listing, listing_of
from psxformats.errors import Error, UsageError
from psxformats.readers import SECTIONS
from psxformats.schema.document import suggestion
from psxformats.schema.schema import Schema, read_schema

_SUFFIXES = (".ksy", ".yaml", ".yml")
_log = logging.getLogger("psxformats")


def schema_files(location: Path) -> Iterator[str]:
    """A folder named `shared` holds types that formats import, and no formats."""
    if not location.is_dir():
        yield str(location)
        return
    for folder, subfolders, names in os.walk(location):
        subfolders[:] = sorted(name for name in subfolders if name != "shared" and not name.startswith((".", "_")))
        yield from (f"{folder}{os.sep}{name}" for name in sorted(names) if name.endswith(_SUFFIXES))


class Catalogue:
    """`locations` are schema files, or folders of them, beyond the package's own. Later formats win."""

    def __init__(self, locations: Sequence[Path] = ()) -> None:
        self._locations = [psxschemas.FOLDER, *(location.resolve() for location in locations)]
        self._folders = [each if each.is_dir() else each.parent for each in reversed(self._locations)]
        self._schemas: dict[str, Schema] = {}
        self._lock = threading.Lock()

    @functools.cached_property
    def listings(self) -> dict[str, Listing]:
        cache, listings = ListingCache(), {}
        for path in (path for location in self._locations for path in schema_files(location)):
            listing = cache.get(path) or self._list(path, cache)
            if listing:
                listings[listing.id] = listing
        cache.save()
        return listings

    def _list(self, path: str, cache: ListingCache) -> Listing | None:
        try:
            schema = self._load(path)
            listing = listing_of(schema)
        except Error as error:
            _log.warning("this schema is left out: %s", error)
            return None
        if schema.layout.spec.params and not schema.card.companions:
            return None
        cache.put(listing, {spec.node.file for spec in schema.layout.program.specs})
        return listing

    def _load(self, path: str) -> Schema:
        with self._lock:
            if path not in self._schemas:
                self._schemas[path] = read_schema(Path(path), self._folders, SECTIONS)
            return self._schemas[path]

    def listing(self, format: str) -> Listing:
        found = self.listings.get(format) or next(
            (each for each in self.listings.values() if format in each.covers), None
        )
        if found is None:
            raise UsageError(f"there is no format '{format}'{suggestion(format, self.listings)}")
        return found

    def schema(self, format: str) -> Schema:
        return self._load(self.listing(format).path)

    def check_references(self, schema: Schema) -> None:
        """A card may name formats that are not loaded yet, so that is checked only on request."""
        known = {schema.id, *self.listings, *(id for each in self.listings.values() for id in each.covers)}
        known |= {*byte_codec_names(), *schema.card.covers}
        for node in schema.card.references:
            if node.text() not in known:
                raise node.error(f"there is no format or codec '{node.text()}'{suggestion(node.text(), known)}")
