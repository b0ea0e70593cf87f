"""Shear, and what it takes from the other resistances: EN 1993-1-1, 6.2.6, 6.2.8 and 6.2.10."""

from collections.abc import Mapping
from typing import Annotated, NamedTuple

from memo.calc.expr import PI, Comparison, Expr, Leaf, lift
from memo.calc.functions import magnitude, maximum, minimum, sqrt
from memo.library.arguments import MM, axis_choice
from memo.library.materials.steel import SteelArg
from memo.library.members.states import COMPRESSION, TENSION
from memo.library.sections import shapes
from memo.library.sections.arguments import SectionArg, uncovered
from memo.worksheet.items import GoverningCase
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT

from ..common import states
from ..common.bar import Bar, bar_of
from ..common.national import national
from ..common.standard import EC3, EXAMPLE, ShearArg
from .classification import slender_pipe
from .plates import clear_depth

SHEAR_AREA = "área de corte"
_BUCKLING = "EN 1993-1-5, 5.2"
_ROOT_3 = sqrt(lift(3))


class Shear(NamedTuple):
    """A shear resistance. `slender` has the depth and the thickness of a web that buckles."""

    area: Expr
    resistance: Leaf
    slender: tuple[Expr, Expr] | None = None

    def is_low(self, action: Expr) -> Comparison:
        return magnitude(action) <= 0.5 * self.resistance


class Weakening(NamedTuple):
    """What a high shear in one `direction` takes: its `area` works at (1 − ρ) f_y.

    With two high shears `direction` is empty. Then, or where the shape has no such area to single
    out, all the section works at that stress.
    """

    rho: Expr
    direction: str
    area: Expr | None


def may_twist(section: shapes.Section) -> bool:
    """Tell whether a beam can buckle laterally: 6.3.2.1(2) exempts round and square tubes."""
    if isinstance(section, shapes.Box):
        return (section.inertia_strong > section.inertia_weak).holds
    return not isinstance(section, shapes.Pipe)


def usual_shear_area(sheet: Sheet, s: shapes.Section, direction: str) -> Expr:
    if direction == "z" and s.shear_area:
        return s.shear_area
    if isinstance(s, shapes.Pipe):
        return s.shear_area or 2 * s.area / PI
    assert isinstance(s, shapes.Flanged)
    if s.is_tube:
        return s.area * (s.depth if direction == "z" else s.width) / (s.width + s.depth)
    if isinstance(s, shapes.OpenBeam) and not s.welded:
        flanges = 2 * s.width * s.flange
        root = 2 * s.root_radius if isinstance(s, shapes.ISection) else s.root_radius
        return s.area - flanges + (s.web + root) * s.flange if direction == "z" else flanges
    webs = 2 * s.flat_web if isinstance(s, shapes.Box) else s.flat_web
    return national(sheet, "eta") * webs * s.web if direction == "z" else s.area - webs * s.web


def _buckling(bar: Bar, y: str, depth: Expr, wall: Expr) -> Expr | None:
    """Return a web's resistance to shear buckling, or None if it is stocky.

    It has stiffeners at the supports alone, no rigid end post, and no help from the flanges.
    """
    sheet, eta = bar.sheet, national(bar.sheet, "eta")
    stocky, slender = "alma sem encurvadura por esforço transverso", "alma esbelta"
    if sheet.holds(depth / wall <= 72 * bar.epsilon / eta, stocky, slender, "6.2.6(6)"):
        return None
    sheet.note("A alma tem de ter reforços transversais nos apoios.", "EN 1993-1-5, 5.1(2)")
    sheet.coverage.needed.append(states.END_STIFFENERS)
    x = depth / (86.4 * wall * bar.epsilon)
    x = sheet.let(f"lambda_bar_w{y}", x, "esbelteza normalizada da alma", "EN 1993-1-5, 5.3")
    chi = sheet.let(f"chi_w{y}", minimum(0.83 / x, eta), "fator da alma", "EN 1993-1-5, Quadro 5.1")
    area = (2 * chi if isinstance(bar.section, shapes.Box) else chi) * depth * wall
    resistance = area * bar.steel.f_y / (_ROOT_3 * national(sheet, "gamma_M1"))
    return sheet.let(f"V_b{y}_Rd", resistance, "resistência à encurvadura", _BUCKLING, key=True)


