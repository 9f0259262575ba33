"""Writing down what a fit used and found."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import fields
from typing import Any

import numpy as np
import pandas as pd

from sonotherm.fitting.agreement import Agreement
from sonotherm.fitting.choice_of_form import Fit
from sonotherm.fitting.observations import Groups
from sonotherm.fitting.selection import FORMS_LISTED
from sonotherm.methods.shared.attempts import Fitted
from sonotherm.methods.shared.misses import about_missed_places
from sonotherm.methods.shared.record import EXCLUDED, OUTLIER
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.properties import IN_PERCENT
from sonotherm.models.provenance import Entry, Provenance
from sonotherm.substance import Substance

# In standard uncertainties.
_DISCORDANT = 2.0
_IDENTITY = ("subject", "source", "origin", "property", "digest")
_INHERITED = ("sources", "left_out", "warnings")


def summary(deviation_pct: Array) -> Entry:
    """The statistics of some deviations: their number, mean magnitude, mean, root mean square and largest magnitude."""
    return {
        "points": len(deviation_pct),
        "mean_abs_pct": _short(np.abs(deviation_pct).mean()),
        "bias_pct": _short(deviation_pct.mean()),
        "rms_pct": _short(np.sqrt(np.mean(deviation_pct**2))),
        "max_abs_pct": _short(np.abs(deviation_pct).max()),
    }


def recorded(offered: pd.DataFrame, record: pd.DataFrame, agreements: Sequence[Agreement], form: str) -> Provenance:
    """The sources of a fit, what it left out, and how well it meets each property. `record` is that of the `offered`.

    If a fit was repeated without some values, the `agreements` of the last one must come last.
    """
    rows = _as_arrays(offered) | {name: record[name].to_numpy() for name in ("status", "reason")}
    provenance = Provenance(warnings=sorted(set(offered["warning"]) - {""}))
    for column, last in {agreement.data.column: agreement for agreement in agreements}.items():
        findings: dict[Any, Entry] = {}
        for agreement in agreements:
            findings |= _findings(agreement) if agreement.data.column == column else {}
        is_of_column = rows["property"] == column
        positions = defaultdict[tuple[str, str], list[int]](list)
        for i in np.flatnonzero(is_of_column & (rows["status"] != EXCLUDED)).tolist():
            positions[rows["source"][i], rows["origin"][i]].append(i)
        for (source, origin), at in sorted(positions.items()):
            provenance.sources.append(_source(column, source, origin, rows, np.array(at)) | findings.get(source, {}))
        provenance.left_out.extend(_left_out(column, {name: values[is_of_column] for name, values in rows.items()}))
        if column in IN_PERCENT:
            deviation = -np.expm1(-last.residual) if last.data.signed is None else last.residual
            provenance.statistics[column] = summary(100 * deviation[last.kept]) | {"form": form}
        if _scatters(last):
            provenance.notes.append(
                f"The {col.label(column)} scatters about the fit by {100 * last.typical_miss:.2g} %, which is more "
                "than twice its uncertainty. U95 is based on that scatter."
            )
    return provenance


def recorded_with_forms(offered: pd.DataFrame, record: pd.DataFrame, fitted: Fitted) -> Provenance:
    """The provenance that `recorded` gives for a compact equation, with the forms that were tried."""
    fit = fitted.fit
    of_data = recorded(offered, record, fitted.agreements, fit.form.label)
    return merged(of_data, about_missed_places(fit.missed), selection=_scores(fit), warnings=list(fit.warnings))


def merged(*parts: Provenance, **extra: Any) -> Provenance:
    """The lists of the parts joined, and their mappings combined."""
    combined: Entry = {}
    for field in fields(Provenance):
        values = [getattr(part, field.name) for part in (*parts, Provenance(**extra))]
        if isinstance(values[0], list):
            combined[field.name] = _joined(values)
        elif not isinstance(values[0], dict):
            combined[field.name] = next(filter(None, values), None)
        else:
            combined[field.name] = {key: item for value in values for key, item in value.items()}
    # Two fits of the same data record different residuals, but the data count once.
    same = {tuple(map(source.get, _IDENTITY)): source for source in combined["sources"]}
    combined["sources"] = list(same.values())
    return Provenance(**combined)


def _joined(lists: list[list[Any]]) -> list[Any]:
    """What several of the lists share stands once. What one of them repeats, as two equal outliers, stays repeated."""
    joined = {}
    for items in lists:
        seen = Counter[str]()
        for item in items:
            key = repr(item)
            seen[key] += isinstance(item, dict) and "reason" in item
            joined[key, seen[key]] = item
    return list(joined.values())


def derived(parents: Iterable[CoefficientSet], *parts: Provenance, **extra: Any) -> Provenance:
    """The provenance of a set that is built on the `parents`, merged with the further `parts`.

    A set must be complete in itself, so it repeats their sources, omissions and warnings.
    """
    inherited = [
        Provenance(
            built_on=[{"ref": parent.ref, "digest": parent.digest}],
            substance=parent.provenance.substance,
            **{name: getattr(parent.provenance, name) for name in _INHERITED},
        )
        for parent in parents
    ]
    return merged(*inherited, *parts, **extra)


def borrowed(others: Sequence[CoefficientSet]) -> Provenance:
    """The sources of other subjects' sets, each marked with its subject, and the links to these sets."""
    return merged(
        *(
            Provenance(
                sources=[{"subject": other.subject} | source for source in other.provenance.sources],
                built_on=[{"ref": other.ref, "digest": other.digest}],
            )
            for other in others
        )
    )


