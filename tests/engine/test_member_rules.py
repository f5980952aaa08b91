"""The keys of `members`, each on a small schema."""

import gzip
import zlib

import numpy as np
import pytest

import psxformats
from tests.builders.adpcm import spu
from tests.builders.content import u16, u32
from tests.builders.tim import rgba

LAYOUT = """
meta: {id: sample, endian: le, encoding: ASCII, file-extension: hed}
seq:
  - {id: count, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: count}
types:
  file:
    seq: [{id: name, type: strz, size: 4}, {id: a, type: u4}, {id: b, type: u4}]
-psx:
"""


def table(*rows):
    return u32(len(rows)) + b"".join(name.ljust(4, b"\0") + u32(a, b) for name, a, b in rows)


@pytest.fixture
def read(schema):
    def read(rule, data):
        return {member.path: member.read() for member in schema(f"{LAYOUT}  members: {rule}").parse(data).members}

    return read


def test_offsets_follow_from_sizes(read):
    data = table((b"A", 3, 0), (b"B", 2, 0)) + b"....one.....be"
    assert read("{each: files, name: _.name, size: _.a, start: 32, align: 8}", data) == {"A": b"one", "B": b"be"}


def test_sizes_follow_from_offsets_in_any_order(read):
    data = table((b"", 31, 0), (b"", 28, 0)) + b"onebe.."
    assert read("{each: files, offset: _.a, end: _io.size - 2}", data) == {"0000": b"be", "0001": b"one"}


def test_unused_entries_keep_their_index(read):
    data = table((b"", 0, 0), (b"", 28, 2)) + b"be"
    assert read("{each: files, if: _.a != 0, offset: _.a, size: _.b}", data) == {"0001": b"be"}


def test_repeated_names_are_numbered(read):
    data = table((b"A.X", 28, 1), (b"A.X", 29, 1)) + b"12"
    assert read("{each: files, name: _.name, offset: _.a, size: _.b}", data) == {"A.X": b"1", "A~2.X": b"2"}


def test_nested_rules_make_folders(read):
    rule = "{each: files, name: _.name, members: {each: range(_.b), offset: _outer.a + _, size: 1}}"
    assert read(rule, table((b"D", 16, 2)) + b"xy") == {"D/0000": b"x", "D/0001": b"y"}


def test_continued_entries_are_joined(read):
    rule = "{each: files, name: _.name, offset: _.a, size: 1, continued: _.b == 1}"
    assert read(rule, table((b"A", 29, 1), (b"A", 28, 0)) + b"xy") == {"A": b"yx"}


def test_a_codec_applies_where_its_condition_holds(read):
    data = table((b"A", 28, 0), (b"B", 31, 50)) + b"one" + zlib.compress(bytes(50))
    rule = "{each: files, name: _.name, offset: _.a, codec: {use: zlib, if: _.b > 0, size: _.b}}"
    assert read(rule, data) == {"A": b"one", "B": bytes(50)}
    with pytest.raises(psxformats.Error, match="unpacks to 50 bytes, where 51 are stated"):
        read(rule.replace("size: _.b", "size: _.b + 1"), data)


def test_checksums_are_verified(read):
    rule = "{each: files, offset: _.a, checksum: {use: crc32, equals: _.b}}"
    assert read(rule, table((b"", 16, zlib.crc32(b"one"))) + b"one") == {"0000": b"one"}
    with pytest.raises(psxformats.Error, match="0000: its crc32 is"):
        read(rule, table((b"", 16, zlib.crc32(b"one"))) + b"two")


def test_bare_pictures_and_sounds(schema):
    coded, pcm = spu(3)
    rules = """
  members:
    - {each: files, offset: _.a, size: 8, image: {width: 2, height: _.b, bits: 16}}
    - {offset: 24, sound: {rate: 8000}}
"""
    archive = schema(LAYOUT + rules).parse(table((b"", 16, 2)) + u16(1, 2, 3, 4) + coded)
    np.testing.assert_array_equal(archive["0000"].to_rgba(), rgba([[1, 2], [3, 4]]))
    np.testing.assert_array_equal(archive["0001"].to_pcm()[:, 0], pcm)


def test_an_index_and_its_data_open_from_either_side(tmp_path):
    card = """
  companions: {wad: '*.WAD'}
  detect: {require: 'count == 2 and files[0].name == "A"'}
  members: {each: files, name: _.name, in: wad, offset: _.a, size: _.b, codec: {use: gzip, if: _index == 1}}
"""
    (tmp_path / "sample.ksy").write_text(LAYOUT + card)
    options = psxformats.Options(schema=(tmp_path / "sample.ksy",))
    packed = gzip.compress(b"be")
    (tmp_path / "CD.HED").write_bytes(table((b"A", 0, 3), (b"B", 3, len(packed))))
    with pytest.raises(psxformats.Error, match=r"needs the file CD\.WAD"):
        psxformats.open(tmp_path / "CD.HED", options=options)
    (tmp_path / "cd.wad").write_bytes(b"one" + packed)
    for name in ("CD.HED", "cd.wad"):
        archive = psxformats.open(tmp_path / name, options=options)
        assert [member.read() for member in archive.members] == [b"one", b"be"]


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("{each: files, ofset: _.a}", "line 10: unknown key 'ofset'; did you mean 'offset'"),
        ("{each: files, offset: _.name}", "expected integer, found string"),
        ("{offset: _.a}", "'_' means nothing here"),
        ("{each: files, offset: _.a.__class__}", "has no '__class__'"),
    ],
)
def test_mistakes_are_named(schema, rule, message):
    with pytest.raises(psxformats.Error, match=message):
        schema(f"{LAYOUT}  members: {rule}")


def test_end_limits_each_folder(read):
    rule = "{each: files, name: _.name, members: {offset: _.a, end: _.b}}"
    assert read(rule, table((b"A", 28, 30), (b"B", 32, 33)) + b"be..x.") == {"A/0000": b"be", "B/0000": b"x"}


def test_a_later_rule_can_list_only_the_rest(read):
    rules = "[{each: files, name: _.name, offset: _.a, size: 1}, {each: range(2), offset: 16 + _, size: 1, %s}]"
    assert read(rules % "unless-listed: true", table((b"A", 17, 0)) + b"xy") == {"A": b"y", "0001": b"x"}


def test_interleaved_members_get_their_own_sectors(read):
    rule = "{each: files, name: _.name, offset: _.a * 2048, size: _.b * 2048, interleave: {every: 3, run: _.a}}"
    sectors = [bytes([number]) * 2048 for number in range(7)]
    members = read(rule, table((b"A", 1, 2), (b"B", 2, 3)).ljust(2048) + b"".join(sectors[1:]))
    assert members == {"A": sectors[1] + sectors[4], "B": sectors[2] + sectors[3] + sectors[5]}


def test_offsets_can_count_in_unpacked_data(read):
    rule = "{each: files, name: _.name, in: _io.part(28), in-codec: zlib, offset: _.a, size: _.b}"
    assert read(rule, table((b"A", 0, 3), (b"B", 3, 2)) + zlib.compress(b"onebe")) == {"A": b"one", "B": b"be"}
