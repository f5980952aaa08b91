"""BS frames and STR movies. Every AC value takes the escape code, so no Huffman table is shared with the decoder."""

import numpy as np
import PIL.Image

from tests.builders import cd
from tests.builders.content import padded, scene, u16, u32

# fmt: off
QUANTISER = np.array([
    [2, 16, 19, 22, 26, 27, 29, 34], [16, 16, 22, 24, 27, 29, 34, 37], [19, 22, 26, 27, 29, 34, 34, 38],
    [22, 22, 26, 27, 29, 34, 37, 40], [22, 26, 27, 29, 32, 35, 40, 48], [26, 27, 29, 32, 35, 40, 48, 58],
    [26, 27, 29, 34, 38, 46, 56, 69], [27, 29, 35, 38, 46, 56, 69, 83],
])
# fmt: on
SCAN = [(y, d - y) for d in range(15) for y in (range(8) if d % 2 else range(7, -1, -1)) if 0 <= d - y < 8]
ROWS, COLUMNS = np.array(SCAN).T
COSINES = np.array(
    [[np.cos((2 * x + 1) * u * np.pi / 16) * (0.5 if u else 8**-0.5) for x in range(8)] for u in range(8)]
)
LUMA_SIZES = ("100", "00", "01", "101", "110", "1110", "11110", "111110", "1111110")
CHROMA_SIZES = ("00", "01", "10", "110", "1110", "11110", "111110", "1111110", "11111110")


def blocks(picture, scale=1, chroma_scale=None, quantiser=QUANTISER):
    """For each block in stream order (Cr, Cb, four Y): its DC value, and its AC values as (run, level)."""
    rgb = np.pad(picture, ((0, -len(picture) % 16), (0, -picture.shape[1] % 16), (0, 0)), mode="edge") - 128.0
    steps = [quantiser * (chroma_scale or scale), quantiser * scale]
    luma = rgb @ (0.299, 0.587, 0.114)
    chroma = [(rgb[..., 0] - luma) / 1.402, (rgb[..., 2] - luma) / 1.772]
    for x in range(0, rgb.shape[1], 16):
        for y in range(0, len(rgb), 16):
            planes = [plane[y : y + 16, x : x + 16].reshape(8, 2, 8, 2).mean(axis=(1, 3)) for plane in chroma]
            planes += [luma[y + down : y + down + 8, x + right : x + right + 8] for down in (0, 8) for right in (0, 8)]
            for number, plane in enumerate(planes):
                spectrum = COSINES @ plane @ COSINES.T
                levels = np.rint(spectrum * 8 / steps[number >= 2]).astype(int)[ROWS, COLUMNS].tolist()
                places = [0, *(place for place in range(1, 64) if levels[place])]
                pairs = [(place - places[at] - 1, levels[place]) for at, place in enumerate(places[1:])]
                yield round(spectrum[0, 0] / 2), pairs


def bits(value, count):
    return format(value % (1 << count), f"0{count}b") if count else ""


def words(stream):
    """A string of bits as little-endian 16-bit words."""
    stream += "0" * (-len(stream) % 32)
    return u16(*(int(stream[start : start + 16], 2) for start in range(0, len(stream), 16)))


def escaped(pairs):
    return "".join("000001" + bits(run, 6) + bits(level, 10) for run, level in pairs) + "10"


def bs(picture, version=2, scale=1, quantiser=QUANTISER, ac=escaped):
    stream, codes, previous = "", 0, [0, 0, 0]
    for number, (dc, pairs) in enumerate(blocks(picture, scale, quantiser=quantiser)):
        if version == 3:
            plane = min(number % 6, 2)
            step = round(dc / 4) - previous[plane]
            previous[plane] += step
            size = abs(step).bit_length()
            stream += (LUMA_SIZES if plane == 2 else CHROMA_SIZES)[size] + bits(step if step > 0 else step - 1, size)
        else:
            stream += bits(dc, 10)
        stream += ac(pairs)
        codes += len(pairs) + 2
    return u16(-(-codes // 64) * 32, 0x3800, scale, version) + words(
        stream + bits(0x3FF if version == 3 else 0x1FF, 10)
    )


def pictures(count=3, width=48, height=32, seed=0):
    return [scene(width, height, seed + number / 3) for number in range(count)]


def large_pictures(count, width, height):
    """Smooth enough to fit in eight sectors."""
    small = pictures(count, width // 4 + 1, height // 4 + 1)
    return [np.asarray(PIL.Image.fromarray(each).resize((width, height), PIL.Image.BICUBIC)) for each in small]


def frame_sectors(frame, number, width, height, count, type=0x8001, channel=0):
    data = padded(frame, 2016).ljust(count * 2016, b"\0")
    assert len(data) == count * 2016
    heads = [u16(0x160, type, chunk, count) + u32(number, len(frame)) + u16(width, height) for chunk in range(count)]
    payloads = [head + frame[:8] + bytes(4) + data[at * 2016 : (at + 1) * 2016] for at, head in enumerate(heads)]
    return [cd.sector(payload, cd.VIDEO, 1, channel) for payload in payloads]


def movie(frames, version=2, sound=(), type=0x8001):
    """15 frames a second: ten sectors for each, of which every eighth is taken from `sound` if there is any."""
    sectors, waiting = [], list(sound)
    for number, picture in enumerate(frames, 1):
        is_sound = [bool(sound) and slot % 8 == 7 for slot in range(len(sectors), len(sectors) + 10)]
        video = frame_sectors(bs(picture, version), number, picture.shape[1], len(picture), is_sound.count(False), type)
        sectors += [(waiting if flag else video).pop(0) for flag in is_sound]
    return sectors


def pieces(data, count, size=2016, fill=b"\0"):
    assert len(data) <= count * size, "the frame does not fit"
    return [data[at * size : (at + 1) * size].ljust(size, fill) for at in range(count)]


def stream(frames, payloads, sound=(), length=10, phase=7, turn=8, channel=0):
    """Frames of `length` sectors. `payloads(frame, number, count)` gives those that `sound` leaves to each."""
    sectors, waiting = [], list(sound)
    for number, frame in enumerate(frames, 1):
        is_sound = [bool(sound) and slot % turn == phase for slot in range(len(sectors), len(sectors) + length)]
        video = [cd.sector(each, cd.VIDEO, 1, channel) for each in payloads(frame, number, is_sound.count(False))]
        sectors += [(waiting if flag else video).pop(0) for flag in is_sound]
    return sectors


def headed(size, type=0x8001, user=None, last_word=0, len_frame=len):
    """A `payloads` with Sony's header. `user(frame, number, chunk, count)` replaces its last 16 bytes."""

    def payloads(frame, number, count):
        return [
            u16(0x160, type, chunk, count)
            + u32(number, len_frame(frame))
            + (user(frame, number, chunk, count) if user else u16(*size) + frame[:8] + u32(last_word))
            + data
            for chunk, data in enumerate(pieces(frame, count))
        ]

    return payloads
