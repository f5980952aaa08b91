"""Sounds as 16-bit WAV, with the loop in a `smpl` chunk."""

import struct

from psxformats.assets.sound import Sound
from psxformats.errors import Error
from psxformats.export.target import Target, Writer


def write(sound: Sound, target: Target) -> None:
    wave = sound._wave
    frame_size = wave.channels * 2
    size = wave.length * frame_size
    if size > 0xFFFF_FF00:
        raise Error("is too long for a WAV file", sound.path)
    head = _chunk(b"fmt ", "<HHIIHH", 1, wave.channels, wave.sample_rate, wave.sample_rate * frame_size, frame_size, 16)
    tail = b""
    if wave.loop:
        sampler = (0, 0, 10**9 // wave.sample_rate, wave.key, 0, 0, 0, 1, 0)
        tail = _chunk(b"smpl", "<15I", *sampler, 0, 0, wave.loop[0], wave.loop[1] - 1, 0, 0)
    with target.create() as file:
        file.write(struct.pack("<4sI4s", b"RIFF", 12 + len(head) + size + len(tail), b"WAVE"))
        file.write(head + struct.pack("<4sI", b"data", size))
        for chunk in wave.chunks():
            file.write(chunk.astype("<i2", copy=False).tobytes())
        file.write(tail)


def _chunk(name: bytes, layout: str, *values: int) -> bytes:
    return struct.pack("<4sI", name, struct.calcsize(layout)) + struct.pack(layout, *values)


WRITERS = [Writer(Sound, ".wav", write, is_default=True)]
