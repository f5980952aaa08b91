import numpy as np
import PIL.Image
import pytest

import psxformats
from psxcodecs.video import mdec
from tests.builders import cd
from tests.support.command import files_under
from tests.support.measure import ffmpeg_frames, ffmpeg_pcm, psnr, snr
from tests.support.outside import call, corpus, corpus_files


def parsed(name):
    asset = psxformats.parse(corpus(name).read_bytes())
    assert [problem for problem in asset.problems if not problem.harmless] == []
    return asset


@pytest.mark.parametrize("name", corpus_files("public/tim/*/*.tim"))
def test_tim_is_recognised_and_rebuilt(name):
    image = parsed(name)
    assert image.format == "tim"
    assert len(np.unique(image.to_rgba())) > 1
    assert image.to_bytes() == corpus(name).read_bytes()


@pytest.mark.parametrize("stem", ["TIM4", "TIM8", "TIM16", "tiles_256"])
def test_tim_looks_like_its_source(stem):
    path = next(corpus("public/tim").glob(f"*/{stem}.tim"))
    source = np.asarray(PIL.Image.open(path.with_suffix(".png")).convert("RGBA"))
    ours = psxformats.open(path).to_rgba()
    shown = (source[..., 3] == 255) & (ours[..., 3] == 255)
    assert psnr(ours[shown], source[shown]) > 30


@pytest.mark.parametrize("name", corpus_files("public/vag/*/*.vag", "made/mono*loop.vag"))
def test_vag_agrees_with_ffmpeg(name, tmp_path):
    data = corpus(name).read_bytes()
    sound = psxformats.parse(data, name=None if any(data[:4]) else name)
    assert [problem for problem in sound.problems if not problem.harmless] == []
    ours = sound.to_pcm()
    if sound.channels == 2:  # FFmpeg garbles these, so it gets the left channel alone.
        step = sound.fields.interleave
        left = b"".join(data[start : start + step] for start in range(0x800, len(data), 2 * step))
        data, ours = data[:48] + left, ours[:, :1]
    (tmp_path / "plain.vag").write_bytes(b"VAGp\0\0\0\x20" + bytes(4) + data[12:20] + bytes(28) + data[48:])
    theirs = ffmpeg_pcm(tmp_path / "plain.vag", 1)
    length = min(len(ours), len(theirs))
    assert length > 0.9 * len(theirs) - 2000
    if np.abs(ours.astype(int)).max() < 32767:
        assert np.abs(ours[:length].astype(int) - theirs[:length]).max() <= 80
    else:
        assert snr(ours[:length], theirs[:length]) > 20


def test_interleaved_vag_sounds_like_the_xa_of_the_same_tones():
    ours, other = parsed("made/stereo_vagi.vag"), parsed("made/xa_4bit_2ch_37800.xa")

    def loudest_pitch(sound):
        second = sound.to_pcm()[: sound.sample_rate, 1]
        return np.abs(np.fft.rfft(second)).argmax()

    assert ours.channels == 2
    assert loudest_pitch(ours) == loudest_pitch(other)


@pytest.mark.parametrize("name", corpus_files("public/xa/*/*.xa", "made/xa_4bit*.xa"))
def test_4_bit_xa_is_identical_to_ffmpeg(name, tmp_path):
    asset = parsed(name)
    stored = corpus(name).read_bytes()
    size = 2352 if stored.startswith(cd.SYNC) else 2336
    sectors = [stored[end - 2336 : end] for end in range(size, len(stored) + 1, size)]
    clips = [(member.open(), member.read()) for member in asset.members] or [(asset, cd.raw(sectors))]
    for sound, data in clips:
        (tmp_path / "clip.xa").write_bytes(data)
        np.testing.assert_array_equal(sound.to_pcm(), ffmpeg_pcm(tmp_path / "clip.xa", sound.channels, "-f", "psxstr"))
    assert sum(len(sound.to_pcm()) * sound.channels for sound, _ in clips) == 4032 * sum(
        bool(each[2] & 4) for each in sectors
    )


@pytest.mark.parametrize("name", corpus_files("made/xa_8bit*.xa"))
def test_8_bit_xa_sounds_like_its_4_bit_twin(name):
    fine, coarse = parsed(name).to_pcm(), parsed(name.replace("8bit", "4bit")).to_pcm()
    length = min(len(fine), len(coarse)) - 4032
    assert snr(fine[:length], coarse[:length]) > 20


@pytest.mark.parametrize("name", ["v2_2352", "v3_2352", "v2_200x150"])
def test_video_agrees_with_ffmpeg(name):
    path = corpus(f"made/{name}.str")
    movie = parsed(f"made/{name}.str")
    assert (movie.frame_count, movie.fps) == (28, 15)
    assert psnr(list(movie.frames()), ffmpeg_frames(path, movie.width, movie.height)) >= 47
    np.testing.assert_array_equal(movie.audio[0].to_pcm(), ffmpeg_pcm(path, movie.audio[0].channels))


@pytest.mark.parametrize("name", ["v2_2336", "v2_2048", "v3dc_2352", "v2_60s_2352"])
def test_movies_that_ffmpeg_cannot_read_show_the_same_scene(name):
    movie = parsed(f"made/{name}.str")
    assert movie.fps == 15
    assert psnr(next(movie.frames()), next(parsed("made/v2_2352.str").frames())) > 25


def test_mdec_agrees_with_the_console():
    folder = next(corpus("public/mdec").glob("*/sunset.mdec")).parent
    picture = mdec.blank_picture(320, 240)
    assert mdec.draw(np.fromfile(folder / "sunset.mdec", "<u2"), picture) == 300

    def levels(name, width):
        return np.asarray(PIL.Image.open(folder / name).convert("RGB"))[:240, :width].astype(int) >> 3

    assert np.abs(levels("vram-15bit.png", 320) - (picture >> 3)).max() <= 1
    dump = (levels("vram-24bit.png", 480) @ (1, 32, 1024)).astype("<u2").view(np.uint8)
    # The dump lacks the top bit of every second byte.
    difference = (picture.reshape(240, -1).astype(int) - dump + 64) % 128 - 64
    assert np.mean(np.abs(difference) <= 2) >= 0.998


@pytest.mark.parametrize("name", corpus_files("public/iso/*/*.iso"))
def test_iso_files_match_xorriso(name, tmp_path):
    call("xorriso", "-osirrox", "on", "-indev", corpus(name), "-extract", "/", tmp_path / "theirs")
    theirs = {data for data in files_under(tmp_path / "theirs").values() if data}
    assert {member.read() for member in psxformats.open(corpus(name)).members if member.size} == theirs
