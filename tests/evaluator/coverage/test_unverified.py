"""The summary names what each member was not verified for."""

import pytest

from tests.support.helpers import NBR, calc, run, source


@pytest.mark.parametrize(
    ("lines", "open_topics"),
    [
        ("", {"força cortante", "deslocamentos"}),
        ("cortante(P; S)", {"força cortante", "deslocamentos"}),
        ("cortante(P; S; V_Sd = 1 kN)", {"deslocamentos"}),
        ("verificar 3 mm <= 9 mm # contraflecha", {"força cortante", "deslocamentos"}),
        ("verificar 1 mm <= raiz(P.I_x / P.A)", {"força cortante", "deslocamentos"}),
        ("verificar 1 kN.m3 / (S.E * P.I_y) <= 9 mm", {"força cortante", "deslocamentos"}),
        (
            'flexao(P; S; M_Sd = 1 kN.m; eixo = "y")\nverificar 1 kN.m3 / (S.E * P.I_x) <= 9 mm',
            {
                *("força cortante", "força cortante (eixo y)", "deslocamentos (eixo y)"),
                "interação dos momentos nos dois eixos (5.5.1.2)",
            },
        ),
        ("verificar P.d <= 1 m", {"força cortante", "deslocamentos"}),
        ("u = 1 kN * (1 m)^3 / (S.E * P.I_x)\nverificar u <= 9 mm", {"força cortante"}),
        ("verificar 3 mm <= 9 mm # flecha do modelo", {"força cortante"}),
    ],
)
def test_what_a_beam_was_not_verified_for(lines, open_topics):
    beam = 'P = perfil("W 150x13")\nS = aco("A36")\nflexao(P; S; M_Sd = 1 kN.m; L_b = 0)\n'
    (gap,) = calc(beam + lines, NBR).gaps
    assert set(gap.labels) == open_topics | {"forças localizadas (5.7)"}


def test_a_section_that_no_check_uses_is_not_verified():
    (gap,) = calc('P = perfil("W 150x13")\nverificar 1 <= 2', NBR).gaps
    assert (gap.member, gap.labels) == ("W 150x13", ("todas as resistências da norma",))


def test_a_section_typed_twice_without_a_name_is_one_member():
    beam = 'perfil("W 150x13"); aco("A36")'
    (gap,) = calc(f"flexao({beam}; M_Sd = 0; L_b = 0)\ncortante({beam}; V_Sd = 0)", NBR).gaps
    assert gap.labels == ("deslocamentos", "forças localizadas (5.7)")


def test_one_members_shear_check_does_not_cover_another():
    record = run(
        source('P = perfil("W 150x13")\nS = aco("A36")', NBR)
        + "# A {escopo=V1}\n`calc cortante(P; S; V_Sd = 1 kN)`\n"
        + "# B {escopo=V2}\n`calc flexao(P; S; M_Sd = 1 kN.m; L_b = 0)`"
    )
    assert [gap.member for gap in record.gaps if "força cortante" in gap.labels] == [
        "V2 (W 150x13)"
    ]
