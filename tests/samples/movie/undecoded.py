"""Streams whose data nobody has decoded. They show their fields and give up their sound."""

import psxformats
from tests.builders import cd
from tests.builders.content import noise, u16, u32
from tests.builders.movie import headed, stream
from tests.samples import Sample, sample
from tests.samples.movie.expecting import xa_sound

DATA = [noise(0x700, seed) for seed in range(4)]


def sounding(sectors, fields, **more):
    data = cd.raw(sectors) if isinstance(sectors, list) else sectors
    return Sample(data, fields=fields, pcm=xa_sound()[1], sample_rate=37800, **more)


def silent(sectors, fields):
    def check(asset):
        assert type(asset) is psxformats.Asset

    return Sample(cd.raw(sectors), fields=fields, check=check)


@sample("str_aconcagua")
def after_silence_and_polygons():
    for type in (2, 3):
        polygons = headed(None, 0, lambda *_: noise(16))
        pictures = headed(None, type, lambda *_: u16(320, 208) + u32(5, 0, 0))
        kinds = polygons, polygons, pictures, pictures
        sectors = stream(kinds, lambda kind, number, count: kind(DATA[0], number, count), xa_sound()[0], phase=0)
        yield sounding([cd.sector()] * 150 + sectors, {"head.type": type, "head.frame": 3, "scale": 5})


@sample("str_ape_escape")
def video_type_without_size():
    frames = [bytes.fromhex("140003ff2a020000") + each for each in DATA]
    sectors = stream(frames, headed(None, user=lambda *_: bytes(16)), xa_sound()[0])
    return sounding([cd.sector()] * 4 + sectors, {"head.type": 0x8001})


@sample("str_cyberia")
def size_in_words():
    payloads = headed(None, 2, lambda *_: u16(320, 192) + noise(12), len_frame=lambda frame: len(frame) // 4)
    return sounding(stream(DATA, payloads, xa_sound()[0]), {"height": 192, "head.len_frame": 0x1C0})


@sample("str_3d_baseball")
def one_sector_frames():
    def user(frame, number, *_):
        time = number * 5 - 5
        return u16(0x280, time, 0x300) + bytes([time & 255, number % 2, 0x40, 5, 3]) + bytes(5)

    return silent(stream(DATA, headed(None, 1, user), length=1), {"duration": 5, "unknown_2": 0x300})


@sample("str_army_men_2")
def three_sectors_and_sound():
    def payloads(frame, number, count):
        return [u16(0x160, 0, at, 4) + u32(number, 0x800) + u16(1, 0xA3, at) + bytes(10) + frame for at in range(3)]

    return sounding(stream([*DATA, DATA[0]], payloads, xa_sound()[0], 4, 3, 4), {"unknown_2": 0xA3})


@sample("str_bits_laboratory")
def false_picture_header():
    payloads = headed(None, 1, lambda *_: u16(320, 240, 0x720, 0x3800, 1, 2) + u32(0))
    for frames in (DATA, [b""] * 4):
        yield sounding(stream(frames, payloads, xa_sound()[0], phase=0), {"signature": 0x3800})


@sample("str_yakata")
def two_channels():
    sectors = [
        cd.sector(
            u16(0x160, channel << 10 | bool(at), at, 5) + u32(number, 0x1F80) + bytes(16) + data, cd.VIDEO, 1, channel
        )
        for number, data in enumerate(DATA, 1)
        for at in range(5)
        for channel in (0, 1)
    ]
    return silent(sectors, {"channel": 1, "is_header": True})


@sample("str_eagle_one")
def text():
    return silent(
        stream([b"Proceed to the next waypoint.\r\n" * 90] * 3, headed((320, 240)), length=2), {"head.frame": 1}
    )


@sample("croc_an2")
def frames_among_sound():
    data = cd.data_sectors(b"".join(u32(left) + noise(0x1800, left).ljust(0x22FC, b"\0") for left in range(8, 0, -1)))
    sectors = [each for at, sound in enumerate(xa_sound()[0]) for each in (*data[at * 7 : at * 7 + 7], sound)]
    disc = cd.Disc({"CUT.AN2": sectors}).bin()
    return sounding(disc, {"num_remaining": 8}, inside="CUT.AN2", found_by="name")


@sample("bs_wacwac")
def intro_set():
    counts = (0xDA, 0xAA, 0x87)
    head = u16(10, 0x40, 11, 0x100, 5, 3) + b"".join(u16(14, count, 0x1F0, 0x1F1, 9, 9) for count in counts)
    sizes = b"".join(u32(at << 2) + bytes([at % 5, at % 7, at % 3, 10]) for at in range(0x40))
    dc = b"".join(u16(11 << 10 | at, 0x400 + at) for at in range(0x100))
    ac = b"".join(u32(at << 2) + u16(0x400 + at, 14) for count in counts for at in range(count))
    data = u32(0x1690, 0x32000) + head + sizes + dc + ac
    assert len(data) == 0x1690
    fields = {"sizes.9.counts": [4, 2, 0], "dc.3.difference": 3, "dc.3.len_code": 11, "ac3.134.code": 134}
    return Sample(data, fields=fields)
