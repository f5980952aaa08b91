"""How compressed streams are told from other data, and what comes of damaged ones."""

import random
import subprocess
import sys

import numpy as np
import pytest

import psxformats
from psxcodecs.compression import byte_pairs, lzss, rle16
from psxcodecs.core import CodecError
from psxcodecs.registry import byte_codec_names
from psxformats.engine import Engine
from tests.builders import compression
from tests.builders.content import SECTOR, noise, padded, prose, tone, u16, u32
from tests.builders.tim import tim
from tests.support.outside import PROJECT

TEXT = prose(3000)
PICTURE = tim(4, 64, 40)[0]
LIMIT = 1 << 20


def matches(data, name=None):
    return {match.format.id: match.confidence for match in psxformats.identify(data, name)}


def test_a_stream_with_no_size_needs_its_name_or_its_output():
    # Too short for its codes to prove it.
    text, picture = TEXT[:150], tim(4, 8, 4)[0]
    packed = compression.ff7_lzs(text)
    assert matches(packed)["ff7_lzs"] == "guess"
    with pytest.raises(psxformats.UnknownFormatError):
        psxformats.parse(packed)
    assert psxformats.parse(packed, "FIELD.LZS").members[0].read() == text
    best = psxformats.identify(compression.ff7_lzs(picture))[0]
    assert (best.format.id, best.confidence, "'tim'" in best.reason) == ("ff7_lzs", "likely", True)


def test_a_name_does_not_excuse_a_stream_that_ends_early():
    assert "legend_of_mana_prs" not in matches(compression.legend_of_mana_prs(TEXT) + noise(99), "MAP.PRS")


