"""What stands around a page's screens: the head, the menu, the steps and the glossary."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from html import escape
from pathlib import Path

from ....live.bundle import COLOURS, joined, script
from ...colouring import dark_rules
from ...glossary import terms
from ...route import Station, after
from .markup import link, phrase, tag

_FOLDER = Path(__file__).with_name("js")
_MENU = {
    "index": "Start",
    "playground": "Playground",
    "practice": "Practice",
    "proofs": "Proofs",
    "app": "Only in the app",
}
_DOCUMENT = """<!DOCTYPE html>
<html lang="en" class="{look}"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title><link rel="icon" href="data:,">{style}</head>
<body><noscript>This course needs JavaScript. Please switch it on.</noscript>
{body}
{script}</body></html>
"""


@dataclass(frozen=True)
class Screen:
    title: str
    html: str
    key: str = ""
    """Its name in an address. Without one, its number serves."""


@dataclass(frozen=True)
class Page:
    name: str
    title: str
    screens: Sequence[Screen]
    """One shows at a time."""
    step: str = ""
    """What a screen is called, if the reader is to see them as numbered steps."""
    aside: str = ""
    """HTML under every screen."""
    keeps_figure: bool = False
    """Whether all screens share one figure, which the address remembers."""
    is_deck: bool = False

    @property
    def file(self) -> str:
        return f"{self.name}.html"


def address(station: Station) -> str:
    return f"{'lesson-' * station.is_lesson}{station.key}.html"


def way_on(titles: Sequence[str], position: int, key: str = "", is_lesson: bool = False) -> str:
    """To the next screen, or from the last one to the next station of the route."""
    if position + 1 < len(titles):
        return tag("p", link(f"On to: {titles[position + 1]}", f"#part={position + 2}", "primary"))
    if station := after(key, is_lesson):
        return tag("p", link(f"On to: {station.title}", address(station), "primary"))
    return ""


def in_site(page: Page) -> bytes:
    """Browsers refuse a module from a disk, so the script is a classic one."""
    kind = _kind(page)
    menu = (
        tag("a", label, href=f"{name}.html", aria_current="page" if name == page.name else None)
        for name, label in _MENU.items()
    )
    return _document(page, tag("link", rel="stylesheet", href=f"{kind}.css"), tag("script", src=f"{kind}.js"), *menu)


def alone(page: Page) -> bytes:
    style, code = (assets()[f"{_kind(page)}.{ending}"].decode() for ending in ("css", "js"))
    return _document(page, tag("style", style), tag("script", code))


@cache
def assets() -> dict[str, bytes]:
    files = {}
    for kind in ("page", "deck"):
        sheets = ((_FOLDER / f"{name}.css").read_text(encoding="utf-8") for name in ("common", kind))
        files[f"{kind}.css"] = "\n".join([f":root {{{COLOURS}}}", dark_rules(), *sheets]).encode()
        files[f"{kind}.js"] = f'"use strict";\n{script()}{joined(_FOLDER / f"{kind}.js")}'.encode()
    return files


def _kind(page: Page) -> str:
    return "deck" if page.is_deck else "page"


def _document(page: Page, style: str, code: str, *menu: str) -> bytes:
    screens = (
        tag("template", one.html, data_part=one.key or k, data_title=one.title, data_terms=_terms_in(one.html))
        for k, one in enumerate(page.screens, 1)
    )
    body = "\n".join([_around_slides(page) if page.is_deck else _around_screens(page, menu), *screens])
    return _DOCUMENT.format(look=_kind(page), title=escape(page.title), style=style, body=body, script=code).encode()


def _around_screens(page: Page, menu: Sequence[str]) -> str:
    steps = (
        tag("a", str(k), href=f"#part={one.key or k}", title=one.title, aria_label=f"{page.step} {k}: {one.title}")
        for k, one in enumerate(page.screens, 1)
    )
    main = tag(
        "main",
        tag("div", tag("h1", escape(page.title)), page.step and tag("nav", *steps, aria_label="Steps"), class_="top"),
        tag("div", id="screen", tabindex=-1, data_keeps_figure="" if page.keeps_figure else None),
        page.aside,
        data_page=page.name,
    )
    opener = tag("button", "Glossary", type="button", id="open-glossary")
    return tag("nav", *menu, opener, class_="menu", aria_label="The course") + main + _glossary()


def _around_slides(page: Page) -> str:
    buttons = {"notes": "Notes (N)", "back": "←", "next": "→"}
    names = {"back": "Back", "next": "Next"}
    footer = tag(
        "footer",
        tag("span", escape(page.title)),
        tag("span", id="place", role="status"),
        *(tag("button", text, type="button", id=key, aria_label=names.get(key)) for key, text in buttons.items()),
    )
    return tag("main", id="screen") + footer


@cache
def _glossary() -> str:
    entries = (
        tag("p", phrase(term.markdown()), data_words=f"{term.term}, {term.symbol}, {term.other_words}")
        for term in terms()
    )
    search = tag("label", "Find a word or a symbol", tag("input", type="search", maxlength=60))
    return tag(
        "dialog",
        tag("div", search, tag("button", "Close", type="button"), class_="top"),
        tag("div", *entries, class_="terms", tabindex=0),
        tag("p", role="status"),
        aria_label="Glossary",
        closedby="any",
    )


def _terms_in(markup: str) -> str:
    """The glossary puts these first."""
    text = re.sub(r"<script.*?</script>|<math.*?</math>|<[^>]*>", " ", markup, flags=re.S)
    return " ".join(str(k) for k, term in enumerate(terms()) if term.is_in(text))
