"""The formats that rips are passed around in, written by libraries."""

import io
import lzma
import stat
import struct
import zipfile
import zlib

import av
import numpy as np
import py7zr
import zstandard

from tests.builders.content import noise, prose, tone, u16, u32
from tests.samples import Sample, sample

FILES = {"README.TXT": prose(3000), "DATA/ゲーム.DAT": prose(9000, 1), "DATA/NOISE": noise(700), "EMPTY": b""}


class Pipe(io.BytesIO):
    """Cannot seek, so that sizes follow the data."""

    def seek(self, *_):
        raise OSError


def zipped(files, method=zipfile.ZIP_DEFLATED, comment=b"", file=None):
    file = file or io.BytesIO()
    with zipfile.ZipFile(file, "w", method) as archive:
        archive.comment = comment
        archive.mkdir("DATA")
        for name, data in files.items():
            archive.writestr(zipfile.ZipInfo(name, (1998, 7, 9, 16, 0, 0)), data, method)
    return file.getvalue()


@sample("zip")
def each_method():
    for method in (zipfile.ZIP_DEFLATED, zipfile.ZIP_STORED, zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA):
        yield Sample(zipped(FILES, method), members=FILES)
    yield Sample(zipped(FILES, comment=b"TORRENTZIPPED-0123ABCD"), members=FILES)
    yield Sample(zipped(FILES, file=Pipe()), members=FILES)
    yield Sample(zipped({}), members={})


@sample("zip")
def link_and_unix_time():
    file, link, timed = io.BytesIO(), zipfile.ZipInfo("link"), zipfile.ZipInfo("timed")
    link.create_system, link.external_attr = 3, (stat.S_IFLNK | 0o777) << 16
    timed.extra = struct.pack("<HH2sHHBI", 0xCAFE, 2, b"..", 0x5455, 5, 1, 900_000_001)
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr(link, "timed")
        archive.writestr(timed, "text")

    def check(asset):
        assert [member._entry.is_special for member in asset.members] == [True, False]
        assert asset.members[1]._entry.modified == 900_000_001

    return Sample(file.getvalue(), members={"link": b"timed", "timed": b"text"}, check=check)


@sample("zip")
def methods_that_zipfile_lacks():
    text = FILES["README.TXT"]
    for method, body in ((93, zstandard.compress(text)), (95, lzma.compress(text, preset=0))):
        fields = u16(63, 0, method, 0, 0x21) + u32(zlib.crc32(text), len(body), len(text)) + u16(1, 0)
        member, entry = b"PK\3\4" + fields + b"A" + body, b"PK\1\2" + u16(63) + fields + bytes(14) + b"A"
        end = b"PK\5\6" + u16(0, 0, 1, 1) + u32(len(entry), len(member)) + u16(0)
        yield Sample(member + entry + end, members={"A": text})


def seven_zipped(files, **options):
    file = io.BytesIO()
    with py7zr.SevenZipFile(file, "w", **options) as archive:
        for name, data in files.items():
            archive.writestr(data, name)
    return file.getvalue()


@sample("seven_zip")
def solid():
    for method in ({"id": py7zr.FILTER_LZMA2, "preset": 1}, {"id": py7zr.FILTER_COPY}):
        yield Sample(seven_zipped(FILES, filters=[method]), members=FILES)


def flac_of(pcm, rate=44100):
    file, layout = io.BytesIO(), ("mono", "stereo")[pcm.shape[1] - 1]
    format = {2: "s16", 4: "s32"}[pcm.itemsize]
    with av.open(file, "w", format="flac") as container:
        stream = container.add_stream("flac", rate, layout=layout, format=format)
        frame = av.AudioFrame.from_ndarray(pcm.reshape(1, -1), format, layout)
        frame.sample_rate = rate
        container.mux([*stream.encode(frame), *stream.encode()])
    return file.getvalue()


@sample("flac")
def stereo_mono_and_deep():
    stereo = np.stack([tone(11760), tone(11760, 0.02)], axis=1)
    yield Sample(flac_of(stereo), pcm=stereo, sample_rate=44100, fields={"info.num_samples": 11760})
    yield Sample(flac_of(stereo[:, :1].copy(), 22050), pcm=stereo[:, 0], sample_rate=22050)
    yield Sample(flac_of(stereo.astype(np.int32) << 16 | 0x1200), pcm=stereo, sample_rate=44100)