def _resistance(bar: Bar, direction: str) -> Shear:
    s, sheet, y = bar.section, bar.sheet, "_y" if direction == "y" else ""
    if not isinstance(s, shapes.Flanged | shapes.Pipe) or isinstance(s, shapes.Tee):
        hint = "este perfil só recebe esforço normal"
        raise uncovered(sheet, s, "o esforço transverso", "6.2.6", hint)
    if isinstance(s, shapes.Pipe) and (s.diameter / s.wall > 90 * bar.epsilon**2).holds:
        raise slender_pipe(bar)
    area, clause, panel = usual_shear_area(sheet, s, direction), "6.2.6(3)", None
    if isinstance(s, shapes.Flanged) and direction == "z":
        depth = sheet.let("h_w", clear_depth(s), "altura da alma entre os banzos", unit=MM)
        panel = depth, s.web
        if isinstance(s, shapes.ISection) and not s.welded and not s.shear_area:
            area = maximum(area, national(sheet, "eta") * depth * s.web)
    elif isinstance(s, shapes.Box):
        panel = sheet.let("b_w", s.width - 2 * s.web, "largura entre as almas", unit=MM), s.flange
    elif isinstance(s, shapes.OpenBeam) and not s.welded:
        sheet.note("A norma não dá esta área para perfis laminados: tomam-se os dois banzos.")
        clause = ""
    area = sheet.let(f"A_v{y}", area, SHEAR_AREA, clause)
    whole = area * bar.steel.f_y / (_ROOT_3 * national(sheet, "gamma_M0"))
    whole = sheet.let(f"V_pl{y}_Rd", whole, "resistência plástica ao corte", "6.2.6(2)", key=True)
    if panel and (buckling := _buckling(bar, y, *panel)):
        least = minimum(whole, buckling)
        least = sheet.let(f"V{y}_Rd", least, "resistência condicionante", key=True)
        return Shear(area, least, panel)
    return Shear(area, whole)


def shear_resistance(bar: Bar, direction: str) -> Shear:
    return bar.once(("shear", direction), lambda: _resistance(bar, direction))


def check_shear(
    bar: Bar, direction: str, action: Expr | None, name: str = "", case: GoverningCase | None = None
) -> None:
    sheet, shear, across = bar.sheet, shear_resistance(bar, direction), states.ACROSS[direction]
    states.beam_needs(sheet, across, may_twist(bar.section))
    if isinstance(bar.section, shapes.Pipe):
        sheet.coverage.interactions.append((states.shear(across), states.PIPE_SHEAR))
    if action and not shear.is_low(action).holds:
        others = (*map(states.bending, "yz"), TENSION, COMPRESSION)
        sheet.coverage.interactions += [(t, states.with_shear(t, direction)) for t in others]
    state, clause = states.shear(direction), _BUCKLING if shear.slender else "6.2.6" if name else ""
    sheet.verify(action, shear.resistance, state, name=name, clause=clause, case=case)


def resultant(bar: Bar, actions: Mapping[str, Expr]) -> Mapping[str, Expr]:
    """Return the shears; a round tube has no axes of its own, so its two are one force."""
    if len(actions) < 2 or not isinstance(bar.section, shapes.Pipe):
        return actions
    force = sqrt(actions["z"] ** 2 + actions["y"] ** 2)
    return {"z": bar.sheet.let("V_res_Ed", force, "resultante dos esforços transversos")}


