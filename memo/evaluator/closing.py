"""The end of a run: the author's answers meet what the memo left open."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from memo.calc.diagnostics import Diagnostic, Refusal, Span, nearest, some
from memo.calc.names import canonical
from memo.calc.varieties import both
from memo.evaluator.coverage.open_items import summary_lines
from memo.evaluator.coverage.selection import Selector, label_of
from memo.evaluator.state.answers import Justification
from memo.evaluator.state.context import Context
from memo.record.entries import Justified, Origin, SecondHand, Unverified
from memo.record.pending import Owner, Pending

_FAILURES = both("uma verificação que não [atende|verifica] não se justifica")


class Closed(NamedTuple):
    """What the Record says of open items. `diagnostics` are the run's, less the answered ones."""

    gaps: tuple[Unverified, ...]
    justified: tuple[Justified, ...]
    second_hand: tuple[SecondHand, ...]
    diagnostics: list[Diagnostic]
    pending: tuple[Pending, ...]
    answered: frozenset[Pending]


def _repeated(what: str, first: Span, again: Span) -> Refusal:
    return Refusal(f"{what} já tem resposta na {first.seen_from(again)}", "apague uma das duas")


def _justified(origin: Origin, call: Justification, own: Sequence[Pending]) -> Iterator[Justified]:
    """Yield what one call answered. The rows of a table make one entry, as in the summary."""
    groups: dict[object, list[Pending]] = defaultdict(list)
    for item in own:
        # Two calls over one table leave the same limit state open twice.
        table = (item.notice, item.owner.scope) if item.owner.row else None
        groups[table or item].append(item)
    for items in groups.values():
        first, typed = items[0], call.pointer.text
        is_notice = first.notice is not None
        yield Justified(origin, label_of(items), first.text, call.reason, is_notice, typed)


def _justify(
    context: Context, items: Sequence[Pending], settled: Sequence[Owner], errors: list[Diagnostic]
) -> tuple[list[Justified], dict[Pending, Origin]]:
    """Return the entries of the closing table, and the call that answered each item."""
    calls = context.answers.justifications
    if not calls:
        return [], {}
    selector = Selector(items, bool(context.names.root.children), settled)
    chosen: list[tuple[Origin, Justification, list[Pending]]] = []
    refused: list[tuple[Justification, Refusal]] = []
    for origin, call in calls:
        try:
            chosen.append((origin, call, selector.select(call.pointer, call.scope)))
        except Refusal as refusal:
            refused.append((call, refusal))
    justified: list[Justified] = []
    answered: dict[Pending, Origin] = {}
    # The call that names one row keeps it from the call that takes the whole table.
    for origin, call, found in sorted(chosen, key=lambda each: len(each[2])):
        if own := [each for each in found if each not in answered]:
            answered |= dict.fromkeys(own, origin)
            justified += _justified(origin, call, own)
        else:
            again = _repeated("este item", answered[found[0]].span, origin.span)
            errors.append(again.diagnostic(origin.span))
    left = [each for each in items if each not in answered]
    for call, why in refused:
        why.hint = selector.hint(call.pointer.text, left)
        why.notes += [_FAILURES] if context.answers.any_failure else []
        errors.append(why.diagnostic(call.spans[why.argument]))
    return sorted(justified, key=lambda each: each.origin.order), answered


def _unused_key(key: str, still_open: Sequence[str]) -> Refusal:
    message = f'esta memória não usa nenhum valor nem regra "{key}" que esteja por conferir'
    if not still_open:
        return Refusal(message, "nada está por conferir: apague esta linha")
    near = nearest(key, still_open)
    keys = [f'"{each}"' for each in sorted(still_open, key=lambda each: each != near)]
    return Refusal(message, f"apague esta linha, ou use uma das chaves em aberto: {some(keys)}")


def _confirm(context: Context, errors: list[Diagnostic]) -> tuple[SecondHand, ...]:
    """Give each second-hand item its source. The memo's own call outranks an included file's."""
    used = {canonical(key): x for key, x in context.footprint.standards.second_hand.items()}
    main = context.parsed.source.file
    own = [each for each in context.answers.confirmations if each[0].span.file == main]
    included = [each for each in context.answers.confirmations if each[0].span.file != main]
    for origin, call in (*own, *included):
        if not (item := used.get(call.key)):
            continue
        if not item.origin:
            used[call.key] = replace(item, source=call.source, origin=origin)
        elif origin.span.file == main:
            again = _repeated(f'"{item.key}"', item.origin.span, origin.span)
            errors.append(again.diagnostic(origin.span))
    still_open = [each.key for each in used.values() if not each.source]
    for call in (call for _, call in own if call.key not in used):
        errors.append(_unused_key(call.key, still_open).diagnostic(call.span))
    return tuple(used.values())


def close(context: Context, diagnostics: Sequence[Diagnostic]) -> Closed:
    """Match every answer with its items. One that matches nothing becomes an error."""
    places, errors = context.answers.notices, list[Diagnostic]()
    members = list(context.coverage.gaps(context.ledger))
    states = [Pending(owner, label) for owner, labels in members for label in labels]
    settled = [owner for owner, labels in members if not labels]
    notices = list(places.pending((x for x in diagnostics if x.notice), context.language))
    justified, answered = _justify(context, [*states, *notices], settled, errors)
    second_hand = _confirm(context, errors)
    unanswered: dict[Diagnostic | None, list[Pending]] = defaultdict(list)
    for item in (each for each in notices if each not in answered):
        unanswered[item.notice].append(item)
    kept = [
        places.left(each, unanswered[each]) if each.notice else each
        for each in diagnostics
        if not each.notice or each in unanswered
    ]
    if all(each.warning for each in diagnostics):  # an error would explain what is missing
        kept += errors
    gaps = summary_lines(each for each in states if each not in answered)
    pending = (*states, *notices)
    return Closed(gaps, tuple(justified), second_hand, kept, pending, frozenset(answered))
