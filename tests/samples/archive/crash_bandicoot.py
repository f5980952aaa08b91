import string

import numpy as np

from tests.builders import compression
from tests.builders.content import SECTOR, noise, numbered, padded, payloads, prose, u16, u32
from tests.builders.placing import Area
from tests.builders.tim import rgba
from tests.samples import Sample, sample

PAGE = 0x10000
DATH_L = 0x4F26E8DF


def name(text):
    characters = string.digits + string.ascii_lowercase + string.ascii_uppercase + "_!"
    return 1 + sum(characters.index(each) << 25 - 6 * at for at, each in enumerate(text.replace(".", "")))


def entry(id, kind, items):
    area = Area(0x14 + 4 * len(items), 1)
    return padded(area.after(u32(0x0100FFFF, id, kind, len(items), *map(area.add, items), area.end)), 4)


def page(family, word_4, word_8, rest):
    head = u16(0x1234, family) + u32(word_4, word_8)
    return (head + u32(sum(head + rest)) + rest).ljust(PAGE, b"\0")


def page_of(number, entries, family=0):
    area = Area(0x14 + 4 * len(entries), 4)
    offsets = u32(*map(area.add, entries), area.end)
    return page(family, number * 2 + 1, len(entries), offsets + area.data)


@sample("crash_nsf_entry")
def items():
    return Sample(entry(DATH_L, 6, payloads(3)), members=numbered(payloads(3)), fields={"name.text": "DATh.L"})


@sample("crash_nsf")
def plain_and_packed_pages():
    texture = noise(PAGE - 0x20)
    members = {text: entry(name(text), 7, payloads(2, at)) for at, text in enumerate(("s0_h.Z", "Wil!.C", "Jump.A"))}
    first, second, sound = members.values()
    pages = page_of(0, [first, second]) + page(1, name("Tex0.T"), 5, bytes(16) + texture)
    pages += page_of(2, []) + page_of(3, [sound], 3)
    members |= {"Tex0.T": texture}
    yield Sample(pages, "S0000009.NSF", members=members)
    inner = entry(DATH_L, 6, [prose(9000)])
    plain = page_of(4, [inner])
    packed = padded(compression.crash_lz(plain), SECTOR)

    def check(asset):
        assert asset["0001"].members[0].read() == inner

    yield Sample(packed * 2 + pages, members=members | {"0000": plain, "0001": plain}, check=check)


@sample("crash_nsd")
def four_versions():
    names = sorted((name(text) for text in ("s0_h.Z", "Wil!.C", "Jump.A")), key=lambda id: id // 0x8000 % 256)
    table = u32(*(sum(id // 0x8000 % 256 < slot for id in names) for slot in range(256)), 4, len(names))
    lookup = b"".join(u32(at * 2 + 1, id) for at, id in enumerate(names))
    yield Sample(table + lookup, "S0000003.NSD", members={"lookup": lookup}, fields={"version": 0})
    places = {id // 0x8000 % 256: at for at, id in reversed(list(enumerate(names)))}
    sparse_table = u32(*(places.get(slot, 0) for slot in range(256)), 4, len(names))
    yield Sample(sparse_table + lookup, members={"lookup": lookup}, fields={"version": 0})
    colours = np.frombuffer(noise(0x200), "<u2") | 0x8000
    pixels = np.frombuffer(noise(48 * 20, 1), np.uint8).reshape(20, 48)

    def check(asset):
        assert (asset["loading_picture"].to_rgba() == rgba(colours[pixels])).all()

    levels = [u32(1, 9, 0x3807C8FB, 0, 0, *[0x6396347F] * 0x40, 0x5A) + bytes(0xF8)]
    levels += [u32(2, 0, 9, 0xA5, *[0x6396347F] * count, 0x5A) + bytes(0xC8) + noise(0x30) for count in (0x40, 0x80)]
    for version, level in enumerate(levels, 1):
        members, fields = {"lookup": lookup, "level": level}, {"version": version, "level.number": 9}
        yield Sample(table + u32(DATH_L, 0, 0, 0) + bytes(0x108) + lookup + level, members=members, fields=fields)
        data = table + u32(DATH_L, 0x100, 48, 20) + bytes(0x108) + lookup + level + colours.tobytes() + pixels.tobytes()
        yield Sample(data, members=members | {"loading_picture": pixels.tobytes()}, fields=fields, check=check)
