"""A signature curve of 36 strips at 50 half-wavelengths: memo beside pycufsm.

pycufsm needs an older numpy, and so an environment of its own. Each run is a process, timed after
its imports. memo's time runs from the text of the memo to its Record, with the section's
properties, the search for both minima and the figures; pycufsm's is that of the curve alone.
"""

import json
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from measuring import environment

SECTION, E = "Ue 150x60x20x2,00", 200_000.0
LOADS = {"N": None, "M_x": 1j}


def run_memo(load):
    import memo.library.analysis  # noqa: F401
    from memo.library.mechanics.finite_strips.model import Model
    from memo.library.sections.folded.families import read
    from memo.pipeline import evaluate_file

    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "m.md")
        path.write_text(
            f'```calc\nP = nbr14762.perfil("{SECTION}")\nS = nbr14762.aco("ZAR 345")\n'
            f'F = analise.faixas_finitas(P; S; esforco = "{load}")\n```\n'
        )
        start = time.perf_counter()
        record = evaluate_file(path)
        seconds = time.perf_counter() - start
    found = {value.name: value.si for value in record.values}
    profile = read(SECTION).profile(0.002)
    mesh, wall = Model(profile, LOADS[load]).mesh, 1000 * profile.wall
    return {
        "seconds": seconds,
        "curve": [stress / 1e6 for stress in found["F.tensoes"]],
        "lengths": [1000 * length for length in found["F.comprimentos"]],
        "nodes": [[wall * p.real, wall * p.imag, s] for p, s in zip(*mesh[::2], strict=True)],
        "wall": wall,
    }


def run_pycufsm(given):
    import numpy as np
    from pycufsm.fsm import strip
    from pycufsm.pre.cutwp import prop2

    count, lengths = len(given["nodes"]), np.array(given["lengths"])
    nodes = np.array([[i, x, y, 1, 1, 1, 1, s] for i, (x, y, s) in enumerate(given["nodes"])])
    elements = np.array([[i, i, i + 1, given["wall"], 0] for i in range(count - 1)])
    modes = {name: [0] for name in ("glob", "dist", "local", "other")}
    arguments = {
        "props": np.array([[0, E, E, 0.3, 0.3, E / 2.6]]),
        "springs": np.array([]),
        "constraints": np.array([]),
        "GBT_con": modes | {"o_space": 1, "couple": 1, "orth": 2, "norm": 0},
        "m_all": np.ones((len(lengths), 1)),
        "sect_props": prop2(nodes[:, 1:3], elements[:, 1:4]),
    }
    start = time.perf_counter()
    curve = strip(nodes=nodes, elements=elements, lengths=lengths, B_C="S-S", n_eigs=1, **arguments)
    return {"seconds": time.perf_counter() - start, "curve": curve[0].tolist()}


def child(python, program, given):
    line = [python, __file__, "--child", program]
    return json.loads(subprocess.check_output(line, input=json.dumps(given), text=True))


def main(rounds=5):
    other_python = environment("pycufsm", "numpy==2.2.*", "pycufsm==0.2.0")
    for load in LOADS:
        times = []
        for _ in range(rounds):
            ours = child(sys.executable, "memo", load)
            theirs = child(other_python, "pycufsm", ours)
            times.append((ours["seconds"], theirs["seconds"]))
        mine, other = map(statistics.median, zip(*times, strict=True))
        apart = max(abs(a / b - 1) for a, b in zip(ours["curve"], theirs["curve"], strict=True))
        assert apart < 1e-3, apart
        print(
            f"{load}: memo {mine:.3f} s, pycufsm {other:.3f} s, ratio {mine / other:.2f} "
            f"(goal: 1 at most); the curves differ by {apart:.0e} at most"
        )


if __name__ == "__main__":
    if sys.argv[1:2] == ["--child"]:
        run = run_memo if sys.argv[2] == "memo" else run_pycufsm
        print(json.dumps(run(json.load(sys.stdin))))
    else:
        main()
