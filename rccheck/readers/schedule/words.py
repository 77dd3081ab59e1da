"""The words of headings, and what one heading cell says."""

import re
from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from rccheck.model.document import line_of, load_document
from rccheck.model.fields import keyword, nearest
from rccheck.model.members import CHECKED_TYPES, fields_of
from rccheck.model.problems import InputError
from rccheck.units import LONGEST_TEXT, resolve, tidy

KINDS = ("lintel", "beam", "footing", "column", "stair", "slab")
"""Kinds of member. Where a title names two, as in 'roof slab beams', the earlier is meant."""

GRADE = re.compile(r"\bM ?[-:]? ?\d{2,3}\b|\b(?:FE|HYSD) ?[-:]? ?\d{3}(?: ?[DS]\b)?", re.IGNORECASE)
_BUILT_IN = Path(__file__).with_name("headers.yaml")
_TOKEN = re.compile(r"\d+(?:st|nd|rd|th)\b|\d+|[^\W\d_]+|[@%]")
_INITIALS = re.compile(r"\b(?:[a-z]\.){2,}(?:[a-z]\b)?")
_BRACKETS = re.compile(r"[(\[]\s*(?:in )?([^()\[\]]*?)\s*[)\]]", re.IGNORECASE)
_LAST_UNIT = re.compile(r"(?:^|,? in |[ ,_]+)(mm|cm|m|inch|inches|ft|feet|kn|kn[-.*]?m|kn/m2?|mpa)\.?$", re.IGNORECASE)
_SIDE = r"(?:length|width|breadth|depth|[lbwdht])"
_SIDES = re.compile(rf"(?<![a-z]){_SIDE}(?: ?[x×*] ?{_SIDE}){{1,2}}(?:/d)?\b")
_ASIDE = re.compile(r"\((?:refer|see|as per)\b[^)]*\)?")
_ORDINALS = {"first": 1, "second": 2, "third": 3}


class Label(NamedTuple):
    """One heading cell. `name` is its text as a field name, and `sides` the order in a size such as 'L x B'."""

    tags: frozenset[str] = frozenset()
    unknown: tuple[str, ...] = ()
    letters: str = ""
    number: int = 0
    unit: str = ""
    name: str = ""
    sides: str = ""
    storey: str = ""
    grades: tuple[str, ...] = ()


def _tokens(text: str) -> tuple[str, ...]:
    plain = _INITIALS.sub(lambda initials: initials[0].replace(".", "") + " ", tidy(text).lower())
    return tuple(_TOKEN.findall(re.sub("%%c|[φϕɸ⌀∅]", " ø ", plain)))


def _split_unit(text: str) -> tuple[str, str]:
    for found in (*_BRACKETS.finditer(text), *_LAST_UNIT.finditer(text)):
        # '(T)' and '(H)' name a size more often than tonnes or hours.
        if found[1].lower() not in ("", "t", "h", "n", "min"):
            with suppress(ValueError):
                resolve(found[1])
                return text[: found.start()] + text[found.end() :], found[1]
    if found_last := re.fullmatch(r"(.*(?:rating|axial|shear|load)) ?\(([thn])\)", text, re.IGNORECASE):
        return found_last[1], found_last[2]
    return text, ""


def _lists(document: Any, section: str, path: Path) -> Iterable[tuple[str, list[str], str]]:
    entries = document.get(section) or {}
    if not isinstance(entries, dict):
        raise InputError.at(f"{path}:{line_of(document, section)}", f"{section}: write it as `meaning: [text, text]`")
    for meaning, texts in entries.items():
        source = f"{path}:{line_of(document, f'{section}.{meaning}')}"
        texts = [texts] if isinstance(texts, str) else texts
        if not isinstance(texts, list) or not all(isinstance(text, str) and _tokens(text) for text in texts):
            raise InputError.at(source, f"{meaning}: must be a list of words, such as [btm, soffit]")
        yield meaning, texts, source


