"""Labels, `{#nome}`, and the references to them, `@nome`."""

import re
from itertools import islice

from memo.calc.diagnostics import Refusal, Span, listed, suggestion
from memo.calc.varieties import both
from memo.language.calc.syntax import Parsed

_NAME = r"[^\W\d_][\w:-]*"
_MOST_COMPARED = 500  # labels, for a hint
LABEL = re.compile(f"#{_NAME}")
BRACED = re.compile(rf" *\{{\s*#({_NAME})\s*\}}")
# The words that may stand before a reference, and what each says that it is.
KINDS = {
    **dict.fromkeys(("tabela", "quadro"), "Tabela"),
    **dict.fromkeys(("figura", "fig."), "Figura"),
    **dict.fromkeys(("seção", "secção", "item", "capítulo"), "Seção"),
    **dict.fromkeys(("equação", "eq.", "expressão"), "Equação"),
}
NAMED_BEFORE = re.compile(rf"(?i)\b({'|'.join(map(re.escape, KINDS))})\s+$")


class Labels:
    def __init__(self) -> None:
        self.defined: dict[str, list[Span]] = {}
        self.references: list[tuple[str, Span]] = []

    def define(self, label: str, span: Span) -> str:
        self.defined.setdefault(label, []).append(span)
        return label

    def refer(self, label: str, span: Span) -> None:
        self.references.append((label, span))

    def check(self, parsed: Parsed) -> None:
        """A reference may come before its label. A repeated label is a fault only if it is used."""
        for label, span in self.references:
            places = self.defined.get(label, [])
            if places[1:]:
                lines = listed(f"na {place.seen_from(span)}" for place in places[:3])
                message = f"o rótulo `{label}` aparece mais de uma vez: {lines}"
                if len(set(places)) == 1:
                    message = both(
                        "o rótulo `{}` é de um [arquivo|ficheiro] incluído mais de uma vez", label
                    )
                parsed.report(Refusal(message, "dê a cada um o seu nome"), span)
            elif not places and not parsed.any_lost:
                how = f"ponha {{#{label}}} no fim de um título, de uma legenda ou de uma descrição"
                how += " (fora de uma rotina)"
                near = suggestion(label, islice(self.defined, _MOST_COMPARED), how)
                hint = f"{near}; para o texto, escreva \\@{label}"
                message = f"`@{label}` refere-se a um rótulo que não existe"
                parsed.report(Refusal(message, hint.replace("?;", "?")), span)
