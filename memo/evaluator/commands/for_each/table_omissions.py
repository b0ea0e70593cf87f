"""What a table has and no check took: members, combinations, sheets and columns of forces.

One call may take what another left, so the notices wait for the end of the memo.
"""

from collections import defaultdict
from enum import Enum
from typing import NamedTuple

from memo.calc.diagnostics import Span
from memo.evaluator.commands.for_each.name_ranges import briefly, the_members
from memo.evaluator.state.context import Context
from memo.worksheet.words import WORDS

_LEFT, _TAKEN = "left out of a table", "taken from a table"  # nodes of the ledger
_MOST_NAMES = 60


class Kind(Enum):
    """Each value is a message and its hint."""

    MEMBER = (
        "a memória não verifica {members}, que {table} tem",
        "acrescente-as à tabela das peças, ou exporte só as que a memória verifica",
    )
    SHEET = (
        "{table} tem esforços em {sheet}s que não foram lidas: {names}",
        "apague `planilha`, para ler todas juntas",
    )
    COMBINATION = (
        "{table} tem combinações que `combinações` deixa de fora, e que podem ser piores do que "
        "as verificadas: {names}",
        "se são combinações últimas, junte-as às outras",
    )
    TORSION = (
        "{table} tem momentos de torção (coluna `{column}`), que não foram verificados, n{members}",
        "verifique a torção numa rotina, ou retire-a do modelo se o equilíbrio não depende dela",
    )
    COLUMN = (
        "{table} tem na coluna `{column}` esforços que nenhuma verificação recebe, n{members}",
        "ligue a coluna a um argumento, ou verifique-a em outra chamada",
    )


class Part(NamedTuple):
    """`name` is that of a member, a sheet or a combination; a column is followed member by
    member, and so is a combination, whose `member` the message leaves out.
    """

    kind: Kind
    table: str
    name: str
    column: str = ""
    member: str = ""


class _Left(NamedTuple):
    order: int
    part: Part
    span: Span


def take(context: Context, part: Part) -> None:
    context.ledger.link(_TAKEN, part)


def leave(context: Context, part: Part, span: Span) -> None:
    context.ledger.link(_LEFT, _Left(len(context.ledger.inputs[_LEFT]), part, span))


def notice_omissions(context: Context) -> None:
    nodes, sheet = context.ledger.inputs, WORDS[context.language]["sheet"]
    left = (x for x in nodes[_LEFT] if isinstance(x, _Left) and x.part not in nodes[_TAKEN])
    groups: dict[Part, list[_Left]] = defaultdict(list)
    for each in sorted(left):
        groups[each.part._replace(name="", member="")].append(each)
    for (kind, table, _, column, _), group in groups.items():
        message, hint = kind.value
        names = list({each.part.name for each in group})
        listing = {"names": briefly(names, _MOST_NAMES), "members": the_members(names, _MOST_NAMES)}
        message = message.format(table=table, column=column, sheet=sheet, **listing)
        context.parsed.notice(group[0].span, message, hint)
