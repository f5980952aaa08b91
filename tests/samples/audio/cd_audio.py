import itertools

import numpy as np

from tests.builders import cd
from tests.builders.content import tone
from tests.samples import Sample, sample


@sample("xa")
def codings():
    for bits, channels, rate in itertools.product((4, 8), (1, 2), (37800, 18900)):
        sectors, pcm = cd.xa_clip(2, bits, channels, rate)
        yield Sample(cd.raw(sectors) if channels == 1 else b"".join(sectors), pcm=pcm, sample_rate=rate)


@sample("xa")
def end_flag_in_one_copy_of_the_subheader():
    sectors, pcm = cd.xa_clip(2)
    sectors[1] = sectors[1][:4] + sectors[0][4:8] + sectors[1][8:]
    return Sample(b"".join(sectors), pcm=pcm, sample_rate=37800)


@sample("xa")
def interleaved_clips():
    (first, first_pcm), (second, second_pcm) = cd.xa_clip(2, seed=1), cd.xa_clip(1, seed=2)
    other, other_pcm = cd.xa_clip(3, channels=2, channel=1, seed=3)
    turns = zip(first + second, other, [cd.sector(submode=0)] * 3, strict=True)

    def check(archive):
        for member, pcm in zip(archive.members, (first_pcm, other_pcm, second_pcm), strict=True):
            np.testing.assert_array_equal(member.open().to_pcm(), pcm)

    return Sample(cd.raw(itertools.chain(*turns)), check=check)


@sample("cdda")
def track():
    pcm = np.stack([tone(588 * 3), tone(588 * 3, 0.08)], axis=1)
    return Sample(pcm.astype("<i2").tobytes(), "Track 02.cdda", found_by="name", pcm=pcm, sample_rate=44100)


@sample("xa")
def silence_fillers_and_a_changing_stride():
    sectors, pcm = cd.xa_clip(4)
    blank, idle = cd.sector(submode=0), cd.sector(submode=cd.AUDIO | cd.END_OF_FILE, file=1, channel=0)
    pause = cd.sector(submode=cd.AUDIO, file=1)
    stream = [pause, sectors[0], blank, sectors[1], *[blank] * 7, sectors[2], sectors[3], idle, idle]
    return Sample(cd.raw(stream), pcm=np.pad(pcm, ((4032, 0), (0, 0))), sample_rate=37800)


@sample("xa")
def first_sector_mastered_as_data():
    sectors, pcm = cd.xa_clip(3)
    spoilt = cd.sector(cd.xa_clip(1, seed=1)[0][0][:2048], cd.VIDEO, file=1)
    return Sample(cd.raw([spoilt, *sectors]), pcm=pcm, sample_rate=37800)
