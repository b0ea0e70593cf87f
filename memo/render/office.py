"""An office's own look: a CSS file or a sandboxed template, named by `modelo:`."""

import posixpath
import re
from dataclasses import dataclass

from memo.calc import limits
from memo.calc.diagnostics import Refusal
from memo.calc.record import Asset
from memo.render.medium import data_url, media_type
from memo.sources import Sources

_URL = re.compile(r"""url\(\s*(["']?)(?!data:|#)([^"')]+)\1\s*\)""", re.IGNORECASE)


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
        return data_url(Asset(media_type(name), self.sources.read(path, limits.IMAGE_BYTES)))

    def text(self) -> str:
        if not self.path.lower().endswith((".css", ".html", ".j2", ".jinja")):
            hint = "indique um arquivo .css ou .html do projeto"
            raise Refusal(f"`{self.path}` não é um modelo", hint)
        data = self.sources.read(self.path, limits.SOURCE_BYTES)
        try:
            return data.decode("utf-8-sig")
        except UnicodeDecodeError:
            raise Refusal(f"`{self.path}` não está em UTF-8", "salve-o em UTF-8") from None

    def stylesheet(self) -> str:
        css = re.sub(r"(?s)/\*.*?\*/", "", self.text())
        if "@import" in css.lower():
            raise Refusal(f"`{self.path}` usa @import", "junte as regras num só arquivo")
        css = _URL.sub(lambda match: f'url("{self.file(match[2].strip())}")', css)
        return css.replace("</", "<\\/")
