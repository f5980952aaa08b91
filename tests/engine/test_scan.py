import gzip
import random

import numpy as np
import pytest

import psxformats
from psxcodecs.patterns import Patterns
from tests.builders import cd
from tests.builders.adpcm import spu, vag
from tests.builders.content import noise, prose, u32
from tests.builders.movie import movie, pictures
from tests.builders.tim import tim
from tests.support.command import files_under
from tests.support.outside import corpus

PICTURE, (RGBA,) = tim(8)


def planted(files, seed=0):
    """The data, and each file's offset and size."""
    chance, data, extents = random.Random(seed), b"", []
    for file in files:
        data += chance.randbytes(chance.randrange(100, 9000))
        extents.append((len(data), len(file)))
        data += file
    return data + chance.randbytes(5000), extents


def found(data, **options):
    return [(hit.offset, hit.size, hit.format.id) for hit in psxformats.scan(data, **options)]


def test_patterns_are_found_at_every_alignment_and_at_both_ends():
    patterns = Patterns([(b"AB\x10D", b"\xff\xff\xf0\xff"), (b"\0AB", b"\0\xff\xff")])
    for gap in range(20):
        rows = patterns.find(b"AB\x1fD" + bytes(gap) + b"AB\x20DAB\x10D").tolist()
        assert sorted(rows) == [[0, 0], [gap + 3, 1], [gap + 7, 1], [gap + 8, 0]]
    assert len(patterns.find(b"AB" * 5000)) == 4999


def test_files_are_found_with_their_exact_length():
    clip, frames = cd.xa_clip(3)[0], movie(pictures(2))
    files = {
        "tim": [PICTURE, tim(16, 300, 200)[0]],
        "vag": [vag(spu(30, flags={29: 1})[0])],
        "gzip": [gzip.compress(prose(3000)), gzip.compress(noise(100_000))],
        "xa": [cd.raw(clip), b"".join(clip)],
        "str": [cd.raw(frames), b"".join(frames), cd.cooked(frames)],
    }
    formats = [format for format, group in files.items() for _ in group]
    data, extents = planted([file for group in files.values() for file in group])
    assert found(data) == [(*extent, format) for extent, format in zip(extents, formats, strict=True)]
    np.testing.assert_array_equal(psxformats.scan(data)[0].open().to_rgba(), RGBA)


def test_a_file_across_the_border_of_two_chunks_is_found():
    for offset in ((1 << 21) - 5, 1 << 21):
        assert found(noise(offset) + PICTURE) == [(offset, len(PICTURE), "tim")]


def test_a_contributed_schema_is_found(tmp_path):
    (tmp_path / "mine.ksy").write_text(
        "meta: {id: mine, endian: le}\n-psx: {members: body}\n"
        "seq: [{id: mark, contents: MINE}, {id: len_body, type: u4}, {id: body, size: len_body}]"
    )
    data, extents = planted([b"MINE" + u32(50) + noise(50)])
    assert found(data, options=psxformats.Options(schema=(tmp_path / "mine.ksy",))) == [(*extents[0], "mine")]


def test_extract_scans_unknown_files_and_unowned_sectors(run, tmp_path):
    clip, _ = cd.xa_clip(3)
    disc = cd.Disc({"BLOB.BIN": noise(0x123) + PICTURE + noise(99)})
    picture_at, clip_at = disc.add(PICTURE) * 2048, disc.add(clip) * 2048
    (tmp_path / "game.bin").write_bytes(disc.bin())
    for flags, wanted in (
        ((), {"BLOB.BIN.found/0x00000123.png", f"unowned/{picture_at:#010x}.png", f"unowned/{clip_at:#010x}.wav"}),
        (("--no-scan",), set()),
    ):
        folder = tmp_path / f"out{len(flags)}"
        assert run("extract", tmp_path / "game.bin", "-o", folder, "--no-gallery", *flags).status == 0
        assert set(files_under(folder)) == wanted | {"BLOB.BIN"}


def test_the_test_disc(run):
    disc = corpus("made/testdisc.cue")
    assert [(hit["offset"], hit["format"]) for hit in run("scan", disc / "DATA/BLOB.BIN", "--json").json] == [
        (10004, "tim")
    ]
    assert run("scan", disc / "DATA/NOISE.BIN", "--json").json == []


def test_the_corpus_is_found_where_it_is_planted():
    paths = sorted(path for kind in ("tim", "vag", "vab") for path in corpus("public").glob(f"{kind}/*/*.{kind}"))
    data, extents = planted([path.read_bytes() for path in paths])
    hits = {offset: size for offset, size, _ in found(data)}
    assert list(hits) == [offset for offset, _ in extents]
    # Some tools miscount a VAG's size by a block or two.
    assert [
        path.name for path, (offset, size) in zip(paths, extents, strict=True) if abs(hits[offset] - size) > 48
    ] == []


@pytest.mark.parametrize("flood", [b"\x1f\x8b\x08\0" + bytes(6), PICTURE[:20], b"\x60\x01\x01\x80", b"VAGp"], ids=repr)
def test_a_flood_of_near_misses_ends(flood):
    hits = found(flood * (100_000 // len(flood)))
    assert sum(size for _, size, _ in hits) <= 100_000
