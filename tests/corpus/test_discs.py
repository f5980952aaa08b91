"""Disc images that other programs made."""

import random
import re

import numpy as np
import pytest

import psxformats
from psxschemas.parsers import toc
from tests.builders.content import noise, prose, tone
from tests.builders.disc_images import chd_v3
from tests.builders.rip import RAW, changed, game, saved
from tests.support.command import files_under
from tests.support.outside import call, corpus, corpus_files

CUE2CCD, LIBCDIO = "mistydemeo+cue2ccd", "libcdio+libcdio"


@pytest.mark.parametrize(
    ("image", "original"),
    [
        ("made/testdisc.chd", "made/testdisc"),
        (f"public/ccd/{CUE2CCD}/disc.ccd", f"public/cue/{CUE2CCD}/disc"),
        (f"public/ccd/{CUE2CCD}/basic_image.ccd", f"public/cue/{CUE2CCD}/basic_image"),
        (f"public/nrg/{LIBCDIO}/p1.nrg", f"public/cue/{LIBCDIO}/cdda"),
    ],
)
def test_images_convert_to_their_originals(image, original, run, tmp_path):
    sheet = tmp_path / corpus(f"{original}.cue").name
    assert run("convert", corpus(image), sheet).status == 0
    assert sheet.with_suffix(".bin").read_bytes() == corpus(f"{original}.bin").read_bytes()
    if "nrg" not in image:
        assert sheet.read_text().split() == corpus(f"{original}.cue").read_text().split()


def test_a_chd_whose_tracks_are_shorter_than_their_gaps(run, tmp_path):
    folder = corpus("public/chd/emmercm+igir")
    assert "ends before its index 1" in run("convert", folder / "CD-ROM.chd", tmp_path / "CD-ROM.cue", "--split").err
    written = files_under(tmp_path)
    assert written.pop("CD-ROM.cue").split() == (folder / "CD-ROM.cue").read_bytes().split()
    assert written == {path.name: path.read_bytes() for path in folder.glob("CD-ROM (*")}


@pytest.mark.parametrize("name", corpus_files("public/chd/*/[0-9]*.chd", "public/chd/*/*ISO*.chd"))
def test_a_chd_with_no_tracks_gives_what_chdman_does(name, run, tmp_path):
    call("chdman", "extractraw", "-i", corpus(name), "-o", tmp_path / "theirs")
    assert run("convert", corpus(name), tmp_path / "ours.iso").status == 0
    assert (tmp_path / "ours.iso").read_bytes() == (tmp_path / "theirs").read_bytes()


