"""What every codec shares: its error, its array types and the `kernel` decorator."""

import functools
import logging
import threading
import types
from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

Bytes = NDArray[np.uint8]
Words = NDArray[np.uint16]
Samples = NDArray[np.int16]
Integers = NDArray[np.int64]

# numba compiles a kernel again for each constant that it is passed, and makes floats of mixed signedness.
signed = cast(Callable[[Any], int], np.int64)

_Function = TypeVar("_Function", bound=Callable[..., Any])
_setting_up = threading.RLock()


class CodecError(Exception):
    """The input is not a valid stream. `offset` counts from its first byte."""

    def __init__(self, cause: str, offset: int | None = None) -> None:
        super().__init__(cause)
        self.offset = offset


class Decoded(NamedTuple):
    """A byte codec's output, and how much of the input made it."""

    data: bytes
    consumed: int


def as_array(data: bytes | bytearray | memoryview | Bytes) -> Bytes:
    """A flat read-only view. numba would compile a kernel again for a writable one."""
    array = np.ascontiguousarray(data).reshape(-1) if isinstance(data, np.ndarray) else data
    view = np.frombuffer(array, np.uint8)
    view.flags.writeable = False
    return view


def kernel(function: _Function) -> _Function:
    """Compiles `function` with numba on its first call. numba checks no bounds: the function must."""
    return cast(_Function, _Kernel(function, {}))


def inline_kernel(function: _Function) -> _Function:
    """A small piece of other kernels, compiled into each caller."""
    return cast(_Function, _Kernel(function, {"inline": "always"}))


def tight_kernel(function: _Function) -> _Function:
    """A kernel that makes no arrays. numba then counts no references to them, which would halve a loop's speed."""
    return cast(_Function, _Kernel(function, {"_nrt": False, "forceinline": True}))


def float_kernel(function: _Function) -> _Function:
    """A kernel whose numbers are never NaN, and whose multiplications and additions may be fused."""
    return cast(_Function, _Kernel(function, {"fastmath": {"contract", "nnan", "ninf", "nsz"}}))


class _Kernel:
    """Stands in for a numba function, so that importing a codec does not import numba."""

    def __init__(self, function: Callable[..., Any], options: dict[str, Any]) -> None:
        functools.update_wrapper(self, function)
        self._function = function
        self._options = options
        self._compiled: Callable[..., Any] | None = None

    def __call__(self, *arguments: Any) -> Any:
        return (self._compiled or self._set_up())(*arguments)

    def _set_up(self) -> Callable[..., Any]:
        with _setting_up:
            if self._compiled is None:
                try:
                    self._compiled = self._jit(cache=True)
                except RuntimeError:  # Neither the install nor the user's cache folder can be written.
                    self._compiled = self._jit()
            return self._compiled

    @functools.cached_property
    def _as_part(self) -> Any:
        """For other kernels to call. With no way in from Python, it compiles much sooner."""
        return self._jit(no_cpython_wrapper=True)

    def _jit(self, **options: bool) -> Any:
        # numba must find its own objects where this kernel calls others.
        function, names = self._function, self._function.__globals__
        parts = {
            name: names[name]._as_part for name in function.__code__.co_names if isinstance(names.get(name), _Kernel)
        }
        linked = types.FunctionType(function.__code__, names | parts, argdefs=function.__defaults__)
        return _numba().njit(nogil=True, error_model="numpy", no_cfunc_wrapper=True, **self._options, **options)(linked)


@functools.cache
def _numba() -> Any:
    import numba
    from numba.core import event

    class FirstCompilation(event.Listener):  # type: ignore[misc]
        announced = False

        def on_start(self, _: object) -> None:
            if not self.announced:
                self.announced = True
                logging.getLogger("psxcodecs").info("Compiling decoders for this machine; later runs skip this.")

        def on_end(self, _: object) -> None:
            pass

    event.register("numba:compile", FirstCompilation())
    return numba
