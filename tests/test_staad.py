"""STAAD.Pro output. Each test edits the sample's text; expected values are read from it or worked separately."""

import re
from pathlib import Path

import pytest

import rccheck
from rccheck.model.problems import InputError
from rccheck.readers.entry import Reading
from rccheck.readers.staad import read_staad

SAMPLE = Path(__file__).parent.parent / "samples" / "analysis" / "frame.anl"
TEXT = SAMPLE.read_text(encoding="utf-8")
TOP = "4-12d         3-12d         3-12d         3-12d         4-12d"
TIES = "   TIE REINFORCEMENT  : Provide  8 mm dia. rectangular ties @ 300 mm c/c"


def edit(*changes, text=TEXT):
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    return text


def between(start, end):
    return TEXT[TEXT.index(start) : TEXT.index(end, TEXT.index(start))]


def commands(old, *new):
    """The change that puts commands in place of one in the echo."""
    return f". {old}\n", ". " + "\n    99. ".join(new) + "\n"


def read(text=TEXT, cases=()):
    reading = Reading()
    read_staad(text, "f", reading, cases)
    return reading


def entry(text, mark):
    reading = read(text)
    assert not reading.errors
    return next(entry for entry in reading.entries if entry.fields["id"] == mark)


def member(text, mark):
    return entry(text, mark).fields


def warnings(*changes):
    return [warning.message for warning in read(edit(*changes)).warnings]


def line_at(source):
    return TEXT.split("\n")[int(source.rpartition(":")[2]) - 1]


def untraced(reading):
    return re.sub(r"f:\d+", "", repr([entry.fields for entry in reading.entries]))


def checked(text, tmp_path):
    (path := tmp_path / "frame.anl").write_text(text, encoding="utf-8")
    return rccheck.check(path, settings={"exposure": "moderate"})


def failures(report):
    return [(m.id, f.rule, f.at) for m in report.members for f in m.findings if f.status == "fail"]


def test_beam():
    beam = entry(TEXT, "2")
    fields = beam.fields
    assert [fields["analysis"][key] for key in ("width", "depth", "concrete", "steel")] == [
        *("300 mm", "450 mm", "M25", "Fe500")
    ]
    assert (fields["cover"], fields["span"], fields["support"]) == ("32 mm", "5000 mm", "continuous")
    assert fields["sections"]["left"] == {"top": "4-12", "bottom": "3-16", "stirrups": "2L-8@150"}
    assert fields["sections"]["mid"]["top"] == "3-12"
    assert ("mid", "521.45 mm^2") in [(row["at"], row.get("bottom")) for row in fields["required"]]
    hogging = next(action for action in fields["actions"] if action.get("moment") == "-66.74 kN*m")
    assert (hogging["at"], hogging["case"]) == ("left", "3")
    assert "-66.74" in line_at(hogging["source"])
    assert TOP in line_at(beam.source_of("sections.left.top"))


def test_only_shear_nearer_than_d_is_enhanced():
    left = [action for action in member(TEXT, "2")["actions"] if action["at"] == "left" and "shear" in action]
    assert {action["shear"]: "shear_span" in action for action in left} == {
        **{"120 kN": True, "100 kN": True, "91.01 kN": False, "80 kN": False}
    }


def test_column_takes_initial_moments_and_the_length_factors():
    column = member(TEXT, "1")
    (action,) = column["actions"]
    assert (action["axial"], action["moment_x"], action["moment_y"]) == ("570 kN", "66.74 kN*m", "0 kN*m")
    assert (column["effective_length_x"], column["effective_length_y"]) == ("4200 mm", "2975 mm")
    assert (column["bars"], column["bars_along_width"], column["ties"]) == ("4-20", 2, "8@300")
    assert (column["cover"], column["required_steel"]) == ("32 mm", "960.00 mm^2")


