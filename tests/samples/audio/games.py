import itertools

from tests.builders.content import noise, numbered, padded, u16, u32, u32be
from tests.samples import Sample, sample
from tests.samples.audio.sony import DATA, PCM, plays

BODY = b"".join(DATA)
STARTS = list(itertools.accumulate(map(len, DATA[:-1]), initial=0))
THE_VOICES = {"members": numbered(DATA), "check": plays([22050] * 3)}
END_OF_EVENTS = b"\0\0\xfe\xff"


def with_croc_frame(body):
    data = u32(len(body)) + body
    return data + u32(sum(data))


@sample("gex_pmsa")
def samples():
    return Sample(b"PMSa" + u32(16 + len(BODY)) + bytes(8) + BODY, **THE_VOICES)


@sample("gex_2_vab")
def length_first():
    return Sample(u32(len(BODY)) + BODY, **THE_VOICES)


@sample("gex_dnsa")
def tables():
    data = (
        b"DNSa" + u16(9) + bytes([3, 2, 1]) + noise(4) + noise(16, 1) + noise(16, 2) + noise(60) + b"QESa" + noise(30)
    )
    return Sample(data, fields={"short_entries": [noise(16, 1)[:8], noise(16, 1)[8:]], "long_entries": [noise(16, 2)]})


@sample("soul_reaver_fnsa")
def tiny():
    return Sample(b"FNSa" + noise(0x18), fields={"data": noise(0x18)})


@sample("soul_reaver_fmsa")
def signature():
    return Sample(b"FMSa" + noise(20) + BODY, fields={"data": noise(20) + BODY})


@sample("akao")
def signature_only():
    return Sample(b"AKAO" + noise(200), fields={"data": noise(200)})


@sample("dino_crisis_gian")
def voice_header():
    return Sample(b"Gian" + noise(200), fields={"data": noise(200)})


@sample("parasite_eve_2_mpk")
def music_program():
    return Sample(b"hMPK" + noise(200), fields={"data": noise(200)})


@sample("driver_2_sound")
def bank():
    rates = [44100, 4000, 11025]
    table = b"".join(u32(start, len(data), 0, rate) for start, data, rate in zip(STARTS, DATA, rates, strict=True))
    yield Sample(u32(3) + table + BODY, members=numbered(DATA), check=plays(rates))
    alone = padded(u32(1, 0, len(DATA[0]), 1, 8000) + DATA[0], 0x800)
    yield Sample(alone, members=numbered(DATA[:1]))


@sample("croc_2_sound_wad")
def front_end():
    for rate, rest in ((44100, u16(0x1000, 0x7F) + u32(1, 0x1FC0001F)), (22050, u16(0x800, 0x32) + u32(8, 0x40008F))):
        body = b"".join(u32(rate) + rest + u32(len(data)) for data in DATA) + BODY
        yield Sample(u32(len(body)) + body, members=numbered(DATA), check=plays([rate] * 3))


@sample("alone_in_the_dark_dseq")
def block():
    return Sample(u32(4 + 51) + b"THEME\0\0\0DSEQ" + noise(51), fields={"name": "THEME", "score": noise(51)})


@sample("alone_in_the_dark_vab")
def sizes_in_bytes_or_eights():
    for unit in (1, 8):
        head = b"VABp" + u32(0, 0, len(BODY)) + u16(1, 2, 3) + b"\xcc" * 6 + noise(48)
        yield Sample(head + u16(*(len(data) // unit for data in DATA)) + BODY, **THE_VOICES)


@sample("parasite_eve_2_stm")
def with_and_without_index():
    chunks = [
        u32(index, 2) + b"\2STM" + bytes([side, 2, 0x11, 0xA0]) + noise(0xFF0, index * 2 + side)
        for index in range(2)
        for side in range(2)
    ]
    stream = b"".join(chunks) + padded(u32(3, len(BODY)) + bytes(0x38) + BODY, 0x800)
    fields = {"chunks.3.index": 1, "chunks.3.side": 1, "chunks.3.data": noise(0xFF0, 3), "extra.data": BODY}
    yield Sample(stream, fields=fields)
    yield Sample(u32(*range(0, 1500, 3), *[0xFFFFFFFF] * 12) + stream, fields=fields | {"timing.2": 6})


@sample("mgs_sw")
def waves():
    table = b"".join(u32(0x40000 + start) + bytes.fromhex("0000007f0000000f00190a00") for start in STARTS)
    for first, address in ((0x800, 0x40000), (0xC00, 0x60000)):
        entries = table if address == 0x40000 else table.replace(b"\x04\0\0\0\0\x7f", b"\x06\0\0\0\0\x7f")
        data = u32be(first, len(table), 0, 0) + entries + u32be(address, len(BODY), 0, 0) + BODY
        yield Sample(data, **THE_VOICES)


@sample("mgs_se")
def effects():
    unused = u32(0, *[0xFFFFFFFF] * 3)
    table = (
        unused + bytes([0x10, 2, 1, 0]) + u32(0, 20, 0xFFFFFFFF) + bytes([0xA0, 1, 0, 2]) + u32(44, *[0xFFFFFFFF] * 2)
    )
    events = b"".join(noise(size, size) + END_OF_EVENTS for size in (16, 20, 24))
    fields = {"effects.1.num_voices": 2, "effects.1.voices.1.events.0": noise(20, 20)[:4]}
    return Sample(table + unused * 125 + events, fields=fields)


@sample("mgs_sm")
def songs():
    tracks = [[noise(12 + 8 * track, song * 9 + track) + END_OF_EVENTS for track in range(3)] for song in range(2)]
    body, starts = b"", []
    for song in tracks:
        starts.append(12 + len(body))
        body += u32(*itertools.accumulate(map(len, song[:-1]), initial=starts[-1] + 12)) + b"".join(song)
    members = {f"{at:04d}/{path}": track for at, song in enumerate(tracks) for path, track in numbered(song).items()}
    return Sample(u32(2, *starts) + body, members=members)


@sample("croc_music_bin")
def positions():
    data = with_croc_frame(u32(0, 900, 2100, 4000, 750).ljust(0x118, b"\0"))
    yield Sample(data, fields={"values.2": 2100, "checksum": sum(data[:-4])})
    yield Sample(data[:-4], "MUSIC.BIN", found_by="name", fields={"values.4": 750})


@sample("croc_cvg")
def loose_and_from_a_level_pack():
    data = with_croc_frame(u32(0, 1) + DATA[0])
    yield Sample(data, pcm=PCM[0], sample_rate=22050)
    yield Sample(data[:-4], pcm=PCM[0], sample_rate=22050)
