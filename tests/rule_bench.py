"""Runs a rule file by itself, without the shipped rules, on a small beam."""

from textwrap import dedent

import pytest

from rccheck import InputError
from rccheck.engine import schema
from rccheck.engine.examiner import Examiner
from rccheck.engine.rulebook import Rulebook, parse_file
from rccheck.model.beam import Beam

BEAM = {"id": "B1", "type": "beam", "width": "230 mm", "depth": "450 mm", "concrete": "M25", "exposure": "moderate"}


def beam(**fields):
    return Beam.model_validate(BEAM | fields)


def load(text, amendments=5):
    """`text` is the file from its second line on."""
    file = parse_file("members: beam\n" + dedent(text).lstrip("\n"), "own.yaml", schema.RuleFile)
    return Examiner(Rulebook([[file]], amendments))


def rule(require, **keys):
    """A file of one rule, with `require` on line 6."""
    lines = [f"    {key}: {value}\n" for key, value in keys.items()]
    return f"rules:\n  - id: own.rule\n    title: Own\n    clause: '1'\n    require: '{require}'\n{''.join(lines)}"


def findings(text, amendments=5, **fields):
    return load(text, amendments).examine(beam(**fields))


def finding(text, amendments=5, **fields):
    (found,) = findings(text, amendments, **fields)
    return found


def value(expression, text="", **fields):
    """In N and mm."""
    program = load(text).program("beam")
    return program.value(expression, program.open(beam(**fields)), program.member)


def refusal(text):
    with pytest.raises(InputError) as caught:
        findings(text)
    return caught.value.problems[0]
