"""Banks and sequences, as FluidSynth plays them."""

import subprocess

import mido
import numpy as np
import pytest

import psxformats
from psxcodecs.audio.adpcm_encoder import encode_spu
from tests.builders import adpcm, music
from tests.builders.content import noise, u16
from tests.support.command import files_under
from tests.support.outside import corpus, corpus_files, program

DATA, PCM = music.voices()
PROGRAMS = {0: [music.tone(slot) for slot in (1, 2, 3)]}
RATE = 44100
# A loop of 56 samples, at the chip's own rate.
SINE_PITCH = RATE / 56


def sine():
    blocks = encode_spu((12000 * np.sin(np.arange(56 * 4) * 2 * np.pi / 56)).astype(np.int16))
    blocks[2, 1], blocks[-1, 1] = 6, 3
    return music.SILENT_BLOCK + blocks.tobytes()


def render(folder, font, song):
    options = ("-ni", "-q", "-R0", "-C0", "-g1", f"-r{RATE}", "-Traw", "-Os16", "-Elittle", "-F", folder / "heard.raw")
    done = subprocess.run([program("fluidsynth"), *options, font, song], capture_output=True, timeout=30, check=True)
    assert done.stderr == b""
    return np.fromfile(folder / "heard.raw", "<i2").reshape(-1, 2).astype(float)


@pytest.fixture
def play(run, tmp_path):
    """Extracts a folder with a song and its bank, and renders the two files. A beat of 96 ticks is half a second."""

    def play(programs, score):
        (tmp_path / "in").mkdir()
        (tmp_path / "in/A.VH").write_bytes(music.vh(programs, [sine()]))
        (tmp_path / "in/A.VB").write_bytes(sine())
        (tmp_path / "in/A.SEQ").write_bytes(music.seq(bytes.fromhex(score) + music.END_OF_TRACK, resolution=96))
        assert run("extract", tmp_path / "in", "-o", tmp_path / "out").status == 0
        assert files_under(tmp_path / "out").keys() >= {"A.mid", "A.sf2", "A.VH/0001.wav"}
        return render(tmp_path, tmp_path / "out/A.sf2", tmp_path / "out/A.mid")

    return play


def beat(heard, number):
    return heard[int((number + 0.2) * RATE / 2) : int((number + 0.8) * RATE / 2)]


def semitones(heard):
    spectrum = np.abs(np.fft.rfft(heard.sum(axis=1) * np.hanning(len(heard)), 1 << 19))
    return 12 * np.log2(spectrum.argmax() * RATE / (1 << 19) / SINE_PITCH)


def level(heard):
    return 20 * np.log10(np.sqrt(np.mean(heard**2, axis=0)) + 1e-3)


def test_notes_over_three_octaves_are_in_tune(play):
    keys = (42, 49, 59, 60, 71, 78)
    tones = [music.tone(1, high=59, center=60), music.tone(1, low=60, center=67, shift=45)]
    heard = play({0: tones}, "".join(f"00 90 {key:02x} 7f 60 {key:02x} 00" for key in keys))
    wanted = [key - 60 if key < 60 else key - 67 + 45 / 128 for key in keys]
    assert [semitones(beat(heard, number)) for number in range(6)] == pytest.approx(wanted, abs=0.02)


def test_channel_10_and_the_pitch_wheel_play_as_on_the_console(play):
    heard = play({0: [music.tone(1)], 9: [music.tone(1, center=72, bend=12)]}, "00 99 48 7f  60 e9 00 20  60 99 48 00")
    assert [semitones(beat(heard, number)) for number in range(2)] == pytest.approx([0, -6], abs=0.02)


def test_volume_and_pan(play):
    programs = {0: [music.tone(1)], 1: [music.tone(1, volume=64)], 2: [music.tone(1, pan=0)]}
    heard = play(programs, "".join(f"00 c0 0{number} 00 90 3c 7f 60 3c 00" for number in programs))
    full, half, left = (level(beat(heard, number)) for number in programs)
    assert full - half == pytest.approx([11.9, 11.9], abs=0.3)
    assert left[0] > full[0] > left[1] + 40


def test_envelope(play):
    # Attack: 7 every 8 samples, so 0.85 s. Sustain at a half. Release: by 1/e in 4096 samples, so 93.5 dB a second.
    heard = play({0: [music.tone(1, adsr=(14 << 10 | 0x07, 0x7F << 6 | 0x20 | 11))]}, "00 90 3c 7f 8300 3c 00 60 3c 00")

    def at(second):
        return level(heard[int(second * RATE) :][:224])[0]

    assert [at(0.21) - at(0.42), at(1.5) - at(0.42), at(2.1) - at(2.3)] == pytest.approx([-6, 0, 18.7], abs=1.2)


