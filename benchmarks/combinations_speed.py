"""A small frame under thousands of combinations, and the live-load patterns of a long beam.

The figures are CPU times and peak memories of whole processes of `memo check`. The beams are also
given net of a beam of one span, which pays the same start-up.
"""

import tempfile
from itertools import product
from pathlib import Path

from measuring import MEMO, ONE_BEAM, beside, in_turns

FRAME_GOAL, BEAM_GOAL = 10, 15
_HEAD = "---\nnorma: NBR 8800:2008\n---\n"
_STEEL = ['P = perfil("W 310x38,7")', 'S = aco("A572 Gr 50")']


def _table(label, head, rows):
    lines = (f"|{'|'.join(map(str, row))}|" for row in (head, "-" * len(head), *rows))
    return f"\nTabela: {label} {{#{label}}}\n" + "\n".join(lines) + "\n"


def _calc(lines):
    return "\n```calc\n" + "\n".join(lines) + "\n```\n"


def frame():
    """Two bays and two storeys, under 2 permanent actions, 6 imposed ones and 8 winds."""
    grid = list(product(range(3), range(3)))
    nodes = [(f"N{i}_{j}", 6 * i, 3 * j, "" if j else "engaste") for i, j in grid]
    columns = [(f"P{i}_{j}", f"N{i}_{j - 1}", f"N{i}_{j}", "C") for i, j in grid if j]
    beams = [(f"V{i}_{j}", f"N{i - 1}_{j}", f"N{i}_{j}", "P") for i, j in grid if i and j]
    loads = [("G0", "", "todas", "", "peso próprio"), ("G1", "", "todas", "", "0,1 kN/m")]
    loads += [(f"Q{k % 6}", "", beams[k % 4][0], "", "5 kN/m") for k in range(8)]
    loads += [(f"W{k}", "N0_2", "", "x", f"{(-1) ** k * (5 + k)} kN") for k in range(8)]
    kinds = {"G": '"elementos construtivos"', "Q": '"uso comercial"', "W": '"vento"; grupo = "v"'}
    cases = list(dict.fromkeys(load[0] for load in loads))
    lines = [
        *_STEEL,
        'C = perfil("W 310x117")',
        *(f"{case} = acao({kinds[case[0]]})" for case in cases),
        'M = analise.portico(tabela("nos"); tabela("barras"); tabela("cargas"); S)',
        f"R = analise.resolver(M; combinacoes({'; '.join(cases)}))",
        'F = analise.esforcos(R; barra = "V1_1"; passo_sup = 0 m)',
        "B = barra(P; S; F; KL_x = 6 m; KL_y = 2 m; KL_z = 6 m; L = 6 m; A_n = P.A; C_t = 1)",
    ]
    return (
        _HEAD
        + _table("nos", ("Nó", "x (m)", "y (m)", "Apoio"), nodes)
        + _table("barras", ("Barra", "Início", "Fim", "Perfil"), columns + beams)
        + _table("cargas", ("Caso", "Nó", "Barra", "Direção", "Valor"), loads)
        + _calc(lines)
    )


def beam(count):
    spans = "; ".join(f"{5 + i % 3} m" for i in range(count))
    lines = [
        *_STEEL,
        'G = acao("elementos construtivos")',
        'Q = acao("uso comercial")',
        f'V = analise.viga(vãos = [{spans}]; cargas = tabela("cargas"); P = P; S = S)',
        "R = analise.resolver(V; combinacoes(G; Q))",
        "B = barra(P; S; analise.esforcos(R; passo_sup = 0 m))",
    ]
    loads = _table("cargas", ("Caso", "Valor"), [("G", "5 kN/m"), ("Q", "5 kN/m")])
    return _HEAD + loads + _calc(lines)


def main(folder):
    jobs = {"one": [(*MEMO, "check", ONE_BEAM)]}
    for key, text in {"frame": frame(), **{count: beam(count) for count in (1, 10, 100)}}.items():
        (memo := folder / f"{key}.md").write_text(text, encoding="utf-8")
        jobs[key] = [(*MEMO, "check", memo)]
    one, many, least, few, long = in_turns(5, jobs).values()
    print(
        f"frame: {many.cpu:.2f} s and {many.megabytes:.0f} MB; one beam, {one.cpu:.2f} s: "
        + beside(many.cpu / one.cpu, FRAME_GOAL)
    )
    for field, unit in (("cpu", "s"), ("megabytes", "MB")):
        base, small, large = (getattr(each, field) for each in (least, few, long))
        print(
            f"10 to 100 spans, {small:.2f} to {large:.2f} {unit}: "
            f"{beside(large / small, BEAM_GOAL)}; net, {(large - base) / (small - base):.1f}"
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary))
