"""The HTML report: one page that needs no network. What needs action is in the markup; the rest is drawn on demand."""

from collections.abc import Iterable
from importlib.resources import files
from itertools import groupby
from pathlib import PureWindowsPath
from typing import NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from rccheck.model.report import Report
from rccheck.reports import summary
from rccheck.reports.html_data import page_data, shown, type_name, usage
from rccheck.reports.summary import Comment, Item

_SCRIPTS = ("data.js", "parts.js", "explorer.js", "page.js")
_LABELS = {
    "fail": ("✕", "Fail"),
    "warn": ("!", "Advisory"),
    "waived": ("§", "Waived"),
    "unchecked": ("?", "Not checked"),
    "pass": ("✓", "Pass"),
    "incomplete": ("?", "Incomplete"),
    "error": ("!", "Input error"),
}
"""Each status and verdict has a sign and a word, so that neither depends on colour."""


class _Link(NamedTuple):
    """A member's position in the report, and its name with the places concerned."""

    number: int
    text: str


def _asset(name: str) -> Markup:
    return Markup((files(__package__) / "html_assets" / name).read_text("utf-8"))


def _by_rule(comments: Iterable[Comment], status: str) -> list[list[Comment]]:
    chosen = (comment for comment in comments if comment.finding.status == status)
    return [list(group) for _, group in groupby(chosen, lambda comment: comment.finding.rule)]


def _title(report: Report) -> str:
    first_file = PureWindowsPath(report.inputs[0].name).name if report.inputs else "Submission"
    name, revision = report.project.get("name") or first_file, report.project.get("revision")
    return f"{name}, revision {revision}" if revision else name


def _link_text(own: list[Item], with_places: bool) -> str:
    member = own[0].member
    text = summary.places(own)[0] if with_places else member.name
    # An analysis numbers its members, and a bare number does not read as one.
    return f"{type_name(member.type)} {text}" if member.id.isdigit() else text


def _printable(value: object) -> object:
    return summary.printable(value) if type(value) is str else value


def render(report: Report) -> bytes:
    numbers = {id(member): number for number, member in enumerate(report.members)}

    def links(items: Iterable[Item], with_places: bool = True) -> list[_Link]:
        found: dict[int, list[Item]] = {}
        for item in items:
            found.setdefault(numbers[id(item.member)], []).append(item)
        return [_Link(number, _link_text(own, with_places)) for number, own in found.items()]

    def address(item: Item) -> str:
        """Where the script finds the finding: its member's number and its own."""
        position = next(index for index, finding in enumerate(item.member.findings) if finding is item.finding)
        return f"{numbers[id(item.member)]}.{position}"

    environment = Environment(
        loader=PackageLoader(__package__, "html_assets"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=_printable,
    )
    environment.filters.update(shown=shown, type_name=type_name, usage=usage, links=links, address=address)
    environment.globals.update(summary=summary, labels=_LABELS)
    comments = summary.comments(report)
    page = environment.get_template("report.html.j2").render(
        report=report,
        title=_title(report),
        counts=summary.counts(report),
        comments={status: _by_rule(comments, status) for status in ("fail", "warn", "waived")},
        gaps=summary.gaps(report),
        style=_asset("report.css"),
        script=Markup("\n").join(map(_asset, _SCRIPTS)),
        data=Markup(page_data(report)),
    )
    return page.encode("utf-8")
