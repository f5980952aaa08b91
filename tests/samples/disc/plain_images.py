from tests.builders import cd
from tests.builders.content import noise, payloads
from tests.samples import Sample, sample

FILES = dict(zip(("A.BIN", "DATA/B.DAT", "DATA/DEEP/C", "Z.Z"), payloads(4), strict=True)) | {"EMPTY.TXT": b""}


@sample("bin")
def with_a_stream():
    clip, _ = cd.xa_clip(2)
    yield Sample(cd.Disc({"MUSIC.XA": clip} | FILES).bin(), members=FILES | {"MUSIC.XA": cd.raw(clip, 22)})
    plain = cd.Disc(FILES).bin()
    with_subchannel = b"".join(plain[start : start + 2352] + noise(96) for start in range(0, len(plain), 2352))
    yield Sample(with_subchannel, members=FILES)


@sample("mode2_2336")
def whole_disc():
    return Sample(b"".join(cd.Disc(FILES).finished()), members=FILES)


@sample("iso")
def plain():
    return Sample(cd.Disc(FILES).iso(), members=FILES)


@sample("iso9660")
def directory_of_several_sectors():
    files = {f"MANY/FILE{number:03d}.BIN": noise(number + 1, number) for number in range(90)}
    return Sample(cd.Disc(files).iso(), same_as=("iso",), members=files, fields={"primary.volume_id": "SAMPLE"})


@sample("cue")
def one_file_or_one_for_each_track():
    song, gap = noise(2352 * 5), bytes(2352 * 150)
    disc = cd.Disc(FILES)
    count = len(disc.finished())
    disc.link("SONG.DA", count + 150, 2048 * 3, 0x4555)
    members = FILES | {"SONG.DA": song[: 2352 * 3], "Track 02.cdda": song}
    first = b'FILE "A.bin" BINARY\r\n TRACK 01 MODE2/2352\r\n  INDEX 01 00:00:00\r\n'
    end = f"00:00:{count}".encode()
    stored = first + b" TRACK 02 AUDIO\r\n  INDEX 00 " + end + b"\r\n  INDEX 01 " + end.replace(b":00:", b":02:")
    yield Sample(stored, "A.cue", {"A.bin": disc.bin() + gap + song}, members=members)
    unstored = first + b" TRACK 02 AUDIO\r\n  PREGAP 00:02:00\r\n  INDEX 01 " + end
    yield Sample(unstored, "A.cue", {"a.BIN": disc.bin() + song}, members=members)
    split = first + b'FILE "B 2.bin" BINARY\r\n TRACK 02 AUDIO\r\n  INDEX 00 00:00:00\r\n  INDEX 01 00:02:00\r\n'
    yield Sample(split, "A.cue", {"A.bin": disc.bin(), "B 2.bin": gap + song}, members=members)
