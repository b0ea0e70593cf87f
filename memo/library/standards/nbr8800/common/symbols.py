"""The properties of each shape, under the symbols of NBR 8800."""

from memo.calc.varieties import both
from memo.library.sections import shapes
from memo.library.sections.families import RolledFamilies
from memo.library.sections.notation import Notation, Symbols

# An attribute, its symbol and its description, in the order of a table of properties.
SYMBOLS: Symbols = {
    "depth": ("d", "altura total"),
    "width": ("b_f", both("largura [da mesa|do banzo]")),
    "diameter": ("D", "diâmetro externo"),
    "leg": ("b", "largura da aba"),
    "web": ("t_w", "espessura da alma"),
    "flange": ("t_f", both("espessura [da mesa|do banzo]")),
    "wall": ("t", "espessura"),
    "gap": ("t_ch", "afastamento entre as cantoneiras"),
    "outer_radius": ("r_e", "raio externo do canto"),
    "inner_radius": ("r_i", "raio interno do canto"),
    "flat_web": ("h", "altura da parte plana da alma"),
    "flat_flange": ("b", both("largura da parte plana [da mesa|do banzo]")),
    "area": ("A", "área bruta"),
    "inertia_leg": ("I_x", "momento de inércia, eixo x"),
    "elastic_leg": ("W_x", "módulo elástico, eixo x"),
    "radius_leg": ("r_x", "raio de giração, eixo x"),
    "inertia_strong": ("I_x", "momento de inércia, eixo x"),
    "elastic_strong": ("W_x", "módulo elástico, eixo x"),
    "plastic_strong": ("Z_x", "módulo plástico, eixo x"),
    "radius_strong": ("r_x", "raio de giração, eixo x"),
    "inertia_weak": ("I_y", "momento de inércia, eixo y"),
    "elastic_weak": ("W_y", "módulo elástico, eixo y"),
    "plastic_weak": ("Z_y", "módulo plástico, eixo y"),
    "radius_weak": ("r_y", "raio de giração, eixo y"),
    "radius_single": ("r_min", "raio de giração mínimo de uma cantoneira"),
    "centroid": ("x_c", "das costas ao centroide"),
    "shear_centre": ("x_0", both("do centroide ao centro de [cisalhamento|corte]")),
    "torsion": ("J", "constante de torção"),
    "warping": ("C_w", "constante de empenamento"),
    "mass": ("massa", "massa linear"),
}
_TO_SHEAR_CENTRE = SYMBOLS["shear_centre"][1]
_ON_Y = {
    "centroid": ("y_c", "da face superior ao centroide"),
    "shear_centre": ("y_0", _TO_SHEAR_CENTRE),
}
_PRINCIPAL = {
    "inertia_strong": ("I_max", "momento de inércia máximo"),
    "radius_strong": ("r_max", "raio de giração máximo"),
    "inertia_weak": ("I_min", "momento de inércia mínimo"),
    "radius_weak": ("r_min", "raio de giração mínimo"),
}
_PRODUCT = ("I_xy", "produto de inércia, em módulo")
_OWN: dict[type[shapes.Section], Symbols] = {
    shapes.Channel: {"flat_web": ("h", both("altura da alma entre [as mesas|os banzos]"))},
    shapes.Tee: _ON_Y,
    shapes.DoubleAngle: {"shear_centre": _ON_Y["shear_centre"]},
    shapes.DoubleChannel: {
        "gap": ("t_ch", "afastamento entre as almas"),
        "radius_single": ("r_min", "raio de giração mínimo de um perfil"),
    },
    shapes.FlatBar: {"width": ("b", "largura")},
    shapes.Rod: {"diameter": ("D", "diâmetro")},
    shapes.Angle: _PRINCIPAL,
    shapes.UnequalAngle: _PRINCIPAL
    | {
        "long_leg": ("b", "largura da aba maior"),
        "short_leg": ("b_2", "largura da aba menor"),
        "centroid_long": ("x_c", "das costas da aba maior ao centroide"),
        "centroid_short": ("y_c", "das costas da aba menor ao centroide"),
        "inertia_short": SYMBOLS["inertia_strong"],
        "elastic_short": SYMBOLS["elastic_strong"],
        "radius_short": SYMBOLS["radius_strong"],
        "inertia_long": SYMBOLS["inertia_weak"],
        "elastic_long": SYMBOLS["elastic_weak"],
        "radius_long": SYMBOLS["radius_weak"],
        "product": _PRODUCT,
        "principal_angle": ("alpha", "ângulo entre x e o eixo de inércia máxima"),
        "shear_centre_strong": ("u_0", _TO_SHEAR_CENTRE + ", no eixo de inércia máxima"),
        "shear_centre_weak": ("v_0", _TO_SHEAR_CENTRE + ", no eixo de inércia mínima"),
    },
    shapes.UnequalI: _ON_Y
    | {
        "width": ("b_fs", both("largura [da mesa|do banzo] superior")),
        "flange": ("t_fs", both("espessura [da mesa|do banzo] superior")),
        "lower_width": ("b_fi", both("largura [da mesa|do banzo] inferior")),
        "lower_flange": ("t_fi", both("espessura [da mesa|do banzo] inferior")),
        "plastic_axis": ("y_pl", "da face superior à linha neutra plástica"),
        "shear_centre": ("y_0", _TO_SHEAR_CENTRE + ", positivo para cima"),
        "balance": ("psi_f", "grau de monossimetria"),
        "monosymmetry": ("y_j", "parâmetro de monossimetria"),
    },
    shapes.RectangularTube: dict.fromkeys(("web", "flange"), ("t", "espessura da parede")),
}
# Values on the way to the properties of a section that is made from its dimensions.
WORKING: Symbols = {
    "corner_area_outer": ("A_ce", "área que o arredondamento tira de um canto externo"),
    "corner_area_inner": ("A_ci", "área que o arredondamento junta a um canto interno"),
    "corner_inertia": ("I_c", "diferença entre as inércias próprias das áreas dos cantos"),
    "corner_arm_outer_strong": ("y_ce", "do eixo x à área do canto externo"),
    "corner_arm_inner_strong": ("y_ci", "do eixo x à área do canto interno"),
    "corner_arm_outer_weak": ("x_ce", "do eixo y à área do canto externo"),
    "corner_arm_inner_weak": ("x_ci", "do eixo y à área do canto interno"),
    "mid_radius": ("r_m", "raio médio do canto"),
    "perimeter": ("p", "perímetro da linha média"),
    "enclosed": ("A_m", "área interna à linha média"),
    "root_radius": ("r", "raio de concordância"),
    "toe_radius": ("r_p", "raio da ponta da aba"),
    "clear_web": ("h_w", both("altura da alma entre [as mesas|os banzos]")),
    "fillet_area": ("A_r", "área de uma concordância"),
    "fillet_arm_strong": ("y_r", "do eixo x à área da concordância"),
    "fillet_arm_weak": ("x_r", "do eixo y à área da concordância"),
    "fillet_offset": ("x_r", "das costas à área da concordância"),
    "taper": ("i_f", "inclinação das faces internas"),
    "outstand": ("c", both("largura da parte livre [da mesa|do banzo]")),
    "tip_flange": ("t_1", both("espessura [da mesa|do banzo] na ponta")),
    "root_flange": ("t_2", both("espessura [da mesa|do banzo] junto à alma")),
    "clear_tips": ("h_1", both("altura entre as pontas [das mesas|dos banzos]")),
    "corner_factor": ("k_r", "área de um canto arredondado, sobre o quadrado do raio"),
    "wedge_area": ("A_t", "área do triângulo sob uma face inclinada"),
    "wedge_arm_strong": ("y_t", "do eixo x ao triângulo"),
    "wedge_arm_weak": ("x_t", "do eixo y ao triângulo"),
    "wedge_offset": ("x_t", "das costas ao triângulo"),
    "toe_arm_strong": ("y_p", "do eixo x à área tirada da ponta"),
    "toe_arm_weak": ("x_p", "do eixo y à área tirada da ponta"),
    "toe_offset": ("x_p", "das costas à área tirada da ponta"),
    "junction_flange": ("t_j", both("espessura [da mesa|do banzo] no fim da concordância")),
    "tip_torsion": ("J_p", "parte da constante de torção que se perde em cada ponta"),
    "corner_torsion": ("J_r", "efeito dos cantos na torção, ajustado a elementos finitos"),
    "junction_circle": (
        "D_j",
        both("diâmetro do círculo inscrito na junção da alma com [a mesa|o banzo]"),
    ),
    "junction_factor": ("alpha_j", "coeficiente da junção, para a torção"),
    "junction_fit": ("alpha_j", "coeficiente da junção, ajustado a elementos finitos"),
    "plastic_offset": ("x_pl", "das costas à linha neutra plástica"),
    "plastic_reach": ("c_pl", "da ponta à linha neutra plástica"),
    "mid_centroid": ("x_m", "do meio da alma ao centroide"),
    "mid_shear_centre": ("e_m", both("do meio da alma ao centro de [cisalhamento|corte]")),
    "mid_depth": ("h_m", "altura na linha média"),
    "toe_area": ("A_p", "área que o arredondamento tira da ponta de uma aba"),
    "toe_far": ("x_p", "das costas da outra aba a essa área"),
    "toe_near": ("y_p", "das costas da própria aba a essa área"),
    "toe_far_long": ("y_p1", "das costas da aba menor à área tirada da maior"),
    "toe_far_short": ("x_p2", "das costas da aba maior à área tirada da menor"),
    "product": _PRODUCT,
    "upper_area": ("A_fs", both("área [da mesa|do banzo] superior")),
    "lower_area": ("A_fi", both("área [da mesa|do banzo] inferior")),
    "upper_arm": ("y_fs", both("do centroide ao centro [da mesa|do banzo] superior")),
    "lower_arm": ("y_fi", both("do centroide ao centro [da mesa|do banzo] inferior")),
    "upper_inertia": ("I_ys", both("inércia [da mesa|do banzo] superior, eixo y")),
    "lower_inertia": ("I_yi", both("inércia [da mesa|do banzo] inferior, eixo y")),
}
NOTATION = Notation(
    SYMBOLS,
    _OWN,
    WORKING,
    axes=("x", "y"),
    noun=both("[Seção|Secção]"),
    pair="Cantoneira dupla (o índice 1 indica uma cantoneira)",
    computed=both("Z, J, a constante de empenamento e o centro de [cisalhamento|corte]"),
)
in_symbols = NOTATION.applied
# Each column of `memo sections`: its unit, and the symbols that fill it.
_COLUMNS = {
    **{"massa": ("kg/m", "massa"), "d": ("mm", "d D b"), "b_f": ("mm", "b_f")},
    **{"t_w": ("mm", "t_w t"), "t_f": ("mm", "t_f"), "A": ("cm2", "A")},
    **{"I_x": ("cm4", "I_x"), "W_x": ("cm3", "W_x"), "Z_x": ("cm3", "Z_x"), "r_x": ("cm", "r_x")},
    **{"I_y": ("cm4", "I_y"), "r_y": ("cm", "r_y"), "r_min": ("cm", "r_min")},
}
FAMILIES = RolledFamilies(NOTATION, _COLUMNS, european=False)
