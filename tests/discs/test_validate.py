import hashlib
import multiprocessing
import re
import zlib
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pytest

import psxformats
from psxformats.validation.codes import CODES
from psxformats.validation.sectors import Verdict
from tests.builders import cd
from tests.builders import disc_images as images
from tests.builders.content import noise
from tests.builders.rip import MUSIC, ONE_TRACK, RAW, SETTINGS, Game, changed, game, mode_1, saved, with_codes
from tests.samples.foreign.rips import zipped
from tests.support.outside import PROJECT


def codes(report):
    return [finding.code for finding in report.findings]


def hashes(data):
    return len(data), f"{zlib.crc32(data):08x}", hashlib.md5(data).hexdigest(), hashlib.sha1(data).hexdigest()


@pytest.mark.parametrize(
    "files",
    [
        lambda: {"g.cue": game().cue("g.bin"), "g.bin": game().bin},
        lambda: {"g.bin": game().bin, "g.cue": game().cue("g.bin")},
        lambda: {"g.chd": images.chd_v3(game(), 4, b"CHT2")},
        lambda: {"g.nrg": images.nrg_at_once(game(), True, 2336)},
        lambda: {"g.bin.ecm": images.ecm(game().bin, game().count), "g.cue": game().cue("g.bin")},
        lambda: {"g.zip": zipped({"a/g.bin": game().bin, "a/g.cue": game().cue("g.bin"), "read.txt": b"me"})},
    ],
    ids=["cue", "bin", "chd", "nrg", "ecm", "zip"],
)
def test_a_good_disc_has_the_same_hashes_in_any_container(files, tmp_path):
    report = psxformats.validate(saved(tmp_path, files()), deep=True)
    assert (report.ok, report.findings, report.serial, report.region) == (True, [], "SLES-12345", "PAL")
    assert [(each.size, each.crc32, each.md5, each.sha1) for each in report.tracks] == list(map(hashes, game().tracks))


@pytest.mark.parametrize(
    ("code", "sector", "offset", "new", "file"),
    [
        ("bad_sync", SETTINGS, 3, 1, "SYSTEM.CNF"),
        ("bad_sync", 0, 0, 1, None),
        ("bad_address", SETTINGS, 14, 1, "SYSTEM.CNF"),
        ("bad_mode", SETTINGS, 15, 2, "SYSTEM.CNF"),
        ("bad_mode", MUSIC, 15, 3, "MUSIC.XA"),
        ("bad_edc", SETTINGS, 900, 1, "SYSTEM.CNF"),
        ("bad_edc", MUSIC, 21, 1, "MUSIC.XA"),
        ("bad_ecc", SETTINGS, 2351, 1, "SYSTEM.CNF"),
        ("missing_codes", SETTINGS, 0x818, bytes(280), "SYSTEM.CNF"),
        ("no_form_2_edc", MUSIC, 0x92C, bytes(4), "MUSIC.XA"),
        ("track_edge", game().count - 1, 2000, 1, None),
    ],
)
def test_each_fault_of_a_sector(code, sector, offset, new, file, tmp_path):
    report = psxformats.validate(game().write(tmp_path, image=changed(game().bin, (sector, offset, new))))
    found = [(each.code, each.sectors, each.files) for each in report.findings]
    assert found == [(code, range(sector, sector + 1), (file,) if file else ())]
    assert report.ok == (code in ("no_form_2_edc", "track_edge"))


def test_sub_header_copies_may_differ_only_where_the_edc_agrees(tmp_path):
    odd = changed(game().bin, (MUSIC, 21, 1))
    odd = with_codes(odd[: game().count * RAW]) + odd[game().count * RAW :]
    assert codes(psxformats.validate(game().write(tmp_path, image=odd))) == ["odd_subheader"]
    unchecked = changed(odd, (MUSIC, 0x92C, bytes(4)))
    assert codes(psxformats.validate(game().write(tmp_path, image=unchecked))) == ["bad_subheader"]


def test_a_sound_sector_of_the_other_mode_is_a_quirk(tmp_path):
    image = changed(game().bin, (1, 0, mode_1(noise(4096))[RAW:]))
    assert codes(psxformats.validate(game().write(tmp_path, image=image))) == ["mixed_modes"]


