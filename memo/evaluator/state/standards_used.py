"""The standards that a memo uses, and the values that it fixes for each."""

import re
from collections.abc import Iterator, Sequence
from copy import copy

from memo.calc.diagnostics import Refusal, loose
from memo.evaluator.base.values import Result
from memo.worksheet.namespace import Namespace
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Choices

_PART = re.compile(r"(?i)\d|(item|tabela|quadro|anexo|figura|eq|express|sec?ç)")


class StandardsUsed:
    def __init__(
        self, annex: str = "", declared: Sequence[Namespace] = (), language: str = "pt-BR"
    ) -> None:
        first = declared[0].name if declared else ""
        self.front = {"anexo": annex, "norma": first, "idioma": language}
        self.documents = dict.fromkeys(namespace.reference for namespace in declared)
        self.successors = {each.supersedes: each for each in declared if each.supersedes}
        self.outdated: set[str] = set()  # the superseded functions that were already noticed
        self.remarks: dict[str, None] = {}
        self.cited: dict[str, None] = {}
        self.called: set[Namespace] = set()
        self.choices: dict[Namespace, Choices] = {}
        self.chosen_in: dict[Namespace, str] = {}  # the id of the statement

    def scratch(self) -> "StandardsUsed":
        """Return a copy on which a trial leaves its marks."""
        other = copy(self)
        vars(other).update((key, copy(value)) for key, value in vars(self).items())
        return other

    def cite(self, clause: str) -> None:
        """Note the document that a routine's clause begins with, unless it is only a number."""
        document = clause.partition(", ")[0]
        if re.search(r"[^\W\d]{2}", document) and not _PART.match(document):
            self.cited[document] = None

    def sheet(self, standard: Namespace) -> Sheet:
        fixed = self.choices[standard].values if standard in self.choices else {}
        return Sheet(standard, {**self.front, **fixed})

    def record(self, result: Result, in_scope: bool) -> None:
        function, standard = result.function, result.function.standard
        if isinstance(result.subject, Choices):
            # One set for the whole memo: a reader must not have to ask which was in force.
            if in_scope or standard in self.called:
                hint = "escreva-a uma só vez, fora de qualquer escopo e antes das outras funções "
                hint += f"da {standard.citation}"
                raise Refusal(f"`{function.name}` vale para a memória inteira", hint)
            self.choices[standard] = result.subject
        self.called.add(standard)
        clauses = (function.clause, *(getattr(item, "clause", "") for item in result.sheet.items))
        cited = filter(None, map(standard.companion, clauses))
        self.documents |= dict.fromkeys(filter(None, (standard.reference, *cited)))
        self.remarks |= dict.fromkeys(result.sheet.remarks)

    def superseded(self, result: Result) -> tuple[str, str] | None:
        """Return a notice on the first use of a rule whose later edition the memo declares."""
        function, standard = result.function, result.function.standard
        successor = self.successors.get(standard.name)
        is_rule = function.clause or result.sheet.ok is not None
        if not successor or not is_rule or function.name in self.outdated:
            return None
        self.outdated.add(function.name)
        message = f"`{function.name}` segue a {standard.citation}, que a {successor.citation} "
        message += "substituiu, e pode ser menos exigente"
        return message, f"confira a regra na {successor.citation}"

    def chosen(self, called: Sequence[Result], statement: str) -> Iterator[str]:
        """Yield the ids of the statements whose choices these calls of `statement` worked under."""
        for standard in dict.fromkeys(result.function.standard for result in called):
            if standard not in self.choices:
                continue
            if (origin := self.chosen_in.setdefault(standard, statement)) != statement:
                yield origin

    def references(self) -> tuple[str, ...]:
        known = loose(" ".join(self.documents))
        others = [name for name in self.cited if loose(name) not in known]
        cited = (f"{x}: citado em rotinas desta memória, e não da biblioteca." for x in others)
        return tuple(dict.fromkeys((*self.documents, *cited, *self.remarks)))
