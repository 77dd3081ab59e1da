"""The one pint registry, and quantities as engineers type them. Everything becomes N, mm, hours and radians."""

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import pint

# pint's default registry misreads this field (kNm is a textile unit, T is tesla) and is slow to build.
_DEFINITIONS = """
mm = [length]
N = [force]
h = [time]
kg = [mass]
rad = []
cm = 10 mm
m = 1000 mm
inch = 25.4 mm
ft = 12 inch
kN = 1000 N
MN = 1000 kN
kgf = 9.80665 N
tf = 1000 kgf
lbf = 4.4482216152605 N
kip = 1000 lbf
t = 1000 kg
Pa = N / m ** 2
kPa = 1000 Pa
MPa = 1000 kPa
GPa = 1000 MPa
psi = lbf / inch ** 2
ksi = 1000 psi
psf = lbf / ft ** 2
minute = h / 60
day = 24 h
year = 365 day
deg = 0.017453292519943295 rad
percent = 0.01
"""
registry: Any = pint.UnitRegistry(_DEFINITIONS.strip().splitlines(), cache_folder=None)

_SPELLINGS = {
    "mm": "mm mms millimetre millimetres millimeter millimeters",
    "cm": "cm cms centimetre centimetres centimeter centimeters",
    "m": "m mtr mtrs metre metres meter meters",
    "inch": "in inch inches",
    "ft": "ft foot feet",
    "N": "n newton newtons",
    "kN": "kn kilonewton kilonewtons",
    "MN": "mn",
    "kg": "kg kgs",
    "kgf": "kgf",
    "t": "t mt ton tons tonne tonnes",
    "tf": "tf tonf",
    "lbf": "lb lbs lbf",
    "kip": "kip kips",
    "h": "h hr hrs hour hours",
    "minute": "min mins minute minutes",
    "day": "day days",
    "year": "year years",
    "deg": "deg degree degrees °",
    "percent": "% percent",
} | {name: name.lower() for name in ("Pa", "kPa", "MPa", "GPa", "psi", "ksi", "psf", "rad")}
_UNIT_OF = {word: unit for unit, words in _SPELLINGS.items() for word in words.split()}
_WEIGHT_OF = {"kg": "kgf", "t": "tf"}
_WORDS = "|".join(sorted(_UNIT_OF, key=len, reverse=True))
_FACTOR = re.compile(rf"[\s*.·⋅×()-]*(/|per\s)?[\s(]*(?:(sq|cu)\.?\s*)?({_WORDS})(?:\s*(?:\^|\*\*)?([1-4]))?[\s.)]*")

# Thousands are grouped in threes, or in lakhs and crores.
_GROUPED = r"[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}|[1-9]\d{0,2}(?: \d{3})+"
_NUMBER = re.compile(rf"([+-]?(?:(?:{_GROUPED}|\d+)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d{{1,3}})?)\s*(.*)", re.ASCII)
_PLAIN = re.compile(r"(-?[0-9]+(?:\.[0-9]+)?) (mm|m|kN|kNm|kN\*m)")
_FEET_INCHES = re.compile(
    r"""(?!-)(?:(\d+(?:\.\d+)?)\s*(?:'|ft\.?|feet|foot)\s*-?\s*)?"""
    r"""(?:(\d+(?:\.\d+)?)??[\s-]*(?:(\d\d?)/([1-9]\d?))?\s*(?:"|in\.?|inch(?:es)?))?""",
    re.ASCII | re.IGNORECASE,
)
_LOOK_ALIKES = str.maketrans(
    dict.fromkeys("“”″„", '"') | dict.fromkeys("‘’′`´", "'") | dict.fromkeys("‐‑‒–—−", "-") | {"⁄": "/", "º": "°"}
)
_FRACTION = re.compile("(?=[¼-¾⅐-⅞])")
LONGEST_TEXT = 200
MOST_FACTORS = 6
LARGEST_NUMBER = 1e15


@dataclass(frozen=True, eq=False)
class Kind:
    """A kind of quantity: its name, the unit it is shown in, and the `units:` keys that may give a bare number one."""

    name: str
    unit: str
    example: str
    settings: tuple[str, ...] = ()


LENGTH = Kind("length", "mm", "230 mm", ("length",))
SPAN = Kind("length", "mm", "4.2 m", ("span", "length"))
AREA = Kind("area", "mm^2", "804 mm^2", ("area",))
AREA_PER_WIDTH = Kind("area per metre", "mm^2/m", "251 mm^2/m", ("area_per_width",))
FORCE = Kind("force", "kN", "120 kN", ("force",))
MOMENT = Kind("moment", "kN*m", "85 kN*m", ("moment",))
FORCE_PER_WIDTH = Kind("force per metre", "kN/m", "12 kN/m", ("line_load",))
MOMENT_PER_WIDTH = Kind("moment per metre", "kN*m/m", "12 kN*m/m", ("moment_per_width",))
PRESSURE = Kind("load per area", "kPa", "3 kN/m^2", ("area_load", "pressure"))
SOIL_PRESSURE = Kind("pressure", "kPa", "200 kN/m^2", ("pressure", "area_load"))
STRESS = Kind("stress", "MPa", "25 N/mm^2", ("stress",))
DENSITY = Kind("mass per volume", "kg/m^3", "320 kg/m^3", ("density",))
ANGLE = Kind("angle", "deg", "45 deg", ("angle",))
TIME = Kind("time", "h", "2 h", ("time",))
PERCENT = Kind("percentage", "%", "10 %", ("percent",))
NUMBER = Kind("plain number", "", "1.5")
SETTINGS = {
    kind.settings[0]: kind
    for kind in (
        *(LENGTH, SPAN, AREA, AREA_PER_WIDTH, FORCE, MOMENT, FORCE_PER_WIDTH, MOMENT_PER_WIDTH),
        *(PRESSURE, SOIL_PRESSURE, STRESS, DENSITY, ANGLE, TIME, PERCENT),
    )
}


