"""Write the bundled example into `data/raw/`, and list its files in `data/example-files.txt`."""

import itertools
from pathlib import Path

import numpy as np
import paper_tables
from numpy.polynomial.polynomial import polyval

ROOT = Path(__file__).parent.parent
PAPERS = paper_tables.load()
STEMS = "hex hept oct non dec undec dodec tridec tetradec pentadec hexadec"
ALKENES = {carbons: f"1-{stem}ene" for carbons, stem in enumerate(STEMS.split(), 6)}
ALKANES = {"n-hexane": (283.15, 333.15), "n-octane": (283.15, 383.15), "n-decane": (283.15, 383.15)}
# The six compositions that the paper on ternary mixtures builds from 0.125, 0.25, 0.5 and 0.75.
TERNARY = [np.roll(x, shift) for x in ([0.75, 0.125, 0.125], [0.5, 0.25, 0.25]) for shift in range(3)]
PRESSURES = (0.1, 5, 10, 20, 30, 40, 60, 80, 100)


def csv(columns, rows, **header):
    lines = [f"# {key}: {value}" for key, value in header.items()]
    return "\n".join([*lines, columns, *(",".join(f"{value:.10g}" for value in row) for row in rows)]) + "\n"


def every_10_K(low, high):
    return np.round(np.arange(low, high + 1, 10), 2)


def pentadecane():
    paper = PAPERS["n-pentadecane"]
    table, about = (
        np.array(paper["table_2"]),
        {"source": paper["citation"] + ", table 2", "origin": "published"},
    )
    table[:, 4] *= 1000
    isobar, above = table[table[:, 1] == 0.1], table[table[:, 1] > 0.1]
    yield (
        "speed_of_sound.csv",
        csv("T_K,p_MPa,speed_of_sound_m_s", table[:, :3], **about, uncertainty="0.1 %"),
    )
    yield (
        "density_isobar.csv",
        csv("T_K,p_MPa,density_kg_m3", isobar[:, [0, 1, 3]], **about, uncertainty="0.1 %"),
    )
    yield "cp_isobar.csv", csv("T_K,p_MPa,cp_J_kgK", isobar[:, [0, 1, 4]], **about, uncertainty="0.5 %")
    note = "the authors' own results from the same inputs, so a check of the calculation alone"
    yield (
        "checks.csv",
        csv("T_K,p_MPa,density_kg_m3,cp_J_kgK", above[:, [0, 1, 3, 4]], **about, role="check", note=note),
    )


def molar_cp(carbons, T):
    """J/(mol K). Perry's correlations to C10; beyond, that of C10 scaled to CRC values interpolated in N."""
    from chemicals import CAS_from_any, heat_capacity

    def perry(N, T):
        row = heat_capacity.Cp_data_Perry_Table_153_100.loc[CAS_from_any(ALKENES[N])]
        return polyval(T, row[list("ABCDE")].to_numpy(float)) / 1000

    if carbons <= 10:
        return perry(carbons, T)
    tabulated = {N: heat_capacity.CRC_standard_data.loc[CAS_from_any(ALKENES[N]), "Cpl"] for N in (10, 12, 16)}
    anchor = np.interp(carbons, list(tabulated), list(tabulated.values()))
    # The correlations of the light members end at their boiling points, so the shape in T is that of C10.
    return anchor * perry(10, T) / perry(10, 298.15)