def test_a_run_names_every_file_that_it_hits(run, tmp_path):
    sheet = game().write(tmp_path, image=changed(game().bin, *((at, 1500, 1) for at in range(MUSIC + 1, SETTINGS + 1))))
    result = run("validate", sheet)
    assert result.status == 1
    assert "sectors 23-25 (00:02:23): wrong EDC, in MUSIC.XA, SYSTEM.CNF" in result.out
    assert CODES["bad_edc"].meaning in result.out


def test_a_dropped_sector_misplaces_those_after_it(tmp_path):
    report = psxformats.validate(game().write(tmp_path, image=game().bin[: 19 * RAW] + game().bin[20 * RAW :]))
    assert next(each for each in report.findings if each.code == "misplaced").sectors.start == 19


def with_file_at(sector):
    disc = cd.Disc({"A": b"a"})
    disc.link("LATE", sector, 5000)
    return with_codes(disc.bin())


def longer_volume():
    return with_codes(changed(cd.Disc({"A": b"a"}).bin(), (16, 24 + 81, 2)))


@pytest.mark.parametrize(
    ("code", "sheet", "data"),
    [
        ("missing_file", lambda: game().cue("g.bin", "2.bin", "3.bin"), lambda: game().tracks[0]),
        ("missing_file", lambda: game().cue("other.bin"), lambda: b"x"),
        ("outside_folder", lambda: game().cue("../other.bin"), lambda: b"x"),
        ("unreadable", lambda: game().cue("g.bin").replace(b"INDEX", b"INDX"), lambda: game().bin),
        ("wrong_mode", lambda: game().cue("g.bin").replace(b"MODE2", b"MODE1"), lambda: game().bin),
        ("partial_sector", lambda: game().cue("g.bin"), lambda: game().bin + b"x"),
        ("cut_off", lambda: game().cue("g.bin"), lambda: game().bin[: -100 * RAW]),
        ("cut_off", lambda: game().cue("g.bin"), lambda: changed(game().bin[: -100 * RAW], (MUSIC, 0x92C, bytes(4)))),
        ("cut_off", lambda: ONE_TRACK, longer_volume),
        ("missing_audio", lambda: ONE_TRACK, lambda: game().tracks[0]),
        ("unlisted_tracks", lambda: ONE_TRACK, lambda: game().bin),
        ("file_past_end", lambda: ONE_TRACK, lambda: with_file_at(9000)),
        ("no_file_system", lambda: ONE_TRACK, lambda: game().bin[: 12 * RAW]),
        ("bad_file_system", lambda: ONE_TRACK, lambda: changed(game().tracks[0], (16, 24 + 160, 1))),
        ("bad_sync", lambda: ONE_TRACK, lambda: with_file_at(22) + bytes(20 * RAW)),
    ],
)
def test_the_sheet_against_the_data(code, sheet, data, tmp_path):
    report = psxformats.validate(saved(tmp_path, {"g.cue": sheet(), "g.bin": data()}))
    assert code in [finding.code for finding in report.problems]


@pytest.mark.parametrize(
    ("code", "changes"),
    [
        ("bad_system_cnf", {"files": {"SYSTEM.CNF": b"TCB = 4"}}),
        ("not_playstation", {"files": {"SYSTEM.CNF": b"BOOT2 = cdrom0:\\SLES_500.00;1"}}),
        ("bad_boot_file", {"files": {"SLES_123.45": None}}),
        ("bad_boot_file", {"files": {"SLES_123.45": noise(5000)}}),
        ("region_mismatch", {"company": b"Inc."}),
        ("no_licence", {"company": b""}),
    ],
)
def test_how_the_disc_boots(code, changes, tmp_path):
    assert codes(psxformats.validate(Game(**changes).write(tmp_path))) == [code]


def test_a_containers_own_checksums(tmp_path):
    chd = images.chd(game())
    assert codes(psxformats.validate(saved(tmp_path, {"g.chd": changed(chd, (0, 0x40, 1))}))) == ["bad_checksum"]
    report = psxformats.validate(saved(tmp_path, {"g.chd": changed(chd, (0, len(chd) - 3000, 1))}))
    assert [each.files for each in report.findings if each.code == "unreadable_sectors"] == [
        ("SONG1.DA", "Track 03.cdda")
    ]
    for content in (game().bin, mode_1(noise(4096))):
        ecm = images.ecm(content, 2)
        assert "bad_checksum" in codes(psxformats.validate(saved(tmp_path, {"g.ecm": changed(ecm, (0, 999, 1))})))
        assert "cut_off" in codes(psxformats.validate(saved(tmp_path, {"g.ecm": ecm[:-900]})))


