"""Electronic Arts' four methods. Each takes the 16-bit method that starts its header."""

import collections
import itertools

from tests.builders.compression.byte_pairs import paired
from tests.builders.compression.huffman import huffman_codes
from tests.builders.compression.matching import Reach, binary, packed_bits, pieces, sequences, tokens
from tests.builders.content import u16be


def _with_header(method, data, body):
    width = 4 if method & 0x8000 else 2 if method & 0xFF == 0x31 else 3
    extra = (2 + 2 * width + len(body)).to_bytes(width, "big") if method & 0x100 else b""
    return u16be(method) + extra + len(data).to_bytes(width, "big") + body


def ea_refpack(data, method=0x10FB):
    out = []
    found = tokens(data, Reach(3, 1028, 0x20000), lambda far, long: long * (long >= 3 + (far > 0x400) + (far > 0x4000)))
    for literals, copy in sequences(found):
        raw = len(literals) % 4
        out += [bytes([0xE0 + len(run) // 4 - 1]) + run for run in pieces(literals[: len(literals) - raw], 112)]
        far, long = (copy.distance - 1, copy.length) if copy else (0, 0)
        if not copy:
            bits = "111111" + binary(raw, 2)
        elif far < 0x400 and long <= 10:
            bits = "0" + binary(far >> 8, 2) + binary(long - 3, 3) + binary(raw, 2) + binary(far % 256, 8)
        elif far < 0x4000 and long <= 67:
            bits = "10" + binary(long - 4, 6) + binary(raw, 2) + binary(far, 14)
        else:
            bits = "110" + binary(far >> 16, 1) + binary(long - 5 >> 8, 2) + binary(raw, 2)
            bits += binary(far % 0x10000, 16) + binary((long - 5) % 256, 8)
        out += [packed_bits(bits), literals[len(literals) - raw :]]
    return _with_header(method, data, b"".join(out))


def _number(value):
    return "0" * ((value + 4).bit_length() - 3) + f"{value + 4:b}"


def _rarest_first(data):
    counts = collections.Counter(data)
    return sorted(range(1, 256), key=lambda byte: counts[byte])


def ea_huffman(data, method=0x30FB):
    values = data
    for _ in range(method >> 9 & 3):
        values = bytes((byte - before) % 256 for before, byte in itertools.pairwise(b"\0" + values))
    escape, steps = _rarest_first(values)[0], []
    for byte, group in itertools.groupby(values):
        count = len(list(group))
        single = (byte, _number(0) + "0" + binary(byte, 8) if byte == escape else "")
        steps += [single, (escape, _number(count - 1))] if count > 3 else [single] * count
    steps.append((escape, _number(0) + "1"))
    codes = huffman_codes([symbol for symbol, _ in steps], 15)
    widths = [len(code) for code in codes.values()]
    bits = [binary(escape, 8), *(_number(widths.count(width)) for width in range(1, max(widths) + 1))]
    free = list(range(256))
    for byte in codes:
        skipped = free.index(byte)
        bits.append(_number(skipped))
        free = free[skipped + 1 :] + free[:skipped]
    return _with_header(method, data, packed_bits("".join(bits + [codes[symbol] + rest for symbol, rest in steps])))


def ea_bpe(data, method=0x46FB):
    """The rarest bytes stand for pairs, and are escaped where they stand for themselves."""
    escape, *free = _rarest_first(data)[:20]
    pairs, _ = paired(data.translate(None, bytes([escape, *free])), free)
    body = b""
    for is_escaped, group in itertools.groupby(data, lambda byte: byte == escape or byte in pairs):
        part = bytes(group)
        for byte, pair in () if is_escaped else pairs.items():
            part = part.replace(pair, bytes([byte]))
        body += b"".join(bytes([escape, byte]) for byte in part) if is_escaped else part
    table = b"".join(bytes([byte]) + pair for byte, pair in pairs.items())
    return _with_header(method, data, bytes([escape, len(pairs)]) + table + body + bytes([escape, 0]))


def ea_rle(data, method=0x4AFB):
    out, literals, filler, at = b"", b"", 0, 0
    while at < len(data):
        rest, first = data[at : at + 0x3F], data[at]
        same = len(rest) - len(rest.lstrip(rest[:1]))
        similar = len(rest) - len(rest.lstrip(bytes(range(first & 0xF0, (first & 0xF0) + 16))))
        length, code = 1, b""
        if same >= 3:
            length, code, filler = same, bytes([0x80 + same] if first == filler else [0x40 + same, first]), first
        elif similar >= 4:
            nibbles = "".join(binary(byte % 16, 4) for byte in rest[1:similar])
            length, code = similar, bytes([0xC0 + similar, first]) + packed_bits(nibbles)
        literals, at = literals + (b"" if code else rest[:1]), at + length
        if literals and (code or len(literals) == 0x3F or at == len(data)):
            out, literals = out + bytes([len(literals)]) + literals, b""
        out += code
    return _with_header(method, data, out)
