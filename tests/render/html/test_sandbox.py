"""An office's template runs within a budget, and gives what Jinja alone would give."""

import resource
from functools import partial

import pytest
from jinja2 import FileSystemLoader, StrictUndefined
from jinja2.sandbox import ImmutableSandboxedEnvironment

from memo.render.html import sandbox
from memo.render.html.medium import Screen
from memo.render.html.page import render_html
from tests.support.forked import forked, posix, write
from tests.support.helpers import ROOT, InMemory, page, run, source

HONEST = [
    "{% for r in revisoes if r.rev != 'B' %}{{ loop.index }}{{ loop.cycle('a', 'b') }}"
    "{{ r['rev'] | lower }}{{ loop.last }}{% else %}nada{% endfor %}",
    "{% macro linha(a, b='<') %}<p>{{ a }}{{ b }}"
    "{{ caller() if caller is defined }}</p>{% endmacro %}"
    "{{ linha(dados.obra) }}{% call linha(1, b=2) %}<b>{{ dados.obra }}</b>{% endcall %}",
    "{% set n = namespace(t='') %}{% for i in range(300) %}{% set n.t = n.t ~ i %}"
    "{% endfor %}{{ n.t }}",
    "{% filter upper | trim %} a{{ dados.obra }} {% endfilter %}"
    "{% set a | e %}<{% endset %}{{ a }}",
    "{{ '%05.1f %s' % (2.5, '<') }}{{ '%d' | format(123456789) }}{{ '{:>8,}'.format(98765432) }}",
    "{{ '-' * 40 }}{{ 2 ** 10 % 7 * -1.5 }}{{ 3 * [1] }}{{ 123456789 | string }}{{ 1 + 2 }}",
    "{{ revisoes | map(attribute='rev') | select | join(', ') }}{{ dados.get('x', 'y').title() }}",
    "{% for k, v in dados.items() | sort %}{{ k ~ v }}{% endfor %}{{ dados.x | default('sem') }}",
    "{% for x in [[1, [2]], 3] recursive %}{{ loop(x) if x is iterable else x }}{% endfor %}",
    "{{ '<b>' | safe ~ dados.obra }}{{ dados.obra ~ ('<b>' | safe) }}{{ dados.obra[1:] }}{{ '<' }}",
    "{% if logotipo %}<img src='{{ logotipo }}'><img src='{{ arquivo('a') }}'>{% endif %}",
    "{% extends 'base' %}{% block capa %}{{ super() }}{{ self.fim() }}{% endblock %}",
    "{% with a = 1 %}{% autoescape false %}{{ dados.obra }}{{ a }}{% endautoescape %}{% endwith %}",
    "{% if dados.x is defined %}{{ 1 | inexistente }}{% endif %}{% include 'base' %}",
]


@pytest.mark.parametrize("text", HONEST, ids=range(len(HONEST)))
def test_a_template_gives_what_jinja_gives(tmp_path, text):
    write(tmp_path, {"base": "a{% block capa %}<b>{% endblock %}{% block fim %}c{% endblock %}"})
    environment = partial(
        ImmutableSandboxedEnvironment,
        loader=FileSystemLoader(tmp_path),
        autoescape=True,
        undefined=StrictUndefined,
    )
    values = {
        "dados": {"obra": "<Galpão>", "cliente": "C"},
        "revisoes": [{"rev": x} for x in "ABC"],
        "logotipo": "l" * 20_000_000,
        "arquivo": lambda name: name * 20_000_000,
    }
    same = sandbox.render(environment(), text, values) == environment().from_string(text).render(
        values
    )
    assert same


def doubling(start, step):
    loop = f"{{% for i in range(99) %}}{{% set n.a = {step} %}}{{% endfor %}}"
    return f"{{% set n = namespace(a={start}) %}}{loop}{{{{ n.a }}}}"


