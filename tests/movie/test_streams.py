"""Several movies in a file, their timing, and damage."""

import numpy as np
import pytest

import psxformats
from tests.builders import cd, packet_movies
from tests.builders.content import noise, u16, u32
from tests.builders.movie import bs, headed, movie, pictures, stream
from tests.samples.movie.expecting import FRAMES, PICTURES, SIZE, xa_sound
from tests.support.measure import psnr

WIDE = pictures(4, 192, 64)
WIDE_FRAMES = [bs(picture) for picture in WIDE]
EIGHT = pictures(8, 96, 48)


def parse(sectors, **options):
    return psxformats.parse(cd.raw(sectors), options=psxformats.Options(**options))


def causes(asset):
    return [problem.cause for problem in asset.problems if not problem.harmless]


def shown(film, scenes):
    """Which of the scenes each frame is, or None."""
    return [next((at for at, each in enumerate(scenes) if psnr(frame, each) > 32), None) for frame in film.frames()]


def wide():
    return stream(WIDE_FRAMES, headed((192, 64)), xa_sound()[0])


def test_movies_in_a_row_are_members_with_their_own_sound():
    (first, first_pcm), (second, second_pcm) = xa_sound(), cd.xa_clip(5, channels=2, seed=1)
    sectors = stream(FRAMES, headed(SIZE), first) + stream(FRAMES[::-1], headed(SIZE), second, phase=0)
    one, other = (member.open() for member in parse(sectors).members)
    assert (shown(one, PICTURES), shown(other, PICTURES)) == ([0, 1, 2, 3], [3, 2, 1, 0])
    np.testing.assert_array_equal(one.audio[0].to_pcm(), first_pcm)
    np.testing.assert_array_equal(other.audio[0].to_pcm(), second_pcm)


def test_interleaved_movies_are_members():
    both = (stream(frames, headed(SIZE, type), length=5) for frames, type in ((FRAMES, 0x8001), (FRAMES[::-1], 0x8401)))
    archive = psxformats.parse(cd.cooked([sector for pair in zip(*both, strict=True) for sector in pair]))
    films = [member.open() for member in archive.members]
    assert [(film.fps, shown(film, PICTURES), causes(film)) for film in films] == [
        (15, [0, 1, 2, 3], []),
        (15, [3, 2, 1, 0], []),
    ]


def test_a_movie_is_found_after_much_sound():
    sectors = xa_sound()[0][:1] * 400 + xa_sound()[0][-1:] + [cd.sector()] * 8 + movie(PICTURES * 3)
    sound, film = (member.open() for member in parse(sectors).members)
    assert (sound.kind, film.frame_count, film.audio) == ("sound", 12, [])


def test_raw_sectors_inside_an_ordinary_file_are_read():
    disc = psxformats.parse(cd.Disc({"DUMMY.DAT": b"".join(wide())}).bin())
    assert shown(disc["DUMMY.DAT"], WIDE) == [0, 1, 2, 3]
    np.testing.assert_array_equal(disc["DUMMY.DAT"].audio[0].to_pcm(), xa_sound()[1])


def test_speed_can_be_set():
    assert (parse(wide()).fps, parse(wide(), speed=1).fps) == (15, 7.5)
    assert parse(wide(), speed=1).audio[0].duration == parse(wide()).audio[0].duration


def test_uneven_frames_do_not_drift_in_ten_minutes():
    lengths = np.random.default_rng(0).choice([5, 10, 15, 20], 3700)
    starts = np.concatenate([[0], np.cumsum(lengths)])
    sectors = np.zeros((starts[-1], 2336), np.uint8)
    sectors[:, [2, 6]] = cd.VIDEO
    sectors[3::4] = np.frombuffer(xa_sound()[0][0], np.uint8)
    places = starts[:-1] + (starts[:-1] % 4 == 3)
    sectors[places] = np.frombuffer(stream([bs(PICTURES[0][:16, :16])], headed((16, 16)), length=1)[0], np.uint8)
    sectors[places, 16:20] = np.arange(1, len(places) + 1, dtype="<u4").view(np.uint8).reshape(-1, 4)
    film = psxformats.parse(sectors)
    assert film.duration > 600
    assert np.abs(np.array(film.frame_times) - starts[:-1] / 75).max() <= 1.001 / 75
    assert film.audio[0].duration == pytest.approx(starts[-1] / 75, abs=0.06)


