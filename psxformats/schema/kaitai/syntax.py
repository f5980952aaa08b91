"""Parses Kaitai's expression language."""

from __future__ import annotations

import re
from dataclasses import dataclass

from psxformats.schema.document import Node, SchemaError


@dataclass(frozen=True)
class Literal:
    value: bool | int | float | str


@dataclass(frozen=True)
class Name:
    id: str


@dataclass(frozen=True)
class Access:
    """`owner.name`, `owner.name(arguments)`, or with no owner the call of a card function."""

    owner: Term | None
    name: str
    arguments: tuple[Term, ...] = ()


@dataclass(frozen=True)
class Operation:
    """`operator` is as written, or one of: `?:`, `[]` (subscript), `list`, `format` (an f-string)."""

    operator: str
    operands: tuple[Term, ...]


@dataclass(frozen=True)
class EnumMember:
    path: tuple[str, ...]


@dataclass(frozen=True)
class TypeName:
    path: tuple[str, ...]
    is_array: bool = False


@dataclass(frozen=True)
class Cast:
    value: Term
    to: TypeName


@dataclass(frozen=True)
class SizeOf:
    type: TypeName
    in_bits: bool


Term = Literal | Name | Access | Operation | EnumMember | Cast | SizeOf


@dataclass(frozen=True)
class Code:
    """An expression, and where it was written."""

    term: Term
    node: Node


COMPARISONS = ("==", "!=", "<=", ">=", "<", ">")
_LEVELS = (("or",), ("and",), ("not",), COMPARISONS, ("|",), ("^",), ("&",), ("<<", ">>"), ("+", "-"), ("*", "/", "%"))
_TOKEN = re.compile(
    r"""\s*(
        0[xX][0-9a-fA-F_]+ | 0[oO][0-7_]+ | 0[bB][01_]+
      | \d+\.\d+(?:[eE][-+]?\d+)? | \d+[eE][-+]?\d+ | \.\d+ | \d[\d_]*
      | f" | [A-Za-z_]\w* | '[^']*' | :: | << | >> | [<>=!]= | && | \|\| | \S | $
    )""",
    re.VERBOSE | re.ASCII,
)
_ESCAPE = re.compile(r"\\(?:([0-7]{1,3})|u([0-9a-fA-F]{4})|(.))", re.DOTALL)
_ESCAPES = dict(zip("abtnvfre'\"\\", "\a\b\t\n\v\f\r\x1b'\"\\", strict=True))
_MISTAKES = {"&&": "and", "||": "or", "!": "not", "=": "=="}
_LONGEST = 4000


def parse_expression(node: Node) -> Code:
    return parse_text(node.text(), node)


def parse_text(text: str, node: Node) -> Code:
    parser = _Parser(text, node)
    try:
        term = parser.expression()
    except RecursionError:
        raise node.error("the expression is nested too deeply") from None
    parser.expect("")
    return Code(term, node)


def parse_call(node: Node, separator: str) -> tuple[tuple[str, ...], tuple[Code, ...]]:
    """`a::b(x, y)` in `type`, or `a.b(x, y)` in `process`: the path and the arguments."""
    parser = _Parser(node.text(), node)
    path = parser.path(separator)
    arguments = parser.list_until(")") if parser.accept("(") else ()
    parser.expect("")
    return path, tuple(Code(argument, node) for argument in arguments)


def parse_type_name(node: Node) -> TypeName:
    parser = _Parser(node.text(), node)
    name = parser.type_name()
    parser.expect("")
    return name


def conjuncts(term: Term) -> list[Term]:
    """The conditions that `and` joins at the top of an expression."""
    if isinstance(term, Operation) and term.operator == "and":
        return [part for operand in term.operands for part in conjuncts(operand)]
    return [term]


