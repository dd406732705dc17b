"""The page on where weights come from."""

import pytest
from browsing import shows, visit
from pages import button, go, page, sound, text
from playwright.sync_api import expect
from reference import FLAT_SETTINGS, ROOT

import wmsd_edu as wmsd


def with_table(table, **query):
    app = sound(page("table").text_area("table-text").set_value(table))
    app.query_params.update(query)
    return go(app, "weights")


def test_derived_weights_can_be_used_and_taken_back():
    app = page("weights", method="critic")
    assert "3. Correlations" in text(app) and "TOPSIS squares the weights" in text(app)
    app = sound(button(app, "Use these").click())
    expected = wmsd.rank(ROOT / "docs" / "flats.csv", "critic", FLAT_SETTINGS[1])
    assert app.session_state["table-work"].ranking.scores == pytest.approx(expected.scores)
    app.session_state["weights-way"] = "Entropy"
    app = sound(button(sound(app), "Use these").click())
    app = sound(button(app, "Go back").click())
    assert app.session_state["table-work"].ranking.problem.weights == (3, 2, 2, 1)


def test_pairs_and_an_order_join_the_comparison():
    app = with_table("name,a,*b*,c\nx,1,5,3\ny,2,-1,9\nz,4,2,1\n")
    assert "Choose “min-max utilities”" in text(app)
    app.session_state["weights-way"] = "Pairs (AHP)"
    app = sound(app)
    for side in (1, -1, 1):  # a over b, c over a, and b over c
        assert "The working" not in text(app)
        app = sound(button(sound(app.radio[0].set_value(side)), "Next pair").click())
    assert "contradict each other" in text(app)
    app = sound(button(app, "Look again").click())
    app = sound(sound(app.radio[0].set_value(-1)).select_slider[0].set_value(9))
    assert "The consistency ratio is 0.000" in text(app) and not app.warning
    app.session_state["weights-way"] = "Order"
    app = sound(sound(app).multiselect[0].set_value(["c", "a", "*b*"]))
    assert "'c' 0.6111, 'a' 0.2778 and '*b*' 0.1111" in text(app)
    app.session_state["weights-way"] = "Side by side"
    shares = sound(app).dataframe[0].value
    assert list(shares) == ["equal", "entropy-minmax", "critic", "pairs (AHP)", "order"]
    assert shares["pairs (AHP)"].tolist() == pytest.approx([1 / 13, 9 / 13, 3 / 13])


def test_answers_outlive_a_reload_and_a_file_gives_the_rest(tab):
    visit(tab, "/weights?method=ahp")
    tab.get_by_test_id("stRadio").get_by_text("Area", exact=True).click()
    shows(tab, "1 of 6 answered")
    tab.wait_for_function("localStorage['wmsd-edu:answers']?.includes('weights-pair')")
    tab.reload()
    shows(tab, "Pair 2 of 6")
    tab.get_by_role("button", name="I have the matrix").click()
    for matrix, said in [
        (b",Rent,Size\nRent,1,2\n", "No criterion is called 'Size'"),
        (b",Rating,Rent,Area,Commute\nRating,1,1/4,1/2,1\nRent,,1,2,4\nArea,,,1,2\n", "'Rent' 0.5000, 'Area' 0.2500"),
    ]:
        tab.locator("input[type=file]").set_input_files({"name": "m.csv", "mimeType": "text/csv", "buffer": matrix})
        shows(tab, said)
    tab.keyboard.press("Escape")
    tab.get_by_text("Side by side").click()
    expect(tab.get_by_role("button", name="pairs (AHP)", exact=True)).to_be_visible()
