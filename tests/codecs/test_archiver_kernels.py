"""The archivers' kernels on any content, and on streams that are not theirs."""

import contextlib
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from psxcodecs.core import CodecError
from psxcodecs.registry import byte_codec
from tests.samples.foreign import coders

CODECS = {
    "arc_hashed_lzw": (coders.hashed_lzw, {}),
    "arj_fastest": (coders.arj_fastest, {}),
    "larc_lzs": (coders.larc_lzs, {}),
    "lha_adaptive": (coders.lha_adaptive, {}),
    "lha_static": (coders.lha_static, {}),
    "lzw": (lambda data: coders.lzw(data, 10, clear_every=20), {"bits": 10}),
    "rle90": (coders.rle90, {}),
    "squeeze": (coders.squeeze, {}),
    "tree_huffman": (coders.tree_huffman, {}),
    "compact_pro": (lambda data: coders.compact_pro_lzh(coders.rle8182(data)), {"data_has_lzh": True}),
}
RUNS = st.lists(st.tuples(st.sampled_from(b"\0ab\x81\x82\x90\xff"), st.integers(1, 40)), min_size=1, max_size=20)


def decoded(name, packed, size):
    options = CODECS[name][1] | ({"len_data": size or 5000} if name == "compact_pro" else {})
    return byte_codec(name)(packed, size, 1 << 17, **options).data


@pytest.mark.parametrize("name", CODECS)
@given(runs=RUNS)
def test_runs_of_the_marker_bytes_come_back(name, runs):
    data = b"".join(bytes([byte]) * count for byte, count in runs)
    assert decoded(name, CODECS[name][0](data), len(data)) == data


@pytest.mark.parametrize("name", CODECS)
def test_a_damaged_stream_is_refused_or_stays_within_the_limit(name):
    chance, packed = random.Random(name), CODECS[name][0](coders.TEXT)
    for _ in range(300):
        copy = bytearray(packed[: chance.choice((len(packed), chance.randrange(1, len(packed))))])
        for reach in (8, 100, len(copy)):
            copy[chance.randrange(min(reach, len(copy)))] = chance.choice((0, 0xFF, chance.randrange(256)))
        with contextlib.suppress(CodecError):
            assert len(decoded(name, bytes(copy), chance.choice((None, len(coders.TEXT))))) <= 1 << 17


@pytest.mark.parametrize("name", CODECS)
def test_half_a_stream_never_gives_the_whole_size(name):
    packed = CODECS[name][0](coders.TEXT)
    with contextlib.suppress(CodecError):
        assert len(decoded(name, packed[: len(packed) // 2], len(coders.TEXT))) < len(coders.TEXT)
