"""Decodes both kinds of ADPCM, many stretches at a time.

Each sample follows from the two before it, which would leave the processor's vector units idle. So the data is cut
into lanes that are decoded side by side, each as if silence came before it. The predictor soon forgets a wrong
start: a second pass decodes each lane from its true start, until it meets what the first found. The result is exact.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from psxcodecs.audio._prediction import FILTERS, SAMPLES_PER_UNIT, next_sample, unit_shift
from psxcodecs.core import Bytes, Integers, Samples, as_array, inline_kernel, kernel

_LANES = 64
_FOURS = SAMPLES_PER_UNIT // 4
# In a shorter lane, the second pass would repeat most of the first.
_FEWEST_UNITS = 16

_Words = NDArray[np.int32]


class Packing(NamedTuple):
    """Where the units lie in a record of whole words. They come in the order of play, with channels in turn."""

    size: int
    bits: int
    filter_mask: int
    # Units x 29: the first bit of the parameter byte, then that of each sample.
    places: Integers


def decode(data: Bytes, packing: Packing, history: Integers) -> Samples:
    """Frames x channels. `history` is channels x 2."""
    size, bits, filter_mask, places = packing
    data, channels = as_array(data), len(history)
    if history.shape[1:] != (2,) or not channels or len(places) % channels or places.max() + bits > size * 8:
        raise ValueError("the channels do not fit the units")
    records = data[: len(data) // size * size].view(np.int32).reshape(-1, size // 4)
    samples = np.empty((len(records), len(places) * SAMPLES_PER_UNIT), np.int16)
    # With an odd length, the lanes do not compete for the same places in the cache.
    length = (len(records) // _LANES - 1) | 1
    if length * len(places) < _FEWEST_UNITS * channels:
        length = 0
    else:
        _side_by_side(records, places, bits, filter_mask, channels, length, samples.view(np.int64))
    _in_order(records, places, bits, filter_mask, length, history, samples)
    return samples.reshape(-1, channels)


@inline_kernel
def _residual(word: Any, skip: Any, mask: Any, shift: Any) -> Any:
    """From `skip` bits below the top of a word. The casts keep numba to 32 bits, which doubles a vector's lanes."""
    return np.int32(np.int32(np.int32(word << skip) & mask) >> (shift & 31))


@kernel
def _side_by_side(
    records: _Words, places: Integers, bits: int, filter_mask: int, channels: int, length: int, fours: Integers
) -> None:
    count, mask = len(places) * SAMPLES_PER_UNIT, np.int32(-1 << 32 - bits)
    words = np.empty((records.shape[1], _LANES), np.int32)
    # A record's samples, after the last two frames of the one before.
    rows = np.zeros((2 * channels + count, _LANES), np.int32)
    packed = np.empty((count // 4, _LANES), np.int64)
    settings = np.empty((3, _LANES), np.int32)
    for step in range(length):
        for word in range(len(words)):
            for lane in range(_LANES):
                words[word, lane] = records[np.uint64(lane * length + step), word]
        for unit in range(len(places)):
            stored, bit = words[places[unit, 0] >> 5], places[unit, 0] & 31
            for lane in range(_LANES):
                choice = stored[lane] >> bit + 4 & filter_mask
                settings[0, lane], settings[1, lane] = FILTERS[choice, 0], FILTERS[choice, 1]
                settings[2, lane] = 16 + unit_shift(stored[lane] >> bit)
            for index in range(SAMPLES_PER_UNIT):
                place = places[unit, 1 + index]
                stored, skip = words[place >> 5], (32 - bits - place) & 31
                row = (unit // channels * SAMPLES_PER_UNIT + index) * channels + unit % channels
                before, last, out = rows[row], rows[row + channels], rows[row + 2 * channels]
                for lane in range(_LANES):
                    guess = np.int32(last[lane] * settings[0, lane] + before[lane] * settings[1, lane] + 32) >> 6
                    sample = np.int32(guess + _residual(stored[lane], skip, mask, settings[2, lane]))
                    out[lane] = max(np.int32(-32768), min(np.int32(32767), sample))
        # Four samples at a time go back to their lanes' places. An unsigned index spares numba a test.
        for four in range(count // 4):
            own, joined = rows[2 * channels + 4 * four :], packed[four]
            for lane in range(_LANES):
                low = own[0, lane] & 0xFFFF | (own[1, lane] & 0xFFFF) << 16
                joined[lane] = low | (own[2, lane] & 0xFFFF | own[3, lane] << 16) << 32
        for unit in range(len(places)):
            for lane in range(_LANES):
                for four in range(_FOURS):
                    at = np.uint64(unit * _FOURS + four)
                    fours[np.uint64(lane * length + step), at] = packed[at, lane]
        for row in range(2 * channels):
            for lane in range(_LANES):
                rows[row, lane] = rows[count + row, lane]


@kernel
def _in_order(
    records: _Words, places: Integers, bits: int, filter_mask: int, length: int, history: Integers, samples: Samples
) -> None:
    channels, count, mask = len(history), samples.shape[1], np.int32(-1 << 32 - bits)
    step = 0
    while step < len(records):
        record, out, has_met = records[step], samples[step], step < length * _LANES
        for unit in range(len(places)):
            channel, parameter = unit % channels, record[places[unit, 0] >> 5] >> (places[unit, 0] & 31)
            choice, shift = parameter >> 4 & filter_mask, 16 + unit_shift(parameter)
            last, before = history[channel, 0], history[channel, 1]
            at = unit // channels * SAMPLES_PER_UNIT * channels + channel
            found_last, found_before = out[count - channels + channel], out[count - 2 * channels + channel]
            for index in range(SAMPLES_PER_UNIT):
                place = places[unit, 1 + index]
                residual = _residual(record[place >> 5], (32 - bits - place) & 31, mask, shift)
                last, before = next_sample(residual, last, before, FILTERS[choice, 0], FILTERS[choice, 1]), last
                out[at + index * channels] = last
            history[channel, 0], history[channel, 1] = last, before
            if unit >= len(places) - channels and (last != found_last or before != found_before):
                has_met = False
        step = (step // length + 1) * length if has_met else step + 1
        for channel in range(channels):
            history[channel, 0] = samples[step - 1, count - channels + channel]
            history[channel, 1] = samples[step - 1, count - 2 * channels + channel]
