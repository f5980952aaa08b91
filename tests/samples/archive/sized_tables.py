"""Archives with no names and no signature, whose tables hold sizes."""

from tests.builders import cd
from tests.builders.content import SECTOR, noise, numbered, padded, payloads, u16, u32
from tests.builders.tables import NAMELESS, archive, lay_out, offset_and_size, rounded, sectors_for, u24, without
from tests.samples import Sample, sample

COUNT = u32(len(NAMELESS))
WITH_EMPTY = NAMELESS | {"0002": b""}
GARBAGE = noise(61)


def sector_and_size(m):
    return u32(m.sector, m.size)


def sector_and_count(m):
    return u16(m.sector, m.sectors)


@sample("crash_team_racing_big")
def with_an_empty_member():
    return Sample(archive(WITH_EMPTY, sector_and_size, u32(0) + COUNT, unit=SECTOR), members=WITH_EMPTY)


@sample("black_matrix_dat")
def halfwords():
    return Sample(archive(WITH_EMPTY, sector_and_count, COUNT + u32(11), unit=SECTOR), members=rounded(WITH_EMPTY))


@sample("charumera_cvf")
def one_byte_sizes():
    data = archive(NAMELESS, lambda m: bytes([m.sectors]) + u24(m.sector), unit=SECTOR)
    return Sample(data, members=rounded(NAMELESS))


@sample("vs_cdb")
def with_and_without_garbage():
    data = archive(NAMELESS, lambda m: sector_and_count(m) + u32(m.size), unit=SECTOR)
    for tail in (b"", noise(40 * SECTOR)):
        yield Sample(data + tail, members=NAMELESS)


@sample("monster_rancher_obj")
def with_and_without_spare_sectors():
    for spare in (b"", bytes(SECTOR)):
        data = archive(
            WITH_EMPTY, sector_and_size, foot=u32(0), unit=SECTOR, head_fill=GARBAGE, gap=lambda _, spare=spare: spare
        )
        yield Sample(data, "MONSTER.OBJ", found_by="data", same_as=("bomberman_world_rc",), members=WITH_EMPTY)


@sample("nba_shootout_dat")
def rounded_sizes():
    data = archive(
        WITH_EMPTY, lambda m: u32(m.relative, m.size, m.size + 3 & ~3), lambda a: COUNT + u32(a.size), unit=4
    )
    return Sample(data, members=WITH_EMPTY)


@sample("odt_lnk")
def one_member_in_another():
    files = numbered(payloads(1, unit=4))
    outer = numbered([archive(files, offset_and_size, u32(1)) + bytes(4), noise(800)])
    return Sample(archive(outer, offset_and_size, u32(2)), inside="0000", members=files)


@sample("odt_lnk")
def both_kinds_of_padding():
    files = rounded(NAMELESS, 4)
    yield Sample(archive(files, offset_and_size, COUNT), members=files)
    files = numbered([noise(400), noise(333, 1)])
    yield Sample(archive(files, offset_and_size, u32(2), unit=4, gap=lambda _: b"\0"), members=files)


@sample("monaco_gp_sun")
def irregular_alignment():
    files = numbered([noise(size, size) for size in (400, 0x3BC5, 96, 1201, 64)])
    rows, area = b"", b""
    for data in files.values():
        rows += u32(8 + 8 * len(files) + len(area), len(data))
        area += padded(data, SECTOR) if len(data) % 4 else data
    data = u32(8 + len(rows) + len(area), len(files)) + rows + area
    yield Sample(data, members=files)
    yield Sample(data.ljust(0x2EE000, b"\0"), members=files)


def rollcage(files, row):
    size = 16 + 16 * len(files)
    return archive(files, row, u32(0, size, size, 0), unit=SECTOR)


@sample("rollcage_img")
def uncompressed():
    return Sample(rollcage(NAMELESS, lambda m: u32(m.offset, m.size, m.size, 0)), members=NAMELESS)


@sample("ultimate_8_ball_dat")
def with_blank_slots():
    for blank in ("0000", "0002"):
        files = NAMELESS | {blank: b""}
        data = archive(
            files, lambda m: noise(4, m.index) + offset_and_size(m) if m.size else bytes(12), COUNT, unit=SECTOR
        )
        yield Sample(data[: len(data) - -len(files["0005"]) % SECTOR], members=without(files, blank))


