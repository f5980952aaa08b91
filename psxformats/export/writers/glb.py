"""Models as binary glTF 2.0."""

from __future__ import annotations

import json
import struct
from collections import defaultdict
from typing import Any

import numpy as np

from psxformats.assets.model import Model
from psxformats.assets.scene import Material, Part, Pose, Reals, Scene
from psxformats.export.target import Target, Writer
from psxformats.export.writers._meshes import TRANSLUCENT_ALPHA, as_png, distinct, materials_of, scene_of

_FLOAT, _UNSIGNED_INT = 5126, 5125
_VERTICES, _INDEXES = 34962, 34963
_LINES, _TRIANGLES = 1, 4
_NEAREST, _CLAMP = 9728, 33071
_UNLIT = "KHR_materials_unlit"


def write(model: Model, target: Target) -> None:
    document = _Document(scene_of(model))
    text = json.dumps(document.json, separators=(",", ":")).encode()
    text += b" " * (-len(text) % 4)
    with target.create() as file:
        file.write(struct.pack("<4sII", b"glTF", 2, 28 + len(text) + len(document.data)))
        file.write(struct.pack("<I4s", len(text), b"JSON") + text)
        file.write(struct.pack("<I4s", len(document.data), b"BIN\0") + document.data)


class _Document:
    def __init__(self, scene: Scene) -> None:
        self._scene, self._materials = scene, materials_of(scene)
        self.json: dict[str, Any] = defaultdict(list, asset={"version": "2.0", "generator": "psxformats"}, scene=0)
        self.data = bytearray()
        for texture in scene.textures:
            image = self._add("images", {"bufferView": self._view(as_png(texture)), "mimeType": "image/png"})
            self._add("textures", {"source": image, "sampler": 0})
        if scene.textures:
            self._add("samplers", {"magFilter": _NEAREST, "minFilter": _NEAREST, "wrapS": _CLAMP, "wrapT": _CLAMP})
        for material in self._materials:
            self._add("materials", self._material(material))
        for mesh in scene.meshes:
            self._add("meshes", {"primitives": [self._primitive(part) for part in mesh]})
        self._nodes()
        self._animation()
        self._add("buffers", {"byteLength": len(self.data)})

    def _add(self, kind: str, item: dict[str, Any]) -> int:
        self.json[kind].append(item)
        return len(self.json[kind]) - 1

    def _view(self, data: bytes, target: int | None = None) -> int:
        view = {"buffer": 0, "byteOffset": len(self.data), "byteLength": len(data)}
        self.data += data + bytes(-len(data) % 4)
        return self._add("bufferViews", view | ({"target": target} if target else {}))

    def _accessor(self, rows: Any, target: int | None = None, with_bounds: bool = False) -> int:
        values = np.asarray(rows, "<u4" if target == _INDEXES else "<f4").reshape(len(rows), -1)
        accessor = {
            "bufferView": self._view(values.tobytes(), target),
            "componentType": _UNSIGNED_INT if target == _INDEXES else _FLOAT,
            "count": len(values),
            "type": "SCALAR" if values.shape[1] == 1 else f"VEC{values.shape[1]}",
        }
        if with_bounds:
            accessor |= {"min": values.min(axis=0).tolist(), "max": values.max(axis=0).tolist()}
        return self._add("accessors", accessor)

    def _material(self, material: Material) -> dict[str, Any]:
        surface: dict[str, Any] = {"metallicFactor": 0}
        item: dict[str, Any] = {"pbrMetallicRoughness": surface, "doubleSided": material.is_two_sided}
        if material.texture is not None:
            surface["baseColorTexture"] = {"index": material.texture}
            if self._scene.textures[material.texture][..., 3].min() < 255:
                item["alphaMode"] = "BLEND" if material.is_translucent else "MASK"
        elif material.is_translucent:
            surface["baseColorFactor"], item["alphaMode"] = [1, 1, 1, TRANSLUCENT_ALPHA], "BLEND"
        if not material.is_lit:
            item["extensions"], self.json["extensionsUsed"] = {_UNLIT: {}}, [_UNLIT]
        return item

    def _primitive(self, part: Part) -> dict[str, Any]:
        given = {
            "POSITION": part.positions,
            "COLOR_0": _linear(part.colours),
            "NORMAL": part.normals,
            "TEXCOORD_0": part.uvs,
        }
        present = {name: values for name, values in given.items() if values is not None}
        rows, corners = distinct(*present.values())
        columns = np.split(rows, np.cumsum([values.shape[2] for values in present.values()])[:-1], axis=1)
        return {
            "attributes": {
                name: self._accessor(values, _VERTICES, with_bounds=name == "POSITION")
                for name, values in zip(present, columns, strict=True)
            },
            "indices": self._accessor(corners.reshape(-1), _INDEXES),
            "material": self._materials[part.material],
            "mode": _LINES if part.is_lines else _TRIANGLES,
        }

    def _nodes(self) -> None:
        for node in self._scene.nodes:
            pose, rest = _paths([node.pose]), _paths([Pose()])
            item = {path: values[0].tolist() for path, values in pose.items() if (values != rest[path]).any()}
            self._add("nodes", {"name": node.name} | item | ({} if node.mesh is None else {"mesh": node.mesh}))
        roots: list[int] = []
        for number, node in enumerate(self._scene.nodes):
            (roots if node.parent is None else self.json["nodes"][node.parent].setdefault("children", [])).append(
                number
            )
        self._add("scenes", {"nodes": roots})

    def _animation(self) -> None:
        samplers: list[dict[str, Any]] = []
        channels, times = [], None
        for number, node in enumerate(self._scene.nodes):
            rest = _paths([node.pose])
            for path, values in _paths(node.motion).items() if node.motion else ():
                if (values != rest[path]).any():
                    times = self._accessor(self._scene.times, with_bounds=True) if times is None else times
                    channels.append({"sampler": len(samplers), "target": {"node": number, "path": path}})
                    interpolation = "STEP" if node.jumps else "LINEAR"
                    samplers.append({"input": times, "output": self._accessor(values), "interpolation": interpolation})
        if channels:
            self._add("animations", {"channels": channels, "samplers": samplers})