def plausible_headers(size):
    yield from (u32(size), u32(size * 2), u32(2, size, size * 2), b"\1", b"\x35\x12\0\0" + u32(0xF000, 4))
    yield from (
        first + (size * 2).to_bytes(3, "big") for first in (b"\1", b"\2", b"\x10\xfb", b"\x30\xfb", b"\x4a\xfb")
    )
    yield b"\x0b" + (size * 2 // 3).to_bytes(3, "big")


def test_a_plausible_header_on_other_data_is_no_match():
    compressed = {id for id, listing in Engine().catalogue.listings.items() if listing.family == "compression"}
    for seed in range(12):
        size = random.Random(seed).randrange(100, 4000) * 2
        for body in (noise(size, seed), prose(size, seed), tone(size // 2).tobytes(), bytes(size)):
            for header in plausible_headers(size):
                found = matches(header + body)
                assert {id for id in compressed & set(found) if found[id] != "guess"} == set(), (seed, header)


@pytest.mark.no_kernels
def test_plain_data_is_not_unpacked(tmp_path):
    bodies = [b"Some text.\n" * 100, np.arange(300, dtype="<u4").tobytes(), bytes(40) + noise(900), PICTURE]
    files = [u32(len(body) * times) + body for body in bodies[:3] for times in (1, 2)] + [padded(PICTURE, SECTOR)]
    for number, data in enumerate([*files, u32(1, 8) + bytes(100) + noise(500) + b"\0"]):
        (tmp_path / str(number)).write_bytes(data)
    script = "import sys, psxformats\nfor path in sys.argv[1:]: psxformats.identify(open(path, 'rb').read())\n"
    subprocess.run([sys.executable, "-c", script + "sys.exit('numba' in sys.modules)", *tmp_path.iterdir()], check=True)


def test_the_callers_size_ends_a_stream_that_has_none(schema):
    layout = "meta: {id: sample}\nseq: [{id: body, size-eos: true}]\n-psx:\n  detect: {require: _io.size > 0}\n"
    archive = schema(layout + "  members: {body: body, codec: {use: gt_zip, size: 3000}}")
    assert archive.parse(compression.gt_zip(TEXT) + noise(500)).members[0].read() == TEXT


def test_what_follows_a_stream_is_reported():
    packed = compression.ea_refpack(PICTURE)
    (problem,) = psxformats.parse(packed + noise(40)).problems
    assert (problem.code, problem.cause) == ("trailing_data", "40 more bytes follow its end")


def test_a_cut_stream_keeps_its_start(run, tmp_path):
    for name in ("rnc", "gt20", "ufc_lz"):
        packed = getattr(compression, name)(TEXT)
        (tmp_path / name).write_bytes(packed[:-200])
        result = run("extract", "--raw", tmp_path / name, "-o", tmp_path / f"{name}.out")
        (written,) = [path.read_bytes() for path in (tmp_path / f"{name}.out").iterdir()]
        assert (result.status, len(written) > 1000, TEXT.startswith(written)) == (1, True, True)


@pytest.mark.parametrize(("name", "at"), [("rnc", 12), ("rnc", 14), ("rebel_assault_lz", -1)])
def test_checksums_are_verified(name, at):
    packed = bytearray(getattr(compression, name)(TEXT))
    packed[at] ^= 1
    with pytest.raises(psxformats.Error, match="its crc"):
        psxformats.parse(packed, format=name).members[0].read()


def test_output_stops_at_the_limit():
    options = psxformats.Options(limits=psxformats.Limits(unpacked_bytes=LIMIT))
    with pytest.raises(psxformats.Error, match="beyond the limit"):
        psxformats.parse(u16(0x7FFF, 1) * 17, format="croc_rle16", options=options).members[0].read()
    assert psxformats.parse(u16(0x7FFF, 1) * 16, format="croc_rle16", options=options).members[0].size == LIMIT


def test_pairs_that_contain_themselves_are_refused():
    with pytest.raises(CodecError, match="invalid code table"):
        byte_pairs.decode(bytes([0xFF, 1, 5, 0, 5, 5, 0xFF, 0]), None, LIMIT, blocks="escaped")


@pytest.mark.parametrize("made", [0x1FFEA, 0x1FFFA, 0x20002])
def test_crocs_pages_are_fitted_to_their_size(made):
    packed = compression.croc_rle16(b"\1" * made)
    assert (
        rle16.decode(packed, 0x20000, LIMIT, counts="biased", tolerance=32).data == (b"\1" * made + bytes(22))[:0x20000]
    )


def test_croc_2_may_lack_its_last_value():
    assert rle16.decode(u16(1, 7, 0xFFFD), 10, LIMIT, counts="signed", tolerance=2).data == u16(7, 0, 0, 0, 0)


def test_the_cipher_fits_the_games_first_word():
    asset = psxformats.parse(u32(0x074D4C8A), "TEST.RPS", format="true_love_story_cipher")
    assert asset.members[0].read()[:3] == b"RP\x1a"


@pytest.mark.parametrize(
    "options",
    [{"flag_bits": 12}, {"ring_size": 100}, {"length_bits": 9, "length_shift": 8}, {"start": 99}, {"codes_at": 1}],
)
def test_impossible_dialects_are_refused(options):
    with pytest.raises(CodecError, match="the codec's"):
        lzss.decode(bytes(9), None, LIMIT, **options)


def test_the_dialect_in_the_manual_works(schema):
    example = (PROJECT / "docs" / "codecs.md").read_text().split("```yaml")[2].partition("```")[0]
    packed = b"PK01" + u32(10) + b"\x10abc" + u16((7 - 2 << 11) + 3 - 1)
    assert schema(example).parse(packed).members[0].read() == b"abcabcabca"


def test_the_manual_names_every_codec_and_option_of_lzss():
    manual = (PROJECT / "docs" / "codecs.md").read_text()
    names = [*byte_codec_names(), *(option.replace("_", "-") for option in lzss.decode.__kwdefaults__)]
    assert [name for name in names if f"`{name}`" not in manual] == []


@pytest.mark.parametrize("option", ["lengths: 5", "min-length: '\"3\"'", "runs: 2"])
def test_an_option_of_the_wrong_type_is_a_mistake_in_the_card(schema, option):
    with pytest.raises(psxformats.Error, match=r"line 2: .*expected"):
        schema("meta: {id: sample}\n-psx: {members: {body: _io, codec: {use: lzss, with: {" + option + "}}}}")
