"""HMD in its rest pose: a node for each coordinate system."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from psxformats.assets.image import Block, Stored
from psxformats.assets.origin import Origin
from psxformats.assets.scene import Material, Node, Reals, Scene
from psxformats.readers.model import packets
from psxformats.readers.model.builder import UPRIGHT, Faces, SceneBuilder, decomposed, upright
from psxformats.readers.shared.video_memory import VideoMemory

_DRAWN = ("polygons", "shared_polygons", "ground")
_UNLIT, _TWO_SIDED, _TRANSLUCENT = 4, 0x10, 0x20
_COORDINATE_WORDS = 20
# Sony's exporter writes 7FFFFFFFh for a position that only the animation gives.
_UNSET = 1 << 30
# Shared polygons number their vertices in 16 bits.
_SHARED_ROOM = 0x10000
_NONE = np.empty((0, 3))


def _sections(fields: Any) -> Iterator[tuple[int, Any, Any]]:
    """Each with its block's number and its primitive."""
    for number, block in enumerate(fields.blocks):
        yield from ((number, each, section) for each in block for section in each.sections if section.body is not None)


def has_faces(origin: Origin) -> bool:
    return any(section.kind in _DRAWN for _, _, section in _sections(origin.subject.fields))


def build(origin: Origin, builder: SceneBuilder) -> None:
    fields = origin.subject.fields
    sections = list(_sections(fields))
    images = [image for _, _, section in sections if section.kind == "images" for image in section.body.images]
    # Of two images in one place, the later is loaded over the earlier.
    builder.memory = VideoMemory(
        origin, [Stored(None, _block(each.pixels), _block(each.clut)) for each in images][::-1]
    )
    builder.is_whole = all(
        section.kind in (*_DRAWN, "shared_vertices", "images") and section.category < 6 for _, _, section in sections
    )
    builder.nodes += _nodes(fields)
    builder.break_loops()
    count = len(builder.nodes)
    faces: dict[int | None, list[Faces]] = defaultdict(list)
    shared = _SharedVertices()
    for block, primitive, section in sections:
        node = block - 1 if 0 < block <= count else None
        if section.kind == "shared_vertices":
            shared.add(primitive, section.body, np.eye(4) if node is None else Scene(builder.nodes).world_matrix(node))
        elif section.kind == "polygons":
            vertices = _with(_NONE, section.body.vertex_range[0], packets.points(section.body.vertices))
            normals = _with(_NONE, section.body.normal_range[0], packets.points(section.body.normals))
            faces[node] += _polygons(section, vertices, normals, builder)
        elif section.kind == "shared_polygons":
            faces[None] += _polygons(section, *shared.of(primitive), builder)
        elif section.kind == "ground":
            faces[node] += _ground(section.body, builder)
    for node, found in faces.items():
        if node is None:
            builder.nodes.append(Node("shared", builder.mesh(found)))
        else:
            builder.nodes[node].mesh = builder.mesh(found)


def _block(rectangle: Any) -> Block | None:
    return None if rectangle is None else Block.of(rectangle.data, rectangle.width, (rectangle.x, rectangle.y))


def _nodes(fields: Any) -> list[Node]:
    coordinates = fields.coordinates or []
    first = 5 + fields.num_blocks
    numbers = {first + number * _COORDINATE_WORDS: number for number in range(len(coordinates))}
    return [
        Node(
            f"coordinate{number}",
            parent=numbers.get(each.ofs_parent),
            pose=upright(
                np.array([value * (abs(value) < _UNSET) for value in each.translation], float), *decomposed(each.rows)
            ),
        )
        for number, each in enumerate(coordinates)
    ]


class _SharedVertices:
    """The vertices and normals that each coordinate system has moved into the world, for polygons that span several."""

    def __init__(self) -> None:
        self._tables: dict[tuple[int, ...], tuple[Reals, Reals]] = {}

    def of(self, primitive: Any) -> tuple[Reals, Reals]:
        key = tuple(primitive.header[2:3])
        return self._tables.get(key, (_NONE, _NONE))

    def add(self, primitive: Any, body: Any, matrix: Reals) -> None:
        linear = matrix[:3, :3] * UPRIGHT * UPRIGHT[:, None]
        vertices, normals = self.of(primitive)
        self._tables[tuple(primitive.header[2:3])] = (
            _with(vertices, body.vertex_target, packets.points(body.vertices) @ linear.T + matrix[:3, 3] * UPRIGHT),
            _with(normals, body.normal_target, packets.points(body.normals) @ linear.T),
        )


