"""Collects faces in the console's terms, and makes a scene of them."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from psxcodecs.core import Bytes
from psxformats.assets.colours import rgba_of
from psxformats.assets.image import Image
from psxformats.assets.origin import Origin
from psxformats.assets.scene import Material, Node, Part, Pose, Reals, Scene, face_normals, unit
from psxformats.readers.shared.video_memory import Box, Texture, VideoMemory, transparency_for, windowed

# On the console y is down and z is away: half a turn about x from glTF.
UPRIGHT = np.array([1.0, -1.0, -1.0])
# Its faces wind clockwise, and a quad's corners zigzag.
_PIECES = {2: [[0, 1]], 3: [[0, 2, 1]], 4: [[0, 2, 1], [1, 2, 3]]}
_LARGEST_TEXTURE = 1024
_MOST_FACES = 1 << 21
_DEEPEST_NODE = 256


@dataclass(frozen=True)
class PictureTexture:
    """A texture that is a file of its own, rather than a place in video memory."""

    image: Image
    window: int = 0


@dataclass(frozen=True)
class Faces:
    """Lines, triangles or quads that are drawn alike. Each array is faces x corners x components."""

    material: Material
    positions: Reals
    colours: Reals
    normals: Reals | None = None
    # In pixels.
    uvs: Reals | None = None
    texture: Texture | PictureTexture | None = None


class SceneBuilder:
    def __init__(self, origin: Origin) -> None:
        self._origin = origin
        self.memory = VideoMemory(origin)
        self.nodes: list[Node] = []
        self.times: list[float] = []
        # False once something is known that the scene leaves out.
        self.is_whole = True
        self._meshes: list[list[Faces]] = []
        self._left_out: Counter[tuple[str, str]] = Counter()
        self._face_count = 0

    def mesh(self, faces: Iterable[Faces]) -> int | None:
        """The number of a new mesh, unless it is empty."""
        kept = []
        for each in faces:
            self._face_count += len(each.positions)
            if self._face_count > _MOST_FACES:
                raise self._origin.error(f"has more than the limit of {_MOST_FACES} faces")
            kept += [each] if len(each.positions) else []
        self._meshes += [kept] if kept else []
        return len(self._meshes) - 1 if kept else None

    def fault(self, code: str, cause: str, count: int = 1) -> None:
        """Counts the faces that have a fault. `cause` follows their number."""
        self._left_out[code, cause] += count

    def finish(self) -> Scene:
        scene = Scene(self.nodes, times=self.times)
        self.break_loops()
        cuts = self._cut_textures(scene)
        for mesh in self._meshes:
            alike: dict[object, list[Part]] = defaultdict(list)
            for faces in mesh:
                part = _part(faces, *cuts.get((faces.texture, faces.material.is_translucent), (None, None)))
                alike[part.material, part.is_lines, part.normals is None, part.uvs is None].append(part)
            scene.meshes.append([_joined(parts) for parts in alike.values()])
        self.memory.report_missing()
        for (code, cause), count in self._left_out.items():
            if count:
                self._origin.subject.report(code, f"{count} of its faces {cause}")
        self.is_whole &= not self.memory.missing
        return scene

    def break_loops(self) -> None:
        for node in self.nodes:
            above, depth = node, 0
            while above.parent is not None and depth < _DEEPEST_NODE:
                above, depth = self.nodes[above.parent], depth + 1
            if above.parent is not None:
                self._origin.subject.report("endless_parents", f"{above.name} has no end of parents, and loses them")
                above.parent = None

    def _cut_textures(self, scene: Scene) -> dict[tuple[object, bool], tuple[int | None, Box]]:
        """Each texture is cut to the part that is used."""
        uses: dict[tuple[Texture | PictureTexture, bool], list[Reals]] = defaultdict(list)
        for faces in (faces for mesh in self._meshes for faces in mesh):
            if faces.texture and faces.uvs is not None:
                uses[faces.texture, faces.material.is_translucent].append(faces.uvs.reshape(-1, 2))
        cuts: dict[tuple[object, bool], tuple[int | None, Box]] = {}
        pixels = 0
        for (texture, is_translucent), lists in uses.items():
            uvs = np.concatenate(lists).astype(int).clip(0, _LARGEST_TEXTURE - 1)
            box = Box(*uvs.min(axis=0).tolist(), *(np.ptp(uvs, axis=0) + 1).tolist())
            pixels += box.width * box.height
            if pixels > self._origin.engine.options.limits.pixels:
                raise self._origin.error("its textures are beyond the limit of pixels")
            if isinstance(texture, Texture):
                picture = self.memory.cut(texture, box, is_translucent)
            else:
                picture = self._cut_picture(texture, box, is_translucent)
            # Coordinates whose texture is missing stay those of the whole page, for one to be added later.
            cut = (None, Box(0, 0, 256, 256)) if picture is None else (len(scene.textures), box)
            cuts[texture, is_translucent] = cut
            scene.textures += [] if picture is None else [picture]
        return cuts

    def _cut_picture(self, texture: PictureTexture, box: Box, is_translucent: bool) -> Bytes:
        image = texture.image
        rgba = _rgba(image, transparency_for(self._origin, is_translucent))
        u, v = (
            windowed(start, count, window) if texture.window else np.arange(start, start + count)
            for start, count, window in (
                (box.left, box.width, texture.window),
                (box.top, box.height, texture.window >> 5),
            )
        )
        return np.asarray(rgba[v.clip(0, image.height - 1)[:, None], u.clip(0, image.width - 1)])


def _rgba(image: Image, transparency: str) -> Bytes:
    """As `to_rgba`, but with the transparency that the polygon asks for."""
    stored, picture = image._stored(), image._picture
    if stored.palette and picture.palettes is not None:
        palette = stored.palette.words.reshape(-1)[:256]
        return rgba_of(np.pad(palette, (0, 256 - len(palette)))[picture.pixels], transparency)
    if stored.pixels and stored.pixels.words.shape == (image.height, image.width) and stored.bits == 16:
        return rgba_of(stored.pixels.words, transparency)
    return image.to_rgba()


def upright(translation: Reals, rotation: Reals, scale: Reals) -> Pose:
    return Pose(translation * UPRIGHT, rotation * UPRIGHT * UPRIGHT[:, None], scale)


def decomposed(rows: Reals) -> tuple[Reals, Reals]:
    """The rotation and scale nearest to a matrix whose 1 is 4096. Shear is lost."""
    matrix = np.asarray(rows, float) / 4096
    left, _, right = np.linalg.svd(matrix)
    rotation = left @ right
    rotation[:, 0] *= np.sign(np.linalg.det(rotation))
    return rotation, np.diag(rotation.T @ matrix).copy()


def _part(faces: Faces, texture: int | None, box: Box | None) -> Part:
    count, corners = faces.positions.shape[:2]

    def pieces(values: Reals) -> Reals:
        whole = np.broadcast_to(values, (count, corners, values.shape[-1]))
        return whole[:, _PIECES[corners]].reshape(-1, min(corners, 3), values.shape[-1])

    positions, normals, uvs = pieces(faces.positions * UPRIGHT), None, None
    if faces.normals is not None:
        normals = unit(pieces(faces.normals * UPRIGHT))
        for fallback in (face_normals(positions)[:, None], np.array([0.0, 1.0, 0.0])):
            normals = np.where(normals.any(axis=2, keepdims=True), normals, fallback)
    if faces.uvs is not None and box:
        uvs = (pieces(faces.uvs) - box[:2]) / box[2:]
    return Part(replace(faces.material, texture=texture), positions, pieces(faces.colours).clip(0, 1), normals, uvs)


def _joined(parts: list[Part]) -> Part:
    names = [name for name in ("positions", "colours", "normals", "uvs") if getattr(parts[0], name) is not None]
    return Part(parts[0].material, **{name: np.concatenate([getattr(part, name) for part in parts]) for name in names})
