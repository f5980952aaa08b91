"""The `model` section: one of Sony's formats by name, or meshes that the card describes."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from psxformats.assets.asset import Asset
from psxformats.assets.model import Model
from psxformats.assets.origin import Origin
from psxformats.assets.scene import Scene
from psxformats.readers.model import hmd, meshes, pmd, rsd, tmd, tod
from psxformats.readers.model.builder import SceneBuilder
from psxformats.schema.cards import keys
from psxformats.schema.cards.compiler import CardCompiler, Expression
from psxformats.schema.cards.keys import key, section, word
from psxformats.schema.document import Node
from psxformats.sources.source import Source

# Each has `has_faces(origin)` and `build(origin, builder)`.
_SONY = {"hmd": hmd, "pmd": pmd, "rsd": rsd, "tmd": tmd, "tod": tod}


@dataclass
class Section:
    use: str | None = key(word(tuple(_SONY)), "For Sony's own formats: the reader that knows their fields.")
    vertices: Expression[Source] | None = key(keys.VIEW, "Four signed 16-bit numbers each: x, y (down), z and padding.")
    normals: Expression[Source] | None = key(keys.VIEW, "One for each vertex, stored alike.")
    faces: meshes.FaceKeys | None = key(section(lambda: meshes.FaceKeys), "Its triangles and quads.")
    each: Expression[Any] | None = key(keys.EACH, "The list of objects. Without it there is one.", first=True)

    def check(self, node: Node, compiler: CardCompiler) -> None:
        if self.use and compiler.layout.spec.name != self.use:
            raise node.error(f"'{self.use}' reads only the fields of the format of that name")
        if not (self.use or (self.vertices and self.faces)):
            raise node.error("a model needs 'vertices' and 'faces'")


SECTION = section(lambda: Section)
IS_INTERNAL = True


def depth(section: Section) -> str:
    return "model"


def read(section: Section, origin: Origin) -> Asset:
    if section.use and not _SONY[section.use].has_faces(origin):
        return Asset(origin)

    def build() -> Scene:
        builder = SceneBuilder(origin)
        if section.use:
            _SONY[section.use].build(origin, builder)
        else:
            meshes.build(section, origin, builder)
        scene = builder.finish()
        model._is_whole &= builder.is_whole
        return scene

    model = Model(origin, build)
    return model
