import itertools

import numpy as np

from tests.builders import models
from tests.builders.content import s32, u16, u32
from tests.builders.models import (
    CLUT,
    COLOURS,
    NORMALS,
    PAGE,
    SQUARE,
    UVS,
    assert_polygon,
    colours,
    parts_of,
    s16,
    tmd_packet,
    tmd_polygon,
    tod_packet,
    upright,
    uvs,
    vectors,
)
from tests.builders.tim import indexed, texture
from tests.samples import Sample, sample

TIM, TEXTURE = texture(4, 16, 8, (640, 0), (16, 480))
BESIDE = {"SKIN.TIM": TIM}
BOTH = (False, True)


@sample("tmd")
def every_polygon():
    kinds = [kind for kind in itertools.product((3, 4), *[BOTH] * 4) if not kind[4] or (kind[3] and not kind[2])]
    objects = [(SQUARE, NORMALS, [tmd_polygon(*kind)]) for kind in kinds] + [([], [], [])]

    def check(model):
        for part, (corners, gouraud, textured, lit, gradient) in zip(parts_of(model), kinds, strict=True):
            count = corners if gradient or (gouraud and not lit) else int(not (lit and textured))
            normals = lit * (corners if gouraud else 1)
            assert_polygon(part, corners, count, normals, TEXTURE if textured else None, model._scene)
            assert part.material.is_lit == lit
        assert model.to_bytes() == model._origin.file.source.read()

    for address in (None, 0x80100000):
        yield Sample(models.tmd(objects, address), companions=BESIDE, check=check, fields={"table.0.num_vertices": 4})


@sample("tmd")
def lines_and_sprites():
    packets = [
        tmd_packet(0x40, 1, colours(1, 0x40) + u16(0, 1)),
        tmd_packet(0x50, 1, colours(2, 0x50) + u16(0, 1)),
        tmd_packet(0x64, 1, u16(3, PAGE) + bytes([2, 1]) + u16(CLUT, 12, 6)),
        tmd_packet(0x74, 1, u16(3, PAGE) + bytes([4, 0]) + u16(CLUT)),
    ]

    def check(model):
        plain, graded, free, eight = parts_of(model)
        assert_polygon(plain, 2, 1)
        assert_polygon(graded, 2, 2)
        np.testing.assert_array_equal(free.positions, upright([(94, 77, 5), (106, 77, 5), (94, 83, 5), (106, 83, 5)]))
        assert np.ptp(eight.positions, axis=(0, 1)).tolist() == [8, 8, 0]
        np.testing.assert_array_equal(model._scene.textures[0][:8], TEXTURE[:, 2:15])

    return Sample(models.tmd([(SQUARE, [], [packet]) for packet in packets]), companions=BESIDE, check=check)


@sample("pmd")
def every_type():
    def checker(types):
        def check(model):
            for part, type in zip(parts_of(model), types, strict=True):
                corners = 3 + type % 2
                assert_polygon(
                    part, corners, corners if type & 2 else 1, 0, None if type & 4 else TEXTURE, model._scene
                )
                assert part.material.is_two_sided == bool(type & 0x20)
            assert model.to_bytes() == model._origin.file.source.read()

        return check

    for prefix, types in [(b"", range(16)), (u32(0), range(16)), (b"", [0x25, 0x14])]:
        yield Sample(prefix + models.pmd(types), companions=BESIDE, check=checker(types))


DEGREE = 4096
ARM = {
    0: [
        *(tod_packet(id, 8, 0) for id in (7, 9)),
        tod_packet(9, 2, 0, u16(2, 0)),
        tod_packet(9, 3, 0, u16(7, 0)),
        tod_packet(7, 4, 0, s16(4096, 0, 0, 0, 4096, 0, 0, 0, 4096, 0) + s32(0, -50, 0)),
        tod_packet(9, 1, 0b1110, s32(0, 0, 0) + s16(4096, 4096, 4096, 0) + s32(300, 0, 0)),
        tod_packet(0, 6, 0b0110, s32(1, 2, 3) + bytes([40, 50, 60, 0])),
        tod_packet(0, 7, 0b1100, s32(1, 2, 3, 4, 5, 6, 7)),
        tod_packet(1, 7, 0b1101, s32(1, 2, 3, 4, 5, 6)),
        tod_packet(0, 12, 3, u32(99)),
    ],
    1: [tod_packet(7, 1, 0b0010, s32(0, 0, 45 * DEGREE))],
    3: [tod_packet(7, 1, 0b0011, s32(0, 0, 45 * DEGREE)), tod_packet(9, 1, 0b1001, s32(100, 0, 0))],
    4: [tod_packet(9, 0, 0, u32(0x7FFFFFFF, 0x80000000))],
}
ARM_MODEL = models.tmd([([(0, 0, 0)], [], []), (SQUARE, NORMALS, [tmd_polygon(4)])])


