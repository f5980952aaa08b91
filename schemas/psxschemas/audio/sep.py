from typing import Any

from construct import Bytes, Check, GreedyRange, Int16ub, Int32ub, Struct, Tell, this

from psxschemas.audio.shared.score import IS_ENDED, LONGEST_SCORE, TIMING, Events
from psxschemas.padding import TrailingFill
from psxschemas.parts import UpTo


def _is_song(song: Any) -> bool:
    """Nothing counts the songs, so the list ends at what cannot be one."""
    return bool(song.id < 0x100 and song.resolution and song.tempo and 3 <= song.len_score <= LONGEST_SCORE)


SONG = Struct(
    "ofs_start" / Tell,
    "id" / Int16ub * "From 0.",
    *TIMING,
    "len_score" / Int32ub,
    Check(_is_song),
    "ofs_score" / Tell,
    "events" / Events(this.len_score),
    IS_ENDED,
    "ofs_end" / Tell,
    "padding" / UpTo(this.ofs_score + this.len_score - this.ofs_end),
)

LAYOUT = Struct(
    "signature" / Bytes(4) * "`pQES`, or `SEQp` from the Macintosh tools.",
    "version" / Int16ub * "Always 0.",
    "songs" / GreedyRange(SONG),
    "ofs_end" / Tell,
    "padding" / TrailingFill(),
)
