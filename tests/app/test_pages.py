"""Every page, run without a browser."""

import io
import tomllib

import pandas as pd
import pytest
from pages import button, go, page, scenes, sound, text
from reference import FILES, ROOT

import wmsd_edu as wmsd
from wmsd_edu.app import launch
from wmsd_edu.app.path import PATH
from wmsd_edu.course.exercises import TITLES
from wmsd_edu.tables import limits


@pytest.mark.parametrize("stop", PATH, ids=lambda stop: stop.url)
def test_each_page_opens(stop):
    app = page(stop.url)
    assert app.title and not app.error


@pytest.mark.parametrize(("name", "score", "misprint"), [("2d", "0.6910", "0.6951"), ("4d", "0.8062", "0.5055")])
def test_walking_editing_and_resetting(name, score, misprint):
    app, stages = page(name), []
    assert button(app, "Back").disabled
    for _ in range(9):
        app = sound(button(app, "Next").click())
        stages += [scene["state"]["stage"] for scene in scenes(app)]
    assert stages == [1, 2, 2, 2, 2, 3, 2, 3, 3] and score in text(app) and not app.info
    assert misprint in app.expander[0].markdown[0].value and not app.expander[0].proto.expanded
    app.session_state[f"{name}-value-0"] = 5.0
    app = go(go(sound(app), "start"), name)
    assert score not in text(app) and not app.expander and scenes(app)[0]["state"]["values"][0][0] == 5
    app = sound(button(app, "Back to the first").click())
    assert score in text(app) and not app.error


def test_the_playground_opens_every_kind_of_link():
    assert "All weights are zero" in text(page("playground", weights="0,0,0"))
    state = scenes(page("playground", mode="pick", point="0.25,1", weights="1,1,0.5"))[0]["state"]
    ranking = wmsd.rank(state["values"], state["weights"], domains=(0, 100))
    wm = 0.25 * ranking.space.mean_weight
    assert (ranking.wm[0], ranking.wsd[0]) == pytest.approx((wm, wmsd.boundary([1, 1, 0.5]).max_wsd(wm)))


@pytest.mark.parametrize("name", ["students", "countries"])
def test_a_case_study_asks_before_it_shows(name):
    app = page(name)
    for position in range(3):
        assert not scenes(app)
        app = sound(app.button(f"{name}-guess-{position}-option-0").click())
        assert scenes(app) and "The answer" in text(app)
        if position < 2:
            app = sound(button(app, "Next").click())


def ranking(app):
    return app.session_state["table-ranking"]


def test_own_table_loses_nothing_to_a_bad_file_or_a_change_of_page():
    app = page("table")
    assert ranking(app).scores[2] == pytest.approx(0.617218, abs=1e-6)
    app = sound(app.radio("table-way").set_value("Upload"))
    app = sound(
        app.file_uploader[0].set_value(("flats.csv", (FILES / "semicolons-cp1250.csv").read_bytes(), "text/csv"))
    )
    assert "cp1250" in text(app)
    app = sound(app.button("table-is-cost-Rent").click())
    good = ranking(app).problem
    app = sound(app.file_uploader[0].set_value(("bad.csv", (FILES / "missing-cell.csv").read_bytes(), "text/csv")))
    assert "'Area' of 'Campus'" in text(app) and ranking(app).problem == good
    app = sound(app.checkbox("read-drop").check())
    assert len(ranking(app).names) == 4 and not app.error
    app = go(go(app, "2d"), "table")
    assert len(ranking(app).names) == 4 and app.checkbox("read-drop").value
    for way in ("Type", "Paste"):  # only an entry replaces the table, and a look at another way does not
        assert len(ranking(sound(app.radio("table-way").set_value(way))).names) == 4


@pytest.mark.parametrize(
    "pasted", ["n\ta\tb\n*x*\t1\t2\n$y$\t2\t1\n$y$\t0\t0", "n,a\nx,1\ny,2", "n,a,b\nx,1,2\nmin,0,0\nmax,5,5"]
)
def test_every_view_of_odd_tables(pasted):
    app = page("table")
    app = sound(app.text_area("table-text").set_value(pasted))
    assert ranking(app).names == wmsd.read_table(io.StringIO(pasted)).names
    for view in app.radio("table-view").options:
        app = sound(app.radio("table-view").set_value(view))
    app = go(app, "explain")
    app = sound(app.radio("explain-table").set_value("Your table"))
    for question in app.button_group[0].options:
        app = sound(app.button_group[0].set_value(question))
        assert app.image or app.error


@pytest.mark.parametrize("study", ["Students", "Countries"])
def test_every_question_on_the_case_studies(study):
    app = page("explain")
    app = sound(app.radio("explain-table").set_value(study))
    answers = ("is above", "reaches R", "The winner is the same", "Spearman", "No removal can")
    for question, words in zip(app.button_group[0].options, answers, strict=True):
        app = sound(app.button_group[0].set_value(question))
        assert words in text(app) and app.image
    app = sound(app.radio("explain-domains").set_value("vector normalization"))
    assert "depend on every row" in text(app) and len(app.image) == (2 if study == "Students" else 1)
    assert "2 weights" in text(sound(app.text_input[0].set_value("1, 2")))


