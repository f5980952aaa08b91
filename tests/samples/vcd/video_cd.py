import numpy as np

from tests.builders import cd
from tests.builders.content import noise, padded, u16be, u32be
from tests.builders.disc_images import bcd, cut
from tests.samples import Sample, sample


def bits(*fields):
    """Pairs of a value and its width."""
    return np.packbits([int(bit) for value, width in fields for bit in f"{value:0{width}b}"]).tobytes()


def info(id=b"VIDEO_CD", len_psd=0):
    data = id + b"\2\0" + b"ALBUM".ljust(16) + u16be(2, 1) + b"\2".ljust(13, b"\0") + b"\x84" + u32be(len_psd)
    return (data + bcd(0, 5, 0) + b"\x08" + u16be(3, 2) + b"\x05\x3d").ljust(0x800, b"\0")


def entries(id=b"ENTRYVCD"):
    return (id + b"\2\0" + u16be(2) + bcd(2, 0, 6, 30, 12, 41, 59, 74)).ljust(0x800, b"\0")


LOT = u16be(0, 0, 3).ljust(0x10000, b"\xff")
PLAY = padded(b"\x10\2" + u16be(1, 0xFFFF, 3, 6, 0) + b"\5\0" + u16be(2, 1000), 8)
END = b"\x1f\2" + u16be(1001) + bytes(4)


def selection(kind, flags, areas):
    data = bytes([kind, flags, 2, 1]) + u16be(2, 0, 0xFFFF, 0, 0xFFFE, 0) + b"\x0a\1" + u16be(1000, 0, 6)
    return padded(data + bytes(range(24)) * areas, 8)


@sample("vcd_info")
def three_kinds():
    fields = {"album": "ALBUM", "is_pal.1": True, "is_pal.0": False, "restriction": 2, "has_extended_control": True}
    fields |= {"first_segment.sector": 225, "segments.0.video": 1, "segments.1.is_continuation": True}
    yield from (Sample(info(id), fields=fields) for id in (b"VIDEO_CD", b"SUPERVCD", b"HQ-VCD  "))


@sample("vcd_entries")
def chapters():
    fields = {"entries.0.address.sector": 330, "entries.1.track": 12, "entries.1.address.frames": 42 * 4500 - 1}
    yield from (Sample(entries(id), fields=fields) for id in (b"ENTRYVCD", b"ENTRYSVD"))


@sample("vcd_lot")
def offsets():
    return Sample(LOT, "LOT.VCD", found_by="name", fields={"offsets.1": 3, "offsets.2": 0xFFFF})


@sample("vcd_psd")
def each_kind_of_list():
    commands = padded(b"\x20" + u16be(2, 4, 7, 9), 8)
    common = {"lists.0.body.items": [2, 1000], "lists.1.offset": 3, "lists.1.body.choices": [0, 6]}
    fields = common | {"lists.2.body.next_disc": 2, "lists.3.body.commands": [7, 9]}
    for name, kind, flags in (("PSD.VCD", 0x18, 0), ("PSD.SVD", 0x18, 1), ("PSD_X.VCD", 0x1A, 0)):
        has_areas = name != "PSD.VCD"
        data = PLAY + selection(kind, flags, has_areas) + END + commands
        yield Sample(
            data, name, found_by="name", fields=fields | ({"lists.1.body.areas.5.bottom": 23} if has_areas else {})
        )
    cropped = PLAY + selection(0x1A, 0, True) + selection(0x1A, 0, True)[:24]
    yield Sample(cropped, "PSD_X.VCD", found_by="name", fields=common | {"lists.2.is_whole": False})


POINTS = bcd(0, 13, 3, 0, 16, 40, 1, 2, 74)


@sample("vcd_scandata")
def points():
    return Sample(b"SCAN_VCD\2\0" + u16be(3) + POINTS, fields={"points.1.sector": 1090})


@sample("vcd_scandata_svcd")
def tracks_and_segments():
    data = b"SCAN_VCD\1\0" + u16be(3, 2, 1) + bcd(0, 1, 6, 0, 2, 12) + u16be(6, 9) + b"\2\0\x09\3\0\x0c" + POINTS
    return Sample(data, fields={"playing_times.1.frames": 162, "tracks.1.number": 3, "points.1.sector": 1090})


@sample("vcd_search")
def search_points():
    return Sample(b"SEARCHSV\1\0" + u16be(3) + b"\1" + POINTS, fields={"interval": 1, "points.2.frame": 0x74})


@sample("vcd_tracks")
def contents():
    data = b"TRACKSVD\1\0\3" + POINTS + b"\x1d\x0d\x5e"
    for each in (data, data.ljust(0x800, b"\0")):
        yield Sample(each, fields={"contents.1.video": 3, "contents.2.audio": 2, "contents.2.overlays": 1})


