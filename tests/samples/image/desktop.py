"""Formats of other machines. Pillow writes those that it can."""

import io
import itertools

import numpy as np
import PIL.Image

from tests.builders.content import noise, numbered, padded, scene, u16, u32
from tests.builders.tim import shows, solid
from tests.samples import Sample, sample

RGB = scene(37, 21)
PALETTE = np.frombuffer(noise(768), np.uint8).reshape(256, 3)
INDEXES = np.random.default_rng(0).integers(0, 256, (21, 37), np.uint8) // 64 * 67
EGA = np.frombuffer(
    bytes.fromhex(
        "000000 0000AA 00AA00 00AAAA AA0000 AA00AA AA5500 AAAAAA "
        "555555 5555FF 55FF55 55FFFF FF5555 FF55FF FFFF55 FFFFFF"
    ),
    np.uint8,
).reshape(16, 3)


def saved(pixels, format, palette=None, **options):
    picture, file = PIL.Image.fromarray(pixels), io.BytesIO()
    if palette is not None:
        picture.putpalette(palette.tobytes())
    picture.save(file, format, **options)
    return file.getvalue()


def by_pillow(format, **options):
    yield Sample(saved(INDEXES, format, PALETTE, **options), rgba=solid(PALETTE[INDEXES]))
    yield Sample(saved(RGB, format, **options), rgba=solid(RGB))


@sample("png")
def png_modes():
    yield from by_pillow("PNG")
    translucent = np.dstack([RGB, INDEXES])
    yield Sample(saved(translucent, "PNG"), rgba=translucent)
    yield Sample(saved(INDEXES.astype(np.uint16) * 257, "PNG"), rgba=solid(INDEXES))


@sample("gif")
def gif_picture():
    return next(by_pillow("GIF"))


@sample("jpeg")
def baseline_and_progressive():
    for progressive in (False, True):
        data = saved(RGB, "JPEG", quality=95, subsampling=0, progressive=progressive)
        yield Sample(data, rgba=solid(RGB), min_psnr=40)


def run_length_bmp(bits, method, width, height, codes):
    palette = np.pad(PALETTE[: 1 << bits, ::-1], ((0, 0), (0, 1))).tobytes()
    info = u32(40, width, height) + u16(1, bits) + u32(method, len(codes), 0, 0, 0, 0) + palette
    return b"BM" + u32(14 + len(info) + len(codes), 0, 14 + len(info)) + info + codes


@sample("bmp")
def plain_and_run_length():
    yield from by_pillow("BMP")
    codes = bytes([6, 0x12, 0, 0, 2, 0x77, 0, 4, 0x34, 0x56, 0, 0, 0, 1])
    yield Sample(run_length_bmp(4, 2, 6, 2, codes), rgba=solid(PALETTE[[[7, 7, 3, 4, 5, 6], [1, 2] * 3]]))
    codes = bytes([0, 3, 4, 5, 6, 0, 0, 0, 1, 9, 0, 0, 3, 7, 0, 1])
    yield Sample(run_length_bmp(4, 2, 3, 1, bytes([0, 3, 0x45, 0x60, 0, 1])), rgba=solid(PALETTE[[[4, 5, 6]]]))
    yield Sample(run_length_bmp(8, 1, 3, 3, codes), rgba=solid(PALETTE[[[7, 7, 7], [9, 0, 0], [4, 5, 6]]]))
    codes = bytes([2, 9, 0, 2, 1, 1, 1, 5, 0, 0, 1, 8, 0, 1])
    rows = [[8, 0, 0, 0], [0, 0, 0, 5], [9, 9, 0, 0]]
    yield Sample(run_length_bmp(8, 1, 4, 3, codes), rgba=solid(PALETTE[rows]))


@sample("lemmings_bmp")
def padded_signature():
    for plain in by_pillow("BMP"):
        yield Sample(b"BM\0\0" + plain.data[2:], rgba=plain.rgba)


def tga_16_bits(descriptor=1):
    """The file, and its rows in the order in which they are stored."""
    levels = (RGB > 128).astype(int) * 31
    words = (levels[..., 0] << 10 | levels[..., 1] << 5 | levels[..., 2] | (INDEXES > 99) * 0x8000).astype("<u2")
    return bytes([0, 0, 2, *[0] * 9]) + u16(37, 21) + bytes([16, descriptor]) + words.tobytes(), solid(
        (RGB > 128) * 255
    )


@sample("tga")
def tga_types():
    yield from by_pillow("TGA")
    yield from by_pillow("TGA", rle=True, orientation=1)
    data, picture = tga_16_bits()
    yield Sample(data, rgba=picture[::-1])
    head = bytes([0, 1, 1]) + u16(0, 256) + b"\x18" + u16(0, 0, 37, 21) + bytes([8, 8])
    yield Sample(head + PALETTE[:, ::-1].tobytes() + INDEXES.tobytes(), rgba=solid(PALETTE[INDEXES[::-1]]))


