"""Actions and their factors."""

from abc import abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, NamedTuple

from memo.calc.dimensions import FORCE, MOMENT
from memo.calc.expr import Expr
from memo.library.arguments import refuse_unused
from memo.library.loads import actions
from memo.library.members.abnt_notation import EFFECTS
from memo.worksheet.edition import Rules
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

from ..edition import SHARED

Triple = tuple[float, float, float]


class Kind(NamedTuple):
    """A kind of action: γ in normal, special and exceptional combinations; ψ, if variable."""

    gamma: Triple
    psi: Triple | None = None
    favourable: float = 1.0


WIND, INDIRECT, TRUNCATED, EXCEPTIONAL = "vento", "permanente indireta", "truncada", "excepcional"
EARTH, INDUSTRIALISED, EQUIPMENT = "empuxo", "industrializados", "equipamentos"
_ROOF = "sobrecarga de cobertura"
_OTHER_VARIABLE = (1.50, 1.30, 1.00)
PRECAST, CAST_IN_PLACE = Kind((1.30, 1.20, 1.15)), Kind((1.35, 1.25, 1.15))
STEELWORK, GENERAL = Kind((1.25, 1.15, 1.10)), Kind((1.50, 1.40, 1.30))


def kinds_with(industrialised: Kind, equipment: Kind) -> dict[str, Kind]:
    """Return an edition's kinds of action, given the two whose factors are its own."""
    return {
        "peso próprio do aço": STEELWORK,
        "pré-moldados": PRECAST,
        "moldados no local": CAST_IN_PLACE,
        INDUSTRIALISED: industrialised,
        EARTH: CAST_IN_PLACE,
        "industrializados com adições": Kind((1.40, 1.30, 1.20)),
        "elementos construtivos": GENERAL,
        EQUIPMENT: equipment,
        INDIRECT: Kind((1.20, 1.20, 0), favourable=0),
        "uso residencial": Kind(_OTHER_VARIABLE, (0.5, 0.4, 0.3)),
        "uso comercial": Kind(_OTHER_VARIABLE, (0.7, 0.6, 0.4)),
        **dict.fromkeys(("depósito", "garagem", _ROOF), Kind(_OTHER_VARIABLE, (0.8, 0.7, 0.6))),
        WIND: Kind((1.40, 1.20, 1.00), (0.6, 0.3, 0)),
        "temperatura": Kind((1.20, 1.00, 1.00), (0.6, 0.5, 0.3)),
        "passarela": Kind(_OTHER_VARIABLE, (0.6, 0.4, 0.3)),
        "ponte rolante na viga": Kind(_OTHER_VARIABLE, (1.0, 0.8, 0.5)),
        "ponte rolante no pilar": Kind(_OTHER_VARIABLE, (0.7, 0.6, 0.4)),
        # Table 2 has no ψ for a truncated action, so none reduces it.
        TRUNCATED: Kind((1.20, 1.10, 1.00), (1.0, 1.0, 1.0)),
        EXCEPTIONAL: Kind((0, 0, 1.00), (0, 0, 0)),
    }


class Grouped(NamedTuple):
    """The γ of all the permanent actions taken as one, and that of all the variable ones."""

    permanent: Triple
    variable: Triple


class ActionRules(Rules):
    kinds: Mapping[str, Kind]

    @abstractmethod
    def grouped(self, sheet: Sheet, occupancy: Expr) -> Grouped:
        """Return the factors of grouped actions, by the greatest load of use and occupancy."""

    def mark(self, sheet: Sheet, kind: str) -> None:
        """Mark the γ of this kind of action, which a combination took, if it is second-hand."""


HEAVY_USE = Grouped(CAST_IN_PLACE.gamma, _OTHER_VARIABLE)
_NAMES = tuple(kinds_with(GENERAL, GENERAL))
_CRANES = ("ponte rolante na viga", "ponte rolante no pilar")
OCCUPANCY = ("uso residencial", "uso comercial", "depósito", "garagem")


@dataclass(frozen=True)
class Action(actions.Action):
    noun = "uma ação da NBR 8800"

    row: Kind  # its factors, in the edition that made it

    @property
    def is_factored(self) -> bool:
        return self.kind == EXCEPTIONAL

    @property
    def is_on_roof(self) -> bool:
        return self.kind == _ROOF

    @property
    def is_weight(self) -> bool:
        return super().is_weight and self.kind not in (INDIRECT, EARTH, TRUNCATED, *_CRANES)


@SHARED.function(
    "acao",
    "Ação",
    fields={name: f"{text} (só se foi dado)" for name, text in EFFECTS.items()},
    example='G = acao("peso próprio do aço"; 0,3 kN/m)\n'
    'W_0 = acao("vento"; N = 12 kN; M_x = -40 kN.m; grupo = "vento")',
)
def action(
    sheet: Sheet,
    kind: Annotated[str, Param("tipo", "tipo da ação", str, choices=_NAMES)],
    value: Annotated[Expr | None, Param("F", "valor característico", Expr)] = None,
    *,
    axial: Annotated[Expr | None, Param("N", f"{EFFECTS['N']}, positiva na tração", FORCE)] = None,
    strong: Annotated[Expr | None, Param("M_x", EFFECTS["M_x"], MOMENT)] = None,
    weak: Annotated[Expr | None, Param("M_y", EFFECTS["M_y"], MOMENT)] = None,
    shear: Annotated[Expr | None, Param("V", EFFECTS["V"], FORCE)] = None,
    lateral: Annotated[Expr | None, Param("V_lat", EFFECTS["V_lat"], FORCE)] = None,
    group: Annotated[str | None, Param("grupo", "ações que se excluem", str)] = None,
) -> Action:
    """Uma ação característica, para `combinacoes`. O tipo dá os seus γ e ψ.

    `F` é um valor de qualquer grandeza (uma carga, um deslocamento); os outros são os esforços
    numa seção, para `barra`. Todos levam sinal. Ações do mesmo `grupo` nunca atuam juntas.
    "uso comercial" inclui escritórios e acesso público; "depósito", bibliotecas e oficinas.
    Sem valor nenhum, a ação dá nome a um caso de carga de analise.viga ou de analise.portico.
    """
    found = zip(EFFECTS, (value, axial, strong, weak, shear, lateral), strict=True)
    effects = actions.stated(found)
    row = ActionRules.of(sheet).kinds[kind]
    permanent = row.psi is None
    if permanent:
        refuse_unused("uma ação permanente entra em todas as combinações", grupo=group)
    label = kind if kind == EXCEPTIONAL else "permanente" if permanent else "variável"
    imposed = not permanent and kind not in (EXCEPTIONAL, WIND, "temperatura")
    return Action(label, kind, effects, actions.group_key(group), permanent, imposed, row)
