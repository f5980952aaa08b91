"""Sectors and ISO 9660 discs. A sector here is 2336 bytes until `raw` gives it a header."""

from tests.builders import adpcm
from tests.builders.content import SECTOR, u16, u16be, u32, u32be

DATA, AUDIO, VIDEO, END_OF_FILE = 0x08, 0x64, 0x48, 0x80
SYNC = b"\0" + b"\xff" * 10 + b"\0"


def sector(payload=b"", submode=DATA, file=0, channel=0, coding=0):
    return (bytes([file, channel, submode, coding]) * 2 + payload).ljust(2336, b"\0")


def data_sectors(data):
    return [sector(data[start : start + SECTOR]) for start in range(0, len(data), SECTOR)]


def raw(sectors, first=0):
    """EDC and ECC are left zero."""

    def header(number):
        time = (number // 75 // 60, number // 75 % 60, number % 75)
        return SYNC + bytes(part // 10 * 16 + part % 10 for part in time) + b"\2"

    return b"".join(header(number) + each for number, each in enumerate(sectors, first + 150))


def cooked(sectors):
    return b"".join(each[8 : 8 + SECTOR] for each in sectors)


def xa_clip(count, bits=4, channels=1, rate=37800, channel=0, seed=0):
    """Its sectors and its samples."""
    payloads, pcm = adpcm.xa(count, bits, channels, seed)
    coding = channels - 1 + 4 * (rate == 18900) + 16 * (bits == 8)
    flags = [AUDIO] * (count - 1) + [AUDIO | END_OF_FILE]
    return [sector(payload, flag, 1, channel, coding) for payload, flag in zip(payloads, flags, strict=True)], pcm


def record(name, extent, size, flags=0, attributes=0x0D55):
    body = b"\0" + u32(extent) + u32be(extent) + u32(size) + u32be(size) + bytes([98, 7, 14, 12, 30, 5, 0, flags, 0, 0])
    body += u16(1) + u16be(1) + bytes([len(name)]) + name + bytes(1 - len(name) % 2)
    body += b"" if attributes is None else bytes(4) + u16be(attributes) + b"XA" + bytes(6)
    return bytes([len(body) + 1]) + body


def directory(records):
    data = b""
    for each in records:
        data += bytes(-len(data) % SECTOR if len(data) % SECTOR + len(each) > SECTOR else 0) + each
    return data + bytes(-len(data) % SECTOR)


class Disc:
    """Files are bytes or lists of sectors. `add` places sectors that no file owns; `link` names any sectors."""

    def __init__(self, files=None):
        self.sectors = [sector() for _ in range(22)]
        self._tree = {}
        for path, content in (files or {}).items():
            self.add(content, path)

    def add(self, content, path=None):
        """Returns the first sector's number."""
        first, is_stream = len(self.sectors), isinstance(content, list)
        self.sectors += content if is_stream else data_sectors(content)
        if path:
            self.link(path, first, len(content) * (SECTOR if is_stream else 1), 0x2555 if is_stream else 0x0D55)
        return first

    def link(self, path, first, size, attributes=0x0D55):
        *folders, name = path.split("/")
        tree = self._tree
        for folder in folders:
            tree = tree.setdefault(folder, {})
        tree[name] = record(name.encode() + b";1", first, size, 0, attributes)

    def finished(self):
        sectors = list(self.sectors)

        def place(tree):
            entries = [
                record(name.encode(), *place(each), 2, 0x8D55) if isinstance(each, dict) else each
                for name, each in sorted(tree.items())
            ]
            size = len(directory([record(b"\0", 0, 0), record(b"\1", 0, 0), *entries]))
            own = [record(name, len(sectors), size, 2, 0x8D55) for name in (b"\0", b"\1")]
            sectors.extend(data_sectors(directory(own + entries)))
            return len(sectors) - size // SECTOR, size

        root = record(b"\0", *place(self._tree), 2, None)
        primary = b"\1CD001\1\0" + b"PLAYSTATION".ljust(32) + b"SAMPLE".ljust(32) + bytes(8)
        primary += (
            u32(len(sectors)) + u32be(len(sectors)) + bytes(32) + (u16(1) + u16be(1)) * 2 + u16(SECTOR) + u16be(SECTOR)
        )
        sectors[16] = sector((primary.ljust(156, b"\0") + root).ljust(1024, b"\0") + b"CD-XA001")
        sectors[17] = sector(b"\xffCD001\1")
        return sectors

    def bin(self):
        return raw(self.finished())

    def iso(self):
        return cooked(self.finished())