def _with(table: Reals, start: int, values: Reals) -> Reals:
    start = min(start, _SHARED_ROOM)
    table = np.pad(table, ((0, max(0, start + len(values) - len(table))), (0, 0)), constant_values=np.nan)
    table[start : start + len(values)] = values
    return table


def _polygons(section: Any, vertices: Reals, normals: Reals, builder: SceneBuilder) -> Iterator[Faces]:
    body = section.body
    if body.strips is None:
        columns, lacking = packets.columns_of(body.packets), section.count - len(body.packets)
    else:
        strips = [_triangles(strip) for strip in body.strips if len(strip.first)]
        columns = {name: np.concatenate([strip[name] for strip in strips]) for name in (strips[0] if strips else ())}
        lacking = section.count - len(body.strips) + sum(each.num_triangles for each in body.strips)
        lacking = max(0, lacking - len(columns.get("vertex0", ())))
    builder.fault("cut_off", "lie past the end of the file", lacking)
    if not columns:
        return
    is_lit = "normal0" in columns and not section.driver & _UNLIT
    is_translucent = columns.get("code0", np.zeros_like(columns["vertex0"])) & 2 | section.driver & _TRANSLUCENT != 0
    for kind in np.unique(is_translucent):
        material = Material(None, is_lit, bool(section.driver & _TWO_SIDED), bool(kind))
        alike = {name: column[is_translucent == kind] for name, column in columns.items()}
        yield from packets.indexed_faces(alike, vertices, normals, material, builder)


def _triangles(strip: Any) -> dict[str, Any]:
    """What a triangle does not store, it has from the two before. Every other one is turned over."""
    first, rest = packets.columns_of(strip.first), packets.columns_of(strip.rest)
    columns = {name: np.concatenate([first[name], rest[name]]) for name in first if name in rest and name != "copy"}
    for name in ("vertex", "r", "g", "b", "code"):
        if f"{name}2" in rest and f"{name}0" not in rest:
            chain = np.concatenate([first[f"{name}0"], first[f"{name}1"], columns[f"{name}2"]])
            columns[f"{name}0"], columns[f"{name}1"] = chain[:-2].copy(), chain[1:-1].copy()
    for name in ("vertex", "normal", "r", "g", "b", "u", "v"):
        if f"{name}1" in columns:
            one, other = columns[f"{name}0"], columns[f"{name}1"]
            one[1::2], other[1::2] = other[1::2].copy(), one[1::2].copy()
    return columns


def _ground(body: Any, builder: SceneBuilder) -> Iterator[Faces]:
    """A grid of quads in x and y, whose corners each have a z."""
    grid, count = body.grid, len(body.cells)
    builder.fault("cut_off", "lie past the end of the file", sum(run.num_cells for run in grid.runs) - count)
    if not (count and grid.num_columns):
        return
    rows, places = np.divmod(np.arange(len(body.heights)), grid.num_columns)
    vertices = np.column_stack([grid.x + places * grid.cell_width, grid.y + rows * grid.cell_height, body.heights["z"]])
    ends = np.cumsum([run.num_cells for run in grid.runs])
    starts = np.array([run.first_vertex - (end - run.num_cells) for run, end in zip(grid.runs, ends, strict=True)])
    firsts = np.arange(count) + starts[np.searchsorted(ends, np.arange(count), "right")]
    columns = packets.columns_of(body.cells)
    if body.textures is not None and len(body.textures):
        columns |= packets.columns_of(body.textures[columns["texture"].clip(0, len(body.textures) - 1)])
    columns |= {f"vertex{at}": firsts + step for at, step in enumerate((0, 1, grid.num_columns, grid.num_columns + 1))}
    # Its normals point along z, so its cells are turned over to face that way.
    for name in ("vertex", "u", "v"):
        if f"{name}1" in columns:
            columns[f"{name}1"], columns[f"{name}2"] = columns[f"{name}2"], columns[f"{name}1"]
    normals, material = packets.points(body.normals), Material(is_two_sided=True)
    yield from packets.indexed_faces(columns, vertices.astype(float), normals, material, builder)
