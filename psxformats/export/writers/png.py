"""Pictures as PNG, indexed where the source is, and sprite sequences as animated PNG."""

from typing import BinaryIO

import numpy as np

from psxformats.assets.animation import Animation
from psxformats.assets.image import Image
from psxformats.errors import Error
from psxformats.export.target import Target, Writer


def write(image: Image, target: Target) -> None:
    if not image.width * image.height:
        raise Error("has no pixels", image.path)
    chosen, count = target.options.palette, image.palette_count
    if chosen is None and count > 1:
        for palette in range(count):
            with target.create(f"{target.stem}.palette{palette:0{len(str(count - 1))}d}.png") as file:
                _save(image, palette, file)
        return
    target.is_partial = count > 1
    with target.create() as file:
        _save(image, image._chosen_palette(chosen), file)


def _save(image: Image, palette: int, file: BinaryIO) -> None:
    import PIL.Image

    colours = image._palette(palette)
    picture = PIL.Image.fromarray(image._picture.pixels)
    if colours is not None:
        picture.putpalette(colours.tobytes(), "RGBA")
    elif image._picture.pixels[..., 3].min() == 255:
        picture = picture.convert("RGB")
    picture.save(file, "PNG")


def write_animation(animation: Animation, target: Target) -> None:
    import PIL.Image

    first, *rest = (PIL.Image.fromarray(animation._draw(step)) for step in range(len(animation._seconds)))
    # Rounding the moments, rather than each step, keeps the pace.
    ends = np.round(np.cumsum([0, *animation._seconds]) * 1000)
    with target.create() as file:
        first.save(file, "PNG", save_all=True, append_images=rest, duration=np.diff(ends).astype(int).tolist(), loop=0)


WRITERS = [Writer(Image, ".png", write, is_default=True), Writer(Animation, ".png", write_animation, is_default=True)]
