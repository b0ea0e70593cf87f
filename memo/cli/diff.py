"""`memo diff`."""

import argparse
import json
import os
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from memo.calc.diagnostics import Refusal
from memo.cli.console import in_utf8, inert
from memo.cli.jobs import Told, tell_all
from memo.cli.messages import columns, format_diagnostics, outcome
from memo.cli.status import WRONG, status_of
from memo.evaluator.state.context import Progress
from memo.files import refuse_replacing, write_built
from memo.pipeline import laying_out, targets_for
from memo.record.comparison import ChangeTable, Review
from memo.record.entries import Record
from memo.report import FORMAT, refused, report
from memo.review.diff.change_bars import bars
from memo.review.diff.changes import Changes
from memo.review.diff.comparison import compare
from memo.review.diff.formats import as_markdown, as_object
from memo.review.diff.listings import listings, summary
from memo.review.git.repository import Repository, Revision
from memo.review.git.versions import Version, Versions, versions_of
from memo.sources import Overlay, Recorded, real, spelled
from memo.worksheet.words import WORDS

_WIDEST = 48  # characters of a cell, beyond which a row takes a line for each side


class _Request(NamedTuple):
    old: Revision
    new: Revision | None
    options: argparse.Namespace

    def sides(self, language: str) -> str:
        now = self.new.label if self.new else f"os {WORDS[language]['file']}s atuais"
        return f"{self.old.label} com {now}"


def _request(options: argparse.Namespace) -> tuple[_Request, list[Versions]]:
    typed, path = options.revision, options.path
    if typed and path is None:
        exists = os.path.exists(spelled(Path(), typed))  # noqa: PTH110 (never raises)
        if exists and Repository(Path(typed)).knows(typed) and typed != "..":
            hint = f"escreva `memo diff {typed} .` para a revisão, ou `memo diff ./{typed}`"
            raise Refusal(f"`{typed}` é uma revisão, e também um caminho", hint)
        if exists or (typed.lower().endswith(".md") and ":" not in typed):
            path, typed = Path(typed), "HEAD"
    repository = Repository(path := spelled(Path(), str(path or ".")))
    old, new = repository.between(typed or "HEAD")
    return _Request(old, new, options), versions_of(path, repository, old, new)


def _evaluated(
    version: Version | None, path: Path, progress: Progress, pictured: bool
) -> tuple[Record, Recorded]:
    sources = Recorded((version or Version(path, None)).sources)
    if version is None:
        return Record(str(path)), sources
    record = version.evaluated(sources, progress, pictured)
    if version.revision:
        note = f"na revisão {version.revision.label}"
        noted = (replace(each, notes=(*each.notes, note)) for each in record.diagnostics)
        record = replace(record, diagnostics=tuple(noted))
    return record, sources


def _table(listing: ChangeTable) -> str:
    at, short = listing.before, []
    long: list[str] = []
    for row in listing.rows:
        if at is None or all(len(cell) <= _WIDEST for cell in row[at : at + 2]):
            short.append(row)
            continue
        long += (f"  {': '.join(row[:at])}", f"    antes:  {row[at]}", f"    depois: {row[at + 1]}")
        if listing.ends_with_causes:
            long.append(f"    causa:  {row[-1]}")
    table = [columns([listing.head, *short])] if short else []
    return "\n".join((f"\n{listing.title}:", *table, *long))


def _lines(request: _Request, versions: Versions, changes: Changes, language: str) -> list[str]:
    news = summary(changes, language)
    if versions.new is None or versions.old is None:
        news = f"memória {'retirada' if versions.old else 'nova'}"
    elif versions.old.path != versions.new.path:
        news += f"; chamava-se {inert(str(versions.old.path))}"
    now = [f"Agora: {outcome(changes.new)}."] * bool(versions.new and changes.new.checks)
    return [f"{WORDS[language]['comparing']} {request.sides(language)}: {news}.", *now]


