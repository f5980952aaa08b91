"""Card functions that find a mark at any offset."""

import re

from psxformats.schema.cards.functions import card_function
from psxformats.schema.cards.functions.data import BYTES_PER_STEP
from psxformats.schema.cards.scope import Subject
from psxformats.sources.source import CHUNK_SIZE, Source


@card_function("offsets_of")
def offsets_of(subject: Subject, data: Source, mark: bytes) -> list[int]:
    """Every offset at which `data` holds `mark`."""
    subject.budget.spend(data.size // BYTES_PER_STEP)
    found: list[int] = []
    for start in range(0, data.size if mark else 0, CHUNK_SIZE):
        chunk = data.read(start, CHUNK_SIZE + len(mark) - 1)
        offsets = [start + match.start() for match in re.finditer(re.escape(mark), chunk)]
        subject.budget.spend(len(offsets))
        found += offsets
    return found
