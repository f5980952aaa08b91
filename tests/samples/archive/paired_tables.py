"""Directories whose members lie in another file."""

from tests.builders import cd
from tests.builders.content import SECTOR, noise, numbered, padded, payloads, u16, u32
from tests.builders.tables import FILES, NAMELESS, ended, fixed, in_folders, index_and_data, renamed, rounded, u24
from tests.samples import Sample, sample


def from_either_side(index_name, index, data_name, data, members):
    yield Sample(index, index_name, {data_name: data}, members=members)
    yield Sample(data, data_name, {index_name: index}, members=members)


@sample("championship_motocross_bin")
def with_an_empty_member():
    def row(m):
        return fixed(m.name, 8, b"\xe9z") + u32(m.size, m.sector if m.size else 0xFFFFFFFF)

    files = renamed(["FRONTEND", "BIKE1", "SKY"]) | {"NONE": b"", "TRACK": noise(3000)}
    index, data = index_and_data(files, row, SECTOR)
    return from_either_side("RESHEAD.BIN", index, "RESBODY.BIN", data, files)


def true_love_story(files):
    index, data = index_and_data(files, lambda m: fixed(m.name, 8) + u16(0, m.sectors) + u32(m.sector), SECTOR)
    return index + b"\xff" * 16, data


@sample("true_love_story_dir")
def first_game():
    files = rounded(renamed(["BACKTILE", "FOREST.T", "A.VH", "SCHOOL.T"]))
    index, data = true_love_story(files)
    return from_either_side("MCD.DIR", index, "MCD.IMG", data, files)


@sample("croc_2_dir")
def counted():
    index, data = index_and_data(FILES, lambda m: fixed(m.name, 12) + u32(m.size, m.offset), SECTOR)
    return from_either_side("CROCII.DIR", u32(len(FILES)) + index, "CROCII.DAT", data, FILES)


@sample("muppet_monster_inf")
def uncounted():
    index, data = index_and_data(FILES, lambda m: u32(m.sector, m.size) + fixed(m.name, 16), SECTOR)
    return from_either_side("WORLD1.INF", index, "WORLD1.WAD", data, FILES)


@sample("red_alert_fat")
def as_files_and_on_a_disc():
    index, mix = index_and_data(FILES, lambda m: fixed(m.name, 16, b"\xe9z") + u32(m.sector, m.size, 0), SECTOR)
    first, second = cd.xa_clip(2)[0], cd.xa_clip(3, seed=1)[0]
    index = u32(len(FILES), 2) + index + fixed("ONE.XA", 16) + u32(0, 2 * 0x930, 1)
    index += fixed("TWO.XA", 16) + u32(2, 3 * 0x930, 1)
    members = FILES | {"ONE.XA": cd.raw(first, 22), "TWO.XA": cd.raw(second, 24)}
    yield Sample(index, "DATA.FAT", {"DATA.MIX": mix, "DATA.XA": cd.raw(first + second, 22)}, members=members)
    disc = cd.Disc({"DATA.XA": first + second, "DATA.FAT": index, "DATA.MIX": mix})
    yield Sample(disc.bin(), "DISC.BIN", inside="DATA.FAT", members=members)


@sample("mat_hoffman_wad")
def stored():
    files = rounded(FILES, 4)
    index, data = index_and_data(files, lambda m: fixed(m.name, 20) + u32(m.offset, m.size, 0))
    return from_either_side("FE.WAD", index, "FE.STR", data, files)


@sample("spider_man_hed")
def end_codes_and_padding():
    def row(m):
        return padded(ended(m.name), 4) + u32(m.offset, m.size)

    files = {"WHOLE.BIN": noise(SECTOR)} | FILES
    for end, gap in ((b"\xff", b""), (b"", b""), (b"\xff", b"\0")):
        index, data = index_and_data(files, row, SECTOR, lambda _, gap=gap: gap)
        yield from from_either_side("CD.HED", index + end, "CD.WAD", data, files)


def destruction_derby(files):
    return index_and_data(files, lambda m: ended(m.name) + u32(m.size, m.offset))


@sample("destruction_derby_pth")
def unaligned():
    index, data = destruction_derby(FILES)
    return from_either_side("NCKCARS.PTH", index, "NCKCARS.DAT", data, FILES)


@sample("snocross_toc")
def with_folders():
    index, data = index_and_data(in_folders(), lambda m: ended(m.name) + u32(m.offset, m.size), SECTOR)
    return from_either_side("SNOW.TOC", index, "SNOW.IMG", data, in_folders())


@sample("einhander_bin")
def two_packs():
    index, packs, members = b"", {}, {}
    for number, files in enumerate((rounded(NAMELESS), rounded(numbered(payloads(3, 1))))):
        rows, packs[f"BINPACK{number}.BIN"] = index_and_data(files, lambda m: u16(m.sector, m.sectors))
        index += rows.ljust(0x410, b"\0") + noise(0x3F0, number)
        members |= {f"BINPACK{number}/{name}": data for name, data in files.items()}
    yield Sample(index, "BININDEX.BIN", packs, members=members)
    yield Sample(packs["BINPACK1.BIN"], "BINPACK1.BIN", packs | {"BININDEX.BIN": index}, members=members)


@sample("rollcage_2_idx")
def uncompressed():
    index, data = index_and_data(NAMELESS, lambda m: u32(m.offset, m.size, m.size, 0), SECTOR)
    return from_either_side("SPEED.IDX", index, "SPEED.IMG", data, NAMELESS)


@sample("et_csh")
def with_ids():
    index, data = index_and_data(NAMELESS, lambda m: u32(m.offset) + noise(4, m.index) + u32(m.size), SECTOR)
    return from_either_side("MEGA.CSH", index, "MEGA.BIN", data, NAMELESS)


@sample("mat_hoffman_hed")
def sizes_alone():
    index, data = index_and_data(NAMELESS, lambda m: noise(3, m.index) + u24(m.size | m.index % 2 << 23), SECTOR)
    return from_either_side("BMXCD.HED", u16(len(NAMELESS)) + index, "BMXCD.WAD", data, NAMELESS)
