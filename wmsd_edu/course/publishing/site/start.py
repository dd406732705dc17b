"""The opening page with the route, and the page that says what only the app can do."""

from html import escape
from itertools import groupby

from ...opening import opening_scene
from ...route import Station, route
from .frame import Page, Screen, address
from .markup import columns, figure, link, listing, prose, tag

_OPENING = (
    "These are five flats, judged by rent, area and travel time. **Drag one, or fold the box.** TOPSIS is a method "
    "that ranks such choices. This course teaches you to do it by hand, and then to see in one picture why the order "
    "is what it is."
)
_CREDIT = "After R. Susmaga, I. Szczęch and D. Brzezinski, *Towards Explainable TOPSIS*, arXiv:2306.07706."
_ONLY_IN_THE_APP = """
These pages need no installation and no network. Your answers stay in your browser, and nobody else sees them.

The course also comes as an app, which can compute more.

| | on these pages | in the app |
| --- | --- | --- |
| **Your own table** | Not possible. | Rank it, find weights for it, and see why the order is what it is. |
| **A formula as an answer** | You choose among a few formulas. | You type any formula, and it is marked. |
| **A point as an answer** | You choose among a few points. | You drag the point anywhere, and it is marked. |
| **A number as an answer** | A decimal, a fraction or a percentage. | Also a small sum, such as sqrt(2)/2. |
| **An error in an early part** | The later parts are marked wrong too. | A right method still gets its credit. |
| **Variants of an exercise** | A few of each. | As many as you like, with a count of what you have solved. |
| **Worked examples** | The lines keep the starting numbers. | The lines follow your drag, with exact values. |
| **Proofs** | You can read them all. | You can also test a claim of your own. |

## How to get the app

Ask your lecturer for its address, or for the folder of the project *wmsd-edu*. With that folder and Python on your
computer, the command `python run.py` starts it.
"""


def start_page() -> Page:
    chapters = (
        tag("section", tag("h2", escape(name)), listing(map(_station, stations)))
        for name, stations in groupby(route(), lambda station: station.chapter)
    )
    ways = [link("Start with lesson 1", address(route()[0]), "primary"), tag("a", id="last-place", hidden="")]
    body = [
        figure(opening_scene()),
        columns([prose(_OPENING)], [tag("p", *ways, class_="row")]),
        tag("div", *chapters, class_="cards"),
        tag("div", prose(_CREDIT), class_="small"),
    ]
    return Page("index", "Why does TOPSIS rank as it does?", [Screen("", "".join(body))])


def _station(station: Station) -> str:
    deck = tag("a", "slides", href=f"slides-{station.key}.html", class_="small", aria_label=f"Slides: {station.title}")
    return link(station.title, address(station)) + f" · {deck}" * station.is_lesson


def app_page() -> Page:
    return Page("app", "What only the app can do", [Screen("", tag("div", prose(_ONLY_IN_THE_APP), class_="plain"))])
