"""The course as static files, which open from a disk or any web host and need no network. See docs/site.md."""

from collections.abc import Callable
from functools import cache
from operator import call
from typing import TypeAlias

from ...lessons.source import Lesson, lessons
from ...worked import WorkedExample
from ..packing import zipped
from .deck import deck
from .examples import example_pages, walkthrough
from .frame import Page, alone, assets, in_site
from .lesson import lesson_page
from .practice import practice_pages
from .proofs import proof_files
from .start import app_page, start_page

__all__ = ["site_files", "site_zip", "slides", "walkthrough_page"]

_Runner: TypeAlias = Callable[[Callable[[], dict[str, bytes]]], dict[str, bytes]]


def site_files() -> dict[str, bytes]:
    """By name, all for one folder. The first call checks every proof, which takes a minute or more."""
    return dict(_files(call))


def site_zip(run: _Runner = call) -> bytes:
    """The same files, with index.html at the top, as a learning platform expects. `run` does each of two long jobs."""
    return zipped(_files(run))


def slides(lesson: Lesson) -> bytes:
    """The lesson as a deck, in one file."""
    return alone(deck(lesson))


def walkthrough_page(title: str, example: WorkedExample) -> bytes:
    """A worked example, step by step beside the live figure, in one file."""
    return alone(walkthrough(title, example))


@cache
def _files(run: _Runner) -> dict[str, bytes]:
    return run(_pages) | run(proof_files)


def _pages() -> dict[str, bytes]:
    pages: list[Page] = [start_page(), app_page(), *example_pages(), *practice_pages()]
    pages += [make(lesson) for lesson in lessons() for make in (lesson_page, deck)]
    return {page.file: in_site(page) for page in pages} | assets()
