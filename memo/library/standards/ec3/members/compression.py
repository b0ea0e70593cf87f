"""Members in compression: EN 1993-1-1, 6.2.4, 6.3.1 and 6.4.4."""

from typing import Annotated, NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, Leaf
from memo.calc.functions import maximum, minimum
from memo.library.arguments import ONE, given, length, mm, refuse_unused, unbraced_length
from memo.library.materials.steel import SteelArg
from memo.library.members.states import COMPRESSION
from memo.library.sections import shapes
from memo.library.sections.arguments import SectionArg
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Role

from ..common import states
from ..common.bar import Bar, bar_of
from ..common.standard import EC3, CompressionArg
from ..common.symbols import NOTATION
from ..cross_sections.classification import classify, require_covered
from ..cross_sections.effective import area_of_class
from ..joints.bolts import Bolts
from . import angles, pairs
from .modes import Lengths, is_closed, modes

_LENGTH = "comprimento de encurvadura"
_TORSION = f"{_LENGTH} por torção"
_STRONG = unbraced_length("L_cr_y", f"{_LENGTH}, eixo y-y", Role.STRONG_BUCKLING_LENGTH)
_WEAK = unbraced_length("L_cr_z", f"{_LENGTH}, eixo z-z", Role.WEAK_BUCKLING_LENGTH)
StrongLengthArg = Annotated[Expr | None, _STRONG]
WeakLengthArg = Annotated[Expr | None, _WEAK]
TwistLengthArg = Annotated[Expr | None, unbraced_length("L_cr_T", _TORSION)]
PackingsArg = Annotated[Expr | None, length("l_1", "distância entre as ligações do par", mm(10))]
_FIELDS = {
    "N_b_Rd": "resistência à encurvadura",
    "N_c_Rd": "resistência da secção à compressão",
    "classe": "classe da secção em compressão",
    "chi_y": "coeficiente de redução, eixo y-y; há também lambda_y, lambda_bar_y e Phi_y",
    "chi_z": "coeficiente de redução, eixo z-z",
    "chi_T": "coeficiente de redução, torção (só em secções abertas)",
    "chi_v": "coeficiente de redução, eixo v-v (só em cantoneiras)",
    "chi": "o menor deles",
    "A_eff": "área efetiva (só na classe 4)",
    "V_1_Ed": "esforço transverso nas ligações (só num par que trabalha como um, com N_Ed)",
}


class Strut(NamedTuple):
    """A strut's data. `unbraced` has the lengths over which a flange may move sideways."""

    y: Expr | None
    z: Expr | None
    torsion: Expr | None = None
    packings: Expr | None = None
    connection: str | None = None
    bolts: Bolts | None = None
    unbraced: tuple[Expr, ...] = ()


def _by_one_leg(bar: Bar, strut: Strut) -> bool:
    if not isinstance(bar.section, shapes.Angle):
        return False
    if angles.stated(strut.connection) == angles.CONCENTRIC:
        return False
    if strut.connection == angles.BOLTED and angles.leg_bolts(strut.bolts).pitch is None:
        raise Refusal(
            f"com um só parafuso, a excentricidade não pode ser ignorada ({EC3.cite('BB.1.2')})",
            "use dois parafusos ou mais; a biblioteca não verifica cantoneiras à flexão",
            argument="B",
        )
    bar.sheet.hypothesis(
        "Hipótese: barra de alma de uma treliça, cujas cordas lhe restringem as extremidades; os "
        "comprimentos são os teóricos, e a excentricidade é ignorada.",
        "BB.1.2",
    )
    return True


def _usual_twisting(sheet: Sheet, y: Expr, z: Expr, unbraced: tuple[Expr, ...]) -> Expr:
    longer = [each for each in unbraced if (each > z).holds]
    found = sheet.assume("L_cr_T", maximum(z, *longer) if longer else z, _TORSION)
    if y.si and not found.si:
        message = "supôs-se que o travamento contínuo também impede a torção"
        sheet.warn(message, "se só trava um banzo, dê `L_cr_T`; senão, escreva L_cr_T = 0 m")
    elif (found < y).holds and not longer:
        sheet.hypothesis("Hipótese: os travamentos da encurvadura em z-z também impedem a torção.")
    return found