def _linear(colours: Reals) -> Reals:
    """glTF's vertex colours are linear light."""
    return np.where(colours <= 0.04045, colours / 12.92, ((colours + 0.055) / 1.055) ** 2.4).clip(0, 1)


def _paths(poses: list[Pose]) -> dict[str, Reals]:
    return {
        "translation": np.array([pose.translation for pose in poses]),
        "rotation": _quaternions(np.array([pose.rotation for pose in poses])),
        "scale": np.array([pose.scale for pose in poses]),
    }


def _quaternions(matrices: Reals) -> Reals:
    """x, y, z and w. Each has the sign nearer to the one before, so that a joint turns the short way."""
    (xx, xy, xz), (yx, yy, yz), (zx, zy, zz) = matrices.transpose(1, 2, 0)
    # Each row is the quaternion times one of its components, and the longest is the most exact.
    products = np.array(
        [
            [1 + xx - yy - zz, xy + yx, xz + zx, zy - yz],
            [xy + yx, 1 - xx + yy - zz, yz + zy, xz - zx],
            [xz + zx, yz + zy, 1 - xx - yy + zz, yx - xy],
            [zy - yz, xz - zx, yx - xy, 1 + xx + yy + zz],
        ]
    ).transpose(2, 0, 1)
    best = products[np.arange(len(products)), np.einsum("nii->ni", products).argmax(axis=1)]
    best /= np.linalg.norm(best, axis=1, keepdims=True)
    best[1:] *= np.cumprod(np.where((best[1:] * best[:-1]).sum(axis=1) < 0, -1, 1))[:, None]
    return np.asarray(best.clip(-1, 1))


WRITERS = [Writer(Model, ".glb", write, is_default=True)]
