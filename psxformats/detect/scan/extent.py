from typing import NamedTuple


class Extent(NamedTuple):
    """Where a confirmed candidate lies, and what it is."""

    offset: int
    size: int
    format: str
