import numpy as np

from tests.builders.adpcm import spu, vag
from tests.builders.content import u16, u32, u32be
from tests.builders.music import CLOSING_BLOCK
from tests.samples import Sample, sample


def sides(blocks):
    (left, left_pcm), (right, right_pcm) = spu(blocks, seed=1), spu(blocks, seed=2)
    return left, right, np.stack([left_pcm, right_pcm], 1)


def in_turns(left, right, size):
    return b"".join(
        side[at : at + size].ljust(size, b"\0") for at in range(0, len(left), size) for side in (left, right)
    )


def header(data, **fields):
    return vag(data, **fields)[:48]


@sample("vag")
def one_shot_and_looped():
    data, pcm = spu(20, flags={19: 1})
    yield Sample(vag(data + CLOSING_BLOCK), pcm=pcm, sample_rate=22050, fields={"name": "sample"})
    yield Sample(vag(data, signature=bytes(4), version=0), pcm=pcm, sample_rate=22050)
    data, pcm = spu(20, flags={5: 6, 19: 3})
    yield Sample(vag(data, 44100), pcm=pcm, sample_rate=44100, loop=(5 * 28, 20 * 28))
    data, pcm = spu(20, flags={19: 7})
    yield Sample(vag(data), pcm=pcm, sample_rate=22050, loop=(19 * 28, 20 * 28))


@sample("vag")
def odd_headers():
    data, pcm = spu(20, flags={19: 1})
    yield Sample(header(data[32:]) + data, pcm=pcm, sample_rate=22050)
    yield Sample(header(data + bytes(48)) + data, pcm=pcm, sample_rate=22050)
    little = b"VAGp" + u32be(0x40000000, 0) + u32(len(data), 48000) + bytes(28)
    yield Sample(little + data, pcm=pcm, sample_rate=48000)
    settings = bytes.fromhex("4e82 4e82 a888 0000 00e1 a023")
    yield Sample(header(data, version=2)[:20] + settings + bytes(16) + data, pcm=pcm, sample_rate=22050)
    yield Sample(vag(data, version=0x20001), fields={"is_hevag": True})


@sample("vag")
def two_channels():
    left, right, pcm = sides(21)
    heard, turns = {"pcm": pcm, "sample_rate": 22050}, in_turns(left, right, 16)
    yield Sample(header(left, version=3)[:30] + b"\2" + bytes(17) + turns, **heard)
    yield Sample(header(left) + b"Stereo".ljust(16, b"\0") + turns, **heard)
    yield Sample(header(left) + turns, "A.VIG", found_by="name", **heard)
    yield Sample(header(left) + left + right, "A.SWAG", found_by="name", **heard)
    yield Sample(vag(left) + vag(right), "A.SWAG", found_by="name", **heard)
    yield Sample(vag(left), "A.L", {"A.R": vag(right)}, **heard)
    for size in (0x1000, 0x6000):
        left, right, pcm = sides(size // 16 + 10)
        yield Sample(in_turns(vag(left), vag(right), size), pcm=pcm, sample_rate=22050)


@sample("vag_interleaved")
def stereo():
    left, right, pcm = sides(21)
    head = b"VAGi" + u32be(0x20) + u32(128) + u32be(len(left), 32000)
    yield Sample(head.ljust(0x800, b"\0") + in_turns(left, right, 128), pcm=pcm, sample_rate=32000)
    left, right, pcm = sides(140)
    yield Sample(header(left, signature=b"VAG2") + in_turns(left, right, 0x800), pcm=pcm, sample_rate=22050)
    yield Sample(vag(left, signature=b"VAG1"), pcm=pcm[:, 0], sample_rate=22050)


@sample("vag_pgav")
def little_endian():
    def file(data, name):
        return b"pGAV" + u32(0x20, 0, len(data), 48000) + bytes(12) + name.ljust(16, b"\0") + data

    left, right, pcm = sides(600)
    yield Sample(file(left, b"Mono"), pcm=pcm[:, 0], sample_rate=48000)
    for size in (0x1000, 0x2000):
        yield Sample(in_turns(file(left, b"Stereo"), file(right, b"Stereo"), size), pcm=pcm, sample_rate=48000)


@sample("vag_aaap")
def channels():
    left, right, pcm = sides(21)
    yield Sample(b"AAAp" + u16(64, 2) + header(left) * 2 + in_turns(left, right, 64), pcm=pcm, sample_rate=22050)
    yield Sample(b"AAAp" + u16(64, 1) + vag(left), pcm=pcm[:, 0], sample_rate=22050)
