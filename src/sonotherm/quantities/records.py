"""Writing down what a fit used and found."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import fields
from typing import Any

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.fitting.engine import Agreement, Fit
from sonotherm.fitting.observations import Groups
from sonotherm.fitting.selection import FORMS_LISTED
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.provenance import Entry, Provenance, without_repeats
from sonotherm.quantities.attempts import Fitted, typical_miss
from sonotherm.quantities.tabulation import as_array

# In standard uncertainties.
_DISCORDANT = 2.0
_IDENTITY = ("subject", "source", "origin", "property", "digest")
_INHERITED = ("sources", "left_out", "warnings")


def summary(deviation_pct: Array) -> Entry:
    return {
        "points": len(deviation_pct),
        "mean_abs_pct": _short(np.abs(deviation_pct).mean()),
        "bias_pct": _short(deviation_pct.mean()),
        "rms_pct": _short(np.sqrt(np.mean(deviation_pct**2))),
        "max_abs_pct": _short(np.abs(deviation_pct).max()),
    }


def recorded(fitted: Fitted, offered: pd.DataFrame) -> Provenance:
    fit = fitted.fit
    of_data = recorded_data(fit.agreement, fitted.left_out, offered, fit.form.label, fitted.earlier)
    return merged(of_data, selection=_scores(fit), warnings=list(fit.warnings))


def recorded_data(
    agreement: Agreement, reasons: pd.Series, offered: pd.DataFrame, form: str, earlier: Agreement | None
) -> Provenance:
    """`offered` holds every row of one property that is meant for the fit, and `reasons` says why any has no weight.

    Of a source that is wholly left out, only the `earlier` fit that found it so can tell.
    """
    column, findings = agreement.data.column, (_findings(earlier) if earlier else {}) | _findings(agreement)
    rows, groups = _as_arrays(offered), defaultdict[tuple[str, str], list[int]](list)
    for i in np.flatnonzero(rows["role"] == "fit").tolist():
        groups[rows["source"][i], rows["origin"][i]].append(i)
    sources = [
        _source(column, name, origin, rows, np.array(groups[name, origin])) | findings.get(name, {})
        for name, origin in sorted(groups)
    ]
    left_out = _left_out(column, rows, dict(zip(offered.index.get_indexer(reasons.index), reasons, strict=True)))
    warnings = []
    if _scatters(agreement):
        warnings.append(
            f"The {col.label(column)} scatters about the fit by more than twice its uncertainty: either the "
            "form has too few terms, or a value is wrong, or the uncertainty is too small."
        )
    statistics = {column: summary(-100 * np.expm1(-agreement.residual[agreement.kept])) | {"form": form}}
    return Provenance(sources, left_out, statistics=statistics, warnings=warnings)


def merged(*parts: Provenance, **own: Any) -> Provenance:
    """The lists of the parts joined, and their mappings combined."""
    combined: Entry = {}
    for field in fields(Provenance):
        values = [getattr(part, field.name) for part in (*parts, Provenance(**own))]
        if isinstance(values[0], list):
            combined[field.name] = without_repeats(item for value in values for item in value)
        elif not isinstance(values[0], dict):
            combined[field.name] = next(filter(None, values), None)
        else:
            combined[field.name] = {key: item for value in values for key, item in value.items()}
    # Two fits of the same data record different residuals, but the data count once.
    same = {tuple(map(source.get, _IDENTITY)): source for source in combined["sources"]}
    combined["sources"] = list(same.values())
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


def _as_arrays(rows: pd.DataFrame) -> Columns:
    """Pandas is slow on hundreds of small groups. `digits` is what a row adds to its source's digest."""
    names = [col.T, col.P, "value", "u", "u_T_K", "u_p_MPa", *sorted(name for name in rows if name.startswith("x_"))]
    numbers = {name: rows[name].to_numpy(float) for name in names}
    # Ten digits, and later sorted lines: neither a change of unit nor of order is new data.
    digits = np.array(list(map(",".join, zip(*map(_ten_digits, numbers.values()), strict=True))), object)
    others = {name: as_array(rows[name]) for name in ("role", "reason", "file", "source", "origin", "u_stated")}
    return numbers | others | {"digits": digits}


