"""`somar`: the forces of one member that two models share, such as a column of two frames."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Annotated, NamedTuple

import numpy as np

from memo.calc.diagnostics import Refusal
from memo.calc.varieties import both
from memo.library.analysis.functions.members import least_in_plane, longest_free
from memo.library.analysis.functions.namespace import ANALYSIS
from memo.library.analysis.model.items import NEAR
from memo.library.analysis.model.paths import Path
from memo.library.analysis.model.solution import Solution
from memo.library.analysis.model.structure import Kind
from memo.library.analysis.model.wording import distance, metres, qualified
from memo.library.analysis.results import member_limits
from memo.library.analysis.results.member_portions import AnalysedMember, superposed_portions
from memo.library.analysis.results.pairing import Pair, pairs
from memo.library.analysis.results.printing import mark_opposites
from memo.library.analysis.results.superposed import AXIAL, KEYS, Share, Superposed
from memo.library.analysis.rules import rules_of
from memo.library.members.forces import MemberForces, Planes, Portion, is_alike
from memo.library.members.least_lengths import LeastLength
from memo.worksheet.items import DesignSituation
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

_SHEAR = "[cortante|transverso]"
# Each field: its description, its place among the summed forces, and its sense; 0 is either.
_EXTREMES = {
    "N_max": ("maior esforço normal", 0, 1),
    "N_min": ("menor esforço normal", 0, -1),
    "M_max": ("maior momento fletor, no eixo de maior inércia", 2, 1),
    "M_min": ("menor momento fletor, no eixo de maior inércia", 2, -1),
    "V_max": (both(f"maior esforço {_SHEAR} paralelo à alma, em módulo"), 1, 0),
    "M_lat_max": ("maior momento fletor no eixo de menor inércia, em módulo", 4, 0),
    "V_lat_max": (both(f"maior esforço {_SHEAR} lateral, em módulo"), 3, 0),
}
_AXES = {False: "maior", True: "menor"}  # by whether it is the weak one
_SWAY = LimitState("analysis.shared_sway", "efeito P-Δ, em cada modelo, da carga que vem do outro")
_TABLES = """\
Tabela: Nós {#nos}
| Nó | x (m) | y (m) | Apoio |
|--|--|--|--|
| A | 0 | 0 | fixo |
| B | 0 | 4 | x |

Tabela: Um plano {#forte}
| Barra | Início | Fim | Perfil |
|--|--|--|--|
| P1 | A | B | P |

Tabela: O outro plano {#fraco}
| Barra | Início | Fim | Perfil | Eixo |
|--|--|--|--|--|
| P1 | A | B | P | menor inércia |

Tabela: Cargas de cálculo {#cargas}
| Nó | Valor |
|--|--|
| B | 200 kN |
| B | 15 kN.m |
"""
_EXAMPLE = """\
P = ec3.perfil("HEB 200")
S = ec3.aco("S275")
M1 = analise.portico(tabela("nos"); tabela("forte"); tabela("cargas"); S)
M2 = analise.portico(tabela("nos"); tabela("fraco"); tabela("cargas"); S)
F1 = analise.esforcos(M1; barra = "P1")
F2 = analise.esforcos(M2; barra = "P1")
F = analise.somar(F1; F2)
B = ec3.barra(P; S; F; L_cr_y = 4 m; L_cr_z = 4 m)"""


class _Term(NamedTuple):
    """One of the two arguments. `name` is what a message calls it."""

    name: str
    forces: MemberForces
    member: AnalysedMember

    @property
    def solution(self) -> Solution:
        return self.member.solution

    @property
    def path(self) -> Path:
        return self.member.path

    @property
    def is_bent(self) -> bool:
        return bool(self.solution.peak("M", 0, self.path.pieces).value.si)

    @property
    def may_sway(self) -> bool:
        """Tell whether it is in a frame, even as a leaning column, with an end free to sway."""
        model, across = self.solution.model, int(not self.path.is_upright)
        held = all(model.is_still(self.path.nodes[end], across) for end in (0, -1))
        return (self.is_bent or model.kind is Kind.FRAME) and not held

    @property
    def has_own_weight(self) -> bool:
        return any(x.own_weight and x.bar in self.path.bars for x in self.solution.model.loads)

    @property
    def rises(self) -> bool:
        start, end = (self.path.model.nodes[self.path.nodes[i]] for i in (0, -1))
        return end.y > start.y


def _term(forces: MemberForces, argument: str) -> _Term:
    name = f"`{forces.name or argument}`"
    if not isinstance(forces.origin, list):
        hint = "somam-se dois modelos, um para cada eixo"
        raise Refusal(f"{name} já é uma soma", hint, argument=argument)
    member, *others = forces.origin
    if others:
        message = f"{name} tem várias peças, como `{member.path.name}` e `{others[0].path.name}`"
        raise Refusal(message, "some uma peça de cada vez", argument=argument)
    if forces.ductility:
        message = f"{name} conta com a plastificação, e não se soma"
        raise Refusal(message, "use os esforços da análise elástica", argument=argument)
    if member.path.kinks or not member.outline.zones:
        why = "não é reta" if member.path.kinks else "não tem perfil na análise"
        hint = "some uma barra de cada vez" if member.path.kinks else "dê-lhe um, na coluna Perfil"
        raise Refusal(f"a peça de {name} {why}", hint, argument=argument)
    return _Term(name, forces, member)


def _require_one_member(first: _Term, second: Share, name: str, other: AnalysedMember) -> None:
    """Refuse two members that are not the same one: in length, or in section at any place."""
    one, two = (path.end - path.start for path in (first.path, second.path))
    if abs(one - two) > 2 * NEAR:
        message = f"a peça tem {metres(one)} em {first.name}, e {metres(two)} em {name}"
        raise Refusal(message, "escolha nos dois modelos as barras entre os mesmos pontos")
    for theirs in other.outline.zones:
        low, high = np.sort(second.shared(np.array(theirs[:2])))
        for own in first.member.outline.zones:
            overlap = min(own.end, high) - max(own.start, low)
            meets = overlap > min(2 * NEAR, (own.end - own.start) / 2, (high - low) / 2)
            if meets and not is_alike(own.section, theirs.section):
                message = f"a peça é um {own.section.label} em {first.name}, "
                message += f"e um {theirs.section.label} em {name}"
                raise Refusal(message, "use o mesmo perfil nos dois modelos")


def _require_two_planes(first: _Term, second: _Term) -> None:
    if first.solution.model is second.solution.model:
        message = f"{first.name} e {second.name} vêm do mesmo modelo"
        raise Refusal(message, "some os esforços da mesma peça em dois modelos")
    if len({each.solution.edition or each.forces.standard for each in (first, second)} - {""}) > 1:
        message = f"{first.name} e {second.name} vêm de análises por normas diferentes"
        raise Refusal(message, "use as mesmas combinações nas duas")
    if first.path.is_weak == second.path.is_weak and first.is_bent and second.is_bent:
        axis, other = _AXES[first.path.is_weak], _AXES[not first.path.is_weak]
        message = f"os dois modelos fletem a peça no eixo de {axis} inércia"
        raise Refusal(message, f"num deles, escreva `{other} inércia` na coluna Eixo das barras")


def _doubt_storeys(sheet: Sheet, terms: Sequence[_Term]) -> None:
    """Notice columns at two heights, both as typed and from the foot of each one's model."""
    feet = [min(x.path.model.nodes[i].y for i in x.path.nodes) for x in terms]
    grounds = [min(node.y for node in x.path.model.nodes) for x in terms]
    apart = feet[0] - feet[1]
    if min(abs(apart), abs(apart - grounds[0] + grounds[1])) > 2 * NEAR:
        one, other = (f"y = {metres(y)} em {x.name}" for y, x in zip(feet, terms, strict=True))
        sheet.warn(
            f"o pilar começa em {one}, e em {other}", "escolha nos dois modelos o mesmo andar"
        )


def _superposed(shares: Sequence[Share], found: Sequence[Pair]) -> Superposed:
    cases = np.array([pair.cases for pair in found]).T
    own = [share._replace(cases=each) for share, each in zip(shares, cases, strict=True)]
    return Superposed(own, [pair.name for pair in found], [pair.combined for pair in found])


def _extremes(sheet: Sheet, every: Sequence[Superposed]) -> None:
    values, x = (np.concatenate(each) for each in zip(*(x.whole for x in every), strict=True))
    rows = [row for each in every for row in zip(each.names, each.combined, strict=True)]
    solution = every[0].solution
    for name, (description, column, sense) in _EXTREMES.items():
        key, own = KEYS[column], values[..., column]
        at = solution.best(key, sense * own if sense else np.abs(own))
        if (value := solution.quantity(key, own[at] if sense else abs(own[at]))).si:
            case, combined = rows[at[0]]
            sheet.governing += filter(None, [combined])
            where = f"x = {metres(x[at])}", case and f"combinação {case}"
            description = qualified(sheet.worded(description), *where)
        sheet.let(name, value, description, key=True)
    mark_opposites(sheet)


def _least_lengths(terms: Sequence[_Term]) -> tuple[LeastLength, ...]:
    """Hold each buckling length against the model in its plane, or else against the restraints."""
    own = {x.path.is_weak: least_in_plane(x.path.model, x.path.bars) for x in terms[::-1]}
    path = terms[0].path
    chord = 0.0 if True in own else max(path.model.bars[i].unbraced for i in path.bars)
    across = LeastLength(0.0, longest_free(terms[0].member), chord)
    planes = (LeastLength(own[weak]) if weak in own else across for weak in (False, True))
    return (*planes, across) if False in own else tuple(planes)


def _hypotheses(sheet: Sheet, terms: Sequence[_Term], in_tension: bool) -> Iterator[str]:
    if all(term.has_own_weight for term in terms):
        twice = "o peso próprio da peça está nos dois modelos, e conta duas vezes"
        if in_tension:
            sheet.warn(f"{twice}, o que alivia a tração", "tire-o das cargas de um dos modelos")
        else:
            yield f"{twice.capitalize()}, a favor da segurança."
    yield "Hipótese: nenhuma outra carga que chega à peça está nos dois modelos."


@ANALYSIS.function(
    "somar",
    "Esforços de dois modelos",
    fields={"L": "comprimento da peça"} | {name: each[0] for name, each in _EXTREMES.items()},
    example=_EXAMPLE,
    tables=_TABLES,
)
def summed(
    sheet: Sheet,
    one: Annotated[MemberForces, Param("F_1", "esforços da peça num modelo", MemberForces)],
    other: Annotated[MemberForces, Param("F_2", "esforços da mesma peça no outro", MemberForces)],
) -> MemberForces:
    """Soma os esforços de uma peça comum a dois modelos, como o pilar de dois pórticos ortogonais.

    Os esforços normais somam-se. O momento e o cortante de cada modelo vão para o eixo em que ele
    flete a barra (coluna Eixo). Os dois modelos resolvem-se com as mesmas combinações, que se
    correspondem pelos coeficientes; em cada uma, juntam-se todos os sentidos das forças
    horizontais e todos os arranjos de vãos. As travas são as do modelo do eixo de maior inércia.
    """
    terms = [_term(one, "F_1"), _term(other, "F_2")]
    first, second = terms = sorted(terms, key=lambda x: (x.path.is_weak, not x.is_bent))
    _require_two_planes(first, second)
    upright = first.path.is_upright and second.path.is_upright
    shares = [
        Share(x.solution, x.path, np.zeros(0), first.path.start, upright and x.rises != first.rises)
        for x in terms
    ]
    _require_one_member(first, shares[1], second.name, second.member)
    found: dict[DesignSituation, list[Pair]] = {}
    for pair in pairs([x.solution for x in terms], [x.name for x in terms]):
        found.setdefault(
            pair.combined.situation if pair.combined else DesignSituation(), []
        ).append(pair)
    every = {situation: _superposed(shares, each) for situation, each in found.items()}
    names = [term.name.strip("`") for term in terms]
    axes = (
        f"{name} dá a flexão no eixo de {_AXES[x.path.is_weak]} inércia"
        if x.is_bent
        else f"{name} não flete a peça"
        for name, x in zip(names, terms, strict=True)
    )
    sheet.note(f"Os esforços normais somam-se; {', e '.join(axes)}. Mede-se x como em {names[0]}.")
    if any(" e " in pair.name for each in found.values() for pair in each):
        sheet.note(
            f"Em cada combinação, junta-se cada carregamento de {names[0]} a cada um de "
            f"{names[1]}; os seus nomes vêm por essa ordem."
        )
    if upright:
        _doubt_storeys(sheet, terms)
    else:
        sheet.hypothesis("Hipótese: nos dois modelos, x conta-se da mesma ponta da peça.")
    sheet.let("L", distance(first.path.end - first.path.start), "comprimento", key=True)
    _extremes(sheet, list(every.values()))
    axial = np.concatenate([each.whole.values[..., AXIAL] for each in every.values()])
    compressed, member = bool(axial.min() < 0), first.member
    rules, portions = rules_of(sheet, first.solution.edition), list[Portion]()
    for situation, forces in every.items():
        portions += superposed_portions(situation, forces, member, rules, member.outline.varies)
    pressed = [x.solution.peak("N", -1, x.path.pieces).value.si < 0 for x in terms]
    sways = any(x.may_sway and by_other for x, by_other in zip(terms, pressed[::-1], strict=True))
    weak = [term.path.is_weak for term in terms]
    return replace(
        first.forces,
        name="",
        portions=tuple(portions),
        standard=one.standard or other.standard,
        second_order=one.second_order and other.second_order,
        doubts=tuple(dict.fromkeys((*one.doubts, *other.doubts, *[_SWAY] * sways))),
        least_lengths=_least_lengths(terms) if compressed else (LeastLength(),),
        parts=first.forces.parts + second.forces.parts,
        planes=Planes(not all(weak), any(weak), summed=True),
        hypotheses=(
            *member_limits.hypotheses(sheet, [member], compressed),
            *_hypotheses(sheet, terms, bool(axial.max() > 0)),
        ),
        origin=None,
        determinate=False,
    )
