"""The changes in words and tables, which the terminal, Markdown and the PDF all show."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from memo.calc.diagnostics import first_few, listed
from memo.calc.numbers import digits, utilisation
from memo.record.comparison import ChangeTable
from memo.record.entries import Check
from memo.review.diff.changes import Change, Changes, MovedCheck
from memo.review.diff.folding import Lesser, fold
from memo.review.diff.governing import place
from memo.worksheet.words import WORDS

_ABSENT = "—"
_MOST_CAUSES = 5


def _row(change: Change) -> tuple[str, ...]:
    texts = (_ABSENT if x is None else x.text or "(vazio)" for x in (change.old, change.new))
    return change.name, *texts, _percent(change.percent)


def _percent(value: float | None) -> str:
    if value is None:
        return ""
    return f"{'+' if value > 0 else ''}{digits(value, decimals=1).text} %"


def _causes(causes: Sequence[str]) -> str:
    return "; ".join(first_few(causes, _MOST_CAUSES))


def _verdicts(moved: MovedCheck, words: dict[str, str]) -> list[str]:
    def text(check: Check | None, decimals: int) -> str:
        if check is None:
            return _ABSENT
        ratio = check.ratio_text
        if decimals and check.ratio is not None and utilisation(check.ratio, check.ok).value != 1:
            ratio = digits(check.ratio, decimals=decimals).text
        return f"{ratio} {words['passes'] if check.ok else words['fails'].upper()}".strip()

    for decimals in (0, *range(3, 11)):
        both = [text(moved.old, decimals), text(moved.new, decimals)]
        if both[0] != both[1]:
            return both
    return [text(moved.old, 0), text(moved.new, 0)]


def _naming(moved: MovedCheck, name: Callable[[Check], str]) -> str:
    """Name a check, by both names if they differ, so the reader can judge the pairing."""
    return " → ".join(dict.fromkeys(name(x) or _ABSENT for x in (moved.old, moved.new) if x))


def _checks(
    title: str, checks: Sequence[MovedCheck], words: dict[str, str], kind: str = "Verificação"
) -> ChangeTable:
    def row(moved: MovedCheck) -> tuple[str, ...]:
        name, both = _naming(moved, lambda x: x.title), _verdicts(moved, words)
        return _naming(moved, place), name, *both, _percent(moved.percent), _causes(moved.causes)

    head = ("Peça", kind, "Antes", "Depois", "Variação", "Causa")
    alarming = frozenset(i for i, moved in enumerate(checks) if moved.fails)
    return ChangeTable(title, head, tuple(map(row, checks)), alarming, 2, ends_with_causes=True)


def _notices(changes: Changes) -> ChangeTable:
    rows = tuple((f"{Path(x.span.file).name}:{x.span.line}", x.message) for x in changes.notices)
    return ChangeTable("Avisos novos", ("Linha", "Aviso"), rows)


def _open_items(changes: Changes) -> ChangeTable:
    rows = [(x, "ficou por verificar") for x in changes.opened]
    for each in changes.resistances:
        name = ": ".join(filter(None, (each.member, each.name)))
        rows.append((name, "ficou por verificar: só tem a resistência"))
    rows += [(x.text, "ficou por confirmar") for x in changes.unconfirmed]
    rows += [(x, "saiu da lista") for x in changes.closed]
    return ChangeTable("O que não foi verificado", ("Estado-limite", "Mudança"), tuple(rows))


def _alarms(changes: Changes, words: dict[str, str]) -> list[ChangeTable]:
    """Return the tables of all that bears on safety."""
    flipped = [x for x in changes.checks if x.flipped]
    failing = [x for x in changes.checks if x.fails and not x.flipped]
    removed = [x for x in changes.checks if not x.new and not x.flipped]
    return [
        _checks("Vereditos que mudaram", flipped, words),
        _checks(f"Verificações que continuam a não {words['to_pass']}", failing, words),
        _checks("Verificações retiradas", removed, words),
        _notices(changes),
        _open_items(changes),
    ]


def _lesser(part: Lesser, words: dict[str, str], titles: Sequence[str]) -> list[ChangeTable]:
    """`titles` are those of the inputs and of the members."""
    compared = ("Antes", "Depois", "Variação")
    values = tuple((*_row(x), _causes(x.causes)) for x in part.values)
    with_causes = ("Valor", *compared, "Causa")
    return [
        ChangeTable(titles[0], ("Dado", *compared), tuple(map(_row, part.inputs)), before=1),
        _checks(titles[1], part.members, words, f"Verificação {words['governing']}"),
        _checks("Outras verificações", part.checks, words),
        ChangeTable("Valores que mudaram", with_causes, values, before=1, ends_with_causes=True),
    ]


def _counted(*counts: tuple[int, str, str]) -> list[str]:
    return [f"{count} {one if count == 1 else many}" for count, one, many in counts if count]


def _omission(folded: Lesser, words: dict[str, str]) -> str:
    passing = words["passes"], words["many_pass"]
    cells = sum(bool(each.table) for each in folded.inputs)
    parts = _counted(
        (len(folded.inputs) - cells, "dado", "dados"),
        (cells, "célula com variação menor", "células com variações menores"),
        (len(folded.members), "peça com taxa menor", "peças com taxas menores"),
        (len(folded.checks), f"verificação que {passing[0]}", f"verificações que {passing[1]}"),
        (len(folded.values), "valor", "valores"),
    )
    return listed(parts) if parts else ""


class Listings(NamedTuple):
    """The tables to show, gravest first; and the `folded` ones, which `omitted` counts."""

    shown: list[ChangeTable]
    folded: list[ChangeTable]
    omitted: str


def listings(changes: Changes, language: str, everything: bool = False) -> Listings:
    words, (shown, folded) = WORDS[language], fold(changes, everything)
    titles = "Dados e fórmulas alterados", "Taxa máxima de cada peça afetada"
    inputs, members, *others = _lesser(shown, words, titles)
    leading = [x._replace(leading=True) for x in (*_alarms(changes, words), inputs, members)]
    rest = _lesser(folded, words, ("Outros dados", "Outras peças"))
    return Listings(
        [each for each in (*leading, *others) if each.rows],
        [each for each in rest if each.rows],
        _omission(folded, words),
    )


def summary(changes: Changes, language: str) -> str:
    """Return one line that counts the changes, the worst news first."""
    opened = len(changes.opened) + len(changes.resistances) + len(changes.unconfirmed)
    if not changes and not changes.notices and not opened:
        return "nada mudou no cálculo"
    words, checks = WORDS[language], changes.checks
    verb = words["to_pass"]
    both = [x for x in checks if x.old and x.new]
    broken = sum(x.flipped and x.fails for x in both)
    mended = sum(x.flipped and not x.fails for x in both)
    added = [x.fails for x in checks if not x.old]
    removed = sum(not x.new for x in checks)
    moved = len(changes.values) + sum(not x.flipped for x in both)
    loud, fails, many_fail = verb.upper(), words["fails"].upper(), words["many_fail"].upper()
    parts = _counted(
        (broken, f"verificação DEIXOU DE {loud}", f"verificações DEIXARAM DE {loud}"),
        (added.count(True), f"verificação nova {fails}", f"verificações novas {many_fail}"),
        (removed, "verificação foi retirada", "verificações foram retiradas"),
        (mended, f"verificação passou a {verb}", f"verificações passaram a {verb}"),
        (added.count(False), "verificação nova", "verificações novas"),
        (len(changes.notices), "AVISO novo", "AVISOS novos"),
        (opened, "item ficou em aberto", "itens ficaram em aberto"),
        (len(changes.inputs), "dado alterado", "dados alterados"),
        (moved, "resultado mudou", "resultados mudaram"),
    )
    if not checks and not changes.values:
        parts.append("nenhum resultado mudou")
    return "; ".join(parts)