def _ten_digits(values: Array) -> list[str]:
    """Most states and uncertainties come up many times."""
    codes, distinct = pd.factorize(values.view(np.int64))
    return list(np.array([f"{value:.10g}" for value in distinct.view(float).tolist()], object)[codes].tolist())


def _source(column: str, name: str, origin: str, rows: Columns, at: Array) -> Entry:
    return {
        "source": name,
        "origin": origin,
        "property": column,
        "points": len(at),
        "files": sorted(set(rows["file"][at])),
        "digest": "sha256:" + hashlib.sha256("\n".join(sorted(rows["digits"][at])).encode()).hexdigest(),
        "u_pct": _short(100 * np.sqrt(np.mean((rows["u"][at] / rows["value"][at]) ** 2))),
        "u_stated": bool(rows["u_stated"][at].all()),
    }


def _left_out(column: str, rows: Columns, reasons: dict[int, str]) -> list[Entry]:
    """Each row that has a reason by its position, and then the number of rows of each exclusion."""
    found, keys = (i for i in reasons if i >= 0 and rows["role"][i] == "fit"), (col.T, col.P, "value")
    points = [
        {"property": column, "source": rows["source"][i], "reason": reasons[i]} | {k: float(rows[k][i]) for k in keys}
        for i in sorted(found, key=lambda i: [*(rows[key][i] for key in keys), i])
    ]
    excluded = rows["role"] == "excluded"
    counts = sorted(Counter(zip(rows["source"][excluded], rows["reason"][excluded], strict=True)).items())
    return points + [{"property": column, "source": s, "reason": reason, "points": n} for (s, reason), n in counts]


def _scatters(agreement: Agreement) -> bool:
    return bool(typical_miss(agreement) > _DISCORDANT * np.median(agreement.data.u))


def _findings(agreement: Agreement) -> dict[Any, Entry]:
    """Each source's mean residual, and its scatter about that, without its outliers."""
    data = agreement.data
    sources = Groups.starting_at(np.r_[True, data.source[1:] != data.source[:-1]])
    counted = agreement.kept | (np.bincount(sources.of, agreement.kept) == 0)[sources.of]

    def mean(values: Array) -> Array:
        return sources.sum(counted * values) / sources.sum(1.0 * counted)

    bias = mean(agreement.residual)
    scatter = np.sqrt(mean((agreement.residual - bias[sources.of]) ** 2))
    # A lone source that scatters has a warning of its own. Its bias or slope can only come from another property.
    is_told = len(sources) == 1 and _scatters(agreement)
    discordant = np.maximum(np.abs(bias), scatter * (not is_told)) > _DISCORDANT * np.sqrt(mean(data.u**2))
    return {
        name: {"bias_pct": _short(100 * b), "scatter_pct": _short(100 * s), "discordant": bool(d)}
        for name, b, s, d in zip(data.source[sources.starts], bias, scatter, discordant, strict=True)
    }


def _scores(fit: Fit) -> list[Entry]:
    """The chosen form, its alternatives, the best few, and the best of each family."""
    families = {trial.form.label.split(",")[0]: trial for trial in reversed(fit.trials)}
    listed = [*fit.alternatives, *fit.trials[:FORMS_LISTED], *families.values()]
    return [
        {
            "property": fit.agreement.data.column,
            "form": trial.form.label,
            "coefficients": trial.form.size,
            "prediction_error_pct": _short(trial.error_pct) if np.isfinite(trial.error_pct) else None,
            "role": "chosen" if trial is fit.trials[0] else "rival" if trial in fit.alternatives else "rejected",
        }
        for trial in fit.trials
        if trial in listed
    ]


def _short(value: Any) -> float:
    return float(f"{value:.4g}")
