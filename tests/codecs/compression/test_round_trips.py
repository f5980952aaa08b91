"""Every decompressor, named by a card as an archive would, against its encoder."""

import contextlib
import functools
import random
import sys
import tracemalloc

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import psxformats
from tests.builders import compression
from tests.builders.compression.byte_codes import mana_codes
from tests.builders.compression.matching import Copy, tokens
from tests.builders.content import noise, prose, u16, u32

# The encoder, its options, and the longest and farthest copy of the method's description.
COPYING = [
    ("alice_fa2", {}, 17, 0x100),
    ("army_men_2_lz", {}, 130, 0x200),
    ("blues_clues_lz", {}, 0x100, 0x1000),
    ("bzz", {}, 26, 0xFFF),
    ("bzz", {"method": 0x18}, 886, 0x1FF),
    ("crash_lz", {}, 0x40, 0xFFF),
    ("destruction_derby_pck", {}, 34, 0x4000),
    ("dino_crisis_lzss", {}, 17, 0xFFF),
    ("doom_lzss", {}, 16, 0x1000),
    ("dr_mario_alz1", {}, 18, 0x1000),
    ("ea_refpack", {}, 1028, 0x20000),
    ("early_rnc", {"method": 1}, 1033, 0x1000),
    ("early_rnc", {"method": 2}, 2057, 0x2000),
    ("ff7_lzs", {}, 18, 0x1000),
    ("gex_2_lz", {}, 16, 0xFFF),
    ("gran_turismo_2_zip", {}, 258, 0x8000),
    ("gt20", {}, 0xFFFF, 0x4000),
    ("gt_zip", {}, 258, 0x8000),
    ("gundam_lzs", {"flag_bits": 8, "length_bits": 2}, 6, 0x3FFF),
    ("gundam_lzs", {"flag_bits": 32, "length_bits": 7}, 130, 0x1FF),
    ("horned_owl_lz", {}, 0x101, 0x1000),
    ("hot_shots_golf_2_slz", {"method": 1}, 18, 0xFFF),
    ("hot_shots_golf_2_slz", {"method": 2}, 0x112, 0xFFF),
    ("lain_lzss", {}, 258, 0x100),
    ("lz5", {}, 18, 0x1000),
    ("moto_racer_lzss", {"game": 1}, 65, 0x3FF),
    ("moto_racer_lzss", {"game": 2}, 66, 0x3FF),
    ("namco_ulz", {"version": 0, "distance_bits": 10}, 66, 0x400),
    ("namco_ulz", {"version": 2, "distance_bits": 13}, 10, 0x2000),
    ("ninja_pak", {}, 18, 0x1000),
    ("power_spike_lz", {}, 18, 0x1000),
    ("pre_gt20", {}, 0x100, 0x2000),
    ("rebel_assault_lz", {"method": 1}, 18, 0x800),
    ("rebel_assault_lz", {"method": 2}, 131, 0x10000),
    ("rnc", {"method": 1}, 0x1000, 0x8000),
    ("rnc", {"method": 2}, 263, 0x1000),
    ("running_wild_z", {}, 0x44, 0x1000),
    ("stock_car_zoo", {}, 34, 0x800),
    ("time_crisis_ulz", {"version": 0, "distance_bits": 13}, 9, 0x2000),
    ("time_crisis_ulz", {"version": 2, "distance_bits": 10}, 65, 0x400),
    ("ufc_lz", {}, 18, 0x1000),
    ("z_axis_lz", {}, 1000, 0xBFFF),
]
OTHERS = [
    *[(name, {}) for name in ("ape_escape_rle4", "ape_escape_rle8", "croc_2_rle16", "croc_rle16", "rle_16")],
    *[(name, {}) for name in ("bust_a_groove_bpe", "legend_of_dragoon_bpe", "ea_bpe", "ea_rle")],
    *[(name, {}) for name in ("darkworks_lz", "legend_of_mana_prs", "mat_hoffman_inflate")],
    *[("ea_huffman", {"method": method}) for method in (0x30FB, 0x34FB)],
    ("horned_owl_deflate", {"block_type": 0}),
    ("true_love_story_cipher", {"seed": 0xFEDCBA98}),
]
CODECS = {
    "ape_escape_rle4": "nibble_rle, with: {method: rle4}",
    "ape_escape_rle8": "nibble_rle, with: {method: rle8}",
    "early_rnc": "rnc",
    "horned_owl_deflate": "custom_deflate, with: {blocks: untyped}",
    "true_love_story_cipher": "true_love_story_cipher, with: {seed: 0xfedcba98}",
}
ARCHIVE = """
meta: {id: one_member, endian: le}
seq: [{id: len_unpacked, type: u4}, {id: body, size-eos: true}]
-psx:
  members: {body: body, codec: {size: len_unpacked, use: CODEC}}
"""
each_method = pytest.mark.parametrize(("name", "options"), [case[:2] for case in COPYING] + OTHERS, ids=str)


@pytest.fixture
def unpacker(schema):
    def unpacker(name):
        archive = schema(ARCHIVE.replace("CODEC", CODECS.get(name, name)))
        return lambda packed, size: archive.parse(u32(size) + packed).members[0].read()

    return unpacker


def encoded(name, options, content):
    """The content as the method can hold it, and its stream."""
    content += b"\1" * (len(content) % 2)
    if name == "crash_lz":
        options, content = {"coded_size": len(content)}, content + noise(0x10000 - len(content))
    return content, getattr(compression, name)(content, **options)


