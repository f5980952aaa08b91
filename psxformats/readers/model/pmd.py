"""PMD: a node for each object."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from psxformats.assets.origin import Origin
from psxformats.assets.scene import Material, Node, Reals
from psxformats.readers.model import packets
from psxformats.readers.model.builder import Faces, SceneBuilder
from psxschemas.packets import VECTOR

_SHARED, _LIT, _TWO_SIDED = 8, 0x10, 0x20
_TRANSLUCENT = 2


def has_faces(origin: Origin) -> bool:
    return any(len(group.packets) for each in origin.subject.fields.objects for group in each.groups)


def build(origin: Origin, builder: SceneBuilder) -> None:
    shared = packets.points(origin.subject.fields.vertices)
    for number, each in enumerate(origin.subject.fields.objects):
        faces = (faces for group in each.groups for faces in _faces(group, shared, builder))
        builder.nodes.append(Node(f"object{number}", builder.mesh(faces)))


def _faces(group: Any, shared: Reals, builder: SceneBuilder) -> Iterator[Faces]:
    codes = group.packets["code0"] & _TRANSLUCENT
    for code in np.unique(codes):
        columns = packets.columns_of(group.packets[codes == code])
        if group.type & _SHARED:
            positions = packets.looked_up(shared, packets.per_corner(columns, "ofs_vertex")[..., 0] // VECTOR.itemsize)
        else:
            positions = np.stack([packets.points(columns[name]) for name in columns if "corner" in name], axis=1)
        material = Material(None, bool(group.type & _LIT), bool(group.type & _TWO_SIDED), bool(code))
        yield from packets.faces_at(columns, positions, None, material, builder)
