"""The functions that card expressions can call. Every module here is loaded, and adds its own.

A function's annotations give its types in the card language. A `Source` parameter takes bytes, a sized
structure or a stream, unread.
"""

import functools
import importlib
import inspect
import pkgutil
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from psxformats.schema.kaitai import types
from psxformats.schema.kaitai.runtime import Stream, Struct
from psxformats.sources.source import MemorySource, Source

_Function = TypeVar("_Function", bound=Callable[..., Any])
_TYPES: dict[Any, types.Type] = {
    int: types.INT,
    bool: types.BOOL,
    str: types.STR,
    bytes: types.BYTES,
    object: types.ANY,
    Source: types.STREAM,
    Stream: types.STREAM,
    list[int]: types.list_of(types.INT),
    list[str]: types.list_of(types.STR),
    range: types.list_of(types.INT),
}


@dataclass(frozen=True)
class Function:
    call: Callable[..., Any]
    parameters: tuple[types.Type, ...]
    required: int
    result: types.Type
    is_internal: bool


FUNCTIONS: dict[str, Function] = {}


def card_function(name: str, internal: bool = False) -> Callable[[_Function], _Function]:
    """Offers a function to cards. Its first parameter is the `Subject`, which cards do not pass.

    An `internal` one serves a single format, and only the catalogue can use it, so that it is no promise.
    """

    def register(function: _Function) -> _Function:
        assert name not in FUNCTIONS, f"two card functions are called {name}"
        signature = inspect.signature(function)
        parameters = list(signature.parameters.values())[1:]
        FUNCTIONS[name] = Function(
            function,
            tuple(_TYPES[parameter.annotation] for parameter in parameters),
            sum(parameter.default is parameter.empty for parameter in parameters),
            _TYPES[signature.return_annotation],
            internal,
        )
        return function

    return register


@functools.cache
def load_functions() -> None:
    for module in pkgutil.iter_modules(__path__):
        importlib.import_module(f"{__name__}.{module.name}")


def as_source(value: Source | Stream | Struct | bytes | None) -> Source | None:
    if isinstance(value, Struct):
        return value._io.source
    if isinstance(value, Stream):
        return value.source
    return value if value is None or isinstance(value, Source) else MemorySource(value)
