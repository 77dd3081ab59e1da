"""Quantities as engineers type them. Expected values are in N and mm, from the definitions of the units."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rccheck import units
from rccheck.units import format_number, format_quantity, is_bare_number, parse_quantity

G = 9.80665
SPELLINGS = [
    (units.MOMENT, 85e6, "85 kNm|85 KN-m|85 kN.m|85kN*m|85 KNM|85 kN m|85 kN·m|85 knm|85 kN–m|85 kN-m.|85 (kN-m)"),
    (units.MOMENT, 85e6, "85000000 Nmm|8.5e7 N-mm|85,000 Nm|85000 kN-mm|8,50,00,000 N.mm|0.085 MN-m|8500 kN-cm"),
    (units.MOMENT, 2e6 * G, "2 T-m|2 t-m|2 tm|2 tf.m|2000 kg-m|2000 kgm|200000 kg-cm|2 MT-m"),
    (units.MOMENT, -85e6, "-85 kNm|−85 kNm|–85 kN-m"),
    (units.STRESS, 25, "25 N/mm2|25 N/mm²|25 N/mm^2|25 Mpa|25 MPA|25 n/MM2|25 N/sq.mm|25 N per sq mm|25000 kN/m2"),
    (units.STRESS, 25, "25 N / mm2|25 N/mm**2|0.025 GPa|25 MN/m2|25\u00a0MPa|２５ MPa"),
    (units.STRESS, 2.5 * G, "250 kg/cm2|250 kgf/cm²|250 Kg/Sq.cm"),
    (units.SOIL_PRESSURE, 0.02 * G, "20 t/m2|20 T/m²|20 T/SQ.M|20 tonnes/sqm|2 kg/cm2|20 MT/m2"),
    (units.PRESSURE, 0.003, "3 kN/m2|3 KN/M2|3 kPa|3000 N/m2|3 kN/sqm|3000 Pa"),
    (units.FORCE, 1.2e6, "1200 kN|1,200 KN|1 200 kN|1.2 MN|12,00,000 N|1,200,000 N|+1200 kN"),
    (units.FORCE, 5000 * G, "5 t|5 T|5 tonnes|5000 kg|5,000 Kgs|5 tf"),
    (units.FORCE, 4448.2216152605, "1 kip|1000 lbs"),
    (units.FORCE_PER_WIDTH, 12, "12 kN/m|12 KN/M|12 N/mm|12 kN per m"),
    (units.MOMENT_PER_WIDTH, 12000, "12 kNm/m|12 kN-m/m|12 kN*m/m"),
    (units.LENGTH, 230, "230 mm|230MM|23 cm|0.23 m|.23 M|  230   mm |230 mm.|0.23 mtr|230. mm"),
    (units.LENGTH, 228.6, "9\"|9”|9″|9''|9 in|9 INCHES|0.75 ft|0'-9\"|0.75'"),
    (units.LENGTH, 114.3, '4.5"|4 1/2"|4½"|4-1/2"|4 1/2 in|4 1/2 IN|4 1/2 inches'),
    (units.SPAN, 4114.8, "13'-6\"|13' 6\"|13'6\"|13’-6”|13 ft 6 in|13 FT 6 IN|13 feet 6 inches|13.5 ft|13' - 6\""),
    (units.SPAN, 4200, "4,200 mm|4.2 m|4.2 metres"),
    (units.AREA, 804, "804 mm2|804 mm²|804 sq.mm|804 Sq. mm|8.04 cm2|804 SQMM"),
    (units.AREA_PER_WIDTH, 0.251, "251 mm2/m|251 mm²/m|2.51 cm2/m|0.251 mm2/mm"),
    (units.DENSITY, 320e-9, "320 kg/m3|320 kg/cu.m|320 Kg/cum|0.32 t/m³"),
    (units.ANGLE, math.pi / 4, "45 deg|45°|45º|45 Degrees"),
    (units.TIME, 1.5, "1.5 h|1.5 hrs|90 min"),
    (units.PERCENT, 0.1, "10 %|10%|10 percent"),
    (units.NUMBER, 1.5, "1.5"),
]


@pytest.mark.parametrize(("kind", "expected", "texts"), SPELLINGS, ids=[row[2].split("|")[0] for row in SPELLINGS])
def test_spellings(kind, expected, texts):
    read = {text: parse_quantity(text, kind) for text in texts.split("|")}
    assert read == dict.fromkeys(read, pytest.approx(expected, rel=1e-12))


@pytest.mark.parametrize(
    ("value", "kind", "cause"),
    [
        ("230", units.LENGTH, "no unit"),
        (230, units.LENGTH, "no unit"),
        ("230 kN", units.LENGTH, "not a unit of length"),
        ("230 mm2/m", units.LENGTH, "not a unit of length"),
        ("251 mm", units.AREA_PER_WIDTH, "not a unit of area per metre"),
        ("85 kN", units.MOMENT, "not a unit of moment"),
        ("85 kN/m", units.MOMENT, "not a unit of moment"),
        ("85 kNm/m", units.FORCE, "not a unit of force"),
        ("85 kN", units.MOMENT_PER_WIDTH, "not a unit of moment per metre"),
        ("45 %", units.ANGLE, "not a unit of angle"),
        ("10 deg", units.PERCENT, "not a unit of percentage"),
        ("230 mm %", units.LENGTH, "not a unit of length"),
        ("120 kN deg", units.FORCE, "not a unit of force"),
        ("1,5 m", units.LENGTH, "comma"),
        ("0,230 m", units.LENGTH, "comma"),
        ("1.200,5 kN", units.FORCE, "comma"),
        ("13'-14\"", units.SPAN, "more than a foot"),
        ('41/2"', units.LENGTH, "fraction"),
        ('-1/2"', units.LENGTH, "cannot read"),
        ("230 furlongs", units.LENGTH, "not a unit that"),
        ("230 x 450 mm", units.LENGTH, "not a unit that"),
        ("230-450 mm", units.LENGTH, "not a unit that"),
        ("1.2.3 m", units.LENGTH, "not a unit that"),
        ("nan mm", units.LENGTH, "start with a number"),
        (math.nan, units.NUMBER, "start with a number"),
        (math.inf, units.NUMBER, "start with a number"),
        ("1e999 mm", units.LENGTH, "too large"),
        ("", units.LENGTH, "start with a number"),
        ('"', units.LENGTH, "start with a number"),
        (True, units.NUMBER, "not a quantity"),
        (None, units.LENGTH, "not a quantity"),
        (["230 mm"], units.LENGTH, "not a quantity"),
        ("1" * 300 + " mm", units.LENGTH, "too long"),
        ("1 " + "GPa4/Pa4 " * 20, units.LENGTH, "not a unit"),
        ("1 " + "m4" * 90, units.LENGTH, "not a unit"),
    ],
    ids=lambda value: ascii(value)[:24] if isinstance(value, str) else "",
)
def test_refusals_give_the_cause_and_an_example(value, kind, cause):
    with pytest.raises(ValueError, match=cause) as refusal:
        parse_quantity(value, kind)
    assert kind.example in str(refusal.value)


def test_bare_numbers():
    assert all(map(is_bare_number, (230, 0.5, "230", " 1,200 ", "-1e3")))
    assert not any(map(is_bare_number, ("230 mm", '9"', "M25", True, None, "")))


def test_numbers_are_shown_to_four_figures_and_keep_whole_digits():
    shown = [format_number(value) for value in (0, 0.012345, 86.794, 999.96, 123456.7, -2.5, 1.5e9)]
    assert shown == ["0", "0.01235", "86.79", "1000", "123457", "-2.5", "1.5e+09"]


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.sampled_from(list(units.SETTINGS.values())), st.floats(1e-6, 1e9))
def test_what_is_shown_reads_back(kind, value):
    assert parse_quantity(format_quantity(value, kind.unit, 10), kind) == pytest.approx(value, rel=1e-8)
