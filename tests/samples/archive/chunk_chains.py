"""Archives of chunks, with no central directory."""

from tests.builders import movie
from tests.builders.content import SECTOR, noise, numbered, padded, payloads, scene, u16, u32, u32be
from tests.builders.placing import Area, files, filled
from tests.builders.tim import tim
from tests.samples import Sample, sample

TIMS = [tim(4, 16, 9)[0], tim(8, 32, 20, seed=1)[0], tim(16, 12, 5, seed=2)[0]]


def iff_chunks(chunks, number=u32be):
    return b"".join(filled(id, 4, b" ") + number(len(data)) + padded(data, 2) for id, data in chunks.items())


@sample("iff")
def groups():
    flat = files("BMHD", "CMAP", "BODY", "VB")
    body = b"TEST" + iff_chunks(flat)
    for excess in (0, 4, 16, 0x5A8):
        yield Sample(b"FORM" + u32be(len(body) + excess) + body, members=flat)
    name, text, head = payloads(3, 1)
    nested = iff_chunks({"PROP": b"XOBF" + iff_chunks({"NAME": name}), "TEXT": text})
    nested += iff_chunks({"FORM": b"TERR" + iff_chunks({"LIST": b"ZONE" + iff_chunks({"HEAD": head})})})
    for id in ("LIST", "CAT"):
        members = {"XOBF/NAME": name, "TEXT": text, "TERR/ZONE/HEAD": head}
        yield Sample(iff_chunks({id: b"GAME" + nested}), members=members)


@sample("z_axis_iff")
def form_or_body():
    chunks = files("HEAD", "GEOM", "TEXS")
    for id in ("FORM", "BODY"):
        yield Sample(iff_chunks({id: iff_chunks(chunks, u32)}, u32), members=chunks)


@sample("alice_tpk")
def four_kinds():
    chunks = files("cCLT", "cBIT", "cMAP", unit=4)
    body = b"".join(id.encode() + u32(len(data) + 8) + data for id, data in chunks.items())
    for id, extra in ((b"hTIX", b""), (b"hFNT", b""), (b"hMBD", b""), (b"hHBS", u32(0, 12))):
        yield Sample(id + u32(8 + len(extra + body)) + extra + body, members=chunks)


def sized(members):
    return b"".join(u32(len(member)) + member for member in members)


@sample("touring_car_bfx")
def pictures_and_data():
    for members in ([TIMS[0], *payloads(3, unit=4)], payloads(3)):
        yield Sample(sized(members), "CAR.BFX", members=numbered(members))


@sample("colony_wars_vag_wad")
def plain_or_prefixed_names():
    def chain(names, members):
        return b"".join(filled(name, 12) + sized([data]) for name, data in zip(names, members, strict=True))

    sounds = files("laser.vag", "explode1.vag", "hum.vag", unit=16)
    yield Sample(chain(sounds, sounds.values()), "VAG.WAD", members=sounds)
    members = files("RedSun/laser", "RedSun/laser~2", "RedSun/boom", unit=16)
    yield Sample(chain([r"RedSun\laser"] * 2 + [r"RedSun\boom"], members.values()), "VAG_WAD", members=members)


