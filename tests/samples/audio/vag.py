import numpy as np

from tests.builders.adpcm import spu, vag
from tests.builders.content import u32, u32be
from tests.samples import Sample, sample

CLOSING_BLOCK = b"\0\7" + b"\x77" * 14


@sample("vag")
def one_shot_and_looped():
    data, pcm = spu(20, flags={19: 1})
    yield Sample(vag(data + CLOSING_BLOCK), pcm=pcm, sample_rate=22050, fields={"name": "sample"})
    yield Sample(vag(data, signature=bytes(4), version=0), "A.VAG", found_by="name", pcm=pcm, sample_rate=22050)
    data, pcm = spu(20, flags={5: 6, 19: 3})
    yield Sample(vag(data, 44100), pcm=pcm, sample_rate=44100, loop=(5 * 28, 20 * 28))


@sample("vag_interleaved")
def stereo():
    (left, left_pcm), (right, right_pcm) = spu(21, seed=1), spu(21, seed=2)
    turns = [side[start : start + 128].ljust(128, b"\0") for start in (0, 128, 256) for side in (left, right)]
    header = b"VAGi" + u32be(0x20) + u32(128) + u32be(len(left), 32000)
    return Sample(
        header.ljust(0x800, b"\0") + b"".join(turns), pcm=np.stack([left_pcm, right_pcm], 1), sample_rate=32000
    )
