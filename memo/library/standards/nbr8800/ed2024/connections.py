"""NBR 8800:2024 on bolts, welds and the parts that they connect."""

from memo.calc.expr import Expr
from memo.library.arguments import MM, mm
from memo.worksheet.edition import Arguments, Clauses, Topic
from memo.worksheet.sheet import Sheet

from ..common.connections.bolts import BoltRules
from ..common.connections.fillets import FilletRules, reduced_length
from ..common.connections.names import BoltArgument, BoltClause, JointClause, WeldClause

# f_ub in MPa, by Table A.3.
_STRENGTHS = {
    "ASTM A307": 415,
    "ISO 4.6": 400,
    "ASTM A325": 830,
    "ISO 8.8": 800,
    "ASTM A490": 1040,
    "ISO 10.9": 1000,
}
# Table 16: the bolt and its least distance to an edge, in mm. From 36 mm up it is 1,25·d_b.
_METRIC_EDGES = {16: 22, 20: 26, 22: 28, 24: 30, 27: 34, 30: 38, 36: 45}
_INCH_EDGES = {12.7: 19, 15.875: 22, 19.05: 25, 22.225: 28, 25.4: 32, 28.575: 38, 31.75: 41}
_EDGES = sorted([*_METRIC_EDGES.items(), *_INCH_EDGES.items()])


class Bolting(BoltRules):
    shear_with_thread, shear_without_thread = 0.45, 0.56
    long_joint, long_joint_factor = mm(950), 1.20

    def strength(self, grade: str, diameter: Expr) -> float:
        return _STRENGTHS[grade]

    def least_edge(self, diameter: Expr, cut: str) -> Expr:
        rows = (mm(edge) for size, edge in _EDGES if diameter.si * 1000 <= size + 0.01)
        return next(rows, 1.25 * diameter)


class Fillets(FilletRules):
    thin_plate = mm(6.3)

    def takes_smallest_leg(self, sheet: Sheet, plate: Expr) -> bool:
        # Read to the letter, the table would leave no fillet for the edge of a 1/4 in plate: at
        # least 5 mm, and at most 4,85 mm.
        if (plate > mm(6.35)).holds:
            return False
        if (plate > self.thin_plate).holds:
            text = "perna mínima de 3 mm na espessura de 1/4 de polegada, tomada como 6,3 mm"
            sheet.second_hand("perna_minima", text, WeldClause.LEAST_LEG)
        return True

    def long_length(self, sheet: Sheet, weld: Expr, leg: Expr, tag: str) -> Expr:
        if (weld <= 300 * leg).holds:
            return reduced_length(sheet, weld, leg, tag)
        sheet.branch(weld > 300 * leg, "filete muito longo", WeldClause.LONG_FILLET)
        description = "comprimento efetivo"
        return sheet.let(f"l_ef_{tag}", 180 * leg, description, WeldClause.LONG_FILLET, unit=MM)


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
    BoltClause.LEAST_EDGE: "NBR 8800, Tabela 16",
    BoltClause.GREATEST_EDGE: "6.3.12",
    WeldClause.ELECTRODES: "NBR 8800, Tabela A.4",
    WeldClause.FACTOR: "NBR 8800, Tabela 9",
    WeldClause.RESISTANCE: "6.2.5",
    WeldClause.DIRECTION: "6.2.5.2",
    WeldClause.LONG_FILLET: "6.2.2.2",
    WeldClause.SIZES: "6.2.6.2",
    WeldClause.LEAST_LEG: "NBR 8800, Tabela 11",
    WeldClause.GREATEST_LEG: "6.2.6.2",
    WeldClause.LEAST_LENGTH: "6.2.6.2",
}
_ARGUMENTS: Arguments = {BoltArgument.END_CUT: None, BoltArgument.SIDE_CUT: None}
_MISNOMERS = {
    name: f"apague `{name}`: na edição de 2024, a distância mínima não depende do corte da borda"
    for name in ("borda", "borda_lat")
}
TOPIC = Topic(_CLAUSES, _ARGUMENTS, (Bolting(), Fillets()), misnomers=_MISNOMERS)
