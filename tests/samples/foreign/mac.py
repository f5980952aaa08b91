"""The wrappers and archivers of the classic Mac."""

import textwrap
import zlib

from tests.builders.content import crc16, noise, padded, u16be, u32be
from tests.samples import Sample, sample
from tests.samples.foreign import coders
from tests.samples.foreign.coders import MAC_TIME, TEXT, keeps_times, xmodem

RESOURCE = b"\xa5" + noise(300)
# A file is a name, a data fork and a resource fork; a folder is a name and a list.
BOTH, DATA_ONLY, RESOURCE_ONLY = ("Read/Me ƒ", TEXT, RESOURCE), ("Plain", b"plain text", b""), ("App", b"", RESOURCE)
FORKS = {"Read_Me ƒ": TEXT, "Read_Me ƒ.rsrc": RESOURCE}
TREE = [("Outer", [("Inner", [BOTH]), ("Empty", []), DATA_ONLY]), RESOURCE_ONLY]
TREE_FORKS = {f"Outer/Inner/{name}": data for name, data in FORKS.items()}
TREE_FORKS |= {"Outer/Plain": b"plain text", "App.rsrc": RESOURCE}
TIMES = u32be(MAC_TIME - 1000, MAC_TIME)


def counted(name, size=0):
    text = name.encode("mac_roman")
    return bytes([len(text)]) + text.ljust(size, b"\0")


def macbinary(version, name, data, resource):
    header = b"\0" + counted(name, 63) + b"TEXTttxt" + bytes(10) + u32be(len(data), len(resource)) + TIMES
    header = (header + bytes(3) + b"mBIN" * (version == 3)).ljust(0x7A, b"\0")
    if version > 1:
        header += bytes([0x7F + version, 0x81])
        header += xmodem(header)
    return padded(header, 0x80) + padded(data, 0x80) + resource


@sample("macbinary")
def versions():
    for version in (2, 1, 3):
        yield Sample(padded(macbinary(version, *BOTH), 0x80), members=FORKS, check=keeps_times)
    yield Sample(macbinary(1, *RESOURCE_ONLY), members={"App.rsrc": RESOURCE})


def binhex(name, data, resource, newline="\n"):
    digits = "!\"#$%&'()*+,-012345689@ABCDEFGHIJKLMNPQRSTUVXYZ[`abcdefhijklmpqr"
    header = counted(name) + b"\0TEXTttxt\0\0" + u32be(len(data), len(resource))
    packed = coders.rle90(b"".join(part + xmodem(part) for part in (header, data, resource)), repeats_marker=True)
    bits = "".join(f"{byte:08b}" for byte in packed)
    text = ":" + "".join(digits[int(bits[at : at + 6].ljust(6, "0"), 2)] for at in range(0, len(bits), 6)) + ":"
    lines = textwrap.wrap(text, 64, break_on_hyphens=False)
    return newline.join(["(This file must be converted with BinHex 4.0)", *lines, ""])


@sample("binhex")
def alone_and_in_mail():
    yield Sample(binhex(*BOTH).encode(), members=FORKS, fields={"file.creator": "ttxt"})
    yield Sample(("Subject: a file\r\r" + binhex(*BOTH, newline=" \r")).encode(), members=FORKS)
    lines = binhex(*BOTH).split("\n")
    parts = [*lines[:9], "--- end of part 1 ---", "", "Subject: part 2", "---", *lines[9:]]
    yield Sample("\r\n".join(parts).encode(), members=FORKS)


def packit_entry(method, name, data, resource):
    header = counted(name, 63) + b"TEXTttxt" + bytes(4) + u32be(len(data), len(resource)) + TIMES
    entry = header + xmodem(header) + data + resource + xmodem(data + resource)
    return method + (coders.tree_huffman(entry) if method == b"PMa4" else entry)


@sample("packit")
def stored_and_coded():
    for one, other in ((b"PMa4", b"PMag"), (b"PMag", b"PMa4"), (b"PMa4", b"PMa4")):
        data = packit_entry(one, *BOTH) + packit_entry(other, *DATA_ONLY) + b"PEnd"
        yield Sample(data, members=FORKS | {"Plain": b"plain text"}, check=keeps_times)


STUFFIT_METHODS = {
    2: lambda data: coders.lzw(data, 14),
    0: bytes,
    1: lambda data: coders.rle90(data, repeats_marker=True),
    3: coders.tree_huffman,
    5: coders.lha_adaptive,
}


def stuffit_entry(method, name, data=b"", resource=b"", links=None):
    pack = STUFFIT_METHODS.get(method, bytes)
    packed = [pack(fork) if fork else b"" for fork in (resource, data)]
    header = bytes([method, method]) + (counted(name, 31) + bytes(14) + links if links else counted(name, 63))
    header += b"TEXTttxt\0\0" + TIMES + u32be(len(resource), len(data), *map(len, packed))
    header += u16be(crc16(resource), crc16(data)) + bytes(6)
    return header + u16be(crc16(header)) + b"".join(packed)


def stuffit_start(count, body, version=1, first=0, signature=b"SIT!"):
    return (
        signature
        + u16be(count)
        + u32be(0x16 + len(body))
        + b"rLau"
        + bytes([version, 0])
        + u32be(first)
        + b"\0\0"
        + body
    )


def stuffit(method, tree=TREE):
    def entries(nodes):
        return b"".join(
            stuffit_entry(method, *node)
            if len(node) == 3
            else stuffit_entry(0x20, node[0]) + entries(node[1]) + stuffit_entry(0x21, node[0])
            for node in nodes
        )

    return stuffit_start(len(tree), entries(tree))


