"""What a model is made of, in glTF's terms: y is up, z points at the viewer, and faces wind counter-clockwise."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from psxcodecs.core import Bytes

Reals = NDArray[np.float64]


@dataclass(frozen=True)
class Material:
    # Its place in the scene's textures.
    texture: int | None = None
    is_lit: bool = True
    is_two_sided: bool = False
    is_translucent: bool = False


@dataclass(frozen=True)
class Part:
    """Triangles or lines. Each array is faces x corners x components."""

    material: Material
    positions: Reals
    # From 0 to 1, as on the screen. They multiply the texture.
    colours: Reals
    normals: Reals | None = None
    # From 0 to 1, from the top left.
    uvs: Reals | None = None

    @property
    def is_lines(self) -> bool:
        return bool(self.positions.shape[1] == 2)


@dataclass(frozen=True)
class Pose:
    translation: Reals = field(default_factory=lambda: np.zeros(3))
    # 3 x 3, with no scale or mirror in it.
    rotation: Reals = field(default_factory=lambda: np.eye(3))
    scale: Reals = field(default_factory=lambda: np.ones(3))

    @property
    def matrix(self) -> Reals:
        matrix = np.eye(4)
        matrix[:3, :3], matrix[:3, 3] = self.rotation * self.scale, self.translation
        return matrix


@dataclass
class Node:
    name: str
    mesh: int | None = None
    # An earlier or later node, but never one of its descendants.
    parent: int | None = None
    pose: Pose = field(default_factory=Pose)
    # If it moves: its pose at each of the scene's times, and whether it jumps from one to the next.
    motion: list[Pose] = field(default_factory=list)
    jumps: bool = False


@dataclass
class Scene:
    nodes: list[Node] = field(default_factory=list)
    meshes: list[list[Part]] = field(default_factory=list)
    # RGBA pictures.
    textures: list[Bytes] = field(default_factory=list)
    # In seconds.
    times: list[float] = field(default_factory=list)

    def world_matrix(self, number: int, moment: int | None = None) -> Reals:
        matrix: Reals = np.eye(4)
        at: int | None = number
        while at is not None:
            node = self.nodes[at]
            pose = node.motion[moment] if node.motion and moment is not None else node.pose
            matrix, at = pose.matrix @ matrix, node.parent
        return matrix

    def placed(self, moment: int | None = None) -> Iterator[tuple[Node, Part]]:
        """Every part where it lies in the world: at rest, or at one of `times`."""
        for number, node in enumerate(self.nodes):
            if node.mesh is not None:
                matrix = self.world_matrix(number, moment)
                yield from ((node, _moved(part, matrix)) for part in self.meshes[node.mesh])


def unit(vectors: Reals) -> Reals:
    """A vector with no length stays zero."""
    return np.asarray(vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-30))


def face_normals(triangles: Reals) -> Reals:
    return unit(np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]).astype(float))


def _moved(part: Part, matrix: Reals) -> Part:
    linear = matrix[:3, :3]
    order = slice(None, None, -1 if np.linalg.det(linear) < 0 else 1)
    return replace(
        part,
        positions=(part.positions @ linear.T + matrix[:3, 3])[:, order],
        colours=part.colours[:, order],
        normals=None if part.normals is None else unit(part.normals @ np.linalg.pinv(linear))[:, order],
        uvs=None if part.uvs is None else part.uvs[:, order],
    )