def reconstructed_speeds(carbons, T, cp0):
    """Invert the paper's Tait equation: 1/W^2 = drho/dp - T alpha^2/cp, with cp integrated from the isobar."""
    isobar, tait = (PAPERS["1-alkenes"][table][str(carbons)] for table in ("table_2", "table_3"))

    def volume(T, p):
        B = polyval(isobar["Tc"] / T, tait["b"])
        return (1 - tait["C"] * np.log((B + p) / (B + 0.1))) / polyval(isobar["Tc"] - T, isobar["a"])

    nodes, weights = np.polynomial.legendre.leggauss(16)
    for p in PRESSURES:
        q = (0.1 + (p - 0.1) * (nodes + 1) / 2)[:, None]
        curvature = (volume(T + 0.1, q) - 2 * volume(T, q) + volume(T - 0.1, q)) / 0.01
        cp = cp0 - T * (p - 0.1) * 1e6 / 2 * (weights @ curvature)
        alpha = (volume(T + 0.01, p) - volume(T - 0.01, p)) / 0.02 / volume(T, p)
        slope = (1 / volume(T, p + 0.01) - 1 / volume(T, p - 0.01)) / 2e4
        yield from zip(T, [p] * len(T), np.round((slope - T * alpha**2 / cp) ** -0.5, 2), strict=True)


def alkene(carbons):
    from chemicals import MW

    paper = PAPERS["1-alkenes"]
    row = paper["table_2"][str(carbons)]
    T = every_10_K(*row["T"]) if carbons > 6 else np.linspace(*row["T"], 7).round(2)
    rows = zip(T, [0.1] * len(T), polyval(row["Tc"] - T, row["a"]).round(3), strict=True)
    about = {"source": "Khasanshin and Poddubskij, eq. 2 with table 2", "origin": "published"}
    about["note"] = "calculated from the paper's coefficients by scripts/example_data.py"
    yield (
        "density_isobar.csv",
        csv("T_K,p_MPa,density_kg_m3", rows, **about, uncertainty=f"{row['rms_pct']:g} %"),
    )
    if carbons % 2:
        return
    cp = (molar_cp(carbons, T) * 1000 / MW(ALKENES[carbons])).round(2)
    about = {
        "source": "Perry's table 2-153, from the chemicals package",
        "origin": "published",
        "uncertainty": "1 %",
    }
    if carbons > 10:
        source = "Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package"
        about = {"source": source, "origin": "estimated", "uncertainty": "3 %"}
    yield "cp_isobar.csv", csv("T_K,p_MPa,cp_J_kgK", zip(T, [0.1] * len(T), cp, strict=True), **about)
    yield (
        "speed_of_sound_reconstructed.csv",
        csv(
            "T_K,p_MPa,speed_of_sound_m_s",
            sorted(reconstructed_speeds(carbons, T, cp)),
            source="Khasanshin and Poddubskij, inverted from table 3",
            origin="reconstructed",
            uncertainty="0.5 %",
            note="a stand-in, not a measurement; recovering table 3 from it is a round trip",
        ),
    )


def fraction(number):
    paper = PAPERS["alkylbenzenes"]
    yield (
        "density_isobar.csv",
        csv(
            "T_K,p_MPa,density_kg_m3",
            [(row[0], 0.1, 1000 * row[number]) for row in paper["table_1"]],
            source=paper["citation"] + ", table 1",
            origin="measured",
            uncertainty="0.25 kg/m3",
            note="the uncertainty is the authors' upper figure, 0.03 %",
        ),
    )


def from_coolprop(names, compositions, T):
    import CoolProp

    state = CoolProp.AbstractState("HEOS", "&".join(name.title().replace("N-", "n-") for name in names))
    state.specify_phase(CoolProp.iphase_liquid)
    sound, isobar = [], []
    for x in compositions:
        state.set_mole_fractions(x)
        shown = list(x) if len(x) > 1 else []
        for t in T:
            # CoolProp's equation for n-hexane ends at 92 MPa.
            for p in (*PRESSURES[:-1], 90):
                state.update(CoolProp.PT_INPUTS, p * 1e6, t)
                sound.append([*shown, t, p, round(state.speed_sound(), 2)])
                if p == 0.1:
                    isobar.append([*shown, t, p, round(state.rhomass(), 4), round(state.cpmass(), 2)])
    prefix = "".join(f"x_{name}," for name in names if len(names) > 1) + "T_K,p_MPa,"
    about = {
        "source": f"CoolProp {CoolProp.__version__}",
        "origin": "reference-eos",
        "note": "calculated, not measured",
    }
    yield "speed_of_sound.csv", csv(prefix + "speed_of_sound_m_s", sound, **about)
    yield "isobar.csv", csv(prefix + "density_kg_m3,cp_J_kgK", isobar, **about)