def test_deep_decodes_the_files_inside(tmp_path):
    sheet = Game(files={"A.GZ": zlib.compress(noise(900), wbits=31)[:-20]}).write(tmp_path)
    assert psxformats.validate(sheet).ok
    assert [(each.code, "A.GZ" in each.file) for each in psxformats.validate(sheet, deep=True).problems] == [
        ("damaged_file", True)
    ]


def test_loose_files(tmp_path):
    stream = cd.raw(cd.xa_clip(4)[0], 900)
    assert codes(psxformats.validate(saved(tmp_path, {"A.XA": stream}))) == ["no_form_2_edc"]
    assert codes(psxformats.validate(saved(tmp_path, {"A.XA": changed(with_codes(stream), (2, 99, 1))}))) == ["bad_edc"]
    marked_later = changed(with_codes(stream), (1, 18, 0x80))
    assert codes(psxformats.validate(saved(tmp_path, {"A.XA": marked_later}))) == ["odd_subheader"]
    never_set = changed(stream, *((sector, 0x92C, b"junk") for sector in range(4)))
    assert codes(psxformats.validate(saved(tmp_path, {"A.XA": never_set}))) == ["no_codes"]
    assert codes(psxformats.validate(saved(tmp_path, {"A.ISO": cd.Disc().iso()}))) == ["not_playstation", "no_codes"]
    assert codes(psxformats.validate(saved(tmp_path, {"A": noise(999)}))) == ["unrecognised"]
    assert codes(psxformats.validate(tmp_path / "nothing")) == ["unreadable"]


@pytest.mark.parametrize("kind", ["sbi", "sub", "m3s"])
def test_libcrypt(kind, tmp_path):
    firsts = [time - 150 for time in (14105, 14485, 14579, 14899, 15242, 15378, 16101, 16167)]
    spoilt = [*firsts, *(sector + 5 for sector in firsts)]
    rows = [
        images.q(sector + 2)[:10] + b"\1\1" if sector in spoilt else images.q(sector) for sector in range(13350, 17850)
    ]
    data = {"sbi": images.sbi(spoilt), "m3s": b"".join(row + bytes(4) for row in rows)}
    data["sub"] = bytes(96 * 13350) + b"".join(bytes(12) + row + bytes(72) for row in rows)
    (tmp_path / f"game.{kind}").write_bytes(data[kind])
    report = psxformats.validate(game().write(tmp_path))
    assert (report.ok, report.libcrypt_key, "libcrypt" in codes(report)) == (True, 0b1011_0100_1010_0011, True)


def dat(games):
    text = '<?xml version="1.0" encoding="UTF-8"?>\n'
    text += '<!DOCTYPE datafile PUBLIC "-//Logiqx//DTD" "datafile.dtd">\n<datafile>\n'
    for name, tracks in games.items():
        text += f'<game name="{name}">\n<rom name="{name}.cue" size="9" crc="1234abcd"/>\n'
        for number, track in enumerate(tracks, 1):
            text += '<rom name="{} (Track {}).bin" size="{}" crc="{}" md5="{}" sha1="{}"/>\n'.format(
                name, number, *hashes(track)
            )
        text += "</game>\n"
    return text + "</datafile>"


@pytest.mark.parametrize(
    ("name", "encode"),
    [
        ("Pokémon", str.encode),
        ("Pokémon", lambda text: zipped({"Sony.dat": text.encode()})),
        ("Pokémon", lambda text: text.replace("\n", "\r\n").encode("utf-8-sig")),
        ("Pokémon", lambda text: text.encode("utf-16")),
        ("Pokémon", lambda text: text.replace("\n", "\r").encode("cp1252")),
        ("ゲーム", lambda text: text.encode("cp932")),
    ],
)
def test_a_dat_names_the_game(name, encode, tmp_path):
    listed = saved(tmp_path, {"list": encode(dat({"Other": [b"x", *game().tracks[1:]], name: game().tracks}))})
    assert psxformats.validate(game().write(tmp_path), dat=listed).game == name


