"""Seeded random frames with springs, haunches and the like, as plain data and as memos.

`tools/frame_figures.py` solves them with OpenSeesPy, and stores its figures in `FIGURES`.
"""

import math
import random
from dataclasses import dataclass, field
from itertools import product
from pathlib import Path

from tests.support.helpers import EC3, values
from tests.support.structures import at, frame, on

FIGURES = Path(__file__).parents[1] / "library" / "analysis" / "opensees.tsv"
FEATURES = [
    "springs",
    "restraints",
    "inclined",
    "joints",
    "settlement",
    "heat",
    "weak",
    "shear",
    "taper",
    "haunch",
]
# Each alone, and then together. OpenSees's elements that shear take no temperature.
KINDS = [*FEATURES, "all but heat", "all but shear"]
SEEDS = range(2)


@dataclass
class Support:
    """In kN, metres and degrees. `springs` are by letter, as `held` is."""

    held: str
    springs: dict = field(default_factory=dict)
    angle: float = 0
    settlement: tuple = (0, 0)


@dataclass
class Member:
    """A welded I of these `plates`, in mm: depth, width, web and flange. Loads are in kN/m."""

    ends: tuple
    plates: tuple
    down: float
    right: float
    last: tuple = ()
    haunches: tuple = (0, 0)
    haunch_depth: float = 0
    joints: tuple = (0, 0)
    weak: bool = False
    warming: float = 0


class RealFrame:
    def __init__(self, kind, seed):
        self.rng = rng = random.Random(f"{kind} {seed}")
        self.has = {kind} if kind in FEATURES else set(FEATURES) - {kind.split()[-1]}
        bays, storeys = 2 - seed % 2, 1 + seed % 2
        self.nodes, self.members, self.pushes = {}, {}, {}
        for i, j in product(range(bays + 1), range(storeys + 1)):
            self.nodes[f"N{i}{j}"] = self.about(7 * i, 1), self.about(4 * j, 0.5)
            if j:
                self.pushes[f"N{i}{j}"] = self.about(10, 20), self.about(150, 100)
                self.add(f"N{i}{j - 1}", f"N{i}{j}")
            if i and j:
                self.add(f"N{i - 1}{j}", f"N{i}{j}")
        self.supports = {f"N{i}0": self.support(i) for i in range(bays + 1)}
        if "restraints" in self.has:
            self.supports[f"N0{storeys}"] = Support("r")
            self.supports[f"N{bays}{storeys}"] = Support(rng.choice(["y", "r y"]))

    def about(self, middle, spread):
        return round(self.rng.uniform(middle - spread, middle + spread), 2)

    def support(self, index):
        found = Support("y x" if index else "r x y")
        if index and "inclined" in self.has:
            found = Support(self.rng.choice(["y", "y r"]), angle=self.about(0, 30))
        if "springs" in self.has:
            sprung = self.rng.sample("xyr", 2)
            found.springs = {each: self.about(40_000, 30_000) for each in sprung}
            found.held = " ".join(each for each in found.held.split() if each not in sprung)
        if "settlement" in self.has:
            found.settlement = self.about(0, 8) / 1000, self.about(-10, 9) / 1000
        return found

    def plates(self):
        rng = self.rng
        return rng.randint(250, 600), rng.randint(200, 300), rng.randint(7, 12), rng.randint(12, 20)

    def add(self, *ends):
        rng, has = self.rng, self.has
        ends = ends[:: rng.choice([1, -1])]
        found = Member(ends, self.plates(), self.about(15, 10), self.about(0, 5))
        shapes = sorted(has & {"taper", "haunch", "weak"}) or [""]
        shape = shapes[len(self.members) % len(shapes)]
        if shape == "taper":
            found.last = self.plates()
        if shape == "haunch":
            found.haunches = self.about(1, 0.4), rng.choice([0, self.about(1, 0.4)])
            found.haunch_depth = found.plates[0] + rng.randint(150, 500)
        found.weak = shape == "weak" and len(self.members) % 3 > 0
        if "joints" in has:
            found.joints = self.about(50_000, 40_000), rng.choice([0, self.about(50_000, 40_000)])
        if "heat" in has:
            found.warming = self.about(0, 40)
        self.members[f"B{len(self.members)}"] = found

    def length(self, member):
        return math.dist(*map(self.nodes.get, member.ends))

    def _node_rows(self):
        for name, (x, y) in self.nodes.items():
            support = self.supports.get(name, Support(""))
            row = {"Nó": name, "x (m)": x, "y (m)": y, "Apoio": support.held}
            for letter, value in support.springs.items():
                row[f"k_{letter}"] = f"{value} kN{'.m/rad' if letter == 'r' else '/m'}"
            yield row | {"Ângulo": f"{support.angle}°"}

    def _bar_rows(self):
        for name, x in self.members.items():
            row = {"Barra": name, "Início": x.ends[0], "Fim": x.ends[1], "Aço": "S"}
            row |= {"Perfil": f"P_{name}", "Perfil final": f"Q_{name}" if x.last else ""}
            row["Eixo"] = "menor inércia" if x.weak else ""
            row["Altura total (mm)"] = x.haunch_depth or ""
            for end, joint, haunch in zip(("início", "fim"), x.joints, x.haunches, strict=True):
                row |= {f"k_{end} (kN.m/rad)": joint or "", f"Mísula {end} (m)": haunch or ""}
            yield row

    def _load_rows(self):
        for name, x in self.members.items():
            yield from (on(name, f"{x.down} kN/m"), on(name, f"{x.right} kN/m", "x"))
            yield from [on(name, f"{x.warming} °C")] if x.warming else []
        for name, (right, down) in self.pushes.items():
            yield from (at(name, f"{right} kN", "x"), at(name, f"{down} kN"))
        for name, support in self.supports.items():
            moves = zip("xy", support.settlement, strict=True)
            yield from (at(name, f"{value:.6f} m", way) for way, value in moves if value)

    def _run(self, loads, lines):
        before = ['S = aco("S355")']
        for name, x in self.members.items():
            for letter, plates in (("P", x.plates), ("Q", x.last)):
                sizes = "; ".join(f"{each} mm" for each in plates)
                before += [f"{letter}_{name} = perfil_soldado({sizes})"] if plates else []
        more = '; teoria = "Timoshenko"' if "shear" in self.has else ""
        tables = list(self._node_rows()), list(self._bar_rows()), loads
        return values(frame(*tables, lines, EC3, "\n".join(before), more))

    def statics(self):
        """Return the figures of both orders, as `1.N01.u_x` and `2.N00.R_M`."""
        lines = "R1 = M\nR2 = analise.resolver(M; desaprumo = 0)"
        for order, name in product("12", self.nodes):
            lines += f'\nx{order}_{name} = analise.no(R{order}; "{name}")'
        found = self._run(list(self._load_rows()), lines)
        return {name[1:].replace("_", ".", 1): x for name, x in found.items() if name[0] == "x"}

    def frequencies(self):
        loads = [row | {"Caso": "G"} for row in self._load_rows()]
        found = self._run(loads, 'D = analise.modos(M; massa = "G")')
        return [found[f"D.f_{i}"] for i in (1, 2, 3)]
