"""The bodies of an HMD's sections, each with the data that it points to."""

from typing import Any

import numpy as np
from construct import (
    Array,
    Bytes,
    Computed,
    If,
    IfThenElse,
    Int8sl,
    Int8ul,
    Int16sl,
    Int16ul,
    Int32sl,
    Int32ul,
    Pointer,
    Struct,
    Switch,
    Tell,
    this,
)

from psxschemas.packets import VECTOR, hmd_packet, indexes_in
from psxschemas.parts import UpTo
from psxschemas.scattered import AsMany, Records, outer

_REFLECTIONS = 6


def _type(context: Any) -> int:
    return int(outer(context, "type"))


def _count(context: Any) -> int:
    return int(outer(context, "count"))


def _start(context: Any, slot: int) -> int:
    return int(outer(context, "header")[slot] & 0x7FFFFFFF) * 4


def _in(slot: Any, words: Any, subcon: Any) -> Any:
    """Data at an offset from where a slot of the primitive's header points."""

    def place(it: Any) -> int:
        return _start(it, slot(it) if callable(slot) else slot) + 4 * int(words(it) if callable(words) else words)

    return Pointer(place, subcon)


def kind_of(section: Any) -> str:
    category, low = section.type >> 24, section.type & 0xFFFF
    if category in (0, 1, _REFLECTIONS):
        is_shared = category == 1 or (category == _REFLECTIONS and low & 0x100)
        if is_shared and not low & 0xFF:
            return "shared_vertices"
        if 1 <= low >> 3 & 7 <= 3:
            return "shared_polygons" if is_shared else "polygons"
    if category == 7:
        return {0x100: "camera", 0x200: "light"}.get(low, "unknown")
    return {2: "images", 3: "animation", 4: "mime", 5: "ground"}.get(category, "unknown")


def _packet_kind(context: Any) -> int:
    type = _type(context)
    if type >> 24 == 1 and not type & 0x44:
        # In Sony's samples, lit shared polygons that claim to be flat have a normal for each corner and one colour.
        return type & 0x3FD | 4
    return type & (0x3F if type >> 24 == _REFLECTIONS else 0x3FF)


def _used(kind: str, name: str, slot: int) -> tuple[Any, Any]:
    """The file does not count its vertices and normals, so a section has those from the first to the last it uses."""

    def extent(it: Any) -> list[int]:
        runs = [it.packets] if it.strips is None else [run for strip in it.strips for run in (strip.first, strip.rest)]
        numbers = [column for run in map(np.asarray, runs) if len(run) for column in indexes_in(run, kind)]
        used = np.concatenate(numbers) if numbers else None
        return [0, 0] if used is None else [int(used.min()), int(used.max()) + 1]

    span = this[f"{kind}_range"]
    return f"{kind}_range" / Computed(extent), name / _in(slot, span[0] * 2, Records(VECTOR, span[1] - span[0]))


def _is_strip(context: Any) -> bool:
    return _type(context) >> 3 & 7 == 3


STRIP = Struct(
    "num_triangles" / Int16ul,
    "padding" / Int16ul,
    "first" / Records(lambda it: hmd_packet(_packet_kind(it)), 1),
    "rest" / Records(lambda it: hmd_packet(_packet_kind(it), True), this.num_triangles - 1),
)
_PACKETS = (
    "index" / Int32ul * "The top byte says how often the console subdivides them.",
    "packets"
    / If(
        lambda it: not _is_strip(it),
        _in(0, this.index & 0xFFFFFF, Records(lambda it: hmd_packet(_packet_kind(it)), _count)),
    ),
    "strips" / If(_is_strip, _in(0, this.index & 0xFFFFFF, AsMany(_count, STRIP))),
)
POLYGONS = Struct(*_PACKETS, *_used("vertex", "vertices", 1), *_used("normal", "normals", 2))
SHARED_VERTICES = Struct(
    "num_vertices" / Int32ul,
    "first_vertex" / Int32ul,
    "vertex_target" / Int32ul * "The number by which shared polygons know the first.",
    "num_normals" / Int32ul,
    "first_normal" / Int32ul,
    "normal_target" / Int32ul,
    "vertices" / _in(1, this.first_vertex * 2, Records(VECTOR, this.num_vertices)),
    "normals" / _in(3, this.first_normal * 2, Records(VECTOR, this.num_normals)),
)


