"""A 3D model."""

from __future__ import annotations

import functools
from collections.abc import Callable
from typing import Any

from psxcodecs.core import Bytes
from psxformats.assets.asset import Asset
from psxformats.assets.origin import Origin
from psxformats.assets.preview import render
from psxformats.assets.scene import Scene


class Model(Asset):
    kind = "model"

    def __init__(self, origin: Origin, build: Callable[[], Scene]) -> None:
        super().__init__(origin)
        self._build = build

    @functools.cached_property
    def _scene(self) -> Scene:
        return self._build()

    def _preview(self, size: int = 256) -> Bytes:
        """Size x size x RGBA: the model at rest, from the front, a little above and to its left."""
        return render(self._scene, size)

    def _facts(self) -> dict[str, Any]:
        scene = self._scene
        meshes = [scene.meshes[node.mesh] for node in scene.nodes if node.mesh is not None]
        triangles = sum(len(part.positions) for mesh in meshes for part in mesh if not part.is_lines)
        facts = {"objects": len(meshes), "triangles": triangles, "textures": len(scene.textures)}
        return facts | ({"frames": len(scene.times)} if scene.times else {})
