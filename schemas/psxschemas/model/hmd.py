from typing import Any, BinaryIO

from construct import (
    Array,
    Bytes,
    Check,
    Computed,
    Const,
    ConstructError,
    If,
    Int16sl,
    Int16ul,
    Int32sl,
    Int32ul,
    ListContainer,
    Pointer,
    PrefixedArray,
    Seek,
    Struct,
    Subconstruct,
    Switch,
    Tell,
    this,
)

from psxschemas.model.shared.hmd_sections import BODIES, kind_of
from psxschemas.scattered import Tolerated, WithGaps

_END = (0, 0xFFFFFFFF)


class _Chain(Subconstruct):  # type: ignore[misc]
    """A block's primitives, each of which points to the next. It ends early at one that is damaged."""

    def _parse(self, stream: BinaryIO, context: Any, path: str) -> Any:
        offset, seen, chain = context.block_offsets[context._index], set(_END), ListContainer()
        while offset not in seen:
            seen.add(offset)
            stream.seek(offset * 4)
            try:
                chain.append(self.subcon._parsereport(stream, context, path))
            except ConstructError:
                break
            offset = chain[-1].ofs_next
        return chain

    def _build(self, chain: Any, stream: BinaryIO, context: Any, path: str) -> Any:
        offset = context.block_offsets[context._index]
        for primitive in chain:
            stream.seek(offset * 4)
            self.subcon._build(primitive, stream, context, path)
            offset = primitive["ofs_next"]
        return chain


COORDINATE = Struct(
    "flags" / Int32ul,
    "rows" / Int16sl[3][3] * "4096 is 1.",
    "padding" / Int16ul,
    "translation" / Int32sl[3],
    "work_area" / Bytes(32),
    "rotation" / Int16sl[4] * "The angles that give `rows`, and padding. 4096 is a whole turn.",
    "ofs_parent" / Int32ul * "0 for the world.",
)

SECTION = Struct(
    "type" / Int32ul,
    "developer" / Computed(this.type >> 28) * "0 for Sony.",
    "category"
    / Computed(this.type >> 24 & 15)
    * "0: polygons. 1: shared polygons. 2: images. 3: animation. 4: MIMe. 5: ground. 6: reflections. 7: devices.",
    "driver" / Computed(this.type >> 16 & 255) * "For polygons, 4: unlit. 10h: two-sided. 20h: translucent.",
    "kind" / Computed(kind_of) * "The name of its body's layout.",
    "start" / Tell,
    "num_words" / Int16ul * "From here.",
    "marked_count" / Int16ul * "The top bit is set until the console has scanned it.",
    "count" / Computed(this.marked_count & 0x7FFF),
    Check(this.num_words > 0),
    "body" / Tolerated(Switch(this.kind, BODIES)),
    Seek(this.start + this.num_words * 4),
)

PRIMITIVE = Struct(
    "ofs_next" / Int32ul,
    "ofs_header" / Int32ul,
    "num_sections" / Int16ul,
    "flags" / Int16ul,
    "header"
    / Pointer(this.ofs_header * 4, PrefixedArray(Int32ul, Int32ul))
    * "Where its data lies. A word with the top bit set is an offset, and any other a number.",
    "sections" / Array(this.num_sections, SECTION),
)

LAYOUT = WithGaps(
    Struct(
        "signature" / Const(b"\x50\0\0\0"),
        "is_mapped" / Int32ul * "1 once the console has turned the offsets into addresses.",
        "ofs_headers" / Int32ul * "Like all its offsets, in words from the start.",
        "num_blocks" / Int32ul,
        Check((this.is_mapped <= 1) & (this.num_blocks + 4 <= this.ofs_headers) & (this.num_blocks < 0x10000)),
        "block_offsets" / Array(this.num_blocks, Int32ul) * "One before the coordinates, one for each, and one after.",
        "coordinates" / If(this.ofs_headers > this.num_blocks + 4, PrefixedArray(Int32ul, COORDINATE)),
        "num_headers" / Pointer(this.ofs_headers * 4, Int32ul),
        "blocks" / Array(this.num_blocks, _Chain(PRIMITIVE)),
    ),
    to_end=True,
)
