"""LZSS: a group of flags, then for each flag one literal byte or one code that copies earlier output.

`docs/codecs.md` explains the options, which describe a dialect.
"""

import functools
from collections.abc import Sequence
from typing import Literal, NamedTuple

import numpy as np

from psxcodecs.bits import BIT_REVERSAL
from psxcodecs.core import Bytes, CodecError, Decoded, Integers, tight_kernel
from psxcodecs.expanding import (
    BAD_COPY,
    CUT_OFF,
    DONE,
    FULL,
    UNBOUNDED,
    Outcome,
    copy_back,
    copy_word,
    expand,
    fill,
    put,
    u8,
    u16be,
    u16le,
    within,
)

_BIG, _LITTLE, _LENGTH_THEN_DISTANCE, _PAIRED_LENGTHS = range(4)
_CODES = {"be": _BIG, "le": _LITTLE, "length-then-distance": _LENGTH_THEN_DISTANCE, "paired-lengths": _PAIRED_LENGTHS}
_REVERSED = np.frombuffer(BIT_REVERSAL, np.uint8)
_TRAILING_ZEROS = np.array([8, *((value & -value).bit_length() - 1 for value in range(1, 256))], np.uint8)
_LONGEST = 1 << 16


class _Dialect(NamedTuple):
    """Integers only, so that numba compiles one kernel for all. -1 stands for an option that is not set."""

    flag_bytes: int
    flags_are_big: int
    high_flag_first: int
    literal_flag: int
    stop_bit: int
    extra_length_bits: int
    code: int
    length_bits: int
    length_shift: int
    min_length: int
    distance_bias: int
    ring_start: int
    end_mask: int
    end_code: int
    run_length: int
    min_codes: int
    max_codes: int
    start: int
    literals_at: int
    codes_at: int
    block_size: int
    # Whether `_plain_groups` can read it.
    is_plain: int


def decode(
    data: bytes,
    size: int | None,
    limit: int,
    *,
    flag_bits: int = 8,
    flag_endian: Literal["le", "be"] = "le",
    first_flag: Literal["low", "high"] = "low",
    literal_flag: int = 1,
    stop_bit: bool = False,
    extra_length_bits: bool = False,
    code: Literal["be", "le", "length-then-distance", "paired-lengths"] = "be",
    length_bits: int = 4,
    length_shift: int = 0,
    min_length: int = 3,
    or_min_length: int | None = None,
    lengths: Sequence[int] = (),
    distance_bias: int = 0,
    ring_size: int = 0,
    ring_start: int = 0,
    ring_fill: Literal["zeros", "spaces", "larc"] = "zeros",
    end_mask: int = 0,
    end_code: int = 0,
    runs: bool = False,
    min_codes: int | None = None,
    max_codes: int | None = None,
    start: int = 0,
    literals_at: int | None = None,
    codes_at: int | None = None,
    block_size: int = 0,
) -> Decoded:
    if flag_bits not in (8, 16, 32):
        raise CodecError(f"the codec's 'flag-bits' is {flag_bits}, and must be 8, 16 or 32")
    if (literals_at is None) != (codes_at is None):
        raise CodecError("the codec's 'literals-at' and 'codes-at' go together")
    if within("ring-size", ring_size, 0, 1 << 16) & (ring_size - 1):
        raise CodecError(f"the codec's 'ring-size' is {ring_size}, and must be a power of two")
    is_unusual = stop_bit or extra_length_bits or lengths or runs or {min_codes, max_codes, codes_at} != {None}
    dialect = _Dialect(
        flag_bytes=int(flag_bits) // 8,
        flags_are_big=int(flag_endian == "be"),
        high_flag_first=int(first_flag == "high"),
        literal_flag=within("literal-flag", literal_flag, 0, 1),
        stop_bit=int(bool(stop_bit)),
        extra_length_bits=int(bool(extra_length_bits)),
        code=_CODES[code],
        length_bits=within("length-bits", length_bits, 0, 13 if extra_length_bits else 16),
        length_shift=within("length-shift", length_shift, 0, 16 - length_bits),
        min_length=within("min-length", min_length, 0, _LONGEST),
        distance_bias=within("distance-bias", distance_bias, 0, _LONGEST),
        ring_start=within("ring-start", ring_start, 0, max(0, ring_size - 1)),
        end_mask=within("end-mask", end_mask, 0, 0xFFFF),
        end_code=within("end-code", end_code, 0, 0xFFFF) if end_mask else -1,
        run_length=(1 << length_bits) - 1 if runs else -1,
        min_codes=UNBOUNDED if min_codes is None else within("min-codes", min_codes, 0, UNBOUNDED),
        max_codes=UNBOUNDED if max_codes is None else within("max-codes", max_codes, 0, UNBOUNDED),
        start=within("start", start, 0, len(data)),
        literals_at=-1 if literals_at is None else within("literals-at", literals_at, 0, len(data)),
        codes_at=-1 if codes_at is None else within("codes-at", codes_at, 0, len(data)),
        block_size=within("block-size", block_size, 0, 1 << 32),
        is_plain=int(flag_bits == 8 and code in ("be", "le") and not is_unusual),
    )
    table = np.array([within("lengths", length, 0, _LONGEST) for length in lengths], np.int64)
    history = _history(ring_size, ring_start, ring_fill)
    if or_min_length is not None:
        try:
            decoded = expand(_unpack, data, size, limit, dialect, table, history)
            if size in (None, len(decoded.data)):
                return decoded
        except CodecError:
            pass
        dialect = dialect._replace(min_length=within("or-min-length", or_min_length, 0, _LONGEST))
    return expand(_unpack, data, size, limit, dialect, table, history)


