import numpy as np

from tests.builders.content import tone, u32
from tests.builders.wav import chunk, wav
from tests.samples import Sample, sample


@sample("wav")
def codings():
    pcm = np.stack([tone(301), tone(301, 0.08)], axis=1)
    plain, wide = pcm.astype("<i2").tobytes(), pcm.astype("<i4") << 16
    yield Sample(wav(plain, channels=2), pcm=pcm, sample_rate=44100)
    yield Sample(
        wav(plain, 8000, 2, loop=(7, 250), before=chunk(b"JUNK", b"odd")), pcm=pcm, sample_rate=8000, loop=(7, 250)
    )
    yield Sample(wav((pcm[:, 0] // 256 + 128).astype("u1").tobytes(), bits=8), pcm=pcm[:, 0] & -256, sample_rate=44100)
    packed = wide.view("u1").reshape(-1, 4)[:, 1:].tobytes()
    yield Sample(wav(packed, channels=2, bits=24, extensible=True), pcm=pcm, sample_rate=44100)
    yield Sample(wav(wide.tobytes(), channels=2, bits=32), pcm=pcm, sample_rate=44100)
    yield Sample(wav((pcm / 32768).astype("<f4").tobytes(), channels=2, bits=32, tag=3), pcm=pcm, sample_rate=44100)


@sample("wav")
def written_to_a_pipe():
    data = wav(tone(100).astype("<i2").tobytes())
    return Sample(
        data[:4] + u32(0xFFFFFFFF) + data[8:40] + u32(0xFFFFFFFF) + data[44:], pcm=tone(100), sample_rate=44100
    )


@sample("wav")
def compressed():
    def check(asset):
        assert (asset.kind, [problem.code for problem in asset.problems]) == ("data", ["unsupported"])

    return Sample(wav(bytes(range(256)), bits=4, tag=0x11), check=check)
