import numpy as np

from tests.builders.content import noise, padded, u32
from tests.builders.tim import block, direct, indexed, rgba, shows, solid, tim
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


@sample("tim")
def wrong_lengths():
    pixels, picture = direct(27, 27)
    for stated, tail in [(4, 0), (14, 2), (14, 0), (12 - 27 * 27, 0), (14, 0x800 - 20 - len(pixels))]:
        data = u32(0x10, 2) + block(pixels, 27, 27, 0x200, 0x200, len(pixels) + stated) + bytes(tail)
        yield Sample(data, rgba=picture)


@sample("tim")
def odd_flags():
    pixels, palette, picture = indexed(8, 12, 5)
    for flags in (0x28F609, 8 + 5):
        yield Sample(u32(0x10, flags) + block(palette, 256, 1) + block(pixels, 6, 5), rgba=picture)
    yield Sample(u32(0x10, 9) + block(palette, 16, 16) + block(pixels, 6, 5), rgba=picture)
    yield Sample(u32(0x10, 4) + block(pixels, 6, 5), rgba=rgba(np.frombuffer(pixels, "<u2").reshape(5, 6)))


@sample("tim")
def lacking_a_half():
    pixels, palette, _ = indexed(8, 12, 5)
    yield Sample(u32(0x10, 1) + block(pixels, 6, 5), rgba=solid(np.frombuffer(pixels, np.uint8).reshape(5, 12)))
    swatches = rgba(np.frombuffer(palette, "<u2").reshape(16, 16))
    yield Sample(u32(0x10, 8) + block(palette, 16, 16) + block(b"", 0, 0), rgba=swatches)
    yield Sample(u32(0x10, 2) + block(b"", 0, 0), fields={"pixels.width": 0})


@sample("tim_series")
def joined():
    files, pictures = zip(tim(4, 4, 4), tim(8, 64, 25, seed=1), tim(16, 6, 7, seed=2), strict=True)
    members = {f"{index:04d}": file for index, file in enumerate(files)}
    check = shows({path: picture for path, (picture,) in zip(members, pictures, strict=True)})
    for data in (b"".join(files), padded(b"".join(files), 0x800), b"".join(files) + noise(40)):
        yield Sample(data, members=members, check=check)


def rebuilds(data):
    def check(asset):
        assert asset.to_bytes() == data

    return check


@sample("pxl")
def with_either_id():
    for id, bits in [(0x12, 4), (0x11, 8)]:
        pixels, palette, picture = indexed(bits, 24, 7)
        data = u32(id, bits // 8) + block(pixels, 24 * bits // 16, 7, 768)
        clt = u32(0x23 - id, 2) + block(palette, 1 << bits, 1, 0, 480)
        yield Sample(data, "HERO.PXL", {"hero.clt": clt}, rgba=picture, check=rebuilds(data))
    pixels, picture = direct(24, 7)
    yield Sample(u32(0x12, 2) + block(pixels, 24, 7), rgba=picture)


@sample("clt")
def with_each_id():
    palettes, swatches = direct(16, 3)
    for id, flags in [(0x11, 2), (0x12, 2), (0x11, 9), (0x10, 0x10101009)]:
        data = u32(id, flags) + block(palettes, 16, 3, 0, 480)
        yield Sample(data, rgba=swatches, fields={"clut.y": 480}, check=rebuilds(data))


@sample("bloody_roar_tim")
def from_the_dump():
    pixels, picture = direct(0x100, 0x10)
    head = bytes.fromhex("13000000 02000000 0C200000 0000F801 00011000")
    return Sample(head + pixels, rgba=picture, fields={"block.top": 0x1F8})
