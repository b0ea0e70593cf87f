"""Files, front matter, and finding directives as CommonMark would."""

import re
import unicodedata

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from memo.language.markdown.blocks import parse_blocks
from memo.language.text import Source
from tests.support.helpers import body, error, page, run, said, values

MEMO = "---\ntitulo: Ação\n---\n# Seção\n\n```calc\nvão = 2,5 m\nA = 3 cm² × 2\n```\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_any_encoding_and_line_ending(encoding, newline):
    record = run(MEMO.replace("\n", newline).encode(encoding))
    assert values(record) == {"vão": 2.5, "A": pytest.approx(6e-4)}
    assert record.document.front.get("titulo") == "Ação"


def test_decomposed_accents():
    assert run(unicodedata.normalize("NFD", MEMO)).values == run(MEMO).values


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_a_file_in_two_encodings_is_refused(newline):
    assert error(run(f"cm²{newline}".encode() + "vão".encode("cp1252"))).span[1:3] == (2, 2)


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        *[(text, text) for text in ("Galpão #2", "V1: mezanino", "010", "no", "[a] b")],
        *[('"a: \\"b\\""', 'a: "b"'), ("'d''água'", "d'água"), (">\n  a\n  b", "a b")],
    ],
)
def test_a_front_matter_value_is_as_typed(typed, value):
    assert run(f"---\ntítulo: {typed}\n---").document.front.get("titulo") == value


@pytest.mark.parametrize(
    "typed",
    [
        "\n  - rev: 00\n    descricao: a, b\n  - rev: A",
        "\n- rev: 00\n  descrição: a,\n    b\n- rev: A",
        "\n  - {rev: 00, descricao: a, b}\n  - {rev: A}",
        ' [{rev: 00, descricao: "a, b"}, {rev: A}]',
    ],
)
def test_revisions(typed):
    front = run(f"---\nrevisoes:{typed}\n---").document.front
    assert front.revisions == ({"rev": "00", "descricao": "a, b"}, {"rev": "A"})


@pytest.mark.parametrize("typed", [" ABNT NBR 8800:2008", " [NBR 8800:2008]", "\n - nbr8800/2008"])
def test_ways_to_name_the_standard(typed):
    assert values(run(f'---\nnorma:{typed}\n---\n`calc S = aço("A36")`'))["S.f_y"] == 250e6


def test_an_unknown_key_warns_with_the_nearest():
    (warning,) = run("---\nclinte: x\n---").diagnostics
    assert warning.warning
    assert "quis dizer `cliente`?" in said(warning)


@pytest.mark.parametrize(
    "text",
    [
        "a `calc x = 1` b",
        "a ``calc x\n= 1`` b",
        "- a\n  - `calc x = 1`",
        "1. a\n\n   ```calc\n   x = 1\n   ```",
        "-\ta\n\n\t```calc\n\tx = 1\n\t```",
        "> ~~~ calc\n> x = 1\n> ~~~",
        "a | b\n--|--\n1 | `calc x = 1`",
        "<!-- a --> `calc x = 1`",
        "<div>\n`calc x = 1`\n</div>",
        "R$ 5 e `calc x = 1` e R$ 6",
        "d\\`água `calc x = 1`",
    ],
)
def test_a_directive_runs(text):
    assert values(run(text)) == {"x": 1}


@pytest.mark.parametrize(
    "text",
    [
        "<!--\n```calc\nx = 1\n```\n\n`calc y = 1`\n-->",
        "a <!-- `calc x = 1` --> b",
        "````markdown\n```calc\nx = 1\n```\n````",
        "`` `calc x = 1` `` e um bloco `calc` e `calcular x`",
        "```python\ncalc = 1\n```",
    ],
)
def test_other_code_and_comments_are_left_alone(text):
    assert values(run(text)) == {}


def ours(nodes):
    for node in nodes:
        yield node.kind, node.opening.span().line
        if node.kind in ("quote", "item"):
            yield from ours(node.children)
            yield "close", 0


def oracle(text):
    kinds = {
        **{"blockquote_open": "quote", "list_item_open": "item", "paragraph_open": "paragraph"},
        **{"heading_open": "heading", "fence": "fence", "code_block": "indented", "hr": "rule"},
    }
    for token in MarkdownIt("commonmark").parse(text):
        if token.type in kinds:
            yield kinds[token.type], token.map[0] + 1
        elif token.type in ("blockquote_close", "list_item_close"):
            yield "close", 0


