import gzip
import tracemalloc

import numpy as np
import pytest

import psxformats
from tests.builders import cd
from tests.builders.content import noise, u32
from tests.builders.dot1 import dot1
from tests.builders.movie import movie, pictures
from tests.builders.tim import tim
from tests.support.measure import psnr

PICTURE, (RGBA,) = tim()
NESTED = cd.Disc({"DATA/PACK.1": dot1([noise(40), gzip.compress(PICTURE)])[0]}).bin()


def test_paths_continue_through_containers_in_any_case():
    disc = psxformats.parse(NESTED)
    np.testing.assert_array_equal(disc["data\\pack.1/0001/0000"].to_rgba(), RGBA)
    assert [asset.format.id for asset in disc.walk()] == ["bin", "dot1", "gzip", "tim"]
    with pytest.raises(psxformats.Error, match=r"PACK\.1: has no member '0009'"):
        disc["DATA/PACK.1/0009"]


@pytest.mark.parametrize("kind", [bytes, bytearray, memoryview, lambda data: np.frombuffer(data, np.uint8)])
def test_any_buffer_is_taken(kind):
    assert psxformats.parse(kind(PICTURE)).format.id == "tim"


def test_a_guess_needs_a_hint():
    lone = dot1([noise(64)])[0]
    assert ("dot1", "guess") in [(match.format, match.confidence) for match in psxformats.identify(lone)]
    with pytest.raises(psxformats.UnknownFormatError):
        psxformats.parse(lone)
    assert psxformats.parse(lone, name="CG.1").format == "dot1"
    assert psxformats.parse(dot1([lone, noise(50)])[0])["0000"].format == "dot1"


def test_an_offset_table_that_starts_like_a_tim_is_an_archive():
    data = dot1([noise(20 + size) for size in range(16)])[0]
    assert data.startswith(u32(0x10))
    assert len(psxformats.parse(data).members) == 16


def test_an_archive_of_streams_keeps_their_sectors():
    clip, pcm = cd.xa_clip(3)
    frames = pictures(2)
    table = cd.data_sectors(u32(2, 0x800, 0x800 * 4))
    archive = psxformats.parse(cd.Disc({"PACK": table + clip + movie(frames)}).bin())["PACK"]
    np.testing.assert_array_equal(archive["0000"].to_pcm(), pcm)
    assert psnr(list(archive["0001"].frames()), frames) > 33


def test_movies_in_a_row_become_members():
    first, second = pictures(2), pictures(3, 32, 16)
    archive = psxformats.parse(cd.raw(movie(first) + movie(second)))
    assert [(film.frame_count, film.width) for film in map(psxformats.Member.open, archive.members)] == [
        (2, 48),
        (3, 32),
    ]


def test_a_damaged_frame_is_reported_and_the_rest_decoded():
    frames = pictures(3)
    sectors = movie(frames)
    sectors[10] = sectors[10][:60] + bytes(2336 - 60)
    film = psxformats.parse(cd.raw(sectors))
    assert psnr(list(film.frames())[2], frames[2]) > 33
    assert [problem.cause for problem in film.problems] == ["frame 2 is damaged"]


def test_a_disc_is_not_read_whole(tmp_path):
    with (tmp_path / "big.bin").open("wb") as file:
        file.write(cd.Disc({"A.TIM": PICTURE}).bin())
        file.truncate(2352 * 200_000)
    psxformats.parse(NESTED)
    tracemalloc.start()
    with psxformats.open(tmp_path / "big.bin") as disc:
        np.testing.assert_array_equal(disc["A.TIM"].to_rgba(), RGBA)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 20_000_000


def test_a_bin_gains_the_tracks_of_its_sheet(tmp_path):
    (tmp_path / "g (Track 1).bin").write_bytes(NESTED)
    (tmp_path / "g (Track 2).bin").write_bytes(noise(2352 * 2))
    sheet = "".join(
        f'FILE "g (Track {number}).bin" BINARY\nTRACK 0{number} {mode}\nINDEX 01 00:00:00\n'
        for number, mode in ((1, "MODE2/2352"), (2, "AUDIO"))
    )
    (tmp_path / "g.cue").write_text(sheet)
    disc = psxformats.open(tmp_path / "g (Track 1).bin")
    assert (disc.format.id, [track.mode for track in disc.tracks]) == ("bin", ["mode2", "audio"])
    (tmp_path / "g (Track 2).bin").unlink()
    assert "g (Track 2).bin" in psxformats.open(tmp_path / "g.cue").problems[0].cause
    (tmp_path / "g (Track 1).bin").unlink()
    with pytest.raises(psxformats.Error, match=r"needs the file g \(Track 1\)\.bin"):
        psxformats.open(tmp_path / "g.cue")


def test_a_mistake_in_a_sheet_is_named_with_its_line():
    with pytest.raises(psxformats.Error, match=r"g\.cue: line 3: '00:99:00' is not a time"):
        psxformats.parse(b'FILE "a" BINARY\nTRACK 01 AUDIO\nINDEX 01 00:99:00\n', "g.cue")


def test_a_directory_that_holds_itself_ends():
    disc = cd.Disc({"A.BIN": noise(9)})
    root = len(disc.sectors)
    disc._tree["LOOP"] = cd.record(b"LOOP", root, 2048, flags=2)
    opened = psxformats.parse(disc.iso())
    assert opened.members[0].read() == noise(9)
    assert "repeats" in opened.problems[0].cause


def test_limits_refuse_a_bomb():
    options = psxformats.Options(limits=psxformats.Limits(unpacked_bytes=1000))
    with pytest.raises(psxformats.Error, match="limit of 1000"):
        psxformats.parse(gzip.compress(bytes(5000)), options=options).members[0].read()
