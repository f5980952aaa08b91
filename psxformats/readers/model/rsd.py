"""RSD with its PLY, MAT and TIMs: one node."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from psxformats.assets.asset import Asset
from psxformats.assets.image import Image
from psxformats.assets.origin import Origin
from psxformats.assets.scene import Material, Node
from psxformats.errors import Error, problem_from
from psxformats.readers.model import packets
from psxformats.readers.model.builder import Faces, PictureTexture, SceneBuilder
from psxschemas.records import Record

_SPRITE = 3
_CORNERS = {0: 3, 1: 4, 2: 2, _SPRITE: 4}
_UNLIT, _TWO_SIDED, _TRANSLUCENT = 1, 2, 4
_PLAIN = Record(flags=0, is_smooth=True, texture=None, window=None, uvs=None, colors=[[200, 200, 200]])


def _open(name: str | None, format: str, origin: Origin) -> Asset | None:
    folder, name = origin.file.folder, re.split(r"[/\\]", name or "")[-1]
    try:
        found = (each.find(name) for each in (folder, *folder.nearby(format))) if folder and name else ()
        file = next(filter(None, found), None)
        if file is None:
            cause = f"names the file {name}, which is not beside it" if name else "does not name all its files"
            origin.subject.report("no_companion", cause, harmless=True)
            return None
        origin.subject.use(file)
        # Without its folder, a file that names itself cannot be opened without end.
        return origin.engine.open(replace(file, folder=None), format)
    except Error as error:
        origin.subject.problems.append(problem_from(error))
        return None


def _text(kind: str, origin: Origin) -> Any:
    asset = origin.once(kind, lambda: _open(origin.subject.fields.files.get(kind), "rsd", origin))
    if asset and asset.fields.kind != kind:
        origin.subject.report("wrong_companion", f"its {kind} file is a {asset.fields.kind} file")
    return asset.fields if asset and asset.fields.kind == kind else None


def has_faces(origin: Origin) -> bool:
    fields = origin.subject.fields
    if fields.kind == "PLY" and len(fields.polygons) < fields.num_polygons:
        origin.subject.report(
            "cut_off", f"is cut off: {len(fields.polygons)} of {fields.num_polygons} polygons are there"
        )
    shape = _text("PLY", origin) if fields.kind == "RSD" else None
    return bool(shape and shape.polygons)


def build(origin: Origin, builder: SceneBuilder) -> None:
    shape, surfaces = _text("PLY", origin), _text("MAT", origin)
    builder.is_whole = False
    builder.fault("cut_off", "are missing from the end of its PLY file", shape.num_polygons - len(shape.polygons))
    materials = [_PLAIN, *(surfaces.materials if surfaces else ())]
    chosen = np.zeros(len(shape.polygons), int)
    for number, material in enumerate(materials[1:], 1):
        for first, last in material.polygons:
            chosen[first : last + 1] = number
    alike: dict[tuple[Any, ...], list[tuple[Any, Any]]] = defaultdict(list)
    for polygon, material in zip(shape.polygons, (materials[number] for number in chosen), strict=True):
        window = sum((value & 31) << 5 * at for at, value in enumerate(material.window or ()))
        alike[polygon.type, material.flags, material.texture, window].append((polygon, material))
    images = [_open(name, "tim", origin) for name in origin.subject.fields.textures]
    faces = (each for key, pairs in alike.items() for each in _faces(shape, key, pairs, images, builder))
    builder.nodes.append(Node(origin.file.stem or "object0", builder.mesh(faces)))


def _faces(
    shape: Any, key: tuple[Any, ...], pairs: list[tuple[Any, Any]], images: list[Asset | None], builder: SceneBuilder
) -> Iterator[Faces]:
    type, flags, texture, window = key
    if type not in _CORNERS:
        builder.fault("unknown_packet", f"have the unknown type {type}, and are left out", len(pairs))
        return
    corners, is_lit = _CORNERS[type], type < 2 and not flags & _UNLIT
    numbers = np.array([polygon.vertices for polygon, _ in pairs])
    positions, normals = packets.looked_up(np.array(shape.vertices, float), numbers[:, :corners]), None
    if type == _SPRITE:
        positions = packets.sprite_positions(positions[:, 0], numbers[:, 1:3])
    if is_lit:
        numbers = np.array([each.normals if material.is_smooth else each.normals[:1] * 4 for each, material in pairs])
        normals = packets.looked_up(np.array(shape.normals, float), numbers[:, :corners])
    is_whole, normals = packets.usable(positions, normals, builder)
    levels = np.array([((material.colors or [[255] * 3]) * 4)[:corners] for _, material in pairs])
    image = images[texture] if texture is not None and 0 <= texture < len(images) else None
    if texture is not None and not 0 <= texture < len(images):
        builder.fault("beyond_textures", "use a texture beyond the list, and have none", len(pairs))
    is_textured = isinstance(image, Image) and image.width * image.height > 0 and corners > 2
    yield Faces(
        Material(None, is_lit, bool(flags & _TWO_SIDED) or type == _SPRITE, bool(flags & _TRANSLUCENT)),
        positions[is_whole],
        levels[is_whole] / (255 if texture is None else packets.NEUTRAL),
        None if normals is None else normals[is_whole],
        np.array([material.uvs[:corners] for _, material in pairs], float)[is_whole] if is_textured else None,
        PictureTexture(image, window) if is_textured and isinstance(image, Image) else None,
    )
