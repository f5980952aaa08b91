"""Plain encoders for the archivers' methods, and what their samples share."""

import binascii
import bisect
import heapq
import itertools
import struct
from collections import Counter

from tests.builders.compression.matching import binary, packed_bits
from tests.builders.content import noise, prose

TEXT = prose(4000, 7) + b"\x90" * 5 + b"\x81\x82\x81\x81\x81\x81\x81\x82" + bytes(600) + b"\x81"
FILES = {"README.TXT": TEXT, "NOISE.DAT": b"\xa5" + noise(333), "B": b"b"}
# 1998-07-09 16:00:00
UNIX_TIME = 900_000_000
DOS_DATE, DOS_TIME = 18 << 9 | 7 << 5 | 9, 16 << 11
MAC_TIME = UNIX_TIME + 2_082_844_800


def keeps_times(asset):
    assert {member._entry.modified for member in asset.members} == {UNIX_TIME}


def xmodem(data):
    return binascii.crc_hqx(data, 0).to_bytes(2)


def low_first(text):
    return packed_bits(text, high_first=False)


def tokens(data, window, longest):
    """Literals, and pairs of length and distance."""
    at = 0
    while at < len(data):
        start, length = data.rfind(data[at : at + 3], max(0, at - window), at + 2), 3
        if start < 0 or at + 3 > len(data):
            yield data[at]
            at += 1
            continue
        while length < longest and at + length < len(data) and data[start + length] == data[at + length]:
            length += 1
        yield length, at - start
        at += length


def huffman_tree(symbols):
    """Nested pairs."""
    order = itertools.count()
    heap = sorted((count, next(order), symbol) for symbol, count in Counter(symbols).items())
    while len(heap) > 1:
        one, other = heapq.heappop(heap), heapq.heappop(heap)
        heapq.heappush(heap, (one[0] + other[0], next(order), (one[2], other[2])))
    return heap[0][2]


def codes_of(tree, prefix=""):
    if not isinstance(tree, tuple):
        return {tree: prefix}
    return codes_of(tree[0], prefix + "0") | codes_of(tree[1], prefix + "1")


def canonical(symbols):
    lengths = {symbol: max(1, len(code)) for symbol, code in codes_of(huffman_tree(symbols or [0])).items()}
    codes, share = {}, 0
    for symbol in sorted(lengths, key=lambda symbol: (lengths[symbol], symbol)):
        codes[symbol] = binary(share >> (16 - lengths[symbol]), lengths[symbol])
        share += 1 << (16 - lengths[symbol])
    return codes


def rle90(data, repeats_marker=False):
    packed = b""
    for byte, run in itertools.groupby(data):
        left, literal = len(list(run)), b"\x90\0" if byte == 0x90 else bytes([byte])
        while left:
            count = min(left, 255) if left > 2 and (byte != 0x90 or repeats_marker) else 1
            packed += literal + (bytes([0x90, count]) if count > 1 else b"")
            left -= count
    return packed


def squeeze(data):
    tree, nodes = huffman_tree([*data, 256]), []

    def number(node):
        if not isinstance(node, tuple):
            return 0xFEFF if node == 256 else 0xFFFF - node
        nodes.append(None)
        index = len(nodes) - 1
        nodes[index] = struct.pack("<HH", number(node[0]), number(node[1]))
        return index

    number(tree)
    codes = codes_of(tree)
    return struct.pack("<H", len(nodes)) + b"".join(nodes) + low_first("".join(codes[each] for each in [*data, 256]))


def tree_huffman(data):
    def written(node):
        return "0" + written(node[0]) + written(node[1]) if isinstance(node, tuple) else "1" + binary(node, 8)

    tree = huffman_tree(data)
    codes = codes_of(tree)
    return packed_bits(written(tree) + "".join(codes[byte] for byte in data))


def _longest_known(data, at, known):
    end = at + 1
    while end < len(data) and data[at : end + 1] in known:
        end += 1
    return end


