"""EDC and ECC straight from their definitions in ECMA-130, and small discs that have them."""

import functools

import numpy as np

from tests.builders import cd
from tests.builders.content import noise, payloads, u32

RAW = 2352


def _edc_step(value):
    for _ in range(8):
        value = value >> 1 ^ (0xD8018001 if value & 1 else 0)
    return value


EDC_STEPS = np.array([_edc_step(value) for value in range(256)], np.uint32)
DOUBLED = np.array([(value * 2 ^ 0x11D) if value > 127 else value * 2 for value in range(256)], np.uint8)
THIRD = np.argsort(DOUBLED ^ np.arange(256)).astype(np.uint8)


def edc(rows):
    crc = np.zeros(len(rows), np.uint32)
    for column in rows.T:
        crc = crc >> 8 ^ EDC_STEPS[(crc ^ column) & 0xFF]
    return crc.astype("<u4").view(np.uint8).reshape(-1, 4)


def edc_of(data):
    crc, steps = 0, EDC_STEPS.tolist()
    for byte in data:
        crc = crc >> 8 ^ steps[(crc ^ byte) & 0xFF]
    return u32(crc)


def parity(words):
    """The two symbols that make both the plain and the weighted sum of each word (the last axis) zero."""
    plain = np.bitwise_xor.reduce(words, axis=-1)
    weighted = np.zeros_like(plain)
    for place in range(words.shape[-1]):
        weighted = DOUBLED[weighted] ^ words[..., place]
    first = THIRD[DOUBLED[DOUBLED[weighted]] ^ plain]
    return np.concatenate([first, first ^ plain], axis=1)


def with_codes(image):
    """Raw sectors of either mode, with their codes filled in."""
    sectors = np.frombuffer(image, np.uint8).reshape(-1, RAW).copy()
    mode_1, mode_2 = sectors[:, 15] == 1, sectors[:, 15] == 2
    form_2 = mode_2 & (sectors[:, 18] & 0x20 != 0)
    for chosen, start, end in ((mode_1, 0, 0x810), (mode_2 & ~form_2, 16, 0x818), (form_2, 16, 0x92C)):
        sectors[chosen, end : end + 4] = edc(sectors[chosen, start:end])
    body = sectors[:, 12:].copy()
    body[mode_2, :4] = 0
    body[:, 2064:2236] = parity(body[:, :2064].reshape(-1, 24, 86).transpose(0, 2, 1))
    diagonals = [[(43 * n + 44 * m) % 1118 * 2 + plane for m in range(43)] for n in range(26) for plane in (0, 1)]
    body[:, 2236:] = parity(body[:, diagonals])
    sectors[~form_2, 0x81C:] = body[~form_2, 2064:]
    return sectors.tobytes()


def mode_1(iso):
    headers = cd.raw([b""] * (len(iso) // 2048))
    return with_codes(
        b"".join(
            headers[16 * at : 16 * at + 15] + b"\1" + iso[2048 * at : 2048 * (at + 1)] + bytes(288)
            for at in range(len(iso) // 2048)
        )
    )


def time(sectors):
    return f"{sectors // 4500:02d}:{sectors // 75 % 60:02d}:{sectors % 75:02d}"


class Game:
    """A sound disc: a data track, then two songs that each follow two seconds of silence."""

    def __init__(self, serial="SLES_123.45", company=b"Euro pe   ", files=None, seed=0, last_song=5):
        program = b"PS-X EXE".ljust(0x10, b"\0") + u32(0x80010000, 0, 0x80010000, 0x800)
        clip, _ = cd.xa_clip(3)
        self.files = {
            "SYSTEM.CNF": f"BOOT = cdrom:\\{serial};1\r\nTCB = 4\r\n".encode(),
            serial: program.ljust(0x800, b"\0") + noise(0x800, seed),
        } | (files or dict(zip(("DATA/A.DAT", "DATA/B.DAT"), payloads(2, seed), strict=True)))
        disc = cd.Disc({"MUSIC.XA": clip} | {path: data for path, data in self.files.items() if data is not None})
        disc.sectors[4] = cd.sector(b"          Licensed  by          Sony Computer Entertainment " + company)
        self.songs = [noise(RAW * 7, seed + 1), noise(RAW * last_song, seed + 2)]
        self.count = len(disc.finished()) + 5
        self.starts = [0, self.count + 150, self.count + 307]
        for number, song in enumerate(self.songs):
            disc.link(f"SONG{number}.DA", self.starts[number + 1], len(song) // RAW * 2048, 0x4555)
        self.sectors = disc.finished() + [cd.sector(submode=0x20)] * 5
        self.tracks = [with_codes(cd.raw(self.sectors)), *(bytes(150 * RAW) + song for song in self.songs)]
        self.bin = b"".join(self.tracks)
        self.total = len(self.bin) // RAW

    def cue(self, *names):
        """For one file, or for one for each track."""
        lines = [f'FILE "{names[0]}" BINARY', "  TRACK 01 MODE2/2352", "    INDEX 01 00:00:00"]
        for number in (2, 3):
            start = 150 if names[1:] else self.starts[number - 1]
            lines += [f'FILE "{name}" BINARY' for name in names[number - 1 : number]]
            lines += [f"  TRACK {number:02d} AUDIO", f"    INDEX 00 {time(start - 150)}", f"    INDEX 01 {time(start)}"]
        return "".join(f"{line}\r\n" for line in lines).encode()

    def write(self, folder, stem="game", image=None):
        folder.mkdir(parents=True, exist_ok=True)
        (folder / f"{stem}.bin").write_bytes(self.bin if image is None else image)
        (folder / f"{stem}.cue").write_bytes(self.cue(f"{stem}.bin"))
        return folder / f"{stem}.cue"

    def check(self, disc, pregap=150):
        """That `disc` is this one, to the last byte."""
        wanted = [("mode2", 0, 0), *(("audio", start, pregap) for start in self.starts[1:])]
        assert [(track.mode, track.start, track.pregap) for track in disc.tracks] == wanted
        assert disc.read_sectors(0, disc.sector_count).tobytes() == self.bin
        assert all(disc.member(path).read() == data for path, data in self.files.items())


@functools.cache
def game():
    return Game()


# Where the game has its sound, in Form 2, and one of its Form 1 files.
MUSIC, SETTINGS = 22, 25
ONE_TRACK = b'FILE "g.bin" BINARY\nTRACK 01 MODE2/2352\nINDEX 01 00:00:00\n'


def changed(data, *edits):
    """Each edit is a sector, an offset in it, and new bytes or a number to flip bits by."""
    data = bytearray(data)
    for sector, offset, new in edits:
        at = sector * RAW + offset
        new = bytes([data[at] ^ new]) if isinstance(new, int) else new
        data[at : at + len(new)] = new
    return bytes(data)


def saved(folder, files):
    """Returns the first one's path."""
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)
    return folder / next(iter(files))
