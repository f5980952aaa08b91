import numpy as np

from tests.builders.content import u16, u32


def rgba(words):
    words = np.asarray(words, np.int64)
    channels = [(words >> shift & 31) * 8 + (words >> shift & 31) // 4 for shift in (0, 5, 10)]
    return np.stack([*channels, np.where(words, 255, 0)], axis=-1).astype(np.uint8)


def block(data, width, height, x=0, y=0, stated=None):
    return u32(len(data) + 12 if stated is None else stated) + u16(x, y, width, height) + data


def tim(bits=4, width=16, height=9, palettes=1, seed=0):
    """The file, and its RGBA with each palette."""
    chance = np.random.default_rng(seed)
    if bits == 24:
        rgb = chance.integers(0, 256, (height, width, 3), np.uint8)
        pixels = block(rgb.tobytes(), width * 3 // 2, height, 320)
        return u32(0x10, 3) + pixels, [np.dstack([rgb, np.full((height, width), 255, np.uint8)])]
    if bits == 16:
        words = chance.integers(0, 0x10000, (height, width)).astype("<u2")
        words[0, :2] = 0, 0x8000
        return u32(0x10, 2) + block(words.tobytes(), width, height, 320), [rgba(words)]
    colours = chance.integers(0, 0x10000, (palettes, 1 << bits)).astype("<u2")
    colours[:, 0] = 0
    indexes = chance.integers(0, 1 << bits, (height, width), np.uint8)
    stored = indexes[:, 0::2] + indexes[:, 1::2] * 16 if bits == 4 else indexes
    clut = block(colours.tobytes(), 1 << bits, palettes, 0, 480)
    data = u32(0x10, 8 + bits // 8) + clut + block(stored.tobytes(), width * bits // 16, height, 640)
    return data, [rgba(palette[indexes]) for palette in colours]


def indexed(bits, width, height, colours=None, seed=0):
    """Rows padded to 16 bits, a palette, and the RGBA of the two."""
    chance = np.random.default_rng(seed)
    palette = chance.integers(0, 0x10000, colours or 1 << bits).astype("<u2")
    indexes = chance.integers(0, len(palette), (height, width), np.uint8)
    return packed(indexes, bits), palette.tobytes(), rgba(palette[indexes])


def packed(indexes, bits):
    rows = np.pad(np.asarray(indexes, np.uint8), ((0, 0), (0, -len(indexes[0]) % (16 // bits))))
    return (rows[:, 0::2] + rows[:, 1::2] * 16 if bits == 4 else rows).tobytes()


def direct(width, height, seed=0):
    """16-bit pixels, and their RGBA."""
    words = np.random.default_rng(seed).integers(0, 0x10000, (height, width)).astype("<u2")
    return words.tobytes(), rgba(words)


def bitmap(bits, width, height, seed=0):
    """As `indexed`, but for 16 bits too."""
    if bits == 16:
        pixels, picture = direct(width, height, seed)
        return pixels, b"", picture
    return indexed(bits, width, height, seed=seed)


def solid(rgb):
    """RGBA from RGB, or from grey."""
    rgb = np.asarray(rgb, np.uint8)
    return np.dstack([*([rgb] * 3 if rgb.ndim == 2 else [rgb]), np.full(rgb.shape[:2], 255, np.uint8)])


def texture(bits, width, height, position, clut_position=None, seed=0):
    """A TIM at a place in video memory, and its RGBA."""
    pixels, palette, picture = bitmap(bits, width, height, seed)
    clut = block(palette, 1 << bits, 1, *clut_position) if palette else b""
    flags = {4: 8, 8: 9, 16: 2}[bits]
    return u32(0x10, flags) + clut + block(pixels, len(pixels) // height // 2, height, *position), picture


def shows(pictures):
    """A check that an asset's members are these pictures, by path."""

    def check(asset):
        assert [member.path for member in asset.members] == list(pictures)
        for path, picture in pictures.items():
            inner = asset[path]
            np.testing.assert_array_equal(inner.to_rgba(), picture, path)
            assert all(problem.harmless for problem in inner.problems)

    return check
