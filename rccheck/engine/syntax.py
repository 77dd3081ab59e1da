"""The expression language, parsed to a tree. Nothing outside this grammar can be written in a rule."""

import re
from functools import lru_cache
from typing import Any, NamedTuple

from rccheck.units import LARGEST_NUMBER, scale

LONGEST_EXPRESSION = 2000
DEEPEST_EXPRESSION = 30

_UNIT = r"(?:mm|cm|m|kN|N|MPa|kPa|GPa|kg|h|day|year|deg)\b(?:\^[1-4](?![\d.]))?"
_TOKEN = re.compile(
    rf"""\s*(?:(?P<number>(?P<digits>\d+(?:\.\d+)?(?:e[+-]?\d\d?)?)(?:\s*(?P<unit>%|{_UNIT}(?:[*/]{_UNIT})*))?)"""
    r"""|(?P<name>[A-Za-z]\w*(?:\.[A-Za-z]\w*)*)|(?P<text>"[^"]*"|'[^']*')|(?P<sign>[<>=!]=|[-+*/^<>(),\[\]]))""",
    re.ASCII,
)
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=", "in")
BINDING = {"if": 1, "or": 2, "and": 3, "not": 4} | dict.fromkeys(COMPARISONS, 5)
BINDING |= {"+": 6, "-": 6, "*": 7, "/": 7, "negate": 8, "^": 9}
_TOO_DEEP = "the expression is nested too deeply. Name its parts under `let`"


class ExpressionError(ValueError):
    """An expression that cannot be read, or that makes no sense."""


class Node(NamedTuple):
    """`op` is an operator, or number, text, name, call or list. The args of `if` are condition, then, else."""

    op: str
    args: tuple["Node", ...] = ()
    value: Any = None
    unit: str = ""
    height: int = 0


def branch(op: str, *args: Node, value: Any = None) -> Node:
    # min and max are worked out in pairs, so each further argument nests one deeper.
    own = max(1, len(args) - 1) if value in ("min", "max") else 1
    height = own + max([arg.height for arg in args])
    if height > DEEPEST_EXPRESSION:
        raise ExpressionError(_TOO_DEEP)
    return Node(op, args, value, height=height)


@lru_cache(maxsize=4096)
def _token(kind: str, word: str, digits: str | None, unit: str | None) -> tuple[Node, str]:
    if digits:
        if (number := float(digits)) >= LARGEST_NUMBER:
            raise ExpressionError(f"the number {word[:20]} is too large")
        token = Node("number", value=number * scale(unit) if unit else number, unit=unit or "")
    elif kind == "text":
        token = Node("text", value=word[1:-1])
    elif kind == "name" and word not in ("if", "else", "or", "and", "not", "in"):
        token = Node("name", value=word)
    else:
        token = Node(word)
    return token, f"'{word}'"


def _tokens(text: str) -> list[tuple[Node, str]]:
    """Each token with its text as written, the last first."""
    tokens, start = [], 0
    while start < len(text):
        found = _TOKEN.match(text, start)
        if not found or not (kind := found.lastgroup):
            raise ExpressionError(f"cannot read '{text[start : start + 20].strip()}' in the expression")
        tokens.append(_token(kind, *found.group(kind, "digits", "unit")))
        start = found.end()
    return [(Node("end"), "the end"), *reversed(tokens)]


class _Parser:
    def __init__(self, text: str) -> None:
        self.tokens = _tokens(text)

    def take(self, op: str) -> bool:
        return self.tokens[-1][0].op == op and bool(self.tokens.pop())

    def expect(self, op: str) -> None:
        if not self.take(op):
            wanted = "an operator such as + or *" if op == "end" else f"'{op}'"
            raise ExpressionError(f"expected {wanted} but found {self.tokens[-1][1]}")

    def items(self, closing: str, depth: int) -> list[Node]:
        items = [self.expression(0, depth)]
        while self.take(","):
            items.append(self.expression(0, depth))
        self.expect(closing)
        return items

    def operand(self, depth: int) -> Node:
        token, written = self.tokens.pop()
        if token.op == "name" and self.take("("):
            return branch("call", *self.items(")", depth), value=token.value)
        if token.op in ("number", "text", "name"):
            return token
        if token.op in ("-", "not"):
            op = "negate" if token.op == "-" else "not"
            return branch(op, self.expression(BINDING[op], depth))
        if token.op == "[":
            return branch("list", *self.items("]", depth))
        if token.op != "(":
            raise ExpressionError(f"expected a number or a name but found {written}")
        inner = self.expression(0, depth)
        self.expect(")")
        return inner

    def operator(self) -> str:
        """The operator that comes next. After an operand, `not` can only begin `not in`."""
        op = self.tokens[-1][0].op
        return "in" if op == "not" else op

    def expression(self, binding: int, depth: int) -> Node:
        if depth > DEEPEST_EXPRESSION:
            raise ExpressionError(_TOO_DEEP)
        left = self.operand(depth + 1)
        while BINDING.get(op := self.operator(), 0) > binding:
            negated = self.take("not")
            self.expect(op)
            right = self.expression(BINDING[op] - (op == "^"), depth + 1)
            if op == "if":
                self.expect("else")
                left = branch("if", right, left, self.expression(0, depth + 1))
            else:
                left = branch("not", branch(op, left, right)) if negated else branch(op, left, right)
        return left


@lru_cache(maxsize=8192)
def parse(text: str) -> Node:
    if len(text) > LONGEST_EXPRESSION:
        raise ExpressionError(f"the expression is over {LONGEST_EXPRESSION} characters. Name its parts under `let`")
    parser = _Parser(text.strip())
    node = parser.expression(0, 0)
    parser.expect("end")
    return node
