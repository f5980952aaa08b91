"""General archivers: against the tools that write them, and on input that cannot be read."""

import os
import shutil
import zipfile

import pytest

import psxformats
from tests.builders.content import noise, prose
from tests.samples.foreign import dos, mac, rips, unix
from tests.samples.foreign.coders import FILES, TEXT, UNIX_TIME
from tests.support.command import files_under
from tests.support.outside import call, program

# Enough to fill every dictionary and window.
LARGE = b"".join(prose(20_000, seed) + noise(9000, seed) + bytes(3000) for seed in range(6)) + prose(20_000)
CONTENT = {"large.dat": LARGE, "text.txt": TEXT, "runs": b"a" * 9 + b"\x90" * 4 + b"b" * 300, "empty": b""}
NAMES = " ".join(CONTENT)

WRITERS = [
    *(("jlha", f"jlha a{flags} ../a.lzh {NAMES}") for flags in ("o50", "o61", "o72", "z")),
    *(("arj", f"arj a -m{method} ../a.arj {NAMES}") for method in range(5)),
    *(("arc", f"arc a{flags} ../a.arc {NAMES}") for flags in ("", "s", "q")),
    *(("cpio", f"ls | cpio -o -H {kind} > ../a") for kind in ("bin", "odc", "newc", "crc", "tar", "ustar")),
    *(("bsdtar", f"bsdtar -cf ../a --format {kind} {NAMES}") for kind in ("v7", "gnutar", "pax", "zip", "7zip")),
    *(("zip", f"zip -q {flags} ../a.zip {NAMES}") for flags in ("-0", "-9", "-fz", "-Z bzip2")),
]


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "in").mkdir()
    for name, data in CONTENT.items():
        (tmp_path / "in" / name).write_bytes(data)
        os.utime(tmp_path / "in" / name, (UNIX_TIME, UNIX_TIME))
    return tmp_path / "in"


def written_by(tool, command, folder):
    program(tool)
    call("sh", "-c", command, cwd=folder, env=os.environ | {"TZ": "UTC"})
    (archive,) = (path for path in folder.parent.iterdir() if path.is_file())
    return archive


@pytest.mark.parametrize(("tool", "command"), WRITERS)
def test_what_a_tool_wrote_comes_back(tool, command, folder, run, tmp_path):
    result = run("extract", written_by(tool, command, folder), "-o", tmp_path / "out", "--raw")
    assert result.status == 0, result.err
    assert files_under(tmp_path / "out") == CONTENT
    assert {path.stat().st_mtime for path in (tmp_path / "out").iterdir()} == {UNIX_TIME}


@pytest.mark.parametrize(
    "command", ["compress -b10", "compress -b12", "compress", "gzip", "lzip -0", "xz -0", "xz -0 -Flzma"]
)
def test_what_a_compressor_wrote_comes_back(command, folder):
    with psxformats.open(written_by(command.split()[0], f"{command} < large.dat > ../a", folder)) as asset:
        assert [member.read() for member in asset.members] == [LARGE]


def test_what_binhex_wrote_comes_back(folder):
    with psxformats.open(written_by("binhex", "binhex -d large.dat > ../a", folder)) as asset:
        assert asset.member("large.dat").read() == LARGE


def test_what_rpmbuild_wrote_comes_back(folder, tmp_path):
    lines = ["Name: a", "Version: 1", "Release: 1", "Summary: a", "License: MIT", "BuildArch: noarch", "%description"]
    lines += ["%install", f"cp {folder}/text.txt %{{buildroot}}", "%files", "/text.txt"]
    (tmp_path / "a.spec").write_text("\n".join(lines) + "\n")
    call("rpmbuild", "-bb", "-D", f"_topdir {tmp_path}", "-D", f"_dbpath {tmp_path}/db", tmp_path / "a.spec")
    with psxformats.open(next(tmp_path.rglob("*.rpm"))) as asset:
        assert asset[0].member("text.txt").read() == TEXT


def test_lh1_halves_its_weights_as_lhasa_does(tmp_path):
    data = LARGE[:20_000] + bytes(byte % 23 for byte in noise(9000)) + noise(45_000)
    (tmp_path / "a.lzh").write_bytes(dos.lha_entry(0, b"-lh1-", b"DIR", b"A", data) + b"\0")
    assert call("lhasa", "pq", tmp_path / "a.lzh") == data
    assert psxformats.parse((tmp_path / "a.lzh").read_bytes()).members[0].read() == data


