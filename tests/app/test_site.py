"""The static site and the slides, opened from a disk in a Chromium that has no network."""

import re
from functools import partial
from html import unescape
from io import BytesIO
from xml.etree import ElementTree
from zipfile import ZipFile

import pandas as pd
import pytest
from browsing import drag, figure, place_of
from click.testing import CliRunner
from playwright.sync_api import expect
from pypdf import PdfReader

import wmsd_edu as wmsd
from wmsd_edu.cli import main
from wmsd_edu.course.exercises import KINDS
from wmsd_edu.course.exercises.questions import Number
from wmsd_edu.course.lessons.running import run_section
from wmsd_edu.course.lessons.source import Notes, Prediction, lessons
from wmsd_edu.course.printing import html
from wmsd_edu.course.publishing import site
from wmsd_edu.course.publishing.site import practice
from wmsd_edu.course.publishing.site.keys import keys, options
from wmsd_edu.course.publishing.worksheets import worksheets
from wmsd_edu.course.route import route
from wmsd_edu.course.worked import work_through
from wmsd_edu.symbolic.theorems import geometry


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """The site with two variants and two proofs. benchmarks/site.py makes the whole one, and measures it."""
    folder, few = tmp_path_factory.mktemp("site"), {"Two proofs": (geometry.orthogonality, geometry.ia_wmsd)}
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(practice, "VARIANTS", 2)
        patch.setattr(site, "proof_files", partial(site.proof_files, few))
        site._files.cache_clear()
        result = CliRunner().invoke(main, ["site", "-o", str(folder)])
    assert result.exit_code == 0, result.output
    yield folder
    site._files.cache_clear()


@pytest.fixture
def page(browser, folder):
    faults, size = [], {"width": 1280, "height": 720}
    with browser.new_context(base_url=f"{folder.as_uri()}/", viewport=size, offline=True) as context:
        page = context.new_page()
        page.emulate_media(reduced_motion="reduce")
        page.on("pageerror", lambda error: faults.append(error))
        # Leaving a page aborts the pictures that it is still loading.
        page.on("requestfailed", lambda request: request.failure == "net::ERR_ABORTED" or faults.append(request.url))
        yield page
    assert not faults


def first_part(wanted):
    """The first lesson, part from 1 and piece that has the wanted type."""
    parts = ((lesson, k, section) for lesson in lessons() for k, section in enumerate(lesson.sections, 1))
    return next((one, k, x) for one, k, section in parts for x in run_section(one, section) if isinstance(x, wanted))


def test_every_link_stays_in_the_folder_and_the_start_page_has_the_route(folder):
    pages = {path.name: path.read_text(encoding="utf-8") for path in folder.glob("*.html")}
    for name, text in pages.items():
        for target in set(re.findall(r' (?:href|src)="([^"]+)"', text)) - {"data:,"}:
            file, _, part = unescape(target).partition("#part=")
            assert (folder / (file or name)).is_file(), (name, target)
            assert not part or f'data-part="{part}"' in pages[file or name], (name, target)
    assert all(station.title in unescape(pages["index.html"]) for station in route())
    assert all(f'href="slides-{lesson.slug}.html"' in pages[f"lesson-{lesson.slug}.html"] for lesson in lessons())
    assert "Proved for every number of criteria" in pages["proofs.html"]


def test_the_zip_holds_the_same_files(folder):
    with ZipFile(BytesIO(site.site_zip())) as archive:
        assert {name: archive.read(name) for name in archive.namelist()} == {
            path.name: path.read_bytes() for path in folder.iterdir()
        }


def test_a_file_that_differs_is_replaced_on_request_only(folder, tmp_path):
    (tmp_path / "index.html").write_text("mine")
    refused = CliRunner().invoke(main, ["site", "-o", str(tmp_path)])
    assert refused.exit_code and "--force" in refused.output and (tmp_path / "index.html").read_text() == "mine"
    assert CliRunner().invoke(main, ["site", "-o", str(tmp_path), "--force"]).exit_code == 0
    assert (tmp_path / "index.html").read_bytes() == (folder / "index.html").read_bytes()


