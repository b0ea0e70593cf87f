"""No-break and fixed-width spaces, as they come from a word processor or a web page."""

import hashlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from memo.language.markdown.file_kinds import survey
from memo.review.issued.bundle import Bundle
from memo.review.results import results
from tests.support.helpers import NBR, ROOT, body, error, page, run, source, values

SPACES = "\xa0\u2002\u2003\u2005\u2007\u2008\u2009\u200a\u202f\u205f\u3000"
CHAPTER = {"c.md": "`calc w = 1`"}
MEMO = f"""---
titulo : Viga
{NBR}
revisoes:
  - rev: 0
    descricao: Emissão inicial
---
# 1. Viga de piso {{escopo=V1}} ##
{" "}
- O vão é `calc L = 6,5 m`.
  - A carga é `calc q = 12,5 kN/m`.

1. Um item.

   ``` calc casas=1
   M = q * L^2 / 8 -> kN.m   # momento
   ```{"  "}

> Uma citação, com $a + b$ e [um link][da norma].

[da norma]: https://example.test

$$ x = 1 $$ {{ #eq }}

* * *

Tabela: Cargas {{#cargas}}
| Nome | F (kN) |
| :--- | ---: |
| a b | 2 * 3 |

`calc incluir "c.md"`

Outra seção
==={" "}

~~~calc
F = soma(coluna(tabela("cargas"); "F"))
B = flexao(perfil("W 310x38,7"); aco("A572 Gr 50"); M_Sd = V1.M; L_b = 2 m)
verificar V1.M <= 100 kN.m
~~~
"""


def blanked(text):
    return " ".join(text.split())


@settings(max_examples=20)
@given(st.randoms(use_true_random=True), st.sampled_from(SPACES), st.sampled_from([0.3, 1]))
def test_any_of_them_reads_as_a_space_wherever_it_is_syntax(random, space, share):
    pasted = "".join(space if x == " " and random.random() < share else x for x in MEMO)
    found, wanted = run(pasted, CHAPTER), run(MEMO, CHAPTER)
    assert not found.diagnostics
    assert results(found) == results(wanted)
    assert [x.origin.span for x in found.values] == [x.origin.span for x in wanted.values]


def test_the_page_has_the_same_blocks():
    pasted = MEMO.replace(" ", "\xa0")
    assert 12_500 * 6.5**2 / 8 in values(run(pasted, CHAPTER)).values()
    assert blanked(page(pasted, CHAPTER)) == blanked(page(MEMO, CHAPTER))


def test_a_whole_project_gives_the_same_results():
    folder = ROOT / "projects/viga"
    files = {"esquema.svg": (folder / "esquema.svg").read_bytes()}
    text = (folder / "viga.md").read_text(encoding="utf-8")
    assert results(run(text.replace(" ", "\xa0"), files)) == results(run(text, files))


def test_in_prose_it_stays():
    html = body("#\xa0Viga\xa0V1\n\n-\xa0São\xa05\xa0kN `calc\xa0x = 1` e\xa06\n\xa0\xa0\xa0m.")
    assert all(x in html for x in ("Viga\xa0V1", "<li>", "São\xa05\xa0kN", "e\xa06\n\xa0m."))


def test_a_paragraph_that_they_indent_is_not_code():
    assert values(run("\xa0" * 8 + "O vão é `calc L = 6 m`.")) == {"L": 6}


def test_an_error_keeps_its_column():
    found = error(run(">\xa0-\u2003Seja\u202f`calc\xa0x\xa0=\u2009y`"))
    assert (found.span.line, found.span.column) == (1, 20)


@pytest.mark.parametrize("text", ["´´´\xa0calc\nx = 1\n´´´", "Seja 'calc\xa0x\xa0= 1'."])
def test_they_hide_no_mistyped_directive(text):
    assert "parece uma diretiva" in error(run(text)).message


def test_a_folder_still_finds_the_memo():
    assert survey("---\xa0\ntitulo\xa0:\xa0Viga\n---".encode(), "m.md", None)[0]


def test_the_fingerprint_and_a_stored_text_keep_them():
    text = source('nome = "V\xa01"').encode()
    stored = results(run(text))
    assert 'nome = "V\xa01"' in stored.decode()
    digests = "\n".join(hashlib.sha256(x).hexdigest() for x in (text, stored))
    wanted = hashlib.sha256(digests.encode()).hexdigest()
    assert Bundle("m.md", {"m.md": text}, stored).fingerprint == wanted
