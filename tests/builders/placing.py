"""Lays members out, for archives of every kind."""

from tests.builders.content import SECTOR, padded, payloads, u32


def filled(name, size, fill=b"\0"):
    """A name as it is, with `fill` up to `size` bytes."""
    return name.encode().ljust(size, fill)


def files(*names, seed=0, unit=1):
    return dict(zip(names, payloads(len(names), seed, unit), strict=True))


def whole_sectors(count, seed=0):
    return [padded(member, SECTOR) for member in payloads(count, seed)]


def summed(data):
    """With the 32-bit sum of its bytes after it."""
    return data + u32(sum(data))


def tree_of(members):
    """Paths as nested dictionaries."""
    tree = {}
    for path, data in members.items():
        *folders, name = path.split("/")
        folder = tree
        for each in folders:
            folder = folder.setdefault(each, {})
        folder[name] = data
    return tree


def split(folder):
    """The files of one level of a tree, and its folders."""
    return tuple({name: each for name, each in folder.items() if isinstance(each, kind)} for kind in (bytes, dict))


class Area:
    """A data area that begins at `start`, and pads each member to a multiple of `unit`."""

    def __init__(self, start=0, unit=SECTOR, fill=b"\0"):
        self.start, self.unit, self.fill, self.data = start, unit, fill, b""

    @property
    def end(self):
        return self.start + len(self.data)

    def add(self, member):
        offset = self.end
        self.data += padded(member, self.unit, self.fill)
        return offset

    def sector_of(self, member):
        return self.add(member) // SECTOR

    def after(self, header, fill=b"\0"):
        assert len(header) <= self.start
        return header.ljust(self.start, fill) + self.data
