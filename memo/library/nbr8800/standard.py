"""What the checks of NBR 8800:2008 share: the namespace, its symbols and its common arguments."""

from dataclasses import replace
from typing import Annotated, Any

from memo.calc.dimensions import LENGTH
from memo.calc.expr import Expr, literal, named
from memo.calc.sheet import Sheet
from memo.calc.signature import Namespace, Param
from memo.calc.units import unit
from memo.library.materials import Steel
from memo.library.sections.shapes import ISection

NBR8800 = Namespace(
    "nbr8800",
    "NBR 8800:2008",
    "ABNT NBR 8800:2008 — Projeto de estruturas de aço e de estruturas mistas de aço e concreto "
    "de edifícios.",
)

# The attribute of a section, its symbol in this standard, and its description.
SYMBOLS = {
    "depth": ("d", "altura total"),
    "width": ("b_f", "largura da mesa"),
    "web": ("t_w", "espessura da alma"),
    "flange": ("t_f", "espessura da mesa"),
    "flat_web": ("h", "altura da parte plana da alma"),
    "area": ("A", "área bruta"),
    "inertia_strong": ("I_x", "momento de inércia, eixo x"),
    "elastic_strong": ("W_x", "módulo elástico, eixo x"),
    "plastic_strong": ("Z_x", "módulo plástico, eixo x"),
    "radius_strong": ("r_x", "raio de giração, eixo x"),
    "inertia_weak": ("I_y", "momento de inércia, eixo y"),
    "elastic_weak": ("W_y", "módulo elástico, eixo y"),
    "plastic_weak": ("Z_y", "módulo plástico, eixo y"),
    "radius_weak": ("r_y", "raio de giração, eixo y"),
    "torsion": ("J", "constante de torção"),
    "warping": ("C_w", "constante de empenamento"),
    "mass": ("massa", "massa linear"),
}


BENDING, SHEAR = "momento fletor", "força cortante"


def beam_topics(sheet: Sheet, topic: str, axis: str) -> None:
    """Record what this check verifies, and what else a member bent about `axis` needs."""

    def about(text: str) -> str:
        return f"{text} (eixo y)" if axis == "y" else text

    sheet.topic, deflection = about(topic), about("deslocamentos")
    sheet.open_topics += [about(BENDING), about(SHEAR), deflection]
    sheet.open_topics.append("forças localizadas (5.7)")
    sheet.deflections[deflection] = f"I_{axis}"
    if topic == BENDING and axis == "y":
        sheet.interactions[BENDING] = "interação dos momentos nos dois eixos (5.5.1.2)"


STIFFENERS = "enrijecedores transversais (5.4.3.1.3)"
LONGEST = literal(200, unit("m"))

SectionArg = Annotated[ISection, Param("P", "perfil", ISection)]
SteelArg = Annotated[Steel, Param("S", "aço", Steel)]
AxisArg = Annotated[str, Param("eixo", "eixo de flexão", str, choices=("x", "y"))]
SpacingArg = Annotated[
    Expr | None,
    Param(
        "a",
        "distância entre enrijecedores transversais",
        LENGTH,
        least=literal(10, unit("mm")),
        most=LONGEST,
    ),
]


def in_symbols(section: ISection) -> ISection:
    """The section under this standard's symbols, whichever namespace made it."""
    renamed: dict[str, Any] = {
        key: named(symbol, getattr(section, key)) for key, (symbol, _) in SYMBOLS.items()
    }
    return replace(section, **renamed)


def yield_factor(sheet: Sheet) -> Expr:
    description = "coeficiente de ponderação, combinações normais"
    # The standard is named, since the memo may have a table 3 of its own.
    return sheet.let("gamma_a1", 1.10, description, "NBR 8800, Tabela 3", key=True)
