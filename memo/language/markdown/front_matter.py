"""The front matter: the part of YAML that a memo needs, with every value read as typed."""

import re
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from memo.calc import limits
from memo.calc.diagnostics import (
    Diagnostic,
    Refusal,
    Span,
    did_you_mean,
    is_among,
    listed,
    nearest,
    suggestion,
    unaccented,
)
from memo.calc.unit_sets import UNIT_SETS
from memo.language.text import Fragment, Source, plain_spaces
from memo.record.document import Detail, FrontMatter, Setting

CHOICES = {
    "anexo": ("PT", "CEN"),
    "idioma": ("pt-BR", "pt-PT"),
    "decimal": ("virgula", "ponto"),
    "unidades": tuple(UNIT_SETS),
    "simbolos": ("sim", "nao"),
    "detalhe": tuple(level.value for level in Detail),
}
KEYS = (
    *("titulo", "subtitulo", "obra", "endereco", "cliente", "codigo", "data", "responsavel"),
    *("registro", "art", "verificador", "aprovador", "logotipo", "modelo", "revisoes", "norma"),
    *CHOICES,
)
REVISION_KEYS = ("rev", "data", "descricao", "autor")
_PAIR = re.compile(r"\s*(\w[\w -]{0,60}?) ?:\s*")
_ALIAS = re.compile(r"\*[\w-]+$|&[\w-]+(\s|$)")
_BULLET = re.compile(r"\s*-(\s+|$)")
_FLOW_ITEM = re.compile(r"""(?:\{[^{}]*\}|"[^"]*"|'[^']*'|[^,;])+""")
_FLOW_PAIR = re.compile(r"""(?:"[^"]*"|[^,]|,(?!\s*\w+\s*:))+""")


@dataclass
class _Field:
    key: Fragment
    value: Fragment
    below: list[Fragment] = field(default_factory=list)

    @property
    def name(self) -> str:
        return unaccented(self.key.text).lower()


def _field(line: Fragment) -> _Field:
    pair = _PAIR.match(line.plain)
    if not pair:
        raise Refusal(
            "esta linha do cabeçalho não tem a forma `chave: valor`",
            "escreva, por exemplo, `titulo: Viga V1`; o cabeçalho termina com ---",
            line.span(),
        )
    return _Field(line.cut(*pair.span(1)), line.cut(pair.end()).stripped())


def _refuse_alias(value: Fragment) -> None:
    if _ALIAS.match(value.text):
        raise Refusal(
            "o cabeçalho não aceita âncoras nem referências de YAML (& e *)",
            "escreva o valor por extenso; se o símbolo faz parte dele, use aspas",
            value.span(),
        )


def _scalar(value: Fragment, below: list[Fragment] | None = None) -> str:
    _refuse_alias(value)
    first = "" if re.fullmatch(r"[|>][+-]?", value.text) and below else value.text
    text = " ".join([first, *(line.text.strip() for line in below or ())]).strip()
    if re.fullmatch(r'"(?:[^"\\]|\\.)*"', text):
        return re.sub(r'\\(["\\])', r"\1", text[1:-1])
    if re.fullmatch(r"'(?:[^']|'')*'", text):
        return text[1:-1].replace("''", "'")
    return text


def _split(value: Fragment, pattern: re.Pattern[str]) -> list[Fragment]:
    parts = (value.cut(*match.span()).stripped() for match in pattern.finditer(value.text))
    return [part for part in parts if part.text]


def _items(entry: _Field) -> list[list[Fragment]]:
    """The items of a list, on one line or beneath its key, each as its lines."""
    value = entry.value
    _refuse_alias(value)
    if value.text.startswith("[") and value.text.endswith("]"):
        value = value.cut(1, len(value.text) - 1)
    items = [[item] for item in _split(value, _FLOW_ITEM)]
    for line in entry.below:
        if bullet := _BULLET.match(line.text):
            items.append([line.cut(bullet.end()).stripped()])
        elif items:
            items[-1].append(line)
        else:
            raise Refusal(f"`{entry.name}` é uma lista", "comece cada item com `- `", line.span())
    return items


def _ignored(entry: _Field, keys: tuple[str, ...]) -> Diagnostic:
    """Warn of an unknown key; with a notice, if it was meant to change the calculation."""
    span, value = entry.key.span(), " ".join(x.text.strip() for x in (entry.value, *entry.below))
    meant = nearest(re.split("[ _-]", entry.name)[0], keys)
    is_choice = meant in ("anexo", "decimal") and is_among(value, CHOICES[meant])
    if is_choice or (meant == "norma" and re.search("[0-9]{4}", value)):
        setting = f"{entry.key.text}: {value.strip()}"
        message = f"o cálculo não segue `{setting}`, pois essa chave do cabeçalho é desconhecida"
        return Diagnostic.noticing(span, message, did_you_mean(f"`{meant}`"))
    hint = suggestion(entry.name, keys, f"as chaves são {listed(keys)}")
    return Diagnostic(span, f"chave desconhecida, ignorada: `{entry.key.text}`", hint, warning=True)


class RevisionEntry(NamedTuple):
    """An item of `revisoes`. `span` is of its first line."""

    fields: dict[str, str]
    span: Span


