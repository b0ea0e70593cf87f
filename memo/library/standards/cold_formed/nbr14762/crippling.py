"""Web crippling: NBR 14762, Annex D."""

from typing import Annotated, NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr
from memo.calc.functions import sqrt
from memo.library.arguments import MM, choice, mm
from memo.library.materials.steel import SteelArg
from memo.library.sections.arguments import SectionArg
from memo.library.sections.folded import families
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT

from ..common import states
from ..common.namespaces import NBR14762
from ..common.ranges import Range
from ..cross_sections.bar import Bar, prepared
from ..cross_sections.section import size
from ..members import bearings
from ..members.bearings import END, INTERIOR, ONE_FLANGE, TWO_FLANGES
from .steel import factor

_CLAUSE = "Anexo D"
_CASES = [(place, flanges) for flanges in (ONE_FLANGE, TWO_FLANGES) for place in (END, INTERIOR)]


class _Row(NamedTuple):
    """A row of the annex's tables. `roundest` is the largest r_i/t."""

    alpha: float
    alpha_r: float
    alpha_c: float
    alpha_h: float
    roundest: float


def _rows(*rows: tuple[float, ...]) -> dict[tuple[str, str], _Row]:
    return dict(zip(_CASES, (_Row(*row) for row in rows), strict=False))


_PLAIN = _rows(
    (4.6, 0.40, 0.60, 0.03, 2),
    (14.9, 0.32, 0.10, 0.01, 1),
    (2.0, 0.11, 0.37, 0.01, 1),
    (14.0, 0.47, 0.25, 0.04, 1),
)
_LOOSE = ((15.8, 0.23, 0.14, 0.01, 5), (15.8, 0.32, 0.05, 0.04, 3), (25.9, 0.52, 0.15, 0.001, 3))
# Each is by whether the flange is fastened.
_CHANNEL = {
    True: _rows(
        (4.6, 0.14, 0.35, 0.02, 9),
        (15.8, 0.23, 0.14, 0.01, 5),
        (8.6, 0.08, 0.12, 0.048, 12),
        (23.0, 0.10, 0.08, 0.031, 12),
    ),
    False: _rows((4.3, 0.14, 0.35, 0.02, 5), *_LOOSE),
}
_ZED = {
    True: _rows(
        (4.6, 0.14, 0.35, 0.02, 9),
        (15.8, 0.23, 0.14, 0.01, 5.5),
        (10.3, 0.05, 0.16, 0.052, 12),
        (25.9, 0.07, 0.07, 0.04, 12),
    ),
    False: _rows((5.7, 0.09, 0.02, 0.001, 5), *_LOOSE),
}
_HAT = {
    True: _rows(
        (4.0, 0.25, 0.68, 0.04, 5),
        (19.5, 0.13, 0.13, 0.04, 10),
        (10.3, 0.10, 0.07, 0.03, 10),
        (11.5, 0.14, 0.22, 0.02, 10),
    ),
    False: _rows((4.0, 0.25, 0.68, 0.04, 4), (19.5, 0.13, 0.13, 0.04, 4)),
}
# AISI's unfastened rows with α = 1.35·φ·C, rounded down: the rule that gives the tables above.
_BUILT_UP = ((10.1, 0.14, 0.28, 0.001, 5), (23.5, 0.17, 0.11, 0.001, 3))
_LIPPED_I = _rows(*_BUILT_UP, (15.6, 0.09, 0.08, 0.04, 3), (36.4, 0.14, 0.08, 0.04, 3))


def _row(bar: Bar, case: tuple[str, str], fastened: bool) -> tuple[_Row, str]:
    s = bar.section
    if s.is_a(*bearings.I_BEAMS):
        bar.sheet.note(
            "No perfil I, os coeficientes são os da mesa não fixada do AISI, com α = 1,35·φ·C, "
            "a relação que as outras tabelas do anexo seguem."
        )
        bar.sheet.second_hand("enrugamento_I", "coeficientes do enrugamento do perfil I", "Anexo D")
        rows, clause = _LIPPED_I if s.is_a(families.TWO_UE) else _rows(*_BUILT_UP), "AISI S100-16"
        clause += ", Tabela G5-1"
    elif s.is_a(families.HAT):
        rows, clause = _HAT[fastened], "NBR 14762, Tabela D.4"
    else:
        zed = s.is_a(*bearings.ZEDS)
        rows, clause = (_ZED if zed else _CHANNEL)[fastened], f"NBR 14762, Tabela D.{2 + zed}"
        if s.is_a(families.U, families.Z):
            rows = _PLAIN
            if fastened:
                bar.sheet.note("Sem enrijecedor de borda, a tabela só tem a mesa não fixada.")
    if case not in rows:
        message = f"a tabela não tem o caso de {case[1]} para este perfil e esta fixação"
        raise Refusal(message, "use um enrijecedor de apoio", argument="carga")
    return rows[case], clause


