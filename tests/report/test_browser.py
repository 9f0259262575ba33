"""The pages in headless Chromium, opened from disk."""

import shutil

import pytest
from support.reference import HOSTILE_SOURCE

pytestmark = pytest.mark.xdist_group("browser")
SUBJECT = "a &amp; b #1"


@pytest.fixture(scope="module")
def browser():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if not program:
        pytest.skip("Chromium is not installed")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=program, args=["--disable-background-networking"])


@pytest.fixture
def visit(browser):
    """Follows the link from the index. No page may log an error or ask for anything but a file."""
    faults, context = [], browser.new_context(offline=True, viewport={"width": 1100, "height": 900})
    page = context.new_page()
    page.on("console", lambda message: message.type in ("error", "warning") and faults.append(message.text))
    page.on("pageerror", faults.append)
    page.on("requestfailed", lambda request: faults.append(request.url))
    page.on("request", lambda request: request.url.startswith(("file:", "data:")) or faults.append(request.url))

    def open_page(lab, subject):
        page.goto((lab.path / "reports/index.html").as_uri())
        page.get_by_role("link", name=subject, exact=True).click()
        page.wait_for_selector("body[data-drawn]", timeout=90_000)
        return page

    yield open_page
    context.close()
    assert faults == []


@pytest.mark.parametrize(
    "subject", ["n-pentadecane", "1-alkenes", "1-tridecene", "alkylbenzene-fraction-1", "n-hexane+n-octane+n-decane"]
)
def test_every_plot_draws(visit, example, subject):
    page = visit(example, subject)
    marks = page.eval_on_selector_all(".plot", "plots => plots.map(p => p.querySelectorAll('.point, .js-line').length)")
    assert len(marks) >= 4 and min(marks) > 0
    assert page.locator("math").count() > 0
    page.set_viewport_size({"width": 360, "height": 700})
    page.wait_for_function("document.documentElement.scrollWidth <= 360", timeout=60_000)


def test_hover_and_hide(visit, untidy):
    page = visit(untidy, SUBJECT)
    assert page.locator("h1").inner_text() == SUBJECT
    assert page.get_by_role("cell", name=HOSTILE_SOURCE, exact=True).count() > 0
    assert page.locator("a[href='https://doi.org/10.1000/first']").count() > 0
    assert page.locator("b").count() == 0

    figure = page.locator("#deviations figure").first
    plot = figure.locator(".plot").first
    plot.scroll_into_view_if_needed()
    seen = []
    for point in plot.locator(".point").all():
        box = point.bounding_box()
        page.mouse.move(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2, steps=2)
        page.wait_for_timeout(120)
        seen += plot.locator(".hovertext").all_text_contents()
    assert any(
        text.startswith(f"{HOSTILE_SOURCE}300 K, 10 MPa") and text.endswith("checks.csv, line 2") for text in seen
    )

    from playwright.sync_api import expect

    count, button = plot.locator(".point").count(), figure.get_by_role("button", name=HOSTILE_SOURCE)
    button.click()
    expect(plot.locator(".point")).to_have_count(count - 5)
    button.click()
    expect(plot.locator(".point")).to_have_count(count)


def test_a_wild_point_does_not_flatten_the_plot(visit, untidy):
    figure = visit(untidy, SUBJECT).locator("#deviations figure", has_text="sound speed from the sound surface")
    assert figure.locator(".plot").first.evaluate("plot => plot.layout.yaxis.range[1]") < 0.5
    assert "off the scale (1)" in figure.inner_text()
