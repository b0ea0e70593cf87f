"""A hint that offers text must work when it is typed."""

import re

import pytest
from hypothesis import example as explicit
from hypothesis import given, settings
from hypothesis import strategies as st

from memo.library import NAMESPACES
from tests.support.helpers import EC3, NBR, calc, error, run, source
from tests.support.structures import bars, frame, nodes, on

FUNCTIONS = [f for namespace in NAMESPACES.values() for f in namespace.functions.values()]
VALUE = r'"[^"]*"|\[[^]]*\]|-?\d+(?:[.,]\d+)?(?: ?(?:mm|cm|m|kN|%|°)(?!\w))?|P\.\w+(?: / 2)?'
OFFERED = re.compile(rf"escreva (?:também )?(\w+) = ({VALUE})(?! ?[/*])")
ARGUMENT = re.compile(r";\s*(\w+) = (?:\"[^\"]*\"|\[[^]]*\]|[^;()]|\([^()]*\))+")


def example(function, lines):
    front = function.standard.citation and f"norma: {function.standard.citation}"
    return run(source(lines, front) + function.tables)


def with_offer(lines, hint):
    """The lines with what the hint offers as an argument of their last call, or None."""
    if not (found := OFFERED.search(hint)) or "…" in found[2]:
        return None
    head, _, tail = re.sub(rf";\s*{found[1]} = ({VALUE})", "", lines).rpartition(")")
    return f"{head}; {found[1]} = {found[2]}){tail}"


def offers(function):
    """Each hint that the function gives for its example less one argument, with the two texts."""
    last = function.example.rfind(f"{function.name}(")
    for argument in ARGUMENT.finditer(function.example, last):
        lines = function.example[: argument.start()] + function.example[argument.end() :]
        for refusal in example(function, lines).errors:
            if mended := with_offer(lines, refusal.hint):
                yield refusal, mended


@pytest.mark.slow
def test_what_a_hint_offers_for_a_missing_argument_is_accepted():
    tried = 0
    for function in FUNCTIONS:
        for refusal, mended in offers(function):
            tried += 1
            name = OFFERED.search(refusal.hint)[1]
            for left in example(function, mended).errors:
                # Another choice than the example's may rightly ask for other data.
                assert f"`{name}`" not in left.message and left.message != refusal.message, mended
                assert not left.message.startswith(("o nome", "não é possível")), mended
    assert tried > 40


@settings(max_examples=25)
@explicit(99, 0.21875, 0.5, NBR)  # 99,095 m prints as 99,10 m
@given(st.floats(2, 150), st.floats(0.01, 0.3), st.floats(0.2, 0.8), st.sampled_from([NBR, EC3]))
def test_the_restraints_that_a_hint_offers_hold_a_rafter(run_, slope, share, front):
    """The middle one of three rafters needs both its ends, and already has a restraint."""
    points = {
        name: (
            f"{i * run_ * 1e3:.0f} mm",
            f"{rise * run_ * slope * 1e3:.0f} mm",
            "engaste" * (not rise),
        )
        for i, (name, rise) in enumerate(zip("ABCD", (0, 1, 1.2, 0), strict=True))
    }
    lines = f'F = analise.esforcos(M; barra = "BC"; travas = {round(share * run_ * 1000)} mm)'
    lengths = {
        NBR: "KL_x = F.L; KL_y = F.L; KL_z = F.L",
        EC3: "L_cr_y = F.L; L_cr_z = F.L; z_g = 0 mm",
    }
    check = f"\nbarra(P; S; F; {lengths[front]})"
    for _ in range(3):
        model = nodes(**points), bars("AB", "BC", "CD", Perfil="P", Aço="S"), [on("todas", "1 N/m")]
        record = frame(
            *model,
            lines + check,
            front,
            'P = perfil("IPE 600")\nS = aco(f_y = 275 MPa; f_u = 430 MPa)',
        )
        if not record.errors:
            break
        lines = with_offer(lines, error(record).hint)
    assert not record.errors and lines.count(" m;") == 2
    assert not [each for each in record.diagnostics if not each.notice]


@pytest.mark.parametrize(("mark", "place"), [("virgula", "12,07 m"), ("ponto", "12.07 m")])
def test_a_single_place_is_offered_with_no_brackets_and_the_memos_decimal_mark(mark, place):
    front = f"{EC3}\ndecimal: {mark}"
    model = nodes(A=(0, 0, "engaste"), B=(12, "1261 mm"), C=(24, 0, "engaste"))
    before = 'P = perfil("IPE 450")\nS = aco("S275")'
    typed = (model, bars("AB", "BC", Perfil="P", Aço="S"), [on("todas", "5 kN/m")])
    lines = 'F = analise.esforcos(M; barra = "AB")'
    check = "\nbarra(P; S; F; L_cr_y = F.L; L_cr_z = F.L; z_g = 0 mm)"

    hint = error(frame(*typed, lines + check, front, before)).hint

    assert hint.startswith(f"escreva travas = {place},")
    assert not frame(*typed, with_offer(lines, hint) + check, front, before).diagnostics


@pytest.mark.parametrize(
    ("before", "wrong", "offer"),
    [
        ("M = -8 kN.m\nverificar {} <= 9 kN.m", "M", r"módulo: (.*)"),
        ("x = 2\n{}", "x <= 3", r"`(.*?)`"),
        ("m = 2 kg\nx = {}", "3 kN/m", r"escreva (.*?) para a unidade"),
        ("m = 2 kg\nx = {}", "3 kN/m", r"ou (.*?) para o nome"),
        ("x = {}", "1/2 m", r"escreva (.*?) ou"),
        ("x = {}", "1/2 m", r" ou (.*)"),
        ("x = {}", "3 kN/m.m", r"parênteses: (.*?);"),
        ("f = 25 MPa\nx = {}", "0,3 * f^(2/3)", r"resultado: (.*)"),
        ("x = {}", "sen(30)", r"unidade: (.*?\))"),
        ("w = raiz(4 kN/m / 9 kg)\nverificar {} >= 1 Hz", "w", r"hertz é (.*)"),
        ("verificar {} + 90 kN <= 99 kN", "80 N", r"escreva (.*)"),
    ],
)
def test_the_text_that_a_hint_offers_for_an_expression(before, wrong, offer):
    (told,) = calc(before.format(wrong)).diagnostics
    offered = re.search(offer, told.hint)[1]
    number = "3 " * (offered[0] == "k")  # the hint has only the unit

    assert not calc(before.format(number + offered)).diagnostics
