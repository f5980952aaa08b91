import random

import pytest

import psxformats
from tests.builders import cd
from tests.builders import disc_images as images
from tests.builders.content import noise
from tests.builders.rip import MUSIC, ONE_TRACK, RAW, SETTINGS, changed, game, mode_1, saved, with_codes

PROGRAM = SETTINGS + 2


@pytest.fixture
def repaired(run, tmp_path):
    """Gives the report and the new image."""

    def repair(source, *flags):
        source = game().write(tmp_path, image=source) if isinstance(source, bytes) else source
        result = run("repair", source, tmp_path / "out/g.cue", "--json", "--force", *flags)
        assert result.status == (not result.json["ok"])
        return result.json, (tmp_path / "out/g.bin").read_bytes()

    return repair


def codes(findings):
    return [finding["code"] for finding in findings]


@pytest.mark.parametrize(
    "edits",
    [
        [(PROGRAM, 0, bytes(16)), (MUSIC, 0, noise(16)), (0, 5, 1)],
        [(PROGRAM, 500, noise(60))],
        [(PROGRAM, 18, 0x20), (PROGRAM + 1, 18, 0x20), (PROGRAM + 1, 22, 0x20)],
        [(MUSIC, 18, 0x20), (MUSIC + 1, 21, 1)],
        [(PROGRAM, 0x81C, bytes(276))],
        [(16, 24 + 1, b"XXXXX"), (16, 24 + 158, 0x55)],
        # Two in each of two columns and of two diagonals, which no code word can correct by itself.
        [(PROGRAM, 12 + 86 * row + 2 * column, 0x5A + row) for row, column in ((3, 3), (9, 3), (7, 7), (13, 7))],
    ],
    ids=["headers", "burst", "form bits", "Form 2 sub-headers", "parity", "file system", "rectangle"],
)
def test_damage_is_undone(edits, repaired):
    report, image = repaired(changed(game().bin, *edits))
    assert (report["ok"], image == game().bin) == (True, True)
    assert report["mended"][0]["sectors"]["first"] == min(edits)[0]


def test_mode_1(repaired, tmp_path):
    good, chance = mode_1(cd.Disc({"A": noise(60_000)}).iso()), random.Random(1)
    edits = [(sector, chance.randrange(RAW), chance.randrange(1, 256)) for sector in range(50) for _ in range(8)]
    assert repaired(saved(tmp_path, {"m.bin": changed(good, *edits)}))[1] == good


@pytest.mark.parametrize(
    ("code", "edit"),
    [
        ("bad_edc", (PROGRAM, 100, noise(900))),
        ("bad_edc", (MUSIC, 100, 1)),
        ("bad_edc", (game().count - 5, 100, 1)),
        ("bad_sync", (PROGRAM, 0, bytes(RAW))),
        ("missing_codes", (17, 0x818, bytes(280))),
        ("bad_address", (PROGRAM + 1, 0, game().bin[PROGRAM * RAW :][:RAW])),
    ],
    ids=["too much", "Form 2", "empty Form 2", "wiped", "no codes", "doubled"],
)
def test_what_cannot_be_mended_is_reported_and_left_as_it_is(code, edit, repaired, tmp_path):
    damaged = changed(game().bin, edit)
    report, image = repaired(damaged)
    assert (codes(report["unmended"]), image == damaged) == ([code], True)
    assert not psxformats.validate(tmp_path / "out/g.cue").ok


def test_shifted_sectors_keep_their_addresses(repaired):
    damaged = game().bin[: 19 * RAW] + game().bin[20 * RAW :]
    report, image = repaired(damaged)
    assert ("misplaced" in codes(report["unmended"]), image == damaged) == (True, True)


def test_quirks_are_kept(repaired):
    quirky = changed(game().bin, (MUSIC, 0x92C, bytes(4)), (game().count - 1, 2000, noise(352)))
    for flags in ((), ("--rebuild-ecc",)):
        report, image = repaired(quirky, *flags)
        assert (report["ok"], report["mended"], image == quirky) == (True, [], True)


def test_an_edit_is_kept_only_when_asked(repaired):
    edited = changed(game().bin, (PROGRAM, 100, b"hi"), (MUSIC, 100, b"hi"))
    report, image = repaired(edited, "--rebuild-ecc")
    end = game().count * RAW
    assert (codes(report["rebuilt"]), image == with_codes(edited[:end]) + edited[end:]) == (["bad_edc"] * 2, True)


@pytest.mark.parametrize(
    "sheet",
    [None, ONE_TRACK, b"FILE g.bin\nTRACK one", game().cue("g.bin").replace(b"2/2352", b"1/2048"), game().cue("x.bin")],
    ids=["missing", "no audio", "nonsense", "wrong mode", "wrong name"],
)
def test_the_sheet_is_written_from_the_data(sheet, repaired, tmp_path):
    report, image = repaired(saved(tmp_path, ({"g.cue": sheet} if sheet else {}) | {"g.bin": game().bin}))
    assert (report["ok"], bool(report["mended"]), image == game().bin) == (True, True, True)
    assert (tmp_path / "out/g.cue").read_bytes() == game().cue("g.bin")


def test_a_lost_hunk_is_reported_and_the_rest_is_saved(repaired, tmp_path):
    chd = images.chd(game())
    report, image = repaired(saved(tmp_path, {"g.chd": changed(chd, (0, len(chd) - 3000, 1))}))
    assert "unreadable_sectors" in codes(report["unmended"])
    assert image[: -8 * RAW] == game().bin[: -8 * RAW]


def test_the_input_is_never_replaced(run, tmp_path):
    sheet = game().write(tmp_path)
    assert "is an input" in run("repair", sheet, sheet, "--force").err
    assert run("repair", sheet, tmp_path / "g.chd").status == 2
    assert "nothing needed repair" in run("repair", sheet, tmp_path / "g.bin").out
    assert (tmp_path / "g.cue").read_bytes() == game().cue("g.bin")
