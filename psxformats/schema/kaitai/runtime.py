"""What generated parsers call: streams over sources, the base of parsed structures, and guards."""

from __future__ import annotations

import functools
import io
import traceback
from collections.abc import Callable, Iterator
from typing import Any, ClassVar

import kaitaistruct
import numpy as np

from psxcodecs.core import CodecError
from psxformats.errors import Error, at_byte
from psxformats.schema.kaitai import types
from psxformats.schema.kaitai.model import TypeSpec
from psxformats.sources.source import MemorySource, Source

_IN_MEMORY = 1 << 14
_LONGEST_VALUE = 1 << 26
_WIDEST_INTEGER = 256

# What a schema's own arithmetic, indexing and absent fields raise on data that it did not expect.
FAULTS = (
    kaitaistruct.KaitaiStructError,
    CodecError,
    ArithmeticError,
    AttributeError,
    LookupError,
    RecursionError,
    TypeError,
    ValueError,
)


class Budget:
    """The steps left to one parse. It grows with the data, and ends a schema that loops on the spot."""

    def __init__(self, source: Source, file: str, unpack_limit: int) -> None:
        self.left = 500_000
        self.source, self.file = source, file
        self.unpack_limit = unpack_limit
        self.grow(source)

    def grow(self, source: Source) -> None:
        self.left += min(4 * source.size, 20_000_000)

    def spend(self, steps: int) -> None:
        self.left -= steps
        if self.left < 0:
            raise ValueError("the layout repeats far more often than the data can justify")

    def times(self, count: int, stream: Stream, item_bits: int) -> range:
        """Refuses a table that cannot fit before reading any of it."""
        if count * item_bits > (stream.size() - stream.pos()) * 8 + stream.bits_left:
            raise ValueError(f"{count} entries do not fit in the {stream.size() - stream.pos()} bytes that are left")
        self.spend(max(count, 0))
        return range(count)

    def forever(self) -> Iterator[int]:
        index = 0
        while True:
            self.spend(1)
            yield index
            index += 1


class _SourceReader(io.RawIOBase):
    def __init__(self, source: Source) -> None:
        self._source, self._position = source, 0

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        self._position = offset + (0, self._position, self._source.size)[whence]
        return self._position

    def readinto(self, buffer: Any) -> int:
        data = self._source.read(self._position, len(buffer))
        buffer[: len(data)] = data
        self._position += len(data)
        return len(data)


def as_file(source: Source) -> io.BytesIO | io.BufferedReader[Any]:
    return io.BytesIO(source.read()) if source.size <= _IN_MEMORY else io.BufferedReader(_SourceReader(source))


class Stream(kaitaistruct.KaitaiStream):  # type: ignore[misc]
    """Kaitai's stream over a source, so that bulk data and substreams stay unread."""

    def __init__(self, source: Source, budget: Budget) -> None:
        self.source, self.budget = source, budget
        self.bits_left = self.bits = 0
        self.bits_le = self.bits_write_mode = False

    @functools.cached_property
    def _io(self) -> Any:
        return as_file(self.source)

    def size(self) -> int:
        return self.source.size

    def read_bytes(self, n: int) -> bytes:
        self.bits_left = self.bits = 0
        data: bytes = self._io.read(n) if 0 <= n <= self.source.size else b""
        if len(data) != n:
            self._io.seek(-len(data), io.SEEK_CUR)
            raise self._too_short(n)
        return data

    def take(self, size: int | None = None) -> Source:
        """Steps over `size` bytes, or all that are left, and returns a view of them."""
        start = self.pos()
        left = max(0, self.size() - start)
        size = left if size is None else size
        if not 0 <= size <= left:
            raise self._too_short(size)
        self.seek(start + size)
        return self.source.slice(start, size)

    def _too_short(self, size: int) -> Exception:
        left = max(0, self.size() - self.pos())
        cause = f"needs {size} bytes, but only {left} are left" if size >= 0 else f"has the negative size {size}"
        return kaitaistruct.EndOfStreamError(cause, size, left)  # type: ignore[no-any-return]

    def substream(self, data: Source | bytes) -> Stream:
        return Stream(MemorySource(data) if isinstance(data, bytes) else data, self.budget)


class Struct:
    """A parsed structure. Its fields are its only attributes without a leading underscore."""

    _spec: ClassVar[TypeSpec]
    _is_le: bool | None = None

    def __init__(self, stream: Stream, parent: Struct | None, root: Struct | None, *arguments: Any) -> None:
        stream.budget.spend(1)
        self._io, self._parent, self._root = stream, parent, root or (None if self._spec.outer else self)
        self._offset = stream.pos()
        if arguments:
            names = (parameter.id for parameter in self._spec.params)
            self.__dict__.update(zip(names, map(bounded, arguments), strict=True))

    def _read(self) -> None:
        """Reads `seq`. What came before a fault stays in place, to be salvaged."""

    def __repr__(self) -> str:
        return f"<{self._spec.name}: {', '.join(entry.id for entry in self._spec.fields)}>"


class Instance:
    """A field that is worked out, or read, on first use."""

    def __init__(self, name: str, compute: Callable[[Struct], Any]) -> None:
        self._name, self._compute = name, compute

    def __get__(self, struct: Struct | None, owner: type) -> Any:
        if struct is None:
            return self
        try:
            value = struct.__dict__[self._name] = self._compute(struct)
        except FAULTS as fault:
            struct.__dict__.pop(self._name, None)
            raise explain(fault, struct._io.budget.file) from None
        return value


