import pytest

import psxformats
from psxformats.sources.chd import ChdSource
from tests.builders import cd
from tests.builders import disc_images as images
from tests.builders.content import noise
from tests.builders.rip import RAW, game, mode_1
from tests.support.command import files_under

IMAGES = {
    "g.chd": lambda: images.chd(game()),
    "g.pbp": lambda: images.pbp(game()),
    "g.nrg": lambda: images.nrg_by_track(game(), b"ETN2"),
    "g.cdi": lambda: images.cdi(game(), 1),
    "g.bin.ecm": lambda: images.ecm(game().bin, game().count),
}


def image(folder, name, data=None):
    (folder / name).write_bytes(data or IMAGES[name]())
    return folder / name


@pytest.mark.parametrize("name", IMAGES)
def test_split_gives_redumps_files(name, run, tmp_path):
    assert run("convert", image(tmp_path, name), tmp_path / "out/A.cue", "--split").status == 0
    tracks = {f"A (Track {number}).bin": data for number, data in enumerate(game().tracks, 1)}
    assert files_under(tmp_path / "out") == tracks | {"A.cue": game().cue(*tracks)}


@pytest.mark.parametrize("jobs", [1, 3])
def test_one_bin(jobs, run, tmp_path):
    assert run("convert", image(tmp_path, "g.chd"), tmp_path / "out/A.cue", "--jobs", jobs).status == 0
    assert files_under(tmp_path / "out") == {"A.bin": game().bin, "A.cue": game().cue("A.bin")}


def test_one_bin_keeps_gaps_unstored_and_all_that_a_sheet_says_of_a_track(run, tmp_path):
    lines = ["CATALOG 0123456789012", 'FILE "g.bin" BINARY', "  TRACK 01 AUDIO", "    INDEX 00 00:00:00"]
    lines += ["    INDEX 01 00:00:02", "    POSTGAP 00:01:00", "  TRACK 02 AUDIO", "    FLAGS DCP PRE"]
    lines += ["    ISRC ABCDE1234567", "    PREGAP 00:02:00", "    INDEX 00 00:00:04", "    INDEX 01 00:00:05"]
    files = {"g.cue": "\r\n".join([*lines, "    INDEX 02 00:00:07", ""]).encode(), "g.bin": noise(9 * RAW)}
    for name, data in files.items():
        image(tmp_path, name, data)
    assert run("convert", tmp_path / "g.cue", tmp_path / "out/g.cue").status == 0
    assert files_under(tmp_path / "out") == files


def test_iso_warns_only_of_what_it_loses(run, tmp_path):
    result = run("convert", game().write(tmp_path), tmp_path / "g.iso")
    assert (result.status, (tmp_path / "g.iso").read_bytes()) == (0, cd.cooked(game().sectors))
    assert "3 Form 2 sectors" in result.err and "audio tracks" in result.err
    plain = cd.Disc({"A": noise(5000)})
    assert run("convert", image(tmp_path, "p.bin", plain.bin()), tmp_path / "p.iso").err == ""


def test_an_iso_gains_headers_and_codes(run, tmp_path):
    iso = cd.Disc({"A": noise(5000)}).iso().replace(b"CD-XA001", bytes(8))
    assert run("convert", image(tmp_path, "g.iso", iso), tmp_path / "g.cue").status == 0
    assert (tmp_path / "g.bin").read_bytes() == mode_1(iso)


def flipped(data, offset):
    return data[:offset] + bytes([data[offset] ^ 0x10]) + data[offset + 1 :]


@pytest.mark.parametrize(("name", "cause"), [("g.chd", "hunk"), ("g.bin.ecm", "its own checksum")])
def test_a_damaged_container_leaves_no_output(name, cause, run, tmp_path):
    data = IMAGES[name]()
    result = run("convert", image(tmp_path, name, flipped(data, len(data) - 3000)), tmp_path / "out/g.cue")
    assert (result.status, files_under(tmp_path / "out")) == (1, {})
    assert cause in result.err


def test_nothing_is_written_over_an_input_or_without_force(run, tmp_path):
    sheet = game().write(tmp_path)
    assert "is an input" in run("convert", tmp_path / "game.bin", sheet, "--force").err
    (tmp_path / "new.bin").write_bytes(b"mine")
    assert "already exists" in run("convert", sheet, tmp_path / "new.cue").err
    assert sorted(files_under(tmp_path)) == ["game.bin", "game.cue", "new.bin"]


@pytest.mark.parametrize(
    ("build", "cause"),
    [
        (lambda: images.chd(game(), parent=b"\7" * 20), "parent CHD"),
        (lambda: images.chd_v3(game(), 4, b"CHT2", flags=1), "parent CHD"),
        (lambda: images.chd(game())[:-9], "needs"),
        (lambda: images.chd(game())[:9000], "is cut off"),
        (lambda: flipped(images.chd(game()), 0x22), "beyond the limit"),
        (lambda: flipped(images.chd(game()), -9), "map of hunks"),
        (lambda: images.pbp(game()).replace(b"_SLE", b"\0PGD"), "encrypted"),
        (lambda: images.pbp(game()).replace(b"PSISOIMG0000", b"PSTITLEIMG00"), "several discs"),
    ],
)
def test_what_cannot_be_read_says_why(build, cause):
    with pytest.raises(psxformats.Error, match=cause):
        psxformats.parse(build())


def test_reading_a_sector_unpacks_only_its_hunk(monkeypatch):
    disc, unpacked, unpack = psxformats.parse(images.chd(game())), [], ChdSource._unpack
    monkeypatch.setattr(ChdSource, "_unpack", lambda *given: unpacked.append(given[1:]) or unpack(*given))
    assert disc.read_sectors(disc.sector_count - 1).tobytes() == game().bin[-RAW:]
    assert [end - first for first, end in unpacked] == [1]
    with pytest.raises(psxformats.Error, match="has the sectors 0 to"):
        disc.read_sectors(disc.sector_count)
