"""The records that describe one polygon, line or sprite in TMD, PMD and HMD files.

All use the same names, with the number of the corner after each: `r`, `g`, `b`, `u`, `v`, `vertex` and `normal`.
`clut` and `page` are the GPU's words for a palette and a texture page, and `window` its texture window.
"""

import functools
from typing import Any

import numpy as np

Field = tuple[Any, ...]
Layout = np.dtype[Any]

VECTOR = np.dtype([("x", "<i2"), ("y", "<i2"), ("z", "<i2"), ("unused", "<i2")])
_TMD_HEADER: list[Field] = [("olen", "u1"), ("ilen", "u1"), ("flag", "u1"), ("mode", "u1")]


def _halves(*names: str) -> list[Field]:
    return [(name, "<u2") for name in names]


def _colours(*corners: int) -> list[Field]:
    return [(f"{name}{corner}", "u1") for corner in corners for name in ("r", "g", "b", "code")]


def _uv(corner: int) -> list[Field]:
    return [
        (f"u{corner}", "u1"),
        (f"v{corner}", "u1"),
        (("clut", "page", "unused2", "unused3")[corner], "<u2"),
    ]


def _uvs(corners: int) -> list[Field]:
    return [field for corner in range(corners) for field in _uv(corner)]


def _indexes(corners: int, normals: int) -> list[str]:
    return [f"{name}{at}" for at in range(corners) for name in (("normal", "vertex") if at < normals else ("vertex",))]


def _in_words(fields: list[Field]) -> Layout:
    return np.dtype(fields + _halves("padding") * (np.dtype(fields).itemsize % 4 // 2))


def _gpu_packet(corners: int, is_gouraud: bool, is_textured: bool) -> list[Field]:
    """A polygon as the GPU takes it. The game fills in the screen positions."""
    fields: list[Field] = [("tag", "<u4")]
    for corner in range(corners):
        fields += _colours(corner) * (is_gouraud or not corner) + _halves(f"screen_x{corner}", f"screen_y{corner}")
        fields += _uv(corner) * is_textured
    return fields


def _with_copy(packet: list[Field], less: int = 0) -> list[Field]:
    """The second packet is for the other frame buffer."""
    return [*packet, ("copy", "<u2", np.dtype(packet).itemsize // 2 - less)]


def _tmd_polygon(mode: int, is_lit: bool, has_gradient: bool) -> list[Field]:
    corners, is_gouraud = 4 if mode & 8 else 3, bool(mode & 0x10)
    has_several = has_gradient if is_lit else is_gouraud
    colours = 0 if is_lit and mode & 4 else corners if has_several else 1
    normals = (corners if is_gouraud else 1) * is_lit
    return _uvs(corners) * bool(mode & 4) + _colours(*range(colours)) + _halves(*_indexes(corners, normals))


@functools.lru_cache(maxsize=512)
def tmd_packet(mode: int, flag: int, words: int) -> Layout:
    """With its header. One of an unknown kind or size has only `data`."""
    choices: list[list[Field]] = []
    if mode >> 5 == 1:
        # Where the size disagrees with the flag, some tool has set the flag wrongly.
        choices = [_tmd_polygon(mode, is_lit, bool(flag & 4)) for is_lit in (not flag & 1, bool(flag & 1))]
    elif mode >> 5 == 2:
        choices = [_colours(*range(2 if mode & 0x10 else 1)) + _halves("vertex0", "vertex1")]
    elif mode >> 5 == 3:
        choices = [_halves("vertex0", "page") + _uv(0) + _halves("width", "height") * (not mode & 0x18)]
    for fields in choices:
        if (layout := _in_words(_TMD_HEADER + fields)).itemsize == 4 + words * 4:
            return layout
    return np.dtype([*_TMD_HEADER, ("data", "<u4", (words,))])


@functools.cache
def pmd_packet(kind: int) -> Layout:
    corners = 4 if kind & 1 else 3
    places: list[Field] = [(f"ofs_vertex{at}", "<u4") if kind & 8 else (f"corner{at}", VECTOR) for at in range(corners)]
    return np.dtype(_with_copy(_gpu_packet(corners, bool(kind & 2), not kind & 4)) + places)


@functools.cache
def hmd_packet(kind: int, continues_strip: bool = False) -> Layout:
    """`kind` is the low 10 bits of the type. A triangle that continues a strip has only its new vertex."""
    corners = 4 if kind >> 3 & 7 == 2 else 3
    is_textured, has_colours, is_gouraud, is_lit = bool(kind & 1), bool(kind & 2), bool(kind & 4), not kind & 0x40
    indexes = _indexes(corners, (corners if is_gouraud else 1) * is_lit)
    if continues_strip:
        indexes = [name for name in indexes if name not in ("vertex0", "vertex1")]
    fields: list[Field] = [("window", "<u4")] * bool(kind & 0x200)
    # Indexes move into the unused halves of the texture coordinates, where that saves a word.
    moved = len(indexes) % 2 if is_textured else 0
    if kind & 0x100:
        return _in_words(fields + _with_copy(_gpu_packet(corners, is_gouraud, is_textured), moved) + _halves(*indexes))
    if is_lit and has_colours:
        fields += _colours(2) if continues_strip and not is_textured else _colours(*range(corners))
    elif not (is_lit and is_textured):
        fields += _colours(*range(corners if is_gouraud and not is_lit else 1))
    if is_textured:
        moved = moved or 2 * (corners == 4)
        names = dict(zip(["unused2", "unused3"][corners - 2 - moved :], indexes[:moved], strict=False))
        fields += [(names.get(name, name), type) for name, type in _uvs(corners)]
    return _in_words(fields + _halves(*indexes[moved:]))


def indexes_in(packets: Any, kind: str) -> list[Any]:
    """The columns of `vertex` or `normal` numbers that these packets have."""
    return [packets[f"{kind}{corner}"] for corner in range(4) if f"{kind}{corner}" in packets.dtype.names]
