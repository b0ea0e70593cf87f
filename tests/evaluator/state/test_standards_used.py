"""The list of standards has every document that the library or the author cites."""

import re

import pytest

from memo.library import NAMESPACES
from tests.support.helpers import COLD, EC3, JAVARONI, NBR, calc, entries, run, source

OWN, ONCE = "citado pelo autor desta memória.", "Citação para uma só fórmula ou regra"


def listed(lines, front=""):
    record = calc(lines, front)
    assert not record.errors
    return record.standards


@pytest.mark.parametrize(
    "line",
    [
        "q = 2 kN/m2 # sobrecarga [NBR 6120, 4.1]",
        "q = 2 kN/m2 # sobrecarga [NBR 6120 4.1], em escritórios",
        "verificar 1 <= 2 # [NBR 6120, 4.1]",
        "exigir 1 <= 2 # [NBR 6120, 4.1]",
        "definir f(x) = 2 * x # [NBR 6120, 4.1]",
        "definir f(x)\n  y = x # [NBR 6120, 4.1]\nfim",
    ],
)
def test_a_single_citation_says_so(line):
    assert listed(line) == (f"NBR 6120: {OWN} {ONCE}: 4.1.",)


def test_the_spellings_of_one_document_make_one_line():
    lines = "a = 1 # [NBR 6120, 4.1]\nb = 2 # [ABNT NBR 6120:2019, Tabela 10; Pfeil, cap. 5]"
    assert listed(lines) == (f"ABNT NBR 6120:2019: {OWN}", f"Pfeil: {OWN} {ONCE}: cap. 5.")


@pytest.mark.parametrize("text", ["m", "kN/m2", "MPa", "V1", "ver figura 2", "4.1", "IPE 300", ";"])
def test_other_brackets_cite_nothing(text):
    assert not listed(f"a = 1 # medida [{text}]")


@pytest.mark.parametrize(
    ("front", "document", "is_new"),
    [
        (NBR, "NBR 8800", False),
        (NBR, "ABNT NBR 8800:2008", False),
        (NBR, "NBR 8800:2024", True),
        (NBR, "NBR 880", True),
        (EC3, "NP EN 1993-1-1", False),
        (EC3, "EN 1993-1-10", True),
        (JAVARONI, "Javaroni", False),
        (JAVARONI, "NBR 14762", True),
    ],
)
def test_only_the_same_document_goes_unrepeated(front, document, is_new):
    assert len(listed(f"a = 1 # [{document}, 5.2]", front)) == 1 + is_new


def test_a_standard_that_lends_one_rule_says_so():
    own, other = listed('nbr8800.deslocamento("terça"; delta = 9 mm; L = 6 m)', COLD)
    assert ONCE not in own
    assert other.startswith("ABNT NBR 8800:2008") and other.endswith(f"{ONCE}: Deslocamento.")


@pytest.mark.parametrize(("steel", "name"), [("MR250", "NBR 8800"), ("ASTM A242", "JAVARONI")])
def test_the_source_of_a_steel_is_listed(steel, name):
    assert name in listed(f'aco("{steel}")', COLD)[1]


def test_the_table_of_national_values_lists_its_documents():
    names = [each.partition(":")[0] for each in listed("parametros()", EC3)]
    assert {"EN 1990", "EN 1993-1-5", "EN 1993-1-8"} <= set(names)


@pytest.mark.slow
@pytest.mark.parametrize("name", NAMESPACES)
def test_each_standard_in_a_clause_of_the_reference_examples_is_listed(name):
    standard = NAMESPACES[name]
    for function in standard.functions.values():
        front = standard.citation and f"norma: {standard.citation}"
        record = run(source(function.example, front) + function.tables)
        clauses = " ".join(getattr(each, "clause", "") for each in entries(record))
        cited = set(re.findall(r"(?:NBR|ENV?|AISI) S?\d[\d-]*", clauses))
        heads = " ".join(each[:40] for each in record.standards)
        assert {each for each in cited if each not in heads} == set(), function.name
