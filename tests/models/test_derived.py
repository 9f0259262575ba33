"""Columns on request: against CoolProp, and their U95 against Monte Carlo."""

import shutil
from dataclasses import replace

import numpy as np
import pytest
from support.fixtures import STORED_SETS
from support.lab import fit
from support.reference import ALPHA, CP, KAPPA, RHO, W, exact_inputs, percent

import sonotherm
from sonotherm.models.range import Range, sample
from sonotherm.models.uncertainty import Uncertainty
from sonotherm.registry import yaml_file

VOLUME, INTERNAL, JOULE = "molar_volume_cm3_mol", "internal_pressure_MPa", "joule_thomson_K_MPa"


def stored(kind):
    return yaml_file.read(next(path for path in STORED_SETS if path.stem == kind))


def loaded(lab, kind):
    """As a workspace of the first release has it."""
    path, one = next(path for path in STORED_SETS if path.stem == kind), stored(kind)
    (folder := lab.path / "registry" / one.subject / one.name).mkdir(parents=True)
    shutil.copy(path, folder / "v1.yaml")
    return sonotherm.load(one.ref, lab.path)


def reference(fluid, T, p):
    import CoolProp as c

    state = c.AbstractState("HEOS", fluid)
    state.update(c.PT_INPUTS, 1e6 * p, T)
    slope = state.first_partial_deriv
    return {
        VOLUME: 1e6 / state.rhomolar(),
        "molar_density_mol_m3": state.rhomolar(),
        "cp_J_molK": state.cpmolar(),
        "cv_J_molK": state.cvmolar(),
        INTERNAL: -1e-6 * state.rhomass() ** 2 * slope(c.iUmass, c.iDmass, c.iT),
        JOULE: 1e6 * slope(c.iT, c.iP, c.iHmass),
        "B_over_A": 2 * (state.fundamental_derivative_of_gas_dynamics() - 1),
        "bulk_modulus_T_MPa": 1e-6 * state.rhomass() * slope(c.iP, c.iDmass, c.iT),
        "bulk_modulus_S_MPa": 1e-6 * state.rhomass() * slope(c.iP, c.iDmass, c.iSmass),
    }


@pytest.mark.parametrize(
    ("fluid", "name", "span"),
    [("n-Dodecane", "n-dodecane", (303.15, 433.15)), ("Toluene", "toluene", (273.15, 373.15))],
)
def test_on_exact_data_they_agree_with_coolprop(at_most, fluid, name, span):
    sets = fit(exact_inputs(fluid, span), name)
    T, p, _ = sample(Range(span, (0.1, 100)), 9, 9)
    truth = [reference(fluid, *state) for state in zip(T, p, strict=True)]
    for model in ("surface", "joint"):
        assert sets[model].derived_columns == list(truth[0])
        ours = sets[model].properties(T, p, columns=truth[0])
        for column in truth[0]:
            at_most(f"{fluid}, {model}, {column}, max %", percent(ours[column], [t[column] for t in truth]).max(), 0.3)


@pytest.mark.parametrize("kind", ["gibbs", "joint", "tait"])
def test_U95_is_the_spread_of_random_coefficients(lab, kind):
    one = loaded(lab, kind)
    one = replace(one, uncertainty=Uncertainty(one.uncertainty.factors))
    names, factor = one.derived_columns, np.vstack(list(one.uncertainty.factors.values()))
    U95 = one.properties(350, 30, columns=names, uncertainty=True).filter(like="U95").to_numpy()[0]
    changes = np.random.default_rng(1).standard_normal((400, len(factor))) @ factor
    tables = (
        replace(one, model=one.model.with_vector(one.model.vector + change)).results(350, 30, columns=names).values
        for change in changes
    )
    assert pytest.approx(U95, rel=0.12) == 1.96 * np.std([[t[name][0] for name in names] for t in tables], axis=0)


def test_errors_that_cancel_in_a_ratio_are_not_added():
    """Scaling C of a Tait equation scales kappa_T. With rho0 constant it scales alpha alike, and their ratio stays."""
    one = stored("tait")
    model = replace(one.model, coefficients=one.coefficients | {"a": [750.0]})
    rival = replace(model, coefficients=dict(model.coefficients) | {"C": 1.01 * model.coefficients["C"]})
    one = replace(one, model=model, uncertainty=Uncertainty({}, rivals=(rival,)))
    row = one.properties(350, 50, columns=[ALPHA, KAPPA, INTERNAL], uncertainty=True).iloc[0]
    assert row[f"U95_{KAPPA}"] / row[KAPPA] == pytest.approx(0.0196, rel=0.1)
    assert row[f"U95_{INTERNAL}"] < 1e-9


