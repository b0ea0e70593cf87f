"""The changes in words and tables, which the terminal, Markdown and the PDF all show."""

from collections.abc import Callable, Sequence

from memo.calc.diagnostics import first_few
from memo.calc.numbers import digits, utilisation
from memo.record.comparison import ChangeTable
from memo.record.entries import Check
from memo.review.diff.changes import Changes, MovedCheck, Side
from memo.worksheet.words import WORDS

_ABSENT = "—"
_MOST_CAUSES = 5


def _text(side: Side | None) -> str:
    return _ABSENT if side is None else side.text or "(vazio)"


def _percent(value: float | None) -> str:
    if value is None:
        return ""
    return f"{'+' * (value > 0)}{digits(value, decimals=1).text} %"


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
    """With the old name too, so that the reader can tell if they really are one check."""
    return " → ".join(dict.fromkeys(name(x) or _ABSENT for x in (moved.old, moved.new) if x))


def _checks(title: str, checks: Sequence[MovedCheck], words: dict[str, str]) -> ChangeTable:
    def row(moved: MovedCheck) -> tuple[str, ...]:
        place = _naming(moved, lambda x: x.member or x.origin.section)
        name, both = _naming(moved, lambda x: x.title), _verdicts(moved, words)
        return place, name, *both, _percent(moved.percent), _causes(moved.causes)

    head = ("Peça", "Verificação", "Antes", "Depois", "Variação", "Causa")
    alarming = frozenset(i for i, moved in enumerate(checks) if moved.fails)
    return ChangeTable(title, head, tuple(map(row, checks)), alarming)


def listings(changes: Changes, language: str = "pt-BR") -> list[ChangeTable]:
    words = WORDS[language]
    inputs = ((x.name, _text(x.old), _text(x.new), _percent(x.percent)) for x in changes.inputs)
    values = (
        (x.name, _text(x.old), _text(x.new), _percent(x.percent), _causes(x.causes))
        for x in changes.values
    )
    gaps = [(x, "ficou por verificar") for x in changes.opened]
    gaps += [(x, "saiu da lista") for x in changes.closed]
    every = (
        ChangeTable(
            "Dados e fórmulas alterados", ("Dado", "Antes", "Depois", "Variação"), (*inputs,)
        ),
        _checks("Vereditos que mudaram", [x for x in changes.checks if x.flipped], words),
        _checks("Outras verificações", [x for x in changes.checks if not x.flipped], words),
        ChangeTable("O que não foi verificado", ("Estado-limite", "Mudança"), tuple(gaps)),
        ChangeTable(
            "Valores que mudaram", ("Valor", "Antes", "Depois", "Variação", "Causa"), (*values,)
        ),
    )
    return [each for each in every if each.rows]


def summary(changes: Changes, language: str = "pt-BR") -> str:
    """The worst news first."""
    if not changes:
        return "nada mudou no cálculo"
    words, checks = WORDS[language], changes.checks
    verb = {"atende": "atender", "verifica": "verificar"}[words["passes"]]
    both = [x for x in checks if x.old and x.new]
    counts = (
        (
            sum(x.flipped and x.fails for x in both),
            f"verificação DEIXOU DE {verb.upper()}",
            f"verificações DEIXARAM DE {verb.upper()}",
        ),
        (
            sum(x.fails and not x.old for x in checks),
            f"verificação nova {words['fails'].upper()}",
            f"verificações novas {words['many_fail'].upper()}",
        ),
        (
            sum(not x.new for x in checks),
            "verificação foi retirada",
            "verificações foram retiradas",
        ),
        (
            sum(x.flipped and not x.fails for x in both),
            f"verificação passou a {verb}",
            f"verificações passaram a {verb}",
        ),
        (sum(not x.old and not x.fails for x in checks), "verificação nova", "verificações novas"),
        (len(changes.inputs), "dado alterado", "dados alterados"),
        (
            len(changes.values) + sum(not x.flipped for x in both),
            "resultado mudou",
            "resultados mudaram",
        ),
    )
    parts = [f"{count} {one if count == 1 else many}" for count, one, many in counts if count]
    unmoved = not checks and not changes.values
    return "; ".join(parts + ["nenhum resultado mudou"] * unmoved)