def music():
    """Stretches for each kind of FLAC subframe and pair of channels."""
    wave, hiss = tone(9408), np.frombuffer(noise(9408 * 2), "<i2")
    pairs = [(wave, wave + hiss // 4000), (wave + hiss // 90, wave), (wave // 16 * 16, wave * 0 + 7), (hiss, wave)]
    pairs += [(wave + hiss // 200, wave - hiss // 200), (np.arange(9408), hiss // 9000)]
    return np.concatenate([np.stack(pair, axis=1) for pair in pairs]).astype("<i2").tobytes()


@pytest.mark.parametrize("codec", ["cdlz", "cdzl", "cdfl", "zlib", "lzma", "huff", "flac", "none"])
def test_each_codec_of_chdman(codec, run, tmp_path):
    sheet = game().cue("g.bin") + b"  TRACK 04 AUDIO\r\n    PREGAP 00:02:00\r\n    INDEX 01 00:04:60\r\n"
    files = {"g.cue": sheet, "g.bin": game().bin + music() + prose(40 * RAW) + music()}
    hunks = ["-hs", 2448 * 32] if codec == "cdzl" else []
    call("chdman", "createcd", "-i", saved(tmp_path, files), "-o", tmp_path / "g.chd", "-c", codec, "-np", 1, *hunks)
    assert run("convert", tmp_path / "g.chd", tmp_path / "out/g.cue").status == 0
    assert files_under(tmp_path / "out") == files
    assert psxformats.validate(tmp_path / "g.chd").findings == []


@pytest.mark.parametrize(("version", "tag"), [(3, b"CHCD"), (3, b"CHTR"), (4, b"CHT2")])
def test_chdman_reads_the_older_versions_alike(version, tag, run, tmp_path):
    """It no longer writes them."""
    image = saved(tmp_path, {"g.chd": chd_v3(game(), version, tag)})
    call("chdman", "extractcd", "-i", image, "-o", tmp_path / "theirs.cue")
    assert run("convert", image, tmp_path / "ours.cue").status == 0
    assert (tmp_path / "ours.bin").read_bytes() == (tmp_path / "theirs.bin").read_bytes()


def test_chdmans_toc_and_child(tmp_path):
    call("chdman", "createcd", "-i", game().write(tmp_path), "-o", tmp_path / "g.chd", "-c", "cdzl")
    call("chdman", "copy", "-i", tmp_path / "g.chd", "-o", tmp_path / "child.chd", "-op", tmp_path / "g.chd")
    with pytest.raises(psxformats.Error, match="parent"):
        psxformats.open(tmp_path / "child.chd")
    data = game().tracks[0] + b"".join(game().songs)
    sheet = game().cue("p.bin").split(b"  TRACK 02")[0].decode()
    for number, start in ((2, game().count), (3, game().count + 7)):
        sheet += f"TRACK 0{number} AUDIO\nPREGAP 00:02:00\nINDEX 01 00:00:{start}\n"
    saved(tmp_path, {"p.cue": sheet.encode(), "p.bin": data})
    call("chdman", "createcd", "-i", "p.cue", "-o", "p.chd", "-c", "none", cwd=tmp_path)
    call("chdman", "extractcd", "-i", "p.chd", "-o", "t.toc", cwd=tmp_path)
    game().check(psxformats.open(tmp_path / "t.toc"))


@pytest.mark.parametrize("name", corpus_files("public/toc/*/*.toc"))
def test_every_toc_file_parses(name):
    text = corpus(name).read_text()
    assert len(toc.parse(text).tracks) == len(re.findall(r"^\s*TRACK", text, re.M))


def test_a_toc_reads_as_its_cue_sheet_does(tmp_path):
    names = (f"public/toc/{LIBCDIO}/isofs-m1.toc", f"public/cue/{LIBCDIO}/isofs-m1.bin")
    path = saved(tmp_path, {corpus(name).name: corpus(name).read_bytes() for name in names})
    assert psxformats.validate(path).tracks == psxformats.validate(corpus(names[1])).tracks


def test_testdisc_validates():
    for name in ("made/testdisc.cue", "made/testdisc.chd"):
        assert psxformats.validate(corpus(name)).problems == []


def test_streams_from_other_encoders_validate():
    reports = list(psxformats.validate_many([corpus("made"), corpus("public/xa")]))
    assert len(reports) > 30
    assert [finding for report in reports for finding in report.problems] == []


def form_1_sectors(image):
    return [sector for sector in range(2040) if not image[sector * RAW + 18] & 0x20]


def with_testdisc_sheet(folder, image):
    return saved(folder, {"testdisc.cue": corpus("made/testdisc.cue").read_bytes(), "testdisc.bin": image})


def test_each_of_1000_faults_is_found_at_its_sector(tmp_path):
    image, chance = corpus("made/testdisc.bin").read_bytes(), random.Random(8)
    # Form 2 sectors with no EDC protect only their header.
    sizes = [RAW if any(image[at * RAW + 0x92C :][:4]) or not image[at * RAW + 18] & 0x20 else 16 for at in range(2040)]
    edits = [(at, chance.randrange(sizes[at]), chance.randrange(1, 256)) for at in chance.sample(range(2037), 1000)]
    report = psxformats.validate(with_testdisc_sheet(tmp_path, changed(image, *edits)))
    assert {sector for each in report.problems for sector in each.sectors or ()} == {at for at, *_ in edits}


def test_8_wrong_bytes_in_each_of_100_sectors_are_repaired(run, tmp_path):
    image, chance = corpus("made/testdisc.bin").read_bytes(), random.Random(8)
    sectors = chance.sample(form_1_sectors(image), 100)
    edits = [(at, offset, chance.randrange(1, 256)) for at in sectors for offset in chance.sample(range(RAW), 8)]
    assert run("repair", with_testdisc_sheet(tmp_path, changed(image, *edits)), tmp_path / "out.bin").status == 0
    assert (tmp_path / "out.bin").read_bytes() == image


def decoded(path):
    listing = call("ffmpeg", "-v", "error", "-i", path, "-f", "framemd5", "-").decode()
    return sorted(line.split(",")[::5] for line in listing.splitlines() if not line.startswith("#"))


@pytest.mark.parametrize(
    ("kind", "target", "flags", "track"),
    [("vcd2", "pal-vcd", [], "MPEGAV/AVSEQ01.DAT"), ("svcd", "pal-svcd", ["--sector-2336"], "MPEG2/AVSEQ01.MPG")],
)
def test_a_video_cd_gives_back_its_stream(kind, target, flags, track, run, tmp_path):
    inputs = ["-f", "lavfi", "-i", "testsrc=d=0.6", "-f", "lavfi", "-i", "sine=d=0.6"]
    call("ffmpeg", "-v", "error", *inputs, "-target", target, tmp_path / "in.mpg")
    call("vcdimager", "-t", kind, *flags, "in.mpg", cwd=tmp_path)
    assert run("extract", tmp_path / "videocd.cue", "-o", tmp_path / "out").status == 0
    [movie] = (path for path in (tmp_path / "out").rglob("*.mpg") if path.is_file())
    assert decoded(movie) == decoded(tmp_path / "in.mpg")
    assert psxformats.validate(tmp_path / "videocd.cue", deep=True).problems == []
    disc = psxformats.open(tmp_path / "videocd.cue")
    assert [inner.format.id for inner in disc[track].walk()] == ["vcd_avseq", "vcd_mpeg_video", "vcd_mp2"]


def test_the_control_files_of_a_super_video_cd():
    disc = psxformats.open(corpus(f"public/nrg/{LIBCDIO}/videocd.nrg"))
    kinds = {"INFO": "info", "ENTRIES": "entries", "LOT": "lot", "PSD": "psd", "TRACKS": "tracks", "SEARCH": "search"}
    for member in disc.members:
        name = member.path.rpartition("/")[2]
        wanted = "avseq" if name.endswith(".MPG") else kinds.get(name[:-4], "scandata_svcd")
        assert member.open().format == f"vcd_{wanted}"
        assert wanted == "avseq" or member.read() == corpus(f"public/vcd/{LIBCDIO}/{name}").read_bytes()
    starts = {entry.track: entry.address.sector for entry in reversed(disc["SVCD/ENTRIES.SVD"].fields.entries)}
    assert starts == {track.number: track.start for track in disc.tracks[1:]}
    lists = disc["SVCD/PSD.SVD"].fields.lists
    assert [each.offset for each in lists[:3]] == disc["SVCD/LOT.SVD"].fields.offsets[:3]
    assert lists[1].body.items == [2, 3, 1001]
    assert psxformats.validate(disc.path).ok
