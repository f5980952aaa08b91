"""Pictures in the file formats of other machines."""

from __future__ import annotations

import io
import struct
import warnings
from typing import TYPE_CHECKING

import numpy as np

from psxformats.assets.image import Picture
from psxformats.assets.origin import Origin

if TYPE_CHECKING:
    import PIL.Image

# What Pillow raises for a damaged file.
_FAULTS = (OSError, ValueError, SyntaxError, EOFError, IndexError, struct.error)


def decode(data: bytes, format: str, size: tuple[int, int], is_opaque: bool, origin: Origin) -> tuple[Picture, bool]:
    """The first picture of the file, and whether more follow."""
    import PIL.Image

    try:
        with warnings.catch_warnings(action="ignore"):
            image = PIL.Image.open(io.BytesIO(data), formats=[format.upper()])
        if image.width * image.height > origin.engine.options.limits.pixels:
            raise origin.error(f"a picture of {image.width} x {image.height} pixels is beyond the limit")
        try:
            image.load()
        except _FAULTS as fault:
            origin.subject.report("cut_off", f"is cut off or damaged ({fault}); what came before is kept")
            image.tile = []
            return _picture(image.crop((0, 0, *size)), is_opaque), False
        return _picture(image.crop((0, 0, *size)), is_opaque), bool(getattr(image, "is_animated", False))
    except PIL.UnidentifiedImageError:
        raise origin.error(f"is damaged, or a kind of {format.upper()} file that is not supported") from None
    except (*_FAULTS, PIL.Image.DecompressionBombError) as fault:
        raise origin.error(f"cannot be decoded: {fault}") from None


def _picture(image: PIL.Image.Image, is_opaque: bool) -> Picture:
    if image.mode == "P":
        every_index = image.crop((0, 0, 256, 1))
        every_index.frombytes(bytes(range(256)))
        picture = Picture(np.array(image), np.array(every_index.convert("RGBA")))
    elif image.mode.startswith("I"):  # 16-bit grey, which Pillow would clip.
        grey = (np.asarray(image) >> 8).astype(np.uint8)
        picture = Picture(np.dstack([grey, grey, grey, np.full_like(grey, 255)]))
    else:
        picture = Picture(np.array(image.convert("RGBA")))
    if is_opaque:
        (picture.pixels if picture.palettes is None else picture.palettes)[..., 3] = 255
    return picture
