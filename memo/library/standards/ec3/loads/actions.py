"""Actions and their combination factors: EN 1990, Table A1.1."""

from dataclasses import dataclass
from typing import Annotated

from memo.calc.dimensions import FORCE, MOMENT
from memo.calc.expr import Expr
from memo.library.arguments import choice, number, refuse_unused
from memo.library.loads import actions
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

from ..common.standard import EC3, EFFECTS

PERMANENT, ACCIDENTAL, SEISMIC = "permanente", "acidental", "sísmica"
SETTLEMENT = "assentamento"  # permanent, but it may not happen
ROOF, WIND = "cobertura", "vento"
SNOW = ("neve", "neve acima de 1000 m")
CLIMATIC = (WIND, *SNOW)
# ψ_0, ψ_1 and ψ_2. The imposed loads are categories A to H, in order.
VARIABLE = {
    **dict.fromkeys(("habitação", "escritórios"), (0.7, 0.5, 0.3)),
    **dict.fromkeys(("reunião", "comércio"), (0.7, 0.7, 0.6)),
    "armazém": (1.0, 0.9, 0.8),
    "veículos até 30 kN": (0.7, 0.7, 0.6),
    "veículos até 160 kN": (0.7, 0.5, 0.3),
    ROOF: (0, 0, 0),
    **dict(zip(CLIMATIC, ((0.6, 0.2, 0), (0.5, 0.2, 0), (0.7, 0.5, 0.2)), strict=True)),
    "temperatura": (0.6, 0.5, 0),
}
_KINDS = (PERMANENT, SETTLEMENT, *VARIABLE, ACCIDENTAL, SEISMIC)


@dataclass(frozen=True)
class Action(actions.Action):
    """An action of EN 1990. Only a variable one has `psi`; `own_psi` if the memo changed any."""

    noun = "uma ação da EN 1990"

    psi: tuple[float, ...]
    own_psi: bool

    @property
    def is_factored(self) -> bool:
        return self.kind in (ACCIDENTAL, SEISMIC)

    @property
    def is_on_roof(self) -> bool:
        return self.kind == ROOF

    @property
    def is_seismic(self) -> bool:
        return self.kind == SEISMIC

    @property
    def is_weight(self) -> bool:
        return (super().is_weight and self.kind != SETTLEMENT) or self.kind in SNOW


def _psi(index: int, value: str) -> Param:
    return number(f"psi_{index}", f"coeficiente do valor {value}", 0, 1)


@EC3.function(
    "acao",
    "Ação",
    fields={name: f"{text} (só se foi dado)" for name, text in EFFECTS.items()},
    example='G = acao("permanente"; 12 kN/m)\n'
    'W_0 = acao("vento"; N = 12 kN; M_y = -40 kN.m; grupo = "vento")',
)
def action(
    sheet: Sheet,
    kind: Annotated[str, choice("tipo", "tipo da ação", *_KINDS)],
    value: Annotated[Expr | None, Param("F", "valor característico", Expr)] = None,
    *,
    axial: Annotated[Expr | None, Param("N", f"{EFFECTS['N']}, positivo em tração", FORCE)] = None,
    strong: Annotated[Expr | None, Param("M_y", EFFECTS["M_y"], MOMENT)] = None,
    weak: Annotated[Expr | None, Param("M_z", EFFECTS["M_z"], MOMENT)] = None,
    shear: Annotated[Expr | None, Param("V", EFFECTS["V"], FORCE)] = None,
    lateral: Annotated[Expr | None, Param("V_y", EFFECTS["V_y"], FORCE)] = None,
    group: Annotated[str | None, Param("grupo", "ações que se excluem", str)] = None,
    psi_0: Annotated[Expr | None, _psi(0, "de combinação")] = None,
    psi_1: Annotated[Expr | None, _psi(1, "frequente")] = None,
    psi_2: Annotated[Expr | None, _psi(2, "quase-permanente")] = None,
) -> Action:
    """Uma ação característica, para `combinacoes`. O tipo dá os seus ψ, que podem ser alterados.

    `F` é um valor de qualquer grandeza (uma carga, um deslocamento); os outros são os esforços
    numa secção, para `barra`. Todos levam sinal. Ações do mesmo `grupo` nunca atuam juntas. De
    "habitação" a "cobertura", são as sobrecargas das categorias A a H. Uma ação acidental ou
    sísmica dá-se pelo valor de cálculo. Sem valor nenhum, a ação dá nome a um caso de carga de
    analise.viga ou de analise.portico. Um "assentamento" de apoio é uma ação permanente que,
    nas combinações últimas, sai quando alivia.
    """
    found = zip(EFFECTS, (value, axial, strong, weak, shear, lateral), strict=True)
    effects, own = actions.stated(found), (psi_0, psi_1, psi_2)
    nature = PERMANENT if kind == SETTLEMENT else kind
    if kind not in VARIABLE:
        refuse_unused(f"a ação é {nature}", grupo=group, psi_0=psi_0, psi_1=psi_1, psi_2=psi_2)
    pairs = zip(own, VARIABLE.get(kind, ()), strict=False)
    psi = tuple(mine.si if mine else usual for mine, usual in pairs)
    label, key = "variável" if psi else nature, actions.group_key(group)
    imposed = bool(psi) and kind not in (*CLIMATIC, "temperatura")
    return Action(label, kind, effects, key, nature == PERMANENT, imposed, psi, any(own))
