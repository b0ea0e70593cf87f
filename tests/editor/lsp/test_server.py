"""The language server, as an editor sees it. One process serves all these tests."""

import asyncio
import json
import os
import re
import shutil
import subprocess
import sys
import unicodedata
from contextlib import asynccontextmanager

import pytest
import pytest_asyncio
import pytest_lsp
from lsprotocol import types

from tests.support.helpers import COLD, EC3, NBR, NOTICED, ROOT, run, source

pytestmark = pytest.mark.asyncio(loop_scope="module")
ERROR, WARNING = types.DiagnosticSeverity.Error, types.DiagnosticSeverity.Warning
EVERYWHERE = types.Range(types.Position(0, 0), types.Position(9999, 0))
ENVIRONMENT = os.environ | {"PYTHONPATH": str(ROOT)}
# Z_x = 96,4 cm³, so M_Rd = 96,4 · 25 / 1,1 = 2190,91 kN·cm; and M_Sd = 8 · 4² / 8 = 16 kN·m.
BEAM = f"""---
{NBR}
---

O vão é `calc L = 4 m`, ou `calc L -> cm`.

```calc
q = 8 kN/m   # carga de cálculo
P = perfil("W 150x13")
S = aco("MR250")
M_Sd = q * L^2 / 8 -> kN.m   # momento no vão
V1 = flexao(P; S; M_Sd = M_Sd; L_b = 0 m)
R = V1.M_Rd
verificar L <= 5 m
definir dobro(a; fator = 2) = fator * a   # o dobro
```
"""


@asynccontextmanager
async def session(of_documents=None):
    client = pytest_lsp.make_test_lsp_client()
    await client.start_io(sys.executable, "-m", "memo", "lsp", "--stdio", env=ENVIRONMENT)
    capabilities = types.ClientCapabilities(text_document=of_documents)
    await client.initialize_session(types.InitializeParams(capabilities))
    yield client
    await client.shutdown_session()
    await client.stop()
    assert client._server.returncode == 0


@pytest_asyncio.fixture(scope="module", loop_scope="module")
async def client():
    async with session() as running:
        yield running


