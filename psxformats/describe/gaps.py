"""The bytes of a file that neither a field nor a member explains."""

from dataclasses import dataclass

from psxformats.assets.asset import Asset
from psxformats.describe.fields import field_tree


@dataclass(frozen=True)
class Gap:
    offset: int
    size: int
    is_padding: bool


def find_gaps(asset: Asset) -> list[Gap]:
    source = asset._origin.subject.stream.source
    fields = [node for _, node in field_tree(asset, None).located() if node.children is None]
    extents = [node.extent for node in fields if node.extent]
    for stored in (member._entry.stored for member in asset.members):
        if (offset := stored.offset_in(source)) is not None:
            extents.append((offset, stored.size))
    gaps, end = [], 0
    for offset, size in [*sorted(extents), (source.size, 0)]:
        if offset > end:
            gaps.append(Gap(end, offset - end, source.slice(end, offset - end).is_padding()))
        end = max(end, offset + size)
    return gaps
