import numpy as np

from tests.builders.content import noise, padded, u16, u32
from tests.builders.models import CLUT, PAGE, s16
from tests.builders.tim import block, shows, texture
from tests.samples import Sample, sample

TIM, SHEET = texture(4, 32, 16, (640, 0), (16, 480))
# u, v, and the bits that flip it upside down and from left to right.
CELLS = [(0, 0, 0), (8, 0, 0), (16, 8, 1), (24, 8, 2)]
TILES = [SHEET[:8, :8], SHEET[:8, 8:16], SHEET[8:, 16:24][::-1], SHEET[8:, 24:][:, ::-1], np.zeros((8, 8, 4), np.uint8)]
TABLE = b"".join(bytes([u, v]) + u16(CLUT, flips, PAGE) for u, v, flips in CELLS)
MAP = [[0, 1, 2], [3, -1, 1]]
NUMBERS = s16(*MAP[0], *MAP[1])
BACKGROUND = np.vstack([np.hstack([TILES[number] for number in row]) for row in MAP])
CEL = b"\x22\3" + u16(0, 4) + bytes([4, 1]) + TABLE
WIDE_CEL = b"\x22\3" + u16(0xC000, 4, 0x120, 15) + TABLE + noise(4 * 24)


@sample("cel")
def attribute_sizes():
    for flags, attributes in [(0, b""), (0x8000, noise(4)), (0xC000, noise(8))]:
        data = b"\x22\3" + u16(flags, 4) + bytes([8, 4]) + TABLE + attributes
        for stored in (data, padded(data + bytes(90), 0x100, b"\xff")):
            yield Sample(stored, fields={"cells.2.flip_y": True, "cells.3.u": 24, "attributes": attributes})


@sample("r_types_cel")
def wide_window():
    return Sample(WIDE_CEL, fields={"window_width": 0x120, "cells.3.flip_x": True})


@sample("bgd")
def drawn_and_alone():
    data = b"\x23\0" + u16(0x8000) + bytes([3, 2, 8, 8]) + NUMBERS + noise(6)
    yield Sample(data, "LEVEL1.BGD", {"LEVEL.CEL": CEL, "LEVEL.TIM": TIM}, rgba=BACKGROUND)
    yield Sample(data, fields={"num_columns": 3, "attributes": noise(6)})


@sample("r_types_bgd")
def wide_sizes():
    data = padded(b"\x23\0" + u16(0xC000, 3, 2, 8, 8) + NUMBERS + noise(12), 0x40, b"\xff")
    yield Sample(data, "0000", {"0001": WIDE_CEL, "0002": TIM}, rgba=BACKGROUND)
    yield Sample(b"\x23\0" + u16(0, 0x120, 15, 16, 16) + bytes(0x120 * 30), fields={"num_columns": 0x120})


def sprite(u, v, x, y, size=None, angle=0, scale=0x1000):
    flags = PAGE | (scale != 0x1000) << 10 | bool(angle) << 11 | (0 if size else 1) << 12
    return bytes([u, v, x % 256, y % 256]) + u16(CLUT, flags, *size or ()) + u16(angle, 0, scale, scale)


def placed(*pieces, size=(16, 24)):
    canvas = np.zeros((*size, 4), np.uint8)
    for picture, x, y in pieces:
        canvas[y : y + len(picture), x : x + picture.shape[1]] = picture
    return canvas


GROUPS = [
    u32(2) + sprite(0, 0, -8, 0) + sprite(8, 2, 0, 4, (10, 5)),
    u32(1) + sprite(8, 0, 0, 0, scale=0x2000),
    u32(1) + sprite(8, 0, 0, 0, angle=0x400),
]
FRAMES = [
    placed((SHEET[:8, :8], 0, 0), (SHEET[2:7, 8:18], 8, 4)),
    placed((SHEET[:8, 8:16].repeat(2, 0).repeat(2, 1), 8, 0)),
    placed((np.rot90(SHEET[:8, 8:16], -1), 0, 0)),
]
STEPS = u16(0) + bytes([6, 0x10]) + s16(0, 0) + u16(1) + bytes([0, 0]) + s16(0, 2) + u16(2) + bytes([30, 0]) + s16(0, 0)
SEQUENCE = [placed((FRAMES[at], 0, y), size=(18, 24)) for at, y in enumerate((0, 2, 0))]
ANM = b"\x21\3" + u16(0x1000, 3, 3) + STEPS + b"".join(GROUPS) + block(noise(32), 16, 1, 16, 480)


@sample("anm")
def with_and_without_steps():
    frames = {f"frame_000{number}": frame for number, frame in enumerate(FRAMES)}
    yield Sample(ANM, "CAT.ANM", {"CAT.TIM": TIM}, check=shows(frames | {"sequence": SEQUENCE[0]}))
    yield Sample(b"\x21\3" + u16(0, 3, 0) + b"".join(GROUPS), "CAT.ANM", {"CAT.TIM": TIM}, check=shows(frames))
    yield Sample(ANM, fields={"steps.0.attribute": 1, "frames.0.sprites.1.width": 10, "palettes.0.top": 480})


@sample("tsq")
def alone_and_drawn():
    yield Sample(b"\x24\1" + u16(3) + STEPS, fields={"steps.1.hotspot_y": 2, "steps.2.ticks": 30})
    yield Sample(b"\x24\1" + u16(3) + STEPS, "WALK.TSQ", {"CAT.ANM": ANM, "CAT.TIM": TIM}, rgba=SEQUENCE[0])


@sample("sdf")
def both_spellings_of_color():
    banks = "TIM0 a.tim\nTIM1 b.pxl b.clt\nTIM2\nTIM3\nCEL0 a.cel\nMAP0 a.bgd\nMAP1\nMAP2\nMAP3\nANM0\nDISPLAY 1\n"
    fields = {"pictures.1": ["b.pxl", "b.clt"], "color": 1, "addresses.0.clut_y": 480, "addresses.1": None}
    for colour in ("COLOR 1", "COLOR1"):
        yield Sample(f"{banks}{colour}\nADDR0 768 0 0 480 16\nADDR1\n".encode(), fields=fields)
