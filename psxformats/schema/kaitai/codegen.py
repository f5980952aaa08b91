"""Compiles a schema's model to Python classes, once, so that parsing walks no model."""

from __future__ import annotations

import inspect
import keyword
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TypeVar

from psxcodecs.registry import byte_codec, byte_codec_names
from psxformats.schema.document import suggestion
from psxformats.schema.kaitai import runtime
from psxformats.schema.kaitai.expressions import ExpressionCompiler
from psxformats.schema.kaitai.fields import zero_character
from psxformats.schema.kaitai.inference import Program, has_default
from psxformats.schema.kaitai.model import Field, Number, Raw, Reading, Switch, TypeSpec, Use, constant, is_bit_field
from psxformats.schema.kaitai.syntax import Code, Literal
from psxformats.schema.kaitai.types import BOOL, BYTES, INT, STR, STREAM, STRUCT, Type, Typed

# Plain bytes of a larger or unknown size are left in the source until something asks for them.
_LARGEST_EAGER = 256
_Case = TypeVar("_Case")
_VALID_OPERATORS = {"eq": ("==", ""), "any-of": ("==", ""), "min": (">=", "at least "), "max": ("<=", "at most ")}


def build_classes(program: Program, traced: bool = False) -> type[runtime.Struct]:
    """Defines every type of the schema in `program.names`, and returns the root's class.

    `traced` classes also record where each field lies, which is slower.
    """
    output = _Output(traced)
    program.names.update(runtime.NAMES, FIELD_AT_LINE=output.field_at_line, SPECS=program.specs)
    for spec in program.specs:
        _ClassWriter(program, spec, output).write()
    try:
        code = compile("\n".join(output.lines), f"<schema {program.root.name}>", "exec")
    except (SyntaxError, RecursionError, MemoryError):  # Python's own limits on nesting.
        raise program.root.node.error("an expression is too complex") from None
    exec(code, program.names)
    root: type[runtime.Struct] = program.names[program.class_name(program.root)]
    return root


class _Output:
    def __init__(self, traced: bool) -> None:
        self._traced = traced
        self.lines: list[str] = []
        self.field_at_line: dict[int, str] = {}
        self.field = ""
        self._depth = 0

    def line(self, text: str) -> None:
        self.lines.append(" " * self._depth + text)
        if self.field:
            self.field_at_line[len(self.lines)] = self.field

    @contextmanager
    def extent(self, entry: Field, of_item: bool = False) -> Iterator[None]:
        start, name = ("item_start", f"({entry.id!r}, index)") if of_item else ("start", repr(entry.id))
        if self._traced:
            self.line(f"{start} = io.pos() * 8 - io.bits_left")
        yield
        if self._traced:
            self.line(f"note_extent(self, {name}, io, {start}, {is_bit_field(entry)})")

    @contextmanager
    def block(self, opening: str) -> Iterator[None]:
        self.line(opening + ":")
        self._depth += 1
        yield
        self._depth -= 1


def is_bulk(entry: Field) -> bool:
    size = constant(entry.size)
    plain = entry.reading == Raw() and not (entry.is_altered or entry.valid or entry.repeat or entry.value)
    plain = plain and entry.declared is None
    return plain and entry.contents is None and (size is None or size > _LARGEST_EAGER)


def _assign(name: str, value: str) -> str:
    return f"setattr(self, {name!r}, {value})" if keyword.iskeyword(name) else f"self.{name} = {value}"


