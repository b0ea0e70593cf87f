"""Signs that go wrong between the rows of a table and the checks that get them."""

from memo.calc.diagnostics import Refusal, Span
from memo.calc.expr import Expr
from memo.calc.numbers import equal
from memo.calc.record import Text
from memo.calc.signature import Effect, Function
from memo.evaluator.context import Context
from memo.evaluator.evaluation import Evaluation
from memo.evaluator.member_rows import Call, Row, Rows

_BRACINGS = ("L_b", "L_LT", "M_cr")


def refuse_wrong_sense(rows: Rows, row: Row, work: Evaluation) -> None:
    """A routine gets N as the table has it, and must hand it to `barra` with tension positive."""
    force = row.fed[rows.axial.param.key].value if rows.axial else None
    if isinstance(rows.feeds.callee, Function) or not isinstance(force, Expr):
        return
    tension = force.si * rows.sense
    for result, _ in work.called:
        for param in (x for x in result.function.params if x.sense and x.least is None):
            given = result.sheet.fields.get(param.name)
            if given and given.si * tension < 0 and (rows.sense < 0 or equal(given.si, -tension)):
                how = "da tabela, em que a compressão é positiva" if rows.sense < 0 else "trocado"
                raise Refusal(
                    f"a rotina passa `{param.name}` a `{result.function.name}` com o sinal {how}",
                    "nessa função, a tração é positiva: corrija o sinal, na rotina",
                )


class Reversals:
    """One call sees a moment change its sign; over several calls, only the member's rows do.

    The signs are `known` if a program wrote them: a negative moment compresses the lower flange.
    """

    def __init__(self, context: Context, span: Span, known: bool) -> None:
        self.context, self.span, self.known = context, span, known
        self.senses: dict[tuple[int, str, float], set[bool]] = {}

    def watch(self, call: Call, work: Evaluation) -> None:
        for position, (result, _) in enumerate(work.called):
            function, fields = result.function, result.sheet.fields
            names = [param.name for param in function.params]
            moment = next((x.name for x in function.params if x.effect is Effect.STRONG_MOMENT), "")
            bracing = next((x for x in _BRACINGS if x in names and x in fields), "")
            other_flange = any(x.endswith("_neg") and x in fields for x in names) or any(
                isinstance(x, Text) and (x.name, x.text) == ("telhas", "sim")
                for x in result.sheet.items
            )
            if not moment or not bracing or other_flange:
                continue
            moments = [row.get(moment) for row in (call.cases.rows if call.cases else [fields])]
            found = {each.si > 0 for each in moments if each and each.si}
            before = self.senses.setdefault((position, bracing, fields[bracing].si), found)
            if len(before | found) > max(len(before), len(found)):
                message = (
                    f"o momento muda de sinal de uma linha para outra, com o mesmo `{bracing}`"
                )
                if f"{bracing}_neg" in names:
                    hint = f"escreva também {bracing}_neg = …, que vale sob momento negativo"
                    raise Refusal(message, hint)
                hint = "confira se ele vale para as duas mesas; `barra` aceita um para cada"
                self.context.parsed.notice(self.span, message, hint)
            before |= found
            closed = result.about and getattr(result.about.subject, "is_tube", False)
            if self.known and found == {False} and not fields[bracing].si and not closed:
                self._notice_lower_flange(bracing, f"{bracing}_neg" in names)

    def _notice_lower_flange(self, bracing: str, has_own: bool) -> None:
        """A slab or a deck holds the upper flange, and the same zero would hold the lower one."""
        message = f"o momento é só negativo, e `{bracing}` = 0 foi tomado como contenção contínua "
        hint = f"escreva também {bracing}_neg = …" if has_own else "use `barra`, que aceita as duas"
        self.context.parsed.notice(self.span, f"{message}da mesa inferior", hint)
