"""What a release offered is still there. The schemas beside this file stand for users' own, and are never edited."""

import zlib
from pathlib import Path

import pytest

import psxformats
from tests.builders.content import u16, u32
from tests.released import names

VERSION_1 = psxformats.Options(schema=(Path(__file__).with_name("card_version_1"),))


@pytest.mark.no_kernels
def test_names():
    current, released = names.current(), names.released()
    assert sorted(released - current) == [], "these were promised"
    assert sorted(current - released) == [], "if these are meant to be public, run `python -m tests.released.names`"


def test_a_stored_archive_schema(tmp_path):
    packed = zlib.compress(bytes(900))
    rows = ((b"A.TXT", 0, 5, 0), (b"", 0, 0, 0), (b"MAPS\\B.MAP", 1, len(packed), 900))
    table = b"".join(name.ljust(12, b"\0") + u32(*numbers) for name, *numbers in rows)
    (tmp_path / "LEVEL.IDX").write_bytes(b"V1IX" + u32(len(rows)) + table)
    (tmp_path / "LEVEL.PAK").write_bytes(b"first".ljust(0x800, b"\0") + packed)
    with psxformats.open(tmp_path / "LEVEL.PAK", options=VERSION_1) as archive:
        assert {each.path: each.read() for each in archive.members} == {"A.TXT": b"first", "MAPS/B.MAP": bytes(900)}


def test_a_stored_compression_schema():
    data = b"V1LZ" + u32(8) + bytes([0b0010_0000]) + b"ab" + u16(4 << 11 | 1)
    assert psxformats.parse(data, options=VERSION_1).members[0].read() == b"abababab"


def test_a_stored_picture_schema():
    data = b"V1PX" + u16(2, 2) + u16(0, 0x001F, 0x03E0, 0x7C00).ljust(32, b"\0") + bytes([0x10, 0x32])
    green, blue, clear, red = [0, 255, 0, 255], [0, 0, 255, 255], [0, 0, 0, 0], [255, 0, 0, 255]
    assert psxformats.parse(data, options=VERSION_1).to_rgba().tolist() == [[green, blue], [clear, red]]


def test_a_stored_sound_schema():
    sound = psxformats.parse(b"V1SD" + u32(11025) + u16(1, 2, 3, 4, 5, 6, 7, 8), options=VERSION_1)
    assert (sound.sample_rate, sound.to_pcm().tolist()) == (11025, [[1, 3], [2, 4], [5, 7], [6, 8]])
