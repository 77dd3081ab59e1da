"""The bars and ties of a column."""

import re
from collections.abc import Iterator

from rccheck.readers.schedule.beams import stirrup_zones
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


def _zones(text: str) -> dict[str, str]:
    """The ties at each place, if the text is like 'T8@100 NEAR JOINTS, REST @ 200'."""
    return stirrup_zones(one_line(text)) if re.search("REST|REMAINING|BALANCE|ELSEWHERE|MID", text.upper()) else {}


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
            elif not slot.place and len(set((zones := _zones(item.text)).values())) > 1:
                draft.put("ties", zones["mid"], item.source)
                draft.put("end_ties", zones["left"], item.source)
            else:
                text = re.sub(r"\n(?=[^\n@+]*@)", "+", "\n".join(lines_of(item.text)))
                if len(set(re.findall(r"@ ?(\d+)", text))) > 1:
                    draft.cautions.append((item.source, "inner and outer ties are both held to the limit on pitch"))
                draft.put("ties" if slot.place in ("", "mid") else "end_ties", links_text(one_line(text)), item.source)
    if bars:
        draft.put("bars", "+".join(text for text, _ in bars), joined_source(source for _, source in bars))
