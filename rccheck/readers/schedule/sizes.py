"""Lengths and sizes as schedules write them, often with no unit."""

import re
from functools import lru_cache
from typing import NamedTuple

from rccheck import units
from rccheck.units import format_quantity, is_bare_number, parse_quantity, tidy


class Scale(NamedTuple):
    """A bare number is in mm from `least_mm` up, and in metres under `most_metres`. Between, it could be anything."""

    least_mm: float
    most_metres: float = 0


SECTION, PLAN, DETAIL = Scale(75, 1), Scale(300, 3), Scale(10)
SPAN = Scale(300)
_ELSEWHERE = re.compile(r"\bAS ?(?:/|PER)|REFER|\bSEE\b|SLAB TH|VARIES|TAKEN FROM", re.IGNORECASE)
_ALTERNATIVES = re.compile(r"""[\d."' m]+(?:/|\n| TO |-| OR | )[\d."' m]+""", re.IGNORECASE)
_THICK = re.compile(r" ?(?:THK|THICK|TH|DEEP|WIDE)\.?$", re.IGNORECASE)
_NAMED = re.compile(r"^[A-Z]{1,3}[_ -]?(?=\d)|[ _-]?\(?M ?-?\d\d\)?$|^\(|\)$", re.IGNORECASE)
_ROUND = re.compile(r"(?:DIA\.?|[ØΦɸ⌀]|%%C) ?(.+)|(.+?) ?(?:DIA\.?|DIAMETER|[ØΦɸ⌀]|%%C)", re.IGNORECASE)
_ENDING = re.compile(r"[\d.] ?(mm|cm|m|in)\.?$", re.IGNORECASE)


def _given_here(text: str) -> str:
    text = tidy(text[: units.LONGEST_TEXT + 1])
    if _ELSEWHERE.search(text):
        raise ValueError(f"'{text[:60]}' leaves the value to be found somewhere else. State it here")
    return text


@lru_cache(maxsize=4096)
def length(text: str, unit: str, scale: Scale) -> float:
    """A length in mm. A bare number takes its heading's `unit`, if there is one."""
    text = _THICK.sub("", _given_here(text))
    if not is_bare_number(text):
        try:
            return parse_quantity(text, units.LENGTH)
        except ValueError:
            if _ALTERNATIVES.fullmatch(text):
                raise ValueError(
                    f"'{text}' gives two values, as alternatives or a taper. Give one for each mark"
                ) from None
            raise
    number = parse_quantity(text, units.NUMBER)
    if unit or number >= scale.least_mm or number <= 0:
        return parse_quantity(f"{text} {unit or 'mm'}", units.LENGTH)
    if number < scale.most_metres and "." in text:
        return number * units.scale("m")
    raise ValueError(f"'{text}' could be in inches, feet, cm or m. Add the unit to it or to the heading")


def sides(text: str, unit: str, *scales: Scale) -> list[float]:
    """The two or three lengths of '230 x 450' or 'B230X450M20'. Each has its scale; the last scale may go unused."""
    text = _given_here(text)
    parts = [part.strip() for part in re.split(r"[x×*]", _NAMED.sub("", text), flags=re.IGNORECASE)]
    if not 2 <= len(parts) <= len(scales):
        raise ValueError(f"cannot read the size '{text[:60]}'. Write it like '230 x 450'")
    if ending := _ENDING.search(parts[-1]):
        unit = ending[1]
    elif all(re.fullmatch(r"\d\.\d+", part) for part in parts) and float(min(parts)) < 1:
        unit = unit or ("m" if float(max(parts)) < PLAN.most_metres else "")
    try:
        return [length(part, unit, scale) for part, scale in zip(parts, scales, strict=False)]
    except ValueError as error:
        raise ValueError(f"in the size '{text[:60]}', {error}") from None


def round_size(text: str, unit: str) -> float | None:
    """The diameter in '450 DIA', or None for any other size."""
    found = _ROUND.fullmatch(_given_here(text))
    return length((found[1] or found[2]).strip(), unit, SECTION) if found else None


@lru_cache(maxsize=4096)
def written(millimetres: float) -> str:
    return format_quantity(millimetres, "mm", digits=9)
