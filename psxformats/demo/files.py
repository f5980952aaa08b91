"""Encodes the demo's pictures and sounds in the console's formats, through the catalogue's layouts."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from psxcodecs.audio import spu_adpcm
from psxcodecs.audio.adpcm_encoder import encode_spu, encode_xa
from psxcodecs.core import Bytes, Samples
from psxcodecs.video import encoder
from psxformats.engine import catalogue_with
from psxformats.schema.cards.scope import subheader_layout
from psxformats.schema.kaitai.packing import pack
from psxformats.sources.sectors import XA_SIZE

XA_RATE = 37800
_SOUND_BYTES = 2304
_FRAME_BYTES = 2016


def packed(format: str, type: str | None = None, /, **values: Any) -> bytes:
    spec = catalogue_with(()).schema(format).layout.spec
    return pack(spec.types[type] if type else spec, values)


def _built(format: str, **values: Any) -> bytes:
    return catalogue_with(()).schema(format).layout.build(values) or b""


def sector(payload: bytes, **subheader: int) -> bytes:
    first = pack(subheader_layout().spec, subheader)[:4]
    return (first * 2 + payload).ljust(XA_SIZE, b"\0")


def _colours(rgb: Bytes) -> np.ndarray:
    """With the top bit set, so that black is not transparent."""
    levels = rgb.astype("<u2") >> 3
    return np.asarray(levels[..., 0] | levels[..., 1] << 5 | levels[..., 2] << 10 | 0x8000)


def _block(units: np.ndarray, y: int) -> dict[str, Any]:
    data = units.tobytes()
    return {
        "len_block": 12 + len(data),
        "x": 0,
        "y": y,
        "width": len(data) // len(units) // 2,
        "height": len(units),
        "data": data,
    }


def true_colour_tim(rgb: Bytes) -> bytes:
    return _built("tim", flags=3, clut=None, pixels=_block(rgb, 0))


def indexed_tim(indexes: Bytes, palette: Bytes, transparent: bool = False) -> bytes:
    colours = _colours(palette)[None]
    colours[0, 0] *= not transparent
    is_4_bit = len(palette) == 16
    pixels = indexes[:, ::2] | indexes[:, 1::2] << 4 if is_4_bit else indexes
    return _built("tim", flags=8 if is_4_bit else 9, clut=_block(colours, 480), pixels=_block(pixels, 0))


def vag(samples: Samples, rate: int, name: str) -> bytes:
    blocks = encode_spu(np.pad(samples, (spu_adpcm.SAMPLES_PER_BLOCK, 0)))
    blocks[-1, 1] = spu_adpcm.END
    header = {"signature": b"VAGp", "version": 0x20, "reserved": bytes(4), "settings": bytes(12)}
    return _built("vag", **header, len_data=blocks.size, sample_rate=rate, name=name, data=blocks.tobytes())


def offset_table(members: Sequence[bytes]) -> bytes:
    padded = [member + bytes(-len(member) % 4) for member in members]
    offsets = np.cumsum([4 + 4 * len(members), *map(len, padded[:-1])])
    return packed("dot1", num_files=len(members), offsets=offsets) + b"".join(padded)


def _xa_sectors(stereo: Samples, channel: int) -> list[bytes]:
    coded = encode_xa(stereo).tobytes()
    flags = {"file": 1, "channel": channel, "audio": 1, "form_2": 1, "real_time": 1, "channel_code": 1}
    return [sector(coded[start : start + _SOUND_BYTES], **flags) for start in range(0, len(coded), _SOUND_BYTES)]


def xa(tunes: Sequence[Samples]) -> list[bytes]:
    """Tunes of one length. At single speed the drive plays every fourth sector."""
    channels = [_xa_sectors(tune, channel) for channel, tune in enumerate(tunes)]
    fillers = [sector(b"", file=1, form_2=1)] * (4 - len(tunes))
    return [each for turn in zip(*channels, strict=True) for each in (*turn, *fillers)]


def movie(pictures: Iterable[Bytes], stereo: Samples) -> list[bytes]:
    """15 frames a second at double speed: ten sectors for each frame, and sound in every eighth."""
    sound = iter(_xa_sectors(stereo, 0))
    sectors: list[bytes] = []
    for number, picture in enumerate(pictures, 1):
        slots = range(len(sectors), len(sectors) + 10)
        video = iter(_frame_sectors(picture, number, sum(slot % 8 != 0 for slot in slots)))
        sectors += [next(video if slot % 8 else sound) for slot in slots]
    return sectors


def _frame_sectors(picture: Bytes, number: int, count: int) -> list[bytes]:
    for scale in range(2, 64):
        codes, num_codes = encoder.encode(picture, scale)
        frame = packed("bs", num_words=-(-num_codes // 64) * 32, scale=scale, version=2, data=codes)
        if len(frame) <= count * _FRAME_BYTES:
            break
    header = {"status": 0x160, "type": 0x8001, "num_chunks": count, "frame": number, "len_frame": len(frame)}
    header |= {"width": picture.shape[1], "height": len(picture)}
    chunks = (frame[chunk * _FRAME_BYTES : (chunk + 1) * _FRAME_BYTES] for chunk in range(count))
    payloads = (packed("str", **header, chunk=at, frame_header=frame[:8], data=data) for at, data in enumerate(chunks))
    return [sector(payload, file=1, data=1, real_time=1) for payload in payloads]
