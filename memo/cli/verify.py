"""`memo verify`."""

import argparse
import json
from functools import partial
from pathlib import Path
from typing import Any

from memo.calc import limits
from memo.calc.diagnostics import Refusal
from memo.calc.varieties import both, in_language
from memo.cli.console import inert
from memo.cli.jobs import Told, tell_all
from memo.cli.messages import format_diagnostics, format_failures, outcome
from memo.cli.status import FAILED, PASSED, WRONG
from memo.evaluator.state.context import Progress
from memo.pipeline import laying_out
from memo.report import FORMAT, refused, report
from memo.review.issued.extracting import extract
from memo.review.issued.pdf_reader import Pdf
from memo.review.issued.verifying import Verification, issue_of, verify
from memo.sources import within

_TITLES = {"sources": "Anexos", "results": "Resultados", "pages": "Páginas"}


def _verdict(found: Verification) -> str:
    if found.disagrees:
        return "NÃO CONFERE com as suas fontes"
    if not found.agrees:
        return f"não foi possível conferir: {found.record.errors[0].message}"
    if found.findings["pages"].partial:
        return "confere com as suas fontes, com uma ressalva sobre as páginas"
    return "confere com as suas fontes"


def _text(file: Path, found: Verification) -> str:
    issue, record = found.issue, found.record
    lines = [
        f"{file}: {_verdict(found)}",
        f"  Memória: {issue.bundle.memo}, emitida com o memo {issue.version}",
        f"  Impressão digital: {issue.fingerprint}",
    ]
    for key, finding in found.findings.items():
        lines.append(f"  {_TITLES[key]}: {finding.text}")
        lines += (f"    {detail}" for detail in finding.details)
    if not record.errors:
        lines += (
            f"  Verificações: {outcome(record)}",
            *(f"  {x}" for x in format_failures(record)),
        )
    return "".join(f"{inert(line)}\n" for line in (*lines, *(f"  {x}" for x in found.remarks)))


def _object(file: Path, found: Verification) -> dict[str, Any]:
    recomputed = report(found.record)
    return {
        "format": FORMAT,
        "file": str(file),
        "ok": found.agrees,
        "partial": found.findings["pages"].partial,
        "version": found.issue.version,
        "fingerprint": found.issue.fingerprint,
        **{
            key: {"ok": each.ok, "message": each.text, "details": list(each.details)}
            for key, each in found.findings.items()
        },
        "checks_ok": recomputed["ok"],
        "remarks": found.remarks,
        "errors": recomputed["errors"],
    }


def _verified(options: argparse.Namespace, progress: Progress) -> Told:
    file, note = options.file, ""
    with file.open("rb") as opened:
        pdf = Pdf(within(opened.read(limits.PDF_BYTES + 1), str(file), limits.PDF_BYTES))
    issue = issue_of(pdf)
    if options.extract is not None:
        folder = Path(options.extract or f"{file.stem}-fontes")
        note = f"Fontes extraídas; a memória é {(memo := extract(issue, folder))}"
        if memo.parent != folder:
            note += both(". Como ela lê [arquivos|ficheiros] de outras pastas, ")
            note += both("[rode|execute] git init em {}", str(folder))
    with laying_out():
        found = verify(pdf, issue, progress)
    note = note and f"{inert(in_language(note, found.record.language))}\n"
    status = PASSED if found.agrees else FAILED if found.disagrees else WRONG
    if options.json:
        return Told(status, f"{json.dumps(_object(file, found))}\n", note)
    complaints = format_diagnostics(found.record) if found.record.errors else ""
    return Told(status, _text(file, found) + note, complaints)


def run(options: argparse.Namespace) -> int:
    file = options.file
    try:
        if not file.is_file():
            raise Refusal(f"o arquivo `{file}` não existe", "indique um PDF de `memo build`")
        return tell_all({file: partial(_verified, options)}, 1)
    except Refusal as refusal:
        refusal.message = inert(refusal.message)
        if not options.json:
            raise
        print(json.dumps(refused(str(file), refusal)))
        return WRONG