def test_slender_column_takes_its_larger_end_moment_less_the_additional_one():
    text = edit(
        *("SHORT COLUMN", "BRACED LONG(Z)  /SHORT(Y)"),
        *("RATIOS                  :     -", "RATIOS : 14.00"),
        *("May)      :     -", "May) : 20.00"),
        *("INITIAL MOMENTS                     :      66.74", "INITIAL MOMENTS : 26.70"),
    )
    column = member(text, "1")
    assert (column["actions"][0]["moment_x"], column["effective_length_x"]) == ("46.74 kN*m", "5600 mm")
    assert column["braced"] is True


def test_round_column():
    column = member(edit("300.0 mm X  400.0 mm", "450.0 mm dia.", "rectangular", "circular", "4 - 20", "8 - 16"), "1")
    assert (column["analysis"]["diameter"], column["bars"], column["ties"]) == ("450 mm", "8-16", "8@300")
    assert "bars_along_width" not in column


@pytest.mark.parametrize("printed", ["300.0 mm X  450", "900.0 mm X  450"])
def test_tee_beam_in_other_input_units(printed):
    tee = commands("2 PRIS YD 0.45 ZD 0.3", "UNIT MMS NEWTON", "2 PRIS YD 450 ZD 900 -", "YB 330 ZB 300")
    beam = member(edit(*tee, "300.0 mm X  450", printed), "2")
    assert (beam["analysis"]["width"], beam["flange"]) == (
        *("300 mm", {"shape": "T", "width": "900 mm", "thickness": "120 mm"}),
    )


def test_forces_in_tonnes():
    (action,) = member(edit("(KNS-MET)", "(MTON-MET)", "570.00", "100.00"), "1")["actions"]
    assert action["axial"] == "980.665 kN"


def test_track_0_has_only_the_shears_at_d():
    text = edit(between("DESIGN LOAD SUMMARY", "SUMMARY OF REINF"), "", between("DESIGN FORCES", "REQD. STEEL"), "")
    assert [(action["at"], action["shear"]) for action in member(text, "2")["actions"]] == [
        *(("left", "91.01 kN"), ("right", "-91.01 kN"))
    ]
    assert "actions" not in member(text, "1")


def test_track_2_and_the_older_load_table():
    loads = """DESIGN LOAD SUMMARY (KN MET)
    SECTION |FLEXURE (Maxm. Sagging/Hogging moments)| SHEAR
    (in mm) |  P  MZ  MX  Load Case |  VY  MX  Load Case
       0.0 | 0.00   0.00 0.00 3 | 120.00 2.00 3
           | 0.00-166.74 1.50 3 |
    5000.0 | 0.00   0.00 0.00 3 |-120.00 0.00 3
           | 0.00 -66.74 0.00 3 |
    SUMMARY OF REINF. AREA (Sq.mm)
    SECTION | TOP | BOTTOM | STIRRUPS
    (in mm) | Reqd./Provided reinf. | Reqd./Provided reinf. | (4 legged)
       0.0 | 1100.00/ 1130.97(10-12í )|   0.00/ 402.12( 2-16í )| 10í @ 120 mm
    2500.0 |    0.00/  226.19( 2-12í )| 521.45/ 603.19( 3-16í )|  8í @ 200 mm
    5000.0 |  407.34/  452.39( 4-12í )|   0.00/ 402.12( 2-16í )|  8í @ 150 mm
    """
    beam = member(edit(between("DESIGN LOAD SUMMARY", "====="), loads), "2")
    assert beam["sections"]["left"] == {"top": ["5-12", "5-12"], "bottom": "2-16", "stirrups": "4L-10@120"}
    assert beam["cover"] == "30 mm"
    assert ("left", "-166.74 kN*m", "1.5 kN*m") in [
        (a["at"], a.get("moment"), a.get("torsion")) for a in beam["actions"]
    ]


