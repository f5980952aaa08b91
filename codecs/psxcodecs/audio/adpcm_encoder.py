"""Encodes SPU and 4-bit XA ADPCM, trying every filter and shift for each unit of 28 samples."""

import numpy as np

from psxcodecs.audio import spu_adpcm
from psxcodecs.audio._prediction import FILTERS, SAMPLES_PER_UNIT, next_sample
from psxcodecs.core import Bytes, Integers, Samples, kernel


def encode_spu(samples: Samples, loop_block: int | None = None) -> Bytes:
    """Blocks x 16, with the flag bytes left at zero."""
    if loop_block is None:
        return _spu_blocks(samples, -1)

    def error_in_second_pass(blocks: Bytes) -> float:
        heard = spu_adpcm.decode(np.vstack([blocks, blocks[loop_block:]]), np.zeros(2, np.int64))
        wanted = samples[loop_block * SAMPLES_PER_UNIT :].astype(float)
        return float(np.sum((heard[len(blocks) * SAMPLES_PER_UNIT :][: len(wanted)] - wanted) ** 2))

    # A loop's first block follows different samples on later passes. Predicting nothing there is safe, but coarse.
    return min((_spu_blocks(samples, restart) for restart in (-1, loop_block)), key=error_in_second_pass)


def _spu_blocks(samples: Samples, restart: int) -> Bytes:
    parameters, nibbles = _encode_units(samples, num_filters=5, multiple=1, restart=restart)
    blocks = np.zeros((len(parameters), 16), np.uint8)
    # Silence is the same at any shift, and players expect a silent block to be all zeros.
    blocks[:, 0] = np.where(nibbles.any(axis=1), parameters, parameters & 0xF0)
    blocks[:, 2:] = nibbles[:, 0::2] | nibbles[:, 1::2] << 4
    return blocks


def encode_xa(frames: Samples) -> Bytes:
    """Sound groups x 128, from frames x 1 or 2 channels."""
    channels = [_encode_units(channel, num_filters=4, multiple=8 // frames.shape[1]) for channel in frames.T]
    parameters = np.stack([channel[0] for channel in channels], axis=1).reshape(-1, 8)
    nibbles = np.stack([channel[1] for channel in channels], axis=1).reshape(-1, 8, SAMPLES_PER_UNIT)
    words = (nibbles[:, 0::2] | nibbles[:, 1::2] << 4).transpose(0, 2, 1).reshape(len(parameters), -1)
    return np.hstack([parameters[:, :4], parameters, parameters[:, 4:], words]).astype(np.uint8)


def _encode_units(samples: Samples, num_filters: int, multiple: int, restart: int = -1) -> tuple[Bytes, Bytes]:
    padded = np.pad(samples.astype(np.int64), (0, -len(samples) % (SAMPLES_PER_UNIT * multiple)))
    units = padded.reshape(-1, SAMPLES_PER_UNIT)
    parameters, nibbles = np.zeros(len(units), np.uint8), np.zeros(units.shape, np.uint8)
    _search(units, FILTERS[:num_filters], restart, parameters, nibbles)
    return parameters, nibbles


@kernel
def _search(units: Integers, filters: Integers, restart: int, parameters: Bytes, nibbles: Bytes) -> None:
    trial = np.zeros(SAMPLES_PER_UNIT, np.uint8)
    end_last = end_before = 0
    for unit in range(len(units)):
        start_last, start_before = end_last, end_before
        least = 1 << 62
        for choice in range(1 if unit == restart else len(filters)):
            weight_last, weight_before = filters[choice, 0], filters[choice, 1]
            for scale in range(13):
                last, before, error = start_last, start_before, 0
                for index in range(SAMPLES_PER_UNIT):
                    wanted = units[unit, index]
                    missing = wanted - next_sample(0, last, before, weight_last, weight_before)
                    step = max(-8, min(7, (missing + (1 << scale >> 1)) >> scale))
                    last, before = next_sample(step << scale, last, before, weight_last, weight_before), last
                    trial[index] = step & 15
                    error += (wanted - last) * (wanted - last)
                    if error >= least:
                        break
                if error < least:
                    least, end_last, end_before = error, last, before
                    parameters[unit] = choice << 4 | 12 - scale
                    for index in range(SAMPLES_PER_UNIT):
                        nibbles[unit, index] = trial[index]
