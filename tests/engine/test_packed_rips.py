"""Rips inside ZIP and 7z archives."""

import random
import sys
import tracemalloc
import zipfile

import numpy as np
import py7zr
import pytest

import psxformats
from psxformats.options import Limits, Options
from tests.builders.content import noise, prose, tone
from tests.samples.foreign.rips import FILES, flac_of, seven_zipped, zipped
from tests.support.command import files_under
from tests.support.outside import corpus

FAST = [{"id": py7zr.FILTER_LZMA2, "preset": 0}]
LARGE = (prose(50_000) + noise(50_000)) * 30


@pytest.mark.parametrize("pack", [zipped, lambda files: seven_zipped(files, filters=FAST)], ids=["zip", "7z"])
def test_a_packed_rip_is_extracted_as_if_unpacked(pack, run, tmp_path):
    names = "testdisc.bin", "testdisc.cue"
    (tmp_path / "game").write_bytes(pack({name: corpus(f"made/{name}").read_bytes() for name in names}))
    with psxformats.open(tmp_path / "game") as packed, psxformats.open(corpus("made/testdisc.cue")) as plain:
        found = [(member.path, member.read()) for member in packed["testdisc.cue"].members]
        assert found == [(member.path, member.read()) for member in plain.members]
    assert run("extract", tmp_path / "game/testdisc.cue", "-o", tmp_path / "out", "--raw").status == 0
    assert len(files_under(tmp_path / "out")) == len(found)


@pytest.mark.parametrize("method", [zipfile.ZIP_DEFLATED, zipfile.ZIP_STORED])
def test_a_large_member_is_never_whole_in_memory(method, tmp_path):
    content = (prose(4096) + bytes(61440)) * 500
    (tmp_path / "a.zip").write_bytes(zipped({"A.BIN": content}, method))
    with psxformats.open(tmp_path / "a.zip") as asset:
        tracemalloc.start()
        file, problems = asset.members[0]._load()
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert peak < len(content) / 4
        assert not problems
        for offset in random.Random(0).sample(range(len(content)), 20):
            assert file.source.read(offset, 5000) == content[offset : offset + 5000]
        assert asset.members[0]._load()[0].source is file.source


def test_a_large_member_is_checked_against_its_crc():
    damaged = zipped({"A": LARGE}, zipfile.ZIP_STORED).replace(LARGE[:8], b"12345678", 1)
    with pytest.raises(psxformats.Error, match="crc32"):
        psxformats.parse(damaged).members[0].read()


@pytest.mark.parametrize("pack", [zipped, lambda files: seven_zipped(files, filters=FAST)], ids=["zip", "7z"])
def test_the_size_limit_holds(pack):
    asset = psxformats.parse(pack({"A": bytes(3 << 20)}), options=Options(limits=Limits(unpacked_bytes=2 << 20)))
    with pytest.raises(psxformats.Error, match="limit"):
        asset.members[0].read()


def test_a_zip_that_is_cut_off_gives_what_it_has(run, tmp_path):
    (tmp_path / "a.zip").write_bytes(zipped(FILES | {"LARGE": LARGE})[:-100_000])
    assert run("extract", tmp_path / "a.zip", "-o", tmp_path / "out", "--raw").status == 1
    found = files_under(tmp_path / "out")
    assert LARGE.startswith(part := found.pop("LARGE")) and len(part) > len(LARGE) / 2
    assert found == FILES


def test_7z_without_its_library_says_what_to_install(monkeypatch):
    archive = seven_zipped(FILES, filters=FAST)
    monkeypatch.setitem(sys.modules, "py7zr", None)
    with pytest.raises(psxformats.Error, match="pip install py7zr"):
        psxformats.parse(archive)


def test_an_encrypted_7z_is_listed():
    asset = psxformats.parse(seven_zipped(FILES, password="secret"))
    with pytest.raises(psxformats.Error, match="encrypted"):
        asset.member("README.TXT").read()


def test_7z_keeps_the_files_before_a_damaged_one():
    archive = seven_zipped(FILES, filters=[{"id": py7zr.FILTER_COPY}])
    asset = psxformats.parse(archive.replace(FILES["DATA/NOISE"][:8], b"12345678"))
    assert asset.member("README.TXT").read() == FILES["README.TXT"]
    with pytest.raises(psxformats.Error, match="CRC"):
        asset.member("DATA/NOISE").read()


@pytest.mark.parametrize("method", [py7zr.FILTER_ZSTD, py7zr.FILTER_BROTLI, py7zr.FILTER_BZIP2, py7zr.FILTER_DEFLATE])
def test_a_damaged_7z_block_raises_our_error(method):
    archive = seven_zipped(FILES, filters=[{"id": method}])
    with pytest.raises(psxformats.Error, match="damaged"):
        psxformats.parse(archive[:32] + b"\xff" * 16 + archive[48:]).members[0].read()


@pytest.mark.parametrize("damage", [lambda data: data[:-2000], lambda data: data[:-3000] + b"??" + data[-2998:]])
def test_damaged_flac_is_reported(damage):
    sound = psxformats.parse(damage(flac_of(np.stack([tone(40_000), tone(40_000, 0.3)], axis=1))))
    assert len(sound.to_pcm()) > 20_000
    assert sound.problems
