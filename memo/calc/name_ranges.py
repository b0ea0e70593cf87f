"""Many members or combinations in few words, `ELU1 a ELU20`: to print, and to choose by."""

import re
from collections.abc import Iterable, Sequence
from fnmatch import fnmatchcase

from memo.calc.diagnostics import some

FEW = 4
_NUMBERED = re.compile(r"(.*\D|)(\d{1,9})")
_RANGE = re.compile(r"(.*\D|)(\d{1,9}) a (?:\1)?(\d{1,9})")


def _parts(name: str) -> tuple[str, int]:
    found = _NUMBERED.fullmatch(name)
    return (found[1], int(found[2])) if found else (name, -2)


def runs(names: Iterable[str]) -> list[list[str]]:
    """Return the names in order, gathered where their numbers follow each other."""
    found: list[list[str]] = []
    following = None
    for (stem, number), name in sorted((_parts(name), name) for name in set(names)):
        if (stem, number) == following:
            found[-1].append(name)
        else:
            found.append([name])
        following = stem, number + 1
    return found


def ranges(names: Iterable[str], to: str = " a ") -> list[str]:
    """Return the names in order, with each run of three or more as one range."""
    return [x for run in runs(names) for x in ([f"{run[0]}{to}{run[-1]}"] if run[2:] else run)]


def shortened(names: Sequence[str], to: str = " a ") -> Sequence[str]:
    """Return a few names as they are, and many as ranges."""
    return ranges(names, to) if len(names) > FEW else names


def briefly(names: Iterable[str], most: int = 12) -> str:
    return some(ranges(names), most)


def the_members(names: Sequence[str], most: int = 12) -> str:
    """Return `a peça 7` or `as peças 7 e 9`, to follow the d of `de` or the n of `em`."""
    return f"{'as peças' if names[1:] else 'a peça'} {briefly(names, most)}"


def is_chosen(name: str, pattern: str) -> bool:
    """Tell whether a name is this one, is in this range, or fits this pattern with `*` and `?`.

    A range takes `ELU 3` and `ELU_3` for `ELU3`.
    """
    name, pattern = name.lower(), pattern.lower()
    if (span := _RANGE.fullmatch(pattern)) and (found := _NUMBERED.fullmatch(name)):
        same_stem = found[1].rstrip(" _-") == span[1].rstrip(" _-")
        return name == pattern or (same_stem and int(span[2]) <= int(found[2]) <= int(span[3]))
    return fnmatchcase(name, pattern.replace("[", "[[]"))
