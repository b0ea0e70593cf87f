"""The standard series of NBR 6355:2012, in uncoated sheet."""

from collections.abc import Iterator

from memo.library.sections.folded import families
from memo.library.sections.folded.families import Designation

_WALLS = (1.2, 1.5, 2, 2.25, 2.65, 3, 3.35, 3.75, 4.25, 4.75, 6.3, 8, 9.5, 12.5, 16, 19)
_Sizes = dict[tuple[int, ...], tuple[float, ...]]


def _between(thinnest: float, thickest: float) -> tuple[float, ...]:
    return tuple(wall for wall in _WALLS if thinnest <= wall <= thickest)


_U: _Sizes = {
    (50, 25): _between(1.2, 3),
    (75, 40): _between(1.2, 4.75),
    **dict.fromkeys(((100, 40), (100, 50), (125, 50)), _between(1.2, 6.3)),
    **dict.fromkeys(((150, 50), (200, 50)), _between(2, 8)),
    **dict.fromkeys(((100, 75), (125, 75), (150, 75), (200, 75)), _between(2.65, 8)),
    **dict.fromkeys(((200, 100), (300, 100)), _between(2.65, 8)),
    (250, 100): (*_between(2.65, 6.3), 6.35, 8),
}
_SMALLEST: _Sizes = dict.fromkeys(((50, 25, 10), (75, 40, 15)), _between(1.2, 3))
_LIPPED: _Sizes = {
    (100, 50, 17): _between(1.2, 3.35),
    (150, 60, 20): _between(2, 4.75),
    (200, 75, 20): _between(2, 2.25),
    (200, 75, 25): _between(2.65, 4.75),
    (200, 75, 30): (6.3,),
}
_UE: _Sizes = {
    (100, 40, 17): _between(1.2, 3.35),
    (125, 50, 17): _between(2, 3.75),
    **dict.fromkeys(((200, 100, 25), (250, 100, 25), (300, 100, 25)), _between(2.65, 4.75)),
    **dict.fromkeys(((250, 85, 25), (300, 85, 25)), _between(2, 6.3)),
}
_Z: _Sizes = {
    (125, 50, 17): _between(2, 3.35),
    (125, 50, 20): (3.75,),
    **dict.fromkeys(((250, 85, 25), (300, 85, 25)), _between(2, 4.75)),
    **dict.fromkeys(((250, 85, 30), (300, 85, 30)), (6.3,)),
}
_HAT: _Sizes = {
    **dict.fromkeys(((50, 100, 20), (75, 75, 20), (75, 100, 20), (100, 50, 20)), _between(2, 3.35)),
    **dict.fromkeys(((67, 134, 30), (80, 160, 30)), (3, 3.75, 4.75)),
}
_L: _Sizes = {
    **dict.fromkeys(((30, 30), (40, 40)), _between(2, 3)),
    **dict.fromkeys(((50, 50), (60, 60)), _between(2, 6.3)),
    (80, 80): _between(3, 8),
    (100, 100): _between(3.75, 12.5),
    **dict.fromkeys(((125, 125), (150, 150), (175, 175)), _between(4.75, 16)),
    (200, 200): _between(4.75, 19),
}
_SERIES = {
    families.L: _L,
    families.U: _U,
    families.UE: _SMALLEST | _LIPPED | _UE,
    families.Z90: _SMALLEST | _LIPPED | _Z,
    families.Z45: _LIPPED | _Z,
    families.HAT: _HAT,
}


def series() -> Iterator[Designation]:
    for family, sizes in _SERIES.items():
        for outer in sorted(sizes):
            yield from (Designation(family, (*outer, wall)) for wall in sizes[outer])
