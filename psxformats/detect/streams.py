"""Recognises streams, whose every sector has a header of its own."""

from collections.abc import Sequence
from types import CodeType

import numpy as np

from psxcodecs.core import Integers
from psxformats.assets.origin import Engine, Origin
from psxformats.detect.candidate import Candidate
from psxformats.detect.index import is_hinted
from psxformats.detect.listing import Listing
from psxformats.readers import reader
from psxformats.readers._fit import Confidence, Fit
from psxformats.schema.cards.direct import Columns, Mask
from psxformats.sources.files import File
from psxformats.sources.sectors import DATA_SIZE, Sectors, sectors_of

# Enough to pass a run of fillers, and to meet each of 32 interleaved channels several times.
_SECTORS_SAMPLED = 160
# Where a stream starts without pictures, they are looked for in short runs spread over the rest.
_RUNS, _RUN_LENGTH = 32, 16

_Match = tuple[Listing, Mask]


def stream_candidates(engine: Engine, listings: Sequence[Listing], file: File) -> list[Candidate]:
    if file.source.size < DATA_SIZE or not listings:
        return []
    sectors = sectors_of(file.source)
    sample, numbers = _head(sectors)
    matches = _matches(listings, sample)
    if not matches:
        return []
    owned = {listing.id: mask | _own_sectors(engine, listing, sample) for listing, mask in matches}
    claimed = np.logical_or.reduce(list(owned.values()))
    telling = claimed[claimed | ~sample.blank()]
    # An archive of streams starts with its directory, and must win over the streams inside it.
    starts_at_once = bool(telling[0])
    if not starts_at_once and telling.mean() < 0.5:
        return []
    confidence = Confidence.CERTAIN if starts_at_once and len(telling) > 1 else Confidence.LIKELY

    def candidate(listing: Listing, sector: int, reason: str, share: float) -> Candidate:
        origin = Origin.parse(engine, engine.schema(listing.id), file, sector=sector)
        fit = Fit(confidence, reason, share / 10)
        return Candidate(origin.schema, confidence, reason, is_hinted(listing, file), origin, fit=fit)

    later = [] if any(_has_pictures(listing) for listing, _ in matches) else _later(listings, sectors, numbers[-1] + 1)
    found = [candidate(listing, sector, f"sector {sector} has this layout", 0) for listing, sector in later]
    for listing, mask in _without_vague(matches, owned, bool(later)):
        own = owned[listing.id]
        reason = f"{own.sum()} of its first {numbers[-1] + 1} sectors have this layout"
        found.append(candidate(listing, int(numbers[mask.argmax()]), reason, float(own.mean())))
    return found


def claimed_sectors(engine: Engine, listings: Sequence[Listing], sample: Columns) -> Mask:
    """Which sectors belong to any of these formats. Some are known only from another sector of the sample."""
    claimed = np.zeros(len(sample.sectors), bool)
    for listing, mask in _matches(listings, sample):
        claimed |= mask | _own_sectors(engine, listing, sample)
    return claimed


def _head(sectors: Sectors) -> tuple[Columns, Integers]:
    """The first sectors, with their numbers. Some streams start after two seconds of nothing."""
    sample = Columns(sectors.read_xa(0, min(sectors.count, _SECTORS_SAMPLED)))
    first = 0
    if sectors.count > _SECTORS_SAMPLED and not sample.sectors[: _SECTORS_SAMPLED // 2, 8:16].any():
        is_blank = sample.blank()
        first = _SECTORS_SAMPLED if is_blank.all() else int(is_blank.argmin())
        sample = Columns(sectors.read_xa(first, min(sectors.count - first, _SECTORS_SAMPLED)))
    return sample, np.arange(first, first + len(sample.sectors))


def _matches(listings: Sequence[Listing], sample: Columns) -> list[_Match]:
    """Most formats start with the same test, which is run only once."""
    results: dict[CodeType, Mask | None] = {}
    matches = []
    for listing in listings:
        mask = None
        for probe in listing.probes:
            if probe not in results:
                values = sample.values(probe)
                results[probe] = values if values.any() else None
            passed = results[probe]
            mask = passed if mask is None or passed is None else mask & passed
            if mask is None or not mask.any():
                break
        else:
            if mask is not None:
                matches.append((listing, mask))
    return matches


def _own_sectors(engine: Engine, listing: Listing, sample: Columns) -> Mask:
    """A format may be told by only a few of its sectors. Its reader knows the rest."""
    own_sectors = getattr(reader(listing.reader), "own_sectors", None) if listing.reader else None
    if own_sectors is None:
        return np.zeros(len(sample.sectors), bool)
    return own_sectors(engine, engine.schema(listing.id), sample)  # type: ignore[no-any-return]


def _has_pictures(listing: Listing) -> bool:
    return listing.depth == "movie"


def _without_vague(matches: list[_Match], owned: dict[str, Mask], has_pictures: bool) -> list[_Match]:
    """A stream that nobody has decoded is known by little, and yields to a format that reads the same sectors."""
    read = [owned[listing.id] for listing, _ in matches if listing.depth != "fields"]
    has_pictures = has_pictures or any(_has_pictures(listing) for listing, _ in matches)
    return [
        (listing, mask)
        for listing, mask in matches
        if listing.depth != "fields" or not (has_pictures or any((own >= mask).all() for own in read))
    ]


def _later(listings: Sequence[Listing], sectors: Sectors, first: int) -> list[tuple[Listing, int]]:
    """The movie formats that occur from `first` on, each with a sector that shows it."""
    step = max(_RUN_LENGTH, (sectors.count - first) // _RUNS)
    runs = [(start, min(_RUN_LENGTH, sectors.count - start)) for start in range(first, sectors.count, step)]
    if not runs:
        return []
    sample = Columns(np.concatenate([sectors.read_xa(*run) for run in runs]))
    numbers = np.concatenate([np.arange(start, start + count) for start, count in runs])
    matches = _matches([listing for listing in listings if _has_pictures(listing)], sample)
    return [(listing, int(numbers[mask.argmax()])) for listing, mask in matches]
