"""Finds the codecs that schemas name. A codec's name is its module's name.

A byte codec (a decompressor, cipher or filter) is a module with

    def decode(data: bytes, size: int | None, limit: int, *, option: int = 0, ...) -> Decoded

`size` is the output size where the format stores it. Output beyond `limit` is a `CodecError`.
Cards set the keyword options: a `Literal` one by a plain word, any other by an expression.

A sound codec is a module in `audio` that fits `SoundCodec`.
"""

import functools
import importlib
import pkgutil
from collections.abc import Callable
from pathlib import Path
from typing import Protocol, cast

from psxcodecs.core import Bytes, Decoded, Integers, Samples

_BYTE_CODEC_PACKAGES = ("compression", "ciphers", "archivers")


class SoundCodec(Protocol):
    BLOCK_SIZE: int
    SAMPLES_PER_BLOCK: int

    def decode(self, data: Bytes, history: Integers) -> Samples:
        """One channel's whole blocks. `history`, two zeros at first, carries over to the next call."""


def byte_codec_names() -> list[str]:
    return list(_modules(*_BYTE_CODEC_PACKAGES))


def byte_codec(name: str) -> Callable[..., Decoded] | None:
    module = _modules(*_BYTE_CODEC_PACKAGES).get(name)
    return getattr(importlib.import_module(module), "decode", None) if module else None


def sound_codec(name: str) -> SoundCodec | None:
    path = _modules("audio").get(name)
    module = importlib.import_module(path) if path else None
    return cast(SoundCodec, module) if hasattr(module, "BLOCK_SIZE") else None


def sound_codec_names() -> list[str]:
    return [name for name in _modules("audio") if sound_codec(name)]


@functools.cache
def _modules(*packages: str) -> dict[str, str]:
    return {
        module.name: f"psxcodecs.{package}.{module.name}"
        for package in packages
        for module in pkgutil.iter_modules([str(Path(__file__).parent / package)])
        if not module.name.startswith("_")
    }
