"""Which of a memo's standards takes a call that several offer: the one that covers its section."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache

from memo.calc.numbers import digits
from memo.evaluator.base.arguments import Argument, library_name
from memo.evaluator.base.values import Result, Value
from memo.library.materials.grades import GradeNames
from memo.library.materials.steel import Steel
from memo.library.registry import provided
from memo.library.sections import families
from memo.library.sections.shapes import Section
from memo.worksheet.namespace import Function, Namespace


@cache
def offered(name: str, standards: tuple[Namespace, ...]) -> Function | None:
    """Return the first standard's function of a name, with the first of each other speciality."""
    firsts: dict[type | None, Function] = {}
    for standard in (each for each in standards if name in each.functions):
        firsts.setdefault(standard.speciality, standard.functions[name])
    if not firsts:
        return None
    first, *others = firsts.values()
    return replace(first, alternatives=tuple(others)) if others else first


def candidates(function: Function) -> list[Function]:
    """Return the functions that a name may stand for, as their own standards have them."""
    if not function.alternatives:
        return [function]
    return [function.standard.functions[function.name], *function.alternatives]


def _covering(standards: Sequence[Namespace], section: Section) -> list[Namespace]:
    special = [x for x in standards if x.speciality and isinstance(section, x.speciality)]
    return special or [each for each in standards if not each.speciality]


def _naming(standards: Sequence[Namespace], name: str) -> list[Namespace]:
    """Return those that read a section's name or, for a better refusal, that have its family."""
    if reading := [each for each in standards if families.of(each).reads(name)]:
        return reading
    family = re.match("2?[A-Z]+", families.compact(name))
    return [each for each in standards if family and families.names(family[0], each)]


def for_section(function: Function, section: Value | None) -> list[Function]:
    """Return the candidates that suit a section or its designation, the memo's first one first."""
    by_standard = {each.standard: each for each in candidates(function)}
    found: list[Namespace] = []
    if isinstance(section, str):
        found = _naming(list(by_standard), section)
    elif isinstance(section, Result) and isinstance(section.subject, Section):
        found = _covering(list(by_standard), section.subject)
    return [by_standard[each] for each in found]


def chosen(function: Function, first: Value | None) -> Function:
    """Return the function that takes this first argument; if it tells nothing, the memo's first."""
    if not function.alternatives:
        return function
    every = candidates(function)
    if function.name == Steel.maker and isinstance(first, str):
        found = [x for x in every if (y := provided(x.standard, GradeNames)) and y.has(first)]
    elif isinstance(first, str) == (function.name == Section.maker):
        found = for_section(function, first)
    else:
        found = []
    return (found or every)[0]


def first_argument(function: Function, arguments: Sequence[Argument]) -> Value | None:
    key = function.params[0].key if function.params else ""
    given = (x for x in arguments if not x.keyword or library_name(x.keyword.text) == key)
    return next((each.value for each in given), None)


def other_readings(function: Function, first: Value | None) -> Iterator[str]:
    """Yield a note for each standard passed over, in which the name is a section too."""
    if function.alternatives and function.name == Section.maker and isinstance(first, str):
        for other in for_section(function, first)[1:]:
            standard = other.standard
            yield f'se é o da {standard.citation}, escreva {standard.name}.{other.name}("{first}")'


def stiffer_steels(function: Function, arguments: Sequence[Argument]) -> Iterator[tuple[str, str]]:
    """Yield a notice of each steel that another standard made, with more E than this one gives."""
    standard = function.standard
    grades = provided(standard, GradeNames)
    for value in (each.value for each in arguments):
        if not (grades and isinstance(value, Result) and isinstance(value.subject, Steel)):
            continue
        if value.function.standard is not standard and value.subject.E.si > grades.modulus + 1:
            has, usual = (digits(x / 1e6).text for x in (value.subject.E.si, grades.modulus))
            message = f"o aço é de outra norma, e tem E = {has} MPa; a {standard.citation}, "
            message += f"que verifica este perfil, usa {usual} MPa"
            yield message, f"escreva {standard.name}.{Steel.maker}(…)"
