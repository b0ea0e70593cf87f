"""The namespace, and the units of its tables."""

from memo.calc.expr import Expr, literal
from memo.calc.numbers import spelled
from memo.calc.units import unit
from memo.worksheet.namespace import Namespace

NBR6120 = Namespace(
    "nbr6120",
    "NBR 6120:2019",
    "ABNT NBR 6120:2019 — Ações para o cálculo de estruturas de edificações.",
    other_names=("NBR 6120",),
    misnomers={
        "carga_acidental": "a carga de uso é dada por `sobrecarga`",
        "parede": "use `alvenaria`; para drywall e caixilhos, `divisoria`",
        "espessura": "a espessura chama-se `e`",
        "altura": "a altura chama-se `h`",
        "inclinacao": "escreva i = 10 %, ou theta = 10°",
    },
    units="kN-m",
)
METRE, KN = unit("m"), unit("kN")
PER_LENGTH, PER_AREA, PER_VOLUME = unit("kN", "m"), unit("kN", "m2"), unit("kN", "m3")
KIND_FIELD = {"tipo": "tipo da ação, para `acao`"}


def metres(value: float) -> Expr:
    return literal(value, METRE)


def per_area(value: float) -> Expr:
    return literal(value, PER_AREA)


def in_words(value: float) -> str:
    """Return a figure of a table as a sentence has it."""
    return spelled(f"{value:g}")
