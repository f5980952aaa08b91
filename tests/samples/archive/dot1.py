from tests.builders.content import numbered, payloads, u32
from tests.builders.dot1 import dot1
from tests.samples import Sample, sample


@sample("dot1")
def alignments():
    members = payloads(5)
    members.insert(2, b"")
    for unit, with_end in ((0x800, False), (4, False), (2, False), (0x800, True), (0x10, True), (4, True)):
        data, stored = dot1(members, unit, with_end, fill=b"\xff")
        yield Sample(data, members=numbered(stored))


@sample("dot1")
def one_member_or_none():
    data, stored = dot1(payloads(1))
    yield Sample(data, "PR.1", found_by="name", members=numbered(stored))
    yield Sample(u32(0), "EMPTY.1", found_by="name", members={})
