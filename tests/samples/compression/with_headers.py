"""Compressed files that say what they are, or whose header and output agree."""

import itertools

from tests.builders import compression
from tests.builders.content import SECTOR, noise, numbered, padded, prose, u16, u32
from tests.builders.tim import tim
from tests.samples import Sample, sample

TEXT = prose(6000) + noise(300) + bytes(700) + prose(3000, 1)
PICTURE = tim(4, 64, 40)[0]


def packed(data, content=TEXT, name="SAMPLE", **more):
    return Sample(data, name, members={"0000": content}, **more)


@sample("crash_lz")
def page():
    content = prose(0x2000) * 8
    yield packed(compression.crash_lz(content), content, fields={"len_coded": 0xF800, "len_gap": 0x20})
    yield packed(padded(compression.crash_lz(content, 0x10000, 0), SECTOR), content)


@sample("moto_racer_lzss")
def both_games():
    return (packed(compression.moto_racer_lzss(TEXT, game)) for game in (1, 2))


@sample("lain_lzss")
def picture_and_mask():
    yield packed(padded(compression.lain_lzss(PICTURE), SECTOR), PICTURE)
    yield packed(compression.lain_lzss(TEXT))


@sample("stock_car_zoo")
def several_sectors():
    content = TEXT + prose(9000, 2)
    return packed(compression.stock_car_zoo(content), content, "TRACK.ZOO")


@sample("namco_ulz")
def namco_versions():
    for version, bits in ((2, 12), (2, 10), (0, 13), (0, 11)):
        yield packed(compression.namco_ulz(TEXT, version, bits), fields={"version": version, "distance_bits": bits})
    data = compression.namco_ulz(TEXT, 0)
    yield packed(data[:8] + bytes(3) + data[11:])


@sample("time_crisis_ulz")
def time_crisis_versions():
    return (packed(compression.time_crisis_ulz(TEXT, *variant)) for variant in ((2, 12), (2, 13), (0, 10)))


@sample("hot_shots_golf_2_slz")
def chained_and_alone():
    contents = [TEXT, noise(33), prose(901, 3)]
    chunks = map(compression.hot_shots_golf_2_slz, contents, (2, 0, 1), (b"SLZ", b"01Z", b"SLZ"), (False, False, True))
    yield Sample(b"".join(chunks), members=numbered(contents))
    yield packed(compression.hot_shots_golf_2_slz(TEXT, 1, b"01Z"))


@sample("dr_mario_alz1")
def alone_and_in_a_row():
    yield packed(compression.dr_mario_alz1(TEXT))
    contents = [PICTURE, prose(77), TEXT]
    yield Sample(b"".join(map(compression.dr_mario_alz1, contents)), "GAME.DAT", members=numbered(contents))


@sample("ff7_lzs")
def seventh_and_eighth():
    yield packed(compression.ff7_lzs(TEXT), name="MD1STIN.MIM")
    yield packed(compression.ff7_lzs(b"short"), b"short", "SHORT.LZS", found_by="name")
    # A field file: pointers to its sections, then content of no known format.
    field = u32(*range(0x8011501C, 0x80115E00, 0x200)) + TEXT
    yield packed(compression.ff7_lzs(field), field, "MD1STIN.DAT")
    yield packed(compression.ff7_lzs(field, overstated=5), field)
    yield packed(compression.ff7_lzs(PICTURE), PICTURE)
    yield packed(compression.ff7_lzs(PICTURE, overstated=7), PICTURE)
    yield packed(padded(compression.ff7_lzs(PICTURE), SECTOR), PICTURE)


@sample("ufc_lz")
def chunk():
    return packed(compression.ufc_lz(bytes(20) + TEXT), bytes(20) + TEXT)


@sample("ninja_pak")
def video_memory():
    content = prose(0x800) * 0x30
    return packed(padded(compression.ninja_pak(content), 4), content, "LOAD1.PAK")


@sample("destruction_derby_pck")
def near_and_far():
    content = b"BC\x04\x40\0\0" + TEXT + noise(3000, 1) + TEXT[:500]
    return packed(compression.destruction_derby_pck(content), content, "LOAD.PCK")


