"""Pages for a printer, as HTML that needs no script, font or network."""

from base64 import b64encode
from collections.abc import Iterable
from html import escape

from .packing import small_png

_STYLE = """
body { font: 11pt/1.45 Georgia, "DejaVu Serif", serif; max-width: 178mm; margin: 2em auto; padding: 0 1em; }
h1, h2, h3 { font-family: system-ui, sans-serif; line-height: 1.2; break-after: avoid; }
.chosen { break-after: avoid; }
h1 { font-size: 18pt; margin: 0 0 .5em; }
h2 { font-size: 13pt; margin: 1.2em 0 .4em; }
h3 { font-size: 11pt; }
p, ul, ol { margin: .5em 0; }
section + section { break-before: page; margin-top: 4em; }
article, figure, table, tr, .part, .prediction { break-inside: avoid; }
:is(article, table:not(.grid), .part):has(tr:nth-child(14)) { break-inside: auto; }
.part > p:first-child { break-after: avoid; }
math { font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math", "DejaVu Math TeX Gyre", math; }
math[displaystyle] { margin: .2em 0; }
table { border-collapse: collapse; margin: .6em 0; font-variant-numeric: lining-nums tabular-nums; }
th, td { border-bottom: 1px solid #bbb; padding: .1em .7em; text-align: left; }
th, td:first-child { max-width: 70mm; overflow-wrap: break-word; }
table:not(.grid):has(th:nth-child(6)) :is(th, td:first-child) { overflow-wrap: anywhere; }
table:not(.grid):has(th:nth-child(6)) { font-size: 8.5pt; }
table:not(.grid):has(th:nth-child(6)) :is(th, td) { padding: .1em .3em; &:first-child { min-width: 32mm; } }
figure { margin: .6em 0; display: flex; flex-wrap: wrap; gap: 0 1.5em; align-items: center; font-size: 9.5pt; }
img { display: block; max-width: 100%; max-height: 66mm; }
article > img { max-height: 85mm; }
blockquote, .prediction { margin: .8em 0; padding: .1em 1em; border: 1.5px solid #0072B2; }
.prediction ul, .boxes ul { list-style: "☐  "; }
.boxes ul { display: flex; flex-wrap: wrap; gap: .2em 2.6em; }
header { display: flex; justify-content: space-between; align-items: baseline; }
small { float: right; font: 8pt system-ui, sans-serif; }
.room { min-height: calc(var(--lines) * 7mm); }
.answer { text-align: right; }
.answer::after { content: ""; display: inline-block; width: 75mm; margin-left: .4em; border-bottom: 1px solid; }
.blank td { border: 1px solid #777; height: 7mm; min-width: 12mm; }
.blank td:empty { width: 24mm; }
.key { font: 8pt/1.35 system-ui, sans-serif; column-gap: 6mm; column-rule: 1px solid #ccc; }
.key p { margin: .15em 0; padding-left: 1em; text-indent: -1em; }
.key h3 { font-size: 9pt; margin: 0; padding-top: .9em; }
.key > article:has(table) { break-inside: auto; }
.key table { margin: 0; }
.key td + td { font-weight: bold; }
.key :is(th, td) { padding: 0 .4em; }
.grid { font: 7.5pt/1.2 system-ui, sans-serif; margin: 0 0 1em; }
.grid td { white-space: nowrap; }
.grid :is(th, td) { max-width: none; }
h3:has(+ .grid) { margin: 0 0 .3em; }
.grid :is(th, td) { border: 1px solid #999; padding: .15em .3em; vertical-align: top; }
.grid tbody tr:nth-child(even) { background: #eee; print-color-adjust: exact; }
section:has(.grid) { page: wide; }
body:has(.grid) { max-width: none; }
@page { margin: 16mm; font: 9pt system-ui, sans-serif; @bottom-right { content: counter(page); } }
@page wide { size: A4 landscape; margin: 10mm; }
@media print { body { margin: 0; padding: 0; max-width: none; } section + section { margin-top: 0; } }
"""


def document(title: str, sections: Iterable[str], headers: Iterable[str] = ()) -> bytes:
    """A whole file. In print, each section starts a new page, and its header, in our own words, is on all its pages."""
    style = _STYLE + "".join(
        f'section:nth-of-type({i}) {{ page: s{i}; }} @page s{i} {{ @top-right {{ content: "{header}"; }} }}\n'
        for i, header in enumerate(headers, 1)
    )
    head = f'<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>{escape(title)}</title>'
    body = "\n".join(f"<section>\n{section}</section>" for section in sections)
    page = f'<html lang="en"><head>{head}<style>{style}</style></head><body>\n{body}\n</body></html>'
    return f"<!DOCTYPE html>\n{page}\n".encode()


def image(png: bytes, description: str) -> str:
    return f'<img alt="{escape(description)}" src="data:image/png;base64,{b64encode(small_png(png)).decode()}">'
