"""The PDF report, read back as text."""

import re
import sys
from dataclasses import replace
from io import BytesIO

import pytest
import typst
from made_up_report import CHECKSUM, DEPTH, PASSED, SPACING, WORKING, everything, member, saying
from pypdf import PdfReader

import rccheck
from rccheck.model.report import Step
from rccheck.reports import pdf, pdf_working


def pages_of(report):
    """Each page's text without its spaces, which a PDF does not keep reliably."""
    return [squeezed(page.extract_text()) for page in PdfReader(BytesIO(pdf.render(report))).pages]


def squeezed(text):
    return "".join(text.split())


def of_members(*members):
    return rccheck.Report(verdict="fail", members=list(members))


@pytest.fixture(scope="module")
def pages():
    return pages_of(everything())


@pytest.fixture
def own_fonts_only(monkeypatch):
    fonts = typst.Fonts(include_system_fonts=False)
    monkeypatch.setattr(typst, "Fonts", lambda: fonts)


@pytest.mark.parametrize(
    "words",
    [
        "Block A, revision R1",
        "Housing board",
        "Verdict: ERROR",
        "This is a partial check. All rules, except fire.",
        "IS 456:2000 with Amendments 1 to 5. Amendment 6 is not applied.",
        "slab.main-spacing is replaced by office.yaml:7",
        "concrete = M25",
        "fire resistance",
        f"slabs.yaml SHA-256 {CHECKSUM}",
        "1 error, 1 warning, 1 skipped item, 1 note",
    ],
)
def test_the_first_page_says_what_the_verdict_rests_on(pages, words):
    assert squeezed(words) in pages[0]


@pytest.mark.parametrize(
    "words",
    [
        "E1 width has no unit slabs.yaml: B7 (line 14)",
        "1 B1 at left Load case DL+LL 150 kN·m against at most 100 kN·m Advice: Deepen the beam. 1.50",
        "2 S1 (L1) at mid; S2 at mid 320 mm against at most 300 mm Re-checked remedy: 10 mm at 300 or closer 1.07",
        "WARN An advisory limit",
        "Waived by Proof checker (otherwise a failure): Cracking was calculated",
        "U1 UNCHECKED Missing: stirrups",
        "this waiver is unused",
        "a row of totals",
        "spans are in metres",
        "Spacing of main bars: L0 is taken as zero. S3",
        "Checked by Approved by Name Registration no. Signature Date",
        "slabs.yaml: depth = 125 mm (line 12)",
        "Effective depth (23.0) d = D − c = 125 mm − 25 mm = 100 mm since c > 0 Table 99 at row 7",
        "s ≤ 3 × d 320 mm ≤ 3 × 100 mm",
    ],
)
def test_nothing_is_left_out(pages, words):
    assert squeezed(words) in "".join(pages)


def test_pages_are_numbered_and_a_comment_points_to_its_working(pages):
    assert all(f"Page{number}of{len(pages)}" in page for number, page in enumerate(pages, 1))
    number = int(re.search(r"closer1\.07page(\d)", "".join(pages))[1])
    assert "Effectivedepth(23.0)" in pages[number - 1]


def test_working_is_printed_for_any_finding_that_has_it_and_no_step_twice():
    long = replace(WORKING, steps=(*(Step(name, "Size", "", "width", "1 m", "1 m") for name in "abce"), DEPTH))
    failed = replace(SPACING, working=long)
    passed = replace(PASSED, rule="own.other", working=replace(WORKING, formula="t ≤ d"))
    text = "".join(pages_of(of_members(member("S1", failed, passed), member("S2", replace(failed)))))
    assert squeezed("Data Size a = width = 1 m; Size b") in text
    assert text.count(squeezed("125 mm − 25 mm")) == 1
    assert squeezed("Found above d = 100 mm Requirement t ≤ d") in text
    assert squeezed("The same as for S1 at mid") in text


def test_working_beyond_the_limit_is_owned_up_to_and_the_worst_is_kept(monkeypatch):
    monkeypatch.setattr(pdf_working, "MOST_STEPS", 1)
    worse = replace(SPACING, utilisation=2, notes=("Worse.",), working=replace(WORKING, formula="u ≤ d"))
    text = "".join(pages_of(of_members(member("S1", replace(SPACING)), member("S2", worse))))
    assert squeezed("The working of 1 finding is left out") in text
    assert ("u≤d" in text, "s≤3×d" in text) == (True, False)


def test_markup_stays_text():
    text = '= #panic("x") ] *a* _b_ `c` $d$ <e> @f \\ " // /* --- ~ \\u{41} mm^2'
    found = "".join(pages_of(saying(text)))
    assert squeezed(f"{text} ({text})") in found
    assert squeezed(f"Waived by {text} (otherwise a failure): {text}") in found


@pytest.mark.usefixtures("own_fonts_only")
@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("தூ1", "[U+0BA4][U+0BC2]1"),
        ("Ø\ue000", "Ø[U+E000]"),
        ("B\x1b\u202e\ud800", r"B\x1b\u202e\ud800"),
        ("τ₹é", "τ₹é"),
    ],
    ids=["no font", "private", "controls", "plain"],
)
def test_no_character_vanishes(name, shown):
    text = "".join(pages_of(of_members(member(name, replace(SPACING)))))
    assert f"{shown}atmid" in text
    assert ("hasnofontforsomecharacters" in text) == ("U+" in shown)


@pytest.mark.usefixtures("own_fonts_only")
def test_a_script_that_has_a_font_is_printed_as_it_is():
    assert "कमल" in "".join(pages_of(of_members(member("कमल", replace(SPACING)))))


def test_a_comment_longer_than_a_page_keeps_every_member():
    names = [f"Slab{number}x" for number in range(160)]
    text = "".join(pages_of(of_members(*(member(name, replace(SPACING, working=None)) for name in names))))
    assert re.findall(r"(Slab\d+x)atmid", text) == names


def test_a_long_mark_wraps_within_its_column():
    data = pdf.render(of_members(member("X" * 200, replace(SPACING, working=None))))
    runs = re.findall("X+", PdfReader(BytesIO(data)).pages[0].extract_text().replace(" ", ""))
    assert sum(map(len, runs)) == 200
    assert max(map(len, runs)) <= 16


def test_a_report_of_nothing_but_an_error():
    report = rccheck.Report(verdict="error", errors=rccheck.InputError.at("a.yaml", "cannot open the file").problems)
    assert squeezed("E1 cannot open the file a.yaml") in "".join(pages_of(report))


def test_the_same_report_gives_the_same_bytes():
    assert pdf.render(everything()) == pdf.render(everything())


def test_without_the_extra_the_message_says_how_to_get_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    with pytest.raises(rccheck.InputError, match=r"rccheck\[pdf\]"):
        pdf.render(everything())
