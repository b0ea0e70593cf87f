"""Signs that go wrong between the rows of a table and the checks that get them."""

from memo.calc.diagnostics import Refusal, Span
from memo.calc.dimensions import LENGTH
from memo.calc.expr import Expr
from memo.calc.numbers import equal
from memo.evaluator.commands.column_mapping import Feeds
from memo.evaluator.commands.for_each.member_lengths import is_shorter
from memo.evaluator.commands.for_each.member_rows import Call, Row, Rows
from memo.evaluator.core.evaluation import Evaluation
from memo.library.sections.shapes import Section
from memo.worksheet.namespace import Function
from memo.worksheet.signature import Effect, Role

_BRACINGS = (Role.UNBRACED_LENGTH, Role.CRITICAL_MOMENT)


def refuse_wrong_sense(rows: Rows, row: Row, work: Evaluation) -> None:
    """Refuse a routine that gets N as the table has it, and passes it on with the wrong sign."""
    force = row.fed[rows.axial.param.key].value if rows.axial else None
    if isinstance(rows.feeds.callee, Function) or not isinstance(force, Expr):
        return
    tension = force.si * rows.sense
    for result, _ in work.called:
        for param in (x for x in result.function.params if x.sense and x.least is None):
            given = result.sheet.fields.get(param.name)
            if given and given.si * tension < 0 and (rows.sense < 0 or equal(given.si, -tension)):
                how = "da tabela, em que a compressão é positiva" if rows.sense < 0 else "trocado"
                what = f"a rotina passa `{param.name}` a `{result.function.name}`"
                hint = "nessa função, a tração é positiva: corrija o sinal, na rotina"
                raise Refusal(f"{what} com o sinal {how}", hint)


def _how_to_brace(function: Function, bracing: str) -> str:
    """Return a hint with the argument, here or in the standard, for a negative moment."""
    for each in (function, *function.standard.functions.values()):
        for twin in (x.name for x in each.params if x.negative_of == bracing):
            own = each is function
            return f"escreva também {twin} = …" if own else f"use `{each.name}`, que aceita {twin}"
    return f"confira se `{bracing}` foi calculado com esse travamento"


class Reversals:
    """The signs of a member's moment over several calls, of which none alone sees it change.

    Only a program's signs are known: a negative moment compresses the lower flange. `length` is
    that of the member, if the export shows it.
    """

    def __init__(self, feeds: Feeds, span: Span, length: float | None) -> None:
        self.feeds, self.span, self.length = feeds, span, length
        self.notice = feeds.options.context.parsed.notice
        self.senses: dict[tuple[int, str, float], set[bool]] = {}
        self.restrained: dict[tuple[int, str, float], Function] = {}  # those braced on the way

    def watch(self, call: Call, work: Evaluation) -> None:
        for position, (result, _) in enumerate(work.called):
            function, fields = result.function, result.sheet.fields
            twins = {x.negative_of: x.name for x in function.params if x.negative_of}
            moment = next((x.name for x in function.params if x.effect is Effect.STRONG_MOMENT), "")
            given = [x for x in function.params if x.name in fields]
            bracing = next((x.name for role in _BRACINGS for x in given if x.role is role), "")
            other_flange = result.sheet.coverage.other_flange or any(x.negative_of for x in given)
            if not moment or not bracing or other_flange:
                continue
            moments = [row.get(moment) for row in (call.cases.rows if call.cases else [fields])]
            found = {each.si > 0 for each in moments if each and each.si}
            key = position, bracing, fields[bracing].si
            before = self.senses.setdefault(key, found)
            if len(before | found) > max(len(before), len(found)):
                message = "o momento muda de sinal de uma linha para outra, "
                message += f"com o mesmo `{bracing}`"
                if bracing in twins:
                    hint = f"escreva também {twins[bracing]} = …, que vale sob momento negativo"
                    raise Refusal(message, hint)
                hint = f"confira se ele vale para {self.feeds.words['flanges']}; `barra` aceita "
                self.notice(self.span, message, f"{hint}um para cada")
            before |= found
            section = result.about and result.about.subject
            closed = isinstance(section, Section) and section.is_tube
            # A critical moment does not tell whether it counts on restraints along the member.
            length, span = self.length, fields[bracing]
            unrestrained = length and span.dim == LENGTH and not is_shorter(span.si, length)
            if not closed and not unrestrained:
                self.restrained[key] = function

    def notice_lower_flange(self) -> None:
        """Notice a lower flange taken as braced like the upper, which a slab or purlins hold."""
        for key, function in self.restrained.items():
            if self.feeds.exported is not None and self.senses[key] == {False}:
                _, bracing, _ = key
                message = "o momento é só negativo, e supôs-se que o travamento dado por "
                message += f"`{bracing}` vale para {self.feeds.words['the_lower']}"
                self.notice(self.span, message, _how_to_brace(function, bracing))
