"""Archives with names and no signature."""

from tests.builders.content import SECTOR, noise, padded, payloads, u16, u32, u32be
from tests.builders.tables import FILES, archive, ended, fixed, in_folders, lay_out, renamed, rounded, sectors_for
from tests.samples import Sample, sample

COUNT = u32(len(FILES))
GARBAGE = b"\x93\x0f\xe8q"


@sample("one_sect")
def closed_by_end():
    files = rounded(renamed(["SECTDATA 001", "TEXTURES 001", "TEXTURES 002", "SOUND    001"]), 4)
    data = archive(files, lambda m: fixed(m.name, 12) + u32(m.offset), foot=b"END      000" + u32(0))
    return Sample(data, members=files)


@sample("fighting_force_wad")
def big_endian():
    data = archive(FILES, lambda m: fixed(m.name, 12) + u32be(m.size, m.offset), u32be(len(FILES)), unit=4)
    return Sample(data, members=FILES)


@sample("parappa_int")
def folders_with_a_repeated_id():
    data, members = b"", {}
    for number, (id, names) in enumerate([(1, "ABC"), (1, "DE"), (2, "FGH"), (3, "I")]):
        files = {f"{name}.TIM": each for name, each in zip(names, payloads(3, number), strict=False)}
        area = padded(lay_out(files, unit=4)[1], SECTOR)
        rows = b"".join(u32(len(each)) + fixed(name, 16) for name, each in files.items())
        data += padded(u32(id, len(files), len(area) // SECTOR, 0) + rows, 0x2000) + area
        members |= {f"{id}/{name}": each for name, each in files.items()}
    return Sample(data + padded(u32(0xFFFFFFFF), 0x2000), members=members)


@sample("gran_turismo_dat")
def sizes_from_offsets():
    files = rounded(FILES, 4)
    return Sample(archive(files, lambda m: fixed(m.name, 16) + u32(m.offset), COUNT), members=files)


@sample("alice_pac")
def plain():
    data = archive(FILES, lambda m: fixed(m.name, 12) + u32(m.offset, m.size), foot=bytes(20), unit=4)
    return Sample(data, members=FILES)


@sample("baseball_2000_uni")
def sixty_slots():
    for files in (FILES, {f"U{at}.TIM": each for at, each in enumerate(payloads(60))}):
        yield Sample(archive(files, lambda m: fixed(m.name, 16) + u32(m.relative), start=0x4B0), members=files)


@sample("ghost_in_the_shell_fac")
def summed_names():
    def row(m):
        name = bytes([len(m.name)]) + fixed(m.name, 12)
        return bytes([sum(name) & 0xFF]) + name + u16(0x2000) + u32(m.size, m.offset)

    return Sample(archive(FILES, row, foot=bytes(24), unit=4), members=FILES)


@sample("monkey_hero_psx")
def unsorted_with_blank_slots():
    slots, area = lay_out(FILES, 0x1800, SECTOR)
    rows = [fixed(m.name, 16) + u32(m.offset, m.size) for m in slots]
    table = bytes(24) + rows[3] + rows[0] + bytes(48) + rows[5] + rows[1] + rows[2] + bytes(24) + rows[4]
    head = u32(6, 0x1800 + len(area)) + u16(0x800, len(rows)) + u32(0x1800, 0x18, 0x18)
    return Sample(padded(head + table, 0x1800) + area, members=FILES)


def fog(files, name_size, ending, padding):
    def row(m):
        return fixed(m.name, name_size, b"\xcd") + u32(m.sector if m.size else 0, m.sectors)

    def head(area):
        return u32(0x80000001, (area.end + len(ending)) // SECTOR, 0, 0)

    return archive(files, row, head, unit=SECTOR, head_fill=b"\xcd") + ending + b"\xcd" * padding


@sample("syphon_filter_fog")
def with_a_note_at_the_end():
    note = (b"This sector works around the last-sector bug. " * 50)[:SECTOR]
    return Sample(fog(FILES, 0x10, note, 0x40BE), members=rounded(FILES))


@sample("syphon_filter_2_fog")
def with_dummy_files():
    for files in (FILES | {"DUMMY.HOG": b"", "A_LONGER_NAME_1.TIM": noise(99)}, {"DUMMY.HOG": b""} | FILES):
        yield Sample(fog(files, 0x14, b"", 0x3394), members=rounded(files))
    # No room is left in the header for an entry of padding.
    files = {f"DUMMY{at}.HOG": b"" for at in range(72 - len(FILES))} | FILES
    yield Sample(fog(files, 0x14, b"", 0x3394), members=rounded(files))


@sample("sheep_raider_sdw")
def garbage_after_names():
    def row(m):
        return u32(m.offset, m.size) + b"\1" + fixed(m.name, 15, GARBAGE)

    return Sample(archive(FILES, row, u32(0x301, 0) + COUNT, unit=SECTOR), members=FILES)


@sample("wing_commander_3_lib")
def aligned_or_not():
    for unit in (1, SECTOR):
        data = archive(FILES, lambda m: u32(m.size, m.offset) + fixed(m.name, 16), u16(len(FILES)), unit=unit)
        yield Sample(data, members=FILES)


@sample("actua_ice_hockey_mad")
def true_and_junk_sizes():
    def row(m):
        return fixed(m.name, 16) + u32(m.offset, m.size)

    for unit in (1, 4):
        yield Sample(archive(FILES, row, unit=unit), members=FILES)
    junk_sizes = archive(FILES, lambda m: fixed(m.name, 16) + u32(m.offset, 0x164), unit=4)
    yield Sample(junk_sizes, members=rounded(FILES, 4))
    for true in (0, len(FILES) - 2):
        sizes = [len(data) if at == true else 0x164 for at, data in enumerate(FILES.values())]
        data = archive(FILES, lambda m, sizes=sizes: fixed(m.name, 16) + u32(m.offset, sizes[m.index]))
        yield Sample(data, members=FILES)
    face = renamed(["FACE.TIM"])
    yield Sample(archive(face, row) + noise(30000), members=face)


@sample("army_men_2_pck")
def sector_aligned():
    data = archive(FILES, lambda m: fixed(m.name, 16) + u32(m.offset, m.size), COUNT, unit=SECTOR)
    return Sample(data, members=FILES)


@sample("mort_the_chicken_ppf")
def both_kinds_and_empty():
    def build(kind, files):
        def head(area):
            return u16(kind, len(files)) + u32(len(files) * 24, 0x14, area.size, area.offset)

        return archive(files, lambda m: fixed(m.name, 16) + u32(m.size, m.relative), head)

    for kind in (0x31, 0x32):
        yield Sample(build(kind, FILES), members=FILES)
    yield Sample(build(0x32, {}), "MORT.PPF", found_by="name", members={})


@sample("wipeout_wad")
def offsets_from_sizes():
    data = archive(FILES, lambda m: fixed(m.name, 16, GARBAGE) + u32(m.size, m.size) + b"\0", u16(len(FILES)))
    return Sample(data, members=FILES)


@sample("colony_wars_rsc")
def with_an_end_entry():
    def row(m):
        return fixed(m.name, 16, GARBAGE) + u32(m.offset, *[0x800F68A0] * 3)

    data = archive(FILES, row, COUNT, lambda area: bytes(16) + u32(area.end) + bytes(12), unit=4)
    return Sample(data, members=rounded(FILES, 4))


@sample("wargames_dat")
def sorted_by_name():
    slots, area = lay_out(FILES, SECTOR, SECTOR)
    rows = sorted(fixed(m.name, 16) + u32(m.sector, m.size, m.sectors, 0) for m in slots)
    return Sample(padded(COUNT + b"".join(rows), SECTOR) + area, members=FILES)


def running_wild(files):
    def row(m):
        return u32(m.sector, m.size) + fixed(m.name, 24)

    return archive(
        files, row, foot=lambda area: u32(area.end // SECTOR) + bytes(28), unit=SECTOR, head_fill=b"\1" + bytes(31)
    )


@sample("running_wild_bin")
def names_with_colons():
    files = renamed(["LOGO.TIM", ":TRACK", ":TRACK:SKY", "FONT.TIM"])
    return Sample(running_wild(files), members=files)


def drive_dat(files, name_size, header_size):
    return archive(
        files, lambda m: fixed(m.name, name_size) + u32(m.size, m.relative // SECTOR), unit=SECTOR, start=header_size
    )


@sample("test_drive_off_road_dat")
def padded_header():
    return Sample(drive_dat(in_folders(), 0x18, 0x5800), members=in_folders())


@sample("test_drive_dat")
def three_header_sizes():
    files = {"SOUND/LEADING.VB": bytes(48) + noise(700)} | in_folders()
    for header_size in (0x2000, 0x3000, 0x5000):
        yield Sample(drive_dat(files, 0x20, header_size), members=files)


@sample("mag3_dat")
def short_and_full_lists():
    for files in (in_folders(), {f"F{at}.BIN": noise(at + 9, at) for at in range(64)}):
        data = archive(files, lambda m: u32(m.size) + u16(m.sector) + fixed(m.name, 26), unit=SECTOR, fill=b"\xaa")
        yield Sample(data, members=files)


@sample("teletubbies_res")
def relative_offsets():
    def head(area):
        return u16(0, len(FILES)) + u32(area.offset, 0x20) + u16(0x10, 0x10)

    data = archive(FILES, lambda m: u32(0, m.relative, m.size, 0) + fixed(m.name, 16), head, unit=4)
    return Sample(data, members=FILES)


@sample("demo_menu_ff")
def mostly_padding():
    def row(m):
        return fixed(m.name, 32, GARBAGE) + u32(m.sectors, m.sector)

    data = archive(FILES, row, COUNT, unit=SECTOR, head_fill=GARBAGE)
    return Sample(data.ljust(0x200000, b"\0"), members=rounded(FILES))


@sample("gekido_cd")
def gibberish_after_the_list():
    def row(m):
        return fixed(f"/{m.name};0", 28) + u32(m.size, m.offset, sum(m.data))

    for lead in (b"\x23\xe8\x0c\x1d", b"\\\xe8\x0c\x1d"):
        data = archive(in_folders(), row, foot=lead + noise(0x3000), start=0x4000, head_fill=GARBAGE, unit=4)
        yield Sample(data, members=in_folders())


@sample("jumpstart_dat")
def counted_four_times():
    def row(m):
        return fixed(f"/{m.name}", 32) + u32(m.relative // SECTOR, m.size)

    return Sample(archive(in_folders(), row, COUNT * 4, unit=SECTOR), members=in_folders())


@sample("army_men_pak")
def whole_sectors():
    def row(m):
        return fixed(m.name, 16) + u32(m.size, m.size, 0, (7, 0x0A, 0x1A)[m.index % 3], m.index % 2) + bytes(16)

    return Sample(archive(rounded(FILES), row, COUNT, start=0x4000), members=rounded(FILES))


@sample("ninja_wad")
def long_names():
    data = archive(in_folders(), lambda m: u32(m.size, m.relative) + fixed(m.name, 56), lambda a: COUNT + u32(a.size))
    return Sample(data, members=in_folders())


@sample("dance_uk_pak")
def three_lists():
    slots, area = lay_out(in_folders(), SECTOR, SECTOR)
    names, strings = lay_out({m.name: ended(m.name) for m in slots}, 0x14 + len(slots) * 12)
    lists = u32(*(name.offset for name in names), *(m.size for m in slots), *(m.sector for m in slots))
    head = COUNT + u32(sectors_for(names[-1].end), *[names[0].offset] * 3)
    return Sample(padded(head + lists + strings, SECTOR) + area, members=in_folders())


@sample("jackie_chan_gcf")
def typed_members():
    kinds = {"0000.LLN": b"", "0001.TXI": u32be(7), "0002.TPG": b"TEXTURES", "0003.WDB": b"", "0004.BLK": u32be(1)}

    def row(m):
        return m.name[4:].encode() + u32be(m.size, m.offset, len(kinds[m.name])) + kinds[m.name]

    return Sample(archive(renamed(kinds), row, u32be(len(kinds)), unit=SECTOR), members=renamed(kinds))


def hog(files, version, unit, step=1):
    """With a `step`, offsets are in sectors of that size."""
    slots, area = lay_out(files, 0, unit)
    offsets = [m.offset // step for m in slots] + [len(area) // step] * (version == 2)
    table = u32(*offsets) + b"".join(map(ended, files))
    base = len(padded(bytes(0x14) + table, unit))
    head = u32(0x34123456 + (version << 25), len(files), 0x14, 0x14 + 4 * len(offsets), base if step == 1 else 0x920)
    return padded(head + table, unit) + area


@sample("syphon_filter_hog")
def both_versions():
    for version in (1, 2):
        for unit in (4, SECTOR):
            yield Sample(hog(FILES, version, unit), members=rounded(FILES, unit))


@sample("syphon_filter_hog")
def movies_in_sectors():
    for size in (SECTOR, 0x920):
        yield Sample(hog(FILES, 2, size, size), members=rounded(FILES, size))


@sample("syphon_filter_hog")
def header_of_truly_920h_bytes():
    files = {f"FILE{at:03d}.TMD": noise(8 + at * 4, at) for at in range(144)}
    files["END"] = noise(40)
    data = hog(files, 2, 4)
    assert data[0x10:0x14] == u32(0x920)
    return Sample(data, members=files)


@sample("syphon_filter_hog")
def two_joined():
    first, second = rounded(FILES, 4), renamed(["X.BIN", "Y.BIN"], rounded(FILES, 4))
    for unit in (4, SECTOR):
        data = padded(padded(hog(first, 2, 4), unit) + hog(second, 2, 4), SECTOR)
        yield Sample(data, members=first | second)