def with_copies(start, copies, chance):
    content = bytearray(start)
    for distance, length in copies:
        content += (content[-distance:][:length] * (length // min(distance, len(content)) + 1))[:length]
        content += chance.randbytes(chance.choice((0, 1, 2, 3, 4, 13, 20)))
    return bytes(content)


def at_every_limit(longest, farthest):
    """Copies on both sides of each width that a distance or a length could have."""
    chance = random.Random(longest + farthest)
    distances = {(1 << bits) + step for bits in range(18) for step in (0, 1)} | {0x900, 0xC00, 0xC01, farthest}
    lengths = [length for length in (2, 3, 4, 5, 6, 8, 9, 10, 11, 17, 18, 34, 68, 130) if length <= longest]
    copies = [(distance, length) for distance in sorted(distances, reverse=True) for length in lengths]
    copies = [(farthest, min(longest, 100)), *(copy for copy in copies if copy[0] <= farthest)]
    copies += [(1, longest), (1, longest + 9), (3, min(longest, 1000)), (min(farthest, 500), min(longest, 1000))]
    # Some methods cannot count more than a thousand literals.
    start = b"".join(noise(890, part) + bytes([part]) * 10 for part in range(farthest // 900 + 1))
    return with_copies(start[:farthest], copies, chance)


@pytest.mark.parametrize(("name", "options", "longest", "farthest"), COPYING, ids=str)
def test_the_longest_farthest_and_overlapping_copies(name, options, longest, farthest, unpacker, monkeypatch):
    seen = []

    def watched(*arguments, **more):
        seen.extend(tokens(*arguments, **more))
        return seen

    monkeypatch.setattr(sys.modules[getattr(compression, name).__module__], "tokens", watched)
    content, packed = encoded(name, options, at_every_limit(longest, farthest))
    copies = [token for token in seen if isinstance(token, Copy)]
    assert (max(copy.length for copy in copies), max(copy.distance for copy in copies)) == (longest, farthest)
    assert any(copy.distance < copy.length for copy in copies)
    assert unpacker(name)(packed, len(content)) == content


@functools.cache
def patterns():
    """Runs, ramps and interleaved bytes, at their least and greatest lengths."""
    parts = []
    for count in (2, 3, 4, 5, 7, 18, 64, 300):
        own = noise(count, count)
        parts += [b"\5" * count, b"\xe7" * count, b"\1\2" * count, b"\x81\x92" * count, b"abc" * count, bytes(count)]
        parts += [b"".join(start + bytes([byte]) for byte in own) for start in (b"x", b"xy", b"xyz")]
        parts += [bytes((count + step * index) % 256 for index in range(count)) for step in (1, -1, 7)]
        parts += [u16(*range(0x8000, 0x8000 - 90 * count, -90)), bytes(0x30 + byte % 16 for byte in own)]
    return b"".join(part + noise(2, index) for index, part in enumerate(parts)) + noise(40) * 8 + noise(16, 1) * 2


@pytest.mark.parametrize(("name", "options"), OTHERS, ids=str)
def test_runs_patterns_and_long_literals(name, options, unpacker):
    # Only the halfword methods have packets of 64 KiB.
    long = 0x10010 if "16" in name else 0x3100
    content, packed = encoded(name, options, patterns() + noise(2 * long) + b"\7" * long + at_every_limit(300, 0x1000))
    assert unpacker(name)(packed, len(content)) == content


def test_the_patterns_use_every_code_of_legend_of_mana():
    assert {code[0] for code in mana_codes(patterns() + noise(500))} >= set(range(0xEF, 0xFF))


@each_method
def test_any_content(name, options, unpacker):
    unpack = unpacker(name)
    copy = st.tuples(st.integers(1, 600), st.integers(1, 300))

    @settings(max_examples=6 if name == "crash_lz" else 12)
    @given(st.binary(min_size=1, max_size=300), st.lists(copy, max_size=12), st.integers(0, 999))
    def round_trip(start, copies, seed):
        content, packed = encoded(name, options, with_copies(start, copies, random.Random(seed)))
        assert unpack(packed, len(content)) == content

    round_trip()


@each_method
def test_damage_gives_only_our_error(name, options, unpacker):
    """The run with NUMBA_BOUNDSCHECK turns any access outside an array into an IndexError."""
    unpack, chance = unpacker(name), random.Random(name)
    content, packed = encoded(name, options, prose(600) + patterns()[:600])
    packed = packed[:0x1000]
    for _ in range(60):
        copy, at = bytearray(packed), chance.randrange(chance.choice((min(40, len(packed)), len(packed))))
        copy[at : at + chance.choice((1, 9, len(packed)))] = chance.choice(
            (b"", b"\0", b"\xff" * 9, chance.randbytes(9))
        )
        with contextlib.suppress(psxformats.Error):
            assert len(unpack(bytes(copy), len(content))) == len(content)


@each_method
def test_half_a_stream_is_an_error(name, options, unpacker):
    content, packed = encoded(name, options, noise(900) + prose(5000))
    with pytest.raises(psxformats.Error):
        unpacker(name)(packed[: len(packed) // 2], len(content))


@pytest.mark.parametrize("name", ["doom_lzss", "gex_2_lz", "z_axis_lz", "croc_rle16", "mat_hoffman_inflate"])
def test_a_false_size_is_not_allocated(name, unpacker):
    unpack, (content, packed) = unpacker(name), encoded(name, {}, prose(500))
    assert unpack(packed, len(content)) == content
    tracemalloc.start()
    try:
        with pytest.raises(psxformats.Error, match=r"where 1000000000 are stated|cut off"):
            unpack(packed, 10**9)
        assert tracemalloc.get_traced_memory()[1] < 1 << 20
    finally:
        tracemalloc.stop()