@sample("vcd_tracks_vcd30")
def five_bytes_for_each():
    data = b"TRACKSVD\1\0\2" + bcd(3, 10, 5) + b"\0\1" + bcd(7, 20, 6) + b"\1\2"
    for each in (data, data.ljust(0x800, b"\0")):
        yield Sample(each, fields={"tracks.1.playing_time.second": 0x20, "tracks.1.overlays": 1, "tracks.1.audio": 2})


@sample("vcd_spicontx")
def segments():
    return Sample(
        b"SPICONSV\1\0\0\1\3\2".ljust(0x1000, b"\0"), fields={"segments.1.overlays": 3, "segments.1.audio": 2}
    )


def video(matrix=False):
    header = [(352, 12), (288, 12), (8, 4), (3, 4), (2875, 18), (1, 1), (20, 10), (1, 1), (matrix, 1)]
    header += [(value + 8, 8) for value in range(64 * matrix)] + [(0, 1)]
    data = b"\0\0\1\xb3" + bits(*header) + b"\0\0\1\xb2Created with care"
    data += b"\0\0\1\xb8" + bits((0, 1), (1, 5), (2, 6), (1, 1), (3, 6), (4, 6), (1, 1), (0, 1))
    data += b"\0\0\1\0" + bits((0, 10), (1, 3), (0xFFFF, 16), (0, 1)) + b"\0\0\1\1" + bits((9, 5), (0, 1))
    return data + noise(7000) + b"\0\0\1\xb7"


SOUND = b"".join(b"\xff\xfd\xb0\x04" + noise(727, seed) for seed in range(4))


def stamp(prefix, ticks):
    return bits((prefix, 4), (ticks >> 30, 3), (1, 1), (ticks >> 15 & 0x7FFF, 15), (1, 1), (ticks & 0x7FFF, 15), (1, 1))


def packs(size):
    def packet(stream, body):
        return b"\0\0\1" + bytes([stream]) + u16be(len(body)) + body

    pack = b"\0\0\1\xba" + stamp(2, 36000) + bits((1, 1), (3528, 22), (1, 1))
    system = packet(0xBB, bits((1, 1), (3528, 22), (1, 1), (1, 6), (1, 2), (7, 3), (1, 5)) + b"\xff\xe0\xe0\x2e")
    headers = [b"\xff\xff\x60\x2e" + stamp(3, 50000) + stamp(1, 46400), b"\x0f", stamp(2, 9), b"\x0f"]
    pictures = [packet(0xE0, header + part) for header, part in zip(headers, cut(video(), 1900), strict=True)]
    sounds = [packet(0xC0, stamp(2, 50000) + part) for part in cut(SOUND, 1900)]
    bodies = [system + pictures[0], sounds[0], *pictures[1:3], sounds[1], pictures[3]]
    filled = [pack + body + packet(0xBE, b"\xff" * (size - 18 - len(body))) for body in bodies]
    return [*filled, (pack + b"\0\0\1\xb9").ljust(size, b"\0")]


def track():
    empty = [cd.sector(submode=0x60, file=1)] * 3
    return empty + [cd.sector(pack, 0x62, 1, 1, 0x0F) for pack in packs(2324)] + empty


@sample("vcd_avseq")
def in_sectors_or_loose():
    members = {"video.m1v": video(), "audio.mp2": SOUND}
    fields = {"pack.clock.ticks": 36000, "first_packet.system.streams.0.buffer.size": 46}
    fields |= {"first_packet.next.header.parts.3.decoding.ticks": 46400}
    yield Sample(cd.raw(track()), members=members, fields=fields)
    yield Sample(b"".join(packs(2048)), members=members, fields=fields)


@sample("vcd_mpeg_video")
def headers():
    fields = {"width": 352, "frame_rate": 3, "headers.1.group.seconds": 3, "headers.2.picture.coding": 1}
    yield Sample(video(), fields=fields | {"headers.3.slice.quantiser_scale": 9})
    yield Sample(video(matrix=True), fields=fields | {"intra_matrix.63": 71})


@sample("vcd_mp2")
def frames():
    return Sample(SOUND, fields={"kilobits": 224, "sample_rate": 44100, "is_original": True})


@sample("vcd_disc")
def control_files_at_their_sectors():
    files = {"INFO": info(len_psd=32), "ENTRIES": entries(), "LOT": LOT, "PSD": PLAY + END}
    files = {f"VCD/{name}.VCD": data for name, data in files.items()}
    disc = cd.Disc()
    disc.add(bytes(128 * 2048))
    for path, data in files.items():
        disc.add(data, path)
    image = disc.bin().replace(b"PLAYSTATION      ", b"CD-RTOS CD-BRIDGE")
    return Sample(image, same_as=("bin",), members=files, fields={"info.album": "ALBUM", "entries.num_entries": 2})
