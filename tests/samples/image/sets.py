"""Games' formats that can hold several pictures."""

import itertools

import numpy as np

from tests.builders.compression.electronic_arts import ea_refpack
from tests.builders.compression.run_length import ape_escape_rle4, ape_escape_rle8, croc_rle16
from tests.builders.content import noise, numbered, padded, u16, u32
from tests.builders.tim import bitmap, block, direct, indexed, packed, rgba, shows, tim
from tests.samples import Sample, sample


@sample("one_vck")
def shared_palettes_and_a_blank():
    first, palette, picture = indexed(4, 32, 10)
    second, other_palette, other = indexed(8, 16, 20, seed=1)
    third, colour = direct(8, 5)
    entries = [
        u16(0, 0, 32, 10, 0, 4, 0, 0),
        u16(0x8008, 0, 16, 16, 0, 4, 0, 0xFFFF),
        u16(0, 10, 16, 20, 0, 4, 1, 2),
        u16(0, 0, 8, 5, 1, 4, 2, 0xFFFF),
        u16(8, 0, 32, 4, 1, 4, 0, 0),
    ]
    data = u16(5, 2) + b"BLK0" + b"".join(entries) + first + palette + second + other_palette + third + first[:64]
    return Sample(data, check=shows({"0000": picture, "0002": other, "0003": colour, "0004": picture[:4]}))


@sample("et_bitmap")
def single_and_chained():
    files, pictures = [], []
    for type, bits in enumerate((4, 8, 16)):
        pixels, palette, picture = bitmap(bits, 16 + bits, 9, type)
        files.append(u16(type, 0xCCCC * (type % 2), 16 + bits, 9) + palette.ljust(0x200, b"\xcc") + pixels)
        pictures.append(picture)
        yield Sample(files[-1], rgba=picture)
    yield Sample(b"".join(files), check=shows(numbered(pictures)))


def madden(bits, width, seed=0):
    inner, (picture,) = tim(bits, width, 64, seed=seed)
    head = u32(0x1C, 0x1C + len(inner)) + u16(width, 64) + u32(1, 0x23) + u16(0x101) + bytes([width, 64]) + u32(0)
    foot = u32(0xC0000222) + u16(1) + bytes([width, 64]) + u32(0x78000000) + bytes([0, 0, 0x80, 0, 0, 0])
    return head + inner + foot, picture


@sample("madden_tim")
def texture_and_portraits():
    for bits, width in [(4, 64), (8, 96), (16, 48)]:
        data, picture = madden(bits, width)
        yield Sample(data, rgba=picture)
    files, pictures = zip(*(madden(8, 64, seed) for seed in range(3)), strict=True)
    yield Sample(b"".join(padded(file, 0x2000) for file in files), check=shows(numbered(pictures)))


def tex(common_kind, common, textures):
    body = common + b"".join(textures)
    return b"TEX PSX \1\0\0\0" + u32(len(textures), 0x18 + len(body), common_kind) + body


@sample("nhl_faceoff_tex")
def own_and_common_palettes():
    textures, pictures = [], {}
    for name, bits, colours in [("light1", 4, 0x10), ("sixteen_letters_", 8, 0x20), ("ice", 8, 0x100)]:
        pixels, palette, pictures[name] = indexed(bits, 64, 32, colours)
        textures.append(padded(name.encode(), 16) + u32(64, 32, 0, colours) + pixels + palette)
    yield Sample(tex(1, b"", textures), check=shows(pictures))
    yield Sample(tex(1, b"", textures) + noise(500), check=shows(pictures))
    for kind, bits in [(0, 8), (2, 4)]:
        pixels, palette, picture = indexed(bits, 64, 32)
        textures = [padded(name, 16) + u32(64, 32, 0, 1 << bits) + pixels for name in (b"left", b"right")]
        yield Sample(tex(kind, palette, textures), check=shows({"left": picture, "right": picture}))


