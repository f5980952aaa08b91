"""Pictures as PNG, indexed where the source is."""

from typing import BinaryIO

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


WRITERS = [Writer(Image, ".png", write, is_default=True)]
