"""The page that goes from TOPSIS to a weighted sum."""

from pages import page as run_page
from pages import sound, text
from playwright.sync_api import expect


def test_the_papers_table_with_an_epsilon_from_the_address():
    app = run_page("spread", table="students", weights="1, 1, 1", epsilon="0.7")
    assert "A weighted sum would choose the same winner" in text(app) and not app.warning
    swaps, scores = (frame.value for frame in app.dataframe)
    assert len(swaps) == 6 and swaps.loc["0.95765"].tolist() == ["S6", "S8"]
    assert scores.loc["S8", ["rank, TOPSIS", "rank, ε = 0.7", "rank, weighted sum"]].tolist() == [4, 6, 5]
    sound(app.toggle(key="spread-only").set_value(True))
    assert app.dataframe[0].value.to_numpy().tolist() == [["S6", "S8"], ["S14", "S8"], ["S8", "S13"]]


def test_an_epsilon_below_the_limit_is_refused_with_the_limit():
    assert "about 0.6767" in run_page("spread", table="students", epsilon="0.5").warning[0].value.replace("\\", "")


def test_ones_own_table_and_a_dominated_winner():
    app = run_page("spread", table="own")
    assert "TOPSIS chooses" in text(app) and not app.error
    assert "'Worse' wins under R" in text(run_page("spread", table="own", view="dominated"))
    assert "Only one criterion" in text(run_page("spread", table="students", weights="1,0,0", view="dominated"))


def test_the_slider_works_by_keyboard_and_goes_into_the_address(page):
    page.goto("/spread")
    slider = page.locator(".epsilon input")
    expect(slider).to_be_in_viewport()
    slider.press("End")
    page.wait_for_url("**epsilon=inf*")
    page.reload()
    expect(page.get_by_text("ε = ∞: a weighted sum")).to_be_visible()
    slider.press("Home")
    page.wait_for_url("**epsilon=0.67*")
    expect(page.get_by_text("below the limit")).to_have_count(0)