@NBR14762.function(
    "enrugamento",
    "Enrugamento da alma",
    clause=_CLAUSE,
    fields={"F_Rd": "força concentrada resistente de cálculo, de todas as almas"} | VERDICT,
    example='P = perfil("Ue 150x60x20x2,00")\nS = aco("ZAR 345")\nR1 = enrugamento(\n'
    '    P; S; F_Sd = 5 kN; c = 80 mm; posição = "extremidade"; carga = "uma mesa"; '
    'fixada = "sim"\n)',
)
def crippling(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    action: bearings.ForceArg = None,
    bearing: bearings.BearingLengthArg,
    position: bearings.PositionArg,
    flanges: bearings.FlangesArg,
    fastened: Annotated[str, choice("fixada", "a mesa está fixada ao apoio")],
) -> None:
    """Força concentrada ou reação que a alma sem enrijecedor resiste, em U, Z, cartola e I.

    A posição é "extremidade" se a borda do apoio está a até 1,5·h da ponta da barra. A carga é em
    "duas mesas" se há força oposta a menos de 1,5·h. O anexo não trata da interação com o momento,
    e o resumo o lembra. No perfil I, os coeficientes vêm do AISI, e o PDF o diz.
    """
    bar = prepared(sheet, section, steel)
    s, t = bar.section, bar.section.wall
    covered = (*bearings.CHANNELS, *bearings.ZEDS, families.HAT, *bearings.I_BEAMS)
    webs = bearings.loaded_webs(bar, *covered)
    row, table = _row(bar, (position, flanges), fastened == "sim")
    h = sheet.let("h", size(webs.flat_depth), "altura da parte plana da alma", unit=MM)
    message = f"`c` é menor que 20 mm ({NBR14762.cite(_CLAUSE)})"
    sheet.require(bearing >= mm(20), message, "aumente o apoio", "c")
    bearings.require_ranges(
        bar,
        _CLAUSE,
        Range("h/t", h / t, None, 200),
        Range("c/t", bearing / t, None, 200 if s.is_a(families.HAT) else 210),
        Range("c/h", bearing / h, None, 1 if s.is_a(*bearings.I_BEAMS) else 2),
        Range("r_i/t", s.inner_radius / t, None, row.roundest),
    )
    if (position, flanges, fastened) == (INTERIOR, TWO_FLANGES, "sim"):
        sheet.hypothesis("Hipótese: a barra se estende por mais de 2,5·h além do apoio.", table)
    whose = ("", " do raio", " do comprimento de atuação", " da esbeltez da alma")
    alpha, of_radius, of_bearing, of_depth = (
        sheet.let(name, value, f"coeficiente{what}", table)
        for name, value, what in zip(_Row._fields, row, whose, strict=False)
    )
    value: Expr = alpha * t**2 * bar.steel.f_y * (1 - of_radius * sqrt(s.inner_radius / t))
    value = value * (1 + of_bearing * sqrt(bearing / t)) * (1 - of_depth * sqrt(h / t))
    value = sheet.let("F_Rk", value, "força resistente de uma alma", _CLAUSE)
    value = webs.together(value) / factor(sheet, 1.35, _CLAUSE)
    found = bar.result("F_Rd", value, bearings.RESISTANCE, _CLAUSE)
    if position == INTERIOR:
        label = f"{states.CRIPPLING_WITH_BENDING.label} (a norma não o trata)"
        sheet.needs(LimitState("cold.untreated_crippling", label))
    sheet.verify(action, found, states.CRIPPLING)
