"""Exercises in the app: what counts as solved, and answering by keyboard and by hand."""

import json

from browsing import shows, visit
from pages import button, page, sound, text
from playwright.sync_api import expect

import wmsd_edu as wmsd


def kept(app):
    return app.session_state["kept"].items["answers"]


def answer(app, one):
    for box, part in zip(app.text_input, one.parts, strict=True):
        box.set_value(part.key)
    return sound(app)


def test_an_opened_solution_spoils_that_variant_only():
    app = page("practice", kind="distances", seed=7)
    app = sound(sound(app.toggle[0].set_value(True)).toggle[0].set_value(False))
    app = answer(app, wmsd.exercise("distances", 7))
    assert "does not count as solved" in text(app) and "0 of 25 exercises solved" in text(app)
    app = answer(sound(button(app, "New variant").click()), wmsd.exercise("distances", 8))
    assert "1 of 25 exercises solved" in text(sound(app.toggle[0].set_value(True)))  # reading it afterwards is free
    assert sound(button(app, "Next: Rank three flats").click()).selectbox("kind").value == "order-table"


def test_a_choice_waits_for_check_and_counts_at_the_first_try_only():
    app = page("practice", kind="dominance")
    app = sound(app.radio[0].set_value("none"))
    assert not app.warning and not kept(app)
    assert "X is dominated" in text(sound(button(app, "Check").click()))
    app = sound(app.radio[0].set_value("X"))
    assert not app.warning and not app.success
    assert sound(button(app, "Check").click()).success and "solved-dominance-1" not in kept(app)
    app = sound(button(app, "New variant").click())
    app.radio[0].set_value(wmsd.exercise("dominance", 2).parts[0].key)
    assert "solved-dominance-2" in kept(sound(button(app, "Check").click()))


def test_what_an_earlier_release_kept_opens_and_damage_does_no_harm():
    app = page("practice", kind="spread")
    kept(app).update({"exercise-spread-1-a": "it rises", "solved-textbook-table-3": True, "solved-": 1})
    assert sound(app).radio[0].value == "it rises" and app.success
    assert "2 of 25 exercises solved, and 1 of 8 subjects mastered" in text(app)
    kept(app).update({"exercise-textbook-table-1-a": ["x"], "exercise-textbook-table-1-b": "1;2"})
    kept(app).update({"exercise-drag-point-1-a": "far away", "exercise-units-1-a": "no such option"})
    for kind in ("textbook-table", "drag-point", "units"):
        assert not sound(app.selectbox("kind").set_value(kind)).success


def test_a_table_is_typed_on_a_phone_and_an_opened_solution_outlives_a_reload(tab):
    tab.set_viewport_size({"width": 390, "height": 800})
    visit(tab, "/practice?kind=textbook-table")
    tab.get_by_text("Show the solution").click()
    tab.wait_for_function("localStorage['wmsd-edu:answers']?.includes('helped-textbook-table-1')")
    visit(tab, "/practice?kind=textbook-table")
    cells = tab.locator(".answer-grid input")
    expect(cells).to_have_count(30)
    cells.first.focus()
    for cell in ";".join(part.key for part in wmsd.exercise("textbook-table").parts).split(";"):
        tab.keyboard.type(cell.strip())
        tab.keyboard.press("Enter")
    shows(tab, "7 of 7 right. You opened the solution")
    expect(tab.locator("[data-verdict=right]")).to_have_count(30)
    assert all(cell.bounding_box()["x"] + cell.bounding_box()["width"] < 390 for cell in cells.all())
    assert "solved-textbook-table-1" not in json.loads(tab.evaluate("localStorage['wmsd-edu:answers']"))["entries"]


def test_a_point_is_dragged_into_place(tab):
    one = wmsd.exercise("drag-point")
    visit(tab, "/practice?kind=drag-point")
    box, handle = tab.get_by_placeholder("drag X"), tab.locator("wmsd-scene .handle")

    def centre():
        place = handle.bounding_box()
        return place["x"] + place["width"] / 2, place["y"] + place["height"] / 2

    start = handle.get_attribute("cx")
    box.fill(one.parts[0].key)  # typing moves the point, and so shows where to drag it
    box.press("Enter")
    expect(handle).not_to_have_attribute("cx", start)
    goal = centre()
    visit(tab, "/practice?kind=drag-point")
    tab.mouse.move(*centre())
    tab.mouse.down()
    tab.mouse.move(*goal, steps=5)
    tab.mouse.up()
    expect(box).not_to_have_value("")
    tab.get_by_role("button", name="Check").click()
    shows(tab, "1 of 25 exercises solved")
