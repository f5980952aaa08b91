import lzma

import zstandard

from tests.builders import cd
from tests.builders import disc_images as images
from tests.builders.content import noise, u32, u32be
from tests.builders.rip import RAW, game, mode_1
from tests.samples import Sample, sample


def same_disc(pregap=150, subchannel=0):
    """`subchannel` is how many of its sectors must have the right P and Q."""

    def check(disc):
        game().check(disc, pregap)
        assert (disc.serial, disc.region) == ("SLES-12345", "PAL")
        if subchannel:
            wanted = [row[:24] for row in images.subchannels(game())[:subchannel]]
            assert [bytes(row[:24]) for row in disc.read_subchannel(0, subchannel)] == wanted

    return check


@sample("ccd")
def both_versions():
    sub, total = b"".join(images.subchannels(game())), game().total
    files = {"g.img": game().bin}
    yield Sample(images.ccd(game()), "g.ccd", files, fields={"disc.catalog": "0123456789012"}, check=same_disc())
    yield Sample(images.ccd(game(), 2), "g.ccd", files | {"g.sub": b""}, check=same_disc(pregap=0))
    yield Sample(images.ccd(game(), index_0=False), "g.ccd", files | {"G.SUB": sub}, check=same_disc(150, total))


@sample("cu2")
def both_revisions():
    yield Sample(images.cu2(game()), "g.cu2", {"g.bin": game().bin}, check=same_disc())
    yield Sample(images.cu2(game(), pregaps=False), "g.cu2", {"g.bin": game().bin}, check=same_disc(pregap=0))


@sample("toc")
def big_endian_audio():
    data = game().tracks[0] + images.swapped(b"".join(game().songs))
    return Sample(
        images.toc(game(), "d.bin"), "g.toc", {"d.bin": data}, fields={"title": "A {game}"}, check=same_disc()
    )


@sample("mds")
def gaps_and_subchannels():
    yield Sample(images.mds(game()), "g.mds", {"g.mdf": game().bin}, check=same_disc())
    without_gap = game().tracks[0] + game().songs[0] + game().tracks[2]
    sheet = images.mds(game(), gap_stored=False, name="Dísc.mdf\0".encode("utf-16-le"))
    yield Sample(sheet, "g.mds", {"Dísc.mdf": without_gap}, check=same_disc())
    files = {"g.mdf": images.with_subchannels(game())}
    yield Sample(images.mds(game(), 2448), "g.mds", files, check=same_disc(150, game().total))


@sample("nrg")
def at_once_and_by_track():
    yield Sample(images.nrg_at_once(game(), wide=True), check=same_disc())
    yield Sample(images.nrg_at_once(game(), wide=False, data_size=2336), check=same_disc())
    yield from (Sample(images.nrg_by_track(game(), id), check=same_disc()) for id in (b"TINF", b"ETNF", b"ETN2"))


@sample("cdi")
def sector_sizes_and_versions():
    yield Sample(images.cdi(game()), fields={"descriptor.disc.volume_id": "SAMPLE"}, check=same_disc())
    yield Sample(images.cdi(game(), 1, 0x80000004), check=same_disc())
    yield from (Sample(images.cdi(game(), mode), check=same_disc(150, game().total)) for mode in (3, 4))


@sample("cdz")
def versions_and_sheets():
    image = (b"BIN\0", game().bin)
    for version in (2, 1, 0):
        yield Sample(images.cdz(version, (b"CUE\0", game().cue("gone.bin")), image), check=same_disc())
    yield Sample(images.cdz(2, image), check=same_disc())
    yield Sample(images.cdz(5, (b"MDS\0", images.mds(game())), image), check=same_disc())
    with_sub = (b"BIN\1", images.with_subchannels(game(), bytes))
    yield Sample(images.cdz(2, (b"CCD\0", images.ccd(game())), with_sub), check=same_disc(150, game().total))


@sample("pbp")
def with_and_without_a_usable_toc():
    fields = {"image.game_id": "_SLES_12345", "image.title": "A Game"}
    yield from (Sample(images.pbp(game(), has_toc), fields=fields, check=same_disc()) for has_toc in (True, False))


@sample("chd_v3")
def each_kind_of_metadata():
    yield Sample(images.chd_v3(game(), 4, b"CHT2"), check=same_disc())
    yield from (Sample(images.chd_v3(game(), 3, tag), check=same_disc(pregap=0)) for tag in (b"CHTR", b"CHCD"))


def raw_lzma(data):
    return lzma.compress(data, lzma.FORMAT_RAW, filters=[{"id": lzma.FILTER_LZMA1, "dict_size": 1 << 15}])


@sample("chd")
def codecs():
    packers = {b"cdzl": images.deflated, b"cdzs": zstandard.compress, b"zstd": zstandard.compress, b"lzma": raw_lzma}
    for codec, pack in (packers | {b"": None}).items():
        yield Sample(images.chd(game(), codec, pack), check=same_disc(150, game().count))


@sample("chd_v1")
def hard_disks():
    for version, size in ((1, 0x4C), (2, 0x50)):
        header = b"MComprHD" + u32be(size, version, 0, 1, 8, 2, 1, 2, 8) + noise(16) + bytes(16) + u32be(512)
        table = b"".join((length << 44 | offset).to_bytes(8, "big") for length, offset in ((30, 0x100), (70, 0x11E)))
        fields = {"heads": 2, "hunks.1.len_data": 70, "hunks.1.ofs_data": 0x11E}
        yield Sample(header[:size] + table + noise(300), fields=fields)


@sample("xe_image")
def gaps_from_the_subchannel():
    return Sample(images.xe(game()), check=same_disc(150, game().total))


@sample("mdx")
def sectors_and_footer():
    iso = cd.Disc({"A.TXT": b"text"}).iso()
    header = b"MEDIA DESCRIPTOR\2\1\xa9 2000-2015 Disc Soft Ltd." + u32(0xFFFFFFFF, 0x40 + len(iso), 0, 0xB0, 0)
    return Sample(header + iso + noise(0x270), members={"sectors.iso": iso}, fields={"minor_version": 1})


@sample("ecm")
def both_modes():
    yield Sample(images.ecm(game().bin, game().count), "g.bin.ecm", found_by="name", members={"g.bin": game().bin})
    image = mode_1(cd.Disc({"A.TXT": noise(50_000)}).iso())
    yield Sample(images.ecm(image, len(image) // RAW), members={"0000": image})


@sample("riff_cdxa")
def one_or_two_in_a_file():
    files = {"A.TXT": noise(5000)}
    image = cd.Disc(files).bin()
    yield Sample(images.riff_cdxa(image), members=files, fields={"parts.0.format.file_number": 1})
    yield Sample(images.riff_cdxa(image[: 23 * RAW]) + images.riff_cdxa(image[23 * RAW :]), members=files)