def _rectangle(slot: int) -> Any:
    return Struct(
        *(name / Int16ul for name in ("x", "y", "width", "height")),
        "index" / Int32ul,
        "data" / _in(slot, this.index, UpTo(this.width * this.height * 2)),
    )


IMAGE = Struct("pixels" / _rectangle(0), "clut" / If(lambda it: _type(it) & 1, _rectangle(1)))

SEQUENCE_POINTER = Struct(
    "target" / Int32ul * "The top byte is a slot of the header, and the rest an offset from where that points.",
    "num_words" / Int16ul,
    "num_sequences" / Int16ul,
    "interpolation_index" / Int16ul,
    "num_frames_left" / Int16ul,
    "stream" / Int8ul,
    "speed" / Int8sl * "16 is normal.",
    "source_interpolation_index" / Int16ul,
    "time_left" / Int16sl * "In sixteenths of a frame.",
    "duration" / Int16ul,
    "source_control" / Int16ul,
    "target_control" / Int16ul,
    "sequences" / Array(this.num_words - 6, Struct("start" / Int16ul, "stream" / Int8ul, "traveling" / Int8ul)),
)


def _key_type(context: Any) -> int:
    return int(outer(context, "interpolations")[outer(context, "word") >> 24])


def _points(shift: int, values: Any) -> Any:
    """A Bezier key has three points, a linear or B-spline key one."""
    return Array(lambda it: (0, 1, 3, 1, 1, 0, 0, 0)[_key_type(it) >> shift & 7], values)


