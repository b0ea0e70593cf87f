"""Under every standard, a negligible action added to a member never lowers its greatest ratio.

These call the library below the language, which would spend its time printing.
"""

from functools import cache
from typing import NamedTuple

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import NUMBER
from memo.calc.expr import measured, named
from memo.library import NAMESPACES
from memo.worksheet.items import Verdict
from memo.worksheet.sheet import Sheet

NEGLIGIBLE = 10  # 0,01 kN or kN·m, in SI units like every number here


def call(standard, name, *arguments, annex="PT", **keywords):
    """Return the sheet of a library function, and what it made."""
    function, values = NAMESPACES[standard].functions[name], {}
    keywords |= {p.name: x for p, x in zip(function.params, arguments, strict=False)}
    for p in function.params:
        value = keywords.pop(p.name, p.default)
        if isinstance(value, int | float):
            value = named(p.name, measured(value, p.takes if p.is_quantity else NUMBER))
        values[p.keyword] = value
    assert not keywords, keywords
    sheet = Sheet(NAMESPACES[standard], {"anexo": annex})
    return sheet, function.run(sheet, **values)


def listed(standard, *names, **keywords):
    return [call(standard, "perfil", name, **keywords)[1] for name in names]


def welded(standard, kind, *sizes):
    return [call(standard, f"perfil_{kind}", *(x / 1000 for x in each))[1] for each in sizes]


@cache
def sections(standard):
    if standard in ("nbr14762", "javaroni"):
        opened = ("Ue 250x85x25x2", "U 100x50x2", "Z45 200x70x20x2", "Z 100x50x3", "L 80x50x2")
        paired = ("2L 60x40x3", "2Ue 150x60x20x2", "I 100x100x3", "Cx 150x100x1,5")
        return listed(standard, *opened, "Cr 80x160x30x2", *paired)
    found = welded(standard, "soldado", (800, 300, 6, 16), (400, 350, 6, 10), (500, 200, 8, 16))
    found += welded("nbr8800", "caixao", (600, 300, 6, 16), (300, 300, 10, 40))
    tubes = ("RHS 300x100x10", "RHS 300x100x5", "SHS 200x5", "CHS 219,1x5")
    found += listed(standard, *tubes, **{"fabricação": "a frio"})
    if standard != "ec3":
        rolled = ("W 150x13", "W 310x38,7", "W 610x101", "U 152x12,2")
        return found + listed(standard, *rolled, "CVS 450x116", "VS 1000x140")
    flanges = {"b_fc": 0.3, "t_fc": 0.02, "b_ft": 0.2, "t_ft": 0.012}
    found.append(call(standard, "perfil_monossimetrico", 0.6, 0.008, **flanges)[1])
    rolled = ("IPE 200", "IPE 400", "IPE 600", "HEA 300", "HEA 1000", "HEB 240", "UPN 200")
    return found + listed(standard, *rolled)


class Standard(NamedTuple):
    """`effects` are N, the strong and the weak moment, and their shears.

    Each of `lengths` is drawn by itself, and one set of `options`.
    """

    name: str
    effects: str
    lengths: str
    net_area: str
    options: list[dict]


class Member(NamedTuple):
    standard: Standard
    section: object
    f_y: float
    net_share: float
    arguments: dict

    def __repr__(self):
        return f"{self.section.label}, {self.f_y}, {self.net_share}, {self.arguments}"

    def ratio(self, forces):
        """Return the greatest ratio of `barra`, or None if it refuses."""
        name, effects, _, net_area, _ = self.standard
        steel = call(name, "aco", f_y=self.f_y, f_u=1.3 * self.f_y)[1]
        typed = {effect: x for effect, x in zip(effects.split(), forces, strict=True) if x}
        typed[net_area] = self.net_share * self.section.area.si
        try:
            sheet = call(name, "barra", self.section, steel, **typed, **self.arguments)[0]
        except Refusal:
            return None
        verdicts = (item for item in sheet.items if isinstance(item, Verdict))
        return max((max(x.ratio or 0, not x.comparison.holds) for x in verdicts), default=0)


