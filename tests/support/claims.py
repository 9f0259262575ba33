"""What a written page claims, against the records. The records are read as files, and not through the report's code."""

import html
import json
import re

import numpy as np
import pandas as pd

from sonotherm.config.loading import load_config
from support.reference import CP, RHO, W

KEY = ["subject", "id"]
NAMES = {RHO: "densit(?:y|ies)", W: "sound speeds?", CP: "heat capacit(?:y|ies)"}
LABELS = {RHO: "density", W: "sound speed", CP: "cp"}


def text_of(lab, subject):
    page = re.sub(r"<(script|style)\b.*?</\1>", "", lab.page(subject), flags=re.S)
    return html.unescape(re.sub("<[^>]+>", "", page))


def record_of(lab, fitted):
    """A set that a series predicts has no record of its own."""
    by_series = fitted.provenance.predicted == "series"
    owner, model = fitted.subject, fitted.name
    if by_series:
        owner, model = load_config(lab.path).series_of(fitted.subject)[0], "joint"
    record = pd.read_parquet(lab.path / "data/processed" / owner / "record.parquet")
    return record[(record["model"] == model) & ((record["subject"] == fitted.subject) | (not by_series))]


def sentence(text, opening):
    """The rest of the sentence that begins so, or nothing."""
    match = re.search(rf"{re.escape(opening)}(.*?)\.(?!\S)", text)
    return match[1] if match else ""


def number(pattern, text):
    return sum(int(found.replace(",", "")) for found in re.findall(pattern.replace("N", r"(\d[\d,]*)"), text))


def counts_in(text):
    return {name: count for name, words in NAMES.items() if (count := number(f"N {words}", text))}


def counts_of(rows):
    return rows["property"].value_counts().to_dict()


def check_page(lab, subject):
    main, text = lab.load(subject), text_of(lab, subject)
    record = record_of(lab, main)
    _check_fitted(main, record, text)
    _check_left_out(record, text)
    _check_tested(lab, main, record, text)
    _check_predicted(lab, subject)
    if main.components:
        _check_excess(lab, subject, text)


def _check_fitted(main, record, text):
    fitted = record.query("status == 'fitted'")
    if main.provenance.predicted == "series":
        assert counts_in(sentence(text, "The series is fitted to ")) == counts_of(fitted)
    elif not main.range.by_carbons:
        method = sentence(text, "It is fitted to ")
        assert counts_in(method) == counts_of(fitted)
        assert number("from N source", method) == fitted["source"].nunique()
    if not main.range.by_carbons and main.provenance.predicted != "isobar":
        # Outside its range, a set has deviations only from the values that its own equation was fitted to.
        has_deviation = fitted["in_range"] | fitted["property"].isin(main.provenance.statistics)
        given = fitted[fitted["property"].isin(main.columns) & has_deviation]
        assert counts_in(sentence(text, "The fitted values deviate on average: ")) == counts_of(given)


def _check_left_out(record, text):
    counts = record["status"].value_counts()
    assert number("N as outliers", text) == counts.get("outlier", 0)
    assert number("N as excluded", text) == counts.get("excluded", 0)
    assert "No value is left out" not in text or set(counts.index) <= {"fitted"}

    weights = record.query("status != 'excluded'").groupby(["source", "property"])["weight"].sum()
    without = [f"{source} ({LABELS[name]})" for source, name in weights.index[weights == 0]]
    said = sentence(text, "These sources have no weight, as the outlier tests removed them whole: ")
    named = [name for name in without if name in said]
    assert len(named) == said.count("(") == len(without) - number("N more", said)
    assert "less weight" not in text


def _check_tested(lab, main, record, text):
    """A value tests a set only if the set's fit never saw it."""
    rows = lab.deviations(main.subject, f"model == '{main.name}'")
    rows = rows.merge(record[[*KEY, "status"]], how="left", on=KEY, suffixes=("", "_recorded"))
    is_unseen = rows["status_recorded"].isna()
    assert (rows["status"] == rows["status_recorded"])[~is_unseen].all()
    is_usable = rows["role"].isin(["fit", "check"]) & ~rows["origin"].isin(["estimated", "reconstructed"])
    tests = rows[is_unseen & is_usable & rows["in_range"]]
    assert counts_in(sentence(text, "Values that were not fitted deviate: ")) == counts_of(tests)
    assert ("No other values test it" in text) == tests.empty


def _check_predicted(lab, subject):
    for found in re.findall(r'<script type="application/json" class="set">(.*?)</script>', lab.page(subject)):
        spec = json.loads(found)
        one = lab.load(spec["ref"])
        if one.is_from_components:
            assert {f"measured {name}" for name in one.measured} <= spec["tape"]["within"].keys()
            continue
        assert set(spec["predictions"]) == ({"all"} if one.is_predicted else set(map(str, one.range.by_carbons)))
        for key, marks in spec["predictions"].items():
            fitted = record_of(lab, one).query("status == 'fitted'")
            fitted = fitted if key == "all" else fitted[fitted["carbons"] == int(key)]
            assert marks["above"]["what"] == "all"
            said = marks["below"]["what"] if marks["below"] else ""
            if fitted.empty:
                assert said == "all"
                continue
            assert 0 <= marks["p_MPa"] - fitted["p_MPa"].max() < 2
            for name in set(LABELS) & set(one.columns):
                assert (LABELS[name] in said) == (name not in counts_of(fitted))


def _check_excess(lab, subject, text):
    isobar = lab.load(f"{subject}/isobar")
    given = {*lab.load(subject).columns, *isobar.columns}
    assert not ("excess_kappa_S_1_MPa" in given and "No excess compressibility" in text)
    assert not ("excess_volume_cm3_mol" in given and "no excess volume" in text.lower())
    if len(isobar.components) > 2 or "excess_volume_cm3_mol" not in isobar.columns:
        return

    table = lab.page(subject).partition("Redlich-Kister coefficients of the excess volume")[2].partition("</table>")[0]
    points = [int(re.findall("<td[^>]*>(.*?)</td>", row)[1]) for row in re.findall("<tr>(<td.*?)</tr>", table)]
    densities = record_of(lab, isobar).query("status == 'fitted' and property == @RHO")
    assert sum(points) == np.sum(densities[f"x_{isobar.components[0]}"].between(0, 1, inclusive="neither"))
