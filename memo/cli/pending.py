"""`memo check --pendencias`: what is open, as lines to paste in a calc block."""

from memo.cli.console import inert
from memo.evaluator.coverage.selection import BLANK, Selector
from memo.record.document import Heading
from memo.record.entries import Record, SecondHand


def _confirmation(item: SecondHand) -> str:
    what = f"{item.text} ({item.clause})" if item.clause else item.text
    return f'conferido("{item.key}"; fonte = "{BLANK}")   # {what}'


def format_pending(record: Record) -> str:
    """Return a call for each open item. Every other line is a comment, so all can be pasted."""
    scoped = any(isinstance(each, Heading) and each.scope for each in record.document.blocks)
    selector = Selector(record.pending, scoped)
    left = [each for each in record.pending if each not in record.answered]
    groups = {
        "Não verificado": [x.call for x in selector.pointers(x for x in left if not x.notice)],
        "Avisos": [x.call for x in selector.pointers(x for x in left if x.notice)],
        "Por confirmar": [_confirmation(x) for x in record.second_hand if not x.source],
    }
    count = sum(map(len, groups.values()))
    total = f"{count} pendências" if count > 1 else "1 pendência" if count else "nenhuma pendência"
    lines = [f"# {record.file}: {total}"]
    if failed := len(record.failures):
        lines.append(f"# Verificações com taxa ou limite excedido, que não se justificam: {failed}")
    for title, calls in groups.items():
        lines += (f"# {title}", *calls) if calls else ()
    return "".join(f"{inert(line)}\n" for line in lines)
