"""Chunk files and trees whose members may be compressed."""

from tests.builders import compression
from tests.builders.content import SECTOR, noise, numbered, padded, payloads, prose, u16, u32
from tests.builders.dot1 import dot1
from tests.builders.placing import Area, filled
from tests.builders.tim import tim
from tests.samples import Sample, sample

TEXTS = [prose(size, size) for size in (3000, 700, 5200)]
PICTURE = tim(8, 32, 20)[0]


@sample("horned_owl_bin")
def each_first_chunk():
    def chunk(kind, data, flags=0):
        return u32(kind + (flags << 8), len(data)) + data

    song, credits = b"pQES" + noise(400), b"STAFF\r\nProducer\r\n..."
    textures, _ = dot1([compression.horned_owl_lz(PICTURE)] * 2)
    rest = chunk(5, credits) + chunk(5, padded(compression.horned_owl_lz(PICTURE), 4)) + chunk(0x0F, textures)
    deflated = chunk(0x10, padded(compression.horned_owl_deflate(PICTURE), 4), 0x1A08)
    model, odd = u32(0x41) + noise(200), noise(8)
    for first, content in (
        (chunk(7, model), model),
        (chunk(12, song), song),
        (chunk(14, odd, 3), odd),
        (deflated, PICTURE),
    ):
        yield Sample(first + rest, "ST2DATA.BIN", members=numbered([content, credits, PICTURE, textures]))


@sample("blues_clues_txd")
def with_or_without_animation():
    def chunk(id, rest):
        return id + u32(8 + len(padded(rest, 4))) + padded(rest, 4)

    head, songs, samples, stage, script = payloads(5, unit=4)
    sound = chunk(b"AUDD", u32(0, 0) + head) + chunk(b"SEPD", u32(0) + u16(0, 2) + u32(0) + songs)
    sound += chunk(b"VABB", u32(0) + samples)
    members = {"SOUND.VH": head, "0001.SEP": songs, "SOUND.VB": samples}
    yield Sample(u32(len(sound), 0, 0) + sound, "FE2.TXD", members=dict(members))
    texture = compression.blues_clues_lz(TEXTS[0], b"VRAM", u16(512, 0, 50, 30))
    rest = chunk(b"STGE", u32(0) + stage) + chunk(b"ANIM", u32(0) + script)
    rest += compression.blues_clues_lz(TEXTS[1], b"FRAM", bytes([35, 20]) + u16(1, 2, 3)) + chunk(b"FRAM", bytes(12))
    members |= {"0003.VRAM": TEXTS[0], "0004.STGE": stage, "0005.ANIM": script, "0006.FRAM": TEXTS[1], "0007.FRAM": b""}
    yield Sample(u32(len(sound), len(texture), len(rest)) + sound + texture + rest, members=members)


@sample("lain_site_bin")
def found_by_scanning():
    data = b"".join(padded(b"napk" + compression.lain_lzss(each), SECTOR) for each in (PICTURE, *TEXTS))
    return Sample(data, "SITEA.BIN", members=numbered([PICTURE, *TEXTS]))


@sample("alone_in_the_dark_fat")
def levels():
    (font, view), area = payloads(2), Area()
    folders = [("ROOT", 1, 2, 0, 1), ("LEVELS", 3, 1, 0xFF, 0), ("EMPTY", 0xFF, 0, 0xFF, 0), ("HALL", 0xFF, 0, 1, 3)]
    index = u16(4, 4) + u32(0x1000) + b"".join(filled(name, 8) + u16(*runs) for name, *runs in folders)
    for name, data, is_packed in (("FONT", font, 0), ("ROOM0001", TEXTS[2], 1), ("VIEW1", view, 0), ("B", TEXTS[0], 1)):
        stored = compression.darkworks_lz(data) if is_packed else data
        index += filled(name, 8) + u32(area.sector_of(stored), len(data) + is_packed * 0x2000000)
    members = {"FONT": font, "LEVELS/HALL/ROOM0001": TEXTS[2], "LEVELS/HALL/VIEW1": view, "LEVELS/HALL/B": TEXTS[0]}
    return Sample(index, "FAT.BIN", {"DATA.BIN": area.data}, members=members)


@sample("power_spike_biz")
def pictures():
    members, area, table = dict(zip(("BALL.PSI", "NET.PSI", "SAND.PSI"), TEXTS, strict=True)), Area(8 + 3 * 28, 1), b""
    for name, data in members.items():
        stored = compression.power_spike_lz(data)
        table += filled(name, 16) + u32(area.add(stored), len(data), len(stored))
    return Sample(area.after(b"BIG!" + u32(3) + table), members=members)


@sample("doom_wad")
def marker_folders():
    one, two = payloads(2)
    lumps = [("MAP17", b"", 0), ("THINGS", TEXTS[0], 1), ("F_START", b"", 0), ("F_SKY01", one, 0)]
    lumps += [("P1_START", b"", 0), ("WALL0001", TEXTS[1], 1), ("P1_END", b"", 0), ("F_END", b"", 0)]
    lumps += [("PLAYPAL", two, 0), ("DEMO1", TEXTS[2], 1), ("ENDOFWAD", b"", 0)]
    area, table = Area(12, 4), b""
    for name, data, is_packed in lumps:
        table += u32(area.add(compression.doom_lzss(data) if is_packed else data), len(data))
        table += bytes([ord(name[0]) + 0x80 * is_packed]) + filled(name[1:], 7)
    members = {"MAP17": b"", "THINGS": TEXTS[0], "F/F_SKY01": one, "F/P1/WALL0001": TEXTS[1]}
    for id in (b"IWAD", b"PWAD", b"PACK"):
        data = area.after(id + u32(len(lumps), area.end)) + table
        yield Sample(data, members=members | {"PLAYPAL": two, "DEMO1": TEXTS[2]})


@sample("gex_2_dat")
def sorted_or_not():
    contents, area, entries = [*payloads(2), *TEXTS], Area(SECTOR), []
    for at, data in enumerate(contents):
        packed = compression.gex_2_lz(data) if data in TEXTS else b""
        entries.append(noise(4, at) + u32(len(data), len(packed), area.add(packed or data)) + noise(8, at + 9))
    for order in ((0, 1, 2, 3, 4), (3, 0, 4, 2, 1)):
        table = u32(5) + b"".join(entries[at] for at in order)
        yield Sample(area.after(table), "BIGFILE.DAT", members=numbered(contents[at] for at in order))
