"""Members whose findings are easy to work out by hand, for the tests of remedies, waivers and comparisons."""

import copy

import rccheck

# d = 150 - 20 - 5 = 125 mm, so the main bars may be min(3d, 300) = 300 mm apart.
SLAB = {
    "id": "S1",
    "type": "one_way_slab",
    "concrete": "M25",
    "steel": "Fe500",
    "exposure": "mild",
    "cover": "20 mm",
    "depth": "150 mm",
    "support": "simple",
    "span": "2.5 m",
    "loads": {"finishes": "1 kN/m^2", "live": "2 kN/m^2"},
    "bottom": "10@200",
    "distribution": "8@250",
    "end_anchorage": "150 mm",
}
# d = 450 - 30 - 8 - 8 = 404 mm. Three 16 mm bars carry about 93 kN*m.
BEAM = {
    "id": "B1",
    "type": "beam",
    "concrete": "M25",
    "steel": "Fe500",
    "exposure": "moderate",
    "cover": "30 mm",
    "width": "300 mm",
    "depth": "450 mm",
    "support": "simple",
    "span": "4 m",
    "bottom": "3-16",
    "top": "2-12",
    "stirrups": "2L-8@150",
    "end_anchorage": "300 mm",
    "actions": [{"case": "A", "at": "mid", "moment": "60 kN*m", "shear": "40 kN"}],
}


def job(*members):
    return {"format": 1, "members": list(members)}


def without(member, *fields):
    return {name: value for name, value in member.items() if name not in fields}


def with_changes(member, changes):
    """The member with a remedy's dotted fields set, as a user would set them."""
    member = copy.deepcopy(member)
    for path, value in changes.items():
        *parents, name = path.split(".")
        record = member
        for part in parents:
            if part.isdigit():
                record = record[int(part)] if isinstance(record, list) else record
            else:
                record = record.setdefault(part, {})
        record[name] = value
    return member


def findings(member, **options):
    """The member's findings, by rule and place."""
    report = rccheck.check(job(member), **options)
    assert report.errors == []
    return {(finding.rule, finding.at): finding for finding in report.members[0].findings}


def assert_remedy_holds(member, key, remedy):
    """With the remedy the finding passes, and nothing else newly fails, goes unchecked or fails by more."""
    before, after = findings(member), findings(with_changes(member, remedy.changes))
    assert after[key].status == "pass", (key, remedy)
    for other, finding in after.items():
        if finding.status in ("fail", "unchecked"):
            assert other in before, (other, remedy)
            assert before[other].status == finding.status, (other, remedy)
            assert (finding.utilisation or 0) <= (before[other].utilisation or 0) * (1 + 1e-6), (other, remedy)
