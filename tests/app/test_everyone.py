"""Every page through axe-core, in the light on a laptop and in the dark on a phone."""

from browsing import predict, serious_findings, settled, visit
from playwright.sync_api import expect

from wmsd_edu.app.path import PATH

MORE = ["lessons?lesson=plane&part=4", "lessons?lesson=textbook&part=9", "2d?step=10", "table?view=ranking"]


def test_every_page_fits_and_has_no_serious_finding(page):
    findings, looks = {}, [("light", 1280), ("dark", 390)]
    for url in ["", *(stop.url for stop in PATH[1:]), *MORE]:
        visit(page, f"/{url}")
        if page.locator("[class*=option-1] button").count():
            predict(page, int(url == "students"))
        for scheme, width in looks:
            page.set_viewport_size({"width": width, "height": 800})
            page.emulate_media(color_scheme=scheme)
            expect(page.get_by_test_id("stApp")).to_have_css("color-scheme", scheme)
            settled(page)
            findings[url, scheme] = serious_findings(page)
            assert page.get_by_test_id("stMain").evaluate("main => main.scrollWidth <= main.clientWidth"), (url, width)
        looks.reverse()  # the next page opens as this one was left
    assert {place: found for place, found in findings.items() if found} == {}
