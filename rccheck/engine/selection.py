"""Which rules --select and --ignore leave in force."""

import re
from collections.abc import Iterable

from rccheck.engine import schema
from rccheck.model.fields import nearest
from rccheck.model.problems import InputError
from rccheck.model.report import Scope

_CITED = re.compile(r"^(?:cl\.?|clause|annex)\s*(?=\d|[a-h]\b)")


def under_clause(clause: str, wanted: str) -> bool:
    """Whether `clause` is `wanted` or a part of it: 26.5.1.1(a) is under 26.5, and 26.50 is not."""
    clause, wanted = clause.lower().replace(" ", ""), wanted.lower().replace(" ", "")
    return clause.startswith(wanted) and clause[len(wanted) :][:1] in ("", ".", "(", "-")


def matching(word: str, rules: list[schema.Rule]) -> set[str]:
    """The ids that a rule id, a group, a clause number or the start of an id stands for."""
    word = word.lower()
    cited = _CITED.sub("", word)

    def named(rule: schema.Rule) -> bool:
        return (
            word in map(str.lower, rule.groups)
            or rule.id.startswith(f"{word}.")
            or any(under_clause(_CITED.sub("", clause.lower()), cited) for clause in schema.clauses_of(rule.clause))
        )

    return (
        {rule.id for rule in rules if rule.id == word}
        or {rule.id for rule in rules if named(rule)}
        or {rule.id for rule in rules if rule.id.startswith(word.removesuffix("*"))}
    )


def split_words(words: str | Iterable[str]) -> tuple[str, ...]:
    texts = [words] if isinstance(words, str) else words
    return tuple(word.strip() for text in texts for word in text.split(",") if word.strip())


def selected(scope: Scope, rules: list[schema.Rule]) -> set[str]:
    """The ids in force. A rule that puts a member beyond the rules stays, or that member would seem to pass."""

    def ids(option: str, words: tuple[str, ...]) -> set[str]:
        for word in words:
            if not matching(word, rules):
                hint = nearest(word, {name for rule in rules for name in (rule.id, *rule.groups)})
                raise InputError.at(option, f"'{word}' matches no rule, group or clause.{hint} See `rccheck rules`")
        return {found for word in words for found in matching(word, rules)}

    chosen = ids("--select", scope.select) if scope.select else {rule.id for rule in rules}
    return chosen - ids("--ignore", scope.ignore) | {rule.id for rule in rules if "scope" in rule.groups}
