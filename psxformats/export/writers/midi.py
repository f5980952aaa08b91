"""Sequences as standard MIDI files of one track, which play on the SoundFont of their bank."""

from collections.abc import Iterator
from typing import Any

from psxformats.assets.sequence import Score, Sequence
from psxformats.export.target import Target, Writer


def write(sequence: Sequence, target: Target) -> None:
    import mido

    score, track, before = sequence._score, mido.MidiTrack(), 0
    for tick, message in sorted(_messages(score), key=lambda timed: timed[0]):
        message.time, before = tick - before, tick
        track.append(message)
    with target.create() as file:
        mido.MidiFile(type=0, ticks_per_beat=score.resolution, tracks=[track]).save(file=file)


def _messages(score: Score) -> Iterator[tuple[int, Any]]:
    from mido import Message, MetaMessage

    yield 0, MetaMessage("time_signature", numerator=score.metre[0], denominator=score.metre[1])
    yield from ((tick, MetaMessage("set_tempo", tempo=tempo)) for tick, tempo in score.tempos)
    yield from ((start, MetaMessage("marker", text="loopStart")) for start, _ in score.loops)
    events = [(tick, Message.from_bytes(message)) for tick, message in score.events]
    yield from ((0, message) for message in _starting_state([message for _, message in events]))
    for tick, message in events:
        # The console switches to another VAB by these, where a player would look for a bank in the SoundFont.
        if message.is_cc(0):
            yield tick, MetaMessage("marker", text=f"channel {message.channel + 1} plays bank {message.value}")
        elif not message.is_cc(32):
            yield tick, message
    yield from ((end, MetaMessage("marker", text="loopEnd")) for _, end in score.loops)
    yield from ((score.length, message) for message in _releases([message for _, message in events]))
    yield score.length, MetaMessage("end_of_track")


def _starting_state(messages: list[Any]) -> Iterator[Any]:
    """On the console, a channel starts at full volume with the program of its own number."""
    from mido import Message

    chosen, playing = set(), set()
    for message in messages:
        if message.type == "program_change" or message.is_cc(7):
            chosen.add((message.channel, message.type))
        elif message.type == "note_on" and message.channel not in playing:
            playing.add(channel := message.channel)
            defaults = (
                Message("program_change", channel=channel, program=channel),
                Message("control_change", channel=channel, control=7, value=127),
            )
            yield from (default for default in defaults if (channel, default.type) not in chosen)


def _releases(messages: list[Any]) -> Iterator[Any]:
    """The console silences a song that ends, where a player would hold its last notes for ever."""
    from mido import Message

    keys = {(each.channel, each.note): each for each in messages if each.type in ("note_on", "note_off")}
    pedals = {each.channel: each for each in messages if each.is_cc(64)}
    held = (each for each in keys.values() if each.type == "note_on" and each.velocity)
    yield from (Message("note_off", channel=each.channel, note=each.note) for each in held)
    yield from (each.copy(value=0) for each in pedals.values() if each.value >= 64)


WRITERS = [Writer(Sequence, ".mid", write, is_default=True), Writer(Sequence, ".midi", write)]
