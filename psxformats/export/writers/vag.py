"""Sounds as VAG: `VAGp` for one channel, and `VAGi` for more."""

import math

import numpy as np

from psxcodecs.audio.adpcm_encoder import encode_spu
from psxcodecs.audio.spu_adpcm import END, LOOP_START, REPEAT, SAMPLES_PER_BLOCK
from psxcodecs.core import Bytes, Samples
from psxformats.assets.sound import Sound
from psxformats.errors import UsageError
from psxformats.export.target import Target, Writer
from psxformats.schema.kaitai.packing import pack

_VERSION = 0x20
_INTERLEAVE = 0x800
# A short loop is repeated until it fills whole blocks, since rounding it would change its pitch.
_LONGEST_REPEATED = 600
_CROSSFADE = 4 * SAMPLES_PER_BLOCK


def write(sound: Sound, target: Target) -> None:
    pcm, loop = sound.to_pcm(), target.options.loop or sound.loop
    if loop and not 0 <= loop[0] < loop[1] <= len(pcm):
        raise UsageError(f"the loop {loop[0]},{loop[1]} does not lie within its {len(pcm)} samples", sound.path)
    # The chip wants a silent first block, and a loop that starts with a block.
    lead = -loop[0] % SAMPLES_PER_BLOCK if loop else 0
    lead += SAMPLES_PER_BLOCK * bool(not len(pcm) or pcm[: SAMPLES_PER_BLOCK - lead].any())
    if loop:
        looped = _in_whole_blocks(pcm[loop[0] : loop[1]])
        if len(looped) != loop[1] - loop[0] or len(pcm) - loop[1] >= SAMPLES_PER_BLOCK:
            start = lead + loop[0]
            cause = f"a VAG loops whole blocks of 28 samples at its end; its loop is {start},{start + len(looped)}"
            sound._origin.subject.report("loop_moved", cause, harmless=True)
        pcm = np.concatenate([pcm[: loop[0]], looped])
    loop_block = (lead + loop[0]) // SAMPLES_PER_BLOCK if loop else None
    channels = [_blocks(np.pad(channel, (lead, 0)), loop_block).reshape(-1) for channel in pcm.T]
    with target.create() as file:
        file.write(_file(sound, np.stack(channels), target.stem.encode("ascii", "replace")[:15].decode()))


def _in_whole_blocks(loop: Samples) -> Samples:
    if not len(loop) % SAMPLES_PER_BLOCK or len(loop) <= _LONGEST_REPEATED:
        return np.tile(loop, (SAMPLES_PER_BLOCK // math.gcd(len(loop), SAMPLES_PER_BLOCK), 1))
    length = round(len(loop) / SAMPLES_PER_BLOCK) * SAMPLES_PER_BLOCK
    fitted = loop[np.arange(length) % len(loop)]
    # Fading into the loop's true end lets it join its start without a click.
    share = np.linspace(0, 1, _CROSSFADE)[:, None]
    fitted[-_CROSSFADE:] = np.rint(fitted[-_CROSSFADE:] * (1 - share) + loop[-_CROSSFADE:] * share)
    return fitted


def _blocks(samples: Samples, loop_block: int | None) -> Bytes:
    blocks = encode_spu(samples, loop_block)
    if loop_block is None:
        blocks = np.pad(blocks, ((0, 1), (0, 0)))
        blocks[-2:, 1] = END, END | REPEAT | LOOP_START
    else:
        blocks[loop_block:, 1] = REPEAT
        blocks[loop_block, 1] |= LOOP_START
        blocks[-1, 1] |= END
    return blocks


def _file(sound: Sound, channels: Bytes, name: str) -> bytes:
    engine, size = sound._origin.engine, channels.shape[1]
    header = {"version": _VERSION, "sample_rate": sound.sample_rate, "name": name}
    if len(channels) == 1:
        fields = {"signature": b"VAGp", "reserved": bytes(4), "settings": bytes(12), "len_data": size}
        return engine.schema("vag").layout.build(header | fields | {"data": channels.tobytes()}) or b""
    turns = np.pad(channels, ((0, 0), (0, -size % _INTERLEAVE))).reshape(len(channels), -1, _INTERLEAVE)
    fields = {"signature": "VAGi", "interleave": _INTERLEAVE, "len_channel": size, "num_channels": len(channels)}
    header |= fields | {"padding": bytes(_INTERLEAVE - 0x30), "data": turns.swapaxes(0, 1).tobytes()}
    return pack(engine.schema("vag_interleaved").layout.spec, header)


WRITERS = [Writer(Sound, ".vag", write)]
