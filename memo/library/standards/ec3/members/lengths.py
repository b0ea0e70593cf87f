"""Buckling lengths: Wood's method for frames, and Annex BB.1 for trusses."""

from dataclasses import replace
from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import LENGTH, raised
from memo.calc.expr import Expr, literal
from memo.calc.functions import sqrt, total
from memo.calc.units import unit
from memo.library.arguments import choice, given, length, mm, number, refuse_unused, span_length
from memo.library.sections import shapes
from memo.library.sections.arguments import SectionArg
from memo.record.entries import Text
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

from ..common.standard import EC3, ENV

_WOOD = f"{ENV}, Anexo E"
_BRACED, _SWAY = "fixos", "móveis"
_NODES = choice("nós", "deslocamento lateral dos nós", _BRACED, _SWAY)
_FAR_ENDS = {
    "encastrada": 1.0,
    "articulada": 0.75,
    "curvatura simples": 0.5,
    "curvatura dupla": 1.5,
}
_CHORD, _FIXED, _TO_TUBES = "corda", "diagonal fixa", "diagonal soldada a tubos"
_MEMBERS = (_CHORD, "diagonal articulada", _FIXED, _TO_TUBES)


def _inertias(name: str, description: str) -> Param:
    return Param(name, description, raised(LENGTH, 4), literal(0.1, unit("cm4")), many=True)


def _lengths(name: str, description: str) -> Param:
    return replace(length(name, description, mm(10)), many=True)


@EC3.function(
    "wood",
    "Comprimento de encurvadura pelo método de Wood",
    clause=_WOOD,
    fields={"K": "razão entre o comprimento de encurvadura e o real", "L_cr": "K·L (só com L)"},
    example='W1 = wood(eta_1 = 0,75; eta_2 = 0; nós = "fixos"; L = 4 m)',
)
def wood(
    sheet: Sheet,
    *,
    first: Annotated[Expr, number("eta_1", "coeficiente de distribuição, nó superior", 0, 1)],
    second: Annotated[Expr, number("eta_2", "coeficiente de distribuição, nó inferior", 0, 1)],
    nodes: Annotated[str | None, _NODES] = None,
    span: Annotated[Expr | None, span_length("comprimento do pilar")] = None,
) -> None:
    """O coeficiente K de um pilar de pórtico. η é 0 num encastramento e 1 numa rótula.

    Sem `nós`, tomam-se fixos, com um aviso. O método supõe que todos os pilares do piso atingem a
    carga crítica ao mesmo tempo. Calcule η com fator_eta.
    """
    if nodes is None:
        sheet.items.append(Text(sheet.by_default(_NODES.description), _NODES.name, _BRACED, True))
        message = "`nós` não foi dado, e tomaram-se fixos, que é o caso menos desfavorável"
        sheet.warnings.append((message, f'escreva nós = "{_BRACED}" ou "{_SWAY}"'))
    both = first + second
    if nodes == _SWAY:
        message, hint = "um pilar de nós móveis com duas rótulas é um mecanismo", "confira os η"
        sheet.require(both < 2, message, hint, "eta_1")
        above, below = 1 - 0.2 * both - 0.12 * first * second, 1 - 0.8 * both + 0.6 * first * second
        factor = sqrt(above / below)
    else:
        factor = 0.5 + 0.14 * both + 0.055 * both**2
    sheet.hypothesis("Hipótese: todos os pilares do piso atingem a carga crítica ao mesmo tempo.")
    factor = sheet.let("K", factor, "coeficiente de encurvadura", _WOOD, key=True)
    if span:
        sheet.let("L_cr", factor * span, "comprimento de encurvadura", key=True)


