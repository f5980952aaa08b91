"""What the encoders share: finding copies, and writing bits."""

from typing import NamedTuple


class Reach(NamedTuple):
    """The copies that a method can code."""

    shortest: int
    longest: int
    farthest: int


class Copy(NamedTuple):
    distance: int
    length: int


def common_length(data, earlier, at, longest):
    longest, length = min(longest, len(data) - at), 0
    while length + 32 <= longest and data[earlier + length : earlier + length + 32] == data[at + length :][:32]:
        length += 32
    while length < longest and data[earlier + length] == data[at + length]:
        length += 1
    return length


def tokens(data, reach, trim=lambda distance, length: length, history=b""):
    """Literal bytes and copies, chosen greedily. `trim` shortens a copy to what its distance allows, or to 0."""
    data, at, known, seen = memoryview(history + data), len(history), 0, {}
    while at < len(data):
        for known in range(known, at):  # noqa: B020
            seen.setdefault(bytes(data[known : known + reach.shortest]), []).append(known)
        known, best = at, Copy(0, 0)
        for earlier in reversed(seen.get(bytes(data[at : at + reach.shortest]), [])[-6:]):
            if at - earlier <= reach.farthest:
                length = trim(at - earlier, common_length(data, earlier, at, reach.longest))
                best = Copy(at - earlier, length) if length > best.length else best
        yield best if best.length >= reach.shortest else data[at]
        at += best.length if best.length >= reach.shortest else 1


def sequences(found):
    """Pairs of literal bytes and the copy after them. The last has no copy."""
    literals = bytearray()
    for token in found:
        if isinstance(token, Copy):
            yield bytes(literals), token
            literals.clear()
        else:
            literals.append(token)
    yield bytes(literals), None


def pieces(items, size):
    return [items[start : start + size] for start in range(0, len(items), size)]


def binary(value, width):
    """As text, the highest bit first."""
    assert 0 <= value < 1 << width
    return f"{value:0{width}b}" if width else ""


def packed_bits(bits, unit=8, endian="little", high_first=True):
    words = [word.ljust(unit, "0") for word in pieces(bits, unit)]
    return b"".join(int(word if high_first else word[::-1], 2).to_bytes(unit // 8, endian) for word in words)


class Interleaved:
    """Bits and bytes in one stream: a unit of bits lies where its first bit is needed."""

    def __init__(self, unit=8, high_first=True):
        self.unit, self.high_first, self.parts, self.current = unit, high_first, [], None

    def write(self, bits="", data=b""):
        for bit in bits:
            if self.current is None or len(self.current) == self.unit:
                self.current = []
                self.parts.append(self.current)
            self.current.append(bit)
        self.parts.append(bytes(data))

    def __bytes__(self):
        return b"".join(
            part if isinstance(part, bytes) else packed_bits("".join(part), self.unit, "little", self.high_first)
            for part in self.parts
        )
