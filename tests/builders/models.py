"""Sony's model formats, packet by packet, and what their faces should become."""

import itertools
import struct

import numpy as np

from tests.builders.content import padded, s32, u16, u32

# A square that faces the console's camera, in the order of a quad's corners.
SQUARE = [(-100, -80, 5), (100, -80, 5), (-100, 80, 5), (100, 80, 5)]
NORMALS = [(0, 0, -4096), (2896, 0, -2896), (0, 2896, -2896), (0, -2896, -2896)]
COLOURS = [(120, 10, 20), (10, 110, 30), (5, 15, 100), (90, 80, 70)]
UVS = [(2, 1), (14, 1), (2, 7), (14, 7)]
# 4 bits at 640,0, with the palette at 16,480.
PAGE, CLUT = 10, 480 << 6 | 1


def s16(*values):
    return struct.pack(f"<{len(values)}h", *values)


def vectors(points):
    return b"".join(s16(*point, 0) for point in points)


def colours(count, code):
    return b"".join(bytes([*colour, code]) for colour in COLOURS[:count])


def uvs(count, third=0, fourth=0):
    return b"".join(bytes(uv) + u16(word) for uv, word in zip(UVS[:count], (CLUT, PAGE, third, fourth), strict=False))


def tmd_packet(mode, flag, body):
    return bytes([0, len(padded(body, 4)) // 4, flag, mode]) + padded(body, 4)


def tmd_polygon(corners=3, gouraud=False, textured=False, lit=True, gradient=False, first=0):
    mode = 0x20 | gouraud << 4 | (corners == 4) << 3 | textured << 2 | (not lit)
    numbers = range(first, first + corners)
    if not lit:
        body = uvs(corners) * textured + colours(corners if gouraud else 1, mode) + u16(*numbers)
    else:
        body = uvs(corners) if textured else colours(corners if gradient else 1, mode)
        body += b"".join(u16(at, number) for at, number in enumerate(numbers)) if gouraud else u16(0, *numbers)
    return tmd_packet(mode, gradient << 2 | (not lit), body)


def tmd(objects, address=None):
    """Each object is its vertices, normals and packets. `address` is where the file lies in memory."""
    start, table, data = 28 * len(objects) + (address + 12 if address else 0), b"", b""
    for vertices, normals, packets in objects:
        lists = [b"".join(packets), vectors(vertices), vectors(normals)]
        at_packets, at_vertices, at_normals, _ = itertools.accumulate(map(len, lists), initial=start + len(data))
        table += u32(at_vertices, len(vertices), at_normals, len(normals), at_packets, len(packets), 0)
        data += b"".join(lists)
    return u32(0x41, bool(address), len(objects)) + table + data


def gpu_polygon(corners, gouraud, textured):
    code = 0x20 | gouraud << 4 | (corners == 4) << 3 | textured << 2
    packet = u32(0)
    for at in range(corners):
        packet += bytes([*COLOURS[at], code * (at == 0)]) * (gouraud or at == 0) + u32(0)
        packet += uvs(corners)[at * 4 :][:4] * textured
    return packet


def pmd(types):
    """An object with one polygon for each type."""
    groups = []
    for type in types:
        corners = 3 + type % 2
        places = u32(*range(0, corners * 8, 8)) if type & 8 else vectors(SQUARE[:corners])
        groups.append(u16(1, type) + gpu_polygon(corners, bool(type & 2), not type & 4) * 2 + places)
    *starts, end = itertools.accumulate(map(len, groups), initial=16 + 8 * len(types))
    is_shared = any(type & 8 for type in types)
    table = b"".join(u32(1, start) for start in starts)
    return u32(0x42, starts[0], end * is_shared, len(types)) + table + b"".join(groups) + vectors(SQUARE) * is_shared


def tod_packet(object, type, flags, body=b""):
    return u16(object) + bytes([type | flags << 4, 1 + len(body) // 4]) + body


def tod(frames, resolution=2):
    """`frames` are lists of packets, by number."""
    bodies = {number: b"".join(packets) for number, packets in frames.items()}
    heads = {number: u16(2 + len(bodies[number]) // 4, len(frames[number])) + u32(number) for number in frames}
    return b"\x50\0" + u16(resolution) + u32(len(frames)) + b"".join(heads[each] + bodies[each] for each in frames)


def hmd(coordinates, data, blocks):
    """`coordinates` are a translation and a parent each, and `data` named sections. A block is a list of primitives:
    the names (or numbers) in its header, and its sections of a type, a count and a body."""
    first = 5 + len(blocks)
    units = u32(len(coordinates))
    for translation, parent in coordinates:
        matrix = s16(4096, 0, 0, 0, 4096, 0, 0, 0, 4096, 0) + s32(*translation)
        units += u32(0) + matrix + bytes(40) + u32(0 if parent is None else first + 20 * parent)
    primitives = [primitive for block in blocks for primitive in block]
    at_headers = first - 1 + len(units) // 4
    at_data = at_headers + 1 + sum(1 + len(names) for names, _ in primitives)
    *starts, at_primitives = itertools.accumulate((len(part) // 4 for part in data.values()), initial=at_data)
    places = {name: 0x80000000 | start for name, start in zip(data, starts, strict=True)}
    headers, body, pointers = u32(len(primitives)), b"", []
    for block in blocks:
        pointers.append(at_primitives + len(body) // 4 if block else 0)
        for number, (names, sections) in enumerate(block, 1):
            rest = b"".join(
                u32(type) + u16(1 + len(part) // 4, 0x8000 | count) + part for type, count, part in sections
            )
            following = 0xFFFFFFFF if number == len(block) else at_primitives + (len(body) + 12 + len(rest)) // 4
            body += u32(following, at_headers + len(headers) // 4, 0x80000000 | len(sections)) + rest
            headers += u32(len(names), *(places.get(name, name) for name in names))
    return u32(0x50, 0, at_headers, len(blocks), *pointers) + units + headers + b"".join(data.values()) + body


def as_triangles(values):
    """A polygon's corners, in glTF's winding."""
    return np.array(values, float)[{2: [[0, 1]], 3: [[0, 2, 1]], 4: [[0, 2, 1], [1, 2, 3]]}[len(values)]]


def upright(points):
    return as_triangles(points) * (1, -1, -1)


def parts_of(model):
    return [part for _, part in model._scene.placed()]


def assert_polygon(part, corners, colours=1, normals=0, texture=None, scene=None):
    """`colours` and `normals` are how many the packet has."""
    np.testing.assert_allclose(part.positions, upright(SQUARE[:corners]))
    levels = np.array((COLOURS[:colours] * 4)[:corners]) / (255 if texture is None else 128) if colours else 1
    np.testing.assert_allclose(part.colours, as_triangles(np.broadcast_to(levels, (corners, 3))))
    assert (part.normals is not None) == bool(normals)
    if normals:
        np.testing.assert_allclose(part.normals, upright((NORMALS[:normals] * 4)[:corners]) / 4096, atol=1e-3)
    assert (part.material.texture is None) == (texture is None)
    if texture is not None:
        np.testing.assert_array_equal(scene.textures[part.material.texture], texture[1:8, 2:15])
        np.testing.assert_allclose(part.uvs * (13, 7) + (2, 1), as_triangles(UVS[:corners]))
