"""Shear deformation, on request: the area that each bar has for it."""

from collections.abc import Sequence
from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr
from memo.calc.varieties import both
from memo.library.analysis.model.items import Bar
from memo.library.arguments import choice
from memo.library.sections.shapes import Box, DoubleChannel, OpenBeam, Pipe, Section, UnequalI

_SLENDER, _DEEP = "Euler-Bernoulli", "Timoshenko"
_THEORY = both("teoria das barras; a de Timoshenko inclui a deformação por [cisalhamento|corte]")
TheoryArg = Annotated[str | None, choice("teoria", _THEORY, _SLENDER, _DEEP)]


def _shear_area(section: Section | None, weak: bool) -> Expr | None:
    """Return the webs over their whole depth, 5/6 of an I's flanges, or half a round tube."""
    if isinstance(section, Pipe):
        return section.area / 2
    if isinstance(section, Box):
        return 2 * section.width * section.flange if weak else 2 * section.depth * section.web
    if isinstance(section, DoubleChannel) and not weak:
        return 2 * section.single.depth * section.single.web
    if isinstance(section, OpenBeam) and weak:
        return 5 * section.width * section.flange / 3
    if isinstance(section, OpenBeam | UnequalI) and not weak:
        return section.depth * section.web
    return None


def with_shear_areas(bars: Sequence[Bar], theory: str | None) -> list[Bar]:
    """Return the bars as the `theory` takes them: under Timoshenko's, each with its shear area."""
    if theory != _DEEP:
        if typed := next((bar for bar in bars if bar.shear_area), None):
            message = f"a barra `{typed.name}` tem `A_v`, que esta análise não usa"
            raise Refusal(message, f'escreva teoria = "{_DEEP}", ou apague-o', typed.span)
        return list(bars)
    if all(bar.pinned for bar in bars):
        message = "`teoria` não se aplica: as barras são todas de treliça"
        raise Refusal(message, "apague `teoria`", argument="teoria")
    found = []
    for bar in bars:
        if bar.variation and bar.shear_area:
            message = f"a barra `{bar.name}` varia de altura, e a sua área `A_v` é a da alma"
            raise Refusal(message, "apague `A_v` nessa linha", bar.span)
        area = bar.shear_area or (None if bar.pinned else _shear_area(bar.section, bar.weak))
        if not (area or bar.pinned):
            message = f"a teoria de {_DEEP} pede a área `A_v` de `{bar.name}`"
            hint = "dê um perfil I, U ou tubular, ou preencha a coluna A_v, em analise.portico"
            raise Refusal(message, hint, bar.span, argument="teoria")
        found.append(bar._replace(shear_area=area))
    return found
