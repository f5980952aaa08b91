"""The compressors and archivers of Unix."""

import bz2
import gzip
import io
import lzma
import struct
import tarfile
import zlib

import zstandard

from tests.builders.content import noise, padded, u16be, u32, u32be
from tests.samples import Sample, sample
from tests.samples.foreign import coders
from tests.samples.foreign.coders import FILES, TEXT, UNIX_TIME, keeps_times

CONTENT = {"0000": TEXT}


@sample("deflate")
def bare():
    return Sample(zlib.compress(TEXT, wbits=-15), "a.deflate", found_by="name", members=CONTENT)


@sample("zlib")
def windows_and_levels():
    for level, window in ((6, 15), (9, 9), (0, 15)):
        yield Sample(zlib.compress(TEXT, level, window), members=CONTENT, fields={"window_bits_less_8": window - 8})


@sample("lzma")
def with_and_without_size():
    data = lzma.compress(TEXT, lzma.FORMAT_ALONE, preset=1)
    yield Sample(data, members=CONTENT, fields={"literal_context_bits": 3, "position_bits": 2, "len_unpacked": -1})
    yield Sample(data[:5] + u32(len(TEXT), 0) + data[13:], members=CONTENT)


def lzip(data):
    stream = lzma.compress(data, lzma.FORMAT_RAW, filters=[{"id": lzma.FILTER_LZMA1, "dict_size": 0xE000}])
    return b"LZIP\1\x50" + stream + struct.pack("<IQQ", zlib.crc32(data), len(data), len(stream) + 26)


@sample("lzip")
def one_and_several():
    yield Sample(lzip(TEXT), members=CONTENT, fields={"dictionary_size": 0xE000, "trailer.len_unpacked": len(TEXT)})
    yield Sample(lzip(TEXT[:99]) + lzip(TEXT[99:]) + bytes(40), members=CONTENT)


@sample("xz")
def checks_filters_and_streams():
    lzma2 = {"id": lzma.FILTER_LZMA2, "preset": 1}
    for check, first in ((4, lzma.FILTER_DELTA), (10, lzma.FILTER_X86), (1, lzma.FILTER_ARM), (0, lzma.FILTER_SPARC)):
        fields = {
            "parts.0.block.header.filters.0.kind.value": first,
            "parts.1.index.records.0.len_unpacked.value": len(TEXT),
        }
        yield Sample(lzma.compress(TEXT, check=check, filters=[{"id": first}, lzma2]), members=CONTENT, fields=fields)
    yield Sample(lzma.compress(TEXT[:99], preset=1) + bytes(8) + lzma.compress(TEXT[99:], preset=1), members=CONTENT)


@sample("ncompress")
def with_and_without_clear_codes():
    yield Sample(b"\x1f\x9d\x90" + coders.lzw(TEXT, 16), members=CONTENT)
    yield Sample(b"\x1f\x9d\x0a" + coders.lzw(TEXT, 10, has_clear=False), members=CONTENT)


@sample("upx")
def packed_executable():
    header = (b"PS-X EXE" + bytes(8) + u32(0x80010000, 0, 0x80010000, 0x800)).ljust(0x88, b"\0")
    header += noise(0x20) + b"UPX!" + noise(0x1E) + b"$info: This file is packed"
    return Sample(padded(header, 0x800) + noise(0x800), fields={"notice": "$info: This file is packed"})


def tar(files, format, links=()):
    file = io.BytesIO()
    with tarfile.open(fileobj=file, mode="w", format=format) as archive:
        kinds = [("dir", tarfile.DIRTYPE), *links, *((name, tarfile.REGTYPE) for name in files)]
        for name, kind in kinds:
            entry = tarfile.TarInfo(name)
            entry.type, entry.mtime, entry.size = kind, UNIX_TIME, len(files.get(name, b""))
            entry.linkname = "README.TXT" if entry.issym() or entry.islnk() else ""
            archive.addfile(entry, io.BytesIO(files.get(name, b"")))
    return file.getvalue()


