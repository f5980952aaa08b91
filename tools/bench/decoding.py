"""Video, sound and decompression."""

import functools
import itertools
import zlib
from collections.abc import Iterator
from pathlib import Path

import av
import numpy as np

import psxformats
from tests.builders.compression import electronic_arts, huffman, lzss
from tests.builders.content import u32, u32be
from tests.support.measure import ffmpeg_frames, psnr
from tests.support.outside import CORPUS
from tools.bench.rows import Race, exhaust, program, row

HOUR = 3600


@row
def video(folder: Path) -> Iterator[Race]:
    path = CORPUS / "made/v2_60s_2352.str"

    def theirs() -> Iterator[np.ndarray]:
        with av.open(path) as container:
            container.streams.video[0].thread_count = 1
            converter = av.video.reformatter.VideoReformatter()
            for frame in container.decode(video=0):
                yield converter.reformat(frame, format="rgb24", threads=1).to_ndarray()

    def ours(jobs: int | None) -> Iterator[np.ndarray]:
        return psxformats.open(path, options=psxformats.Options(jobs=jobs)).frames()

    assert min(map(psnr, ours(None), ffmpeg_frames(path, 320, 240))) >= 47
    peer = "FFmpeg through PyAV, one thread"
    yield Race("STR to RGB frames, one thread", peer, 1.3, lambda: exhaust(ours(1)), lambda: exhaust(theirs()))
    yield Race("STR to RGB frames, all cores", peer, 2.2, lambda: exhaust(ours(None)), lambda: exhaust(theirs()))


def _sound_race(work: str, ours: Path, theirs: Path, tolerance: int) -> Race:
    def chunks() -> Iterator[np.ndarray]:
        return psxformats.open(ours)._wave.chunks()

    start = next(chunks()).reshape(-1)[:100_000]
    wanted = np.frombuffer(program("ffmpeg", "-i", theirs, "-t", 10, "-f", "s16le", "-"), "<i2")
    assert np.abs(start.astype(int) - wanted[: len(start)]).max() <= tolerance
    peer = functools.partial(program, "ffmpeg", "-v", "error", "-i", theirs, "-f", "null", "-")
    return Race(work, "`ffmpeg`, with no output", 1.5, lambda: exhaust(chunks()), peer)


@row
def sound(folder: Path) -> Iterator[Race]:
    sectors = np.fromfile(CORPUS / "made/xa_4bit_2ch_37800.xa", np.uint8).reshape(-1, 2352)[:-1]
    np.resize(sectors, (HOUR * 37800 // 2016, 2352)).tofile(folder / "hour.xa")
    yield _sound_race("XA to PCM, an hour", folder / "hour.xa", folder / "hour.xa", 0)

    interleave, turns = 0x8000, HOUR * 44100 * 16 // 28 // 0x8000
    blocks = np.fromfile(CORPUS / "made/mono_noloop.vag", np.uint8, offset=48).reshape(-1, 16)[:-2]
    channel = np.resize(blocks, (turns, 1, interleave))
    data = np.repeat(channel, 2, axis=1).tobytes()
    header = b"VAGi" + u32be(0x20) + u32(interleave) + u32be(channel.size, 44100)
    (folder / "hour.vag").write_bytes(header.ljust(0x800, b"\0") + data)
    (folder / "hour.ads").write_bytes(
        b"SShd" + u32(24, 16, 44100, 2, interleave, 0, 0) + b"SSbd" + u32(len(data)) + data
    )
    yield _sound_race("SPU ADPCM to PCM, an hour", folder / "hour.vag", folder / "hour.ads", 80)


@row
def decompression(folder: Path) -> Iterator[Race]:
    """On what games compress: real pictures."""
    content = b"".join(path.read_bytes()[:40_000] for path in sorted(CORPUS.glob("public/tim/*/*.tim")))
    deflated, repeats = zlib.compress(content), 40
    encoders = {
        "LZSS": ("ff7_lzs", lzss.ff7_lzs),
        "RefPack": ("ea_refpack", electronic_arts.ea_refpack),
        "RNC 1": ("rnc", functools.partial(huffman.rnc, method=1)),
        "RNC 2": ("rnc", huffman.rnc),
    }
    for name, (format, encode) in encoders.items():
        packed = encode(content)

        def ours(packed: bytes = packed, format: str = format) -> bytes:
            return psxformats.parse(packed, format=format).members[0].read()

        assert ours() == content
        yield Race(
            f"{name}, {repeats} times {len(content) // 1000} kB",
            "`zlib.decompress`",
            1,
            lambda ours=ours: exhaust(ours() for _ in range(repeats)),
            lambda: exhaust(map(zlib.decompress, itertools.repeat(deflated, repeats))),
        )
