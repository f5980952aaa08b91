"""Parsers of text formats. A card's `parser` names a module here, which has `parse(text) -> Record`."""
