from tests.support.helpers import NBR, error, printed, run, said, values

V1 = "# V1\n`calc L = 4 m` `calc M = 2 kN * L` `calc W = M / 2`\n"


def test_a_scope_keeps_its_names_and_those_of_its_subheadings():
    record = run(
        "`calc q = 2`\n# A {escopo=V1}\n`calc L = 3`\n## Sub\n`calc R = q * L`\n"
        "# B {escopo=V2}\n`calc L = 5` `calc R = q * L`\n# C\n`calc T = V1.R + V2.R`"
    )
    assert values(record) == {"q": 2, "V1.L": 3, "V1.R": 6, "V2.L": 5, "V2.R": 10, "T": 16}
    assert not record.diagnostics
    assert printed(record)[-1] == "T = V1.R + V2.R = 6 + 10 = 16"


def test_a_scoped_name_is_unknown_outside_and_the_error_says_where_it_is():
    assert "escreva V1.L" in said(error(run("# A {escopo=V1}\n`calc L = 3`\n# B\n`calc L`")))


def test_scopes_nest():
    text = "# A {escopo=P}\n## B {escopo=V}\n`calc L = 3`\n# C\n`calc x = P.V.L`"
    assert values(run(text))["x"] == 3


def test_a_scope_name_is_used_once():
    assert "já está em uso" in error(run("# A {escopo=V}\n# B {escopo=V}")).message


def test_a_value_computed_from_a_redefined_name_is_stale_however_far():
    found = error(run(V1 + "# V2\n`calc L = 6 m` `calc W`"))
    assert "`W` está desatualizado" in found.message
    assert "`L` da linha 2, redefinido na linha 4" in found.message


def test_computing_it_again_mends_it():
    assert values(run(V1 + "# V2\n`calc L = 6 m` `calc M = 2 kN * L` `calc x = M`"))["x"] == 12e3


def test_a_name_may_be_redefined_from_its_old_value():
    assert values(run(V1 + "# V2\n`calc L = L / 2` `calc x = L`"))["x"] == 2


def test_hiding_a_name_makes_its_dependents_stale_only_inside_the_scope():
    hiding = V1 + "# V2 {escopo=V2}\n`calc L = 6 m`"
    assert "desatualizado" in error(run(hiding + " `calc M`")).message
    assert values(run(hiding + "\n# Fim\n`calc x = M`"))["x"] == 8e3


def test_a_stale_value_does_not_escape_through_its_scope():
    text = "`calc L = 4`\n# A {escopo=V1}\n`calc M = 2 * L` `calc L = 8`\n# B\n`calc V1.M`"
    assert "`M` está desatualizado" in error(run(text)).message


def test_a_library_result_goes_stale_too():
    text = (
        f'---\n{NBR}\n---\n# A\n`calc P = perfil("W 150x13")` `calc R = cortante(P; aco("A36"))`\n'
        '# B\n`calc P = perfil("W 200x15")` `calc R.V_Rd`'
    )
    assert "`R` está desatualizado" in error(run(text)).message


def test_inheriting_one_of_several_definitions_warns():
    record = run("# V1\n`calc L_b = 1 m`\n# V2\n`calc L_b = 2 m` `calc L_b`\n# V3\n`calc L_b`")
    (warning,) = record.diagnostics
    assert warning.warning
    assert warning.span.line == 6
    assert "vem da linha 4, mas também é definido na linha 2" in warning.message


def test_ids_and_their_links_survive_a_change_of_prose():
    def links(text):
        return [(value.origin.id, value.origin.uses) for value in run(text).values]

    assert links(V1) == [("V1/L", ()), ("V1/M", ("V1/L",)), ("V1/W", ("V1/M",))]
    assert links("Texto novo.\n\n" + V1) == links(V1)


def test_a_field_names_its_owner_when_two_could_be_meant():
    text = f'---\n{NBR}\n---\n`calc P = perfil("W 150x13")` `calc a = 2 * P.d`'
    assert printed(run(text))[-1].startswith("a = 2 · d =")
    text += ' `calc Q = perfil("W 200x15")` `calc b = Q.d - P.d`'
    assert printed(run(text))[-1] == "b = Q.d − P.d = 200 mm − 148 mm = 52 mm"
