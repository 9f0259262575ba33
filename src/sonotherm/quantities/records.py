"""Writing down what a fit used and found."""

import hashlib
from collections.abc import Iterable, Sequence
from dataclasses import fields
from typing import Any

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.fitting.engine import Fit
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.provenance import Entry, Provenance, without_repeats

OUTLIER = "outlier"
_RIVALS_LISTED = 6
_WIDENED = 1.5
_INHERITED = ("sources", "left_out", "warnings")


def summary(deviation_pct: Array) -> Entry:
    return {
        "points": len(deviation_pct),
        "mean_abs_pct": _short(np.abs(deviation_pct).mean()),
        "bias_pct": _short(deviation_pct.mean()),
        "rms_pct": _short(np.sqrt(np.mean(deviation_pct**2))),
        "max_abs_pct": _short(np.abs(deviation_pct).max()),
    }


def recorded(fit: Fit, offered: pd.DataFrame) -> Provenance:
    """`offered` holds every row meant for the fit. Those that it did not keep are outliers or excluded."""
    column, findings = fit.data.column, _findings(fit)
    candidates = offered[offered["role"] == "fit"]
    sources = [
        _source(column, str(name), str(origin), rows) | findings.get(name, {})
        for (name, origin), rows in candidates.groupby(["source", "origin"])
    ]
    outliers = candidates[~candidates.index.isin(fit.data.index[fit.kept])].sort_values([col.T, col.P, "value"])
    left_out = [
        {"property": column, "source": source, "reason": OUTLIER, "T_K": T, "p_MPa": p, "value": value}
        for source, T, p, value in outliers[["source", col.T, col.P, "value"]].to_numpy().tolist()
    ]
    for (source, reason), rows in offered[offered["role"] == "excluded"].groupby(["source", "reason"]):
        left_out.append({"property": column, "source": source, "reason": reason, "points": len(rows)})
    warnings = [
        f"The {col.label(column)} of {s['source']} disagrees with the other sources by more than it claims: "
        f"bias {s['bias_pct']:+.2g} %, scatter {s['scatter_pct']:.2g} %, {'stated' if s['u_stated'] else 'assumed'} "
        f"uncertainty {s['u_pct']:.2g} %."
        for s in sources
        if s.get("discordant")
    ]
    warnings += fit.warnings
    scatter = np.median(fit.local.weights.scatter / fit.local.weights.data.u)
    if scatter > 2:
        warnings.append(
            f"The {col.label(column)} scatters about the fit by {scatter:.1f} times its uncertainty: either the "
            "form is too stiff, or a value is wrong, or the uncertainty is too small."
        )
    statistics = {column: summary(-100 * np.expm1(-fit.local.residual)) | {"form": fit.form.label}}
    return Provenance(sources, left_out, statistics=statistics, selection=_scores(fit), warnings=warnings)


def merged(*parts: Provenance, **own: Any) -> Provenance:
    """The lists of the parts joined, and their mappings combined."""
    combined: Entry = {}
    for field in fields(Provenance):
        values = [getattr(part, field.name) for part in (*parts, Provenance(**own))]
        if isinstance(values[0], list):
            combined[field.name] = without_repeats(item for value in values for item in value)
        else:
            combined[field.name] = {key: item for value in values for key, item in value.items()}
    return Provenance(**combined)


def derived(parents: Iterable[CoefficientSet], *parts: Provenance, **own: Any) -> Provenance:
    """A set stands alone, so it repeats the sources, omissions and warnings of those that it is built on."""
    inherited = [
        Provenance(
            built_on=[{"ref": parent.ref, "digest": parent.digest}],
            substance=parent.provenance.substance,
            **{name: getattr(parent.provenance, name) for name in _INHERITED},
        )
        for parent in parents
    ]
    return merged(*inherited, *parts, **own)


def borrowed(others: Sequence[CoefficientSet]) -> Provenance:
    """Like `derived`, for the sets of other subjects, whose names are added to their sources."""
    return merged(
        *(
            Provenance(
                sources=[{"subject": other.subject} | source for source in other.provenance.sources],
                built_on=[{"ref": other.ref, "digest": other.digest}],
            )
            for other in others
        )
    )


def _source(column: str, name: str, origin: str, rows: pd.DataFrame) -> Entry:
    numbers = rows[[col.T, col.P, "value", "u", "u_T_K", "u_p_MPa", *sorted(rows.filter(regex="^x_"))]]
    # Ten digits and sorted lines: neither a change of unit nor of order is new data.
    lines = sorted(",".join(f"{value:.10g}" for value in row) for row in numbers.to_numpy(float).tolist())
    return {
        "source": name,
        "origin": origin,
        "property": column,
        "points": len(rows),
        "files": sorted(set(rows["file"])),
        "digest": "sha256:" + hashlib.sha256("\n".join(lines).encode()).hexdigest(),
        "u_pct": _short(100 * np.sqrt(np.mean((rows["u"] / rows["value"]) ** 2))),
        "u_stated": bool(rows["u_stated"].all()),
    }


def _findings(fit: Fit) -> dict[Any, Entry]:
    weights = fit.local.weights
    data, first = weights.data, weights.data.starts
    residual = fit.local.residual
    bias = data.source_mean(residual)
    bias, scatter = bias[first], np.sqrt(data.source_mean((residual - bias) ** 2))[first]
    against_others, their_variance = fit.local.source_biases()
    claimed = fit.claimed[first]
    discordant = (np.abs(against_others) > 2 * np.sqrt(claimed**2 + their_variance)) | (
        np.maximum(np.abs(bias), scatter) > 2 * claimed
    )
    discordant |= weights.offset[first] > _WIDENED * claimed
    return {
        name: {
            "bias_pct": _short(100 * b),
            "scatter_pct": _short(100 * s),
            "discordant": bool(d) and len(first) > 1,
        }
        for name, b, s, d in zip(data.source[first], bias, scatter, discordant, strict=True)
    }


def _scores(fit: Fit) -> list[Entry]:
    """The chosen form, its rivals, the best few, and the best of each family."""
    ranking = fit.ranking
    families = {trial.form.label.split(",")[0]: trial for trial in reversed(ranking.trials)}
    listed = [ranking.chosen, *ranking.rivals, *ranking.trials[:_RIVALS_LISTED], *families.values()]
    return [
        {
            "property": fit.data.column,
            "form": trial.form.label,
            "coefficients": trial.form.size,
            "prediction_error_pct": _short(trial.error_pct) if np.isfinite(trial.error_pct) else None,
            "role": "chosen" if trial is ranking.chosen else "rival" if trial in ranking.rivals else "rejected",
        }
        for trial in ranking.trials
        if trial in listed
    ]


def _short(value: Any) -> float:
    return float(f"{value:.4g}")
