"""A characteristic action, whatever standard gives its factors."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from memo.calc.diagnostics import Refusal, unaccented
from memo.calc.expr import Expr
from memo.worksheet.signature import Subject


@dataclass(frozen=True)
class Action(Subject):
    """Each standard has a subclass, since the same name, M_y, is another axis in each.

    One with no `effects` names a load case of an analysis. An `imposed` one may load only some
    spans. One `from_wind` is a case that the library made, whose loads are in no table.
    """

    maker = "acao"

    kind: str
    effects: dict[str, Expr]
    group: str
    permanent: bool
    imposed: bool
    from_wind: bool = field(default=False, kw_only=True)

    @property
    def is_factored(self) -> bool:
        """Whether it is given by its design value, as an accident or an earthquake is."""
        return False

    @property
    def is_on_roof(self) -> bool:
        """Whether it is the imposed load of a roof that is only walked on for upkeep."""
        return False

    @property
    def how_to_check(self) -> str:
        return "junte-a às outras, em combinacoes(…), ou apague-a"

    @property
    def is_seismic(self) -> bool:
        return False

    @property
    def is_lateral(self) -> bool:
        """Whether it is of a kind that pushes a column sideways: wind, earthquake, impact."""
        return self.kind == "vento" or self.is_factored

    @property
    def is_weight(self) -> bool:
        """Whether it is of a kind that gravity causes, and so acts downwards."""
        return self.permanent or self.imposed


def stated(found: Iterable[tuple[str, Expr | None]]) -> dict[str, Expr]:
    return {name: each for name, each in found if each is not None}


def group_key(group: str | None) -> str:
    return " ".join(unaccented(group or "").lower().split())


def require_combinable(actions: Sequence[Action], wind: str) -> None:
    names = [action.name for action in actions]
    if "" in names or len(set(names)) < len(names):
        hint = "defina cada uma antes, como G = acao(…), e cite-a uma só vez"
        raise Refusal("cada ação precisa de um nome só seu", hint, argument="acoes")
    bare = [action for action in actions if not action.effects]
    if 0 < len(bare) < len(actions):
        raise Refusal(
            f"falta o valor da ação `{bare[0].name}`",
            f'escreva acao("{bare[0].kind}"; 2 kN/m), ou os seus esforços, como N = …',
            note="para uma análise, nenhuma ação leva valor: as cargas vão numa tabela",
        )
    winds = [action for action in actions if action.kind == wind]
    if len(winds) > 1 and (loose := next((w.name for w in winds if not w.group), None)):
        raise Refusal(
            f"há mais de um vento, e `{loose}` não diz se exclui os outros",
            'dê grupo = "vento" às direções que se excluem; se atuam juntos, some-os numa só ação',
        )