def test_midi_has_the_events_tempos_and_loop(tmp_path):
    psxformats.parse(music.seq(music.SCORE) + noise(300)).export(tmp_path / "a.mid")
    second, seen = 0, []
    for message in mido.MidiFile(tmp_path / "a.mid"):
        second += message.time
        if message.type in ("marker", "note_on", "note_off", "program_change"):
            seen.append((round(second, 6), message.text if message.is_meta else message.hex()))
    assert seen == [
        *[(0, data) for data in ("C9 09", "C0 05", "90 3C 64", "90 40 50")],
        *[(0.5, data) for data in ("loopStart", "90 3C 00", "90 40 00", "99 24 7F")],
        *[(1.0, data) for data in ("89 24 40", "loopEnd")],
    ]


@pytest.mark.parametrize("rest", [b"", bytes(900), b"\0\xf3\1"])
def test_a_score_that_breaks_off_keeps_its_notes(rest):
    song = psxformats.parse(music.seq(music.SCORE[:-4]) + rest)
    assert (song.duration, song.problems[0].code) == (1.0, "cut_off")


def test_a_changed_score_is_rebuilt():
    song = psxformats.parse(music.seq(music.SCORE))
    song.fields.events[1].update(status=0x93, delta=480 * 100)
    again = psxformats.parse(song.to_bytes())
    assert ([event.status for event in again.fields.events[:3]], again.duration) == ([0xC0, 0x93, 0x90], 51)


def sounds_of(bank):
    assert [problem.code for problem in bank.problems if not problem.harmless] in (["cut_off"], ["wrong_size"])
    return [member.open().to_pcm()[:, 0].tolist() for member in bank.members]


def test_a_bank_that_is_cut_off_yields_what_is_there(tmp_path):
    bank = psxformats.parse(music.vab(PROGRAMS, DATA)[: -len(DATA[2]) - 64])
    assert sounds_of(bank) == [PCM[0].tolist(), PCM[1][: -4 * 28].tolist()]
    bank.export(tmp_path / "a.sf2")
    assert b"Sample 0002" in (tmp_path / "a.sf2").read_bytes()


@pytest.mark.parametrize("size", [8, 2000])
def test_a_bank_with_a_wrong_size_is_parted_by_its_flags(size):
    data = music.vab(PROGRAMS, DATA)
    assert sounds_of(psxformats.parse(data[:0xA22] + u16(size) + data[0xA24:])) == [pcm.tolist() for pcm in PCM]


def test_the_body_opens_the_whole_bank(tmp_path):
    (tmp_path / "a.vh").write_bytes(music.vh(PROGRAMS, DATA))
    (tmp_path / "A.VB").write_bytes(b"".join(DATA))
    for name in ("a.vh", "A.VB"):
        psxformats.open(tmp_path / name).export(tmp_path / "bank.sf2")
        assert (tmp_path / "bank.sf2").read_bytes().count(b"Sample 000") == 3


@pytest.mark.parametrize("name", corpus_files("public/vab/*/*.vab"))
def test_a_real_bank_is_rebuilt_and_plays_a_song_that_ends_on_held_notes(name, tmp_path):
    bank = psxformats.open(corpus(name))
    assert (bank.to_bytes(), len(bank.members)) == (corpus(name).read_bytes(), bank.fields.num_samples)
    bank.export(tmp_path / "a.sf2")
    psxformats.parse(music.seq(bytes.fromhex("00 91 3c 7f 00 b1 40 7f 8740 90 3c 7f") + music.END_OF_TRACK)).export(
        tmp_path / "a.mid"
    )
    assert np.abs(render(tmp_path, tmp_path / "a.sf2", tmp_path / "a.mid")).max() > 500


def test_lengths_are_exact_inside_other_data():
    sample = music.voice(30)[0]
    files = [
        ("vab", music.vab(PROGRAMS, DATA)),
        ("vh", music.vh(PROGRAMS, DATA)),
        ("seq", music.seq(music.SCORE)),
        ("sep", music.sep([music.SCORE] * 2)),
        ("vag", adpcm.vag(sample)),
        ("vag", adpcm.vag(sample + bytes(48))[:-48]),
        ("vag", adpcm.vag(sample[:-32]) + sample[-32:]),
    ]
    for format, data in files:
        asset = psxformats.parse(data + b"\xa5" * 4 + noise(500, 2))
        ends = [problem.place for problem in asset.problems if problem.code == "trailing_data"]
        assert (asset.format.id, ends) == (format, [f"at byte {len(data):#x}"])


@pytest.mark.parametrize("signature", [b"pBAV", b"pQES", b"VAGp", b"PS-X EXE"])
def test_a_signature_alone_is_not_enough(signature):
    with pytest.raises(psxformats.UnknownFormatError):
        psxformats.parse(signature + noise(80_000, 1))


def test_a_scan_tells_a_bank_from_its_header():
    files = [music.vab(PROGRAMS, DATA), music.vh(PROGRAMS, DATA)]
    hits = psxformats.scan(b"".join(noise(1000, 3) + data for data in files) + noise(3000, 4))
    assert [(hit.format, hit.size) for hit in hits] == [("vab", len(files[0])), ("vh", len(files[1]))]
