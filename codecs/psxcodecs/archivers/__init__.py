"""The methods of general-purpose archivers. A card's `codec` names a module here; see `psxcodecs.registry`."""
