"""Opening the files that a memo includes."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from memo.calc import limits
from memo.calc.diagnostics import Refusal
from memo.calc.varieties import both
from memo.language.calc.syntax import Include, Parsed
from memo.language.markdown.front_matter import read_front_matter
from memo.language.text import Source, decode
from memo.record.document import FrontMatter
from memo.sources import Sources

# What an inclusion counts for at least, so that small files cannot multiply without end.
_LEAST_BYTES = 1000


def _squeezed(text: str) -> str:
    return re.sub(r"^abnt|\W", "", text.lower())


class Includes:
    def __init__(self, parsed: Parsed, front: FrontMatter, sources: Sources) -> None:
        self.parsed, self.front, self.sources = parsed, front, sources
        self.open = [parsed.source]
        self.size = 0

    @contextmanager
    def opened(self, include: Include) -> Iterator[tuple[Source, int]]:
        """The file, and the line at which its body begins."""
        parent = self.open[-1]
        path, paths = parent.beside(include.path), [each.path for each in self.open]
        if path in paths:
            chain = " → ".join((*paths[paths.index(path) :], path))
            raise Refusal(
                both("o [arquivo inclui|ficheiro inclui-se] a si mesmo: {}", chain),
                "apague uma das inclusões",
            )
        if len(self.open) > limits.DEPTH:
            raise limits.too_deep(include.span)
        if re.search(r"(?i)\.(csv|tsv|xls[xm]?)$", path):
            raise Refusal("`incluir` só lê Markdown", f'escreva tabela("{include.path}")')
        data = self.sources.read(path, limits.SOURCE_BYTES)
        self.size += max(len(data), _LEAST_BYTES)
        if self.size > limits.SOURCE_BYTES:
            what, hint = both("MB em [arquivos|ficheiros] incluídos"), "divida a memória em várias"
            raise limits.LimitPassed(limits.SOURCE_BYTES // 10**6, what, hint)
        file = self.parsed.source.name_of(path)
        source = self.parsed.files[file] = Source(file, decode(data, file), path)
        if not any(line.strip() for line in source.lines):
            raise Refusal(f"`{path}` está vazio", "escreva o capítulo, ou apague a inclusão")
        front, first_line = read_front_matter(source, self.parsed.diagnostics)
        self._require_same_rules(front)
        source.decimal = front.get("decimal") or parent.decimal
        self.open.append(source)
        yield source, first_line
        self.open.pop()

    def _require_same_rules(self, front: FrontMatter) -> None:
        """A chapter that was written for one standard must not be worked under another."""
        hint = both(
            "num [arquivo|ficheiro] incluído vale o cabeçalho da memória: "
            "iguale os dois, ou apague este"
        )
        ours = [_squeezed(each.text) for each in self.front.standards]
        for position, setting in enumerate(front.standards):
            if ours[position : position + 1] != [_squeezed(setting.text)]:
                message = both(
                    "as normas deste [arquivo|ficheiro] não são as da memória, pela mesma ordem"
                )
                raise Refusal(message, hint, setting.span)
        annex = front.settings.get("anexo")
        if annex and annex.text != (self.front.get("anexo") or "PT"):
            raise Refusal(
                both("o anexo deste [arquivo|ficheiro] não é o da memória"), hint, annex.span
            )