@pytest.mark.parametrize(
    ("kind", "T", "extra"),
    [
        ("gibbs", [350, 440], {}),
        ("tait_with_misfit", [350, 385], {}),
        ("mixture_tait_nonideal", [300, 338], {"x": [0.2, 0.3, 0.5]}),
        ("series_tait", [350, 440], {"carbons": 12}),
    ],
)
def test_a_reciprocal_has_the_same_relative_U95_and_causes(lab, kind, T, extra):
    one, names = loaded(lab, kind), [RHO, VOLUME, KAPPA, "bulk_modulus_T_MPa"]
    budget = one.budget(T, 30, columns=names, extrapolate=True, **extra)
    parts = budget.filter(like="_pct").assign(relative=budget["U95"] / budget["value"]).to_numpy()
    np.testing.assert_allclose(parts[1::2], parts[::2], rtol=1e-7, atol=1e-12)
    assert budget["extrapolation_pct"].to_numpy()[4:].min() > 0


@pytest.mark.parametrize(
    ("kind", "state", "mass"),
    [
        ("gibbs", {"p_MPa": 10}, 212.41),
        ("series_isobar", {"carbons": 8}, 112.21),
        ("series_tait", {"p_MPa": 10, "carbons": [8, 16]}, [112.21, 224.43]),
        ("mixture_tait", {"p_MPa": 10, "x": [0.5, 0, 0.5]}, 114.23),
    ],
)
def test_sets_of_the_first_release_find_their_molar_mass(lab, kind, state, mass):
    one = loaded(lab, kind)
    assert one.value(VOLUME, 320, **state) * one.density(320, **state) / 1000 == pytest.approx(mass, abs=0.01)


def test_so_do_a_published_series_and_a_set_at_one_composition(lab):
    series = sonotherm.load("1-alkenes/tait@published", lab.path)
    found = series.value(VOLUME, 320, 10, carbons=13) * series.density(320, 10, carbons=13)
    assert found == pytest.approx(182350, abs=10)
    at_x = replace(loaded(lab, "sound_cubed"), model=stored("gibbs").model)
    assert at_x.value(VOLUME, 320, 10) * at_x.density(320, 10) == pytest.approx(114230, abs=10)


def test_an_unknown_molar_mass_is_refused_and_the_remedy_works(lab):
    words = ("alkylbenzene-fraction-1/isobar@published", "-T", 300, "--columns", f"T_K, {VOLUME},{RHO}")
    assert "molar_mass_g_mol: ..." in lab.call("eval", *words, ok=False).stderr
    lab.configure(subjects={"alkylbenzene-fraction-1": {"molar_mass_g_mol": 200}})
    table = lab.csv("eval", *words)
    assert list(table) == ["T_K", "p_MPa", VOLUME, RHO, "calculated_by_sonotherm"]
    assert table[VOLUME][0] == pytest.approx(200 / 0.8754, rel=7e-4)  # Table 1 of the paper, interpolated.
    assert "200 g/mol (config)" in lab.call("eval", *words).stdout
    isobar = exact_inputs("n-Decane", (290, 340)).query("p_MPa < 1")
    with pytest.raises(sonotherm.SonothermError, match="Give `fit`"):
        fit(isobar)["isobar"].value(VOLUME, 300)
    assert fit(isobar, molar_mass_g_mol=142.28)["isobar"].value(VOLUME, 298.15) == pytest.approx(195.9, abs=0.2)


def test_a_derived_column_has_the_narrowest_range_of_its_inputs():
    one = stored("isobar")
    one = replace(one, range=replace(one.range, by_column={CP: Range((303.15, 350), (0.1, 0.1))}))
    table = one.properties([320, 400], columns=[JOULE, RHO], uncertainty=True)
    assert table[[JOULE, f"U95_{JOULE}", RHO]].isna().to_numpy().tolist() == [[False] * 3, [True, True, False]]
    with pytest.raises(sonotherm.OutOfRangeError, match=r"303\.15-350 K"):
        one.value(JOULE, 400)


def test_B_over_A_is_empty_where_the_sound_speed_is():
    one = stored("joint")
    one = replace(one, range=replace(one.range, by_column={W: Range((280, 320), (0.1, 100))}))
    assert one.properties([300, 350], 50, columns=["B_over_A"])["B_over_A"].isna().tolist() == [False, True]


def test_what_cannot_be_given_is_refused():
    with pytest.raises(sonotherm.SonothermError, match="needs cp_J_kgK"):
        stored("tait").value(JOULE, 350, 10)
    with pytest.raises(sonotherm.SonothermError, match="more than one pressure"):
        stored("mixture_properties").value("B_over_A", 300, x=[0.2, 0.3, 0.5])
    with pytest.raises(sonotherm.OutOfRangeError, match="not extrapolated"):
        stored("gibbs").properties(350, 150, columns=["B_over_A"], extrapolate=True)
