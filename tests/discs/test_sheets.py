"""Sheets and images as people really have them."""

import re
import unicodedata

import numpy as np
import pytest

import psxformats
from tests.builders import cd
from tests.builders import disc_images as images
from tests.builders.content import noise
from tests.builders.rip import RAW, Game, game, saved, time
from tests.builders.wav import wav
from tests.samples.foreign.rips import flac_of, zipped


def codes(disc):
    return [problem.code for problem in disc.problems]


def rip(kind, stem):
    """The sheet's text, and its data file."""
    if kind == "toc":
        data = game().tracks[0] + images.swapped(b"".join(game().songs))
        return images.toc(game(), f"{stem}.bin").decode(), {f"{stem}.bin": data}
    sheets = {"cue": game().cue(f"{stem}.bin"), "ccd": images.ccd(game()), "cu2": images.cu2(game())}
    return sheets[kind].decode().replace("\r\n", "\n"), {f"{stem}.{'img' if kind == 'ccd' else 'bin'}": game().bin}


SPELLINGS = {
    "byte-order mark": ("Pokémon ゲーム", lambda text: text.encode("utf-8-sig")),
    "UTF-16": ("Pokémon ゲーム", lambda text: text.encode("utf-16")),
    "UTF-16 with no mark": ("Pokémon ゲーム", lambda text: text.encode("utf-16-be")),
    "Windows-1252": ("Pokémon \u2013 Édition", lambda text: text.encode("cp1252")),
    "Shift-JIS": ("ソウル表示", lambda text: text.encode("cp932")),
    "CR LF": ("g", lambda text: text.replace("\n", "\r\n").encode()),
    "CR": ("g", lambda text: text.replace("\n", "\r").encode()),
    "no final newline": ("g", lambda text: text.rstrip().encode()),
    "lower case": ("g", lambda text: text.lower().encode()),
    "tabs": ("g", lambda text: text.replace(" ", "\t").encode()),
    "blank lines": ("g", lambda text: ("\n" + text.replace("\n", " \n\n")).encode()),
    "REM lines": ("g", lambda text: ("REM by me\n" + text.replace("\n", '\nrem TRACK "x\n')).encode()),
    "one digit": ("g", lambda text: re.sub(r"(TRACK |INDEX |track|pregap)0(\d)", r"\1\2", text).encode()),
    "quoted modes": ("g", lambda text: re.sub(r"\b(MODE2\S+|AUDIO)\b", r'"\1"', text).encode()),
    "unquoted name": ("My Game 2 (Disc 1)", lambda text: re.sub(r'FILE "(.*?)"', r"FILE \1", text).encode()),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
@pytest.mark.parametrize("kind", ["cue", "ccd", "toc", "cu2"])
def test_every_spelling_of_a_sheet_gives_the_same_disc(kind, spelling, tmp_path):
    stem, spell = SPELLINGS[spelling]
    text, files = rip(kind, stem)
    with psxformats.open(saved(tmp_path, {f"{stem}.{kind}": spell(text)} | files)) as disc:
        assert (disc.format, disc.problems) == (kind, [])
        game().check(disc)


@pytest.mark.parametrize("kind", ["cue", "ccd", "toc", "cu2"])
def test_opening_the_data_file_finds_its_sheet(kind, tmp_path):
    text, files = rip(kind, "g")
    with psxformats.open(saved(tmp_path, files | {f"g.{kind}": text.encode()})) as disc:
        assert disc.problems == []
        game().check(disc)


def test_times_past_60_and_80_minutes(tmp_path):
    sheet = 'FILE "g.bin" BINARY\nTRACK 1 AUDIO\nINDEX 1 0:0:0\nTRACK 2 AUDIO\nINDEX 1 61:00:10\n'
    path = saved(tmp_path, {"g.cue": f"{sheet}TRACK 3 AUDIO\nINDEX 1 81:59:74\nINDEX 2 82:00:04".encode()})
    with (tmp_path / "g.bin").open("wb") as file:
        file.truncate(83 * 4500 * RAW)
    tracks = psxformats.open(path).tracks
    assert [(each.start, each.indexes) for each in tracks] == [(0, ()), (274510, ()), (368999, (5,))]


def with_pregaps(names, kind):
    sheet = f'FILE "{names[0]}" BINARY\nTRACK 01 MODE2/2352\nINDEX 01 00:00:00\n'
    for number, name in enumerate(names[1:], 2):
        sheet += f'FILE "{name}" {kind}\nTRACK {number} AUDIO\nPREGAP 00:02:00\nINDEX 01 00:00:00\n'
    return sheet.encode()


def as_flac(song):
    return flac_of(np.frombuffer(song, "<i2").reshape(-1, 2))


@pytest.mark.parametrize(
    ("listed", "kind", "stored", "encode"),
    [
        ("wav", "WAVE", "wav", lambda song: wav(song, channels=2)),
        ("flac", "WAVE", "flac", as_flac),
        ("wav", "WAVE", "flac", as_flac),
        ("bin", "MOTOROLA", "bin", images.swapped),
        ("bin", "WAVE", "bin", bytes),
    ],
)
def test_audio_tracks_in_files_of_their_own(listed, kind, stored, encode, tmp_path):
    files = {"g.cue": with_pregaps(["g.bin", f"two.{listed}", f"three.{listed}"], kind), "g.bin": game().tracks[0]}
    files |= {f"{name}.{stored}": encode(song) for name, song in zip(("two", "three"), game().songs, strict=True)}
    game().check(psxformats.open(saved(tmp_path, files)))


def test_a_sound_file_that_is_not_cd_audio_is_named(tmp_path):
    files = {"g.cue": with_pregaps(["g.bin", "a.wav", "b.mp3"], "WAVE"), "g.bin": game().tracks[0]}
    disc = psxformats.open(saved(tmp_path, files | {"a.wav": wav(noise(800), 22050), "b.mp3": noise(800)}))
    assert "1 channels at 22050 Hz" in disc.problems[0].cause
    assert "convert it to WAV or FLAC" in disc.problems[1].cause


def test_a_gap_at_the_end_of_the_file_before(tmp_path):
    sheet = f"""FILE "1.bin" BINARY\nTRACK 1 MODE2/2352\nINDEX 1 0:0:0\nTRACK 2 AUDIO\nINDEX 0 {time(game().count)}
        FILE "2.bin" BINARY\nINDEX 1 0:0:0\nFILE "3.bin" BINARY\nTRACK 3 AUDIO\nINDEX 0 0:0:3\nINDEX 1 0:2:3"""
    one, two = game().starts[1] * RAW, (game().starts[1] + 4) * RAW
    files = {"1.bin": game().bin[:one], "2.bin": game().bin[one:two], "3.bin": game().bin[two:]}
    game().check(psxformats.open(saved(tmp_path, {"g.cue": sheet.encode()} | files)))


@pytest.mark.parametrize(
    ("listed", "real", "warns"),
    [
        ("GAME.BIN", "game.bin", False),
        ("Pokémon.bin", unicodedata.normalize("NFD", "Pokémon.bin"), False),
        ("Tracks\\Deep\\g.bin", "tracks/deep/g.bin", False),
        ("./sub/../g.bin", "g.bin", False),
        ("D:\\RIPS\\GAME.BIN", "game.bin", True),
        ("\\\\server\\rips\\game.bin", "game.bin", True),
        ("old name.bin", "new name.img", True),
        ("C:\\old.bin", "new.bin", True),
        ("game.bin", "game.bin.ecm", False),
    ],
)
def test_a_file_line_that_differs_from_the_real_name(listed, real, warns, tmp_path):
    data = images.ecm(game().bin, game().count) if real.endswith(".ecm") else game().bin
    disc = psxformats.open(saved(tmp_path, {"sheet.cue": game().cue(listed), real: data, "notes.bin": noise(999)}))
    game().check(disc)
    assert codes(disc) == ["renamed_file"] * warns


def test_renamed_tracks_are_told_apart_by_their_numbers(tmp_path):
    files = {f"New (Track {number}).bin": data for number, data in enumerate(game().tracks, 1)}
    sheet = game().cue(*(name.replace("New", "Old") for name in files))
    game().check(psxformats.open(saved(tmp_path, {"x.cue": sheet} | files)))


def test_a_renamed_file_is_not_guessed_among_several_or_taken_from_another_disc(tmp_path):
    path = saved(tmp_path, {"a.cue": game().cue("gone.bin"), "b.bin": game().bin, "c.bin": game().bin})
    with pytest.raises(psxformats.Error, match=r"could be any of b\.bin, c\.bin"):
        psxformats.open(path)
    saved(tmp_path, {"b.cue": game().cue("b.bin"), "other.cue": game().cue("c.bin")})
    with pytest.raises(psxformats.Error, match=r"needs the file gone\.bin beside it"):
        psxformats.open(path)


@pytest.mark.parametrize("kind", ["cue", "toc"])
@pytest.mark.parametrize("listed", ["../secret", "a\\..\\..\\secret", "{root}/secret", "link", "linked/secret"])
def test_a_sheet_cannot_reach_outside_its_folder(kind, listed, tmp_path):
    saved(tmp_path, {"secret.bin": game().bin})
    path = saved(tmp_path, {f"rip/g.{kind}": rip(kind, listed.format(root=tmp_path))[0].encode()})
    if "link" in listed:
        (tmp_path / "rip/link.bin").symlink_to(tmp_path / "secret.bin")
        (tmp_path / "rip/linked").symlink_to(tmp_path)
    with pytest.raises(psxformats.Error, match="outside the sheet's own folder"):
        psxformats.open(path)


def test_a_sheet_in_an_archive_finds_its_subfolder(tmp_path):
    path = saved(tmp_path, {"g.zip": zipped({"rip/g.cue": game().cue("Data\\g.bin"), "rip/data/g.bin": game().bin})})
    game().check(psxformats.open(path / "rip/g.cue"))


@pytest.mark.parametrize(
    "files",
    [
        lambda: {"g.bin": game().bin},
        lambda: {"g.iso": game().bin},
        lambda: {"g.tim": game().bin},
        lambda: {"g.bin": images.with_subchannels(game())},
        lambda: {"g.bin": cd.raw([cd.sector()] * 150, -150) + game().bin},
        lambda: {f"g (Track {number}).bin": data for number, data in enumerate(game().tracks, 1)},
    ],
    ids=["bin", "iso", "wrong extension", "2448", "from 00:00:00", "split"],
)
def test_an_image_with_no_sheet_has_its_tracks_worked_out(files, tmp_path):
    disc = psxformats.open(saved(tmp_path, files()))
    game().check(disc)
    assert [(problem.code, problem.harmless) for problem in disc.problems] == [("no_sheet", True)]


def test_audio_files_show_that_an_image_lacks_its_first_gap():
    longer = Game(last_song=300)
    longer.check(psxformats.parse(longer.tracks[0] + longer.songs[0] + longer.tracks[2]))


@pytest.mark.parametrize("wrong", ["MODE1/2352", "MODE1/2048", "MODE2/2336", "AUDIO"])
def test_the_data_overrules_a_wrong_mode(wrong, tmp_path):
    sheet = game().cue("g.bin").replace(b"MODE2/2352", wrong.encode())
    disc = psxformats.open(saved(tmp_path, {"g.cue": sheet, "g.bin": game().bin}))
    game().check(disc)
    assert set(codes(disc)) == {"wrong_mode"}


def test_a_stream_copied_through_windows_opens_as_what_it_holds():
    clip, pcm = cd.xa_clip(4)
    sound = psxformats.parse(images.riff_cdxa(cd.raw(clip, 900)))
    np.testing.assert_array_equal(sound.to_pcm(), pcm.reshape(len(pcm), -1))


def test_shift_jis_names_in_the_file_system():
    image = cd.Disc({"DDDD/FFFFFF.TXT": b"text"}).bin()
    image = image.replace(b"DDDD", "音楽".encode("cp932")).replace(b"FFFFFF", "ソウル".encode("cp932"))
    assert psxformats.parse(image).member("音楽/ソウル.TXT").read() == b"text"


@pytest.mark.parametrize(
    ("serial", "company", "facts"),
    [
        ("SLUS_005.94", b"Amer  ica ", ("SLUS-00594", "NTSC-U")),
        ("SLPM_860.23", b"Euro pe", ("SLPM-86023", "NTSC-J")),
        ("MAIN.EXE", b"Inc.\n", (None, "NTSC-J")),
        ("MAIN.EXE", b"", (None, None)),
    ],
)
def test_serial_and_region(serial, company, facts, run, tmp_path):
    about = run("info", Game(serial, company).write(tmp_path), "--json").json
    assert (about.get("serial"), about.get("region")) == facts
