"""The terms that belong to only one variety of Portuguese, and the texts to look for them in."""

import re
from dataclasses import fields, is_dataclass
from html.parser import HTMLParser

# Brazil's term and Portugal's, as patterns of whole words. One that is also an ordinary word of the
# other country is left empty: `corte`, `verifica`, `folha`, `reforço`. Both say `tirante`.
TERMS = (
    ("seç(ão|ões)", "secç(ão|ões)"),
    ("mesas?", "banzos?"),
    ("cisalhamento", "(centro|ao|deformação) (de|por) corte"),
    (r"flamb\w+", "encurvaduras?"),
    ("esbeltez", "esbelteza"),
    ("escoamento", "cedência"),
    ("ruptura", "rotura"),
    ("cortantes?", "transversos?"),
    ("trechos?", "troços?"),
    (r"engast\w+", r"encastr\w+"),
    ("envoltórias?", "envolventes?"),
    ("soldas?", "soldaduras?"),
    ("determinantes?", "condicionantes?"),
    ("solicitantes?", "(esforço|valor) atuante"),
    ("arquivos?", "ficheiros?"),
    ("planilhas?", "folhas? de cálculo"),
    ("padrão", "por omissão"),
    ("atende[mr]?", "(que|todas) verificam?|deix(ou|aram) de verificar"),
    ("registro", "registo|cédula"),
    ("balanços?", "consolas?"),
    ("terças?", "madres?"),
    ("ponderação", ""),
    (r"enrijec\w+", ""),
    ("contenção", ""),
    ("formados? a frio", "enformados?"),
    ("em negrito", "a negrito"),
    ("sumário|endereço:", "morada"),
    ("usuário", "utilizador"),
    ("caractere|controle", "carácter|controlo"),
    ("rode|salve", ""),
    ("comparando|calculando|dimensionando", "a (calcular|dimensionar)$"),
)
# For each language, the other's terms.
FOREIGN = {
    language: re.compile(rf"(?i)\b({'|'.join(filter(None, (x[side] for x in TERMS)))})\b")
    for language, side in (("pt-PT", 0), ("pt-BR", 1))
}
_TO_TYPE = re.compile(r"`[^`]*`|\bplanilha = ")
# A roof truss has its `banzos` in Brazil too.
_TO_TYPE_OR_CHORD = re.compile(rf"{_TO_TYPE.pattern}|(?i:banzos?)")


def foreign(texts, language):
    """Those of the texts that have a term of the other language, outside what one must type."""
    texts = list(texts)
    left_out = _TO_TYPE_OR_CHORD if "Tesoura" in " ".join(texts) else _TO_TYPE
    return sorted({x for x in texts if FOREIGN[language].search(left_out.sub("", x))})


# Identities and places, which no page prints.
_UNPRINTED = {"origin", "span", "marks", "id", "key", "piece"}


def _strings(value):
    if isinstance(value, str):
        yield value
    elif is_dataclass(value):
        for each in fields(value):
            if each.name not in _UNPRINTED:
                yield from _strings(getattr(value, each.name))
    elif isinstance(value, tuple | frozenset):
        for each in value:
            yield from _strings(each)


def printed_texts(record):
    """Every text that a Record has for the page or the terminal, less the author's prose."""
    parts = record.outputs, record.checks, record.resistances, record.gaps, record.standards
    return set(_strings((*parts, record.diagnostics, record.justified, record.second_hand)))


class _Visible(HTMLParser):
    def __init__(self):
        super().__init__()
        self.texts = []

    def handle_data(self, data):
        if self.lasttag not in ("style", "script"):
            self.texts.append(data.replace("\xa0", " "))


def visible_texts(html):
    parser = _Visible()
    parser.feed(html)
    return parser.texts
