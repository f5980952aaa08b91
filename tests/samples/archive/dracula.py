from tests.builders.content import SECTOR, noise, numbered, payloads, u32
from tests.builders.placing import Area
from tests.builders.tim import tim
from tests.samples import Sample, sample


@sample("dracula_dat")
def groups_of_three():
    contents, area = payloads(4), Area(SECTOR)
    contents[1:1] = [b"", b""]
    entries = [
        u32(area.sector_of(data), kind, len(data), 0x51C3A7E9 if data else 0)
        for kind, data in zip((1, 0x20, 0x400, 0x40, 0x20, 0x400), contents, strict=True)
    ]
    head = u32(0, len(entries), 0, 0x7A11C3D2, 0, 0, 0, 0) + b"".join(entries)
    return Sample(area.after(head), "DRACULA.DAT", members=numbered(contents))


@sample("dracula_sfx")
def sounds():
    contents, area = payloads(3, unit=16), Area(0x110, 1)
    table = b"".join(u32(0x55F0, 0x01010000 + at, area.add(data), len(data)) for at, data in enumerate(contents))
    return Sample(area.after(b" XFS0.1V" + u32(0, 3) + table), members=numbered(contents))


@sample("dracula_rsc")
def pointers():
    sizes, area = [(12, 12), (24, 36), (52, 52)], Area(0xA14, 1)
    pictures = [tim(8, *size)[0] for size in sizes]
    lists = [map(area.add, pictures), [], map(len, pictures), *zip(*sizes, strict=True)]
    head = b" RSC3.1V" + bytes(8) + u32(3) + b"".join(u32(*each).ljust(0x200, b"\0") for each in lists)
    return Sample(area.after(head), members=numbered(pictures), fields={"heights.1": 36})


@sample("dracula_tagged")
def every_tag():
    for tag in (
        b" RTS1.1V",
        b"BXFS1.1V",
        b"  CM1.1V",
        b" GSM0.1V",
        b"RAAX1.1V",
        b" HYP0.1V",
        b" \xa1FS1.1V",
        b" TES0.1V",
    ):
        yield Sample(tag + noise(400), fields={"tag": tag})
