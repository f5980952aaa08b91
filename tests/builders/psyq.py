"""What the PsyQ linker writes."""

from tests.builders.content import u16, u32


def load(address, data):
    return b"\1" + u32(address, len(data)) + data


def cpe(*chunks, entry=0x80010010):
    return b"CPE\1" + b"\x08\0" + b"\3" + u16(0x90) + u32(entry) + b"".join(chunks) + b"\0"


def _text(text):
    return bytes([len(text)]) + text.encode()


def _chunk(value, id, body=b""):
    return u32(value % (1 << 32)) + bytes([id]) + body


def _simple(value, class_, type, size, name):
    return _chunk(value, 0x94, u16(class_, type) + u32(size) + _text(name))


def _complex(value, class_, type, size, dimensions, tag, name):
    return _chunk(
        value, 0x96, u16(class_, type) + u32(size) + u16(len(dimensions)) + u32(*dimensions) + _text(tag) + _text(name)
    )


_FRAME = bytes.fromhex("1e002000 00001f00 000000c0 fcffffff")
_SOURCE = _text("C:\\path\\main.c")

SYM = b"".join(
    [
        b"MND\1" + bytes(4),
        _chunk(0x80010000, 0x88, u32(16) + _SOURCE),
        _chunk(0x80010008, 0x80),
        _chunk(0x80010010, 0x82, b"\3"),
        _chunk(0x80010018, 0x84, u16(300)),
        _chunk(0x80010020, 0x86, u32(18)),
        _chunk(0x80010080, 0x8A),
        _simple(0, 0x0A, 8, 28, ".1fake"),
        _simple(0, 8, 0x1F, 0, "head"),
        _complex(4, 8, 0xFD, 24, (3, 4), "", "grid"),
        _complex(28, 0x66, 0, 28, (), ".1fake", ".eos"),
        _complex(0, 0x0D, 8, 28, (), ".1fake", "BOARD"),
        _chunk(0x80010000, 0x8C, _FRAME + u32(16) + _SOURCE + _text("main")),
        _simple(0, 9, 4, 0, "argc"),
        _simple(4, 9, 0x52, 0, "argv"),
        _chunk(0x80010008, 0x90, u32(2)),
        _chunk(0x80010010, 0x90, u32(5)),
        _simple(-8, 1, 3, 0, "inner"),
        _chunk(0x80010018, 0x92, u32(6)),
        _chunk(0x80010020, 0x92, u32(9)),
        _chunk(0x80010040, 0x8E, u32(25)),
        _chunk(0x80010040, 0x9C, _FRAME + bytes(8) + u32(30) + _SOURCE + _text("helper")),
        _chunk(0x80010080, 0x8E, u32(33)),
        _simple(0x80010000, 2, 0x24, 0, "main"),
        _complex(0x80020000, 3, 0x18, 28, (), ".1fake", "board"),
        _chunk(0x800C0000, 0x98, u32(0x1000, 4)),
        _chunk(0x2D5C, 1, _text("__text_size")),
        _chunk(0x80010000, 2, _text("main")),
        _chunk(0x80011000, 2, _text("VSync")),
        _chunk(0x80011100, 5, _text("five")),
        _chunk(0x80011200, 6, _text("six")),
        _chunk(4, 0x9A),
        _chunk(0x800C0010, 2, _text("level_start")),
    ]
)

MAP = """
    Start     Stop   Length      Obj Group            Section name
 80010000 80012D5B 00002D5C 80010000 text             .rdata
 800CFB64 800D5C07 000060A4 800CFB64 bss              .sbss

Program entry point : 80010010

  Address  Names alphabetically
 800CFE80 ACE_amount
 8005E28C AddClippedTri
 00000000 _cinemax_obj

  Address  Names in address order
 00000000 _cinemax_obj
 8005E28C AddClippedTri
 800CFE80 ACE_amount
""".replace("\n", "\r\n").encode()
