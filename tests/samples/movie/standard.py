"""Movies with Sony's sector header, and games' changes to it."""

import numpy as np

from tests.builders import bitstreams, cd
from tests.builders.content import noise, padded, u16, u32
from tests.builders.movie import bs, headed, large_pictures, movie, pictures, pieces, stream
from tests.samples import Sample, sample
from tests.samples.movie.expecting import FRAMES, PICTURES, SIZE, film, xa_sound


def with_sound(frames=FRAMES, phase=7, **header):
    return stream(frames, headed(SIZE, **header), xa_sound()[0], phase=phase)


def sounding(sectors, frames=PICTURES, **more):
    return film(sectors, frames, xa_sound()[1], **more)


@sample("str")
def versions_and_sector_sizes():
    yield sounding(with_sound(), fields={"frame": 1, "width": 48})
    yield sounding(b"".join(movie(PICTURES, 3, xa_sound()[0])))
    yield film(cd.cooked(movie(PICTURES, 1)))
    uneven = pictures(2, 40, 22)
    yield film(movie(uneven), uneven)


@sample("str")
def speeds_and_starts():
    yield sounding(stream(FRAMES, headed(SIZE), xa_sound()[0], length=5, phase=3, turn=4))
    yield sounding(with_sound(phase=0))
    yield sounding([cd.sector()] * 13 + with_sound())


@sample("str")
def dialects():
    yield sounding(with_sound([bitstreams.fractional(picture) for picture in PICTURES]))
    for scrambled in (bitstreams.xored, bitstreams.swapped):
        yield sounding(with_sound([scrambled(picture, 2 + at % 2) for at, picture in enumerate(PICTURES)]))


@sample("str_pga_tour")
def short_frame_size():
    yield sounding(with_sound(len_frame=lambda frame: len(frame) - 8))
    for junk in (bytes(12), bytes.fromhex("0000100000000009000007ee")):
        yield sounding(with_sound([bs(each, 1) for each in PICTURES], user=lambda *_, junk=junk: u16(*SIZE) + junk))


