"""Warnings stand beside the winner, and a price is not ranked as a benefit without a question."""

from dataclasses import replace

from browsing import shows, visit
from pages import button, go, page, sound, text
from playwright.sync_api import expect

from wmsd_edu.text import Caution

MODELS = "Model,Price,Range,Fee\nAsh,410,62,51\nBirch,290,40,66\nCedar,350,75,58\nElm,520,80,47\n"


def paste(app, table):
    return sound(app.text_area("table-text").set_value(table))


def test_no_page_names_a_winner_before_each_question_is_answered():
    app = paste(page("table"), MODELS)
    assert "Is less better for **Price**?" in text(app) and not app.success
    app = go(app, "explain")
    assert "Is less better for 'Price'?" in text(app) and not app.image
    app = sound(button(go(app, "table"), "Yes, less").click())
    assert "**Price**?" not in text(app) and "**Fee**?" in text(app) and not app.success
    app = sound(button(app, "No, more").click())
    assert app.session_state["table-ranking"].problem.types == ("cost", "gain", "gain")
    assert "**More is better** for 'Range' and 'Fee'. **Less is better** for 'Price'." in text(app)
    assert paste(app, MODELS.replace("410", "400")).success
    assert paste(app, MODELS + "type,gain,gain,gain\n").success
    assert not paste(app, MODELS).success


def test_a_warning_is_marked_and_stands_apart_from_notes():
    app = page("table")
    work = app.session_state["table-work"]
    work.problem, work.turn = replace(work.problem, notes=("Routine", Caution("Doubtful"))), work.turn + 1
    app = sound(app)
    assert [one.value for one in app.warning] == ["**Warning:** Doubtful"]
    assert app.info[0].value == "- Routine" and text(app).count("Doubtful") == 1


def test_an_answer_outlives_a_reload(tab):
    visit(tab, "/table")
    tab.locator("textarea").fill(MODELS.replace("Fee", "Comfort"))
    tab.keyboard.press("Control+Enter")
    tab.get_by_role("button", name="No, more is better").click()
    shows(tab, "First place in the pasted table")
    tab.wait_for_function("localStorage['wmsd-edu:table'].includes('\"answered\":true')")
    tab.reload()
    shows(tab, "First place in the pasted table")
    expect(tab.get_by_text("Is less better")).to_have_count(0)


def test_the_link_from_lesson_1_opens_the_textbooks_normalization():
    assert page("table").radio(key="table-norm").value == "minmax"
    assert page("table", method="textbook").radio(key="table-norm").value == "vector"


def test_advice_about_a_flag_says_where_the_app_has_it():
    said = text(paste(page("table"), "n,p,q\nA,9,8\nB,4,4\nC,1,1\n"))
    assert "roles 4=ignore" in said and "under “See your sheet”" in said
