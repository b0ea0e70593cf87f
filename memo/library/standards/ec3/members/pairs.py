"""Two sections back to back, joined through packings: EN 1993-1-1, 6.4.4."""

from memo.calc.expr import PI, Expr
from memo.calc.functions import magnitude
from memo.library.arguments import CM, given
from memo.library.materials.steel import in_mm
from memo.library.mechanics import buckling
from memo.library.sections import shapes
from memo.worksheet.limit_states import LimitState

from ..common.bar import Bar

_PACKINGS = LimitState("ec3.packings", "ligações entre os dois perfis (6.4.4(2))")
_BATTENS = LimitState("ec3.battens", "elemento composto com travessas (6.4.3)")


def acts_as_one(bar: Bar, s: shapes.Pair, packings: Expr | None) -> bool:
    """Tell whether the pair buckles as one member, and list what that leaves to its packings."""
    hint = "escreva l_1 = …; se só há ligações nas extremidades, é o comprimento da barra"
    packings = given(packings, "l_1", "a distância entre as ligações dos dois perfis", hint)
    sheet = bar.sheet
    sheet.part("Elemento composto", "6.4.4")
    description = "afastamento máximo das ligações, para trabalharem como um só"
    most = sheet.let("l_1_max", 15 * s.radius_single, description, "Quadro 6.9", unit=CM)
    together, apart = "um só elemento", "cada perfil encurva sozinho, com metade do esforço"
    if not sheet.holds(packings <= most, together, apart, "6.4.4"):
        return False
    sheet.coverage.needed.append(_PACKINGS)
    # The standard does not define "closely spaced".
    if all((s.gap > 3 * plate).holds for plate in s.plates):
        sheet.coverage.needed.append(_BATTENS)
        sheet.warn(
            f"os dois perfis estão a {in_mm(s.gap)}, mais de três espessuras, e só trabalham como "
            "um se estiverem ligados por travessas rígidas, que não foram verificadas",
            "aproxime-os, ou verifique à parte o elemento com travessas (6.4.3)",
        )
    return True


def packing_shear(bar: Bar, action: Expr | None, span: Expr | None, packings: Expr | None) -> None:
    """Print the shear on the packings of a pair that acts as one. `span` is L_cr about z."""
    sheet = bar.sheet
    if not (action and packings and span and span.si):
        return
    force = magnitude(action)
    critical = buckling.flexural(bar.steel.E, bar.section.inertia_weak, span)
    if (packings > sheet.fields["l_1_max"]).holds or (force >= critical).holds:
        return
    sheet.part("Esforço nas ligações entre os perfis", "6.4.4(2)")
    critical = sheet.let("N_cr_par", critical, "carga crítica de flexão do par, eixo z-z")
    shear = PI * force / (500 * (1 - force / critical))
    description = "esforço transverso a transmitir, com a imperfeição de L/500"
    sheet.let("V_1_Ed", shear, description, "6.4.1(6) e (7)", key=True)
