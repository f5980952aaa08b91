"""The CD drive's ADPCM: groups of 16 parameter bytes and 28 words, each word a sample of every unit."""

import numpy as np

from psxcodecs.audio._prediction import FILTERS, SAMPLES_PER_UNIT, next_sample, signed_nibble, unit_shift
from psxcodecs.core import Bytes, Integers, Samples, as_array, kernel

GROUP_SIZE = 128


def frames_per_group(bits: int, channels: int) -> int:
    return 32 // bits * SAMPLES_PER_UNIT // channels


def decode_groups(data: Bytes, bits: int, history: Integers) -> Samples:
    """Frames x channels. `history` is channels x 2, zeros at first, and carries over to the next call."""
    channels = len(history)
    if bits not in (4, 8) or history.shape not in ((1, 2), (2, 2)):
        raise ValueError("XA sound has 4 or 8 bits and 1 or 2 channels")
    data = as_array(data)
    samples = np.empty((len(data) // GROUP_SIZE * frames_per_group(bits, channels), channels), np.int16)
    _decode(data, bits, FILTERS, history, samples)
    return samples


@kernel
def _decode(data: Bytes, bits: int, filters: Integers, history: Integers, samples: Samples) -> None:
    channels = len(history)
    units = 32 // bits
    for group in range(len(data) // GROUP_SIZE):
        start = group * GROUP_SIZE
        for unit in range(units):
            channel = unit % channels
            first = (group * units + unit) // channels * SAMPLES_PER_UNIT
            # The first four parameters are stored twice. Not every 8-bit encoder writes the second copy.
            parameter = np.int64(data[start + unit + (4 if bits == 4 else 0)])
            shift = unit_shift(int(parameter))
            weight_last, weight_before = filters[parameter >> 4 & 3, 0], filters[parameter >> 4 & 3, 1]
            last, before = history[channel, 0], history[channel, 1]
            for index in range(SAMPLES_PER_UNIT):
                stored = np.int64(data[start + 16 + index * 4 + unit * bits // 8])
                if bits == 4:
                    residual = signed_nibble(int(stored >> (unit & 1) * 4)) << 12 >> shift
                else:
                    residual = int((stored ^ 128) - 128) << 8 >> shift
                last, before = next_sample(residual, last, before, weight_last, weight_before), last
                samples[first + index, channel] = last
            history[channel, 0], history[channel, 1] = last, before
