"""The HTML report: its markup, and its behaviour in headless Chromium."""

import html as markup
import json
import os
import re
import shutil
import subprocess
from dataclasses import replace
from urllib.parse import unquote

import pytest
from pypdf import PdfReader

from rccheck.model.figure import Circle, Dimension, Drawing, Figures, Interaction, LoadPoint
from rccheck.model.report import (
    Acceptance,
    Finding,
    Input,
    InputFile,
    Measure,
    MemberResult,
    Overlay,
    Remark,
    Remedy,
    Report,
    Scope,
    Step,
    Working,
    member_verdict,
    report_verdict,
)
from rccheck.reports.html import render

BROWSER = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome", "chrome"))), None)
FLAGS = [
    *("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"),
    *("--disable-component-update", "--disable-sync", "--window-size=1280,800"),
    *(["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []),
]
needs_browser = pytest.mark.skipif(BROWSER is None, reason="no Chromium found")

STEP = Step("τv", "Nominal shear stress", "40.1", "V / (b × d)", "90 kN / (230 mm × 400 mm)", "0.9783 MPa")
WORKING = Working(
    "τv ≤ τc", "0.9783 MPa ≤ 0.5 MPa", (STEP,), (Input("width", "230 mm", "a.yaml:7"),), ("Table 19 row",)
)
SECTION = Drawing("Section", ((0, 0), (230, 0), (230, 450), (0, 450)), (Dimension(0, 230),), (), (Circle(46, 46, 16),))


def finding(rule="beam.shear", status="fail", actual=120.0, **more):
    clause, title = {"beam.shear": ("40.4", "Shear"), "beam.flexure": ("38.1", "Flexure")}.get(
        rule, ("26.4.2", "Cover")
    )
    measures = Measure(actual, "kN*m"), "<=", Measure(100.0, "kN*m"), None if status == "unchecked" else actual / 100
    return replace(Finding(rule, "IS 456:2000", clause, title, status, "left", None, *measures), **more)


def member(mark, *findings, storey=None, kind="beam", figures=None):
    return MemberResult(mark, storey, kind, member_verdict(findings), "a.yaml:7", list(findings), figures)


def report(members, errors=(), **more):
    verdict = report_verdict(members, list(errors))
    return Report(verdict=verdict, edition="IS 456:2000", amendments=5, members=members, errors=list(errors), **more)


def building():
    """Twelve beams that fail alike, five that fail each in its own way, and one member of each other status."""
    cure = Remedy("8 mm at 130 or closer", {"stirrups": "2L-8@130"})
    alike = finding(remedy=cure, working=WORKING)
    waiver = Acceptance("Load tested", "Proof checker", "fail")
    return report(
        [
            *(member(f"B{n}", alike, storey="L1", figures=Figures((SECTION,))) for n in range(1, 13)),
            *(member(f"G{n}", finding("beam.flexure", actual=110.0 - n), storey="L2") for n in range(1, 6)),
            member("C1", finding("cover", "unchecked", missing=("exposure",)), storey="L2", kind="column"),
            member("S1", finding("cover", "pass", 50.0), finding(status="warn"), kind="one_way_slab"),
            member("S2", finding("cover", "waived", waiver=waiver), kind="one_way_slab"),
        ],
        project={"name": "Block A", "revision": "R2"},
        inputs=[InputFile("a.yaml", "ab12" * 16)],
        scope=Scope(ignore=("seismic",)),
        settings={"concrete": "M25"},
        overlays=[Overlay("beam.shear", "office/shear.yaml:3", True)],
        warnings=[Remark("a.yaml:2", None, "An unused default")],
        skipped=[Remark(f"a.yaml:{n}", None, f"Skipped row {n}") for n in range(20, 28)],
        not_examined=["fire resistance"],
    )


def text_without_script(page):
    body = re.sub(r"(?s)<(script|style)\b.*?</\1>", "", page.decode())
    return " ".join(markup.unescape(re.sub(r"<[^>]+>", " ", body)).split())


def browse(folder, page, *options):
    (folder / "report.html").write_bytes(page)
    command = [BROWSER, *FLAGS, f"--user-data-dir={folder / 'profile'}", *options, (folder / "report.html").as_uri()]
    return subprocess.run(command, capture_output=True, timeout=120, check=True).stdout.decode()


def drive(folder, result, steps):
    """Runs `steps` in the page, as a reader's clicks and keys would, and gives what they put in `seen`."""
    driver = """<script>addEventListener("load", async () => {
      const seen = {}, one = (query) => document.querySelector(query);
      const pause = () => new Promise((go) => setTimeout(go));
      const all = (query) => [...document.querySelectorAll(query)];
      const texts = (query) => all(query).filter((node) => node.checkVisibility()).map((node) => node.textContent);
      const click = async (query) => { one(query).click(); await pause(); await pause(); };
      const set = (name, value) => {
        one("#filters").elements[name].value = value;
        one("#filters").dispatchEvent(new Event("input"));
        return texts("#list > div > details > summary b");
      };
      addEventListener("error", (event) => { seen.error = event.message; });
      try { STEPS } catch (error) { seen.error = String(error); }
      document.body.textContent = encodeURIComponent(JSON.stringify(seen));
    })</script></body>""".replace("STEPS", steps)
    page = render(result).replace(b"</body>", driver.encode())
    dom = browse(folder, page, "--virtual-time-budget=20000", "--dump-dom")
    seen = json.loads(unquote(re.search(r"<body>(\S*)", dom)[1].partition("<")[0]))
    assert "error" not in seen
    return seen


def test_what_needs_action_is_readable_without_the_script():
    text = text_without_script(render(building()))
    assert text.index("Fail") < text.index("What must change") < text.index("What could not be checked")
    for expected in (
        *("Block A, revision R2", "IS 456:2000 with Amendments 1 to 5", "20 members 17 fail 1 incomplete 2 pass"),
        *("120 kN·m against at most 100 kN·m", "1.20", "8 mm at 130 or closer re-checked", "B12 (L1) at left"),
        *("G5 (L2) at left", "exposure", "Load tested", "Proof checker", "An unused default", "Skipped row 27"),
        *("fire resistance", "ab12" * 16, "all rules, except seismic", "concrete = M25", "office/shear.yaml:3"),
    ):
        assert expected in text


def test_identical_failures_make_one_comment():
    page = render(building()).decode()
    assert re.findall(r'<tr id="c(\d+)"', page) == list("12345678")
    assert text_without_script(page.encode()).count("8 mm at 130 or closer") == 1


def test_the_page_loads_nothing():
    page = render(building()).decode()
    assert not re.search(r"https?:|\bsrc=|<link|@import|url\(", page)
    assert all(target.startswith("#") for target in re.findall(r'href="([^"]*)"', page))


def test_errors_come_before_everything_but_the_verdict():
    text = text_without_script(render(report([], [Remark("a.yaml:14", "B7", "width has no unit")])))
    assert text.index("Input error") < text.index("a.yaml:14 B7 width has no unit") < text.index("Basis of this check")


@pytest.mark.parametrize(("status", "word"), [("pass", "✓ Pass"), ("fail", "✕ Fail"), ("unchecked", "? Incomplete")])
def test_the_verdict_has_a_sign_and_a_word(status, word):
    assert word in text_without_script(render(report([member("B1", finding(status=status))])))[:300]


def test_the_verdict_claims_no_more_than_was_shown():
    waived = finding(status="waived", waiver=Acceptance("Load tested", "Proof checker", "fail"))
    assert "is met or waived." in text_without_script(render(report([member("B1", waived)])))
    assert "Nothing was checked." in text_without_script(render(report([member("B1")])))


@needs_browser
def test_views_filters_search_and_working(tmp_path):
    seen = drive(
        tmp_path,
        building(),
        """
        seen.firstScreen = one("#c1").getBoundingClientRect().bottom < innerHeight;
        seen.folded = texts("#changes tbody th");
        await click("#changes tr.more button");
        seen.unfolded = texts("#changes tbody th");
        await click("#c1 .why");
        seen.working = one(".opened").textContent;
        seen.typed = set("search", "b1");
        seen.order = set("search", "");
        seen.unchecked = set("status", "unchecked");
        seen.action = set("status", "action").length;
        await click("[type=reset]");
        seen.slabs = set("type", "One-way slab");
        await click("[type=reset]");
        seen.storey = set("storey", "L2");
        seen.search = set("search", "38.1 g2");
        seen.none = [set("search", "no such thing"), one("#matches").textContent];
        await click("[type=reset]");
        seen.clauses = set("view", "clause");
        await click("#list summary");
        seen.alike = texts("#list .finding > summary > :nth-child(2)");
        await click("#c2 a");
        seen.linked = texts("#list [open] > summary b");
        await click("#c1 a");
        seen.drawn = [all("#list [open] svg circle").length, texts("#list [open] .finding .badge")];
        """,
    )
    assert seen["firstScreen"]
    assert (seen["folded"], seen["unfolded"]) == (list("1234"), list("123456"))
    for expected in ("V / (b × d)", "90 kN / (230 mm × 400 mm)", "0.9783 MPa ≤ 0.5 MPa", "Table 19 row", "mm (line 7)"):
        assert expected in seen["working"]
    assert seen["order"][:2] + seen["order"][-3:] == ["B1 (L1)", "B2 (L1)", "C1 (L2)", "S1", "S2"]
    assert seen["typed"] == ["B1 (L1)", "B10 (L1)", "B11 (L1)", "B12 (L1)"]
    assert (seen["unchecked"], seen["action"], seen["slabs"]) == (["C1 (L2)"], 19, ["S1", "S2"])
    assert seen["storey"] == [f"{mark} (L2)" for mark in ("G1", "G2", "G3", "G4", "G5", "C1")]
    assert (seen["search"], seen["none"]) == (["G2 (L2)"], [[], "Nothing matches."])
    assert seen["clauses"] == [f"IS 456:2000 {clause}" for clause in ("40.4", "38.1", "26.4.2")]
    assert seen["alike"] == ["B1 (L1), B2 (L1), B3 (L1), B4 (L1) and 8 moreat left", "S1at left"]
    assert (seen["linked"], seen["drawn"]) == (["G1 (L2)"], [1, ["✕Fail"]])


@needs_browser
def test_user_text_stays_text(tmp_path):
    typed = "</script><!--<u id=x>\"'&amp;{{ 7*7 }}"
    step = Step(*[typed] * 7, (typed,))
    working = Working(typed, typed, (step,), (Input(typed, typed, typed),), (typed,))
    texts = dict.fromkeys(("rule", "code", "clause", "title", "at", "case", "source"), typed)
    failure = replace(finding(notes=(typed,), remedy=Remedy(typed), working=working), **texts)
    waived = finding(status="waived", waiver=Acceptance(typed, typed, "fail"))
    chart = Interaction(typed, ((0, 900), (80, 300), (50, 0)), (LoadPoint(typed, 40, 500, True, True),), (typed,))
    figures = Figures((replace(SECTION, title=typed, legend=(typed,)),), (chart,))
    odd = member(f"{typed}\x1b\u202e", failure, waived, storey=typed, figures=figures)
    remarks = [Remark(typed, typed, typed)]
    result = report(
        [odd, member("B2", finding(status="unchecked", missing=(typed,)))],
        remarks,
        **dict.fromkeys(("warnings", "notes", "skipped"), remarks),
        **dict.fromkeys(("project", "settings"), {"name": typed, typed: typed}),  # noqa: RUF024
        inputs=[InputFile(typed, "0")],
        scope=Scope((typed,)),
    )
    assert not re.search("<u |\x1b|\u202e", render(result).decode())
    seen = drive(
        tmp_path,
        result,
        """
        await click(".why");
        await click("#list summary");
        await click("#list .finding summary");
        dispatchEvent(new Event("beforeprint"));
        seen.elements = all("u, #x").length;
        seen.texts = [one("h1").textContent, one("#list summary b").textContent, one("svg").ariaLabel];
        seen.label = texts("#list svg text[font-weight]");
        """,
    )
    assert seen["elements"] == 0
    assert seen["texts"] == [typed, rf"{typed}\x1b\u202e ({typed})", typed]
    assert seen["label"] == [typed[:21] + "…"]


@needs_browser
def test_whatever_is_folded_on_screen_is_printed(tmp_path):
    browse(tmp_path, render(building()), f"--print-to-pdf={tmp_path / 'report.pdf'}", "--no-pdf-header-footer")
    text = "".join("".join(page.extract_text().split()) for page in PdfReader(tmp_path / "report.pdf").pages)
    for expected in (
        "B12 (L1) at left",
        "G5 (L2) at left",
        "Skipped row 27",
        "Load tested",
        "90 kN / (230 mm",
        "Page 1",
    ):
        assert expected.replace(" ", "") in text
    assert "Show" not in text


@needs_browser
def test_a_tower_is_small_and_drawn_a_page_at_a_time(tmp_path):
    usual = [finding(f"rule.{n}", "pass", 40.0 + n) for n in range(8)]
    members = [
        member(f"B{n}", *usual, finding(actual=80 + n % 250 / 10, working=WORKING), figures=Figures((SECTION,)))
        for n in range(5000)
    ]
    tower = report(members)
    assert len(render(tower)) < 1_000_000
    seen = drive(
        tmp_path,
        tower,
        """
        seen.first = all("#list details").length;
        await click("#list .next");
        seen.second = all("#list details").length;
        seen.found = set("search", "b4999");
        """,
    )
    assert seen == {"first": 50, "second": 100, "found": ["B4999"]}
