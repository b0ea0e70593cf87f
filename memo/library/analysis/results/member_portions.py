"""A member's forces, split by design situation and by section, as a standard checks them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property, partial

import numpy as np

from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.engine.solver import Response
from memo.library.analysis.model.cuts import Outline, Reach, lever, where
from memo.library.analysis.model.items import NEAR
from memo.library.analysis.model.paths import Path
from memo.library.analysis.model.solution import Solution
from memo.library.analysis.results import stretches
from memo.library.analysis.results.acting import Acting, with_extremes
from memo.library.analysis.results.equivalent_moments import Equivalent, as_arm
from memo.library.analysis.results.sections import at_sections
from memo.library.analysis.results.stretches import Flange, Sampled, Segment
from memo.library.analysis.results.superposed import MOMENT, Share, Superposed
from memo.library.analysis.rules import AnalysisRules
from memo.library.members.forces import Cut, Forces, Portion
from memo.library.sections.shapes import Pipe
from memo.worksheet.items import DesignSituation


@dataclass
class AnalysedMember:
    """A run of bars with its restraints. `prefix` tells it from others that are checked with it."""

    solution: Solution
    path: Path
    prefix: str
    flanges: Sequence[Flange]
    segments: Sequence[Segment]

    @property
    def held(self) -> list[float]:
        return sorted({x for flange in self.flanges for x in flange.held or ()})

    @cached_property
    def outline(self) -> Outline:
        return Outline(self.solution, self.path, self.held)


def _only(solution: Solution, cases: Array) -> Solution:
    """Return the solution of some of its loadings."""
    if len(cases) == len(solution.names):
        return solution
    return replace(
        solution,
        names=tuple(solution.names[i] for i in cases),
        loading=solution.loading[cases],
        response=Response(*(each[cases] for each in solution.response)),
        combinations=[solution.combinations[i] for i in cases],
    )


def _portion(
    situation: DesignSituation,
    cut: Cut | None,
    solution: Solution,
    rules: AnalysisRules,
    prefix: str,
    sections: Sequence[Forces],
    sampled: Callable[[], Iterator[Sampled]],
    acting: Acting,
    unbent: Array,
) -> Portion:
    """Return a portion, from its segments' moments. `unbent` marks the rows that have none."""

    def by_flange() -> tuple[Forces, ...]:
        found = (stretches.stretches_by_flange(solution, x, acting, prefix) for x in sampled())
        return tuple(forces for each in found for forces in each)

    @cache
    def spans(by_formula: bool) -> tuple[Forces, ...]:
        found = (
            stretches.stretches(solution, x, acting, prefix, rules, by_formula) for x in sampled()
        )
        return tuple(forces for each in found for forces in each)

    straight = stretches.unbent(solution, acting.where(unbent[acting.row]), prefix)
    return Portion(
        situation,
        cut,
        tuple(sections),
        partial(spans, False),
        tuple(straight),
        by_flange,
        partial(spans, solution.is_very_large and not solution.ductility),
    )


def _sampled(solution: Solution, member: AnalysedMember) -> Iterator[Sampled]:
    return (Sampled(solution, member.path, segment) for segment in member.segments)


def _plain(
    situation: DesignSituation, solution: Solution, member: AnalysedMember, rules: AnalysisRules
) -> Portion:
    """Return a uniform member of one model, bent about its strong axis. It needs no sampling."""
    path, prefix, cases = member.path, member.prefix, np.arange(len(solution.names))
    peaks = (solution.clean(key, solution.peaks(key)[0][..., path.pieces]) for key in "NM")
    axial, moment = (np.array((most.max(axis=1), least.min(axis=1))) for most, least in peaks)
    acting = with_extremes(cases, axial, 0 * axial, solution.names, solution.origins)
    sections = list(at_sections(solution, path, prefix))
    sampled = partial(_sampled, solution, member)
    unbent = np.count_nonzero(moment, axis=0) == 0
    return _portion(situation, None, solution, rules, prefix, sections, sampled, acting, unbent)


def _in_cut(
    solution: Solution, member: AnalysedMember, cut: Cut, reaches: Sequence[Reach]
) -> Iterator[Sampled]:
    """Yield the segments that have a section; of those that cannot buckle, only its own part."""
    for segment in member.segments:
        shared = [(max(a, segment.start), min(b, segment.end)) for a, b in reaches]
        shared = [(a, b) for a, b in shared if b - a > 1e-7]
        if shared and segment.length and not isinstance(cut.section, Pipe):
            yield Equivalent(solution, member.outline, segment, lever(cut.section))
        else:
            for a, b in shared:
                part = segment._replace(start=a, end=b, length=0, reach=where(a, b))
                yield Sampled(solution, member.path, part)


def _with_arms(cut: Cut, sampled: Iterator[Sampled]) -> Cut:
    """Tell a section of a taper how deep its stretches get, if its moments are reduced for it."""
    own = lever(cut.section)
    deepest = max((x.arms.max() for x in sampled if isinstance(x, Equivalent)), default=own)
    return cut._replace(arms=(as_arm(own), as_arm(deepest))) if deepest > own + NEAR else cut


def superposed_portions(
    situation: DesignSituation,
    forces: Superposed,
    member: AnalysedMember,
    rules: AnalysisRules,
    by_section: bool,
) -> Iterator[Portion]:
    """Yield a member's portions in one situation: one for each section, if `by_section`."""
    solution, prefix = forces.solution, member.prefix
    for cut, reaches in member.outline.cuts(prefix) if by_section else [(None, [])]:
        found = forces.sampled(reaches) if cut else forces.whole
        sections = list(forces.sections(found, prefix))
        if cut:
            sections += forces.greatest_compression(prefix)
            sampled = partial(_in_cut, solution, member, cut, reaches)
            cut = _with_arms(cut, sampled()) if all(b - a < NEAR for a, b in reaches) else cut
        else:
            sampled = partial(_sampled, solution, member)
        acting = forces.acting(found)
        unbent = np.count_nonzero(found.values[..., MOMENT], axis=1) == 0
        yield _portion(situation, cut, solution, rules, prefix, sections, sampled, acting, unbent)


def _joined(portions: Sequence[Portion]) -> Portion:
    """Return as one the portions of several members of one section."""
    return portions[0]._replace(
        sections=tuple(x for each in portions for x in each.sections),
        stretches=lambda: tuple(x for each in portions for x in each.stretches()),
        unbent=tuple(x for each in portions for x in each.unbent),
        by_flange=lambda: tuple(x for each in portions for x in each.by_flange()),
        by_formula=lambda: tuple(x for each in portions for x in each.by_formula()),
    )


def portions_of(
    whole: Solution, members: Sequence[AnalysedMember], rules: AnalysisRules
) -> Iterator[Portion]:
    """Yield the portions of some members of one model."""
    situations = [whole.situation(case) for case in range(len(whole.names))]
    by_section = any(x.outline.varies for x in members) and all(x.outline.zones for x in members)
    for situation in dict.fromkeys(situations):
        solution = _only(whole, np.flatnonzero([each == situation for each in situations]))
        cases, found = np.arange(len(solution.names)), list[Portion]()
        for member in members:
            if by_section or member.path.is_weak:
                share = Share(solution, member.path, cases, member.path.start)
                forces = Superposed([share], solution.names, solution.origins)
                found += superposed_portions(situation, forces, member, rules, by_section)
            else:
                found.append(_plain(situation, solution, member, rules))
        yield from found if by_section else [_joined(found)]
