import os
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import psxcodecs
from psxcodecs.audio import spu_adpcm, xa_adpcm
from psxcodecs.audio.adpcm_encoder import encode_spu, encode_xa
from psxcodecs.checksums import CHECKSUMS
from psxcodecs.core import as_array
from psxcodecs.disc.sector_codes import fill_codes
from psxcodecs.video import bitstream, encoder, mdec
from tests.builders.content import crc16, noise, scene, tone
from tests.support.measure import psnr, snr
from tests.support.outside import corpus


@given(st.binary(max_size=600), st.integers(1, 3), st.integers(0, 63))
def test_any_bitstream_stays_inside_its_picture(data, version, scale):
    assert 0 <= mdec.draw(bitstream.expand(data, version, scale, 4), mdec.blank_picture(32, 32)) <= 4


@given(st.binary(max_size=600), st.sampled_from((4, 8)), st.integers(1, 2))
def test_any_adpcm_gives_its_whole_blocks(data, bits, channels):
    assert len(spu_adpcm.decode(as_array(data), np.zeros(2, np.int64))) == len(data) // 16 * 28
    samples = xa_adpcm.decode_groups(as_array(data), bits, np.zeros((channels, 2), np.int64))
    assert samples.size == len(data) // 128 * 28 * 32 // bits


def test_encoders_round_trip():
    sound, picture = tone(28 * 40), scene(48, 32)
    assert snr(sound, spu_adpcm.decode(encode_spu(sound).reshape(-1), np.zeros(2, np.int64))) > 45
    stereo = np.stack([sound, sound[::-1]], axis=1)
    assert snr(stereo, xa_adpcm.decode_groups(encode_xa(stereo), 4, np.zeros((2, 2), np.int64))) > 35
    decoded = mdec.blank_picture(48, 32)
    mdec.draw(bitstream.expand(encoder.encode(picture, 1)[0], 2, 1, 6), decoded)
    assert psnr(decoded, picture) > 33


def test_edc_and_ecc_match_a_mastered_disc():
    mastered = np.fromfile(corpus("made/testdisc.bin"), np.uint8, 2352 * 100).reshape(-1, 2352)
    form_1 = mastered[mastered[:, 18] & 0x20 == 0]
    ours = form_1.copy()
    ours[:, 0x818:] = 0
    fill_codes(ours)
    np.testing.assert_array_equal(ours, form_1)


def test_kernels_run_with_nowhere_to_keep_their_cache(tmp_path):
    package = shutil.copytree(
        Path(psxcodecs.__file__).parent, tmp_path / "psxcodecs", ignore=shutil.ignore_patterns("__pycache__")
    )
    # A file in a folder's place stops even root from writing there.
    for blocked in (package / "__pycache__", tmp_path / "home"):
        blocked.touch()
    home = str(tmp_path / "home")
    environment = os.environ | {"HOME": home, "XDG_CACHE_HOME": home, "NUMBA_CACHE_DIR": ""}
    script = "from psxcodecs import checksums as c; print(c.CHECKSUMS['crc16'](b'123456789'), c.__file__)"
    output = subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path, env=environment, text=True)
    assert output.split() == [str(0xBB3D), str(package / "checksums.py")]


@pytest.mark.parametrize("size", [0, 9, 2048, 2175, 2176, 2177, 100_000])
def test_crc16_of_long_data_equals_the_plain_loop(size):
    data = noise(size)
    assert CHECKSUMS["crc16"](data) == crc16(data)
