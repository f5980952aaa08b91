from tests.builders.content import noise, padded, u16, u32
from tests.builders.models import COLOURS, NORMALS, SQUARE, assert_polygon, parts_of, vectors
from tests.samples import Sample, sample
from tests.samples.image.sets import checksummed

POINTER = 0x224460
BOUNDS = u32(130) + vectors([(0, 0, 5), *SQUARE, *SQUARE])
ARRAYS = vectors(SQUARE) + vectors(NORMALS)


def face(corners):
    return vectors(NORMALS[:1]) + u16(*corners) + bytes([*COLOURS[0], 0])


QUAD, TRIANGLE, TURNED = face([0, 1, 2, 3]), face([0, 1, 2, 2]), face([0, 2, 1, 3])


def has_polygons(*corners):
    def check(model):
        for part, count in zip(parts_of(model), corners, strict=True):
            assert_polygon(part, count, 1, count)

    return check


@sample("croc_mod")
def with_and_without_collisions():
    for flags, collisions in [(0, b""), (1, u16(2, 1) + noise(3 * 0x2C))]:
        bodies = [BOUNDS + u32(4) + ARRAYS + u32(1) + each + collisions for each in (QUAD, TRIANGLE, TURNED)]
        yield Sample(checksummed(u16(3, flags) + b"".join(bodies)), check=has_polygons(4, 3, 4))


@sample("croc_wad_mod")
def with_and_without_list():
    header = BOUNDS + u32(4, POINTER, POINTER, 1, POINTER) + u16(1, 0) + u32(POINTER)
    quad, triangle = (ARRAYS + each + noise(0x2C) for each in (QUAD, TRIANGLE))
    yield Sample(u16(2, 1) + u32(POINTER) + header * 2 + quad + triangle, check=has_polygons(4, 3))
    listed = u32(3) + u16(0, 2, 4, 3)
    data = u16(5, 1) + u32(0x1234) + listed + header * 5 + triangle + quad + quad
    yield Sample(data, check=has_polygons(3, 4, 4), fields={"listed": [0, 2, 4]})


@sample("croc_ani")
def odd_and_even_triggers():
    for triggers in (bytes([1, 7, 2, 9]), bytes([1, 7])):
        head = u16(0x100, len(triggers) // 2) + padded(triggers, 4)
        data = head + u32(3) + noise(3 * 0x18) + u32(0x64) + noise(3 * 0x64 * 4) + u32(10) + noise(30 * 0x18, 1)
        yield Sample(data, fields={"triggers.0.id": 7, "parts": noise(30 * 0x18, 1)})


@sample("croc_wad_ani")
def with_and_without_vertices():
    for count in (0x64, 0):
        head = u16(0x200, 1) + u32(POINTER, 3, POINTER, count, POINTER, 6, POINTER) + bytes([1, 7]) + u16(3)
        vertices = noise(3 * count * 4) + u32(POINTER) * 3 * bool(count)
        data = head + noise(3 * 0x18) + u32(POINTER) * 3 + vertices + noise(18 * 0x18, 1)
        yield Sample(data, fields={"triggers.0.id": 7, "parts": noise(18 * 0x18, 1)})


@sample("croc_map")
def both_sizes():
    path = "P:\\CROC\\EDITOR\\MAPS\\ICE\\MP010_00.MAP"
    rest = noise(40) + b"\x0fDefault New Map" + noise(300)
    body = u32(0xC) + bytes([len(path)]) + path.encode() + rest
    yield Sample(checksummed(u32(len(body)) + body), fields={"path": path, "body": rest})
    body = u32(0x14) + bytes([len(path) + 1]) + path.encode() + b"\0" + rest
    yield Sample(u32(len(body) + 4) + body, fields={"path": path, "body": rest})


@sample("mgs_oar")
def oar_signature():
    return Sample(b"OARa" + noise(60), fields={"body": noise(60)})


@sample("mgs_zmd")
def zmd_signature():
    return Sample(b"KMDa" + noise(60), fields={"body": noise(60)})
