"""Every page of the published data, in headless Chromium. `visit` fails on any error in the console."""

import pytest

pytestmark = pytest.mark.slow
ALL_DRAWN = "[...document.querySelectorAll('.plot')].every(plot => plot.dataset.width)"
MARKS = "plots => plots.map(plot => plot.querySelectorAll('.point, .js-line, .js-fill').length)"


@pytest.mark.parametrize("workspace", ["archive", "whole_literature"])
def test_every_page_draws_all_its_plots_and_calculates(visit, request, workspace):
    lab, plots = request.getfixturevalue(workspace), 0
    subjects = sorted(path.name for path in (lab.path / "data/raw").iterdir())
    for subject in subjects:
        page = visit(lab, subject)
        page.eval_on_selector_all("details", "all => all.forEach(one => one.open = true)")
        page.wait_for_function(ALL_DRAWN, timeout=300_000)
        marks = page.eval_on_selector_all(".plot", MARKS)
        assert all(marks), subject
        if (lab.path / "registry" / subject).exists():
            assert marks, subject
            assert page.locator(".results table").count() == 1, subject
        plots += len(marks)
    print(f"figure: {workspace}: {len(subjects)} pages, with {plots} plots")
