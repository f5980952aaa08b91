from tests.builders import compression
from tests.builders.adpcm import spu
from tests.builders.content import noise, numbered, padded, payloads, prose, u16, u32
from tests.builders.placing import Area, files, filled, summed
from tests.samples import Sample, sample

POINTER = u32(0x224460)


def framed(data):
    return summed(u32(len(data)) + data)


def level_map(seed):
    path = b"P:\\CROC\\EDITOR\\MAPS\\LEV1\\MP010_00.MAP"
    return padded(u32(0x14) + bytes([len(path)]) + path + noise(300 + 90 * seed, seed) + b"\x0fDefault New Map", 4)


@sample("croc_dir")
def crocfile():
    members, area = (
        {name: framed(data) for name, data in files("FONT.BIN", "MP010_00.WAD", "A.DEM").items()},
        Area(0, 1),
    )
    index = summed(
        u32(3) + b"".join(filled(name, 12) + u32(len(each), area.add(each), 0) for name, each in members.items())
    )
    return Sample(index, "CROCFILE.DIR", {"CROCFILE.1": area.data}, members=members)


@sample("croc_map_wad")
def maps():
    members = [framed(level_map(seed)) for seed in range(3)]
    return Sample(framed(b"".join(members)), "MAP01.WAD", members=numbered(members))


def model(count, with_data=None):
    shapes = [(4 + at, 3 + at, at % 2, at % 3) for at in range(count)]
    data = u16(count, 1) + POINTER
    if with_data:
        data = u16(count, 1) + u32(0x7FFD0000, len(with_data)) + padded(u16(*with_data), 4, b"\3")
    for vertices, faces, one, other in shapes:
        data += u32(900) + noise(0x48) + u32(vertices) + POINTER * 2 + u32(faces) + POINTER + u16(one, other) + POINTER
    for vertices, faces, one, other in (shapes[at] for at in with_data or range(count)):
        data += noise(vertices * 16 + faces * 0x14 + (one + other) * 0x2C)
    return data


def animation(speed, triggers, frames, vertices, joints):
    data = u16(speed, triggers) + b"".join(POINTER + u32(count) for count in (frames, vertices, joints)) + POINTER
    data += padded(noise(2 * triggers), 4) + noise(frames * 0x18) + POINTER * frames
    return data + (noise(frames * vertices * 4) + POINTER * frames) * (vertices > 0) + noise(frames * joints * 0x18)


@sample("croc_wad")
def every_kind_of_file():
    def sized(data):
        return u32(4 + len(data)) + data

    plain = [
        ("MOD", model(2)),
        ("ANI", animation(0x100, 3, 2, 0x64, 10)),
        ("BIN", sized(u16(6) + noise(202))),
        ("ANI", animation(0x200, 0, 4, 0, 6)),
        ("MOD", model(5, (0, 2, 3))),
        ("IDX", u32(0x04141401).ljust(0x100, b"\0")),
        ("IDX", bytes(0x100)),
        ("MAP", sized(level_map(1))),
        ("BIN", u32(0x118, *range(0, 9000, 300), 750).ljust(0x11C, b"\0")),
        ("BIN", summed(u32(10) + u16(0, 0, 0, 100, 0, 0xFFEB) * 20)),
    ]
    members = {f"{at:04d}.{extension}": data for at, (extension, data) in enumerate(plain)}
    area = b"".join(members.values())
    yield Sample(framed(u32(len(area)) + area), "OPTIONS.WAD", members=dict(members))
    sounds = [bytes(16) + noise(size) for size in (320, 1600)]
    heads = [u32(len(sound) + 8, 0, at) for at, sound in enumerate(sounds)]
    area += b"".join(heads)
    members |= {f"{10 + at:04d}.CVG": heads[at] + sound for at, sound in enumerate(sounds)}
    yield Sample(framed(u32(len(area)) + area + b"".join(sounds)), "MP010_00.WAD", members=members)
    rest = area + b"".join(sounds)
    yield Sample(u32(len(rest), len(area)) + rest, "MP010_00.WAD", members=members, fields={"has_sum": False})


