from tests.builders.adpcm import spu
from tests.builders.content import u16, u32
from tests.samples import Sample, sample


@sample("str_dance")
def two_frames():
    data, pcm = spu(0x800)
    sectors = []
    for frame in range(2):
        chunks = [data[frame * 0x4000 :][:0x4000][start : start + 0x7E0] for start in range(0, 0x4000, 0x7E0)]
        chunks[8] += chunks[7][-0x6E0:]
        for number, chunk in enumerate(chunks):
            head = u16(0x160, 0x8001, number, 9) + u32(frame, 0x4000, 0x00A000A0, 0, 0, 0xDDCCBBAA)
            sectors.append(head + chunk)
    return Sample(b"".join(sectors), pcm=pcm, sample_rate=22200)
