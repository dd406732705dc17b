"""The app in a real Chromium, which alone can tell whether LaTeX renders and clicks work."""

import re
from pathlib import Path

import psutil
import pytest
import streamlit
from browsing import (
    FIGURE,
    choose,
    download,
    drag,
    figure,
    menu,
    place_of,
    set_first_weight,
    settled,
    shows,
    upload,
    visit,
)
from playwright.sync_api import expect
from reference import ROOT

import wmsd_edu as wmsd
from benchmarks.serving import HOST
from wmsd_edu.course.lessons.source import Prediction, lessons
from wmsd_edu.course.route import route
from wmsd_edu.course.steps import STEPS
from wmsd_edu.symbolic.theorems import SUBJECTS
from wmsd_edu.text import one_line


def test_the_server_listens_on_loopback_only(server):
    listening = [one.laddr.ip for one in psutil.Process(server.pid).net_connections() if one.status == "LISTEN"]
    assert listening == [HOST]


@pytest.mark.parametrize(("name", "score"), [("2d", "0.6910"), ("4d", "0.8062")])
def test_a_walkthrough_by_mouse_and_back_by_keyboard(page, name, score):
    page.emulate_media(reduced_motion="no-preference")
    visit(page, f"/{name}")
    titles = [title for title, _, _ in STEPS.values()]
    for title in titles:
        expect(page.locator("h2")).to_have_text(title)
        expect(page.locator(".katex").first).to_be_visible()
        settled(page)
        expect(page.locator("wmsd-scene svg text").first).to_be_visible()
        if title != titles[-1]:
            page.get_by_role("button", name="Next").click()
    expect(page.get_by_test_id("stMain")).to_contain_text(score)
    page.keyboard.press("ArrowLeft")
    expect(page.locator("h2")).to_have_text(titles[-2])


def test_proofs_are_chosen_by_subject_and_the_apps_katex_can_render_every_one(page):
    visit(page, "/proofs")
    subject, theorems = list(SUBJECTS.items())[2]
    page.get_by_role("combobox", name="Subject").click()
    page.get_by_role("option", name=subject).click()
    for theorem in theorems[:2]:
        choose(page, theorem.title)
        expect(page.locator("h2")).to_have_text(theorem.title)
        settled(page)
        expect(page.get_by_text("Proved for every number")).to_be_visible()
        expect(page.get_by_test_id("stImage")).to_have_count(1)

    printed = (ROOT / "docs" / "theorems.md").read_text(encoding="utf-8")  # test_docs.py keeps it current
    formulas = re.findall(r"\$`(.+?)`\$", printed)
    (katex,) = Path(streamlit.__file__).parent.glob("static/static/js/katex.*.js")
    refused = """async ([url, formulas]) => {
        const katex = (await import(url)).default;
        return formulas.filter(one => { try { katex.renderToString(one) } catch { return true } });
    }"""
    assert len(formulas) > 500
    assert page.evaluate(refused, [f"/static/js/{katex.name}", [*formulas, r"\wrong"]]) == [r"\wrong"]


def test_a_claim_is_proved_refuted_or_refused(page):
    visit(page, "/proofs?theorem=Weights+act+squared")
    expect(page.locator("h2")).to_have_text("Weights act squared")
    box = page.get_by_role("textbox", name="Test a claim")
    for claim, said, pictures in [("I <= A", "Proved.", 1), ("WM <= M", "Refuted.", 2), ("**x** < 1", "place", 1)]:
        box.fill(claim)
        box.press("Enter")
        page.get_by_test_id("stAlert").filter(has_text=said).wait_for()
        settled(page)
        expect(page.get_by_test_id("stImage")).to_have_count(pictures)


def test_a_drag_asks_nothing_of_the_server_until_it_ends_and_then_the_working_follows(page):
    sent = []
    page.emulate_media(reduced_motion="no-preference")
    page.on("websocket", lambda socket: socket.on("framesent", lambda frame: sent.append(frame)))
    visit(page, "/2d?step=2")
    page.wait_for_function(f"{FIGURE}?.state.stage === 1")
    page.evaluate("window.first = document.querySelector('wmsd-scene').figure")
    (x, y), count = place_of(page, 0, 0), len(sent)
    drag(page, (x, y), (x + 300, y - 200), release=False)
    expect(page.locator(".readouts")).to_contain_text("u = [1.000, 1.000]")
    assert len(sent) == count
    page.mouse.up()
    expect(page).to_have_url(re.compile("values=100%2C20"))
    page.keyboard.press("ArrowRight")
    shows(page, "Step 3 of")
    page.wait_for_function("first.state.stage === 2 && first.host.isConnected")  # the same picture has moved on
    page.go_back()
    page.go_back()
    expect(page.locator(".readouts")).to_contain_text("u = [0.750, 0.500]")


