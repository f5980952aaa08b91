"""ProPack against files from its own packer, and our encoders against an independent decoder."""

import pytest

import psxformats
from tests.builders import compression
from tests.builders.content import noise, prose
from tests.support.outside import call, corpus, corpus_files


@pytest.mark.parametrize("path", corpus_files("public/rnc/*/*.rnc*"))
def test_real_files_unpack_exactly(path):
    with psxformats.open(corpus(path)) as asset:
        assert (asset.format.id, asset.problems) == ("rnc", [])
        assert asset.members[0].read() == corpus(path).with_suffix(".raw").read_bytes()


@pytest.mark.parametrize(("encode", "method"), [(compression.rnc, 1), (compression.rnc, 2), (compression.early_rnc, 1)])
def test_ancient_agrees(encode, method, tmp_path):
    # No pair of bytes repeats in the counted part, so it is one run of literals.
    counted = bytes(byte for number in range(500) for byte in (128 + number % 128, number // 128))
    content = prose(20000) + bytes(3000) + counted + b"ab" * 200 + noise(100) * 3
    packed = encode(content, method)
    (tmp_path / "packed").write_bytes(packed)
    call("ancient", "decompress", tmp_path / "packed", tmp_path / "unpacked")
    assert (tmp_path / "unpacked").read_bytes() == content == psxformats.parse(packed).members[0].read()
