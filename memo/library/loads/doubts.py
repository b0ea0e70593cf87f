"""Notices on data that a check accepts, and that likely mean something else."""

from collections.abc import Sequence

from memo.calc.expr import Expr, Leaf
from memo.library.loads.actions import Action
from memo.worksheet.sheet import Sheet

# Shares of the greatest action: a slip of N for kN leaves less than the first, and an effect under
# the second changes too little for its sign to matter.
_NEGLIGIBLE, _TELLING = 0.005, 0.05


def _is_typed_zero(value: Expr) -> bool:
    """Tell a typed zero from a worked one, which may be a routine's for a load that is absent."""
    return not value.si and isinstance(value, Leaf) and bool(value.text)


def doubt_values(sheet: Sheet, actions: Sequence[Action]) -> None:
    """Notice an action that has no effect beside the others, or a weight that opposes them."""
    for action in (each for each in actions if each.effects):
        shares = [
            abs(value.si) / greatest
            for name, value in action.effects.items()
            if (greatest := max(abs(x.effects[name].si) for x in actions if name in x.effects))
        ]
        if all(map(_is_typed_zero, action.effects.values())):
            sheet.warn(f"a ação `{action.name}` vale zero", "dê-lhe o seu valor, ou apague-a")
        elif any(shares) and max(shares) < _NEGLIGIBLE:
            message = f"a ação `{action.name}` não chega a 0,5 % da maior"
            sheet.warn(message, "confira a unidade do seu valor")
    climatic = {each.group for each in actions if each.group and not each.imposed}
    for action in (each for each in actions if each.imposed and each.group in climatic):
        if not action.is_on_roof:  # nobody walks on a roof in a gale
            message = f"pelo seu `grupo`, a sobrecarga `{action.name}` nunca atua com as outras"
            sheet.warn(message, "só ações que se excluem vão no mesmo grupo")
    _doubt_opposed(sheet, [each for each in actions if each.is_weight and not each.group])


def _doubt_opposed(sheet: Sheet, weights: Sequence[Action]) -> None:
    """Notice weights of opposite signs. Imposed loads of both are patterns, and are spared."""
    told = set()
    for name in dict.fromkeys(name for action in weights for name in action.effects):
        having = [(x.effects[name].si, x) for x in weights if name in x.effects]
        least = _TELLING * max(abs(value) for value, _ in having)
        lasting = (each for each in having if each[1].permanent)
        size, main = max(lasting, key=lambda each: abs(each[0]), default=(0.0, None))
        patterned = any(x.imposed and value * size > 0 for value, x in having)
        for value, action in having if main and abs(size) >= least else ():
            opposed = value * size < 0 and abs(value) >= least
            if main and opposed and not (action.imposed and patterned) and action.name not in told:
                told.add(action.name)
                which = "" if name == "F" else f" em `{name}`"
                sheet.warn(
                    f"`{action.name}` e `{main.name}` são pesos, mas têm sinais contrários{which}, "
                    "e um alivia o outro",
                    "confira os sinais; uma sobrecarga que alivia sai da combinação",
                )
