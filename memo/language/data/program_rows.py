"""Reading the member, the combination and the station of a row of a program's force table."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from memo.calc.diagnostics import Refusal, unaccented
from memo.language.data.program_layouts import Layout, Loading

# Offices name their own combinations, so this is no program's.
_SERVICE = re.compile(
    r"(?<![a-z])(els|sls|gzg|elut|serv(i[cç]\w*)?|caract\w*|charact\w*|rara|freq\w*|qp|qpr"
    r"|qua(se|si)\W?perm\w*)(?![a-z])"
)
_ULTIMATE = re.compile(r"(?<![a-z])(elu|uls|gzt)(?![a-z])")


class Packed(NamedTuple):
    member: str
    station: str
    case: str


class Nature(NamedTuple):
    """What kind of loading a row's forces come from."""

    loading: Loading
    envelope: bool  # its forces are not simultaneous
    for_service: bool  # by its name
    named_ultimate: bool


def unpacked(layout: Layout, text: str) -> Packed:
    """Return the three parts of a cell such as `7/ 12/ 101 (C)`."""
    if not (found := re.fullmatch(layout.packed, text)):
        raise Refusal(
            f"`{text}` não tem a barra, o nó e o caso, como `7/ 12/ 101 (C)`",
            f"use a tabela como o {layout.name} a grava; o Excel pode ter feito dela uma data",
        )
    return Packed(found["member"], found["station"], found["case"])


def nature_of(layout: Layout, texts: Sequence[str], description: str) -> Nature:
    """Classify a row by its `texts`: its combination, its type of case and its type of step."""
    text, names = (unaccented(x).lower() for x in ("|".join(texts), f"{texts[0]} {description}"))
    found = (loading for pattern, loading in layout.loadings if re.search(pattern, text))
    ultimate = bool(_ULTIMATE.search(names))
    return Nature(
        next(found, Loading.COMBINATION),
        bool(re.search(layout.envelope, text)),
        bool(_SERVICE.search(names)) and not ultimate,
        ultimate,
    )
