"""RSD, PLY, MAT and the other text files of Sony's modelling tools."""

import re
from collections.abc import Callable
from typing import TypeVar

from psxschemas.records import Record, TextError

_Number = TypeVar("_Number", int, float)
_Line = tuple[int, list[str]]

_TAG = re.compile(r"@(RSD|PLY|MAT|GRP|MSH|PVT|COD|MOT|OGP) ?(\d{6})", re.IGNORECASE)
# For each type of material: whether it has a texture and a texture window, and how many colours.
_MATERIALS = {
    "C": (False, False, 1),
    "G": (False, False, 4),
    "T": (True, False, 0),
    "D": (True, False, 1),
    "H": (True, False, 4),
    "W": (True, True, 0),
    "S": (True, True, 1),
    "N": (True, True, 4),
}


def parse(text: str) -> Record:
    numbered = ((number, line.partition("#")[0].split()) for number, line in enumerate(text.split("\n"), 1))
    lines = [(number, words) for number, words in numbered if words]
    tag = _TAG.fullmatch(" ".join(lines[0][1])) if lines else None
    if not tag:
        raise TextError("its first line is not a tag such as @RSD940102", lines[0][0] if lines else None)
    kind = tag[1].upper()
    read = {"RSD": _project, "PLY": _shape, "MAT": _materials}.get(kind)
    body = read(lines[1:]) if read else Record(lines=[words for _, words in lines[1:]])
    return Record(kind=kind, version=tag[2], **body)


def _numbers(line: _Line, count: int, convert: Callable[[str], _Number], start: int = 0) -> list[_Number]:
    try:
        values = [convert(word) for word in line[1][start : start + count]]
    except ValueError:
        values = []
    if len(values) < count or not all(abs(value) < 1 << 31 for value in values):
        raise TextError(f"expected {count} numbers", line[0])
    return values


def _hexadecimal(word: str) -> int:
    return int(word, 16)


def _project(lines: list[_Line]) -> Record:
    pairs = (" ".join(words).partition("=") for _, words in lines)
    files = {name.replace(" ", "").upper(): value.strip() for name, _, value in pairs}
    textures: list[str] = []
    while (name := files.pop(f"TEX[{len(textures)}]", None)) is not None:
        textures.append(name)
    return Record(files={name: value for name, value in files.items() if not name.startswith("N")}, textures=textures)


def _shape(lines: list[_Line]) -> Record:
    """A file that ends early has fewer of them than it counts."""
    vertices, normals, polygons = map(abs, _numbers(lines[0], 3, int)) if lines else (0, 0, 0)
    vectors = [_numbers(line, 3, float) for line in lines[1 : 1 + vertices + normals]]
    return Record(
        num_polygons=polygons,
        vertices=vectors[:vertices],
        normals=vectors[vertices:],
        polygons=[_polygon(line) for line in lines[1 + vertices + normals :][:polygons]],
    )


def _polygon(line: _Line) -> Record:
    """`type` is 0 for a triangle, 1 for a quad, 2 for a line, and 3 for a sprite: a vertex, a width and a height."""
    values = _numbers(line, 8, int, 1)
    return Record(type=_numbers(line, 1, _hexadecimal)[0] & 7, vertices=values[:4], normals=values[4:])


def _materials(lines: list[_Line]) -> Record:
    return Record(materials=[_material(line) for line in lines[1:]])


def _material(line: _Line) -> Record:
    number, words = line
    if len(words) < 4 or words[3].upper() not in _MATERIALS:
        raise TextError("expected polygon numbers, flags, F or G, and a type of material", number)
    has_texture, has_window, num_colours = _MATERIALS[words[3].upper()]
    start = 9 * has_texture + 4 * has_window
    # A triangle or a line may leave out the colours that it does not need.
    count = start + 3 * max(min(num_colours, 1), min(num_colours, (len(words) - 4 - start) // 3))
    values = _numbers(line, count, int, 4)
    spans = [_numbers((number, [*span.split("-"), span]), 2, int) for span in words[0].split(",") if span]
    return Record(
        polygons=spans,
        flags=_numbers(line, 1, _hexadecimal, 1)[0],
        is_smooth=words[2].upper() == "G",
        texture=values[0] if has_texture else None,
        window=values[1:5] if has_window else None,
        uvs=[values[at : at + 2] for at in range(start - 8, start, 2)] if has_texture else None,
        colors=[values[at : at + 3] for at in range(start, count, 3)],
    )
