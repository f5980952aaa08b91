"""Narrows the catalogue to the formats that a file could have, without loading a schema."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from psxformats.detect.listing import Listing
from psxformats.schema.cards.direct import Head
from psxformats.sources.files import File, fold, name_pattern
from psxformats.sources.text import head_as_text


@dataclass(frozen=True)
class Lead:
    """A format worth trying, with the evidence so far."""

    listing: Listing
    signature: bytes | None = None
    is_hinted: bool = False


def is_hinted(listing: Listing, file: File) -> bool:
    if file.parent in listing.parents:
        return True
    return bool(file.name and listing.names and name_pattern(listing.names).match(fold(file.name)))


class Index:
    def __init__(self, listings: Iterable[Listing]) -> None:
        # By offset and size, then by the bytes there.
        self._signed: dict[tuple[int, int], dict[bytes, list[Listing]]] = {}
        self._textual: list[Listing] = []
        self._unsigned: list[Listing] = []
        for listing in listings:
            for offset, signature in listing.signatures:
                self._signed.setdefault((offset, len(signature)), {}).setdefault(signature, []).append(listing)
            if not listing.signatures:
                (self._textual if listing.words else self._unsigned).append(listing)

    def leads(self, file: File) -> list[Lead]:
        head = Head(file.source)
        leads = {
            listing.id: Lead(listing, signature, is_hinted(listing, file))
            for listing, signature in self._by_head(head)
            if all(map(head.passes, listing.probes))
        }
        return [lead for lead in leads.values() if lead.listing.is_detectable or lead.is_hinted]

    def _by_head(self, head: Head) -> Iterator[tuple[Listing, bytes | None]]:
        for (offset, size), by_bytes in self._signed.items():
            found = head.read(offset, size)
            for listing in by_bytes.get(found, ()):
                yield listing, found
        text = (head_as_text(head.data) or "").casefold() if self._textual else ""
        for listing in self._textual if text else ():
            if any(word in text for word in listing.words):
                yield listing, None
        for listing in self._unsigned:
            yield listing, None
