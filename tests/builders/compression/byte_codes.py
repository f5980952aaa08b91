"""LZ methods whose codes are whole bytes."""

import itertools
import zlib

from tests.builders.compression.matching import Reach, common_length, pieces, sequences, tokens
from tests.builders.content import SECTOR, padded, u16, u16be, u32


def _packets(found, longest, bias, code):
    return b"".join(
        b"".join(bytes([len(run) - bias]) + run for run in pieces(literals, longest)) + (code(*copy) if copy else b"")
        for literals, copy in sequences(found)
    )


def crash_lz(page, coded_size=0xF800, skip=0x20):
    def code(distance, length):
        return u16be(0x8000 + distance * 8 + min(length - 3, 7))

    assert len(page) == 0x10000
    found = tokens(page[:coded_size], Reach(3, 0x40, 0xFFF), lambda far, long: long if long == 0x40 else min(long, 9))
    return u16(0x1235, 0) + u32(coded_size, skip) + _packets(found, 0x7F, 0, code) + b"\xee" * skip + page[coded_size:]


def rebel_assault_lz(data, method=1):
    """With its padding and CRC."""

    def code(distance, length):
        if method == 1:
            return u16be(0x8000 + (length - 3) * 0x800 + distance - 1)
        return bytes([0x80 + length - 4]) + u16be(distance - 1)

    found = tokens(data, Reach(3, 18, 0x800) if method == 1 else Reach(4, 131, 0x10000))
    body = padded(bytes([method]) + len(data).to_bytes(3, "big") + _packets(found, 0x80, 1, code), 4)
    return body + u32(zlib.crc32(body))


def _extended(code, count, mask):
    if count <= mask:
        return bytes([code + count])
    zeros = (count - mask - 1) // 255
    return bytes([code]) + bytes(zeros) + bytes([count - mask - 255 * zeros])


def z_axis_lz(data):
    if not data:
        return b""
    # A copy of two bytes can follow only one to three literals, which follow a copy.
    steps, at, pending = [], 0, b""
    found = tokens(data, Reach(2, 1000, 0xBFFF), lambda far, long: long if long > 2 or far <= 0x400 else 0)
    for literals, copy in sequences(found):
        pending, at = pending + literals, at + len(literals)
        if copy and copy.length == 2 and not (steps and 1 <= len(pending) <= 3):
            pending += data[at : at + 2]
        else:
            steps, pending = [*steps, (pending, copy)], b""
        at += copy.length if copy else 0
    out = bytearray()
    for (literals, copy), (after, _) in itertools.pairwise([*steps, (b"", None)]):
        if not out and len(literals) <= 238:
            out.append(0x11 + len(literals))
        elif len(literals) > 3:
            out += _extended(0, len(literals) - 3, 15)
        out += literals + (_z_axis_copy(*copy, len(literals), len(after) * (len(after) <= 3)) if copy else b"\x11\0\0")
    return bytes(out)


