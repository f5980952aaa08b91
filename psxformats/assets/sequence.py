"""A song: notes to be played on a bank of sounds."""

from psxformats.assets.asset import Asset


class Sequence(Asset):
    kind = "sequence"
