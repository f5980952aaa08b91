"""The archivers of MS-DOS."""

import struct
import zlib

from tests.builders.content import crc16, noise, u16, u32
from tests.samples import Sample, sample
from tests.samples.foreign import coders
from tests.samples.foreign.coders import DOS_DATE, DOS_TIME, FILES, TEXT, UNIX_TIME, keeps_times

TIME_THEN_DATE, DATE_THEN_TIME = u16(DOS_TIME, DOS_DATE), u16(DOS_DATE, DOS_TIME)
IN_FOLDER = {f"DIR/{name}": data for name, data in FILES.items()}
LHA_METHODS = {
    b"-lh5-": coders.lha_static,
    b"-lh7-": lambda data: coders.lha_static(data, 5),
    b"-lh1-": coders.lha_adaptive,
    b"-lzs-": coders.larc_lzs,
    b"-lz5-": lambda data: b"".join(b"\xff" + data[at : at + 8] for at in range(0, len(data), 8)),
}


def lha_entry(level, method, folder, name, data):
    body = LHA_METHODS.get(method, bytes)(data)
    link = u32 if level == 3 else u16
    extensions = [b"\2" + folder + b"\xff"] + ([b"\1" + name, b"\0\0\0"] if level > 1 else [])
    chain = b"".join(link(len(each + link(0))) + each for each in extensions) + link(0)
    if level < 2:
        path = name if level else folder + b"\\" + name
        sizes = u32(len(body) + (len(chain) - 2) * level, len(data))
        base = method + sizes + TIME_THEN_DATE + bytes([0x20, level, len(path)]) + path + u16(crc16(data))
        base += (b"M" + chain[:2]) * level
        return bytes([len(base), sum(base) & 0xFF]) + base + chain[2:] * level + body
    base = method + u32(len(body), len(data), UNIX_TIME) + bytes([0x20, level]) + u16(crc16(data)) + b"M"
    header = (u16(0x18 + len(chain)) + base if level == 2 else u16(4) + base + u32(0x1C + len(chain))) + chain
    return header[: -2 - len(link(0))] + u16(crc16(header)) + link(0) + body


def lha(level, method, folder=b"DIR"):
    entries = [lha_entry(level, method, folder, name.encode(), data) for name, data in FILES.items()]
    return lha_entry(level, b"-lhd-", folder, b"", b"") + b"".join(entries) + b"\0"


@sample("lha")
def levels_and_methods():
    for level, method in ((0, b"-lh5-"), (1, b"-lh7-"), (2, b"-lh0-"), (3, b"-lh1-"), (0, b"-lzs-"), (1, b"-lz5-")):
        yield Sample(lha(level, method), members=IN_FOLDER, check=keeps_times)
    # The second byte of the first character is a backslash; and there is no end marker.
    yield Sample(lha(0, b"-lz4-", "表示".encode("cp932"))[:-1], members={f"表示/{name}": FILES[name] for name in FILES})


def arj_chunk(kind, name, method=0, data=b"", flags=0x10, extra=b""):
    body = {1: lambda data: coders.lha_static(data, 5), 4: coders.arj_fastest}.get(method, bytes)(data)
    header = bytes([0x1E + len(extra), 10, 1, 0, flags, method, kind, 0]) + TIME_THEN_DATE
    header += u32(len(body), len(data), zlib.crc32(data)) + u16(0, 0x20, 0) + extra + name + b"\0comment\0"
    return u16(0xEA60, len(header)) + header + u32(zlib.crc32(header)) + u16(0) + body


def arj(method, flags=0x10, extra=b""):
    files = [arj_chunk(0, name.encode(), method, data, flags, extra) for name, data in IN_FOLDER.items()]
    chunks = [arj_chunk(2, b"A.ARJ", 2), arj_chunk(3, b"DIR"), *files, arj_chunk(5, b"<<<001>>>")]
    return b"".join(chunks) + u16(0xEA60, 0)