def has_reserve(bar: Bar, actions: Mapping[str, Expr]) -> bool:
    """Tell whether the shears leave anything for the other forces, and fail the call if not."""
    for direction, action in actions.items():
        reserve = magnitude(action) < shear_resistance(bar, direction).resistance
        if not reserve.holds:
            bar.sheet.limit(reserve, "Esforço transverso, na interação", "6.2.8")
            return False
    return True


def weakening(bar: Bar, actions: Mapping[str, Expr]) -> Weakening | None:
    """Return what these shears take, if any is high. Each must be less than its resistance."""
    sheet, found = bar.sheet, []
    for direction, action in actions.items():
        shear = shear_resistance(bar, direction)
        low, high = "o esforço transverso não reduz a resistência", "esforço transverso elevado"
        if not sheet.holds(shear.is_low(action), low, high, "6.2.8(2)"):
            rho = (2 * magnitude(action) / shear.resistance - 1) ** 2
            found.append(Weakening(rho, direction, shear.area))
    if not found:
        return None
    rho = maximum(*(each.rho for each in found)) if found[1:] else found[0].rho
    rho = sheet.let("rho", rho, "redução da tensão de cedência na área de corte", "6.2.8(3)")
    if found[1:]:
        return Weakening(rho, "", None)
    s, (_, direction, area) = bar.section, found[0]
    singled = isinstance(s, shapes.Box) or (isinstance(s, shapes.OpenBeam) and direction == "z")
    return Weakening(rho, direction, area if singled else None)


def weakened_area(area: Expr, by: Weakening) -> Expr:
    if by.area and (by.area <= area).holds:
        return area - by.rho * by.area
    return (1 - by.rho) * area


def weakened_modulus(
    bar: Bar, axis: str, modulus: Expr, by: Weakening, web_only: bool = True
) -> Expr:
    """Return a lower bound: the shear area's plastic share lost, or all at (1 − ρ) f_y.

    An I loses its `web_only` by (6.30), which is for one moment and no axial force.
    """
    s, whole = bar.section, (1 - by.rho) * modulus
    if by.area is None or by.direction != states.ACROSS[axis]:
        return whole
    assert isinstance(s, shapes.Flanged)
    if isinstance(s, shapes.ISection):
        share = (clear_depth(s) * s.web) ** 2 / (4 * s.web)
        if not web_only and (by.area > (own := clear_depth(s) * s.web)).holds:
            # The rest is in the fillets and the inner half of the flanges, at whose arm it counts.
            share += (by.area - own) * (clear_depth(s) / 2 + s.flange / 4)
            share = bar.sheet.let("W_v", share, "módulo de toda a área de corte", "6.2.10(3)")
    else:
        share = by.area * (s.depth if axis == "y" else s.width) / 4
    return modulus - by.rho * share if (share <= modulus).holds else whole


@EC3.function(
    "corte",
    "Esforço transverso",
    clause="6.2.6",
    fields={
        "V_pl_Rd": "esforço transverso resistente plástico",
        "A_v": SHEAR_AREA,
        "V_b_Rd": "resistência à encurvadura por esforço transverso (só numa alma esbelta)",
        "V_Rd": "a menor das duas (só numa alma esbelta)",
    }
    | VERDICT,
    example=f"{EXAMPLE}V1 = corte(P; S; V_Ed = 90 kN)",
)
def shear(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    action: ShearArg = None,
    direction: Annotated[str, axis_choice("direção", "direção do esforço", "z", "y")] = "z",
) -> None:
    """Resistência plástica ao esforço transverso, sem torção, e limite de esbelteza da alma.

    A `direção` z é a da alma, e y, a dos banzos.
    Além do limite, calcula a resistência à encurvadura da EN 1993-1-5, com reforços só nos apoios
    e sem a contribuição dos banzos. Os reforços ficam por verificar.
    """
    check_shear(bar_of(sheet, section, steel), direction, action)
    for name in ("A_v_y", "V_pl_y_Rd", "V_b_y_Rd", "V_y_Rd"):
        if name in sheet.fields:
            sheet.fields[name.replace("_y", "")] = sheet.fields.pop(name)
