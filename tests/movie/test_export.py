"""What other programs find in exported movies."""

import json
import tracemalloc

import numpy as np
import PIL.Image
import pytest

import psxformats
from tests.builders import cd
from tests.builders.movie import bs, headed, stream
from tests.samples.movie.expecting import FRAMES, PICTURES, SIZE, xa_sound
from tests.support.measure import ffmpeg_frames, ffmpeg_pcm, psnr, read_wav
from tests.support.outside import call


@pytest.fixture
def film():
    return psxformats.parse(cd.raw(stream(FRAMES, headed(SIZE), xa_sound()[0])))


def probe(path, *options):
    return json.loads(call("ffprobe", "-v", "error", "-of", "json", "-show_streams", "-show_format", *options, path))


def test_mp4(film, tmp_path):
    film.export(tmp_path / "a.mp4")
    video, audio = probe(tmp_path / "a.mp4")["streams"]
    facts = [video[name] for name in ("codec_name", "pix_fmt", "color_range", "color_space", "nb_frames")]
    assert (facts, audio["codec_name"], audio["channels"]) == (["h264", "yuv420p", "tv", "smpte170m", "4"], "aac", 2)
    assert float(video["duration"]) == pytest.approx(4 / 15, abs=0.002)
    assert float(audio["duration"]) == pytest.approx(4 / 15, abs=0.03)
    assert psnr(ffmpeg_frames(tmp_path / "a.mp4", *SIZE), list(film.frames())) > 32


def test_mkv_is_lossless(film, tmp_path):
    film.export(tmp_path / "a.mkv")
    facts = probe(tmp_path / "a.mkv")
    assert [each["codec_name"] for each in facts["streams"]] == ["ffv1", "flac"]
    assert float(facts["format"]["duration"]) == pytest.approx(4 / 15, abs=0.002)
    np.testing.assert_array_equal(ffmpeg_frames(tmp_path / "a.mkv", *SIZE), list(film.frames()))
    np.testing.assert_array_equal(ffmpeg_pcm(tmp_path / "a.mkv", 2), xa_sound()[1])


def test_frames_and_sound_alone(film, tmp_path):
    film.export(tmp_path / "a.png")
    film.export(tmp_path / "a.wav")
    frames = [np.asarray(PIL.Image.open(tmp_path / f"a.{number:04d}.png")) for number in (1, 2, 3, 4)]
    np.testing.assert_array_equal(frames, list(film.frames()))
    np.testing.assert_array_equal(read_wav(tmp_path / "a.wav")[0], xa_sound()[1])


def test_a_silent_movie_has_no_wav(tmp_path):
    with pytest.raises(psxformats.Error, match="has no sound"):
        psxformats.parse(cd.raw(stream(FRAMES, headed(SIZE)))).export(tmp_path / "a.wav")


def test_uneven_frames_and_late_sound_keep_their_times(tmp_path):
    sectors = []
    for number, length in enumerate((5, 20, 20, 40), 1):
        sectors += [cd.sector(each, cd.VIDEO, 1) for each in headed(SIZE)(FRAMES[number - 1], number, 2)]
        sectors += [cd.sector()] * (length - 2)
    sectors[39:79:8] = xa_sound()[0]
    psxformats.parse(cd.raw(sectors)).export(tmp_path / "a.mkv")
    packets = probe(tmp_path / "a.mkv", "-select_streams", "v", "-show_packets")["packets"]
    assert [float(each["pts_time"]) for each in packets] == pytest.approx([0, 5 / 150, 25 / 150, 45 / 150], abs=0.001)
    np.testing.assert_array_equal(ffmpeg_pcm(tmp_path / "a.mkv", 2)[39 * 37800 // 150 :], xa_sound()[1])


@pytest.mark.parametrize(("size", "shape"), [((640, 32), "1:2"), ((256, 224), "5:4"), ((45, 31), "1:1")])
def test_pixels_have_the_shape_of_the_screen(size, shape, tmp_path):
    frame = bs(np.full((size[1], size[0], 3), PICTURES[0][0, 0]))
    psxformats.parse(cd.raw(stream([frame] * 2, headed(size)))).export(tmp_path / "a.mp4")
    assert probe(tmp_path / "a.mp4")["streams"][0]["sample_aspect_ratio"] == shape


def test_memory_does_not_hold_the_frames(tmp_path):
    frame, peaks = bs(np.zeros((64, 64, 3), np.uint8)), []
    for count in (2, 350, 700):
        (tmp_path / "a.str").write_bytes(b"".join(stream([frame] * count, headed((64, 64)), length=5)))
        tracemalloc.start()
        with psxformats.open(tmp_path / "a.str", "str", options=psxformats.Options(jobs=1)) as film:
            film.export(tmp_path / "a.mp4")
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[2] - peaks[1] < 350 * 2000, "a frame has 12,288 bytes, and its sectors 11,680"
