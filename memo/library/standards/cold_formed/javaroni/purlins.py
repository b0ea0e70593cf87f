"""Purlins under uplift: the dissertation's 4.3.4."""

from memo.calc.expr import Expr, Leaf
from memo.library.materials.steel import SteelArg
from memo.library.sections.arguments import SectionArg
from memo.library.sections.folded.profile import Y
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT

from ..common.namespaces import JAVARONI, NBR14762
from ..common.states import BENDING
from ..cross_sections.bar import Bar, prepared
from ..members import purlins
from ..members.beams import Beam, MomentArg
from .bending import FIELDS, Flexure
from .steel import phi

_CLAUSE = "4.3.4"
_FACTORS = {purlins.SIMPLE: (0.40, 0.50), purlins.CONTINUOUS: (0.60, 0.70)}  # of a U and of a Z


def resistance(bar: Bar, beam: Beam, span: Expr, supports: str, name: str) -> Leaf:
    sheet, zed = bar.sheet, purlins.is_zed(bar)
    elastic = Flexure(bar, beam).sectional()[0]
    sheet.part("Terça com a mesa tracionada ligada às telhas", _CLAUSE)
    sheet.note("A dissertação não dá o campo desta regra; compara-se com o da norma.")
    sheet.borrowed[NBR14762.reference] = "campo de validade da regra das terças"
    if faults := purlins.outside_tests(bar, span):
        hint = "verifique-a à flambagem lateral, com flexao"
        sheet.warn(f"a terça está fora do campo que a NBR 14762 dá a esta regra: {faults}", hint)
    purlins.hypotheses(bar, supports, "")
    factor = sheet.let("R", _FACTORS[supports][zed], purlins.FACTOR, _CLAUSE, key=True)
    return bar.result(name, phi(sheet, "b") * factor * elastic, FIELDS["M_Rd"], "eq. 4.44")


@JAVARONI.function(
    "terca",
    "Terça sob sucção",
    clause=_CLAUSE,
    fields=FIELDS | {"R": purlins.FACTOR} | VERDICT,
    example='P = perfil("Ue 250x85x25x2,00")\nS = aco("A36")\n'
    'T1 = terca(P; S; M_Sd = 5 kN.m; L = 7 m; apoios = "biapoiada")',
)
def purlin(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    moment: MomentArg = None,
    span: purlins.SpanArg,
    supports: purlins.SupportArg,
) -> None:
    """Momento resistente de uma terça Ue ou Z com a mesa tracionada parafusada às telhas, já com φ.

    A dissertação não dá o campo de validade: há um aviso fora do que a NBR 14762 dá à mesma regra.
    """
    bar = prepared(sheet, section, steel)
    sheet.verify(moment, resistance(bar, Beam(Y), span, supports, "M_Rd"), BENDING)
