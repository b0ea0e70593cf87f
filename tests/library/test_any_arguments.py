"""Any mix of arguments gives a result that a calculator confirms, or a located error.

A function that refused everything would pass that, so each must also compute, near its example.
"""

import random
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from memo.calc.dimensions import AREA, FORCE, LENGTH, MASS, MOMENT, NUMBER, STRESS, over, raised
from memo.library import NAMESPACES, STANDARDS
from tests.support.helpers import SHAPES, calc, lines_worked, run, source, values

pytestmark = pytest.mark.slow

SECTIONS = [
    *(f'perfil("{name}")' for name in ("W 150x13", "VS 1000x140", "U 12x30,8", "L 4x1/4")),
    *(f'perfil("{name}")' for name in ("2L 50x5", "CHS 400x2", "RHS 200x100x3 a frio")),
    *(f"perfil_{name}(900 mm; 300 mm; 5 mm; 8 mm)" for name in ("soldado", "caixao", "t")),
    *("perfil_chato(10 cm; 8 mm)", "perfil_redondo(16 mm)"),
    *(f'perfil("{name}")' for name in ("IPE 600", "UPN 100", "2 UPN 100", "CHS 219,1x5 a quente")),
]
SECTIONS = [f"nbr8800.{call}" for call in SECTIONS]
SECTIONS.append(
    "ec3.perfil_monossimetrico(1 m; 6 mm; b_fc = 40 cm; t_fc = 12 mm; b_ft = 20 cm; t_ft = 12 mm)"
)
SECTIONS += (
    'nbr8800.perfil_laminado("I antigo"; 30 cm; 14 cm; 7 mm; 11 mm; r = 0; J = 13 cm4)',
    'ec3.perfil_laminado_u("UPE 200"; 200 mm; 80 mm; 6 mm; 11 mm; r = 13 mm)',
    'nbr8800.perfil_laminado_l("L 55x5,5"; 55 mm; 5,5 mm; r = 8 mm)',
)
SECTIONS.append('nbr14762.perfil("U 100x50x3")')
PRELUDE = (
    'G = nbr8800.acao("empuxo"; N = -90 kN; M_x = 9 kN.m; V = 3 kN)\n'
    'W = nbr8800.acao("vento"; N = 80 kN; M_x = -20 kN.m; M_y = 1 kN.m; V_lat = 1 kN)\n'
)
BY_NAME = {
    "P": SECTIONS,
    "S": ['aco("A36")', 'aco("AR 415")'],
    "B": [f'parafusos("A325"; d_b = 16 mm; n = {n})' for n in ("1", "3; s = 5 cm")],
    "C": ["nbr8800.combinacoes(G; W)"],
    "ações": ["G", "G; W"],
    "nome": ['"A325"', '"A36"', '"2L 2x1/4"', '"TQ 50x2"'],
    "eletrodo": ['"E70"'],
    "inclinação": ["2 %", "14 %"],
    "theta": ["0°", "30°", "[0°; 90°]"],
    "grupo": ['"a"'],
    "F": ["0", "-2 kN/m"],
}
EUROCODE_PRELUDE = (
    'G = acao("permanente"; N = -90 kN; M_y = 9 kN.m; V = 130 kN)\n'
    'W = acao("vento"; N = 80 kN; M_y = -20 kN.m; M_z = 1 kN.m; V_y = 1 kN)\n'
)
BY_EUROCODE_NAME = BY_NAME | {
    "S": ['aco("S235")', 'aco("S460")', 'nbr8800.aco("A36")'],
    "B": [
        f'parafusos("M16"; "8.8"; n = {n})' for n in ("1", "3; p_1 = 5 cm; linhas = 3; p_2 = 6 cm")
    ],
    "C": ["combinacoes(G; W)"],
    "nome": ['"S355"', '"IPE 300"', '"2 UPN 100"', '"L 60x6"', '"SHS 100x5 a frio"'],
}
BY_COLD_NAME = BY_NAME | {
    "P": [*SHAPES, SECTIONS[0]],
    "S": ["aco(f_y = 250 MPa; f_u = 400 MPa)", "aco(f_y = 600 MPa)", 'ec3.aco("S355")'],
    "nome": ['"ZAR 345"', '"A36"', '"Ue 150x60x20x2"', '"Cx 80x80x1"', '"L 50x25x19"'],
    "x": ["[3; 0; 0; 3] * 1 cm", "[0; 0; 9] * 1 cm", "1 m"],
    "y": ["[0; 0; 9; 9] * 1 cm", "[9; 0; 0] * 1 cm"],
    "t": ["2 mm", "19 mm"],
    "c": ["2 mm", "60 mm", "30 cm"],
    "k_y": ["0,5", "0,7", "1"],
}
BY_STANDARD = {"ec3": BY_EUROCODE_NAME, "nbr14762": BY_COLD_NAME, "javaroni": BY_COLD_NAME}
BY_STANDARD["nbr6120"] = {
    "i": ["0", "2", "2,5 %", "10 %", "5°"],
    "theta": ["0", "1,5°", "10°", "89°", "5 %"],
    "e": ["0", "0,5 mm", "6 mm", "5 cm", "14 cm"],
    "revestimento": ["0", "15 mm", "2 cm"],
    "gamma": ["0", "22 kN/m3", "78,5 kN/m3"],
    "p": ["1 kN/m", "2,5 kN/m", "4 kN/m"],
}
BY_DIMENSION = {
    LENGTH: ["0", "8 mm", "16 mm", "60 mm", "30 cm", "3 m", "40 m"],
    AREA: ["0", "4 cm2", "9 cm2"],
    FORCE: ["0", "40 kN", "-40 kN", "9000 kN"],
    MOMENT: ["0", "9 kN.m", "-30 kN.m"],
    STRESS: ["3 kPa", "345 MPa", "200 GPa"],
    NUMBER: ["0,5", "1", "2", "150", "0", "-0,6", "0,3", "1,1"],
    raised(LENGTH, 3): ["0", "600 cm3"],
    raised(LENGTH, 4): ["20 cm4", "8000 cm4"],
    raised(LENGTH, 6): ["0", "90000 cm6"],
    over(MASS, LENGTH): ["40 kg/m"],
}


