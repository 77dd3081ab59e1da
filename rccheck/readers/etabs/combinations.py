"""Which output cases are factored combinations, and so may be checked."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from fnmatch import fnmatchcase

from rccheck.model.load_names import names_earthquake
from rccheck.model.report import Remark
from rccheck.readers.entry import Reading
from rccheck.readers.etabs.tables import Table, TableError
from rccheck.units import tidy

_LOAD = (
    r"(?:dead|live|imposed|super ?dead|self ?w(?:eigh)?t|roof ?live|wind|seismic|quake|snow|temp\w*|wall|finish\w*|"
    r"floor ?finish\w*|s?i?dl|r?ll|il|ff|sw|eq|el|wl|rs|spec|[dlew])(?:[ _-]?loads?)?(?:[ _-]?[+-]?[xyz][+-]?(?:ve)?)?"
)
_PRIMARY = re.compile(rf"{_LOAD}[ _-]?\d?")
_GRAVITY = re.compile(r"(dead|live|dl|ll)([ _-]?load)?")
_UNIT_SUM = re.compile(rf"(?:[\s()*+-]*(?:(?:1(?:\.0+)?|0?\.\d+)[\s(*x]*)?{_LOAD}(?![a-z.\d]))+[\s)]*")
_CASE_TYPE = re.compile(r"comb|lin|static|mod|spec|hist|buck|case|primary|stage")
_MODAL = re.compile(r"modal|mode\b|mode[ _-]?\d|ritz|eigen|buckl|~")
_SERVICE = re.compile(r"(?<![a-z])(sls|serv|unfactored|working|deflection)|^u?d(stld|cmpd)\d")
_FACTOR = re.compile(r"(?<![\d.])1\.(?!0+(?!\d))\d")
_COMBINATION = re.compile(rf"comb|dcon|uls|ult|env|factored|^(u|lc|c)[ _-]?\d|\+.|{_FACTOR.pattern}")
_BOUND = re.compile(r"(.+?)[ _]+(max|min)", re.IGNORECASE)
_SERVICE_REASON = "service combinations, with no load factor above 1"
_MOST_NAMES = 200


def split_bound(case: str) -> tuple[str, str]:
    """Older versions write the two rows of an envelope as `NAME Max` and `NAME Min`."""
    found = _BOUND.fullmatch(case)
    return (found[1], found[2].lower()) if found else (case, "")


def listed(names: Iterable[str]) -> str:
    names = list(names)
    return ", ".join(names[:_MOST_NAMES]) + (
        f" and {len(names) - _MOST_NAMES} more" if len(names) > _MOST_NAMES else ""
    )


@dataclass(slots=True)
class Combinations:
    """`terms` holds each defined combination's loads and factors; `primaries` the defined load cases."""

    reading: Reading
    patterns: tuple[str, ...]
    terms: dict[str, list[tuple[str, float]]] = field(default_factory=dict)
    primaries: set[str] = field(default_factory=set)
    largest: dict[str, float] = field(default_factory=dict)

    def read(self, table: Table) -> None:
        if table.kind == "cases":
            self.primaries |= {name.lower() for name in table.texts(table.first("name", "case"))}
            return
        # Here SF is a scale factor, not a shear force.
        factors = table.texts(table.first("factor", "shear"))
        names = table.texts(table.first("name", "case"))
        loads = table.texts("load_name")
        name = ""
        for index, factor in enumerate(factors):
            name = names[index].lower() or name
            try:
                if factor:
                    self.terms.setdefault(name, []).append((loads[index].lower(), float(factor)))
            except ValueError:
                message = f"cannot read the factor '{factor[:60]}'. Give a number, or export the table again"
                raise TableError(table.place(index), message) from None

    def largest_factor(self, name: str, depth: int = 0) -> float:
        """The largest factor on any load, through combinations of combinations."""
        if name not in self.terms or depth > 50:
            return 1.0
        if name not in self.largest:
            self.largest[name] = 1.0  # Ends the search in a combination that holds itself.
            factors = [abs(factor) * self.largest_factor(load, depth + 1) for load, factor in self.terms[name]]
            self.largest[name] = max(factors)
        return self.largest[name]

    def is_seismic(self, case: str | None) -> bool | None:
        """Whether a combination holds an earthquake load, going by the names of its loads; None if they do not tell."""
        pending, seen = [(case or "").lower()], set()
        while pending:
            if (name := pending.pop()) not in seen:
                seen.add(name)
                pending += [load for load, factor in self.terms.get(name, ()) if factor]
        return names_earthquake(" ".join(seen - self.terms.keys()))

    def matches(self, case: str) -> bool:
        name = case.lower()
        return not self.patterns or any(
            name == word or fnmatchcase(name, word) for word in map(str.lower, self.patterns)
        )

    def _judge(self, name: str, case_type: str, names: set[str], from_etabs: bool) -> tuple[str, str]:
        """Why a case is left out, if it is; and any doubt about the choice."""
        if "mod" in case_type or (not case_type and name not in self.terms and _MODAL.match(name)):
            return "modal results", ""
        is_combination = "comb" in case_type or (not case_type and name in self.terms)
        if not is_combination and (case_type or name in self.primaries):
            return "load cases, not combinations", ""
        if name in self.terms:
            reason = "" if self.largest_factor(name) > 1 else _SERVICE_REASON
            return reason, "is named as if factored, but has no factor above 1" if reason and _FACTOR.search(
                name
            ) else ""
        if _SERVICE.search(name):
            return "service combinations, going by their names", ""
        # With no definitions, a name such as DL+LL is unfactored only if the table's other names show that it is.
        factors_named = any(map(_FACTOR.search, names))
        unfactored_named = any(map(_GRAVITY.fullmatch, names))
        if not is_combination and _PRIMARY.fullmatch(name):
            if from_etabs or factors_named or unfactored_named:
                return "load cases, going by their names", ""
        elif _UNIT_SUM.fullmatch(name):
            if factors_named:
                return "service combinations, going by their names", ""
        elif is_combination or _COMBINATION.search(name) or not (from_etabs or unfactored_named):
            return "", ""
        elif unfactored_named and not any(map(_COMBINATION.search, names)):
            return "load cases, going by their names", ""
        return "", "is taken as a factored combination, though its name does not show that it is one"

    def choose(self, table: Table) -> Table:
        """The rows of factored combinations that match the patterns. The rest are accounted for as skipped."""
        if not table.has("case"):
            return table
        keys = list(zip(table.texts("case"), table.texts("case_type"), table.texts("step"), strict=True))
        counts = Counter(keys)
        names = {split_bound(case)[0].lower() for case, _, _ in counts}
        exact = set(map(str.lower, self.patterns))
        left_out: dict[str, Counter[str]] = {}
        doubts: dict[str, dict[str, None]] = {}
        used, judged = set(), {}
        for key, count in counts.items():
            case, case_type = split_bound(key[0])[0], "modal" if key[2].lower() == "mode" else tidy(key[1]).lower()
            case_type = case_type if _CASE_TYPE.search(case_type) else ""
            name = case.lower()
            if (name, case_type) not in judged:
                judged[name, case_type] = self._judge(name, case_type, names, table.from_etabs) if name else ("", "")
            reason, doubt = judged[name, case_type]
            if name in exact and (reason == _SERVICE_REASON or reason.endswith("names")):
                reason, doubt = "", "is used because it was asked for by name, though it seems to be unfactored"
            if not reason and name and not self.matches(case) and not self.matches(key[0]):
                reason, doubt = "combinations that --cases does not match", ""
            if doubt:
                doubts.setdefault(doubt, {})[case] = None
            if reason:
                left_out.setdefault(reason, Counter())[case] += count
            else:
                used.add(key)
        for reason, cases in left_out.items():
            message = f"{cases.total()} rows are left out as {reason}: {listed(cases)}"
            self.reading.skipped.append(Remark(table.source, None, message))
        for doubt, doubted in doubts.items():
            self.reading.warnings.append(Remark(table.source, None, f"{listed(doubted)}: {doubt}. Check its factors"))
        self.announce(table, [split_bound(key[0])[0] for key in counts if key in used])
        return table if len(used) == len(counts) else table.only([i for i, key in enumerate(keys) if key in used])

    def announce(self, table: Table, cases: list[str]) -> None:
        """Names the combinations that were used, or warns that there are none."""
        if named := dict.fromkeys(filter(None, cases)):
            self.reading.notes.append(Remark(table.source, None, f"load combinations used: {listed(named)}"))
        elif not cases and table.rows:
            matching = f" that match --cases {', '.join(self.patterns)}" if self.patterns else ""
            message = f"the table has no factored load combinations{matching}, so none of its forces is used. "
            self.reading.warnings.append(Remark(table.source, None, message + "Export it with the design combinations"))
