"""Signs that a text file may not say what its writer meant."""

import re
from itertools import islice

from rccheck.model.report import Remark

_MOST_NAMED = 50
# What other code pages become in cp1252: rare signs, or accented letters that are in no Latin word.
# Ø and í are diameter signs.
_GARBLED = re.compile(
    r"[\ufffdƒ†‡ˆ‰‹›Ÿ¤¦¨¬¯¸]|[À-ÖØ-öø-ÿ]{3}|(?<![A-Za-zÀ-ÿ])[À-ÖÙ-ßá-èê-ìî-öù-ÿŠšŒœŽž]++(?![A-Za-zÀ-ÿ])|[a-zó][³¹¿][a-zó]"
)
_CUT_BARS = re.compile(r"(?<=\d) (#(?:\d\d? *$|(?:\d\d?)? ?[+@] ?\d[^\n\"']{0,80}$))", re.MULTILINE)


def _at(name: str, text: str, index: int) -> str:
    return name + ":" + str(text.count("\n", 0, index) + 1)


def other_code_page(data: bytes, text: str, name: str) -> list[Remark]:
    """A warning if `text`, decoded from `data` as cp1252 for want of better, looks garbled."""
    if text.isascii() or b"\x00" in data[:2000]:
        return []
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        if found := _GARBLED.search(text):
            before = re.split(r"[\s,;]", text[max(found.start() - 15, 0) : found.start()])[-1]
            after = re.split(r"[\s,;]", text[found.start() : found.start() + 15])[0]
            message = (
                f"the file is not UTF-8 and was read as Windows-1252, but '{before}{after}' suggests another code "
                "page, so names may be garbled. Save it as UTF-8"
            )
            return [Remark(_at(name, text, found.start()), None, message)]
    return []


def cut_bars(text: str, name: str) -> list[Remark]:
    """A warning for each line of YAML such as `bottom: 2-16 # + 1-12 #`, where a diameter sign starts a comment."""
    remedy = "If # is a diameter sign, put the value in quotes"
    return [
        Remark(_at(name, text, found.start(1)), None, f"'{found[1].strip()[:60]}' is a comment in YAML. {remedy}")
        for found in islice(_CUT_BARS.finditer(text) if " #" in text else (), _MOST_NAMED)
    ]
