"""Every table in the rule files, cell by cell, against a separate transcription."""

import csv
from fractions import Fraction
from pathlib import Path

import pytest

from rccheck.engine.examiner import load_examiner


def rows(name):
    with (Path(__file__).with_name("standard") / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.reader(file))[1:]


def grid(name, columns):
    """Cells by row and column, where `columns` maps a column's key to its position."""
    return {(row[0], key): row[index] for row in rows(name) for key, index in columns.items()}


def pairs(name, column=1):
    return {(row[0],): row[column] for row in rows(name)}


def numbered(*keys, start=1):
    return {key: index for index, key in enumerate(keys, start)}


def by_load(name, *places):
    loads = zip(("dead", "imposed"), rows(name), strict=True)
    return {(load, place): cell.lstrip("-") for load, row in loads for place, cell in zip(places, row[1:], strict=True)}


GRADES = numbered(15, 20, 25, 30, 35, 40)
PANELS = [
    (("mid" if row[4] == "positive" else "support", row[2], row[3]), row) for row in rows("table26_restrained_slab")
]
RATIOS = numbered(1.0, 1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2.0, start=5)
ENDS = "fixed_fixed fixed_pinned pinned_pinned fixed_guided fixed_partial pinned_guided fixed_free"
COMBINATIONS = zip(("gravity", "lateral", "overturning", "all"), rows("table18_load_factors"), strict=False)
# IS 875 (Part 2): uses by their floor load and then by the load on their stairs, in kN/m^2.
USES = {
    (0.75, ""): "roof_without_access",
    (1.5, ""): "roof_with_access",
    (1.5, 1.5): "low_income_housing",
    (2, ""): "toilet bedroom",
    (2, 3): "residential dwelling hotel_room",
    (2, 4): "ward",
    (2.5, 3): "garage",
    (2.5, 4): "office_with_storage workshop",
    (3, 3): "residential_corridor residential_balcony hotel_kitchen hotel_corridor residential_stair residential_store",
    (3, 4): "classroom reading_room_with_storage laboratory banking_hall cafeteria",
    (4, 4): "hotel_dining reading_room assembly_fixed_seats restaurant office_without_storage retail public_corridor "
    "public_balcony public_stair",
    (5, 4): "assembly light_industry",
    (5, 5): "hotel_store plant_room heavy_garage stage record_store vehicle_passage",
    (6, 4): "wholesale",
    (6, 6): "library_stack",
    (7, 4): "medium_industry",
    (7.5, 7.5): "warehouse",
    (10, 4): "heavy_industry",
    (15, 15): "cold_store",
}
ELONGATION = {
    "ordinary": {415: 14.5, 500: 12, 550: 10, 600: 10},
    "D": {415: 18, 500: 16, 550: 14.5},
    "S": {415: 20, 500: 18},
}
EXPECTED = {
    "table_5_grade": grid("table05_durability", {"plain": 3, "reinforced": 6}) | {("mild", "plain"): 0},
    "table_5_cement": grid("table05_durability", {"plain": 1, "reinforced": 4}),
    "table_5_water": grid("table05_durability", {"plain": 2, "reinforced": 5}),
    "table_6": {(10,): 40, (20,): 0, (40,): -30},
    "table_12": by_load(
        "table12_moment_coefficients", "end_span", "interior_span", "first_interior_support", "other_interior_support"
    ),
    "table_13": by_load(
        "table13_shear_coefficients",
        *("end_support", "first_interior_outer_side", "first_interior_inner_side", "other_interior_support"),
    ),
    "table_15": grid("table15_max_clear_spacing_mm", numbered(-30, -15, 0, 15, 30)),
    "table_16": pairs("table16_cover_durability"),
    "table_16a": grid(
        "table16a_cover_fire_mm",
        numbered("beam_simple", "beam_continuous", "slab_simple", "slab_continuous") | {"column": 7},
    ),
    "table_18": {
        (name, load): row[index]
        for name, row in COMBINATIONS
        for index, load in enumerate(("dead", "imposed", "lateral"), 2)
    },
    "table_19": grid("table19_tau_c", GRADES),
    "table_20": pairs("table20_tau_c_max"),
    "table_21": grid("table21_concrete_working_stress", numbered("bending", "direct", "bond")),
    "table_23": grid("table23_tau_c_working_stress", GRADES),
    "table_24": pairs("table24_tau_c_max_working_stress"),
    "table_25": pairs("table25_k1"),
    "table_26_short": {(*key, ratio): row[index] for key, row in PANELS for ratio, index in RATIOS.items()},
    "table_26_long": {key: row[13] for key, row in PANELS},
    "table_27": grid("table27_simply_supported_slab", numbered("short", "long")),
    "table_28": {(ends,): row[4] for ends, row in zip(ENDS.split(), rows("table28_effective_length"), strict=True)},
    "fig_1": grid(
        "fig01_fire_min_dimensions",
        {"beam": 1} | numbered("floor", "column_full", "column_half", "column_one_face", start=3),
    ),
    "fig_4": {(row[0], row[1]): row[2] for row in rows("fig04_tension_factor")},
    "fig_5": pairs("fig05_compression_factor"),
    "fig_6": pairs("fig06_flange_factor"),
    "fig_23a": pairs("fig23a_steel_design_curve"),
    "bond_stress": pairs("bond_stress_26_2_1_1"),
    "slab_shear_factor": pairs("slab_shear_k_40_2_1_1"),
    "bundle_increase": {(1,): 1, (2,): 1.1, (3,): 1.2, (4,): 1.33},
    "creep_coefficient": {(7,): 2.2, (28,): 1.6, (365,): 1.1},
    "least_elongation": {(kind, fy): value for kind, grades in ELONGATION.items() for fy, value in grades.items()},
    "imposed_load": {
        (use, member): load
        for loads, uses in USES.items()
        for use in uses.split()
        for member, load in zip(("floor", "stair"), loads, strict=True)
    },
}


def exact(text):
    try:
        return Fraction(str(text))
    except ValueError:
        return text


def normal(cells):
    return {tuple(map(exact, key)): exact(value) for key, value in cells.items() if value not in (None, "")}


def cells_of(node, columns, key=()):
    if isinstance(node, list):
        node = dict(zip(columns, node, strict=True))
    if not isinstance(node, dict):
        return {key: node}
    return {k: v for name, row in node.items() for k, v in cells_of(row, columns, (*key, name)).items()}


TABLES = load_examiner().book.tables


@pytest.mark.parametrize("name", TABLES)
def test_table(name):
    spec = TABLES[name].spec
    assert normal(cells_of(spec.rows, spec.columns)) == normal(EXPECTED[name])


def test_table_21_before_its_amendments():
    spec = TABLES["table_21"].spec
    first = {key: value for key, value in EXPECTED["table_21"].items() if int(key[0]) <= 50}
    second = first | {(55, "bending"): 17.5, (55, "direct"): 13, (55, "bond"): 1.5}
    assert normal(cells_of(spec.was[2], spec.columns)) == normal(first)
    assert normal(cells_of(spec.was[4], spec.columns)) == normal(second)
