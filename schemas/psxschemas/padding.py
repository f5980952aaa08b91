"""Lets a layout that is rebuilt keep the bytes that fill its last sector."""

from typing import Any, BinaryIO

from construct import Construct

_LONGEST = 2352


class TrailingFill(Construct):  # type: ignore[misc]
    """The rest of the file, if that is less than a sector of one byte value."""

    def __init__(self) -> None:
        super().__init__()
        self.flagbuildnone = True

    def _parse(self, stream: BinaryIO, context: Any, path: str) -> bytes:
        start, rest = stream.tell(), stream.read(_LONGEST)
        if len(rest) < _LONGEST and len(set(rest)) <= 1:
            return rest
        stream.seek(start)
        return b""

    def _build(self, fill: bytes | None, stream: BinaryIO, context: Any, path: str) -> bytes:
        stream.write(fill or b"")
        return fill or b""
