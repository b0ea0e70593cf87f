"""The page that the browser gets: the last good memo, with notices over it and one script."""

import re
from base64 import b64encode
from collections.abc import Callable
from dataclasses import dataclass
from hashlib import sha256
from html import escape
from pathlib import Path

from memo.render.compose.tree import Sources
from memo.render.html.medium import Screen, disarmed
from memo.render.typeset.boxes import Drawing

_FOLDER = Path(__file__).parent
_STYLE = (_FOLDER / "preview.css").read_text(encoding="utf-8")
_SCRIPT = "".join((_FOLDER / x).read_text(encoding="utf-8") for x in ("place.js", "follow.js"))
POLICY = (
    "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'; "
    f"script-src 'sha256-{b64encode(sha256(_SCRIPT.encode()).digest()).decode()}'; "
    "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_BLANK = (
    '<!DOCTYPE html><html lang="pt-BR"><head><meta charset="utf-8">'
    "<title>Memória de cálculo</title></head><body></body></html>"
)
# The template's own policy would stop the script, and a refresh would leave the preview.
_PRAGMA = re.compile(r"<meta\b[^<>]*\bhttp-equiv\b[^<>]*>", re.IGNORECASE)
_BODY = re.compile(r"</head>\s*<body\b[^<>]*>", re.IGNORECASE)
_DOCTYPE = re.compile(r"\s*<!doctype[^<>]*>|", re.IGNORECASE)
_MOST = 50  # messages of each kind


class Live(Screen):
    """A drawing states its proportions, so that it keeps its room while the browser skips it.

    `pulse` is called before each drawing, and may raise to end the run.
    """

    def __init__(self, pulse: Callable[[], None]) -> None:
        self.pulse = pulse

    def drawing(self, drawing: Drawing, inline: bool, sources: Sources | None = None) -> str:
        self.pulse()
        svg = super().drawing(drawing, inline, sources)
        ratio = f"{drawing.width:.2f}/{drawing.height + drawing.depth:.2f}"
        return svg if inline else svg.replace("<svg", f'<svg style="aspect-ratio:{ratio}"', 1)


@dataclass(frozen=True)
class State:
    """`html` is the last memo that had no errors, if there was one. The rest is plain text."""

    html: str = ""
    errors: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    failures: str = ""
    busy: bool = False


def _counted(messages: tuple[str, ...], noun: str) -> str:
    return f"{len(messages)} {noun}{'s' * (len(messages) > 1)}"


def _quoted(messages: tuple[str, ...]) -> str:
    more = f"<p>E mais {len(messages) - _MOST}.</p>" if len(messages) > _MOST else ""
    return "".join(f"<pre>{escape(each)}</pre>" for each in messages[:_MOST]) + more


def _alarm(state: State) -> str:
    """What makes the memo beneath out of date."""
    if state.errors:
        advice = (
            "Os números abaixo são antigos: são os da última versão sem erros."
            if state.html
            else "Corrija e grave, e a memória aparece aqui."
        )
        text = f"<p><b>A memória tem {_counted(state.errors, 'erro')}.</b> {advice}</p>"
        return f'<div class="memo-alarm" role="alert">{text}{_quoted(state.errors)}</div>'
    if state.busy:
        text = "<b>Calculando…</b>" + " Os números abaixo ainda são os antigos." * bool(state.html)
        return f'<div class="memo-alarm memo-calm" role="status"><p>{text}</p></div>'
    return ""


def _remarks(state: State) -> str:
    html = f'<p class="memo-failures">{escape(state.failures)}</p>' if state.failures else ""
    if state.warnings:
        summary = f"<summary>{_counted(state.warnings, 'aviso')}</summary>"
        html += f"<details open>{summary}{_quoted(state.warnings)}</details>"
    return html and f'<div class="memo-remarks">{html}</div>'


def compose(state: State, version: str) -> bytes:
    html, alarm = disarmed(_PRAGMA.sub("", state.html or _BLANK)), _alarm(state)
    old = ' class="memo-old"' if state.errors and state.html else ""
    ours = (
        f'<aside id="memo-notices" data-version="{version}"{old}>{alarm}{_remarks(state)}'
        f'<style>{_STYLE}</style><script type="module">{_SCRIPT}</script></aside>'
    )
    # Ahead of the memo, where nothing that an office's template leaves open can swallow it.
    start = _BODY.search(html) or _DOCTYPE.match(html)
    cut = start.end() if start else 0
    return (html[:cut] + ours + html[cut:]).encode(errors="replace")
