"""Mutates the rule files, and reports the mutants that no example or worked case catches.

    python benchmarks/mutate.py [RULE_FILE ...]

A mutant raises one constant by 10 %, flips one comparison, or swaps one min with max, in a formula or a condition.
It is run against the same examples and cases as the test suite. Mutants that the rule loader refuses, such as a changed
power of a length, are counted apart. Tables are left to the test that compares them cell by cell.
"""

import re
import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from pathlib import Path

from rccheck.engine import schema
from rccheck.engine.examiner import Examiner
from rccheck.engine.examples import trials
from rccheck.engine.rulebook import Document, Rulebook, edition, shipped_files
from rccheck.model.document import line_of
from rccheck.model.members import CHECKED_TYPES
from rccheck.model.problems import InputError
from rccheck.readers import ReadOptions, read
from rccheck.readers.members import build_member

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
from worked_cases import CASES

FLIPS = {"<=": ">=", ">=": "<=", "<": ">", ">": "<", "==": "!=", "!=": "==", "min": "max", "max": "min"}
FLIPS |= {"greatest": "least", "least": "greatest"}
TOKEN = re.compile(
    r""""[^"]*"|'[^']*'|\b(?:min|max|greatest|least)(?=\()|[A-Za-z][\w.]*(?:\^\d)?|[<>=!]=|[<>]|[\d.]+"""
)
WORDS = {"id", "title", "symbol", "clause", "unit", "members", "about", "force", "groups", "notes", "remedy", "text"}
WORDS |= {"unchecked", "examples"}


def changes(text):
    for token in TOKEN.finditer(text):
        old = token[0]
        new = f"{float(old) * 1.1:.10f}".rstrip("0").rstrip(".") if old[0].isdigit() and float(old) else FLIPS.get(old)
        if new:
            yield f"{text[: token.start()]}{new}{text[token.end() :]}", f"{text[: token.start()]}[{old} -> {new}]"


def variants(data, path):
    """Each mutant of part of a file, with its path and a description."""
    if isinstance(data, str):
        yield from ((text, path, what) for text, what in changes(data))
    elif isinstance(data, list):
        for index, item in enumerate(data):
            for new, where, what in variants(item, (*path, str(index))):
                yield [*data[:index], new, *data[index + 1 :]], where, what
    elif isinstance(data, dict):
        names = path[-1] in ("values", "let", "was")
        for key, item in data.items():
            if names or key not in WORDS:
                yield from (({**data, key: new}, where, what) for new, where, what in variants(item, (*path, key)))
            for new, what in () if names else changes(key):
                yield {new if name == key else name: value for name, value in data.items()}, path, what


@cache
def mutants(name):
    file = next(file for file in shipped_files() if file.name == name)
    parts = [part for part in ("values", "rules") if part in file.data]
    return file, [(part, *found) for part in parts for found in variants(file.data[part], (part,))]


@cache
def tests():
    """Each test as its source, its amendments, its member and its comparison."""
    found = [(trial.source, trial.example.amendments, trial.member, trial.mismatch) for trial in trials()]
    found += [(case.name, case.amendments, case.member, case.mismatch) for case in CASES]
    ready, plain = [], {}
    for source, amendments, fields, mismatch in found:
        member = build_member(read([{"members": [fields]}], ReadOptions()).entries[0], [])
        number = edition().amendments if amendments is None else amendments
        examiner = plain.get(number) or plain.setdefault(number, Examiner(Rulebook([shipped_files()], number)))
        # A test that fails without any mutation would catch every mutant.
        if member is None or mismatch(examiner.examine(member)):
            print(f"{source} fails as it stands, and is left out", file=sys.stderr)
        else:
            ready.append((source, number, member, mismatch))
    return ready


def fate(job):
    name, index = job
    file, (part, data, path, what) = mutants(name)[0], mutants(name)[1][index]
    changed = Document(name, file.data, schema.RuleFile.model_validate({**file.data, part: data}))
    files = [changed if other is file else other for other in shipped_files()]
    item = getattr(changed.content, part)[path[1] if part == "values" else int(path[1])]
    types = item.members or changed.content.members or CHECKED_TYPES
    own, examiners = name.removesuffix("yaml"), {}
    order = sorted(tests(), key=lambda test: (not test[0].startswith(own), -test[1], test[2].type))
    try:
        for _, amendments, member, mismatch in order:
            if member.type in types:
                if amendments not in examiners:
                    examiners[amendments] = Examiner(Rulebook([files], amendments))
                if mismatch(examiners[amendments].examine(member)):
                    return "caught", ""
    except InputError:
        return "refused", ""
    return "survived", f"{name}:{line_of(file.data, '.'.join(path))} {getattr(item, 'id', path[1])}: {what[-70:]}"


def main(paths):
    names = [file.name for file in shipped_files() if not paths or any(Path(p).match(file.name) for p in paths)]
    jobs, counts = [(name, index) for name in names for index in range(len(mutants(name)[1]))], Counter()
    with ProcessPoolExecutor(1 if paths else None) as pool:
        for result, description in pool.map(fate, jobs, chunksize=8):
            counts[result] += 1
            if description:
                print(description, flush=True)
    run = counts["caught"] + counts["survived"]
    share = counts["caught"] / max(run, 1)
    print(f"{counts['caught']} of {run} mutants caught ({share:.1%}); {counts['refused']} more were refused at load")
    return 0 if share >= 0.95 else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
