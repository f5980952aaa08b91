"""The test that archives with no signature share: members lie inside the data, apart, and account for it."""

from __future__ import annotations

import itertools
import math

import numpy as np

from psxformats.assets.origin import Origin
from psxformats.readers._fit import Confidence, Fit
from psxformats.readers.members.placing import Placed
from psxformats.readers.members.trial import judge_compressed
from psxformats.readers.members.unpacking import codecs_of
from psxformats.schema.cards.keys import value_of
from psxformats.sources.source import Source

_ENOUGH_EXPLAINED = 0.95
# What a directory that the layout reached by position may take for each member.
_DIRECTORY_BYTES = 96
_WIDEST_ALIGNMENT = 0x800
# How much of a gap or member is looked at.
_GLANCE = 1 << 16
# A count, an offset and a size.
_SHORTEST_HEADER = 12

Spans = list[tuple[int, int]]


def judge(placed: list[Placed], origin: Origin) -> Fit:
    if len(placed) == 1 and placed[0].rule.is_single and codecs_of(placed[0]):
        return judge_compressed(placed[0], origin)
    used = [piece for member in placed for piece in (member, *member.pieces) if piece.size]
    names = [member.name for member in placed if member.name is not None]
    if not all(name.isprintable() and "\ufffd" not in name for name in names):
        return Fit(Confidence.NONE, "its names are not text")
    if not used:
        return Fit(Confidence.GUESS if origin.file.source.size <= 0x800 else Confidence.NONE, "it has no members")
    inside = [member for member in used if member.is_inside]
    streams = _spans(inside)
    is_damaged = len(inside) < len(used) or any(not problem.harmless for problem in origin.subject.problems)
    if any(map(_overlaps, streams.values())):
        return Fit(Confidence.NONE, "its members overlap", damaged=is_damaged)
    is_named = any(len(name) > 2 for name in names)
    if is_damaged:
        is_proven = _is_chained(inside, is_named) and (is_named or 4 * len(inside) >= 3 * len(used))
        confidence = Confidence.LIKELY if is_proven else Confidence.GUESS if inside else Confidence.NONE
        return Fit(confidence, "some members are missing", damaged=True)

    share = min(_explained_share(within, spans, origin) for within, spans in streams.items())
    reason, length = f"{len(placed)} members account for {share:.0%} of the data", None
    if share >= _ENOUGH_EXPLAINED:
        is_proven = is_named or _proves_itself(inside, origin)
    else:
        is_proven = is_named and _is_chained(inside, is_named)
        own = streams.get(origin.file.source)
        length = own[-1][1] if is_proven and own else None
    outcome = tuple((member.path, member.offset, member.size) for member in placed)
    confidence = Confidence.LIKELY if is_proven else Confidence.GUESS
    return Fit(confidence, reason, share * (1 if names else 0.9), length=length, outcome=outcome)


def _spans(members: list[Placed]) -> dict[Source, Spans]:
    """Members that share all their data count once."""
    streams: dict[Source, set[tuple[int, int]]] = {}
    for member in members:
        streams.setdefault(member.within, set()).add((member.offset, member.end))
    return {within: sorted(spans) for within, spans in streams.items()}


def _overlaps(spans: Spans) -> bool:
    return any(start < end for (_, end), (start, _) in itertools.pairwise(spans))


def _alignment(spans: Spans) -> int:
    return math.gcd(_WIDEST_ALIGNMENT, *(start for start, _ in spans))


def _is_chained(members: list[Placed], is_named: bool) -> bool:
    """Whether most members start where the one before ends. That says much where both numbers are stored."""
    stored = [each for each in members if each.rule.offset and value_of(each.rule.size, each.scope, None) is not None]
    joints = 0
    for spans in _spans(stored).values():
        alignment = _alignment(spans)
        joints += sum(start - end < alignment for (_, end), (start, _) in itertools.pairwise(spans))
    return joints >= (1 if is_named else 3) and 2 * joints >= len(members)


def _proves_itself(members: list[Placed], origin: Origin) -> bool:
    """Whether nameless members that account for the data are more than numbers that happen to fit."""
    if len(members) == 1 and not _fills_its_file(members[0], origin):
        return False
    if all(map(_is_blank, members)):
        return False
    return _is_chained(members, is_named=False) or not _rises_on(members[0])


def _fills_its_file(only: Placed, origin: Origin) -> bool:
    """Whether a stored size or end leads from a padded header to the end of the data."""
    is_placed = only.offset >= (_SHORTEST_HEADER if only.rule.offset else _WIDEST_ALIGNMENT)
    is_flush = only.within.size - only.end < _alignment([(only.offset, only.end)])
    before = only.within.slice(origin.consumed, min(only.offset - origin.consumed, _GLANCE))
    return bool(only.rule.size or only.rule.end) and is_placed and is_flush and before.is_padding()


def _is_blank(member: Placed) -> bool:
    data = member.within.slice(member.offset, min(member.size or 0, _GLANCE))
    return data.read(0, 1) == b"\0" and data.is_padding()


def _rises_on(first: Placed) -> bool:
    """Whether the table goes on into its first member, as any list of rising numbers would."""
    for width, count in ((2, 9), (4, 4)):
        data = first.within.read(first.offset - width, count * width)
        if len(data) == count * width:
            numbers = np.frombuffer(data, f"<u{width}").astype(np.int64)
            steps = np.diff(numbers)
            is_gentle = steps.min() >= 0 and steps.max() < 1 << 6 * width
            if numbers[0] and is_gentle and np.count_nonzero(steps) >= count // 2:
                return True
    return False


def _explained_share(within: Source, spans: Spans, origin: Origin) -> float:
    is_own = within is origin.file.source
    if not is_own and not any(within is file.source for file in origin.subject.used.values()):
        return 1.0  # A disc or a field: the members need not fill it.
    stated = value_of(origin.schema.card.length, origin.scope, within.size) if is_own else within.size
    size, alignment = max(spans[-1][1], min(stated, within.size)), _alignment(spans)
    ends = [min(origin.consumed, spans[0][0]) if is_own else 0, *(end for _, end in spans)]
    gaps = zip(ends, [*(start for start, _ in spans), size], strict=True)
    wide = [within.slice(start, end - start) for start, end in gaps if end - start >= alignment]
    unexplained = sum(map(_content_size, wide))
    directory = min(_DIRECTORY_BYTES * len(spans), size // 2) if is_own else 0
    # The last terms prefer, of two formats that both fit, the one that leaves less to chance.
    slack = 0.01 * unexplained + 0.002 * sum(gap.size for gap in wide)
    return 1 - (max(0, unexplained - directory) + slack) / size


def _content_size(gap: Source) -> int:
    """Its size without the padding at either end."""
    data = gap.read(0, _GLANCE)
    content = data.lstrip(data[:1])
    if not content:
        return 0
    return gap.size if gap.size > _GLANCE else len(content.rstrip(content[-1:])) + 1
