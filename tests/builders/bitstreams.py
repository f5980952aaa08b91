"""The dialects of BS pictures. Each uses a few short codes of its own table, and its escape for the rest."""

import numpy as np

from tests.builders import compression
from tests.builders.content import noise, padded, u16, u16be, u32, u32be
from tests.builders.movie import QUANTISER, bits, blocks, bs, escaped, words

LAIN_CODES = {(0, 1): "11", (0, 2): "011", (1, 1): "0100", (0, 3): "0101", (2, 1): "00110", (0, 13): "00100101"}
LAIN_CODES |= {(0, 17): "0000001101", (1, 5): "000000010001", (0, 32): "0000000011000", (3, 4): "0000000000010101"}
# The places in an EA table of some Huffman codes, and the MDEC codes given to them. Two trade their usual roles.
EA_PLACES = {"10": 0x00, "110": 0x01, "111": 0x02, "0110": 0x03, "001100": 0x0D, "000001": 0x17, "001000001": 0x2F}
EA_PLACES |= {"0000000100010": 0x54, "00000000000101000": 0xC8}
EA_VALUES = dict(zip(EA_PLACES, (0x7C1F, 0xFE00, 0x0001, 0x03FF, 0x0002, 0x03FE, 0x0401, 0x07FF, 0x0003), strict=True))


def _lain_code(run, level):
    if (run, abs(level)) in LAIN_CODES:
        return LAIN_CODES[run, abs(level)] + str(int(level < 0))
    prefix = "" if abs(level) < 128 else "00000000" if level > 0 else "10000000"
    return "000001" + bits(run, 6) + prefix + bits(level, 8)


def lain_codes(picture, luma, chroma):
    """The number of MDEC codes, and the bytes."""
    coded = list(blocks(picture, luma, chroma))
    stream = "".join(bits(dc, 10) + "".join(_lain_code(*pair) for pair in pairs) + "10" for dc, pairs in coded)
    stream += "0" * (-len(stream) % 8)
    return sum(len(pairs) + 2 for _, pairs in coded), int(stream, 2).to_bytes(len(stream) // 8, "big")


def version_0(picture, luma=1, chroma=2, id=0x3800):
    count, data = lain_codes(picture, luma, chroma)
    return bytes([luma, chroma]) + u16(id, count, 0) + data


def lapks(picture, opacity):
    count, data = lain_codes(picture, 2, 1)
    mask = (opacity.reshape(-1, 4) @ (64, 16, 4, 1)).astype(np.uint8).tobytes()
    header = u16(picture.shape[1], len(picture), 2, 1) + u32(len(data) + 4) + u16(count, 0)
    return header + data + compression.lain_lzss(mask)


def iki(picture):
    """Blocks take scales of 1 and 2 in turn."""
    both = list(blocks(picture, 1)), list(blocks(picture, 2))
    chosen = [(1 + number % 2, *both[number % 2][number]) for number in range(len(both[0]))]
    firsts = [scale << 10 | dc & 0x3FF for scale, dc, _ in chosen]
    table = padded(compression.gt_zip(bytes(code >> 8 for code in firsts) + bytes(code & 255 for code in firsts)), 2)
    count = sum(len(pairs) + 2 for *_, pairs in chosen)
    header = u16(-(-count // 64) * 32, 0x3800, picture.shape[1], len(picture), len(table))
    return header + table + words("".join(escaped(pairs) for *_, pairs in chosen))


def encrypted(frame):
    head = np.frombuffer(frame[:32], "<u4").tolist()
    added = (0xFFFF6F7B, 0x69140000, 0xFFFF7761, 0x6B040000)
    rest = [(word - more) % (1 << 32) for word, more in zip(head[4:], added, strict=True)]
    return u32(head[0] ^ 0xFFFFFFFF, head[2], head[1]) + frame[14:16] + frame[12:14] + u32(*rest) + frame[32:]


def fractional(picture, quant=0x8340, version=2):
    steps = QUANTISER * (quant & 0x7FFF) // 0x200
    frame = bs(picture, version, quantiser=np.where(steps, steps & 0xFF, 1))
    return frame[:4] + u16(quant) + frame[6:]


def xored(picture, version):
    frame = bs(picture, version)
    codes = np.trim_zeros(np.frombuffer(frame[8:], "<u2"), "b") ^ (0xBE67 if version == 2 else 0xE67B)
    return padded(frame[:6] + u16(0x1234 if version == 2 else 0xA5C3) + codes.astype("<u2").tobytes(), 4)


def swapped(picture, version):
    frame = bs(picture, version)
    return frame[:6] + u16(0x9E37) + frame[10:12] + frame[8:10] + frame[12:]


def mdec_codes(picture, scale=2):
    codes = []
    for dc, pairs in blocks(picture, scale):
        codes += [scale << 10 | dc & 0x3FF, *(run << 10 | level & 0x3FF for run, level in pairs), 0xFE00]
    codes += [0xFE00] * (-len(codes) % 64)
    return u16(len(codes) // 2, 0x3800, *codes)


def packet(tag, content):
    content = padded(content, 4)
    return tag + u32be(8 + len(content)) + content


def picture_packet(picture, number, frame):
    return packet(b"MDEC", u16be(picture.shape[1], len(picture)) + u32be(number) + frame)


def ea_table():
    values = [0x0800 + place for place in range(0xE0)]
    for code, place in EA_PLACES.items():
        values[place] = EA_VALUES[code]
    return packet(b"VLC0", u16(*values))


def ea_picture(picture, number=0):
    codes = {value: code for code, value in EA_VALUES.items()}

    def ac(pairs):
        values = [run << 10 | level & 0x3FF for run, level in pairs]
        return "".join(codes.get(value) or codes[0x7C1F] + bits(value, 16) for value in values) + codes[0xFE00]

    return picture_packet(picture, number, bs(picture, ac=ac))


def sentient(picture, number=0, next_sector=0):
    frame = bs(picture, 1, 2)
    codes = frame[8:] + noise(0x4000 - len(frame), number)
    footer = u16(int.from_bytes(frame[:2], "little") | 2) + bytes([0x5A, 0x38]) + u16(number, next_sector)
    return codes[0x3FF0:] + codes[:0x3FF0] + footer
