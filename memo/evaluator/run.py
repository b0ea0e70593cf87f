"""A memo's bytes in, its Record out."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from memo import library
from memo.calc import limits
from memo.calc.diagnostics import Diagnostic, Refusal, Span
from memo.calc.names import canonical
from memo.evaluator.base.scopes import Binding
from memo.evaluator.base.values import AlreadyReported
from memo.evaluator.closing import close
from memo.evaluator.commands.answering import foreseen_keys
from memo.evaluator.commands.finding_tables import warn_of_unread
from memo.evaluator.images import load_image
from memo.evaluator.state.context import Context, Progress, unwatched
from memo.evaluator.state.notebook import Notebook
from memo.evaluator.state.standards_used import StandardsUsed
from memo.evaluator.statements import Findings, execute, mark_failed, target_of
from memo.language.calc.statement_cache import StatementCache
from memo.language.calc.syntax import Broken, Directive
from memo.language.markdown.reader import parse
from memo.language.text import Source, decode
from memo.record.document import Calculation, Heading
from memo.record.entries import Asset, Output, Record
from memo.sources import Sources
from memo.worksheet.printer import Printer


@contextmanager
def _reported(context: Context, span: Span) -> Iterator[None]:
    """Turn a refusal into a diagnostic and go on, unless it ends the run."""
    try:
        yield
    except limits.LimitPassed as refusal:
        raise refusal.at(span) from None
    except Refusal as refusal:
        context.parsed.report(refusal, span)
    except AlreadyReported:
        pass
    except RecursionError:  # nestings of several kinds, each within its own limit
        raise limits.too_deep(span) from None


def _declare_standards(context: Context) -> None:
    front, found = context.parsed.document.front, []
    declared = front.standards
    for setting in declared:
        with _reported(context, setting.span):
            found.append(library.standard(setting.text))
    found.sort(key=lambda each: each.name in library.LOAD_STANDARDS)  # one of design first
    context.standards = found if len(found) == len(declared) else None
    if found:
        context.printer = Printer(front.get("unidades"), found[0].units)
    context.language = front.get("idioma") or (found[0].language if found else context.language)
    annex = front.get("anexo")
    context.footprint.standards = StandardsUsed(annex, found, context.language, context.confirmed)


def _load_images(context: Context) -> dict[str, Asset]:
    document, images = context.parsed.document, {}
    wanted = [(image.path, image.span) for image in document.images]
    if logo := document.front.settings.get("logotipo"):
        wanted.append((logo.text, logo.span))
    for path, span in wanted:
        with _reported(context, span):
            if path not in images:
                images[path] = load_image(path, context.sources)
    return images


def _enter(context: Context, heading: Heading) -> None:
    try:
        context.names.enter(heading)
    except Refusal as refusal:
        context.parsed.report(refusal, heading.span)
        context.parsed.any_lost = True  # its names cannot be reached, which is no further error
    context.answers.notices.mark(heading.span, context.names.scope.path)
    if context.notebook:
        context.notebook.mark(heading.span, context.names)


def _run_directive(context: Context, directive: Directive, findings: Findings) -> Iterator[Output]:
    # Until a statement gives it a value, whoever reads this directive's cell fails silently.
    names = context.names
    context.directives.append(Binding("", None, Span(""), names.scope, names.section, ""))
    for statement in directive.statements:
        if isinstance(statement, Broken):
            mark_failed(context, statement.target)
            continue
        target = target_of(statement)
        with _reported(context, statement.span):
            if target:
                context.names.refuse_repeat(target.text, target.span)
            if output := execute(context, statement, directive.decimals, findings):
                yield output
            continue
        mark_failed(context, target)


def evaluate(
    file: str, name: str, sources: Sources, progress: Progress = unwatched, *, pictured: bool = True
) -> Record:
    """Evaluate the memo that `sources` knows as `name`; messages call it `file`.

    Unless it is `pictured`, its images are not read, and the Record cannot be rendered.
    """
    try:
        context = _opened(file, name, sources, progress)
    except Refusal as refusal:
        return Record.refused(file, refusal)
    record = _run(context, pictured)
    confirmed = frozenset(canonical(each.key) for each in record.second_hand if each.source)
    foreseen = context.confirmed & {canonical(each.key) for each in record.second_hand}
    if record.errors or confirmed == foreseen:
        return record
    # The text misled: a key was not typed in its call, or `conferido` is the user's own routine.
    context = _opened(file, name, sources, progress)
    context.confirmed = confirmed
    return _run(context, pictured)


def annotate(
    name: str, sources: Sources, notebook: Notebook
) -> tuple[tuple[Diagnostic, ...], Context | None]:
    """Return `evaluate`'s diagnostics in a fraction of its time: the work goes to `notebook`.

    There is no context if the memo could not be read.
    """
    try:
        context = _opened(name, name, sources, lambda *_: notebook.pulse(), notebook.recall)
    except Refusal as refusal:
        return Record.refused(name, refusal).diagnostics, None
    context.notebook = notebook
    return _run(context, pictured=True).diagnostics, context


def _opened(
    file: str, name: str, sources: Sources, progress: Progress, recall: StatementCache | None = None
) -> Context:
    source = Source(file, decode(sources.read(name, limits.SOURCE_BYTES), file), name)
    parsed = parse(source, sources, recall)
    printer = Printer(parsed.document.front.get("unidades"))
    return Context(parsed, sources, printer, progress, confirmed=foreseen_keys(parsed))


def _run(context: Context, pictured: bool) -> Record:
    parsed, progress = context.parsed, context.progress
    file, diagnostics = parsed.source.file, parsed.diagnostics
    findings, images = Findings(), {}
    outputs: list[tuple[Output, ...]] = []
    blocks = {each.index for each in parsed.document.blocks if isinstance(each, Calculation)}
    try:
        _declare_standards(context)
        images = _load_images(context) if pictured else {}
        for done, part in enumerate(parsed.program):
            progress(context.words["calculating"], done, len(parsed.program))
            if context.notebook:
                context.notebook.begin_part()
            if isinstance(part, Heading):
                _enter(context, part)
            else:
                context.in_block = len(outputs) in blocks
                outputs.append(tuple(_run_directive(context, part, findings)))
    except limits.LimitPassed as refusal:
        diagnostics.append(refusal.diagnostic(Span(file)))
    warn_of_unread(context)
    diagnostics += context.names.inheritance_warnings()
    if all(each.warning for each in diagnostics):  # an error would explain what is missing
        diagnostics += (*context.ledger.notices(), *context.coverage.idle_members())
        diagnostics += context.typed_loads.notices()
    files = {each: position for position, each in enumerate(parsed.files)}

    def in_order(found: Iterable[Diagnostic]) -> tuple[Diagnostic, ...]:
        return tuple(
            sorted(dict.fromkeys(found), key=lambda d: (files.get(d.span.file, 0), d.span))
        )

    closed = close(context, in_order(diagnostics))
    return Record(
        file,
        parsed.document,
        tuple(outputs),
        tuple(findings.values),
        tuple(findings.checks),
        tuple(findings.resistances),
        closed.gaps,
        context.footprint.standards.references(),
        images,
        tuple(each.in_language(context.language) for each in in_order(closed.diagnostics)),
        {each.file: each.lines for each in parsed.files.values()},
        context.language,
        dict(context.footprint.cells),
        findings.traces,
        context.tables.datasets,
        closed.justified,
        closed.second_hand,
        closed.pending,
        closed.answered,
    )
