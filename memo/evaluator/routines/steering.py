"""Which parameters of a recursive formula decide its branches, and so its cost."""

from memo.calc.names import canonical, routine_key
from memo.evaluator.base.arguments import library_name
from memo.evaluator.base.builtins import FUNCTIONS, SYNONYMS
from memo.language.calc.syntax import Call, Defining, Name, Node, Statement, walk


def steering(defining: Defining) -> set[int] | None:
    """Their positions. None if it calls another routine, or if its own results decide."""
    body, names = defining.body, [canonical(x.name.text) for x in defining.parameters]
    if not isinstance(body, Statement) or any(x.default for x in defining.parameters):
        return None
    deciding: list[Node] = []
    own: dict[int, Call] = {}
    for call in (each for each in walk(body.body) if isinstance(each, Call)):
        if not isinstance(call.callee, Name) or any(keyword for keyword, _ in call.arguments):
            return None
        if (name := library_name(call.callee.text)) == "se":
            deciding += [node for _, node in call.arguments[:1]]
        elif routine_key(call.callee.text) == routine_key(defining.name.text):
            own[id(call)] = call
        elif name not in FUNCTIONS and name not in SYNONYMS:
            return None
    found: set[int] = set()
    while deciding:
        for node in walk(deciding.pop()):
            if id(node) in own:
                return None
            key = canonical(node.text) if isinstance(node, Name) else ""
            if key in names and (at := names.index(key)) not in found:
                found.add(at)
                deciding += [x for call in own.values() for _, x in call.arguments[at : at + 1]]
    return found
