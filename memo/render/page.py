"""The whole document as HTML: cover, contents, summary, body and closing."""

import math
import re
from dataclasses import dataclass, replace
from traceback import extract_tb
from typing import Any, ClassVar

from jinja2 import FileSystemLoader, StrictUndefined, TemplateSyntaxError, UndefinedError
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from memo.bundled import bundled
from memo.calc.diagnostics import Refusal, Span, file_beside, listed
from memo.record.comparison import Review
from memo.record.entries import Asset, Check, Output, Record, Resistance
from memo.record.formula import Equation
from memo.render import sandbox
from memo.render.body import Body
from memo.render.calculation import Calculations
from memo.render.medium import Medium
from memo.render.office import Office
from memo.render.references import dotted
from memo.render.symbols import symbols
from memo.render.typeset import font
from memo.render.wording import quoting, sentence
from memo.sources import Sources
from memo.version import __version__
from memo.worksheet.words import WORDS

# File, CSS family, weight and style.
_FONTS = (
    ("text", "Memo Text", "normal", "normal"),
    ("italic", "Memo Text", "normal", "italic"),
    ("bold", "Memo Text", "bold", "normal"),
    ("bold-italic", "Memo Text", "bold", "italic"),
    ("upright", "Memo Math", "normal", "normal"),
    ("mono", "Memo Mono", "normal", "normal"),
)
_SUMMARY_SIZE, _SUMMARY_ROOM = 9.0, 120.0


@dataclass(frozen=True)
class _SummaryRow:
    """A line of the summary. `ok` is None for a resistance that nothing was checked against."""

    anchor: str
    section: str
    name: Markup
    detail: str
    values: Markup
    ok: bool | None = None
    ratio_text: str = ""
    ratio: float = math.inf
    governs: bool = False
    member: str = ""  # if it is of a table


@dataclass(frozen=True)
class _Notice:
    section: str
    text: Markup


@dataclass(frozen=True)
class Stamp:
    """Of a PDF that is issued. Its fingerprint also covers the files that rendering reads, so the
    HTML has blanks for it."""

    version: str
    short: ClassVar[Markup] = Markup("<!--fingerprint:short-->")
    whole: ClassVar[Markup] = Markup("<!--fingerprint-->")

    @classmethod
    def filled(cls, html: str, fingerprint: str) -> str:
        return html.replace(cls.whole, fingerprint).replace(cls.short, fingerprint[:12])


def _summary(record: Record, calculations: Calculations) -> list[_SummaryRow]:
    governing = record.governing

    def text(equation: Equation) -> Markup:
        return Markup(calculations.inline(equation, _SUMMARY_ROOM, _SUMMARY_SIZE))

    def row(item: Check | Resistance) -> _SummaryRow:
        section = dotted(item.origin.section_number) or "—"
        detail = " · ".join(filter(None, (item.member, item.clause)))
        name = Markup(sentence(item.name))
        if isinstance(item, Resistance):
            anchor = calculations.anchor(item.origin.id)
            return _SummaryRow(anchor, section, name, detail, text(Equation((item.value,))))
        parts = item.relation[-1].parts
        return _SummaryRow(
            calculations.anchor(item.origin.id if item.tabled else item.id),
            section,
            name if item.described else text(Equation(parts[:1])),
            detail,
            text(Equation(parts[-1:])),
            item.ok,
            item.ratio_text,
            math.inf if item.ratio is None else item.ratio,
            item is governing,
            item.member * item.in_table,
        )

    shown = (x for x in record.checks if not x.tabled or not x.ok or x is governing)
    items: list[Check | Resistance] = [*shown, *record.resistances]
    return [row(item) for item in sorted(items, key=lambda item: item.origin.order)]


def _notices(record: Record) -> list[_Notice]:
    """Each goes with the statement that it is in, or else the first after it in its file."""
    outputs: dict[str, list[Output]] = {}
    for output in (output for directive in record.outputs for output in directive):
        outputs.setdefault(output.origin.span.file, []).append(output)
    found: dict[tuple[str, str], tuple[int, _Notice]] = {}
    for notice in record.notices:
        file, line, column, *_ = notice.span
        ends = ((record.traces[x.origin.id].extent[3:], x) for x in outputs.get(file, ()))
        near = next((output for end, output in ends if end >= (line, column)), None)
        section = dotted(near.origin.section_number) if near else ""
        shown = _Notice(section, Markup(quoting(notice.message)))
        found.setdefault((section, notice.message), (near.origin.order if near else 0, shown))
    return [notice for _, notice in sorted(found.values(), key=lambda each: each[0])]


