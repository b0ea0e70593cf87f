"""Random building frames under load cases, as a memo and as a model for PyNiteFEA."""

import random
from itertools import product

from Pynite import FEModel3D

from tests.support.helpers import NBR
from tests.support.structures import at, frame, nodes, on

# The area and the inertia of the catalogue's W 310x38,7.
_AREA, _INERTIA = 49.7e-4, 8581e-8
_ACTIONS = """\
P = perfil("W 310x38,7")
S = aco("A572 Gr 50")
G = acao("elementos construtivos")
W = acao("vento")
"""


class Building:
    """Bays of unequal spans. Each span is two bars, with a point load on the node between them."""

    def __init__(self, seed, bays, storeys, weight=50):
        rng, self.places, self.ends, self.spans = random.Random(seed), {}, {}, []
        x = [6 * i + rng.randint(-15, 15) / 10 for i in range(bays + 1)]
        self.supports = {f"N{i}_0": rng.choice(["engaste", "fixo"]) for i in range(bays + 1)}
        for j, i in product(range(storeys + 1), range(bays + 1)):
            self.places[f"N{i}_{j}"] = round(x[i], 2), 3 * j
            if j:
                self.ends[f"P{i}_{j}"] = f"N{i}_{j - 1}", f"N{i}_{j}"
            if i and j:
                middle, pair = f"K{i}_{j}", (f"A{i}_{j}", f"B{i}_{j}")
                self.places[middle] = round(x[i] - rng.randint(10, 20) / 10, 2), 3 * j
                self.ends |= {pair[0]: (f"N{i - 1}_{j}", middle), pair[1]: (middle, f"N{i}_{j}")}
                self.spans.append((pair, middle, rng.randint(4, 15), rng.randint(5, 30)))
        self.tops = {f"N{i}_{storeys}": weight * rng.randint(8, 12) / 10 for i in range(bays + 1)}
        self.wind = f"N0_{storeys}", rng.choice([-1, 1]) * rng.randint(3, 12)
        self.joints = nodes(**{n: (*xy, self.supports.get(n, "")) for n, xy in self.places.items()})
        self.bars = [
            {"Barra": name, "Início": a, "Fim": b, "Perfil": "P", "Aço": "S"}
            for name, (a, b) in self.ends.items()
        ]
        self.loads = [at(node, f"{force:g} kN", Caso="G") for node, force in self.tops.items()]
        self.loads += [on("; ".join(pair), "5 kN/m", Caso="G") for pair, *_ in self.spans]
        self.loads.append(at(self.wind[0], f"{self.wind[1]} kN", "x", Caso="W"))

    def record(self, imposed, lines, grouped=False, more=None):
        """`imposed` has the spans that each imposed action loads; `more`, other actions' kinds."""
        loads, before = list(self.loads), _ACTIONS
        for name, spans in imposed.items():
            group = '; grupo = "arranjo"' * grouped
            before += f'{name} = acao("uso comercial"{group})\n'
            for pair, middle, spread, force in (self.spans[i] for i in spans):
                loads.append(on("; ".join(pair), f"{spread} kN/m", Caso=name))
                loads.append(at(middle, f"{force} kN", Caso=name))
        before += "".join(f'{name} = acao("{kind}")\n' for name, kind in (more or {}).items())
        lines = lines.replace("…", "; ".join(["G", "W", *imposed, *(more or ())]))
        return frame(self.joints, self.bars, loads, lines, NBR, before)

    def peer(self):
        """The cases are G, W and the number of each span."""
        model = FEModel3D()
        model.add_material("steel", 200e9, 77e9, 0.3, 0)
        model.add_section("W", _AREA, _INERTIA, _INERTIA, 1e-6)
        for name, (x, y) in self.places.items():
            held = self.supports.get(name, "")
            model.add_node(name, x, y, 0)
            model.def_support(name, bool(held), bool(held), True, True, True, held == "engaste")
        for name, ends in self.ends.items():
            model.add_member(name, *ends, "steel", "W")
        for i, (pair, middle, spread, force) in enumerate(self.spans):
            model.add_node_load(middle, "FY", -1e3 * force, str(i))
            for name, (case, q) in product(pair, (("G", 5), (str(i), spread))):
                model.add_member_dist_load(name, "FY", -1e3 * q, -1e3 * q, case=case)
        for node, force in self.tops.items():
            model.add_node_load(node, "FY", -1e3 * force, "G")
        model.add_node_load(self.wind[0], "FX", 1e3 * self.wind[1], "W")
        return model