def test_every_screen_opens_on_a_phone(page, folder):
    sweep = r"""() => [...document.querySelectorAll("template[data-part]")].flatMap(({dataset: {part}}) => {
        history.replaceState(null, "", `#part=${part}`);
        dispatchEvent(new Event("hashchange"));
        for (const box of document.querySelectorAll(".options")) box.firstChild.click();
        for (const box of document.querySelectorAll("details")) box.open = true;
        for (const code of document.querySelectorAll("pre")) code.remove();
        const faults = {
            wide: document.documentElement.scrollWidth > innerWidth,
            source: /\$|\\[a-z]|\*\*|\{\{|\ue000/.test(document.querySelector("main").innerText),
            figure: [...document.querySelectorAll(".figure")].some((one) => !one.lastChild.figure || !one.offsetHeight),
        };
        return Object.keys(faults).filter((fault) => faults[fault]).map((fault) => `${part}: ${fault}`);
    })"""
    page.set_viewport_size({"width": 390, "height": 760})
    for path in sorted(folder.glob("*.html")):
        if not path.name.startswith("practice-"):  # the lessons hold their exercises
            page.goto(path.name)
            assert page.evaluate(sweep) == [], path.name


def test_a_prediction_hides_what_follows_and_survives_reload_and_back(page):
    lesson, part, prediction = first_part(Prediction)
    wrong = next(option for option in prediction.reasons if option != prediction.answer)
    page.goto(f"lesson-{lesson.slug}.html#part={part}")
    onward = page.get_by_role("link", name="On to:")
    expect(onward).to_be_hidden()
    assert prediction.reasons[prediction.answer] not in page.inner_text("main")
    page.get_by_role("button", name=wrong).press("Enter")
    onward.press("Enter")
    expect(page.locator("h2")).to_have_text(lesson.sections[part].title)
    page.go_back()
    page.reload()
    expect(page.locator(".said.wrong")).to_contain_text(prediction.reasons[wrong])
    page.goto("index.html")
    page.get_by_role("link", name="Go on with").click()
    expect(page.locator("h2")).to_have_text(lesson.sections[part - 1].title)


def test_a_control_changes_the_numbers_and_the_address(page):
    page.goto("lesson-textbook.html")
    page.get_by_role("link", name="Stage 2").click()
    page.get_by_role("button", name="Area").click()
    page.reload()
    shown = page.locator(".by-option > :not(.unchosen)")
    expect(shown).to_contain_text("48.5")
    expect(shown).not_to_contain_text("1250")


def test_the_arrow_keys_turn_a_page_unless_a_box_has_them(page):
    page.goto("2d.html")
    for key in ("ArrowLeft", "ArrowRight", "ArrowRight", "ArrowLeft"):
        page.keyboard.press(key)
        page.wait_for_timeout(100)
    page.get_by_role("textbox").first.press("ArrowRight")
    expect(page.locator("h2")).to_contain_text("Utility space")
    assert page.url.endswith("#part=2")


def test_names_are_whole_in_large_type(page):
    page.set_viewport_size({"width": 1920, "height": 1080})
    page.goto("slides-hidden-weights.html#part=5")
    expect(page.locator("svg text", has_text="Old Town")).to_be_visible()
    assert page.locator(".picture .title b").evaluate("title => title.scrollWidth <= title.clientWidth")


def test_every_printed_page_of_a_worksheet_has_its_number(page):
    page.set_content(worksheets(["textbook-table"], 2)["worksheets.html"].decode())
    pages = [one.extract_text() for one in PdfReader(BytesIO(page.pdf(format="A4"))).pages]
    assert len(pages) > 2
    assert [set(re.findall(r"Worksheet\s+(\d)", text)) for text in pages] == [{k} for k in "12" for _ in pages[::2]]


def test_the_glossary_puts_the_word_asked_for_first(page):
    page.goto("2d.html")
    page.get_by_role("button", name="Glossary").press("Enter")
    page.keyboard.type("ideal")
    expect(page.locator(".terms p").first).to_contain_text(re.compile("^ideal"))


ANSWER = """([k, answers]) => answers.map((answer) => {
    const question = document.querySelectorAll("fieldset")[k], boxes = [...question.querySelectorAll("input")];
    if (Array.isArray(answer)) answer.forEach((text, j) => { boxes[j].value = text; });
    else boxes[answer].checked = true;
    question.form.requestSubmit();
    const said = question.querySelector(".said");
    return [said.matches(".right"), said.innerText, boxes.map((box) => box.className)];
})"""


