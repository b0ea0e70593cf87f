"""`dimensionar`: the lightest section of a family that passes a check or a routine."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from memo.calc.diagnostics import Refusal, Span
from memo.calc.expr import Expr
from memo.calc.limits import LimitPassed
from memo.calc.units import unit
from memo.calc.varieties import in_language
from memo.evaluator.base.arguments import Argument
from memo.evaluator.base.values import Provenance, Result, Value, signature_of
from memo.evaluator.commands.options import Options
from memo.evaluator.commands.section_lookup import SECTION_TITLES, Made, Makers
from memo.evaluator.commands.verdict_cells import label_of, ratio_of
from memo.evaluator.core.evaluation import Evaluation
from memo.evaluator.coverage.obligations import Goal, Use, sections_used
from memo.evaluator.routines.calling import sheet_of, verdicts
from memo.evaluator.tables.reading import Reading, cited
from memo.language.calc.syntax import Node
from memo.library.arguments import MM, length
from memo.library.sections import families
from memo.library.sections.shapes import Section
from memo.record.entries import Note, TableUse
from memo.worksheet.items import Column, Columns, Verdict
from memo.worksheet.namespace import Function
from memo.worksheet.signature import OK_FIELD, RATIO_FIELD

CHOSEN_SECTION = "perfil"  # the field of the result that has it
_RUNNERS_UP = 3
_LIMITS = (
    length("altura_min", "altura mínima do perfil"),
    length("altura_max", "altura máxima do perfil"),
)


class _Reach(NamedTuple):
    """What the verdicts of a trial took from the section tried, and from others."""

    resists: bool  # a resistance or a deflection depends on it
    is_read: bool  # if only for its mass or its dimensions
    others_resist: bool
    passed_over: bool  # the library checked sections, and not this one


@dataclass
class _Candidate:
    """A section to try. It then has the `worst` of its verdicts, or the check's `refusal`."""

    made: Made
    section: Section
    worst: Verdict | None = None
    refusal: Refusal | None = None
    reach: _Reach | None = None

    @property
    def passes(self) -> bool:
        return bool(self.worst and self.worst.comparison.holds)


def _family(options: Options, makers: Makers, node: Node) -> tuple[str | Reading, list[Made]]:
    """Return a family's name or its table, and its sections."""
    if not isinstance(value := options.evaluation.value(node), str):
        table = options.table(node, value)
        column = table.column(*SECTION_TITLES)
        return table, [makers.in_cell(Section, table, row, column) for row in table.rows]

    def of_pattern(pattern: str) -> Iterator[Made]:
        for standard in makers.standards:
            if names := families.names(pattern, standard) if pattern else []:
                return (makers.by(standard, Section, name) for name in names)
        message = f'a {makers.standards[0].citation} não tem perfis "{pattern}"'
        raise Refusal(message, f"{families.FAMILIES}; separe-as com `;`", node.span)

    patterns = [each.strip() for each in re.split(r";|,(?!\d)", value)]
    return ", ".join(patterns), [x for each in patterns for x in of_pattern(each)]


def _within(every: list[Made], least: Expr | None, most: Expr | None) -> list[_Candidate]:
    """Return the sections within these depths, lightest first; of two as heavy, the shallower."""
    found = {}
    for made in every:
        section = made.result.subject
        assert isinstance(section, Section)
        depth = section.outer_depth
        if not (least and (depth < least).holds) and not (most and (depth > most).holds):
            found[section.label, made.result.name] = _Candidate(made, section)
    if not found:
        raise Refusal("nenhum perfil cabe nos limites de altura", "alargue-os, ou mude de família")
    return sorted(
        found.values(), key=lambda x: (round(x.section.mass.si, 9), x.section.outer_depth.si)
    )


def _table(options: Options, tried: list[_Candidate], chosen: _Candidate) -> Columns:
    words, printer = options.context.words, options.context.printer

    def outcome(each: _Candidate) -> str:
        word = words["passes" if each.passes else "fails"] if each.worst else "recusado"
        return f"{word}, adotado" if each is chosen and each.passes else word

    def reason(each: _Candidate) -> str:
        if each.worst:
            return label_of(each.worst, printer)
        message = each.refusal.message if each.refusal else ""
        return in_language(message, options.context.language).replace("`", "")

    marked = (tried.index(chosen),)
    columns = (
        Column("Perfil", tuple(x.section.label for x in tried), marked=marked, unbroken=True),
        Column("massa", tuple(x.section.mass for x in tried), unit("kg", "m")),
        Column("altura", tuple(x.section.outer_depth for x in tried), MM),
        Column(f"Verificação {words['governing']}", tuple(map(reason, tried))),
        Column(RATIO_FIELD, tuple(ratio_of(x.worst) for x in tried), marked=marked),
        Column("Resultado", tuple(map(outcome, tried)), marked=marked, unbroken=True),
    )
    return Columns("Perfis experimentados, do mais leve ao mais pesado", columns, TableUse.WORKING)


def _reach(work: Evaluation, section: Result) -> _Reach:
    """Return what a trial took from a section. Its weight and its size limits resist nothing."""
    reached = work.context.ledger.reached
    about = (x.about for x, _ in work.called if x.about and x.sheet.ok is not None)
    checked = {each for each in about if isinstance(each.subject, Section)}
    resisting = checked | set(sections_used(reached(Goal.VERDICT), Use.PROPERTIES))
    passed_over = bool(checked) and section not in checked
    by_size = (section, Use.DIMENSIONS) in reached(Goal.STRENGTH) and not passed_over
    is_read = not reached(Goal.READ).isdisjoint((section, use) for use in Use)
    others_resist = bool(resisting - {section})
    return _Reach(section in resisting or by_size, is_read, others_resist, passed_over)


