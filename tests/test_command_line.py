"""The commands as a user runs them. Table 5 asks M25 for moderate exposure, so M20 fails by 25/20."""

import json
import os
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest
import yaml
from click.testing import CliRunner

import rccheck
from rccheck.cli import cli, terminal
from rccheck.engine.rulebook import SHIPPED

BEAM = {"id": "B1", "type": "beam", "width": "230 mm", "depth": "450 mm", "exposure": "moderate"}
GRADE = ("--select", "concrete.grade")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("NO_COLOR", "COLUMNS", "TERM"):
        monkeypatch.delenv(name, raising=False)
    for name, more in {"good": {"concrete": "M25"}, "weak": {"concrete": "M20"}, "bare": {}}.items():
        submit(f"{name}.yaml", BEAM | more)
    submit("bad.yaml", BEAM | {"concrete": "M20"}, BEAM | {"id": "B2", "width": "wide"})


def submit(name, *members):
    Path(name).write_text(yaml.safe_dump({"format": 1, "members": list(members)}), "utf-8")


def run(*args):
    return CliRunner().invoke(cli, args, catch_exceptions=False)


def spawn(*args, stdout=subprocess.PIPE, **env):
    command = [sys.executable, "-m", "rccheck", *args]
    return subprocess.run(command, stdout=stdout, stderr=subprocess.PIPE, env=os.environ | env, check=False)


def test_version():
    assert run("--version").stdout == f"rccheck {rccheck.__version__}\n"


@pytest.mark.parametrize("name", cli.list_commands(None))
def test_help(name):
    done = run(name, "--help")
    assert (done.exit_code, done.stdout.split()[:3]) == (0, ["Usage:", "rccheck", name])


@pytest.mark.parametrize(
    ("file", "verdict", "code"),
    [("good", "pass", 0), ("weak", "fail", 1), ("bad", "error", 2), ("absent", "error", 2), ("bare", "incomplete", 3)],
)
def test_verdict_and_exit_code(file, verdict, code):
    text, data = (run("check", f"{file}.yaml", *GRADE, *more) for more in ((), ("--format", "json")))
    assert (text.exit_code, data.exit_code, json.loads(data.stdout)["verdict"]) == (code, code, verdict)
    assert f"VERDICT: {verdict.upper()}" in text.stdout
    assert "\x1b" not in text.stdout


def test_set_fills_only_what_is_left_out():
    assert run("check", "bare.yaml", *GRADE, "--set", "concrete = M30").exit_code == 0
    assert run("check", "weak.yaml", *GRADE, "--set", "concrete=M30").exit_code == 1


@pytest.mark.parametrize(
    ("args", "says"),
    [
        (["--select", "beam.flexur3"], "matches no rule"),
        (["--amendments", "6"], "Amendment 6"),
        (["--amendments", "x"], "--amendments"),
        (["--set", "concrete"], "FIELD=VALUE"),
        (["--set", "cover=30 mm", "--set", "cover=40 mm"], "two values"),
        (["--rules", "absent"], "no such folder"),
        (["--colour"], "No such option"),
        (["--output", "absent/r.json"], "no folder"),
        (["--output", "."], "is a folder"),
        (["--output", "./good.yaml"], "also an input"),
    ],
)
def test_bad_option(args, says):
    before = Path("good.yaml").read_bytes()
    text, data = (run("check", "good.yaml", *args, f"--format={form}") for form in ("text", "json"))
    assert (text.exit_code, text.stdout, data.exit_code) == (2, "", 2)
    assert says in text.stderr
    report = json.loads(data.stdout)
    assert (report["verdict"], report["members"]) == ("error", [])
    assert says in report["errors"][0]["message"]
    assert Path("good.yaml").read_bytes() == before


