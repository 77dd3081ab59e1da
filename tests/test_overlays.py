"""A user's own rule files: laid over the shipped ones, reported, tested by their examples, and still readable."""

import re
from pathlib import Path

import pytest
from pydantic import BaseModel
from rule_bench import BEAM, finding, rule

import rccheck
from rccheck.engine import schema
from rccheck.engine.examples import Trial, trials
from rccheck.engine.rulebook import read_folder

ROOT = Path(__file__).parent.parent
OFFICE = ROOT / "samples" / "office-rules"
PINNED = ROOT / "tests" / "released" / "format-1" / "rules.yaml"
SLAB = {
    "id": "S1",
    "type": "one_way_slab",
    "support": "simple",
    "depth": "150 mm",
    "cover": "20 mm",
    "bottom": "10@250",
}


def check(member, **options):
    return rccheck.check({"format": 1, "members": [member]}, **options)


def spacing(report):
    return {
        (each.status, each.limit.value, each.code)
        for each in report.members[0].findings
        if each.rule == "slab.main-spacing"
    }


def wrong_examples(folder):
    wrong = []
    for trial in trials(folder):
        report = check(trial.member, rules=folder, amendments=trial.example.amendments)
        if problem := report.errors or trial.mismatch(report.members[0].findings):
            wrong.append((trial.source, problem))
    return wrong


@pytest.mark.parametrize(("folder", "count"), [(OFFICE, 8), (PINNED, 15)], ids=["office", "format-1"])
def test_every_example_holds(folder, count):
    assert len(list(trials(folder))) == count
    assert wrong_examples(folder) == []


def test_an_overlay_replaces_a_rule_and_the_report_says_so():
    report = check(SLAB, rules=OFFICE)
    assert spacing(report) == {("fail", 200, "Office standard")}
    assert [(each.id, each.replaces) for each in report.overlays] == [
        ("office.beam-width", False),
        ("slab.main-spacing", True),
    ]
    for overlay in report.overlays:
        name, _, line = overlay.source.rpartition(":")
        assert overlay.id in Path(name).read_text("utf-8").splitlines()[int(line) - 1]
    plain = check(SLAB)
    assert (spacing(plain), plain.overlays) == ({("pass", 300, "IS 456:2000")}, [])


def test_a_replaced_value_is_reported_and_a_later_folder_wins(tmp_path):
    for name, size in (("a", 100), ("b", 120)):
        (tmp_path / f"{name}.yaml").write_text(f"values: {{widest_distribution: {size} mm}}", "utf-8")
    report = check(SLAB | {"distribution": "8@150"}, rules=[tmp_path / "a.yaml", tmp_path / "b.yaml"])
    limits = [each.limit.value for each in report.members[0].findings if each.rule == "slab.distribution-spacing"]
    assert limits == [120]
    assert {(each.id, each.replaces) for each in report.overlays} == {("widest_distribution", True)}


def test_a_fault_is_refused_even_where_no_member_meets_it(tmp_path):
    (tmp_path / "own.yaml").write_text(f"members: beam\n{rule('width <= 3')}", "utf-8")
    with pytest.raises(rccheck.InputError, match=r"own\.yaml:6: own\.rule: the dimensions do not agree"):
        check(SLAB, rules=tmp_path)


@pytest.mark.parametrize(("name", "words"), [("absent", "no such folder"), ("", "holds no rule files")])
def test_a_folder_without_rules_is_refused(tmp_path, name, words):
    with pytest.raises(rccheck.InputError, match=words):
        check(SLAB, rules=tmp_path / name)


@pytest.mark.parametrize("amendments", [-1, 6])
def test_an_amendment_that_is_not_encoded_is_refused(amendments):
    with pytest.raises(rccheck.InputError, match="0 to 5"):
        check(SLAB, amendments=amendments)


def test_a_topic_is_listed_as_not_examined():
    assert "pinned camber" in check(BEAM, rules=PINNED).not_examined
    assert "pinned camber" not in check(BEAM | {"span": "4 m"}, rules=PINNED).not_examined


def keys_used(item):
    if isinstance(item, BaseModel):
        yield from ((type(item), name) for name in item.model_fields_set)
        item = dict(item)
    if isinstance(item, dict | tuple):
        for part in item.values() if isinstance(item, dict) else item:
            yield from keys_used(part)


def test_the_manual_names_every_key_and_the_pinned_file_reaches_every_record():
    used = set(keys_used(read_folder(PINNED, schema.RuleFile)[0].content))
    records = {schema.RuleFile, schema.Rule, schema.Value, schema.Note, schema.Table, schema.Axis}
    records |= {schema.Example, schema.Alternative, schema.Topic}
    assert {record for record, _ in used} == records
    manual = (ROOT / "docs" / "writing-rules.md").read_text("utf-8")
    keys = {field.alias or name for record in records for name, field in record.model_fields.items()}
    assert {key for key in keys if f"`{key}`" not in manual} == set()


def test_the_manuals_rule_files_load_and_their_examples_hold(tmp_path):
    blocks = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs" / "writing-rules.md").read_text("utf-8"), re.DOTALL)
    for number, block in enumerate(blocks):
        (tmp_path / f"{number}.yaml").write_text(block, "utf-8")
    assert list(trials(tmp_path))
    assert wrong_examples(tmp_path) == []


@pytest.mark.parametrize(
    ("example", "words"),
    [
        ({"expect": "pass"}, "expected pass, but found fail"),
        ({"expect": "none"}, "expected none"),
        ({"expect": "fail", "at": "mid"}, "there is no finding"),
        ({"expect": "fail", "actual": "452 mm"}, "expected actual 452 mm"),
        ({"expect": "fail", "limit": "230 kN"}, "expected limit 230 kN"),
        ({"expect": "fail", "limit": "230 m"}, "expected limit 230 m"),
        ({"expect": "fail", "boundary": True}, "marked as a boundary"),
        ({"expect": "fail", "says": "crack"}, "expected the words"),
    ],
)
def test_an_example_that_does_not_hold_is_told(example, words):
    trial = Trial("own.rule", "own.yaml:1", schema.Example(**example), BEAM)
    assert words in trial.mismatch([finding(rule("depth <= width"))])