@sample("mat_hoffman_stills")
def two_pictures():
    data, members = b"", {}
    for name, width, height in (("lsFact", 48, 32), ("bsRooftop1", 30, 76)):
        frame = members[f"{name}.bs"] = movie.bs(scene(width, height))
        body = u16(width, height, len(frame) // 4) + frame[:2] + padded(name.encode() + b"\0", 4) + frame
        data += u32(4 + len(body)) + body

    def check(asset):
        assert asset["bsRooftop1.bs"].to_rgba().shape == (76, 30, 4)

    return Sample(data + u32(0), "STILLS.BIN", members=members, check=check)


@sample("ridge_racer_tms")
def padded_or_not():
    data = u32(0x100) + sized([*TIMS, b""])
    yield Sample(data, members=numbered(TIMS))
    yield Sample(padded(data, SECTOR), members=numbered(TIMS))


@sample("jet_moto_tms")
def some_or_none():
    for members in (TIMS, []):
        head = b"TXSPC\0\0\0" + u32(0x32A5C811, len(members)) + noise(4 * len(members))
        yield Sample(head + sized(members), members=numbered(members))


@sample("princess_maker_bd")
def with_or_without_folders():
    def chunks(*pairs):
        return b"".join(u32(0x80000000 + id, len(data)) + data for id, data in pairs)

    one, two, three = payloads(3, unit=4)
    picture = u16(8, 4, 0, 0) + noise(64)
    yield Sample(chunks((0x10, picture), (0x12, b""), (0x1C, one)), members=numbered([picture, b"", one]))
    folders = [
        chunks((4, one), (6, two)),
        chunks((0x20, bytes(8) + one), (0x21, bytes(8) + two), (0x22, bytes(8) + three)),
    ]
    members = {"0000/0000": one, "0000/0001": two, "0001/0000.SEQ": one, "0001/0001.VH": two, "0001/0001.VB": three}
    for size in (0x20000, 0x28000, 0x42000):
        yield Sample(b"".join(padded(folder, size) for folder in folders), members=members)


@sample("horned_owl_prm")
def tag():
    return Sample(b"PRM:" + noise(200), fields={"signature": b"PRM:"})


@sample("legend_of_mana_mpd")
def map_tag():
    return Sample(b"SKmapDat" + noise(200), fields={"signature": b"SKmapDat"})


def sector_chunk(rest):
    return padded(u32(-(-(4 + len(rest)) // SECTOR)) + rest, SECTOR)


SONGS = payloads(3, 5)
SONG_CHUNKS = [sector_chunk(u32(len(song), 0x015A5A00 + at % 2, 0x2803) + song) for at, song in enumerate(SONGS)]


@sample("blaster_master_seq_dat")
def songs():
    yield Sample(b"".join(SONG_CHUNKS), "SEQ.DAT", members=numbered(SONGS))
    yield Sample(SONG_CHUNKS[1], members=numbered(SONGS[1:2]))


@sample("blaster_master_vab_dat")
def banks():
    members = files("0000.VH", "0000.VB", "0001.VH", "0001.VB", unit=16)
    data = b""
    for stem in ("0000", "0001"):
        head = members[f"{stem}.VH"] = b"pBAV" + members[f"{stem}.VH"]
        body = members[f"{stem}.VB"]
        data += sector_chunk(padded(bytes(4) + u32(len(head), len(body)) + head, SECTOR)[4:] + body)
    return Sample(data, "VAB.DAT", members=members)


@sample("blaster_master_grp_dat")
def with_and_without_textures():
    data, members = b"", {}
    for number, textures in enumerate((b"".join(TIMS), b"")):
        listed, area = payloads(3, number), Area(SECTOR, fill=b"\x77")
        entries = b"".join(u32(0x10 + at, len(member)) for at, member in enumerate(listed))
        for member in listed:
            area.add(member)
        data += sector_chunk(sized([textures])) + area.after(u32(3, area.end // SECTOR) + entries, b"\x77")
        members |= {f"{number:04d}/{name}": member for name, member in numbered(listed).items()}
        members |= {f"{number:04d}/textures": textures} if textures else {}
    yield Sample(data, "GRP.DAT", members=members)


@sample("blaster_master_idx")
def with_unused_slots():
    area = Area()
    first, second, third = map(area.sector_of, SONG_CHUNKS)
    members = dict(zip(("0000", "0001", "0003"), SONG_CHUNKS, strict=True))
    index = padded(u16(first, second, 0, third), SECTOR)
    yield Sample(index, "SEQ.IDX", {"SEQ.DAT": area.data}, members=members)
    members = dict(zip(("0000", "0006", "0005"), SONG_CHUNKS, strict=True))
    index = padded(u16(first, 0, 0, 0, 0, third, second), SECTOR)
    yield Sample(index, "SEQ.IDX", {"SEQ.DAT": area.data}, members=members)


@sample("alone_in_the_dark_chunks")
def seven_kinds():
    rows = u32(16 | 5 << 10 | 320 << 20) + noise(32) + u32(3 | 1 << 9 | 6 << 10) + noise(6) + u32(0)
    bank = b"VABp" + u32(0, 0, 96) + u16(1, 2, 2) + b"\xcc" * 6 + noise(48) + u16(32, 64) + noise(96)
    song = u32(35) + filled("INTRO", 8) + b"DSEQ" + noise(31)
    chunks = {
        "HAND": u32(0x18) + bytes(8) + u32(0xFF, 0xFF00, 0xFF3232, 0xFFFFFF, 0x101),
        "VRAM": u32(1, 2) + b"IMG\0\xfd\xfd\xfd\xfd" + noise(8) + b"COURIER7" + noise(8) + rows,
        "G3DB": u32(1, 200, 6) + noise(224),
        "VRAM~2": b"",
        "DRAM": u32(77, 2) + noise(85),
        "WEAP": u32(40) + noise(48),
        "VRAM~3": u32(0) + rows,
        "VRAM~4": u32(1, 0, 0),
    }
    members = {name: name[:4].encode() + data for name, data in chunks.items()}
    yield Sample(b"".join(members.values()), members=members)
    music = b"MIDB\0\2\1" + b"\xff" * 0x80 + song * 2 + bank
    members = {"MIDB/INTRO": song, "MIDB/INTRO~2": song, "MIDB/bank": bank, "DSND/bank": bank}
    yield Sample(music + b"DSND" + u32(2) + bank, members=members)


@sample("headerless_archive")
def joined_files():
    tones = bytes(0x800 + 0x200)
    bank = b"pBAV" + u32(7, 0, 0x20 + len(tones) + 0x200 + 64) + u16(0xEEEE, 1, 1, 1) + b"\x7f\x40" + bytes(6)
    bank += tones + u16(0, 8).ljust(0x200, b"\0") + bytes(64)
    yield Sample(TIMS[1] + bank, "A.DIE", members=numbered([TIMS[1], bank]))
    for unit, fill in ((1, b"\0"), (0x800, b"\x5a"), (0x1000, b"\0"), (0x10000, b"\0")):
        yield Sample(
            b"".join(padded(each, unit, fill) for each in TIMS), same_as=("tim_series",), members=numbered(TIMS)
        )
    odd, rest = tim(16, 3, 3)[0], payloads(2)[1]
    yield Sample(padded(odd, 4) + TIMS[0] + rest, members=numbered([odd, TIMS[0]]) | {"after_0001": rest})


@sample("resident_evil_bss")
def two_strides():
    frames = [movie.bs(picture, 3) for picture in movie.pictures(3)]
    for stride in (0x8000, 0x10000):
        slots = [padded(frame, stride) for frame in frames]
        yield Sample(b"".join(slots), "ROOM100.BSS", members=numbered(slots))


@sample("lain_lapks_bin")
def with_a_wrong_size():
    data, members = b"", {}
    for number, shortfall in enumerate((0, 0xB50, 0)):
        frames, area = payloads(3, number, unit=4), Area(unit=4)
        entries = b"".join(u32(area.add(frame)) + u16(80, 200) + u32(0) for frame in frames)
        body = u32(len(frames)) + entries + area.data
        data += padded(b"lapk" + u32(len(body) - shortfall) + body, SECTOR)
        frames[-1] += bytes(-(8 + len(body)) % SECTOR if shortfall else 0)
        members |= {f"{number:04d}/{name}": frame for name, frame in numbered(frames).items()}
    return Sample(data, "LAPKS.BIN", members=members)
