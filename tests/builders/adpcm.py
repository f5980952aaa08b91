"""ADPCM with random residuals, and the samples that the hardware's description gives for it."""

import random

import numpy as np

from tests.builders.content import u32be

WEIGHTS = ((0, 0), (60, 0), (115, -52), (98, -55), (122, -60))


def predicted(residuals, filter, samples):
    """Appends to `samples`, which starts with two zeros."""
    for residual in residuals:
        guess = (samples[-1] * WEIGHTS[filter][0] + samples[-2] * WEIGHTS[filter][1] + 32) >> 6
        samples.append(max(-32768, min(32767, residual + guess)))


def spu(blocks, seed=0, flags=None):
    """The data and its samples. `flags` maps a block's number to its flag byte."""
    chance, data, samples = random.Random(seed), b"", [0, 0]
    for block in range(blocks):
        filter, shift = chance.randrange(5), chance.randrange(4, 13)
        steps = [chance.randrange(-8, 8) for _ in range(28)]
        predicted([step << 12 >> shift for step in steps], filter, samples)
        data += bytes([filter * 16 + shift, (flags or {}).get(block, 0)])
        data += bytes(low % 16 + high % 16 * 16 for low, high in zip(steps[::2], steps[1::2], strict=True))
    return data, np.array(samples[2:], np.int16)


def vag(data, rate=22050, name=b"sample", signature=b"VAGp", version=0x20):
    return signature + u32be(version, 0, len(data), rate) + bytes(12) + name.ljust(16, b"\0") + data


def xa(sectors, bits=4, channels=1, seed=0):
    """Each sector's 2304 bytes, and frames x channels."""
    chance, groups, samples = random.Random(seed), [], [[0, 0] for _ in range(channels)]
    for _ in range(sectors * 18):
        parameters, words = [], [0] * 28
        for unit in range(32 // bits):
            filter, shift = chance.randrange(4), chance.randrange(4, 9)
            steps = [chance.randrange(-(1 << bits - 1), 1 << bits - 1) for _ in range(28)]
            predicted([step << 16 - bits >> shift for step in steps], filter, samples[unit % channels])
            parameters.append(filter * 16 + shift)
            words = [word | step % (1 << bits) << unit * bits for word, step in zip(words, steps, strict=True)]
        head = parameters[:4] * 2 + parameters[-4:] * 2
        groups.append(bytes(head) + b"".join(word.to_bytes(4, "little") for word in words))
    payloads = [b"".join(groups[start : start + 18]) for start in range(0, len(groups), 18)]
    return payloads, np.array([channel[2:] for channel in samples], np.int16).T