class Vocabulary:
    """The built-in words, and those of the user's files."""

    def __init__(self, extra: Iterable[Path] = ()) -> None:
        self.phrases: dict[tuple[str, ...], str] = {}
        self.headings: dict[tuple[str, ...], str] = {}
        self.meanings: set[str] = set()
        for path in (_BUILT_IN, *extra):
            self._add(path)
        level, storey = (
            "|".join(r"\W*".join(map(re.escape, words)) for words, tag in self.phrases.items() if tag == wanted)
            for wanted in ("level", "storey")
        )
        named = rf"(?:{level}|\d+(?:st|nd|rd|th))(?:\.? (?:{storey}))*"
        one = rf"(?:{named}|(?:{storey}) ?[-+]?[\d.]+|[\d.]+ ?m? (?:{storey}))\b"
        self._storeys = re.compile(rf"\b(?:(?:footing|foundation|base) to )?{one}(?:\.? ?(?:to|&|,|-) ?{one})*", re.I)
        self.label = lru_cache(maxsize=8192)(self._label)
        self.standing_for = lru_cache(maxsize=8192)(self._standing_for)

    def _add(self, path: Path) -> None:
        document = load_document(path)
        if not isinstance(document, dict) or not document.keys() <= {"words", "headings"}:
            raise InputError.at(str(path), "a headers file holds `words:` and `headings:`, and nothing else")
        for meaning, texts, source in _lists(document, "words", path):
            if path != _BUILT_IN and keyword(meaning) not in self.meanings:
                remedy = nearest(meaning, self.meanings) or f" Use one of {', '.join(sorted(self.meanings))}"
                raise InputError.at(source, f"'{meaning[:60]}' is not a meaning that a word can have.{remedy}")
            self.meanings.add(keyword(meaning))
            self.phrases |= dict.fromkeys(map(_tokens, texts), keyword(meaning))
        self.longest = max(map(len, self.phrases))
        for meaning, texts, source in _lists(document, "headings", path):
            fields = {name for record in CHECKED_TYPES.values() for name in fields_of(record)}
            if meaning.partition(".")[0] not in fields and self._read(_tokens(meaning)).unknown:
                message = f"'{meaning[:60]}' is neither a field nor words that are known.{nearest(meaning, fields)}"
                raise InputError.at(source, message)
            self.headings |= dict.fromkeys(map(_tokens, texts), meaning)

    def _standing_for(self, text: str) -> str | None:
        """The field or the words that a whole heading stands for, with the heading's unit."""
        name, unit = _split_unit(tidy(text[:LONGEST_TEXT]))
        meaning = self.headings.get(_tokens(name))
        return f"{meaning} ({unit})" if meaning and unit else meaning

    def storey_in(self, text: str) -> str:
        """The storey or storeys that a title names."""
        found = self._storeys.search(tidy(text[:LONGEST_TEXT]))
        return found[0] if found else ""

    def _label(self, text: str) -> Label:
        text = tidy(text[:LONGEST_TEXT])
        grades = tuple(GRADE.findall(text))
        text = GRADE.sub("", text).strip(" ():,") if grades else text
        name, unit = _split_unit(text)
        plain = _ASIDE.sub("", name.lower())
        sides = _SIDES.search(plain)
        label = self._read(_tokens(_SIDES.sub(" size ", plain)))
        if self.storey_in(text) and label.tags <= {"level", "storey", "footing", "column", "slab", "top"}:
            return Label(storey=text, grades=grades)
        order = "".join(side[0] for side in re.findall(_SIDE, sides[0].removesuffix("/d"))) if sides else ""
        order = order.translate(str.maketrans("wht", "bdd"))
        return label._replace(unit=unit, name=keyword(name.strip(" *:")), sides=order, grades=grades)

    def _read(self, tokens: tuple[str, ...]) -> Label:
        tags, unknown, letters, number, start = set(), [], "", 0, 0
        while start < len(tokens):
            size = next((n for n in range(self.longest, 0, -1) if tokens[start : start + n] in self.phrases), 0)
            token = tokens[start]
            if size:
                tags.add(self.phrases[tokens[start : start + size]])
                number = _ORDINALS.get(token, number)
            elif token[0].isdecimal():
                number = int(token.rstrip("stndrh"))
            elif len(token) == 1 and token.isalpha():
                letters += token
            else:
                unknown.append(token)
            start += size or 1
        tags -= {"filler", "level"} if "layer" in tags else {"filler"}
        return Label(frozenset(tags), tuple(unknown), letters, number)