def in_range(param, by_name):
    """Mostly values that pass the argument's own check, so that the function runs."""
    if param.choices:
        return [f'"{choice}"' for choice in param.choices]
    if param.name in by_name:
        return by_name[param.name]
    texts = BY_DIMENSION[param.takes]
    low, high = (None if bound is None else bound.si for bound in (param.least, param.most))
    return [t for t in texts if (low is None or SI[t] >= low) and (high is None or SI[t] <= high)]


SI = {t: calc(f"x = {t}").values[0].si for texts in BY_DIMENSION.values() for t in texts}
FUNCTIONS = [f for namespace in STANDARDS.values() for f in namespace.functions.values()]
FUNCTIONS += NAMESPACES["nbr6120"].functions.values()


@pytest.mark.parametrize("function", FUNCTIONS, ids=lambda f: f"{f.standard.name}.{f.name}")
@settings(max_examples=settings.default.max_examples // 10)
@given(data=st.data())
def test_any_arguments(function, data):
    european = function.standard.name == "ec3"
    by_name = BY_STANDARD.get(function.standard.name, BY_NAME)
    usual = re.findall(r"(\w+) = ", function.example.rpartition(f"{function.name}(")[2])
    arguments = [
        f"{'' if param.positional else param.name + ' = '}"
        + data.draw(st.sampled_from(in_range(param, by_name)))
        for param in function.params
        if param.required or param.name in usual or data.draw(st.integers(0, 5)) == 5
    ]
    call = f"{function.name}({'; '.join(arguments)})"
    prelude = EUROCODE_PRELUDE if european else PRELUDE
    record = calc(
        ("\n\n" if function.name == "parametros" else prelude) + call,
        f"norma: {function.standard.citation}",
    )
    assert [error.span.line for error in record.errors] in ([], [7])
    if not record.errors:
        lines_worked(record)


EVERY = [f for namespace in NAMESPACES.values() for f in namespace.functions.values()]
NUMERAL = re.compile(r'(?<![\w.,/"])\d+(?:,\d+)?(?![\w/"])')
OTHER_NAMES = {"W 150x13": "W 200x15", "IPE 300": "IPE 330", "MR250": "A36", "S275": "S355"}
OTHER_NAMES |= {'5/8"': '3/4"', "x60x": "x50x", "x85x": "x75x"}


def variants(function, text):
    """The text with one change: a number a tenth smaller or larger, a choice, or a name."""
    for found in NUMERAL.finditer(text):
        for factor in (0.9, 1.1):
            number = f"{float(found[0].replace(',', '.')) * factor:.4g}".replace(".", ",")
            yield text[: found.start()] + number + text[found.end() :]
    for param in function.params:
        texts = (*param.choices, *param.known)
        for old in (each for each in texts if f'"{each}"' in text):
            yield from (text.replace(f'"{old}"', f'"{new}"') for new in texts)
    yield from (text.replace(old, new) for old, new in OTHER_NAMES.items())


@pytest.mark.parametrize("function", EVERY, ids=lambda f: f"{f.standard.name}.{f.name}")
def test_each_function_computes_its_example_and_what_is_near_it(function):
    front = f"---\nnorma: {function.standard.citation or 'NBR 8800:2008'}\n---\n"
    example = f"{function.tables}\n{source(function.example)}"
    assert f"{function.name}(" in function.example
    usual = values(run(front + example))
    near = sorted(set(variants(function, example)) - {example})
    random.Random(0).shuffle(near)
    for text in near:
        if not (record := run(front + text)).errors and values(record) != usual:
            lines_worked(record)
            return
    pytest.fail(f"none of {len(near)} variants gives another result")
