"""TOD: plays the frames, and hangs the objects of a TMD on the nodes that they move."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from psxformats.assets.origin import Origin
from psxformats.assets.scene import Material, Node, Pose, Reals
from psxformats.readers.model import tmd
from psxformats.readers.model.builder import Faces, SceneBuilder, decomposed, upright
from psxformats.readers.shared.neighbours import neighbours

_ATTRIBUTE, _COORDINATE, _MODEL, _PARENT, _MATRIX, _CONTROL = 0, 1, 2, 3, 4, 8
_ON_OBJECTS = (_ATTRIBUTE, _COORDINATE, _MODEL, _PARENT, _MATRIX, _CONTROL)
_HIDDEN = 1 << 31
_ONE = 4096
_TICKS_A_SECOND = 60
_MOST_POSES = 1 << 20
_LARGEST_SCALE = 1e6


@dataclass
class _State:
    angles: Reals = field(default_factory=lambda: np.zeros(3))
    rotation: Reals = field(default_factory=lambda: np.eye(3))
    scale: Reals = field(default_factory=lambda: np.ones(3))
    translation: Reals = field(default_factory=lambda: np.zeros(3))
    attribute: int = 0
    is_alive: bool = True

    def apply(self, packet: Any) -> None:
        body = packet.body
        if packet.type == _ATTRIBUTE:
            self.attribute = self.attribute & body.mask | body.value
        elif packet.type == _CONTROL:
            self.is_alive = packet.flags != 1
        elif packet.type == _MATRIX:
            (self.rotation, self.scale), self.translation = decomposed(body.rows), np.array(body.translation, float)
        elif packet.type == _COORDINATE:
            if body.rotation:
                self.angles = self.angles * body.is_relative + np.radians(body.rotation) / _ONE
                self.rotation = _rotation(self.angles)
            if body.scale:
                scale = (self.scale if body.is_relative else 1) * np.array(body.scale) / _ONE
                self.scale = scale.clip(-_LARGEST_SCALE, _LARGEST_SCALE)
            if body.translation:
                self.translation = self.translation * body.is_relative + body.translation

    @property
    def is_shown(self) -> bool:
        return self.is_alive and not self.attribute & _HIDDEN


def _rotation(angles: Reals) -> Reals:
    """About z first, then y, then x."""
    (cx, cy, cz), (sx, sy, sz) = np.cos(angles), np.sin(angles)
    about_x, about_y = (
        np.array([[1, 0, 0], [0, cx, -sx], [0, sx, cx]]),
        np.array([[cy, 0, sy], [0, 1, 0], [-sy, 0, cy]]),
    )
    return np.asarray(about_x @ about_y @ np.array([[cz, -sz, 0], [sz, cz, 0], [0, 0, 1]]))


def _packets(fields: Any) -> Iterator[Any]:
    return (packet for frame in fields.frames for packet in frame.packets)


def _objects(fields: Any) -> set[int]:
    return {packet.object for packet in _packets(fields) if packet.type in _ON_OBJECTS}


def _references(fields: Any, type: int) -> dict[int, int]:
    """For each object, the first model or parent that it is given."""
    return {packet.object: packet.body.id for packet in reversed(list(_packets(fields))) if packet.type == type}


def has_faces(origin: Origin) -> bool:
    return bool(_objects(origin.subject.fields))


def build(origin: Origin, builder: SceneBuilder) -> None:
    fields = origin.subject.fields
    builder.is_whole = False
    ids = _objects(fields)
    setup = fields if _references(fields, _MODEL) else _setup_for(ids, origin) or fields
    models, parents = _references(setup, _MODEL), _references(setup, _PARENT) | _references(fields, _PARENT)
    numbers = {id: number for number, id in enumerate(sorted(ids | _objects(setup)))}
    if len(numbers) * len(fields.frames) > _MOST_POSES:
        raise origin.error(f"{len(fields.frames)} frames of {len(numbers)} objects are beyond the limit")
    states: dict[int, _State] = defaultdict(_State)
    for packet in _packets(setup) if setup is not fields else ():
        states[packet.object].apply(packet)
    poses, shown = _play(fields, states, list(numbers), builder)
    for id in numbers:
        parent = numbers.get(parents.get(id, id)) if parents.get(id, id) != id else None
        builder.nodes.append(Node(f"object{id}", parent=parent, pose=poses[id][0], motion=poses[id]))
    for id, mesh in _meshes(models, poses, origin, builder).items():
        if all(shown[id]):
            builder.nodes[numbers[id]].mesh = mesh
        else:
            # glTF hides a node by shrinking it, which must not shrink its children.
            sizes = [Pose(scale=np.full(3, float(is_shown))) for is_shown in shown[id]]
            builder.nodes.append(Node(f"object{id}_shape", mesh, numbers[id], motion=sizes, jumps=True))


def _play(
    fields: Any, states: dict[int, _State], ids: list[int], builder: SceneBuilder
) -> tuple[dict[int, list[Pose]], dict[int, list[bool]]]:
    poses: dict[int, list[Pose]] = defaultdict(list)
    shown: dict[int, list[bool]] = defaultdict(list)
    for frame, later in zip(fields.frames, [*fields.frames[1:], None], strict=True):
        for packet in frame.packets:
            states[packet.object].apply(packet)
        ticks = (frame.number - fields.frames[0].number) * max(fields.resolution, 1)
        # glTF keeps times in single precision, and needs them to differ.
        time = float(np.float32(ticks / _TICKS_A_SECOND))
        if (later is None or later.number != frame.number) and time not in builder.times[-1:]:
            builder.times.append(time)
            for id in ids:
                poses[id].append(upright(states[id].translation, states[id].rotation, states[id].scale))
                shown[id].append(states[id].is_shown)
    return poses, shown


def _setup_for(ids: set[int], origin: Origin) -> Any:
    """A TOD that names no models continues another, which has created its objects."""
    for asset in next(neighbours(origin, "tod"), []):
        if asset.format == "tod" and ids & set(_references(asset.fields, _MODEL)):
            cause = f"names no models, so it continues from the end of {asset._origin.file.name}"
            origin.subject.report("borrowed_setup", cause, harmless=True)
            return asset.fields
    return None


def _meshes(
    models: dict[int, int], poses: dict[int, list[Pose]], origin: Origin, builder: SceneBuilder
) -> dict[int, int | None]:
    # Sony's linker numbers a TMD's objects from 1.
    first = min(1, *models.values()) if models else 1
    for circle in neighbours(origin, "tmd") if models else ():
        for asset in circle:
            if asset.format == "tmd" and len(asset.fields.objects) > max(models.values()) - first:
                objects = {id: asset.fields.objects[id - first] for id in sorted(set(models.values()))}
                meshes = {id: builder.mesh(tmd.faces_of(each, builder)) for id, each in objects.items()}
                return {id: meshes[model] for id, model in models.items()}
    origin.subject.report("no_model", "no TMD near it has its objects, which are shown as markers", harmless=True)
    reach = float(np.median([np.linalg.norm(each[0].translation) for each in poses.values()]))
    return dict.fromkeys(poses, builder.mesh([_marker(max(reach / 8, 8))]))


def _marker(size: float) -> Faces:
    """A tetrahedron whose red, green and blue corners lie along x, y and z."""
    corners, sides = np.vstack([np.zeros(3), np.eye(3)]), [[0, 1, 2], [0, 2, 3], [0, 3, 1], [1, 3, 2]]
    return Faces(Material(is_lit=False), corners[sides] * size, corners[sides] * 0.75 + 0.25)