def _z_axis_copy(distance, length, before, after):
    if length == 2 or (length == 3 and before > 3 and 0x801 <= distance <= 0xC00):
        near = distance - (1 if length == 2 else 0x801)
        return bytes([near % 4 * 4 + after, near // 4])
    if length <= 8 and distance <= 0x800:
        return bytes([(length - 1) * 0x20 + (distance - 1) % 8 * 4 + after, (distance - 1) // 8])
    if distance <= 0x4000:
        return _extended(0x20, length - 2, 31) + u16((distance - 1) * 4 + after)
    return _extended(0x10 + 8 * (distance >= 0x8000), length - 2, 7) + u16(distance % 0x4000 * 4 + after)


def _mana_fills(rest):
    """Each fill code that fits the start of `rest`: the bytes that it makes, and the code."""
    a, b, c, d = rest[:4].ljust(4, b"\0")
    step = (c + 256 * d - a - 256 * b + 128) % 256 - 128
    kinds = [
        # The code, its least and greatest count, its operands, and the bytes of one unit; None comes from the stream.
        (0xF0, 3, 18 * (a < 16), [], lambda n: [a]),
        (0xF1, 4, 259, [a], lambda n: [a]),
        (0xF2, 2, 257 * (a < 16 > b), [(a + b * 16) % 256], lambda n: [a, b]),
        (0xF3, 2, 257, [a, b], lambda n: [a, b]),
        (0xF4, 2, 257, [a, b, c], lambda n: [a, b, c]),
        (0xF5, 4, 259, [a], lambda n: [a, None]),
        (0xF6, 3, 258, [a, b], lambda n: [a, b, None]),
        (0xF7, 2, 257, [a, b, c], lambda n: [a, b, c, None]),
        (0xF8, 4, 259, [a], lambda n: [(a + n) % 256]),
        (0xF9, 4, 259, [a], lambda n: [(a - n) % 256]),
        (0xFA, 5, 260, [a, (b - a) % 256], lambda n: [(a + n * (b - a)) % 256]),
        (0xFB, 3, 258, [a, b, step % 256], lambda n: list(u16((a + 256 * b + n * step) % 0x10000))),
    ]
    for code, least, most, operands, unit in kinds:
        count, width = 0, len(unit(0))
        while count < min(most, len(rest) // width):
            if any(
                wanted not in (None, byte) for wanted, byte in zip(unit(count), rest[count * width :], strict=False)
            ):
                break
            count += 1
        if count >= least:
            own = rest[width - 1 : count * width : width] if None in unit(0) else b""
            yield count * width, bytes([code, count - least + (a * 16 if code == 0xF0 else 0), *operands]) + own


def _mana_copies(data, at):
    earlier = data.rfind(data[at : at + 4], max(0, at - 0x1000), at + 3) if at + 4 <= len(data) else -1
    if earlier >= 0:
        distance, length = at - earlier, common_length(data, earlier, at, 275)
        yield min(length, 19), bytes([0xFC, (distance - 1) % 256, (min(length, 19) - 4) * 16 + (distance - 1) // 256])
        if distance <= 256 and length >= 20:
            yield length, bytes([0xFD, distance - 1, length - 20])
        if distance <= 128 and distance % 8 == 0:
            yield min(length, 18), bytes([0xFE, (distance // 8 - 1) * 16 + min(length, 18) - 3])


def mana_codes(data):
    at, literals = 0, b""
    while at < len(data):
        rest = data[at : at + 1100]
        # Most places start no fill, and trying each code there is slow.
        may_fill = (
            len(set(rest[:6])) < len(rest[:6])
            or len({(rest[i + 2] - rest[i]) % 256 for i in range(len(rest[2:6]))}) < 4
        )
        options = [*(_mana_fills(rest) if may_fill else ()), *_mana_copies(data, at)]
        length, code = max(options, key=lambda option: option[0] - len(option[1]), default=(1, b""))
        literals, at = literals + (b"" if code else rest[:1]), at + length
        if literals and (code or len(literals) == 0xF0 or at == len(data)):
            yield bytes([len(literals) - 1]) + literals
            literals = b""
        if code:
            yield code


def legend_of_mana_prs(data):
    return b"\1" + b"".join(mana_codes(data)) + b"\xff"


def _darkworks_codes(page, other):
    at, literals = 0, b""
    while at < len(page):
        run, pairs = 1 + common_length(page, at, at + 1, 64), 1 + common_length(page, at, at + 2, 130) // 2
        options = [(run, bytes([(run - 2) * 4, page[at]]))] if run >= 3 else []
        options += [(2 * pairs, bytes([(pairs - 3) * 4 + 2]) + page[at : at + 2])] if pairs >= 3 else []
        for flag, source, end in ((0, page, at + 3), (0x80, other, len(other))):
            start = source.rfind(page[at : at + 4], 0, end) if at + 4 <= len(page) else -1
            if start >= 0:
                count = common_length(source + page, start, len(source) + at, min(131, len(source) - start)) - 4
                options.append(
                    (count + 4, bytes([count % 64 * 4 + 1, start % 256, start // 256 + (count & 64) + flag]))
                )
        length, code = max(options, key=lambda option: option[0], default=(1, b""))
        literals, at = literals + (b"" if code else page[at : at + 1]), at + length
        if literals and (code or len(literals) == 64 or at == len(page)):
            yield bytes([(len(literals) - 1) * 4 + 3]) + literals
            literals = b""
        if code:
            yield code


def darkworks_lz(data):
    """Whole sectors. Every second change of page also starts a sector."""
    out, pages = b"", pieces(data, 0x1000)
    for number, page in enumerate(pages):
        for code in _darkworks_codes(page, pages[number - 1] if number else b""):
            if len(out) % SECTOR + len(code) + 2 > SECTOR:
                out = padded(out + b"\0\2", SECTOR, b"\xcd")
            out += code
        if number + 1 < len(pages):
            ends_sector = number % 2 or len(out) % SECTOR + 4 > SECTOR
            out = padded(out + b"\0\4", SECTOR, b"\xcd") if ends_sector else out + b"\0\3"
    return padded(out + b"\0\1", SECTOR)
