"""The names that each edition fills in, on bolts, welds and the parts that they connect."""

from memo.worksheet.names import NamedClause


class JointClause(NamedClause):
    pass
