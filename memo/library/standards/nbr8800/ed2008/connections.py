"""NBR 8800:2008 on bolts, welds and the parts that they connect."""

from memo.calc.expr import Expr
from memo.library.arguments import choice, mm
from memo.worksheet.edition import Arguments, Clauses, Topic
from memo.worksheet.sheet import Sheet

from ..common.connections.bolts import BoltRules
from ..common.connections.fillets import FilletRules, reduced_length
from ..common.connections.names import BoltArgument, BoltClause, JointClause, WeldClause

# f_ub in MPa, by Table A.3.
_STRENGTHS = {
    "ASTM A307": 415,
    "ISO 4.6": 400,
    "ASTM A325": 825,
    "ISO 8.8": 800,
    "ASTM A490": 1035,
    "ISO 10.9": 1000,
}
_CUT, _ROLLED = "serra ou tesoura", "laminada ou maçarico"
# Table 14: the bolt, and the least distance to a cut and to a rolled edge, in mm.
_EDGES = (
    (12.7, 22, 19),
    (16, 29, 22),
    (19.05, 32, 26),
    (20, 35, 27),
    (22.23, 38, 29),
    (24, 42, 31),
    (25.4, 44, 32),
    (28.58, 50, 38),
    (30, 53, 39),
    (31.75, 57, 42),
    (36, 64, 46),
)


class Bolting(BoltRules):
    shear_with_thread, shear_without_thread = 0.4, 0.5
    long_joint, long_joint_factor = mm(1270), 1.25

    def strength(self, grade: str, diameter: Expr) -> float:
        one_inch = abs(diameter.si - 0.0254) < 1e-4
        if grade == "ASTM A325" and (diameter > mm(24)).holds and not one_inch:
            return 725
        return _STRENGTHS[grade]

    def least_edge(self, diameter: Expr, cut: str) -> Expr:
        for size, sheared, rolled in _EDGES:
            if diameter.si * 1000 <= size + 0.01:
                return mm(rolled if cut == _ROLLED else sheared)
        return (1.25 if cut == _ROLLED else 1.75) * diameter


class Fillets(FilletRules):
    thin_plate = mm(6.35)

    def takes_smallest_leg(self, sheet: Sheet, plate: Expr) -> bool:
        return (plate <= self.thin_plate).holds

    def long_length(self, sheet: Sheet, weld: Expr, leg: Expr, tag: str) -> Expr:
        return reduced_length(sheet, weld, leg, tag)

    def note_direction(self, sheet: Sheet) -> None:
        text = "aumento da resistência do filete com o ângulo da força"
        sheet.second_hand("filete_angulo", text, WeldClause.DIRECTION)


_CLAUSES: Clauses = {
    JointClause.LEAST_FORCE: "6.1.5.2",
    JointClause.CONNECTED_PARTS: "6.5",
    JointClause.PLATE_SHEAR: "6.5.5",
    JointClause.BLOCK_SHEAR: "6.5.6",
    BoltClause.GRADES: "NBR 8800, Tabela A.3",
    BoltClause.RESISTANCE: "6.3.3",
    BoltClause.TENSION: "6.3.3.1",
    BoltClause.SHEAR: "6.3.3.2",
    BoltClause.BEARING: "6.3.3.3",
    BoltClause.INTERACTION: "6.3.3.4",
    BoltClause.PRYING: "6.3.5",
    BoltClause.LONG_JOINT: "6.3.8",
    BoltClause.DISTANCES: "6.3.9 a 6.3.12",
    BoltClause.SPACING: "6.3.9 e 6.3.10",
    BoltClause.LEAST_SPACING: "6.3.9",
    BoltClause.GREATEST_SPACING: "6.3.10",
    BoltClause.EDGE: "6.3.11 e 6.3.12",
    BoltClause.LEAST_EDGE: "NBR 8800, Tabela 14",
    BoltClause.GREATEST_EDGE: "6.3.12",
    WeldClause.ELECTRODES: "NBR 8800, Tabela A.4",
    WeldClause.FACTOR: "NBR 8800, Tabela 8",
    WeldClause.RESISTANCE: "6.2.5",
    WeldClause.DIRECTION: "6.2.5.2",
    WeldClause.LONG_FILLET: "6.2.2.2",
    WeldClause.SIZES: "6.2.6.2",
    WeldClause.LEAST_LEG: "NBR 8800, Tabela 10",
    WeldClause.GREATEST_LEG: "6.2.6.2.2",
    WeldClause.LEAST_LENGTH: "6.2.6.2.3",
}
_ARGUMENTS: Arguments = {
    BoltArgument.END_CUT: choice("borda", "corte da extremidade", _CUT, _ROLLED),
    BoltArgument.SIDE_CUT: choice("borda_lat", "corte da borda lateral", _CUT, _ROLLED),
}
TOPIC = Topic(_CLAUSES, _ARGUMENTS, (Bolting(), Fillets()))
