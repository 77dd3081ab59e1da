"""Hypothesis strategies for members of every type: valid to read, and as likely to fail as to pass."""

from typing import NamedTuple

from hypothesis import strategies as st

KGF, INCH, LBF = 9.80665, 25.4, 4.4482216152605
# For each usual unit, other ways to write it and how many of the usual unit each is.
OTHER_UNITS = {
    "mm": [("m", 1000), ("cm", 10), ("in", INCH)],
    "kN": [("N", 1e-3), ("t", KGF), ("kip", LBF)],
    "kN*m": [("Nmm", 1e-6), ("T-m", KGF), ("kip-ft", LBF * INCH * 0.012)],
    "kN/m": [("N/mm", 1), ("kg/m", KGF / 1000), ("kip/ft", LBF / (INCH * 0.012))],
    "kN*m/m": [("Nmm/mm", 1e-3), ("t-m/m", KGF), ("kip-ft/ft", LBF)],
    "kN/m^2": [("N/mm2", 1000), ("t/m2", KGF), ("psf", LBF / 1000 / (INCH * 0.012) ** 2)],
    "h": [("min", 1 / 60)] * 3,
}


class Q(NamedTuple):
    value: float
    unit: str


def written(data, system=None):
    """A drawn member as a submission gives it: in the usual units, or in the other system of that number."""
    if isinstance(data, Q):
        unit, size = (data.unit, 1) if system is None else OTHER_UNITS[data.unit][system]
        return f"{data.value / size!r} {unit}"
    if isinstance(data, dict):
        return {name: written(value, system) for name, value in data.items()}
    return [written(item, system) for item in data] if isinstance(data, list) else data


def scaled(data, factor, keep=()):
    """Loads or actions, each multiplied by the factor unless it is named in `keep`."""
    if isinstance(data, Q):
        return Q(data.value * factor, data.unit)
    if isinstance(data, dict):
        return {name: value if name in keep else scaled(value, factor, keep) for name, value in data.items()}
    return [scaled(item, factor, keep) for item in data] if isinstance(data, list) else data


def one_of(*choices):
    return st.sampled_from(choices)


def steps(least, most, step, unit="mm"):
    return st.sampled_from([Q(value, unit) for value in range(least, most + 1, step)])


def record(optional=None, **required):
    return st.fixed_dictionaries(required, optional=optional)


def merged(*parts):
    return st.tuples(*parts).map(lambda found: {name: value for part in found for name, value in part.items()})


def cases(action):
    named = st.lists(action, min_size=1, max_size=4)
    return named.map(lambda found: [{"case": f"C{number}", **item} for number, item in enumerate(found, 1)])


def loaded(loads, action):
    return record(loads=loads) | record(actions=cases(action)) | record(loads=loads, actions=cases(action))


def spaced(*diameters, legs=("",)):
    return st.builds("{}{}@{}".format, one_of(*legs), one_of(*diameters), one_of(150, 100, 125, 200, 250, 320, 75))


LAYER = st.builds("{}-{}".format, one_of(3, 2, 4, 5), one_of(16, 12, 20, 25, 32))
BARS = st.one_of(LAYER, LAYER.map("{}+1-12".format), st.lists(LAYER, min_size=2, max_size=2))
MESH = spaced(10, 8, 12, 16)
STIRRUPS = spaced(8, 6, 10, legs=("2L-", "4L-"))
LAP = record(bar=steps(12, 20, 4), length=steps(400, 1200, 200), kind=one_of("flexural_tension", "compression"))
AREA_LOADS = record(finishes=steps(1, 3, 1, "kN/m^2"), live=steps(2, 10, 1, "kN/m^2"))
ANCHORAGES = record(end_anchorage=steps(0, 400, 100), anchorage=steps(300, 1500, 300))


def common(kind, least_cover):
    return record(
        {"fire_rating": steps(1, 3, 1, "h"), "laps": st.lists(LAP, min_size=1, max_size=2)},
        id=st.just("M1"),
        type=st.just(kind),
        method=one_of("limit_state", "limit_state", "working_stress"),
        concrete=one_of("M25", "M20", "M30", "M40", "M15"),
        steel=one_of("Fe500D", "Fe415", "Fe500", "Fe250"),
        exposure=one_of("mild", "moderate", "severe"),
        cover=steps(least_cover, least_cover + 20, 5),
    )


def spanning(least, most):
    support = record(support=one_of("simple", "cantilever")) | record(
        support=st.just("continuous"), position=one_of("end", "interior", "inner")
    )
    length = steps(least, most, 250)
    return merged(support, record(span=length) | record(clear_span=length, support_width=steps(200, 400, 50)))


def slab_action(*places):
    return record(at=one_of(*places), moment=steps(-30, 40, 2, "kN*m/m"), shear=steps(0, 90, 5, "kN/m"))


