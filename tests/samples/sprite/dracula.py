from tests.builders.content import noise, padded, u32
from tests.samples import Sample, sample


@sample("dracula_overlay")
def one_tile():
    tiles, data, end = 0x98 + 0x120, 0x98 + 0x120 + 0x1C, 0x98 + 0x120 + 0x1C + 0x100
    head = b".MNA4.1V" + u32(0, 0x1234, 1, 1, 1, 1, 0, 1, end, *[0] * 5, 0x10220, *[0] * 5)
    animation = padded(b"FLAMMES", 0x20) + u32(1, 0x98, 0, 1, 1, 0, 0, 0)
    frame = padded(u32(tiles), 0x60) + bytes(0x60) + padded(u32(1), 0x60)
    fields = {"animations.0.name": "FLAMMES", "frames.0.tile_offsets.0": tiles, "tiles.0.data": noise(0x100)}
    return Sample(head + animation + frame + u32(4, 16, 16, 0x60, 0, data, 0x100) + noise(0x100), fields=fields)
