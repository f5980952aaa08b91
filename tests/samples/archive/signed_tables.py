"""Archives of one table that start with a signature."""

from tests.builders.content import SECTOR, noise, numbered, padded, payloads, u16, u16be, u32, u32be
from tests.builders.tables import (
    FILES,
    NAMELESS,
    archive,
    ended,
    fixed,
    in_folders,
    lay_out,
    offset_and_size,
    renamed,
    rounded,
    u24,
    without,
)
from tests.samples import Sample, sample

COUNT = u32(len(FILES))
WITH_EMPTY = NAMELESS | {"0002": b""}


@sample("wwf_smackdown_dpac")
def from_the_file_or_the_data_area():
    files = renamed(["EFFC", "RING", "TEX", "W001"])

    def head(area):
        return padded(b"DPAC" + u32(0x100, len(files), len(files) * 8, area.size, 1), SECTOR)

    for place in (lambda m: m.relative, lambda m: m.offset):
        data = archive(
            files, lambda m, place=place: fixed(m.name, 4) + u16(place(m) // SECTOR, m.sectors), head, unit=SECTOR
        )
        yield Sample(data, members=rounded(files))


@sample("wwf_smackdown_pac")
def with_a_repeated_id():
    ids = [1, 2, 2, 5, 300, 301]
    data = archive(FILES, lambda m: u16(ids[m.index]) + u24(m.relative) + u24(m.size), b"PAC " + COUNT, unit=4)
    return Sample(data, members=NAMELESS, fields={"files.2.id": 2, "files.4.id": 300})


@sample("invasion_from_beyond_cc")
def aligned_or_not():
    for unit in (1, 4):
        data = archive(FILES, lambda m: fixed(m.name, 16) + offset_and_size(m), b"KotJCo01Dir " + COUNT, unit=unit)
        yield Sample(data, members=FILES)


def oddworld_head(count):
    return u32(0x2800, 0) + b"Indx" + u32(0, count, 5, 0, 0)


def oddworld_row(m):
    return fixed(m.name, 12) + u32(m.sector, m.sectors, m.size)


@sample("oddworld_lvl")
def level_and_indexes():
    yield Sample(archive(FILES, oddworld_row, oddworld_head(len(FILES)), unit=SECTOR, start=0x2800), members=FILES)
    yield Sample(padded(oddworld_head(0), 0x2800), members={})
    slots, movies = lay_out(FILES, 0, SECTOR)
    index = padded(oddworld_head(len(FILES)) + b"".join(map(oddworld_row, slots)), 0x2800)
    yield Sample(index, "CR.IDX", {"CR.MOV": movies}, members=FILES)
    level = archive({"CR.IDX": index}, oddworld_row, oddworld_head(1), unit=SECTOR, start=0x2800)
    yield Sample(level, "CR.LVL", {"CR.MOV": movies}, inside="CR.IDX", members=FILES)


@sample("nhl_faceoff_kgb")
def with_and_without_the_negated_count():
    for negated, unit in ((u32(2**32 - len(FILES)), SECTOR), (u32(2**32 - len(FILES)), 1), (b"", 4)):
        head = b"KGB\0" + COUNT + negated
        data = archive(
            FILES, lambda m: fixed(m.name, 16, b"\xcd") + u32(m.size, m.offset), head, unit=unit, head_fill=b"\xcb"
        )
        yield Sample(data, members=FILES)


@sample("centipede_art")
def with_and_without_a_blank_entry():
    files = renamed(["SHOOTER", "MUSHROOM", "WEB", "FIFTEEN_LETTERS"])
    for blanks in (0, 1):
        data = archive(
            files,
            lambda m: fixed(m.name, 15) + b"XD"[m.index % 2 :][:1] + offset_and_size(m),
            lambda area, blanks=blanks: fixed("Art", 15) + b"?" + u32(len(files) + blanks + 1, area.end),
            bytes(24 * blanks),
        )
        yield Sample(data, members=files, fields={"files.1.kind": "D"})


@sample("largo_winch_dcf")
def garbage_after_names():
    data = archive(FILES, lambda m: fixed(m.name, 16, b"\xf1x") + u32(m.size, m.offset), b"DCAT" + COUNT, unit=SECTOR)
    return Sample(data, members=FILES)


@sample("largo_winch_grp")
def full_and_empty():
    for files in (FILES, {}):
        lists = padded(b"".join(map(ended, files)), 4) + u32(*map(len, files.values()))
        head = u32be(0x12345678) + u32(12 + len(lists), len(files))
        yield Sample(head + lists + b"".join(files.values()), members=files)


@sample("policenauts_dpk")
def plain():
    def head(area):
        return b"FRID" + u32(0xE0000000, 0x800, len(FILES), area.offset, 0x18, 0, 0)

    data = archive(FILES, lambda m: fixed(m.name, 12) + offset_and_size(m) + noise(4, m.index), head, unit=SECTOR)
    return Sample(data, members=FILES)


@sample("hot_wheels_cab")
def relative_offsets():
    data = archive(FILES, lambda m: fixed(m.name, 16) + u32(m.relative, m.size), b"BACR" + COUNT, unit=4)
    return Sample(data, members=FILES)


@sample("tiny_tank_dsk")
def size_before_each_member():
    def row(m):
        return fixed(m.name, 16) + u32(m.size - 4, 0x35112233, 0x37241122, m.offset)

    stored = {name: u32(len(data)) + data for name, data in FILES.items()}
    return Sample(archive(stored, row, b"TDSK" + COUNT, unit=4), members=FILES)


@sample("team_buddies_bnd")
def with_gaps():
    files = FILES | {"EVEN.BIN": noise(64), "LAST.BIN": noise(9)}

    def row(m):
        return fixed(f"/{m.name}", 32) + u32(m.offset, m.size + 3 & ~3)

    data = archive(files, row, b"BIND" + u32(len(files)), unit=4, gap=lambda _: b"\0")
    return Sample(data, members=rounded(files, 4))


@sample("team_buddies_dat")
def padded_header():
    data = archive(NAMELESS, lambda m: u32(m.sector, m.size), b"BD" + u16(len(NAMELESS)), unit=SECTOR, start=0x3000)
    return Sample(data, members=NAMELESS)


@sample("ydkj_glu")
def both_alignments():
    def row(m):
        return fixed(m.name, 32) + offset_and_size(m) + u16(71, 0x9E37) + u32(m.index + 1) + bytes(16)

    head = b"GLUE" + u32(0x400, len(FILES), 0x40 + len(FILES) * 0x40) + bytes(0x30)
    for unit in (4, SECTOR):
        data = archive(FILES, row, head, unit=unit, head_fill=b"junk")
        yield Sample(data[: len(data) - -len(FILES["CREDITS.TXT"]) % unit], members=FILES)


@sample("grind_session_grv")
def long_paths():
    def row(m):
        return fixed(m.name, 0x80, b"\xcd") + offset_and_size(m) + noise(8, m.index)

    return Sample(archive(in_folders(), row, u32(0xA69AA69A) + COUNT, unit=4), members=in_folders())


def big(magic, files, unit, order="big", name=ended):
    header_size = 16 + sum(8 + len(name(each)) for each in files)
    total = header_size + sum(map(len, files.values()))
    head = magic + total.to_bytes(4, order) + u32be(len(files), header_size)
    return archive(files, lambda m: u32be(m.offset, m.size) + name(m.name), head, unit=unit)


@sample("ea_bigf")
def three_signatures_and_no_names():
    total = {"len_content": 16 + sum(9 + len(name) + len(data) for name, data in FILES.items())}
    for magic, unit, order in ((b"BIGF", 1, "big"), (b"BIGF", 8, "big"), (b"BIGH", 4, "little"), (b"BIG4", 64, "big")):
        yield Sample(big(magic, FILES, unit, order), members=FILES, fields=total)
    yield Sample(big(b"BIGF", NAMELESS, 4, name=lambda _: b"\0"), members=NAMELESS)


@sample("ea_c0fb")
def with_a_footer():
    for files in (FILES, renamed(["ZZRIDER1.PSH"])):
        head = b"\xc0\xfb" + u16be(2 + sum(7 + len(name) for name in files), len(files))
        data = archive(files, lambda m: u24(m.offset)[::-1] + u24(m.size)[::-1] + ended(m.name), head, unit=4)
        yield Sample(data + b"CRCF" + u32(12, 0x2E3B), members=files, fields={"footer.check": 0x2E3B})


@sample("bust_a_groove_dfs")
def parent_and_child():
    for magic, unit in ((b"DFS_", 4), (b"DF2_", SECTOR)):
        yield Sample(archive(NAMELESS, offset_and_size, magic + COUNT, unit=unit), members=NAMELESS)


@sample("spec_ops_cat")
def words_or_sectors():
    name = b"bigfile.dir\0"
    for unit in (4, SECTOR):
        head = bytes([1, 2, 4, 8, 1, 0, 1, 0]) + u32(0x18 + 6 * 8 + len(name), unit, 6, len(name))
        data = archive(WITH_EMPTY, offset_and_size, head, name, unit)
        yield Sample(data, members=WITH_EMPTY, fields={"name": "bigfile.dir"})


def gundam(files):
    def row(m):
        return u32(m.offset, m.size, 0, 0) if m.size else u32(0, 0, 0x11, 0)

    return archive(files, row, b"add\0" + u32(4, 0x20, len(files), 0x10) + bytes(12), unit=4)


@sample("gundam_pac")
def with_a_blank_slot():
    return Sample(gundam(WITH_EMPTY), members=without(WITH_EMPTY, "0002"))


def chunk(tag, data):
    return tag + u32(len(data)) + data


@sample("ufc_rbb")
def five_chunks():
    slots, area = lay_out(NAMELESS, 0, 4)
    chunks = chunk(b"RSRC", b"RC ver1.0 Copyright".ljust(0x70, b"\0"))
    chunks += chunk(b"RIDX", b"".join(map(offset_and_size, slots))) + chunk(b"EXIX", u32(*(m.size for m in slots)))
    chunks += chunk(b"GAP0", b"\x1a" * (-(len(chunks) + 24) % SECTOR)) + chunk(b"RBB0", area)
    return Sample(b"siff" + u32(8 + len(chunks)) + chunks, members=NAMELESS)


@sample("ufc_oiff")
def pictures_or_animations():
    slots, area = lay_out(NAMELESS, 0, 4)
    for kind in (b"TIM", b"ANM"):
        chunks = chunk(kind + b"T", u32(*(m.offset for m in slots))) + chunk(kind + b"D", area)
        yield Sample(b"OIFF" + u32(8 + len(chunks)) + chunks, members=rounded(NAMELESS, 4))


@sample("speed_punks_gdf")
def typed_members():
    kinds = [b"MARV", b"MARS", b"MARD", b"PMET", b"COLR", b"MROF"]
    head = b"0FDG XSP" + u32(16 + 6 * 16, 6)
    data = archive(NAMELESS, lambda m: kinds[m.index] + u32(1 << m.index) + offset_and_size(m), head, unit=SECTOR)
    return Sample(data, members=NAMELESS, fields={"files.1.kind": "MARS"})


@sample("legend_of_dragoon_mrg")
def root_and_nested_with_empty_members():
    def build(files, unit, is_demo):
        def row(m):
            return u32(0 if is_demo and not m.size else m.sector if unit == SECTOR else m.offset, m.size)

        return archive(files, row, b"MRG\x1a" + u32(len(files)), unit=unit, head_fill=b"\x8c")

    for files in (WITH_EMPTY, numbered([b"", b"", *payloads(3), b""]), numbered([b"", b""]), {}):
        for unit in (4, SECTOR):
            for is_demo in (False, True):
                yield Sample(build(files, unit, is_demo), members=files)


FADED = noise(4) + u32(0xFADED007)


@sample("rc_revenge_bbk")
def normal_and_special():
    sound, texture, third, fourth = payloads(4, unit=16)
    texture = u32(0xBDEF1222) + texture
    samples = u32(0x1010, 0x100, 0, 0, 0x400, 0, 0x1F08) + u32(0x1110, len(sound) - 0x100, 0, 0, 0x800, 1, 0x1F09)
    sound_info = FADED + u32(len(sound), 0x1010, 0x1110, 0x1010 + len(sound)) + u16(1, 1) + samples.ljust(0xAF0, b"\0")
    infos = FADED + u32(len(texture), 0, 0x80101234, 0x195, 0x140, 0, 0x140, 0, 0x200, 0xC0, 0x1D0, 0x1A)
    infos += b"\xff" * 0x200 + bytes(0x40) + u32(0x185, 0x195) + noise(0x90) + u32(0x800A1234)
    infos += FADED + u32(len(third), 0x801F0000, 0x801F0000 - len(third)) + FADED + u32(len(fourth))
    parts = {"sound": sound, "texture": texture, "part3": third, "part4": fourth}
    for kind in (0x10, 0x20):
        slots, area = lay_out(parts, 0xE5C)
        data = FADED + u32(*(m.offset for m in slots), kind) + sound_info + infos + area
        fields = {"sound.samples.1.pitch": 0x800, "texture.ram_address_2": 0x800A1234}
        yield Sample(data, members=parts, fields=fields)
    slots, area = lay_out(without(parts, "sound"))
    data = FADED + u32(0xE5C, *(m.offset for m in slots), 1) + noise(0xB0C) + infos + area
    yield Sample(data, members=without(parts, "sound"))


@sample("rc_revenge_cat")
def same_id_as_a_bank():
    return Sample(FADED + noise(900, 1), fields={"check": int.from_bytes(FADED[:4], "little")})


@sample("klonoa_oa05")
def five_and_all_eleven_slots():
    for count in (5, 11):
        files = numbered(payloads(count, unit=4))
        yield Sample(archive(files, lambda m: u32(m.offset), b"OA05", start=0x30), members=files)


@sample("contra_adventure_sgg")
def songs_and_bank():
    *songs, header, body = payloads(5)
    slots, area = lay_out(numbered(songs), 0x10 + 4 * len(songs))
    area = padded(area, 4)
    bank = slots[0].offset + len(area)
    data = b"SEGG" + u32(bank, bank + len(header), len(songs), *(m.offset for m in slots)) + area + header + body
    songs[-1] = area[slots[-1].relative :]
    members = {f"{name}.SEQ": song for name, song in numbered(songs).items()} | {"BANK.VH": header, "BANK.VB": body}
    return Sample(data, members=members)


@sample("tactics_ogre_bin")
def with_its_end_marker():
    files = NAMELESS | {"0006": b"LINK-FILE END....\r\n\x1a"}
    data = archive(files, lambda m: u32(m.offset), u32(0x88, 0, len(files)), unit=SECTOR)
    return Sample(data, members=rounded(files))


@sample("jackie_chan_rr")
def with_unused_entries():
    def row(m):
        return u32(m.offset) + b"\0" + u24(m.size)

    yield Sample(archive(NAMELESS, row, b"PX" + u16(1) + u32(8 + 6 * 8), unit=SECTOR), members=NAMELESS)
    data = archive(WITH_EMPTY, row, b"PX" + u16(3) + u32(0x1730), unit=SECTOR, start=0x1800)
    yield Sample(data, members=without(WITH_EMPTY, "0002"))