class Document:
    """A text that is open in the editor. `‸` marks a place in a piece of it."""

    def __init__(self, client, uri, text):
        self.client, self.uri, self.text, self.version = client, uri, text, 0
        self.id = types.TextDocumentIdentifier(uri)
        item = types.TextDocumentItem(uri, "markdown", 0, text)
        client.text_document_did_open(types.DidOpenTextDocumentParams(item))

    def write(self, text):
        self.text, self.version = text, self.version + 1
        document = types.VersionedTextDocumentIdentifier(self.version, self.uri)
        change = types.TextDocumentContentChangeWholeDocument(text)
        self.client.text_document_did_change(types.DidChangeTextDocumentParams(document, [change]))

    def replace(self, old, new):
        assert old in self.text
        self.write(self.text.replace(old, new))

    def close(self):
        self.client.text_document_did_close(types.DidCloseTextDocumentParams(self.id))

    def at(self, marked):
        offset = self.text.index(marked.replace("‸", "")) + marked.index("‸")
        *above, before = self.text[:offset].split("\n")
        return types.Position(len(above), len(before.encode("utf-16-le")) // 2)

    async def hints(self):
        params = types.InlayHintParams(self.id, EVERYWHERE)
        return await self.client.text_document_inlay_hint_async(params)

    async def labels(self):
        return [hint.label for hint in await self.hints()]

    async def diagnostics(self):
        await self.hints()  # which are answered only after the diagnostics of the same text
        return list(self.client.diagnostics.get(self.uri, ()))

    async def hover(self, marked):
        params = types.HoverParams(self.id, self.at(marked))
        found = await self.client.text_document_hover_async(params)
        return found and re.sub("\n+", "\n", re.sub("```(text)?", "", found.contents.value)).strip()

    async def definition(self, marked):
        params = types.DefinitionParams(self.id, self.at(marked))
        found = await self.client.text_document_definition_async(params)
        return found and (found.uri, found.range.start)

    async def typing(self, marked):
        """Replace the whole text, and give the place of its mark."""
        self.write(marked.replace("‸", ""))
        await self.hints()
        return self.at(marked)

    async def items(self, marked):
        params = types.CompletionParams(self.id, await self.typing(marked))
        return (await self.client.text_document_completion_async(params)).items

    async def offers(self, marked):
        return [item.text_edit.new_text for item in await self.items(marked)]


@pytest_asyncio.fixture(loop_scope="module")
async def edit(client, tmp_path):
    opened, folder = [], tmp_path / "obra São João"

    def save(name, text):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(text.encode())
        return (folder / name).as_uri()

    def edit(text, name="memória.md", uri=None):
        opened.append(Document(client, uri or save(name, text), text))
        return opened[-1]

    edit.save = save
    yield edit
    for document in opened:
        document.close()


async def published(client, uri, wanted):
    """Wait, asking nothing, until the messages of a file are these."""
    async with asyncio.timeout(60):
        while [x.message.split("\n")[0] for x in client.diagnostics.get(uri, ())] != wanted:
            await client.wait_for_notification(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)


def typed(line, text=BEAM):
    return text.removesuffix("```\n") + f"{line}\n```\n"


@pytest.mark.slow
async def test_an_error_shows_while_typing_and_goes_when_mended(client, edit):
    memo = edit(BEAM)
    mismatch = "não é possível somar força por comprimento (kN/m) e número sem unidade"
    memo.replace("q * L^2 / 8", "q + 8")
    await published(client, memo.uri, [mismatch])
    (found,) = client.diagnostics[memo.uri]
    assert (found.severity, found.range.start) == (ERROR, memo.at("q ‸+ 8"))
    assert "\nnota: q = 8 kN/m vem da linha 8\ndica: escreva a unidade" in found.message
    assert await memo.labels() == ["= 400 cm", "taxa 0,80: atende"]

    memo.write(BEAM)
    await published(client, memo.uri, [])


async def test_a_failed_check_is_a_warning_with_its_ratio(edit):
    memo = edit(BEAM.replace("q = 8", "q = 12"))  # 24 / 21,909

    (found,) = await memo.diagnostics()

    assert (found.severity, found.range.start) == (WARNING, memo.at("‸V1 = "))
    assert re.fullmatch(r"não atende: .* \(taxa 1,10; NBR 8800:2008, 5\.4\.2\)", found.message)
    assert "taxa 1,10: NÃO ATENDE" in await memo.labels()


@pytest.mark.parametrize("kind", NOTICED)
async def test_a_notice_is_a_warning(edit, kind):
    (notice,) = run(NOTICED[kind]).notices

    (found,) = await edit(NOTICED[kind]).diagnostics()

    assert (found.severity, found.range.start.line) == (WARNING, notice.span.line - 1)
    assert found.message == f"{notice.message}\ndica: {notice.hint}"


async def test_hints_are_results_and_follow_the_last_keystroke(edit):
    memo = edit(BEAM)
    assert [(hint.position, hint.label) for hint in await memo.hints()] == [
        (memo.at("L -> cm‸`"), "= 400 cm"),
        (memo.at("-> kN.m‸ "), "= 16 kN·m"),
        (memo.at("L_b = 0 m)‸"), "taxa 0,73: atende"),
        (memo.at("V1.M_Rd‸"), "= 2190,91 kN·cm"),
        (memo.at("<= 5 m‸"), "taxa 0,80: atende"),
    ]
    for load in range(1, 40):
        memo.write(BEAM.replace("q = 8", f"q = {load}"))
    assert (await memo.labels())[1] == "= 78 kN·m"

    memo.write(BEAM.replace("M_Sd = M_Sd; ", ""))
    assert (await memo.labels())[2] == "M_Rd = 2190,91 kN·cm: não verificado"


@pytest.mark.parametrize("form", ["NFC", "NFD"])
async def test_positions_are_the_editors(edit, form):
    text = "\ufeffAção 🏗 `calc γ_ação = 2 * 3`\r\n\r\n```calc\r\n\tvão\t= γ_ação * zz\r\n```\r\n"
    memo = edit(unicodedata.normalize(form, text))

    def at(marked):
        return memo.at(unicodedata.normalize(form, marked))

    (found,) = await memo.diagnostics()
    assert found.range == types.Range(at("* ‸zz"), at("zz‸"))
    assert [(x.position, x.label) for x in await memo.hints()] == [(at("* 3‸"), "= 6")]
    assert await memo.definition("= ‸γ") == (memo.uri, at("calc ‸γ"))


async def test_what_is_no_memo_gets_nothing(client, edit):
    example = f"# Notas\n\n````markdown\n{source('a = b')}````\n"
    texts = {"README.md": source("a = b"), "notas.md": example, "ata.md": "@ninguém calcula $$ 5"}
    for name, text in texts.items():
        plain = edit(text, name)
        assert await plain.labels() == []
        assert plain.uri not in client.diagnostics


async def test_a_text_that_was_never_saved(edit):
    memo = edit(source('a = 2 * 3\nT = tabela("a.csv")'), uri="untitled:Untitled-1")

    assert await memo.labels() == ["= 6"]
    assert "a memória ainda não tem pasta" in (await memo.diagnostics())[0].message


async def test_the_deepest_memo_that_the_limits_allow(edit):
    memo = edit(source(f"definir f(n) = se(n < 1; 0; {'(' * 9}1 + f(n - 1){')' * 9})\nx = f(98)"))

    assert await memo.labels() == ["= 98"]


async def test_a_run_without_end_gives_way_to_the_next_text(edit):
    memo = edit(source("definir f(n) = se(n < 1; 1; f(n - 1) + f(n - 1))\nx = f(2)"))
    await memo.hints()
    memo.replace("f(2)", "f(60)")
    params = types.CompletionParams(memo.id, memo.at("x = ‸"))
    assert "f" in [
        x.label for x in (await memo.client.text_document_completion_async(params)).items
    ]

    memo.replace("f(60)", "f(3)")
    assert await memo.labels() == ["= 8"]


async def test_a_chapter_is_worked_through_its_memo(client, edit):
    text = source('L = 4 m\nincluir "capítulos/viga.md"\nR = 2 * M')
    main = edit.save("obra.md", text)
    chapter = edit(source("M = 3 kN * L"), "capítulos/viga.md")
    assert await chapter.diagnostics() == []
    assert await chapter.labels() == ["= 12 kN·m"]
    assert await chapter.definition("* ‸L") == (main, types.Position(1, 0))
    assert await chapter.hover("* ‸L") == "L = 4 m\nNa memória `obra.md`."
    offered = await chapter.offers(source("M = 3 kN * L\nN = ‸"))
    assert {"L", "M"} <= set(offered) and "R" not in offered

    memo = edit(text, "obra.md")
    memo.replace("4 m", "5 m")
    chapter.write(source("M = 7 kN * L\nN = 1 + y"))
    assert await memo.labels() == ["= 70 kN·m"]
    assert await memo.diagnostics() == []
    assert [x.range.start for x in await chapter.diagnostics()] == [chapter.at("+ ‸y")]
    assert await memo.definition("* ‸M") == (chapter.uri, chapter.at("‸M = "))
    assert await memo.definition('"cap‸') == (chapter.uri, types.Position(0, 0))

    chapter.close()  # unsaved, so the disk's text is back
    await published(client, chapter.uri, [])
    assert await memo.labels() == ["= 30 kN·m"]


async def test_a_chapter_follows_its_memo_through_an_error_but_not_a_deletion(edit, tmp_path):
    text = source('L = 2 m\nincluir "viga.md"')
    edit.save("obra.md", text)
    chapter = edit(source("A = L^2"), "viga.md")
    assert await chapter.labels() == ["= 4 m²"]

    edit.save("obra.md", "---\n" + text)
    assert (await chapter.labels(), await chapter.diagnostics()) == ([], [])

    next(tmp_path.glob("*/obra.md")).unlink()
    assert "`L` não foi definido" in (await chapter.diagnostics())[0].message


async def test_a_chapter_included_twice_shows_both_results(edit):
    part = "# Viga {{escopo=V{0}}}\n\n" + source('L = {0} m\nincluir "viga.md"')
    edit.save("obra.md", part.format(2) + part.format(3))

    assert await edit(source("A = L^2"), "viga.md").labels() == ["= 4 m² | = 9 m²"]


async def test_a_data_file_that_changes_on_disk(client, edit):
    data = edit.save("vãos.csv", "Peça;L (m)\nV1;4\nV2;5\n")
    memo = edit(source('T = tabela("vãos.csv")\nL = soma(coluna(T; "L"))'))
    assert await memo.labels() == ["= 9 m"]
    assert await memo.definition('"v‸ãos') == (data, types.Position(0, 0))

    edit.save("vãos.csv", "Peça;L (m)\nV1;4\nV2;15\n")
    assert await memo.labels() == ["= 19 m"]

    edit.save("vãos.csv", "Peça;L (m)\nV1;4\nV2;1.250\n")
    async with asyncio.timeout(60):
        while not client.diagnostics.get(data):
            await client.wait_for_notification(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
    assert client.diagnostics[data][0].range.start == types.Position(2, 3)

    memo.close()
    await published(client, data, [])


async def test_hover(edit):
    memo = edit(BEAM)

    assert await memo.hover("= M‸_Sd;") == (
        "M_Sd = 16 kN·m\nmomento no vão\nM_Sd = q · L^2 / 8 = 8 kN/m · (4 m)^2 / 8 = 16 kN·m"
    )
    assert await memo.hover("‸M_Sd = q") == await memo.hover("= M‸_Sd;")
    field = (await memo.hover("V1.M‸_Rd")).split("\n")
    assert field[0] == "M_Rd = 2190,91 kN·cm"
    assert field[1].startswith("momento fletor resistente de cálculo")
    assert field[-1].startswith("NBR 8800:2008, 5.4.2")
    assert (await memo.hover("‸R = V1")).endswith(field[-1])
    assert "taxa 0,73: atende" in await memo.hover("‸V1.M_Rd")
    assert (await memo.hover("fle‸xao")).startswith("nbr8800.flexao(P; S; M_Sd=; L_b=")
    assert (await memo.hover("L‸_b")).startswith("L_b: comprimento destravado")
    assert await memo.hover("do‸bro(") == "dobro(a; fator)\no dobro"
    assert await memo.hover("O v‸ão") is None

    memo.replace("q = 8 kN/m", "q = 8 kN/")
    assert await memo.hover("= M‸_Sd;") == "`M_Sd` não foi calculado, por causa de um erro."


SCOPES = """`calc L = 1 m` `calc b = 2 m`

# Primeira {escopo=V1}

`calc L = 2 m` `calc A = L * b`

# Segunda

```calc
c = 3 * L
L = 5 m
d = 4 * L + V1.L
definir f(b)
  L = 2 * b   # o dobro [5.1]
  x = L + d
fim
R = f(b = 1 m)
y = R.L
T = tabela("vãos")
s = coluna(T; "L")
```

Tabela: Vãos {#vãos}
| Peça | L     |
|------|-------|
| V9   | d / 2 |
"""


async def test_definition_follows_scopes_redefinitions_and_routines(edit):
    memo = edit(SCOPES)
    assert ERROR not in [each.severity for each in await memo.diagnostics()]
    for use, place in {
        "A = ‸L": "calc ‸L = 2 m",
        "L * ‸b": "‸b = 2 m",
        "3 * ‸L": "‸L = 1 m",
        "4 * ‸L": "‸L = 5 m",
        "V1.‸L": "calc ‸L = 2 m",
        "‸V1.L": "‸# Primeira",
        "2 * ‸b": "f(‸b)",
        "x = ‸L": "‸L = 2 * b",
        "L + ‸d": "‸d = 4",
        "R = ‸f": "definir ‸f",
        "f(‸b = 1": "f(‸b)",
        "R.‸L": "‸L = 2 * b",
        '("v‸ãos")': "Tabela: ‸Vãos",
        "| ‸d / 2": "‸d = 4",
    }.items():
        assert await memo.definition(use) == (memo.uri, memo.at(place)), use
    assert await memo.hover("3 * ‸L") == "L = 1 m"
    assert await memo.hover("x = ‸L") == "`L` é da rotina, e muda a cada chamada.\no dobro\n5.1"
    assert await memo.hover("R.‸L") == "L = 2 m\no dobro\n5.1"


COMPLETIONS = [
    # The text, some of what is offered, and some of what is not.
    (typed("x = fle‸"), "flexao|raiz|para_cada|M_Sd|L|dobro|ec3", "x|encurvadura_lateral|kN"),
    (typed("ver‸"), "verificar|definir", ""),
    (typed("x = ec3.‸"), "encurvadura_lateral", "raiz|L|cortante"),
    (typed("flexao(P; S; L_b = 2 m; ‸"), "M_Sd = |C_b = |M_Sd", "L_b = |P = "),
    (typed("flexao(P; S; ‸; C_b = 1)"), "L_b = ", "C_b = "),
    (typed("flexao(P; S;\n  L_b = max(L; 1 m);\n  ‸\n)"), "M_Sd = ", "L_b = "),
    (typed("flexao(P; S; L_b = ‸"), "L", "M_Sd = "),
    (typed("dobro(1; ‸"), "fator = ", "a = "),
    (typed('dimensionar(flexao; "W"; ‸'), "L_b = |altura_max = ", ""),
    (typed("x = 2 * (V1.‸"), "M_Rd|M_Rd_FLM|taxa|ok", "L|flexao"),
    (typed("x = P.I‸ * 2"), "I_x|Z_x", "M_Rd"),
    (typed('x = perfil("W 3‸'), "W 310x38,7|IPE 300", "MR 250|L"),
    (typed('x = aco("‸")'), "MR 250|ASTM A572 Gr 50", "S355"),
    (source('x = aco("‸', EC3), "S355", "MR 250"),
    (source('x = aco("‸', COLD), "ZAR 345", "S355"),
    (source('x = perfil("‸', COLD), "Ue 150x60x20x2,00", "W 310x38,7"),
    (typed('flexao(P; S; eixo = "‸'), "x|y", "L"),
    (typed("flexao(P; S; eixo = ‸"), '"x"|"y"', ""),
    (typed('parafusos("A325"; d_b = 3/4"; ‸'), "n = ", "d_b = "),
    (typed("x = 5,5 k‸"), "kN|kN/m|kN.m|MPa", "L"),
    (typed("x = M_Sd -> ‸"), "kN.cm", "L"),
    (typed("definir f(altura)\n  Q = perfil(altura)\n  z = ‸"), "altura|Q|L", ""),
    (typed("definir f(altura)\n  Q = perfil(altura)\n  z = Q.‸"), "I_x", ""),
    (BEAM + "\n- O momento é `calc V1.‸", "M_Rd", ""),
    (BEAM + "\n| a |\n|---|\n| `calc 2 * ‸` |\n", "M_Sd", ""),
    (BEAM + "\n> ```calc\n> x = ‸", "M_Sd", ""),
    (SCOPES.replace("c = 3 * L", "c = ‸"), "L|b|V1", "A|d|f"),
    (SCOPES.replace("c = 3 * L", "c = V1.‸"), "L|A", "b"),
    (BEAM.replace("---\n\n", "‸\n---\n\n"), "titulo: |unidades: ", "norma: |L"),
    ("---\ntit‸", "titulo: ", ""),
    ("---\nnorma: [NBR 8800:2008, NBR‸\n---\n", "NBR 6123:1988", "titulo: "),
    ("---\ntitulo: T\nunidades: ‸\n---\n", "kN-m", ""),
    ("---\ntitulo: T\nrevisoes:\n  - ‸\n---\n", "rev: ", "titulo: "),
]
SILENT = [
    BEAM + "\nA viga V1.‸",
    BEAM + "\nEm `calc L` e ‸ `código`",
    BEAM + "\n<!-- `calc ‸` -->",
    BEAM + "\n```python\nV1.‸\n```\n",
    typed("x = 1  # como V1.‸"),
    typed("x = 2.‸"),
    typed("definir g(‸"),
    "---\nlayout: post\n‸\n---\n",
]


@pytest.mark.slow
async def test_completion(edit):
    memo = edit(BEAM)
    for text, present, absent in COMPLETIONS:
        offered = set(await memo.offers(text))
        assert set(present.split("|")) <= offered, text
        assert not offered & set(absent.split("|")), text
    for text in SILENT:
        assert await memo.offers(text) == [], text


async def test_a_completion_replaces_what_was_begun(edit):
    memo = edit(BEAM)
    for line, start in {
        'x = perfil("W 3‸': '"‸W 3',
        "x = 5 kN/c‸": "5 ‸kN/c",
        "\tvão = V1.M_R‸ * 2": "V1.‸M_R ",
    }.items():
        first, *_ = await memo.items(typed(line))
        assert first.text_edit.range == types.Range(memo.at(start), memo.at(line))


async def signature(memo, line):
    params = types.SignatureHelpParams(memo.id, await memo.typing(typed(line)))
    found = await memo.client.text_document_signature_help_async(params)
    (shown,) = found.signatures
    assert shown.active_parameter == found.active_parameter
    return shown


ACTIVE = {"flexao(P; ‸": "S", "flexao(P; S; L_b = (2 * ‸": "L_b="}


async def test_signature_help_marks_the_argument(edit):
    memo = edit(BEAM)
    for line, wanted in ACTIVE.items():
        shown = await signature(memo, line)
        assert shown.parameters[shown.active_parameter].label == wanted


@pytest.mark.slow
async def test_signature_help_gives_offsets_to_an_editor_that_takes_them(tmp_path):
    parameters = types.ClientSignatureParameterInformationOptions(label_offset_support=True)
    information = types.ClientSignatureInformationOptions(parameter_information=parameters)
    offered = types.SignatureHelpClientCapabilities(signature_information=information)
    async with session(types.TextDocumentClientCapabilities(signature_help=offered)) as client:
        memo = Document(client, (tmp_path / "m.md").as_uri(), BEAM)
        for line, wanted in ACTIVE.items():
            shown = await signature(memo, line)
            assert shown.label[slice(*shown.parameters[shown.active_parameter].label)] == wanted


async def test_signature_help_marks_nothing_for_an_unknown_argument(edit):
    shown = await signature(edit(BEAM), "flexao(P; S; outro = ‸")
    assert shown.label.startswith("flexao(P; S") and not shown.parameters


async def test_the_section_chooses_among_the_standards_functions(edit):
    lines = 'U = perfil("Ue 150x60x20x2")\nS = aco("ZAR 345")\nB = barra(U; S; V_Sd = 3 kN)\n'
    lines += 'D = dimensionar(cortante; "Ue 100"; S = S; V_Sd = 3 kN)'
    text = source(lines, "norma: [NBR 8800:2024, NBR 14762]")
    memo = edit(text)
    for marked in ("per‸fil(", "a‸co(", "bar‸ra(", "barra(U; S; V_‸Sd", "cort‸ante"):
        assert "14762" in await memo.hover(marked), marked
    assert "KL_x = " in await memo.offers(typed("barra(U; S; ‸", text))
    assert "KL_x = " in await memo.offers(typed('barra(perfil("Ue 100x50x17x2"); S; ‸', text))
    assert "L_x = " in await memo.offers(typed('barra(perfil("W 150x13"); S; ‸', text))
    assert {"ZAR 345", "ASTM A992"} <= {*await memo.offers(typed('aco("‸', text))}
    position = await memo.typing(typed("compressao(U; S; KL_x = ‸", text))
    params = types.SignatureHelpParams(memo.id, position)
    (shown,) = (await memo.client.text_document_signature_help_async(params)).signatures
    assert shown.parameters[shown.active_parameter].label == "KL_x="


NEOVIM = """
vim.cmd.edit("m.md")
vim.wait(60000, function()
  return #vim.diagnostic.get(0) > 0 and #vim.lsp.inlay_hint.get({ bufnr = 0 }) > 0
end)
local found, hint = vim.diagnostic.get(0)[1], vim.lsp.inlay_hint.get({ bufnr = 0 })[1]
io.write(vim.json.encode({ found.lnum, found.col, hint.inlay_hint.label }))
"""


async def test_the_manuals_set_up_for_neovim(tmp_path):
    probe = ["nvim", "--clean", "--headless", "+if !has('nvim-0.11') | cquit | endif", "+quit"]
    if not shutil.which("nvim") or subprocess.run(probe, capture_output=True).returncode:
        pytest.skip("needs Neovim 0.11")
    manual = (ROOT / "docs/manual/editor.md").read_text(encoding="utf-8")
    set_up = re.search(r"(?s)```lua\n(.*?)```", manual)[1]
    set_up = set_up.replace('{ "memo",', f'{{ {json.dumps(sys.executable)}, "-m", "memo",')
    (tmp_path / "init.lua").write_text(set_up + NEOVIM, encoding="utf-8")
    (tmp_path / "m.md").write_text(source("vão = 2 * 3 m\nação = zz"), encoding="utf-8")
    home = {f"XDG_{each}_HOME": str(tmp_path) for each in ("STATE", "CACHE", "DATA")}

    command = ["nvim", "--clean", "--headless", "+luafile init.lua", "+quitall"]
    done = subprocess.run(
        command, cwd=tmp_path, env=ENVIRONMENT | home, capture_output=True, timeout=90
    )

    assert json.loads(done.stdout) == [2, len("ação = ".encode()), "= 6 m"]


async def test_hints_speak_the_memos_language(edit):
    lines = (
        "P = perfil_soldado(300 mm; 150 mm; 6 mm; 10 mm)\nb = P.b_f\nverificar b <= 100 mm\n"
        'V = analise.viga(vãos = 5 m; q = 1 kN/m)\nT = tabela("falta.csv")'
    )
    memo = edit(f"---\n{NBR}\nidioma: pt-PT\n---\n```calc\n{lines}\n```\n")

    assert "largura do banzo" in await memo.hover("P.b‸_f")
    assert "espessura do banzo" in await memo.hover("perfil‸_soldado")
    assert "maior esforço transverso" in await memo.hover("analise.vi‸ga")
    assert "NÃO VERIFICA" in str(await memo.labels())
    said = str(await memo.diagnostics())
    assert "não verifica" in said and "ficheiro" in said and "arquivo" not in said
