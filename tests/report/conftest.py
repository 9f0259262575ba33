import shutil

import numpy as np
import pytest
from support.reference import CP, HOSTILE_REFERENCE, HOSTILE_SOURCE, RHO, W, exact_inputs, grid, shared


def _untidy(lab):
    """One wild sound speed, and checks from a source whose name is markup."""
    random, table = np.random.default_rng(0), exact_inputs("n-Decane", (290, 380))
    table[W] *= 1 + 2e-4 * random.standard_normal(100)
    table.loc[44, W] *= 1.07
    lab.write("a &amp; b #1/inputs.csv", table, source="10.1000/first", reference=HOSTILE_REFERENCE)
    checks = grid("n-Decane", [300, 330, 360, 400], [10, 40, 70])[["T_K", "p_MPa", RHO]]
    checks[RHO] *= 1 + 3e-4 * random.standard_normal(12)
    lab.write("a &amp; b #1/checks.csv", checks.assign(source=[HOSTILE_SOURCE, "=1+1 $x_{$ 100%"] * 6))


def _crowded(lab):
    """As the literature is: two wide sources, forty of one value each, and three values of cp."""
    random = np.random.default_rng(1)
    for author, name, T in (("Sound", W, range(280, 390, 20)), ("Dense", RHO, range(270, 390, 20))):
        table = grid("Toluene", T, [0.1, 20, 40, 60, 80])[["T_K", "p_MPa", name]]
        table[name] *= 1 + 1e-4 * random.standard_normal(len(table))
        text = f"{author}, A.; Writer, B.; Third, C. Made-up values. J. Chem. Thermodyn. 1 (2001) 2-3."
        lab.write(f"toluene/{author}.csv", table, source=f"10.0000/{author}", reference=text, uncertainty="0.03 %")
    table = grid("Toluene", 290 + 0.5 * np.arange(40), [0.1])[["T_K", "p_MPa", RHO]]
    table[RHO] *= 1 + 4e-4 * random.standard_normal(40)
    lab.write("toluene/small.csv", table.assign(source=[f"10.0000/j.example.2001.01.{n:03}" for n in range(40)]))
    lab.write("toluene/cp.csv", grid("Toluene", [298.15, 303.15, 308.15], [0.1])[["T_K", "p_MPa", CP]])


@pytest.fixture(scope="session")
def untidy(built_once):
    def prepare(lab):
        _untidy(lab)
        _crowded(lab)
        lab.configure(subjects={"a &amp; b #1": {"uncertainty": {"monte_carlo": 200}}})

    return built_once("untidy", prepare)


@pytest.fixture(scope="session")
def literature(built_once):
    folders = [shared("literature/toluene"), shared("literature/heptane"), shared("measured/n-heptane+n-dodecane")]
    return built_once("literature-reports", lambda lab: lab.add_shared(*folders))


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
    faults, context = [], browser.new_context(offline=True, viewport={"width": 1366, "height": 768})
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
