"""Movies with no header in each sector, or none that describes a frame."""

from tests.builders import bitstreams, cd, packet_movies
from tests.builders.content import noise, padded, u16, u32
from tests.builders.movie import bs, headed, pictures, pieces
from tests.samples import sample
from tests.samples.movie.expecting import FRAMES, PICTURES, SIZE, film, xa_sound

EIGHT = pictures(8)


@sample("str_ea")
def with_and_without_padding():
    data, pcm = packet_movies.ea(EIGHT)
    return [film(each, EIGHT, pcm, 22050) for each in (data, padded(data, 0x800))]


@sample("str_crusader")
def across_sectors():
    data, pcm = packet_movies.crusader(EIGHT)
    return film(data, EIGHT, pcm, 22050, fields={"sector": 0})


@sample("str_crusader_packets")
def without_sector_headers():
    data, pcm = packet_movies.crusader(EIGHT)
    joined = b"".join(data[start + 8 : start + 0x800] for start in range(0, len(data), 0x800))
    return film(joined, EIGHT, pcm, 22050, fields={"packets.2.picture.frame": 1})


@sample("str_wing_commander_3")
def odd_number_of_blocks():
    data, pcm = packet_movies.wing_commander(EIGHT)
    return film(data, EIGHT, pcm, 22050)


@sample("str_policenauts")
def listed_in_blocks():
    data, pcm = packet_movies.policenauts(EIGHT[:6])
    return film(data, EIGHT[:6], pcm, 44100, 12, fields={"blocks.0.entries.0.kind": "SDNSHDTS"})


@sample("str_best_sports")
def animation_and_still():
    for count in (4, 1):
        frames = b"".join(
            bs(each, 1 + at % 3).ljust(0x900, b"\xff") + u32(0x62DCCACE) for at, each in enumerate(PICTURES[:count])
        )
        yield film(u32(0x08895574) + u16(*SIZE, 0x240, count) + u32(0x62DCCACE) + frames, PICTURES[:count])


@sample("str_largo_winch")
def headers_first():
    sectors = [each for number, frame in enumerate(FRAMES, 1) for each in headed(SIZE)(frame, number, 5)]
    return film(b"".join(each[:32] for each in sectors) + b"".join(each[32:] for each in sectors), fps=30)


def sentient(has_list):
    pattern = "vvvvvvvADvvvvvvADvvvvvvADvvvvvvAvvvvvvvA"
    listed = bytes([40, *("DAv".index(slot) for slot in pattern)]) if has_list else b""
    video = [b"\1XSP" + u16(1, 0x40, *SIZE) + u32(8, 8, 64) + b"\0" + listed]
    video += [each for at, picture in enumerate(EIGHT) for each in pieces(bitstreams.sentient(picture, at), 8, 0x800)]
    waiting = {
        "v": (cd.sector(each, cd.VIDEO, 1) for each in video),
        "A": iter(xa_sound(10)[0]),
        "D": (cd.sector(u32(0xFFFFFFFF) + noise(0x7FC, at), cd.VIDEO, 1) for at in range(6)),
    }
    return [next(waiting[slot]) for slot in pattern * 2 + "v"]


@sample("str_sentient")
def sectors_by_pattern():
    for has_list in (True, False):
        yield film(cd.Disc({"FILM.FXA": sentient(has_list)}).bin(), EIGHT, xa_sound(10)[1], inside="FILM.FXA")