prefixes = st.lists(st.sampled_from(["> ", "- ", "1. ", "2) ", "  ", "   "]), max_size=2)
contents = st.sampled_from(["a", "", "```calc", "```", "~~~", "# t", "---", "===", "* * *"])


@given(st.lists(st.tuples(prefixes.map("".join), contents).map("".join), max_size=7))
def test_blocks_agree_with_an_independent_commonmark_parser(lines):
    text = "\n".join(lines) + "\n"
    # markdown-it takes an indented lazy continuation for code if it looks like a block's start,
    # although by the specification indented code never interrupts a paragraph.
    assume(not re.search(r"[^\n ]\n.*    [^a \n]", text))
    assert list(ours(parse_blocks(Source("", text)))) == list(oracle(text))


@pytest.mark.parametrize(
    ("text", "html"),
    [
        ("a:\n- b\n  - c", "<p>a:</p>\n<ul><li><p>b</p>\n<ul><li><p>c</p></li></ul></li></ul>"),
        ("**a** *b* M_Sd e f_y", "<p><strong>a</strong> <em>b</em> M_Sd e f_y</p>"),
        ("R$ 100 e R$200, US$ 3", "<p>R$ 100 e R$200, US$ 3</p>"),
        ("\\$x\\$ a@b.pt \\@x \\<", "<p>$x$ a@b.pt @x &lt;</p>"),
        ("<script>a</script>", "<p>&lt;script&gt;a&lt;/script&gt;</p>"),
        ("m<sup>2</sup><br>f<sub>y</sub>", "<p>m<sup>2</sup><br>f<sub>y</sub></p>"),
        ("[a](javascript:x) [b](file:///c)", "<p>a b</p>"),
        ("[a][r]\n\n[r]: https://example.org", '<p><a href="https://example.org">a</a></p>'),
        ("[a](https://a.pt/[*b*][r])\n\n[r]: https://b.pt", "<p>a</p>"),
        ('[a](b((c)) "`calc 7`")', '<p>[a](b((c)) "7")</p>'),
        ("`<b>`", "<p><code>&lt;b&gt;</code></p>"),
        ("# 1. Objeto", '<h1 id="s1"><span>1</span> Objeto</h1>'),
        (
            "`calc L = 2500 mm`, `calc L -> m`",
            '<p><span id="c1"><i>L</i>\xa0=\xa02500\xa0mm</span>, 2,5\xa0m</p>',
        ),
    ],
)
def test_prose(text, html):
    assert body(text) == html


def test_a_long_paragraph_keeps_its_markup():
    typed = "**a b** e *c d*, [f g](https://h.pt)\n~~i j~~ k<sub>l m</sub> _n o_ `p` \\* M_Sd"
    shown = body(typed).removeprefix("<p>").removesuffix("</p>")
    assert body(" ".join([typed] * 200)) == f"<p>{' '.join([shown] * 200)}</p>"


def test_markup_in_any_field_prints_as_text():
    bad = '"><u>'
    html = page(
        f"---\ntitulo: a{bad}\ncodigo: a{bad}\nrevisoes:\n- rev: a{bad}\n---\n# {bad}\n\n"
        f"Tabela: {bad}\n|{bad}|\n|-|\n|{bad}|\n\n$\\text{{{bad}}}$ `calc 1 # {bad}`\n"
        f'```calc\nt = "<u>" # {bad}\nx = 1 + 1 # {bad}\nverificar 2 <= 1 # {bad}\n```'
    )
    assert "<u>" not in html
    assert html.count("&lt;u&gt;") > 12


def test_tables_and_equations_are_numbered():
    html = body("Tabela: Cargas {#cargas}\n|a|\n|-|\n\n|b|\n|-|\n\n$$\na\n- b\n$$\n\n$$c$$")
    assert "<b>Tabela 1</b> — Cargas</p>" in html
    assert "<b>Tabela 2</b></p>" in html
    assert "<title>a − b (1)</title>" in html
    assert "<title>c (2)</title>" in html


def test_resumo_keeps_results_and_oculto_moves_to_the_annex():
    assert "<title>x = 6</title>" in body("```calc resumo\nx = 2 * 3\n```")
    before, annex = page("```calc oculto\nx = 2 * 3\n```").split('<section class="annex">')
    assert "x = 2 · 3 = 6" in annex
    assert "x = 2 · 3" not in before
    assert "Anexo A.1" in before


def test_an_inline_call_shows_its_steps_below():
    html = body('O perfil é `calc P = nbr8800.perfil("W 150x13")`.')
    assert html.index("W 150x13</span>.</p>") < html.index("Constante de empenamento")
