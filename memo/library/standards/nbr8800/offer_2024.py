"""Which functions the edition of 2024 offers: those whose rules two public programs agree on."""

from collections.abc import Mapping
from dataclasses import replace

from memo.calc.expr import literal
from memo.library.arguments import unbraced_length
from memo.worksheet.signature import Param, Role

from .common.editions import NBR8800, NBR8800_2024, unconfirmed_in_2024
from .common.members import bending, compression

_BEAM: dict[str, Param | None] = {"C_b": replace(bending.C_B, range_clause="")}
_STRUT: dict[str, Param | None] = _BEAM | {
    "KL_x": unbraced_length(
        "L_x", "comprimento destravado para a flexão no eixo x", Role.STRONG_BUCKLING_LENGTH
    ),
    "KL_y": unbraced_length(
        "L_y", "comprimento destravado para a flexão no eixo y", Role.WEAK_BUCKLING_LENGTH
    ),
    "KL_z": unbraced_length("L_z", "comprimento destravado para a torção"),
    "lambda_max_c": replace(compression.STRUT_LIMIT, most=literal(300), range_clause=""),
    "sigma": None,
    "l_1": None,
}
_ON_STRUTS = """\
Em 2024 não há K: os comprimentos são os destravados, `L_x`, `L_y` e `L_z`, com os esforços de
uma análise de segunda ordem. A área efetiva, `A_ef`, substitui Q. A esbeltez de 200 é só
recomendada, e `lambda_max_c` fixa outra. Não são oferecidas a cantoneira dupla comprimida nem
a simples, ligada por uma aba, com b/t > 0,71·√(E/f_y)."""
_ON_BEAMS = (
    "Em 2024, C_b entra em λ_r, e a biblioteca o limita a 3,0. Não é oferecido o caixão soldado."
)
# Each function: what changes in its arguments, and what its reference page adds.
_OFFERED: dict[str, tuple[Mapping[str, Param | None], str]] = {
    **dict.fromkeys(
        (
            *("perfil", "perfil_soldado", "perfil_caixao", "perfil_t", "perfil_redondo"),
            *("perfil_laminado", "perfil_laminado_u", "perfil_laminado_l"),
            *("perfil_chato", "aco", "tracao", "fator_cb"),
        ),
        ({}, ""),
    ),
    "area_liquida": ({}, "Em 2024, dê `d_h`: o furo-padrão mudou, e não foi confirmado."),
    "fator_ct": (
        {},
        'Em 2024, só há "todos os elementos" e "alguns elementos", este sem os limites de 0,60 e\n'
        "0,90; com `A_c`, C_t é ao menos A_c/A.",
    ),
    "compressao": (_STRUT, _ON_STRUTS),
    "flexao": (_BEAM, _ON_BEAMS),
    "cortante": ({}, "Em 2024, k_v = 5,34 na alma sem enrijecedores. Só há I, U e tubos."),
    "forca_localizada": ({}, "Em 2024, não é oferecido o par de forças."),
    "flexocompressao": (_STRUT, f"{_ON_STRUTS}\n{_ON_BEAMS}"),
    "flexotracao": (_BEAM, _ON_BEAMS),
    "barra": (
        _STRUT | dict.fromkeys(("C_m_x", "C_m_y", "rigidez")),
        f"{_ON_STRUTS}\n{_ON_BEAMS} Não há B_1.",
    ),
    "deslocamento": (
        {},
        "Em 2024, só os três limites de vigas foram confirmados.",
    ),
}


def offer() -> None:
    """Call once every function of 2008 is registered."""
    for name, function in NBR8800.functions.items():
        if name not in _OFFERED:
            NBR8800_2024.withheld[name] = unconfirmed_in_2024(f"`{name}`", name)
            continue
        changed, remark = _OFFERED[name]
        fields = {key: text for key, text in function.fields.items() if key not in ("Q", "Q_a")}
        NBR8800_2024.functions[name] = replace(
            function,
            standard=NBR8800_2024,
            doc=f"{function.doc}\n\n{remark}".strip(),
            fields=fields | ({"A_ef": "área efetiva"} if "A_ef" in fields else {}),
            example=function.example.replace("KL_", "L_"),
            changed=changed,
        )
