"""What the two annexes on bending share."""

from dataclasses import dataclass

from memo.calc.expr import Expr
from memo.calc.functions import maximum, minimum, sqrt
from memo.calc.sheet import Sheet
from memo.library.materials import Steel
from memo.library.sections.shapes import ISection

FLANGE_RANGES = ("mesa compacta", "mesa semicompacta", "mesa esbelta")
LATERAL_RANGES = (
    "não há flambagem lateral com torção",
    "viga intermediária: flambagem inelástica",
    "viga longa: flambagem elástica",
)


@dataclass(frozen=True)
class Beam:
    """A section bent about one axis, with the moduli for that axis."""

    section: ISection
    steel: Steel
    elastic: Expr
    plastic: Expr
    gamma: Expr

    def resistance(self, sheet: Sheet, state: str, nominal: Expr, clause: str) -> Expr:
        description = f"momento fletor resistente de cálculo para {state}"
        return sheet.let(f"M_Rd_{state}", nominal / self.gamma, description, clause)


def flange_limits(sheet: Sheet, beam: Beam, clause: str) -> tuple[Expr, Expr, Expr, Expr | None]:
    """The flange's λ, λ_p and λ_r, and k_c if the section is welded."""
    s, steel = beam.section, beam.steel
    x = sheet.let("lambda", s.width / (2 * s.flange), "esbeltez da mesa", clause, tag="FLM")
    compact = sheet.let(
        "lambda_p", 0.38 * sqrt(steel.E / steel.f_y), "limite de plastificação", clause, tag="FLM"
    )
    k_c = None
    if s.welded:
        bounded = minimum(maximum(4 / sqrt(s.flat_web / s.web), 0.35), 0.76)
        k_c = sheet.let("k_c", bounded, "coeficiente de flambagem da mesa", "Anexo F")
        limit = 0.95 * sqrt(steel.E * k_c / (0.7 * steel.f_y))
    else:
        limit = 0.83 * sqrt(steel.E / (0.7 * steel.f_y))
    description = f"limite de início do escoamento, perfil {'soldado' if s.welded else 'laminado'}"
    return x, compact, sheet.let("lambda_r", limit, description, clause, tag="FLM"), k_c
