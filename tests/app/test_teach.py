"""The Teach page."""

from threading import Event

import pytest
from pages import button, page, sound, text

from wmsd_edu.app.teach import exercises, site
from wmsd_edu.course.publishing.wheel import wheel_name
from wmsd_edu.errors import InputError


def offered(app):
    return {one.label for one in app.download_button}


def test_a_wrong_address_withdraws_only_the_notebooks():
    app = page("teach")
    assert {"Slides", "Handout", "Notebook", "All notebooks"} <= offered(app)
    app = sound(app.text_input("teach-address").set_value("wmsd"))
    assert "must start with https://" in text(app) and offered(app) >= {"Slides", "Handout"}
    assert "Notebook" not in offered(app)
    assert "Notebook" in offered(
        sound(app.text_input("teach-address").set_value(f"https://example.org/{wheel_name()}"))
    )


def test_files_from_ones_own_table(monkeypatch):
    monkeypatch.setattr(exercises, "aside", lambda job: job())
    app = sound(page("teach").radio("teach-source").set_value("My own table"))
    app.number_input("teach-count").set_value(2)
    app = sound(button(app, "Make them").click())
    assert {"walkthrough.html", "worksheets.html", "answers.html", "moodle-cloze.xml"} <= offered(app)
    assert "Żoliborz" in app.session_state["teach-made"][1]["worksheets.html"].decode()
    assert "answers.html" in offered(sound(app))
    monkeypatch.setattr(exercises, "MOST_CELLS", 50)
    app = sound(app.number_input("teach-count").set_value(3))
    assert "answers.html" not in offered(app) and app.code[0].value.startswith("wmsd-edu exercises table.csv --count 3")


def test_the_site_is_built_once_for_all_and_again_after_a_failure(monkeypatch):
    runs, finish = [], Event()

    def build(run):
        runs.append(run)
        if len(runs) == 1:
            raise InputError("Too slow.")
        assert finish.wait(60)
        return b"zip"

    monkeypatch.setattr(site, "site_zip", build)
    monkeypatch.setattr(site, "_build", None)
    first, second = page("teach"), page("teach")
    sound(button(first, "Build the site").click())
    with pytest.raises(InputError):
        site._build.result()
    assert "could not be built" in text(sound(first))
    for app in (first, second):
        assert "is being built" in text(sound(button(app, "Build the site").click()))
    finish.set()
    site._build.result()
    assert "site.zip" in offered(sound(second)) and runs == [site.aside] * 2
