from typing import Any, BinaryIO

from construct import (
    Array,
    Check,
    Computed,
    Const,
    Construct,
    Int32sl,
    Int32ul,
    ListContainer,
    Pointer,
    Struct,
    this,
)

from psxschemas.packets import VECTOR, tmd_packet
from psxschemas.scattered import Records, WithGaps, records_in

_HEADER_SIZE, _ENTRY_SIZE = 12, 28
_LISTS = ("vertices", "normals", "primitives")


class _Primitives(Construct):  # type: ignore[misc]
    """A record array for each run of packets with the same header."""

    def _parse(self, stream: BinaryIO, context: Any, path: str) -> Any:
        runs: list[tuple[bytes, list[bytes]]] = []
        for _ in range(context.entry.num_primitives):
            header = stream.read(4)
            if len(header) < 4 or not header[1] or len(body := stream.read(header[1] * 4)) < header[1] * 4:
                break
            if not runs or runs[-1][0] != header:
                runs.append((header, []))
            runs[-1][1].append(header + body)
        # Some of Sony's own unlit objects lack the flag that says so.
        unlit = not context.entry.num_normals
        return ListContainer(
            records_in(b"".join(run), tmd_packet(mode, flag | mode & unlit, words))
            for (_, words, flag, mode), run in runs
        )

    def _build(self, runs: Any, stream: BinaryIO, context: Any, path: str) -> Any:
        stream.write(b"".join(run.tobytes() for run in runs))
        return runs


def _base(context: Any) -> int:
    if not context.flags & 1:
        return _HEADER_SIZE
    # The file does not say where it was loaded, but its first list follows the table.
    used = [entry[f"ofs_{name}"] for entry in context.table for name in _LISTS if entry[f"num_{name}"]]
    return int(_HEADER_SIZE + _ENTRY_SIZE * context.num_objects - min(used, default=0))


def _at(name: str, subcon: Any) -> Any:
    return Pointer(lambda it: it.entry[f"ofs_{name}"] + it._.base if it.entry[f"num_{name}"] else 0, subcon)


ENTRY = Struct(
    "ofs_vertices" / Int32ul,
    "num_vertices" / Int32ul,
    "ofs_normals" / Int32ul,
    "num_normals" / Int32ul,
    "ofs_primitives" / Int32ul,
    "num_primitives" / Int32ul,
    "scale" / Int32sl * "The power of 2 that gives back the designer's units. The console ignores it.",
    Check((this.num_vertices | this.num_normals | this.num_primitives) < 1 << 18),
)

OBJECT = Struct(
    "entry" / Computed(lambda it: it._.table[it._index]),
    "vertices" / _at("vertices", Records(VECTOR, this.entry.num_vertices)),
    "normals" / _at("normals", Records(VECTOR, this.entry.num_normals)) * "4096 is 1.",
    "primitives" / _at("primitives", _Primitives()) * "Runs of polygons, lines or sprites of one kind.",
)

LAYOUT = WithGaps(
    Struct(
        "signature" / Const(b"\x41\0\0\0"),
        "flags" / Int32ul * "1 if the offsets are addresses in memory, and 0 if they count from the table.",
        "num_objects" / Int32ul,
        Check((this.flags <= 1) & (this.num_objects < 0x10000)),
        "table" / Array(this.num_objects, ENTRY),
        "base" / Computed(_base) * "What makes an offset of the table a place in the file.",
        "objects" / Array(this.num_objects, OBJECT),
    )
)
