"""Recognises streams, whose every sector has a header of its own."""

from collections.abc import Sequence

import numpy as np

from psxformats.assets.origin import Engine, Origin
from psxformats.detect.candidate import Candidate
from psxformats.detect.index import is_hinted
from psxformats.detect.listing import Listing
from psxformats.readers._fit import Confidence, Fit
from psxformats.schema.cards.direct import Columns
from psxformats.sources.files import File
from psxformats.sources.sectors import DATA_SIZE, sectors_of

# Enough to pass a run of fillers, and to meet each of 32 interleaved channels several times.
_SECTORS_SAMPLED = 160


def stream_candidates(engine: Engine, listings: Sequence[Listing], file: File) -> list[Candidate]:
    if file.source.size < DATA_SIZE or not listings:
        return []
    sectors = sectors_of(file.source)
    sample = Columns(sectors.read_xa(0, min(sectors.count, _SECTORS_SAMPLED)))
    masks = [(listing, mask) for listing in listings if (mask := sample.matching(list(listing.probes))).any()]
    if not masks:
        return []
    claimed = np.logical_or.reduce([mask for _, mask in masks])
    telling = claimed[claimed | ~sample.blank()]
    # An archive of streams starts with its directory, and must win over the streams inside it.
    starts_at_once = bool(telling[0])
    if not starts_at_once and telling.mean() < 0.5:
        return []
    candidates = []
    for listing, mask in masks:
        origin = Origin.parse(engine, engine.schema(listing.id), file, sector=int(mask.argmax()))
        confidence = Confidence.CERTAIN if starts_at_once and len(telling) > 1 else Confidence.LIKELY
        reason = f"{mask.sum()} of its first {len(mask)} sectors have this layout"
        fit = Fit(confidence, reason, float(mask.mean()) / 10)
        candidates.append(Candidate(origin.schema, confidence, reason, is_hinted(listing, file), origin, fit=fit))
    return candidates
