"""Sound in sectors."""

import numpy as np
import pytest

from tests.builders.adpcm import spu
from tests.builders.content import u16

SCHEMA = """
meta: {id: sample, endian: le}
-psx:
  detect: {view: sectors, require: mark == 0x5341}
  clips: {codec: spu_adpcm, offset: 16, size: size, pitch: pitch, channels: 2, counter: frame, %s}
seq: [{id: mark, type: u2}, {id: side, type: u2}, {id: frame, type: u2}, {id: pitch, type: u2}, {id: size, type: u2}]
"""
(LEFT, LEFT_PCM), (RIGHT, RIGHT_PCM) = spu(12, seed=1), spu(12, seed=2)
STEREO = np.stack([LEFT_PCM, RIGHT_PCM], axis=1)
SPANS = (slice(0, 64), slice(64, 96), slice(96, 192))


def sector(data, frame, side=0):
    return (u16(0x5341, side, frame, 0x116A, len(data)).ljust(16, b"\0") + data).ljust(2048, b"\xab")


def alternating():
    return [sector(data[span], at, side) for at, span in enumerate(SPANS) for side, data in enumerate((LEFT, RIGHT))]


def test_channels_in_alternate_sectors(schema):
    sound = schema(SCHEMA % "side: side").parse(b"".join([*alternating(), sector(b"", 3)]))
    np.testing.assert_array_equal(sound.to_pcm(), STEREO)
    assert (sound.sample_rate, sound.duration) == (48000, len(STEREO) / 48000)


def test_channels_stay_in_step_when_a_sector_is_lost(schema):
    sectors = alternating()
    del sectors[3]
    pcm = schema(SCHEMA % "side: side").parse(b"".join(sectors)).to_pcm()
    np.testing.assert_array_equal(pcm[:, 0], LEFT_PCM)
    assert not pcm[4 * 28 : 6 * 28, 1].any() and pcm[6 * 28 :, 1].any()


@pytest.mark.parametrize("interleave", [0, 32])
def test_channels_within_a_sector(schema, interleave):
    def both(span):
        step = interleave or span.stop - span.start
        return b"".join(data[at : at + step] for at in range(span.start, span.stop, step) for data in (LEFT, RIGHT))

    data = b"".join(sector(both(span), frame) for frame, span in enumerate(SPANS))
    np.testing.assert_array_equal(schema(SCHEMA % f"interleave: {interleave}").parse(data).to_pcm(), STEREO)


def test_a_falling_counter_starts_a_clip(schema):
    archive = schema(SCHEMA % "side: side").parse(b"".join(alternating() * 2))
    assert [np.array_equal(member.open().to_pcm(), STEREO) for member in archive.members] == [True, True]
