"""Card functions that tell SPU ADPCM, which has no signature, from other data."""

import numpy as np
from numpy.typing import NDArray

from psxcodecs.audio.spu_adpcm import BLOCK_SIZE, END, are_valid
from psxcodecs.core import Bytes
from psxformats.schema.cards.functions import card_function
from psxformats.schema.cards.scope import Subject
from psxformats.sources.source import Source

_BLOCKS_TESTED = 256
# A stated size may count a VAG's header, or leave out its first and closing blocks.
_SIZE_ERROR = 3 * BLOCK_SIZE


def _blocks(subject: Subject, data: Source) -> tuple[Bytes, NDArray[np.bool_]]:
    subject.budget.spend(BLOCK_SIZE)
    size = min(data.size // BLOCK_SIZE, _BLOCKS_TESTED) * BLOCK_SIZE
    blocks = np.frombuffer(data.read(0, size), np.uint8).reshape(-1, BLOCK_SIZE)
    return blocks, are_valid(blocks)


@card_function("adpcm")
def is_adpcm(subject: Subject, data: Source) -> bool:
    """Whether `data` could start with SPU ADPCM. Silence could, and a little damage is tolerated."""
    blocks, valid = _blocks(subject, data)
    return bool(np.count_nonzero(~valid) * 8 <= np.count_nonzero(blocks.any(axis=1)))


@card_function("adpcm_blocks")
def count_blocks(subject: Subject, data: Source) -> int:
    """How many of the first 256 blocks are busy with sound, as a table of small numbers is not. 0 if one is invalid."""
    blocks, valid = _blocks(subject, data)
    return int(np.count_nonzero(np.count_nonzero(blocks[:, 2:], axis=1) >= 12)) if valid.all() else 0


@card_function("adpcm_size", internal=True)
def true_size(subject: Subject, data: Source, stated: int) -> int:
    """The size of the sample that starts `data`, where `stated` may be out by up to three blocks."""
    start = max(0, stated - _SIZE_ERROR - BLOCK_SIZE) // BLOCK_SIZE * BLOCK_SIZE
    blocks, valid = _blocks(subject, data.slice(start, stated + _SIZE_ERROR - start))
    count = len(valid) if valid.all() else int(valid.argmin())
    ends = np.flatnonzero(blocks[:count, 1] & END)
    if not len(ends):
        return stated
    return max(min(stated, start + count * BLOCK_SIZE), start + (int(ends[-1]) + 1) * BLOCK_SIZE)
