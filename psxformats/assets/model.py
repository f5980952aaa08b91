"""A 3D model."""

from psxformats.assets.asset import Asset


class Model(Asset):
    kind = "model"
