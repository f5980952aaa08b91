"""What a scan finds."""

from psxformats.assets.asset import Asset
from psxformats.assets.format import Format
from psxformats.assets.origin import Engine
from psxformats.sources.files import File


class Hit:
    """A file found inside other data."""

    def __init__(self, engine: Engine, file: File, offset: int, size: int, format: str) -> None:
        self._engine, self._file = engine, file
        self.offset, self.size = offset, size
        self.format = Format(engine.schema(format), engine)

    def open(self) -> Asset:
        return self._engine.open(self._file, self.format.id)

    def __repr__(self) -> str:
        return f"<Hit {self.format.id} at {self.offset:#x}, {self.size} bytes>"
