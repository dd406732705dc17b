"""The page of uncertain values: its examples, and a table that plain ranking refuses."""

from pages import button, go, page, sound, text

from wmsd_edu import rank_uncertain

CARS = "Car,Price,Range\nAsh,410 to 430,62-67\n*Birch*,290 to 310,\nCedar,350 to 370,75-80\nElm,520,40-45\n"


def test_the_examples_and_the_margin():
    app = page("ranges")
    assert "Campus scores from 0.5977 to 0.6364" in text(app) and not app.error
    assert "Campus scores from 0.5977 to 0.6979" in text(sound(app.slider(key="ranges-within").set_value(20)))
    app = page("ranges", table="triangles")
    assert "Alder and Beech can each be first" in text(app) and "not Chen's fuzzy TOPSIS" in text(app)


def test_a_table_of_ranges_and_gaps_goes_from_one_page_to_the_other():
    app = sound(page("table").text_area(key="table-text").set_value(CARS))
    assert "Your table has ranges or gaps" in text(app) and "wmsd-edu" not in text(app)
    app = go(app, "ranges")
    assert "Is less better for **Price**?" in text(app)
    app = sound(button(app, "Yes, less is better").click())
    assert "'Range' of '*Birch*' (row 2) is missing" in text(app)
    app = sound(app.checkbox(key="ranges-gaps").check())
    expected = rank_uncertain(CARS.encode(), types=["cost", "gain"], missing_as_domain=True)
    assert all(sentence in text(app) for sentence in (*expected.sentences, *expected.warnings))
    assert app.session_state["table-work"].entered["Price"]["type"] == "cost"


def test_a_table_of_exact_values_keeps_its_settings():
    app = page("ranges", table="own")
    assert "Campus scores 0.6172. Its rank is surely 1." in text(app)


def test_a_bad_range_is_refused_in_place():
    app = sound(page("table").text_area(key="table-text").set_value(CARS.replace("410 to 430", "430 to 410")))
    assert "is '430 to 410'. Put the lowest first" in text(go(app, "ranges"))