class _Parser:
    def __init__(self, text: str, node: Node) -> None:
        if len(text) > _LONGEST:
            raise node.error("the expression is too long")
        self._text, self._node = text, node
        self._move_to(0)

    def _move_to(self, position: int) -> None:
        match = _TOKEN.match(self._text, position)
        assert match  # The pattern takes any character, and the end.
        self._token, self._start, self._end = match[1], match.start(1), match.end()

    def _take(self) -> str:
        token = self._token
        self._move_to(self._end)
        return token

    def accept(self, token: str) -> bool:
        found = self._token == token
        if found:
            self._take()
        return found

    def expect(self, token: str) -> None:
        if not self.accept(token):
            raise self._unexpected(f"'{token}'" if token else "the end")

    def _unexpected(self, wanted: str) -> SchemaError:
        found = f"'{self._token}'" if self._token else "the end"
        hint = f"; did you mean '{_MISTAKES[self._token]}'?" if self._token in _MISTAKES else ""
        where = f"at character {self._start + 1} of '{self._text.strip()}'"
        return self._node.error(f"expected {wanted} but found {found} {where}{hint}")

    def expression(self) -> Term:
        condition = self._binary(0)
        if not self.accept("?"):
            return condition
        chosen = self.expression()
        self.expect(":")
        return Operation("?:", (condition, chosen, self.expression()))

    def _binary(self, level: int) -> Term:
        if level == len(_LEVELS):
            return self._unary()
        if _LEVELS[level] == ("not",):
            return Operation("not", (self._binary(level),)) if self.accept("not") else self._binary(level + 1)
        left = self._binary(level + 1)
        while self._token in _LEVELS[level]:
            left = Operation(self._take(), (left, self._binary(level + 1)))
        return left

    def _unary(self) -> Term:
        if self.accept("+"):
            return self._unary()
        if self._token in ("-", "~"):
            return Operation(self._take(), (self._unary(),))
        term = self._atom()
        while True:
            if self.accept("["):
                term = Operation("[]", (term, self.expression()))
                self.expect("]")
            elif self.accept("."):
                name = self._identifier()
                if name == "as" and self._token == "<":
                    term = Cast(term, self._bracketed_type())
                else:
                    term = Access(term, name, self.list_until(")") if self.accept("(") else ())
            else:
                return term

    def _atom(self) -> Term:
        token = self._token
        if self.accept("("):
            inner = self.expression()
            self.expect(")")
            return inner
        if self.accept("["):
            return Operation("list", self.list_until("]", trailing_comma=True))
        if token in ('"', 'f"'):
            return self._string(interpolated=token == 'f"')
        if len(token) > 1 and token[0] == "'":
            return Literal(self._take()[1:-1])
        if re.match(r"\.?[0-9]", token):
            return self._number()
        self.accept("::")
        path = self.path("::")
        if len(path) > 1:
            return EnumMember(path)
        if token in ("true", "false"):
            return Literal(token == "true")
        if token in ("sizeof", "bitsizeof") and self._token == "<":
            return SizeOf(self._bracketed_type(), token == "bitsizeof")
        return Access(None, token, self.list_until(")")) if self.accept("(") else Name(token)

    def _number(self) -> Literal:
        digits = self._token.replace("_", "")
        try:
            value = int(digits, 0) if digits.isdigit() or digits[1:2] in "xXoObB" else float(digits)
        except ValueError:
            raise self._unexpected("a number") from None
        self._take()
        return Literal(value)

    def _string(self, interpolated: bool) -> Term:
        parts: list[Term] = []
        text, position = "", self._end
        while (character := self._text[position : position + 1]) != '"':
            if not character:
                self._move_to(position)
                raise self._unexpected("a closing quote")
            if escape := _ESCAPE.match(self._text, position):
                text += self._unescape(*escape.groups())
                position = escape.end()
            elif character == "{" and interpolated:
                self._move_to(position + 1)
                parts += [Literal(text), self.expression()]
                if self._token != "}":
                    raise self._unexpected("'}'")
                text, position = "", self._end
            else:
                text += character
                position += 1
        self._move_to(position + 1)
        return Operation("format", (*parts, Literal(text))) if parts else Literal(text)

    def _unescape(self, octal: str | None, unicode: str | None, letter: str | None) -> str:
        if letter is None:
            return chr(int(octal, 8) if octal else int(unicode or "", 16))
        if letter not in _ESCAPES:
            raise self._node.error(f"unknown escape '\\{letter}' in a string")
        return _ESCAPES[letter]

    def _identifier(self) -> str:
        if not (self._token.isidentifier() and self._token.isascii()):
            raise self._unexpected("a name or value")
        return self._take()

    def path(self, separator: str) -> tuple[str, ...]:
        names = [self._identifier()]
        while self.accept(separator):
            names.append(self._identifier())
        return tuple(names)

    def type_name(self) -> TypeName:
        self.accept("::")
        path = self.path("::")
        is_array = self.accept("[")
        if is_array:
            self.expect("]")
        return TypeName(path, is_array)

    def _bracketed_type(self) -> TypeName:
        self.expect("<")
        name = self.type_name()
        if not self._token.startswith(">"):
            raise self._unexpected("'>'")
        self._move_to(self._start + 1)
        return name

    def list_until(self, closing: str, trailing_comma: bool = False) -> tuple[Term, ...]:
        terms: list[Term] = []
        while self._token != closing or (terms and not trailing_comma):
            terms.append(self.expression())
            if not self.accept(","):
                break
        self.expect(closing)
        return tuple(terms)
