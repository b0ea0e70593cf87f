"""Reading a composed document from a test."""

from dataclasses import fields, is_dataclass

from memo.pipeline import deep_stack
from memo.record.document import Detail
from memo.record.formula import linear
from memo.render.compose import tree
from memo.render.compose.document import compose
from tests.support.helpers import NBR, run, source
from tests.support.structures import at, bars, frame_text, nodes, on

STOCK = 'P = perfil("W 250x32,7")\nS = aco("MR250")\n'
LENGTHS = "KL_x = 4 m; KL_y = 4 m; KL_z = 4 m; L = 4 m"


def column(force=300, more=""):
    """A call of five checks or more."""
    forces = f"N_Sd = -{force} kN; M_x_Sd = 20 kN.m; V_Sd = 30 kN"
    return f"barra(P; S; {forces}; {LENGTHS}; L_b = 4 m{more})"


def portal(load="8 kN/m", front=NBR):
    """A frame under three actions, with a column and its beam checked."""
    actions = 'G = acao("elementos construtivos")\nQ = acao("uso comercial")\nW = acao("vento")'
    check = 'barra(P; S; analise.esforcos(R; barra = "{}"); {}; A_n = P.A; C_t = 1)'
    lines = ["R = analise.resolver(M; combinacoes(G; Q; W))"]
    lines += (f"X_{bar} = {check.format(bar, LENGTHS)}" for bar in ("DC", "BC"))
    loads = [on("BC", load, Caso="G"), on("BC", "5 kN/m", Caso="Q"), at("B", "9 kN", "x", Caso="W")]
    joints = nodes(A=(0, 0, "engaste"), B=(0, 4), C=(4, 4), D=(4, 0, "engaste"))
    members = bars("AB", "BC", "DC", Perfil="P", Aço="S")
    return frame_text(joints, members, loads, "\n".join(lines), front, STOCK + actions)


def composed(text, level="completo", files=None):
    record = run(text, files) if isinstance(text, str) else text
    assert not record.errors, record.errors
    with deep_stack():
        return compose(record, Detail(level))


def members(lines, level="resumo"):
    return composed(source(STOCK + lines, NBR), level)


def walk(node, kind=object):
    """Each node of a kind, at any depth. The annex's steps are where the body points at them."""
    if isinstance(node, kind):
        yield node
    if isinstance(node, tuple):
        for each in node:
            yield from walk(each, kind)
    elif is_dataclass(node) and type(node).__module__ == tree.__name__:
        for field in fields(node):
            yield from walk(getattr(node, field.name), kind)


def words(node):
    """The text of a node, with its formulas in their linear form."""
    match node:
        case str():
            return node.replace("\xa0", " ")
        case tree.Formula(equation):
            return linear(equation)
        case tuple():
            return "".join(map(words, node))
    return words(getattr(node, "parts", ""))


def cards(document):
    return list(walk(document.body, tree.Card))


def equations(node):
    return [each.equation for each in walk(node, tree.Formula)]
