"""The standards that a memo uses, and the values that it fixes for each."""

from collections.abc import Iterable, Iterator, Sequence
from copy import copy

from memo.calc.diagnostics import Refusal, Span
from memo.evaluator.base.values import Result
from memo.evaluator.state.citations import Citation, designation, means
from memo.library import CITABLE
from memo.record.entries import SecondHand
from memo.worksheet.namespace import Namespace
from memo.worksheet.sheet import Doubts, Sheet
from memo.worksheet.signature import Choices


def _with_its_use(text: str, uses: Sequence[str]) -> str:
    """Say of a document that is cited only once that it is, and for what."""
    if len(uses) != 1:
        return text
    return f"{text} Citação para uma só fórmula ou regra" + (f": {uses[0]}." if uses[0] else ".")


class StandardsUsed:
    def __init__(
        self,
        annex: str = "",
        declared: Sequence[Namespace] = (),
        language: str = "pt-BR",
        confirmed: frozenset[str] = frozenset(),
    ) -> None:
        first = declared[0].name if declared else ""
        self.front = {"anexo": annex, "norma": first, "idioma": language}
        self.declared = list(declared)
        self.confirmed = confirmed  # the keys of the memo's `conferido`, wherever they stand
        self.second_hand: dict[str, SecondHand] = {}
        self.uses: dict[tuple[str, str], None] = {}  # the library's: a reference, and what for
        self.successors = {each.supersedes: each for each in declared if each.supersedes}
        self.outdated: set[str] = set()  # the superseded functions that were already noticed
        self.remarks: dict[str, None] = {}
        self.cited: dict[tuple[Citation, Span], None] = {}  # the author's
        self.called: set[Namespace] = set()
        self.choices: dict[Namespace, Choices] = {}
        self.chosen_in: dict[Namespace, str] = {}  # the id of the statement

    def scratch(self) -> "StandardsUsed":
        """Return a copy on which a trial leaves its marks."""
        other = copy(self)
        vars(other).update((key, copy(value)) for key, value in vars(self).items())
        return other

    def cite(self, citations: Iterable[Citation], span: Span) -> None:
        """Note the documents that a line of the author's cites."""
        self.cited |= {(each, span): None for each in citations}

    def sheet(self, standard: Namespace) -> Sheet:
        fixed = self.choices[standard].values if standard in self.choices else {}
        doubts = Doubts(self.confirmed)
        return Sheet(standard, {**self.front, **fixed}, doubts=doubts, declared=self.declared)

    def _in_declared_edition(self, reference: str) -> str:
        """Return a companion's reference or, if the memo declares a later edition, that one's."""
        older = (CITABLE[name] for name in self.successors)
        found = next((each for each in older if each.reference == reference), None)
        return found.edition_in(self.declared).reference if found else reference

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
        if standard.reference:
            self.uses[standard.reference, function.title] = None
        clauses = (function.clause, *(getattr(item, "clause", "") for item in result.sheet.items))
        marked = (each.clause for each in result.sheet.doubts.used.values())
        for clause in dict.fromkeys((*clauses, *marked)):
            if reference := standard.companion(clause):
                self.uses[self._in_declared_edition(reference), clause.partition(", ")[2]] = None
        self.uses |= dict.fromkeys(result.sheet.borrowed.items())
        self.second_hand |= result.sheet.doubts.used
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
        """Return each document that the library or the author cites, and then the remarks."""
        declared = [each.reference for each in self.declared]
        library: dict[str, list[str]] = {reference: [] for reference in declared}
        for reference, what in self.uses:
            library.setdefault(reference, []).append(what)
        names = {x.citation: x.reference for x in (*self.declared, *self.called) if x.citation}
        names |= {name: reference for reference in library if (name := designation(reference))}
        own: dict[str, list[str]] = {}
        # A citation with its year comes first, so that one with none can join it.
        for (document, place), _ in sorted(self.cited, key=lambda x: ":" not in x[0].document):
            if known := next((names[x] for x in names if means(document, x)), None):
                library[known].append(place)
            else:
                same = next((x for x in own if means(document, x)), document)
                own.setdefault(same, []).append(place)
        listed = [x if x in declared else _with_its_use(x, uses) for x, uses in library.items()]
        for document, uses in own.items():
            listed.append(_with_its_use(f"{document}: citado pelo autor desta memória.", uses))
        return (*listed, *self.remarks)
