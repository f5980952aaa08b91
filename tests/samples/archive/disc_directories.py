"""Directories of streams, and those that count in sectors of the disc."""

from tests.builders import cd, movie
from tests.builders.content import SECTOR, noise, numbered, padded, payloads, u16, u32
from tests.builders.placing import Area, filled, whole_sectors
from tests.samples import Sample, sample

ANY_IMAGE = ("bin", "iso")


def hidden(head, contents):
    """A disc with `head` from sector 17h on, and then the contents."""
    disc = cd.Disc()
    for part in (bytes(SECTOR), head, *contents):
        disc.add(part)
    return disc


def xenogears(number=1):
    def entry(sector, size):
        return sector.to_bytes(3, "little") + size.to_bytes(4, "little", signed=True)

    (one, two, three, four), area = payloads(4), Area(0x29 * SECTOR)
    table = entry(area.sector_of(one), len(one)) + entry(0, 0) + entry(area.end // SECTOR, -3)
    table += b"".join(entry(area.sector_of(data), len(data)) for data in (two, b"", three, four)) + entry(0xFFFFFF, 0)
    head = filled(f"DS0{number}_XENOGEARS", SECTOR) + table.ljust(0x10 * SECTOR, b"\0")
    members = {"0000": one, "0002/0000": two, "0002/0001": b"", "0002/0002": three, "0003": four}
    return hidden(head + u16(0, 2, *[0xFFFF] * 58, number), [area.data]), members


@sample("xenogears_hidden")
def both_discs():
    for number in (1, 2):
        disc, members = xenogears(number)
        yield Sample(disc.bin(), same_as=ANY_IMAGE, members=members, fields={"disc_number": number})


def square_directory(title, first, contents):
    area, table = Area(0x26 * SECTOR), b""
    for data in [*contents, None, None]:
        table += u32(area.end // SECTOR + 2**23 if data is None else area.sector_of(data) + (-len(data) % SECTOR << 21))
    size = 0x60E0 if first == 0x17 else 0x4E20
    head = u16(1, 2, first, 0x21 + len(title), first + 1, size, 0x25, 0x22) + bytes(16) + title.encode()
    head = padded(head, SECTOR) + table.ljust((0x24 - first) * SECTOR, b"\0") + padded(u16(1, 0, 2, 0xFFFF), SECTOR)
    return head, area.data, {name: data for name, data in numbered(contents).items() if data is not None}


SQUARE_FILES = [*payloads(2, unit=8), None, b"dummy\0\0\0", *whole_sectors(1, 3)]


@sample("chrono_cross_hidden")
def both_games():
    for title in ("CHRONOCROSS", "DEWPRISM"):
        head, data, members = square_directory(title, 0x17, SQUARE_FILES)
        yield Sample(hidden(head, [data]).bin(), same_as=ANY_IMAGE, members=members)


@sample("threads_of_fate_hed")
def demo():
    head, data, members = square_directory("DEWPRISM_TAIKEN", 0x1A, SQUARE_FILES)
    companions = {"DEWPRISM.EXE": data[:SECTOR], "DEWPRISM.IMG": data[SECTOR:]}
    yield Sample(head, "DEWPRISM.HED", companions, members=members)
    as_in_the_full_game = head[:4] + u16(0x17, 0x30, 0x18, 0x60E0) + head[12:]
    yield Sample(as_in_the_full_game, "DEWPRISM.HED", companions, members=members)


@sample("ape_escape_hed")
def loose_or_on_its_disc():
    contents, area = whole_sectors(5), Area()
    entries = [u32(area.sector_of(data) + (len(data) // SECTOR << 20)) for data in contents]
    cut = sum(map(len, contents[:3]))
    index = b"".join(entries[:3]).ljust(0x600, b"\0") + b"".join(entries[3:]).ljust(0x100, b"\0")
    index += u32(22 + (3 << 20)).ljust(0x100, b"\0")
    companions = {"KKIIDDZZ.DAT": area.data[:cut], "KKIIDDZZ.BNS": area.data[cut:]}
    members = dict(zip(("DAT/0000", "DAT/0001", "DAT/0002", "BNS/0000", "BNS/0001"), contents, strict=True))
    yield Sample(index, "KKIIDDZZ.HED", companions, members=members)
    clip, _ = cd.xa_clip(3)
    disc = cd.Disc({"STR/LAB.STR": clip, "KKIIDDZZ.HED": index} | companions)
    yield Sample(disc.bin(), inside="KKIIDDZZ.HED", members=members | {"STR/0000": cd.raw(clip, 22)})


FOLDER_TABLE = u16(4, 6, 6, *[7] * 0x53).ljust(0x7F4, b"\0") + b"SLPS1045\0\0" + u16(2)


@sample("yakata_fdtbl")
def folder_table():
    return Sample(FOLDER_TABLE, "FDTBL.DAT", fields={"first_files.1": 6, "game_id": "SLPS1045", "disc_number": 2})


@sample("yakata_cdrtbl")
def with_or_without_folders():
    def entry(sector, size):
        return cd.raw([b""], sector)[12:15] + b"\0" + u16(size, 0)

    contents, area = whole_sectors(4), Area(300 * SECTOR)
    entries = [entry(area.sector_of(data), len(data) // SECTOR) for data in contents]
    entries.insert(3, bytes(8))
    table = (entry(23, 16) + entry(39, 1) + entry(40, 1) + entry(41, 259) + b"".join(entries)).ljust(0x8000, b"\0")
    members = dict(zip(("0000/0004", "0000/0005", "0002/0006", "0085/0008"), contents, strict=True))
    yield Sample(table, "CDRTBL.DAT", {"CD.IMG": area.data, "FDTBL.DAT": FOLDER_TABLE}, members=members)
    flat = {path[5:]: data for path, data in members.items()}
    yield Sample(table, "CDRTBL.DAT", {"CD.IMG": area.data}, members=flat)


def interleaved(clips, every, run=1):
    """One channel for each clip."""
    turns = max(-(-len(clip) // run) for clip in clips)
    sectors = [cd.sector(submode=0)] * (turns * every)
    for channel, clip in enumerate(clips):
        for at, sector in enumerate(clip):
            sectors[at // run * every + channel * run + at % run] = sector
    return sectors


def clip_check(path, pcm):
    def check(asset):
        assert (asset[path].to_pcm() == pcm.reshape(len(pcm), -1)).all()

    return check


@sample("ace_combat_2_dat")
def data_or_streams():
    contents, area = payloads(4, unit=4), Area(SECTOR)
    table = b"".join(u32(len(data) // 4 + (at % 2 << 29), area.sector_of(data)) for at, data in enumerate(contents))
    yield Sample(area.after(u32(1, 4) + table), "ACE2.DAT", members=numbered(contents))
    clips = [cd.xa_clip(count, channels=2, channel=at, seed=at) for at, count in enumerate((3, 2, 3))]
    film = movie.movie(movie.pictures(2))
    stream = interleaved([sectors for sectors, _ in clips], 8) + film
    expected = dict.fromkeys(("0000", "0001", "0002")) | {"0003": cd.cooked(film)}
    for scale in (1, 8):
        table = b"".join(u32(len(clip) * scale + (at << 28), at) for at, (clip, _) in enumerate(clips))
        index = u32(1, 4) + table + u32(len(film) + (8 << 28), 24)
        check = clip_check("0001", clips[1][1])
        disc = cd.Disc({"ACE2.STH": index, "ACE2.STP": stream})
        yield Sample(disc.bin(), inside="ACE2.STH", members=expected, check=check)
        yield Sample(index, "ACE2.STH", {"ACE2.STP": cd.raw(stream)}, members=expected, check=check)


@sample("ace_combat_3_bph")
def data_or_grouped_streams():
    contents, area = payloads(3, unit=4), Area()
    table = b"".join(u32(len(data) // 4 + (0xE0 << 24), area.sector_of(data)) for data in contents)
    index = b"AC3E" + u32(3, 0x1130, 0x16CF, 3) + table
    yield Sample(index, "ACE.BPH", {"ACE.BPB": area.data}, members=numbered(contents))
    stream, table, members = [], b"", {}
    for flags, every, run in ((0xB8, 8, 8), (0xB9, 8, 4), (0xFA, 8, 2), (0xBB, 8, 1), (0xF4, 16, 1), (0xB5, 32, 1)):
        parts = [noise(SECTOR * count, flags + count) for count in (8, 5)[: every // run]]
        for channel, part in enumerate(parts):
            members[f"{len(table) // 8:04d}"] = part
            table += u32(len(part) // SECTOR + (channel << 19) + (flags << 24), len(stream) + channel * run)
        table += u32(77 + (0x50 + flags % 16 << 24), 0) * (flags == 0xB9)
        stream += interleaved([cd.data_sectors(part) for part in parts], every, run)
    index = b"AC3E" + u32(1) + u16(0x427, 0x1999) + u32(0, len(table) // 8) + table
    yield Sample(cd.Disc({"ACE.SPH": index, "ACE.SPB": stream}).bin(), inside="ACE.SPH", members=members)
    riff = (
        b"RIFF" + u32(36 + 2352 * len(stream)) + b"CDXAfmt " + u32(16) + bytes(16) + b"data" + u32(2352 * len(stream))
    )
    yield Sample(index, "ACE.SPH", {"ACE.SPB": riff + cd.raw(stream)}, members=members)


def stream_entry(kind, sector, movie_sector=0, id=100, number=0):
    if kind == 2:
        return u16(2, 0x806A) + u32(sector, 0) + u16(0, id) + u32(11) + u16(0, 0x20) + u32(2, 0, 0, 0)
    return u16(1, 0x8000) + u32(sector, movie_sector) + u16(0, id, 0, 320, 240, 0, 0x18, 0x359, 0, 0, 0, 1, number, 0)


@sample("parasite_eve_2_hed")
def stage_0():
    contents, area = whole_sectors(6), Area()
    one, two, song, voice, noises, three = map(area.sector_of, contents)
    streams = b"".join(stream_entry(2, sector, id=0x3A + at) for at, sector in enumerate((song, voice, noises)))
    index = streams + u32(0, one, 11000, two, 21000, two, 30100, three, 0xFFFFFFFF, 0xFFFFFFFF)
    names = ("0", "21000", "audio_58_11", "audio_59_11", "audio_60_11", "30100")
    members = dict(zip(names, contents, strict=True)) | {"11000": b""}
    return Sample(index, "STAGE0.HED", {"STAGE0.CDF": area.data}, members=members)


@sample("parasite_eve_2_cdf")
def with_or_without_its_movies():
    data, head, members, films = b"", b"", {}, whole_sectors(2, 9)
    for at, id in enumerate((101, 201)):
        contents, area = whole_sectors(4, id), Area(SECTOR)
        one, two, film, song = map(area.sector_of, contents)
        streams = stream_entry(1, film) + stream_entry(1, film + at, at, 101, 1) + stream_entry(2, song, id=1)
        folder = area.after(u32(0, one, 1, two, 99, two).ljust(0x514, b"\0") + streams)
        head, data = head + u32(id, len(folder) // SECTOR), data + folder
        names = (f"{id}/{name}" for name in ("0", "99", "movie_100_0", "audio_1_11"))
        members |= dict(zip(names, contents, strict=True)) | {f"{id}/1": b""}
    data = padded(head, SECTOR) + data
    yield Sample(data, "STAGE1.CDF", members=members)
    outside = {"101/movie_101_0": films[0], "201/movie_101_0": films[1]}
    yield Sample(data, "STAGE1.CDF", {"INTER0.STR": b"".join(films)}, members=members | outside)


@sample("parasite_eve_2_cdf")
def sounds_placed_from_the_start_of_the_file():
    area, head, members = Area(SECTOR), b"", {}
    for id in (101, 201):
        (file, song), inner = whole_sectors(2, id), Area(SECTOR)
        lists = u32(0, inner.sector_of(file)).ljust(0x514, b"\0")
        folder = inner.after(lists + stream_entry(2, area.end // SECTOR + inner.sector_of(song), id=1))
        area.add(folder)
        head += u32(id, len(folder) // SECTOR)
        members |= {f"{id}/0": file, f"{id}/audio_1_11": song}
    return Sample(area.after(head), "STAGE1.CDF", members=members)


@sample("parasite_eve_2_chunks")
def chain():
    contents = [padded(bytes(16) + data, SECTOR)[16:] for data in payloads(4)]
    heads = [(0, 1, 0x800, 0x80123400), (1, 1, 0x500, 0), (2, 1, 0x600, 0), (7, 0xFF, 0x800, 0)]
    chunks = [
        bytes([kind, flag]) + u16(unknown) + u32(len(data) // SECTOR + 1, address, 0) + data
        for (kind, flag, unknown, address), data in zip(heads, contents, strict=True)
    ]
    names = ("0000.pe2pkg", "0001.pe2img", "0002.pe2clut", "0003.txt")
    yield Sample(b"".join(chunks), members=dict(zip(names, contents, strict=True)))
    yield Sample(chunks[3], members={"0000.txt": contents[3]})


@sample("ff9_img")
def both_folder_types():
    contents, area = whole_sectors(5), Area(3 * SECTOR)
    sectors = [*map(area.sector_of, contents), area.end // SECTOR]
    normal = b"".join(u16(id, 2) + u32(sector) for id, sector in zip((0, 10, 0x2712), sectors, strict=False))
    normal += u16(0xFFFF, 0xFFFF) + u32(sectors[3])
    special = u16(0, 0xFFFF, 0xFFFF, sectors[4] - sectors[3], sectors[5] - sectors[3])
    root = b"FF9 " + u32(6, 3, 1) + u32(2, 3, 1, 3) + u32(3, 4, 2, sectors[3]) + u32(4, 0, 3, 0)
    head = root + b"FF9 " * (0x200 - len(root) // 4) + padded(normal, SECTOR) + special
    members = dict(zip(("00/0000", "00/000A", "00/2712", "01/0000", "01/0003"), contents, strict=True))
    return Sample(area.after(head), "FF9.IMG", members=members)


@sample("ff9_db")
def several_types():
    def database(types):
        lists = Area(4 + 4 * len(types), 4)
        head = bytes([0xDB, len(types), 0, 0])
        for kind, contents in types.items():
            area = Area(4 * len(contents) + 4, 4)
            offsets = [area.add(data) - 4 * at for at, data in enumerate(contents.values())]
            ids = padded(bytes([kind, len(contents), 0, 0]) + u16(*contents), 4)
            head += u32(lists.add(ids + area.after(u32(*offsets, area.end))) - len(head) + (kind << 24))
        return lists.after(head)

    one, two, three, four = payloads(4, unit=4)
    inner = database({0x12: {7: four}})
    members = {"04-0001": one, "04-0411": two, "04-0412": three, "1B-0001": inner}
    yield Sample(database({4: {1: one, 0x411: two, 0x412: three}, 0x1B: {1: inner}}), members=members)
    yield Sample(inner, members={"12-0007": four})
