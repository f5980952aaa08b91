"""Models as Wavefront OBJ, at rest, with an MTL file and PNG textures beside it. Colours follow each position."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

import numpy as np

from psxformats.assets.model import Model
from psxformats.assets.scene import Material, Part, Scene
from psxformats.export.output import safe_name
from psxformats.export.target import Target, Writer
from psxformats.export.writers._meshes import TRANSLUCENT_ALPHA, as_png, distinct, materials_of, scene_of


def write(model: Model, target: Target) -> None:
    scene = scene_of(model)
    materials = materials_of(scene)
    # A space would end a name in these files.
    stem = safe_name(re.sub(r"\s", "_", target.parts[-1]))
    target.is_partial = bool(scene.times)
    with target.create() as file:
        file.write("\n".join([f"mtllib {safe_name(stem + '.mtl')}", *_objects(scene, materials), ""]).encode())
    with target.create(f"{stem}.mtl") as file:
        lines = (line for material, number in materials.items() for line in _material(material, number, stem))
        file.write("\n".join(lines).encode())
    for number, texture in enumerate(scene.textures):
        with target.create(f"{stem}.{number}.png") as file:
            file.write(as_png(texture))


def _material(material: Material, number: int, stem: str) -> Iterator[str]:
    yield from (f"newmtl material{number}", "Kd 1 1 1", f"illum {int(material.is_lit)}")
    if material.texture is not None:
        yield f"map_Kd {safe_name(f'{stem}.{material.texture}.png')}"
    elif material.is_translucent:
        yield f"d {TRANSLUCENT_ALPHA}"
    yield ""


def _objects(scene: Scene, materials: dict[Material, int]) -> Iterator[str]:
    counts, current = {"v": 0, "vt": 0, "vn": 0}, None
    for node, part in scene.placed():
        if node is not current:
            current = node
            yield "o " + re.sub(r"\s", "_", node.name)
        yield f"usemtl material{materials[part.material]}"
        yield from _part(part, counts)


def _part(part: Part, counts: dict[str, int]) -> Iterator[str]:
    given: dict[str, Any] = {
        "v": np.concatenate([part.positions, part.colours], axis=2),
        "vt": None if part.uvs is None else part.uvs * (1, -1) + (0, 1),
        "vn": part.normals,
    }
    numbers = []
    for keyword, values in given.items():
        if values is not None:
            rows, corners = distinct(values)
            line = keyword + " %.7g" * rows.shape[1]
            yield from (line % tuple(row) for row in rows.tolist())
            numbers.append(corners + counts[keyword] + 1)
            counts[keyword] += len(rows)
    corner = " " + "/".join("" if values is None else "%d" for values in given.values()).rstrip("/")
    line = "l" + corner * 2 if part.is_lines else "f" + corner * 3
    yield from (line % tuple(row) for row in np.stack(numbers, axis=2).reshape(len(part.positions), -1).tolist())


WRITERS = [Writer(Model, ".obj", write)]
