"""A whole PackIt archive, with each Huffman-coded entry unpacked in place.

An entry's header is coded along with its forks, so nothing but decoding tells where the next one starts.
"""

from psxcodecs.archivers import tree_huffman
from psxcodecs.core import CodecError, Decoded
from psxcodecs.expanding import DamagedStreamError

_STORED, _CODED = b"PMag", b"PMa4"
_LEN_METHOD, _LEN_HEADER, _LEN_CRC = 4, 0x5E, 2
_FORK_SIZES = slice(0x4C, 0x50), slice(0x50, 0x54)
# In bytes: they keep each entry from copying all the rest of the archive.
_LONGEST_TREE, _LONGEST_CODE = 0x300, 0x40


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    """From an entry that is encrypted or damaged on, what there is goes to the schema to report."""
    output, position = bytearray(), 0
    while (method := data[position : position + _LEN_METHOD]) in (_STORED, _CODED):
        output += method
        position += _LEN_METHOD
        read = _coded if method == _CODED else _stored
        header = read(data, position, _LEN_HEADER).data
        length = _LEN_HEADER + sum(int.from_bytes(header[field]) for field in _FORK_SIZES) + _LEN_CRC
        if method == _CODED and len(output) + length > limit:
            raise CodecError(f"the data expands beyond the limit of {limit} bytes", position)
        entry = read(data, position, length)
        output += entry.data
        position += entry.consumed
    return Decoded(bytes(output) + data[position:], len(data))


def _stored(data: bytes, start: int, size: int) -> Decoded:
    return Decoded(data[start : start + size], size)


def _coded(data: bytes, start: int, size: int) -> Decoded:
    try:
        return tree_huffman.decode(data[start : start + _LONGEST_TREE + size * _LONGEST_CODE], size, size)
    except DamagedStreamError as fault:
        return Decoded(fault.salvaged, len(data))
