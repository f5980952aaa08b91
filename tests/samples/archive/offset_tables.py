"""Archives with no names and no signature, whose tables hold offsets alone."""

from tests.builders.content import SECTOR, noise, numbered, payloads, u16, u32
from tests.builders.tables import NAMELESS, archive, renamed, rounded, without
from tests.samples import Sample, sample

COUNT = u32(len(NAMELESS))
WORDS, SECTORS = rounded(NAMELESS, 4), rounded(NAMELESS)


def offset(m):
    return u32(m.offset)


@sample("dot1")
def with_zero_offsets():
    for unused in (("0005",), ("0002", "0005"), ("0000", "0003"), ("0000", "0001", "0002")):
        files = WORDS | dict.fromkeys(unused, b"")
        yield Sample(archive(files, lambda m: u32(m.offset if m.size else 0), COUNT), members=without(files, *unused))


@sample("dot1")
def one_member_in_a_short_outer_table():
    """Neither table proves much by itself; each is told by the archive around it."""
    files = numbered(payloads(1, unit=4))
    inner = archive(files, offset, u32(1))
    middle = archive(numbered([inner, noise(700)]), offset)
    outer = archive(rounded(numbered([middle, noise(3000)])), lambda m: u16(m.sector, m.sectors), u32(2), unit=SECTOR)
    return Sample(outer, "TAN_DAT.CDB", inside="0000/0000", members=files)


@sample("nfl_gameday_fil32")
def marked():
    return Sample(archive(WORDS, offset, u16(len(WORDS), 0xFFFF)), members=WORDS)


@sample("nfl_gameday_fil16")
def odd_and_even_counts():
    for files in (WORDS, without(WORDS, "0005")):
        yield Sample(archive(files, lambda m: u16(m.offset), u16(len(files)), unit=4), members=files)


@sample("ace_combat_2_dot1")
def size_first():
    return Sample(archive(WORDS, offset, lambda area: u32(area.end) + COUNT), members=WORDS)


@sample("armored_core_t")
def with_empty_members():
    files = SECTORS | {"0000": b"", "0002": b"", "0003": b""}
    data = archive(files, lambda m: u16(m.sector), u16(len(files)), lambda area: u16(area.end // SECTOR), SECTOR)
    return Sample(data, members=files)


@sample("dotless")
def with_and_without_an_end():
    yield Sample(archive(WORDS, offset), members=WORDS)
    yield Sample(archive(NAMELESS, offset), members=NAMELESS)
    files = WORDS | {"0001": b"", "0002": b""}
    yield Sample(archive(files, offset, foot=lambda area: u32(area.end)), members=files)
    files = numbered(payloads(1))
    yield Sample(archive(files, offset), "TITLE0.DAT", found_by="name", members=files)


@sample("twisted_metal_small_brawl_tms")
def relative_offsets():
    data = archive(WORDS, lambda m: u32(m.relative), lambda area: u32(area.size) + COUNT, start=0xD0)
    return Sample(data, members=WORDS)


@sample("ridge_racer_4_bin")
def sector_numbers():
    data = archive(SECTORS, lambda m: u32(m.sector), COUNT, lambda a: u32(a.end // SECTOR) + b"\0\xe8\x82\x2e", SECTOR)
    return Sample(data, members=SECTORS)


@sample("legend_of_legaia_dat")
def with_and_without_names():
    files = SECTORS | {"0002": bytes(SECTOR)}
    data = archive(files, lambda m: u32(m.sector), u32(0) + COUNT, lambda area: u32(area.end // SECTOR), SECTOR)
    yield Sample(data, members=files)
    names = b"#define init_data 0\r\n#define gameover_data 1\r\n#define town01\t3\r\n"
    members = renamed(["init_data", "gameover_data", "0002", "town01", "0004", "0005"], files)
    yield Sample(data, "PROT.DAT", {"CDNAME.TXT": names}, members=members)


@sample("next_tetris_bse")
def garbage_in_unused_slots():
    unused = noise(4 * (0x40 - len(SECTORS)))
    data = archive(SECTORS, offset, lambda area: u32(3, area.end) + COUNT, unused, SECTOR, head_fill=b"B")
    return Sample(data, members=SECTORS)


@sample("spyro_wad")
def with_ids():
    ids = [0x1FA, 0, 0x33, 7, 0x120, 1]
    data = archive(WORDS, lambda m: u32(m.offset, ids[m.index]), lambda area: u32(area.end), start=SECTOR)
    yield Sample(data, members=WORDS)
    full = numbered([noise(40 + at % 7 * 4, at) for at in range(255)])
    data = archive(full, lambda m: u32(m.offset, m.index * 211 % 0x1FB), lambda area: u32(area.end), start=SECTOR)
    yield Sample(data, members=full)