def _require_checked(function: Function, reach: _Reach, span: Span) -> None:
    """Refuse a routine that ignores the section. Mass or size will do, if it checks no other."""
    if not reach.resists and (reach.others_resist or not reach.is_read):
        name = function.params[0].name
        fact = f"nenhuma resistência de `{function.name}` recebe `{name}`"
        hint = f"passe `{name}` às verificações, no lugar de outro perfil"
        raise Refusal(f"{fact}, o perfil que se dimensiona", hint, span)


def _doubt_choice(options: Options, chosen: _Candidate) -> None:
    reach, adopted = chosen.reach, f"adota-se o {chosen.section.label}"
    if reach and chosen.passes and (reach.passed_over or not reach.resists):
        other = "as verificações da norma são de outro perfil"
        why = other if reach.passed_over else "nada verifica a sua resistência"
        hint = "passe às verificações o primeiro parâmetro da rotina"
        options.context.parsed.notice(options.node.callee.span, f"{adopted}, mas {why}", hint)


def size(options: Options) -> Result:
    evaluation, context = options.evaluation, options.context
    named, family = options.count(2, 2)
    callee = evaluation.callee(named)
    function = signature_of(callee)
    takes = function.params[0].takes if function.params else None
    if takes is None or (isinstance(callee, Function) and takes is not Section):
        message = f"o primeiro argumento de `{function.name}` tem de ser o perfil"
        raise Refusal(message, "escreva uma rotina, como `definir viga(P)`", named.span)
    makers, limits = Makers(options, callee), [options.quantity(each) for each in _LIMITS]
    others = [evaluation.argument(*each, callee) for each in options.named.values()]
    subjects = context.footprint.subjects.copy()
    whose, every = _family(options, makers, family)
    context.footprint.subjects = subjects
    candidates = _within(every, *limits)

    def check(each: _Candidate) -> tuple[Evaluation, Value]:
        context.effort.next_round()
        work, section = evaluation.fork(), Argument(None, each.made.result, family.span)
        return work, work.invoke(callee, [section, *others], named.span)

    tried: list[_Candidate] = []
    for each in candidates:
        context.progress(context.words["sizing"], len(tried), len(candidates))
        tried.append(each)
        try:
            with context.trial():
                work, _ = check(each)
                sheet, each.reach = sheet_of(work), _reach(work, each.made.result)
        except LimitPassed:
            raise
        except Refusal as refusal:
            each.refusal = refusal.at(named.span)
            continue
        if sheet.ok is None:
            message = f"`{function.name}` não serve para dimensionar: {sheet.absent[OK_FIELD]}"
            raise Refusal(message, "dê-lhe os esforços, ou escreva um `verificar`", named.span)
        _require_checked(function, each.reach, named.span)
        each.worst = max(verdicts(work.items), key=lambda verdict: verdict.severity)
        if sum(x.passes for x in tried) > _RUNNERS_UP:
            break
    rated = [(x.worst.severity, i) for i, x in enumerate(tried) if x.worst]
    if not rated:
        last = tried[-1].refusal
        assert last
        last.notes.append(f"com o perfil {tried[-1].section.label}; nenhum foi aceito")
        if isinstance(callee, Function) and "= P." in last.hint:
            last.hint += "; para ter `P`, dimensione uma rotina, como `definir peça(P)`"
        raise last
    chosen = next((x for x in tried if x.passes), None) or tried[min(rated)[1]]
    return _printed(options, whose, candidates, tried, chosen, *check(chosen))


def _printed(
    options: Options,
    family: str | Reading,
    candidates: list[_Candidate],
    tried: list[_Candidate],
    chosen: _Candidate,
    work: Evaluation,
    value: Value,
) -> Result:
    evaluation, context, label = options.evaluation, options.context, chosen.section.label
    _doubt_choice(options, chosen)
    result = options.result(f"Dimensionamento: {label}", sheet_of(work))
    evaluation.items += options.sheet.items
    whose = f"da família {family}" if isinstance(family, str) else "da lista"
    among = f"os {len(candidates)} perfis {whose}"
    among += " nesses limites" if options.sheet.items else ""
    if chosen.passes:
        note = f"Entre {among}, o mais leve que cumpre as verificações seguintes é o {label}."
    else:
        note = f"Nenhum d{among} cumpre as verificações. Segue o cálculo do melhor, o {label}."
        hint = "mude de família, alargue os limites de altura ou trave a peça"
        refused = Counter(each.refusal.message for each in tried if each.refusal)
        for why, count in (x for x in refused.most_common(1) if 2 * x[1] > len(tried)):
            hint = f"{count} foram recusados, e nem chegaram a ser verificados: {why}"
        context.parsed.warn(options.node.callee.span, f"nenhum d{among} serve", hint)
    said = Note(note) if isinstance(family, str) else cited("Perfis: {}. " + note, [family])
    evaluation.items += [said, _table(options, tried, chosen)]
    for each in candidates:
        context.coverage.unchecked.pop(each.made.result, None)
    if chosen.made.work:
        context.footprint.subjects[Section.noun] += 1
        evaluation.adopt(chosen.made.work)
    evaluation.items += evaluation.named_for(result, options.description, work.items)
    evaluation.called += work.called
    if isinstance(value, Result):
        result.sheet.fields |= value.sheet.fields
        result.sheet.lists |= value.sheet.lists
        result.sheet.absent |= value.sheet.absent
        result.parts |= value.parts
        result.origins = value.origins
    result.parts[CHOSEN_SECTION] = chosen.made.result, Provenance()
    result.function = replace(result.function, fields={CHOSEN_SECTION: ""})
    return result