@pytest.mark.parametrize("subtitle", ["\x02  ", between("* AN ILLUSTRATION", "\n")])
def test_a_page_can_break_after_any_line(subtitle):
    broken = TEXT.replace("\n", f"\r\n \x0c  JOB 12. A   -- PAGE NO.   7\r\n{subtitle}\r\n")
    assert untraced(read(broken)) == untraced(read())


@pytest.mark.parametrize("sign", ["í", "φ", "\ufffd", "Ã\u00ad", ""])
def test_any_diameter_sign(sign):
    assert untraced(read(re.sub(r"(?<=\d)d\b", sign, TEXT))) == untraced(read())


def test_the_sample_has_no_fault(tmp_path):
    report = checked(TEXT, tmp_path)
    assert (len(report.members), report.errors, report.warnings, failures(report)) == (3, [], [], [])


@pytest.mark.parametrize(("bars", "fails"), [("2-12d", True), ("2-16d", False), ("4-16d", False)])
def test_a_quarter_point_is_judged_on_its_own_bars(bars, fails, tmp_path):
    # 45.76 kN*m needs 274 mm^2. 2-12 give 226 mm^2 and 38 kN*m; 2-16 give 402 mm^2 and 65 kN*m.
    report = checked(edit("BOTTOM         3-16d         3-16d", f"BOTTOM 3-16d {bars}"), tmp_path)
    rules = {rule for _, rule, _ in failures(report)}
    assert rules >= {"beam.flexure", "analysis.required-steel"} if fails else not rules


def test_a_heavier_quarter_point_is_not_failed_on_its_neighbours_bars(tmp_path):
    # 110 kN*m is beyond 3-16 (95 kN*m) and within 4-16 (122 kN*m).
    changes = (
        "BOTTOM         3-16d         3-16d",
        "BOTTOM 3-16d 4-16d",
        "0.00    45.76     0.00    45.76     3 |   60",
    )
    assert not failures(checked(edit(*changes, "0.00 110.00 0.00 110.00 3 | 60"), tmp_path))


def test_torsion_is_added_once_and_to_its_own_moment(tmp_path):
    # Me = 66.74 + 3.4 (1 + 450/300) / 1.7 = 71.74 kN*m. The 17 kN*m at 3750 mm does not act with mid-span's moment.
    text = edit("-66.74     0.00   -66.74", "-66.74 3.40 -71.74", "-60.00     0.00   60.00     3", "-60 17 150.67 4")
    findings = checked(text, tmp_path).members[0].findings
    moments = [f.actual.value for f in findings if f.rule == "beam.flexure"]
    assert moments == pytest.approx([71.74, 83.26, 71.74])


def test_the_lightest_stirrups_of_a_zone_stand_for_it():
    text = edit("REINF.  @ 150 mm c/c  @ 150 mm c/c", "REINF. @ 100 mm c/c @ 250 mm c/c")
    stirrups = {place: section["stirrups"] for place, section in member(text, "2")["sections"].items()}
    assert stirrups == {"left": "2L-8@150", "mid": "2L-8@250", "right": "2L-8@150"}


def test_designs_that_staad_gave_up_on_fail(tmp_path):
    text = edit(
        *(between("SUMMARY OF REINF", "====="), "*** SECTION FAILS WHILE DESIGNING FOR SHEAR\n"),
        *(between("   REQD. STEEL", TIES) + TIES, "   SECTION IS NOT ADEQUATE"),
    )
    report = checked(text, tmp_path)
    assert not report.errors
    assert [result.verdict for result in report.members] == ["fail"] * 3


def test_a_warning_belongs_to_the_member_after_it():
    heading = "            C O L U M N   N O.      3"
    warning = "*** WARNING:LENGTH TO DEPTH RATIO FOR MEMBER 3 IS LESS THAN 2.5.\n DEEP BEAM IS NOT DESIGNED ***\n"
    (found,) = read(edit(heading, warning + heading)).warnings
    assert (found.member, "deep beam" in found.message) == ("3", True)


