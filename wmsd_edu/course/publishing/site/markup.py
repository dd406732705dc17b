"""The bits of HTML that pages and decks are made of. The modules in `js/` bring them to life."""

import re
from collections.abc import Iterable, Mapping, Sequence
from html import escape

import pandas as pd

from ....live.bundle import as_json
from ....live.scene import Scene
from ...colouring import coloured
from ...printing import html

_OPEN, _CLOSE = "\ue000", "\ue001"  # they carry a word's colour through Markdown, which lets no HTML through
_FORMULA_AND_STOP = re.compile(r"<math(?:(?!</math>).)*</math>[.,;:?]")  # a line must not start with the stop


def tag(name: str, /, *children: str, **attributes: object) -> str:
    """Children are HTML, and attributes are text. `class_` gives class, and `data_part` gives data-part."""
    given = {key.rstrip("_").replace("_", "-"): value for key, value in attributes.items() if value is not None}
    start = name + "".join(f' {key}="{escape(str(value))}"' for key, value in given.items())
    return f"<{start}>" if name in ("input", "img", "link") else f"<{start}>{''.join(children)}</{name}>"


def prose(markdown: str) -> str:
    """The course's own Markdown, with each quantity in its colour."""
    text = html(coloured(markdown, lambda word, colour: f"{_OPEN}{colour[1:]}{word}{_CLOSE}"))
    text = re.sub(f"{_OPEN}(.{{6}})(.*?){_CLOSE}", r'<span style="color:#\1">\2</span>', text)
    text = text.replace("<table>", '<div class="table"><table>').replace("</table>", "</table></div>")
    return _FORMULA_AND_STOP.sub(r'<span class="unbroken">\g<0></span>', _shortened(text))


def phrase(markdown: str) -> str:
    """The same inside a line."""
    return prose(re.sub(r"^(\d+)\.", r"\1\\.", markdown)).strip().removeprefix("<p>").removesuffix("</p>")


def _shortened(text: str) -> str:
    """Formulas are most of the site's bytes. A browser needs none of this to draw them."""
    text = text.replace(' xmlns="http://www.w3.org/1998/Math/MathML"', "").replace(' display="inline"', "")
    return re.sub(r"&#x(\w+);", lambda found: escape(chr(int(found[1], 16))), text)


def table(frame: pd.DataFrame) -> str:
    return tag("div", frame.to_html(float_format="{:.2f}".format, border=0, index_names=False), class_="table")


def link(label: str, href: str, look: str | None = None) -> str:
    return tag("a", escape(label), href=href, class_=look)


def listing(items: Iterable[str], look: str | None = None) -> str:
    return tag("ul", *(tag("li", item) for item in items), class_=look)


def folded(title: str, *children: str) -> str:
    return tag("details", tag("summary", escape(title)), *children)


def columns(words: Iterable[str], beside: Iterable[str] = ()) -> str:
    side = "".join(beside)
    return tag("div", tag("div", *words, class_="words"), side and tag("div", side, class_="beside"), class_="columns")


def data(value: object) -> str:
    return tag("script", as_json(value), type="application/json")


def figure(*scenes: Scene) -> str:
    """The place of the live figure, with one scene, or one for each option of the screen's control."""
    return tag("div", data([scene.data() for scene in scenes]), class_="figure")


def control(label: str, options: Sequence[object], default: object) -> str:
    buttons = (tag("button", escape(str(option)), type="button", value=option) for option in options)
    named = tag("span", escape(label))
    return tag("div", named, *buttons, class_="control", role="group", aria_label=label, data_default=default)


def by_option(versions: Sequence[str]) -> str:
    """What reads differently for each option of the screen's control."""
    return tag("div", *(tag("div", version) for version in versions), class_="by-option")


def prediction(question: str, reasons: Mapping[str, str], answer: str) -> str:
    """Each option is a button, so an arrow key commits nothing. What to say to each waits in a template."""

    def reply(option: str) -> str:
        if option == answer:
            return tag("div", prose(f"**Right.** {reasons[answer]}"), class_="said right")
        text = f"**Not right.** {reasons[option]}\n\n**The answer is: {answer}.** {reasons[answer]}"
        return tag("div", prose(text), class_="said wrong")

    buttons = (tag("button", phrase(option), type="button", value=option) for option in reasons)
    return tag(
        "div",
        prose(question),
        tag("div", *buttons, class_="options", role="group", aria_label="Your prediction"),
        tag("div", role="status"),
        *(tag("template", reply(option)) for option in reasons),
        class_="prediction",
    )


def after_predictions(count: int, *children: str) -> str:
    """Hidden until so many of the screen's predictions are made."""
    return tag("div", *children, data_after=count) if count else "".join(children)
