"""`memo serve` in Chromium."""

from base64 import b64encode

import pytest

from memo.editor.preview.board import Board
from memo.editor.preview.page import State
from memo.editor.preview.server import serving
from tests.support.browser import CHROMIUM, DRIVER, browsing
from tests.support.helpers import source
from tests.support.preview import OLD, WARNED, previewing

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not (CHROMIUM and DRIVER), reason="needs chromium and chromedriver"),
]


@pytest.fixture(scope="module")
def browser():
    with browsing() as running:
        yield running


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    with previewing(tmp_path_factory.mktemp("preview"), source("x = 1")) as running:
        yield running


def beams(names, load=1):
    """Sections that differ only in their digits, as the members of a real memo do."""
    steps = "".join(f"M_{n} = q * {n}  # momento\n" for n in range(1, 5))
    sections = (f"# Viga V{name} {{escopo=V{name}}}\n\n{source(steps)}\n" for name in names)
    return f"Carga de {load}: `calc q = {load} kN`\n\n{''.join(sections)}"


HEADING = "[...document.querySelectorAll('main h1')].find(x => x.textContent.endsWith('V4'))"
IN_PLACE = f"Math.abs({HEADING}?.getBoundingClientRect().top - 100) < 1.5"


def test_the_place_is_kept_through_edits_errors_and_late_changes_of_height(browser, served):
    served.save(beams(range(1, 8)))
    browser.open(served.address)
    browser.until("document.fonts.status == 'loaded'")
    # Without the browser's own anchoring, which not all of them have.
    browser.value(
        "(s => (s.replaceSync('* {overflow-anchor: none}'), document.adoptedStyleSheets = [s]))"
        "(new CSSStyleSheet()).length"
    )
    browser.value(f"scrollBy(0, {HEADING}.getBoundingClientRect().top - 100)")
    for text, sign in [
        (beams([11, 12, *range(1, 8)], load=2), "Carga de 2"),
        (beams(range(1, 8)) + source("x = y"), OLD),
        (beams(range(3, 8), load=3) + source(WARNED), "1 aviso"),
        ("Quase nada", "Quase nada"),
        (beams(range(1, 8), load=4), "Carga de 4"),
    ]:
        served.save(text)
        browser.sees(sign)
        assert sign == "Quase nada" or browser.value(IN_PLACE), sign
    browser.sees(OLD, present=False)
    browser.value("document.querySelector('.cover').style.height = '2000px'")
    browser.until(IN_PLACE)


def test_the_patched_page_is_the_page_and_its_links_work(browser, served):
    served.save(beams(range(1, 4)))
    browser.open(served.address)
    served.save("---\ntitulo: Outra\n---\n" + beams(range(2, 8), load=5))
    browser.sees("Carga de 5")
    patched = browser.value("document.documentElement.outerHTML")
    browser.value("[...document.querySelectorAll('nav a')].find(x => /V4/.test(x.text)).click()")
    browser.until(f"Math.abs({HEADING}.getBoundingClientRect().top) < 1.5")
    browser.call("/refresh")
    assert browser.value("document.documentElement.outerHTML") == patched
    # An equation that is out of sight, and so is not laid out, still takes its room.
    heights = browser.value(
        "[...document.querySelectorAll('.drawn')]"
        ".map(x => x.getBoundingClientRect().height / parseFloat(x.getAttribute('height')))"
    )
    assert heights == pytest.approx([96 / 72] * 24, rel=0.01)


def test_no_script_of_the_users_runs(browser, served):
    code = "top.ran = true"
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" onload="{code}"><script>{code}</script></svg>'
    served.save(
        '{% extends "memo.html" %}{% block capa %}'
        f'<script>{code}</script><img src="data:," onerror="{code}">{svg}'
        f'<img src="data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}">'
        '<meta http-equiv="refresh" content="0; url=/outra">{{ dados.titulo }}{% endblock %}',
        "e.html",
    )
    served.save("---\nmodelo: e.html\ntitulo: Um\n---\n")
    browser.open(served.address)
    served.save("---\nmodelo: e.html\ntitulo: Dois\n---\n")
    browser.sees("Dois")
    served.save(source(f'x = <img src="data:," onerror="{code}">'))
    browser.sees("<img src=")
    assert browser.value("[window.ran, location.pathname]") == [None, "/"]


def test_two_tabs_follow_and_tell_when_the_server_stops(browser, tmp_path):
    def in_each(text, present=True):
        for tab in tabs:
            browser.call("/window", handle=tab)
            browser.sees(text, present)

    with previewing(tmp_path, source("x = y")) as first:
        tabs = [browser.call("/window", "GET"), browser.call("/window/new", type="tab")["handle"]]
        for tab in tabs:
            browser.call("/window", handle=tab)
            browser.open(first.address)
        in_each("Corrija e grave")
        first.save("Primeira")
        in_each("Primeira")
        first.interrupt()
        in_each("A pré-visualização parou")
        in_each("Primeira")
    with serving(board := Board(), first.port):
        board.post(State("<p>Segunda</p>"))
        in_each("Segunda")
        in_each("parou", present=False)
