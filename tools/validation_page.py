"""Lays out docs/manual/validacao.md. Its prose is in validation_text.md."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path
from string import Template
from typing import NamedTuple, TypeVar

from validation_marks import unconfirmed

from memo.calc.diagnostics import unaccented
from memo.library import NAMESPACES
from tests.support.publications import UNTRACED
from tests.support.published import FUNCTIONS, MISTAKE, Reference, Row

T, K = TypeVar("T"), TypeVar("K")
FOLDED = 60  # rows, beyond which a table is closed until clicked
NOTABLE = 2  # per cent, beyond which a difference is also named in the summary
LEVELS = ("Exemplo publicado", "Outro método", "Só as fórmulas", "Nenhuma comparação")
CAUSES = ("Iguais", "Arredondamento ou outra hipótese", MISTAKE, "Causa não identificada")


class Comparison(NamedTuple):
    function: str
    what: str
    reference: Reference
    rel: float | None


def _grouped(items: Iterable[T], key: Callable[[T], K]) -> dict[K, list[T]]:
    groups = defaultdict(list)
    for item in items:
        groups[key(item)].append(item)
    return groups


def _table(head: str, rows: Iterable[Sequence[object]]) -> str:
    """A title that ends in `:` is of a column of numbers."""
    titles = head.split(" | ")
    rule = "|".join("--:" if title.endswith(":") else "---" for title in titles)
    top, *lines = (
        f"| {' | '.join(map(str, row))} |" for row in ([x.rstrip(":") for x in titles], *rows)
    )
    return "\n".join((top, f"|{rule}|", *lines))


def _number(value: Decimal, places: int | None = None) -> str:
    if places is not None:
        value = value.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP)
    return f"{value or abs(value):f}".replace(".", ",").replace("-", "−")


def _standard(namespace: str) -> str:
    return NAMESPACES[namespace].citation or "Análise estrutural"


def _namespace(function: str) -> str:
    return function.partition(".")[0]


def _name(function: str) -> str:
    found = FUNCTIONS[function]
    clause = found.clause
    return f"`{found.name}`" + f" ({clause})" * bool(clause)


def _per_cent(row: Row) -> Decimal:
    return 100 * (row.ours / row.printed - 1)


def _difference(row: Row) -> str:
    if not row.note:
        return "="
    size = _per_cent(row)
    if abs(size) < Decimal("0.005"):
        return "< 0,01 %"
    return f"{'+' * (size > 0)}{_number(size, 2 if abs(size) < 1 else 1)} %"


def _recomputed(row: Row, places: int) -> str:
    if not row.note or row.recomputed is None:
        return ""
    return _number(row.recomputed, min(places, -int(row.recomputed.as_tuple().exponent)))


def _cause(row: Row) -> str:
    if not row.note:
        return CAUSES[0]
    return CAUSES[2 if row.note.startswith(MISTAKE) else 3 if row.note.startswith(UNTRACED) else 1]


def _title(row: Row) -> str:
    return f"{row.source.name}, {row.example}"


def _link(title: str, text: str = "") -> str:
    anchor = re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-")
    return f"[{text or title}](#{anchor})"


def _example(rows: list[Row]) -> str:
    rows = [row for group in _grouped(rows, lambda row: row.function).values() for row in group]
    notes = list(dict.fromkeys(row.note for row in rows if row.note))
    lines = []
    for above, row in zip([None, *rows], rows, strict=False):
        places = 1 - int(row.printed.as_tuple().exponent)
        exact = row.ours == row.printed
        lines.append(
            (
                "" if above and above.function == row.function else _name(row.function),
                row.quantity + f" ({row.unit})" * bool(row.unit),
                _number(row.printed),
                _number(row.ours, places - exact),
                _difference(row),
                _recomputed(row, places),
                notes.index(row.note) + 1 if row.note else "",
            )
        )
    head = "Função (item) | Grandeza | Publicado: | memo: | Diferença:"
    if notes:
        text = _table(f"{head} | Recalculado: | Nota:", lines)
    else:
        text = _table(head, (line[:5] for line in lines))
    if len(rows) > FOLDED:
        text = f"<details><summary>{len(rows)} valores</summary>\n\n{text}\n\n</details>"
    listed = "\n".join(f"{i}. {note}" for i, note in enumerate(notes, start=1))
    return f"#### {_title(rows[0])}\n\n{text}\n\n{listed}".strip()


def _examples(rows: list[Row]) -> dict[str, list[list[Row]]]:
    """By namespace, then by source and by title."""
    ordered = sorted(rows, key=lambda row: unaccented(_title(row)).lower())
    by_namespace = _grouped(ordered, lambda row: _namespace(row.function))
    return {
        name: list(_grouped(by_namespace[name], _title).values())
        for name in NAMESPACES
        if name in by_namespace
    }


def _levels(rows: list[Row], comparisons: list[Comparison]) -> dict[str, int]:
    """The strongest evidence for each function of the library, as an index of LEVELS."""
    kinds = (
        {row.function for row in rows},
        {each.function for each in comparisons if each.reference.outside},
        {each.function for each in comparisons},
        FUNCTIONS,
    )
    return {name: [name in kind for kind in kinds].index(True) for name in sorted(FUNCTIONS)}


def _at_level(levels: dict[str, int], namespace: str, level: int) -> list[str]:
    return [x for x, found in levels.items() if (_namespace(x), found) == (namespace, level)]


def _summary(rows: list[Row], levels: dict[str, int]) -> dict[str, str]:
    functions, values, lists = [], [], []
    for name in NAMESPACES:
        groups = [_at_level(levels, name, level) for level in range(len(LEVELS))]
        functions.append((_standard(name), *map(len, groups)))
        own = [row for row in rows if _namespace(row.function) == name]
        causes = _grouped(own, _cause)
        worst = max(causes[CAUSES[-1]], key=lambda row: abs(_per_cent(row)), default=None)
        counts = (len(causes[cause]) for cause in CAUSES)
        values.append((_standard(name), len(own), *counts, _difference(worst) if worst else ""))
        lists += (
            (_standard(name), LEVELS[level], ", ".join(map(_name, groups[level])))
            for level in range(len(LEVELS) - 1)
            if groups[level]
        )
    head = f"Valores: | {': | '.join(CAUSES)}: | A maior destas:"
    return {
        "function_counts": _table(f"Norma | {': | '.join(LEVELS)}:", functions),
        "value_counts": _table(f"Norma | {head}", values),
        "functions": _table("Norma | Evidência | Funções (item)", lists),
    }


def _notable(examples: dict[str, list[list[Row]]]) -> str:
    lines = []
    for namespace, groups in examples.items():
        for rows in groups:
            large = [row for row in rows if row.note and abs(_per_cent(row)) > NOTABLE]
            if large:
                named = "; ".join(x.lower() for x in CAUSES if x in map(_cause, large))
                unsafe = any("contra a segurança" in row.note for row in large)
                named += ", **contra a segurança**" * unsafe
                lines.append((_standard(namespace), _link(_title(rows[0])), named))
    return _table("Norma | Exemplo | Causa", lines)


def _other_methods(comparisons: list[Comparison]) -> str:
    def tolerance(rel: float | None) -> str:
        return f"{_number((100 * Decimal(str(rel))).normalize())} %" if rel else ""

    rows = (
        (
            _standard(_namespace(x.function)),
            _name(x.function),
            x.what,
            x.reference.name,
            tolerance(x.rel),
        )
        for x in comparisons
        if x.reference.outside
    )
    return _table("Norma | Função (item) | O quê | Contra | Tolerância:", rows)


def _formulas(comparisons: list[Comparison]) -> str:
    by_function = _grouped(
        (x for x in comparisons if not x.reference.outside), lambda x: x.function
    )
    rows = (
        (_standard(_namespace(name)), _name(name), "; ".join(x.what for x in group))
        for name, group in by_function.items()
    )
    return _table("Norma | Função (item) | Casos", rows)


def _uncompared(levels: dict[str, int]) -> str:
    last, rows = len(LEVELS) - 1, []
    compared = {FUNCTIONS[name].run for name, level in levels.items() if level < last}
    for namespace in NAMESPACES:
        groups = _grouped(
            _at_level(levels, namespace, last), lambda x: FUNCTIONS[x].run in compared
        )
        if groups:
            cells = (", ".join(map(_name, groups[shared])) or "—" for shared in (False, True))
            rows.append((_standard(namespace), *cells))
    return _table(
        "Norma | Funções (item) | Com o código de uma função comparada noutra norma", rows
    )


def page(rows: list[Row], comparisons: list[Comparison]) -> str:
    order, rows = list(NAMESPACES), list(dict.fromkeys(rows))
    comparisons = sorted(
        comparisons, key=lambda x: (order.index(_namespace(x.function)), x.function, x.what)
    )
    examples, levels = _examples(rows), _levels(rows, comparisons)
    titles = [_title(group[0]) for groups in examples.values() for group in groups]
    assert len(titles) == len(set(titles)), "examples of two standards share a title, and its link"
    sources = dict.fromkeys(group[0].source for groups in examples.values() for group in groups)
    marks = sorted(unconfirmed(), key=lambda mark: order.index(mark[0]))
    text = Template(Path(__file__).with_name("validation_text.md").read_text("utf-8"))
    return text.substitute(
        _summary(rows, levels),
        limit=NOTABLE,
        notable=_notable(examples),
        contents=" · ".join(_link(_standard(name)) for name in examples),
        examples="\n\n".join(
            "\n\n".join((f"### {_standard(name)}", *map(_example, groups)))
            for name, groups in examples.items()
        ),
        other_methods=_other_methods(comparisons),
        formulas=_formulas(comparisons),
        uncompared=_uncompared(levels),
        marks=_table(
            "Norma | Regra | Chave de `conferido`",
            ((_standard(name), rule, key) for name, rule, key in marks),
        ),
        sources=_table(
            "Fonte | Referência | Valores lidos",
            ((x.name, x.reference, "no texto" if x.seen else "em segunda mão") for x in sources),
        ),
    )
