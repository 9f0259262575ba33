"""What all plots of deviations share: the scale, the band of U95, and the words for them."""

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.output.tables.table import figures

# A band this many times wider than the deviations would flatten them.
_WIDEST_BAND = 6


def is_one_isobar(rows: pd.DataFrame) -> bool:
    """Tell whether the rows' pressures all agree within 0.02 MPa plus 0.4 % of the lowest."""
    p = rows[col.P].to_numpy()
    return bool(np.ptp(p) <= 0.02 + 0.004 * p.min())


def scale_limit(rows: pd.DataFrame, widest_band: float) -> float:
    """Return the limit of a deviation plot's axis, in percent.

    It is set by the bulk of the points, so that a wild one cannot flatten the rest.
    """
    every = np.abs(rows["deviation_pct"].to_numpy())
    kept = every[rows["status"].to_numpy() != "outlier"]
    bulk = np.quantile(kept if len(kept) else every, 0.9, method="lower")
    limit = max(float(every[every <= 4 * bulk].max()), 1e-6)
    return 1.05 * (max(limit, widest_band) if widest_band < _WIDEST_BAND * limit else limit)


def band(rows: pd.DataFrame, axis: str) -> tuple[Array, Array]:
    """The outline of ± the model's U95 along the axis, averaged over the points nearby."""
    x, U = rows[axis].to_numpy(float), rows["model_U95_pct"].to_numpy(float)
    if np.isnan(x).any():
        # A pure solute has no molality.
        x, U = (x[~np.isnan(x)], U[~np.isnan(x)]) if np.isfinite(x).any() else (np.zeros(1), U[:1])
    bins = np.unique(np.round(8 * (x - x.min()) / max(np.ptp(x), 1e-9)), return_inverse=True)[1]
    centres, widths = (np.bincount(bins, values) / np.bincount(bins) for values in (x, U))
    along = np.r_[x.min(), centres, x.max()]
    width = np.r_[widths[0], widths, widths[-1]]
    return np.r_[along, along[::-1]], np.r_[width, -width[::-1]]


def explanations(rows: pd.DataFrame, widths: Array, limit: float) -> str:
    """Return the caption's sentences on a band that fills the plot, on outliers, and on points off the scale."""
    text = f" At ±{figures(widths.min())} % or more, it fills the plot." if widths.min() > limit else ""
    if (rows["status"].to_numpy() == "outlier").any():
        text += " Outliers have a ring."
    if beyond := int(np.sum(np.abs(rows["deviation_pct"].to_numpy()) > limit)):
        text += f" Points off the scale ({beyond}) are drawn on the edge, with an arrow."
    return text
