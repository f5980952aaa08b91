"""Sound codecs. A card's `sound.codec` names a module here."""