@sample("tod")
def every_packet():
    data = models.tod(ARM)

    def check(model):
        scene = model._scene
        np.testing.assert_allclose(scene.times, np.array([0, 2, 6, 8]) / 60, 1e-6)
        first, turned, hidden = (next(scene.placed(moment))[1].positions for moment in (0, 2, 3))
        np.testing.assert_allclose(first, upright([(x + 300, y - 50, z) for x, y, z in SQUARE]))
        np.testing.assert_allclose(turned, upright([(-y, x + 400 - 50, z) for x, y, z in SQUARE]), atol=1e-6)
        assert not np.ptp(hidden, axis=(0, 1)).any()
        assert model.to_bytes() == data

    bodies = {"6.body.color": [40, 50, 60], "7.body.target": [4, 5, 6], "7.body.twist": 7, "8.body.rotation": [1, 2, 3]}
    fields = {f"frames.0.packets.{path}": value for path, value in bodies.items()}
    yield Sample(data, "ARM.TOD", {"ARM.TMD": ARM_MODEL}, fields=fields, check=check)
    yield Sample(models.tod({0: ARM[0]}, resolution=0), fields={"num_frames": 1})


def preset(corners, textured):
    return models.gpu_polygon(corners, True, textured) * 2


# A type, its packet, and its numbers of corners, colours and normals.
HMD_POLYGONS = [
    (0x00008, colours(1, 0x20) + u16(0, 0, 1, 2), 3, 1, 1),
    (0x0000E, colours(3, 0x30) + u16(0, 0, 1, 1, 2, 2), 3, 3, 3),
    (0x00009, uvs(3) + u16(0, 0, 1, 2), 3, 0, 1),
    (0x00010, colours(1, 0x28) + u16(0, 0, 1, 2, 3, 0), 4, 1, 1),
    (0x00011, uvs(4, 0, 0) + u16(0, 1, 2, 3), 4, 0, 1),
    (0x00017, colours(4, 0x3C) + uvs(4, 0, 0) + u16(1, 1, 2, 2, 3, 3), 4, 4, 4),
    (0x40048, colours(1, 0x20) + u16(0, 1, 2, 0), 3, 1, 0),
    (0x4004D, colours(3, 0x34) + uvs(3, 0) + u16(1, 2), 3, 3, 0),
    (0x40051, colours(1, 0x2C) + uvs(4, 0, 1) + u16(2, 3), 4, 1, 0),
    (0x00209, u32(0xE2000000) + uvs(3) + u16(0, 0, 1, 2), 3, 0, 1),
    (0x4014D, preset(3, True) + u16(1, 2), 3, 3, 0),
    (0x40155, preset(4, True) + u16(0, 1, 2, 3), 4, 4, 0),
    (0x0001C, u16(2, 0) + colours(1, 0x30) + u16(0, 0, 1, 1, 2, 2) + colours(1, 0x30) + u16(1, 2, 3, 3), 4, 1, 4),
]
PLAIN_HEADER = ["polygons", "vertices", "normals"]


