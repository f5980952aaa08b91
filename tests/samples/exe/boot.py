from tests.builders.content import noise, u32
from tests.samples import Sample, sample


@sample("system_cnf")
def typical():
    text = b"BOOT = cdrom:\\SLUS_123.45;1 level=2\r\nTCB = 4\r\nEVENT = 10\r\nSTACK = 801FFF00\r\n"
    fields = {"boot": "cdrom:\\SLUS_123.45;1", "argument": "level=2", "serial": "SLUS-12345"}
    return Sample(text, fields=fields | {"tcb": 4, "event": 16, "stack": 0x801FFF00})


@sample("exe")
def european():
    code = noise(0x1000)
    header = b"PS-X EXE" + bytes(8) + u32(0x80010100, 0, 0x80010000, len(code), 0, 0, 0x80020000, 64, 0x801FFFF0, 0)
    data = (header + bytes(20) + b"Sony Computer Entertainment Inc. for Europe area").ljust(0x800, b"\0") + code
    fields = {"pc": 0x80010100, "load_address": 0x80010000, "len_bss": 64, "stack_base": 0x801FFFF0}

    def check(exe):
        assert exe.to_bytes() == data

    return Sample(data, fields=fields | {"region": "Europe", "code": code}, check=check)
