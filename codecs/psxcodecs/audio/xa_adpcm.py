"""The CD drive's ADPCM: groups of 16 parameter bytes and 28 words, each word a sample of every unit."""

import numpy as np

from psxcodecs.audio import _decoder
from psxcodecs.audio._prediction import SAMPLES_PER_UNIT
from psxcodecs.core import Bytes, Integers, Samples

GROUP_SIZE = 128


def _packing(bits: int, first_parameter: int) -> _decoder.Packing:
    places = [[8 * (first_parameter + unit), *range(128 + unit * bits, 1024, 32)] for unit in range(32 // bits)]
    return _decoder.Packing(GROUP_SIZE, bits, 3, np.array(places, np.int64))


# The first four parameters are stored twice. Not every 8-bit encoder writes the second copy.
_PACKINGS = {4: _packing(4, first_parameter=4), 8: _packing(8, first_parameter=0)}


def frames_per_group(bits: int, channels: int) -> int:
    return 32 // bits * SAMPLES_PER_UNIT // channels


def decode_groups(data: Bytes, bits: int, history: Integers) -> Samples:
    """Frames x channels. `history` is channels x 2, zeros at first, and carries over to the next call."""
    if bits not in (4, 8) or history.shape not in ((1, 2), (2, 2)):
        raise ValueError("XA sound has 4 or 8 bits and 1 or 2 channels")
    return _decoder.decode(data, _PACKINGS[bits], history)
