"""An expression written twice, in symbols and in numbers, and how such pieces combine."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from rccheck.engine.syntax import BINDING
from rccheck.engine.working.notation import SIGNS, is_unlimited
from rccheck.model.report import Input, Step

ATOM = 99
_POWERS = {2: "²", 3: "³", 4: "⁴"}


@dataclass(slots=True)
class Phrase:
    """`constant` is set for a fixed number, and `named` where the phrase is nothing but a named value.

    The rest is what it stands on. `reasons` are the conditions that chose this formula from among others.
    """

    symbols: str
    numbers: str
    binding: int = ATOM
    constant: Any = None
    named: "Named | None" = None
    steps: tuple["Named", ...] = ()
    inputs: tuple[Input, ...] = ()
    lookups: tuple[str, ...] = ()
    reasons: tuple["Phrase", ...] = ()

    @property
    def is_plain(self) -> bool:
        """Whether it is just an input or a number."""
        return self.binding == ATOM and not (self.steps or self.lookups or self.reasons) and "(" not in self.numbers

    def inside(self, binding: int) -> tuple[str, ...]:
        """Both forms, in brackets where they would bind more loosely than what is around them."""
        if self.binding < binding:
            return f"({self.symbols})", f"({self.numbers})"
        raised = binding > BINDING["^"]
        symbols = f"({self.symbols})" if raised and " " in self.symbols else self.symbols
        loose = (raised and " " in self.numbers) or (binding and self.numbers.startswith("-"))
        return symbols, f"({self.numbers})" if loose else self.numbers

    def because(self, *reasons: "Phrase") -> "Phrase":
        return replace(self, reasons=(*reasons, *self.reasons)) if reasons else self


@dataclass(slots=True, eq=False)
class Named:
    """A step of the working, the formula behind it, and the place that it was worked out for."""

    step: Step
    body: Phrase
    place: str


def built_on(parts: Sequence[Phrase], symbols: str, numbers: str, binding: int = ATOM) -> Phrase:
    whole = Phrase(symbols, numbers, binding)
    for part in parts:
        whole.steps += part.steps
        whole.inputs += part.inputs
        whole.lookups += part.lookups
        whole.reasons += part.reasons
    return whole


def worded(text: str, *parts: Phrase) -> Phrase:
    """A phrase that reads the same in symbols and in numbers."""
    return built_on(parts, text, text)


def prefixed(sign: str, part: Phrase, binding: int) -> Phrase:
    symbols, numbers = part.inside(binding)
    return built_on([part], sign + symbols, sign + numbers, binding)


def qualified(word: str, part: Phrase) -> Phrase:
    """The same numbers, with a word such as "greatest" before the symbols."""
    symbols, numbers = part.inside(BINDING["^"])
    return replace(
        part, symbols=f"{word} {symbols}", numbers=part.numbers if part.binding == ATOM else numbers, binding=ATOM
    )


def call(name: str, parts: Sequence[Phrase]) -> Phrase:
    symbols, numbers = ", ".join(part.symbols for part in parts), ", ".join(part.numbers for part in parts)
    form = "|{1}|" if name == "abs" else "{0}({1})"
    return built_on(parts, form.format(name, symbols), form.format(name, numbers))


def operation(op: str, left: Phrase, right: Phrase) -> Phrase:
    """`left op right`, leaving out a fixed 0 or 1 that changes nothing."""
    neutral = {"+": 0, "-": 0, "*": 1, "/": 1, "^": 1}.get(op)
    if neutral is not None:
        if right.constant == neutral or (left.constant == 0 and op in "*/"):
            return left
        if (left.constant == neutral and op in "+*") or (right.constant == 0 and op == "*"):
            return right
    binding = BINDING[op]
    first, second = left.inside(binding + (op == "^")), right.inside(binding + (op in ("-", "/", "^")))
    if op == "^" and right.constant in _POWERS:
        return built_on([left], first[0] + _POWERS[right.constant], first[1] + _POWERS[right.constant], binding)
    if op == "/" and right.binding == ATOM:
        # A divisor such as Asv/sv or 250 mm^2/m would otherwise read as two divisions.
        second = tuple(f"({text})" if "/" in text and not text.endswith(")") else text for text in second)
    sign = "^" if op == "^" else f" {SIGNS.get(op, op)} "
    return built_on([left, right], first[0] + sign + second[0], first[1] + sign + second[1], binding)


def extreme(op: str, parts: Sequence[Phrase], result: Any) -> Phrase:
    """min or max, leaving out a guard (0, or no limit) that did not act, and anything said twice."""
    kept = {
        (part.symbols, part.numbers): part
        for part in parts
        if part.constant == result or not (part.constant == 0 or is_unlimited(part.constant))
    }
    chosen = list(kept.values()) or list(parts)
    return chosen[0] if len(chosen) == 1 else call(op, chosen)
