"""WAD.WAD and its relatives."""

from tests.builders.content import SECTOR, noise, numbered, padded, payloads, u32
from tests.builders.placing import Area
from tests.samples import Sample, sample

UNUSED = u32(0xFFFFFFFF, 0xFFFFFFFF)


def pairs(members, area):
    return b"".join(u32(0, 0) if data is None else u32(area.add(data), len(data)) for data in members)


def used(members):
    return {name: data for name, data in numbered(members).items() if data is not None}


@sample("crash_wad")
def alignments():
    members = [padded(data, SECTOR) for data in payloads(4)]
    members.insert(2, None)
    for is_garbage in (False, True):
        area = Area(SECTOR)
        table = pairs(members, area)
        yield Sample(area.after(table + noise(SECTOR - len(table)) * is_garbage), "WAD.WAD", members=used(members))
    members, area = payloads(5), Area(5 * 8, 4)
    yield Sample(area.after(pairs(members, area)), members=used(members))


@sample("crash_wad")
def garbage_that_starts_with_zero():
    members, area = [padded(data, SECTOR) for data in payloads(3)], Area(SECTOR)
    table = pairs(members, area)
    yield Sample(area.after(table + u32(0, 0x80123456) + noise(99)), members=numbered(members))
    yield Sample(area.after(table + u32(0, 12) + noise(99)), "WAD.WAD", found_by="name", members=numbered(members))


@sample("crash_wad")
def speed_racer():
    (one, two, three), area = payloads(3), Area(SECTOR)
    table = pairs([one], area) + u32(SECTOR + len(one), 0) + pairs([two, three], area)
    return Sample(area.after(table)[: len(three) - SECTOR], "ALL1.BIN", members=numbered([one, b"", two, three]))


@sample("x_men_wad")
def pwf():
    members, area = payloads(4), Area(2 * SECTOR)
    table = pairs(members, area)
    return Sample(area.after(padded(b"PWF " + u32(area.end, 1, 4), SECTOR) + table), members=numbered(members))


@sample("pandemonium_pkg")
def folders_and_unused_entries():
    one, two, three, four, five = payloads(5)
    junk = b"Packed on Tuesday by the build machine"
    area, inner = Area(SECTOR), Area(unit=4)
    children = pairs([two], inner) + UNUSED + pairs([three], inner)
    table = pairs([one, inner.data], area) + children + pairs([four], area) + UNUSED + pairs([five], area)
    members = {"0000": one, "0001/0000": two, "0001/0002": three, "0002": four, "0004": five}
    yield Sample(area.after(table + junk), "JESTERS.PKG", members=members)
    area = Area(SECTOR)
    table = pairs([one, b"", two], area)
    yield Sample(area.after(table + junk), same_as=("crash_wad",), members=numbered([one, b"", two]))
    area = Area(4 * 8, 4)
    table = pairs([one], area) + UNUSED + pairs([two, three], area)
    yield Sample(area.after(table), members=used([one, None, two, three]))


@sample("pandemonium_pkg")
def odd_first_and_last_entries():
    (one, two, three), junk = payloads(3), b"Packed on Tuesday"
    area = Area(SECTOR)
    table = UNUSED * 2 + pairs([one, two], area)
    yield Sample(area.after(table + junk), members=used([None, None, one, two]))
    area, one = Area(SECTOR), one[:201]
    table = pairs([one], area) + u32(SECTOR + len(one), 0) + pairs([two], area)
    yield Sample(area.after(table + junk), same_as=("crash_wad",), members=numbered([one, b"", two]))
    area, inner = Area(SECTOR), Area(unit=4)
    children = pairs([two, three], inner)
    table = pairs([one, inner.data], area) + children
    yield Sample(area.after(table + junk), members={"0000": one, "0001/0000": two, "0001/0001": three})


@sample("gex_big")
def three_archive_ids():
    members = payloads(4)
    for id in (0, 0xFF53EC8B, 0x83FFFFFF):
        area = Area(SECTOR)
        table = b"".join(u32(id) + noise(4, at) + u32(len(data), area.add(data)) for at, data in enumerate(members))
        yield Sample(area.after(u32(4, 0, 0, 0) + table + u32(id)), "BIGFILE.BIG", members=numbered(members))
