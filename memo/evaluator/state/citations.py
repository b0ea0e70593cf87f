"""The documents that the author's clauses name: `[NBR 6120, 4.1]`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from memo.calc.diagnostics import loose

_PART = re.compile(r"(?i)\d|§|[A-Z]\.?\d|(item|tabela|quadro|anexo|figura|eq|express|sec?ç)")
_PLACE = re.compile(rf"{_PART.pattern}|(cap|p)(ítulo|ágina|ág)?\b|art")
_ISSUERS = (
    "ABNT|NBR|NP|EN|ENV|ISO|DIN|BS|AISC|AISI|ANSI|ASCE|ASTM|ACI|AWS|CSA|EC|Euroc[óo]d(?:igo|e)"
)
_DESIGNATION = re.compile(
    rf"(?:(?:{_ISSUERS})[ /-]*)+[A-Z]?\d+(?:[-./]\d+)*(?: ?: ?\d{{4}})?"
    r"|[A-ZÀ-Ý][^()]* \(\d{4}\)"
)
_BRACKETS = re.compile(r"\[([^\[\]]+)\]")
_YEAR = re.compile(r" ?(?:: ?|\()(\d{4})\)?$")


class Citation(NamedTuple):
    document: str
    place: str  # in the document; it may be empty


def _citation(text: str) -> Citation:
    document, _, place = text.partition(", ")
    found = _DESIGNATION.match(document)
    if found and _PLACE.match(rest := text[found.end() :].lstrip(", ")):
        return Citation(found[0], rest)
    return Citation(document, place)


def in_clause(clause: str) -> Iterator[Citation]:
    """Yield what the clause of a routine's line cites. A bare number names no document."""
    for each in (_citation(part.strip()) for part in clause.split(";")):
        is_place = _PART.match(each.document) and not _DESIGNATION.match(each.document)
        if re.search(r"[^\W\d]{2}", each.document) and not is_place:
            yield each


def in_description(description: str) -> Iterator[Citation]:
    """Yield what an ordinary line cites. There, brackets may also hold a unit or a remark."""
    for each in (x for text in _BRACKETS.findall(description) for x in in_clause(text)):
        has_place = each.document[0].isupper() and _PLACE.match(each.place)
        if has_place or _DESIGNATION.match(each.document):
            yield each


def _name_and_year(document: str) -> tuple[str, str]:
    year = _YEAR.search(document)
    name = document[: year.start()] if year else document
    # Hyphens stay: they tell EN 1993-1-11 from EN 1993-11-1.
    name = "-".join(map(loose, name.split("-")))
    return re.sub("^(abnt|np)", "", name), year[1] if year else ""


def means(cited: str, known: str) -> bool:
    """Tell whether a citation is of a known document. One with no year fits any edition."""
    (name, year), (other, edition) = _name_and_year(cited), _name_and_year(known)
    return name == other and year in ("", edition)


def designation(reference: str) -> str:
    """Return the name and the year that a full reference begins with; empty for a book's."""
    found = _DESIGNATION.match(reference)
    return found[0] if found else ""
