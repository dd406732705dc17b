"""Runs the app's pages without a browser."""

import json

from reference import ROOT
from streamlit.testing.v1 import AppTest
from streamlit.util import calc_hash


def go(app, url):
    app._page_hash = calc_hash(url)  # switch_page knows only pages that are files
    return sound(app)


def sound(changed):
    app = changed.run()
    assert not app.exception
    return app


def page(url, **query):
    app = AppTest.from_file(ROOT / "streamlit_app.py", default_timeout=120)
    app.query_params.update(query)
    return go(app, url)


def text(app):
    parts = [*app.markdown, *app.info, *app.success, *app.warning, *app.error, *app.header, *app.subheader]
    return "\n".join(part.value for part in parts).replace("\\", "").replace("\u2060", "")


def button(app, label):
    return next(one for one in app.button if one.label.startswith(label))


def scenes(app):
    """The data of each live figure on the page."""
    parts = (part.proto for part in app.get("bidi_component"))
    return [json.loads(part.json) for part in parts if part.component_name == "scene"]
