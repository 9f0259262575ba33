"""The pages in headless Chromium, opened from disk."""

from itertools import product

import pytest
from support.reference import HOSTILE_REFERENCE, HOSTILE_SOURCE, RHO

pytestmark = pytest.mark.xdist_group("untidy")
SUBJECT = "a &amp; b #1"


@pytest.mark.slow
@pytest.mark.parametrize(
    "subject", ["n-pentadecane", "1-alkenes", "1-tridecene", "alkylbenzene-fraction-1", "n-hexane+n-octane+n-decane"]
)
def test_every_plot_draws(visit, example, subject):
    page = visit(example, subject)
    page.eval_on_selector_all("details", "all => all.forEach(one => one.open = true)")
    page.wait_for_function("[...document.querySelectorAll('.plot')].every(plot => plot.dataset.width)", timeout=90_000)
    marks = page.eval_on_selector_all(".plot", "plots => plots.map(p => p.querySelectorAll('.point, .js-line').length)")
    assert len(marks) >= 4 and min(marks) > 0
    assert page.locator("math").count() > 0
    page.set_viewport_size({"width": 360, "height": 700})
    page.wait_for_function("document.documentElement.scrollWidth <= 360", timeout=60_000)


@pytest.mark.slow
def test_hover_and_hide(visit, untidy):
    page = visit(untidy, SUBJECT)
    assert page.locator("h1").inner_text() == SUBJECT
    assert page.get_by_role("cell", name=HOSTILE_SOURCE, exact=True).count() > 0
    assert HOSTILE_REFERENCE in page.locator("#method-and-references").inner_text()
    assert page.locator("a[href='https://doi.org/10.1000/first']").count() > 0
    assert page.locator("b").count() == 0

    figure = page.locator("#deviations figure").first
    plot = figure.locator(".plot").first
    plot.scroll_into_view_if_needed()
    seen = []
    for point in plot.locator(".point").all()[::-1][:12]:
        box = point.bounding_box()
        page.mouse.move(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2, steps=2)
        page.wait_for_timeout(120)
        seen += plot.locator(".hovertext").all_text_contents()
    # One marker may cover another, so not every point need be seen.
    lines = {f"{T} K, {p} MPa": line for line, (T, p) in enumerate(product([300, 330, 360, 400], [10, 40, 70]), 2)}
    hostile = {text.removeprefix(HOSTILE_SOURCE) for text in seen if text.startswith(HOSTILE_SOURCE)}
    assert len(hostile) >= 3
    assert all(text.endswith(f"checks.csv, line {lines[text.partition('density')[0]]}") for text in hostile)

    from playwright.sync_api import expect

    # The sets differ in range, and so in the number of this source's points that they show.
    model = untidy.load(SUBJECT).name
    rows = untidy.deviations(SUBJECT, f"model == '{model}' and property == '{RHO}' and status != 'out_of_range'")
    own = int((rows["source"] == HOSTILE_SOURCE).sum())
    count, button = plot.locator(".point").count(), figure.get_by_role("button", name=HOSTILE_SOURCE)
    button.click()
    assert own > 0
    expect(plot.locator(".point")).to_have_count(count - own)
    button.click()
    expect(plot.locator(".point")).to_have_count(count)


@pytest.mark.slow
def test_a_wild_point_does_not_flatten_the_plot(visit, untidy):
    part = visit(untidy, SUBJECT).locator("details", has_text="Sound speed from the sound surface").first
    figure = part.locator("figure")
    assert figure.locator(".point").count() == 0
    part.locator("summary").first.click()
    figure.locator(".point").first.wait_for()
    assert figure.locator(".plot").first.evaluate("plot => plot.layout.yaxis.range[1]") < 0.5
    assert "off the scale (1)" in figure.inner_text()


@pytest.mark.slow
def test_long_tables_are_folded_and_sort_by_number(visit, untidy):
    part = visit(untidy, "toluene").locator("details", has_text="Density from the joint equation: fitted data")
    assert not part.locator("table").is_visible()
    part.locator("summary").click()
    for position in (3, 7):  # n, and the bias
        for is_descending in (False, True):
            part.locator(f"th:nth-child({position}) button").click()
            shown = list(map(float, part.locator(f"tbody td:nth-child({position})").all_inner_texts()))
            assert len(shown) == 41 and shown == sorted(shown, reverse=is_descending)
    assert part.locator("tr").last.inner_text().startswith("All")


@pytest.mark.slow
@pytest.mark.parametrize("workspace", ["untidy", "literature"])
def test_the_first_screen_has_the_verdict_and_a_plot(visit, request, at_most, workspace):
    page = visit(request.getfixturevalue(workspace), "toluene")
    verdict = page.locator(".verdict")
    assert verdict.locator("dt").all_inner_texts() == ["Valid for", "Uncertainty", "Would help most", "Tested"]
    assert verdict.locator(".point").count() >= 70 and verdict.locator(".legend button").count() <= 11
    box = verdict.bounding_box()
    at_most("the lower edge of the verdict and its plot, pixels", box["y"] + box["height"], 768)
    at_most("the length of the page, pixels", page.evaluate("document.documentElement.scrollHeight"), 10_000)