@EC3.function(
    "fator_eta",
    "Coeficiente de distribuição",
    clause=_WOOD,
    fields={"eta": "coeficiente de distribuição do nó"},
    example="N1 = fator_eta(I_c = 11260 cm4; L_c = 4 m; I_v = [23130 cm4; 23130 cm4]; "
    'L_v = [6 m; 5 m]; vigas = "curvatura simples")',
)
def distribution(
    sheet: Sheet,
    *,
    columns: Annotated[tuple[Expr, ...], _inertias("I_c", "inércia de cada pilar do nó")],
    heights: Annotated[tuple[Expr, ...], _lengths("L_c", "altura de cada pilar")],
    beams: Annotated[tuple[Expr, ...], _inertias("I_v", "inércia de cada viga do nó")],
    spans: Annotated[tuple[Expr, ...], _lengths("L_v", "vão de cada viga")],
    far_end: Annotated[str, choice("vigas", "extremidade oposta das vigas", *_FAR_ENDS)],
) -> None:
    """O η de um nó, para wood. Cada argumento é um valor ou uma lista; conte só as vigas rígidas.

    `vigas` dá a sua rigidez, sem esforço normal: "curvatura simples" (0,5 I/L) é o caso habitual
    de nós fixos; "curvatura dupla" (1,5), o de nós móveis; "encastrada", 1; "articulada", 0,75.
    """

    def stiffness(inertias: tuple[Expr, ...], lengths: tuple[Expr, ...], tag: str) -> Expr:
        if len(inertias) != len(lengths):
            message = f"`I_{tag}` e `L_{tag}` têm números de valores diferentes"
            raise Refusal(message, "dê um comprimento por inércia", argument=f"L_{tag}")
        return total(*(inertia / each for inertia, each in zip(inertias, lengths, strict=True)))

    own = sheet.let("K_c", stiffness(columns, heights, "c"), "rigidez dos pilares", _WOOD)
    others = _FAR_ENDS[far_end] * stiffness(beams, spans, "v")
    others = sheet.let("K_v", others, "rigidez efetiva das vigas", _WOOD)
    sheet.let("eta", own / (own + others), "coeficiente de distribuição", _WOOD, key=True)


def _truss_factors(sheet: Sheet, s: shapes.Section, kind: str) -> tuple[float, float, str]:
    """Return the length factors in the plane and out of it, and their clause."""
    if kind == _TO_TUBES:
        if not s.is_tube:
            message = f'"{kind}" é para diagonais tubulares ({EC3.cite("BB.1.3")})'
            raise Refusal(message, f'use "{_FIXED}"', argument="tipo")
        sheet.hypothesis(
            "Hipótese: soldada em todo o perímetro, sem achatamento nem corte das pontas, a cordas "
            "tubulares.",
            "BB.1.3",
        )
        return 0.75, 0.75, "BB.1.3"
    if s.is_tube:
        return (0.9, 0.9, "BB.1.3") if kind == _CHORD else (1, 1, "BB.1.3")
    if kind == _FIXED and not isinstance(s, shapes.Legged):
        sheet.hypothesis(
            "Hipótese: soldada, ou com dois parafusos ou mais em cada ponta.", "BB.1.1"
        )
        return 0.9, 1, "BB.1.1"
    return 0.9 if kind == _CHORD and isinstance(s, shapes.ISection) else 1, 1, "BB.1.1"


@EC3.function(
    "comprimento_trelica",
    "Comprimentos de encurvadura",
    clause="Anexo BB.1",
    fields={"L_cr_plano": "no plano da treliça", "L_cr_fora": "fora do plano"},
    example='P = perfil("HEA 180")\nE1 = comprimento_trelica(P; "corda"; L = 3 m; L_lat = 3 m)',
)
def truss_member(
    sheet: Sheet,
    section: SectionArg,
    kind: Annotated[str, choice("tipo", "função da barra", *_MEMBERS)],
    *,
    span: Annotated[Expr, span_length("distância entre nós")],
    lateral: Annotated[Expr | None, length("L_lat", "distância entre travamentos laterais")] = None,
) -> None:
    """Os comprimentos de uma barra de treliça, pelo tipo e pelo perfil. Vale para montantes.

    A corda pede `L_lat`. "diagonal fixa" é soldada ou tem dois parafusos ou mais; numa cantoneira,
    o benefício está na `ligação` de compressao. Veja a que eixo do perfil corresponde cada plano.
    """
    if kind == _CHORD:
        lateral = given(lateral, "L_lat", "a distância entre os travamentos laterais da corda")
    else:
        refuse_unused("uma diagonal está travada nos seus dois nós", L_lat=lateral)
    inside, outside, clause = _truss_factors(sheet, section, kind)
    for name, factor, value, where in (
        ("L_cr_plano", inside, span, "comprimento de encurvadura no plano da treliça"),
        ("L_cr_fora", outside, lateral or span, "comprimento de encurvadura fora do plano"),
    ):
        sheet.let(name, value if factor == 1 else factor * value, where, clause, key=True)
