"""From pandas to plain arrays, which are much quicker on many small groups."""

import numpy as np
import pandas as pd


def with_plain_text(rows: pd.DataFrame) -> pd.DataFrame:
    """For a table from which rows are selected many times. That is three times as quick with Python's own strings."""
    texts = {name: as_array(values) for name, values in rows.items() if isinstance(values.dtype, pd.StringDtype)}
    return rows.assign(**{name: pd.Series(values, rows.index, object) for name, values in texts.items()}).copy()


def as_array(values: pd.Series) -> np.ndarray:
    """Equal texts become one object, which is quicker to make, to compare and to look up."""
    if not isinstance(values.dtype, pd.StringDtype):
        return values.to_numpy()
    codes, texts = values.factorize(use_na_sentinel=False)
    return texts.to_numpy(object)[codes]
