"""`memo verify`: checking an issued PDF against the sources that it carries."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass

from memo.calc.diagnostics import Refusal, first_few, some
from memo.evaluator.run import evaluate
from memo.evaluator.state.context import Progress
from memo.record.entries import Decision, Note, Record, Step, Title
from memo.record.figures import Plot
from memo.record.formula import linear
from memo.render.html.page import Stamp, render_html
from memo.render.pdf import Paper
from memo.render.typeset.layout import grouped
from memo.review.issued.bundle import Issue, read_issue
from memo.review.issued.pdf_reader import Pdf, read_back
from memo.review.results import SUFFIX, counted, differences
from memo.version import __version__

_MOST_SIGNED = 0.15  # of a page; signatures that take more could be hiding the calculation
# A whole number counts only as a value: those of pages and of equations shift with the layout.
_NUMBER = re.compile(
    r"−?\d+,\d+|(?<=[=≤<≥>] )−?\d+|−?\d+(?= ?(?:[mck]?m|k?N(?!\.º)|[MGk]Pa|tf|kgf?)\b)"
)
_RAISED = re.compile(r"\^\(?")  # a page's text has an exponent right after its base
_WORD = re.compile(rf"[^\W\d_]{{2,}}|{_NUMBER.pattern}")
_COVER_WARNING = "ATENÇÃO"  # all that the pages of another version tell of its verdict
_MOST_PAGES = 5  # whose differences are spelled out


@dataclass(frozen=True)
class Finding:
    """The outcome of comparing one part of the PDF: its sources, results or pages."""

    ok: bool | None  # None if it could not be compared
    text: str
    details: Sequence[str] = ()
    partial: bool = False  # whether only a part was compared


@dataclass(frozen=True)
class Verification:
    issue: Issue
    record: Record
    findings: dict[str, Finding]
    remarks: list[str]

    @property
    def agrees(self) -> bool:
        return all(each.ok for each in self.findings.values())

    @property
    def disagrees(self) -> bool:
        """Tell whether something differs. A failed rebuild neither agrees nor disagrees."""
        return any(each.ok is False for each in self.findings.values())


def issue_of(pdf: Pdf) -> Issue:
    if issue := read_issue(pdf.attachments()):
        return issue
    if not pdf.creator.startswith("memo "):
        hint = "só se confere um PDF gerado por `memo build`, que leva as suas fontes em anexo"
        raise Refusal("este PDF não foi emitido pelo memo: não traz as fontes do cálculo", hint)
    why = "foram retirados, ou ele é uma comparação de `memo diff`"
    if pdf.creator == "memo 0.1.0":
        why = "a versão 0.1.0, que o gerou, não os incluía"
    raise Refusal(f"este PDF do memo não tem os anexos: {why}", "gere-o de novo com `memo build`")


def _sheets(numbers: Iterable[int]) -> str:
    every = [str(number) for number in sorted(set(numbers))]
    return f"{'folhas' if len(every) > 1 else 'folha'} {some(every)}"


def _sources(issue: Issue) -> Finding:
    if issue.bundle.fingerprint == issue.fingerprint:
        return Finding(True, "são os da emissão")
    text = "foram alterados depois da emissão"
    return Finding(False, text, [f"a impressão digital deles agora é {issue.bundle.fingerprint}"])


def _results(issue: Issue, record: Record) -> Finding:
    try:
        found = differences(issue.bundle.results, SUFFIX, record)
    except Refusal as refusal:
        return Finding(False, refusal.message)
    if not found:
        return Finding(True, "o cálculo refeito dá os mesmos")
    text = f"o cálculo refeito tem {counted(found)}"
    return Finding(False, text, first_few([each.text for each in found], 20))


def _words(text: str, pattern: re.Pattern[str] = _WORD) -> dict[str, None]:
    return dict.fromkeys(pattern.findall(text))


def _beyond(verb: str, words: Collection[str], others: Collection[str]) -> list[str]:
    found = [word for word in words if word not in others]
    return [f"{verb} {'; '.join(first_few(found, 8))}"] if found else []


def _unlike(printed: Collection[str], expected: Collection[str]) -> list[str]:
    return _beyond("traz", printed, expected) + _beyond("não traz", expected, printed)


def _altered(pdf: Pdf, issue: Issue, again: Pdf | None) -> Finding | None:
    """Return what was done to the pages after they were issued, if anything."""
    digests, details = pdf.digests, []
    if len(digests) != len(issue.pages):
        details.append(f"o PDF foi emitido com {len(issue.pages)} folhas, e tem {len(digests)}")
        changed = [i for i, digest in enumerate(digests) if digest not in issue.pages]
    else:
        changed = [i for i, digest in enumerate(digests) if digest != issue.pages[i]]
    if changed:
        details.append(f"{_sheets(i + 1 for i in changed)}: o conteúdo não é o da emissão")
    if again and len(again.pages) == len(digests):
        for i in changed[:_MOST_PAGES]:
            found = _unlike(_words(pdf.text(i)), _words(again.text(i)))
            details += (f"folha {i + 1}: {each}" for each in found)
    covered: dict[int, float] = defaultdict(float)
    for mark in pdf.marks:
        covered[mark.page] += mark.share if mark.signature else 1
    if over := [page for page, share in covered.items() if share > _MOST_SIGNED]:
        details.append(f"{_sheets(over)}: há anotações sobre o texto, que o podem esconder")
    return Finding(False, "foram alteradas depois da emissão", details) if details else None


def _texts(record: Record) -> Iterator[str]:
    """Yield what the calculation could print, of which this version abridges a part."""
    lines = [line for check in record.checks for line in (*check.relation, check.utilisation)]
    for entry in (x for outputs in record.outputs for output in outputs for x in output.working):
        match entry:
            case Step(_, description, _, equation):
                lines.append(equation)
                yield description
            case Decision(description, _, relation):
                lines += relation
                yield description
            case Note(text) | Title(text):
                yield text
            case Plot(caption, _, labels):
                yield from (caption, *(label.text for label in labels))
    for text in map(linear, filter(None, lines)):
        yield from (text, grouped(text), _RAISED.sub("", grouped(text)))


def _pages(pdf: Pdf, issue: Issue, again: Pdf, record: Record) -> Finding:
    """Compare unaltered pages with rebuilt ones, whose lines may break elsewhere."""
    if pdf.digests == again.digests:
        return Finding(True, "são idênticas às que as fontes dão")
    printed, expected = (" ".join(map(x.text, range(len(x.pages)))) for x in (pdf, again))
    run_on, expected_run_on = printed.replace(" ", ""), expected.replace(" ", "")
    if run_on == expected_run_on:
        return Finding(True, "estão como na emissão, e têm o texto que as fontes dão")
    if issue.version == __version__:
        found = _unlike(_words(printed), _words(expected))
        how = "compostas de outro modo; compararam-se só as palavras e os valores, sem a ordem"
    else:
        known = _words(" ".join((expected, *_texts(record))), _NUMBER)
        found = _beyond("traz", _words(printed, _NUMBER), known)
        if (_COVER_WARNING in pdf.text(0)) != (_COVER_WARNING in again.text(0)):
            found.append("não dá, na capa, o veredito das fontes")
        how = "compostas por outra versão; viu-se só que cada valor impresso consta das fontes"
    if issue.fingerprint in expected_run_on and issue.fingerprint not in run_on:
        found.append("não traz a impressão digital dos anexos")
    if found:
        return Finding(False, "não são as que as fontes dão", [f"o PDF {x}" for x in found])
    return Finding(True, f"estão como na emissão, mas foram {how}", partial=True)


def _remarks(pdf: Pdf, issue: Issue) -> list[str]:
    remarks = []
    if count := pdf.signatures():
        seen = [mark.page for mark in pdf.marks if mark.signature]
        text = "1 assinatura digital" if count == 1 else f"{count} assinaturas digitais"
        text += f" ({_sheets(seen)})" if seen else ""
        remarks.append(f"O PDF tem {text}. O memo não confere a validade de assinaturas.")
    if issue.version != __version__:
        remarks.append(f"Foi emitido com a versão {issue.version}, e refeito com a {__version__}.")
    return remarks


def verify(pdf: Pdf, issue: Issue, progress: Progress) -> Verification:
    bundle, again = issue.bundle, None
    record = evaluate(bundle.memo, bundle.memo, bundle, progress)
    results = pages = Finding(None, "não foi possível comparar, porque as fontes dão erro")
    if not record.errors:
        results, paper = _results(issue, record), Paper(record)
        try:
            html = render_html(record, paper, bundle, Stamp(issue.version), detail=issue.detail)
            html = Stamp.filled(html, bundle.fingerprint)
            again = read_back(paper.render(html, lambda page: progress("paginação", page, 0)))
        except Refusal as refusal:
            record = record.with_error(refusal)
            pages = Finding(None, "não foi possível comparar, porque não puderam ser refeitas")
    findings = {
        "sources": _sources(issue),
        "results": results,
        "pages": _altered(pdf, issue, again)
        or (_pages(pdf, issue, again, record) if again else pages),
    }
    return Verification(issue, record, findings, _remarks(pdf, issue))