@sample("gran_turismo_2_zip")
def padded_stream():
    return packed(compression.gran_turismo_2_zip(TEXT))


@sample("gt20")
def plain_padded_and_stored():
    yield packed(compression.gt20(TEXT))
    yield packed(compression.gt20(TEXT, leading=-len(compression.gt20(TEXT)) % SECTOR))
    yield packed(b"NOGT" + u32(len(TEXT), 0, 0) + TEXT + bytes(4))


@sample("pre_gt20")
def packed_and_stored():
    return (packed(compression.pre_gt20(TEXT + b"!", method), TEXT + b"!") for method in (2, 0))


@sample("gundam_lzs")
def widths():
    return (packed(compression.gundam_lzs(TEXT, *bits)) for bits in ((32, 5), (16, 2), (8, 7)))


@sample("bzz")
def methods_and_counts():
    for method in (0x0B, 0x18, 0x01, 0x15, 0x07):
        yield packed(compression.bzz(PICTURE, method), PICTURE)
    # Where all codes are counted, the padding is a code with the distance 0, too short for one, or absent.
    for extra in range(4):
        content = PICTURE + bytes(range(extra))
        yield packed(compression.bzz(content, counts_all=True), content)


@sample("rebel_assault_lz")
def both_methods():
    yield from (packed(compression.rebel_assault_lz(TEXT, method)) for method in (1, 2))
    yield packed(compression.rebel_assault_lz(TEXT)[:-4])


@sample("rle_16")
def halfwords():
    return packed(compression.rle_16(TEXT), name="TITLE.RLE")


@sample("legend_of_mana_prs")
def map_and_picture():
    yield packed(compression.legend_of_mana_prs(TEXT), name="MAP00.PRS", found_by="name")
    yield packed(compression.legend_of_mana_prs(TEXT), name="MENU.BIN", found_by="name")
    yield packed(padded(compression.legend_of_mana_prs(PICTURE), SECTOR), PICTURE)


@sample("bust_a_groove_bpe")
def blocks_to_the_end():
    return packed(padded(compression.bust_a_groove_bpe(TEXT), SECTOR))


@sample("legend_of_dragoon_bpe")
def sized_blocks():
    return packed(compression.legend_of_dragoon_bpe(TEXT))


@sample("rnc")
def both_methods_and_a_filled_sector():
    yield from (packed(compression.rnc(TEXT, method), fields={"method": method}) for method in (1, 2))
    yield packed(padded(compression.rnc(TEXT) + bytes(4), SECTOR)[:-4] + b"\x12\x34\x56\x78")


@sample("rnc")
def early_methods():
    return (packed(compression.early_rnc(TEXT, method), fields={"is_early": True}) for method in (1, 2))


@sample("blues_clues_lz")
def texture_and_frame():
    yield packed(compression.blues_clues_lz(TEXT, extra=u16(320, 0, 50, 100)), fields={"shape.height": 100})
    yield packed(compression.blues_clues_lz(TEXT, b"FRAM", bytes([100, 100]) + u16(1, 2, 3)))


@sample("running_wild_z")
def two_blocks():
    content = noise(3000) + TEXT + bytes(byte % 7 for byte in noise(4000, 1))
    return packed(compression.running_wild_z(content), content, "MENU.Z")


@sample("ea_refpack")
def headers():
    yield from (packed(compression.ea_refpack(TEXT, method)) for method in (0x10FB, 0x11FB, 0x90FB, 0x91FB))
    yield packed(compression.ea_refpack(noise(0x50)), noise(0x50))


@sample("ea_huffman")
def filters():
    content = TEXT[5000:8000] + bytes(itertools.accumulate(range(20)))
    return (packed(compression.ea_huffman(content, method), content) for method in range(0x30FB, 0x36FB, 0x100))


@sample("ea_bpe")
def pairs():
    return (packed(compression.ea_bpe(TEXT, method)) for method in (0x46FB, 0x47FB))


@sample("ea_rle")
def size_widths():
    content = TEXT + bytes(range(0x40, 0x4F)) + b"\0" + bytes(range(0x50, 0x56))
    return (packed(compression.ea_rle(content, method), content) for method in (0x4AFB, 0x4A31))
