"""What the name of a load combination tells."""

import re
from functools import lru_cache

_EARTHQUAKE = re.compile(r"(?<![a-z])(eq[a-z]{0,3}|el[xyz]?|e[xyz]|rs[xyz]?|spec\w*|seis\w*|\w*quake)(?![a-z])")
_NOT_EARTHQUAKE = re.compile(r"dead|live|imposed|wind|snow|wall|finish\w*|load|s?i?dl|r?ll|il|ff|sw|wl?[xy]?|[dl]")


@lru_cache(maxsize=1024)
def names_earthquake(name: str) -> bool | None:
    """Whether the loads in a name such as 1.2(DL+LL+EQX) include an earthquake; None if it does not tell."""
    if _EARTHQUAKE.search(name.lower()):
        return True
    words = re.findall("[a-z]+", name.lower())
    return False if words and all(map(_NOT_EARTHQUAKE.fullmatch, words)) else None
