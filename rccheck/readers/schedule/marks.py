"""Lists and ranges of marks and of storeys."""

import re
from collections.abc import Iterator

from rccheck.units import tidy

MOST_MARKS, MOST_STOREYS = 2000, 200
_LONGEST_LIST = 20_000

_MARK = re.compile(r"(?P<prefix>.*?)(?P<number>\d{1,9})(?P<suffix>[A-Z]{0,2})", re.IGNORECASE)
_BARE = re.compile(r"\d+[A-Z]?", re.IGNORECASE)
_RANGE = re.compile(r"(.+?) ?(?: TO |~|\.\.+|(?<=\d)TO) ?(.+)|((\D+)\d+) ?- ?(\4\d+)", re.IGNORECASE)
_ONE = r"\b[A-Z]{1,4}-?\d{1,4}[A-Z]?\b"
_SEVERAL = re.compile(rf"{_ONE}(?: ?[/ ] ?{_ONE})+", re.IGNORECASE)
_LIST = rf"{_ONE}(?: ?(?:,|&|AND|TO) ?[A-Z]{{0,4}}-?\d{{1,4}}[A-Z]?\b)*"
GONE = r"(?:DELETED?|OMITTED|CANCELL?ED|NOT USED|NOT IN USE|VOID)"
_DELETED = re.compile(
    rf"{GONE}(?: [A-Z]+\.?){{0,2}}[ :-]+({_LIST})|({_LIST})[ ,:-]+(?:(?:IS|ARE|HAS BEEN|HAVE BEEN) )?{GONE}", re.I
)
_ORDINAL = re.compile(r"(\d{1,6}) ?(?:ST|ND|RD|TH)\b(.*)", re.IGNORECASE)
_NUMBERED = re.compile(r"([A-Z ]*?)(\d{1,6})", re.IGNORECASE)


def _numbers(first: str, last: str, text: str, most: int) -> range:
    if not 0 <= int(last) - int(first) < most:
        raise ValueError(f"the range '{text[:60]}' must run upwards and hold at most {most}. Correct it, or list them")
    return range(int(first), int(last) + 1)


def _range(first: str, last: str, text: str) -> list[str]:
    start, end = _MARK.fullmatch(first), _MARK.fullmatch(last)
    if (
        not start
        or not end
        or start["suffix"]
        or end["suffix"]
        or end["prefix"].upper() not in ("", start["prefix"].upper())
    ):
        raise ValueError(f"cannot tell which marks '{text[:60]}' stands for. Write it like 'B1 TO B5', or list them")
    digits = len(start["number"]) if start["number"].startswith("0") else 1
    return [f"{start['prefix']}{n:0{digits}}" for n in _numbers(start["number"], end["number"], text, MOST_MARKS)]


def _parts(text: str) -> Iterator[str]:
    text = "\n".join(map(tidy, text.split("\n")))
    for part in re.split(r"[,;&\n]| AND ", re.sub(r"\s+TO\s+", " TO ", text, flags=re.I), flags=re.I):
        part = part.strip(" .")
        yield from filter(None, re.split("[/ ]+", part) if _SEVERAL.fullmatch(part) else [part])


def expand_marks(text: str) -> list[str]:
    """'AB3,4,8' and 'B1 TO B5' written out. A bare number takes the prefix of the mark before it."""
    if len(text) > _LONGEST_LIST:
        raise ValueError(f"the list of marks is over {_LONGEST_LIST:,} characters long. Split the row")
    marks: list[str] = []
    for part in _parts(text):
        if len(part) > 60:
            raise ValueError(f"'{part[:60]}...' is too long for a mark. Write it like 'B1'")
        before = _MARK.fullmatch(marks[-1]) if marks else None
        ranged = _RANGE.fullmatch(part)
        first = (ranged[1] or ranged[3]) if ranged else part
        if before and _BARE.fullmatch(first):
            first = before["prefix"] + first
        elif before and before["suffix"] and len(first) == 1:
            first = before["prefix"] + before["number"] + first
        marks += _range(first, ranged[2] or ranged[5], part) if ranged else [first]
        if len(marks) > MOST_MARKS:
            raise ValueError(f"the cell lists over {MOST_MARKS} marks. Split the row")
    return marks


def slips(marks: list[str]) -> dict[str, str]:
    """Marks like A03 beside AF2, where a zero stands in place of the prefix's last letter, with that prefix."""
    parts = [found for found in map(_MARK.fullmatch, marks) if found]
    longer = {found["prefix"][:-1]: found["prefix"] for found in parts if found["prefix"][-1:].isalpha()}
    unpadded = {found["prefix"] for found in parts if found["number"][0] != "0"}
    return {
        found[0]: longer[found["prefix"]]
        for found in parts
        if found["number"][0] == "0" and found["prefix"] in longer and longer[found["prefix"]] in unpadded
    }


def deleted_marks(note: str) -> list[str]:
    """The marks in a note such as 'DELETED BEAMS: B5,8' or 'SLAB S1 IS DELETED'."""
    if not re.search(GONE, note, re.IGNORECASE):
        return []
    return [mark for found in _DELETED.finditer(tidy(note[:2000])) for mark in expand_marks(found[1] or found[2])]


def _ordinal(number: int, like: str) -> str:
    ending = "th" if number % 100 in (11, 12, 13) else {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")
    return f"{number}{ending.upper() if like.isupper() else ending}"


def _storey_range(text: str, lifts: bool) -> list[str]:
    ends = re.split(r" TO |(?<=\w) ?- ?(?=\w)", text, flags=re.IGNORECASE)
    if len(ends) == 2:
        low, high = map(_ORDINAL.fullmatch, ends)
        if low and high and not lifts:
            return [_ordinal(n, ends[0]) + high[2] for n in _numbers(low[1], high[1], text, MOST_STOREYS)]
        low, high = map(_NUMBERED.fullmatch, ends)
        if (
            low
            and high
            and high[1].lower() in ("", low[1].lower())
            and (not lifts or low[1].lower().startswith("stor"))
        ):
            return [f"{low[1]}{n}" for n in _numbers(low[2], high[2], text, MOST_STOREYS)]
    return [text]


def expand_storeys(text: str, lifts: bool) -> list[str]:
    """The storeys of a list or a range. A range that cannot be counted stays as it is written.

    So does one of `lifts`: a column from the 1st to the 2nd floor is one member, not two.
    """
    if len(text) > _LONGEST_LIST:
        raise ValueError("the list of storeys is too long. Write a range, such as '1st to 9th floor'")
    parts = [part.strip() for part in re.split(r"[,;&]| AND ", tidy(text), flags=re.IGNORECASE) if part.strip()]
    if not parts or re.fullmatch(r"ALL(?: FLOORS| LEVELS| STOR\w+)?", parts[0], re.IGNORECASE):
        return [""]
    stem, tail = _NUMBERED.fullmatch(parts[0]), _ORDINAL.fullmatch(parts[-1])
    storeys: list[str] = []
    for part in parts:
        if stem and part.isdigit():
            part = stem[1] + part
        elif tail and (bare := _ORDINAL.fullmatch(part)) and not bare[2] and not re.search(r"\d", tail[2]):
            part += tail[2]
        storeys += _storey_range(part, lifts)
        if len(storeys) > MOST_STOREYS:
            raise ValueError(f"the cell lists over {MOST_STOREYS} storeys. Check it")
    return storeys