NBR = "N_Sd M_x_Sd M_y_Sd V_Sd V_lat_Sd"
COLD = NBR, "KL_x KL_y KL_z L_b L_b_y", "A_n"
GRADIENTS = [{"C_t": 1, "C_b": 1}, {"C_t": 0.8, "C_b": 1.5}]
LOW_C_M = {"C_m_x": 0.4, "C_m_y": 0.6}
DIAGRAMS = [{"psi": 1}, {"psi": 0}, {"psi": -0.5, "C_my": 0.4, "C_mz": 0.6}]
STANDARDS = {
    "EC3": Standard(
        "ec3",
        "N_Ed M_y_Ed M_z_Ed V_Ed V_y_Ed",
        "L_cr_y L_cr_z L_LT",
        "A_net",
        [each | {"annex": annex} for each in DIAGRAMS for annex in ("PT", "CEN")],
    ),
    "NBR 8800:2008": Standard(
        "nbr8800", NBR, "KL_x KL_y KL_z L_b L", "A_n", [*GRADIENTS, GRADIENTS[0] | LOW_C_M]
    ),
    "NBR 8800:2024": Standard("nbr8800_2024", NBR, "L_x L_y L_z L_b", "A_n", GRADIENTS),
    **{
        f"NBR 14762, {x}": Standard("nbr14762", *COLD, [each | {"método": x} for each in GRADIENTS])
        for x in ("MLE", "MSE", "MRD")
    },
    "Javaroni": Standard("javaroni", *COLD, [{"C_b": 1}, {"C_b": 1.5} | LOW_C_M]),
}


def plus(forces, index, added):
    return tuple(x + added * (i == index) for i, x in enumerate(forces))


def loaded(member, shares):
    """Return forces that each use their share of the member; zero where it takes no such force."""
    alone = (x and member.ratio(plus([0] * 5, i, x)) for i, x in enumerate(shares))
    return tuple(x * abs(x) / y if y else 0 for x, y in zip(shares, alone, strict=True))


def comparisons(member, forces):
    """Add each action in turn, and yield whether the member could be compared with and without it.

    A smooth ratio changes as much with a second equal addition as with the first, so twice that
    change bounds the first-order effect. A jump does not repeat, and exceeds it. Above 1 the
    standards' expressions have no common scale, so a member that fails need only still fail.
    """
    before = member.ratio(forces)
    for index, force in enumerate(forces):
        for added in (NEGLIGIBLE, -NEGLIGIBLE)[: 2 if index < 2 else 1]:
            if added * force < 0:
                continue  # that would be less of an action
            after = before and member.ratio(plus(forces, index, added))
            if after and (drop := min(before, 1) - after) > 1e-9:
                step = member.ratio(plus(forces, index, 2 * added)) - after
                assert drop <= 2 * abs(step), (member, forces, index, added, before, after)
            yield bool(after)


@st.composite
def members(draw, standard):
    def one(choices):
        return draw(st.sampled_from(choices))

    lengths = {name: one([2, 0.6, 0.3, 4]) for name in standard.lengths.split()}
    section, f_y = one(sections(standard.name)), one([345e6, 235e6, 440e6])
    return Member(standard, section, f_y, one([1, 0.8]), lengths | one(standard.options))


SLOWNESS = {"ec3": 1, "nbr14762": 20, "javaroni": 20}
SIZES = st.sampled_from([0.45, 0, 0, 0, 0.1, 0.25, 0.6, 0.93])
SIGNED = st.builds(lambda size, sign: size * sign, SIZES, st.sampled_from([-1, -1, 1]))


@pytest.mark.parametrize("standard", STANDARDS.values(), ids=STANDARDS)
@pytest.mark.slow
def test_a_negligible_action_never_lowers_the_greatest_ratio(standard):
    compared = []

    @settings(max_examples=settings().max_examples // SLOWNESS.get(standard.name, 4))
    @given(members(standard), st.tuples(SIGNED, SIGNED, SIZES, SIZES, SIZES).filter(any))
    def check(member, shares):
        compared.extend(comparisons(member, loaded(member, shares)))

    check()
    assert sum(compared) > 0.6 * len(compared)