def old_tar_entry(name, data, spelling):
    numbers = [(0o644, 8), (0, 8), (0, 8), (len(data), 12), (UNIX_TIME, 12)]
    start = name.encode().ljust(100, b"\0") + b"".join(spelling(*each).encode() for each in numbers)
    return padded(start + spelling(sum(start) + 8 * 0x20, 8).encode(), 0x200) + padded(data, 0x200)


@sample("tar")
def dialects():
    files = FILES | {"é" * 40 + "/" + "long" * 20: b"far"}
    for format in (tarfile.USTAR_FORMAT, tarfile.GNU_FORMAT, tarfile.PAX_FORMAT):
        yield Sample(tar(files, format), members=files, check=keeps_times)
    for spelling in (lambda value, size: f"{value:o} \0".rjust(size), lambda value, size: f"{value:o} ".rjust(size)):
        entries = b"".join(old_tar_entry(name, data, spelling) for name, data in FILES.items())
        yield Sample(entries + bytes(0x400), members=FILES, check=keeps_times)


def cpio(entry):
    files = [(name, 0o100644, data) for name, data in FILES.items()]
    entries = [("dir", 0o40755, b""), *files, ("link", 0o120777, b"B"), ("TRAILER!!!", 0, b"")]
    return padded(b"".join(entry(name.encode() + b"\0", mode, data) for name, mode, data in entries), 0x200)


def cpio_sample(entry):
    def check(asset):
        keeps_times(asset)
        assert [member.path for member in asset.members if member._entry.is_special] == ["link"]

    return Sample(cpio(entry), members=FILES | {"link": b"B"}, check=check)


@sample("cpio_binary")
def both_byte_orders():
    for order in "<>":

        def entry(name, mode, data, order=order):
            words = (0x71C7, 1, 2, mode, 0, 0, 1, 0, *divmod(UNIX_TIME, 0x10000), len(name), 0, len(data))
            return struct.pack(f"{order}13H", *words) + padded(name, 2) + padded(data, 2)

        yield cpio_sample(entry)


@sample("cpio_odc")
def octal():
    def entry(name, mode, data):
        words = "".join(f"{value:06o}" for value in (0x71C7, 1, 2, mode, 0, 0, 1, 0))
        return f"{words}{UNIX_TIME:011o}{len(name):06o}{len(data):011o}".encode() + name + data

    return cpio_sample(entry)


def newc_entry(name, mode, data, has_sum=False):
    words = (2, mode, 0, 0, 1, UNIX_TIME, len(data), 8, 1, 0, 0, len(name), sum(data) * has_sum)
    header = f"07070{1 + has_sum}" + "".join(f"{value:08{'xX'[has_sum]}}" for value in words)
    return padded(header.encode() + name, 4) + padded(data, 4)


@sample("cpio_newc")
def with_and_without_sums():
    yield cpio_sample(lambda *entry: newc_entry(*entry, has_sum=True))
    yield cpio_sample(newc_entry)


@sample("rpm")
def each_compressor():
    def table(store, *items):
        return b"\x8e\xad\xe8\1" + u32be(0, len(items), len(store)) + b"".join(u32be(*item) for item in items) + store

    lead = b"\xed\xab\xee\xdb\3\0" + u16be(0, 1) + b"game-1.0".ljust(66, b"\0") + u16be(1, 5) + bytes(16)
    start = padded(lead + table(u32be(77) + b"sum", (1000, 4, 0, 1), (1004, 7, 4, 3)), 8)
    start += table(b"game\0a\0b\0", (1000, 6, 0, 1), (1117, 8, 5, 2))
    fields = {"signatures.items.0.numbers": [77], "information.items.1.texts": ["a", "b"]}
    payload = cpio(newc_entry)
    for compress in (
        gzip.compress,
        bz2.compress,
        lambda data: lzma.compress(data, preset=1),
        zstandard.compress,
        bytes,
    ):
        yield Sample(start + compress(payload), members={"game-1.0.cpio": payload}, fields=fields)
