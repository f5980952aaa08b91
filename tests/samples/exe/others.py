from tests.builders import psyq
from tests.builders.content import noise, u16, u32
from tests.samples import Sample, sample


@sample("cpe")
def every_chunk():
    values = b"\4" + u16(1, 0x1234) + b"\5" + u16(2) + b"\x56" + b"\6" + u16(3) + b"\1\2\3"
    data = psyq.cpe(psyq.load(0x80010000, noise(43)), b"\2" + u32(0x80010004), values, b"\7" + u32(5))

    def check(cpe):
        assert cpe.to_bytes() == data
        assert [chunk.value for chunk in cpe.fields.chunks if 3 <= chunk.id <= 6] == [
            0x80010010,
            0x1234,
            0x56,
            0x030201,
        ]

    return Sample(
        data, fields={"chunks.2.data": noise(43), "chunks.3.address": 0x80010004, "chunks.7.workspace": 5}, check=check
    )


@sample("sym")
def every_kind():
    return Sample(
        psyq.SYM, fields={"chunks.0.source.file.text": "C:\\path\\main.c", "chunks.8.definition.dimensions": [3, 4]}
    )


@sample("psyq_map")
def linked():
    fields = {"sections.1.name": ".sbss", "sections.1.size": 0x60A4, "sections.1.group": "bss", "entry": 0x80010010}
    return Sample(psyq.MAP, fields=fields | {"symbols.2.name": "ACE_amount", "symbols.2.address": 0x800CFE80})


@sample("fade_to_black_exr")
def relocatable():
    rest = bytes(0x44) + b"PSX Relocable File - Delphine Software Int." + noise(300)
    return Sample(b"PS-X EXR" + rest, fields={"data": rest})


@sample("mz_exe")
def dos_and_windows():
    yield Sample(
        (b"MZ" + u16(100, 2, 0, 2, 0, 0xFFFF, 0, 0x100, 0, 0, 0, 0x1C, 0)).ljust(32, b"\0") + noise(580),
        fields={"num_pages": 2},
    )
    stub = (b"MZ" + u16(0x90, 3, 0, 4, 0, 0xFFFF, 0, 0xB8, 0, 0, 0, 0x40, 0)).ljust(0x3C, b"\0") + u32(0x80)
    yield Sample(stub.ljust(0x80, b"\0") + b"PE\0\0" + noise(2000), fields={"num_pages": 3})


@sample("ff9_ev")
def script():
    return Sample(b"EV" + noise(300), "FIELD.EV", found_by="name", fields={"data": noise(300)})


@sample("croc_bytecode_bin")
def strategy():
    return Sample(u32(306) + u16(12) + noise(300), found_by="never", fields={"start": 12, "code": noise(300)})
