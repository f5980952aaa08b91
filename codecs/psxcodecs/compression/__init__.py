"""Decompressors. A card's `codec` names a module here; see `psxcodecs.registry`."""