SEISMIC = record({"seismic_zone": one_of("II", "IV")})
BEAM_ACTION = record(
    {"torsion": steps(0, 30, 5, "kN*m")},
    at=one_of("mid", "left", "right"),
    moment=steps(-200, 300, 10, "kN*m"),
    shear=steps(-100, 300, 10, "kN"),
)
SECTION = record({"top": BARS, "bottom": BARS, "stirrups": STIRRUPS})
BEAM = merged(
    common("beam", 20),
    SEISMIC,
    spanning(2500, 8000),
    ANCHORAGES,
    loaded(record(dead=steps(5, 40, 5, "kN/m"), live=steps(5, 30, 5, "kN/m")), BEAM_ACTION),
    record(
        {
            "flange": record(shape=one_of("T", "L"), thickness=steps(100, 150, 25), width=steps(800, 3000, 200)),
            "sections": record({"left": SECTION, "mid": SECTION, "right": SECTION}),
            "side_face": one_of("1-12", "2-10"),
        },
        width=steps(200, 450, 25),
        depth=steps(350, 900, 50),
        bottom=BARS,
        top=BARS,
        stirrups=STIRRUPS,
    ),
)
ONE_WAY_SLAB = merged(
    common("one_way_slab", 15),
    spanning(1500, 4500),
    ANCHORAGES,
    loaded(AREA_LOADS, slab_action("mid", "support")),
    record(depth=steps(100, 250, 10), bottom=MESH, top=MESH, distribution=MESH),
)
EDGES = record(corners=st.just("free")) | record(
    corners=st.just("held"),
    continuous_long_edges=st.integers(0, 2),
    continuous_short_edges=st.integers(0, 2),
    corner_mesh=record(bars=MESH, length=steps(400, 1200, 200)),
)
TWO_WAY_SLAB = merged(
    common("two_way_slab", 15),
    EDGES,
    ANCHORAGES,
    loaded(AREA_LOADS, slab_action("short_mid", "long_mid", "short_support", "long_support")),
    record(depth=steps(100, 220, 10), short_span=steps(2500, 4500, 250), long_span=steps(4500, 8000, 250)),
    record(bottom_short=MESH, bottom_long=MESH, top_short=MESH, top_long=MESH),
)
STAIR = merged(
    common("stair", 15),
    ANCHORAGES,
    loaded(AREA_LOADS, slab_action("mid", "landing")),
    record(
        {"landing_depth": steps(120, 200, 20), "shared_landings": st.lists(st.booleans(), min_size=2, max_size=2)},
        depth=steps(120, 260, 10),
        riser=steps(150, 180, 10),
        tread=steps(250, 300, 25),
        going=steps(2000, 3500, 250),
        landings=st.lists(steps(0, 1500, 500), min_size=2, max_size=2),
        landings_span=one_of("along", "across"),
        support_width=steps(200, 300, 50),
        bottom=MESH,
        distribution=MESH,
    ),
)


def rectangular(across, along, diameter):
    return {"bars": f"{2 * (across + along) - 4}-{diameter}", "bars_along_width": across, "bars_along_depth": along}


COLUMN_BAR = one_of(20, 12, 16, 25, 32)
TIES = spaced(8, 6, 10)
SHAPE = merged(
    record(width=steps(225, 500, 25), depth=steps(300, 750, 50), ties=TIES),
    st.builds(rectangular, st.integers(2, 4), st.integers(2, 5), COLUMN_BAR),
) | merged(
    record(diameter=steps(300, 700, 50), bars=st.builds("{}-{}".format, one_of(8, 6, 12), COLUMN_BAR)),
    record(ties=TIES) | record(helix=one_of("8@50", "6@60", "8@100")),
)
END_MOMENT = steps(-150, 200, 10, "kN*m")
END_MOMENTS = END_MOMENT | st.lists(END_MOMENT, min_size=2, max_size=2)
COLUMN = merged(
    common("column", 30),
    SEISMIC,
    SHAPE,
    record(
        unsupported_length=steps(2500, 7000, 500),
        end_condition=one_of("pinned_pinned", "fixed_fixed", "fixed_pinned", "fixed_guided", "fixed_free"),
        braced=st.booleans(),
        actions=cases(record({"moment_x": END_MOMENTS, "moment_y": END_MOMENTS}, axial=steps(-200, 4000, 100, "kN"))),
    ),
)
BASE_MOMENT = steps(-100, 200, 20, "kN*m")
BASE_LOAD = record({"moment_long": BASE_MOMENT, "moment_short": BASE_MOMENT}, axial=steps(300, 2000, 100, "kN"))
MAT = spaced(12, 10, 16, 20) | st.builds("{}-{}".format, st.integers(8, 20), one_of(12, 16))
FOUNDATION = record(
    {"edge_depth": steps(100, 300, 50)}, depth=steps(300, 800, 50), bearing_capacity=steps(100, 350, 50, "kN/m^2")
)
FOOTING = merged(
    common("footing", 40),
    FOUNDATION,
    record(
        {"actions": cases(BASE_LOAD)},
        length=steps(2000, 3500, 250),
        width=steps(1500, 2500, 250),
        column=record(width=steps(250, 450, 50), depth=steps(300, 600, 50)) | record(diameter=steps(300, 600, 50)),
        service=cases(BASE_LOAD),
        bars_long=MAT,
        bars_short=MAT,
        dowels=one_of("4-16", "8-20", "4-12"),
    ),
)
WALL_FOOTING = merged(
    common("wall_footing", 40),
    FOUNDATION,
    record(
        width=steps(1000, 3000, 250),
        wall=record(thickness=steps(200, 400, 50), material=one_of("concrete", "masonry")),
        service=cases(record({"moment": steps(0, 40, 10, "kN*m/m")}, axial=steps(100, 600, 50, "kN/m"))),
        bars=MESH,
        distribution=MESH,
    ),
)
MEMBERS = {
    "beam": BEAM,
    "one_way_slab": ONE_WAY_SLAB,
    "two_way_slab": TWO_WAY_SLAB,
    "stair": STAIR,
    "column": COLUMN,
    "footing": FOOTING,
    "wall_footing": WALL_FOOTING,
}
