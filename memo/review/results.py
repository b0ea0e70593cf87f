"""The results file: a line for each value and verdict. Its keys and its form are frozen."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from memo.calc import limits
from memo.calc.diagnostics import Refusal, Span, first_few
from memo.calc.dimensions import NUMBER, Dim
from memo.calc.numbers import TOLERANCE
from memo.calc.plain import EXACT, plain
from memo.calc.varieties import both
from memo.language.text import decode
from memo.record.entries import Record
from memo.review.statements import statements, unverified
from memo.sources import Disk

FORMAT = 1
SUFFIX = ".resultados.txt"
_HEAD = f"# Resultados do memo, formato {FORMAT}. `memo build` regrava este arquivo; não o edite.\n"
_FORMAT = re.compile(r"(?m)^# Resultados do memo, formato (\d{1,6})\b")
_DIGITS = 7
# In `B.M_x_Sd_C623`, the number only tells a member's cases apart, and depends on how many a
# release can skip as covered by others. So it is no part of the key's identity.
_CASE_NUMBER = re.compile(r"(?<=_[SE]d_C)[0-9]+$")


class _Number(NamedTuple):
    si: float
    dim: Dim
    digits: int

    def spelled(self, shift: float = 0.0) -> str:
        return plain(self.si * (1 + shift), self.dim, self.digits)


class _Line(NamedTuple):
    """One result, written as `key = value`."""

    key: str
    form: str  # with a `{}` for the numbers
    numbers: tuple[_Number, ...] = ()

    @property
    def value(self) -> str:
        listed = "; ".join(number.spelled() for number in self.numbers)
        return self.form.format(listed) if self.numbers else self.form

    def agrees(self, stored: str) -> bool:
        """Tell whether a stored value is this one, allowing for another machine's rounding."""
        if not self.numbers:
            return stored == self.form
        before, _, after = map(re.escape, self.form.partition("{}"))
        found = re.fullmatch(f"{before}(.*){after}", stored)
        parts = found[1].split("; ") if found else []
        return len(parts) == len(self.numbers) and all(
            part in map(number.spelled, (0, TOLERANCE, -TOLERANCE))
            for part, number in zip(parts, self.numbers, strict=True)
        )


def _lines(record: Record) -> Iterator[_Line]:
    for each in statements(record):
        digits = EXACT if each.is_given and not each.trace.calls_library else _DIGITS
        for fact in each.trace.facts:
            numbers = tuple(_Number(si, fact.unit.dim, digits) for si in fact.si)
            form = "[{}]" if fact.is_list else "{}" if numbers else f'"{fact.text}"'
            yield _Line(each.field(fact.field), form, numbers)
        for key, check in each.checks.items():
            alone = each.verifies and len(each.checks) == 1
            name = each.key if alone else f"{each.key}: {key}"
            verdict = "atende" if check.ok else "NÃO ATENDE"
            if check.ratio is None:
                yield _Line(name, verdict)
            else:
                yield _Line(name, f"{verdict}, taxa {{}}", (_Number(check.ratio, NUMBER, _DIGITS),))
    yield from dict.fromkeys(_Line(x.key, "não verificado") for x in unverified(record))


def results_path(memo: Path) -> Path:
    return memo.with_name(memo.stem + SUFFIX)


def results(record: Record) -> bytes:
    return (_HEAD + "".join(f"{line.key} = {line.value}\n" for line in _lines(record))).encode()


class Difference(NamedTuple):
    """A result on which a stored file and a Record disagree."""

    line: int  # of the stored file; 1 for a result that the file lacks
    text: str


def differences(stored: bytes, file: str, record: Record) -> list[Difference]:
    """Compare a stored results file, which messages call `file`, with a Record."""
    text = decode(stored, file)
    if not (found := _FORMAT.search(text)):
        hint = "gere-o de novo com `memo build`"
        raise Refusal(
            both("este não é um [arquivo|ficheiro] de resultados do memo"), hint, Span(file)
        )
    if int(found[1]) > FORMAT:
        message = f"os resultados estão no formato {found[1]}, de uma versão mais nova do memo"
        raise Refusal(message, "atualize o programa", Span(file))
    numbered = enumerate((line.rstrip() for line in text.split("\n")), 1)
    left = {number: line for number, line in numbered if line and not _FORMAT.match(line)}
    # A formula or a text may have ` = ` in it too.
    places: dict[str, list[int]] = {}
    for number, line in left.items():
        for sign in re.finditer(" = ", line[:20_000]):
            places.setdefault(_CASE_NUMBER.sub("", line[: sign.start()]), []).append(number)
    moved = []
    for each in _lines(record):
        key = _CASE_NUMBER.sub("", each.key)
        place = next((x for x in places.get(key, ()) if x in left), None)
        if place is None:
            moved.append(Difference(1, f"{each.key}: não constava; agora, {each.value}"))
        elif not each.agrees(old := left.pop(place)[len(key) :].partition(" = ")[2]):
            moved.append(Difference(place, f"{each.key}: era {old}; agora, {each.value}"))
    return moved + [Difference(x, f"já não é calculado: {line}") for x, line in left.items()]


def counted(found: list[Difference]) -> str:
    return f"{len(found)} diferenças" if len(found) > 1 else "1 diferença"


def require_fresh(record: Record, memo: Path) -> None:
    path = results_path(memo)
    if not path.exists():
        hint = "gere-o com `memo build`, e junte-o ao git"
        raise Refusal(both("falta o [arquivo|ficheiro] de resultados `{}`", path.name), hint)
    stored = Disk(memo.parent).read(path.name, limits.RESULTS_BYTES)
    if found := differences(stored, str(path), record):
        refusal = Refusal(
            f"os resultados gravados estão desatualizados: {counted(found)}",
            both(
                "[rode|execute] `memo build`, "
                "confira o que mudou no [arquivo|ficheiro] e junte-o ao git"
            ),
            Span(str(path), found[0].line, 1, found[0].line, 1),
        )
        refusal.notes += first_few([each.text for each in found], 10)
        raise refusal


def results_to_write(record: Record, memo: Path) -> dict[Path, bytes]:
    """Return the results file, or nothing if it is fresh and so keeps its bytes."""
    try:
        require_fresh(record, memo)
    except Refusal:
        return {results_path(memo): results(record)}
    return {}
