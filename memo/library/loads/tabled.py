"""A load that a standard tabulates, and the notice on giving it to the wrong kind of action."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from memo.library.loads.actions import Action
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Subject

# The kinds of an imposed load, as the ABNT standards' `acao` names them.
DWELLING, PUBLIC, STORE, GARAGE = "uso residencial", "uso comercial", "depósito", "garagem"
ROOF = "sobrecarga de cobertura"
# The imposed kinds whose factors are less than a store's, from the mildest.
_RANKS = {"truncada": -1, DWELLING: 0, "passarela": 1, "ponte rolante no pilar": 1, PUBLIC: 1}
_HIGHEST = 2


class Imposed(NamedTuple):
    """The imposed load of a use: what a message calls it, and the kind of action that it is."""

    words: str
    kind: str

    def is_eased_by(self, action: Action) -> bool:
        """Tell whether this action would combine the load with smaller factors than its own."""
        return not action.imposed or (
            _RANKS.get(action.kind, _HIGHEST) < _RANKS.get(self.kind, _HIGHEST)
        )


@dataclass(frozen=True)
class TabledLoad(Subject):
    """A weight, or an `imposed` load, read from a standard's table."""

    noun = "uma carga tabelada"
    maker = "sobrecarga"

    imposed: Imposed | None = None
    main: str = ""  # the field with its value, if a check could take another in its place
    is_unit_weight: bool = False  # which may serve only a takeoff, and so needs no verdict

    @property
    def how_to_check(self) -> str:
        if self.is_unit_weight:
            return ""
        return "leve o seu valor a uma ação ou a uma tabela de cargas, ou apague-a"


def doubt_kinds(sheet: Sheet, loads: Iterable[Imposed], actions: Sequence[Action]) -> None:
    """Notice each load that goes into one of these actions, if none of them is of its kind.

    Which one it goes into is known only if there is one. Of several, it is taken to be an imposed
    one, and a roof's only if it is a roof's load.
    """
    for load in sorted(loads):
        takers = actions
        if len(actions) > 1:
            takers = [x for x in actions if x.imposed and (load.kind == ROOF or not x.is_on_roof)]
        if takers and all(map(load.is_eased_by, takers)):
            message = f'{load.words} pede uma ação do tipo "{load.kind}", mas entra numa do tipo '
            hint = "dê-lhe uma ação só sua, e passe a `acao` o seu campo `tipo`"
            sheet.warn(f'{message}"{takers[0].kind}", que tem outros coeficientes', hint)
