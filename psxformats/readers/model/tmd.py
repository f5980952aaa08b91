"""TMD: a node for each object."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from psxformats.assets.origin import Origin
from psxformats.assets.scene import Material, Node, Reals
from psxformats.readers.model import packets
from psxformats.readers.model.builder import Faces, SceneBuilder

_POLYGON, _SPRITE = 1, 3
_SPRITE_SIDES = (0, 1, 8, 16)


def has_faces(origin: Origin) -> bool:
    return any(each.primitives for each in origin.subject.fields.objects)


def build(origin: Origin, builder: SceneBuilder) -> None:
    for number, each in enumerate(origin.subject.fields.objects):
        builder.nodes.append(Node(f"object{number}", builder.mesh(faces_of(each, builder))))


def faces_of(object: Any, builder: SceneBuilder) -> Iterator[Faces]:
    vertices, normals = packets.points(object.vertices), packets.points(object.normals)
    alike: dict[tuple[int, ...], list[Any]] = defaultdict(list)
    for run in map(np.asarray, object.primitives):
        alike[tuple(int(run[name][0]) for name in ("mode", "flag", "ilen"))].append(run)
    for (mode, flag, _), runs in alike.items():
        columns = packets.columns_of(np.frombuffer(b"".join(run.tobytes() for run in runs), runs[0].dtype))
        is_two_sided = bool(flag & 2) if mode >> 5 == _POLYGON else mode >> 5 == _SPRITE
        material = Material(None, "normal0" in columns, is_two_sided, is_translucent=bool(mode & 2))
        if "data" in columns:
            cause = f"have the unknown mode {mode:02X}h or an odd size for it, and are left out"
            builder.fault("unknown_packet", cause, len(columns["data"]))
        elif mode >> 5 == _SPRITE:
            yield from _sprites(columns, _SPRITE_SIDES[mode >> 3 & 3], vertices, material, builder)
        else:
            yield from packets.indexed_faces(columns, vertices, normals, material, builder)


def _sprites(
    columns: dict[str, Any], side: int, vertices: Reals, material: Material, builder: SceneBuilder
) -> Iterator[Faces]:
    count = len(columns["vertex0"])
    sizes = np.full((count, 2), side) if side else np.column_stack([columns["width"], columns["height"]])
    uvs = packets.per_corner(columns, "u", "v") + packets.sprite_corners(sizes.clip(0, 256))
    columns |= {f"{name}{corner}": uvs[:, corner, axis] for corner in range(4) for axis, name in enumerate("uv")}
    positions = packets.sprite_positions(packets.looked_up(vertices, columns["vertex0"].astype(int)), sizes)
    return packets.faces_at(columns, positions, None, material, builder)