@sample("str_mgs")
def subtitles():
    texts = u32(0x20, 1, 2, 0) + b"Snake?\x80\x7bSnake!".ljust(16, b"\0") + u32(0, 3, 1, 0) + b"M\x1f\x20de\0\0\0"
    first = u16(0x160, 1, 0, 1) + u32(1, len(texts) // 4 + 4) + bytes(16) + u32(2, 0x1AA, 0x100000, len(texts) + 16)
    fields = {"subtitles.0.text": b"Snake?\x80\x7bSnake!", "subtitles.1.first_frame": 3}
    return sounding([cd.sector(first + texts, cd.VIDEO, 1), *with_sound()], fields=fields)


@sample("str_viewpoint")
def from_zero():
    plain = headed(SIZE, last_word=4 << 16 | 0xD351)
    sectors = stream(FRAMES, lambda frame, number, count: plain(frame, number - 1, count), xa_sound()[0])
    return sounding(sectors, fields={"num_frames": 4, "head.frame": 0})


@sample("str_capcom")
def first_sector():
    sectors = with_sound(user=lambda frame, number, *_: u16(*SIZE) + frame[:8] + u32(number * 10 - 10))
    return sounding(sectors, fields={"first_sector": 10})


@sample("str_need_for_speed_3")
def frame_count():
    return sounding(
        with_sound(user=lambda frame, *_: u16(*SIZE) + u32(3) + frame[4:8] + u32(0)), fields={"num_frames": 3}
    )


@sample("str_reboot")
def empty_frames_at_the_end():
    payloads = headed(SIZE, user=lambda frame, *_: u16(*SIZE, 0 if frame else 0x1FF, 4) + bytes(8))
    sound, pcm = xa_sound(8)
    return film(stream([*FRAMES, b"", b""], payloads, sound, phase=0), pcm=pcm, fields={"num_frames": 4})


@sample("str_gran_turismo")
def size_in_the_frames():
    def user(frame, number, chunk, count):
        return u16(4, 0x8000 * (chunk == 0) | 0x4000 * (chunk == count - 1)) + bytes(12)

    return sounding(with_sound(map(bitstreams.iki, PICTURES), type=0x5349, user=user), fields={"num_frames": 4})


@sample("str_alice")
def uneven_rate():
    scenes, sectors = large_pictures(3, 320, 240), []
    frames = [(1, bs(scenes[0], 2, 3), 20), (2, bs(scenes[1], 2, 3), 10), (0x8003, bs(scenes[2], 2, 3), 10)]
    sound = list(xa_sound(6)[0])
    for number, frame, length in [*frames, (0xFFFF, b"", 5)]:
        slots = [at % 8 for at in range(len(sectors), len(sectors) + length)]
        video = headed(None, 0, lambda *_: bytes(16))(frame, number, np.count_nonzero(slots))
        sectors += [cd.sector(video.pop(0), cd.VIDEO, 1) if slot else sound.pop(0) for slot in slots]

    def check(film):
        assert film.frame_times == [0, 19 / 150, 29 / 150]
        np.testing.assert_array_equal(film.audio[0].to_pcm(), xa_sound(6)[1])

    return Sample(cd.raw(sectors), frames=scenes, min_psnr=32, check=check)


@sample("str_panekit")
def encrypted_then_polygons():
    plain = [bitstreams.iki(picture) for picture in PICTURES]
    sectors = with_sound(
        map(bitstreams.encrypted, plain), user=lambda _, number, *rest: u16(*SIZE) + plain[number - 1][:8] + u32(0)
    )
    return sounding(sectors + [cd.sector(bytes(16) + bytes.fromhex("7b44f029e028") + noise(900))] * 6)


@sample("str_princess_maker")
def mixed_ids():
    return sounding(with_sound([FRAMES[0], *(each[:3] + b"\x30" + each[4:] for each in FRAMES[1:3]), FRAMES[3]]))


@sample("str_starblade")
def sizes_and_extra_data():
    frames = [bs(picture, 3) for picture in PICTURES]
    return sounding(with_sound([u16(len(each), 120) + each + noise(120) for each in frames]), fields={"len_extra": 120})


@sample("str_player_manager")
def one_sector_more():
    def payloads(frame, number, count):
        data = b"\0\xff" * 0x3F0 + frame.ljust((count - 2) * 0x7E0, b"\xff")
        head = u32(number, (count - 1) * 0x7E0) + u16(*SIZE) + bytes(12)
        return [u16(0x160, 0x8001, chunk, count - 1) + head + each for chunk, each in enumerate(pieces(data, count))]

    sound, pcm = cd.xa_clip(3)
    return film(stream(FRAMES, payloads, sound, turn=16), pcm=pcm)


@sample("str_microman")
def scattered_size():
    def user(frame, number, chunk, count):
        junk = 0xF800 + number if number % 2 else 16 * number
        return u16(*[(4, junk), (junk, 0), (junk, junk), (junk, SIZE[1]), SIZE][chunk]) + frame[:8] + u32(0)

    sound, pcm = xa_sound(2)
    yield film(stream(FRAMES, headed(SIZE, user=user), sound, length=5), pcm=pcm, fps=30)
    yield film(stream(FRAMES, headed(SIZE, user=user), length=4), fps=37.5)


@sample("str_bugriders")
def double_width():
    black = np.zeros((192, 320, 3), np.uint8)
    frame = bs(black)
    assert (len(frame), frame[:2]) == (0x87C, u16(0x5A0))
    return sounding(stream([frame] * 4, headed((640, 192)), xa_sound()[0]), [black] * 4)


@sample("str_ridge_racer_4")
def own_type():
    def payloads(frame, number, count):
        return headed(None, 1, lambda *_: u16(*SIZE) + bytes(12))(frame.ljust(count * 0x7E0, b"\xff"), number, count)

    sound, pcm = xa_sound(3)
    return film(stream([bs(picture, 3) for picture in PICTURES], payloads, sound, length=6), pcm=pcm, fps=25)


@sample("str_mat_hoffman")
def between_dummies():
    start = [u16(0x160, type) + u32(0x4000C, 0x98967F, 0x100) + b"\xea" * 0x7F0 for type in (0x5673, 0x8001)]
    start += [
        u16(0x160, 0x8001, 0, 1) + u32(at, 0x7D0) + b"\xea" * 16 + noise(0x7D0) + b"\xea" * 16 for at in (1, 2, 3, 4)
    ]
    end = [u16(0x160, 0x78, 0, 1) + u32(5 + at, 0x20) + u16(0x40, 0x40) for at in range(0x96)]
    middle = with_sound(user=lambda frame, number, chunk, _: u16(*SIZE) + frame[:8] + u32(number * 9 - 9 + chunk))
    first, last = ([cd.sector(each, cd.VIDEO, 1) for each in dummies] for dummies in (start, end))
    return sounding(first + middle + last)


@sample("str_ff7")
def camera_data():
    frames = [bs(picture, 1) for picture in PICTURES]
    yield sounding(
        with_sound([noise(0x28, at) + each for at, each in enumerate(frames)]), fields={"camera": noise(0x28)}
    )
    yield sounding(with_sound(frames), same_as=("str",))


@sample("str_iki")
def changing_channel():
    sound, sectors, channel = list(xa_sound()[0]), [], 0
    for number, picture in enumerate(PICTURES, 1):
        frame = padded(bitstreams.iki(picture), 4)
        video = headed(SIZE)(frame, number, -(-len(frame) // 0x7E0))
        for slot in range(len(sectors), len(sectors) + 10):
            is_sound = slot % 8 == 7
            sectors.append(
                sound.pop(0) if is_sound else cd.sector(video.pop(0), cd.VIDEO, 1, channel) if video else cd.sector()
            )
            channel = 0 if is_sound else channel + 1
    return sounding(sectors)


@sample("str_lain")
def own_codes():
    frames = [bitstreams.version_0(picture) for picture in PICTURES]
    yield sounding(with_sound(frames, len_frame=lambda _: 18144), fields={"luma_scale": 1, "chroma_scale": 2})
    yield sounding(with_sound(frames, user=lambda frame, *_: u16(*SIZE, 0, 0) + frame[4:8] + u32(0)))
    yield sounding(with_sound([bitstreams.version_0(picture, id=at) for at, picture in enumerate(PICTURES, 1)]))


@sample("str_porsche_challenge")
def ruined_first_sector():
    sectors = with_sound()
    sectors[0] = (b"\1D-R\1M G" + b"enerator for Windows".ljust(0x299) + sectors[0][0x2A1:])[:2336]
    return sounding(sectors, PICTURES[1:])
