"""The LZSS dialects. Each function gives a whole stream, with the header that its format has."""

import itertools

from tests.builders.compression.matching import Copy, Reach, binary, packed_bits, pieces, tokens
from tests.builders.content import SECTOR, noise, padded, u16, u16be, u32

LARC_RING = b"".join(
    [bytes(index // 13 for index in range(0xD00)), bytes(range(256)), bytes(range(255, -1, -1)), bytes(0x80)]
) + (b" " * 0x6E + bytes(0x12))


def coded(found, code):
    """Whether each token is a literal, and its bytes."""
    return [(False, code(*token)) if isinstance(token, Copy) else (True, bytes([token])) for token in found]


def flagged(items, literal="1", unit=8, high_first=False):
    flag = {True: literal, False: "10"[int(literal)]}
    return b"".join(
        packed_bits("".join(flag[is_literal] for is_literal, _ in group), unit, "little", high_first)
        + b"".join(data for _, data in group)
        for group in pieces(items, unit)
    )


def doom_lzss(data):
    def code(distance, length):
        return bytes([(distance - 1) // 16, (distance - 1) % 16 * 16 + length - 1])

    return flagged([*coded(tokens(data, Reach(2, 16, 0x1000)), code), (False, bytes(2))], "0")


def gex_2_lz(data):
    def code(distance, length):
        return bytes([distance // 256 * 16 + length - 1, distance % 256])

    return flagged(coded(tokens(data, Reach(2, 16, 0xFFF)), code), "0", 16)


def moto_racer_lzss(data, game=1):
    bias = game + 1
    items = coded(tokens(data, Reach(bias, 63 + bias, 0x3FF)), lambda far, long: u16(far + (long - bias) * 0x400))
    return b"LZSS" + u32(len(data)) + flagged([*items, (False, bytes(2))])


def dino_crisis_lzss(data):
    return flagged(coded(tokens(data, Reach(2, 17, 0xFFF)), lambda far, long: u16(far + (long - 2) * 0x1000)))


def lain_lzss(data):
    items = coded(tokens(data, Reach(3, 258, 256)), lambda far, long: bytes([far - 1, long - 3]))
    return u32(len(data)) + flagged(items, "0", high_first=True)


def stock_car_zoo(data):
    found = tokens(data, Reach(3, 34, 0x800), lambda far, long: 33 if (far, long) == (0x800, 34) else long)
    sectors, used = [[]], 4
    for item in coded(found, lambda far, long: u16be((long - 3) * 0x800 + far - 1)):
        if used + len(sectors[-1]) // 8 + 6 > SECTOR:
            sectors, used = [*sectors, []], 0
        sectors[-1].append(item)
        used += len(item[1])
    parts = [flagged([*items, (False, b"\xff\xff")], "0", high_first=True) for items in sectors]
    parts[0] = u32(len(data)) + parts[0]
    return u32(len(data)) + noise(0x7FC) + b"".join(padded(part, SECTOR, b"\xcd") for part in parts)


def _ulz_streams(data, version, distance_bits, shortest, high_first, len_header):
    """The three streams, and the offsets of the second and third."""
    reach = Reach(shortest, shortest + (0xFFFF >> distance_bits), 1 << distance_bits)
    items = coded(tokens(data, reach), lambda far, long: u16((long - shortest << distance_bits) + far - 1))
    bits = "".join("01"[is_literal] for is_literal, _ in items)
    if version == 0:
        bits = "".join((word + "1").ljust(32, "0") for word in pieces(bits, 31)) + "0" * 32
    flags = packed_bits(bits, 32, "little", high_first)
    literals = padded(b"".join(byte for is_literal, byte in items if is_literal), 4)
    codes = b"".join(code for is_literal, code in items if not is_literal)
    return flags + literals + codes, len_header + len(flags), len_header + len(flags) + len(literals)


def namco_ulz(data, version=2, distance_bits=12):
    body, literals_at, codes_at = _ulz_streams(data, version, distance_bits, 3, True, 0x10)
    return b"Ulz\x1a" + u32(len(data) + (version << 24), literals_at + (distance_bits << 24), codes_at) + body


def time_crisis_ulz(data, version=2, distance_bits=12):
    body, literals_at, codes_at = _ulz_streams(data, version, distance_bits, 2, False, 0x14)
    return b"ULZ\x1a\0\0" + bytes([version, distance_bits]) + u32(literals_at, codes_at, len(data)) + body


def _slz_with_runs(data):
    items, at = [], 0
    for token in tokens(data, Reach(3, 0x112, 0xFFF), lambda far, long: long if far == 1 else min(long, 17)):
        if not isinstance(token, Copy):
            items.append((True, bytes([token])))
        elif token.distance > 1 or token.length == 3:
            items.append((False, u16(token.distance + (token.length - 3) * 0x1000)))
        elif token.length <= 0x12:
            items.append((False, bytes([data[at], 0xF0 + token.length - 3])))
        else:
            items.append((False, bytes([token.length - 0x13, 0xF0, data[at]])))
        at += getattr(token, "length", 1)
    return flagged(items)


def hot_shots_golf_2_slz(data, method=2, id=b"SLZ", is_last=True):
    """One chunk."""
    body = _slz_with_runs(data) if method == 2 else data
    if method == 1:
        items = coded(tokens(data, Reach(3, 18, 0xFFF)), lambda far, long: u16(far + (long - 3) * 0x1000))
        body = flagged([*items, (False, bytes(2))])
    return (
        id + bytes([method]) + u32(len(body), len(data), 0 if is_last else 16 + len(padded(body, 4))) + padded(body, 4)
    )


def _in_ring(data, ring, start, reach, code):
    """`ring` is the buffer's first content, and `code` gets an index into it."""
    items, write = [], start
    for token in tokens(data, reach, history=ring[start:] + ring[:start]):
        is_copy = isinstance(token, Copy)
        items.append((not is_copy, code((write - token[0]) % len(ring), token[1]) if is_copy else bytes([token])))
        write += token.length if is_copy else 1
    return items


def _larc(data, ring):
    def code(index, length):
        return bytes([index % 256, index // 256 * 16 + length - 3])

    return flagged(_in_ring(data, ring, 0xFEE, Reach(3, 18, 0x1000), code))


def lz5(data):
    return _larc(data, LARC_RING)


def dr_mario_alz1(data):
    return b"ALZ1" + _larc(data, bytes(0x1000))


def ff7_lzs(data, overstated=0):
    body = _larc(data, bytes(0x1000))
    return u32(len(body) + overstated) + body


def power_spike_lz(data):
    return _larc(data, b" " * 0x1000)


def ufc_lz(data):
    def code(index, length):
        return bytes([index % 256, index // 256 + (length - 3) * 16])

    body = flagged(_in_ring(data, bytes(0x1000), 0, Reach(3, 18, 0x1000), code))
    return b"00zLATAD" + u32(len(body) + 12, 0x1000, len(body), len(data)) + padded(body, 4)


def ninja_pak(data):
    def code(index, length):
        return bytes([index // 256 * 16 + length - 3, index % 256])

    body = flagged(_in_ring(data, bytes(0x1000), 0xFEE, Reach(3, 18, 0x1000), code), high_first=True)
    return b"VRAM-WAD" + u32(len(body), len(data)) + body


def army_men_2_lz(data):
    def code(index, length):
        return bytes([index % 256, index // 256 * 0x80 + length - 3])

    return flagged(_in_ring(data, bytes(0x200), 0x1BE, Reach(3, 130, 0x200), code))


def alice_fa2(data):
    items = _in_ring(
        data, bytes(0x100), 0xEF, Reach(2, 17, 0x100), lambda index, length: bytearray([index, length - 2])
    )
    codes = [code for is_literal, code in items if not is_literal]
    for first, second in itertools.zip_longest(codes[0::2], codes[1::2]):
        first[1] = first[1] * 16 + (second.pop() if second else 0)
    return flagged(items, high_first=True)


def destruction_derby_pck(data):
    """Each group of 30 takes the split with the fewest distance bits that its first copies allow."""
    found, body = (
        list(tokens(data, Reach(3, 34, 0x4000), lambda far, long: min(long, 2 + (0x10000 >> _bits(far))))),
        b"",
    )
    while found:
        group, found = found[:30], found[30:]
        bits = max(_bits(token.distance) if isinstance(token, Copy) else 11 for token in group)
        longest, fitted = 2 + (0x10000 >> bits), []
        for token in group:
            while isinstance(token, Copy) and token.length > longest:
                fitted.append(Copy(token.distance, min(longest, token.length - 3)))
                token = Copy(token.distance, token.length - fitted[-1].length)
            fitted.append(token)
        items = coded(fitted[:30], lambda far, long, bits=bits: u16be((long - 3 << bits) + far - 1))
        flags = "".join("10"[is_literal] for is_literal, _ in items).ljust(30, "0") + binary(14 - bits, 2)
        body += packed_bits(flags, 32, "big") + b"".join(data for _, data in items)
        found = fitted[30:] + found
    return u32(len(data)) + body


def _bits(distance):
    return max(11, (distance - 1).bit_length())


def gt_zip(data):
    def code(distance, length):
        return bytes([length - 3]) + (bytes([distance - 1]) if distance <= 0x80 else u16be(0x8000 + distance - 1))

    return flagged(coded(tokens(data, Reach(3, 258, 0x8000)), code), "0")


def gran_turismo_2_zip(data):
    return padded(b"@(#)GT-ZIP\0\0" + u32(len(data)) + gt_zip(data), 4)


def gundam_lzs(data, flag_bits=32, length_bits=5):
    reach = Reach(3, 2 + (1 << length_bits), 0xFFFF >> length_bits)
    body = flagged(coded(tokens(data, reach), lambda far, long: u16be((far << length_bits) + long - 3)), "1", flag_bits)
    header = b"lzs\0" + u32(0, 1) + bytes(0x14) + u16(3, 0x18) + u32(len(data)) + u16(flag_bits, length_bits)
    return header + u32(0x38 + len(body)) + b"000000\0\0" + body


def bzz_lengths(method):
    mask = (1 << (method & 7 ^ 7)) - 1
    threshold = mask // 2 if mask // 2 <= 7 else 0x13
    return [3 + (((i - threshold) << (method // 8 & 3)) + threshold if i > threshold else i) for i in range(mask + 1)]


def bzz(data, method=0x0B, counts_all=False):
    """Some files state their number of codes, and the others one less."""
    lengths, bits = bzz_lengths(method), method & 7 ^ 7
    reach = Reach(3, lengths[-1], 0xFFFF >> bits)
    found = tokens(data, reach, lambda far, long: max((each for each in lengths if each <= long), default=0))
    items = coded(found, lambda far, long: u16be((far << bits) + lengths.index(long)))
    return padded(bytes([method]) + (len(items) - (not counts_all)).to_bytes(3, "big") + flagged(items), 4)
