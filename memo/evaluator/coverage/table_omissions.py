"""What a table has and no check took: members, combinations, sheets and columns of forces.

One call may take what another left, so the notices wait for the end of the memo.
"""

from collections import defaultdict
from collections.abc import Container, Iterator, Mapping
from enum import Enum
from typing import NamedTuple

from memo.calc.diagnostics import Span
from memo.calc.name_ranges import briefly, the_members
from memo.library.loads.simultaneous import SimultaneousForces

_MOST_NAMES = 60


class Omitted(Enum):
    """The kinds of part that may be left out. Each value is a message and its hint."""

    MEMBER = (
        "a memória não verifica {members}, que a tabela `{table}` tem",
        "acrescente-as à tabela das peças, ou exporte só as que a memória verifica",
    )
    SHEET = (
        "o {file} `{table}` tem esforços em {sheet}s que não foram lidas: {names}",
        "apague `planilha`, para ler todas juntas",
    )
    COMBINATION = (
        "a tabela `{table}` tem combinações que `combinações` deixa de fora, e que podem ser "
        "piores do que as verificadas: {names}",
        "se são combinações últimas, junte-as às outras",
    )
    TORSION = (
        "a tabela `{table}` tem momentos de torção (coluna `{column}`), que não foram "
        "verificados, n{members}",
        "passe a coluna a uma chamada que verifique a torção, ou retire-a do modelo se o "
        "equilíbrio não depende dela",
    )
    COLUMN = (
        "a tabela `{table}` tem na coluna `{column}` esforços que nenhuma verificação recebe, "
        "n{members}",
        "ligue a coluna a um argumento, ou verifique-a em outra chamada",
    )


class TablePart(NamedTuple):
    """A part of a table. Columns and combinations are followed member by member."""

    kind: Omitted
    table: str  # its label, or the path of a workbook
    name: str  # that the message lists: of a member, a sheet or a combination
    column: str = ""
    member: str = ""  # of a combination
    source: object = None  # the analysis, if the table is of one


def analysed_column(table: SimultaneousForces, place: str, force: str) -> TablePart:
    return TablePart(Omitted.COLUMN, table.title, place, force, source=table.source)


class TableOmissions:
    def __init__(self) -> None:
        self.left: dict[TablePart, Span | None] = {}  # where each is; None once a call takes it

    def take(self, part: TablePart) -> None:
        self.left[part] = None

    def leave(self, part: TablePart, span: Span) -> None:
        self.left.setdefault(part, span)

    def notices(
        self, words: Mapping[str, str], checked: Container[object]
    ) -> Iterator[tuple[Span, str, str]]:
        """Yield the place, the message and the hint for each kind of part that no call took.

        `checked` are the ledger's nodes that reach a verdict: a force may get there as a field.
        """
        groups: dict[tuple[Omitted, str, str], dict[str, Span]] = defaultdict(dict)
        for part, span in self.left.items():
            if span and part not in checked:
                groups[part.kind, part.table, part.column].setdefault(part.name, span)
        for (kind, table, column), spans in groups.items():
            message, hint = kind.value
            names, members = briefly(spans, _MOST_NAMES), the_members([*spans], _MOST_NAMES)
            fields = {"table": table, "column": column, "names": names, "members": members}
            yield next(iter(spans.values())), message.format_map({**words, **fields}), hint