@pytest.mark.parametrize(
    ("name", "start"),
    [
        ("r.txt", b"rccheck"),
        ("r.JSON", b"{"),
        ("r.html", b"<!"),
        ("r.pdf", b"%PDF"),
        ("r.xlsx", b"PK"),
        ("r.xml", b"<?xml"),
    ],
)
def test_suffix_gives_the_format(name, start):
    done = run("check", "weak.yaml", *GRADE, "--output", name)
    assert (done.exit_code, done.stdout) == (1, "")
    assert "Verdict: fail" in done.stderr
    assert Path(name).read_bytes().startswith(start)


def test_output_with_no_known_suffix():
    assert "VERDICT" in run("check", "good.yaml", *GRADE, "-o", "-").stdout
    assert "--format" in run("check", "good.yaml", "-o", "r.docx").stderr
    assert run("check", "good.yaml", *GRADE, "-o", "r.out", "--format", "json").exit_code == 0
    assert json.loads(Path("r.out").read_bytes())["verdict"] == "pass"


@pytest.mark.parametrize("args", [["absent.yaml"], ["good.yaml", "--select", "nothing"]])
def test_a_run_that_checks_nothing_leaves_the_earlier_report(args):
    assert run("check", *args, "-o", "r.json").exit_code == 2
    assert json.loads(Path("r.json").read_bytes())["verdict"] == "error"
    Path("r.json").write_bytes(b"earlier")
    done = run("check", *args, "-o", "r.json")
    assert (done.exit_code, Path("r.json").read_bytes()) == (2, b"earlier")
    assert "left as it was" in done.stderr


@pytest.mark.parametrize(("fault", "code"), [(OSError(28, "No space left"), 2), (KeyboardInterrupt(), 130)])
def test_a_write_cut_short_leaves_the_earlier_report_and_no_litter(monkeypatch, fault, code):
    def fail(descriptor):
        raise fault

    Path("r.json").write_bytes(b"earlier")
    files = set(os.listdir())
    monkeypatch.setattr(os, "fsync", fail)
    assert run("check", "good.yaml", *GRADE, "-o", "r.json").exit_code == code
    assert (Path("r.json").read_bytes(), set(os.listdir())) == (b"earlier", files)


@pytest.mark.skipif(sys.flags.dev_mode, reason="development mode shows the traceback")
def test_a_crash_does_not_look_like_a_failed_design(monkeypatch):
    monkeypatch.setattr("rccheck.cli.check.check", lambda *args, **options: 1 / 0)
    done = run("check", "good.yaml")
    assert done.exit_code == 2
    assert "ZeroDivisionError" in done.stderr


@pytest.mark.parametrize(
    ("args", "keys"),
    [([], set()), (["--remedies"], {"remedy"}), (["--working"], {"working"}), (["--working", "all"], {"working"})],
)
def test_json_has_working_and_remedies_on_request(args, keys):
    report = json.loads(run("check", "weak.yaml", *GRADE, "--format", "json", *args).stdout)
    (finding,) = report["members"][0]["findings"]
    assert (finding["utilisation"], set(finding) & {"remedy", "working"}) == (1.25, keys)


def test_text_has_remedies_unless_declined():
    assert "M25" in run("check", "weak.yaml", *GRADE).stdout
    assert "M25" not in run("check", "weak.yaml", *GRADE, "--no-remedies").stdout


def test_on_a_terminal(monkeypatch):
    monkeypatch.setattr(terminal, "is_terminal", lambda stream: True)
    monkeypatch.setenv("TTY_COMPATIBLE", "1")
    submit("escape.yaml", BEAM | {"id": "B\x1b[2J[blink]", "concrete": "M20"})
    shown = run("check", "escape.yaml", *GRADE).stdout
    assert "\x1b[1;31mVERDICT: FAIL" in shown
    assert "\x1b[2J" not in shown
    monkeypatch.setenv("NO_COLOR", "1")
    assert "\x1b" not in run("check", "weak.yaml", *GRADE).stdout
    refused = run("check", "weak.yaml", "--format", "xlsx")
    assert (refused.exit_code, refused.stdout) == (2, "")


