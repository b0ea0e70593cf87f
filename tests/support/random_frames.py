"""Random frames, each as a memo and as a model for PyNiteFEA."""

import math
import random

import numpy as np
from Pynite import FEModel3D
from pytest import approx

from tests.support.helpers import values
from tests.support.structures import E, at, frame, nodes, on

HINGES = {"": (0, 0), "rótula no início": (1, 0), "rótula no fim": (0, 1), "birrotulada": (1, 1)}


class RandomFrame:
    """Skewed storeys, with bars typed in either direction, and every kind of load."""

    def __init__(self, seed):
        self.rng = rng = random.Random(seed)
        bays, storeys = rng.randint(1, 3), rng.randint(1, 3)
        self.nodes = {
            f"N{i}_{j}": (
                round(5 * i + rng.uniform(-1, 1), 2),
                round(3 * j + rng.uniform(-0.5, 0.5), 2),
            )
            for i in range(bays + 1)
            for j in range(storeys + 1)
        }
        self.supports = {f"N{i}_0": rng.choice(["engaste", "fixo"]) for i in range(1, bays + 1)}
        self.supports["N0_0"] = "engaste"
        self.bars, self.loads = {}, []
        for i, j in np.ndindex(bays + 1, storeys):
            self.add((f"N{i}_{j}", f"N{i}_{j + 1}"), "")
            if i:
                self.add((f"N{i - 1}_{j + 1}", f"N{i}_{j + 1}"), rng.choice(list(HINGES)))
            for direction, size in (("x", 20), ("y", 300), ("", 20)):
                self.loads.append((f"N{i}_{j + 1}", direction, round(rng.uniform(-size, 9), 1)))

    def add(self, ends, hinges):
        rng, name = self.rng, f"B{len(self.bars)}"
        ends = ends[:: rng.choice([1, -1])]
        span, loads = math.dist(*map(self.nodes.get, ends)), []
        for _ in range(rng.randint(0, 3)):
            a, b = (round(span * x, 2) for x in (rng.uniform(0.05, 0.4), rng.uniform(0.5, 0.95)))
            sizes = [round(rng.uniform(-30, 30), 1) for _ in range(2)]
            direction = rng.choice(["x", "y", "axial"])
            loads.append((rng.choice(["spread", "point", "moment"]), direction, a, b, *sizes))
        self.bars[name] = ends, hinges, rng.randint(40, 150), rng.randint(8000, 40000), span, loads

    def memo(self, lines):
        return values(self.record(lines))

    def record(self, lines):
        joints = nodes(**{n: (*xy, self.supports.get(n, "")) for n, xy in self.nodes.items()})
        members, loads = [], []
        for name, (ends, hinges, area, inertia, _, own) in self.bars.items():
            row = {"Barra": name, "Início": ends[0], "Fim": ends[1], "Ligação": hinges}
            members.append(row | {"E (GPa)": 200, "A (cm2)": area, "I (cm4)": inertia})
            for kind, direction, a, b, one, two in own:
                spread = {"Valor final": f"{two} kN/m", "De": f"{a} m", "Até": f"{b} m"}
                loads.append(
                    on(name, f"{one} kN/m", direction, **spread)
                    if kind == "spread"
                    else on(name, f"{one} kN", direction, x=f"{a} m")
                    if kind == "point"
                    else on(name, f"{one} kN.m", x=f"{a} m")
                )
        loads += [at(node, f"{x} kN{'' if way else '.m'}", way) for node, way, x in self.loads]
        lines += "".join(f'\n{n} = analise.no(R; "{n}")' for n in self.nodes)
        for name, bar in self.bars.items():
            lines += f'\n{name} = analise.ponto(R; barra = "{name}"; x = {0.45 * bar[4]:.9f} m)'
        return frame(joints, members, loads, lines)

    def peer(self):
        model = FEModel3D()
        model.add_material("steel", E, 77e9, 0.3, 0)
        for name, (x, y) in self.nodes.items():
            model.add_node(name, x, y, 0)
            held = self.supports.get(name, "")
            model.def_support(name, bool(held), bool(held), True, True, True, held == "engaste")
        for name, (ends, hinges, area, inertia, _, own) in self.bars.items():
            model.add_section(name, area * 1e-4, inertia * 1e-8, inertia * 1e-8, 1e-6)
            model.add_member(name, *ends, "steel", name)
            model.def_releases(name, Rzi=bool(HINGES[hinges][0]), Rzj=bool(HINGES[hinges][1]))
            for kind, direction, a, b, one, two in own:
                way = {"x": "FX", "y": "FY", "axial": "Fx"}[direction]
                if kind == "spread":
                    model.add_member_dist_load(name, way, 1e3 * one, 1e3 * two, a, b)
                else:
                    model.add_member_pt_load(name, way if kind == "point" else "MZ", 1e3 * one, a)
        for node, way, size in self.loads:
            model.add_node_load(node, {"x": "FX", "y": "FY", "": "MZ"}[way], 1e3 * size)
        return model

    def compare(self, found, model, rel):
        def same(pairs):
            ours, theirs = np.array(pairs).T
            assert ours == approx(theirs, abs=rel * np.abs(theirs).max())

        peers = {name: model.nodes[name] for name in self.nodes}
        for field, attribute in {"u_x": "DX", "u_y": "DY", "R_x": "RxnFX", "R_y": "RxnFY"}.items():
            theirs = {f"{n}.{field}": getattr(x, attribute)["Combo 1"] for n, x in peers.items()}
            same([(found.get(name, 0), value) for name, value in theirs.items()])
        same([(found.get(f"{n}.R_M", 0), x.RxnMZ["Combo 1"]) for n, x in peers.items()])
        return same