@sample("hmd")
def polygons_and_images():
    pixels, palette, picture = indexed(4, 16, 8)
    packets = [packet for _, packet, *_ in HMD_POLYGONS]
    data = {"polygons": b"".join(packets), "vertices": vectors(SQUARE), "normals": vectors(NORMALS)}
    starts = itertools.accumulate((len(packet) // 4 for packet in packets), initial=0)
    blocks = [[(PLAIN_HEADER, [(kind[0], 1, u32(start))])] for kind, start in zip(HMD_POLYGONS, starts, strict=False)]
    image = (["pixels", "palette"], [(0x02000001, 1, u16(640, 0, 4, 8) + u32(0) + u16(16, 480, 16, 1) + u32(0))])
    file = models.hmd(
        [((0, 0, 0), None)] * len(blocks), data | {"pixels": pixels, "palette": palette}, [[image], *blocks, []]
    )

    def check(model):
        *parts, strip = parts_of(model)
        for part, (type, _, corners, count, normals) in zip(parts, HMD_POLYGONS[:-1], strict=True):
            assert_polygon(part, corners, count, normals, picture if type & 1 else None, model._scene)
        np.testing.assert_array_equal(np.sort(strip.positions, axis=1), np.sort(upright(SQUARE), axis=1))
        assert (np.cross(*(strip.positions[:, at] - strip.positions[:, 0] for at in (1, 2)))[:, 2] > 0).all()
        assert model.to_bytes() == file

    return Sample(file, check=check)


@sample("hmd")
def shared_polygons_and_other_categories():
    data = {
        "polygons": colours(1, 0x38) + u16(0, 0, 1, 1, 2, 2, 3, 3),
        "vertices": vectors([(-100, 0, 0), (100, 0, 0)]),
        "moved": bytes(32),
        "normals": vectors(NORMALS),
        "lit": bytes(32),
        "types": u32(0x80000001, 0x03000011),
        "controls": u32(25 << 16, 0xC0800000),
        "keys": s32(1, 2, 3) + s16(4, 5, 6, 0),
        "camera": s32(500, 0, 1, 2, 3, 4, 5, 6),
        "joints": u16(1, 1) + u32(1) + s16(7, 8, 9, 1) + s32(0, 0, 0),
    }
    shared = ["polygons", "vertices", "moved", "normals", "lit"]
    pointer = u32(4 << 24 | 1) + u16(7, 1, 0, 0) + bytes([0, 16]) + u16(0xFFFF, 0, 0, 0, 0, 0, 0)
    before = [
        ([5, "types", "controls", "keys", 0], [(0x03800000, 1, pointer)]),
        (["camera"], [(0x07010100, 0, b"")]),
        ([0, 0, 1, 0, "joints"], [(0x04010011, 1, u32(0))]),
    ]
    joints = [[(shared, [(0x01000000, 0, u32(2, 0, at, 2, at, at))])] for at in (0, 2)]
    file = models.hmd(
        [((0, -80, 5), None), ((0, 160, 0), 0)], data, [before, *joints, [(shared, [(0x01000014, 1, u32(0))])]]
    )
    fields = {
        "blocks.0.0.sections.0.body.pointers.0.speed": 16,
        "blocks.0.0.sections.0.body.controls.0.num_frames": 25,
        "blocks.0.0.sections.0.body.controls.0.key.rotation": [[4, 5, 6]],
        "blocks.0.0.sections.0.body.controls.1.code": 1,
        "blocks.0.1.sections.0.body.settings.target": [4, 5, 6],
        "blocks.0.2.sections.0.body.targets.0.differences.0.rotation": [7, 8, 9],
    }
    return Sample(file, fields=fields, check=lambda model: assert_polygon(*parts_of(model), 4, 1, 4))


def lines(rows):
    return "".join(" ".join(map(str, row)) + "\r\n" for row in rows)


def flat(rows):
    return [value for row in rows for value in row]


PLY = "@PLY940102\r\n# Counts\r\n4 4 4\r\n" + lines([*SQUARE, *np.divide(NORMALS, 4096)])
PLY += "0 0 1 2 0 0 1 2 0\r\n1 0 1 2 3 0 1 2 3\r\n1 0 1 2 3 0 1 2 3\r\n2 0 1 0 0 0 0 0 0\r\n"
MAT = "@MAT940801\r\n3\r\n" + lines(
    [["0,3 0 F C", *COLOURS[0]], ["1-1 0 G T 0", *flat(UVS)], ["2 1 F H 0", *flat(UVS), *flat(COLOURS)]]
)
RSD = "# A comment first\r\n@RSD940102\r\nPLY=shape.ply\r\nMAT=shape.mat\r\nNTEX=1\r\nTEX[0]=skin.tim\r\n"
RSD_FILES = {"SHAPE.PLY": PLY.encode(), "SHAPE.MAT": MAT.encode()} | BESIDE


@sample("rsd")
def project_and_parts():
    def check(model):
        plain, textured, graded, line = parts_of(model)
        assert_polygon(plain, 3, 1, 1)
        assert_polygon(textured, 4, 0, 4, TEXTURE, model._scene)
        assert_polygon(graded, 4, 4, 0, TEXTURE, model._scene)
        assert_polygon(line, 2, 1)

    yield Sample(RSD.encode(), "SHAPE.RSD", RSD_FILES, check=check)
    yield Sample(RSD.encode(), fields={"textures": ["skin.tim"]})
    yield Sample(PLY.encode(), fields={"polygons.1.vertices": [0, 1, 2, 3]})
    yield Sample(MAT.encode(), fields={"materials.0.polygons": [[0, 0], [3, 3]]})
    for kind in ("GRP", "MSH", "PVT", "COD", "MOT", "OGP"):
        yield Sample(f"@{kind}970401\n1\nhead 1 4\n".encode(), fields={"kind": kind, "lines.1": ["head", "1", "4"]})
