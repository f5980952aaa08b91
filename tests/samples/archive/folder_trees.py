"""Archives with folders."""

import struct
import zlib

from tests.builders.content import SECTOR, noise, numbered, padded, payloads, s32, u16, u32
from tests.builders.placing import Area, files, filled, split, tree_of
from tests.samples import Sample, sample

MEMBERS = files("BOOT.BIN", "GFX/FONT.DAT", "GFX/HUD/BAR.RAW", "GFX/HUD/MAP.RAW", "SND/STEP.SFX")
TREE = tree_of(MEMBERS)
IN_FOLDERS = {path: data for path, data in MEMBERS.items() if "/" in path}


def breadth_first(tree):
    """Each folder's name and content, and the place of its first subfolder in this same list."""
    folders = [("", tree)]
    for name, folder in folders:
        yield name, folder, len(folders)
        folders += split(folder)[1].items()


@sample("perfect_assassin_jfs")
def directories_stored_twice():
    folders = list(breadth_first(TREE))
    headers, area = Area(unit=1), Area(unit=1)
    copies = [headers.add(bytes(12 + 20 * len(folder))) for _, folder, _ in folders]
    area.start = headers.end
    places = [0] + [
        area.add(bytes(12 + 20 * len(each)) + b"".join(split(each)[0].values())) for _, each, _ in folders[1:]
    ]
    directories = []
    for at, (_, folder, child) in enumerate(folders):
        (own, inner), entries = split(folder), b""
        local = Area(12 + 20 * len(folder) if at else area.end, unit=1)
        for name, data in own.items():
            entries += filled(name, 12) + u32(local.add(data), len(data))
        for number, name in enumerate(inner, child):
            entries += filled(name, 12) + u32(places[number], copies[number] + 0x80000000)
        directories.append(
            (b"JFS\0" + u32(12 + len(entries) if at else headers.end, len(folder)) + entries, local.data)
        )
    data = b"".join(head for head, _ in directories) + b"".join(map(b"".join, directories[1:])) + directories[0][1]
    return Sample(data, "DATA.JFS", members=MEMBERS)


@sample("baseball_2000_toc")
def hog():
    area, queue, index = Area(), [("\\", TREE)], b""
    for name, each in queue:
        stem, _, extension = name.partition(".")
        label = filled(stem, 8) + filled(extension, 3)
        if isinstance(each, dict):
            index += b"D" + label + u32(len(queue), len(each))
            queue += each.items()
        else:
            index += b"F" + label + u32(area.sector_of(each), len(each))
    return Sample(index, "HOG.TOC", {"HOG.DAT": area.data}, members=MEMBERS)


