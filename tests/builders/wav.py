"""RIFF WAVE files."""

from tests.builders.content import padded, u16, u32


def chunk(name, body):
    return name + u32(len(body)) + padded(body, 2)


def wav(data, rate=44100, channels=1, bits=16, tag=1, loop=None, extensible=False, before=b""):
    """`loop` is its first frame and the one after its last."""
    frame = channels * bits // 8
    coding = u16(0xFFFE if extensible else tag, channels) + u32(rate, rate * frame) + u16(frame, bits)
    if extensible:
        coding += u16(22, bits) + u32(3, tag) + bytes.fromhex("00001000800000aa00389b71")
    body = b"WAVE" + before + chunk(b"fmt ", coding) + chunk(b"data", data)
    if loop:
        body += chunk(b"smpl", u32(0, 0, 10**9 // rate, 60, 0, 0, 0, 1, 0, 0, 0, loop[0], loop[1] - 1, 0, 0))
    return chunk(b"RIFF", body)
