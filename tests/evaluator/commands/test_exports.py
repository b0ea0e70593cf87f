"""The force tables of analysis programs. The oracle is `barra`, with the forces typed by hand."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from memo.calc.name_ranges import is_chosen, ranges
from memo.record.entries import Note
from tests.support import exported
from tests.support.exported import WRITERS, Forces, etabs, rfem, robot, sap
from tests.support.helpers import (
    COLD,
    EC3,
    JAVARONI,
    NBR,
    calc,
    error,
    lines_worked,
    run,
    said,
    source,
    values,
)
from tests.support.members import NBR_2024

pytestmark = pytest.mark.slow

BRAZILIAN = "N_Sd M_x_Sd V_Sd M_y_Sd V_lat_Sd"
LENGTHS = "KL_x = 3 m; KL_y = 3 m; KL_z = 3 m; L_b = 1 m; L_b_neg = 6 m; A_n = 9 cm2; C_t = 1"
STANDARDS = {
    NBR: ("W 200x46,1", BRAZILIAN, LENGTHS),
    NBR_2024: ("W 200x46,1", BRAZILIAN, LENGTHS.replace("KL", "L")),
    COLD: ("Cx 200x150x4", BRAZILIAN, LENGTHS),
    JAVARONI: ("Cx 200x150x4", BRAZILIAN, LENGTHS.removesuffix("; C_t = 1")),
    EC3: (
        "IPE 300",
        "N_Ed M_y_Ed V_Ed M_z_Ed V_y_Ed",
        "L_cr_y = 3 m; L_cr_z = 3 m; L_cr_T = 3 m; M_cr = 300 kN.m; M_cr_neg = 90 kN.m; "
        "A_net = 50 cm2",
    ),
}
STEEL = "S = aco(f_y = 275 MPa; f_u = 430 MPa)"


def along(member, case, *forces, **more):
    """The forces at midspan, and half of them at each end."""
    return [
        Forces(member, case, x, *(share * each for each in forces), **more)
        for x, share in ((0, 0.5), (1.5, 1), (3, 0.5))
    ]


def job(data, options="", members=(1,), front=NBR, function="barra", lines="", table=""):
    section, _, lengths = STANDARDS[front]
    rows = "".join(f"| {name} | {section} |\n" for name in members)
    listing = f"Tabela: Barras {{#barras}}\n| Barra | Perfil |\n|-|-|\n{rows}\n"
    given = "; ".join(filter(None, ("S = S", lengths * (function == "barra"), options)))
    call = f'B = para_cada({function}; tabela("barras"); tabela("f.xlsx"{table}); {given})'
    return run(
        f"---\n{front}\n---\n{listing}" + source(f"{STEEL}\n{lines}\n{call}"), {"f.xlsx": data}
    )


def typed(forces, front=NBR):
    """Every ratio of one member under N, M strong, V strong, M weak and V weak."""
    section, names, lengths = STANDARDS[front]
    units = ("kN", "kN.m", "kN", "kN.m", "kN")
    given = zip(names.split(), forces, units, strict=False)
    arguments = "; ".join(f"{name} = {value} {unit}" for name, value, unit in given)
    return ratios(calc(f'{STEEL}\nbarra(perfil("{section}"); S; {arguments}; {lengths})', front))


def ratios(record, member=None):
    assert not record.errors, record.errors
    own = (x for x in record.checks if member is None or x.member.startswith(f"{member} "))
    return sorted(x.ratio for x in own if x.ratio is not None)


def notices(record):
    assert not record.errors, record.errors
    return [x.message for x in record.notices]


def notice(record):
    (only,) = notices(record)
    return only


def notes(record):
    return " ".join(x.text for x in record.outputs[-1][-1].working if isinstance(x, Note))


HOGGING, SAGGING = (-90, -20, 15, 2, 3), (40, 25, -30, -1, 2)
TWO = [*along(1, "ELU1", *HOGGING), *along(2, "ELU1", *SAGGING)]
TWO += [*along(1, "ELU2", -9, -2, 1), *along(2, "ELU2", 4, 2, 1)]
ONE = along(1, "ELU1", *HOGGING)


@pytest.mark.parametrize(
    ("front", "write"),
    [
        *((NBR, x) for x in WRITERS),
        *((x, y) for x in list(STANDARDS)[1:] for y in (etabs, robot, rfem)),
    ],
)
def test_an_export_needs_no_mapping(front, write):
    record = job(write(TWO), members=(1, 2), front=front)
    assert ratios(record, 1) == approx(typed(HOGGING, front))
    assert ratios(record, 2) == approx(typed(SAGGING, front))
    assert not record.diagnostics


@pytest.mark.parametrize(
    ("write", "words"),
    [
        (sap, "SAP2000, por “Frame”: N_Sd = P; M_x_Sd = M3; M_y_Sd = M2"),
        (sap, "Esforço normal: tração positiva nos dados."),
        (sap, "o eixo 3 do modelo é o de maior inércia do perfil"),
        (sap, "é menor do que a barra, há travamentos"),
        (sap, "Combinações verificadas: ELU1 e ELU2."),
        (exported.sap_in_kip, "convertidos de kip e kip·ft"),
        (etabs, "“Element Forces - Beams”, “Element Forces - Columns” e “Element Forces - Braces”"),
        (robot, "N_Sd = −FX; M_x_Sd = MY"),
        (robot, "compressão positiva nos dados; tração positiva no cálculo"),
        (robot, "o eixo y do modelo é o de maior inércia do perfil"),
        (robot, "MY positivo comprime o lado +z"),
        (rfem, "My positivo comprime o lado −z"),
    ],
)
def test_the_reading_is_printed(write, words):
    assert words in notes(job(write(TWO), members=(1, 2)))


def test_the_reading_follows_an_explicit_mapping():
    turned = 'N_Sd = coluna("FX"); M_x_Sd = coluna("MZ"); M_y_Sd = coluna("MY"); '
    text = notes(job(robot(ONE), f'{turned}V_Sd = coluna("FY"); V_lat_Sd = coluna("FZ")'))
    assert "N_Sd = −coluna “FX”" in text
    assert "o eixo z do modelo é o de maior inércia" in text


def test_a_european_memo_has_european_words():
    ends = [r._replace(member=2, torsion=1) for r in ENDS]
    swapped = 'V_Ed = coluna("V3"); M_y_Ed = abs(coluna("M3"))'
    one_sheet = '; planilha = "CO1 - 4.1 Members - Internal Fo"'
    records = [
        job(sap(EVERYTHING + ends), swapped, (1, 2), EC3),
        job(etabs(TWO), members=(1, 2), front=EC3),
        job(rfem(TWO), members=(1, 2), front=EC3, table=one_sheet),
    ]
    text = " ".join(f"{notes(x)} {' '.join(map(said, x.notices))}" for x in records).lower()
    for word in ("banzo", "secção", "encurvadura", "envolventes", "ficheiro", "folhas lidas"):
        assert word in text
    assert not re.findall("mesa|seç[ãõ]|flambagem|envoltória|arquivo|cortante|(?<!`)planilha", text)


def test_us_units_print_in_those_of_the_memo():
    rows = exported.sap_rows(along(1, "ELU1", -30, 5), ("Kip", "Kip-in"))
    record = job(exported.text(rows))
    compression = next(x for x in record.checks if x.name.startswith("Compressão"))
    assert compression.ratio == approx(max(typed([-133.446648])))
    assert "kip" not in repr([x for x in record.outputs[-1][-1].working if not isinstance(x, Note)])
    assert lines_worked(record) > 10


def test_a_table_of_the_memo_may_have_us_units():
    table = "Tabela: T {#t}\n| a | F (kip) | L (ft) |\n|-|-|-|\n| x | 2 | 10 |\n\n"
    record = run(table + source('r = procurar(tabela("t"); a = "x")\nM = r.F * r.L -> kN.m'))
    assert values(record)["M"] == approx(20 * 4448.2216152605 * 0.3048)
    assert lines_worked(record)


def test_us_units_capture_no_name():
    assert values(calc("ft = 2\nkip = 4\nq = 10 kN/ft\nr = 8 m/kip")) == approx(
        {"ft": 2, "kip": 4, "q": 5e3, "r": 2}
    )


def test_the_noise_of_a_solver_is_no_force():
    """It would ask for buckling lengths, and for the bracing of the lower flange."""
    rows = [
        Forces(1, "ELU1", x, -3e-9, m, 1e-18, torsion=1e-17) for x, m in enumerate((-4e-9, 30, 0))
    ]
    call = 'barra; tabela("f.csv"); P = perfil("W 200x46,1"); S = S; L_b = 1 m'
    record = calc(f"{STEEL}\npara_cada({call})", NBR, {"f.csv": sap(rows)})
    assert ratios(record) == approx(typed([0, 30]))
    assert not record.diagnostics


def test_both_sides_of_a_point_load_are_checked():
    rows = [*ONE, ONE[1]._replace(shear=-200)]
    record = job(sap([r._replace(x=r.x / 0.45) for r in rows]))
    (shear,) = (x for x in record.checks if x.name.startswith("Força cortante ("))
    assert shear.name == "Força cortante (combinação ELU1, x = 3,333 m, linha 7)"
    assert shear.ratio == approx(max(typed([0, 0, 200])))


@pytest.mark.parametrize("options", ["", '; ignorar = "Unique Name"'])
def test_the_elements_of_a_mesh_are_one_member(options):
    rows = [Forces(1, "ELU1", x, strong=m) for x, m in ((0, -60), (2, 30), (4, -60))]
    call = f'barra; tabela("f.xlsx"); P = perfil("W 200x46,1"); S = S; L_b = 0 m{options}'
    record = calc(f"{STEEL}\npara_cada({call})", NBR, {"f.xlsx": etabs(rows)})
    assert "L_b_neg" in error(record).hint


def test_a_mesh_that_is_asked_for_gets_a_notice():
    record = job(etabs(ONE), 'peça = coluna("Element")', ("1-0", "1-1.5", "1-3"))
    assert any("elementos da malha" in x for x in notices(record))


def test_a_label_of_etabs_is_no_name():
    assert "Unique Name" in error(job(etabs(ONE), members=("B1",))).hint


def alone(rows, given, front=NBR, function="barra", write=sap):
    """One member, with only the arguments that are `given`."""
    section = "U 200x75x3" if front in (COLD, JAVARONI) else STANDARDS[front][0]
    call = f'{function}; tabela("f.csv"); P = perfil("{section}"); S = S; {given}'
    return calc(f"{STEEL}\npara_cada({call})", front, {"f.csv": write(rows)})


CANTILEVER = along(1, "ELU1", 0, -6, 1)


@pytest.mark.parametrize(
    ("front", "bracing"),
    [
        *((x, f"L_b{{}} = {length} m") for x in list(STANDARDS)[:4] for length in (0, 1)),
        (EC3, "L_LT{} = 0 m"),
        (EC3, "L_LT{0} = 1 m; psi{0} = 1"),
        (EC3, "M_cr{} = 90 kN.m"),
    ],
)
def test_what_holds_the_upper_flange_may_not_hold_the_lower(front, bracing):
    upper, lower = bracing.format(""), bracing.format("_neg")
    record = alone(CANTILEVER, upper, front)
    assert ("o banzo inferior" if front == EC3 else "a mesa inferior") in notice(record)
    assert lower.partition(" ")[0] in record.notices[0].hint
    assert not notices(alone(CANTILEVER, f"{upper}; {lower}", front))


def robot_with_lengths(rows):
    head, *body = exported.robot_rows(rows)
    return exported.text([[*head, "Comprimento (m)"], *([*row, 3] for row in body)])


def test_a_lower_flange_that_is_free_over_the_whole_member():
    assert not notices(alone(CANTILEVER, "L_b = 3 m"))
    assert not notices(alone(CANTILEVER, "L_b = 3 m", write=robot_with_lengths))
    assert "mesa inferior" in notice(alone(CANTILEVER, "L_b = 3 m", write=robot))


def test_a_moment_that_changes_sign_is_not_only_negative():
    rows = [Forces(1, "ELU1", x, strong=m) for x, m in ((0, -9), (2, 9), (4, -9))]
    assert "muda de sinal" in notice(alone(rows, "L_b = 1 m", function="flexao"))


def stretched(length, axial):
    return [Forces(1, "ELU1", share * length, axial) for share in (0, 0.5, 1)]


@pytest.mark.parametrize("front", STANDARDS)
def test_a_strut_far_longer_than_its_buckling_length(front):
    """Every buckling length is 3 m, which is that of a 6 m strut with both ends fixed."""
    assert "menor do que metade" in notice(job(sap(stretched(9, -90)), front=front))
    assert not notices(job(sap(stretched(6, -90)), front=front))
    assert not notices(job(sap(stretched(9, 90)), front=front))


@pytest.mark.parametrize("function", ["barra", "compressao"])
def test_a_strut_may_be_braced_about_its_weak_axis(function):
    rows, others = stretched(9, -90), "KL_y = 3 m; KL_z = 3 m"
    assert not notices(alone(rows, f"KL_x = 9 m; {others}", function=function))
    assert "`KL_x`" in notice(alone(rows, f"KL_x = 3 m; {others}", function=function))


ENDS = [Forces(1, "ELU1", 0, -90, -40, 60), Forces(1, "ELU1", 4, -90, 40, -20)]


@pytest.mark.parametrize("options", ["", 'peça = coluna("Barra/Nó/Caso"); M_x_Sd = coluna("MY")'])
def test_robot_gives_member_node_and_combination_in_one_cell(options):
    rows = exported.robot_rows(ENDS, "Barra/Nó/Caso", "{0.member}/ 1{0.x}/ {1} (C)")
    record = job(exported.text(rows), options)
    assert "Força cortante (combinação 101, nó 10)" in [x.name for x in record.checks]
    assert {x.member for x in record.checks} == {"1 (W 200x46,1)"}
    assert "só tem as extremidades da peça 1" in notice(record)


@pytest.mark.parametrize("write", [sap, rfem])
def test_the_ends_are_enough_only_with_no_load_between_them(write):
    assert "só tem as extremidades" in notice(job(write(ENDS)))
    assert not notices(job(write([r._replace(shear=20) for r in ENDS])))
    assert not notices(job(write([r._replace(shear=0, strong=0) for r in ENDS])))


def test_a_cell_of_robot_that_became_a_date():
    rows = exported.robot_rows(ONE)
    rows[2][0] = "2001-01-03"
    assert error(job(exported.text(rows))).span.line == 3


def envelope(rows, case="ENV"):
    """The greatest and the least of each force, at each station."""
    found = []
    for x in dict.fromkeys(r.x for r in rows):
        columns = list(zip(*(r[3:8] for r in rows if r.x == x), strict=True))
        found += [Forces(1, case, x, *map(f, columns), step=f.__name__.title()) for f in (max, min)]
    return found


COLUMN = [*along(1, "ELU1", -700, 60, 30), *along(1, "ELU2", -100, 10, 5)]


@pytest.mark.parametrize(
    "options", ["", 'N_Sd = coluna("P"); sinal_N = "tração positiva"; ignorar = "StepType"']
)
def test_an_envelope_pairs_the_worst_of_each_force(options):
    record = job(sap(envelope(COLUMN)), options)
    assert ratios(record) == approx(typed([-700, 60, 30]))
    assert "envoltórias (ENV)" in notice(record)


forces = st.tuples(*(st.integers(-most, most) for most in (400, 60, 50, 9, 9)))


@pytest.mark.parametrize("front", [NBR, EC3])
@settings(max_examples=8)
@given(cases=st.lists(forces.filter(any), min_size=2, max_size=4))
def test_an_envelope_is_no_milder_than_its_combinations(front, cases):
    rows = [Forces(1, f"ELU{i}", 0, *each) for i, each in enumerate(cases)]
    whole, parts = (job(sap(x), front=front) for x in (envelope(rows), rows))
    assert whole.failures or max(ratios(whole)) >= max(ratios(parts)) * (1 - 1e-9)


def test_a_routine_gets_every_pairing_of_an_envelope():
    """The least compression with the greatest moment: 60 / 100 is in neither row."""
    lines = "definir base(P; S; N_Sd; M_x_Sd)\n  verificar M_x_Sd / -N_Sd <= 1 m\nfim"
    rows = [r._replace(shear=0) for r in envelope([COLUMN[1], COLUMN[4]])]
    rows = [rows[0]._replace(strong=10), rows[1]._replace(strong=60)]
    record = job(sap(rows), 'sinal_N = "tração positiva"', function="base", lines=lines)
    assert max(ratios(record)) == approx(0.6)


def test_the_envelopes_of_the_other_programs():
    high, low = ([r for r in envelope(COLUMN) if r.step == step] for step in ("Max", "Min"))
    signed = [*(r._replace(case="ULS+") for r in high), *(r._replace(case="ULS-") for r in low)]
    by_robot = exported.text(exported.robot_rows(signed, key="1/ x={0.x}/ {1}"))
    for data in (by_robot, rfem(envelope(COLUMN, "RC1"))):
        assert ratios(record := job(data)) == approx(typed([-700, 60, 30]))
        assert "envoltórias" in notice(record)


def test_half_an_envelope():
    record = job(sap([r for r in envelope(COLUMN) if r.step == "Max"]))
    assert any("só tem os máximos" in x for x in notices(record))


def test_a_result_written_as_both_bounds_is_no_envelope():
    record = job(sap([r._replace(step=step) for step in ("Max", "Min") for r in ONE]))
    assert ratios(record) == approx(typed(HOGGING))
    assert not notices(record)


@pytest.mark.parametrize(
    "data",
    [
        sap(along(1, "G", *HOGGING, kind="LinStatic")),
        exported.text(exported.robot_rows(ONE, key="1/ x={0.x}/ 3")),
        rfem(along(1, "LC1", *HOGGING)),
    ],
    ids=["sap", "robot", "rfem"],
)
def test_cases_that_were_not_combined(data):
    assert "casos de carga sem combinar" in notice(record := job(data))
    assert ratios(record) == approx(typed(HOGGING))


MODES = along(1, "Vibra", 0, 900, kind="LinModal", step="Mode")


@pytest.mark.parametrize(
    "data",
    [
        sap(ONE + MODES),
        etabs(ONE + [r._replace(kind="LinModEigen") for r in MODES]),
        exported.text(
            exported.robot_rows(ONE) + exported.robot_rows(MODES, key="1/ x={0.x}/ 5/ 1")[1:]
        ),
    ],
    ids=["sap", "etabs", "robot"],
)
def test_modes_are_left_out(data):
    assert "ficaram de fora" in notice(record := job(data))
    assert ratios(record) == approx(typed(HOGGING))


def test_a_member_with_only_modes_is_refused():
    assert "nenhuma combinação a verificar" in error(job(sap(MODES))).message


EVERYTHING = [
    *(r for i in (1, 2, 3) for r in along(1, f"ELU{i}", -90, -20 * i, 15)),
    *along(1, "ELS rara", -60, -14, 10),
    *along(1, "Vento", 20, 8, 2, kind="LinStatic"),
    *MODES,
]
EVERYTHING += envelope(EVERYTHING[:9])


def test_the_hint_chooses_the_ultimate_combinations():
    record = job(sap(EVERYTHING))
    assert len(notices(record)) == 4
    assert any("nome de serviço (ELS rara)" in x for x in notices(record))
    (choice,) = {re.search('combinações = ".*"', x.hint)[0] for x in record.notices}
    assert choice == 'combinações = "ELU1 a ELU3"'
    for options in (choice, 'combinações = "elu*"', 'combinações = "ELU1; ELU2 a 3"'):
        record = job(sap(EVERYTHING), options)
        assert not notices(record)
        assert ratios(record) == approx(typed([-90, -60, 15]))
        assert "Ficaram de fora: ELS rara, ENV, Vento e Vibra." in notes(record)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ('combinações = "ELU1; ELU2"', "piores do que as verificadas: ELU3 e ENV"),
        ('combinações = "ELS*"', "nome de serviço"),
        ('combinações = "*"', "sem combinar"),
    ],
)
def test_a_wrong_choice_of_combinations(options, words):
    assert any(words in x for x in notices(job(sap(EVERYTHING), options)))


APART = [*along(1, "ELU1", -1200, 5, 9), *along(1, "ELU2", -50, 120, 40)]


@pytest.mark.parametrize(
    ("others", "noticed"),
    [
        (along(1, "C3", -1100, 110), True),
        ([r._replace(step=x) for x in ("Max", "Min") for r in along(1, "C3", -1100, 110)], True),
        (along(1, "C3", -850, 4, -6), False),
        (along(1, "C3", 5, 80, 30), False),
        (along(1, "C3", -450, 45), False),
        (envelope(APART), False),
    ],
    ids=[
        "interaction",
        "nonlinear",
        "smaller",
        "nearly the same sense",
        "between",
        "envelope",
    ],
)
def test_a_combination_left_out_is_compared_in_all_its_forces_together(others, noticed):
    record = job(sap(APART + others), 'combinações = "ELU*"')
    assert [x.endswith("verificadas: C3") for x in notices(record)] == [True] * noticed
    assert ratios(record) == ratios(job(sap(APART)))


@pytest.mark.parametrize("name", ["ELU 3", "elu_3", "ELU-03"])
def test_a_range_takes_a_name_however_it_is_spaced(name):
    record = job(sap(APART + along(1, name, -1100, 110)), 'combinações = "ELU1 a ELU3"')
    assert max(ratios(record)) == approx(max(typed([-1100, 110])))


@pytest.mark.parametrize(
    ("name", "kind"), [("DEAD", "NonStatic"), ("G", "NonStatic"), ("Live", "Combination")]
)
def test_no_choice_hides_a_case_that_may_lack_its_factors(name, kind):
    data = sap(ONE + along(1, name, -50, -9, kind=kind))
    (found,) = job(data).notices
    assert 'combinações = "ELU1"' in found.hint
    assert any(f"({name})" in x for x in notices(job(data, f'combinações = "{name}"')))


def test_a_nonlinear_case_with_the_name_of_an_ultimate_combination():
    assert not notices(job(sap(along(1, "ELU1", *HOGGING, kind="NonStatic"))))


@pytest.mark.parametrize(
    ("options", "words"),
    [('combinações = "ELU*; SIS*"', 'pede "SIS*"'), ('combinação = "ELU1"', "`combinações`")],
)
def test_a_choice_that_is_refused(options, words):
    assert words in said(error(job(sap(EVERYTHING), options)))


def test_the_combinations_of_robot_are_chosen_by_number():
    for choice in ("101 a 102", "101 (C); 102"):
        record = job(robot([*TWO, *along(1, "201", -1)]), f'combinações = "{choice}"', (1, 2))
        assert not notices(record)


@given(st.sets(st.tuples(st.sampled_from(["", "ELU", "C 0", "1.4G+"]), st.integers(0, 12))))
def test_printed_ranges_choose_the_names_that_they_stand_for(numbered):
    every = {f"{stem}{i}" for stem in ("", "ELU", "C 0", "1.4G+") for i in range(13)}
    names = {f"{stem}{i}" for stem, i in numbered}
    assert {x for x in every if any(is_chosen(x, each) for each in ranges(names))} == names


FIVE = [r for member in range(1, 6) for r in along(member, "ELU1", *HOGGING)]


def test_the_members_that_no_call_checks_are_listed():
    assert notice(job(sap(FIVE), members=(2,))).endswith(
        "as peças 1 e 3 a 5, que a tabela `f.xlsx` tem"
    )
    other = 'P = perfil("W 200x46,1")\n'
    other += f'para_cada(barra; tabela("o.csv"); tabela("f.csv"); P = P; S = S; {LENGTHS})'
    first = f"{STEEL}\n{other}\n{other.splitlines()[-1].replace('o.csv', 'p.csv')}"
    files = {"f.csv": sap(FIVE), "o.csv": "Barra;Obs\n1;a\n2;b", "p.csv": "Barra;Obs\n3;a\n5;b"}
    assert notice(calc(first, NBR, files)).endswith("a peça 4, que a tabela `f.csv` tem")


def test_a_member_that_the_export_lacks_is_an_error():
    assert "não tem `9`" in error(job(sap(FIVE), members=(1, 9))).message


def test_an_export_that_was_cut_short():
    assert "da peça 2: faltam linhas de ELU2" in notice(job(sap(TWO[:-3]), members=(1, 2)))


def test_a_sheet_that_was_not_read():
    sheet = '; planilha = "CO1 - 4.1 Members - Internal Fo"'
    options = 'peça = coluna("No."); N_Sd = coluna("N"); sinal_N = "tração positiva"'
    record = job(rfem(TWO), options, (1, 2), table=sheet)
    assert ratios(record, 2) == approx(typed(SAGGING))
    assert "planilhas que não foram lidas: CO2" in notice(record)


def test_a_sheet_of_forces_with_other_titles_is_not_skipped():
    sheets = {f"CO{i} - 4.1 Members": exported.rfem_sheet(ONE) for i in (1, 2)}
    del sheets["CO2 - 4.1 Members"][0]
    assert "parece ter esforços" in error(job(exported.workbook(sheets))).message


def test_the_columns_of_rfem_may_come_in_another_order():
    rows = [[*row[1::-1], *row[2:]] for row in exported.rfem_sheet(ONE)]
    assert ratios(job(exported.text(rows))) == approx(typed(HOGGING))


def test_a_fault_is_placed_in_its_own_sheet():
    sheets = {f"CO{i} - 4.1": exported.rfem_sheet(ONE) for i in (1, 2)}
    sheets["CO2 - 4.1"][5][7] = "?"
    found = error(job(exported.workbook(sheets)))
    assert found.span[:2] == ("f.xlsx[CO2 - 4.1]", 6)
    assert "célula H6" in said(found)


@pytest.mark.parametrize("write", [sap, robot, rfem])
def test_torsion(write):
    """The web of a W 200x46,1 takes about 0.07 kN·m at 5 MPa."""
    assert "momentos de torção" in notice(job(write([r._replace(torsion=0.5) for r in ONE])))
    assert not notices(job(write([r._replace(torsion=0.01) for r in ONE])))


@pytest.mark.parametrize(
    ("write", "options", "words"),
    [
        (sap, 'sinal_N = "compressão positiva"', "mas o SAP2000 exporta com tração positiva"),
        (robot, 'sinal_N = "tração positiva"', "mas o Robot exporta com compressão positiva"),
        (
            sap,
            'M_x_Sd = coluna("M2"); M_y_Sd = coluna("M3")',
            "`M_x_Sd` é o momento do eixo de maior",
        ),
        (robot, 'M_x_Sd = coluna("MX")', "que no Robot é o momento de torção"),
        (rfem, 'M_y_Sd = coluna("My")', "que no RFEM/RSTAB é o momento do eixo de maior inércia"),
        (sap, 'V_Sd = coluna("V3")', "é o esforço cortante perpendicular à alma"),
        (sap, 'M_x_Sd = abs(coluna("M3"))', "troca o sinal do momento"),
        (sap, 'N_Sd = max(coluna("P"); 0 kN)', "anula esforços"),
        (sap, 'ignorar = "M2"', "na coluna `M2` esforços que nenhuma verificação recebe"),
        (sap, "N_Sd = 0 kN", "na coluna `P`"),
    ],
)
def test_a_mapping_that_is_likely_a_slip(write, options, words):
    assert any(words in x for x in notices(job(write(ONE), options)))


def test_an_explicit_mapping_wins():
    swapped = 'M_x_Sd = coluna("M2"); M_y_Sd = 2 * coluna("M3"); sinal_N = "compressão positiva"'
    assert ratios(job(sap(ONE), swapped)) == approx(typed([90, 2, 15, -40, 3]))


def test_a_column_that_is_missing_from_the_export():
    rows = [[x for j, x in enumerate(row) if j != 5] for row in exported.sap_rows(ONE)]
    record = job(exported.text(rows))
    assert "não tem o esforço normal" in notice(record)
    assert not notices(job(exported.text(rows), record.notices[0].hint.partition("escreva ")[2]))


def test_a_function_of_one_axis_gets_that_axis():
    record = job(sap(along(1, "ELU1", 0, 0, 0, 7)), 'eixo = "y"', function="flexao")
    assert ratios(record) == approx(typed([0, 0, 0, 7]))
    assert not notices(record)
    assert "coluna `M2`" in notice(
        job(sap(along(1, "ELU1", 0, 20, 0, 7)), "L_b = 1 m", function="flexao")
    )


def test_a_routine_gets_the_forces_that_the_standard_names_so():
    lines = "definir f(P; S; N_Sd; M_x; V_Sd)\n"
    lines += f"  barra(P; S; N_Sd = -N_Sd; M_x_Sd = M_x; V_Sd = V_Sd; {LENGTHS})\nfim"
    data = robot(along(1, "ELU1", -90, 20, 15))
    hint = error(job(data, function="f", lines=lines)).hint
    assert hint == 'escreva sinal_N = "compressão positiva"'
    record = job(data, hint.removeprefix("escreva "), function="f", lines=lines)
    assert max(ratios(record)) == approx(max(typed([-90, 20, 15])))
    assert not notices(record)


@pytest.mark.parametrize(
    ("title", "cell", "noticed"),
    [
        ("Mz (kN.m)", "5", True),
        ("Mz", "5", True),
        ("Outro", "5 kN.m", True),
        ("Mz (kN.m)", "M_vento", True),
        ("Mz (kN.m)", "0,001", False),
        ("M_Rd (kN.m)", "50", False),
        ("Cota (m)", "5", False),
    ],
)
def test_an_ignored_column_of_any_table(title, cell, noticed):
    name = title.partition(" ")[0]
    call = f'barra; tabela("t.csv"); S = S; L_b = 1 m; ignorar = "{name}"'
    files = {"t.csv": f"Barra;Perfil;M_x_Sd (kN.m);{title}\nV1;W 200x15;9;{cell}"}
    record = calc(f"{STEEL}\npara_cada({call})", NBR, files)
    assert [f"coluna `{name}`" in x for x in notices(record)] == [True] * noticed


def test_a_column_that_another_call_checks_is_no_omission():
    lines = f'{STEEL}\npara_cada(flexao; tabela("t.csv"); S = S; L_b = 1 m; ignorar = "V_Sd")\n'
    files = {"t.csv": "Barra;Perfil;M_Sd (kN.m);V_Sd (kN)\nV1;W 200x15;9;40"}
    assert "coluna `V_Sd`" in notice(calc(lines, NBR, files))
    lines += 'para_cada(cortante; tabela("t.csv"); S = S; ignorar = "M_Sd")'
    assert not notices(calc(lines, NBR, files))


ROUTINES = """definir torcao(P; T)
  verificar abs(T) * P.t_f / P.J <= 150 MPa