def of_other_subject(name: str, recorded_there: Provenance) -> Provenance:
    """The sources and the omissions of another folder's rows, marked with that subject."""
    left_out = [entry | {"source": f"{entry['source']} (in {name})"} for entry in recorded_there.left_out]
    return Provenance([{"subject": name} | source for source in recorded_there.sources], left_out)


def constants_used(substances: Iterable[Substance], *keys: str) -> Entry:
    """These constants of each component or member, with their sources."""
    return {
        f"{substance.name}: {key}": entry for substance in substances for key, entry in substance.record(*keys).items()
    }


def _as_arrays(rows: pd.DataFrame) -> Columns:
    """Pandas is slow on hundreds of small groups. `digits` is what a row adds to its source's digest."""
    names = [col.T, col.P, "value", "u", "u_T_K", "u_p_MPa", *sorted(name for name in rows if name.startswith("x_"))]
    numbers = {name: rows[name].to_numpy(float) for name in names}
    # Ten digits, and later sorted lines: neither a change of unit nor of order is new data.
    digits = np.array(list(map(",".join, zip(*map(_ten_digits, numbers.values()), strict=True))), object)
    others = {name: rows[name].to_numpy() for name in ("property", "file", "source", "origin", "u_stated")}
    # The uncertainty of a property that may change its sign is a share of its scale.
    scale = rows["scale"].fillna(rows["value"]) if "scale" in rows else rows["value"]
    return numbers | others | {"digits": digits, "scale": scale.to_numpy(float)}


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
        "u_pct": _short(100 * np.sqrt(np.mean((rows["u"][at] / rows["scale"][at]) ** 2))),
        "u_stated": bool(rows["u_stated"][at].all()),
    }


def _left_out(column: str, rows: Columns) -> list[Entry]:
    """Each outlier, and then the number of rows of each exclusion."""
    keys = (col.T, col.P, "value")
    outliers = sorted(np.flatnonzero(rows["status"] == OUTLIER), key=lambda i: [rows[key][i] for key in keys])
    entries = [
        {"property": column, "source": rows["source"][i], "reason": rows["reason"][i]}
        | {key: float(rows[key][i]) for key in keys}
        for i in outliers
    ]
    is_excluded = rows["status"] == EXCLUDED
    counts = Counter(zip(rows["source"][is_excluded], rows["reason"][is_excluded], strict=True))
    for (source, reason), count in sorted(counts.items()):
        entries.append({"property": column, "source": source, "reason": reason, "points": count})
    return entries


def _scatters(agreement: Agreement) -> bool:
    return bool(agreement.typical_miss > _DISCORDANT * np.median(agreement.data.u))


def _findings(agreement: Agreement) -> dict[Any, Entry]:
    """Each source's mean residual, and its scatter about that, without its outliers."""
    data = agreement.data
    sources = Groups.starting_at(np.r_[True, data.source[1:] != data.source[:-1]])
    counted = agreement.kept | (np.bincount(sources.of, agreement.kept) == 0)[sources.of]

    def mean(values: Array) -> Array:
        return sources.sum(counted * values) / sources.sum(1.0 * counted)

    bias = mean(agreement.residual)
    scatter = np.sqrt(mean((agreement.residual - bias[sources.of]) ** 2))
    # A lone source has no other to differ from. Its scatter, or a conflict of properties, has a message of its own.
    is_far = np.maximum(np.abs(bias), scatter) > _DISCORDANT * np.sqrt(mean(data.u**2))
    discordant = is_far & (len(sources) > 1)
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
            "score": _short(trial.score - fit.trials[0].score) if np.isfinite(trial.score) else None,
            "role": "chosen" if trial is fit.trials[0] else "rival" if trial in fit.alternatives else "rejected",
        }
        for trial in fit.trials
        if trial in listed
    ]


def _short(value: Any) -> float:
    return float(f"{value:.4g}")