@sample("arj")
def methods():
    for data in (arj(1), arj(0), arj(4, extra=bytes(16))):
        yield Sample(data, members=IN_FOLDER, check=keeps_times)


ARC_METHODS = {
    8: lambda data: b"\x0c" + coders.lzw(coders.rle90(data), 12),
    1: bytes,
    2: bytes,
    3: coders.rle90,
    4: lambda data: coders.squeeze(coders.rle90(data)),
    5: coders.hashed_lzw,
    6: lambda data: coders.hashed_lzw(coders.rle90(data)),
    7: lambda data: coders.hashed_lzw(coders.rle90(data), multiplies=True),
    9: lambda data: coders.lzw(data, 13),
}


def arc_entry(method, name, data):
    body = ARC_METHODS.get(method, bytes)(data)
    header = bytes([0x1A, method]) + (name + b"\0garbage.here")[:13] + u32(len(body)) + DATE_THEN_TIME
    return header + u16(crc16(data)) + u32(len(data)) * (method != 1) + body


def arc(method, files=FILES, end=b"\x1a\0"):
    return b"".join(arc_entry(method, name.encode(), data) for name, data in files.items()) + end


@sample("arc")
def methods_and_folders():
    for method in ARC_METHODS:
        yield Sample(arc(method), members=FILES, check=keeps_times)
    fills_the_table = {"BIG": noise(5000) + TEXT}
    yield Sample(arc(5, fills_the_table), members=fills_the_table)
    described = arc_entry(0x14, b"", u16(8) + b"\0blah\0") + arc_entry(0x1E, b"DIR", arc(3, end=b"\x1a\x1f"))
    yield Sample(described + arc(2) + b"\x1a" * 50, members=IN_FOLDER | FILES)


@sample("hyper")
def stored_header():
    return Sample(b"\x1aST\x25" + u32(5, 5) + noise(30), fields={"method": "ST"})


@sample("spark")
def stored_member():
    entry = arc_entry(0x82, b"!Run", TEXT)
    return Sample(entry[:0x1D] + bytes(12) + entry[0x1D:] + b"\x1a\x80", fields={"name": "!Run"})


def rar13(method=0):
    archive = b"RE~^" + u16(13) + b"\x82" + u16(4) + b"note"
    for name, data in IN_FOLDER.items():
        total, comment = 0, u16(2) + b"hi" if name.endswith("B") else b""
        for byte in data:
            total = ((total + byte) & 0xFFFF) * 0x10001 >> 15 & 0xFFFF
        archive += u32(len(data), len(data)) + u16(total, 0x15 + len(name) + len(comment)) + TIME_THEN_DATE
        archive += bytes([0x20, 8 * bool(comment), 2, len(name), method]) + comment
        archive += name.replace("/", "\\").encode() + data
    return archive


@sample("rar13")
def stored():
    return Sample(rar13(), members=IN_FOLDER, check=keeps_times)


def rar_block(kind, flags, fields):
    header = bytes([kind]) + u16(flags, 7 + len(fields)) + fields
    return u16(zlib.crc32(header) & 0xFFFF) + header


def rar_file(name, data, flags=0, method=0x30):
    fields = u32(len(data), len(data)) + b"\2" + u32(zlib.crc32(data)) + TIME_THEN_DATE + bytes([29, method])
    fields += u16(len(name)) + u32(0x20) + bytes(8 if flags & 0x100 else 0) + name
    return rar_block(0x74, 0x8000 | flags, fields) + data


RAR_START = b"Rar!\x1a\7\0" + rar_block(0x73, 0, bytes(6))


