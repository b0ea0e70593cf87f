"""Further checks of a compressed member, which keep an added force from lowering its ratio.

By Table 5.2 a moment about y improves a web's class, and by Annex B any compression can lower
k_zy. So the member is also checked with less of each, and that is printed only where it governs.
"""

from collections.abc import Callable, Sequence
from functools import partial

from memo.calc.expr import Expr
from memo.library.members.cases import Case
from memo.library.members.checks import Candidate
from memo.library.members.driver import verify_worst
from memo.library.sections import shapes

from ..common.bar import Bar
from ..cross_sections import combined, shear, slender_web
from ..cross_sections.classification import Moments, classify, classify_under, moments_of_class
from ..cross_sections.combined import Forces

ForcesOn = Callable[[Bar], Forces]  # prints a case's forces on the bar's sheet, and returns them


def worse_classes(trial: Bar, axial: Expr, moments: Moments) -> range:
    """Return the classes with less resistance that a smaller M_y would put the web in."""
    if "y" not in moments or not isinstance(trial.section, shapes.ISection | shapes.Box):
        return range(0)
    return range(max(classify_under(trial, axial, moments), 2) + 1, classify(trial, axial, "") + 1)


def with_less_moment(bar: Bar, axial: Expr, moments: Moments, found: int) -> Moments:
    """Say why a smaller M_y is checked, and return the moments that go with the class `found`."""
    less = "Com um M_y menor" if "z" in moments else "Sem M_y"
    bar.sheet.note(
        f"{less}, a alma seria da classe {found}. Por segurança, verifica-se também esse caso.",
        "5.5.2(4)",
    )
    return moments_of_class(bar, axial, moments, found)


def check_sections(bar: Bar, cases: Sequence[tuple[Case, ForcesOn]], elastic: bool = False) -> None:
    """Check the section, in these compressed cases, for a slender web and for a smaller M_y."""

    def web(forces_on: ForcesOn, direction: str, on: Bar) -> Expr:
        return slender_web.interaction(on, forces_on(on), direction)

    def lesser(forces_on: ForcesOn, found: int, on: Bar) -> Expr:
        forces = forces_on(on)
        assert forces.axial
        moments = with_less_moment(on, forces.axial, forces.moments, found)
        return combined.interaction(on, forces._replace(moments=moments), elastic, found=found)

    trial, webs, others = bar.trial(), [], []
    for case, forces_on in cases:
        forces = forces_on(trial)
        assert forces.axial
        for direction in slender_web.directions(trial, forces):
            work = partial(web, forces_on, direction)
            webs.append(Candidate(slender_web.TITLE, slender_web.CLAUSE, case, work, tag="alma"))
        if "z" in forces.moments or shear.weakening(trial, forces.shears):
            for found in worse_classes(trial, forces.axial, forces.moments):
                title, work = "Secção com menos momento", partial(lesser, forces_on, found)
                others.append(Candidate(title, "6.2.9 e 6.2.10", case, work, tag="sec_min"))
    verify_worst(bar, webs, always=True)
    verify_worst(bar, others)