def linked(start, entry, nodes=TREE):
    """Lays a tree out backwards, so that only its links give the order. Returns the bytes and the first offset."""
    body, following = b"", 0
    for node in reversed(nodes):
        inner, first_child = linked(start + len(body), entry, node[1]) if len(node) == 2 else (b"", 0xFFFFFFFF)
        body, following = body + inner + entry(node, following, first_child), start + len(body + inner)
    return body, following


@sample("stuffit")
def methods_and_versions():
    for method in STUFFIT_METHODS:
        yield Sample(stuffit(method), members=TREE_FORKS, check=keeps_times)

    def entry(node, following, first_child):
        links = u16be(len(node[1]) if len(node) == 2 else 0) + u32be(0, following, 0, first_child)
        return stuffit_entry(0x20, node[0], links=links) if len(node) == 2 else stuffit_entry(3, *node, links=links)

    body, first = linked(0x16, entry)
    yield Sample(stuffit_start(len(TREE), body, 2, first, b"ST65"), members=TREE_FORKS)


def with_crc(header, at):
    return header[:at] + u16be(crc16(header)) + header[at + 2 :]


@sample("stuffit5")
def stored_from_mac():
    def fork(data):
        return u32be(len(data), len(data)) + u16be(crc16(data), 0, 0)

    def entry(node, following, first_child):
        name, (data, resource) = node[0].encode("mac_roman"), node[1:] if len(node) == 3 else (b"", b"")
        own = fork(data) if len(node) == 3 else u32be(first_child, 0, 0) + u16be(len(node[1]))
        base = b"\xa5" * 4 + b"\1\0" + u16be(0x36 + len(name), 8 if len(node) == 3 else 0x48) + TIMES
        base += u32be(0, following, 0) + u16be(len(name), 0) + own + name + u16be(2, 0) + b"hi"
        system = u16be(bool(resource), 0) + b"TEXTttxt" + bytes(24) + fork(resource) * bool(resource)
        return with_crc(base, 0x20) + with_crc(system, 2) + resource + data

    body, first = linked(0x64, entry)
    start = b"StuffIt (c)1997-1998 Aladdin Systems, Inc., http://www.aladdinsys.com/StuffIt/\r\n\x1a\0\5\0"
    start += u32be(0x64 + len(body), first) + u16be(len(TREE)) + u32be(0x64) + b"\0\0"
    return Sample(with_crc(start, 0x62) + body, members=TREE_FORKS, check=keeps_times)


@sample("stuffit_x")
def both_signatures():
    for signature in ("StuffIt!", "StuffIt?"):
        yield Sample(signature.encode() + noise(200), fields={"signature": signature})


def compact_pro(flags, tree=TREE):
    body = bytearray()

    def packed(fork, has_lzh):
        return coders.compact_pro_lzh(coders.rle8182(fork)) if fork and has_lzh else coders.rle8182(fork)

    def entries(nodes):
        found = []
        for name, *content in nodes:
            if len(content) == 1:
                inner = entries(content[0])
                found += [bytes([0x80 | len(name)]) + name.encode() + u16be(len(inner)), *inner]
                continue
            data, resource = content
            forks = packed(resource, flags & 2), packed(data, flags & 4)
            entry = counted(name) + b"\1" + u32be(8 + len(body)) + b"TEXTttxt" + TIMES + b"\0\0"
            entry += u32be(zlib.crc32(resource + data) ^ 0xFFFFFFFF) + u16be(flags)
            found.append(entry + u32be(len(resource), len(data), *map(len, forks)))
            body.extend(b"".join(forks))
        return found

    found = entries(tree)
    directory = u16be(len(found)) + counted("comment") + b"".join(found)
    return b"\1\1\x12\x34" + u32be(8 + len(body)) + body + u32be(zlib.crc32(directory) ^ 0xFFFFFFFF) + directory


@sample("compact_pro")
def each_method():
    for flags in (6, 0, 4):
        yield Sample(compact_pro(flags), members=TREE_FORKS, check=keeps_times)


@sample("mac_resource_fork")
def named_and_numbered():
    data = u32be(len(TEXT)) + TEXT + u32be(2) + b"hi" + u32be(len(RESOURCE)) + RESOURCE
    offsets = 0, len(TEXT) + 4, len(TEXT) + 10
    kinds = u16be(1) + b"STR " + u16be(1, 18) + b"ICN#" + u16be(0, 42)
    numbers = (128, 0), (0xC000, 0xFFFF), (1, 0xFFFF)
    lists = kinds + b"".join(u16be(*each) + u32be(offset, 0) for each, offset in zip(numbers, offsets, strict=True))
    rest = bytes(8) + u16be(28, 28 + len(lists)) + lists + counted("Title")
    header = u32be(0x100, 0x100 + len(data), len(data), 16 + len(rest))
    members = {"STR/128 Title": TEXT, "STR/-16384": b"hi", "ICN#/1": RESOURCE}
    return Sample(header.ljust(0x100, b"\0") + data + header + rest, members=members)


@sample("mac_compressed_resource")
def both_kinds():
    for kind, fields in ((8, b"\x80\4" + u16be(1, 0)), (9, u16be(1) + b"abcd")):
        data = u32be(0xA89F6572) + u16be(0x12) + bytes([kind, 1]) + u32be(500) + fields + RESOURCE
        yield Sample(data, fields={"len_unpacked": 500, "decompressor": 1, "stream": RESOURCE})
