"""What a page calls fitted, left out, predicted or tested is so in the records."""

import numpy as np
import pandas as pd
import pytest
from support.claims import check_page, sentence, text_of
from support.mixtures import VE, mixture
from support.reference import RHO, W, grid, shared
from support.reports import findings

from sonotherm.models.model import States
from sonotherm.output.report.document import Figure, Line
from sonotherm.output.report.sections.composition_curves import Curve, smoothed
from sonotherm.output.report.sections.mixture import excess_properties

BLEND, REAL_BLEND = "n-octane+n-decane", "n-heptane+n-dodecane"
STRAY = "These isotherms lie off the set, and off the rest of their source: "


def _densities(T, p, seed):
    table = grid("Toluene", T, p)[["T_K", "p_MPa", RHO]]
    return table.assign(**{RHO: table[RHO] * (1 + 5e-5 * np.random.default_rng(seed).standard_normal(len(table)))})


def _disputed(lab):
    """Three good sources, one with a wrong isotherm, one that is far off, and checks inside and outside the range."""
    tables = {f"good-{n}": _densities(np.arange(280, 370, 10) + n, [0.1, 15, 30, 45, 60], n) for n in (1, 2, 3)}
    tables["slipped"] = slipped = _densities(np.arange(285, 360, 10), [5, 20, 35, 50], 4)
    slipped.loc[slipped["T_K"] == 305, RHO] *= 1.001
    tables["far"] = _densities([300], [10], 5).assign(**{RHO: 780.0})
    for source, table in tables.items():
        lab.write(f"toluene/{source}.csv", table, source=source, uncertainty="0.03 %")
    lab.write("toluene/inside.csv", _densities([310, 330], [25], 6), source="inside", role="check")
    lab.write("toluene/outside.csv", _densities([450], [25], 7), source="outside", role="check")


def _blend(lab):
    """No cp, and one mixture read a little beyond the pure components on the first and the last isotherm."""
    x, T, state = np.linspace(0, 1, 6), [293.15, 303.15, 313.15, 323.15], ["T_K", "p_MPa", "x_n-octane"]
    densities = mixture("n-Octane&n-Decane", "n-octane", x, T)[[*state, RHO]]
    is_moved = np.isclose(densities["x_n-octane"], 0.4)
    densities.loc[is_moved, "T_K"] += np.where(densities["T_K"][is_moved] < 300, -0.002, 0.002)
    lab.write(f"{BLEND}/density.csv", densities, source="one")
    sound = mixture("n-Octane&n-Decane", "n-octane", x, T, [0.101325, 20, 40, 60])[[*state, W]]
    lab.write(f"{BLEND}/sound.csv", sound, source="one")


@pytest.fixture(scope="module")
def made_up(built_once):
    return built_once("claims", lambda lab: (_disputed(lab), _blend(lab)))


@pytest.mark.parametrize("subject", ["toluene", BLEND])
def test_the_claims_on_made_up_data(made_up, subject):
    check_page(made_up, subject)


@pytest.mark.parametrize("subject", ["1-alkenes", "1-tridecene", "1-decene", "toluene", "methanol+water"])
def test_the_claims_of_the_example(example, subject):
    check_page(example, subject)


def test_a_wrong_isotherm_and_a_source_without_weight_are_named(made_up):
    text = text_of(made_up, "toluene")
    assert sentence(text, STRAY).startswith("slipped at 305 K (density +0.") and sentence(text, STRAY).count("(") == 1
    assert sentence(text, "removed them whole: ") == "far (density)"


def test_a_source_outside_the_range_is_not_called_left_out(made_up):
    rows = [line for line in text_of(made_up, "toluene").splitlines() if line.startswith("outside450")]
    assert rows and all("out of range" in row and "left out" not in row for row in rows)


def test_the_notice_names_the_set_that_lacks_an_excess_property(made_up):
    assert "Only joint gives the excess compressibility" in text_of(made_up, BLEND)


def test_every_excess_property_has_its_band(made_up):
    figures = [block for block in excess_properties(findings(made_up, BLEND)) if isinstance(block, Figure)]
    assert len(figures) == 2 and all(plot.area for figure in figures for plot in figure.plots)

    joint, (plot,) = made_up.load(BLEND), figures[-1].plots
    T = float(sentence(figures[-1].caption, " at ").split()[0])
    states = States.joined(States(np.array([T]), np.array([float(line.label.split()[0])])) for line in plot.lines)
    U95 = joint.properties(states.T, states.p, x=0.5, uncertainty=True)[f"U95_{VE}"]
    assert np.ptp(plot.area[1][np.isclose(plot.area[0], 0.5)]) == pytest.approx(2 * U95.max(), rel=0.1)


@pytest.mark.parametrize(("U95", "stays"), [(0.4, False), (0.004, True)])
def test_a_bend_is_drawn_only_if_it_is_not_far_below_U95(U95, stays):
    x = np.linspace(0, 1, 101)
    parabola = x * (1 - x)
    y = parabola * (0.04 * np.sin(20 * x) - 1)
    drawn = smoothed(Curve(Line("", 0, x, y), U95 * parabola)).line.y
    assert (np.diff(drawn, 2) < 0).any() == stays
    assert drawn == pytest.approx(y, abs=0.25 * U95 * parabola.max())


@pytest.mark.slow
@pytest.mark.xdist_group("browser")
def test_the_calculator_marks_what_a_series_predicts(visit, example):
    page = visit(example, "1-alkenes")
    for field, value in {"T": "320", "p": "0.1; 50", "N": "12; 13"}.items():
        page.fill(f"#calculator-{field}", value)
    rows = [row.split("\t") for row in page.locator(".results tbody tr").all_inner_texts()]
    assert {(p, N): mark for _, p, N, mark, *_ in rows} == {
        ("0.1", "12"): "",
        ("50", "12"): "",
        ("0.1", "13"): "cp and sound speed",
        ("50", "13"): "all",
    }
    with page.expect_download() as saved:
        page.get_by_role("button", name="Save as CSV").click()
    remarks = pd.read_csv(saved.value.path()).set_index(["p_MPa", "carbons"])["remark"]
    assert "above 0.1 MPa are predicted" in remarks[50, 13] and pd.isna(remarks[50, 12])


@pytest.fixture(scope="module")
def real(built_once):
    """The mixture has both its components beside it, and so their cp."""
    folders = ["literature/toluene", "measured/n-heptane", "measured/n-dodecane", f"measured/{REAL_BLEND}"]
    return built_once("real-claims", lambda lab: lab.add_shared(*map(shared, folders)))


@pytest.mark.slow
@pytest.mark.parametrize("subject", ["toluene", "n-heptane", "n-dodecane", REAL_BLEND])
def test_the_claims_on_published_data(real, subject):
    check_page(real, subject)


@pytest.mark.slow
def test_the_claims_on_a_published_mixture_without_its_components(lab):
    lab.add_measured(REAL_BLEND)
    lab.run()
    check_page(lab, REAL_BLEND)


@pytest.mark.slow
def test_the_stray_isotherm_of_toluene_is_named(real):
    assert "10.1021/acs.jced.8b00148 at 298.15 K" in sentence(text_of(real, "toluene"), STRAY)
