from tests.builders import cd, compression
from tests.builders.content import SECTOR, noise, padded, payloads, prose, u16, u32
from tests.builders.placing import Area
from tests.samples import Sample, sample

RETAIL = "040005241800bf8f1400b18f1000b08f2000bd270800e00300000000", "0000010002000300"
DEMO = "76DF326F34A8D0B863C8C0EC4BE817F8", "0000000000000000000000000000000000100010"


def film(frames, mark):
    """Ten sectors for each frame."""
    heads = (mark + bytes([part, 9]) + u16(frame) for frame in range(frames) for part in range(10))
    return b"".join(padded(head + noise(99), SECTOR) for head in heads)


def image(first, ofs_root=0, marks=RETAIL):
    """The file as it would be at sector `first`, and its members."""
    one, two, three, field_1, field_2 = payloads(5)
    area = Area(first * SECTOR + ofs_root + SECTOR)
    root = u32(area.sector_of(one), len(one))
    fields = b"".join(u32(area.sector_of(data), len(data)) for data in (field_1, field_2))
    program = prose(2000) + bytes.fromhex(marks[0]) + fields + bytes.fromhex(marks[1]) + prose(500, 1)
    packed = compression.ff7_lzs(program, overstated=5)
    later = u32(area.sector_of(three), len(three))
    root += b"".join(u32(area.sector_of(data), len(data)) for data in (two, packed)) + later
    films = film(2, b"SMJ\1"), film(1, b"SMN\1")
    members = {"0000": one, "0001": two, "0002": packed, "0003": three, "fields/0000": field_1, "fields/0001": field_2}
    members |= {"movies/0000": films[0], "movies/0001": films[1]}
    return noise(ofs_root) + padded(root, SECTOR) + area.data + b"".join(films), members


@sample("ff8_img")
def ntsc_pal_and_french_demo():
    for first, ofs_root, marks in ((0x33A, 0, RETAIL), (0x33A, 0x2800, RETAIL), (0x5120, 0, DEMO)):
        data, members = image(first, ofs_root, marks)
        yield Sample(data, "FF8DISC1.IMG", found_by="name", members=members)
    data, members = image(0x33A, 0x2800)
    yield Sample(bytes(0x2800) + data[0x2800:], "FF8DISC1.IMG", found_by="name", members=members)
    data, members = image(22)
    yield Sample(cd.Disc({"FF8DISC2.IMG": data}).bin(), inside="FF8DISC2.IMG", members=members)


@sample("ff8_img")
def demo_with_its_root_in_the_program():
    contents, area = payloads(3), Area(23 * SECTOR)
    root = b"".join(u32(area.sector_of(data), len(data)) for data in contents)
    for offset in (0x33510, 0x3357C, 0x33584):
        program = b"\xa5" * offset + root + b"gibberish follows"
        disc = cd.Disc({"FF8TRY.IMG": padded(b"SmCdReadCore", SECTOR) + area.data, "FF8.EXE": program})
        yield Sample(disc.iso(), inside="FF8TRY.IMG", members={f"{at:04d}": data for at, data in enumerate(contents)})