class EnumValue(int):
    """An integer that its enum has a name for."""

    name: str

    def __repr__(self) -> str:
        return f"{self.name} ({int(self)})"


def enum_values(names: dict[int, str]) -> dict[int, EnumValue]:
    values = {number: EnumValue(number) for number in names}
    for number, value in values.items():
        value.name = names[number]
    return values


def view_name(field: str) -> str:
    """The attribute that holds the unread source of a bulk field."""
    return f"_view_{field}"


def describe(fault: BaseException) -> str:
    if isinstance(fault, TypeError | AttributeError):
        return "uses a field that this file does not have"
    if isinstance(fault, IndexError):
        return "refers to an entry beyond the end of its list"
    if isinstance(fault, RecursionError):
        return "is nested in itself without end"
    return str(fault)


def explain(fault: BaseException, file: str) -> Error:
    """Names the field and offset where generated code failed, which costs nothing until it does."""
    path, offset = [], None
    for frame, line in traceback.walk_tb(fault.__traceback__):
        name = frame.f_globals.get("FIELD_AT_LINE", {}).get(line)
        stream = frame.f_locals.get("io") if name else None
        if name:
            path.append(name + (f"[{frame.f_locals.get('index', 0)}]" if name.endswith("[]") else ""))
        if isinstance(stream, Stream):
            start = stream.source.offset_in(stream.budget.source)
            offset = offset if start is None else start + frame.f_locals.get("stopped", stream.pos())
    field = ".".join(path[-6:]).replace("[]", "")
    return Error(
        f"{field}: {describe(fault)}" if field else describe(fault), file, None if offset is None else at_byte(offset)
    )


def note_extent(struct: Struct, name: str | tuple[str, int], stream: Stream, start: int, is_bits: bool) -> None:
    """Records where a field, or one item of it, lies in the file. `start` is in bits."""
    base = stream.source.offset_in(stream.budget.source)
    first = start // 8 if is_bits else -(-start // 8)
    if base is not None:
        struct.__dict__.setdefault("_extents", {})[name] = base + first, stream.pos() - first


def bounded(value: Any) -> Any:
    """Stops a chain of fields, each double the last, from filling the memory."""
    if isinstance(value, int):
        if value.bit_length() > _WIDEST_INTEGER:
            raise ValueError("the number is too large")
    elif isinstance(value, str | bytes) and len(value) > _LONGEST_VALUE:
        raise ValueError("the value is too long")
    return value


def shift_left(value: Any, count: Any) -> Any:
    if np.any(count > _WIDEST_INTEGER):
        raise ValueError("the shift is too large")
    return value << count


def cast(value: Any, kind: type | tuple[type, ...]) -> Any:
    if value is not None and not isinstance(value, kind):
        raise ValueError("the value is not of the type that it is cast to")
    return value


def cast_items(values: Any, kind: type | tuple[type, ...]) -> list[Any]:
    return [cast(value, kind) for value in cast(values, list)]


def decode(data: bytes, encoding: str) -> str:
    """One bad byte in a name should not cost the whole file."""
    return data.decode(encoding, "replace")


def invalid(value: Any, wanted: str) -> Exception:
    shown = value[:16].hex(" ") if isinstance(value, bytes) else repr(value)
    return ValueError(f"is {shown}, but must be {wanted}")


def trimmed(data: bytes, terminator: bytes | None, include: bool, padding: int | None) -> bytes:
    if terminator is not None:
        ended: bytes = Stream.bytes_terminate_multi(data, terminator, False)
        if len(ended) < len(data):
            return ended + terminator if include else ended
    return data if padding is None else data.rstrip(bytes([padding]))


def xor(data: bytes, key: int | bytes) -> bytes:
    keys = np.frombuffer(bytes([key & 0xFF]) if isinstance(key, int) else key or b"\0", np.uint8)
    return (np.frombuffer(data, np.uint8) ^ np.resize(keys, len(data))).tobytes()


def rotate_left(data: bytes, count: int) -> bytes:
    return data.translate(bytes((byte * 0x101 << count % 8) >> 8 & 0xFF for byte in range(256)))


PYTHON_TYPES = {
    types.INT.kind: int,
    types.FLOAT.kind: (int, float),
    types.BOOL.kind: int,
    types.STR.kind: str,
    types.BYTES.kind: bytes,
    types.STREAM.kind: Stream,
    types.STRUCT.kind: Struct,
    types.ANY.kind: object,
}

_PYTHON = (bytes, getattr, int, len, list, max, min, setattr, str, ValueError)
_OURS = (
    Instance,
    Struct,
    bounded,
    cast,
    cast_items,
    decode,
    invalid,
    note_extent,
    rotate_left,
    shift_left,
    trimmed,
    xor,
)
# Everything that generated code can name.
NAMES: dict[str, Any] = {each.__name__: each for each in (*_PYTHON, *_OURS)} | {
    "PYTHON_TYPES": PYTHON_TYPES,
    "__builtins__": {"__build_class__": __build_class__},
    "__name__": "schema",
}
