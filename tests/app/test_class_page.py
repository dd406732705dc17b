"""The class, live: who may see the counts, what is counted, and the address to join."""

import socket
import sys
from types import SimpleNamespace

import pytest
from browsing import predict, serious_findings, shows, visit
from playwright.sync_api import expect
from reference import ROOT

from benchmarks.serving import serve
from wmsd_edu.app import keeping, lecturer
from wmsd_edu.app.classroom import counts, joining
from wmsd_edu.app.classroom.polls import polls
from wmsd_edu.course.exercises import exercise

QUESTION = "/lessons?lesson=utilities&part=2"
ASKED = polls()["lesson-utilities-1-guess"].question()
EXERCISE = exercise("utilities", 1)
MISTAKE, SLIP = next(iter(EXERCISE.parts[0].slips.items()))


@pytest.fixture(scope="module")
def server(browser):
    """Plain `streamlit run`. test_classroom.py has the lecturer of `wmsd-edu app`."""
    with serve((sys.executable, "-m", "streamlit", "run", "streamlit_app.py", "--server.port"), ROOT) as server:
        yield server
        assert "Traceback" not in server.log.read_text()


def view(page, name):
    page.locator(".st-key-class-view").get_by_text(name).click()


def test_a_lecturer_and_two_students(visitor, server):
    ada, ben, front = (visitor(server.url) for _ in range(3))
    visit(ada, QUESTION)
    shows(ada, counts.NOTICE)
    predict(ada, 0)
    predict(ada, 2)
    shows(ada, "Right.")
    visit(ada, QUESTION)
    predict(ada, 1)

    visit(front, "/class#key=a-guess")
    shows(front, "That is not the lecturer's link")
    shows(front, "Phones cannot join yet")
    expect(front.get_by_text("Overview")).to_have_count(0)
    front.goto(server.lecturers_link())
    expect(front.get_by_role("row").last.get_by_role("cell")).to_contain_text(["Lesson 2", "Rents go from", "1", "0%"])
    assert front.url == f"{server.url}/class" and serious_findings(front) == []
    assert server.lecturers_link().partition("=")[2] not in front.content()

    front.reload()
    view(front, "Question")
    shows(front, f"{ASKED.options[0]} (chosen by 1 of 1)")
    visit(ben, QUESTION)
    predict(ben, 2)
    shows(front, f"{ASKED.answer} (chosen by 1 of 2)")
    assert "✓" not in front.content() and "The answer is" not in front.content()
    front.get_by_text("Show the right answer").click()
    shows(front, f"✓ {ASKED.answer}")
    assert serious_findings(front) == []

    view(front, "Mistakes")
    visit(ben, "/practice")
    shows(ben, counts.NOTICE)
    ben.get_by_role("textbox").first.fill(SLIP)
    ben.keyboard.press("Enter")
    shows(front, f"1 of 1 student. {MISTAKE.value}")

    front.get_by_role("button", name="Reset", exact=True).click()
    front.get_by_role("button", name="Yes, reset").click()
    shows(front, "Nobody has made")
    visit(ben, "/practice")  # a look at an old answer is no new answer
    shows(ben, MISTAKE.value)
    predict(ada, 2)
    view(front, "Question")
    shows(front, f"{ASKED.answer} (chosen by 1 of 1)")
    assert "✓" not in front.content()
    view(front, "Mistakes")
    shows(front, "Nobody has made")


@pytest.mark.parametrize("offered", [None, "", "é", "\ud800", 7, ["a"]], ids=ascii)
def test_only_the_secret_is_the_secret(offered):
    assert not lecturer.is_secret(offered) and not lecturer.is_secret(lecturer.link("")[-5:])
    assert lecturer.is_secret(lecturer.link("").partition("=")[2])


def test_counts_hold_no_typed_text_and_do_not_grow_with_answers(monkeypatch):
    counts.reset()
    for typed in ([SLIP, SLIP, EXERCISE.parts[0].key], ["7; 8; 9"], ["my name is Ada", ""], [SLIP]):
        monkeypatch.setattr(keeping, "answers", lambda kept={}: kept)
        for answer in typed:
            counts.count_exercise("utilities", EXERCISE.mark(answer))
    found = counts.so_far()
    assert (found.choices, found.tries, found.mistakes) == ({}, {"utilities": 3}, {("utilities", MISTAKE): 2})


def test_every_prediction_has_a_poll_with_its_answer():
    written = sum(path.read_text(encoding="utf-8").count("**Predict.**") for path in (ROOT / "lessons").glob("*.md"))
    assert sum(key.startswith("lesson-") for key in polls()) == written
    assert all(poll.question().answer in poll.question().options for poll in polls().values())


@pytest.mark.parametrize(
    ("page", "listening", "at_server", "expected"),
    [
        ("http://127.0.0.1:8501/class", "127.0.0.1", True, []),
        ("http://localhost:8501/class", "0.0.0.0", True, ["http://192.0.2.7:8501"]),
        ("http://[::1]:8501/topsis/class", "::", True, ["http://192.0.2.7:8501/topsis"]),
        ("http://0.0.0.0/class", "0.0.0.0", True, ["http://192.0.2.7"]),
        ("http://localhost:8501/class", "0.0.0.0", False, []),
        ("http://192.0.2.9:8501/class", "0.0.0.0", False, ["http://192.0.2.9:8501"]),
        ("https://me:pw@uni.example/class/class?a=1#key=x", "127.0.0.1", True, ["https://uni.example/class"]),
        ("", "127.0.0.1", True, []),
    ],
)
def test_the_address_to_join_is_one_that_a_phone_can_reach(monkeypatch, page, listening, at_server, expected):
    cards = {"loop": "127.0.0.1", "wifi": "192.0.2.7", "unplugged": "192.0.2.8", "lost": "169.254.3.4"}
    entries = {card: [SimpleNamespace(family=socket.AF_INET, address=host)] for card, host in cards.items()}
    statuses = {card: SimpleNamespace(isup=card != "unplugged") for card in cards}
    monkeypatch.setattr(joining, "psutil", SimpleNamespace(net_if_addrs=lambda: entries, net_if_stats=lambda: statuses))
    assert joining.addresses(page, listening, at_server) == expected
