"""Fits 16-bit colours to a palette."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from psxcodecs.core import Bytes, Integers, Words
from psxformats.assets.colours import HALF_OPAQUE, STP, rgba_of, words_of

_REFINEMENTS = 4
# Makes any opaque colour nearer to another than to a transparent one.
_WEIGHTS = np.array([1, 1, 1, 4], np.float32)


def _points(words: Words) -> NDArray[np.float32]:
    points = rgba_of(words, "stp") * _WEIGHTS
    points[words == STP, 3] = 255 * _WEIGHTS[3]  # The only way to store opaque black.
    return points


def nearest(words: Words, palette: Words) -> Integers:
    """For each of some colours, the place of the most similar one in a palette."""
    points, choices = _points(words), _points(palette)
    return np.asarray(((choices**2).sum(axis=1) - 2 * points @ choices.T).argmin(axis=1))


def reduced(words: Words, size: int) -> tuple[Bytes, Words]:
    """Indexes, and a palette of `size` colours. A transparent colour comes first."""
    colours, places, counts = np.unique(words, return_inverse=True, return_counts=True)
    palette = colours if len(colours) <= size else representatives(colours, counts, size)
    indexes = np.arange(len(colours)) if len(colours) <= size else nearest(colours, palette)
    return indexes.astype(np.uint8)[places].reshape(words.shape), np.pad(palette, (0, size - len(palette)))


def representatives(colours: Words, counts: Integers, size: int) -> Words:
    """At most `size` colours: the widest group is split until there are enough, and then they settle."""
    exact = colours[:1] if colours[0] == 0 else colours[:0]
    colours, counts = colours[len(exact) :], counts[len(exact) :]
    if size <= len(exact) or not len(colours):
        return exact[:size]
    points = _points(colours)

    def spread(group: Integers) -> NDArray[np.float64]:
        centred = points[group] - np.average(points[group], axis=0, weights=counts[group])
        return np.asarray(counts[group] @ centred**2)

    groups = [np.arange(len(colours))]
    spreads = [spread(groups[0])]
    while len(groups) < min(size - len(exact), len(colours)):
        widest = int(np.argmax([each.sum() for each in spreads]))
        group, levels = groups[widest], points[groups[widest], spreads[widest].argmax()]
        is_low = levels < np.average(levels, weights=counts[group])
        if is_low.all() or not is_low.any():
            break
        groups[widest : widest + 1] = halves = group[is_low], group[~is_low]
        spreads[widest : widest + 1] = map(spread, halves)
    members = np.empty(len(colours), np.int64)
    for number, group in enumerate(groups):
        members[group] = number
    for _ in range(_REFINEMENTS):
        weights = np.bincount(members, counts)
        sums = np.stack([np.bincount(members, counts * channel) for channel in (points / _WEIGHTS).T], axis=1)
        means = sums[weights > 0] / weights[weights > 0, None]
        means[:, 3] = means[:, 3].clip(HALF_OPAQUE)
        palette = np.unique(words_of(means.round().astype(np.uint8)))
        members = nearest(colours, palette)
    return np.concatenate([exact, palette])
