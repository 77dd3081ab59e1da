"""Times a tower from file to JSON: `python benchmarks/tower.py [MEMBERS] [--forces csv|xlsx|etabs-csv|etabs-xlsx]`.

Four members in five are beams and the rest columns. No two are alike, so no result can be reused.
Each has 30 load cases at 3 places.
"""

import argparse
import csv
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

CASES = [f"ULS{number}" for number in range(1, 31)]
PER_STOREY = 125
SETTINGS = ["concrete=M30", "steel=Fe500", "exposure=moderate", "cover=40 mm"]
Row = list[Any]


class Member(NamedTuple):
    """Sizes are in mm, the length in m."""

    mark: str
    storey: str
    width: int
    depth: int
    length: float


def tower(count: int) -> tuple[list[Member], list[Member]]:
    beams: list[Member] = []
    columns: list[Member] = []
    for number in range(count):
        mark, storey = number % PER_STOREY + 1, f"Story{number // PER_STOREY + 1}"
        wider, deeper, longer = number % 97, number % 151, number % 997 / 1000
        if number % 5:
            beams.append(Member(f"B{mark}", storey, 300 + wider, 550 + deeper, round(5 + longer, 3)))
        else:
            columns.append(Member(f"C{mark}", storey, 450 + wider, 500 + deeper, round(2.8 + longer / 2, 3)))
    return beams, columns


def beam_schedule(beams: list[Member], dice: random.Random) -> Iterator[Row]:
    bars = [f"{part} {place}" for part in ("Bottom", "Top", "Stirrups") for place in ("left", "mid", "right")]
    yield ["Beam", "Storey", "Width (mm)", "Depth (mm)", "Span (m)", "Support", "Position", *bars]
    for beam in beams:
        bottom = ["3-16", dice.choice(["3-20", "2-20+2-16", "4-16"]), "3-16"]
        top = [dice.choice(["4-20", "3-25"]), "3-16", dice.choice(["4-20", "3-25"])]
        stirrups = [f"2L-8@{dice.randrange(least, least + 40, 5)}" for least in (100, 160, 100)]
        yield [*beam, "continuous", "interior", *bottom, *top, *stirrups]


def column_schedule(columns: list[Member], dice: random.Random) -> Iterator[Row]:
    sizes = ["Width (mm)", "Depth (mm)", "Unsupported length (m)"]
    yield ["Column", "Storey", *sizes, "End condition", "Bars", "Bars along width", "Bars along depth", "Ties"]
    for column in columns:
        bars = dice.choice(["12-20", "4-25+8-20", "12-25"])
        yield [*column, "pinned_pinned", bars, 4, 4, f"8@{dice.randrange(150, 250, 10)}"]


def beam_forces(beams: list[Member], dice: random.Random) -> Iterator[tuple[Member, str, float, float, float]]:
    """Each beam's case, station, moment and shear under a uniform load, with part fixity at the ends."""
    for beam in beams:
        for case in CASES:
            load, span = dice.uniform(20, 45), beam.length
            left, right = (-load * span**2 / dice.uniform(11, 16) for _ in range(2))
            for station in (0, span / 2, span):
                moment = left + (right - left) * station / span + load * station * (span - station) / 2
                yield (
                    beam,
                    case,
                    station,
                    round(moment, 4),
                    round((right - left) / span + load * (span / 2 - station), 4),
                )


def column_forces(columns: list[Member], dice: random.Random) -> Iterator[tuple[Member, str, float, list[float]]]:
    """Each column's case, station, and compression and moments there."""
    for column in columns:
        for case in CASES:
            axial, about_x, about_y = dice.uniform(800, 2500), dice.uniform(-120, 120), dice.uniform(-80, 80)
            for share in (0, 0.5, 1):
                forces = (axial - 25 * share, about_x * (1 - 1.8 * share), about_y * (1 - 1.7 * share))
                yield column, case, share * column.length, [round(force, 4) for force in forces]


def plain_table(beams: list[Member], columns: list[Member], dice: random.Random) -> Iterator[Row]:
    forces = ["moment (kN*m)", "shear (kN)", "axial (kN)", "moment_x (kN*m)", "moment_y (kN*m)"]
    yield ["id", "storey", "case", "station (m)", *forces]
    for beam, *values in beam_forces(beams, dice):
        yield [beam.mark, beam.storey, *values, "", "", ""]
    for column, case, station, loads in column_forces(columns, dice):
        yield [column.mark, column.storey, case, station, "", "", *loads]


def etabs_tables(beams: list[Member], columns: list[Member], dice: random.Random) -> Iterator[Row]:
    def heading(kind: str) -> Iterator[Row]:
        yield [f"TABLE:  Element Forces - {kind}s"]
        yield ["Story", kind, "Output Case", "Case Type", "Station", "P", "V2", "V3", "T", "M2", "M3"]
        yield ["", "", "", "", "m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"]

    yield from heading("Beam")
    for beam, case, station, moment, shear in beam_forces(beams, dice):
        yield [beam.storey, beam.mark, case, "Combination", station, 0, -shear, 0, 0, 0, moment]
    yield from heading("Column")
    for column, case, station, (axial, about_x, about_y) in column_forces(columns, dice):
        shears = (round(1.8 * about_x / column.length, 4), round(1.7 * about_y / column.length, 4))
        yield [column.storey, column.mark, case, "Combination", station, -axial, *shears, 0, about_y, about_x]


def save(path: Path, rows: Iterable[Row]) -> Path:
    if path.suffix == ".csv":
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(rows)
        return path
    import xlsxwriter

    with xlsxwriter.Workbook(path, {"constant_memory": True}) as book:
        sheet = book.add_worksheet("Forces")
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
    return path


def write_tower(folder: Path, count: int, forces: str) -> list[Path]:
    (beams, columns), dice = tower(count), random.Random(456)
    layout, _, suffix = forces.rpartition("-")
    return [
        save(folder / "beams.csv", beam_schedule(beams, dice)),
        save(folder / "columns.csv", column_schedule(columns, dice)),
        save(folder / f"forces.{suffix}", (etabs_tables if layout else plain_table)(beams, columns, dice)),
    ]


def peak_memory() -> str:
    if sys.platform == "win32":
        return "not measured on Windows"
    import resource

    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
    return f"{peak * (1 if sys.platform == 'darwin' else 1024) / 1e6:.0f} MB"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("members", type=int, nargs="?", default=5000)
    parser.add_argument("--forces", choices=["csv", "xlsx", "etabs-csv", "etabs-xlsx"], default="csv")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="leave the files and the report in this folder")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        report = folder / "report.json"
        command = [sys.executable, "-c", "from rccheck.cli import main; main()", "check"]
        command += map(str, write_tower(folder, options.members, options.forces))
        command += [*(f"--set={setting}" for setting in SETTINGS), "--format", "json", "--output", str(report)]
        start = time.perf_counter()
        run = subprocess.run(command, capture_output=True, text=True, check=False)
        seconds = time.perf_counter() - start
        if run.returncode not in (0, 1, 3) or "Traceback" in run.stderr:
            sys.exit(f"The check ended with code {run.returncode}, so its time means nothing.\n{run.stderr[-2000:]}")
        print(f"{options.members} members, {options.members * len(CASES) * 3} rows of {options.forces}: ", end="")
        print(f"{seconds:.1f} s, peak memory {peak_memory()}, {report.stat().st_size / 1e6:.0f} MB of JSON")


if __name__ == "__main__":
    main()
