"""Games' formats that hold one picture."""

import struct

import numpy as np

from tests.builders.content import noise, padded, u16, u16be, u32
from tests.builders.tim import bitmap, direct, indexed, shows, solid
from tests.samples import Sample, sample


@sample("power_spike_psi")
def depths():
    for bits in (4, 8, 16):
        pixels, palette, picture = bitmap(bits, 24, 11)
        names = padded(b"BALL.BMP", 16) + padded(b"BALL.PSI", 16)
        sizes = u16(640, 0, 24, 11, 0, 480 * bool(palette), 24 * bits // 16, len(palette) // 2)
        data = names + u32(bits) + sizes + u32(1, bool(palette)) + pixels + palette
        yield Sample(data, rgba=picture, fields={"source_name": "BALL.BMP"})


def jumpstart_head(width, height):
    return u32(width * height + 0x20C) + u16(width, height) + u32(1)


@sample("jumpstart_dat_bitmap")
def palette_first():
    pixels, palette, picture = indexed(8, 256, 64)
    yield Sample(jumpstart_head(256, 64) + palette + pixels, rgba=picture[::-1])
    pixels, palette, picture = indexed(8, 64, 64)
    yield Sample(jumpstart_head(64, 64) + palette + pixels, "SQUARE.DAT", found_by="name", rgba=picture[::-1])


@sample("jumpstart_psx")
def palette_last():
    pixels, palette, picture = indexed(8, 64, 64)
    return Sample(jumpstart_head(64, 64) + pixels + palette, rgba=picture[::-1])


@sample("wxh_bitmap")
def sizes():
    pixels, picture = direct(80, 13)
    yield Sample(u16(80, 13) + pixels, rgba=picture)
    pixels, picture = direct(320, 240)
    yield Sample(padded(u16(320, 240) + pixels, 0x800), rgba=picture)


@sample("championship_motocross_rawp")
def big_endian_size():
    pixels, picture = direct(320, 24)
    return Sample(b"RAWP" + u16be(320, 24) + pixels, rgba=picture)


@sample("xywh_bitmap")
def alone_and_with_a_palette():
    pixels, picture = direct(40, 17)
    yield Sample(u16(640, 256, 40, 17) + pixels, rgba=picture)
    for bits in (4, 8):
        pixels, palette, picture = indexed(bits, 40, 17)
        clt = {"CAR.CLT": u16(0, 480, 1 << bits, 1) + palette}
        yield Sample(u16(640, 256, 40 * bits // 16, 17) + pixels, "CAR.BIT", clt, rgba=picture)


@sample("doom_bitmap")
def with_and_without_playpal():
    pixels, palette, picture = indexed(8, 46, 31)
    data = struct.pack("<hhHH", -0x80, -0x76, 46, 31) + pixels
    yield Sample(data, rgba=solid(np.frombuffer(pixels, np.uint8).reshape(31, 46)), fields={"hotspot_x": -0x80})
    yield Sample(data, "LOADING", {"PLAYPAL": palette + noise(0x2600)}, rgba=picture)


def rgb_indexed(width, height, levels):
    chance = np.random.default_rng(0)
    return chance.integers(0, 256, (height, width), np.uint8), chance.integers(0, levels, (256, 3), np.uint8)


@sample("lemmings_bob")
def with_and_without_tail():
    indexes, palette = rgb_indexed(37, 20, 256)
    for tail in (b"", noise(0x1700)):
        yield Sample(u16(37, 20) + palette.tobytes() + indexes.tobytes() + tail, rgba=solid(palette[indexes]))


@sample("perfect_assassin_bm")
def both_formats():
    indexes, palette = rgb_indexed(37, 20, 64)
    data = u32(0, 1, 37, 20) + indexes.tobytes() + palette.tobytes()
    yield Sample(data, rgba=solid((palette * 4 + palette // 16)[indexes]))
    pixels, picture = direct(37, 20)
    yield Sample(u32(1, 2, 37, 20) + pixels, rgba=picture)


@sample("one_vcf")
def smallest():
    pixels, picture = direct(0x3A, 0x3A)
    return Sample(u32(1, 8, 2, 0x3A, 0x3A) + pixels, rgba=picture)


def skewed(width, height):
    pixels, picture = direct(width, height)
    rows = np.frombuffer(pixels, np.uint8).reshape(height, -1)
    return np.hstack([rows[:, 4:], rows[:, :4]]).tobytes(), picture


@sample("apocalypse_bmr")
def warning_screen():
    pixels, picture = skewed(512, 205)
    return Sample(u16(0xFFA0, 0x11, 512, 205) + pixels, rgba=picture)


@sample("spider_man_bmr")
def known_sizes():
    for size in [(512, 240), (512, 205), (640, 480)]:
        pixels, picture = skewed(*size)
        yield Sample(pixels + noise(8), "TITLE.BMR", found_by="name", rgba=picture)


@sample("croc_img")
def screens():
    for size in [(320, 240), (512, 240), (640, 480)]:
        pixels, picture = direct(*size)
        yield Sample(pixels, "WARNING.IMG", found_by="name", rgba=picture)


@sample("mat_hoffman_bitmap")
def old_and_new():
    pixels, palette, picture = indexed(8, 78, 49)
    data = u16(8, 78, 49, 0) + palette + pixels
    assert (len(padded(data, 4)), len(data)) == (0x10F8, 0x10F6)
    yield Sample(data, rgba=picture)
    yield Sample(padded(data, 4), rgba=picture)
    pixels, palette, picture = indexed(4, 32, 9)
    yield Sample(u16(4, 32, 9, 0) + palette + pixels, rgba=picture)


@sample("cool_boarders_fbd")
def by_palette_size():
    for bits in (4, 8, 16):
        pixels, palette, picture = bitmap(bits, 32, 9)
        place = u16(0x300, 0x1CC, 1 << bits, 1) if palette else bytes(8)
        yield Sample(b"FB" + u16(1) + place + u16(0x140, 0, bits * 2, 9) + palette + pixels, rgba=picture)


@sample("memcard_icon")
def still_and_moving():
    pixels, palette, picture = indexed(4, 16, 48)

    def save(frames):
        title = "セーブ".encode("shift_jis").ljust(0x5C, b"\0")
        return padded(b"SC" + bytes([0x10 + frames, 1]) + title + palette + pixels[: frames * 0x80], 0x2000)

    yield Sample(save(1), rgba=picture[:16], fields={"title": "セーブ"})
    yield Sample(save(3), check=shows({f"000{frame}": picture[frame * 16 :][:16] for frame in range(3)}))
