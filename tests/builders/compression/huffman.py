"""LZ methods with Huffman codes."""

import collections
import heapq
import zlib

from tests.builders.compression.matching import Copy, Interleaved, Reach, binary, packed_bits, pieces, sequences, tokens
from tests.builders.content import crc16, u16, u16be, u32, u32be


def huffman_codes(symbols, longest):
    """Canonical codes as text, in their order. There are always at least two."""
    counts = collections.Counter(symbols)
    counts.update([0, 1] if len(counts) < 2 else [])
    while True:
        heap, lengths = sorted((count, [symbol]) for symbol, count in counts.items()), collections.Counter()
        while len(heap) > 1:
            one, other = heapq.heappop(heap), heapq.heappop(heap)
            lengths.update(one[1] + other[1])
            heapq.heappush(heap, (one[0] + other[0], one[1] + other[1]))
        if max(lengths.values()) <= longest:
            break
        counts = {symbol: count // 2 + 1 for symbol, count in counts.items()}
    codes, code = {}, 0
    for symbol in sorted(lengths, key=lambda symbol: (lengths[symbol], symbol)):
        codes[symbol] = binary(code >> longest - lengths[symbol], lengths[symbol])
        code += 1 << longest - lengths[symbol]
    return codes


def _low_first(value, width):
    return binary(value, width)[::-1]


def _rnc_1(data):
    stream = Interleaved(16, high_first=False)
    stream.write("00")
    chunks = pieces(list(tokens(data, Reach(2, 0x1000, 0x8000))), 3000)
    for chunk in chunks:
        steps = list(sequences(chunk))
        copies = [copy for _, copy in steps[:-1]]
        columns = [len(each) for each, _ in steps], [far - 1 for far, _ in copies], [long - 2 for _, long in copies]
        trees = [huffman_codes([value.bit_length() for value in column], 15) for column in columns]
        for tree in trees:
            depths = [len(tree.get(leaf, "")) for leaf in range(max(tree) + 1)]
            stream.write(_low_first(len(depths), 5) + "".join(_low_first(depth, 4) for depth in depths))
        stream.write(_low_first(len(steps), 16))
        for literals, copy in steps:
            stream.write(_rnc_number(trees[0], len(literals)), literals)
            if copy:
                stream.write(_rnc_number(trees[1], copy.distance - 1) + _rnc_number(trees[2], copy.length - 2))
    return bytes(stream), len(chunks)


def _rnc_number(tree, value):
    return tree[value.bit_length()] + f"{value:b}"[1:][::-1]


_RNC_LENGTHS = {3: "1110", 4: "1000", 5: "1010", 6: "10010", 7: "10011", 8: "10110"}
_RNC_DISTANCES = {
    0x0: "0",
    0x1: "110",
    0xC: "111000",
    0xD: "111001",
    0x6: "11101",
    0xE: "111100",
    0xF: "111101",
    0x7: "11111",
    0x2: "1000",
    0x3: "1001",
    0x8: "101000",
    0x9: "101001",
    0x4: "10101",
    0xA: "101100",
    0xB: "101101",
    0x5: "10111",
}


def _rnc_2(data):
    stream = Interleaved()
    stream.write("00")
    found = tokens(data, Reach(2, 263, 0x1000), lambda far, long: long if long > 2 or far <= 256 else 0)
    chunks = pieces(list(found), 3000) or [[]]
    for number, chunk in enumerate(chunks, 1):
        for literals, copy in sequences(chunk):
            while literals:
                count = min(72, len(literals) // 4 * 4) if len(literals) >= 12 else 1
                stream.write("10111" + binary(count // 4 - 3, 4) if count > 1 else "0", literals[:count])
                literals = literals[count:]
            if copy:
                high, low = divmod(copy.distance - 1, 256)
                if copy.length > 8:
                    stream.write("1111", [copy.length - 8])
                stream.write(
                    "110" if copy.length == 2 else _RNC_LENGTHS.get(copy.length, "") + _RNC_DISTANCES[high], [low]
                )
        stream.write("1111", [0])
        stream.write("01"[number < len(chunks)])
    return bytes(stream), len(chunks)


def rnc(data, method=2):
    body, chunks = (_rnc_1 if method == 1 else _rnc_2)(data)
    sizes = u32be(len(data), len(body)) + u16be(crc16(data), crc16(body))
    return b"RNC" + bytes([method]) + sizes + bytes([0, chunks]) + body


def _running_wild_tables(codes):
    symbols = {code: symbol for symbol, code in codes.items()}
    # A branch can name only the first nodes, so the deeper ones come first.
    nodes = sorted({code[:end] for code in symbols for end in range(9, len(code))}, key=lambda code: (-len(code), code))
    first = {code: len(code) * 0x400 + symbol for code, symbol in symbols.items() if len(code) <= 9}
    first |= {code: 0xC000 + index for index, code in enumerate(nodes) if len(code) == 9}
    branches = [node + bit for node in nodes for bit in "01"]
    second = [symbols[code] if code in symbols else 0x141 + nodes.index(code) for code in branches]
    words = [binary(first[code], 16) for code in sorted(first)]
    return "".join([*words, binary(len(nodes), 9), *(binary(value, 9) for value in second)])


def running_wild_z(data):
    blocks, bits = pieces(list(tokens(data, Reach(5, 0x44, 0x1000))), 5000) or [[]], ""
    for number, block in enumerate(blocks, 1):
        symbols = []
        for token in block:
            if isinstance(token, Copy):
                symbols += [token.length + 0xFC, *(0x101 + part for part in divmod(token.distance - 1, 0x40))]
            else:
                symbols.append(token)
        codes = huffman_codes([*symbols, 0x100], 16)
        bits += _running_wild_tables(codes) + "".join(codes[symbol] for symbol in [*symbols, 0x100])
        bits += "01"[number == len(blocks)]
    return u32(len(data)) + packed_bits(bits, 16)


def _dynamic_block(data, before):
    """zlib's bits for one block, without its three header bits; None if it brings no codes of its own."""
    packer = zlib.compressobj(9, wbits=-15, zdict=before[-0x8000:])
    packed = packer.compress(data) + packer.flush(zlib.Z_PARTIAL_FLUSH) + packer.flush()
    bits = "".join(_low_first(byte, 8) for byte in packed)
    # Two empty blocks follow. The first has ten bits, and the second starts with the last two ones.
    return bits.rstrip("0")[3:-12] if bits[:3] == "001" else None


def _literal_block(data):
    """Gives each byte a code of 9 bits, and the end one of 1."""
    lengths = "".join(
        _low_first(symbol in (9, 1), 3) for symbol in (16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1)
    )
    return (
        "0" * 10
        + _low_first(14, 4)
        + lengths
        + "1" * 256
        + "00"
        + "".join("1" + binary(byte, 8) for byte in data)
        + "0"
    )


def mat_hoffman_inflate(data):
    bits = ""
    for start in range(0, len(data), 0x3000):
        part = data[start : start + 0x3000]
        if block := _dynamic_block(part, data[:start]):
            bits += "11" + block
        else:
            bits += "10" + "0" * (-(len(bits) + 2) % 8) + "".join(_low_first(byte, 8) for byte in u16(len(part)) + part)
    return packed_bits(bits + "0", 32, high_first=False)


def horned_owl_deflate(data, block_type=2):
    bits = ""
    for start in range(0, max(1, len(data)), 0x3000):
        part = data[start : start + 0x3000]
        bits += "01"[start + 0x3000 >= len(data)] + _low_first(block_type, 2)
        bits += _dynamic_block(part, data[:start]) or _literal_block(part)
    return packed_bits(bits, high_first=False)
