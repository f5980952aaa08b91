"""Archives that are a header, one row for each member, and the members."""

from dataclasses import dataclass

from tests.builders.content import SECTOR, numbered, padded, payloads, u32

NAMES = ("TITLE001.TIM", "FONT.TIM", "A.VH", "LEVEL1.MAP", "music.seq", "CREDITS.TXT")
FILES = dict(zip(NAMES, payloads(6), strict=True))
NAMELESS = numbered(payloads(6))


def u24(value):
    return value.to_bytes(3, "little")


def sectors_for(size):
    return -(-size // SECTOR)


def fixed(name, size, fill=b"\0"):
    """A name in a field of `size` bytes: ended by a zero if there is room, and then `fill` over and over."""
    assert len(name) <= size
    return (name.replace("/", "\\").encode() + b"\0" + fill * size)[:size]


def ended(name):
    return fixed(name, len(name) + 1)


def offset_and_size(slot):
    return u32(slot.offset, slot.size)


def rounded(members, unit=SECTOR, fill=b"\0"):
    """What comes out of an archive that does not store exact sizes."""
    return {name: padded(data, unit, fill) for name, data in members.items()}


def renamed(names, members=FILES):
    return dict(zip(names, members.values(), strict=False))


def in_folders(members=FILES):
    return renamed([f"{('DATA/', 'GFX/UI/', '')[at % 3]}{name}" for at, name in enumerate(members)], members)


def without(members, *names):
    return {name: data for name, data in members.items() if name not in names}


@dataclass
class Slot:
    """A member in its place. For `head` and `foot` it is the whole data area, and `index` is the count."""

    index: int
    name: str
    data: bytes
    offset: int
    # From the start of the data area.
    relative: int

    @property
    def size(self):
        return len(self.data)

    @property
    def end(self):
        return self.offset + self.size

    @property
    def sector(self):
        return self.offset // SECTOR

    @property
    def sectors(self):
        return sectors_for(self.size)


def lay_out(members, start=0, unit=1, fill=b"\0", gap=lambda data: b""):
    """The slot of each member, and the data area."""
    slots, area = [], b""
    for index, (name, data) in enumerate(members.items()):
        slots.append(Slot(index, name, data, start + len(area), len(area)))
        area += padded(data + gap(data), unit, fill)
    return slots, area


def archive(members, row, head=b"", foot=b"", unit=1, start=None, fill=b"\0", head_fill=b"\0", gap=lambda data: b""):
    """`head` and `foot` go around the rows. The data area begins at `start`, or on the next multiple of `unit`."""

    def parts(start):
        slots, area = lay_out(members, start, unit, fill, gap)
        before, after = (
            part(Slot(len(slots), "", area, start, 0)) if callable(part) else part for part in (head, foot)
        )
        return before + b"".join(map(row, slots)) + after, area

    start = start or len(padded(parts(0x4000)[0], unit))
    directory, area = parts(start)
    assert len(directory) <= start
    return (directory + head_fill * start)[:start] + area


def index_and_data(members, row, unit=1, gap=lambda data: b""):
    slots, area = lay_out(members, 0, unit, gap=gap)
    return b"".join(map(row, slots)), area