@functools.lru_cache(maxsize=16)
def _history(size: int, start: int, content: str) -> Bytes:
    """The ring buffer's first content, as if it were output that came before: the oldest byte first."""
    ring = np.full(size, 0x20 if content == "spaces" else 0, np.uint8)
    if content == "larc":
        rising = np.arange(256, dtype=np.uint8)
        preset = np.concatenate([rising.repeat(13), rising, rising[::-1], np.zeros(0x80), np.full(0x6E, 0x20)])
        ring[: len(preset)] = preset[:size]
    return np.roll(ring, -start)


@tight_kernel
def _flag_group(data: Bytes, at: int, dialect: _Dialect) -> tuple[int, int, int]:
    """The flags with the first in bit 0 and 1 for a code; their number; and the bits that follow them."""
    flags, count, extra = 0, 8 * dialect.flag_bytes, 0
    is_backwards = dialect.flags_are_big != dialect.high_flag_first
    # A fixed count lets the loop be unrolled.
    for index in range(4):
        if index < dialect.flag_bytes:
            byte = u8(data, at + (dialect.flag_bytes - 1 - index if is_backwards else index))
            flags |= (u8(_REVERSED, byte) if dialect.high_flag_first else byte) << 8 * index
    if dialect.stop_bit:
        count -= 1
        while count >= 0 and not flags >> count:
            count -= 1
        if count < 0:
            return 0, count, 0
    elif dialect.extra_length_bits:
        count -= 2
        extra = flags >> count
        extra = u8(_REVERSED, extra) >> 6 if dialect.high_flag_first else extra
    return (flags ^ -dialect.literal_flag) & ((1 << count) - 1), count, extra


@tight_kernel
def _split(word: int, length_bits: int, length_shift: int) -> tuple[int, int]:
    """A code's length field, and its other bits, closed up."""
    below = (1 << length_shift) - 1
    return word >> length_shift & ((1 << length_bits) - 1), word >> length_bits & ~below | word & below


@tight_kernel
def _word(data: Bytes, at: int, code: int) -> int:
    return u16le(data, at) if code == _LITTLE else u16be(data, at)


@tight_kernel
def _plain_groups(
    data: Bytes, at: int, last_at: int, out: Bytes, written: int, last_written: int, dialect: _Dialect, ring_mask: int
) -> tuple[int, int]:
    """The short way through the usual dialects. It stops before any group that is near an end, or is unusual."""
    while at <= last_at and written <= last_written:
        byte = u8(_REVERSED, u8(data, at)) if dialect.high_flag_first else u8(data, at)
        flags, position, target = (byte ^ -dialect.literal_flag) & 0xFF | 0x100, at + 1, written
        while True:
            count = u8(_TRAILING_ZEROS, flags & 0xFF)
            copy_word(out, target, data, position)
            flags, position, target = flags >> count >> 1, position + count, target + count
            if not flags:
                break
            word = _word(data, position, dialect.code)
            length, distance = _split(word, dialect.length_bits, dialect.length_shift)
            length, distance = length + dialect.min_length, distance + dialect.distance_bias
            if ring_mask >= 0:
                distance = ((dialect.ring_start + target - distance - 1) & ring_mask) + 1
            if word & dialect.end_mask == dialect.end_code or not 0 < distance <= target:
                return at, written
            copy_back(out, target, distance, length)
            position, target = position + 2, target + length
        at, written = position, target
    return at, written


