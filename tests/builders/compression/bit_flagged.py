"""LZ methods whose prefix bits lie among their bytes."""

from tests.builders.compression.matching import Copy, Interleaved, Reach, binary, sequences, tokens
from tests.builders.content import padded, u16, u16be, u32, u32be


def _written(stream, found, literal, copy):
    for token in found:
        if isinstance(token, Copy):
            copy(*token)
        else:
            stream.write(literal, [token])


def _pairs_within(reach):
    return lambda distance, length: length if length > 2 or distance <= reach else 0


def gt20(data, leading=0):
    stream = Interleaved(32, high_first=False)

    def copy(distance, length):
        if distance <= 0x100 and length <= 5:
            stream.write("10", [0x100 - distance])
            stream.write(binary(length - 2, 2))
        elif distance <= 0x2000 and 3 <= length <= 9:
            stream.write("11", u16((0x2000 - distance) * 8 + length - 2))
        else:
            far = 0x80 * (distance > 0x2000)
            rest = bytes([far + length - 2]) if 4 <= length <= 0x81 else bytes([far]) + u16(length)
            stream.write("11", u16(-distance % 0x2000 * 8) + rest)

    _written(stream, tokens(data, Reach(2, 0xFFFF, 0x4000), _pairs_within(0x100)), "0", copy)
    stream.write("11", [0, 0, 1])
    return b"GT20" + u32(len(data), 3, leading) + bytes(leading) + bytes(stream)


def pre_gt20(data, method=2):
    stream = Interleaved()

    def copy(distance, length):
        if distance <= 0x100 and length <= 5:
            stream.write("00" + binary(length - 2, 2), [0x100 - distance])
        elif length <= 9:
            stream.write("01", u16be((0x2000 - distance) * 8 + length - 2))
        else:
            stream.write("01", u16be((0x2000 - distance) * 8) + bytes([length - 1]))

    _written(stream, tokens(data, Reach(2, 0x100, 0x2000), _pairs_within(0x100)), "1", copy)
    stream.write("01", bytes(3))
    body = bytes(stream) if method == 2 else data
    return padded(u32(method, len(body), len(data)) + body, 4, b"\x5a")


def horned_owl_lz(data):
    stream = Interleaved(high_first=False)

    def copy(distance, length):
        if distance <= 0x40 and length <= 5:
            stream.write("01", [(length - 2) * 0x40 + 0x40 - distance])
        elif length <= 0x11:
            stream.write("00", u16be((length - 2) * 0x1000 + 0x1000 - distance))
        else:
            stream.write("00", u16be(0x1000 - distance) + bytes([length - 2]))

    _written(stream, tokens(data, Reach(2, 0x101, 0x1000), _pairs_within(0x40)), "1", copy)
    stream.write("00", [0x0F, 0xFF, 0])
    return bytes(stream)


def blues_clues_lz(data, id=b"VRAM", extra=bytes(8)):
    """A whole chunk. `extra` is the two words between its flag and its size."""
    stream = Interleaved()

    def copy(distance, length):
        if distance == 1:
            stream.write("01", [length - 1])
        elif distance <= 0x100 and length <= 4:
            stream.write("00" + binary(length - 1, 2), [0x100 - distance])
        else:
            stream.write("0000", u16((0x1000 - distance) * 16 + length - 1))

    found = tokens(data, Reach(2, 0x100, 0x1000), lambda far, long: long if far == 1 else min(long, 16))
    _written(stream, found, "1", copy)
    stream.write("01", [0])
    body = padded(u32(1) + extra + u32(len(data)) + bytes(stream), 4)
    return id + u32(8 + len(body)) + body


def early_rnc(data, method=1):
    """Both the stream and the content run backwards. A distance counts from the far end of its copy."""
    counts, length_bits, distance_bits = (
        ((1, 1, 2, 2, 3, 10), 10, 12) if method == 1 else ((1, 1, *range(1, 17)), 11, 13)
    )

    def trim(distance, length):
        length = length if distance == 1 else min(length, distance)
        return length * (distance - length + 1 < (576 if length == 2 else 288 + (1 << distance_bits)))

    stream = Interleaved()
    for literals, copy in sequences(tokens(data[::-1], Reach(2, 9 + (1 << length_bits), 1 << distance_bits), trim)):
        rest = len(literals)
        for width in counts:
            stream.write(binary(min(rest, (1 << width) - 1), width))
            rest -= (1 << width) - 1
            if rest < 0:
                break
        assert rest <= 0
        stream.write(data=literals)
        if copy:
            offset = 0 if copy.distance == 1 else copy.distance - copy.length + 1
            lengths = [("1111", 10, length_bits), ("1110", 6, 2), ("110", 4, 1), ("10", 3, 0), ("0", 2, 0)]
            far = [("11", 288, distance_bits), ("0", 32, 8), ("10", 0, 5)]
            for value, codes in (
                (copy.length, lengths),
                (offset, far if copy.length > 2 else [("1", 64, 9), ("0", 0, 6)]),
            ):
                stream.write(
                    next(code + binary(value - least, width) for code, least, width in codes if value >= least)
                )
    widths = bytes([(length_bits - 1) * 16 + distance_bits - 1] * (method == 2))
    body = (widths + b"\x80" + bytes(stream))[::-1]
    return b"RNC" + bytes([method]) + u32be(len(data), len(body)) + body