def test_a_dat_names_the_track_that_differs(run, tmp_path):
    sheet = game().write(tmp_path, image=changed(game().bin, (game().starts[1], 5, 1)))
    report = psxformats.validate(sheet, dat=saved(tmp_path, {"a.dat": dat({"Mine": game().tracks}).encode()}))
    assert [(each.code, each.place, "Mine" in each.cause) for each in report.problems] == [
        ("dat_mismatch", "track 2", True)
    ]
    other = saved(tmp_path, {"b.dat": dat({"Other": [b"x", b"y", game().tracks[2]]}).encode()})
    assert codes(psxformats.validate(sheet, dat=other)) == ["not_in_dat"]
    result = run("validate", sheet, "--dat", saved(tmp_path, {"c.dat": b"<datafile>\n<game>"}))
    assert result.status == 2 and "line 2" in result.err


@pytest.fixture
def shelf(tmp_path):
    game().write(tmp_path / "a", "bad", changed(game().bin, (SETTINGS, 900, 1)))
    saved(tmp_path, {"broken.chd": images.chd(game())[:200], "good.img": game().bin, "notes.txt": b"my games"})
    saved(tmp_path, {"good.ccd": images.ccd(game()), "good.cue": game().cue("good.img")})
    saved(tmp_path, {f"split (Track {number}).bin": data for number, data in enumerate(game().tracks, 1)})
    return tmp_path


def test_a_folder_gives_a_line_for_each_disc_and_a_total(run, shelf):
    result = run("validate", shelf, "--jobs", 2)
    lines = result.out.replace(f"{shelf}/", "").splitlines()
    wanted = ["BAD   broken.chd", "good  good.cue", "good  split (Track 1).bin", "BAD   a/bad.cue", "4 discs"]
    assert (result.status, [line.partition(":")[0] for line in lines]) == (1, wanted)
    assert lines[-1].endswith("2 good, 2 bad")
    assert [part.ok for part in psxformats.validate(shelf).parts] == [False, True, True, False]


@pytest.mark.parametrize(
    "pool", [ThreadPoolExecutor, lambda n: ProcessPoolExecutor(n, multiprocessing.get_context("spawn"))]
)
def test_any_executor_gives_the_same_reports(pool, shelf):
    with pool(1) as executor:
        assert list(psxformats.validate_many([shelf], executor=executor)) == list(psxformats.validate_many([shelf]))


def test_a_ruined_image_in_a_folder_is_not_passed_over(tmp_path):
    saved(tmp_path, {"ruined.bin": noise(400 * RAW), "bios.bin": noise(1 << 16)})
    assert [(part.path, codes(part)) for part in psxformats.validate(tmp_path).parts] == [
        (str(tmp_path / "ruined.bin"), ["unrecognised"])
    ]


def test_a_saved_report_has_a_version_and_fixed_keys(run, shelf):
    document = run("validate", shelf / "a/bad.cue", "--json").json
    assert (document["format_version"], document["ok"]) == (1, False)
    report = document["reports"][0]
    keys = "path ok format is_disc findings serial region licence libcrypt_key game tracks parts"
    assert sorted(report) == sorted(keys.split())
    assert sorted(report["tracks"][0]) == ["crc32", "md5", "mode", "number", "sha1", "size"]
    finding = {"code": "bad_edc", "severity": "error", "cause": "wrong EDC", "meaning": CODES["bad_edc"].meaning}
    finding |= {"file": report["path"], "place": "sector 25 (00:02:25)", "sectors": {"first": 25, "last": 25}}
    assert report["findings"] == [finding | {"files": ["SYSTEM.CNF"]}]


def test_the_manual_lists_every_code():
    rows = re.findall(r"^\| `(\w+)` \| (error|quirk|note) \|", (PROJECT / "docs/validating-rips.md").read_text(), re.M)
    assert sorted(rows) == sorted((code, each.severity) for code, each in CODES.items())
    assert {verdict.name.lower() for verdict in Verdict} - set(CODES) == {"good"}