def test_the_last_design_of_a_member_is_checked():
    reading = read(edit("N O.      3  D", "N O.      1  D"))
    assert [entry.fields["id"] for entry in reading.entries] == ["2", "1"]
    assert "designed again" in reading.skipped[0].message
    assert "no column design for members 3" in reading.warnings[0].message


def test_a_member_designed_as_beam_and_column_keeps_both():
    reading = read(edit("N O.      3  D", "N O.      2  D"))
    assert [entry.fields["type"] for entry in reading.entries if entry.fields["id"] == "2"] == ["beam", "column"]
    assert "lies flat" in reading.warnings[0].message


def test_a_file_cut_anywhere_in_its_designs_is_an_error():
    for end in range(TEXT.index("M25"), TEXT.index("FINISH"), 211):
        reading = read(TEXT[:end])
        assert "stops before the end" in reading.errors[-1].message
        assert untraced(read()).startswith(untraced(Reading([e for e in reading.entries if not e.faulty]))[:-1])


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (TOP, TOP[:-5], "TOP row"),
        ("-20.91     0.00", "******     0.00", "load table"),
        ("(KN MET)", "(STONE YARD)", "units"),
        ("SIZE:   300.0", "SIZE:   0.0", "zero"),
        ("VY =    91.01", "VY = *****", "shear near"),
    ],
)
def test_an_unreadable_block_is_an_error_for_that_member_alone(old, new, cause):
    reading = read(edit(old, new))
    assert [(error.member, cause in error.message) for error in reading.errors] == [("2", True)]
    assert [entry.fields["id"] for entry in reading.entries if not entry.faulty] == ["1", "3"]


def test_other_codes_and_other_files_are_refused():
    assert len(read(edit("CODE INDIAN", "CODE ACI")).errors) == 3
    with pytest.raises(InputError, match="no beam or column design"):
        read(TEXT[: TEXT.index("B E A M")])


def test_cases_are_chosen_by_number_or_title():
    assert ["actions" in read(cases=(text,)).entries[0].fields for text in ("3", "1.5*", "4")] == [True, True, False]


@pytest.mark.parametrize(
    ("joints", "members", "supports", "expected"),
    [
        ("3 5 3.5 0; 4 8 0 0; 5 8 3.5 0", "3 4 5; 4 3 5", "1 4 FIXED", ("8000 mm", "continuous")),
        ("3 5 3.5 0; 4 -1 0 0", "3 4 2", "1 4 FIXED", ("5000 mm", "cantilever")),
        ("3 5 3.5 0; 4 5 7 0", "3 3 4", "1 FIXED; 3 PINNED", ("5000 mm", "simple")),
        ("3 5 3.5 0; 4 5 3.5 2", "3 3 4", "1 4 FIXED", ("5000 mm", "simple")),
    ],
)
def test_spans_come_from_the_frame(joints, members, supports, expected):
    beam = member(edit("3 5 3.5 0; 4 5 0 0", joints, "3 4 3\n", members + "\n", "1 4 FIXED", supports), "2")
    assert (beam["span"], beam["support"]) == expected


def test_a_cantilever_drawn_from_its_tip_has_its_root_at_left():
    beam = member(edit("1 1 2; 2 2 3", "1 1 4; 2 2 3", TOP, "2-12d 3-12d 3-12d 3-12d 5-12d"), "2")
    assert (beam["support"], beam["sections"]["left"]["top"]) == ("cantilever", "5-12")


def with_quake(title, factors, *more):
    """The warnings with an earthquake case 5 and a combination 6, and every case designed for."""
    cases = ("LOAD 5 LOADTYPE SEISMIC TITLE EQX", f"LOAD COMB 6 {title}", factors, *more)
    return warnings(*commands("PERFORM ANALYSIS", *cases, "PERFORM ANALYSIS"), "LOAD LIST 3", "LOAD LIST ALL")


