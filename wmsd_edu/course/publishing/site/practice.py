"""The stock of exercises: a page of variants for each kind, and the list of them."""

from collections.abc import Iterator
from html import escape

from ...exercises import SUBJECTS, TITLES, exercise
from ...exercises.model import Exercise
from .exercise import exercise_box
from .frame import Page, Screen
from .markup import link, listing, tag

VARIANTS = 8
_SEEDS = range(1, 5 * VARIANTS)  # some kinds have few variants, which many seeds repeat


def practice_pages() -> Iterator[Page]:
    subjects = (
        tag("section", tag("h2", escape(name)), listing(link(TITLES[kind], f"practice-{kind}.html") for kind in kinds))
        for name, kinds in SUBJECTS.items()
    )
    opening = tag("p", f"Each exercise has up to {VARIANTS} variants here. The app makes as many as you like.")
    yield Page("practice", "Practice", [Screen("", opening + tag("div", *subjects, class_="cards"))])
    yield from map(practice_page, TITLES)


def practice_page(kind: str) -> Page:
    stock, screens = variants(kind, VARIANTS), []
    for k, one in enumerate(stock, 1):
        more = link("Next variant", f"#part={k + 1}") if k < len(stock) else link("Other exercises", "practice.html")
        screens.append(Screen(one.title, exercise_box(one, more)))
    return Page(f"practice-{kind}", "Practice", screens, "Variant")


def variants(kind: str, most: int) -> list[Exercise]:
    found: dict[str, Exercise] = {}
    for one in (exercise(kind, seed) for seed in _SEEDS):
        found.setdefault(one.text(), one)
        if len(found) == most:
            break
    return list(found.values())