@sample("tenchu_2_dat")
def volume():
    ids = [(0x9A3B11C2, 0x0BADF00D), (0x9A3B11C2, 0xC0FFEE01), (0x1234ABCD, 0x77000001)]
    members, area = files(*(f"{folder:08X}/{file:08X}" for folder, file in ids)), Area(2 * SECTOR)
    table = b"".join(u32(area.sector_of(data), len(data), *id) for id, data in zip(ids, members.values(), strict=True))
    for empty_folder in ((), (0x5EED5EED, 0)):
        folders = u32(*empty_folder, 0x9A3B11C2, 0, 0x1234ABCD, 2)
        head = padded(u32(0xA0409901, 0, 3, len(folders) // 8) + folders, SECTOR)
        yield Sample(area.after(head + table), "VOLUME.DAT", members=members)


@sample("blasto_lfs")
def first_folder_of_one_letter():
    members, area = files("D/A.TIM", "D/B.BIN"), Area(unit=1)
    entries = b"".join(filled(path[2:], 16) + u32(area.add(data), len(data)) for path, data in members.items())
    index = filled("D", 16) + s32(-2) + u32(0) + bytes(24) + entries + bytes(24)
    return Sample(index, "BLASTO.LFS", {"BLASTO.DAT": area.data}, members=members)


@sample("blasto_lfs")
def both_end_markers():
    area, queue, index = Area(unit=4), [*TREE.items(), (b"\0", None)], b""
    for name, each in queue:
        if each is None:
            index += name + noise(23)
        elif isinstance(each, dict):
            index += filled(name, 16) + s32(-len(queue)) + u32(0)
            queue += [*each.items(), (b"\x80", None)]
        else:
            index += filled(name, 16) + u32(area.add(each), len(each))
    return Sample(index, "BLASTO.LFS", {"BLASTO.DAT": area.data}, members=MEMBERS)


@sample("twisted_metal_4_mr")
def registry():
    def folder(name, content, fill=b"\xcd"):
        label, (own, inner) = padded(name + b"\0", 4, fill), split(content)
        data = bytes([len(label), len(inner)]) + u16(len(own)) + label
        for symbol, value in own.items():
            is_packed, label = len(value) > 16, padded(symbol + b"\0", 4, b"\xcd")
            stored = padded(zlib.compress(value) if is_packed else value, 4, b"\xcd")
            data += bytes([len(label), 3 if is_packed else 4]) + u16(0xFFFF) + u32(len(stored), len(value) * is_packed)
            data += label + stored
        return data + b"".join(folder(*each) for each in inner.items())

    model, one, two = payloads(3)
    groups = {b"Combined_Polyset\x1a\x01\x04": one, b"Wheel\xa8": two}
    root = {b"mass": u32(1200), b"display": {b"car.mod": model, b"Groups": groups}, b"empty": {}}
    members = {"mass": u32(1200), "display/car.mod": model}
    members |= {"display/Groups/Combined_Polyset": one, "display/Groups/Wheel": two}
    return Sample(u32(0xCCCC0067) + folder(b"Root", root, b"\xfd"), "AXEL.MR", members=members)


@sample("power_spike_idx")
def huge():
    folders, area, folder_list, file_list = list(breadth_first(tree_of(IN_FOLDERS))), Area(), b"", b""
    youngest = {child + len(split(folder)[1]) - 1 for _, folder, child in folders}
    for at, (name, folder, child) in enumerate(folders[1:], 1):
        own, inner = split(folder)
        folder_list += filled(name, 12) + s32(len(file_list) // 24 if own else -1) + u32(len(own))
        folder_list += s32(child - 1 if inner else -1) + s32(-1 if at in youngest else at)
        for file, data in own.items():
            file_list += filled(file, 12) + u32(sum(data), area.sector_of(data), len(data))
    index = b"HUGE" + u32(sum(folder_list + file_list), len(folders) - 1, len(IN_FOLDERS)) + folder_list + file_list
    return Sample(index, "GAME.IDX", {"GAME.HUG": area.data}, members=IN_FOLDERS)


@sample("lightspan_toc")
def chains():
    area = Area()

    def chain(folder, start, parent):
        data = b""
        for name, each in folder.items():
            label = padded(name.encode() + b"\0", 4, b"\xee")
            after = start + len(data) + 12 + len(label)
            if isinstance(each, dict):
                inner = chain(each, after, start)
                data += u32(after + len(inner), 0xFFFFFFFF, after) + label + inner
            else:
                data += u32(after, len(each), area.sector_of(each)) + label
        return data + u32(0, 0xFFFFFFFF if start else 0xFFFFFFFE, parent) + b"\0\xee\xee\xee"

    return Sample(chain(TREE, 0, 0), "CD.TOC", {"CD.DAT": area.data}, members=MEMBERS)


@sample("cardinal_syn_wad")
def old_and_new():
    members = files("CREDIT/A.TIM", "CREDIT/B.TIM", "CREDIT/TEXT.DB", "MENU/CURSOR.ANM")
    groups = {"CREDIT": [["A.TIM", "B.TIM"], ["TEXT.DB"]], "MENU": [["CURSOR.ANM"]]}
    for lead in (0, 4):
        types = Area(lead + 4 + 2 * 0x1C, 1)
        lists = Area(types.start + 3 * 0x10, 1)
        area, folders = Area(lists.start + 4 * 0x24, 4), b""
        for folder, kinds in groups.items():
            folders += filled(folder, 20) + u32(types.end, len(kinds))
            for names in kinds:
                contents = [members[f"{folder}/{name}"] for name in names]
                types.add(u32(lists.end, len(names), sum(map(len, contents)), names[0].endswith("TIM")))
                for name, data in zip(names, contents, strict=True):
                    lists.add(filled(name + "\0", 20, b"\xcc") + u32(area.add(data), 4, len(data), len(data)))
        yield Sample(area.after(u32(area.start)[:lead] + u32(2) + folders + types.data + lists.data), members=members)


@sample("viewpoint_dir")
def six_bit_names():
    members = files("main.BIN", "fonts/big_1.VCF", "fonts/a.TXT", "sound/level123.VH", "sound/deep/xy.BIN")
    extensions = ["", "VCS", "VCF", "BIN", "TXT", "VH", *[""] * 25, "//"]

    def label(name):
        stem, _, extension = name.partition(".")
        bits = "".join(f"{'0123456789abcdefghijklmnopqrstuvwxyz_'.index(each):06b}" for each in stem)
        bits += "0" * (-len(bits) % 8)
        return bytes([extensions.index(extension or "//") * 8 + len(stem) - 1]) + int(bits, 2).to_bytes(len(bits) // 8)

    folders, places, area = list(breadth_first(tree_of(members))), Area(0x60, 1), Area()
    offsets = [places.add(b"".join(label(name) + bytes(8) for name in folder)) for _, folder, _ in folders]
    index = b"".join(filled(each, 3) for each in extensions)
    for _, folder, child in folders:
        inner = iter(offsets[child:])
        for at, (name, each) in enumerate(folder.items(), 1):
            size, offset = (0, next(inner)) if isinstance(each, dict) else (len(each), area.add(each))
            index += label(name) + u32(size + (at == len(folder)) * 2**31, offset + 2**31)
    yield Sample(index, "VIEW.DIR", {"VIEW.DAT": area.data}, members=members)
    yield Sample(index, "DIRFILE.BIN", {"DATAFILE.BIN": area.data}, members=members)


@sample("mtv_music_generator_ind")
def long_names():
    area, members = Area(fill=b"4"), {}

    def file_folder(parent, name, names):
        contents = files(*names, seed=len(members))
        members.update({f"{parent}/{name}/{file}": data for file, data in contents.items()})
        listed = {"NAMELIST": b"".join(filled(each, 32) for each in (parent, name, *names))}
        listed |= {file.upper()[:6] + "~1": data for file, data in contents.items()}
        inner = Area(area.end + SECTOR, fill=b"4")
        entries = b"".join(filled(file, 8) + u32(inner.sector_of(data), len(data)) for file, data in listed.items())
        whole = padded(u32(len(listed)) + entries, SECTOR, b"4") + inner.data
        return u32(area.sector_of(whole) + (len(whole) // SECTOR - 1 << 19))

    folders = filled("", 8) + u16(1, 2) + u32(0x7FFFF)
    folders += filled("B", 8) + u16(2, 2) + u32(0x7FFFF) + filled("z", 8) + u16(3, 1) + u32(0x7FFFF)
    folders += (
        filled("EXTRA1~1", 8) + u16(0xFFFE, 0x8000) + file_folder("Backgrounds", "Extra 1", ["Acidworld", "Blue sky"])
    )
    folders += filled("EXTRA2~1", 8) + u16(0xFFFD, 0x8000) + file_folder("Backgrounds", "Extra 2", ["Checkers"])
    folders += filled("FADES", 8) + u16(0xFFFD, 0x8000) + file_folder("zTrans", "Fades", ["Fade to black"])
    index = filled("Music 2", 32) + u32(0x110000, 0x34 + len(folders), 0x17E0, 5) + folders + b"4" * 0x1004
    return Sample(index, "ECTS.IND", {"ECTS.WAD": area.data}, members=members)


@sample("colony_wars_red_sun_rsc")
def with_unlisted_members():
    contents, folders = payloads(5, unit=4), [2, 0, 2, 5, 0]
    contents.insert(3, b"")
    folders.insert(3, 5)
    lists = {2: {"VAG_WAD": 2, "SHIP_BND": 0}, 0: {"FONT_TIM": 5, "TEXT_BIN": 1}, 5: {"GONE_BIN": 3}}
    entries = Area(0x84, 1)
    places = {
        folder: entries.add(b"".join(filled(name, 16) + u32(at + (folder << 24)) for name, at in names.items()))
        for folder, names in lists.items()
    }
    head = u32(entries.end) + b"".join(u32(places.get(at, 0), len(lists.get(at, ()))) for at in range(16))
    area = Area(entries.end + 4 + 6 * 8 + 8, 4)
    table = u32(6) + b"".join(u32(area.add(data), folder) for data, folder in zip(contents, folders, strict=True))
    members = {f"{folder:04d}/{name}": contents[at] for folder, names in lists.items() for name, at in names.items()}
    return Sample(area.after(head + entries.data + table), "GAME.RSC", members=members | {"0005/0004": contents[4]})


@sample("soul_reaver_dat")
def plain_and_encrypted_folders():
    area, head, members = Area(SECTOR), u16(3, 0), {}
    for number, key in enumerate((0, 0xB722, 0xB722)):
        contents, inner = payloads(2 + number, number), Area(area.end + SECTOR)
        entries = b"".join(
            noise(4, at) + u32(len(data), inner.add(data)) + noise(4, 9) for at, data in enumerate(contents)
        )
        plain = padded(u16(len(contents), 0) + entries, SECTOR)
        listing = u16(*(word ^ key for (word,) in struct.iter_unpack("<H", plain)))
        head += u16(0x8000 + number * 0x1234, len(contents)) + u32(area.add(listing + inner.data))
        members |= {f"{number:04d}/{name}": data for name, data in numbered(contents).items()}
    return Sample(area.after(head), "BIGFILE.DAT", members=members)


@sample("gran_turismo_2_vol")
def gtfs():
    area, offsets, names = Area(2 * SECTOR), [], b""
    queue = [(name, each, 0, name == list(TREE)[-1]) for name, each in TREE.items()]
    for at, (name, each, start, is_last) in enumerate(queue):
        if isinstance(each, bytes):
            index = 2 + len(offsets)
            offsets.append(area.add(each) + -len(each) % SECTOR)
        elif each is None:
            index = start
        else:
            index = len(queue)
            queue += [("..", None, start, False), *((*item, index, item[0] == list(each)[-1]) for item in each.items())]
        flags = (not isinstance(each, bytes)) + 0x80 * is_last
        names += u32(0x37900000 + at) + u16(index) + bytes([flags]) + filled(name, 25)
    count = len(offsets) + 3
    head = b"GTFS" + u32(0) + u16(count, len(queue)) + u32(0, SECTOR - 16 - 4 * count, 2 * SECTOR - len(names))
    return Sample(area.after(padded(head + u32(*offsets, area.end), SECTOR) + names), "GT2.VOL", members=MEMBERS)


@sample("klonoa_idx")
def folders_and_forced_offsets():
    contents, area, ram = payloads(5, unit=4), Area(), 0x801EAF8C

    def run(members, size=None):
        start = area.sector_of(b"".join(members))
        head = u32(1, start, ram, area.end // SECTOR - start if size is None else size)
        return head + b"".join(u32(2, len(member), 0, 0x80100000) for member in members)

    entries = run(contents[:2]) + u32(0, 0, ram, 0) + run(contents[2:3], 3) + run(contents[3:], 0) + u32(0, 0, ram, 0)
    index = b"FAdj0500" + u32(*range(0x80010000, 0x80010030, 4), 0, 0x80020000) + entries
    members = dict(zip(("0000/0000", "0000/0001", "0001/0000", "0001/0002", "0001/0003"), contents, strict=True))
    return Sample(index, "FILE.IDX", {"FILE.BIN": area.data}, members=members)