def test_the_site_says_what_the_marker_says(page):
    for kind in KINDS:
        exercise = practice.variants(kind, 1)[0]
        page.goto(f"practice-{kind}.html")
        earlier = [  # as a learner who keeps three decimals finds them
            "; ".join(f"{x:.3f}" for x in key["right"][1]) if "right" in key else part.key
            for part, key in zip(exercise.parts, keys(exercise), strict=True)
        ]
        for k, part in enumerate(exercise.parts):
            if isinstance(part, Number):
                off = [part.values[None] + by for by in (0.004, 0.012, 77)]
                typed = [[f"{x:.3f}" for x in values.ravel()] for values in (*part.values.values(), *off)]
                answers = ["; ".join(texts) for texts in typed]
            else:
                answers = options(part)
                typed = list(range(len(answers)))
            seen = page.evaluate(ANSWER, [k, typed])
            assert {right for right, *_ in seen} == {True, False}, (kind, k)
            for answer, (right, message, cells) in zip(answers, seen, strict=True):
                mark = exercise.mark(*earlier[:k], answer)[k]
                expected = mark.message.removesuffix(" The small difference comes from your rounding.")
                assert (right, message.replace("\u2060", "")) == (mark.earns_credit, expected), (kind, k, answer)
                assert [cell == "right" for cell in mark.cells] == [cell == "right" for cell in cells if cell]


def test_numbers_are_read_in_their_usual_forms_and_kept(page):
    value = wmsd.exercise("semicircle", 1).parts[0].values[None].item()
    page.goto("practice-semicircle.html")
    box, said = page.get_by_role("textbox"), page.locator(".said")
    forms = (f"{value:.3f}".replace(".", ","), f" {1000 * value:.0f} / 1000", f"{100 * value:.1f}%")
    for text, reply in (*((form, "Right.") for form in forms), *((bad, "Type a number") for bad in ("1/0", "<b>1"))):
        box.fill(text)
        expect(said).to_have_count(0)
        box.press("Enter")
        expect(said).to_contain_text(reply)
    page.reload()
    expect(box).to_have_value("<b>1")
    expect(said).to_contain_text("Type a number")


def test_worked_lines_say_that_they_did_not_follow_a_drag(page):
    page.goto("2d.html#part=3")
    stale, start = page.locator(".stale"), figure(page, "state.values")
    expect(stale).to_be_hidden()
    x, y = place_of(page, 0, 0)
    drag(page, (x, y), (x - 120, y + 30), release=False)
    expect(page.locator(".lines")).not_to_have_css("opacity", "1")
    page.mouse.up()
    expect(stale).to_be_visible()
    moved = figure(page, "state.values")
    page.get_by_role("link", name="On to:").click()
    page.reload()
    expect(page.locator("h2")).to_contain_text("Projection")
    assert figure(page, "state.values") == moved != start
    stale.get_by_role("button").click()
    expect(stale).to_be_hidden()
    assert figure(page, "state.values") == start


def test_the_playground_takes_from_an_address_only_what_fits(page):
    page.goto("playground.html#choice=2&row1=10,20&row0=10,200&row2=1&weights=0,0&chosen=9&score=A&part=x")
    state = figure(page, "state")
    assert (state["values"][:3], state["weights"]) == ([[60, 50], [10, 20], [55, 60]], [0.5, 0.6])
    assert (state["chosen"], state["aggregation"]) == (0, "A")
    page.get_by_role("button", name="8", exact=True).click()
    expect(page.get_by_role("slider", name="Weight of C8")).to_be_visible()


def test_a_page_works_in_a_frame_that_may_keep_nothing(page, folder, tmp_path):
    lesson, part, prediction = first_part(Prediction)
    address = f"{(folder / f'lesson-{lesson.slug}.html').as_uri()}#part={part}"
    page.add_init_script("Object.defineProperty(window, 'localStorage', {get() { throw new Error('denied'); }})")
    (tmp_path / "platform.html").write_text(f'<iframe src="{address}" width="1200" height="700"></iframe>')
    page.goto((tmp_path / "platform.html").as_uri())
    frame = page.frame_locator("iframe")
    frame.get_by_role("button", name=prediction.answer).click()
    frame.get_by_role("link", name="On to:").click()
    expect(frame.locator("h2")).to_have_text(lesson.sections[part].title)


