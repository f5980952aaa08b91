import hashlib

import numpy as np
import PIL.Image

import psxformats
from tests.support.command import files_under
from tests.support.measure import ffmpeg_frames, psnr, read_wav
from tests.support.outside import corpus


def test_extract_converts_everything(run, tmp_path):
    sheet = corpus("made/testdisc.cue")
    assert run("extract", sheet, "-o", tmp_path).status == 0
    written = set(files_under(tmp_path))
    assert written >= {f"XA/MUSIC.XA/{clip:04d}.wav" for clip in range(12)}
    assert written >= {f"DATA/PACK.1/{name}" for name in ("0000.png", "0001.png", "0002.wav")}
    assert written >= {"SND/LOOP.wav", "MOVIE/V2.mp4", "MOVIE/V3.mp4", "DATA/NOISE.BIN", "SYSTEM.CNF"}
    with psxformats.open(sheet) as disc:
        for name in ("TIM4", "TIM8", "TIM16", "BACE"):
            picture = PIL.Image.open(tmp_path / f"GFX/{name}{'.TIM' * (name == 'BACE')}.png").convert("RGBA")
            np.testing.assert_array_equal(picture, disc[f"GFX/{name}.TIM"].to_rgba())
        assert psnr(ffmpeg_frames(tmp_path / "MOVIE/V3.mp4", 320, 240), list(disc["MOVIE/V3.STR"].frames())) > 28
    track = corpus("made/testdisc.bin").read_bytes()[-300 * 2352 :]
    for name in ("Track 02.wav", "TONE.wav"):
        assert read_wav(tmp_path / name)[0].tobytes() == track


def test_raw_files_match_their_hashes_and_streams_open_again(run, tmp_path):
    assert run("extract", corpus("made/testdisc.cue"), "-o", tmp_path, "--raw").status == 0
    for line in corpus("made/testdisc.sha256").read_text().splitlines():
        digest, path = line.split(None, 1)
        assert hashlib.sha256((tmp_path / path).read_bytes()).hexdigest() == digest, path
    assert len(psxformats.open(tmp_path / "XA/MUSIC.XA").members) == 12
    assert psxformats.open(tmp_path / "MOVIE/V2.STR").audio[0].duration > 1.8
