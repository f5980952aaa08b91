"""Finds the size of an MDEC picture that does not store it."""

import math

import numpy as np

from psxcodecs.core import Bytes
from psxformats.assets.origin import Origin

# In macroblocks: video memory is 1024 x 512 pixels.
_MOST_ACROSS, _MOST_DOWN = 64, 32
_SCREENS = (16, 20, 32, 40)


def infer_size(column: Bytes, is_whole: bool) -> tuple[int, int]:
    """`column` has all macroblocks one below another. The best arrangement is that in which their edges join."""
    blocks = column.reshape(-1, 16, 16, 3)
    count = len(blocks)
    top, bottom, left, right = (
        edge.astype(np.float32) for edge in (blocks[:, 0], blocks[:, 15], blocks[:, :, 0], blocks[:, :, 15])
    )
    # Edges that belong together differ far less than any two do.
    threshold = float(np.abs(left - left.mean(axis=0)).mean()) * 0.7 + 1

    def joins(one: np.ndarray, other: np.ndarray) -> np.ndarray:
        return np.asarray(1 - np.minimum(np.abs(one - other).mean(axis=(1, 2)) / threshold, 2))

    below = joins(bottom[:-1], top[1:])

    def score(down: int) -> float:
        across = -(-count // down)
        # The outer edges count as half joined, so that a plain picture favours no shape by its number of joins.
        joined = below.sum() - below[down - 1 :: down].sum() + joins(right[:-down], left[down:]).sum()
        oddness = abs(math.log(across / down * 3 / 4)) + (down > 16 and across < 32) + (across not in _SCREENS) / 2
        return float(joined + (across + down) / 2) / count - oddness / 100

    heights = [down for down in range(1, count + 1) if not (is_whole and count % down)]
    fitting = [down for down in heights if down <= _MOST_DOWN and count <= down * _MOST_ACROSS]
    down = max(fitting or heights[:256], key=score)
    return -(-count // down) * 16, down * 16


def report_inferred(origin: Origin, size: tuple[int, int]) -> None:
    cause = f"does not store its size; {size[0]}x{size[1]} is inferred, and --size sets another"
    origin.subject.report("inferred_size", cause, harmless=True)
