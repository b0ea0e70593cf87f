"""The arguments of a command, which evaluates each when it needs it."""

from collections.abc import Sequence

from memo.calc.diagnostics import Refusal, suggestion
from memo.calc.expr import Expr
from memo.calc.varieties import both
from memo.evaluator.base.arguments import accept, library_name
from memo.evaluator.base.values import NO_STANDARD, Result, Value, describe, signature
from memo.evaluator.core.evaluation import Evaluation
from memo.evaluator.tables.force_table import ForceTable
from memo.evaluator.tables.reading import Reading
from memo.language.calc.syntax import Call, Labelled, Name, Node
from memo.language.data.grids import Grid
from memo.library.loads.simultaneous import SimultaneousForces
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param


class Options:
    """A command's arguments. `named` has those given by name that were not taken yet."""

    def __init__(self, evaluation: Evaluation, node: Call, usage: str) -> None:
        self.evaluation, self.context, self.node = evaluation, evaluation.context, node
        self.name, self.usage = usage.partition("(")[0], f"o uso é {usage}"
        self.positional: list[Node] = []
        self.named: dict[str, tuple[Name, Node]] = {}
        self.description = ""  # the statement's, once the result is known to be all of it
        # Where the options that were taken are printed.
        self.sheet = evaluation.context.footprint.standards.sheet(NO_STANDARD)
        for keyword, value in node.arguments:
            if keyword is None and self.named:
                raise Refusal("falta o nome deste argumento", self.usage, value.span)
            if keyword is None:
                self.positional.append(value)
            elif (key := library_name(keyword.text)) in self.named:
                message = f"o argumento `{keyword.text}` foi dado duas vezes"
                raise Refusal(message, "apague um deles", value.span)
            else:
                self.named[key] = keyword, value

    def count(self, least: int, most: int | None) -> list[Node]:
        if len(self.positional) < least:
            raise Refusal(f"faltam argumentos a `{self.name}`", self.usage)
        if most is not None and (spare := self.positional[most:]):
            raise Refusal("este argumento sobra, ou falta-lhe o nome", self.usage, spare[0].span)
        return self.positional

    def _take(self, param: Param, sheet: Sheet) -> object:
        if param.key not in self.named:
            return None
        argument = self.evaluation.argument(*self.named.pop(param.key), None)
        return accept(param, [argument], sheet, self.context.printer)

    def text(self, name: str, *choices: str) -> str:
        found = self._take(Param(name, "", str, choices=choices), Sheet(NO_STANDARD))  # unprinted
        return found if isinstance(found, str) else ""

    def texts(self, name: str) -> list[str]:
        """Return the parts of a text option, between `;`."""
        return [each.strip() for each in self.text(name).split(";") if each.strip()]

    def quantity(self, param: Param) -> Expr | None:
        return found if isinstance(found := self._take(param, self.sheet), Expr) else None

    def words(self, node: Node, what: str) -> str:
        if not isinstance(value := self.evaluation.value(node), str):
            message = "aqui vai " + what + f", entre aspas, mas isto é {describe(value)}"
            raise Refusal(message, self.usage, node.span)
        return value

    def table(self, node: Node, value: Value | None = None) -> Reading:
        value = self.evaluation.value(node) if value is None else value
        if isinstance(value, Result) and isinstance(value.subject, SimultaneousForces):
            return ForceTable(value, node.span, self.context)
        if not isinstance(value, Labelled | Grid):
            hint = both('escreva tabela("rótulo") ou tabela("[arquivo|ficheiro].csv")')
            raise Refusal(f"aqui vai uma tabela, mas isto é {describe(value)}", hint, node.span)
        found = self.evaluation.reading(value)
        if not found.rows:
            raise Refusal("a tabela está vazia", "escreva as suas linhas", found.span(0, 0))
        return found

    def finish(self, known: Sequence[str] = ()) -> None:
        for keyword, _ in self.named.values():
            message = f"`{self.name}` não tem o argumento `{keyword.text}`"
            raise Refusal(message, suggestion(keyword.text, known, self.usage), keyword.span)

    def result(self, title: str, sheet: Sheet | None = None) -> Result:
        """Return the command's result and print its title, which its other items must follow."""
        sheet = sheet or self.sheet
        function = signature(self.name, title, dict.fromkeys([*sheet.fields, *sheet.lists], ""))
        result = Result(function, sheet, None, None)
        self.description = self.evaluation.open(result, self.node.callee.span)
        return result
