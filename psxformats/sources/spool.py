"""Holds unpacked data that is too large for memory, such as a disc image out of a ZIP file."""

import os
import tempfile
import threading
import weakref

from psxformats.errors import Error
from psxformats.sources.source import Source


class Spool(Source):
    """A temporary file that only grows. It has no name, and goes when its last view does."""

    def __init__(self) -> None:
        self.size = 0
        self._lock = threading.Lock()
        # For a writer to hold, so that its pieces stay together.
        self.filling = threading.RLock()
        try:
            self._file = tempfile.TemporaryFile()  # noqa: SIM115 - it outlives this call.
        except OSError as error:
            raise _failure(error) from None
        weakref.finalize(self, self._file.close)

    def append(self, piece: bytes) -> None:
        try:
            with self._lock:
                self._file.seek(self.size, os.SEEK_SET)
                self._file.write(piece)
                self._file.flush()
                self.size += len(piece)
        except OSError as error:
            raise _failure(error) from None

    def _read(self, offset: int, size: int) -> bytes:
        try:
            with self._lock:
                self._file.seek(offset)
                return self._file.read(size)
        except OSError as error:
            raise _failure(error) from None


def _failure(error: OSError) -> Error:
    return Error(f"cannot be unpacked to a temporary file ({error.strerror}); TMPDIR chooses its folder")
