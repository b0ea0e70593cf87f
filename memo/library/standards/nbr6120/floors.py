"""The imposed loads of floors: 6.2, with Tables 10 and 11, and the car parks of Table 13."""

from typing import Annotated

from memo.calc.dimensions import LINE_LOAD, STRESS
from memo.calc.expr import Expr, literal
from memo.calc.functions import maximum
from memo.library.arguments import given, length, refuse_unused
from memo.library.loads.tabled import Imposed, TabledLoad
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

from .rows import row_choice
from .standard import (
    KIND_FIELD,
    KN,
    NBR6120,
    PER_AREA,
    PER_LENGTH,
    PER_VOLUME,
    in_words,
    metres,
    per_area,
)
from .uses import USES, Extra, Use

_HEIGHT = length("h", "altura do estoque ou das estantes", metres(0.5), metres(20))
_ADOPTED = Param("q", "sobrecarga adotada nesta memória", STRESS, most=per_area(100))
_PARTITION = Param("p", "peso da parede acabada, por metro", LINE_LOAD, literal(0.1, PER_LENGTH))
# Table 11: the heaviest wall of each row, in kN/m, and its load.
PARTITIONS = {1.0: 0.5, 2.0: 0.75, 3.0: 1.0}


def give_kind(sheet: Sheet, words: str, kind: str) -> TabledLoad:
    """Print the kind of action that goes with a load, and return the load."""
    sheet.let_text("tipo", kind, "tipo da ação, nas combinações")
    return TabledLoad("", Imposed(words, kind), main="q")


def give_extra(sheet: Sheet, extra: Extra, clause: str) -> None:
    value = literal(extra.value, PER_LENGTH if extra.is_linear else KN)
    sheet.let(extra.field, value, extra.words, clause, key=True)
    if extra.pending:
        sheet.coverage.asked[f"{extra.pending} ({clause})"] = extra.field


def _mark(sheet: Sheet, name: str, is_raised: bool) -> None:
    """Mark the figures that have one source. A stack's rate counts only where it adds something."""
    if name == "mezanino de loja":
        sheet.second_hand("mezanino_de_loja", "sobrecarga do mezanino de loja", "Tabela 10")
    elif is_raised and name == "depósito":
        sheet.second_hand("estoque_alto", "acréscimo por metro de estoque", "Tabela 10")
    elif is_raised:
        sheet.second_hand("estantes_altas", "acréscimo por metro de estante", "Tabela 10")


def _least(use: Use, height: Expr | None) -> tuple[Expr, str]:
    """Return the table's load for a use, and its description."""
    if not (stack := use.stack):
        refuse_unused("a carga deste uso não depende da altura", h=height)
        return per_area(use.load), use.words
    height = given(height, "h", f"a {stack.what}", "escreva a maior que o local permite: h = …")
    excess = maximum(height - metres(stack.height), metres(0))
    words = f"{use.words}: {in_words(use.load)} kN/m² até {in_words(stack.height)} m de altura, e "
    words += f"mais {in_words(stack.rate)} kN/m² por metro"
    return per_area(use.load) + literal(stack.rate, PER_VOLUME) * excess, words


@NBR6120.function(
    "sobrecarga",
    "Sobrecarga",
    clause="6.2",
    fields={
        "q": "carga uniforme característica",
        **KIND_FIELD,
        "P": "carga concentrada, que atua sem `q` (só em garagens e escadas)",
        "q_borda": "carga vertical na borda com guarda-corpo (só em varandas)",
    },
    example='U = sobrecarga("depósito"; h = 2 m)\nq_viga = U.q * 2,5 m',
)
def imposed_load(
    sheet: Sheet,
    name: Annotated[str, row_choice("uso", "uso do local", USES)],
    *,
    height: Annotated[Expr | None, _HEIGHT] = None,
    adopted: Annotated[Expr | None, _ADOPTED] = None,
) -> TabledLoad:
    """A carga variável mínima de um piso, pelo seu uso, e o tipo de ação que lhe corresponde.

    Passe-a assim: acao(U.tipo; U.q * b). "depósito" e "estantes de livros" pedem a altura `h`.
    Com `q`, adota-se um valor maior que o da tabela. Não inclui paredes nem divisórias, e não é
    reduzida pelo número de pisos. Para um telhado, use `sobrecarga_cobertura`.
    """
    use = USES[name]
    least, words = _least(use, height)
    least = sheet.let("q_min" if adopted else "q", least, words, use.table, unit=PER_AREA, key=True)
    if adopted:
        message = f"`q` é menor que o mínimo da {use.table} da NBR 6120 para este uso, "
        message += f"{in_words(least.si / PER_AREA.factor)} kN/m²"
        sheet.require(adopted >= least, message, "apague `q`, ou confira o uso", "q")
    if use.extra:
        give_extra(sheet, use.extra, use.table)
    load = give_kind(sheet, f'a sobrecarga de "{name}"', use.kind)
    if use.remark:
        sheet.hypothesis(use.remark)
    _mark(sheet, name, is_raised=(least > per_area(use.load)).holds)
    return load


@NBR6120.function(
    "sobrecarga_divisorias",
    "Divisórias sem posição definida",
    clause="6.2",
    fields={"q": "carga uniforme, a somar à sobrecarga do piso"},
    example='D = sobrecarga_divisorias(divisoria("drywall"; h = 2,8 m).g_lin)',
)
def movable_partitions(sheet: Sheet, weight: Annotated[Expr, _PARTITION]) -> TabledLoad:
    """A carga variável que representa as paredes sem posição definida, de até 3 kN/m.

    É de 0,5 kN/m² para paredes de até 1 kN/m; de 0,75, até 2 kN/m; e de 1,0, até 3 kN/m.
    """
    limits = [literal(each, PER_LENGTH) for each in PARTITIONS]
    message = "uma parede de mais de 3 kN/m não pode ser tomada como carga uniforme "
    hint = "lance-a na sua posição, como carga permanente"
    sheet.require(weight <= limits[-1], f"{message}({NBR6120.cite('Tabela 11')})", hint, "p")
    names = [f"paredes de até {in_words(each)} kN/m" for each in PARTITIONS]
    row = sheet.band(weight, limits, names, "Tabela 11")
    load, words = per_area([*PARTITIONS.values()][row]), f"sobrecarga adicional: {names[row]}"
    sheet.let("q", load, words, "Tabela 11", key=True)
    return TabledLoad("")