@pytest.mark.parametrize(
    "build",
    [
        *(lambda method=method: dos.arc(method, {"A": TEXT}) for method in (4, 5, 6, 7)),
        lambda: dos.zoo(2, 1),
        lambda: dos.zoo(2, 2),
        lambda: mac.packit_entry(b"PMa4", "A", TEXT, b"") + b"PEnd",
        *(lambda method=method: mac.stuffit(method) for method in (1, 2, 3, 5)),
        lambda: mac.compact_pro(6),
    ],
)
def test_unar_reads_the_samples_of_methods_that_no_tool_writes(build, tmp_path):
    (tmp_path / "archive").write_bytes(build())
    call("unar", "-q", "-k", "visible", "-o", tmp_path / "out", tmp_path / "archive")
    assert TEXT in files_under(tmp_path / "out").values()


def test_compact_pro_goes_on_after_a_block():
    data = noise(70_000) + TEXT
    assert psxformats.parse(mac.compact_pro(4, [("A", data, b"")])).member("A").read() == data


@pytest.mark.parametrize(
    ("archive", "cause"),
    [
        (dos.lha(0, b"-lh2-"), "-lh2-"),
        (dos.arj(1, flags=1), "encrypted"),
        (dos.arj(1, flags=4), "split"),
        (dos.arc(11), "Distilled"),
        (dos.rar13(3), "method 3"),
        (mac.stuffit(13), "method 13"),
        (mac.compact_pro(1), "encrypted"),
        (b"PMa5" + noise(200), "encrypted"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_member_that_cannot_be_read_is_listed_and_says_why(archive, cause):
    member = psxformats.parse(archive).members[0]
    with pytest.raises(psxformats.Error, match=f"{cause}.*not supported"):
        member.read()


def test_other_members_come_out_beside_one_that_cannot_be_read(run, tmp_path):
    (tmp_path / "a.rar").write_bytes(dos.RAR_START + dos.rar_file(b"A", TEXT, method=0x33) + dos.rar_file(b"B", TEXT))
    result = run("extract", tmp_path / "a.rar", "-o", tmp_path / "out")
    assert result.status == 1
    assert "RAR 2.9 method 3" in " ".join(result.err.split())
    assert files_under(tmp_path / "out")["B"] == TEXT
    assert "A" not in files_under(tmp_path / "out")


@pytest.mark.parametrize(
    "archive",
    [
        dos.lha(2, b"-lh0-"),
        dos.arj(0),
        dos.arc(2),
        dos.rar13(),
        dos.RAR_START + dos.rar_file(b"A", TEXT),
        dos.zoo(2, 0),
        unix.cpio(lambda *entry: unix.newc_entry(*entry, has_sum=True)),
        rips.zipped(FILES, zipfile.ZIP_STORED),
        mac.packit_entry(b"PMag", *mac.BOTH) + b"PEnd",
        mac.stuffit(0),
        mac.compact_pro(0),
    ],
    ids=range(11),
)
def test_a_changed_byte_fails_its_checksum(archive):
    member = psxformats.parse(archive.replace(TEXT[:8], TEXT[:7] + b"?", 1)).members[0]
    with pytest.raises(psxformats.Error, match=r"(?i)crc|sum"):
        member.read()


@pytest.mark.parametrize(
    "archive",
    [dos.lha(0, b"-lh0-"), dos.lha(2, b"-lh0-"), dos.arj(0), dos.zoo(2, 0), unix.tar({"A": b""} | FILES, 0)],
    ids=range(5),
)
def test_a_changed_name_fails_its_header_checksum(archive):
    problems = psxformats.parse(archive.replace(b"NOISE", b"NOOSE")).problems
    assert ["header does not match" in problem.cause for problem in problems] == [True]


def test_links_and_devices_are_listed_but_never_created(run, tmp_path):
    special = [("soft", b"2"), ("hard", b"1"), ("device", b"3"), ("pipe", b"6")]
    (tmp_path / "a.tar").write_bytes(unix.tar(FILES, 2, special))
    assert all(name in run("ls", tmp_path / "a.tar").out for name, _ in special)
    assert run("extract", tmp_path / "a.tar", "-o", tmp_path / "out", "--raw").status == 0
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == sorted(FILES)


@pytest.mark.parametrize("format", ["zip", "7zip"])
def test_a_link_that_a_tool_stored_is_never_created(format, folder, run, tmp_path):
    (folder / "link").symlink_to("runs")
    archive = written_by("bsdtar", f"bsdtar -cf ../a --format {format} link runs", folder)
    shutil.rmtree(folder)
    assert run("extract", archive, "-o", tmp_path / "out").status == 0
    assert [path.name for path in tmp_path.rglob("*") if path.name in ("link", "runs")] == ["runs"]
