"""Movies with sector headers, or sound sectors, of their own."""

import functools

import numpy as np

from tests.builders import adpcm, cd
from tests.builders.content import noise, u16, u32
from tests.builders.movie import bs, headed, large_pictures, pieces, stream
from tests.samples import Sample, sample
from tests.samples.movie.expecting import FRAMES, PICTURES, SIZE, film, xa_sound

FORM_2_VIDEO = 0x68


@functools.cache
def akao(sizes, pitch=0x1000):
    """For each frame, the header and data of the left and the right channel; then all the samples."""
    channels = [adpcm.spu(sum(sizes) // 16, seed) for seed in (1, 2)]
    frames = []
    for number, size in enumerate(sizes):
        start = sum(sizes[:number])
        header = b"AKAO" + u32(number, 0, 0, sum(sizes[number:]), 0, 0x11, pitch, size) + bytes(0x2C)
        frames.append([(header, data[start : start + size]) for data, _ in channels])
    return frames, np.stack([pcm for _, pcm in channels], axis=1)


def chrono_cross(disc=0, fill=b"\xff" * 0x14, frames=FRAMES):
    sound, pcm = akao((0x690,) * 4)
    sectors = []
    for number, pair in enumerate(sound, 1):
        for side, (header, data) in enumerate(pair):
            start = u16(0x160, disc << 8 | side, side, 2) + u32(number) + fill + b"\xff" * 0x60
            sectors.append(start + header + data + (b"\0\3" + bytes(14)) * 10)
        sectors += headed(SIZE, 0x8001 | disc << 8)(frames[number - 1], number, 8) if frames else []
    return [cd.sector(each, cd.VIDEO, 1) for each in sectors], pcm


@sample("str_chrono_cross")
def both_discs_and_legend_of_mana():
    for sectors, pcm in (chrono_cross(), chrono_cross(1), chrono_cross(fill=u32(0xFC0) + bytes(16))):
        yield film(sectors, pcm=pcm, rate=44100, fields={"sound.len_remaining": 4 * 0x690})
    yield film(cd.cooked(sectors), pcm=pcm, rate=44100)


@sample("str_chrono_cross_audio")
def without_pictures():
    sectors, pcm = chrono_cross(frames=None)
    return Sample(cd.raw(sectors), pcm=pcm, sample_rate=44100, same_as=("str_chrono_cross",))


def final_fantasy_8(frames):
    sound, pcm = akao((0x690,) * 2)
    last, sectors = 9 if frames else 1, []
    for number, pair in enumerate(sound):
        for side, (header, data) in enumerate(pair):
            start = (b"SMN\1", b"SMR\1")[side] + bytes([side, last]) + u16(number) + noise(0xE8)
            sectors.append(start + (b"MORIYA", b"SHUN.M")[number] + bytes(10) + header + bytes(0x20) + data)
        for chunk, data in enumerate(pieces(frames[number], 8, 0x7F8) if frames else [], 2):
            sectors.append(b"SMJ\1" + bytes([chunk, last]) + u16(number) + data)
    return [cd.sector(each, cd.VIDEO, 1) for each in sectors], pcm


@sample("str_ff8")
def fixed_size():
    scenes = large_pictures(2, 320, 224)
    sectors, pcm = final_fantasy_8([bs(scene, 2, 3) for scene in scenes])
    return film(sectors, scenes, pcm, 44100)


@sample("str_ff8_audio")
def sound_alone():
    sectors, pcm = final_fantasy_8(None)
    return Sample(cd.raw(sectors), pcm=pcm, sample_rate=44100, fields={"author": b"MORIYA"})


def final_fantasy_9(frames, sizes, pitch, extra=b""):
    """Frames beyond `sizes` have no sound."""
    sound, pcm = akao(sizes, pitch)
    sectors = []
    for number, frame in enumerate(frames, 1):
        for side in (0, 1):
            has_sound = number <= len(sound)
            start = u16(0x160, 8, side, 10) + u32(number, 0) + bytes([has_sound]) + bytes(0x4F) + u32(len(frames))
            rest = b"".join(sound[number - 1][side]) if has_sound else b"\xab" * 0x780
            sectors.append(cd.sector(start + b"\xee" * 0x1C + rest, cd.VIDEO, 1))
        for chunk, data in enumerate(pieces(frame + extra, 8, 0x8F4, b"\xff")[::-1] if frame else [], 2):
            head = u16(0x160, 4, chunk, 10) + u32(number, len(frame) // 4) + u16(96, 64) + frame[:8]
            mark = u16(4, 0x3120) if extra and 9 - chunk == len(frame) // 0x8F4 else u32(0)
            sectors.append(cd.sector(head + mark + data, FORM_2_VIDEO, 1))
    return sectors, pcm


@sample("str_ff9")
def backwards_in_form_2():
    scenes = [np.tile(picture, (2, 2, 1)) for picture in PICTURES]
    frames = [bs(scene) for scene in scenes]
    assert len(frames[0]) > 0x8F4
    sectors, pcm = final_fantasy_9(frames, (0x730, 0x720, 0x720, 0x730), 0x116A)
    yield film(sectors, scenes, pcm, 48000)
    sectors, pcm = final_fantasy_9(frames, (0x690,) * 3, 0x1000, bytes.fromhex("fffffffffefffe41") + b"\xad" * 32)
    yield film(sectors, scenes, pcm, 44100)


@sample("str_ff9_audio")
def uneven_sizes():
    sectors, pcm = final_fantasy_9([b""] * 4, (0x730, 0x720, 0x720, 0x730), 0x116A)
    return Sample(cd.raw(sectors), pcm=pcm, sample_rate=48000, fields={"num_frames": 4})


def ace_combat(pictures, sound=(), length=10, channel=0):
    def payloads(frame, number, count):
        head = u16(count, 3, len(pictures) - number, pictures[0].shape[1], len(pictures[0])) + u32(0)
        return [bytes([1, at]) + head + noise(16, at) + data for at, data in enumerate(pieces(frame, count))]

    return stream([bs(picture, 3) for picture in pictures], payloads, sound, length, phase=0, channel=channel)


@sample("str_ace_combat_3")
def counting_down():
    yield film(ace_combat(PICTURES, xa_sound()[0]), pcm=xa_sound()[1], fields={"frames_left": 3})
    both = zip(ace_combat(PICTURES, length=5), ace_combat(PICTURES[::-1], length=5, channel=1), strict=True)

    def check(archive):
        for member, frames in zip(archive.members, (PICTURES, PICTURES[::-1]), strict=True):
            film(b"", frames).verify(member.open())

    yield Sample(cd.raw([sector for pair in both for sector in pair]), check=check)


@sample("str_judge_dredd")
def cut_scenes_and_levels():
    def payloads(frame, number, count):
        fill = b"\0" if frame else b"\xff"
        return [u32(chunk) + data for chunk, data in enumerate(pieces(frame, count, 0x7FC, fill))]

    def with_sound(frames, count, leading):
        video = [cd.sector(each, cd.VIDEO, 1) for frame in frames for each in payloads(frame, 0, count)]
        sound, pcm = xa_sound(leading + len(video) // 7)
        rest = [
            each for at in range(0, len(video), 7) for each in (*video[at : at + 7], *sound[leading + at // 7 :][:1])
        ]
        return sound[:leading] + rest, pcm

    scenes = large_pictures(2, 320, 240)
    sectors, pcm = with_sound([bs(scenes[0], 3, 3), b"", bs(scenes[1], 2, 3)], 10, 2)
    yield film(sectors, [scenes[0], *scenes], pcm, fps=150 / 11)
    scenes = large_pictures(2, 320, 352)
    frames = [bs(scene, 3, 5) for scene in scenes]
    frames = [
        u32(0x28, *range(0x28 + len(each), 0x58 + len(each), 8)) + bytes(12) + each + noise(48) for each in frames
    ]
    sectors, pcm = with_sound(frames, 9, 1)
    yield film(sectors, scenes, pcm, fields={"ofs_picture": 0x28})