def _font_faces(medium: Medium) -> str:
    def url(name: str) -> str:
        return medium.url(Asset("font/ttf", (font.FOLDER / f"{name}.ttf").read_bytes()), name)

    return "".join(
        f'@font-face{{font-family:"{family}";font-weight:{weight};font-style:{style};'
        f'src:url("{url(name)}")}}\n'
        for name, family, weight, style in _FONTS
    )


def _template_fault(error: Exception, path: str, memo: str) -> Refusal:
    file = file_beside(memo, path)
    lines = [x.lineno for x in extract_tb(error.__traceback__) if x.filename == "<template>"]
    line = error.lineno if isinstance(error, TemplateSyntaxError) else next(reversed(lines), None)
    place, hint = Span(file, line) if line else None, "veja no manual o que um modelo pode usar"
    if isinstance(error, UndefinedError) and (names := re.findall("'(.*?)'", str(error))):
        return Refusal(f"o modelo `{path}` usa `{names[-1]}`, que não existe", hint, place)
    return Refusal(f"o modelo `{path}` tem um erro", hint, place, note=f"o Jinja diz: {error}")


def _with_office_template(
    environment: ImmutableSandboxedEnvironment, office: Office, values: dict[str, Any], memo: str
) -> str:
    try:
        html = sandbox.render(environment, office.text(), values | {"arquivo": office.file})
    except Refusal:
        raise
    except Exception as error:  # the template is the user's code: any error is bad input
        raise _template_fault(error, office.path, memo) from None
    required = (values["corpo"], values["anexo"], 'id="resumo"', 'class="status')
    if not all(part in html for part in required):
        raise Refusal(
            f"o modelo `{office.path}` deixa de fora o cálculo, o resumo ou o aviso da capa",
            'comece-o com {% extends "memo.html" %} e redefina só os blocos que quer mudar',
        )
    return html


def render_html(
    record: Record,
    medium: Medium,
    sources: Sources,
    stamp: Stamp | None = None,
    review: Review | None = None,
) -> str:
    front = record.document.front
    language = record.language
    calculations = Calculations(medium, WORDS[language], review.bars if review else frozenset())
    body = Body(record, calculations)
    text, annex = body.blocks(record.document.blocks), body.annex()
    resolved = calculations.targets.resolved
    text, annex = resolved(text), resolved(annex)
    sections = [replace(x, title=Markup(resolved(x.title, False))) for x in body.sections]
    rows, logo = _summary(record, calculations), front.get("logotipo")
    folder = bundled("templates")
    css = _font_faces(medium) + (folder / "memo.css").read_text(encoding="utf-8")
    values = {
        "dados": {key: setting.text for key, setting in front.settings.items()},
        "revisoes": front.revisions,
        "logotipo": logo and medium.url(record.images[logo], logo),
        "corpo": Markup(text),
        "anexo": Markup(annex),
        "language": language,
        "words": WORDS[language],
        "sections": sections,
        "rows": rows,
        "checked": len(record.checks),
        "tabled": len(record.checks) + len(record.resistances) - len(rows),
        "symbols": [] if front.get("simbolos") == "nao" else symbols(record, calculations),
        "failures": sorted(
            (row for row in rows if row.ok is False),
            key=lambda row: -row.ratio if row.ratio_text else 0,
        ),
        "governing": next((row for row in rows if row.governs), None),
        "notices": _notices(record),
        "gaps": [(gap.member, listed(gap.labels)) for gap in record.gaps],
        "standards": record.standards,
        "version": stamp.version if stamp else __version__,
        "stamp": stamp,
        "review": review,
        "css": Markup(css),
    }
    environment = ImmutableSandboxedEnvironment(
        loader=FileSystemLoader(folder),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    if setting := front.settings.get("modelo"):
        office = Office(setting.text.replace("\\", "/"), sources)
        try:
            if office.is_template:
                return _with_office_template(environment, office, values, record.file)
            values["css"] = Markup(css + office.stylesheet())
        except Refusal as refusal:
            raise refusal.at(setting.span) from None
    return environment.get_template("memo.html").render(values)
