"""Memos that call `analise.tesoura` or `analise.galpao`. Their numbers have a decimal point."""

from tests.support.helpers import run, source
from tests.support.structures import on, table

FRONT = "norma: [NBR 8800:2024, NBR 6123:2023]\ndecimal: ponto"
SECTIONS = """S = aco("A36")
P = perfil("W 310x38,7")
C = perfil("W 150x13")
"""
ROOF = [on("cobertura", "1 kN/m2", "gravidade projetada")]
TRUSS = {"tipo": '"Pratt"', "forma": '"duas águas"', "L": "12 m", "painéis": 6, "h_0": "1 m"}
TRUSS |= {"i": "20 %", "s": "5 m", "n_t": 4}
TRUSS |= {"banzo_sup": "P", "banzo_inf": "C", "diagonais": "C", "montantes": "C"}
PORTAL = {"L": "16 m", "H": "6 m", "i": "10 %", "bases": '"engastadas"', "s": "5 m"}
PORTAL |= {"pilares": "P", "vigas": "P"}


def _memo(function, arguments, loads, lines, before):
    """An argument that is None is left out."""
    typed = "; ".join(f"{name} = {x}" for name, x in arguments.items() if x is not None)
    call = f'M = analise.{function}(tabela("cargas"); S; {typed})'
    return run(source(f"{SECTIONS}{before}\n{call}\n{lines}", FRONT) + table("cargas", loads))


def truss(lines="", loads=ROOF, before="", **changes):
    return _memo("tesoura", TRUSS | changes, loads, lines, before)


def portal(lines="", loads=ROOF, before="", **changes):
    return _memo("galpao", PORTAL | changes, loads, lines, before)


def wind(span, grade, faces="", width="5 m"):
    """The lines that define W, with q = 0.613·40² Pa and C_i = 0."""
    return (
        "V = vento(V_0 = 40 m/s; S_1 = 1; S_2 = 1; S_3 = 1)\n"
        f"E = edificacao(V; a = 40 m; b = {span}; h = 6 m; i = {grade}; C_i = [0])\n"
        f"W = casos_vento(E; s = {width}; zona = 1{faces})"
    )


def forces(*bars):
    """The lines that give each bar's axial force, as `BS1.N`."""
    return "\n".join(f'{x} = analise.ponto(M; barra = "{x}"; x = 0.01 m)' for x in bars)
