"""What the writers of models share."""

import io
from typing import Any

import numpy as np

from psxcodecs.core import Bytes, Integers
from psxformats.assets.model import Model
from psxformats.assets.scene import Material, Scene
from psxformats.errors import Error

TRANSLUCENT_ALPHA = 0.5


def scene_of(model: Model) -> Scene:
    if not model._scene.meshes:
        raise Error("has no faces", model.path)
    return model._scene


def materials_of(scene: Scene) -> dict[Material, int]:
    materials = dict.fromkeys(part.material for mesh in scene.meshes for part in mesh)
    return {material: number for number, material in enumerate(materials)}


def distinct(*attributes: Any) -> tuple[Any, Integers]:
    """Merges corners that are alike: their values side by side, and faces x corners of their numbers."""
    values = np.concatenate(attributes, axis=2).astype(np.float32) + np.float32(0)  # Which makes -0 into 0.
    rows = np.ascontiguousarray(values.reshape(-1, values.shape[2]))
    _, first, numbers = np.unique(rows.view(f"V{rows.shape[1] * 4}")[:, 0], return_index=True, return_inverse=True)
    return rows[first], numbers.reshape(values.shape[:2])


def as_png(rgba: Bytes) -> bytes:
    import PIL.Image

    file = io.BytesIO()
    PIL.Image.fromarray(np.ascontiguousarray(rgba)).save(file, "PNG")
    return file.getvalue()