def _copy(request: _Request, changes: Changes, sources: Recorded, target: Path) -> bytes:
    from memo.render.html.medium import Screen, standalone
    from memo.render.html.page import render_html
    from memo.render.pdf import Paper

    language = changes.new.language
    found, news = listings(changes, language, request.options.tudo), summary(changes, language)
    if found.omitted:
        news += f" (só com --tudo esta folha lista {found.omitted})"
    review = Review(request.sides(language), news, tuple(found.shown), bars(changes))
    if target.suffix.lower() == ".html":
        return standalone(render_html(changes.new, Screen(), sources, review=review))
    with laying_out():
        paper = Paper(changes.new)
        return paper.render(render_html(changes.new, paper, sources, review=review))


def _object(request: _Request, old: Record, new: Record, changes: Changes) -> dict[str, Any]:
    before, after = report(old), report(new)
    return {
        "format": FORMAT,
        "file": new.file,
        "from": request.old.commit,
        "to": request.new and request.new.commit,
        "ok": after["ok"] and not old.errors,
        **as_object(changes),
        "warnings": after["warnings"],
        "errors": [{**x, "revision": request.old.commit} for x in before["errors"]]
        + after["errors"],
    }


def _told(request: _Request, versions: Versions, target: Path | None, progress: Progress) -> Told:
    path, options = versions.path, request.options
    old, former = _evaluated(versions.old, path, progress, False)
    new, sources = _evaluated(versions.new, path, progress, target is not None)
    changes = Changes(old, new)
    if not old.errors and not new.errors:
        version = versions.new or Version(path, None)
        changes = compare(
            old, new, former, lambda x: version.evaluated(Overlay(x, sources), progress)
        )
        try:
            if target and versions.new:
                refuse_replacing([target], (versions.old or version).path, former)
                write_built({target: _copy(request, changes, sources, target)}, path, sources)
        except Refusal as refusal:
            new = new.with_error(refusal)
    status = WRONG if old.errors else status_of(new)
    if options.json:
        return Told(status, f"{json.dumps(_object(request, old, new, changes))}\n", "")
    complaints = format_diagnostics(old) * bool(old.errors) + format_diagnostics(new)
    language = (new if versions.new else old).language
    if status == WRONG:
        lines = [f"Não foi possível comparar {request.sides(language)}."]
        for record, where in ((old, f" (em {request.old.label})"), (new, "")):
            lines += (f"{x.span.file}:{x.span.line}{where}: {x.message}" for x in record.errors[:5])
        lines = [*map(inert, lines)]
        return Told(status, as_markdown(inert(str(path)), lines) * options.markdown, complaints)
    lines = _lines(request, versions, changes, language)
    found = listings(changes, language, options.tudo)
    if options.markdown:
        return Told(status, as_markdown(inert(str(path)), lines, found), complaints)
    tables = [*map(_table, found.shown)]
    if found.omitted:
        tables.append(f"\nOutras mudanças: {found.omitted}. Para as ver, acrescente --tudo.")
    text = "\n".join((inert(str(path)), *(f"  {line}" for line in lines), *tables))
    written = f"\n\n{target} gravado." if target and versions.new else ""
    return Told(status, f"{text}{written}\n\n" if tables or written else f"{text}\n", complaints)


def _targets(memos: list[Versions], output: Path | None) -> list[Path | None]:
    if output is None:
        return [None] * len(memos)
    named = (x.path.with_name(f"{x.path.stem}.alteracoes.md") for x in memos)
    targets = [targets_for(path, output)[0] for path in named]
    if len(set(targets)) < len(targets):
        hint = "indique uma só memória ou, em --pdf, uma pasta"
        raise Refusal("duas memórias seriam gravadas no mesmo arquivo", hint)
    for memo, target in zip(memos, targets, strict=True):
        if real(target) == real(memo.path.with_suffix(".pdf")):
            raise Refusal(f"`{target}` é o PDF da própria memória", "dê outro nome à comparação")
    return [*targets]


def run(options: argparse.Namespace) -> int:
    try:
        request, memos = _request(options)
        targets = _targets(memos, options.pdf)
    except Refusal as refusal:
        if not options.json:
            raise
        print(json.dumps(refused(str(options.path or "."), refusal)))
        return WRONG
    if options.markdown:
        in_utf8()
    pairs = zip(memos, targets, strict=True)
    return tell_all({x.path: partial(_told, request, x, target) for x, target in pairs}, 1)
