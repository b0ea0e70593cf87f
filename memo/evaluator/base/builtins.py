"""The language's own functions, over single values and lists."""

from collections.abc import Sequence

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import NUMBER
from memo.calc.expr import Expr, Leaf, Operation, Vector, alias, common_dim, representative
from memo.calc.functions import OPERATIONS, interpolator, total
from memo.calc.numbers import equal
from memo.worksheet.printer import elements

Numeric = Expr | Vector

# Each function: the fewest and most arguments, its use, and what `memo doc` says of it.
FUNCTIONS: dict[str, tuple[int, int | None, str, str]] = {
    "raiz": (1, 1, "raiz(x)", "Raiz quadrada."),
    "abs": (1, 1, "abs(x)", "Módulo."),
    "min": (1, None, "min(a; b; …)", "O menor dos valores, ou dos elementos de uma lista."),
    "max": (1, None, "max(a; b; …)", "O maior dos valores, ou dos elementos de uma lista."),
    "min_cada": (2, None, "min_cada(a; b; …)", "O menor, elemento a elemento: dá uma lista."),
    "max_cada": (2, None, "max_cada(a; b; …)", "O maior, elemento a elemento: dá uma lista."),
    "soma": (1, None, "soma(lista)", "A soma dos valores, ou dos elementos de uma lista."),
    "sen": (1, 1, "sen(30°)", "Seno de um ângulo."),
    "cos": (1, 1, "cos(30°)", "Cosseno de um ângulo."),
    "tan": (1, 1, "tan(30°)", "Tangente de um ângulo."),
    "arcsen": (1, 1, "arcsen(x)", "O ângulo cujo seno é x."),
    "arccos": (1, 1, "arccos(x)", "O ângulo cujo cosseno é x."),
    "arctan": (1, 1, "arctan(x)", "O ângulo cuja tangente é x."),
    "ln": (1, 1, "ln(x)", "Logaritmo natural."),
    "log10": (1, 1, "log10(x)", "Logaritmo decimal."),
    "exp": (1, 1, "exp(x)", "Exponencial."),
    "teto": (1, 2, "teto(t; 1 mm)", "Arredonda para cima; com unidade, pede o passo."),
    "piso": (1, 2, "piso(t; 1 mm)", "Arredonda para baixo; com unidade, pede o passo."),
    "interpolar": (
        3,
        3,
        "interpolar(x; [x1; x2]; [y1; y2])",
        "Interpolação linear; não extrapola.",
    ),
    "se": (3, 3, "se(condição; a; b)", "Vale a se a condição é verdadeira; senão, b."),
}
SYNONYMS = {
    **dict.fromkeys(("sqrt", "√"), "raiz"),
    **dict.fromkeys(("asen", "asin", "arcsin"), "arcsen"),
    **dict.fromkeys(("atan", "arctg"), "arctan"),
    "acos": "arccos",
    "sin": "sen",
    "tg": "tan",
}
AGGREGATES = ("min", "max", "soma")
# Memos older than these functions may have routines of the same names, and those win.
YIELDING = ("min_cada", "max_cada")


def _form(op: str, args: Sequence[Numeric]) -> Expr:
    return Operation(op, [arg.form if isinstance(arg, Vector) else arg for arg in args])


def _filled(value: Vector) -> tuple[Expr, ...]:
    """Return a list's elements, with its plain zeros in the dimension of the rest."""
    model = representative(value.items)
    if model.dim == NUMBER:
        return value.items
    zero = Leaf(Expr(0, model.dim), unit=model.unit if isinstance(model, Leaf) else None)
    return tuple(zero if x.free else x for x in value.items)


def elementwise(op: str, *args: Numeric) -> Numeric:
    sizes = sorted({len(arg.items) for arg in args if isinstance(arg, Vector)})
    if not sizes:
        return OPERATIONS[op](*args)
    if len(sizes) > 1:
        message = f"as listas têm tamanhos diferentes: {sizes[0]} e {sizes[1]}"
        raise Refusal(message, "as contas com listas são feitas elemento a elemento")
    columns = (_filled(arg) if isinstance(arg, Vector) else (arg,) * sizes[0] for arg in args)
    items = tuple(OPERATIONS[op](*row) for row in zip(*columns, strict=True))
    common_dim(items, "juntar numa lista")
    return Vector(items, _form(op, args))


def could_go_by_element(args: Sequence[Numeric]) -> bool:
    """Tell whether these are several arguments, with lists that are all of one size."""
    sizes = {len(arg.items) for arg in args if isinstance(arg, Vector)}
    return len(args) > 1 and len(sizes) == 1 and sizes != {1}


def vector(items: Sequence[Expr]) -> Vector:
    common_dim(items, "juntar numa lista")
    return Vector(tuple(items), _form("list", items))


def element(value: Vector, index: Expr) -> Expr:
    position, size = round(index.si), len(value.items)
    if index.dim != NUMBER or not equal(index.si, position) or not 1 <= position <= size:
        message = f"o índice deve ser um inteiro de 1 a {size}"
        raise Refusal(message, "o primeiro elemento é o de índice 1")
    return alias(_form("index", (value, index)), value.items[position - 1])


def apply(name: str, args: Sequence[Numeric]) -> Numeric:
    if name in AGGREGATES:
        every = [item for arg in args for item in elements(arg)]
        return alias(_form(name, args), (total if name == "soma" else OPERATIONS[name])(*every))
    if name in ("min_cada", "max_cada"):
        found = elementwise(name.removesuffix("_cada"), *args)
        return Vector(found.items, _form(name, args)) if isinstance(found, Vector) else found
    if name != "interpolar":
        return elementwise(name, *args)
    x, xs, ys = args
    if not isinstance(xs, Vector) or not isinstance(ys, Vector):
        raise Refusal("`interpolar` pede um valor e duas listas", f"escreva {FUNCTIONS[name][2]}")
    items = tuple(map(interpolator(xs.items, ys.items), elements(x)))
    form = _form(name, args)
    return Vector(items, form) if isinstance(x, Vector) else alias(form, items[0])
