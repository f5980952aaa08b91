"""Work on a whole disc."""

import filecmp
import hashlib
import shutil
import zlib
from collections.abc import Iterator
from pathlib import Path

import numpy as np

import psxformats
from psxformats.demo import music
from psxformats.demo.mastering import data_track
from tests.builders import cd, nothing
from tests.builders.tim import tim
from tests.support.outside import CORPUS
from tools.bench.rows import Race, command, program, row

MEGABYTE = 1_000_000


def disc(folder: Path) -> Path:
    """300 MB: movies, code, pixels, samples and noise, then an audio track."""
    sheet = folder / "disc.cue"
    if not sheet.exists():
        stored = (CORPUS / "made/v2_60s_2352.str").read_bytes()
        movie = [stored[start + 16 : start + 2352] for start in range(0, len(stored), 2352)]
        files: dict[str, bytes | list[bytes]] = {f"MOVIE/M{number}.STR": movie for number in range(4)}
        chance = np.random.default_rng(0)
        for number, make in enumerate((nothing.mips_code, nothing.pixels, nothing.adpcm, nothing.noise) * 8):
            files[f"DATA/F{number}.BIN"] = b"".join(make(chance, 150_000) for _ in range(32))
        data = data_track(files, "BENCH")
        song = music.tune(music.MORNING, 16, 44100).astype("<i2").tobytes()
        audio = np.resize(np.frombuffer(song, np.uint8), (300 * MEGABYTE - len(data)) // 2352 * 2352)
        (folder / "disc.bin").write_bytes(data + audio.tobytes())
        count = len(data) // 2352
        start = f"{count // 4500:02d}:{count // 75 % 60:02d}:{count % 75:02d}"
        tracks = f"TRACK 01 MODE2/2352\nINDEX 01 00:00:00\nTRACK 02 AUDIO\nINDEX 01 {start}\n"
        sheet.write_text(f'FILE "disc.bin" BINARY\n{tracks}')
    return sheet


def _emptied(folder: Path) -> Path:
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    return folder


@row
def chd(folder: Path) -> Iterator[Race]:
    image, out = folder / "disc.chd", _emptied(folder / "out")
    if not image.exists():
        program("chdman", "createcd", "-i", disc(folder), "-o", image)
    race = Race(
        "`psxformats convert`, CHD to BIN, 300 MB",
        "`chdman extractcd`",
        1.5,
        lambda: command("convert", image, out / "ours.cue"),
        lambda: program("chdman", "extractcd", "-i", image, "-o", out / "theirs.cue"),
        lambda: _emptied(out),
    )
    race.ours(), race.peer()
    assert filecmp.cmp(out / "ours.bin", out / "theirs.bin", shallow=False)
    yield race


@row
def validate(folder: Path) -> Iterator[Race]:
    sheet = disc(folder)
    data = sheet.with_suffix(".bin").read_bytes()
    first_track = data[: psxformats.open(sheet).tracks[0].sectors * 2352]
    assert hashlib.sha1(first_track).hexdigest().encode() in command("validate", sheet, "--json")
    yield Race(
        "Validating that disc, with EDC, ECC and three hashes",
        "CRC32, MD5 and SHA-1 alone",
        0.8,
        lambda: psxformats.validate(sheet),
        lambda: (zlib.crc32(data), hashlib.md5(data), hashlib.sha1(data)),
    )


@row
def raw(folder: Path) -> Iterator[Race]:
    sheet, out = disc(folder), _emptied(folder / "out")
    race = Race(
        "`psxformats extract --raw`, that disc",
        "`cp` of the image",
        0.2,
        lambda: command("extract", sheet, "-o", out, "--raw"),
        lambda: program("cp", "--reflink=never", sheet.with_suffix(".bin"), out),
        lambda: _emptied(out),
    )
    race.ours()
    assert (out / "DATA/F3.BIN").read_bytes() == psxformats.open(sheet).member("DATA/F3.BIN").read()
    yield race


@row
def small_files(folder: Path) -> Iterator[Race]:
    out = folder / "out"
    for count in (500, 5000):
        files = {f"D{number % 20}/F{number}.TIM": tim(seed=number)[0] for number in range(count)}
        (folder / f"small{count}.bin").write_bytes(cd.Disc(files).bin())
    yield Race(
        "`psxformats extract`, 5,000 small files",
        "500 of them, ten times",
        1,
        lambda: command("extract", folder / "small5000.bin", "-o", out),
        lambda: [command("extract", folder / "small500.bin", "-o", out / str(turn)) for turn in range(10)],
        lambda: _emptied(out),
    )
