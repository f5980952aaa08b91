"""Banks as SoundFont 2."""

import math
import struct
from collections.abc import Iterable, Sequence
from enum import IntEnum

import numpy as np

from psxformats.assets.bank import Bank, Tone
from psxformats.assets.sound import CHIP_RATE, MIDDLE_C, Sound
from psxformats.errors import Error
from psxformats.export.target import Target, Writer
from psxformats.export.writers._envelope import envelope_of

# Players take MIDI channel 10 from this bank, where the console treats all channels alike.
_DRUM_BANK = 128
# The format asks for these frames after each sample and after each loop, and for samples no shorter.
_SILENCE, _AFTER_LOOP, _SHORTEST = 46, 8, 48
_PITCH_WHEEL, _USUAL_BEND = 0x020E, 2
# Players follow the first hardware, which applied only this share of a zone's attenuation.
_ATTENUATION_APPLIED = 0.4
_MONO = 1


class _Generator(IntEnum):
    REVERB = 16
    PAN = 17
    ATTACK = 34
    DECAY = 36
    SUSTAIN = 37
    RELEASE = 38
    INSTRUMENT = 41
    KEYS = 43
    ATTENUATION = 48
    COARSE_TUNE = 51
    FINE_TUNE = 52
    SAMPLE = 53
    LOOPS = 54
    ROOT_KEY = 58


# Its generators, and the cents that the pitch wheel adds to a player's usual reach.
_Zone = tuple[dict[_Generator, int], int]


def write(bank: Bank, target: Target) -> None:
    sounds = {member.path: sound for member in bank.members if isinstance(sound := member.open(), Sound)}
    numbers = {path: number for number, path in enumerate(sounds)}
    if len(sounds) > 0x7FFF:
        raise Error("has too many samples for a SoundFont", bank.path)
    frames, headers = _samples(sounds)
    names = {number: f"Program {number}" for number in sorted(bank._programs)}
    instruments = [
        (_name(name), [_zone(tone, numbers[tone.sample], sounds[tone.sample]) for tone in bank._programs[number]])
        for number, name in names.items()
    ]
    presets = [
        (_name(name) + struct.pack("<HH", number, midi_bank), [({_Generator.INSTRUMENT: index}, 0)])
        for midi_bank in (0, _DRUM_BANK)
        for index, (number, name) in enumerate(names.items())
    ]
    info = [(b"ifil", struct.pack("<HH", 2, 1)), (b"isng", b"EMU8000\0"), (b"INAM", _name(target.stem))]
    tables = [
        *zip((b"phdr", b"pbag", b"pmod", b"pgen"), _tables(presets, _name("EOP") + bytes(4), bytes(12)), strict=True),
        *zip((b"inst", b"ibag", b"imod", b"igen"), _tables(instruments, _name("EOI"), b""), strict=True),
        (b"shdr", headers),
    ]
    lists = [(b"LIST", _chunks(b"INFO", info)), (b"LIST", _chunks(b"sdta", [(b"smpl", frames)]))]
    with target.create() as file:
        file.write(_chunks(b"", [(b"RIFF", _chunks(b"sfbk", [*lists, (b"LIST", _chunks(b"pdta", tables))]))]))


def _chunks(form: bytes, chunks: Iterable[tuple[bytes, bytes]]) -> bytes:
    return form + b"".join(struct.pack("<4sI", name, len(body)) + body for name, body in chunks)


def _name(text: str) -> bytes:
    return text.encode("ascii", "replace")[:19].ljust(20, b"\0")


def _samples(sounds: dict[str, Sound]) -> tuple[bytes, bytes]:
    parts, headers, start = [], b"", 0
    for path, sound in sounds.items():
        pcm = sound.to_pcm()[:, 0]
        loop = sound.loop or (0, len(pcm))
        pcm = np.concatenate([pcm, pcm[loop[0] :][: _AFTER_LOOP if sound.loop else 0]])
        size = max(len(pcm), _SHORTEST)
        parts.append(np.pad(pcm, (0, size - len(pcm) + _SILENCE)).astype("<i2").tobytes())
        places = (start, start + size, start + loop[0], start + (loop[1] or size))
        headers += _name(f"Sample {path}") + struct.pack("<5IBbHH", *places, CHIP_RATE, MIDDLE_C, 0, 0, _MONO)
        start += size + _SILENCE
    return b"".join(parts), headers + _name("EOS") + bytes(26)


def _zone(tone: Tone, sample: int, sound: Sound) -> _Zone:
    envelope, root = envelope_of(tone.envelope), min(tone.center, 127)
    semitones, cents = divmod(round((tone.fine + root - tone.center) * 100), 100)
    # The key range must come first, and the sample last.
    generators = {
        _Generator.KEYS: tone.lowest | tone.highest << 8,
        _Generator.ROOT_KEY: root,
        _Generator.COARSE_TUNE: max(semitones, -120),
        _Generator.FINE_TUNE: cents,
        _Generator.ATTENUATION: _centibels(tone.volume ** (2 / _ATTENUATION_APPLIED)),
        _Generator.PAN: round(tone.pan * 500),
        _Generator.REVERB: 250 * tone.reverb,
        _Generator.ATTACK: _timecents(envelope.attack),
        _Generator.DECAY: _timecents(envelope.decay),
        _Generator.SUSTAIN: _centibels(envelope.sustain),
        _Generator.RELEASE: _timecents(envelope.release),
        _Generator.LOOPS: int(sound.loop is not None),
        _Generator.SAMPLE: sample,
    }
    return generators, (tone.bend - _USUAL_BEND) * 100


def _centibels(level: float) -> int:
    return min(round(-200 * math.log10(level)), 1440) if level > 0 else 1440


def _timecents(seconds: float) -> int:
    return round(1200 * math.log2(min(max(seconds, 0.001), 100)))


def _tables(owners: Sequence[tuple[bytes, Sequence[_Zone]]], last: bytes, tail: bytes) -> tuple[bytes, ...]:
    """Presets and instruments are stored alike: headers, zones, modulators and generators, each with an end mark."""
    headers, zones = b"", list[bytes]()
    modulators, generators = list[bytes](), list[bytes]()
    for head, own in [*owners, (last, [({}, 0)])]:
        headers += head + struct.pack("<H", len(zones)) + tail
        for values, bend in own:
            zones.append(struct.pack("<HH", len(generators), len(modulators)))
            generators += [struct.pack("<Hh", *item) for item in values.items()]
            modulators += [struct.pack("<HHhHH", _PITCH_WHEEL, _Generator.FINE_TUNE, bend, 0, 0)] if bend else []
    return headers, b"".join(zones), b"".join(modulators) + bytes(10), b"".join(generators) + bytes(4)


WRITERS = [Writer(Bank, ".sf2", write, is_default=True)]
