"""Markdown with mathematics as HTML that needs no script, font or network."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from html import escape
from typing import Any

from latex2mathml.converter import convert
from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

_TALL = r"<mfrac|<msqrt|<munder|<mtable|&#x02211;|fence="
_FENCE = r'<mo stretchy="true" fence="true" form="{}">([^<]+)</mo>'
# Where latex2mathml's output is drawn badly or is needlessly long: a pattern, and what to write instead.
_RESPELLINGS = (
    # A word is one name, which a screen reader does not spell out.
    (r'(?:<mi mathvariant="normal">[A-Za-z]</mi>){2,}', lambda found: f"<mi>{re.sub('<.*?>', '', found[0])}</mi>"),
    (r"<mi>(ln|log)</mi>(?=<mi>|<mn>|<msub>)", r'<mi>\1</mi><mspace width="0.167em" />'),
    (
        r"(<mo>&#x0002C;</mo><mtext>&#x000A0;</mtext>)<mo>&#x02212;",
        r'\1<mo form="prefix">&#x02212;',
    ),  # a sign in a list
    # Brackets that may stretch stand wide apart, even if they need not stretch.
    (
        f"{_FENCE.format('prefix')}((?:(?!{_TALL}).)*?){_FENCE.format('postfix')}",
        r'<mo stretchy="false">\1</mo><mrow>\2</mrow><mo stretchy="false">\3</mo>',
    ),
    # In small type, a font's own bar is too thin to show.
    (
        r'<mover>((?:(?!<mover).)*?)<mo stretchy="true">&#x000AF;</mo></mover>',
        r'<mrow style="border-top:.07em solid;padding-top:.12em">\1</mrow>',
    ),
    (r"<msup>(<mi>[^<]*</mi>)<mi>&#x02032;</mi></msup>", r"<mrow>\1<mi>&#x02032;</mi></mrow>"),  # it is raised already
    (r"<mrow>(<m[in]>[^<]*</m[in]>)</mrow>", r"\1"),
)


def html(markdown: str, mathematics: str = "mathml") -> str:
    """With formulas as "mathml", which browsers draw themselves, or as "tex" for Moodle's MathJax filter."""
    return _renderer(mathematics).render(markdown)


@cache
def _renderer(mathematics: str) -> MarkdownIt:
    def formula(_: Any, tokens: Any, index: int, *__: Any) -> str:
        latex = tokens[index].content
        return rf"\({escape(latex)}\)" if mathematics == "tex" else _mathml(latex)

    def words(_: Any, tokens: Any, index: int, *__: Any) -> str:
        """Moodle looks for formulas and gaps in the finished HTML. A word joiner, invisible, hides their signs."""
        return re.sub(r"[\\${]", "\\g<0>\u2060", escape(tokens[index].content, quote=False))

    renderer = MarkdownIt("commonmark", {"html": False}).enable("table").use(dollarmath_plugin)
    renderer.add_render_rule("math_inline", formula)
    if mathematics == "tex":
        renderer.add_render_rule("text", words)
    return renderer


@lru_cache(maxsize=4096)
def _mathml(latex: str) -> str:
    large = latex.startswith(r"\displaystyle")
    pieces = (_respelled(convert(piece)) for piece in _at_relations(latex.removeprefix(r"\displaystyle")))
    return "<wbr>".join(piece.replace("<math ", '<math displaystyle="true" ') if large else piece for piece in pieces)


def _respelled(mathml: str) -> str:
    for pattern, better in _RESPELLINGS:
        mathml = re.sub(pattern, better, mathml)
    return mathml


def _at_relations(latex: str) -> Iterator[str]:
    """Browsers do not break MathML across lines, so cut it before each outermost = or ≈."""
    depth = start = 0
    for token in re.finditer(r"[{}=]|\\left|\\right|\\approx", latex):
        depth += {"{": 1, r"\left": 1, "}": -1, r"\right": -1}.get(token[0], 0)
        if depth == 0 and token[0] in ("=", r"\approx") and token.start() - start > 40:
            yield latex[start : token.start()]
            start = token.start()
    yield latex[start:]
