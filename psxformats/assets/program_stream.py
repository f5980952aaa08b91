"""An MPEG movie, which players take as it is."""

from collections.abc import Sequence

from psxformats.assets.archive import Archive
from psxformats.assets.member import Entry
from psxformats.assets.origin import Origin
from psxformats.sources.source import Source


class ProgramStream(Archive):
    """Its members are its video and audio streams."""

    def __init__(self, origin: Origin, entries: Sequence[Entry], packs: Source) -> None:
        super().__init__(origin, entries)
        # Without the sectors around them.
        self._packs = packs