def lengths_of(bar: Bar, strut: Strut) -> Lengths:
    def work() -> Lengths:
        hint = "escreva L_cr_y = … e L_cr_z = …; 0 m declara um travamento contínuo"
        y = given(strut.y, "L_cr_y", "o comprimento de encurvadura em torno de y-y", hint)
        z = given(strut.z, "L_cr_z", "o comprimento de encurvadura em torno de z-z", hint)
        if is_closed(bar.section):
            return Lengths(y, z, None)
        if isinstance(bar.section, shapes.Legged):
            # Without warping stiffness the length does not count, but it says if there is twist.
            longer = max(y, z, key=lambda each: each.si)
            return Lengths(y, z, strut.torsion or longer, _by_one_leg(bar, strut))
        return Lengths(y, z, strut.torsion or _usual_twisting(bar.sheet, y, z, strut.unbraced))

    return bar.once("lengths", work)


def compression_resistance(bar: Bar, strut: Strut) -> Leaf:
    sheet, number = bar.sheet, None
    require_covered(bar, True, "")
    states.axial_needs(sheet, COMPRESSION)
    if not isinstance(bar.section, shapes.Pair):
        refuse_unused("só um par de perfis tem ligações entre eles", l_1=strut.packings)
    elif not pairs.acts_as_one(bar, bar.section, strut.packings):
        bar, number = Bar(sheet, NOTATION.applied(bar.section.single), bar.steel), 2
        sheet.note("Daqui em diante, as propriedades são as de um só perfil.")
        if isinstance(bar.section, shapes.Channel):
            sheet.hypothesis("Hipótese: a força passa pelo centro de gravidade de cada perfil.")
    if isinstance(bar.section, shapes.Pair):
        sheet.hypothesis("Hipótese: a força está centrada no par, qualquer que seja a ligação.")
    lengths = lengths_of(bar, strut)
    area = area_of_class(bar, classify(bar, ONE, ""))
    centred = isinstance(bar.section, shapes.Legged) and not lengths.one_leg
    if centred and (area < bar.section.area).holds:
        label = "momento da excentricidade da área efetiva (6.2.9.3)"
        sheet.coverage.needed.append(LimitState("ec3.effective_eccentricity", label))
    found = modes(bar, area, lengths)
    sheet.part("Resistência à compressão", "6.3.1.1")
    area = number * area if number else area
    whole = sheet.let("N_c_Rd", bar.yielding(area), _FIELDS["N_c_Rd"], "6.2.4", key=True)
    ruling = min(found, key=lambda name: found[name].chi.si)
    which = "torção" if ruling == "T" else f"eixo {ruling}-{ruling}"
    least = minimum(*(mode.chi for mode in found.values()))
    chi = sheet.let("chi", least, f"coeficiente de redução condicionante ({which})", key=True)
    buckling = bar.yielding(chi * area, "gamma_M1")
    buckling = sheet.let("N_b_Rd", buckling, _FIELDS["N_b_Rd"], "6.3.1.1(3)", key=True)
    return buckling if (buckling <= whole).holds else whole


@EC3.function(
    "compressao",
    "Compressão",
    clause="6.3.1",
    fields=_FIELDS | VERDICT,
    example='P = perfil("HEB 240")\nS = aco("S355")\n'
    "C1 = compressao(P; S; N_Ed = 1376 kN; L_cr_y = 5,6 m; L_cr_z = 5,6 m)",
)
def compression(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    action: CompressionArg = None,
    y: StrongLengthArg = None,
    z: WeakLengthArg = None,
    torsion: TwistLengthArg = None,
    packings: PackingsArg = None,
    connection: angles.ConnectionArg = None,
    bolts: angles.LegBoltsArg = None,
) -> None:
    """Encurvadura por flexão, por torção e por flexão-torção, em qualquer classe.

    `L_cr_y` e `L_cr_z` são obrigatórios, e 0 m declara um travamento contínuo; sem `L_cr_T`, vale
    `L_cr_z`. Um par pede `l_1`: além de 15 i_min, cada perfil encurva sozinho. Uma cantoneira pede
    `ligação` e, se é aparafusada, `B`; ligada por uma aba, segue o Anexo BB.1.2.
    """
    angles.refuse_idle(section, connection, bolts)
    if is_closed(section):
        refuse_unused("uma secção fechada não encurva por torção", L_cr_T=torsion)
    strut = Strut(y, z, torsion, packings, connection, bolts)
    bar = bar_of(sheet, section, steel)
    sheet.verify(action, compression_resistance(bar, strut), COMPRESSION)
    pairs.packing_shear(bar, action, z, packings)
