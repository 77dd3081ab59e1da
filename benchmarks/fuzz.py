"""Seeded mutation fuzzing of rccheck's parsers.

    python benchmarks/fuzz.py [TARGET...] [--seconds 20] [--seed 1] [--keep FOLDER]

A defect is any outcome but a result or a clear error, or an input that is very slow. Each kind of defect is
reported once, with its input shrunk and saved. The same seed gives the same inputs. The exit code is 1 at a defect.
"""

import argparse
import random
import re
import sys
import tempfile
import time
import traceback
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import rccheck
from rccheck import units
from rccheck.engine.examiner import load_examiner
from rccheck.engine.syntax import ExpressionError
from rccheck.model import grades, notation
from rccheck.model.beam import Beam
from rccheck.model.problems import InputError

ROOT = Path(__file__).parent.parent
SLOW_FIELD, SLOW_FILE = 0.1, 3.0
SHRINK_SECONDS = 3
LONGEST_SEED = 20_000

_TOKEN = re.compile(r"\d+(?:\.\d+)?|[A-Za-z_]+|\s+|.", re.DOTALL)
_NUMBERS = ("0", "-1", "1", "2", "0.001", "7", "49", "499", "19999", "1e9", "1e308", "1e-320", "nan", "9" * 30, "1,5")
_ODDITIES = (
    *"\"'()[]{},;:|@+-*/^#&!%=<>\\.\t\n\r\x00\x0c",
    "í",
    "²",
    "½",
    "٣",
    "İ",
    "ß",
    "\u202e",
    "\ufeff",
    "\x1b[2J",
)
_WORDS = ("", "null", "true", "[]", "{}", "[[1]]", "{a: b}", "-do-", " TO ", "ALL", "O/S", "03-Dec", "*a", "&a ")

QUANTITIES = ["85 kN-m", "25 N/mm²", "13'-6 1/2\"", "1,20,000 kg/sq.cm", "251 mm^2/m", "45 deg", "2.5e3 T-m", "10 %"]
BARS = [
    *("4-T25 + 6-T20", "[3-25, 2-25]", "2Nos.-16TOR EX.", "2L-8ɸ @ 6” c/c", "T10@150 C/C ALT. BENT UP", "804 mm^2"),
    *("T8@100 [3 SETS + 1 LINK]", "2-T12(0.1L)", "M25 : Fe500D", "Fe 500 TMT", "M-25", "1:1.5:3"),
]
EXPRESSIONS = [
    "depth >= max(300 mm, 1.5 * width)",
    'cover / depth <= (0.2 if exposure in ["mild", "moderate"] and not minor else 0.1)',
    "greatest(place, first(Mu / (b * d^2), table_19(pt, fck)), place.bends) > 0.1 * fck or given(flange.width)",
    "sqrt(width * depth) ^ 2 >= -min(5 mm^2, abs(depth - width) * 10 % * cover)",
]
RULES = """format: 1
code: Office standard
members: [beam]
tables:
  office_depth:
    title: Least depth
    clause: Table A
    unit: mm
    axes: [{name: width, unit: mm, above: hold}]
    rows: {200: 300, 300: 450}
values:
  slimness: {is: {"width > 250 mm": depth / width, else: "2"}, title: Proportion, was: {3: "1"}}
rules:
  - id: office.depth
    title: Least depth
    clause: "A.1"
    groups: [detailing]
    when: slimness > 1
    let: {least: office_depth(width)}
    notes: [{text: Shallow, when: depth < least}]
    require: '%s'
"""
BEAM = {
    **{"id": "B1", "type": "beam", "width": "300 mm", "depth": "450 mm", "cover": "30 mm", "exposure": "mild"},
    **{"concrete": "M25", "steel": "Fe500", "bottom": "3-16", "top": "2-12", "stirrups": "2L-8@150"},
}
SETTINGS = {"concrete": "M25", "steel": "Fe500", "exposure": "moderate", "cover": "30 mm"}
SCHEDULES = [
    """BEAM SCHEDULE,,,,,,,
BEAM NO.,SIZE,BOTTOM,,TOP,,STIRRUPS,
,,STRAIGHT,CURTAIL,STRAIGHT,EXTRA OVER SUPPORT,UPTO L/4,REST
"B1,2,5",230 x 450,2-T16,1-T12,2-T12,2-T16,T8@100,T8@200
B6 TO B8,9" x 18",-do-,-,2-T12,2-T20,T8@100,T8@150
""",
    """Column,Storey,Size,Main bars,Ties,Grade
C1,1 to 3,300x450,4-T20+4-T16,T8@150,M30
C2,Ground,450 DIA,8-T16,T8@200,M25

Slab,Thickness (mm),Type,Short bars,Long bars
S1,125,Two way,T8@150 ALT. BENT UP,T8@200

Footing,Size,Depth,Short bars,Long bars
F1,1500x1800,450,T12@150,12-T12
""",
]
FORCES = [
    """TABLE:  Element Forces - Beams
Story,Beam,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3
,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m
Story1,B1,13,ULS1,Combination,,0.15,0,-60,0,1.5,0,-48
Story1,B1,13,ULS1,Combination,Max,2,0,2,0,1.5,0,36
Story1,B1,13,ULS1,Combination,Min,3.85,0,61,0,1.5,0,-50

TABLE:  Element Forces - Columns
Story,Column,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3
,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m
Story1,C1,4,ULS1,Combination,,0,-800,10,5,0,8,22
Story1,C1,4,ULS1,Combination,,2.6,-790,10,5,0,-6,-14
"""
]


