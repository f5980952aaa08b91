"""Other people's archives: each member equals what an independent tool gives, or says what it would need."""

import hashlib
import re
import subprocess

import pytest

import psxformats
from tests.support.command import files_under
from tests.support.outside import corpus, corpus_files, program

# For each folder: the formats in it, and how a tool unpacks a file into the current folder.
UNAR = "unar", "-q", "-nr", "-p", "none", "-k", "visible"
FOLDERS = {
    "arc": ({"arc"}, UNAR),
    "arj": ({"arj"}, UNAR),
    "binhex": ({"binhex"}, ("hexbin", "-3")),
    "compactpro": ({"compact_pro"}, UNAR),
    "compress-z": ({"ncompress"}, ("sh", "-c", 'compress -dc < "$0" > out')),
    "cpio": ({"cpio_binary", "cpio_odc", "cpio_newc"}, ("cpio", "-id", "-F")),
    "lha": ({"lha"}, ("lhasa", "xq")),
    "macbinary": ({"macbinary"}, ("sh", "-c", 'macsave -3 < "$0"')),
    "rar": ({"rar", "rar5"}, ("sh", "-c", 'bsdtar -xf "$0"; unar -q -o unar "$0"; chmod -R u+rwx .')),
    "rpm": ({"rpm"}, ("sh", "-c", 'rpm2cpio "$0" > out')),
    "stuffit": ({"stuffit", "stuffit5", "stuffit_x"}, UNAR),
    "zoo": ({"zoo"}, UNAR),
}
ARCHIVES = [
    path
    for path in corpus_files(*(f"public/{folder}/*/*" for folder in FOLDERS))
    if not re.search(r"(\.txt|\.exp|\.raw|/LICENSE)$", path)
]


def unpacked_by_tool(path, command, folder):
    """Tools fail on what they lack too, so only what they do write counts."""
    name, *arguments = command
    subprocess.run([program(name), *arguments, path], cwd=folder, capture_output=True, input=b"", timeout=60)
    return list(files_under(folder).values())


@pytest.mark.parametrize("relative", ARCHIVES)
def test_archive_matches_a_tool_or_names_what_it_lacks(relative, tmp_path):
    path = corpus(relative)
    formats, command = FOLDERS[relative.split("/")[1]]
    with psxformats.open(path) as asset:
        assert asset.format.id in formats
        assert all("not supported" in problem.cause for problem in asset.problems if not problem.harmless)
        contents = {}
        for member in asset.members:
            try:
                contents |= {} if member._entry.is_special else {member.path: member.read()}
            except psxformats.Error as error:
                assert "not supported" in error.cause
    expected = [file.read_bytes() for file in path.parent.iterdir() if file.suffix == ".raw" or file.name == "LICENSE"]
    expected += unpacked_by_tool(path, command, tmp_path) if contents else []
    for name, content in contents.items():
        # unar puts a header before a resource fork.
        assert content in expected or (name.endswith(".rsrc") and any(each.endswith(content) for each in expected)), (
            name
        )


@pytest.mark.parametrize("version", ["133", "152"])
def test_compact_pro_gives_the_published_hashes(version):
    folder = corpus("public/compactpro/pappadf+peeler")
    listed = (folder / f"compact_pro_{version}.cpt__md5sums.txt").read_text().splitlines()
    with psxformats.open(folder / f"testfile.compact_pro_{version}.cpt") as asset:
        found = {f"{hashlib.md5(member.read()).hexdigest()}  ./{member.path}" for member in asset.members}
    assert found == set(listed)


@pytest.mark.parametrize("relative", corpus_files("public/binhex/pappadf*/*.hqx", "public/macbinary/pappadf*/*.bin"))
def test_wrapped_stuffit_archive_lists_its_files(relative):
    with psxformats.open(corpus(relative)) as asset:
        assert asset[0].format.id in ("stuffit", "stuffit5")
        assert {"Test Text", "test_sparse.bin"} & {member.path for member in asset[0].members}
