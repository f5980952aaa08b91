"""Movies whose frames and sound follow one another with no regard to sectors."""

import numpy as np

from tests.builders import adpcm, bitstreams
from tests.builders.bitstreams import packet, picture_packet
from tests.builders.content import padded, u16be, u32, u32be
from tests.builders.movie import bs

# At 22050 Hz, those of four frames.
BLOCKS_PER_PACKET = 210


def stereo_packets(count, tags, without_flags=False):
    """The packets, and their samples."""
    (left, left_pcm), (right, right_pcm) = (adpcm.spu(count * BLOCKS_PER_PACKET, seed) for seed in (1, 2))
    blocks = np.frombuffer(left + right, np.uint8).reshape(2, count, BLOCKS_PER_PACKET, 16)
    blocks = np.delete(blocks, 1, axis=3) if without_flags else blocks
    heads = [u32be(number * BLOCKS_PER_PACKET * 28) + u16be(0x800, 0x200) for number in range(count)]
    packets = [packet(tags[at == count - 1], head + blocks[:, at].tobytes()) for at, head in enumerate(heads)]
    return packets, np.stack([left_pcm, right_pcm], axis=1)


def interleaved(sound, frames):
    return [each for at, first in enumerate(sound) for each in (first, *frames[at * 4 : at * 4 + 4])]


def ea(pictures):
    sound, pcm = stereo_packets(len(pictures) // 4, (b"au00", b"au01"), without_flags=True)
    frames = [bitstreams.ea_picture(picture, number) for number, picture in enumerate(pictures)]
    return bitstreams.ea_table() + b"".join(interleaved(sound, frames)), pcm


def crusader(pictures):
    sound, pcm = stereo_packets(len(pictures) // 4, (b"ad20", b"ad21"))
    frames = [picture_packet(picture, number, bs(picture)) for number, picture in enumerate(pictures)]
    data = padded(b"".join(interleaved(sound, frames)), 0x7F8)
    sectors = [u32be(0xAABBCCDD, at) + data[at * 0x7F8 : (at + 1) * 0x7F8] for at in range(len(data) // 0x7F8)]
    return b"".join(sectors) + b"\xff" * 0x18, pcm


def wing_commander(pictures):
    """Eight pictures."""
    data, pcm = adpcm.spu(421)
    sound = [packet(b"Ad10", data[: 211 * 16]), packet(b"Ad11", data[211 * 16 :])]
    frames = [picture_packet(each, 0x7FFFAD14, padded(bs(each), 32, b"\xff")) for each in pictures]
    return b"".join(interleaved(sound, frames)), pcm


def policenauts(pictures, block_size=0x8000):
    """Each block has three pictures of 20 ticks, and as much sound."""
    count = len(pictures) // 3
    data, pcm = adpcm.spu(count * 394)
    file = padded(b"VMNK" + u32(1, 1, 240, block_size, 16, 16, pictures[0].shape[1], len(pictures[0])), 0x800)
    for block in range(count):
        items = [(b"SDNSSDTS", block * 60, 60, data[block * 394 * 16 : (block + 1) * 394 * 16])]
        items += [(b"SCIPPDTS", at * 20, 20, bs(pictures[at], 1)) for at in range(block * 3, block * 3 + 3)]
        items += [(b"SCTELLEC", block * 60, 1, bytes(12))]
        if not block:
            items.insert(0, (b"SDNSHDTS", 0, 0, padded(u32be(0x800, 0x800, len(data), 0xFFFFFFFF, 0x7FFF), 0x800)))
        head, body = bytes(8) + b"KLBS" + u32(block_size, len(items), len(items), 0, 0), b""
        for name, time, duration, content in items:
            head += (
                bytes(8) + name + u32(time, duration, 0x20 + len(items) * 0x30 + len(body), len(content)) + bytes(16)
            )
            body += content
        file += padded(head + body, block_size)
    return file, pcm