@sample("destruction_derby_bc")
def bitmaps_and_a_font():
    for depth, bits in [(1, 4), (2, 8), (4, 16)]:
        pixels, palette, picture = bitmap(bits, 75, 40)
        colours = u16(0, 1) + palette if palette else b""
        yield Sample(b"BC" + bytes([depth, 0x40]) + colours + u16(0, 75, 40) + b"\0\xff" + pixels, rgba=picture)
    pixels, palette, picture = indexed(4, 10, 36)
    font = b"BC\1\xc0" + u16(2, 10, 12) + b"ABC" + bytes([9, 8, 0xFF]) + pixels + palette
    yield Sample(font, check=shows(dict(zip(("tile_41", "tile_42", "tile_43"), np.split(picture, 3), strict=True))))


def face(x, y, width, height, palette, seed):
    indexes = np.random.default_rng(seed).integers(0, 256, (height, width), np.uint8)
    return bytes([x, y, width, height]) + indexes.tobytes(), rgba(np.frombuffer(palette, "<u2")[indexes])


@sample("mgs_face_parts")
def with_and_without_patches():
    palette = noise(0x200)
    main, picture = face(0, 0, 52, 89, palette, 0)
    yield Sample(u32(0x20, 0x220, *[0] * 6) + palette + main + u32(0), rgba=picture)
    parts, pictures = zip(*(face(12, 20 + at, 20, 9 + at, palette, at) for at in (1, 2, 3)), strict=True)
    mouth, other_mouth, eyes, _ = itertools.accumulate(map(len, parts), initial=0x143C)
    data = u32(0x20, 0x220, eyes, 0, 0, mouth, other_mouth, 0) + palette + main + u32(0) + b"".join(parts)
    wanted = {"main": picture, "eyes_1": pictures[2], "mouth_1": pictures[0], "mouth_2": pictures[1]}
    yield Sample(data, check=shows(wanted))


@sample("mgs_face_frames")
def three_frames():
    table, body, pictures = u32(3), b"", []
    for frame in range(3):
        pixels, picture = face(0, 0, 52, 89, noise(0x200, frame), frame)
        table += u32(40 + len(body), 40 + len(body) + 0x200, 0x20002)
        body += noise(0x200, frame) + pixels + u32(0)
        pictures.append(picture)
    return Sample(table + body, check=shows(numbered(pictures)))


def cubemap(sides, extra):
    starts = itertools.accumulate(map(len, sides), initial=0xAC + len(extra))
    offsets = [start if side else 0 for start, side in zip(starts, sides, strict=False)]
    head = b" RIV3.1V" + u32(1, 0, 0xAC, len(extra), *offsets, *map(len, sides)) + bytes(0x44)
    return head + padded(b"DEBUT0.VR", 0x20) + extra + b"".join(sides)


@sample("dracula_cubemap")
def sides_and_none():
    plain, (picture,) = tim(8, 256, 256)
    palettes = np.frombuffer(noise(0x800), "<u2").reshape(4, 256)
    indexes = np.random.default_rng(1).integers(0, 256, (256, 256), np.uint8)
    quartered = u32(0x10, 9) + block(palettes.tobytes(), 256, 4) + block(packed(indexes, 8), 128, 256)
    quarters = np.kron([[0, 1], [2, 3]], np.ones((128, 128), int))
    assert (len(plain), len(quartered)) == (0x10220, 0x10820)
    wanted = {"side_0": picture, "side_1": rgba(palettes[quarters, indexes]), "side_3": picture}
    yield Sample(cubemap([plain, quartered, b"", plain, b"", b""], noise(0x84)), check=shows(wanted))
    yield Sample(cubemap([b""] * 6, b""), members={}, fields={"name": "DEBUT0.VR"})


def checksummed(data):
    return data + u32(sum(data))


@sample("croc_still_bin")
def two_pages():
    pages, pictures = zip(direct(256, 256), direct(256, 256, 1), strict=True)
    data = u16(4) + b"\0" + u16(0x4B0, 2, 0) + noise(0x4B0 * 14) + b"".join(pages)
    return Sample(checksummed(data), check=shows({"page_0": pictures[0], "page_1": pictures[1]}))


