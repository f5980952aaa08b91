"""One `Game` in each image format."""

import binascii
import hashlib
import struct
import zlib

import numpy as np

from tests.builders.content import padded, u16, u16be, u32, u32be
from tests.builders.rip import RAW, edc_of, time


def cut(data, size):
    return [data[start : start + size] for start in range(0, len(data), size)]


def bcd(*numbers):
    return bytes(number // 10 * 16 + number % 10 for number in numbers)


def msf(frames):
    return frames // 4500, frames // 75 % 60, frames % 75


def swapped(audio):
    return np.frombuffer(audio, "<u2").byteswap().tobytes()


def deflated(data):
    return zlib.compress(data, 1, -15)


def q(sector, track=1, index=1, relative=0, control=4):
    data = bytes([control << 4 | 1]) + bcd(track, index, *msf(relative), 0, *msf(sector + 150))
    return data + u16be(binascii.crc_hqx(data, 0) ^ 0xFFFF)


def subchannels(game):
    """96 bytes for each sector, one channel after another."""
    rows = []
    for sector in range(game.total):
        track = sum(sector >= start - 150 for start in game.starts)
        start = game.starts[track - 1]
        position = q(sector, track, int(sector >= start), abs(sector - start), 4 if track == 1 else 0)
        rows.append(bytes([0xFF * (sector < start)]) * 12 + position + bytes(72))
    return rows


def interleaved(row):
    return np.packbits(np.unpackbits(np.frombuffer(row, np.uint8)).reshape(8, 96).T).tobytes()


def with_subchannels(game, arrange=interleaved):
    return b"".join(each + arrange(row) for each, row in zip(cut(game.bin, RAW), subchannels(game), strict=True))


def ccd(game, version=3, index_0=True):
    lines = ["[CloneCD]", f"Version={version}", "[Disc]", "TocEntries=6", "Sessions=1", "DataTracksScrambled=0"]
    lines += ["CDTextLength=0", "CATALOG=0123456789012", "[Session 1]", "PreGapMode=2", "PreGapSubC=0"]
    points = [(0xA0, 4, 4500 + 32 * 75 - 150), (0xA1, 0, 3 * 4500 - 150), (0xA2, 0, game.total)]
    points += [(number, 4 * (number == 1), start) for number, start in enumerate(game.starts, 1)]
    for number, (point, control, start) in enumerate(points):
        lines += [f"[Entry {number}]", "Session=1", f"Point=0x{point:02x}", "ADR=0x01", f"Control=0x{control:02x}"]
        lines += [f"P{name}={value}" for name, value in zip(("Min", "Sec", "Frame"), msf(start + 150), strict=True)]
        lines += ["ALBA=-150", f"PLBA={start}"]
    for number, start in enumerate(game.starts if version == 3 else [], 1):
        lines += [f"[TRACK {number}]", f"MODE={2 * (number == 1)}"]
        lines += [f"INDEX 0={start - 150}"] * (index_0 and number > 1) + [f"INDEX 1={start}"]
    return "".join(f"{line}\r\n" for line in lines).encode()


def cu2(game, pregaps=True):
    lines = ["ntracks 3", f"size      {time(game.total)}", "data1     00:02:00"]
    for number, start in enumerate(game.starts[1:], 2):
        lines += [f"pregap{number:02d}  {time(start)}"] * pregaps + [f"track{number:02d}   {time(start + 150)}"]
    return "\r\n".join([*lines, "", "", f" trk end  {time(game.total + 300)}"]).encode()


def toc(game, name):
    """For a file with the data track and the songs, whose samples are big-endian."""
    first = len(game.tracks[0])
    return f"""CD_ROM_XA
CD_TEXT {{ LANGUAGE 0 {{ TITLE "A {{game}}" }} }}
// Track 1
TRACK MODE2_RAW
NO COPY
DATAFILE "{name}" {time(game.count)} // length in bytes: {first}

TRACK AUDIO
TWO_CHANNEL_AUDIO
SILENCE 00:02:00
FILE "{name}" #{first} 0 00:00:07
START 00:02:00

TRACK AUDIO
PREGAP 0:2:0
FILE "{name}" #{first} 00:00:07
""".encode()


def mds(game, size=RAW, gap_stored=True, name=b"*.mdf\0"):
    """Without `gap_stored`, the image lacks the gap after the data track."""
    blocks, indexes = b"", b""
    for point in (0xA0, 0xA1, 0xA2):
        blocks += bytes([0, 0, 0x14, 0, point]).ljust(0x50, b"\0")
        indexes += bytes(8)
    for number, (start, length) in enumerate(zip(game.starts, (game.count, 7, 5), strict=True), 1):
        mode = 0xA9 if number > 1 else 0xEC
        block = bytes([mode, 8 * (size > RAW), 0x10 if number > 1 else 0x14, 0, number, 0, 0, 0, 0, *msf(start + 150)])
        offset = (start - 150 * (number > 1 and not gap_stored)) * size
        block += u32(0x250 + len(indexes)) + u16(size) + b"\2" + bytes(0x11) + u32(start, offset, 0, 1, 0x280)
        blocks += block.ljust(0x50, b"\0")
        indexes += u32(150, length)
    header = (b"MEDIA DESCRIPTOR\1\3" + u16(0, 1) + u32(2)).ljust(0x50, b"\0") + u32(0x58, 0)
    session = struct.pack("<iiHBBHHII", -150, game.total, 1, 6, 3, 1, 3, 0, 0x70)
    return header + session + blocks + indexes + (u32(0x290) + bytes([name[1] == 0])).ljust(16, b"\0") + name


def _nero(body, chunks, wide):
    chain = b"".join(id + u32be(len(data)) + data for id, data in (*chunks, (b"END!", b"")))
    return body + chain + (b"NER5" + u32be(0, len(body)) if wide else b"NERO" + u32be(len(body)))


def nrg_at_once(game, wide, data_size=RAW):
    def offset(value):
        return value.to_bytes(8 if wide else 4, "big")

    def point(control, track, index, sector):
        place = struct.pack(">i", sector) if wide else b"\0" + bcd(*msf(sector + 150))
        return bytes([control << 4 | 1, track, index, 0]) + place

    cues, tracks, body = point(4, 0, 0, -150), b"", b""
    for number, start in enumerate(game.starts, 1):
        size, mode = (RAW, 7) if number > 1 else (data_size, 6 if data_size == RAW else 3)
        data = game.tracks[number - 1]
        data = data if number > 1 else bytes(150 * size) + b"".join(each[-size:] for each in cut(data, RAW))
        cues += point(4 * (number == 1), number, 0, start - 150) + point(4 * (number == 1), number, 1, start)
        tracks += bytes(12) + u16be(size) + bytes([mode, 0, 0, 1])
        tracks += offset(len(body)) + offset(len(body) + 150 * size) + offset(len(body) + len(data))
        body += data
    at_once = u32be(22 + len(tracks)) + bytes(14) + bytes([0x20, 1, 1, 3]) + tracks
    chunks = [(b"CUEX" if wide else b"CUES", cues + point(0, 0xAA, 1, game.total))]
    chunks += [(b"DAOX" if wide else b"DAOI", at_once), (b"SINF", u32be(3)), (b"VOLM", b"Game\0")]
    return _nero(body, chunks, wide)


def nrg_by_track(game, id):
    body, tracks, wide = b"", b"", id == b"ETN2"
    for start, data in zip(game.starts, (game.tracks[0], *game.songs), strict=True):
        tracks += struct.pack(">QQI" if wide else ">III", len(body), len(data), 7 if start else 6)
        tracks += b"" if id == b"TINF" else u32be(start) + bytes(8 if wide else 4)
        body += data
    return _nero(body, [(id, tracks), (b"RELO", bytes(4)), (b"TOCT", b"\x20\0")], wide)


def cdi(game, read_mode=2, version=0x80000006):
    size = (2048, 2336, 2352, 2368, 2448)[read_mode]
    extras = [
        row[12:24] + bytes(3) + bytes([row[0] & 0x80]) if size == 2368 else interleaved(row)
        for row in subchannels(game)
    ]
    path = b"C:\\discs\\game.cdi"
    header = b"\xff\xff\0\0\1\0\0\0\xff\xff\xff\xff\xda\x0a\xd5\3" + bytes([len(path)]) + path + bytes(11) + b"\2"
    header += bytes(10) + b"\x80" + u32(360000) + u16(0, 0x98)
    body, blocks, sector = bytes(150 * size), b"", 0
    for number, data in enumerate(game.tracks):
        own_mode = max(read_mode, 2) if number else read_mode
        for each in cut(data, RAW):
            body += each[16:] if own_mode == 1 else each + (extras[sector] if own_mode > 2 else b"")
            sector += 1
        total = len(data) // RAW + 150 * (number == 0)
        texts = u32(1) + b"\4Song" + bytes(17) if number == 1 else u32(0)
        block = bytes(2) + bytes([0 if number else 2]) + bytes(7) + u32(0, number, game.starts[number], total)
        block += bytes(16) + u32(own_mode, 0 if number else 4) + b"\0" + u32(total, 0) + bytes(17) + b"\xff" * 8
        block += u32(1, 0x80, 2, 16, 44100) + bytes(0x2A) + b"\xff" * 4 + bytes(12) + bytes([2 * (number == 2)])
        blocks += header + u16(2) + u32(150, total - 150) + texts + block + bytes(5) + bytes([number < 2]) + bytes(5)

    def session(count):
        return bytes([0, count]) + bytes(7) + b"\1" + bytes(3) + b"\xff\xff"

    disc = header + u32(game.total) + b"\6SAMPLE\0" + u32(1, 1) + bytes(13) + u32(0, 0) + bytes(8) + u32(version)
    footer = b"\1" + session(3) + blocks + session(0) + disc
    return body + footer + u32(len(footer) + 4 if version == 0x80000006 else len(body))


def cdz(version, *chunks):
    """Each chunk is an id and its content."""
    file = b"CDZ" + bytes([version > 1])
    for id, data in chunks:
        blocks = [(zlib.compress(block, 1), len(block)) for block in cut(data, 0x10000)]
        body = (b"ZLIB" + u32(len(data), 0) if version else u32(len(data))) + u32(len(blocks))
        body += b"".join(u32(len(packed), size) + packed for packed, size in blocks)
        if id.startswith(b"BIN"):
            body += bytes(3 * (len(blocks) - 1)) + b"\3" if version else bytes(4 * len(blocks))
        file += (id + u32(len(body), 0) if version > 1 else b"") + body
    return file


def _ecm_record(kind, count):
    number, header = (count - 1) % 2**32 << 2 | kind, b""
    while number > 0x7F:
        header, number = header + bytes([number & 0x7F | 0x80]), number >> 7
    return header + bytes([number])


def ecm(image, data_sectors):
    records = [b"ECM\0"]
    sectors = cut(image[: data_sectors * RAW], RAW)
    if sectors[0][15] == 1:
        records += [_ecm_record(1, len(sectors)), *(each[12:15] + each[16:0x810] for each in sectors)]
    for each in sectors if sectors[0][15] == 2 else []:
        kind, end = (3, 0x92C) if each[18] & 0x20 else (2, 0x818)
        records += [_ecm_record(0, 16), each[:16], _ecm_record(kind, 1), each[0x14:end]]
    rest = image[data_sectors * RAW :]
    return b"".join(records) + (rest and _ecm_record(0, len(rest)) + rest) + _ecm_record(0, 0) + edc_of(image)


def pbp(game, has_toc=True):
    def entry(control, point, before, place):
        return bytes([control << 4 | 1, 0, point]) + bcd(*msf(before)) + b"\0" + place

    toc = entry(4, 0xA0, 0, b"\1\x20\0") + entry(0, 0xA1, 0, b"\3\0\0") + entry(0, 0xA2, 0, bcd(*msf(game.total + 150)))
    for number, start in enumerate(game.starts, 1):
        toc += entry(4 * (number == 1), number, start or 151, bcd(*msf(start + 150)))
    index, data = b"", b""
    for number, block in enumerate(cut(padded(game.bin, 0x9300) if has_toc else game.bin, 0x9300)):
        packed = block if number == 1 else deflated(block)
        index += u32(len(data)) + u16(len(packed), 0) + bytes(24)
        data += packed
    image = (b"PSISOIMG0000" + u32(0x100000 + len(data))).ljust(0x400, b"\0") + b"_SLES_12345".ljust(0x400, b"\0")
    image = ((image + (toc if has_toc else toc[-10:])).ljust(0x122C, b"\0") + b"A Game").ljust(0x4000, b"\0") + index
    header = b"\0PBP" + u32(0x10000, 0x28, *[0x3D8] * 6, 0x10000)
    return header.ljust(0x10000, b"\0") + image.ljust(0x100000, b"\0") + data + b"0" * 11


def chd_v3(game, version, tag, flags=0):
    """CHT2 has the gaps as not stored. The older tags know no gaps, so they count them with the track before."""
    tracks = [game.tracks[0], *game.songs]
    if tag != b"CHT2":
        tracks = [tracks[0] + bytes(150 * RAW), tracks[1] + bytes(150 * RAW), tracks[2]]
    content, entries = b"", []
    for number, data in enumerate(tracks, 1):
        frames = [each + bytes(96) for each in cut(swapped(data) if number > 1 else data, RAW)]
        content += padded(b"".join(frames), 4 * 2448)
        text = f"TRACK:{number} TYPE:{'AUDIO' if number > 1 else 'MODE2_RAW'} SUBTYPE:NONE FRAMES:{len(frames)}"
        text += f" PREGAP:{150 * (number > 1)} PGTYPE:MODE1 PGSUB:RW POSTGAP:0" * (tag == b"CHT2")
        listed = u32be(7 if number > 1 else 6, 2, RAW, 0, len(frames), -len(frames) % 4)
        entries.append(listed if tag == b"CHCD" else text.encode() + b"\0")
    entries = [(u32be(3) + b"".join(entries)).ljust(0x94C, b"\0")] if tag == b"CHCD" else entries
    hunks, header_size = cut(content, 4 * 2448), 0x78 if version == 3 else 0x6C
    start = header_size + 16 * len(hunks) + 16
    rest, table = b"", b""
    for entry in entries:
        following = 0 if entry is entries[-1] else start + len(rest) + 16 + len(entry)
        rest += tag + u32be((version == 4) << 24 | len(entry), 0, following) + entry
    for number, hunk in enumerate(hunks):
        if hunks.index(hunk) < number:
            kind, offset, packed = 4, hunks.index(hunk), b""
        elif not any(hunk):
            kind, offset, packed = 3, 0, b""
        else:
            kind, offset, packed = (
                (2 | 0x10, start + len(rest), hunk) if number == 2 else (1, start + len(rest), deflated(hunk))
            )
        table += u32be(0, offset, 0 if kind & 0x10 else zlib.crc32(hunk)) + u16be(len(packed)) + bytes([0, kind])
        rest += packed
    sha1 = hashlib.sha1(content).digest()
    header = b"MComprHD" + u32be(header_size, version, flags, 2, len(hunks), 0, len(content), 0, start)
    if version == 3:
        header += hashlib.md5(content).digest() + bytes(16) + u32be(4 * 2448) + sha1 + bytes(20)
    else:
        header += u32be(4 * 2448) + b"\1" * 20 + bytes(20) + sha1
    return header + table + b"EndOfListCookie\0" + rest


def _cd_hunk(hunk, pack):
    frames = cut(hunk, 2448)
    has_parity = [each[:12] == b"\0" + b"\xff" * 10 + b"\0" and not each[18] & 0x20 for each in frames]
    sectors = [
        bytes(12) + each[12:0x81C] + bytes(0x114) if has else each[:RAW]
        for each, has in zip(frames, has_parity, strict=True)
    ]
    main = pack(b"".join(sectors))
    flags = np.packbits(has_parity, bitorder="little").tobytes()
    return flags + u16be(len(main)) + main + pack(b"".join(each[RAW:] for each in frames))


def chd(game, codec=b"cdzl", pack=deflated, parent=bytes(20)):
    """Version 5, with its gaps stored and subchannel data in the first track. With no codec it is not compressed."""
    content, metadata = b"", b""
    for number, data in enumerate(game.tracks, 1):
        extras = subchannels(game) if number == 1 else [bytes(96)] * game.total
        frames = [
            each + row for each, row in zip(cut(swapped(data) if number > 1 else data, RAW), extras, strict=False)
        ]
        content += padded(b"".join(frames), 4 * 2448)
        text = f"TRACK:{number} TYPE:{'AUDIO SUBTYPE:NONE' if number > 1 else 'MODE2_RAW SUBTYPE:RW_RAW'}"
        text += f" FRAMES:{len(frames)} PREGAP:{'150 PGTYPE:VAUDIO' if number > 1 else '0 PGTYPE:MODE1'}"
        text += " PGSUB:NONE POSTGAP:0\0"
        following = 0x7C + len(metadata) + 16 + len(text) if number < 3 else 0
        metadata += b"CHT2" + u32be(1 << 24 | len(text), 0, following) + text.encode()
    size = 8 * 2448
    hunks, start = cut(padded(content, size), size), 0x7C + len(metadata)
    if codec:
        body, table = _compressed_hunks(
            hunks, start, lambda hunk: _cd_hunk(hunk, pack) if codec[:2] == b"cd" else pack(hunk)
        )
    else:
        stored = [hunk for hunk in hunks if any(hunk)]
        body, table = (
            bytes(size - start) + b"".join(stored),
            u32be(*(stored.index(each) + 1 if any(each) else 0 for each in hunks)),
        )
    header = (
        b"MComprHD" + u32be(0x7C, 5) + codec.ljust(16, b"\0") + u32be(0, len(content), 0, start + len(body), 0, 0x7C)
    )
    return header + u32be(size, 2448) + hashlib.sha1(content).digest() + b"\1" * 20 + parent + metadata + body + table


def _compressed_hunks(hunks, start, pack):
    """Every code of the map's tree has four bits, so each stands for itself."""
    body, kinds, fields, entries, last_copy = b"", [], "", b"", 0
    for number, hunk in enumerate(hunks):
        if (copy := hunks.index(hunk)) < number:
            kinds.append(9 if copy == last_copy else 10 if copy == last_copy + 1 else 5)
            fields += f"{copy:012b}" * (kinds[-1] == 5)
            entries += b"\5" + bytes(3) + copy.to_bytes(6, "big") + bytes(2)
            last_copy = copy
            continue
        packed, crc = hunk if number == 1 else pack(hunk), binascii.crc_hqx(hunk, 0xFFFF)
        kinds.append(4 * (number == 1))
        fields += f"{len(packed):015b}" * (number != 1) + f"{crc:016b}"
        entries += (
            bytes(kinds[-1:]) + len(packed).to_bytes(3, "big") + (start + len(body)).to_bytes(6, "big") + u16be(crc)
        )
        body += packed
    codes, at = [1, 4, 13], 0
    while at < len(kinds):
        run = next(
            (length for length, kind in enumerate(kinds[at:]) if not at or kind != kinds[at - 1]), len(kinds) - at
        )
        codes += [8, run - 19 >> 4, run - 19 & 15] if run >= 19 else [7, run - 3] if run >= 3 else [kinds[at]]
        at += run if run >= 3 else 1
    bits = "".join(f"{code:04b}" for code in codes) + fields
    coded = np.packbits(list(map(int, bits))).tobytes()
    header = (
        u32be(len(coded)) + start.to_bytes(6, "big") + u16be(binascii.crc_hqx(entries, 0xFFFF)) + bytes([15, 12, 0, 0])
    )
    return body, header + coded


def xe(game):
    table = b"".join(bytes([0x10 if start else 0x14, *msf(start + 150)]) for start in (*game.starts, game.total))
    return (b"\0\0\1\3" + table).ljust(0x200, b"\0") + bytes(150 * 2448) + with_subchannels(game)


def riff_cdxa(sectors):
    body = b"CDXAfmt " + u32(16) + bytes(4) + u16be(0x1555) + b"XA\1" + bytes(7) + b"data" + u32(len(sectors)) + sectors
    return b"RIFF" + u32(len(body)) + body


def sbi(sectors):
    return b"SBI\0" + b"".join(bcd(*msf(sector + 150)) + b"\1" + q(sector + 1)[:10] for sector in sectors)