def run_lengths(line):
    for value, run in itertools.groupby(line):
        for count in map(len, np.array_split(list(run), 2)):
            if count:
                yield from [value] if count == 1 and value < 0xC0 else [0xC0 + count, value]


def pcx(planes, bits, version=5, colours=b"", info=0, window=None, extra=b"", is_packed=True):
    """`planes` are height x width values each."""
    height, width = planes[0].shape
    shifts = np.arange(bits)[::-1]
    lines = [
        padded(np.packbits(plane[row, :, None] >> shifts & 1).tobytes(), 2) for row in range(height) for plane in planes
    ]
    head = bytes([10, version, is_packed, bits]) + u16(0, 0, *window or (width - 1, height - 1), 72, 72)
    head += colours.ljust(0x30, b"\0") + bytes([0, len(planes)]) + u16(len(lines[0]), info, 0, 0) + extra
    return head.ljust(0x80, b"\0") + b"".join(bytes(run_lengths(line)) if is_packed else line for line in lines)


def bit_planes(indexes, count):
    return [indexes >> plane & 1 for plane in range(count)]


VGA = b"\x0c" + PALETTE.tobytes()
SIXTEEN = np.random.default_rng(1).integers(0, 16, (9, 21), np.uint8)


@sample("pcx")
def pcx_depths():
    yield from by_pillow("PCX")
    yield Sample(pcx([INDEXES], 8, is_packed=False) + VGA, rgba=solid(PALETTE[INDEXES]))
    yield Sample(pcx([INDEXES], 8, info=2), rgba=solid(INDEXES))
    yield Sample(pcx([*RGB.transpose(2, 0, 1), INDEXES], 8), rgba=np.dstack([RGB, INDEXES]))
    yield Sample(pcx([SIXTEEN & 1], 1), rgba=solid((SIXTEEN & 1) * 255))
    own = PALETTE[:16].tobytes()
    yield Sample(pcx([SIXTEEN], 4, colours=own), rgba=solid(PALETTE[SIXTEEN]))
    yield Sample(pcx(bit_planes(SIXTEEN, 4), 1, 2, own), rgba=solid(PALETTE[SIXTEEN]))
    yield Sample(pcx(bit_planes(SIXTEEN, 4), 1, 4, own), rgba=solid(EGA[SIXTEEN]))
    yield Sample(pcx(bit_planes(SIXTEEN, 3), 1, 3, own), rgba=solid(EGA[SIXTEEN & 7]))


@sample("pcx")
def cga_palettes():
    for selector, info, colours in [
        ([0x00], 0, [2, 4, 6]),
        ([0x60], 0, [11, 13, 15]),
        ([0x80], 0, [3, 4, 7]),
        ([0x40, 255, 0], 1, [10, 12, 14]),
        ([0x20, 0, 170], 1, [3, 5, 7]),
    ]:
        data = pcx([SIXTEEN & 3], 2, colours=bytes([0x10, 0, 0, *selector]), info=info)
        yield Sample(data, rgba=solid(EGA[[1, *colours]][SIXTEEN & 3]))


@sample("pcx")
def window_too_large():
    return Sample(pcx([INDEXES[:, :36]], 8, window=(36, 21)) + VGA, rgba=solid(PALETTE[INDEXES[:, :36]]))


@sample("mgs_pcx")
def padded_after_the_palette():
    for height in (18, 19, 20, 21):
        data = pcx([INDEXES[:height]], 8, extra=u16(0x3039, 9, 640, 256, 768, 226, 256)) + VGA
        yield Sample(padded(data, 4), rgba=solid(PALETTE[INDEXES[:height]]), fields={"mgs.clut_y": 226})
    data = pcx(bit_planes(SIXTEEN, 4), 1, colours=PALETTE[:16].tobytes(), extra=u16(0x3039, 8, 0, 0, 0, 0, 16))
    yield Sample(padded(data, 4), rgba=solid(PALETTE[SIXTEEN]))


@sample("dcx")
def list_sizes():
    pages = list(by_pillow("PCX"))
    for first in (0x1004, 0x1000, 0x10):
        head = u32(987654321, first, first + len(pages[0].data)).ljust(first, b"\0")
        check = shows(numbered(page.rgba for page in pages))
        yield Sample(head + pages[0].data + pages[1].data, members=numbered(page.data for page in pages), check=check)


@sample("ea_shpi")
def one_palette_for_all():
    levels = PALETTE // 4
    shape = u32(0x7B) + u16(37, 21, 0, 0, 0, 0) + INDEXES.tobytes()
    body = shape * 2 + u32(0x22) + u16(256, 3, 0, 0, 0, 0) + levels.tobytes()
    table = b"".join(name + u32(40 + at * len(shape)) for at, name in enumerate((b"car0", b"car1", b"!pal")))
    picture = solid((levels * 4 + levels // 16)[INDEXES])
    data = b"SHPI" + u32(40 + len(body), 3) + b"LN32" + table + body
    return Sample(data, check=shows({"car0": picture, "car1": picture}))
