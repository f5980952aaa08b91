"""Constructs for files whose parts lie wherever their offsets say, and whose bulk data NumPy views."""

from typing import Any, BinaryIO

import numpy as np
from construct import Construct, ConstructError, Container, ListContainer, Subconstruct, evaluate

# Parts may be shared, but offsets must not make a small file take long to read.
_REREADS = 32
_SPARE_BYTES = 1 << 20


class _Watched:
    """A stream that remembers what was read of it."""

    def __init__(self, stream: BinaryIO) -> None:
        self._stream, self.seek, self.tell = stream, stream.seek, stream.tell
        self.size = stream.seek(0, 2)
        stream.seek(0)
        self.spans: list[list[int]] = [[0, 0]]
        self._allowance = _REREADS * self.size + _SPARE_BYTES

    def read(self, size: int = -1) -> bytes:
        start = self.tell()
        data = self._stream.read(min(size, self.size))
        self._allowance -= len(data) + 16
        if self._allowance < 0:
            raise ValueError("its offsets lead to the same data again and again")
        if start == self.spans[-1][1]:
            self.spans[-1][1] += len(data)
        elif data:
            self.spans.append([start, start + len(data)])
        return data


class WithGaps(Subconstruct):  # type: ignore[misc]
    """Adds `size`, where the last part ends, and `gaps`: the bytes between parts, which a rebuild needs."""

    def __init__(self, subcon: Any, to_end: bool = False) -> None:
        """`to_end` is for a format that cannot tell where it ends."""
        super().__init__(subcon)
        self.to_end = to_end

    def _parse(self, stream: BinaryIO, context: Any, path: str) -> Any:
        watched = _Watched(stream)
        fields = self.subcon._parsereport(watched, context, path)
        gaps, end = ListContainer(), 0
        for start, stop in sorted(watched.spans + [[watched.size] * 2] * self.to_end):
            if start > end:
                stream.seek(end)
                gaps.append(Container(offset=end, data=stream.read(start - end)))
            end = max(end, stop)
        stream.seek(end)
        fields["gaps"], fields["size"] = gaps, end
        return fields

    def _build(self, fields: Any, stream: BinaryIO, context: Any, path: str) -> Any:
        for gap in fields.get("gaps", ()):
            stream.seek(gap["offset"])
            stream.write(gap["data"])
        stream.seek(0)
        return self.subcon._build(fields, stream, context, path)


def records_in(data: bytes, layout: np.dtype[Any]) -> Any:
    return np.frombuffer(bytearray(data), layout, len(data) // layout.itemsize).view(np.recarray)


class Records(Construct):  # type: ignore[misc]
    """As many of `count` records as are there, as a NumPy record array."""

    def __init__(self, layout: Any, count: Any) -> None:
        super().__init__()
        self.layout, self.count = layout, count

    def _parse(self, stream: BinaryIO, context: Any, path: str) -> Any:
        layout = evaluate(self.layout, context)
        return records_in(stream.read(layout.itemsize * max(0, evaluate(self.count, context))), layout)

    def _build(self, records: Any, stream: BinaryIO, context: Any, path: str) -> Any:
        stream.write(np.asarray(records, evaluate(self.layout, context)).tobytes())
        return records


class AsMany(Subconstruct):  # type: ignore[misc]
    """A list of `count` items that ends early at the first one that is damaged."""

    def __init__(self, count: Any, subcon: Any) -> None:
        super().__init__(subcon)
        self.count = count

    def _parse(self, stream: BinaryIO, context: Any, path: str) -> Any:
        items = ListContainer()
        for index in range(evaluate(self.count, context)):
            context._index, start = index, stream.tell()
            try:
                items.append(self.subcon._parsereport(stream, context, path))
            except (ConstructError, IndexError):
                stream.seek(start)
                break
        return items

    def _build(self, items: Any, stream: BinaryIO, context: Any, path: str) -> Any:
        built = ListContainer()
        for index, item in enumerate(items):
            context._index = index
            built.append(self.subcon._build(item, stream, context, path))
        return built


class Tolerated(Subconstruct):  # type: ignore[misc]
    """None in place of a part that is absent or damaged."""

    def _parse(self, stream: BinaryIO, context: Any, path: str) -> Any:
        start = stream.tell()
        try:
            return self.subcon._parsereport(stream, context, path)
        except (ConstructError, IndexError):
            stream.seek(start)
            return None

    def _build(self, part: Any, stream: BinaryIO, context: Any, path: str) -> Any:
        return None if part is None else self.subcon._build(part, stream, context, path)


def outer(context: Any, name: str) -> Any:
    """The nearest field of this name, in a structure or those around it."""
    while name not in context:
        context = context._
    return context[name]
