"""The properties of each shape, under the symbols of Eurocode 3: y is the strong axis."""

from functools import partial

from memo.calc.varieties import PORTUGAL, both
from memo.library.sections import shapes
from memo.library.sections.families import RolledFamilies
from memo.library.sections.notation import Notation, Symbols

_european = partial(both, plain=PORTUGAL)
# An attribute, its symbol and its description, in the order of a table of properties.
SYMBOLS: Symbols = {
    "depth": ("h", "altura"),
    "width": ("b", _european("largura [da mesa|do banzo]")),
    "diameter": ("d", "diâmetro exterior"),
    "leg": ("h", "largura da aba"),
    "web": ("t_w", "espessura da alma"),
    "flange": ("t_f", _european("espessura [da mesa|do banzo]")),
    "wall": ("t", "espessura"),
    "gap": ("t_ch", "afastamento entre os dois perfis"),
    "root_radius": ("r", "raio de concordância"),
    "outer_radius": ("r_o", "raio exterior do canto"),
    "inner_radius": ("r_i", "raio interior do canto"),
    "flat_web": ("h_w", _european("altura da alma entre [as mesas|os banzos]")),
    "flat_flange": ("b_p", _european("largura da parte reta [da mesa|do banzo]")),
    "area": ("A", "área"),
    "inertia_leg": ("I_y", "momento de inércia, eixos y-y e z-z"),
    "elastic_leg": ("W_el_y", "módulo elástico, eixos y-y e z-z"),
    "radius_leg": ("i_y", "raio de giração, eixos y-y e z-z"),
    "inertia_strong": ("I_y", "momento de inércia, eixo y-y"),
    "elastic_strong": ("W_el_y", "módulo elástico, eixo y-y"),
    "plastic_strong": ("W_pl_y", "módulo plástico, eixo y-y"),
    "radius_strong": ("i_y", "raio de giração, eixo y-y"),
    "inertia_weak": ("I_z", "momento de inércia, eixo z-z"),
    "elastic_weak": ("W_el_z", "módulo elástico, eixo z-z"),
    "plastic_weak": ("W_pl_z", "módulo plástico, eixo z-z"),
    "radius_weak": ("i_z", "raio de giração, eixo z-z"),
    "radius_single": ("i_min", "raio de giração mínimo de um perfil"),
    "centroid": ("y_s", "das costas ao centro de gravidade"),
    "shear_centre": ("y_0", _european("do centro de gravidade ao de [cisalhamento|corte]")),
    "torsion": ("I_t", "constante de torção"),
    "warping": ("I_w", "constante de empenamento"),
    "mass": ("massa", "massa por metro"),
}
_STRAIGHT = ("d", "altura da parte reta da alma")
_ON_Z = {
    "centroid": ("z_G", "do topo ao centro de gravidade"),
    "shear_centre": ("z_0", SYMBOLS["shear_centre"][1]),
}
_PRINCIPAL = {
    "inertia_strong": ("I_u", "momento de inércia, eixo u-u"),
    "radius_strong": ("i_u", "raio de giração, eixo u-u"),
    "inertia_weak": ("I_v", "momento de inércia, eixo v-v"),
    "radius_weak": ("i_v", "raio de giração, eixo v-v"),
}
_PRODUCT = ("I_yz", "produto de inércia, em valor absoluto")
_OWN: dict[type[shapes.Section], Symbols] = {
    shapes.ISection: {"flat_web": _STRAIGHT},
    shapes.Tee: _ON_Z,
    shapes.DoubleAngle: {"shear_centre": _ON_Z["shear_centre"]},
    shapes.UnequalI: _ON_Z
    | {
        "width": ("b_fc", _european("largura [da mesa comprimida|do banzo comprimido]")),
        "flange": ("t_fc", _european("espessura [da mesa comprimida|do banzo comprimido]")),
        "lower_width": ("b_ft", _european("largura [da mesa tracionada|do banzo tracionado]")),
        "lower_flange": ("t_ft", _european("espessura [da mesa tracionada|do banzo tracionado]")),
        "plastic_axis": ("z_pl", "do topo ao eixo neutro plástico"),
        "balance": ("psi_f", "grau de monossimetria"),
        "monosymmetry": ("z_j", "parâmetro de monossimetria"),
    },
    shapes.FlatBar: {"width": ("b", "largura")},
    shapes.Angle: _PRINCIPAL,
    shapes.UnequalAngle: _PRINCIPAL
    | {
        "long_leg": ("h", "largura da aba maior"),
        "short_leg": ("b_2", "largura da aba menor"),
        "centroid_long": ("y_s", "das costas da aba maior ao centro de gravidade"),
        "centroid_short": ("z_s", "das costas da aba menor ao centro de gravidade"),
        "inertia_short": SYMBOLS["inertia_strong"],
        "elastic_short": SYMBOLS["elastic_strong"],
        "radius_short": SYMBOLS["radius_strong"],
        "inertia_long": SYMBOLS["inertia_weak"],
        "elastic_long": SYMBOLS["elastic_weak"],
        "radius_long": SYMBOLS["radius_weak"],
        "product": _PRODUCT,
        "principal_angle": ("alpha", "ângulo entre os eixos y-y e u-u"),
        "shear_centre_strong": ("u_0", SYMBOLS["shear_centre"][1] + ", segundo u-u"),
        "shear_centre_weak": ("v_0", SYMBOLS["shear_centre"][1] + ", segundo v-v"),
    },
    shapes.RectangularTube: {"width": ("b", "largura"), "flat_web": _STRAIGHT}
    | dict.fromkeys(("web", "flange"), ("t", "espessura da parede")),
}
_WORKING: Symbols = {
    "corner_area_outer": ("A_co", "área que o arredondamento retira a um canto exterior"),
    "corner_area_inner": ("A_ci", "área que o arredondamento acrescenta a um canto interior"),
    "corner_inertia": ("I_c", "diferença das inércias próprias das áreas dos cantos"),
    "corner_arm_outer_strong": ("z_co", "do eixo y-y à área do canto exterior"),
    "corner_arm_inner_strong": ("z_ci", "do eixo y-y à área do canto interior"),
    "corner_arm_outer_weak": ("y_co", "do eixo z-z à área do canto exterior"),
    "corner_arm_inner_weak": ("y_ci", "do eixo z-z à área do canto interior"),
    "mid_radius": ("r_m", "raio do canto na linha média"),
    "perimeter": ("p", "comprimento da linha média"),
    "enclosed": ("A_m", "área limitada pela linha média"),
    "upper_area": ("A_fc", _european("área [da mesa comprimida|do banzo comprimido]")),
    "lower_area": ("A_ft", _european("área [da mesa tracionada|do banzo tracionado]")),
    "upper_arm": (
        "z_fc",
        _european("do centro de gravidade [à mesa comprimida|ao banzo comprimido]"),
    ),
    "lower_arm": (
        "z_ft",
        _european("do centro de gravidade [à mesa tracionada|ao banzo tracionado]"),
    ),
    "upper_inertia": (
        "I_fc",
        _european("inércia [da mesa comprimida|do banzo comprimido], eixo z-z"),
    ),
    "lower_inertia": (
        "I_ft",
        _european("inércia [da mesa tracionada|do banzo tracionado], eixo z-z"),
    ),
    "root_radius": SYMBOLS["root_radius"],
    "toe_radius": ("r_p", "raio da ponta da aba"),
    "clear_web": SYMBOLS["flat_web"],
    "fillet_area": ("A_r", "área de uma concordância"),
    "fillet_arm_strong": ("z_r", "do eixo y-y à área da concordância"),
    "fillet_arm_weak": ("y_r", "do eixo z-z à área da concordância"),
    "fillet_offset": ("y_r", "das costas à área da concordância"),
    "taper": ("i_f", "inclinação das faces internas"),
    "outstand": ("c", _european("largura da parte livre [da mesa|do banzo]")),
    "tip_flange": ("t_1", _european("espessura [da mesa|do banzo] na ponta")),
    "root_flange": ("t_2", _european("espessura [da mesa|do banzo] junto à alma")),
    "clear_tips": ("h_1", _european("altura entre as pontas [das mesas|dos banzos]")),
    "corner_factor": ("k_r", "área de um canto arredondado, sobre o quadrado do raio"),
    "wedge_area": ("A_t", "área do triângulo sob uma face inclinada"),
    "wedge_arm_strong": ("z_t", "do eixo y-y ao triângulo"),
    "wedge_arm_weak": ("y_t", "do eixo z-z ao triângulo"),
    "wedge_offset": ("y_t", "das costas ao triângulo"),
    "toe_arm_strong": ("z_p", "do eixo y-y à área tirada da ponta"),
    "toe_arm_weak": ("y_p", "do eixo z-z à área tirada da ponta"),
    "toe_offset": ("y_p", "das costas à área tirada da ponta"),
    "junction_flange": ("t_j", _european("espessura [da mesa|do banzo] no fim da concordância")),
    "tip_torsion": ("I_tp", "parte da constante de torção que se perde em cada ponta"),
    "corner_torsion": ("I_tr", "efeito dos cantos na torção, ajustado a elementos finitos"),
    "junction_circle": (
        "D_j",
        _european("diâmetro do círculo inscrito na junção da alma com [a mesa|o banzo]"),
    ),
    "junction_factor": ("alpha_j", "coeficiente da junção, para a torção"),
    "junction_fit": ("alpha_j", "coeficiente da junção, ajustado a elementos finitos"),
    "plastic_offset": ("y_pl", "das costas ao eixo neutro plástico"),
    "plastic_reach": ("c_pl", "da ponta ao eixo neutro plástico"),
    "mid_centroid": ("y_m", "do meio da alma ao centro de gravidade"),
    "mid_shear_centre": ("e_m", _european("do meio da alma ao centro de [cisalhamento|corte]")),
    "mid_depth": ("h_m", "altura na linha média"),
    "toe_area": ("A_p", "área que o arredondamento retira à ponta de uma aba"),
    "toe_far": ("y_p", "das costas da outra aba a essa área"),
    "toe_near": ("z_p", "das costas da própria aba a essa área"),
    "toe_far_long": ("z_p1", "das costas da aba menor à área tirada da maior"),
    "toe_far_short": ("y_p2", "das costas da aba maior à área tirada da menor"),
    "product": _PRODUCT,
}
NOTATION = Notation(
    SYMBOLS,
    _OWN,
    _WORKING,
    axes=("y", "z"),
    noun=_european("[Seção|Secção]"),
    pair="Par de cantoneiras (o índice 1 refere-se a uma só)",
    computed=_european(
        "os módulos plásticos, as constantes de torção e de empenamento "
        "e o centro de [cisalhamento|corte]"
    ),
)
# Each column of `memo sections`: its unit, and the symbols that fill it.
_COLUMNS = {
    **{"massa": ("kg/m", "massa"), "h": ("mm", "h d"), "b": ("mm", "b")},
    **{"t_w": ("mm", "t_w t"), "t_f": ("mm", "t_f"), "A": ("cm2", "A")},
    **{"I_y": ("cm4", "I_y"), "W_el_y": ("cm3", "W_el_y"), "W_pl_y": ("cm3", "W_pl_y")},
    **{"i_y": ("cm", "i_y"), "I_z": ("cm4", "I_z"), "i_z": ("cm", "i_z")},
    "i_min": ("cm", "i_min i_v"),
}
FAMILIES = RolledFamilies(NOTATION, _COLUMNS, european=True)
