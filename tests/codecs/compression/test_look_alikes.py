"""Almost any bytes unpack in some methods, so a size or a common name must not be enough to choose one."""

import pytest

import psxformats
from tests.builders.content import noise, prose, u16, u32

NOT_LZSS = {
    "noise": b"\xff" + noise(3000),
    "text": b"a" + prose(3000),
    "small bytes": b"\xff" * 27 + bytes(byte & 0x0F for byte in noise(3000)),
    "counting": u16(*range(1, 1500)),
}


@pytest.mark.parametrize("kind", NOT_LZSS)
def test_other_data_after_its_size_is_not_unpacked(kind):
    with pytest.raises(psxformats.UnknownFormatError):
        psxformats.parse(u32(len(NOT_LZSS[kind])) + NOT_LZSS[kind], "LEVEL.DAT")


@pytest.mark.parametrize("rest", [bytes(500) + b"\xff" * 300, noise(3000) + b"\0\xff"], ids=["filled", "noise"])
def test_other_bin_files_that_start_with_one_are_not_unpacked(rest):
    with pytest.raises(psxformats.UnknownFormatError):
        psxformats.parse(u32(1) + rest, "TABLE.BIN")
