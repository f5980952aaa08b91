"""Archives of one table whose members are compressed or encrypted."""

import zlib

from tests.builders import compression
from tests.builders.content import SECTOR, noise, numbered, padded, prose, u16, u32
from tests.builders.tables import NAMES, archive, ended, fixed, index_and_data, lay_out, renamed, rounded, without
from tests.samples import Sample, sample
from tests.samples.archive.named_tables import running_wild
from tests.samples.archive.paired_tables import destruction_derby, from_either_side, true_love_story
from tests.samples.archive.sized_tables import rollcage, summed_sectors

PLAIN = {name: prose(size, size) for name, size in zip(NAMES, (700, 2600, 90, 1201), strict=False)}
NAMELESS = numbered(PLAIN.values())


def packed(encode, files, *stored):
    return {name: data if name in stored else encode(data) for name, data in files.items()}


def with_crc(data):
    return data + u32(zlib.crc32(data))


@sample("true_love_story_dir")
def second_game():
    files = rounded(renamed(["TEST.RPS", "FOREST.T", "A.VH"], PLAIN))
    index, data = true_love_story({name: compression.true_love_story_cipher(files[name], name=name) for name in files})
    return from_either_side("MCD.DIR", index, "MCD.IMG", data, files)


@sample("rebel_assault_resource")
def with_and_without_padding():
    files = rounded(renamed(["bigEx", "fOFS", "SFXbase", "tpage001"], PLAIN), 4)
    stored = packed(compression.rebel_assault_lz, files) | {"SFXbase": with_crc(files["SFXbase"]), "": b""}
    slots, area = lay_out(stored, 16 * len(stored) + 4)
    table = b""
    for m in slots:
        size = 0 if m.name in ("SFXbase", "") else len(files[m.name])
        table += fixed(m.name, 8) + u32(size, m.offset - len(table) | 1 << 31)
    for unit in (1, 0x10000):
        yield Sample(padded(with_crc(table) + area, unit), members=files)


@sample("rebel_assault_nested")
def stored_and_packed():
    def build(files):
        return archive(files | {"": b""}, lambda m: fixed(m.name, 12) + u32(m.offset - 16 * m.index))

    def unpacks(asset):
        assert asset["FONT.TIM"].members[0].read() == PLAIN["FONT.TIM"]

    yield Sample(build(PLAIN), members=PLAIN)
    yield Sample(build(packed(compression.rebel_assault_lz, PLAIN)), check=unpacks)


@sample("alice_pac")
def with_a_packed_archive():
    def build(files):
        return archive(files, lambda m: fixed(m.name, 12) + u32(m.offset, m.size), foot=bytes(20), unit=4)

    files = {"A.TIM": noise(333), "ROOM.FA2": build(PLAIN)}
    return Sample(build(packed(compression.alice_fa2, files, "A.TIM")), members=files)


@sample("running_wild_bin")
def with_z_files():
    files = renamed(["LOGO.Z", "FONT.TIM", "track.z"], PLAIN)
    return Sample(running_wild(packed(compression.running_wild_z, files, "FONT.TIM")), members=files)


@sample("mat_hoffman_wad")
def deflated():
    files = rounded(PLAIN, 4)

    def row(m):
        return fixed(m.name, 20) + u32(m.offset, m.size, 0 if m.name == "A.VH" else len(files[m.name]))

    index, data = index_and_data(rounded(packed(compression.mat_hoffman_inflate, files, "A.VH"), 4), row)
    return from_either_side("FE.WAD", index, "FE.STR", data, files)


@sample("army_men_2_pak")
def list_at_either_place():
    files = PLAIN | {"EMPTY.BIN": b""}

    def row(m):
        plain = files[m.name]
        start = u32(0xBF1234 * bool(m.index), 0x421C91, 0x60200, len(plain), m.size * (m.data != plain), sum(plain))
        place = u32(*divmod(m.relative if m.size else 0, SECTOR))
        return start + noise(4, m.index) + fixed(m.name, 16) + u32(0, 1, 0x26, 0, 0) + place + bytes(0x18)

    stored = packed(compression.army_men_2_lz, files, "A.VH", "EMPTY.BIN")
    for reserved in (0, 12):
        yield Sample(archive(stored, row, u32(len(files)) + bytes(reserved), unit=4, start=0x2000), members=files)


@sample("kula_world_pak")
def with_and_without_stray_bytes():
    files = renamed(["LEVEL 1", "LEVEL 2", "BONUS 1", "HIDDEN 10"], PLAIN)
    names, strings = lay_out({name: ended(f"{name}\n") for name in files}, 4 + 12 * len(files))
    for stray in (b"", b"MON "):
        foot = padded(u32(*(name.offset for name in names)) + strings, 4, b"\xc3") + stray
        data = archive(packed(zlib.compress, files), lambda m: u32(m.offset, m.size), u32(len(files)), foot)
        yield Sample(data, members=files)