@pytest.mark.parametrize("replacement", [[], [cd.sector()], [cd.sector(noise(2048))]], ids=["gone", "blank", "noise"])
def test_a_lost_sector_is_patched_from_the_frame_before(replacement):
    sectors = wide()
    film = parse(sectors[:21] + replacement + sectors[22:])
    frames = list(film.frames())
    assert (shown(film, WIDE), film.fps, causes(film)) == ([0, 1, None, 3], 15, ["frame 3 lacks 1 of its sectors"])
    assert psnr(frames[2][:, :16], WIDE[2][:, :16]) > 32
    np.testing.assert_array_equal(frames[2][:, -16:], frames[1][:, -16:])


def test_a_corrupt_frame_repeats_the_one_before():
    sectors = wide()
    sectors[21] = sectors[21][:100] + noise(1000) + sectors[21][1100:]
    film = parse(sectors)
    assert (shown(film, WIDE), causes(film)) == ([0, 1, 1, 3], ["frame 3 is damaged"])


@pytest.mark.parametrize(("at", "value"), [(16, u32(0)), (16, u32(9999)), (24, u16(640)), (10, u16(0x8401))])
def test_a_damaged_header_does_not_split_the_movie(at, value):
    sectors = wide()
    sectors[22] = sectors[22][:at] + value + sectors[22][at + len(value) :]
    film = parse(sectors)
    assert (film.width, film.fps, [shown(film, WIDE)[frame] for frame in (0, 1, 3)]) == (192, 15, [0, 1, 3])


def test_a_lost_frame_and_lost_sound_keep_their_time():
    sectors = wide()
    film = parse(sectors[:20] + [cd.sector()] * 10 + sectors[30:])
    assert (shown(film, WIDE), film.fps, causes(film)) == ([0, 1, 1, 3], 15, ["frame 3 is lost"])
    turns = film.audio[0].to_pcm().reshape(5, -1)
    assert turns.any(axis=1).tolist() == [True, True, False, True, True]


@pytest.mark.parametrize("is_zeroed", [False, True])
def test_a_movie_of_2048_byte_sectors_warns_of_its_sound(is_zeroed):
    sectors = [cd.sector() if is_zeroed and each[2] & 4 else each for each in wide()]
    film = psxformats.parse(cd.cooked(sectors))
    assert (shown(film, WIDE), film.fps) == ([0, 1, 2, 3], 15)
    assert ["lost in ripping" in cause for cause in causes(film)] == [True]


@pytest.mark.parametrize("build", [packet_movies.ea, packet_movies.crusader])
@pytest.mark.parametrize("replacement", [b"", bytes(0x800)], ids=["gone", "blank"])
def test_packets_go_on_after_damage(build, replacement):
    data, pcm = build(EIGHT)
    start = data.index(b"MDEC", data.index(b"MDEC") + 4) // 0x800 * 0x800 + 0x800
    film = psxformats.parse(data[:start] + replacement + data[start + 0x800 :])
    assert (shown(film, EIGHT)[0], shown(film, EIGHT)[4:], film.fps) == (0, [4, 5, 6, 7], 15)
    assert causes(film)
    np.testing.assert_array_equal(film.audio[0].to_pcm(), pcm)


def test_frames_are_the_same_on_any_number_of_cores():
    sectors = stream(FRAMES * 30, headed(SIZE), length=2)
    np.testing.assert_array_equal(list(parse(sectors, jobs=1).frames()), list(parse(sectors, jobs=3).frames()))


def test_a_caller_may_change_its_frames():
    frames = parse(stream([FRAMES[0], b"\xff" * 4032], headed(SIZE), length=2)).frames()
    next(frames)[:] = 0
    assert psnr(next(frames), PICTURES[0]) > 32