def foo_folder(items):
    rows, area = u32(len(items) + 1, 0, 3), b""
    for item in items:
        is_folder = isinstance(item, list)
        rows += u32(len(item) + is_folder, 1 + len(area) // SECTOR, 3 * is_folder)
        area += foo_folder(item) if is_folder else padded(item, SECTOR)
    return padded(rows + noise(4 * len(items) + 4), SECTOR) + area


@sample("baseball_3d_foo")
def nested_folders():
    a, b, c, d, e = payloads(5)
    members = {"0000": a, "0001/0000": b, "0001/0001/0000": c, "0001/0002": d, "0002": e}
    return Sample(foo_folder([a, [b, [c], d], e]), members=members)


def golf_table(places, own):
    """`places` gives the sector, counted from 00:00:00, and the number of sectors of each file number."""
    table = bytearray(0x2800)
    for number, (sector, count) in (places | {0: (own, 0)}).items():
        time = bytes(int(str(part), 16) for part in (sector // 4500, sector // 75 % 60, sector % 75))
        table[4 * number : 4 * number + 4] = time + bytes([count >> 8])
        table[0x2000 + number] = count & 0xFF
    return bytes(table)


@sample("hot_shots_golf_2_bin")
def demo_and_retail():
    files = rounded(dict(zip(("0001", "0002", "0005", "0040"), [*payloads(3), noise(257 * SECTOR)], strict=True)))
    slots, area = lay_out(files, 455 * SECTOR)
    places = {int(m.name): (m.sector, m.sectors) for m in slots}
    yield Sample(golf_table(places, 0) + area, members=files)
    stream = noise(3 * SECTOR, 1)
    table = golf_table(places | {0x76C: (slots[-1].end // SECTOR, 3)}, 0)
    yield Sample(table + area, "MINGOL2.BIN", {"MINGOL2X.BIN": stream}, members=files | {"1900": stream})
    disc = cd.Disc()
    disc.add(bytes((300 - len(disc.sectors)) * SECTOR))
    disc.add(golf_table(places, 450), "DATA/F0000.BIN")
    disc.add(area)
    yield Sample(disc.bin(), "DISC.BIN", inside="DATA/F0000.BIN", members=files)


@sample("tyco_rc_bff")
def padded_in_two_steps():
    def pad(data):
        data = padded(data, 0x200)
        return data + noise(-len(data) % SECTOR)

    slots, area = lay_out({name: pad(data) for name, data in NAMELESS.items()}, 2 * SECTOR)
    table = COUNT + b"".join(u32(m.offset, len(NAMELESS[m.name])) for m in slots)
    return Sample(pad(u32(1, SECTOR, len(table))) + pad(table) + area, members=NAMELESS)


@sample("incredible_crisis_cdb")
def counted_halfwords():
    return Sample(archive(NAMELESS, sector_and_count, COUNT, unit=SECTOR), members=rounded(NAMELESS))


@sample("ape_escape_sound")
def five_parts():
    full = numbered(payloads(5))
    for files in (full, full | {"0001": b"", "0004": b""}):
        slots, area = lay_out(files, 0x28, 0x10)
        yield Sample(u32(*(m.size for m in slots), *(m.offset for m in slots)) + area, members=files)


def summed_sectors(head, files):
    """The header of Monsters, Inc., Bugs Bunny and The Grinch, and the members."""
    rows = b"".join(
        u32((1, 3, 6, 5, 7, 8)[at], len(data), sectors_for(len(data)) * SECTOR) for at, data in enumerate(files)
    )
    header = (head + u32(len(files)) + rows).ljust(0x7FC, b"\0")
    total = sum(byte - 256 * (byte > 127) for byte in header)
    return header + u32(total % 2**32) + b"".join(padded(data, SECTOR) for data in files)


@sample("monsters_inc_bze")
def three_ids():
    for id in (160000, 180000, 200000):
        yield Sample(summed_sectors(u32(0, id), list(NAMELESS.values())), members=NAMELESS)


@sample("bomberman_world_rc")
def typed_members():
    for kinds in ([1, 1, 10, 5, 6, 12], [5, 6, 2, 3, 9, 11]):
        data = archive(
            NAMELESS, lambda m, kinds=kinds: u32(kinds[m.index], m.size), foot=bytes(8), unit=SECTOR, head_fill=GARBAGE
        )
        yield Sample(data, members=NAMELESS)


@sample("madden_dat")
def three_alignments_and_both_widths():
    files = NAMELESS | {"0002": b"\0"}
    for unit, code, word in ((4, 0, u32), (4, 1, u16), (4, 4, u16), (SECTOR, 0, u32), (0x920, 0, u32)):
        data = archive(
            files,
            lambda m, word=word: word(m.size),
            lambda a, unit=unit, code=code: u32(a.offset, unit, code),
            unit=unit,
        )
        yield Sample(data, members=files)


@sample("madden_dat")
def movies_in_plain_sectors():
    files = rounded(NAMELESS)
    data = archive(files, lambda m: u32(m.sectors * 0x920), u32(0x920, 0x920, 0), unit=SECTOR)
    return Sample(data, members=files)
