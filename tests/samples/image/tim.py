import numpy as np

from tests.builders.tim import tim
from tests.samples import Sample, sample


@sample("tim")
def depths():
    for bits in (4, 8, 16, 24):
        data, (rgba,) = tim(bits)
        yield Sample(data, rgba=rgba)


@sample("tim")
def several_palettes():
    data, pictures = tim(4, palettes=3)

    def check(image):
        np.testing.assert_array_equal([image.to_rgba(palette) for palette in range(image.palette_count)], pictures)
        assert image.to_bytes() == data

    return Sample(data, check=check, fields={"clut.y": 480, "pixels.x": 640})