def methanol_with_water():
    """As a meter for density and sound speed exports it: samples made up by mass, in the meter's own units."""
    import CoolProp

    state = CoolProp.AbstractState("HEOS", "Methanol&Water")
    state.specify_phase(CoolProp.iphase_liquid)
    readings, cp = [], []
    for w in (0, 0.05, *(tenths / 10 for tenths in range(1, 10)), 0.95, 1):
        state.set_mass_fractions([w, 1 - w])
        for celsius in (15, 25, 35, 45):
            state.update(CoolProp.PT_INPUTS, 101325, celsius + 273.15)
            readings.append([w, celsius, round(state.rhomass() / 1000, 6), round(state.speed_sound(), 2)])
            if w in (0, 1):
                cp.append([w, celsius + 273.15, 0.101325, round(state.cpmass(), 1)])
    about = {
        "source": f"CoolProp {CoolProp.__version__}",
        "origin": "reference-eos",
        "note": "calculated, not measured; the real mixture's excess properties differ from this equation's",
    }
    columns = "w_methanol,Temperature [°C],Density [g/cm3],Sound Velocity [m/s]"
    stated = {"pressure": "0.101325 MPa", "uncertainty": "0.05 kg/m3; 0.5 m/s"}
    yield "meter_export.csv", csv(columns, readings, **about, **stated)
    yield "pure_cp.csv", csv("x_methanol,T_K,p_MPa,cp_J_kgK", cp, **about, uncertainty="1 %")


def patchy_toluene():
    """What the literature often has: sound speeds and densities that only partly overlap, and cp over 10 K."""
    import CoolProp

    state = CoolProp.AbstractState("HEOS", "Toluene")
    state.specify_phase(CoolProp.iphase_liquid)
    about = {
        "source": f"CoolProp {CoolProp.__version__}",
        "origin": "reference-eos",
        "note": "calculated, not measured",
    }
    for name, column, value, digits, T, pressures, uncertainty in (
        ("speed_of_sound", "speed_of_sound_m_s", state.speed_sound, 1, every_10_K(263.15, 353.15), PRESSURES, "0.03 %"),
        ("density", "density_kg_m3", state.rhomass, 2, every_10_K(283.15, 373.15), PRESSURES[:7], "0.02 %"),
        ("cp", "cp_J_kgK", state.cpmass, 0, (298.15, 303.15, 308.15), (0.1,), "0.5 %"),
    ):
        rows = []
        for t, p in itertools.product(T, pressures):
            state.update(CoolProp.PT_INPUTS, p * 1e6, t)
            rows.append([t, p, round(value(), digits)])
        yield f"{name}.csv", csv(f"T_K,p_MPa,{column}", rows, **about, uncertainty=uncertainty)


def all_files():
    subjects = {"n-pentadecane": pentadecane()}
    subjects |= {name: alkene(carbons) for carbons, name in ALKENES.items()}
    subjects |= {f"alkylbenzene-fraction-{number}": fraction(number) for number in range(1, 5)}
    subjects |= {name: from_coolprop([name], [[1.0]], every_10_K(*span)) for name, span in ALKANES.items()}
    subjects["+".join(ALKANES)] = from_coolprop(list(ALKANES), TERNARY, every_10_K(*ALKANES["n-hexane"]))
    subjects["toluene"] = patchy_toluene()
    subjects["methanol+water"] = methanol_with_water()
    return {f"{subject}/{file}": text for subject, files in subjects.items() for file, text in files}


if __name__ == "__main__":
    files = all_files()
    for name, text in files.items():
        path = ROOT / "data/raw" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8")
    (ROOT / "data/example-files.txt").write_text("\n".join(sorted(files)) + "\n", "utf-8")