@pytest.mark.parametrize(
    ("link", "heading"),
    [
        ({"part": 4}, "One scale for all criteria"),
        ({"lesson": 3, "part": 3}, "Along the diagonal: the mean"),
        ({"lesson": 4, "part": 4, "try-weights": "[1, 1]"}, "WM and WSD"),
        ({"lesson": 6, "part": 3}, "The neutral line"),
        ({"lesson": 7, "part": 5}, "Effective weights"),
        ({"lesson": 8, "part": 5}, "If one flat is taken"),
        ({"lesson": 2, "part": 6, "seed-order-table": 9}, TITLES["order-table"]),
        ({"lesson": "how-sure", "part": 3}, "If one flat is taken"),
    ],
)
def test_a_link_to_a_lesson_leads_to_its_subject(link, heading):
    app = page("lessons", **link)
    assert app.header[0].value == heading and not app.warning


def test_a_prediction_is_marked_and_a_sentence_follows_its_control():
    app = page("lessons", lesson="textbook", part=2)
    assert "has rank" not in text(app) and not [one for one in app.button if one.label.startswith("On to")]
    assert "60 times" in sound(button(app, "Yes, the same").click()).warning[0].value
    assert sound(button(app, "No, it changes").click()).success
    assert "Riverside has rank 2 with minutes, and rank 5 with seconds" in text(app)
    app = page("lessons", lesson="choosing-weights", part=3)
    assert "CR is\n0.064, so that is fine" in text(app)
    assert "you should think again" in text(sound(app.button_group[0].set_value(0.5)))


def test_the_glossary_finds_a_textbooks_word_and_a_symbol():
    app = page("glossary")
    for asked, term in (("NIS", "anti-ideal"), ("vs", "weighted utility space"), ("gain", "benefit")):
        assert sound(app.text_input[0].set_value(asked)).markdown[0].value.startswith(f"**{term}**")


def test_the_lecturer_gets_files():
    app = page("teach")
    app.number_input("teach-count").set_value(2)
    app = sound(button(app, "Make them").click())
    assert {"worksheets.html", "key.html", "moodle.xml"} <= {one.label for one in app.download_button}


def test_both_ways_to_start_use_the_same_private_settings():
    config = tomllib.loads((ROOT / ".streamlit" / "config.toml").read_text())
    assert pd.json_normalize(config).iloc[0].to_dict() == launch.SETTINGS
    assert launch.SETTINGS["server.maxUploadSize"] * limits.MEGABYTE == limits.UPLOAD_BYTES
    usual = launch.streamlit_arguments("127.0.0.1", None)
    assert {"--browser.gatherUsageStats=False", "--server.showEmailPrompt=False"} <= set(usual)
    for_a_class = launch.streamlit_arguments("0.0.0.0", 9000)
    assert {"--server.address=0.0.0.0", "--server.port=9000"} <= set(for_a_class)


def test_own_table_opens_on_the_textbooks_tables_and_diagnoses():
    app = sound(page("table").radio("table-norm").set_value("vector"))
    assert "2. Normalized matrix" in text(app) and "0.4565" in text(app) and "0.7209" in text(app)
    app = sound(app.radio("table-costs").set_value("invert"))
    assert "1b. Prepared matrix" in text(app) and ranking(app).scores[0] == pytest.approx(0.258476, abs=1e-6)
    app = sound(app.radio("table-view").set_value("My numbers differ"))
    assert "the costs are kept" in text(
        sound(app.text_area("diagnose-scores").set_value("0.478 0.633 0.721 0.348 0.606"))
    )


def test_a_long_table_gets_grids_and_its_short_stages_stay_plain():
    pasted = "n,a,b\n" + "".join(f"x{i},{i % 7},{i % 11}\n" for i in range(201))
    app = sound(page("table").text_area("table-text").set_value(pasted))
    assert {len(grid.value) for grid in app.dataframe[1:]} == {200}
    assert "The first 200 rows are shown." in [caption.value for caption in app.caption]
    assert any("anti-ideal" in part.proto.body for part in app.get("html"))


def test_the_app_lists_the_words_and_asks_for_their_numbers():
    pasted = (FILES / "word-grades.csv").read_text("utf-8") + "weight,3,2,2,1\ntype,cost,target=50:56,cost,gain\n"
    app = sound(page("table").text_area("table-text").set_value(pasted))
    boxes = {box.label: box for box in app.number_input if box.key.startswith("grade-")}
    assert list(boxes) == ["good", "excellent", "poor", "fair"] and all(box.value is None for box in boxes.values())
    for box, number in zip(boxes.values(), (3, 4, 1, 2), strict=True):
        box.set_value(number)
    app = sound(app)
    assert list(ranking(app).problem.values[:, 3]) == [3, 4, 1, 2, 3] and not app.error
    assert ranking(sound(app.text_input("table-target-Area").set_value("60"))).problem.types[1] == "target=60"
