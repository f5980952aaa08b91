"""Plays the demo's tunes."""

import functools

import numpy as np

from psxcodecs.core import Samples

_BEAT = 0.25
# Semitones above the A of 220 Hz, a chord to a bar.
EVENING = ((0, 3, 7, 12), (-4, 0, 3, 8), (3, 7, 10, 15), (-2, 2, 5, 10))
MORNING = ((3, 7, 10, 15), (-2, 5, 10, 14), (0, 7, 12, 15), (-4, 3, 8, 12))
_ARPEGGIO = (0, 1, 2, 3, 2, 3, 1, 2)


@functools.cache
def _note(semitone: int, seconds: float, rate: int, decay: float) -> np.ndarray:
    time = np.arange(int(seconds * rate), dtype=np.float32) / rate
    phase = 2 * np.pi * 220 * 2 ** (semitone / 12) * time
    envelope = np.minimum(time / 0.005, 1) * np.exp(-time * decay) * np.minimum((seconds - time) / 0.05, 1)
    return np.asarray(np.sin(phase + np.sin(2 * phase) * np.exp(-time * 6)) * envelope)


def tune(chords: tuple[tuple[int, ...], ...], seconds: float, rate: int) -> Samples:
    """Frames x 2."""
    mix = np.zeros((2, int((seconds + 2) * rate)), np.float32)
    for beat in range(int(seconds / _BEAT)):
        chord, step = chords[beat // 8 % len(chords)], beat % 8
        voices = [(_note(chord[_ARPEGGIO[step]] + 12, 1, rate, 4), 0.3 + 0.4 * (step % 2))]
        if step % 4 == 0:
            voices.append((_note(chord[0] - 12, 1.2, rate, 2), 0.5))
        for voice, pan in voices:
            start = int(beat * _BEAT * rate)
            mix[:, start : start + len(voice)] += voice * np.array([[1 - pan], [pan]], np.float32)
    frames = int(seconds * rate)
    fade = np.minimum(np.arange(frames)[::-1] / (0.6 * rate), 1)
    return np.asarray(mix[:, :frames] * fade * 14000).T.astype(np.int16, order="C")


def chime(rate: int) -> Samples:
    first, second = _note(26, 0.8, rate, 9), _note(31, 0.7, rate, 6)
    return np.asarray((first + np.pad(second, (len(first) - len(second), 0))) * 12000).astype(np.int16)
