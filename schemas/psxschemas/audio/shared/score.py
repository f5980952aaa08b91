"""The events of a SEQ or SEP: those of a MIDI track, except that a tempo change has no length byte."""

from typing import Any, BinaryIO

from construct import Computed, Construct, Int8ub, Int16ub, Int24ub, evaluate

from psxschemas.records import Record

_META, _TEMPO, _END = 0xFF, 0x51, 0x2F
# Twice the console's memory.
LONGEST_SCORE = 1 << 22
_LONGEST_EVENT = 4 + 3 + 255


class Events(Construct):  # type: ignore[misc]
    """Up to the end of the track, or to the first bytes that are no event.

    Each has its `delta` in ticks, its `status` and its `data`. One that `is_running` repeats the status before it
    without storing it, which a meta event may do too.
    """

    def __init__(self, size: Any = LONGEST_SCORE) -> None:
        super().__init__()
        self.size = size

    def _parse(self, stream: BinaryIO, context: Any, path: str) -> list[Record]:
        start, limit = stream.tell(), min(evaluate(self.size, context), LONGEST_SCORE)
        events: list[Record] = []
        data, position, status = b"", 0, 0
        while not is_ended(events):
            if len(data) - position < _LONGEST_EVENT:
                data += stream.read(min(max(len(data), 1 << 14), limit - len(data)))
            # A score that lacks its end runs into padding, which would read as a string of silent notes.
            if data.startswith(bytes(16), position) or not (event := _event(data, position, status)):
                break
            events.append(event)
            status = event["status"]
            position += event["len_delta"] + (not event["is_running"]) + len(event["data"])
        stream.seek(start + position)
        return events

    def _build(self, events: list[Record], stream: BinaryIO, context: Any, path: str) -> list[Record]:
        before = None
        for event in events:
            delta, status = event["delta"], event["status"]
            size = max(event.get("len_delta", 1), -(-delta.bit_length() // 7))
            stream.write(bytes(delta >> 7 * digit & 0x7F | (0x80 if digit else 0) for digit in reversed(range(size))))
            stream.write((b"" if event.get("is_running") and status == before else bytes([status])) + event["data"])
            before = status
        return events


def _event(data: bytes, start: int, running: int) -> Record | None:
    delta, at = 0, start
    try:
        while data[at] & 0x80 and at - start < 3:
            delta, at = delta << 7 | data[at] & 0x7F, at + 1
        if data[at] & 0x80:
            return None
        delta, at = delta << 7 | data[at], at + 1
        len_delta, is_running = at - start, data[at] < 0x80
        status, at = (running, at) if is_running else (data[at], at + 1)
        if status == _META:
            # Some files end before the zero length of their last event.
            rest = min(2, len(data) - at)
            size = 4 if data[at] == _TEMPO else rest if data[at] == _END else 2 + data[at + 1]
        else:
            size = 1 if 0xC0 <= status < 0xE0 else 2
    except IndexError:
        return None
    body = data[at : at + size]
    if len(body) < size or not (status == _META or (0x80 <= status < 0xF0 and max(body) < 0x80)):
        return None
    return Record(delta=delta, status=status, data=body, is_running=is_running, len_delta=len_delta)


def is_ended(events: list[Record]) -> bool:
    return bool(events) and events[-1]["status"] == _META and events[-1]["data"][0] == _END


TIMING = (
    "resolution" / Int16ub * "Ticks in a quarter note.",
    "tempo" / Int24ub * "Microseconds in a quarter note.",
    "beats" / Int8ub * "In a bar.",
    "beat_unit" / Int8ub * "A power of two: 2 is a quarter note.",
)
IS_ENDED = "is_ended" / Computed(lambda song: is_ended(song.events))
