"""`justificar` and `conferido`: reading the author's answers to what the memo leaves open."""

import re

from memo.calc.diagnostics import Refusal, unaccented
from memo.calc.names import canonical
from memo.evaluator.base.arguments import library_name
from memo.evaluator.commands.options import Options
from memo.evaluator.coverage.selection import LEAST_LETTERS, PIECE, Pointer
from memo.evaluator.state.answers import Confirmation, Justification
from memo.language.calc.syntax import Call, Directive, Name, Node, Parsed, Statement, String

CONFIRMING = "conferido"
_LEAST_REASON = 3  # letters or digits
# What is typed to be replaced later, in lower case and with only its letters and digits.
_PLACEHOLDER = re.compile(
    r"(.)\1*|motivo|fonte|texto|todo|tbd|fixme|pendente"
    r"|(a|por|falta)?(preencher|completar|definir|confirmar|conferir|verificar|justificar)"
    r"|(escreva|preencha)(aqui)?(o|a)?(motivo|fonte)?(aqui)?"
)


def _require_own_line(options: Options) -> None:
    """Refuse a call that might run any number of times, or only in a calculation thrown away."""
    statement, context, name = options.evaluation.statement, options.context, options.name
    if statement.body is not options.node or context.names.depth or statement.target:
        hint = "escreva-o sozinho numa linha, sem nome e fora de rotinas e de tabelas"
        raise Refusal(f"`{name}` não dá um valor, e não entra numa conta", hint)
    if statement.unit or statement.label:
        raise Refusal(f"`{name}` não imprime nada aqui, e não tem `->` nem rótulo", "apague-o")


def _taken(options: Options, name: str) -> Node | None:
    found = options.named.pop(library_name(name), None)
    return found[1] if found else None


def _explanation(options: Options, name: str, node: Node | None, what: str) -> str:
    """Return a `motivo` or a `fonte`, which must say something."""
    if node is None:
        raise Refusal(f"falta o argumento `{name}`, que diz {what}", options.usage)
    text = " ".join(options.words(node, "um texto").split())
    bare = re.sub(r"[\W_]", "", unaccented(text).lower())
    if len(bare) < _LEAST_REASON or _PLACEHOLDER.fullmatch(bare):
        hint = f"escreva {what}: é o que lê quem assina a memória"
        raise Refusal(f"`{name}` está por preencher", hint, node.span)
    return text


def justify(options: Options) -> str:
    _require_own_line(options)
    (node,) = options.count(1, 1)
    named, why = _taken(options, "peça"), _taken(options, "motivo")
    options.finish(("peça", "motivo"))
    text, spans = options.words(node, "parte do texto do item"), {"": node.span}
    if not re.search(rf"[^\W\d_]{{{LEAST_LETTERS}}}", text):
        hint = "copie ao menos uma palavra inteira; `memo check --pendencias` dá a linha pronta"
        raise Refusal(f'"{text}" é pouco para apontar um item', hint, node.span)
    piece = options.words(named, "o nome da peça").strip() if named else ""
    if named:
        spans[PIECE] = named.span
        if not piece:
            hint = "escreva o nome dela, ou apague `peça` para responder neste escopo"
            raise Refusal("o nome da peça está vazio", hint, named.span)
    reason = _explanation(options, "motivo", why, "a razão por que o item não se aplica")
    scope = options.context.names.scope.path
    options.context.answers.said = Justification(Pointer(text, piece), reason, scope, spans)
    return reason


def confirm(options: Options) -> str:
    _require_own_line(options)
    (node,) = options.count(1, 1)
    where = _taken(options, "fonte")
    options.finish(("fonte",))
    key = canonical(options.words(node, "a chave do valor ou da regra").strip())
    source = _explanation(options, "fonte", where, "o documento que foi consultado")
    options.context.answers.said = Confirmation(key, source, node.span)
    return source


def foreseen_keys(parsed: Parsed) -> frozenset[str]:
    """Return the keys that the memo seems to confirm, read from its text before it runs."""
    keys = set()
    for directive in (each for each in parsed.program if isinstance(each, Directive)):
        for statement in directive.statements:
            match statement:
                case Statement(body=Call(_, Name(_, name), ((None, String(_, key)), *_))):
                    if library_name(name) == CONFIRMING:
                        keys.add(canonical(key.strip()))
    return frozenset(keys)