class _ClassWriter:
    def __init__(self, program: Program, spec: TypeSpec, output: _Output) -> None:
        self._program, self._spec, self._out = program, spec, output
        self._compiler = ExpressionCompiler(program, spec)

    def _code(self, code: Code, *wanted: Type) -> str:
        return self._compiler.compile(code, *wanted).code

    def _global(self, value: object) -> str:
        name = f"G{len(self._program.names)}"
        self._program.names[name] = value
        return name

    def write(self) -> None:
        spec, out = self._spec, self._out
        for parameter in spec.params:
            self._program.field_type(spec, parameter)
        with out.block(f"class {self._program.class_name(spec)}(Struct)"):
            out.line(f"_spec = SPECS[{self._program.specs.index(spec)}]")
            with out.block("def _read(self)"):
                out.line("io = self._io")
                self._write_endian_switch()
                for entry in spec.seq:
                    self._write_field(entry)
            for entry in spec.instances:
                stored = runtime.view_name(entry.id) if is_bulk(entry) else entry.id
                getter = stored if is_bulk(entry) else f"_get_{entry.id}"
                with out.block(f"def {getter}(self)"):
                    self._write_field(entry, is_instance=True)
                    out.line(f"return self.__dict__[{stored!r}]")
                out.line(f"{getter} = Instance({stored!r}, {getter})")
            for entry in filter(is_bulk, [*spec.seq, *spec.instances]):
                view = f"self.{runtime.view_name(entry.id)}"
                out.line(f"_get_{entry.id} = Instance({entry.id!r}, lambda self: {view} and {view}.read())")
            if spec.to_string:
                out.line(f"def __str__(self): return {self._code(spec.to_string, STR)}")
        # Attached afterwards, since an id may be a Python keyword.
        name = self._program.class_name(spec)
        for entry in [*filter(is_bulk, spec.seq), *spec.instances]:
            out.line(f"setattr({name}, {entry.id!r}, {name}._get_{entry.id})")

    def _write_endian_switch(self) -> None:
        if self._spec.endian_switch:
            on, cases = self._spec.endian_switch
            for order in self._each_case(on, cases, 'raise ValueError("the byte order cannot be told")'):
                self._out.line(f"self._is_le = {order == 'le'}")

    def _each_case(self, on: Code, cases: Sequence[tuple[Code | None, _Case]], otherwise: str) -> Iterator[_Case]:
        """Opens the block of each case in turn, for the caller to fill."""
        subject = self._compiler.compile(on)
        self._out.line(f"on = {subject.code}")
        with self._out.block("if False"):
            self._out.line("pass")
        for case, outcome in cases:
            test = case and self._compiler.comparison("==", Typed("on", subject.type), self._compiler.compile(case))
            with self._out.block(f"elif {test.code}" if test else "else"):
                yield outcome
        if all(case for case, _ in cases):
            with self._out.block("else"):
                self._out.line(otherwise)

    def _write_field(self, entry: Field, is_instance: bool = False) -> None:
        out = self._out
        out.field = entry.id + ("[]" if entry.repeat else "")
        self._compiler.variables = {}
        self._program.field_type(self._spec, entry)
        write = self._write_instance if is_instance else self._write_items
        if entry.condition:
            with out.block(f"if {self._code(entry.condition, BOOL)}"):
                write(entry)
            with out.block("else"):
                out.line(_assign(runtime.view_name(entry.id) if is_bulk(entry) else entry.id, "None"))
        else:
            write(entry)
        out.field = ""

    def _write_instance(self, entry: Field) -> None:
        out = self._out
        if entry.value:
            out.line(f"item = bounded({self._code(entry.value)})")
            self._write_enum(entry)
            out.line(_assign(entry.id, "item"))
            return
        out.line(f"io = {self._code(entry.io, STREAM) if entry.io else 'self._io'}")
        if entry.pos is None:
            self._write_items(entry)
            return
        out.line("resume = io.pos()")
        with out.block("try"):
            out.line(f"io.seek({self._code(entry.pos, INT)})")
            self._write_items(entry)
        with out.block("finally"):
            out.line("stopped = io.pos(); io.seek(resume)")

    def _write_items(self, entry: Field) -> None:
        with self._out.extent(entry):
            self._write_reads(entry)

    def _write_reads(self, entry: Field) -> None:
        out = self._out
        if is_bulk(entry):
            out.line(f"self.{runtime.view_name(entry.id)} = {self._view(entry)}")
            return
        if entry.repeat is None:
            self._write_item(entry)
            out.line(_assign(entry.id, "item"))
            return
        out.line("items = []")
        out.line(_assign(entry.id, "items"))
        loop = "io.budget.forever()"
        if entry.repeat == "expr" and entry.repeat_code:
            item_bits = self._spec.item_bits(entry) or 0
            loop = f"io.budget.times({self._code(entry.repeat_code, INT)}, io, {item_bits})"
        self._compiler.variables = {"_index": Typed("index", INT)}
        with out.block(f"for index in {loop}"):
            if entry.repeat == "eos":
                out.line("if io.is_eof(): break")
            with out.extent(entry, of_item=True):
                self._write_item(entry)
            out.line("items.append(item)")
            if entry.repeat == "until" and entry.repeat_code:
                out.line(f"if {self._code(entry.repeat_code, BOOL)}: break")

    def _write_item(self, entry: Field) -> None:
        """Leaves one value in `item`."""
        if isinstance(entry.reading, Switch):
            unmatched = self._bytes(entry) if entry.is_delimited and not has_default(entry.reading) else "None"
            for reading in self._each_case(entry.reading.on, entry.reading.cases, f"item = {unmatched}"):
                self._write_reading(entry, reading)
        else:
            self._write_reading(entry, entry.reading)
        self._write_enum(entry)
        item = self._compiler.variables["_"] = Typed("item", self._program.item_type(self._spec, entry))
        if entry.contents is not None:
            self._out.line(f"if item != {entry.contents!r}: raise invalid(item, {entry.contents.hex(' ')!r})")
        for rule, operands in entry.valid:
            test, wanted = self._valid_test(entry, item, rule, operands)
            self._out.line(f"if not ({test}): raise invalid(item, {wanted!r})")

    def _valid_test(self, entry: Field, item: Typed, rule: str, operands: tuple[Code, ...]) -> tuple[str, str]:
        written = " or ".join(str(code.node.value).strip() for code in operands if isinstance(code.node.value, str))
        if rule == "in-enum" and item.type.enum:
            return f"item in {self._global(item.type.enum.names)}", f"a value of '{item.type.enum.name}'"
        if rule == "expr":
            self._out.line(_assign(entry.id, "item") if entry.repeat is None else "pass")
            return self._code(operands[0], BOOL), f"such that {written}"
        operator, phrase = _VALID_OPERATORS[rule]
        tests = [self._compiler.comparison(operator, item, self._compiler.compile(code)) for code in operands]
        return " or ".join(test.code for test in tests) or "False", phrase + (written or "as the schema lists")

    def _write_enum(self, entry: Field) -> None:
        enum = self._program.item_type(self._spec, entry).enum
        if enum:
            self._out.line(f"item = {self._global(runtime.enum_values(enum.names))}.get(item, item)")

    def _write_reading(self, entry: Field, reading: Reading) -> None:
        if isinstance(reading, Use):
            self._write_structure(entry, reading)
        elif isinstance(reading, Number):
            self._out.line(f"item = {_number(reading, is_flag=reading.bits == 1 and not entry.enum)}")
        elif reading.encoding:
            data = self._bytes(entry, zero_character(reading) if reading.zero_ended else None)
            self._out.line(f"item = decode({data}, {reading.encoding!r})")
        else:
            self._out.line(f"item = {self._bytes(entry)}")

    def _write_structure(self, entry: Field, use: Use) -> None:
        target = self._spec.find_type(use.path, use.node)
        if len(use.arguments) != len(target.params):
            raise use.node.error(f"'{target.name}' takes {len(target.params)} arguments, not {len(use.arguments)}")
        stream = "io"
        if entry.is_delimited:
            stream = f"io.substream({self._bytes(entry) if entry.is_altered else self._view(entry)})"
        # An imported type is a root of its own.
        family = ["self", "self._root"] if target.root is self._spec.root else ["None", "None"]
        if entry.parent:
            family[0] = "None" if entry.parent.term == Literal(False) else self._code(entry.parent, STRUCT)
        arguments = [
            self._code(argument, self._program.field_type(target, parameter))
            for argument, parameter in zip(use.arguments, target.params, strict=True)
        ]
        self._out.line(f"item = {self._program.class_name(target)}({', '.join([stream, *family, *arguments])})")
        if target.data_decides_endian:
            self._out.line("item._is_le = self._is_le")
        if entry.repeat is None:
            self._out.line(_assign(entry.id, "item"))
        self._out.line("item._read()")

    def _view(self, entry: Field) -> str:
        return f"io.take({self._code(entry.size, INT) if entry.size else ''})"

    def _bytes(self, entry: Field, default_terminator: bytes | None = None) -> str:
        terminator = entry.terminator or default_terminator
        if entry.size or entry.size_eos:
            data = f"io.read_bytes({self._code(entry.size, INT)})" if entry.size else "io.read_bytes_full()"
            if terminator or entry.pad_right is not None:
                data = f"trimmed({data}, {terminator!r}, {entry.include}, {entry.pad_right})"
        elif terminator:
            data = f"io.read_bytes_term_multi({terminator!r}, {entry.include}, {entry.consume}, {entry.eos_error})"
        else:
            data = f"io.read_bytes({len(entry.contents or b'')})"
        return self._processed(entry, data, *entry.process) if entry.process else data

    def _processed(self, entry: Field, data: str, name: str, arguments: tuple[Code, ...]) -> str:
        if name in ("xor", "rol", "ror"):
            if len(arguments) != 1:
                raise entry.node.error(f"'{name}' takes one argument")
            if name == "xor":
                return f"xor({data}, {self._code(arguments[0], INT, BYTES)})"
            return f"rotate_left({data}, {'-' if name == 'ror' else ''}{self._code(arguments[0], INT)})"
        codec = byte_codec(name)
        if codec is None:
            raise entry.node.error(f"there is no codec '{name}'{suggestion(name, byte_codec_names())}")
        options = list(inspect.signature(codec).parameters)[3:]
        if len(arguments) > len(options):
            raise entry.node.error(f"'{name}' takes ({', '.join(options)})")
        given = "".join(f", {option}={self._code(code)}" for option, code in zip(options, arguments, strict=False))
        return f"{self._global(codec)}({data}, None, io.budget.unpack_limit{given}).data"


def _number(number: Number, is_flag: bool) -> str:
    if number.letter == "b":
        return f"io.read_bits_int_{number.endian}({number.bits})" + (" != 0" if is_flag else "")
    read = f"io.read_{number.letter}{number.bits // 8}"
    if number.endian or number.bits == 8:
        return f"{read}{number.endian or ''}()"
    return f"{read}le() if self._is_le else {read}be()"
