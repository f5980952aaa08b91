"""Damages a file in the ways that most often upset a reader."""

EDGES = (0, 1, 2, 0x7F, 0x80, 0xFF, 0x100, 0x7FFF, 0x8000, 0xFFFF, 0x10000, 0x7FFFFFFF, 0x80000000, 0xFFFFFFFF)


def interesting_offset(data, chance):
    """Mostly in a header or on a byte that is not padding."""
    reach = chance.choice((16, 64, 256, 4096, len(data), len(data)))
    offsets = [chance.randrange(min(reach, len(data))) for _ in range(chance.choice((1, 8)))]
    return next((offset for offset in offsets if data[offset]), offsets[0])


def damaged(data, chance):
    data = bytearray(data)
    for _ in range(chance.choice((1, 1, 2, 3, 8))):
        if not data:
            break
        at, kind, width = interesting_offset(data, chance), chance.randrange(8), chance.choice((1, 2, 4))
        if kind == 0:
            del data[at:]
        elif kind == 1:
            data[at] ^= 1 << chance.randrange(8)
        elif kind == 2:
            data[at] = (data[at] + chance.choice((-1, 1))) % 256
        elif kind == 3:
            other = interesting_offset(data, chance)
            data[at : at + width * 4] = data[other : other + width * 4]
        elif kind == 4:
            data[at : at + width] = chance.randbytes(width)
        else:
            at -= at % width
            data[at : at + width] = (chance.choice(EDGES) % 256**width).to_bytes(
                width, chance.choice(("little", "big"))
            )
    return bytes(data)
