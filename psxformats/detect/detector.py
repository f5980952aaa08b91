"""Runs the stages of detection, and ranks what they find."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from dataclasses import replace

from psxformats.assets.asset import Asset
from psxformats.assets.format import Format
from psxformats.assets.origin import Engine, Origin
from psxformats.detect.candidate import Candidate, attempt, find_tail
from psxformats.detect.catalogue import Catalogue
from psxformats.detect.index import Index, Lead
from psxformats.detect.listing import Listing
from psxformats.detect.owners import possible_owners
from psxformats.detect.streams import stream_candidates
from psxformats.errors import Error, UnknownFormatError
from psxformats.readers import reader
from psxformats.readers._fit import Confidence
from psxformats.schema.cards.keys import holds
from psxformats.schema.schema import Schema
from psxformats.sources.files import File


class Indexes:
    """A catalogue, arranged for each stage."""

    def __init__(self, catalogue: Catalogue) -> None:
        listings = catalogue.listings.values()
        self.files = Index(each for each in listings if each.view == "file")
        self.framings = Index(each for each in listings if each.view == "file" and each.reader == "disc")
        self.volumes = Index(each for each in listings if each.view == "volume")
        self.streams = [each for each in listings if each.view == "sectors" and each.is_detectable]
        self.owners = [each for each in listings if each.describes or each.companions]


@functools.lru_cache(maxsize=8)
def _indexes(catalogue: Catalogue) -> Indexes:
    return Indexes(catalogue)


class Detector:
    def __init__(self, engine: Engine, catalogue: Catalogue) -> None:
        self._engine, self._catalogue = engine, catalogue

    def _tried(
        self, index: Index, file: File, already: Sequence[Candidate] = (), thorough: bool = False
    ) -> list[Candidate]:
        found = list(already)
        for lead in sorted(index.leads(file), key=lambda lead: (_is_long_shot(lead), lead.listing.depth == "bytes")):
            if _is_long_shot(lead):
                best = max((each.confidence for each in found if each.is_accepted and each.is_whole), default=0)
                # Only unpacking tells a compressed stream, which is slow enough to be left until nothing else fits.
                if (best and lead.listing.depth == "bytes") or (best == Confidence.CERTAIN and not thorough):
                    break
            found += filter(None, [attempt(self._engine, self._engine.schema(lead.listing.id), file, lead)])
        return found

    def candidates(self, file: File, thorough: bool = False) -> list[Candidate]:
        """Best first. `thorough` also tries the formats that could only come second."""
        indexes = _indexes(self._catalogue)
        if not file.source.size:
            return []
        found = _ranked(
            self._tried(indexes.files, file, stream_candidates(self._engine, indexes.streams, file), thorough)
        )
        inner = _unwrapped(found[0]) if found and found[0].confidence < Confidence.CERTAIN else None
        if inner:
            found = self._inside(found[0], inner) + found
        return found

    def _inside(self, framing: Candidate, inner: File) -> list[Candidate]:
        found = [candidate for candidate in self.candidates(inner) if candidate.is_accepted]
        for candidate in found:
            if candidate.origin and framing.origin:
                candidate.origin.subject.problems += framing.origin.subject.problems
        return found

    def owner(self, file: File, only: Listing | None = None) -> Candidate | None:
        """The reading of an index or sheet that draws on this file."""
        found = []
        for listing, other in possible_owners([only] if only else _indexes(self._catalogue).owners, file):
            for candidate in self._tried(Index([listing]), other):
                if candidate.origin and candidate.is_accepted and _draws_on(candidate, file):
                    reason = f"{other.name} describes it"
                    found.append(replace(candidate, reason=reason, is_borrowed=True))
        return _ranked(found)[0] if found else None

    def identify(self, file: File, thorough: bool = True) -> list[Candidate]:
        found, owner = self.candidates(file, thorough), self.owner(file)
        if owner is None or (found and found[0].is_accepted and found[0].schema.card.reader == "disc"):
            return found
        return [owner, *found]

    def open(self, file: File) -> Asset:
        found, owner = self.candidates(file), self.owner(file)
        best = found[0] if found and found[0].is_accepted else None
        if owner:
            asset = owner.asset()
            if best and best.origin and best.schema.card.reader == "disc":
                # An image stays what it is, and gains the tracks that its sheet lists.
                asset.format, asset.fields = Format(best.schema, self._engine), best.origin.subject.fields
            return asset
        if best is None:
            raise unrecognised(file, found)
        asset = best.asset()
        rivals = [other.schema.id for other in found[1:] if _is_rival(best, other)]
        if rivals and best.origin:
            cause = f"was read as '{best.schema.id}', but fits '{', '.join(rivals)}' as well"
            best.origin.subject.report("ambiguous", cause, harmless=True)
        return asset

    def volumes(self, file: File) -> list[Asset]:
        found = _ranked(self._tried(_indexes(self._catalogue).volumes, file))
        return [candidate.asset() for candidate in found if candidate.confidence > Confidence.GUESS]

    def open_as(self, file: File, schema: Schema) -> Asset:
        listing = self._catalogue.listings.get(schema.id)
        owner = self.owner(file, listing) if listing and listing.companions else None
        if owner:
            return owner.asset()
        if schema.card.detect.view != "file" or schema.card.reader in ("packets", "framing"):
            framings = _ranked(self._tried(_indexes(self._catalogue).framings, file))
            inner = _unwrapped(framings[0]) if framings else None
            file = inner or file
        origin = Origin.parse(self._engine, schema, file)
        origin.is_signed = True
        if origin.fault and (origin.subject.fields is None or schema.card.reader is None):
            raise origin.fault
        try:
            if schema.card.detect.view != "sectors" and not holds(schema.card.detect.require, origin.scope):
                raise UnknownFormatError(f"is not a '{schema.id}' file: it fails that format's checks", file.path)
            tail = find_tail(origin, None)
        except Error as error:
            raise origin.fault or error from None
        return Candidate(schema, Confidence.CERTAIN, "it was asked for", True, origin, tail=tail).asset()


def unrecognised(file: File, guesses: list[Candidate]) -> UnknownFormatError:
    hint = f"; it might be '{guesses[0].schema.id}'" if guesses else ""
    return UnknownFormatError(f"the format is not recognised{hint}" if file.source.size else "is empty", file.path)


def _is_long_shot(lead: Lead) -> bool:
    """Whether it has no way to beat a certain match."""
    return lead.signature is None and not (lead.is_hinted or lead.listing.refines or lead.listing.words)


def _ranked(candidates: list[Candidate]) -> list[Candidate]:
    refined = {id for each in candidates if each.is_accepted and each.origin for id in each.schema.card.detect.refines}
    by_id = sorted(candidates, key=lambda each: each.schema.id)
    return sorted(by_id, key=lambda each: (each.is_accepted, each.schema.id not in refined, each.rank), reverse=True)


def _unwrapped(candidate: Candidate) -> File | None:
    card = candidate.schema.card
    unwrap = getattr(reader(card.reader), "unwrap", None) if card.reader and candidate.origin else None
    return unwrap(card.meaning, candidate.origin) if unwrap else None


def _draws_on(candidate: Candidate, file: File) -> bool:
    assert candidate.origin
    if file.path not in candidate.origin.subject.used:
        try:
            replace(candidate, tail=None).asset()
        except Error:
            return False
    return file.path in candidate.origin.subject.used


def _is_rival(best: Candidate, other: Candidate) -> bool:
    if other.rank != best.rank or other.schema.id in best.schema.card.detect.refines:
        return False
    return not (best.fit and other.fit and best.fit.outcome is not None and best.fit.outcome == other.fit.outcome)
