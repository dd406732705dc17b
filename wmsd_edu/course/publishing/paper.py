"""Pages for a printer, as HTML that needs no script, font or network."""

from base64 import b64encode
from collections.abc import Iterable
from html import escape

_STYLE = """
body { font: 11pt/1.45 Georgia, "DejaVu Serif", serif; max-width: 178mm; margin: 2em auto; padding: 0 1em; color: #111; }
h1, h2, h3 { font-family: system-ui, sans-serif; line-height: 1.2; break-after: avoid; }
h1 { font-size: 18pt; margin: 0 0 .5em; }
h2 { font-size: 13pt; margin: 1.2em 0 .4em; }
h3 { font-size: 11pt; }
p, ul, ol { margin: .5em 0; }
section + section { break-before: page; margin-top: 4em; }
article, figure, table, .part, .prediction { break-inside: avoid; }
math { font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math", "DejaVu Math TeX Gyre", math; }
math[displaystyle] { margin: .2em 0; }
table { border-collapse: collapse; margin: .6em 0; font-variant-numeric: lining-nums tabular-nums; }
th, td { border-bottom: 1px solid #bbb; padding: .1em .7em; text-align: left; overflow-wrap: break-word; }
figure { margin: .6em 0; display: flex; flex-wrap: wrap; gap: 0 1.5em; align-items: center; font-size: 9.5pt; }
img { display: block; max-width: 100%; max-height: 66mm; }
blockquote, .prediction { margin: .8em 0; padding: .1em 1em; border: 1.5px solid #0072B2; }
.prediction ul { list-style: "☐  "; }
.small { font-size: 9.5pt; }
.room { min-height: calc(var(--lines) * 7mm); }
.answer { text-align: right; }
.answer::after { content: ""; display: inline-block; width: 75mm; border-bottom: 1px solid; }
.blank td { border: 1px solid #777; height: 8mm; min-width: 16mm; }
.grid { font: 8pt/1.25 system-ui, sans-serif; width: 100%; break-inside: auto; }
.grid :is(th, td) { border: 1px solid #999; padding: .1em .3em; vertical-align: top; }
.grid tr { break-inside: avoid; }
.grid tbody tr:nth-child(even) { background: #eee; print-color-adjust: exact; }
.grid p { margin: 0; }
section:has(.grid) { page: wide; }
body:has(.grid) { max-width: none; }
@page { margin: 16mm; @bottom-right { content: counter(page); font: 9pt system-ui, sans-serif; } }
@page wide { size: landscape; margin: 10mm; }
@media print { body { margin: 0; padding: 0; max-width: none; } section + section { margin-top: 0; } }
"""


def document(title: str, sections: Iterable[str]) -> bytes:
    """A whole file. In print, each section starts a new page."""
    head = f'<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>{escape(title)}</title>'
    body = "\n".join(f"<section>\n{section}</section>" for section in sections)
    page = f'<html lang="en"><head>{head}<style>{_STYLE}</style></head><body>\n{body}\n</body></html>'
    return f"<!DOCTYPE html>\n{page}\n".encode()


def image(png: bytes, description: str) -> str:
    return f'<img alt="{escape(description)}" src="data:image/png;base64,{b64encode(png).decode()}">'
