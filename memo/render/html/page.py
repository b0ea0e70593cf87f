"""The whole document as HTML: cover, contents, summary, body and closing."""

import re
from dataclasses import dataclass
from functools import cache
from traceback import extract_tb
from typing import Any, ClassVar

from jinja2 import FileSystemLoader, StrictUndefined, Template, TemplateSyntaxError, UndefinedError
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from memo.bundled import bundled
from memo.calc.diagnostics import Refusal, Span, file_beside
from memo.record.comparison import Review
from memo.record.document import Detail
from memo.record.entries import Asset, Record
from memo.render.compose.document import compose
from memo.render.html import sandbox
from memo.render.html.medium import Medium
from memo.render.html.office import Office
from memo.render.html.variables import variables
from memo.render.typeset import font
from memo.sources import Sources
from memo.version import __version__

# File, CSS family, weight and style.
_FONTS = (
    ("text", "Memo Text", "normal", "normal"),
    ("italic", "Memo Text", "normal", "italic"),
    ("bold", "Memo Text", "bold", "normal"),
    ("bold-italic", "Memo Text", "bold", "italic"),
    ("upright", "Memo Math", "normal", "normal"),
    ("mono", "Memo Mono", "normal", "normal"),
)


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


def _font_faces(medium: Medium) -> str:
    def url(name: str) -> str:
        return medium.url(Asset("font/ttf", (font.FOLDER / f"{name}.ttf").read_bytes()), name)

    return "".join(
        f'@font-face{{font-family:"{family}";font-weight:{weight};font-style:{style};'
        f'src:url("{url(name)}")}}\n'
        for name, family, weight, style in _FONTS
    )


def _environment() -> ImmutableSandboxedEnvironment:
    return ImmutableSandboxedEnvironment(
        loader=FileSystemLoader(bundled("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


@cache
def _own_template() -> Template:
    """Compile the template once, as that takes longer than to write a short memo with it."""
    return _environment().get_template("memo.html")


def _template_fault(error: Exception, path: str, memo: str) -> Refusal:
    file = file_beside(memo, path)
    lines = [x.lineno for x in extract_tb(error.__traceback__) if x.filename == "<template>"]
    line = error.lineno if isinstance(error, TemplateSyntaxError) else next(reversed(lines), None)
    place, hint = Span(file, line) if line else None, "veja no manual o que um modelo pode usar"
    if isinstance(error, UndefinedError) and (names := re.findall("'(.*?)'", str(error))):
        return Refusal(f"o modelo `{path}` usa `{names[-1]}`, que não existe", hint, place)
    return Refusal(f"o modelo `{path}` tem um erro", hint, place, note=f"o Jinja diz: {error}")


def _with_office_template(office: Office, values: dict[str, Any], memo: str) -> str:
    try:
        html = sandbox.render(_environment(), office.text(), values | {"arquivo": office.file})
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
    detail: Detail | None = None,
) -> str:
    """Compose a Record, and write it through the template, or through the office's."""
    document, folder = compose(record, detail, review), bundled("templates")
    css = _font_faces(medium) + (folder / "memo.css").read_text(encoding="utf-8")
    values = variables(document, medium) | {
        "version": stamp.version if stamp else __version__,
        "stamp": stamp,
        "css": Markup(css),
    }
    if setting := document.front.settings.get("modelo"):
        office = Office(setting.text.replace("\\", "/"), sources)
        try:
            if office.is_template:
                return _with_office_template(office, values, record.file)
            values["css"] = Markup(css + office.stylesheet())
        except Refusal as refusal:
            raise refusal.at(setting.span) from None
    return _own_template().render(values)
