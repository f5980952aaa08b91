"""Corrects a sector with its P and Q parity.

Each code word can correct one wrong byte, or two whose places are known. Every byte lies in one P word and one
Q word, so what one kind cannot correct the other often can, and the two take turns.
"""

import numpy as np

from psxcodecs.core import Bytes, Integers, inline_kernel, kernel
from psxcodecs.disc.sector_codes import P_START, P_WORDS, Q_START, Q_WORDS, SECTOR_SIZE, TIMES_2

_ROUNDS = 12


def _powers() -> Integers:
    powers = np.ones(255, np.int64)
    for exponent in range(1, 255):
        powers[exponent] = TIMES_2[powers[exponent - 1]]
    return powers


def _with_parity(words: Integers, start: int) -> Integers:
    own = start + np.arange(len(words))
    return np.column_stack([words, own, own + len(words)])


_POWER = _powers()
_LOG = np.concatenate([[0], np.argsort(_POWER)])
_P, _Q = _with_parity(P_WORDS, P_START), _with_parity(Q_WORDS, Q_START)


def corrections(sector: Bytes, mode: int) -> list[Bytes]:
    """What the sector may have been. Too much damage gives wrong answers, so only its EDC can confirm one."""
    if sector.shape != (SECTOR_SIZE,):
        raise ValueError("a raw sector has 2352 bytes")
    results = []
    for one, other in ((_P, _Q), (_Q, _P)):
        for is_careful in (True, False):
            work = sector.copy()
            if mode == 2:
                work[12:16] = 0
            _correct(work, one, other, is_careful)
            work[:16] = sector[:16]
            results.append(work)
    return results


@kernel
def _correct(sector: Bytes, one: Integers, other: Integers, is_careful: bool) -> None:
    suspect = np.empty(SECTOR_SIZE, np.bool_)
    for _ in range(_ROUNDS):
        changes = 0
        for words, across in ((one, other), (other, one)):
            for at in range(SECTOR_SIZE):
                suspect[at] = at >= Q_START  # No P word covers these.
            for word in across:
                plain, weighted = _syndromes(sector, word)
                for at in word:
                    suspect[at] = plain != 0 or weighted != 0
            for word in words:
                changes += _correct_word(sector, word, suspect, is_careful)
        if not changes:
            return


@kernel
def _syndromes(sector: Bytes, word: Integers) -> tuple[int, int]:
    plain = weighted = 0
    for at in word:
        plain ^= sector[at]
        weighted = TIMES_2[weighted] ^ sector[at]
    return plain, weighted


@inline_kernel
def _scaled(value: int, exponent: int) -> int:
    return _POWER[(_LOG[value] + exponent) % 255] if value else 0


@kernel
def _correct_word(sector: Bytes, word: Integers, suspect: np.ndarray, is_careful: bool) -> int:
    """A careful correction touches only bytes whose other code word is wrong as well."""
    plain, weighted = _syndromes(sector, word)
    if plain == 0 and weighted == 0:
        return 0
    last = len(word) - 1
    if plain and weighted:
        exponent = (_LOG[weighted] - _LOG[plain]) % 255
        if exponent <= last and (suspect[word[last - exponent]] or not is_careful):
            sector[word[last - exponent]] ^= plain
            return 1
    count = one = other = 0
    for place in range(len(word)):
        if suspect[word[place]] and word[place] < Q_START:
            count, one, other = count + 1, other, place
    if count != 2 or not is_careful:
        return 0
    error = _scaled(weighted ^ _scaled(plain, last - other), -_LOG[_POWER[last - one] ^ _POWER[last - other]])
    sector[word[one]] ^= error
    sector[word[other]] ^= error ^ plain
    return 1
