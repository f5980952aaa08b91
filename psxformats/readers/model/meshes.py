"""Meshes whose vertices and faces the card describes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from psxformats.assets.origin import Origin
from psxformats.assets.scene import Material, Node, Reals, face_normals
from psxformats.readers.model import packets
from psxformats.readers.model.builder import Faces, SceneBuilder
from psxformats.schema.cards import keys
from psxformats.schema.cards.compiler import Expression
from psxformats.schema.cards.keys import key, value_of
from psxformats.schema.cards.scope import Scope
from psxformats.sources.source import Source
from psxschemas.packets import VECTOR

if TYPE_CHECKING:
    from psxformats.readers.model import Section

_GREY = (200, 200, 200)


@dataclass
class FaceKeys:
    each: Expression[Any] = key(keys.EACH, "The list of faces.", required=True)
    corners: Expression[Any] = key(
        keys.LIST, "The numbers of its 3 or 4 vertices: clockwise, and for a quad in a zigzag.", required=True
    )
    color: Expression[Any] | None = key(keys.LIST, "Red, green and blue, from 0 to 255.")
    facing: Expression[Any] | None = key(keys.LIST, "The x, y and z of its normal, which overrules its winding.")


def build(section: Section, origin: Origin, builder: SceneBuilder) -> None:
    builder.is_whole = False
    scopes = origin.scope.each(section.each(origin.scope) or ()) if section.each else [origin.scope]
    for number, scope in enumerate(scopes):
        builder.nodes.append(Node(f"object{number}", builder.mesh(_faces(section, scope, builder))))


def _vectors(data: Source | None) -> Reals:
    return packets.points(np.frombuffer(data.read(0, data.size // 8 * 8) if data else b"", VECTOR))


def _three(expression: Expression[Any] | None, scope: Scope, default: tuple[int, int, int]) -> list[int]:
    return [*value_of(expression, scope, default), 0, 0, 0][:3]


def _faces(section: Section, scope: Scope, builder: SceneBuilder) -> Iterator[Faces]:
    assert section.faces
    face, vertices = section.faces, _vectors(value_of(section.vertices, scope, None))
    normals = _vectors(value_of(section.normals, scope, None))
    rows = [
        (list(dict.fromkeys(face.corners(each))), _three(face.color, each, _GREY), _three(face.facing, each, (0, 0, 0)))
        for each in scope.each(face.each(scope) or ())
    ]
    builder.fault("unknown_packet", "have more than 4 corners, and are left out", sum(len(row[0]) > 4 for row in rows))
    for corners in (3, 4):
        if alike := [row for row in rows if len(row[0]) == corners]:
            numbers, colours, facing = (np.array(column, float) for column in zip(*alike, strict=True))
            is_turned = (face_normals(packets.looked_up(vertices, numbers.astype(int))) * facing).sum(axis=1) > 0
            numbers = np.where(is_turned[:, None], numbers[:, [0, 2, 1, 3][:corners]], numbers).astype(int)
            positions = packets.looked_up(vertices, numbers)
            is_whole, found = packets.usable(
                positions, packets.looked_up(normals, numbers) if len(normals) else None, builder
            )
            yield Faces(
                Material(),
                positions[is_whole],
                colours[is_whole, None] / 255,
                None if found is None else found[is_whole],
            )