def lzw(data, widest, is_zoo=False, has_clear=True, clear_every=700):
    text, at = binary(0x100, 9)[::-1] if is_zoo else "", 0
    while at < len(data):
        known, width, group = {bytes([byte]): byte for byte in range(256)}, 9, len(text)
        free = 0x102 if is_zoo else 0x100 + has_clear
        for _ in range(clear_every) if has_clear else data:
            end = _longest_known(data, at, known)
            text += binary(known[data[at:end]], width)[::-1]
            if free >= 1 << width and width < widest:
                text += "" if is_zoo else "0" * (-(len(text) - group) % (8 * width))
                width, group = width + 1, len(text)
            if free < 1 << widest:
                known[data[at : end + 1]], free = free, free + 1
            if (at := end) == len(data):
                return low_first(text + (binary(0x101, width)[::-1] if is_zoo else ""))
        text += binary(0x100, width)[::-1]
        text += "" if is_zoo else "0" * (-(len(text) - group) % (8 * width))
    return low_first(text)


def hashed_lzw(data, multiplies=False):
    known, siblings = {}, {}

    def create(string, parent):
        key = (parent + string[-1]) & 0xFFFF
        code = (key * 0x3AE1 if multiplies else (key | 0x800) ** 2 // 0x40) & 0xFFF
        if code in siblings:
            while siblings[code]:
                code = siblings[code]
            last, code = code, (code + 0x65) & 0xFFF
            while code in siblings:
                code = (code + 1) & 0xFFF
            siblings[last] = code
        known[string], siblings[code] = code, 0

    for byte in range(256):
        create(bytes([byte]), 0xFFFF)
    text, at = "", 0
    while at < len(data):
        end = _longest_known(data, at, known)
        text += binary(known[data[at:end]], 12)
        if end < len(data) and len(siblings) < 0x1000:
            create(data[at : end + 1], known[data[at:end]])
        at = end
    return packed_bits(text)


def lha_static(data, count_bits=4, block=500):
    def small(codes, width, gap):
        if len(codes) == 1:
            return binary(0, width) + binary(*codes, width), dict.fromkeys(codes, "")
        lengths = [len(codes.get(symbol, "")) for symbol in range(max(codes) + 1)]
        fields = [binary(length, 3) if length < 7 else "1" * (length - 4) + "0" for length in lengths]
        return binary(len(fields), width) + "".join(fields[:3]) + gap + "".join(fields[3:]), codes

    text, found = "", list(tokens(data, 0x1000, 256))
    for first in range(0, len(found), block):
        part = found[first : first + block]
        main = canonical([each if isinstance(each, int) else 253 + each[0] for each in part])
        steps = [len(main[symbol]) + 2 if symbol in main else 0 for symbol in range(max(main) + 1)]
        header, step_codes = small(canonical(steps), 5, "00")
        if len(main) == 1:
            header, main = binary(0, 19) + binary(*main, 9), dict.fromkeys(main, "")
        else:
            header += binary(len(steps), 9) + "".join(step_codes[step] for step in steps)
        widths = canonical([(each[1] - 1).bit_length() for each in part if isinstance(each, tuple)])
        more, widths = small(widths, count_bits, "")
        text += binary(len(part), 16) + header + more
        for each in part:
            if isinstance(each, int):
                text += main[each]
            else:
                text += main[253 + each[0]] + widths[(each[1] - 1).bit_length()] + f"{each[1] - 1:b}"[1:]
    return packed_bits(text + binary(0, 16))


def lha_adaptive(data):
    """`nodes` are in order of weight, and each holds a symbol or the place of its first child."""
    nodes, weights, parents = [("symbol", each) for each in range(314)], [1] * 314, {}

    def adopt(place):
        kind, value = nodes[place]
        parents.update({value: place, value + 1: place} if kind == "pair" else {nodes[place]: place})

    def grow():
        for first in range(0, 626, 2):
            place = bisect.bisect_right(weights, weights[first] + weights[first + 1])
            weights.insert(place, weights[first] + weights[first + 1])
            nodes.insert(place, ("pair", first))
        for place in range(627):
            adopt(place)

    def code(symbol):
        place, path = parents["symbol", symbol], ""
        while place < 626:
            place, path = parents[place], str(place % 2) + path
        if weights[626] == 0x8000:
            leaves = [
                (node, (weight + 1) // 2) for node, weight in zip(nodes, weights, strict=True) if node[0] != "pair"
            ]
            nodes[:], weights[:] = zip(*leaves, strict=True)
            grow()
        place = parents["symbol", symbol]
        while place is not None:
            last = bisect.bisect_right(weights, weights[place], place) - 1
            nodes[place], nodes[last] = nodes[last], nodes[place]
            adopt(place)
            adopt(last)
            weights[last] += 1
            place = parents.get(last)
        return path

    grow()
    widths = [3] + [4] * 3 + [5] * 8 + [6] * 12 + [7] * 24 + [8] * 16
    tops = [binary(sum(256 >> each for each in widths[:at]) >> (8 - width), width) for at, width in enumerate(widths)]
    return packed_bits(
        "".join(
            code(each)
            if isinstance(each, int)
            else code(253 + each[0]) + tops[each[1] - 1 >> 6] + binary(each[1] - 1 & 63, 6)
            for each in tokens(data, 0xF00, 60)
        )
    )


def larc_lzs(data):
    text, at = "", 0
    for each in tokens(data, 0x7E0, 17):
        if isinstance(each, int):
            text, at = text + "1" + binary(each, 8), at + 1
        else:
            text, at = text + "0" + binary((at - each[1] - 17) % 0x800, 11) + binary(each[0] - 2, 4), at + each[0]
    return packed_bits(text)


def arj_fastest(data):
    def number(value, narrowest, widest):
        width = value.bit_length() - 1
        return "1" * (width - narrowest) + "0" * (width < widest) + f"{value:b}"[1:]

    return packed_bits(
        "".join(
            "0" + binary(each, 8)
            if isinstance(each, int)
            else number(each[0] - 1, 0, 7) + number(each[1] + 0x1FF, 9, 13)
            for each in tokens(data, 0x3E00, 256)
        )
    )


def rle8182(data):
    packed, at = b"", 0
    while at < len(data):
        ahead = data[at : at + 254]
        run = len(ahead) - len(ahead.lstrip(data[at - 1 : at])) if at else 0
        if ahead.startswith(b"\x81\x82"):
            packed, at = packed + b"\x81\x82\0", at + 2
        elif run > 3:
            packed, at = packed + bytes([0x81, 0x82, run + 1]), at + run
        else:
            packed, at = packed + ahead[:1], at + 1
    return packed + b"\0" * data.endswith(b"\x81")


def compact_pro_lzh(data):
    blocks, cost = [[]], 0
    for each in tokens(data, 0x1FFF, 63):
        if cost >= 0x1FFF0:
            blocks, cost = [*blocks, []], 0
        blocks[-1].append(each)
        cost += 2 if isinstance(each, int) else 3
    packed = b""
    for block in blocks:
        copies = [each for each in block if isinstance(each, tuple)]
        literals = canonical([each for each in block if isinstance(each, int)])
        lengths, distances = canonical([each[0] for each in copies]), canonical([each[1] >> 6 for each in copies])
        for codes in (literals, lengths, distances):
            pairs = max(codes) // 2 + 1
            packed += bytes([pairs]) + packed_bits(
                "".join(binary(len(codes.get(at, "")), 4) for at in range(2 * pairs))
            )
        body = packed_bits(
            "".join(
                "1" + literals[each]
                if isinstance(each, int)
                else "0" + lengths[each[0]] + distances[each[1] >> 6] + binary(each[1] & 63, 6)
                for each in block
            )
        )
        packed += body + bytes(2 + len(body) % 2)
    return packed
