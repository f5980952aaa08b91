"""Programs as PS-X EXE."""

from psxformats.assets.program import Program
from psxformats.errors import Error
from psxformats.export.target import Target, Writer
from psxformats.sources.sectors import DATA_SIZE

# The same memory appears at three addresses, which differ in their top bits.
_PHYSICAL = 0x1FFF_FFFF
_DEVELOPMENT_MEMORY = 8 << 20
_USUAL_STACK = 0x801F_FFF0


def write(program: Program, target: Target) -> None:
    segments = program._segments
    if not segments or program._entry is None:
        raise Error("has no entry point" if segments else "loads nothing", program.path)
    first = min((segment.address for segment in segments), key=lambda address: address & _PHYSICAL) & ~3
    places = [(address & _PHYSICAL) - (first & _PHYSICAL) for address, _ in segments]
    size = max(place + data.size for place, (_, data) in zip(places, segments, strict=True))
    if size > _DEVELOPMENT_MEMORY:
        raise Error(f"loads to places {size:#x} bytes apart, which one PS-X EXE cannot do", program.path)
    code = bytearray(size + -size % DATA_SIZE)
    for place, (_, data) in zip(places, segments, strict=True):
        code[place : place + data.size] = data.read()
    fields = dict.fromkeys(("gp", "data_address", "len_data", "bss_address", "len_bss", "stack_offset"), 0)
    fields |= {"pc": program._entry, "load_address": first, "len_code": len(code), "stack_base": _USUAL_STACK}
    blank = {"unused": bytes(8), "saved_registers": bytes(20), "marker": ""}
    built = program._origin.engine.schema("exe").layout.build({**fields, **blank, "code": bytes(code)})
    with target.create() as file:
        file.write(built or b"")


WRITERS = [Writer(Program, ".exe", write)]
