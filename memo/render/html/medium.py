"""Where the HTML is going decides how it holds a drawing, an image and a font."""

import re
from base64 import b64encode
from collections.abc import Iterator
from itertools import groupby
from typing import ClassVar, Protocol

from markupsafe import escape

from memo.record.entries import Asset
from memo.render.compose.tree import Sources
from memo.render.typeset.boxes import Drawing, Mark, Run, Stroke

_MEDIA_TYPES = {
    **{kind: f"image/{kind}" for kind in ("png", "jpeg", "gif", "webp", "bmp", "tiff")},
    **{kind: f"font/{kind}" for kind in ("ttf", "otf", "woff", "woff2")},
    **{kind: f"text/{kind}" for kind in ("csv", "css", "html")},
    "jpg": "image/jpeg",
    "svg": "image/svg+xml",
    "md": "text/markdown",
    "txt": "text/plain",
    "json": "application/json",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_POLICY = (
    '<meta http-equiv="Content-Security-Policy" '
    """content="default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'">"""
)
_GUARDED = re.compile(
    r'\s*<!DOCTYPE html>\s*<html lang="[\w-]+">\s*<head>\s*<meta charset="utf-8">\s*'
    + re.escape(_POLICY)
)
# What a browser obeys despite the policy: a refresh, a connection made ahead of time, a frame's.
_UNGUARDED = re.compile(
    rf"(?!{re.escape(_POLICY)})<(meta|link|iframe|frame)(?=[\s/])"
    r'(?! (?:charset="utf-8"|name="\w+" content="[^"<>]*")>)',
    re.IGNORECASE | re.ASCII,
)
_DISARMED = {"meta": "http-equiv=none", "link": "rel=none"}


class Medium(Protocol):
    is_screen: ClassVar[bool]  # where steps fold, and symbols are links

    def drawing(self, drawing: Drawing, inline: bool, sources: Sources | None = None) -> str:
        """An element that shows the drawing, on the text's baseline if `inline`."""

    def url(self, asset: Asset, name: str) -> str: ...


def media_type(name: str) -> str:
    """From a table of our own, since the machine's would make its PDFs unlike another's."""
    return _MEDIA_TYPES.get(name.rpartition(".")[2].lower(), "application/octet-stream")


def data_url(asset: Asset) -> str:
    return f"data:{asset.media_type};base64,{b64encode(asset.data).decode()}"


def _mark(x: float, y: float, mark: Run | Stroke) -> str:
    if isinstance(mark, Run):
        place = f'x="{x:.2f}" y="{-y:.2f}" font-size="{mark.size:.2f}"'
        return f'<text class="{mark.face}" {place}>{escape(mark.text)}</text>'
    points = " ".join(f"{x + px:.2f},{-y - py:.2f}" for px, py in mark.points)
    line = f'points="{points}" stroke="currentColor" stroke-width="{mark.width:.2f}"'
    if mark.fill is not None:
        return f'<polygon {line} fill="hsl(0 0% {mark.fill:.0%})"/>'
    dashes = f' stroke-dasharray="{" ".join(map(str, mark.dashes))}"' if mark.dashes else ""
    return f'<polyline {line} fill="none" stroke-linejoin="round"{dashes}/>'


def _marks(drawing: Drawing, sources: Sources) -> Iterator[str]:
    """Yield a drawing's marks, those of a symbol inside a link to where its value was made."""

    def source(mark: Mark) -> str | None:
        return sources.get(mark[2].symbol) if isinstance(mark[2], Run) and mark[2].symbol else None

    for anchor, marks in groupby((x for _, each in drawing.passages for x in each), source):
        html = "".join(_mark(*mark) for mark in marks)
        yield f'<a class="made" href="#{anchor}">{html}</a>' if anchor else html


def disarmed(html: str) -> str:
    """Of an attribute that is given twice, the first counts; so no tag has to be parsed."""
    return _UNGUARDED.sub(
        lambda tag: f"{tag[0]} {_DISARMED.get(tag[1].lower(), 'src=about:blank srcdoc=.')} ", html
    )


def standalone(html: str) -> bytes:
    """The page as a file that fetches nothing and runs nothing, whatever a template put in it."""
    head = "" if _GUARDED.match(html) else f'<!DOCTYPE html><meta charset="utf-8">{_POLICY}'
    return (head + disarmed(html)).encode(errors="replace")


class Screen:
    """One self-contained page: drawings are SVG, and files are inside their URLs."""

    is_screen: ClassVar[bool] = True

    def drawing(self, drawing: Drawing, inline: bool, sources: Sources | None = None) -> str:
        width, tall = drawing.width, drawing.height + drawing.depth
        marks = "".join(_marks(drawing, sources or {}))
        place = f'style="vertical-align:{-drawing.depth:.2f}pt"' if inline else 'class="drawn"'
        return (
            f'<svg {place} width="{width:.2f}pt" height="{tall:.2f}pt" role="img" '
            f'viewBox="0 {-drawing.height:.2f} {width:.2f} {tall:.2f}">'
            f"<title>{escape(drawing.text)}</title>{marks}</svg>"
        )

    def url(self, asset: Asset, name: str) -> str:
        return data_url(asset)