fim
definir flecha(P)
  verificar 5 * 2 kN/m * (3 m)^4 / (384 * S.E * P.I_x) <= 3 m / 350
fim"""
BENDING = 'flexao; tabela("a.csv"); tabela("f.csv"); S = S; L_b = 1 m'
SHEAR = 'cortante; tabela("a.csv"); tabela("f.csv"); S = S'
TORSION = 'torcao; tabela("a.csv"); tabela("f.csv"); T = coluna("T")'


def left_open(*calls):
    files = {"f.csv": sap(along(1, "ELU1", 0, 20, 15, torsion=0.5))}
    files |= {"a.csv": "Barra;Perfil\n1;W 200x46,1", "b.csv": "Barra;Perfil\n1;W 360x39"}
    lines = "".join(f"\npara_cada({call})" for call in calls)
    record = calc(f"{STEEL}\n{ROUTINES}{lines}", NBR, files)
    assert not record.errors, record.errors
    return " ".join(topic for gap in record.gaps for topic in gap.labels)


def test_the_calls_over_one_table_add_up():
    assert "todas as resistências" in left_open(TORSION)
    assert left_open(BENDING, TORSION) == left_open(TORSION, BENDING) == left_open(BENDING)
    assert "cortante" in left_open(BENDING)
    assert "cortante" not in left_open(BENDING, SHEAR)
    assert "deslocamentos" in left_open(BENDING)
    assert "deslocamentos" not in left_open(BENDING, 'flecha; tabela("a.csv")')


def test_a_call_with_another_section_verifies_another_member():
    assert "todas as resistências" in left_open(BENDING, TORSION.replace("a.csv", "b.csv"))


def test_the_hint_on_a_negative_moment_names_only_an_argument_that_exists():
    """Javaroni's `flexao` takes M_cr, and its `barra` has no such argument for either flange."""
    data = sap(along(1, "ELU", 0, -5, 0, 0, 0))
    table = "Tabela: Barras {#barras}\n| Barra | Perfil |\n|-|-|\n| 1 | Ue 200x75x20x2,65 |\n\n"

    def hint(bracing):
        call = 'para_cada(flexao; tabela("barras"); tabela("f.xlsx"); ignorar = "V2"; S = S'
        lines = source(f"{STEEL}\n{call}; {bracing})")
        record = run(f"---\n{JAVARONI}\n---\n{table}{lines}", {"f.xlsx": data})
        assert not record.errors
        (notice,) = (x for x in record.notices if "só negativo" in x.message)
        return notice.hint

    assert hint("L_b = 1 m") == "use `barra`, que aceita L_b_neg"
    assert hint("M_cr = 30 kN.m") == "confira se `M_cr` foi calculado com esse travamento"
