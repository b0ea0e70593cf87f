"""The changes in words and tables, which the terminal, Markdown and the PDF all show."""

from collections.abc import Callable, Sequence

from memo.calc.diagnostics import first_few
from memo.calc.numbers import digits, utilisation
from memo.record.comparison import ChangeTable
from memo.record.entries import Check
from memo.review.diff.changes import Change, Changes, MovedCheck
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
            break
    return both


def _naming(moved: MovedCheck, name: Callable[[Check], str]) -> str:
    """Name a check, by both names if they differ, so the reader can judge the pairing."""
    return " → ".join(dict.fromkeys(name(x) or _ABSENT for x in (moved.old, moved.new) if x))


def _checks(title: str, checks: Sequence[MovedCheck], words: dict[str, str]) -> ChangeTable:
    def row(moved: MovedCheck) -> tuple[str, ...]:
        place = _naming(moved, lambda x: x.member or x.origin.section)
        name, both = _naming(moved, lambda x: x.title), _verdicts(moved, words)
        return place, name, *both, _percent(moved.percent), _causes(moved.causes)

    head = ("Peça", "Verificação", "Antes", "Depois", "Variação", "Causa")
    alarming = frozenset(i for i, moved in enumerate(checks) if moved.fails)
    return ChangeTable(title, head, tuple(map(row, checks)), alarming, 2, ends_with_causes=True)


def listings(changes: Changes, language: str = "pt-BR") -> list[ChangeTable]:
    words = WORDS[language]
    inputs = tuple(map(_row, changes.inputs))
    values = tuple((*_row(x), _causes(x.causes)) for x in changes.values)
    gaps = [(x, "ficou por verificar") for x in changes.opened]
    gaps += [(x, "saiu da lista") for x in changes.closed]
    compared = ("Antes", "Depois", "Variação")
    with_causes = ("Valor", *compared, "Causa")
    every = (
        ChangeTable("Dados e fórmulas alterados", ("Dado", *compared), inputs, before=1),
        _checks("Vereditos que mudaram", [x for x in changes.checks if x.flipped], words),
        _checks("Outras verificações", [x for x in changes.checks if not x.flipped], words),
        ChangeTable("O que não foi verificado", ("Estado-limite", "Mudança"), tuple(gaps)),
        ChangeTable("Valores que mudaram", with_causes, values, before=1, ends_with_causes=True),
    )
    return [each for each in every if each.rows]


def summary(changes: Changes, language: str = "pt-BR") -> str:
    """Return one line that counts the changes, the worst news first."""
    if not changes:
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
    counts = (
        (broken, f"verificação DEIXOU DE {loud}", f"verificações DEIXARAM DE {loud}"),
        (added.count(True), f"verificação nova {fails}", f"verificações novas {many_fail}"),
        (removed, "verificação foi retirada", "verificações foram retiradas"),
        (mended, f"verificação passou a {verb}", f"verificações passaram a {verb}"),
        (added.count(False), "verificação nova", "verificações novas"),
        (len(changes.inputs), "dado alterado", "dados alterados"),
        (moved, "resultado mudou", "resultados mudaram"),
    )
    parts = [f"{count} {one if count == 1 else many}" for count, one, many in counts if count]
    if not checks and not changes.values:
        parts.append("nenhum resultado mudou")
    return "; ".join(parts)
