"""The `seven_zip` section: a 7z archive, whose directory and methods py7zr reads."""

from __future__ import annotations

import contextlib
import functools
import lzma
import struct
import sys
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from psxformats.assets.archive import Archive
from psxformats.assets.member import Entry, index_name
from psxformats.assets.origin import Origin
from psxformats.errors import Error
from psxformats.readers.members.large import crc32_of
from psxformats.readers.members.placing import clean_path
from psxformats.schema.cards import keys
from psxformats.schema.cards.compiler import Expression
from psxformats.schema.cards.keys import key
from psxformats.schema.kaitai.runtime import FAULTS, as_file
from psxformats.sources.source import MemorySource, Source
from psxformats.sources.spool import Spool

_TICKS_PER_SECOND = 10_000_000
_SECONDS_FROM_1601_TO_1970 = 11_644_473_600
# py7zr passes on whatever its parsers and decompressors raise.
_FAULTS = (*FAULTS, AssertionError, EOFError, OSError, RuntimeError, lzma.LZMAError, struct.error, zlib.error)


@dataclass
class Section:
    data: Expression[Source] = key(keys.VIEW, "The archive, from its signature on.", required=True)


SECTION = keys.section(lambda: Section)
IS_INTERNAL = True


def depth(section: Section) -> str:
    return "entries"


def read(section: Section, origin: Origin) -> Archive:
    blocks = _Blocks(section.data(origin.scope), origin)
    if len(blocks.files) > (limit := origin.engine.options.limits.members):
        raise origin.error(f"has more than the limit of {limit} members")
    return Archive(origin, [_entry(file, blocks) for file in blocks.files])


def _entry(file: Any, blocks: _Blocks) -> Entry:
    name = clean_path(file.filename)
    entry = Entry(name or index_name(file.id), MemorySource(b""), file.uncompressed, nameless=not name)
    entry.is_special = file.is_symlink or file.is_junction or file.is_socket
    if file.lastwritetime:
        entry.modified = max(0, int(file.lastwritetime) // _TICKS_PER_SECOND - _SECONDS_FROM_1601_TO_1970)
    if not file.emptystream:
        entry.unpack = functools.partial(blocks.content, file)
    return entry


class _Blocks:
    """Files that were compressed together are unpacked together, once, into a temporary file."""

    def __init__(self, source: Source, origin: Origin) -> None:
        self._source, self._origin = source, origin
        with self._opened() as archive:
            self.files = [file for file in archive.files if not file.is_directory]
        # By each file's id: what there is of it, and what is wrong with it.
        self._unpacked: dict[int, tuple[Source | None, str | None]] = {}

    @contextlib.contextmanager
    def _opened(self) -> Iterator[Any]:
        try:
            import py7zr
        except ImportError:
            raise self._origin.error("reading 7z archives needs the extra `7z`: pip install py7zr") from None
        try:
            with py7zr.SevenZipFile(as_file(self._source)) as archive:
                yield archive
        except py7zr.PasswordRequired:
            raise self._origin.error("is encrypted, which is not supported") from None
        except py7zr.UnsupportedCompressionMethodError as fault:
            raise self._origin.error(f"uses a method that is not supported ({fault.args[-1]})") from None
        except py7zr.exceptions.CrcError:
            raise self._origin.error("its compressed block is damaged (a CRC differs)") from None
        except (py7zr.exceptions.ArchiveError, *_FAULTS, *_faults_of_extras()) as fault:
            raise self._origin.error(f"is damaged ({str(fault) or type(fault).__name__})") from None

    def content(self, file: Any, faults: list[str]) -> Source:
        with self._origin.once("spool", Spool).filling:
            if file.id not in self._unpacked:
                self._unpack([each for each in self.files if each.folder is file.folder and not each.emptystream])
        content, fault = self._unpacked[file.id]
        faults += [fault] if fault else []
        if content is None:
            raise self._origin.error(fault or "is missing")
        return content

    def _unpack(self, files: list[Any]) -> None:
        limit = self._origin.engine.options.limits.unpacked_bytes
        if (largest := max(file.uncompressed for file in files)) > limit:
            raise self._origin.error(f"its block has a file of {largest} bytes, which is beyond the limit of {limit}")
        spool, failure = self._origin.once("spool", Spool), None
        position = spool.size
        try:
            with self._opened() as archive:
                _write_to(spool, archive, {file.id for file in files})
        except Error as error:
            failure = error.cause
        for file in files:
            content = spool.slice(position, file.uncompressed)
            position += file.uncompressed
            # py7zr has checked every CRC, unless it stopped.
            is_sound = not failure or (content.size == file.uncompressed and crc32_of(content) == file.crc32)
            self._unpacked[file.id] = (content, None) if is_sound else (content if content.size else None, failure)


def _faults_of_extras() -> list[type[Exception]]:
    """Which Zstandard and Brotli bindings py7zr has loaded depends on its version and on Python's."""
    modules = map(sys.modules.get, ("compression.zstd", "backports.zstd", "pyzstd", "brotli", "brotlicffi"))
    return [getattr(module, "ZstdError", None) or module.error for module in modules if module]


def _write_to(spool: Spool, archive: Any, ids: set[int]) -> None:
    """Picks files by id. `extract` picks by name, which may repeat, and refuses a whole archive for one odd path."""
    from py7zr.io import MemIO, NullIO, WriterFactory

    class Writer(NullIO):  # type: ignore[misc]
        def write(self, piece: bytes) -> int:
            spool.append(piece)
            return len(piece)

    class Factory(WriterFactory):  # type: ignore[misc]
        def create(self, name: str) -> Writer:
            return Writer()

    for file in archive.files:
        archive.worker.register_filelike(file.id, MemIO(str(file.id), Factory()) if file.id in ids else None)
    archive.worker.extract(archive.fp, None, parallel=False)
