"""The app in a real Chromium, which alone can tell whether LaTeX renders and clicks work."""

import re

import psutil
import pytest
from browsing import choose, download, menu, set_first_weight, settled, upload, visit
from playwright.sync_api import expect

import wmsd_edu as wmsd
from benchmarks.serving import HOST
from wmsd_edu.app.path import PATH
from wmsd_edu.course.lessons.source import lessons
from wmsd_edu.course.steps import STEPS
from wmsd_edu.symbolic.theorems import SUBJECTS


def test_the_server_listens_on_loopback_only(server):
    listening = [one.laddr.ip for one in psutil.Process(server.pid).net_connections() if one.status == "LISTEN"]
    assert listening == [HOST]


@pytest.mark.parametrize(("name", "score"), [("2d", "0.6910"), ("4d", "0.8062")])
def test_a_walkthrough_by_mouse_and_back_by_keyboard(page, name, score):
    visit(page, f"/{name}")
    titles = [title for title, _, _ in STEPS.values()]
    for title in titles:
        expect(page.locator("h2")).to_have_text(title)
        expect(page.locator(".katex").first).to_be_visible()
        settled(page)
        page.wait_for_function("document.querySelector('[data-testid=stImage] img').naturalWidth > 0")
        if title != titles[-1]:
            page.get_by_role("button", name="Next").click()
    expect(page.get_by_test_id("stMain")).to_contain_text(score)
    page.keyboard.press("ArrowLeft")
    expect(page.locator("h2")).to_have_text(titles[-2])


def test_every_page_fits_a_phone_in_the_dark(page):
    page.set_viewport_size({"width": 390, "height": 800})
    page.emulate_media(color_scheme="dark")
    for stop in PATH:
        visit(page, "/" if stop is PATH[0] else f"/{stop.url}")
        assert page.get_by_test_id("stMain").evaluate("main => main.scrollWidth <= main.clientWidth"), stop.url


def test_every_proof_renders(page):
    visit(page, "/proofs")
    for subject, theorems in SUBJECTS.items():
        page.get_by_role("combobox", name="Subject").click()
        page.get_by_role("option", name=subject).click()
        for theorem in theorems:
            choose(page, theorem.title)
            expect(page.locator("h2")).to_have_text(theorem.title)
            settled(page)
            expect(page.get_by_text("Proved for every number")).to_be_visible()
            expect(page.get_by_test_id("stImage")).to_have_count(1)


def test_a_claim_is_proved_refuted_or_refused(page):
    visit(page, "/proofs?theorem=Weights+act+squared")
    expect(page.locator("h2")).to_have_text("Weights act squared")
    box = page.get_by_role("textbox", name="Test a claim")
    for claim, said, pictures in [("I <= A", "Proved.", 1), ("WM <= M", "Refuted.", 2), ("**x** < 1", "place", 1)]:
        box.fill(claim)
        box.press("Enter")
        expect(page.get_by_test_id("stAlert").filter(has_text=said)).to_be_visible()
        settled(page)
        expect(page.get_by_test_id("stImage")).to_have_count(pictures)


def test_the_playground_follows_a_slider_and_a_click(page):
    visit(page, "/playground")
    wm = page.get_by_test_id("stMetricValue").first
    page.get_by_role("slider", name="Value of C3").press("ArrowLeft")
    expect(wm).to_have_text("0.509")
    choose(page, "Pick a point")
    expect(wm).to_have_text("0.420")
    settled(page)
    page.get_by_test_id("stVegaLiteChart").click(position={"x": 200, "y": 250})
    expect(wm).to_have_text(re.compile(r"0\.1\d\d"))


@pytest.mark.parametrize("name", ["students", "countries"])
def test_a_case_study_reveals_after_a_prediction(page, name):
    visit(page, f"/{name}")
    for position in (1, 2, 3):
        expect(page.get_by_text(f"Question {position} of 3")).to_be_visible()
        settled(page)
        expect(page.get_by_test_id("stImage")).to_have_count(0)
        page.get_by_test_id("stRadio").locator("label").nth(1).click()
        expect(page.get_by_test_id("stImage").first).to_be_visible()
        settled(page)
        if position < 3:
            page.get_by_role("button", name="Next").click()


def test_own_table_from_upload_to_download_with_names_as_text(page):
    odd = ["**a** $x$ :red[b] :smile:", "[l](http://localhost/) www.localhost.test <i>i</i> a->b", "plain"]
    data = f"n,p,q\n{odd[0]},9,8\n{odd[1]},1,4\n{odd[2]},4,1\n".encode()
    visit(page, "/table")
    upload(page, "t.csv", data)
    expect(page.get_by_text("Read as 3 alternatives")).to_be_visible()
    choose(page, "Ranking")
    point = page.locator("[data-testid=stVegaLiteChart] .mark-symbol path").last
    point.hover(force=True)
    expect(page.locator("#vg-tooltip-element")).to_contain_text("plain")
    point.click(force=True)
    expect(page.get_by_role("combobox", name="Alternative (or click")).to_have_value("plain")

    set_first_weight(page, "7")
    page.wait_for_function("localStorage['wmsd-edu:table'].includes('\"weight\":7')")
    settled(page)
    choose(page, "Download")
    expect(page.get_by_role("button", name="problem.csv")).to_be_visible()

    menu(page, "Explain")
    said = page.get_by_test_id("stMain").locator("li").first
    expect(said).to_contain_text("is above")
    page.get_by_text("How firm are the weights?").click()
    expect(page.get_by_text("First place under")).to_contain_text("**a** $x$")
    page.get_by_text("Why this order?").click()
    expect(said).to_contain_text("localhost")
    assert odd[1] in said.inner_text().replace("\u2060", "") and said.locator("a, i, strong").count() == 0

    menu(page, "Your table")
    saved = wmsd.read_table(download(page, "problem.csv"))
    assert (saved.names, saved.weights) == (tuple(odd), (7, 1))


@pytest.mark.parametrize("number", range(1, 9))
def test_a_whole_lesson_renders(page, number):
    visit(page, f"/lessons?lesson={number}")
    for section in lessons()[number - 1].sections:
        expect(page.locator("h2")).to_have_text(section.title)
        expect(page.locator("h2")).to_be_in_viewport()
        settled(page)
        waiting = page.get_by_test_id("stRadio").filter(has_text="Choose one to read on")
        for i in range(sum(hasattr(block, "options") for block in section.blocks)):
            waiting.nth(i).locator("label").nth(1).click()
        if section.title != "Summary":
            expect(page.get_by_role("button", name="On to")).to_be_visible()
            settled(page)
            page.get_by_role("button", name="On to").click()


def test_a_link_opens_an_exercise_and_a_typed_formula_is_shown_back(page):
    visit(page, "/practice?kind=score-formula&seed=1")
    page.get_by_placeholder("a formula").fill("dm")
    page.get_by_role("button", name="Check").first.click()
    expect(page.get_by_test_id("stAlert")).to_contain_text("Its length is mean(w)")
    expect(page.get_by_test_id("stAlert").locator(".katex")).to_be_visible()
    page.get_by_text("Show the solution").click()
    expect(page.get_by_text("By definition")).to_be_visible()
    settled(page)
