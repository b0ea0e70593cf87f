"""A standard is its own package and one line of the registry, as docs/dev/recipes.md says."""

import json
import re
import shutil
import subprocess
import sys

import pytest

from tests.support.helpers import ROOT, source

TABLE = "Tabela: Esforços {{#t}}\n|Peça|Combinação|{}_Sd (kN)|\n|-|-|-|\n|B1|a|30|\n|B1|b|60|\n\n"
MEMBER = 'P = perfil("W 150x13")\nS = aco("MR250")\n'


def installed(folder, name, files):
    """A way to check a memo with a copy of the source that has one more standard."""
    shutil.copytree(ROOT / "memo", folder / "memo")
    (package := folder / "memo/library/standards" / name).mkdir()
    for file, text in files.items():
        (package / file).write_text(text, "utf-8")
    registry, opening = folder / "memo/library/registry.py", "_STANDARDS = {\n"
    line = f'    "{name}": Entry("standards.{name}.{name.upper()}"),\n'
    registry.write_text(registry.read_text("utf-8").replace(opening, opening + line), "utf-8")

    def check(lines, tables=""):
        text = f"---\nnorma: {name.upper()} 1\n---\n{tables}{source(MEMBER + lines)}"
        (folder / "m.md").write_text(text, "utf-8")
        line = [sys.executable, "-m", "memo", "check", "--json", "m.md"]
        return json.loads(subprocess.run(line, cwd=folder, capture_output=True, timeout=120).stdout)

    return check


def ratio(report):
    assert report["errors"] == []
    return max(check["ratio"] for check in report["checks"])


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    page = (ROOT / "docs/dev/recipes.md").read_text("utf-8")
    files = re.findall(r"(?s)```python\n# memo/library/standards/demo/(\S+)\n(.*?)```", page)
    return installed(tmp_path_factory.mktemp("demo"), "demo", dict(files))


@pytest.mark.parametrize(
    "lines",
    [
        "cortante(P; S; V_Sd = 60 kN)",
        "barra(P; S; V_Sd = -60 kN)",
        'G = acao("peso próprio do aço"; V = 48 kN)\nbarra(P; S; combinacoes(G))',
        'para_cada(barra; tabela("t"); P = P; S = S)',
    ],
    ids=["check", "typed", "combined", "tabled"],
)
def test_the_standard_of_the_recipes(demo, lines):
    resistance = 0.6 * 148 * 4.3 * 250 / 1.1
    assert ratio(demo(lines, TABLE.format("V"))) == pytest.approx(60_000 / resistance)


def test_a_force_that_no_limit_state_takes_is_refused(demo):
    beam = "V1 = analise.viga(vãos = [2 m]; q = 9 kN/m; P = P; S = S)\n"
    (error,) = demo(f"{beam}barra(P; S; analise.esforcos(V1))")["errors"]
    assert "a DEMO 1 não tem, na biblioteca, verificação para `M_x`" in error["message"]


@pytest.fixture(scope="module")
def toy(tmp_path_factory):
    """It was written from docs/dev alone, with no sight of the source."""
    files = {x.name: x.read_text("utf-8") for x in (ROOT / "tests/support/toy").glob("*.py")}
    return installed(tmp_path_factory.mktemp("toy"), "toy", files)


TRUSS = """Tabela: Nós {#nos}
|Nó|x (m)|y (m)|Apoio|
|-|-|-|-|
|A|0|0|fixo|
|B|3|2||
|C|6|0|móvel|

Tabela: Barras {#barras}
|Barra|Início|Fim|Perfil|
|-|-|-|-|
|1|A|B|P|
|2|B|C|P|
|3|A|C|P|

Tabela: Cargas {#cargas}
|Nó|Valor|
|-|-|
|B|80 kN|

"""
ANALYSED = 'T = analise.trelica(tabela("nos"); tabela("barras"); tabela("cargas"); S)\n'


@pytest.mark.parametrize(
    ("lines", "tables"),
    [
        ("barra(P; S; N_Sd = 60 kN)", ""),
        ('G = acao("peso próprio do aço"; N = 48 kN)\nbarra(P; S; combinacoes(G))', ""),
        (
            'para_cada(barra; tabela("t"); P = P; S = S; sinal_N = "tração positiva")',
            TABLE.format("N"),
        ),
        (f'{ANALYSED}barra(P; S; analise.esforcos(T; barra = "3"))', TRUSS),  # 40 kN · 3/2
    ],
    ids=["typed", "combined", "tabled", "analysed"],
)
def test_a_newcomers_standard(toy, lines, tables):
    assert ratio(toy(lines, tables)) == pytest.approx(60_000 / (1660 * 250 / 1.25))


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ("barra(P; S; N_Sd = -1 kN)", "verificação para `N` negativo"),
        ('barra(P; aco("AR 415"); N_Sd = 1 kN)', "(TOY 1, 2.1): 415 MPa > 400 MPa"),
    ],
)
def test_a_newcomers_standard_refuses(toy, lines, cause):
    (error,) = toy(lines)["errors"]
    assert cause in error["message"]
