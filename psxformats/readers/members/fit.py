"""The test that archives with no signature share: members lie inside the data, apart, and account for it."""

from __future__ import annotations

import math

from psxformats.assets.origin import Origin
from psxformats.readers._fit import Confidence, Fit
from psxformats.readers.members.placing import Placed
from psxformats.readers.members.trial import judge_compressed
from psxformats.readers.members.unpacking import codecs_of
from psxformats.sources.source import Source

_ENOUGH_EXPLAINED = 0.95
# What a directory that the layout reached by position may take for each member.
_DIRECTORY_BYTES = 96
_WIDEST_ALIGNMENT = 0x800


def judge(placed: list[Placed], origin: Origin) -> Fit:
    if len(placed) == 1 and placed[0].rule.is_single and codecs_of(placed[0]):
        return judge_compressed(placed[0], origin)
    outcome = tuple((member.path, member.offset, member.size) for member in placed)
    used = [piece for member in placed for piece in (member, *member.pieces) if piece.size]
    names = [member.name for member in placed if member.name is not None]
    if not all(name.isprintable() and "\ufffd" not in name for name in names):
        return Fit(Confidence.NONE, "its names are not text")
    if not used:
        return Fit(Confidence.GUESS if origin.file.source.size <= 0x800 else Confidence.NONE, "it has no members")
    inside = [member for member in used if member.is_inside]
    if len(inside) < len(used) or any(not problem.harmless for problem in origin.subject.problems):
        plausible = inside and not any(_overlaps(spans) for spans in _spans(used).values())
        return Fit(Confidence.GUESS if plausible else Confidence.NONE, "some members are missing", damaged=True)
    streams = _spans(inside)
    if any(_overlaps(spans) for spans in streams.values()):
        return Fit(Confidence.NONE, "its members overlap")
    share = min(_explained_share(within, spans, origin) for within, spans in streams.items())
    reason = f"{len(placed)} members account for {share:.0%} of the data"
    is_evidence = len(inside) > 1 or any(len(name) > 2 for name in names)
    confidence = Confidence.LIKELY if share >= _ENOUGH_EXPLAINED and is_evidence else Confidence.GUESS
    return Fit(confidence, reason, share * (1 if names else 0.9), outcome=outcome)


def _spans(members: list[Placed]) -> dict[Source, list[tuple[int, int]]]:
    """Members that share all their data count once."""
    streams: dict[Source, set[tuple[int, int]]] = {}
    for member in members:
        streams.setdefault(member.within, set()).add((member.offset, member.end))
    return {within: sorted(spans) for within, spans in streams.items()}


def _overlaps(spans: list[tuple[int, int]]) -> bool:
    return any(spans[index][0] < spans[index - 1][1] for index in range(1, len(spans)))


def _explained_share(within: Source, spans: list[tuple[int, int]], origin: Origin) -> float:
    is_own = within is origin.file.source
    if not is_own and not any(within is file.source for file in origin.subject.used.values()):
        return 1.0  # A disc or a field: the members need not fill it.
    alignment = math.gcd(_WIDEST_ALIGNMENT, *(start for start, _ in spans))
    ends = [min(origin.consumed, spans[0][0]) if is_own else 0, *(end for _, end in spans)]
    gaps = zip(ends, [*(start for start, _ in spans), within.size], strict=True)
    unexplained = sum(
        end - start
        for start, end in gaps
        if end - start >= alignment and not _is_padded(within.slice(start, end - start))
    )
    directory = min(_DIRECTORY_BYTES * len(spans), within.size // 2) if is_own else 0
    # The last term prefers, of two formats that both fit, the one that leaves less to chance.
    return 1 - max(0, unexplained - directory) / within.size - 0.01 * unexplained / within.size


def _is_padded(gap: Source) -> bool:
    return gap.slice(0, 1 << 16).is_padding()