class Target(NamedTuple):
    run: Callable[[str, Path], None]
    seeds: list[str]
    slow: float = SLOW_FILE


def _fields(*parsers: Callable[[str], object]) -> Callable[[str, Path], None]:
    def run(text: str, _: Path) -> None:
        for parser in parsers:
            try:
                parser(text)
            except ValueError as error:
                # Python's own complaints are ValueErrors too, but tell the user nothing.
                if isinstance(error, UnicodeError) or re.search("could not convert|invalid literal|unpack", str(error)):
                    raise

    return run


def _file(suffix: str) -> Callable[[str, Path], None]:
    def run(text: str, folder: Path) -> None:
        (path := folder / f"input{suffix}").write_bytes(text.encode())
        report = rccheck.check(path, settings=SETTINGS if suffix != ".yaml" else None, working="failures")
        report.model_dump_json()
        if report.verdict == "pass" and not report.members:
            raise AssertionError("a pass with no members")

    return run


def _rules(text: str, folder: Path) -> None:
    (path := folder / "rules.yaml").write_bytes(text.encode())
    with suppress(InputError):
        rccheck.check({"format": 1, "members": [BEAM]}, rules=path, working="all").model_dump_json()


def _expression(text: str, folder: Path) -> None:
    """Proves, compiles and runs the expression on a beam, without the cost of loading a rule file."""
    program = load_examiner().program("beam")
    try:
        term = program.binder.expression(text)
    except ExpressionError:
        return
    for scope in program.scopes(program.open(Beam.model_validate(BEAM)), term.level):
        program.value(term, scope, term.level)


def _samples(pattern: str, mark: str = "", present: bool = True) -> list[str]:
    texts = (path.read_text(encoding="utf-8-sig") for path in sorted((ROOT / "samples").rglob(pattern)))
    return [text for text in texts if len(text) < LONGEST_SEED and (mark in text) == present]


def _submissions() -> Iterator[str]:
    """The samples, and each member of the test cases as a submission of its own."""
    yield from _samples("*.yaml", "members:\n")
    for path in sorted((ROOT / "tests" / "cases").glob("*.yaml")):
        for member in re.findall(r"member: (\{.*?\})\n +\w+:", path.read_text(encoding="utf-8"), re.DOTALL):
            yield f"format: 1\ndefaults: {{exposure: mild}}\nmembers:\n  - {member}\n"


def targets() -> dict[str, Target]:
    kinds = (*units.SETTINGS.values(), units.NUMBER)
    quantities = [lambda text, kind=kind: units.parse_quantity(text, kind) for kind in kinds]
    bars = (notation.parse_bars, notation.parse_mesh, notation.parse_mat, notation.parse_links, notation.parse_helix)
    return {
        "quantities": Target(_fields(*quantities), QUANTITIES, SLOW_FIELD),
        "bars": Target(_fields(*bars, grades.parse_concrete, grades.parse_steel), BARS, SLOW_FIELD),
        "expressions": Target(_expression, EXPRESSIONS),
        "rules": Target(_rules, [RULES % "depth >= least"]),
        "schedules": Target(_file(".csv"), SCHEDULES + _samples("*.csv", "TABLE:", present=False)),
        "etabs": Target(_file(".csv"), FORCES + _samples("*.csv", "TABLE:")),
        "staad": Target(_file(".anl"), _samples("*.anl")),
        "yaml": Target(_file(".yaml"), list(_submissions())),
    }


