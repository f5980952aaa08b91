"""Turns packets into faces, by the field names that `psxschemas.packets` gives them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from psxformats.assets.scene import Material, Reals
from psxformats.readers.model.builder import Faces, SceneBuilder
from psxformats.readers.shared.video_memory import Texture

# One array for each field.
Columns = Mapping[str, Any]
# A colour of 128 leaves a texture as it is. glTF cannot brighten one.
NEUTRAL = 128


def columns_of(packets: Any) -> dict[str, Any]:
    plain = np.asarray(packets)
    return {name: plain[name] for name in plain.dtype.names or ()}


def points(vectors: Any) -> Reals:
    plain = np.asarray(vectors)
    return np.stack([plain["x"], plain["y"], plain["z"]], axis=-1).astype(float)


def per_corner(columns: Columns, *names: str) -> Any:
    """Faces x corners x names, for as many corners as have them, or None."""
    corners = [corner for corner in range(4) if f"{names[0]}{corner}" in columns]
    rows = [[columns[f"{name}{corner}"] for name in names] for corner in corners]
    return np.array(rows, np.int64).transpose(2, 0, 1) if rows else None


def looked_up(table: Reals, indexes: Any) -> Reals:
    """NaN for an index beyond the table."""
    is_inside = (indexes >= 0) & (indexes < len(table))
    return np.asarray(np.vstack([table.reshape(-1, 3), np.full(3, np.nan)])[np.where(is_inside, indexes, -1)])


def indexed_faces(
    columns: Columns, vertices: Reals, normals: Reals, material: Material, builder: SceneBuilder
) -> Iterator[Faces]:
    numbers = per_corner(columns, "normal")
    found = None if numbers is None else looked_up(normals, numbers[..., 0])
    return faces_at(columns, looked_up(vertices, per_corner(columns, "vertex")[..., 0]), found, material, builder)


def usable(positions: Reals, normals: Reals | None, builder: SceneBuilder) -> tuple[Any, Reals | None]:
    """Which faces have all their vertices, and the normals with zero for those that are missing."""
    is_whole = ~np.isnan(positions).any(axis=(1, 2))
    builder.fault("beyond_vertices", "use a vertex beyond the list, and are left out", int((~is_whole).sum()))
    if normals is None:
        return is_whole, None
    lacking = int((np.isnan(normals).any(axis=(1, 2)) & is_whole).sum())
    builder.fault("beyond_normals", "use a normal beyond the list, and get that of their plane", lacking)
    return is_whole, np.nan_to_num(normals)


def faces_at(
    columns: Columns, positions: Reals, normals: Reals | None, material: Material, builder: SceneBuilder
) -> Iterator[Faces]:
    """One `Faces` for each texture."""
    is_whole, normals = usable(positions, normals, builder)
    uvs, levels = per_corner(columns, "u", "v"), per_corner(columns, "r", "g", "b")
    colours = np.ones((len(positions), 1, 3)) if levels is None else levels / (255 if uvs is None else NEUTRAL)
    words = np.zeros(len(positions), np.int64)
    if uvs is not None:
        for name, shift, mask in (("page", 0, 0xFFFF), ("clut", 16, 0xFFFF), ("window", 32, 0xFFFFF)):
            words |= (np.asarray(columns.get(name, 0), np.int64) & mask) << shift
    for word in np.unique(words[is_whole]).tolist():
        chosen = is_whole & (words == word)
        yield Faces(
            material,
            positions[chosen],
            colours[chosen],
            None if normals is None else normals[chosen],
            None if uvs is None else uvs[chosen].astype(float),
            None if uvs is None else Texture.of(word & 0xFFFF, word >> 16 & 0xFFFF, word >> 32),
        )


def sprite_corners(sizes: Any) -> Reals:
    """Sprites x 4 x 2, from 0 to each width and height, in the order of a quad's corners."""
    return np.asarray(np.asarray(sizes, float)[:, None] * [[0, 0], [1, 0], [0, 1], [1, 1]])


def sprite_positions(centres: Reals, sizes: Any) -> Reals:
    """A sprite always faces the camera. Here it is a quad that faces the front."""
    corners = sprite_corners(sizes)
    return np.asarray(centres[:, None] + np.pad(corners - corners[:, 3:] / 2, ((0, 0), (0, 0), (0, 1))))
