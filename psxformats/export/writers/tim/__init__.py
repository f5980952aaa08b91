"""Pictures as TIM: new, or in the layout of an original."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from psxcodecs.core import Bytes, Words
from psxformats.assets.colours import words_in, words_of
from psxformats.assets.image import Image
from psxformats.errors import Error, UsageError
from psxformats.export.target import Target, Writer
from psxformats.export.writers.tim import original
from psxformats.export.writers.tim.quantising import reduced
from psxformats.options import Options
from psxformats.sources.files import DiskFolder

_TYPES = {4: 0, 8: 1, 16: 2, 24: 3}
_HAS_CLUT = 8
_SIGNATURE = b"\x10\0\0\0"
# Beside a screen of 640 pixels, and below one of 480.
_POSITION, _CLUT_POSITION = (640, 0), (0, 480)
_MEMORY = 1024, 512


def write(image: Image, target: Target) -> None:
    if not image.width * image.height:
        raise Error("has no pixels", image.path)
    data = _like(image, target.options) if target.options.like else _new(image, target.options)
    with target.create() as file:
        file.write(data)


def _new(image: Image, options: Options) -> bytes:
    picture, chosen = image._picture, image._chosen_palette(options.palette)
    stored = image._stored()
    rgba = image.to_rgba(chosen)
    highest = int(picture.pixels.max()) if picture.palettes is not None else None
    bits = options.depth or stored.bits or (16 if highest is None else 4 if highest < 16 else 8)
    bits = max(bits, 4)
    is_unchanged = bits == stored.bits and image.format == "tim" and stored.pixels
    clut = None
    if bits == 24:
        values: Bytes | Words = rgba[..., :3]
    elif bits == 16:
        values = stored.pixels.words if is_unchanged and stored.pixels else words_of(rgba)
    elif picture.palettes is not None and highest is not None and highest < 1 << bits:
        values, clut = picture.pixels, words_of(picture.palettes[:, : 1 << bits])
        if is_unchanged and stored.palette and stored.palette.words.size == clut.size:
            clut = stored.palette.words  # RGBA does not show every STP bit.
    else:
        values, colours = reduced(words_of(rgba), 1 << bits)
        clut = colours[None]
        _report_loss(image, len(np.unique(words_of(rgba))), 1 << bits)
    fields: dict[str, Any] = {"signature": _SIGNATURE, "flags": _TYPES[bits] | _HAS_CLUT * (clut is not None)}
    place = options.position or (stored.pixels.position if stored.pixels else None)
    fields["pixels"] = _block(_rows(values, bits), place, _POSITION, image)
    fields["clut"] = None
    if clut is not None:
        place = options.clut_position or (stored.palette.position if stored.palette else None)
        clut = np.pad(clut, ((0, 0), (0, max(0, (1 << bits) - clut.shape[1])))) if clut.size < 1 << bits else clut
        fields["clut"] = _block(clut, place, _CLUT_POSITION, image)
    return _built(fields, image, options)


def _like(image: Image, options: Options) -> bytes:
    assert options.like
    path, origin = Path(options.like), image._origin
    file = DiskFolder(path.parent).file(path.name)
    model = origin.engine.open(file, "tim")
    assert isinstance(model, Image)
    fields, stored = model.fields, model._stored()
    bits, length = stored.bits or 16, len(model.to_bytes())
    if options.depth not in (None, bits):
        raise UsageError(f"has {bits} bits for each pixel, so --depth {options.depth} cannot apply", file.path)
    if stored.palette and not fields.pixels.width * fields.pixels.height:
        if (image.width, image.height) != (model.width, model.height):
            raise UsageError(f"has only palettes, of {model.width} x {model.height} colours", file.path)
        fields.clut.data = original.colours(image, stored.palette.words, options).tobytes()
    else:
        is_same_size = (image.width, image.height) == (model.width, model.height)
        values = _values_like(image, model, is_same_size, options)
        if is_same_size:
            fields.pixels.data = _over(fields.pixels, _rows(values, bits), image.width * bits // 8)
        else:
            fields.pixels = _block(_rows(values, bits), (fields.pixels.x, fields.pixels.y), _POSITION, image)
    for block, place in ((fields.pixels, options.position), (fields.clut, options.clut_position)):
        if block and place:
            block["x"], block["y"] = place
    return _built(fields, image, options) + file.source.read(length)


def _values_like(image: Image, model: Image, is_same_size: bool, options: Options) -> Bytes | Words:
    stored = model._stored()
    if stored.bits == 24:
        return image.to_rgba(image._chosen_palette(options.palette))[..., :3]
    if stored.bits == 16:
        size = model.width * model.height * 2
        old = words_in(model.fields.pixels.data.ljust(size, b"\0")).reshape(model.height, model.width)
        return original.colours(image, old if is_same_size else None, options)
    indexes, palettes, lacking = original.indexes(image, model, is_same_size, options)
    if palettes is not None:
        model.fields.clut.data = palettes.tobytes()
    if lacking:
        cause = f"has {lacking} colours for which the palette of {model.path} has no room; the nearest are used"
        image._origin.subject.report("quantised", cause, harmless=True)
    return indexes


def _over(block: Any, rows: Words, used: int) -> bytes:
    """New rows in an old block, which keeps its padding and, if nothing was drawn there, its missing end."""
    size = block.width * 2 * block.height
    data = np.frombuffer(block.data.ljust(size, b"\0"), np.uint8).reshape(block.height, -1).copy()
    data[:, :used] = rows.view(np.uint8)[:, :used]
    return data.tobytes()[: None if data.reshape(-1)[len(block.data) :].any() else len(block.data)]


def _rows(values: Bytes | Words, bits: int) -> Words:
    """Pixels in 16-bit words. A row that does not fill its last word is padded with zeros."""
    if bits == 16:
        return np.ascontiguousarray(values, "<u2")
    flat = values.reshape(len(values), -1).astype(np.uint8)
    flat = np.pad(flat, ((0, 0), (0, -flat.shape[1] % (4 if bits == 4 else 2))))
    return np.ascontiguousarray(flat[:, 0::2] | flat[:, 1::2] << 4 if bits == 4 else flat).view("<u2")


def _block(words: Words, place: tuple[int, int] | None, usual: tuple[int, int], image: Image) -> dict[str, Any]:
    height, width = words.shape
    if width > _MEMORY[0] or height > _MEMORY[1]:
        raise Error(f"needs {width} x {height} words, but video memory has {_MEMORY[0]} x {_MEMORY[1]}", image.path)
    x, y = place or (min(usual[0], (_MEMORY[0] - width) // 64 * 64), min(usual[1], _MEMORY[1] - height))
    data = words.astype("<u2").tobytes()
    return {"len_block": 12 + len(data), "x": x, "y": y, "width": width, "height": height, "data": data}


def _built(fields: Any, image: Image, options: Options) -> bytes:
    for block, place in ((fields["pixels"], options.position), (fields["clut"], options.clut_position)):
        if block and place and (place[0] + block["width"] > _MEMORY[0] or place[1] + block["height"] > _MEMORY[1]):
            size = f"{block['width']} x {block['height']} words"
            raise UsageError(f"{size} at {place[0]},{place[1]} do not fit in video memory", image.path)
    if fields["clut"] and options.clut_position and options.clut_position[0] % 16:
        raise UsageError("the console finds a palette only where x is a multiple of 16", image.path)
    return image._origin.engine.schema("tim").layout.build(fields) or b""


def _report_loss(image: Image, count: int, room: int) -> None:
    if count > room:
        image._origin.subject.report("quantised", f"has {count} colours, which were reduced to {room}", harmless=True)


WRITERS = [Writer(Image, ".tim", write)]
