"""Draws a scene, with no perspective and one light."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from psxcodecs.core import Bytes, Integers
from psxformats.assets.scene import Part, Reals, Scene, face_normals, unit

_OVERSAMPLING = 2
_MARGIN = 0.04
_TURN, _TILT = np.radians(-30), np.radians(20)
_LIGHT = unit(np.array([-0.3, 0.5, 0.8]))
_AMBIENT = 0.35
# Bound the memory and the time that large faces take.
_PIXELS_AT_ONCE, _MOST_PIXELS = 1 << 18, 1 << 25


def render(scene: Scene, size: int, moment: int | None = None) -> Bytes:
    parts = [part for _, part in scene.placed(moment)]
    if not parts:
        return np.zeros((size, size, 4), np.uint8)
    canvases = [_Canvas(parts, scene.textures, size * _OVERSAMPLING, _view(_TURN, _TILT))]
    # A wall or a floor can be seen from only one side.
    if not canvases[0].draw():
        canvases.append(_Canvas(parts, scene.textures, size * _OVERSAMPLING, _view(_TURN + np.pi, -_TILT)))
        canvases[1].draw()
    samples = canvases[-1].pixels.reshape(size, _OVERSAMPLING, size, _OVERSAMPLING, 4).mean(axis=(1, 3))
    samples[..., :3] /= np.maximum(samples[..., 3:], 1e-6)
    return np.asarray((samples.clip(0, 1) * 255).round(), np.uint8)


def _view(turn: float, tilt: float) -> Reals:
    around = np.array([[np.cos(turn), 0, np.sin(turn)], [0, 1, 0], [-np.sin(turn), 0, np.cos(turn)]])
    down = np.array([[1, 0, 0], [0, np.cos(tilt), -np.sin(tilt)], [0, np.sin(tilt), np.cos(tilt)]])
    return np.asarray(down @ around)


class _Canvas:
    def __init__(self, parts: list[Part], textures: list[Bytes], size: int, view: Reals) -> None:
        self._parts, self._textures, self._size, self._view = parts, textures, size, view
        self.pixels = np.zeros((size * size, 4), np.float32)
        self._depths = np.full(size * size, -np.inf)
        self._pixels_left = _MOST_PIXELS
        points = np.concatenate([part.positions.reshape(-1, 3) for part in parts]) @ view.T
        self._centre = (points.min(axis=0) + points.max(axis=0)) / 2
        self._zoom = size * (1 - 2 * _MARGIN) / max(float(np.ptp(points[:, :2], axis=0).max()), 1e-9)

    def draw(self) -> bool:
        """Whether anything can be seen."""
        for part in self._parts:
            points = (part.positions @ self._view.T - self._centre) * self._zoom
            self._triangles(*(_ribbons(part, points) if part.is_lines else (part, points)))
        return bool(self.pixels.any())

    def _triangles(self, part: Part, points: Reals) -> None:
        facing = face_normals(points)
        normals = facing[:, None] if part.normals is None else part.normals @ self._view.T
        light = (normals * np.sign(facing[:, None, 2:]) @ _LIGHT).clip(0)[..., None] if part.material.is_lit else 1.0
        colours = part.colours * (_AMBIENT + (1 - _AMBIENT) * light)
        is_shown = np.abs(facing[:, 2]) > 1e-6 if part.material.is_two_sided else facing[:, 2] > 1e-6
        corners = points[..., :2] * (1, -1) + self._size / 2
        for faces, places, weights in self._covered(corners, np.flatnonzero(is_shown)):
            rgb = np.einsum("ij,ijk->ik", weights, colours[faces])
            depths = (weights * points[faces, :, 2]).sum(axis=1)
            if part.material.texture is not None and part.uvs is not None:
                texture = self._textures[part.material.texture]
                sides = np.array(texture.shape[1::-1])
                u, v = (np.einsum("ij,ijk->ik", weights, part.uvs[faces]) * sides).astype(int).clip(0, sides - 1).T
                rgb *= texture[v, u, :3] / 255
                depths[texture[v, u, 3] == 0] = -np.inf
            np.maximum.at(self._depths, places, depths)
            is_nearest = (depths == self._depths[places]) & (depths > -np.inf)
            self.pixels[places[is_nearest], :3], self.pixels[places[is_nearest], 3] = rgb[is_nearest], 1

    def _covered(self, corners: Reals, faces: Integers) -> Iterator[tuple[Integers, Integers, Reals]]:
        """For each pixel inside a triangle: the triangle, the pixel's place, and how near it is to each corner."""
        low = np.floor(corners.min(axis=1)).astype(int).clip(0, self._size - 1)
        sides = np.ceil(corners.max(axis=1)).astype(int).clip(1, self._size) - low
        areas = sides.prod(axis=1)
        batches = np.cumsum(areas[faces]) // _PIXELS_AT_ONCE
        for batch in np.split(faces, np.flatnonzero(np.diff(batches)) + 1):
            self._pixels_left -= int(areas[batch].sum())
            if self._pixels_left < 0:
                return
            face = np.repeat(batch, areas[batch])
            step = np.arange(len(face)) - np.repeat(np.cumsum(areas[batch]) - areas[batch], areas[batch])
            x, y = low[face, 0] + step % sides[face, 0], low[face, 1] + step // sides[face, 0]
            dx, dy = corners[face, :, 0] - (x[:, None] + 0.5), corners[face, :, 1] - (y[:, None] + 0.5)
            weights = dx[:, [1, 2, 0]] * dy[:, [2, 0, 1]] - dx[:, [2, 0, 1]] * dy[:, [1, 2, 0]]
            totals = weights.sum(axis=1, keepdims=True)
            inside = np.flatnonzero((weights * totals >= 0).all(axis=1) & (totals[:, 0] != 0))
            yield face[inside], (y * self._size + x)[inside], weights[inside] / totals[inside]


def _ribbons(part: Part, points: Reals) -> tuple[Part, Reals]:
    """Lines as pairs of thin triangles."""
    along = unit(points[:, 1, :2] - points[:, 0, :2]) * _OVERSAMPLING / 2
    across = np.column_stack([-along[:, 1], along[:, 0], np.zeros(len(along))])
    ends, sides = [0, 0, 1, 0, 1, 1], np.array([-1, 1, -1, 1, 1, -1])[:, None]
    ribbons = (points[:, ends] + across[:, None] * sides).reshape(-1, 3, 3)
    material = replace(part.material, is_lit=False, is_two_sided=True)
    return Part(material, ribbons, part.colours[:, ends].reshape(-1, 3, 3)), ribbons