def test_the_playground_keeps_a_drag_across_a_reload(page):
    visit(page, "/playground")
    for row in (3, 4):
        x, y = place_of(page, 1, row)
        drag(page, (x, y), (x + 90, y + 20))
    moved = figure(page, "state.values")
    expect(page).to_have_url(re.compile("chosen=Eli"))
    page.reload()
    expect(page.get_by_role("status").filter(has_text="Eli has rank")).to_be_visible()
    assert figure(page, "state.values") == moved and moved[3] != [10, 70, 15]


def test_own_table_from_upload_to_download_with_names_as_text(page):
    odd = ["**a** $x$ :red[b] :smile:", "[l](http://localhost/) <i>i</i> www.localhost.test a->b", "plain"]
    data = f"n,p,q\n{odd[0]},9,8\n{odd[1]},4,7\n{odd[2]},3,2\n".encode()
    visit(page, "/table")
    upload(page, "t.csv", data)
    expect(page.locator(".plain-table").first.get_by_role("rowheader")).to_have_text([one_line(x, 40) for x in odd])
    expect(page.locator(".plain-table").nth(3).get_by_role("row").nth(2).get_by_role("cell")).to_have_text(
        ["0.1667", "0.8333"]
    )
    page.get_by_text("Read as 3 alternatives").click()
    expect(page.get_by_test_id("stExpander").get_by_test_id("stDataFrame")).to_be_visible()
    choose(page, "Ranking")
    expect(page.locator(".ranking bdi").first).to_have_text(odd[0])
    settled(page)
    page.mouse.click(*place_of(page, 0, 2))
    expect(page.get_by_role("combobox", name="Alternative (or click")).to_have_value("plain")

    set_first_weight(page, "7")
    page.wait_for_function("localStorage['wmsd-edu:table'].includes('\"weight\":7')")
    settled(page)
    choose(page, "Download")
    expect(page.get_by_role("button", name="problem.csv")).to_be_visible()

    menu(page, "Explain")
    said = page.get_by_test_id("stMain").locator("li").first
    expect(said).to_contain_text("is above")
    page.get_by_text("How much can the weights change?").click()
    expect(page.get_by_text("First place under")).to_contain_text("**a** $x$")
    page.get_by_text("Why this order?").click()
    expect(said).to_contain_text("localhost")
    assert odd[1] in said.inner_text().replace("\u2060", "") and said.locator("a, i, strong").count() == 0

    menu(page, "Your table")
    saved = wmsd.read_table(download(page, "problem.csv"))
    assert (saved.names, saved.weights) == (tuple(odd), (7, 1))


def test_the_whole_route_by_keyboard(page):
    visit(page, "/")
    page.get_by_role("button", name="Start with lesson 1").press("Enter")
    by_slug = {lesson.slug: lesson for lesson in lessons()}
    for station in route():
        if not station.is_lesson:
            noun, count = ("Step", len(STEPS)) if station.key in ("2d", "4d") else ("Question", 3)
            for position in range(count):
                page.get_by_text(f"{noun} {position + 1} of").wait_for()
                page.get_by_role("button", name="Next").press("Enter")
            continue
        expect(page.locator("h1")).to_have_text(station.title)
        for position, section in enumerate(by_slug[station.key].sections):
            page.get_by_text(f"Part {position + 1} of").wait_for()
            settled(page)
            if any(isinstance(block, Prediction) for block in section.blocks):
                page.locator("[class*=option-1] button").press("Enter")
                page.get_by_test_id("stAlert").wait_for()
                settled(page)
            for control in page.locator("wmsd-scene, [data-testid=stButtonGroup]").all():
                if not section.title.startswith("Exercise"):
                    expect(control).to_be_in_viewport(ratio=0.95)
            if station is not route()[-1] or section.title != "Summary":
                page.get_by_role("button", name="On to").press("Enter")
    expect(page.locator("#arrival")).to_be_focused()
    menu(page, "Start")
    expect(page.get_by_role("link", name="✓")).to_have_count(len(route()))


def test_the_glossary_is_in_reach_and_starts_with_the_words_on_the_screen(page):
    visit(page, "/lessons?lesson=reading")
    page.locator(".st-key-glossary button").click()
    first = page.get_by_test_id("stPopoverBody").locator("p:has(strong)")
    expect(first.nth(1)).to_be_visible()
    assert any(text.startswith("isoline") for text in first.all_inner_texts()[:6])


def test_a_link_opens_an_exercise_and_a_typed_formula_is_shown_back(page):
    visit(page, "/practice?kind=score-formula&seed=1")
    page.get_by_placeholder("a formula").fill("dm")
    page.get_by_role("button", name="Check").first.click()
    expect(page.get_by_test_id("stAlert")).to_contain_text("Its length is mean(w)")
    expect(page.get_by_test_id("stAlert").locator(".katex")).to_be_visible()
    page.get_by_text("Show the solution").click()
    expect(page.get_by_text("By definition")).to_be_visible()
    settled(page)
