from tests.builders import cd, movie
from tests.builders.adpcm import spu
from tests.builders.content import SECTOR, noise, numbered, padded, payloads, u16, u16be, u32
from tests.builders.placing import Area, files, filled
from tests.samples import Sample, sample

# The two names whose ids are published.
ABST, SELECTVR = 0x1706, 0x8167


@sample("mgs_stage_dir")
def hashed_names():
    textures, script, model, waves, effects = payloads(5, unit=4)
    program = noise(600) + b"demo.c\0\x99" + b"selectvr\0\0\0\0"
    cached = script + model

    def folder(entries, contents):
        body = b"".join(padded(data, SECTOR) for data in contents)
        listed = b"".join(u16(id) + kind + u32(value) for id, kind, value in entries)
        return padded(u16(1, 1 + len(body) // SECTOR) + listed, SECTOR) + body

    entries = [(ABST, b"sb", len(program)), (0, b"nd", len(textures)), (0xEA54, b"cg", 0)]
    entries += [(SELECTVR, b"ck", len(script)), (0, b"c\xff", len(cached)), (1, b"sw", len(waves))]
    area = Area(SECTOR)
    head = u32(24) + filled("init", 8) + u32(area.sector_of(folder([(0x2C, b"se", len(effects))], [effects])))
    head += filled("abst", 8) + u32(area.sector_of(folder(entries, [program, textures, cached, waves])))
    members = {"init/002C.se": effects, "abst/abst.sb": program, "abst/0000.nd": textures, "abst/EA54.cg": script}
    return Sample(area.after(head), "STAGE.DIR", members=members | {"abst/selectvr.ck": model, "abst/0001.sw": waves})


@sample("mgs_dar")
def textures_or_other_files():
    for names in (("1A2B.p", "0007.p", "F00D.p"), ("0001.k", "0002.o", "0003.r", "0004.s", "0005.a")):
        members = files(*names, unit=4)
        chunks = (u16(int(name[:4], 16), ord(name[5])) + u32(len(data)) + data for name, data in members.items())
        yield Sample(b"".join(chunks), members=members)


@sample("mgs_rar")
def tag():
    return Sample(b"sNRJ1F" + noise(300), fields={"signature": b"sNRJ1F"})


@sample("mgs_face_dat")
def blocks():
    data, members = b"", {}
    for number in range(2):
        contents = payloads(3 + number, number, unit=4)
        area = Area(12 * len(contents), 4)
        table = b"".join(u16(at % 2, 0x3A00 + at) + u32(len(each), area.add(each)) for at, each in enumerate(contents))
        data += padded(u32(len(contents)) + area.after(table), SECTOR)
        members |= {f"{number:04d}/{0x3A00 + at:04X}": each for at, each in enumerate(contents)}
    return Sample(data, "FACE.DAT", members=members)


VOICES = [
    padded(b"\x10\x08\0\0" + u32(1) + (u32(1 + (0x2004 << 8)) + noise(0x2000, count)) * count, SECTOR)
    for count in (1, 2, 1)
]
SYMBOLS = b"0x00000000 vc000001\n0x00000005 vc01a2b3\n"


@sample("mgs_vox_dat")
def with_or_without_names():
    yield Sample(b"".join(VOICES), "VOX.DAT", members=numbered(VOICES))
    members = dict(zip(("vc000001", "vc01a2b3", "0002"), VOICES, strict=True))
    yield Sample(b"".join(VOICES), "DEMO.DAT", {"DEMO.SYM": SYMBOLS}, members=members)


@sample("mgs_vox_block")
def sound_among_other_chunks():
    def chunk(kind, data):
        return u32(kind + (len(data) + 4 << 8)) + data

    data, pcm = spu(0x210)
    block = chunk(0x10, u32(1)) + chunk(1, data[:0x2000]) + chunk(3, noise(60)) + chunk(1, data[0x2000:])
    archive = VOICES[0] + padded(block, SECTOR)
    return Sample(archive, "VOX.DAT", inside="0001", pcm=pcm, sample_rate=22050)


@sample("mgs_sym")
def lines():
    for text in (SYMBOLS, SYMBOLS.replace(b"\n", b" \r\n") + b"\r\n", SYMBOLS.rstrip()):
        yield Sample(text, "VOX.SYM", fields={"lines.1.block.sector": 5, "lines.1.block.name": "vc01a2b3"})


@sample("mgs_radio_dat")
def calls():
    texts = [b"\xff\x01Snake, do you read me?\0", b"\xff\x01Loud and clear.\0" * 20, b"\xff\x01Good luck.\0"]
    data = b"".join(b"\x36\xbf\x5e\0\3\x13\0\0\x80" + u16be(len(text) + 2) + text for text in texts)
    return Sample(data, "RADIO.DAT", fields={"calls.1.body": texts[1], "calls.2.body": texts[2]})


@sample("mgs_brf_dat")
def folders_then_pictures():
    data, members = b"", {}
    for number, names in enumerate((("br_01.pll", "map.pll"), ("s.pll", "snake_up.pll", "ab.pll"))):
        data += u32(len(names))
        for name, content in files(*names, seed=number, unit=4).items():
            data = padded(data + name.encode() + b"\0", 4) + u32(len(content)) + content + b"\0"
            members[f"{number:04d}/{name}"] = content
        data = padded(data, SECTOR, b"\1")
    pictures = [padded(bytes([10, 5, 1, bits]) + noise(size), SECTOR, b"\1") for bits, size in ((1, 3000), (8, 500))]
    members |= {f"pictures/{name}": picture for name, picture in numbered(pictures).items()}
    return Sample(data + b"".join(pictures), "BRF.DAT", members=members)


@sample("mgs_zmovie")
def movies_with_sound():
    films = [movie.movie(movie.pictures(count), sound=cd.xa_clip(4)[0]) for count in (3, 2)]
    head = u32(2) + u16(0x97ED, 3) + u32(1) + u16(0x6137, 2) + u32(31)
    sectors = cd.data_sectors(head) + films[0] + films[1]
    members = numbered([cd.raw(films[0], 23), cd.raw(films[1], 53)])
    yield Sample(cd.Disc({"MGS/ZMOVIE.STR": sectors}).bin(), inside="MGS/ZMOVIE.STR", members=members)
    yield Sample(cd.cooked(sectors), "ZMOVIE.STR", members=numbered(map(cd.cooked, films)))