def tidy(text: str) -> str:
    """Text with typographic quotes, dashes, superscripts and odd spaces made plain."""
    if not text.isascii():
        text = _FRACTION.sub(" ", text).translate(_LOOK_ALIKES)
        text = unicodedata.normalize("NFKC", text).translate(_LOOK_ALIKES)
    return " ".join(text.replace("''", '"').split())


def _factors(unit: str) -> list[tuple[str, int]]:
    text, start, sign = unit.lower(), 0, 1
    factors: list[tuple[str, int]] = []
    while start < len(text):
        found = _FACTOR.match(text, start)
        if not found or len(factors) == MOST_FACTORS:
            raise ValueError(f"'{unit}' is not a unit that rccheck knows")
        divided, prefix, word, power = found.groups()
        sign = -1 if divided else sign
        factors.append((_UNIT_OF[word], sign * {"sq": 2, "cu": 3}.get(prefix, int(power or 1))))
        start = found.end()
    return factors


@lru_cache(maxsize=512)
def resolve(unit: str, weights: bool = False) -> Any:
    """One of `unit` as a pint quantity in base units. With `weights`, kg and t are forces."""
    quantity = registry.Quantity(1.0)
    for name, power in _factors(unit):
        quantity = quantity * registry.Quantity(1.0, _WEIGHT_OF.get(name, name) if weights else name) ** power
    return quantity.to_root_units()


@lru_cache(maxsize=512)
def scale(unit: str) -> float:
    """Base units in one `unit`."""
    return float(f"{resolve(unit).magnitude:.15g}")


@lru_cache(maxsize=512)
def unit_factor(unit: str, kind: Kind) -> float:
    """Base units in one `unit`, which must be a unit of this kind."""
    if not unit and kind is not NUMBER:
        raise ValueError("the number has no unit")
    quantity = resolve(unit, weights=kind is not DENSITY)
    factors = _factors(unit)
    # Dimensions alone cannot tell mm from mm^2/m, kN from kN*m/m, or deg from %.
    if kind in (ANGLE, PERCENT, NUMBER):
        fits = unit == "" or factors in ([[("deg", 1)], [("rad", 1)]] if kind is ANGLE else [[("percent", 1)]])
    else:
        fits = not any(name in ("deg", "rad", "percent") for name, _ in factors)
    if kind in (LENGTH, SPAN, FORCE, AREA_PER_WIDTH, MOMENT_PER_WIDTH):
        fits &= any(power < 0 for _, power in factors) == ("/" in kind.unit)
    if not fits or quantity.dimensionality != resolve(kind.unit).dimensionality:
        raise ValueError(f"'{unit}' is not a unit of {kind.name}")
    return float(f"{quantity.magnitude:.15g}")


def is_bare_number(value: object) -> bool:
    if isinstance(value, str):
        found = _NUMBER.fullmatch(tidy(value))
        return bool(found and not found[2])
    return isinstance(value, int | float) and not isinstance(value, bool)


def _imperial(feet: float, inches: float, top: float, bottom: float) -> float:
    if bottom and top >= bottom:
        raise ValueError("the fraction is not less than one; put a space after the whole inches")
    rest = (inches + (top / bottom if bottom else 0)) * scale("in")
    if feet and rest > scale("ft"):
        raise ValueError("the inches come to more than a foot")
    return feet * scale("ft") + rest


def _magnitude(text: str, kind: Kind) -> float:
    if len(text) > LONGEST_TEXT:
        raise ValueError("the text is too long")
    if plain := _PLAIN.fullmatch(text):
        return float(plain[1]) * unit_factor(plain[2], kind)
    text = tidy(text)
    if kind.unit == "mm" and text[-1:] != "m" and (imperial := _FEET_INCHES.fullmatch(text)) and any(imperial.groups()):
        return _imperial(*(float(part or 0) for part in imperial.groups()))
    found = _NUMBER.fullmatch(text)
    if not found:
        raise ValueError("it does not start with a number")
    number, unit = found.groups()
    if unit.startswith(","):
        raise ValueError("the comma could be a decimal mark or a separator; use a decimal point")
    return float(number.replace(",", "").replace(" ", "")) * unit_factor(unit, kind)


def parse_quantity(value: object, kind: Kind) -> float:
    """`value`, such as '85 kNm' or 13'-6", in base units. Raises ValueError with the cause and the remedy."""
    try:
        if isinstance(value, bool) or not isinstance(value, (str, int, float)):
            raise ValueError("it is not a quantity")
        magnitude = _magnitude(str(value), kind)
        if not abs(magnitude) < LARGEST_NUMBER:
            raise ValueError("the number is too large")
    except ValueError as error:
        raise ValueError(f"cannot read '{str(value)[:60]}': {error}. Write it like '{kind.example}'") from None
    return magnitude


def format_number(value: float, digits: int = 4) -> str:
    """`value` to `digits` significant figures, never dropping a whole digit below ten million."""
    size = abs(value)
    if size == 0:
        return "0"
    if not 1e-5 <= size < 1e7:
        return f"{value:.{digits}g}"
    text = f"{value:.{max(0, digits - 1 - math.floor(math.log10(size)))}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def format_quantity(value: float, unit: str, digits: int = 4) -> str:
    """A value in base units, written in `unit`."""
    return f"{format_number(value / scale(unit), digits)} {unit}".rstrip()
