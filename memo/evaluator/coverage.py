"""What each member was verified for, so that a green summary cannot hide a missing check."""

import re
from collections import Counter
from dataclasses import dataclass, field

from memo.calc.dimensions import LENGTH, NUMBER
from memo.calc.record import Gap
from memo.calc.sheet import Verdict
from memo.calc.signature import DEFLECTION
from memo.evaluator.scopes import Scope
from memo.evaluator.values import Result

_DEFLECTION_WORDS = re.compile(r"(?i)flecha|deslocamento")


@dataclass
class _Member:
    label: str
    needed: dict[str, None] = field(default_factory=dict)  # a set that keeps its order
    verified: set[str] = field(default_factory=set)


class Coverage:
    """A member is a section as used in one scope."""

    def __init__(self) -> None:
        self.members: dict[tuple[Scope, Result], _Member] = {}
        self.deflections: set[tuple[Scope, Result | None]] = set()

    def library_check(self, scope: Scope, result: Result) -> str:
        """Returns the member's label."""
        section = result.about
        assert section and section.subject
        label = f"{scope.path} ({section.subject.label})" if scope.name else section.subject.label
        member = self.members.setdefault((scope, section), _Member(label))
        member.needed |= dict.fromkeys(result.sheet.open_topics)
        if result.sheet.verdict:
            member.verified.add(result.sheet.topic)
        return label

    def user_check(self, scope: Scope, verdict: Verdict, stiffness: frozenset[Result]) -> None:
        """A deflection is a length worked from a section's inertia, or one described as such."""
        dims = {term.dim for term in verdict.comparison.terms}
        described = _DEFLECTION_WORDS.search(verdict.name) and dims <= {LENGTH, NUMBER}
        if stiffness and (described or LENGTH in dims):
            self.deflections |= {(scope, section) for section in stiffness}
        elif described:
            self.deflections.add((scope, None))

    def gaps(self) -> tuple[Gap, ...]:
        sections_in = Counter(scope for scope, _ in self.members)
        found = []
        for (scope, section), member in self.members.items():
            alone = sections_in[scope] == 1 and (scope, None) in self.deflections
            if alone or (scope, section) in self.deflections:
                member.verified.add(DEFLECTION)
            if topics := tuple(topic for topic in member.needed if topic not in member.verified):
                found.append(Gap(member.label, topics))
        return tuple(found)
