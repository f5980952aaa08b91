"""Fits an edited picture to the TIM that it came from. What looks the same as before stays the same."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from psxcodecs.core import Bytes, Integers, Words
from psxformats.assets.colours import STP, rgba_of, words_of
from psxformats.assets.image import Image
from psxformats.errors import UsageError
from psxformats.export.writers.tim.quantising import nearest, representatives
from psxformats.options import Options


def _shows(old: Words, wanted: Words, options: Options) -> NDArray[np.bool_]:
    return np.asarray((old == wanted) | (words_of(rgba_of(old, options.transparency)) == wanted))


def _keeping_stp(wanted: Words, old: Words, options: Options) -> Words:
    """Where the picture cannot show the STP bit, a new colour takes that of the old."""
    if options.transparency == "stp":
        return wanted
    return np.where((wanted != 0) & (old != STP), wanted | old & STP, wanted)


def colours(image: Image, old: Words | None, options: Options) -> Words:
    wanted = words_of(image.to_rgba(image._chosen_palette(options.palette)))
    return wanted if old is None else np.where(_shows(old, wanted, options), old, _keeping_stp(wanted, old, options))


def indexes(image: Image, model: Image, is_same_size: bool, options: Options) -> tuple[Bytes, Words | None, int]:
    """The indexes, all the palettes if the original has its own, and how many colours found no room."""
    rgba = image.to_rgba(image._chosen_palette(options.palette))
    wanted, own = words_of(rgba), model._stored().palette
    shown = model._picture.palettes
    assert shown is not None
    # An indexed picture says which entry it means, which matters where two are alike.
    guesses = [image._picture.pixels] if image.palette_count and image._picture.pixels.max() < shown.shape[1] else []
    guesses += [model._picture.pixels] if is_same_size else []
    if own is None:
        return _fixed_indexes(rgba, shown[model._chosen_palette(options.palette)], guesses), None, 0
    stored = own.words.reshape(-1).copy()
    size = min(-(-len(stored) // len(shown)), shown.shape[1])
    palettes = [stored[start : start + size] for start in range(0, len(stored), size)]
    palette = palettes[_number_of_palette(palettes, wanted, guesses, options)]
    found = _find(wanted, palette, guesses, options)
    _add_colours(wanted, palette, found, guesses, options)
    is_lost = found < 0
    lacking, places = np.unique(wanted[is_lost], return_inverse=True)
    found[is_lost] = nearest(lacking, words_of(rgba_of(palette, options.transparency)))[places]
    return found.astype(np.uint8), stored, len(lacking)


def _fixed_indexes(rgba: Bytes, palette: Bytes, guesses: list[Bytes]) -> Bytes:
    """For a TIM that is shown in grey or through `--clut`, whose colours cannot change."""
    pixels, places = np.unique(np.ascontiguousarray(rgba).view(np.uint32), return_inverse=True)
    points, choices = pixels.view(np.uint8).reshape(-1, 4).astype(np.int32), palette.astype(np.int32)
    found = ((choices**2).sum(axis=1) - 2 * points @ choices.T).argmin(axis=1)[places].reshape(rgba.shape[:2])
    for guess in reversed(guesses):
        found = np.where((palette[guess] == rgba).all(axis=2), guess, found)
    return np.asarray(found, np.uint8)


def _number_of_palette(palettes: list[Words], wanted: Words, guesses: list[Bytes], options: Options) -> int:
    if options.palette:
        if options.palette >= len(palettes):
            raise UsageError(f"there is no palette {options.palette}; the original has {len(palettes)}")
        return options.palette
    step = max(1, wanted.size // 4096)
    some, guess = wanted.reshape(-1)[::step], [each.reshape(-1)[::step] for each in guesses[:1]]
    scores = [
        int((_find(some, palette, [], options) >= 0).sum())
        + sum(int(_shows(_in_full(palette)[each], some, options).sum()) for each in guess)
        for palette in palettes
    ]
    return int(np.argmax(scores))


def _in_full(palette: Words) -> Words:
    """An index beyond a palette is shown as transparent."""
    return np.pad(palette, (0, 256 - len(palette)))


def _find(wanted: Words, palette: Words, guesses: list[Bytes], options: Options) -> Integers:
    """Each pixel's entry, or -1."""
    places = np.full(0x10000, -1, np.int16)
    backwards = np.arange(len(palette))[::-1]
    places[words_of(rgba_of(palette, options.transparency))[backwards]] = backwards
    places[palette[backwards]] = backwards
    found = places[wanted].astype(np.int64)
    for guess in reversed(guesses):
        found = np.where(_shows(_in_full(palette)[guess], wanted, options), guess, found)
    return found


def _add_colours(wanted: Words, palette: Words, found: Integers, guesses: list[Bytes], options: Options) -> None:
    """New colours take the entries that no pixel uses any more: if possible, that of the colour they replace."""
    is_new = found < 0
    free = sorted(set(range(len(palette))) - set(np.unique(found).tolist()))
    if not (is_new.any() and free):
        return
    new, counts = np.unique(wanted[is_new], return_counts=True)
    homeless = []
    for colour in new if len(new) <= len(free) else representatives(new, counts, len(free)):
        is_here = is_new & (wanted == colour)
        entry = int(np.bincount(guesses[0][is_here], minlength=1).argmax()) if guesses and is_here.any() else None
        if entry is not None and entry in free:
            free.remove(entry)
            palette[entry] = _keeping_stp(colour, palette[entry], options)
            found[is_here] = entry
        else:
            homeless.append(colour)
    for colour, entry in zip(homeless, free, strict=False):
        palette[entry] = colour
        found[is_new & (wanted == colour)] = entry
