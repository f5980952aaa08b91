import gzip
import subprocess
import sys

import av
import numpy as np
import PIL.Image
import pytest

import psxformats
from tests.builders import cd
from tests.builders.adpcm import spu, vag
from tests.builders.content import noise
from tests.builders.dot1 import dot1
from tests.builders.movie import movie, pictures
from tests.builders.tim import tim
from tests.support.command import files_under
from tests.support.measure import psnr, read_wav, snr
from tests.support.outside import call

PICTURE, (RGBA,) = tim(8)


@pytest.fixture
def disc(tmp_path):
    path = tmp_path / "game.bin"
    path.write_bytes(cd.Disc({"GFX/A.TIM": PICTURE, "PACK.1": dot1([noise(99), gzip.compress(PICTURE)])[0]}).bin())
    return path


def test_version(run):
    assert run("--version").out == f"psxformats {psxformats.__version__}\n"


def test_identify_follows_a_path_into_containers(run, disc):
    result = run("identify", disc, disc / "PACK.1/0001", "--json")
    assert [each["format"] for each in result.json] == ["bin", "gzip"]
    assert "tim, TIM picture (certain" in run("identify", disc / "gfx/a.tim").out


def test_info_shows_facts_and_fields(run, disc):
    assert "width: 16" in run("info", disc / "GFX/A.TIM").out
    assert run("info", disc / "GFX/A.TIM", "--json").json["fields"]["clut"]["y"] == 480


def test_ls_goes_down_only_when_asked(run, disc):
    assert [row["path"] for row in run("ls", disc, "--json").json] == ["GFX/A.TIM", "PACK.1"]
    assert run("ls", "-r", disc).out.splitlines()[-1].split() == [str(len(PICTURE)), "tim", "PACK.1/0001/0000"]


def test_formats_can_be_searched(run):
    listed = run("formats", "rayman", "offset", "--json").json
    assert set(listed[0]) == {"id", "family", "title", "depth", "evidence", "games", "covers"}
    assert "dot1" in [each["id"] for each in listed]
    assert "tim" not in [each["id"] for each in listed]


def test_convert_keeps_palette_and_transparency(run, disc, tmp_path):
    assert run("convert", disc / "PACK.1/0001", tmp_path / "a.png").status == 0
    picture = PIL.Image.open(tmp_path / "a.png")
    assert picture.mode == "P"
    np.testing.assert_array_equal(picture.convert("RGBA"), RGBA)


def test_convert_writes_the_loop(run, tmp_path):
    data, pcm = spu(9, flags={2: 6, 8: 3})
    (tmp_path / "a.vag").write_bytes(vag(data))
    assert run("convert", tmp_path / "a.vag", tmp_path / "a.wav").status == 0
    np.testing.assert_array_equal(read_wav(tmp_path / "a.wav")[0][:, 0], pcm)
    chunk = (tmp_path / "a.wav").read_bytes().partition(b"smpl")[2]
    assert list(np.frombuffer(chunk, "<u4")[12:14]) == [2 * 28, 9 * 28 - 1]


def test_mp4_has_every_frame_and_its_sound(run, tmp_path):
    frames, (sound, pcm) = pictures(8), cd.xa_clip(10, channels=2)
    (tmp_path / "a.str").write_bytes(cd.raw(movie(frames, sound=sound)))
    assert run("convert", tmp_path / "a.str", tmp_path / "a.mp4").status == 0
    with av.open(tmp_path / "a.mp4") as container:
        assert container.streams.audio[0].duration * container.streams.audio[0].time_base == pytest.approx(
            len(pcm) / 37800, abs=0.05
        )
        decoded = list(container.decode(video=0))
    assert [frame.time for frame in decoded] == pytest.approx(np.arange(8) / 15)
    assert psnr([frame.to_ndarray(format="rgb24") for frame in decoded], frames) > 30


@pytest.mark.parametrize("command", ["identify", "info", "ls", "extract"])
@pytest.mark.parametrize("data", [b"", noise(5000), b"VAGp\0\0", b"PS-X EXE" + bytes(30)], ids=len)
def test_bad_input_gets_one_line_and_status_1(run, tmp_path, command, data):
    (tmp_path / "bad").write_bytes(data)
    result = run(command, tmp_path / "bad", *(("-o", tmp_path / "out") if command == "extract" else ()))
    assert (result.status, result.out, result.err.count("\n")) == (1, "", 1)
    assert str(tmp_path / "bad") in result.err


@pytest.mark.parametrize(
    "data",
    [PICTURE, vag(spu(40)[0]), gzip.compress(noise(900)), cd.raw(cd.xa_clip(3)[0]), cd.raw(movie(pictures(2)))],
    ids=["tim", "vag", "gzip", "xa", "str"],
)
def test_a_cut_off_file_gets_one_line_and_status_1(run, tmp_path, data):
    (tmp_path / "cut").write_bytes(data[:-101])
    result = run("extract", tmp_path / "cut", "-o", tmp_path / "out")
    assert (result.status, result.err.count("\n")) == (1, 1)
    assert "cut off" in result.err


def test_wrong_calls_get_status_2(run, disc, tmp_path):
    assert run("extract").status == 2
    assert "did you mean 'tim'" in run("info", disc, "--format", "timm").err
    result = run("convert", disc / "GFX/A.TIM", tmp_path / "a.wav")
    assert (result.status, ".png" in result.err) == (2, True)
    assert run("extract", disc, "--palette", "red").status == 2


def test_identify_loads_no_decoder(tmp_path):
    (tmp_path / "a.tim").write_bytes(PICTURE)
    command = [sys.executable, "-X", "importtime", "-m", "psxformats", "identify", tmp_path / "a.tim"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "numpy" in imported
    assert not imported & {"numba", "av", "PIL.Image"}


def test_demo(run, tmp_path):
    from psxformats.demo import music, pictures

    assert run("demo", "-o", tmp_path).status == 0
    out = tmp_path / "extracted"
    assert {"MOVIE/INTRO.mp4", "DATA/STAGE.1/0001/0002.png", "Track 02.wav"} <= set(files_under(out))
    first = next(psxformats.open(tmp_path / "demo.cue/MOVIE/INTRO.STR").frames())
    assert psnr(first, pictures.sunset(0, title=True)) > 28
    tune = music.tune(music.MORNING, 8, 37800)
    assert snr(tune, read_wav(out / "SOUND/MUSIC.XA/0001.wav")[0][: len(tune)]) > 30
    (tmp_path / "demo.iso").write_bytes(
        np.fromfile(tmp_path / "demo (Track 1).bin", "u1").reshape(-1, 2352)[:, 24:2072].tobytes()
    )
    assert b"/GFX/TITLE.TIM" in call("xorriso", "-indev", tmp_path / "demo.iso", "-find")
