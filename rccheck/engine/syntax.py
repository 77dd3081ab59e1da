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
    height = 1 + max((arg.height for arg in args), default=0)
    if height > DEEPEST_EXPRESSION:
        raise ExpressionError("the expression is nested too deeply. Name its parts under `let`")
    return Node(op, args, value, height=height)


def _tokens(text: str) -> list[Node]:
    tokens, start = [], 0
    while start < len(text):
        found = _TOKEN.match(text, start)
        if not found:
            raise ExpressionError(f"cannot read '{text[start : start + 20].strip()}' in the expression")
        kind, start = found.lastgroup, found.end()
        word = found[kind or 0]
        if kind == "number":
            unit = found["unit"] or ""
            if (number := float(found["digits"])) >= LARGEST_NUMBER:
                raise ExpressionError(f"the number {word[:20]} is too large")
            tokens.append(Node("number", value=number * scale(unit) if unit else number, unit=unit))
        elif kind == "text":
            tokens.append(Node("text", value=word[1:-1]))
        elif kind == "name" and word not in ("if", "else", "or", "and", "not", "in"):
            tokens.append(Node("name", value=word))
        else:
            tokens.append(Node(word, value=word))
    return [Node("end", value="the end"), *reversed(tokens)]


class _Parser:
    def __init__(self, text: str) -> None:
        self.tokens = _tokens(text)

    def take(self, op: str) -> bool:
        return self.tokens[-1].op == op and bool(self.tokens.pop())

    def expect(self, op: str) -> None:
        if not self.take(op):
            raise ExpressionError(f"expected '{op}' but found '{self.tokens[-1].value}'")

    def items(self, closing: str, depth: int) -> list[Node]:
        items = [self.expression(0, depth)]
        while self.take(","):
            items.append(self.expression(0, depth))
        self.expect(closing)
        return items

    def operand(self, depth: int) -> Node:
        token = self.tokens.pop()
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
            raise ExpressionError(f"expected a number or a name but found '{token.value}'")
        inner = self.expression(0, depth)
        self.expect(")")
        return inner

    def expression(self, binding: int, depth: int) -> Node:
        if depth > DEEPEST_EXPRESSION:
            raise ExpressionError("the expression is nested too deeply. Name its parts under `let`")
        left = self.operand(depth + 1)
        while (op := self.tokens[-1].op) != "not" and BINDING.get(op, 0) > binding:
            self.tokens.pop()
            right = self.expression(BINDING[op] - (op == "^"), depth + 1)
            if op == "if":
                self.expect("else")
                left = branch("if", right, left, self.expression(0, depth + 1))
            else:
                left = branch(op, left, right)
        return left


@lru_cache(maxsize=8192)
def parse(text: str) -> Node:
    if len(text) > LONGEST_EXPRESSION:
        raise ExpressionError(f"the expression is over {LONGEST_EXPRESSION} characters. Name its parts under `let`")
    parser = _Parser(text.strip())
    node = parser.expression(0, 0)
    parser.expect("end")
    return node