@tight_kernel
def _unpack(
    data: Bytes, end: int, out: Bytes, room: int, size: int, dialect: _Dialect, lengths: Integers, history: Bytes
) -> Outcome:
    is_split = dialect.codes_at >= 0
    has_end_code = dialect.end_mask != 0 or dialect.stop_bit != 0
    wanted = UNBOUNDED if has_end_code else size
    ring_mask = len(history) - 1
    # With one stream, `at` serves flags and literals as well.
    flags_at, literals_at, at = dialect.start, dialect.literals_at, dialect.codes_at if is_split else dialect.start
    written, codes, status = 0, 0, DONE
    flags, flags_left, spare_length = 0, 0, -1
    length_bits, length_shift = dialect.length_bits, dialect.length_shift
    while written < wanted and codes < dialect.max_codes:
        if flags_left == 0:
            if dialect.is_plain:
                last_written = min(room, wanted - 1) - 8 * (dialect.min_length + (1 << length_bits))
                at, written = _plain_groups(data, at, end - 17, out, written, last_written, dialect, ring_mask)
            position = flags_at if is_split else at
            if position + dialect.flag_bytes > end:
                status = CUT_OFF
                break
            flags, flags_left, extra = _flag_group(data, position, dialect)
            flags_at = position + dialect.flag_bytes
            at = at if is_split else flags_at
            if flags_left < 0:
                break
            flags |= 1 << flags_left
            if dialect.extra_length_bits:
                length_bits = dialect.length_bits + extra
                length_shift = max(0, dialect.length_shift - extra)

        # Up to eight literals go as one word, whatever their number: a branch for each would be mispredicted.
        count = u8(_TRAILING_ZEROS, flags & 0xFF)
        position = literals_at if is_split else at
        possible = min(end - position, wanted - written, dialect.max_codes - codes)
        taken = min(count, possible)
        if written + taken > room:
            return FULL, written, at
        copy_word(out, written, data, position)
        written, codes, literals_at = written + taken, codes + taken, position + taken
        at = at if is_split else literals_at
        if count >= possible:
            if written >= wanted or codes >= dialect.max_codes:
                break
            if count > possible:
                status = CUT_OFF
                break
        flags, flags_left = flags >> count, flags_left - count
        if flags_left == 0 or not flags & 1:
            continue
        flags, flags_left = flags >> 1, flags_left - 1

        word, width = _word(data, at, dialect.code), 2
        if dialect.code <= _LITTLE:
            length, distance = _split(word, length_bits, length_shift)
        elif dialect.code == _LENGTH_THEN_DISTANCE:
            length, distance = word >> 8, word & 0xFF
            if distance >= 0x80:
                distance, width = u16be(data, at + 1) & 0x7FFF, 3
        elif spare_length < 0:
            distance, length, spare_length = word >> 8, word >> 4 & 15, word & 15
        else:
            distance, length, spare_length, width = word >> 8, spare_length, -1, 1
        is_run = length == dialect.run_length
        width += is_run and distance < 0x100
        if at + width > end:
            status = CUT_OFF
            break
        at += width
        if word & dialect.end_mask == dialect.end_code:
            block = -(-at // dialect.block_size) * dialect.block_size if dialect.block_size else end
            if written >= size or block >= end:
                break
            at, flags_left = block, 0
            continue

        if is_run:
            length = distance + 19 if distance < 0x100 else (distance >> 8) + 3
            if written + length > room:
                return FULL, written, at
            fill(out, written, u8(data, at - 1) if distance < 0x100 else distance, length)
        else:
            length = lengths[length] if length < len(lengths) else length + dialect.min_length
            distance += dialect.distance_bias
            if ring_mask >= 0:
                distance = ((dialect.ring_start + written - distance - 1) & ring_mask) + 1
            if written + length > room:
                return FULL, written, at
            if 0 < distance <= written:
                copy_back(out, written, distance, length)
            elif ring_mask >= 0:
                for source in range(written - distance, written - distance + length):
                    put(out, source + distance, u8(out, source) if source >= 0 else u8(history, len(history) + source))
            else:
                status = BAD_COPY
                break
        written, codes = written + length, codes + 1

    ends_with_input = not has_end_code and size == UNBOUNDED and dialect.max_codes == UNBOUNDED
    if codes >= dialect.min_codes or (status == CUT_OFF and ends_with_input and at == end):
        status = DONE
    return status, written, max(at, flags_at, literals_at)
