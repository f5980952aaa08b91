"""The codecs of CHD hunks, by the four letters that name them."""

import functools
import lzma
import zlib
from collections.abc import Callable

import numpy as np

from psxcodecs.core import Bytes, CodecError
from psxcodecs.disc.chd_huffman import decode_hunk
from psxcodecs.disc.flac_frames import decode_frames
from psxcodecs.disc.sector_codes import SECTOR_SIZE, fill_parity

FRAME_SIZE = SECTOR_SIZE + 96
_SYNC = np.frombuffer(b"\0" + b"\xff" * 10 + b"\0", np.uint8)

_Data = bytes | memoryview


def _deflate(data: _Data, size: int) -> bytes:
    try:
        return zlib.decompressobj(-15).decompress(data, size)
    except zlib.error:
        raise CodecError("the Deflate stream is damaged") from None


def _lzma(data: _Data, size: int) -> bytes:
    settings = {"id": lzma.FILTER_LZMA1, "lc": 3, "lp": 0, "pb": 2, "dict_size": max(size, 4096)}
    try:
        return lzma.LZMADecompressor(lzma.FORMAT_RAW, filters=[settings]).decompress(data, size)
    except lzma.LZMAError:
        raise CodecError("the LZMA stream is damaged") from None


def _zstd(data: _Data, size: int) -> bytes:
    import zstandard

    try:
        return zstandard.ZstdDecompressor().stream_reader(bytes(data)).read(size)
    except zstandard.ZstdError:
        raise CodecError("the Zstandard stream is damaged") from None


def _flac(data: _Data, size: int) -> bytes:
    return decode_frames(data[1:], size // 4)[0].astype(">i2" if data[:1] == b"B" else "<i2").tobytes()


_PLAIN: dict[str, Callable[[_Data, int], bytes]] = {
    "zlib": _deflate,
    "lzma": _lzma,
    "zstd": _zstd,
    "huff": decode_hunk,
    "flac": _flac,
}
# The codecs of the sectors, and of their subchannels.
_CD = {"cdzl": ("zlib", "zlib"), "cdlz": ("lzma", "zlib"), "cdzs": ("zstd", "zstd")}
CODECS = (*_PLAIN, *_CD, "cdfl")


def _exactly(codec: str, data: _Data, size: int) -> Bytes:
    output = _PLAIN[codec](data, size)
    if len(output) != size:
        raise CodecError(f"it unpacks to {len(output)} bytes, not {size}")
    return np.frombuffer(output, np.uint8)


# Most discs have no subchannel data, and so the same few bytes in every hunk.
_subchannels = functools.lru_cache(maxsize=4)(_exactly)


class Hunks:
    """Decodes adjacent hunks into one array, so that their parity is rebuilt in one call."""

    def __init__(self, count: int, size: int) -> None:
        self.rows = np.zeros((count, size), np.uint8)
        self._lack_parity = np.zeros((count, size // FRAME_SIZE), bool)

    def decode(self, index: int, codec: str, data: _Data) -> None:
        row = self.rows[index]
        if codec in _PLAIN:
            row[:] = _exactly(codec, data, len(row))
            return
        if len(row) % FRAME_SIZE:
            raise CodecError("it is not made of whole sectors")
        frames = row.reshape(-1, FRAME_SIZE)
        if codec == "cdfl":
            samples, end = decode_frames(data, len(frames) * SECTOR_SIZE // 4)
            main, second = samples.astype(">i2").view(np.uint8), "zlib"
        else:
            first, second = _CD[codec]
            flags = -(-len(frames) // 8)
            start = flags + (2 if len(row) < 0x10000 else 3)
            end = start + int.from_bytes(data[flags:start], "big")
            main = _exactly(first, data[start:end], len(frames) * SECTOR_SIZE)
            marks = np.frombuffer(data[:flags], np.uint8)
            self._lack_parity[index] = np.unpackbits(marks, count=len(frames), bitorder="little")
        frames[:, :SECTOR_SIZE] = main.reshape(len(frames), -1)
        frames[:, SECTOR_SIZE:] = _subchannels(second, bytes(data[end:]), len(frames) * 96).reshape(len(frames), -1)

    def finish(self) -> None:
        if self._lack_parity.any():
            frames, chosen = self.rows.reshape(-1, FRAME_SIZE), self._lack_parity.reshape(-1)
            frames[chosen, : len(_SYNC)] = _SYNC
            fill_parity(frames, chosen)