def gt_arc(kind, stored):
    head = b"@(#)GT-ARC\0\0" + u16(kind, len(stored))
    return archive(stored, lambda m: u32(m.offset, m.size, len(NAMELESS[m.name])), head)


@sample("gt_zip")
def around_a_whole_archive():
    def holds_the_archive(asset):
        assert {member.path: member.read() for member in asset[0].members} == NAMELESS

    return Sample(compression.gt_zip(gt_arc(1, NAMELESS)), check=holds_the_archive)


@sample("gt_arc")
def stored_or_packed():
    yield Sample(gt_arc(1, NAMELESS), members=NAMELESS)
    yield Sample(gt_arc(0x8001, packed(compression.gt_zip, NAMELESS)), members=NAMELESS)


def rollcage_row(m):
    plain = NAMELESS[m.name]
    return u32(m.offset, m.size, len(plain), 0 if m.data == plain else 3)


@sample("rollcage_img")
def with_gt20():
    return Sample(rollcage(packed(compression.gt20, NAMELESS, "0002"), rollcage_row), members=NAMELESS)


@sample("rollcage_2_idx")
def with_gt20_beside_it():
    index, data = index_and_data(packed(compression.gt20, NAMELESS, "0002"), rollcage_row, SECTOR)
    return from_either_side("DEMO.IDX", index, "DEMO.IMG", data, NAMELESS)


@sample("z_axis_zal")
def both_entry_sizes():
    def build(stored, flag, count):
        def row(m):
            return u32(0x7531 + m.index, m.offset - 0x10, len(NAMELESS[m.name])) + u32(m.size) * bool(flag)

        return archive(stored, row, u32(0x2A81511C, 0, 0, 0) + bytes([1, flag]) + u16(count), unit=4)

    yield Sample(build(NAMELESS, 0, 4), members=NAMELESS)
    yield Sample(build(packed(compression.z_axis_lz, NAMELESS), 0x80, 0x4004), members=NAMELESS)


@sample("bloody_roar_dat")
def unused_entries_anywhere():
    six = numbered(prose(300 * at + 51, at) for at in range(6))
    for unused in ((), ("0000", "0002", "0005")):
        stored = packed(compression.pre_gt20, six, "0004") | dict.fromkeys(unused, b"")
        stored["0003"] = u32(0, len(six["0003"]), len(six["0003"])) + six["0003"]
        data = archive(stored, lambda m: u32(m.relative if m.size else 0xFFFFFFFF), u32(6), unit=4, fill=b"\xe7")
        yield Sample(data, members=without(six, *unused) | {"0004": padded(six["0004"], 4, b"\xe7")})


@sample("ninja_vrw")
def packed_pictures():
    def unpacks(asset):
        assert asset["0001"].members[0].read() == NAMELESS["0001"]

    stored = rounded(packed(compression.ninja_pak, NAMELESS), 4)
    return Sample(archive(stored, lambda m: u32(m.offset), b"VRAM-WAD"), members=stored, check=unpacks)


@sample("bugs_bunny_bzz")
def both_games():
    stored = [padded(compression.bzz(data), 4) for data in NAMELESS.values()]
    for head in (u32(1), u32(1, 0x1A2B0)):
        yield Sample(summed_sectors(head, stored), members=NAMELESS)


@sample("jersey_devil_bzz")
def no_types():
    stored = packed(compression.bzz, NAMELESS)
    return Sample(archive(stored, lambda m: u32(m.size, m.sectors * SECTOR), u32(1, 4), unit=SECTOR), members=NAMELESS)


@sample("dino_crisis_dat")
def both_entry_sizes_and_every_type():
    details = {
        0: u32(0x80100000, 0),
        1: u16(0x140, 0, 16, 20),
        2: u16(0, 0x280, 16, 1),
        3: u32(0x1010) + u16(2, 2),
        4: u32(0x1010) + u16(0, 2),
        5: u32(0) + u16(1, 1),
        7: u32(0x80120000, 0),
        8: u16(0x200, 0x100, 32, 32),
    }

    def build(kinds, size):
        files = numbered(prose(200 + 411 * at % 2500, at) for at in range(len(kinds)))
        stored = packed(compression.dino_crisis_lzss, files, *(name for name in files if kinds[int(name)] < 7))

        def row(m):
            return (u32(kinds[m.index], m.size) + details[kinds[m.index]]).ljust(size, b"\0")

        unused = b"dummy header    ".ljust(size, b"\0")
        return Sample(archive(stored, row, unit=SECTOR, head_fill=unused), members=files)

    for size in (0x10, 0x20):
        yield build(list(details), size)
    yield build([8], 0x10)
    yield build([0] * 64, 0x20)


@sample("destruction_derby_pth")
def data_packed_whole():
    index, data = destruction_derby(PLAIN)
    return from_either_side("CARS.PTH", index, "CARS.DAT", compression.destruction_derby_pck(data), PLAIN)
