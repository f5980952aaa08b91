import numpy as np

from tests.builders import music
from tests.builders.adpcm import spu
from tests.builders.content import noise, padded, u16, u32
from tests.builders.dot1 import dot1
from tests.samples import Sample, sample

DATA, PCM = music.voices()
PROGRAMS = {0: [music.tone(1, high=59), music.tone(2, low=60, center=72)], 9: [music.tone(3, 36, 36, center=48)]}
MEMBERS = {f"{slot:04d}": data for slot, data in enumerate(DATA, 1)}


def plays(rates):
    def check(bank):
        sounds = [member.open() for member in bank.members]
        for sound, pcm in zip(sounds, PCM, strict=True):
            np.testing.assert_array_equal(sound.to_pcm()[:, 0], pcm)
        assert [sound.loop for sound in sounds] == [None, (5 * 28, 24 * 28), None]
        assert [sound.sample_rate for sound in sounds] == rates

    return check


def rebuilds(data, check):
    def both(asset):
        assert asset.to_bytes() == data
        check(asset)

    return both


@sample("vab")
def versions():
    for version in (7, 5, 0x20):
        data = music.vab(PROGRAMS, DATA, version)
        fields = {"version": version, "tone_blocks.1.program": 9, "tone_blocks.1.tones.0.center": 48}
        yield Sample(data, members=MEMBERS, fields=fields, check=rebuilds(data, plays([41625, 22050, 22050])))


@sample("vh")
def with_and_without_samples():
    header, body = music.vh(PROGRAMS, DATA), b"".join(DATA)
    for data, samples in ((header, body), (padded(header, 0x800), padded(body, 0x800))):
        check = rebuilds(data, plays([41625, 22050, 22050]))
        yield Sample(data, "BANK.VH", {"bank.vb": samples}, members=MEMBERS, check=check)
    yield Sample(dot1([noise(100), header, body], 0x800)[0], inside="0001", members=MEMBERS)
    yield Sample(dot1([header, body * 3], 16)[0], inside="0000", members={})
    yield Sample(header, members={}, fields={"num_samples": 3, "programs.0.num_tones": 2})


@sample("vb")
def samples_and_streams():
    yield Sample(b"".join(DATA), "BANK.BD", found_by="name", check=plays([22050] * 3))
    yield Sample(dot1([b"".join(DATA), noise(100)])[0], inside="0000", check=plays([22050] * 3))
    data, pcm = spu(60, flags={0: 6, 19: 3, 20: 6, 39: 3})
    yield Sample(data, "MUSIC.CVS", found_by="name", pcm=pcm, sample_rate=22050)


def is_the_song(song):
    assert (song.duration, song.loop) == (1.0, (0.5, 1.0))


@sample("seq")
def spellings_and_padding():
    for data in (music.seq(music.SCORE), padded(music.seq(music.SCORE, signature=b"SEQp"), 0x800)):
        yield Sample(data, fields={"tempo": 500_000, "events.2.data": b"\x40\x50"}, check=rebuilds(data, is_the_song))
    yield Sample(music.seq(music.SCORE[:-1]), check=is_the_song)


@sample("sep")
def two_songs():
    def check(songs):
        assert songs[0].duration == 0.5
        is_the_song(songs[1])

    first = bytes.fromhex("00 91 30 40  8360 30 00") + music.END_OF_TRACK
    for data in (music.sep([first, music.SCORE]), music.sep([first + bytes(3), music.SCORE]) + bytes(50)):
        yield Sample(data, members={"0000": None, "0001": None}, check=rebuilds(data, check))


@sample("sq")
def song():
    channels = b"".join(bytes([0, number, number + 3, 100, 64]) + bytes(11) for number in range(16))
    data = u16(0x64, 0x1E0, 120) + bytes(6) + b"SSsq" + channels + noise(90)
    return Sample(data, fields={"resolution": 480, "tempo": 120, "channels.2.program": 5, "score": noise(90)})


@sample("hd")
def header():
    body = u32(0x80, 0xA0, *[0xFFFFFFFF] * 26) + noise(0x60)
    data = u32(16 + len(body), 5000, 0) + b"SShd" + body
    return Sample(data, fields={"len_body": 5000, "ofs_programs": 0x80, "ofs_velocities": 0xA0})