@sample("rar")
def stored_with_each_kind_of_name():
    files = b"".join(rar_file(name.replace("/", "\\").encode(), data) for name, data in IN_FOLDER.items())
    end = rar_block(0x7B, 0x4000, b"")
    yield Sample(RAR_START + rar_file(b"DIR", b"", 0xE0) + files + end, members=IN_FOLDER, check=keeps_times)
    dual = b"??.txt\0" + bytes([0x04, 0b01_10_11_00, 0x4F, 0xAC, 0x20, 2])
    named = rar_file(dual, TEXT, 0x300) + rar_file("é".encode(), b"e", 0x200)
    yield Sample(RAR_START + named, members={"я€.txt": TEXT, "é": b"e"})


def leb128(*values):
    return b"".join(
        bytes([each & 0x7F | 0x80]) + leb128(each >> 7) if each > 0x7F else bytes([each]) for each in values
    )


@sample("rar5")
def stored_members():
    def block(fields):
        header = leb128(len(fields)) + fields
        return u32(zlib.crc32(header)) + header

    archive = b"Rar!\x1a\7\1\0" + block(leb128(1, 0, 0))
    time = leb128(10, 3, 2) + struct.pack("<Q", (UNIX_TIME + 11_644_473_600) * 10**7)
    for name, data in IN_FOLDER.items():
        fields = leb128(2, 3, len(time), len(data), 4, len(data), 0x20) + u32(zlib.crc32(data))
        archive += block(fields + leb128(0, 0, len(name)) + name.encode() + time) + data
    return Sample(archive + block(leb128(5, 0, 0)), members=IN_FOLDER, check=keeps_times)


ZOO_METHODS = [bytes, lambda data: coders.lzw(data, 13, is_zoo=True), coders.lha_static]
ZOO_ID = u32(0xFDC4A7DC)


def zoo(kind, method, deleted=()):
    first = 0x2A if kind == 2 else 0x22
    archive = b"ZOO 2.10 Archive.\x1a\0\0" + ZOO_ID + struct.pack("<Ii", first, -first)
    archive += b"\2\0\1" + bytes(6) + b"\3" if kind == 2 else b"\1\1"
    for name, data in FILES.items():
        body, long_name = ZOO_METHODS[method](data), name.encode() + b"\0"
        more = bytes([len(long_name), 5]) + long_name + b"/DIR\0" + bytes(8)
        tail = u16(len(more)) + b"\x7f\0\0" + more if kind == 2 else b"O"
        start = len(archive) + 0x33 + len(tail) + 5
        header = ZOO_ID + bytes([kind, method]) + u32(start + len(body), start) + DATE_THEN_TIME + u16(crc16(data))
        header += u32(len(data), len(body)) + bytes([1, 0, name in deleted, 0]) + bytes(6)
        header += (b"SHORT" if kind == 2 else name.encode()).ljust(13, b"\0") + tail
        archive += header[:0x36] + u16(crc16(header)) * (kind == 2) + header[0x38:] + b"@)#(\0" + body
    return archive + ZOO_ID + (b"\2" + bytes(0x31) + u16(0x83FC) if kind == 2 else bytes(0x30))


@sample("zoo")
def both_kinds_of_entry():
    for method in (1, 2, 0):
        yield Sample(zoo(2, method), members=IN_FOLDER, check=keeps_times)
    yield Sample(zoo(1, 1, ["B"]), members={name.replace("B", "deleted/B"): data for name, data in FILES.items()})


@sample("zoo_tiny")
def both_signatures():
    for signature, method in ((b"\xfe\7", 1), (b"\7", 2), (b"\xfe\7", 0)):
        body = ZOO_METHODS[method](TEXT)
        header = signature + bytes([1, method]) + DATE_THEN_TIME + u16(crc16(TEXT)) + u32(len(TEXT), len(body))
        data = header + b"\1\0" + u16(3) + b"A.TXT".ljust(13, b"\0") + body + b"hi\n"
        yield Sample(data, members={"A.TXT": TEXT}, check=keeps_times)


@sample("zoo_filter")
def lzw_stream():
    return Sample(b"2Z" + ZOO_METHODS[1](TEXT) + u16(crc16(TEXT)), fields={"crc": crc16(TEXT)})
