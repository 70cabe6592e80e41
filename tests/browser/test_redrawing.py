"""An answer is patched in place, and what is out of sight waits for a pause. Nothing stale may be left."""

import random
from itertools import islice

import pytest
from playwright.sync_api import expect

from prontuario.core.registry import calculator_chapters, find_calculator, page_address
from support.browsing import open_calculator, value
from support.trials import answered_changes

FIT = "fits/fit.html"
TYPE_AND_COMPARE = """async (changes) => {
  const form = document.querySelector("form[data-calculator]"), wrong = [];
  for (const [name, text] of changes) {
    const field = form.querySelector(`[name=${name}]`), before = field.value;
    const answered = new Promise((done) => form.addEventListener("answer", done, {once: true}));
    field.value = text;
    field.dispatchEvent(new Event("input", {bubbles: true}));
    await answered;
    const brief = form.querySelector(".answer")?.cloneNode(true);
    await Prontuario.settle();
    const typed = Object.fromEntries(new FormData(form)), {calculator} = form.dataset;
    const {html} = await Prontuario.call("web.answer", {calculator, typed, root: Prontuario.root});
    const fresh = Object.assign(form.querySelector(".result").cloneNode(), {innerHTML: html});
    const wasRightAtOnce = brief.isEqualNode(fresh.querySelector(".answer"));
    if (!wasRightAtOnce || !fresh.isEqualNode(form.querySelector(".result"))) wrong.push([name, text]);
    field.value = before;
  }
  return wrong;
}"""
PATCH_EACH_INTO_THE_NEXT = """(texts) => {
  const shown = document.createElement("div"), parsed = (text) => Object.assign(shown.cloneNode(), {innerHTML: text});
  return texts.filter((text) => (Prontuario.patchContent(shown, parsed(text)), !shown.isEqualNode(parsed(text))));
}"""


def random_html(chance, depth=3):
    parts = ["", "12.5", "a &lt; b", '<svg viewBox="0 0 1 1"><a/></svg>', '<svg><path d="M1"/></svg>']
    if depth and chance.random() < 0.8:
        tag = chance.choice(["div", "span", "section"])
        attributes = chance.choice(["", ' class="a"', ' class="a b"', ' class="b" hidden', ' data-value="x"'])
        return (
            f"<{tag}{attributes}>{''.join(random_html(chance, depth - 1) for _ in range(chance.randrange(5)))}</{tag}>"
        )
    return chance.choice(parts)


def test_any_content_is_patched_into_any_other(page, on_disk):
    chance = random.Random(1)
    page.goto(on_disk + "index.html")
    assert (
        page.evaluate(PATCH_EACH_INTO_THE_NEXT, [random_html(chance) + random_html(chance) for _ in range(500)]) == []
    )


@pytest.mark.parametrize("chapter", dict.fromkeys(calculator_chapters().values()))
def test_a_patched_answer_is_the_one_that_a_fresh_page_would_show(page, served, chapter):
    name = next(name for name, owner in calculator_chapters().items() if owner == chapter)
    calculator = find_calculator(name)
    open_calculator(page, served + page_address(name))
    changes = list(islice(answered_changes(calculator, calculator.example), 12))
    assert changes
    assert page.evaluate(TYPE_AND_COMPARE, changes) == []


def test_the_working_the_tables_and_the_address_catch_up_by_themselves(page, base):
    open_calculator(page, base + FIT)
    page.fill("[name=callout]", "40 H8/e8")
    expect(page.locator("[data-fold=working]")).to_contain_text("39 − (-89) = 128 µm")
    expect(page.locator("[data-table='iso286-1/it_grades'] td.in-use")).to_have_text("39")
    page.wait_for_url("**#callout=40+H8%2Fe8")


def test_with_no_pause_an_open_fold_follows_and_a_printed_sheet_is_whole(page, on_disk):
    open_calculator(page, on_disk + FIT)
    page.evaluate("""() => {
        window.setTimeout = () => 1;  // the pause never ends
        window.print = () => (window.printed = document.querySelector("[data-fold=working]").textContent);
    }""")
    page.fill("[name=callout]", "40 H8/e8")
    expect(value(page, "clearance_max")).to_have_text("128 µm")
    expect(page.locator("[data-fold=working] li")).to_have_count(0)
    page.dispatch_event("[data-action=print]", "click")
    assert "39 − (-89) = 128 µm" in page.wait_for_function("window.printed").json_value()
    page.click("[data-fold=working] summary")
    page.fill("[name=callout]", "40 H8/")
    expect(page.locator("[data-fold=working]")).to_have_count(0)
    page.fill("[name=callout]", "40 H8/f7")
    expect(page.locator("[data-fold=working]")).to_contain_text("39 − (-50) = 89 µm")


def test_leaving_at_once_keeps_the_inputs_with_their_own_page(page, served):
    open_calculator(page, served + FIT)
    page.fill("[name=callout]", "40 H8/e8")
    page.dispatch_event(".md-sidebar--primary a[href='limits.html']", "click")
    expect(value(page, "size_max")).to_have_text("25.053 mm")
    page.fill("[name=callout]", "30 H7")
    page.go_back()
    expect(value(page, "clearance_max")).to_have_text("128 µm")
    page.wait_for_timeout(500)
    assert page.url.startswith(served + FIT + "#callout=40+H8%2Fe8")


def test_a_link_to_a_heading_below_tables_lands_on_it(page, served):
    page.goto(served + "joints/torque-tables.html")
    heading = page.locator("article h2").last.get_attribute("id")
    page.evaluate("document.querySelector('article').classList.add('is-measured')")
    top = f"document.getElementById('{heading}').getBoundingClientRect().top + scrollY"
    true_place = page.evaluate(top)
    page.goto("about:blank")
    page.goto(f"{served}joints/torque-tables.html#{heading}")
    expect(page.locator(f"#{heading}")).to_be_in_viewport()
    assert page.evaluate(top) == pytest.approx(true_place, abs=1)