def test_progress_shows_only_on_a_terminal(monkeypatch):
    submit("many.yaml", *(BEAM | {"id": f"B{number}"} for number in range(3)))
    monkeypatch.setattr(terminal, "QUIET_SECONDS", -1)
    monkeypatch.setenv("TTY_COMPATIBLE", "1")
    assert run("check", "many.yaml", *GRADE).stderr == ""
    monkeypatch.setattr(terminal, "is_terminal", lambda stream: stream is sys.stderr)
    done = run("check", "many.yaml", *GRADE, "--format", "json")
    assert "Checking members" in done.stderr
    assert len(json.loads(done.stdout)["members"]) == 3


def test_cp1252_output_spells_out_what_it_lacks():
    submit("greek.yaml", BEAM | {"id": "τ梁", "concrete": "M20"})
    done = spawn("check", "greek.yaml", *GRADE, "--working", PYTHONIOENCODING="cp1252")
    assert (done.returncode, done.stderr) == (1, b"")
    assert b"tau\\u6881" in done.stdout
    assert b"fck >= " in done.stdout


def test_a_closed_pipe_keeps_the_exit_code():
    reader, writer = os.pipe()
    os.close(reader)
    done = spawn("check", "bare.yaml", *GRADE, stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (3, b"")


def test_convert_gives_a_submission_with_the_same_verdict():
    assert run("convert", "bare.yaml", "--set", "concrete=M20", "-o", "out.yaml").exit_code == 0
    assert run("check", "out.yaml", *GRADE).exit_code == 1
    before = Path("out.yaml").read_bytes()
    assert run("convert", "absent.yaml", "-o", "out.yaml").exit_code == 2
    assert run("convert", "out.yaml", "-o", "out.yaml").exit_code == 2
    assert Path("out.yaml").read_bytes() == before


def test_convert_reports_a_member_that_it_cannot_read():
    done = run("convert", "bad.yaml")
    assert done.exit_code == 2
    assert "B2" in done.stderr
    assert yaml.safe_load(done.stdout)["members"][0]["id"] == "B1"


def test_template_never_replaces_one_that_was_not_named():
    assert run("template").exit_code == 0
    assert Path("rccheck-template.xlsx").read_bytes().startswith(b"PK")
    assert run("template").exit_code == 2
    assert run("template", "-o", "rccheck-template.xlsx").exit_code == 0


def test_diff_of_a_saved_report_and_a_submission():
    run("check", "weak.yaml", *GRADE, "-o", "old.json")
    done = run("diff", "old.json", "good.yaml", *GRADE, "--format", "json")
    assert (done.exit_code, [change["rule"] for change in json.loads(done.stdout)["fixed"]]) == (0, ["concrete.grade"])
    assert run("diff", "good.yaml", "weak.yaml", *GRADE).exit_code == 1
    assert "also an input" in run("diff", "old.json", "good.yaml", "-o", "old.json").stderr


def test_schemas_accept_real_files_and_refuse_wrong_ones():
    schemas = json.loads(run("schema").stdout)
    assert json.loads(run("schema", "report").stdout) == schemas["report"]
    waiver = {"member": "B1", "rule": "concrete.grade", "utilisation": 1.25, "reason": "Cores", "approver": "Checker"}
    Path("w.yaml").write_text(yaml.safe_dump({"format": 1, "waivers": [waiver]}), "utf-8")
    report = json.loads(run("check", "bad.yaml", "--format=json", "--working", "--remedies", "--waivers=w.yaml").stdout)
    assert [use["state"] for use in report["waivers"]] == ["applied"]
    files = {"submission": Path("good.yaml"), "waivers": Path("w.yaml"), "rules": SHIPPED / "is456" / "durability.yaml"}
    documents = {name: yaml.safe_load(path.read_text("utf-8")) for name, path in files.items()} | {"report": report}
    assert set(schemas) == set(documents)
    for name, document in documents.items():
        validator = jsonschema.Draft202012Validator(schemas[name])
        validator.validate(document)
        assert not validator.is_valid(document | {"format": 2})