@sample("croc_sound_bin")
def with_or_without_a_song():
    song, head, samples = b"pQES" + noise(333), b"pBAV" + noise(0xC1C), bytes(16) + noise(1600)
    bank = u32(len(head)) + head + samples
    yield Sample(
        u32(len(song)) + song + bank, "AMBI1.BIN", members={"SOUND.SEQ": song, "SOUND.VH": head, "SOUND.VB": samples}
    )
    yield Sample(bank, "REVERB.BIN", members={"SOUND.VH": head, "SOUND.VB": samples})


@sample("croc_text_bin")
def with_or_without_a_type():
    strings = b"".join(
        bytes([len(text)]) + text + b"\1" for text in (b"Lead Programmer", b"And So The Adventure Begins")
    )
    for kind in (b"\2\1", b""):
        yield Sample(framed(kind + strings), fields={"list.strings.1.text": "And So The Adventure Begins"})
    yield Sample(framed(b"\x09Producer\0\1\3QA\0\1"), fields={"list.strings.1.text": "QA"})


@sample("croc_table_bin")
def both_tables():
    for count, start in ((0x0A, u16(0, 0, 0, 100, 0, 0xFFEB)), (0x4E, u16(0, 100, 0, 80, 0, 100))):
        yield Sample(summed(u32(count) + (start + noise(12)) * count), fields={"num_entries": count})


@sample("croc_strat_dir")
def demo_and_retail():
    for size in (u32(1234), b""):
        entries = b"".join(filled(name, 12) + size + bytes(8) for name in ("CROC.BIN", "CROCWALK.ANI", "JUMP.CVG"))
        yield Sample(summed(u32(3) + entries), "STRAT.DIR", fields={"files.2.name": "JUMP.CVG"})


@sample("croc_2_wad")
def each_set_of_flags():
    def chunk(id, data):
        return id + u32(len(data)) + data

    pages, (level, bank, ending) = prose(4000).ljust(0x20000, b"\0"), payloads(3, unit=4)
    voices = [spu(count, seed=count)[0] for count in (5, 9)]
    listed = b"".join(u32(22050) + u16(0x800, 0x7F) + u32(1, 0x42008F, len(voice)) for voice in voices)
    samples = u32(sum(map(len, voices))) + b"".join(voices)
    for flags, sound_flags, excess in ((2, 0, -4), (6, 3, 0x800), (14, 7, 0x1800), (2, None, -4)):
        textures = u32(flags) + (filled("Default new map", 32) + noise(0x804)) * (flags > 2)
        textures += u32(3, 1) + noise(36) + u32(2, 7) + noise(8) + noise(5 * 0xC00) * (flags == 14)
        data, members = chunk(b"XSPT", textures + compression.croc_2_rle16(pages)), {"textures": pages, "level": level}
        if sound_flags is not None:
            head = (u32(len(bank)) + bank + u32(2)) * (sound_flags > 0) + (u32(2) + noise(32)) * (sound_flags == 7)
            rest = (u32(64 + 8) + noise(64) + bytes(8)) * (sound_flags > 0)
            data += chunk(b"XSPS", u32(sound_flags, 2) + listed + head + samples + rest)
            members |= {f"sounds/{name}": voice for name, voice in numbered(voices).items()}
            members |= {"SOUND.VH": bank, "SOUND.VB": noise(64)} if sound_flags else {}
        data += chunk(b"XSPD", level) + chunk(b" DNE", ending * (flags == 14))
        yield Sample(u32(len(data) + 4 + excess) + data, members=members | ({"end": ending} if flags == 14 else {}))


@sample("croc_2_dem")
def recording():
    return Sample(u32(750) + noise(6000), "T1L1M001.DEM", fields={"frames.1": noise(6000)[8:16]})
