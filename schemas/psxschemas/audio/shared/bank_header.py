"""The header that a VAB starts with, and that a VH is."""

from typing import Any

from construct import Bytes, Computed, Const, Int8ul, Int16sl, Int16ul, Int32ul, Struct, Tell

_MOST_PROGRAMS = 128

PROGRAM = Struct(
    "num_tones" / Int8ul * "Zero where there is no such program.",
    "volume" / Int8ul,
    "priority" / Int8ul,
    "mode" / Int8ul,
    "pan" / Int8ul * "40h is the middle.",
    "reserved" / Bytes(1),
    "attribute" / Int16ul,
    "reserved_2" / Bytes(8),
)

TONE = Struct(
    "priority" / Int8ul,
    "mode" / Int8ul * "4 turns on reverberation.",
    "volume" / Int8ul,
    "pan" / Int8ul,
    "center" / Int8ul * "The key that plays the sample at 44100 Hz.",
    "shift" / Int8ul * "Raises the pitch, in 128ths of a semitone.",
    "lowest_key" / Int8ul,
    "highest_key" / Int8ul,
    "vibrato_width" / Int8ul,
    "vibrato_time" / Int8ul,
    "portamento_width" / Int8ul,
    "portamento_time" / Int8ul,
    "bend_down" / Int8ul * "The reach of the pitch wheel, in semitones.",
    "bend_up" / Int8ul,
    "reserved" / Bytes(2),
    "adsr_1" / Int16ul * "The sound chip's attack, decay and sustain level.",
    "adsr_2" / Int16ul * "Its sustain and release rates.",
    "program" / Int16sl,
    "sample" / Int16sl * "Its slot in `sample_sizes`.",
    "reserved_2" / Bytes(8),
)


def _owner(block: Any) -> int | None:
    used = [number for number, program in enumerate(block._.programs) if program["num_tones"]]
    return used[block._index] if block._index < len(used) else None


TONE_BLOCK = Struct(
    "program" / Computed(_owner) * "Each program that has tones has one block, in order.",
    "tones" / TONE[16],
)

FIELDS = (
    "signature" / Const(b"pBAV"),
    "version" / Int32ul * "Usually 7; also 5, 6 and 20h.",
    "id" / Int32ul,
    "len_file" / Int32ul * "Of the header and the samples together.",
    "reserved" / Bytes(2),
    "num_programs" / Int16ul,
    "num_tones" / Int16ul,
    "num_samples" / Int16ul,
    "volume" / Int8ul,
    "pan" / Int8ul,
    "attribute_1" / Int8ul * "For the game's own use.",
    "attribute_2" / Int8ul,
    "reserved_2" / Bytes(4),
    "programs" / PROGRAM[_MOST_PROGRAMS],
    "tone_blocks" / TONE_BLOCK[lambda bank: min(bank.num_programs, _MOST_PROGRAMS)],
    "sample_sizes" / Int16ul[256] * "In units of 8 bytes. Sony's tools leave slot 0 empty.",
    "len_header" / Tell,
    "len_samples" / Computed(lambda bank: 8 * sum(bank.sample_sizes[: bank.num_samples + 1])),
)