def mutate(text: str, donor: str, rng: random.Random) -> str:
    """`text` with one change to a token, a number, a run of tokens or a line."""
    by_line = "\n" in text and rng.random() < 0.2
    parts, spare = (t.splitlines(keepends=True) if by_line else _TOKEN.findall(t) for t in (text or " ", donor))
    at, choice = rng.randrange(len(parts)), rng.random()
    end = at + rng.choice((1, 1, 1, 2, 5))
    numbers = [index for index, part in enumerate(parts) if part[0].isdigit()]
    if choice < 0.35 and numbers and not by_line:
        parts[rng.choice(numbers)] = rng.choice(_NUMBERS)
    elif choice < 0.5:
        del parts[at:end]
    elif choice < 0.6:
        parts[at:end] *= rng.choice((2, 2, 3, 12, 60, 400))
    elif choice < 0.8:
        start = rng.randrange(len(spare))
        parts[at:end] = spare[start : start + end - at]
    elif choice < 0.97:
        parts[at : at + rng.randrange(2)] = [rng.choice((*_ODDITIES, *_WORDS))]
    else:
        del parts[at:]
    return "".join(parts)[: 5 * LONGEST_SEED]


def defect(target: Target, text: str, folder: Path) -> tuple[str, str] | None:
    """Where the input goes wrong and how, or None."""
    start = time.process_time()
    try:
        target.run(text, folder)
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)
        frame = next((f for f in reversed(frames) if Path(f.filename).is_relative_to(ROOT / "rccheck")), frames[-1])
        return f"{type(error).__name__} at {Path(frame.filename).name}:{frame.lineno}", ascii(str(error))[:200]
    took = time.process_time() - start
    return ("slow", f"{took:.1f} s") if took > target.slow else None


def shrink(text: str, still_fails: Callable[[str], bool]) -> str:
    deadline, size = time.monotonic() + SHRINK_SECONDS, len(text) // 2
    while size and time.monotonic() < deadline:
        start = 0
        while start < len(text) and time.monotonic() < deadline:
            if still_fails(shorter := text[:start] + text[start + size :]):
                text = shorter
            else:
                start += size
        size //= 2
    return text


def fuzz(name: str, target: Target, seconds: float, seed: int, keep: Path) -> int:
    """Runs one target, and returns the number of kinds of defect found."""
    rng, runs = random.Random(f"{name} {seed}"), 0
    found: dict[str, tuple[str, str]] = {}
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        defect(target, target.seeds[0], folder)  # The first call loads the rules, and must not count as slow.
        deadline = time.monotonic() + seconds
        while time.monotonic() < deadline:
            text = rng.choice(target.seeds)
            for _ in range(rng.choice((1, 1, 2, 3, 6))):
                text = mutate(text, rng.choice(target.seeds), rng)
            runs += 1
            if outcome := defect(target, text, folder):
                found.setdefault(outcome[0], (outcome[1], text))
        print(f"{name}: {runs} inputs from {len(target.seeds)} seeds, {len(found)} defects", flush=True)
        for number, (kind, (detail, text)) in enumerate(found.items(), 1):
            if kind != "slow":
                text = shrink(text, lambda less, kind=kind: (defect(target, less, folder) or [""])[0] == kind)
            keep.mkdir(parents=True, exist_ok=True)
            (path := keep / f"{name}-{seed}-{number}.txt").write_bytes(text.encode())
            print(f"  {kind}: {detail}\n    {path}: {ascii(text)[:300]}", flush=True)
    return len(found)


def main() -> int:
    known = targets()
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=f"any of {', '.join(known)}; all by default")
    parser.add_argument("--seconds", type=float, default=20, help="time for each target")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--keep", type=Path, default=Path(tempfile.gettempdir()) / "rccheck-fuzz", metavar="FOLDER")
    options = parser.parse_args()
    if unknown := set(options.targets) - known.keys():
        parser.error(f"no target {', '.join(sorted(unknown))}")
    counts = [fuzz(name, known[name], options.seconds, options.seed, options.keep) for name in options.targets or known]
    return int(any(counts))


if __name__ == "__main__":
    sys.exit(main())
