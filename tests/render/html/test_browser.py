"""The HTML page and the preview in Chromium: the outline, the folded steps and the symbols."""

import pytest

import memo
from tests.support.browser import CHROMIUM, DRIVER, browsing
from tests.support.composed import STOCK, column
from tests.support.helpers import NBR, source
from tests.support.preview import previewing

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not (CHROMIUM and DRIVER), reason="needs chromium and chromedriver"),
]
STEP = "Esbeltez da alma"


def columns(level, force=300):
    sections = (
        f"# Pilar P{n} {{escopo=P{n}}}\n{source(f'X = {column(each)}')}\n"
        for n, each in enumerate((force, 2000), 1)
    )
    data = source(f"{STOCK}a = 2 m + 1 m # comprimento") + "Texto.\n\n" * 60
    last = "# Fim\n" + source("b = 2 * a") + "Texto.\n\n" * 60
    return f"---\n{NBR}\ndetalhe: {level}\n---\n# Dados\n{data}{''.join(sections)}{last}"


@pytest.fixture(scope="module")
def browser():
    with browsing() as running:
        yield running


@pytest.fixture
def opened(browser, tmp_path):
    def at(level):
        (tmp_path / "m.md").write_text(columns(level), encoding="utf-8")
        assert not memo.build(tmp_path / "m.md", tmp_path / "m.html")["errors"]
        browser.open((tmp_path / "m.html").as_uri())
        browser.until("document.fonts.status == 'loaded'")

    return at


def in_sight(element):
    box = f"{element}.getBoundingClientRect()"
    return f"{element}.checkVisibility() && {box}.top >= -1 && {box}.top < innerHeight"


def test_the_outline_stays_in_sight_with_each_sections_verdict(browser, opened):
    opened("completo")
    browser.click('.outline a[href="#s3"]')
    browser.until(in_sight("document.getElementById('s3')"))
    assert browser.value(in_sight("document.querySelector('.outline a')"))
    verdicts = browser.value(
        "[...document.querySelectorAll('.outline .depth1')]"
        ".map(x => x.querySelector('em')?.innerText.replace(/^[\\d,]+ /, ''))"
    )
    assert verdicts == [None, "atende", "NÃO ATENDE", None]
    outline, text = (
        f"document.querySelector('{x}').getBoundingClientRect()" for x in (".outline", "main")
    )
    assert browser.value(f"{outline}.right <= {text}.left")


@pytest.mark.parametrize(("level", "at_first"), [("anexo", False), ("completo", True)])
def test_a_card_unfolds_to_its_steps_and_folds_again(browser, opened, level, at_first):
    opened(level)
    steps = "document.querySelector('#s2 ~ .working').innerText.includes(arguments[0])"
    for is_open in (at_first, not at_first, at_first):
        assert browser.value(steps, STEP) == is_open
        browser.click("#s2 ~ .working > summary")


def test_a_cards_row_opens_the_steps_at_its_verdict(browser, opened):
    opened("anexo")
    browser.click(".card tr:last-child .limit-state a")
    browser.until(in_sight("document.querySelector('.check:target')"))
    assert "Força axial com momentos" in browser.value(
        "document.querySelector(':target').innerText"
    )


def test_a_symbol_in_an_equation_leads_to_where_its_value_was_made(browser, opened):
    opened("anexo")
    browser.click("#s4 ~ .step a.made text")
    browser.until(in_sight("document.querySelector(':target')"))
    made = browser.value("document.querySelector(':target title').textContent")
    assert made == "a = 2 m + 1 m = 3 m (1)"


def test_a_symbol_of_a_card_leads_into_the_folded_steps_or_the_section(browser, opened):
    opened("anexo")
    browser.click("#s2 ~ .working > summary")
    browser.value(
        "[...document.querySelectorAll('#s2 ~ .working svg a.made')]"
        ".find(x => x.textContent == 'tw').id = 'here'"
    )
    browser.click("#here text")
    browser.until(in_sight("document.querySelector('.properties td:target')"))
    assert "6,1" in browser.value("document.querySelector(':target').parentElement.innerText")


def test_the_preview_has_them_too_and_keeps_a_card_unfolded_through_a_save(browser, tmp_path):
    with previewing(tmp_path, columns("anexo")) as served:
        browser.open(served.address)
        browser.sees(STEP, present=False)
        browser.click("#s2 ~ .working > summary")
        browser.sees(STEP)
        served.save(columns("anexo", force=1500))
        browser.until("document.querySelectorAll('.outline .refused').length == 2")
        states = browser.value(
            "[...document.querySelectorAll('.card + .working')].map(x => x.open)"
        )
        assert states == [True, False]
