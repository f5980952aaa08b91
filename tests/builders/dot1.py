import itertools

from tests.builders.content import padded, u32


def dot1(members, unit=4, with_end=False, fill=b"\0"):
    """The file, and its members as they lie in it: with their padding."""
    stored = [padded(member, unit, fill) for member in members]
    first = len(padded(bytes(4 + 4 * len(members) + 4 * with_end), unit))
    offsets = list(itertools.accumulate(map(len, stored), initial=first))
    return padded(u32(len(members), *(offsets if with_end else offsets[:-1])), unit) + b"".join(stored), stored
