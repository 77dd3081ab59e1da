"""Every needed moment and shear reaches the section that must carry it, and a complete beam is not left incomplete."""

import pytest

import rccheck

BEAM = {
    **{"id": "B", "type": "beam", "concrete": "M25", "steel": "Fe415", "exposure": "moderate", "cover": "30 mm"},
    **{"width": "250 mm", "depth": "500 mm", "span": "5 m", "end_anchorage": "600 mm"},
    **{"bottom": "3-16", "top": "3-16", "stirrups": "2L-8@200"},
}
SIMPLE = {"support": "simple"}
INNER = {"support": "continuous", "position": "inner"}
CANTILEVER = {"support": "cantilever", "span": "2 m", "anchorage": "900 mm", "bottom": None}
CLOSE = {"stirrups": "2L-10@100"}
LOADS = {"loads": {"dead": "5 kN/m", "live": "5 kN/m"}}


def act(at=None, moment=None, shear=None, torsion=None):
    effects = {"moment": (moment, "kN*m"), "shear": (shear, "kN"), "torsion": (torsion, "kN*m")}
    return {"at": at} | {name: f"{size} {unit}" for name, (size, unit) in effects.items() if size is not None}


def case(title, kind, actions, *faults, **fields):
    return pytest.param(kind | fields | {"actions": actions}, set(faults), id=title)


FRAME = [act("left", -60, 80), act("mid", 50), act("right", -60, 80)]
# A 3-16 face resists about 92 kN*m, and the web about 140 kN with 2L-8@200.
CASES = [
    case("simple", SIMPLE, [act(None, 50, 80)]),
    case("zero moment", SIMPLE, [act(None, 0, 0)]),
    case("frame", INNER, FRAME),
    case("one end stands for its like", INNER, FRAME[:2]),
    case("unplaced envelope", INNER, [act(None, 50, 80), act(None, -60)]),
    case("cantilever, shear apart", CANTILEVER, [act(None, -40), act(None, None, 40)]),
    case("cantilever in zone II", CANTILEVER, [act("left", -40, 40)], seismic_zone="II"),
    case("short span that only hogs", INNER, [FRAME[0], act("mid", -20), FRAME[2]], bottom="2-8"),
    case("end that only sags", INNER, [*FRAME[:2], act("right", 10, 20)], sections={"right": {"top": "2-8"}}),
    case("light end shear answers for mid", INNER, FRAME, sections={"left": CLOSE, "right": CLOSE}),
    case(
        "heavy end shear does not",
        SIMPLE,
        [act("left", None, 200), act("mid", 50), act("right", None, 200)],
        "shear mid unchecked",
        sections={"left": CLOSE, "right": CLOSE},
        end_anchorage="900 mm",
    ),
    case(
        "a stronger end does not stand for the other",
        INNER,
        [act("left", -120, 80), act("mid", 50)],
        *("flexure right unchecked", "shear right unchecked", "shear-stress right unchecked"),
        sections={"left": {"top": "3-20"}},
    ),
    case(
        "an outer end neither",
        INNER,
        [*FRAME[:2], act("right", -60)],
        "shear right unchecked",
        "shear-stress right unchecked",
        position="end",
    ),
    case(
        "unplaced shear at weaker ends",
        SIMPLE,
        [act(None, 50, 200)],
        *("shear left fail", "shear right fail"),
        sections={"mid": CLOSE},
    ),
    case(
        "unplaced shear on the top bars",
        INNER,
        [act(None, 50, 135), act(None, -30)],
        *("shear left fail", "shear right fail"),
        top="3-12",
    ),
    case(
        "a lesser unplaced shear is not an end's",
        SIMPLE,
        [act("left", None, 100), act(None, 50, 10)],
        *("shear right unchecked", "shear-stress right unchecked", "support-anchorage right unchecked"),
        sections={"right": {"bottom": "3-12"}},
        end_anchorage="200 mm",
    ),
    case(
        "unplaced action beside loads",
        CANTILEVER | LOADS,
        [act(None, -80)],
        "flexure left fail",
        sections={"left": {"top": "3-12"}},
    ),
    case(
        "root moment without its sign", CANTILEVER, [act("left", 40, 40)], "moment-sense left unchecked", bottom="3-16"
    ),
    case("an unplaced zero is not the root's", CANTILEVER, [act(None, 0, 40)], "flexure left unchecked"),
    case("no sagging moment", INNER, [act(None, -60, 80)], "moment-sense mid unchecked"),
    case(
        "torsion apart from a hogging moment",
        INNER,
        [FRAME[0], act("mid", 10, 10), act("mid", -80), act("mid", torsion=10), FRAME[2]],
        "flexure mid fail",
        stirrups="2L-10@100",
        side_face="2-10",
    ),
]


def findings(fields):
    member = {name: value for name, value in (BEAM | fields).items() if value is not None}
    report = rccheck.check({"members": [member]})
    assert report.errors == []
    return {f"{f.rule.removeprefix('beam.')} {f.at} {f.status}": f for f in report.members[0].findings}


@pytest.mark.parametrize(("fields", "faults"), CASES)
def test_faults(fields, faults):
    assert {name for name in findings(fields) if not name.endswith("pass")} == faults


def test_a_tapered_cantilever_is_not_given_its_root_depth_further_out():
    found = findings(CANTILEVER | LOADS | {"tip_depth": "200 mm", "sections": {"mid": {"top": "2-12"}}})
    assert found["flexure mid unchecked"].missing == ("sections.mid.depth",)
