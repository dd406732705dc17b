"""The one route through the course: its lessons, and the pages that stand between them."""

from dataclasses import dataclass
from functools import cache

from .lessons.source import lessons

_PAGES_AFTER = {
    "weights": {"2d": "The 2D example, step by step", "4d": "The 4D example: Chile"},
    "reading": {"students": "Case study: fifteen students"},
    "choosing-weights": {"countries": "Case study: twelve countries"},
}
_CHAPTERS = {"textbook": "Rank", "utilities": "Why this order?", "choosing-weights": "Choose and decide"}

# The first release had eight lessons, which links name by number. For each of their parts, this is where its subject is
# taught: a lesson, and its part from 1.
NUMBERED_PLACES = {
    1: "textbook/1 textbook/2 utilities/1 utilities/2 utilities/3 utilities/5 utilities/7",
    2: "distances/1 distances/1 distances/2 distances/3 distances/4 distances/5 distances/7",
    3: "plane/1 plane/1 plane/2 plane/5 plane/7 plane/9",
    4: "weights/1 weights/1 weights/2 weights/5 weights/7 weights/8 weights/11",
    5: "proof/1 proof/1 proof/3 proof/3 proof/2 proof/5 proof/9",
    6: "reading/1 reading/1 reading/2 reading/3 reading/4 reading/7 reading/10",
    7: "hidden-weights/1 choosing-weights/5 reading/2 hidden-weights/4 hidden-weights/2 hidden-weights/5"
    " hidden-weights/7",
    8: "deciding/1 deciding/1 deciding/2 how-sure/1 how-sure/3 choosing-weights/9 how-sure/5",
}


@dataclass(frozen=True)
class Station:
    key: str
    """A lesson's slug, or a page's address."""
    title: str
    is_lesson: bool
    chapter: str


@cache
def route() -> tuple[Station, ...]:
    stations, chapter = [], ""
    for lesson in lessons():
        chapter = _CHAPTERS.get(lesson.slug, chapter)
        stations.append(Station(lesson.slug, f"Lesson {lesson.title}", True, chapter))
        stations += [Station(*page, False, chapter) for page in _PAGES_AFTER.get(lesson.slug, {}).items()]
    return tuple(stations)


def after(key: str, is_lesson: bool) -> Station | None:
    places = [(station.key, station.is_lesson) for station in route()[:-1]]
    return route()[places.index((key, is_lesson)) + 1] if (key, is_lesson) in places else None


def numbered_place(lesson: object, part: object) -> tuple[str, int] | None:
    """Today's lesson and part, from 1, for a place in the numbered lessons."""
    places = {str(number): text.split() for number, text in NUMBERED_PLACES.items()}.get(str(lesson))
    if not places:
        return None
    slug, found = {str(k): place for k, place in enumerate(places, 1)}.get(str(part), places[0]).split("/")
    return slug, int(found)