COORDINATE_KEY = Struct(
    "translation" / _points(0, IfThenElse(lambda it: _key_type(it) & 8, Int16sl[3], Int32sl[3])),
    "rotation" / _points(4, Int16sl[3]),
    "scale" / _points(8, IfThenElse(lambda it: _key_type(it) & 0x800, Int16sl[1], Int16sl[3])),
)
GENERAL_KEY = Struct(
    "values"
    / _points(
        8,
        Array(
            lambda it: (_key_type(it) >> 4 & 15).bit_count(),
            Switch(lambda it: _key_type(it) & 15, {0: Int32sl, 1: Int16sl}, Int8sl),
        ),
    )
)
_IS_KEY, _IS_ACTION = this.word >> 31 == 0, this.word >> 31 == 1
CONTROL = Struct(
    "word" / Int32ul,
    "action" / Computed(lambda it: ("key", "key", "jump", "control")[it.word >> 30]),
    "num_frames" / If(_IS_KEY, Computed(this.word >> 16 & 255)) * "From the key before.",
    "code"
    / If(_IS_ACTION, Computed(this.word >> 23 & 127))
    * "A jump's new stream. For a control, 1 ends the sequence.",
    "condition" / If(_IS_ACTION, Computed(this.word >> 16 & 127)) * "The stream to which it applies, or 0 for all.",
    "index" / Computed(this.word & 0xFFFF) * "Of a key's values, or of the control that a jump leads to.",
    "key"
    / If(_IS_KEY, _in(3, this.index, IfThenElse(lambda it: _key_type(it) >> 16 & 1, GENERAL_KEY, COORDINATE_KEY))),
)
ANIMATION = Struct(
    "pointers" / Array(_count, SEQUENCE_POINTER),
    "marked_num_interpolations" / _in(1, 0, Int32ul),
    "interpolations" / _in(1, 1, Array(this.marked_num_interpolations & 0xFF, Int32ul)),
    # They have no count, and Sony's tools put their values next.
    "controls" / _in(2, 0, AsMany(lambda it: min(0x10000, (_start(it, 3) - _start(it, 2)) // 4), CONTROL)),
)

JOINT_DIFFERENCES = Struct(
    "coordinate" / Int16ul,
    "num_differences" / Int16ul,
    "keys" / Int32ul * "A bit for each key that has a difference.",
    "differences"
    / Array(this.num_differences, Struct("rotation" / Int16sl[3], "flags" / Int16ul, "translation" / Int32sl[3])),
)
VECTOR_RUN = Struct(
    "first" / Int32ul, "reserved" / Int16ul, "num_vectors" / Int16ul, "vectors" / Records(VECTOR, this.num_vectors)
)
VECTOR_DIFFERENCES = Struct(
    "start" / Tell,
    "num_resets" / Int16ul,
    "num_differences" / Int16ul,
    "keys" / Int32ul,
    "offsets" / Array(this.num_differences, Int32ul),
    "reset_offsets" / Array(this.num_resets, Int32ul),
    "differences" / Array(this.num_differences, Pointer(lambda it: it.start + 4 * it.offsets[it._index], VECTOR_RUN)),
)
VECTOR_RESETS = Struct(
    "reserved" / Int16ul,
    "num_resets" / Int16ul,
    "resets"
    / Array(
        this.num_resets,
        Struct("first" / Int32ul, "first_saved" / Int32ul, "is_changed" / Int16ul, "num_vectors" / Int16ul),
    ),
)
# By the bits for joints (10h), vertices and normals (20h), and resetting (8).
_MIME_SLOTS = {0x10: 4, 0x18: 2, 0x20: 3, 0x28: 1}
_MIME_LAYOUTS = {0x10: JOINT_DIFFERENCES, 0x18: JOINT_DIFFERENCES, 0x20: VECTOR_DIFFERENCES, 0x28: VECTOR_RESETS}
MIME = Struct(
    "offsets" / Array(_count, Int32ul),
    "targets"
    / Array(
        _count,
        _in(
            lambda it: _MIME_SLOTS.get(_type(it) & 0x38, 0),
            lambda it: it.offsets[it._index],
            Switch(lambda it: _type(it) & 0x38, _MIME_LAYOUTS),
        ),
    ),
)

_PLAIN_CELL = np.dtype([*((name, "u1") for name in ("r0", "g0", "b0", "code0")), ("normal0", "<u2"), ("unused", "<u2")])
_TEXTURED_CELL = np.dtype([("normal0", "<u2"), ("texture", "<u2")])
_CELL_TEXTURE = np.dtype(
    [
        (name, "<u2" if len(name) > 2 else "u1")
        for name in ("u0", "v0", "clut", "u1", "v1", "page", "u2", "v2", "u3", "v3")
    ]
)
GRID = Struct(
    *(name / Int16sl for name in ("x", "y", "cell_width", "cell_height")),
    *(name / Int16ul for name in ("num_columns", "num_rows", "num_runs", "base")),
    "runs" / Array(this.num_runs, Struct("first_vertex" / Int16ul, "num_cells" / Int16ul)),
)
GROUND = Struct(
    "grid_index" / Int32ul,
    "cell_index" / Int32ul,
    "height_index" / Int32ul,
    "grid" / _in(0, this.grid_index, GRID),
    "cells"
    / _in(
        1,
        this.cell_index,
        Records(
            lambda it: _TEXTURED_CELL if _type(it) & 1 else _PLAIN_CELL,
            lambda it: sum(run.num_cells for run in it.grid.runs),
        ),
    ),
    "heights"
    / _in(2, this.height_index, Records(np.dtype([("z", "<i2")]), this.grid.num_columns * this.grid.num_rows)),
    "normals" / _in(3, 0, Records(VECTOR, lambda it: int(it.cells["normal0"].max(initial=0)) + 1)),
    "textures"
    / If(
        lambda it: _type(it) & 1,
        _in(4, 0, Records(_CELL_TEXTURE, lambda it: int(it.cells["texture"].max(initial=0)) + 1)),
    ),
)

_IS_AIMED = this._._.driver & 3 != 0
CAMERA = Struct(
    "settings"
    / _in(
        0,
        0,
        Struct(
            "projection" / Int32sl * "The distance to the screen.",
            "twist" / If(_IS_AIMED, Int32sl) * "4096 is one degree.",
            "position" / If(_IS_AIMED, Int32sl[3]),
            "target" / If(_IS_AIMED, Int32sl[3]),
        ),
    )
)
LIGHT = Struct(
    "number" / Int16ul,
    "index" / Int16ul,
    "settings"
    / _in(
        0,
        this.index,
        Struct("color" / Int8ul[4], "position" / If(_IS_AIMED, Int32sl[3]), "target" / If(_IS_AIMED, Int32sl[3])),
    ),
)

BODIES = {
    "polygons": POLYGONS,
    "shared_polygons": Struct(*_PACKETS),
    "shared_vertices": SHARED_VERTICES,
    "images": Struct("images" / Array(_count, IMAGE)),
    "animation": ANIMATION,
    "mime": MIME,
    "ground": GROUND,
    "camera": CAMERA,
    "light": LIGHT,
    "unknown": Struct("data" / Bytes(this._.num_words * 4 - 4)),
}
