"""What each member was verified for, so that a green summary cannot hide a missing check."""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from memo.calc.dimensions import LENGTH, NUMBER
from memo.calc.record import Gap
from memo.calc.sheet import Verdict
from memo.evaluator.scopes import Scope
from memo.evaluator.values import Result, Stiffness

_DEFLECTION_WORDS = re.compile(r"(?i)\b(flecha|deslocamento)s?\b")
_NOTHING = "todas as resistências da norma"


@dataclass
class _Member:
    label: str
    section: Result
    results: list[Result] = field(default_factory=list)


def _label(scope: Scope, section: Result) -> str:
    assert section.subject
    return f"{scope.path} ({section.subject.label})" if scope.name else section.subject.label


class Coverage:
    """A member is a section as used in one scope."""

    def __init__(self) -> None:
        self.members: dict[Scope, dict[Result | str, _Member]] = defaultdict(dict)
        self.unchecked: dict[Result, str] = {}
        self.worked: set[tuple[Scope, Result, str]] = set()  # deflections, by the inertia used
        self.described: set[Scope] = set()  # deflections known only by their description

    def section(self, scope: Scope, section: Result) -> None:
        self.unchecked[section] = _label(scope, section)

    def library_check(self, scope: Scope, result: Result) -> str:
        """Returns the member's label."""
        section = result.about
        assert section
        self.unchecked.pop(section, None)
        label = _label(scope, section)
        key = section if section.name else label
        self.members[scope].setdefault(key, _Member(label, section)).results.append(result)
        return label

    def user_check(self, scope: Scope, verdict: Verdict, stiffness: Stiffness) -> None:
        """A deflection is a length worked from E and an inertia, or one described as such."""
        dims = {term.dim for term in verdict.comparison.terms}
        described = _DEFLECTION_WORDS.search(verdict.name) and dims <= {LENGTH, NUMBER}
        if stiffness.inertias and (described or (stiffness.modulus and LENGTH in dims)):
            self.worked |= {(scope, section, name) for section, name in stiffness.inertias}
        elif described:
            self.described.add(scope)

    def _open_topics(self, scope: Scope, member: _Member) -> tuple[str, ...]:
        sheets = [result.sheet for result in member.results]
        verified = {sheet.topic for sheet in sheets if sheet.verdict}
        needed = [topic for sheet in sheets for topic in sheet.open_topics]
        needed += [t for s in sheets for other, t in s.interactions.items() if other in verified]
        deflections = {topic: name for s in sheets for topic, name in s.deflections.items()}
        only_one = len(self.members[scope]) == len(deflections) == 1
        for topic, inertia in deflections.items():
            if (scope, member.section, inertia) in self.worked or (
                only_one and scope in self.described
            ):
                verified.add(topic)
        return tuple(topic for topic in dict.fromkeys(needed) if topic not in verified)

    def gaps(self) -> tuple[Gap, ...]:
        found = [
            Gap(member.label, self._open_topics(scope, member))
            for scope, members in self.members.items()
            for member in members.values()
        ]
        found += [Gap(label, (_NOTHING,)) for label in self.unchecked.values()]
        return tuple(gap for gap in found if gap.topics)
