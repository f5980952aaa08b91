"""Pieces that several construct layouts share."""

from typing import Any, BinaryIO

from construct import Adapter, Bytes, Construct, evaluate


class UpTo(Construct):  # type: ignore[misc]
    """Bulk data that may be cut short. The card says how much is missing, and the rest is salvaged."""

    def __init__(self, size: Any) -> None:
        super().__init__()
        self.size = size

    def _parse(self, stream: BinaryIO, context: Any, path: str) -> bytes:
        start = stream.tell()
        left = stream.seek(0, 2) - start
        stream.seek(start)
        return stream.read(max(0, min(left, evaluate(self.size, context))))

    def _build(self, data: bytes, stream: BinaryIO, context: Any, path: str) -> bytes:
        stream.write(data)
        return data


class _Text(str):
    stored: bytes


class FixedText(Adapter):  # type: ignore[misc]
    """Zero-ended text in a field of fixed size. Whatever follows the zero survives a rebuild."""

    def __init__(self, size: int) -> None:
        super().__init__(Bytes(size))
        self.size = size

    def _decode(self, stored: bytes, context: Any, path: str) -> str:
        text = _Text(stored.partition(b"\0")[0].decode("cp932", "replace"))
        text.stored = stored
        return text

    def _encode(self, text: str, context: Any, path: str) -> bytes:
        if isinstance(text, _Text):
            return text.stored
        return text.encode("cp932", "replace")[: self.size].ljust(self.size, b"\0")