@pytest.mark.parametrize(
    ("title", "factors"),
    [
        ("1.5(DL-EQX)", "1 1.5 5 -1.5"),
        ("0.9DL + 1.5EQ +X", "1 0.9 5 1.5"),
        ("1.2 X (D.L + L.L + EQX)", "1 1.2 2 1.2 5 1.2"),
        ("ULS 2 (DL+LL+EQ)", "1 1.2 2 1.2 5 1.2"),
        ("0.8(COMB 3) + EQ", "3 0.8 5 1.2"),
    ],
)
def test_sound_factors_beside_service_cases_raise_no_alarm(title, factors):
    assert with_quake(title, factors) == []


@pytest.mark.parametrize(
    ("factors", "table"),
    [
        ("1 1.49 5 1.5", "1.5 dead + 1.5 lateral"),
        ("1 1.5 5 1.49", "1.5 dead + 1.5 lateral"),
        ("1 0.9 5 1.49", "0.9 dead + 1.5 lateral"),
        ("1 1.2 2 1.19 5 1.2", "1.2 dead + 1.2 imposed + 1.2 lateral"),
    ],
)
def test_factors_below_table_18(factors, table):
    (warning,) = with_quake("QUAKE", factors)
    assert "combination 6" in warning and f"Table 18 ({table})" in warning


def test_only_the_same_loads_in_the_same_sense_make_up_for_low_factors():
    assert with_quake("SERVICE", "1 1.0 5 1.0", "LOAD COMB 7 ULS", "1 1.5 5 1.5") == []
    assert len(with_quake("SERVICE", "1 1.0 5 1.0", "LOAD COMB 7 ULS", "1 1.5 5 -1.5")) == 1


@pytest.mark.parametrize(("title", "factors"), [("1.2(DL+EQ)", "1 1.5 5 1.5"), ("1.2(DL+LL+EQ)", "1 1.5 5 1.5")])
def test_factors_that_contradict_the_title(title, factors):
    (warning,) = with_quake(title, factors)
    assert f"is titled '{title}'" in warning


def test_a_load_list_left_in_force():
    stale, low = warnings("LOAD LIST 3", "LOAD LIST 4")
    assert "'LOAD LIST 4' is still in force" in stale and "left out combinations 3" in stale
    assert "(1 dead + 1 imposed) is below the load factors of Table 18 (1.5 dead + 1.5 imposed)" in low


def test_a_load_list_after_the_design_does_not_count():
    assert warnings(*commands("FINISH", "LOAD LIST 4", "FINISH")) == []


def test_an_envelope_is_followed():
    envelope = ("DEFINE ENVELOPE", "4 ENVELOPE 1 TYPE SERVICEABILITY", "END DEFINE ENVELOPE", "LOAD LIST ENV 1")
    assert "used only load 4" in warnings(*commands("LOAD LIST 3", *envelope))[0]


def test_no_combination_at_all():
    (warning,) = warnings(between("    23. LOAD COMB 3", "    29. START"), "")
    assert "only primary load cases (1, 2)" in warning


def test_repeated_loads_count_as_a_combination():
    repeated = commands("LOAD COMB 3 1.5(DL+LL)", "LOAD 3 ULTIMATE", "REPEAT LOAD")
    assert warnings(*repeated) == []
    assert "Table 18" in warnings(*repeated, "1 1.5 2 1.5", "1 1.5 2 1.2")[0]


def test_loads_of_unknown_kind_are_not_guessed():
    (warning,) = warnings("LOADTYPE DEAD  TITLE DL", "FIRST", "LOADTYPE LIVE  TITLE LL", "SECOND")
    assert "could not be examined" in warning


def test_bars_of_no_diameter_between_the_places_are_an_error():
    errors = read(edit(TOP, TOP.replace("3-12d", "3-0d ", 1))).errors
    assert len(errors) == 1
    assert "diameter is zero" in errors[0].message
