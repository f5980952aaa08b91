import binascii

from tests.builders import disc_images as images
from tests.builders.content import u16be
from tests.builders.rip import game
from tests.samples import Sample, sample


@sample("sub")
def positions():
    return Sample(
        b"".join(images.subchannels(game())), fields={"sectors.0.crc": 0x2832, "sectors.9.q.absolute.sector": 9}
    )


@sample("sbi")
def three_kinds_of_patch():
    data = images.sbi([13955]) + b"\3\x08\x10\2\x23\x06\x10" + b"\3\x09\x56\3\x07\x09\x76"
    fields = {"patches.0.address.sector": 13955, "patches.0.q.track": 1, "patches.1.relative.minute": 0x23}
    return Sample(data, fields=fields | {"patches.2.absolute.frame": 0x76})


@sample("m3s")
def with_and_without_checksums():
    positions = [images.q(sector) for sector in range(13350, 17850)]
    fields = {"sectors.4499.q.absolute.sector": 17849}
    yield Sample(b"".join(each + b"\xff" * 4 for each in positions), fields=fields)
    yield Sample(b"".join(each[:10] + bytes(6) for each in positions), fields=fields | {"sectors.7.crc": 0})


@sample("cdt")
def titles():
    packs = [b"\x80\0\0\0An album\0Son", b"\x80\1\1\3g one\0\0\0\0\0\0\0", b"\x81\0\2\0A band\0\0\0\0\0\0"]
    data = b"".join(pack + u16be(binascii.crc_hqx(pack, 0) ^ 0xFFFF) for pack in packs)
    for end in (b"\0", b""):
        yield Sample(data + end, fields={"packs.0.text": b"An album\0Son", "packs.1.position": 3, "packs.2.kind": 0x81})


@sample("dummy_file")
def zeros():
    return Sample(bytes(0x9000), "ZNULL.DAT", found_by="name", fields={"last": 0})
