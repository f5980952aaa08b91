from typing import Any

from construct import Array, Check, Computed, Const, Int16ul, Int32ul, OneOf, Pointer, Struct, this

from psxschemas.packets import VECTOR, pmd_packet
from psxschemas.scattered import AsMany, Records, Tolerated, WithGaps, outer


def _num_vertices(context: Any) -> int:
    """The file does not count them, so they reach to the last that is used."""
    runs = [group.packets for each in context.objects for group in each.groups if group.type & 8]
    offsets = [run[name].max(initial=0) for run in runs for name in run.dtype.names if name.startswith("ofs_vertex")]
    return int(max(offsets)) // VECTOR.itemsize + 1 if offsets else 0


GROUP = Struct(
    "num_packets" / Int16ul,
    "type" / Int16ul * "1: quads. 2: Gouraud. 4: no texture. 8: shared vertices. 10h: lit. 20h: two-sided.",
    "packets" / Records(lambda it: pmd_packet(it.type & 15), this.num_packets) * "Two GPU packets, and the corners.",
)

OBJECT = Struct(
    "num_groups" / Int32ul,
    "offsets" / Array(this.num_groups, Int32ul) * "From the signature.",
    "groups" / AsMany(this.num_groups, Pointer(lambda it: outer(it, "base") + it.offsets[it._index], GROUP)),
)

LAYOUT = WithGaps(
    Struct(
        "prefix" / Tolerated(OneOf(Int32ul, [0])) * "Cardinal Syn and Sesame Street Sports add a zero word.",
        "base" / Computed(lambda it: 0 if it.prefix is None else 4),
        "signature" / Const(b"\x42\0\0\0"),
        "ofs_groups" / Int32ul,
        "ofs_vertices" / Int32ul * "0 if no polygon shares its vertices.",
        "num_objects" / Int32ul,
        Check(this.num_objects * 4 + 16 <= this.ofs_groups),
        "objects" / Array(this.num_objects, OBJECT),
        "vertices" / Pointer(this.base + this.ofs_vertices, Records(VECTOR, _num_vertices)),
    )
)