class _FrontReader:
    def __init__(self, diagnostics: list[Diagnostic]) -> None:
        self.diagnostics = diagnostics
        self.settings: dict[str, Setting] = {}
        self.standards: list[Setting] = []
        self.revisions: list[RevisionEntry] = []
        self.seen: dict[str, int] = {}

    def known(self, entry: _Field, keys: tuple[str, ...], seen: dict[str, int]) -> bool:
        span = entry.key.span()
        if entry.name in seen:
            message = f"a chave `{entry.name}` já aparece na linha {seen[entry.name]}"
            raise Refusal(message, "apague uma das duas", span)
        seen[entry.name] = span.line
        if entry.name not in keys:
            for line in (entry.value, *entry.below):
                _refuse_alias(line.cut(len(line.text) - len(line.plain.lstrip(" -["))))
            self.diagnostics.append(_ignored(entry, keys))
        return entry.name in keys

    def revision(self, lines: list[Fragment]) -> RevisionEntry:
        first = lines[0]
        _refuse_alias(first)
        if first.text.startswith("{") and first.text.endswith("}"):
            lines = [*_split(first.cut(1, len(first.text) - 1), _FLOW_PAIR), *lines[1:]]
        entries: list[_Field] = []
        for line in (line.stripped() for line in lines if line.text):
            here, key = line.span(), (entries[-1].key if entries else line).span()
            if here.line > key.line and here.column > key.column:
                entries[-1].below.append(line)
            else:
                entries.append(_field(line))
        seen: dict[str, int] = {}
        kept = [entry for entry in entries if self.known(entry, REVISION_KEYS, seen)]
        fields = {entry.name: _scalar(entry.value, entry.below) for entry in kept}
        return RevisionEntry(fields, first.span())

    def take(self, entry: _Field) -> None:
        if not self.known(entry, KEYS, self.seen):
            return
        if entry.name == "revisoes":
            self.revisions = [self.revision(item) for item in _items(entry)]
        elif entry.name == "norma":
            self.standards = [Setting(_scalar(a, rest), a.span()) for a, *rest in _items(entry)]
        elif text := _scalar(entry.value, entry.below):
            span = entry.value.span()
            if entry.name in CHOICES:
                options = {option.lower(): option for option in CHOICES[entry.name]}
                if (key := unaccented(text).lower()) not in options:
                    hint = f"escreva {listed(options.values(), 'ou')}, sem mais nada na linha"
                    raise Refusal(f"`{text}` não é um valor de `{entry.name}`", hint, span)
                text = options[key]
            self.settings[entry.name] = Setting(text, span)


def read_front_matter(source: Source, diagnostics: list[Diagnostic]) -> tuple[FrontMatter, int]:
    """The front matter, and the index of the first line after it."""
    end = _read(source, reader := _FrontReader(diagnostics))
    revisions = tuple(each.fields for each in reader.revisions)
    return FrontMatter(reader.settings, tuple(reader.standards), revisions), end


def last_revision(source: Source) -> RevisionEntry | None:
    """Return the last item of `revisoes`, which is the revision of the document."""
    _read(source, reader := _FrontReader([]))
    return reader.revisions[-1] if reader.revisions else None


def _read(source: Source, reader: _FrontReader) -> int:
    """Give each field to the reader, and return the index of the line after the front matter."""
    lines = source.lines
    start = next((i for i, line in enumerate(lines) if line.strip()), 0)
    if lines[start].strip() != "---":
        return 0
    ends = (i for i in range(start + 1, len(lines)) if lines[i].rstrip() in ("---", "..."))
    end = next(ends, None)
    fenced = any(line.startswith(("```", "~~~")) for line in lines[start:end])
    # Prose after a blank line means that the `---` found is a rule further down the text.
    prose = any(
        not above.strip() and line[:1].isalpha() and not _PAIR.match(plain_spaces(line))
        for above, line in pairwise(lines[start:end])
    )
    if end is None or fenced or prose:
        message, hint = "o cabeçalho não foi fechado", "termine-o com uma linha `---`"
        raise Refusal(message, hint, source.line(start).span())
    groups: list[list[Fragment]] = []
    for line in map(source.line, range(start + 1, end)):
        if not line.text.strip() or line.text.lstrip().startswith("#"):
            continue
        if groups and (line.text[0] == "-" or line.indent > groups[-1][0].indent):
            groups[-1].append(line)
        else:
            groups.append([line])
    errors = 0
    for first, *below in groups:
        try:
            entry = _field(first)
            entry.below = below
            if entry.name not in ("revisoes", "norma"):
                _refuse_indented_key(entry)
            reader.take(entry)
        except Refusal as refusal:
            reader.diagnostics.append(refusal.diagnostic(first.span()))
            if (errors := errors + 1) > limits.ERRORS:
                raise limits.too_many_errors(first.span()) from None
    return end + 1


def _refuse_indented_key(entry: _Field) -> None:
    """` decimal: ponto` under `titulo:` would otherwise become part of the title."""
    for line in entry.below if entry.name in KEYS else ():
        if _PAIR.match(line.plain) and (inner := _field(line)).name in KEYS:
            message = f"a chave `{inner.name}` está recuada, dentro de `{entry.name}`"
            raise Refusal(message, "apague os espaços do começo da linha", inner.key.span())