@sample("croc_texture_bin")
def packed_and_plain():
    page = np.repeat(np.frombuffer(noise(0x800), "<u2"), 64)
    page[-16:] = 0
    picture, (frames, strip) = rgba(page.reshape(256, 256)), direct(8, 6 * 4)
    blocks = u16(1) + u16(7, 2) + noise(12) + u16(1) + u16(4, 8, 6, 1, 0xC10, 0) + frames + noise(5 * 12)
    streams = [croc_rle16(data) for data in (page.tobytes()[:0x1FFEA], page.tobytes() + bytes(2))]
    data = u32(0) + u16(6) + b"\3" + noise(6) + u16(5, 2) + blocks + b"".join(u32(len(s)) + s for s in streams)
    yield Sample(checksummed(data), check=shows({"page_0": picture, "page_1": picture, "animation_0": strip}))
    data = u32(0) + u16(6) + b"\0" + u16(0, 1, 0, 0) + u32(len(streams[0])) + streams[0]
    yield Sample(checksummed(data), rgba=picture)
    body = u16(5) + b"\3" + noise(6) + u16(2, 1, 0, 0) + noise(24) + page.tobytes()
    yield Sample(checksummed(u32(len(body)) + body), rgba=picture)


@sample("ape_escape_tim")
def chained_methods():
    files, pictures = [], []
    for method, pack in [(1, ape_escape_rle4), (2, ape_escape_rle8)]:
        indexes = np.repeat(np.random.default_rng(method).integers(0, 16, (9, 8)), [1, 1, 7, 3, 20, 1, 2, 5], axis=1)
        palette = np.frombuffer(noise(32, method), "<u2")
        pixels = block(padded(pack(packed(indexes, 4)), 4), 10, 9, 640)
        files.append(u16(0x10, method) + u32(8) + block(palette.tobytes(), 16, 1, 0, 480) + pixels)
        pictures.append(rgba(palette[indexes]))
        yield Sample(files[-1] + u32(0), rgba=pictures[-1])
    for bits in (8, 16):
        data, (picture,) = tim(bits)
        files.insert(0, data)
        pictures.insert(0, picture)
    yield Sample(padded(b"".join(files) + u32(0), 0x800), check=shows(numbered(pictures)))


def psh_chunks(*chunks):
    """Each is a type and a body."""
    sizes = [4 + len(body) for _, body in chunks[:-1]] + [0]
    return b"".join(u32(type | size << 8) + body for (type, body), size in zip(chunks, sizes, strict=True))


@sample("ea_psh")
def every_chunk():
    files, pictures = [], {}
    for path, type, width in [("LOGO", 0x40, 13), ("TBR1", 0x41, 32), ("TBR1~2", 0xC1, 15), ("SKY0", 0x42, 9)]:
        pixels, palette, pictures[path] = bitmap(4 << (type & 3), width, 10)
        chunks = [(type, padded(u16(width, 10, 0, 0, 0, 0) + (ea_refpack(pixels) if type & 0x80 else pixels), 8))]
        chunks += [(0x6B, bytes.fromhex("2C00003C03000000"))] * (type == 0x40)
        chunks += [(0x23, u16(len(palette) // 2, 1, 0x80D0, 1, 0, 0xF0) + palette)] * bool(palette)
        chunks += [(0x7C, noise(0x2C)), (0x6F, padded(b"Saved by a plugin\0", 8))] * (type == 0x41)
        files.append(psh_chunks(*chunks))
    *starts, end = itertools.accumulate(map(len, files[::-1]), initial=0x10 + 8 * len(files))
    table = b"".join(path[:4].encode() + u32(start) for path, start in zip(pictures, starts[::-1], strict=True))
    for size in (end, end - 12):
        yield Sample(b"SHPP" + u32(size, len(files)) + b"GIMX" + table + b"".join(files[::-1]), check=shows(pictures))