LOOPS = "{% for a in range(99999) %}{% for b in range(99999) IF %}BODY{% endfor %}{% endfor %}"
ENDLESS = [
    LOOPS.replace("IF", "").replace("BODY", ""),
    LOOPS.replace("IF", "if false"),
    "{% set a %}" + LOOPS.replace("IF", "").replace("BODY", "a" * 99_999) + "{% endset %}",
    "{% for a in range(99999) %}" + "a" * 500 + "{% endfor %}",
    "{% macro f() %}{{ f() }}{% endmacro %}{{ f() }}",
    "{% macro f(n) %}{{ n and f(n - 1) ~ f(n - 1) }}{% endmacro %}{{ f(60) }}",
    "{% block capa %}{{ self.capa() }}{% endblock %}",
    "{% for a in [1] recursive %}{{ loop([1]) }}{% endfor %}",
    "{% for a in range(99999) %}{% set b %}{% include 'memo.css' %}{% endset %}{% endfor %}",
    *(
        doubling("'a'", x)
        for x in ("n.a ~ n.a", "n.a + n.a", "[n.a, n.a]", "namespace(a=n.a, b=n.a)")
    ),
    *(doubling("'aa'", x) for x in ("n.a.replace('a', n.a)", "n.a | join(n.a)")),
    doubling("3", "n.a * n.a"),
    *(
        f"{{{{ {x} }}}}"
        for x in (
            *("'a' * 10 ** 10", "10 ** 10 * [1]", "9 ** (9 ** 9)", "'a' | center(10 ** 10)"),
            *("'a'.ljust(10 ** 10)", "'%9999999999d' % 1", "'%*d' % (10 ** 10, 1)"),
            *("'%.9999999999f' | format(1)", "'{:>9999999999}'.format(1)", "lipsum(10 ** 9)"),
            *("'{:{}{}}'.format(1, 99999, 99999)", "[1] | slice(10 ** 10) | list"),
            *("range(99999) | map('center', 99999) | join", "1 | round(10 ** 9, 'ceil')"),
            "['%9999999999d'] | map('format', 1) | list",
        )
    ),
]


def capped():
    """So that a template that is not stopped fails the test, and not the machine."""
    resource.setrlimit(resource.RLIMIT_DATA, (2 * 10**9, 2 * 10**9))
    sandbox._BUDGET //= 20  # only to be quick


@posix
@pytest.mark.slow
def test_a_template_without_end_is_refused(tmp_path):
    for i, text in enumerate(ENDLESS):
        write(tmp_path, {f"{i}.md": f"---\nmodelo: {i}.html\n---\n", f"{i}.html": text})
    memos = [f"{i}.md" for i in range(len(ENDLESS))]
    done = forked("build", *memos, cwd=tmp_path, before=capped)
    said = [line for line in done.err.splitlines() if "erro" in line]
    assert said == [f"{x}:2:9: erro: o modelo não termina, ou gera texto demais" for x in memos]


def test_the_whole_page_may_be_an_offices_template():
    text = source("verificar 3 <= 2\n" * 300)
    record = run(f"---\nmodelo: t.html\n---\n{text}")
    copy = InMemory({"t.html": (ROOT / "templates/memo.html").read_bytes()})
    same = render_html(record, Screen(), copy) == page(text)
    assert same


@posix
@pytest.mark.slow
def test_an_image_that_a_template_spells_out_is_checked_too(tmp_path):
    uses = (f"<g id='a{n + 1}'>" + f"<use href='%23a{n}'/>" * 10 + "</g>" for n in range(9))
    image = f"""<img src="data:image/svg+xml,<svg><rect id='a0'/>{"".join(uses)}</svg>">"""
    template = f'{{% extends "memo.html" %}}{{% block capa %}}{image}{{% endblock %}}'
    write(tmp_path, {"m.md": "---\nmodelo: t.html\n---\n", "t.html": template})
    done = forked("build", "m.md", cwd=tmp_path)
    assert done.status == 2 and "2 000 000 formas" in done.err
