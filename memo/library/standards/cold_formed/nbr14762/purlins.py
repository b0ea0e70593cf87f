"""Purlins under uplift: NBR 14762, Annex F."""

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, Leaf
from memo.library.arguments import mm
from memo.library.materials.steel import SteelArg
from memo.library.sections.arguments import SectionArg
from memo.library.sections.folded.profile import Y
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT

from ..common.namespaces import NBR14762
from ..common.states import BENDING
from ..cross_sections.bar import Bar, prepared
from ..members import purlins
from ..members.beams import Beam, MomentArg
from .bending import FIELDS, Flexure
from .curves import WIDTHS, Approach, MethodArg

_CLAUSE = "Anexo F"
_LIFTED = "resistência com a mesa comprimida livre"


def resistance(
    bar: Bar, beam: Beam, approach: Approach, span: Expr, supports: str, name: str
) -> Leaf:
    sheet, zed = bar.sheet, purlins.is_zed(bar)
    flexure = Flexure(bar, beam, approach)
    states = [flexure.yielding(), flexure.distortion()]
    sheet.part("Terça com a mesa tracionada ligada às telhas", _CLAUSE)
    if faults := purlins.outside_tests(bar, span):
        raise Refusal(
            f"a terça está fora do campo do {_CLAUSE} da {NBR14762.citation}: {faults}",
            "verifique-a à flambagem lateral, com o comprimento entre as correntes",
            argument="P",
        )
    purlins.hypotheses(bar, supports, _CLAUSE)
    value = 0.70 if zed else 0.60
    if supports == purlins.SIMPLE:
        names = ("terça baixa", "terça de altura média", "terça alta")
        band = sheet.band(bar.section.sizes[0], (mm(165), mm(216)), names, _CLAUSE)
        value = (0.70, 0.65, 0.50 if zed else 0.40)[band]
    reduced = sheet.let("R", value, purlins.FACTOR, _CLAUSE, key=True) * flexure.yielding()
    states[0] = sheet.let("M_Rd_R", reduced, _LIFTED, _CLAUSE)
    return bar.least(name, [state for state in states if state], FIELDS["M_Rd"], _CLAUSE)


@NBR14762.function(
    "terca",
    "Terça sob sucção",
    clause=_CLAUSE,
    fields=FIELDS | {"R": purlins.FACTOR, "M_Rd_R": _LIFTED} | VERDICT,
    example='P = perfil("Ue 250x85x25x2,00")\nS = aco("ZAR 345")\n'
    'T1 = terca(P; S; M_Sd = 6 kN.m; L = 7 m; apoios = "biapoiada")',
)
def purlin(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    moment: MomentArg = None,
    span: purlins.SpanArg,
    supports: purlins.SupportArg,
    method: MethodArg = WIDTHS,
) -> None:
    """Momento resistente de uma terça Ue ou Z com a mesa tracionada parafusada às telhas.

    O fator R substitui a flambagem lateral, e a distorção continua a ser verificada. Recusa o que
    sai do campo dos ensaios, como b_w/b_f abaixo de 2,8: é o caso de muitos perfis da série, que
    se verificam por `flexao`. Não vale nos balanços nem junto aos apoios internos.
    """
    bar = prepared(sheet, section, steel)
    found = resistance(bar, Beam(Y), Approach(method), span, supports, "M_Rd")
    sheet.verify(moment, found, BENDING)
