"""The decoder's lanes, the flags, and the encoder."""

import numpy as np
import pytest

import psxformats
from psxcodecs.audio import spu_adpcm, xa_adpcm
from psxcodecs.core import as_array
from tests.builders import adpcm, cd, music
from tests.builders.content import noise, tone
from tests.builders.wav import wav
from tests.support.command import files_under
from tests.support.measure import ffmpeg_pcm, snr
from tests.support.outside import call, corpus


def in_small_pieces(decode, data, size):
    """Too small for lanes."""
    return np.concatenate([decode(data[start : start + size]) for start in range(0, len(data), size)])


def test_lanes_give_the_samples_of_the_description():
    (left, left_pcm), (right, right_pcm) = adpcm.spu(1300, 1), adpcm.spu(1300, 2)
    np.testing.assert_array_equal(spu_adpcm.decode(as_array(left), np.zeros(2, np.int64)), left_pcm)
    both = spu_adpcm.decode_pair(as_array(left), as_array(right), np.zeros((2, 2), np.int64))
    np.testing.assert_array_equal(both, np.stack([left_pcm, right_pcm], axis=1))


@pytest.mark.parametrize("bits", [4, 8])
@pytest.mark.parametrize("channels", [1, 2])
def test_lanes_agree_with_plain_decoding_on_any_data(bits, channels):
    data, history = as_array(noise(128 * 700)), np.full((channels, 2), 999)
    carried = history.copy()
    plain = in_small_pieces(lambda piece: xa_adpcm.decode_groups(piece, bits, carried), data, 128 * 50)
    np.testing.assert_array_equal(xa_adpcm.decode_groups(data, bits, history), plain)
    np.testing.assert_array_equal(history, carried)


def test_lanes_that_never_forget_their_start():
    # With no residual, rounding keeps this filter from ever reaching zero.
    data, history = as_array((b"\x1c" + bytes(15)) * 2000), np.array([5000, 0])
    samples = spu_adpcm.decode(data, history)
    assert samples[0] == 4688 and set(samples[500:]) == {8}


def encoded(run, tmp_path, pcm, *flags, **header):
    (tmp_path / "in.wav").write_bytes(wav(pcm.astype("<i2").tobytes(), 22050, pcm.size // len(pcm), **header))
    assert run("convert", tmp_path / "in.wav", tmp_path / "out.vag", *flags).status == 0
    return psxformats.parse((tmp_path / "out.vag").read_bytes())


def test_a_vag_made_from_a_wav_plays_in_ffmpeg(run, tmp_path):
    pcm = tone(28 * 200)
    sound = encoded(run, tmp_path, pcm)
    assert (sound.sample_rate, sound.loop, sound.fields.name) == (22050, None, "out")
    assert snr(pcm, sound.to_pcm()[28:, 0]) > 45
    assert snr(pcm, ffmpeg_pcm(tmp_path / "out.vag", 1)[28 : 28 + len(pcm), 0]) > 40


def test_two_channels_become_an_interleaved_vag(run, tmp_path):
    pcm = np.stack([tone(28 * 200), tone(28 * 200, 0.02)], axis=1)
    assert snr(pcm, encoded(run, tmp_path, pcm).to_pcm()[28:]) > 45


def test_encoding_again_loses_nothing(tmp_path):
    sound = psxformats.open(corpus("made/mono_noloop.vag"))
    sound.export(tmp_path / "again.vag")
    np.testing.assert_array_equal(psxformats.open(tmp_path / "again.vag").to_pcm(), sound.to_pcm())


def test_a_loop_comes_from_the_wav_or_the_flag(run, tmp_path):
    assert encoded(run, tmp_path, tone(3000), loop=(280, 2800)).loop == (308, 2828)
    assert encoded(run, tmp_path, tone(3000), "--loop", "100,128", "--force", loop=(280, 2800)).loop == (140, 168)
    assert run("convert", tmp_path / "in.wav", tmp_path / "bad.vag", "--loop", "100,3001").status == 2


@pytest.mark.parametrize("length", [100, 2010])
def test_a_loop_that_is_not_whole_blocks_joins_without_a_click(run, tmp_path, length):
    pcm = 9000 * np.sin(np.arange(50 + length) * 2 * np.pi * (length // 100) / length)
    sound = encoded(run, tmp_path, pcm, "--loop", f"50,{50 + length}")
    twice = np.tile(sound.to_pcm()[slice(*sound.loop), 0].astype(int), 2)
    assert len(twice) // 2 == {100: 700, 2010: 2016}[length]
    assert np.abs(np.diff(twice, 2)).max() < 200


def test_wav_and_flac_keep_the_samples_and_the_loop(tmp_path):
    data, pcm = music.voice(400, loop=7)
    for name in ("a.wav", "a.flac"):
        psxformats.parse(adpcm.vag(data)).export(tmp_path / name)
        np.testing.assert_array_equal(ffmpeg_pcm(tmp_path / name, 1)[:, 0], pcm)
    assert psxformats.open(tmp_path / "a.wav").loop == (8 * 28, 401 * 28)
    assert b"LOOPSTART=224" in call("ffprobe", "-v", "error", "-show_format", tmp_path / "a.flac")


def test_extract_copies_a_wav_and_states_an_assumed_rate(run, tmp_path):
    plain = wav(tone(100).tobytes(), before=b"LIST\4\0\0\0INFO")
    (tmp_path / "in").mkdir()
    (tmp_path / "in/A.WAV").write_bytes(plain)
    (tmp_path / "in/B.VB").write_bytes(music.voice(40)[0])
    assert run("extract", tmp_path / "in", "-o", tmp_path / "out", "--rate", 8000).status == 0
    assert files_under(tmp_path / "out").keys() - {"index.html", "manifest.json"} == {"A.WAV", "B.wav"}
    assert (tmp_path / "out/A.WAV").read_bytes() == plain
    assert psxformats.open(tmp_path / "out/B.wav").sample_rate == 8000
    assert "22050 Hz is assumed" in psxformats.open(tmp_path / "in/B.VB").problems[0].cause


@pytest.mark.parametrize(("size", "cause"), [(2048, "cut to 2048"), (2304, "lost its sub"), (2324, "lost its sub")])
def test_xa_without_subheaders_says_how_to_rip_it(size, cause):
    with pytest.raises(psxformats.Error, match=f"{cause}.*rip the disc again"):
        psxformats.parse(b"".join(sector[8 : 8 + size] for sector in cd.xa_clip(5)[0]))


def test_xa_mastered_as_data_is_not_blamed_on_the_rip():
    sectors = [cd.sector(sector[8:2056]) for sector in cd.xa_clip(5)[0]]
    with pytest.raises(psxformats.Error, match="Form 1"):
        psxformats.parse(cd.Disc({"MAGMUS.STR": sectors}).bin())["MAGMUS.STR"]
