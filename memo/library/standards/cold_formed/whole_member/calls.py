"""`barra` and `flexocompressao`, for either method."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated, Any, get_args

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr
from memo.library.arguments import choice, given, internal, refuse_unused, unbraced_length
from memo.library.loads.combination_tables import Combinations, combinations_of
from memo.library.materials.steel import Steel, SteelArg
from memo.library.members import abnt_notation as abnt
from memo.library.members.cases import POSITIVE, Loading, load_cases
from memo.library.members.driver import LoadedMember
from memo.library.members.forces import MemberForces
from memo.library.members.portions import by_portions
from memo.library.sections.arguments import SectionArg
from memo.library.sections.shapes import Section
from memo.worksheet.namespace import Namespace
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Effect, Param, Role

from ..common.namespaces import NBR14762
from ..cross_sections.bar import prepared
from ..cross_sections.proportions import BearingArg, Stiffeners
from ..members import columns, ties
from ..members.beams import SIDE_CHOICES
from .limit_states import LimitStates
from .method import INTERACTION, WHOLE, Method

_COMBINATIONS = combinations_of(NBR14762)  # which both methods borrow
TableArg = Annotated[Combinations | MemberForces | None, abnt.table_argument(_COMBINATIONS)]
_FIELDS = {
    "M_x_Rd": "momento fletor resistente, eixo x (só com esse momento)",
    "M_y_Rd": "momento fletor resistente, eixo y (só com esse momento)",
    "eta": "expressão de interação (só com força axial e momento, ou com os dois momentos)",
    "taxa": "a maior das taxas (só se algum esforço não é nulo)",
    "ok": VERDICT["ok"],
}
_BAR_FIELDS = {
    "N_c_Rd": "força de compressão resistente (só com compressão)",
    "N_t_Rd": "força de tração resistente (só com tração)",
    "M_x_Rd_neg": "momento resistente negativo (só se há os dois sinais, e ele difere)",
    "V_Rd": "força cortante resistente (só com essa força)",
    "V_lat_Rd": "força cortante lateral resistente (só com essa força)",
    "eta_MV": "interação de M_x com V (só com os dois)",
}


def param_of(annotated: Any) -> Param:
    found: Param = get_args(annotated)[1]
    return found


def _of_a_beam_column(c_b: Param) -> list[Param]:
    return [
        *map(param_of, (abnt.StrongMomentArg, abnt.WeakMomentArg)),
        *map(param_of, (columns.LengthXArg, columns.LengthYArg, columns.LengthZArg)),
        unbraced_length("L_b", "comprimento destravado, na flexão no eixo x", Role.UNBRACED_LENGTH),
        c_b,
        unbraced_length("L_b_y", "comprimento destravado, na flexão no eixo y"),
        choice("lado_x", "lado que M_x positivo comprime", *SIDE_CHOICES),
        choice("lado_y", "lado que M_y positivo comprime", *SIDE_CHOICES),
    ]


def _of_a_bar(c_b: Param) -> list[Param]:
    return [
        internal("N_Sd", "força axial solicitante de cálculo, positiva na tração", Effect.AXIAL),
        *_of_a_beam_column(c_b),
        param_of(abnt.ShearArg),
        internal("V_lat_Sd", "força cortante de cálculo paralela ao eixo x", Effect.WEAK_SHEAR),
        abnt.NEGATIVE_UNBRACED,
        c_b.for_negative_moment("fator de modificação, sob momento negativo"),
        choice("telhas", "terça biapoiada, com a mesa superior parafusada às telhas"),
        *map(param_of, (abnt.SpacingArg, BearingArg)),
        *(ties.LENGTH, ties.NET_AREA, ties.TIE_LIMIT),
    ]


def _limit_states(
    sheet: Sheet, section: Section, steel: Steel, method: Method, loading: Loading
) -> LimitStates:
    typed, reversal = method.typed, None
    both = typed["L_b"], typed["C_b"], "L_b"
    negative = typed.get("L_b_neg"), typed.get("C_b_neg"), "L_b_neg"
    if negative[0] is None:
        refuse_unused("falta `L_b_neg`, a que ele se refere", C_b_neg=negative[1])
    lifted = sheet.coverage.other_flange = typed.get("telhas") == "sim"
    if lifted:
        refuse_unused("sob sucção, vale a regra da terça ligada às telhas", L_b_neg=negative[0])
        why = "a sucção é o momento negativo, que comprime a mesa inferior"
        refuse_unused(why, lado_x=typed["lado_x"])
    elif both[0] and not negative[0]:
        reversal = Refusal(
            "o momento M_x muda de sinal, e comprime ora uma mesa, ora a outra",
            "escreva também L_b_neg = …, o comprimento destravado sob momento negativo",
            argument="L_b",
        )
    bracing = {("x", 1): both, ("x", -1): negative if negative[0] else both}
    bracing |= dict.fromkeys((("y", 1), ("y", -1)), (typed["L_b_y"], None, "L_b_y"))
    named = {axis: typed[f"lado_{axis}"] for axis in "xy"}
    web = Stiffeners(typed.get("a"), typed.get("enrijecedores"))
    bar, lengths = prepared(sheet, section, steel), [typed[f"KL_{axis}"] for axis in "xyz"]
    member = LoadedMember(bar, loading, _COMBINATIONS.standard, lengths)
    if member.analysis and member.analysis.ductility:
        message = "os perfis formados a frio não admitem a redistribuição de momentos"
        raise Refusal(message, "use os esforços da análise elástica", argument="C")
    if member.analysis and member.analysis.cut:
        adapted, area = member.adapted, typed["A_n"]
        own = {"KL_x": adapted.strong_length(lengths[0]), "KL_y": adapted.weak_length(lengths[1])}
        own["A_n"] = adapted.net_area(area) if member.worst("N", POSITIVE) else area
        method = replace(method, typed={**typed, **own})
    return LimitStates(member, method, bracing, named, web, lifted, reversal)


def offer(
    standard: Namespace,
    method_of: type[Method],
    c_b: Param,
    own: Sequence[Param],
    of_ties: Sequence[Param] = (),
) -> None:
    """Register both functions. The method's `own` arguments go to both; `of_ties`, to `barra`."""
    forces = (
        "N_Sd = {}25 kN; M_x_Sd = 2 kN.m;\n    KL_x = 3 m; KL_y = 1,5 m; KL_z = 1,5 m; L_b = 1,5 m"
    )
    opening = 'P = perfil("Ue 150x60x20x2,00")\nS = aco(f_y = 250 MPa)\nP1 = '

    @standard.function(
        "barra",
        "Barra",
        clause=method_of.clauses[WHOLE],
        fields=_BAR_FIELDS | _FIELDS,
        example=f"{opening}barra(\n    P; S; V_Sd = 3 kN; {forces.format('-')}\n)",
        more=(*_of_a_bar(c_b), *of_ties, *own),
    )
    @by_portions
    def bar(
        sheet: Sheet, section: SectionArg, steel: SteelArg, table: TableArg = None, **typed: Any
    ) -> None:
        """Todos os estados-limites últimos que os esforços de uma barra pedem. Tração é positiva.

        Os esforços vêm pelo nome, de `combinacoes` ou de analise.esforcos; a estes podem juntar-se
        os de fora do plano. Os outros argumentos são os de `compressao`, `tracao`, `flexao` e
        `cortante`, e só são exigidos se o esforço ocorre.
        Se M_x muda de sinal, dê `L_b_neg`; ou telhas = "sim" e o vão `L`, para que o momento
        negativo siga a regra de `terca`. Num eixo que não é de simetria, vale o pior lado, a menos
        que `lado_x` ou `lado_y` diga qual o momento positivo comprime. Os campos dessas funções
        também existem: os do eixo y terminam em _y, e os da força cortante, em _V.
        """
        if isinstance(table, MemberForces) and table.planes.strong:
            bracing = {x: typed[x] for x in ("L_b", "C_b", "L_b_neg", "C_b_neg", "telhas")}
            refuse_unused("as travas vêm de analise.esforcos", **bracing)
        forces = {name: typed[f"{name}_Sd"] for name in ("N", "M_x", "M_y", "V", "V_lat")}
        loading = load_cases(abnt.FORCES, table, forces)
        states = _limit_states(sheet, section, steel, method_of(typed), loading)
        states.member.note_idle_axial((typed["KL_x"], typed["KL_y"]), [typed["A_n"]])
        states.member.verify(states)

    @standard.function(
        "flexocompressao",
        "Flexocompressão",
        clause=method_of.clauses[INTERACTION],
        fields={"N_Rd": "força de compressão resistente (só se N_Sd não é nula)"} | _FIELDS,
        example=f"{opening}flexocompressao(\n    P; S; {forces.format('')}\n)",
        more=(param_of(columns.CompressionArg), *_of_a_beam_column(c_b), *own),
    )
    def beam_column(sheet: Sheet, section: SectionArg, steel: SteelArg, **typed: Any) -> None:
        """Compressão com momentos fletores num eixo ou nos dois. `N_Sd` é o módulo da força.

        É `barra` sem a força cortante e sem combinações, com os mesmos argumentos e campos.
        """
        axial: Expr = given(typed["N_Sd"], "N_Sd", "a força de compressão")
        moments = {f"M_{axis}": typed[f"M_{axis}_Sd"] for axis in "xy"}
        if not any(moments.values()):
            raise Refusal("falta `M_x_Sd` ou `M_y_Sd`", "sem momento, use compressao")
        loading = load_cases(abnt.FORCES, None, {"N": -axial, **moments})
        states = _limit_states(sheet, section, steel, method_of(typed), loading)
        for check in states.of_beam_column():
            states.member.run(check)
