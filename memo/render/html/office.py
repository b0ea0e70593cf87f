"""An office's own look: a CSS file or a sandboxed template, named by `modelo:`."""

import posixpath
import re
from dataclasses import dataclass
from urllib.parse import unquote

from memo.calc import limits
from memo.calc.diagnostics import Refusal
from memo.pictures import require_harmless
from memo.record.entries import Asset
from memo.render.html.medium import data_url, media_type
from memo.sources import Sources

_STRING = "|".join(rf"{quote}(?:[^{quote}\\\n]|\\.)*+{quote}" for quote in "\"'")
# Comments and strings are matched too, so that what is inside them is not.
_PIECE = re.compile(
    rf"""/\*.*?(?:\*/|\Z)|url\(\s*+(?P<url>{_STRING}|[^"'()]++)\s*+\)|{_STRING}|@import""",
    re.IGNORECASE | re.DOTALL,
)


@dataclass(frozen=True)
class Office:
    """The files that the look refers to are read relative to it, and only inside the project."""

    path: str
    sources: Sources

    @property
    def is_template(self) -> bool:
        return not self.path.lower().endswith(".css")

    def file(self, name: str) -> str:
        path = name if "://" in name else posixpath.join(posixpath.dirname(self.path), name)
        data = self.sources.read(path, limits.IMAGE_BYTES)
        require_harmless(path, data)
        return data_url(Asset(media_type(name), data))

    def text(self) -> str:
        if not self.path.lower().endswith((".css", ".html", ".j2", ".jinja")):
            hint = "indique um .css ou um .html do projeto"
            raise Refusal(f"`{self.path}` não é um modelo", hint)
        data = self.sources.read(self.path, limits.SOURCE_BYTES)
        try:
            return data.decode("utf-8-sig")
        except UnicodeDecodeError:
            raise Refusal(f"`{self.path}` não está em UTF-8", "grave-o em UTF-8") from None

    def _embedded(self, piece: re.Match[str]) -> str:
        if piece[0].lower() == "@import":
            raise Refusal(f"`{self.path}` usa @import", "junte as regras numa só folha de estilo")
        name = piece["url"] or ""
        name = (name[1:-1] if name.startswith(("'", '"')) else name).strip()
        if not name or name.lower().startswith(("data:", "#")):
            return "" if piece[0].startswith("/*") else piece[0]
        try:
            return f'url("{self.file(name)}")'
        except Refusal:
            if unquote(name) == name:
                raise
            return f'url("{self.file(unquote(name))}")'

    def stylesheet(self) -> str:
        return _PIECE.sub(self._embedded, self.text()).replace("</", "<\\/")