def test_a_walkthrough_of_ones_own_is_one_file_and_names_stay_text(page, tmp_path):
    name = "</script><img src=x> $a$ **b** {title}"
    table = pd.DataFrame([[1, 9], [4, 2], [7, 5]], ["P", name, "Q"], [name, "Cost"])
    path = tmp_path / "own.html"
    path.write_bytes(site.walkthrough_page(name, work_through(wmsd.rank(table, [2, 1]), 1)))
    page.goto(f"{path.as_uri()}#part=10")
    assert page.inner_text("h1") == name and f"The alternative is {name}." in page.inner_text("main")
    assert figure(page, "table.names")[figure(page, "state.chosen")] == name
    assert page.locator("img, a:not([href^='#'])").count() == 0


@pytest.mark.parametrize(("width", "count"), [(1280, None), (1920, 2)])
def test_no_slide_is_cut_off_or_small(page, width, count):
    sweep = """() => {
        const faults = [];
        for (let last, place = document.querySelector("#place"); last !== place.textContent; ) {
            last = place.textContent;
            for (const block of document.querySelectorAll(".columns > * > :not([hidden])")) {
                const [own, room] = [block, block.parentElement].map((one) => one.getBoundingClientRect());
                if (own.bottom > room.bottom + 1 || block.scrollWidth > room.width + 1) faults.push(`${last}: cut`);
                if (parseFloat(getComputedStyle(block.parentElement).fontSize) < innerHeight / 30)
                    faults.push(`${last}: small`);
            }
            const words = document.querySelector(".words").innerText.trim();
            if (/^(In the app.*|.*:)$/.test(words)) faults.push(`${last}: one line alone`);
            if (document.documentElement.scrollHeight > innerHeight) faults.push(`${last}: scrolls`);
            document.querySelector("#next").click();
        }
        return faults;
    }"""
    page.set_viewport_size({"width": width, "height": width * 9 // 16})
    for lesson in lessons()[:count]:
        page.goto(f"slides-{lesson.slug}.html")
        assert page.evaluate(sweep) == [], lesson.slug
        assert page.inner_text("h1") == lesson.sections[-1].title


def test_a_deck_is_one_file_that_reveals_answers_and_notes_on_keys(page, tmp_path):
    def open_at(lesson, selector):
        (tmp_path / "deck.html").write_bytes(site.slides(lesson))
        page.goto("about:blank")
        page.goto((tmp_path / "deck.html").as_uri())
        for _ in range(30):
            if page.locator(selector).count():
                break
            page.keyboard.press("ArrowRight")

    lesson, _, prediction = first_part(Prediction)
    open_at(lesson, ".question:visible")
    assert prediction.reasons[prediction.answer] not in page.inner_text("main")
    page.keyboard.press("Space")
    page.reload()
    assert all(reason in page.inner_text("main") for reason in prediction.reasons.values())
    page.keyboard.press("ArrowLeft")
    expect(page.locator(".question .right")).to_have_count(0)

    lesson, _, notes = first_part(Notes)
    open_at(lesson, "aside")
    assert notes.markdown[:30] not in page.inner_text("main")
    page.keyboard.press("n")
    assert notes.markdown[:30] in page.inner_text("main")
    assert notes.markdown[:30].encode() not in site.site_files()[f"lesson-{lesson.slug}.html"]

    open_at(lessons()[1], "wmsd-scene")
    place, start, (x, y) = page.inner_text("#place"), figure(page, "state.values"), place_of(page, 0, 0)
    drag(page, (x, y), (x + 40, y + 40))
    assert figure(page, "state.values") != start
    expect(page.locator("wmsd-scene")).not_to_be_focused()
    page.keyboard.press("ArrowRight")
    assert page.inner_text("#place") != place


@pytest.mark.parametrize(
    ("latex", "text", "stretching"),
    [
        (r"\mathrm{WM} + \bar{\mathbf{v}}", "WM + 𝐯", 0),
        (r"\left(\frac{1}{2} + \left(x\right)\right)^2", "( 1 2 + ( x ) ) 2", 2),
        (r"\left[1,\ -2\right] \ln n", "[ 1 , − 2 ] ln n", 0),
        (r"\left. \left(x\right) \right|_{u'}", "( x ) | u ′", 2),
    ],
)
def test_respelled_formulas_keep_their_signs(latex, text, stretching):
    (formula,) = ElementTree.fromstring(html(f"${latex}$"))
    assert " ".join(formula.itertext()).split() == text.split()
    assert len(formula.findall(".//*[@stretchy='true']")) == stretching
