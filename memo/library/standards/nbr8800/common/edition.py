"""The functions that the editions of NBR 8800 share, and the clauses that all topics cite."""

from enum import auto

from memo.worksheet.names import NamedClause
from memo.worksheet.namespace import Namespace

SHARED = Namespace("", "", "")  # the functions that each edition offers
TITLE = "Projeto de estruturas de aço e de estruturas mistas de aço e concreto de"


class Clause(NamedClause):
    """What several topics cite. Each topic has its other clauses in its own `names.py`."""

    STEELS, MODULI, FACTORS = auto(), auto(), auto()
    LOCAL, STIFFENERS, CONCENTRATED = auto(), auto(), auto()
    MEMBER, INTERACTION = auto(), auto()
