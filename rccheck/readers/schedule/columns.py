"""The bars and ties of a column."""

import re
from collections.abc import Iterator

from rccheck.readers.schedule.draft import Draft, Item, joined_source
from rccheck.readers.schedule.headings import has_size, is_nothing
from rccheck.readers.schedule.pieces import bars_text, lines_of, links_text, one_line, whole_bars
from rccheck.readers.schedule.roles import Role, Slot
from rccheck.readers.schedule.words import GRADE

_HELIX = re.compile(r"[ ,(]*(?:HELIX|HELICAL|SPIRAL)\)?", re.IGNORECASE)


def unmixed(item: Item) -> Iterator[Item]:
    """The size, grade, bars and ties that one cell holds on separate lines."""
    parts: dict[Role, list[str]] = {}
    for line in lines_of(item.text):
        if "@" in line:
            role = Role("bars", slot=Slot("stirrups"))
        elif has_size(line) or re.fullmatch(r"\d{3,4} ?(?:MM )?(?:DIA\.?|Ø)", line, re.IGNORECASE):
            role = Role("size")
        else:
            role = Role("grade" if GRADE.match(line) else "bars")
        parts.setdefault(role, []).append(line)
    return (item._replace(role=role, text="\n".join(lines)) for role, lines in parts.items())


def read_column(draft: Draft, items: list[Item]) -> None:
    bars: list[tuple[str, str]] = []
    for item in whole_bars(items):
        slot = item.role.slot
        if is_nothing(item.text):
            continue
        with draft.reading(item):
            if slot.group != "stirrups":
                text = "+".join(part for line in lines_of(item.text) for part in re.split(" ?[,&] ?", line) if part)
                bars.append((bars_text(text), item.source))
            elif _HELIX.search(item.text):
                draft.put("helix", _HELIX.sub("", one_line(item.text)).strip(), item.source)
            else:
                text = re.sub(r"\n(?=[^\n@+]*@)", "+", "\n".join(lines_of(item.text)))
                draft.put("ties" if slot.place in ("", "mid") else "end_ties", links_text(one_line(text)), item.source)
    if bars:
        draft.put("bars", "+".join(text for text, _ in bars), joined_source(source for _, source in bars))
