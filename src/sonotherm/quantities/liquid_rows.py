"""From a liquid's table as read to the rows that its fits are given."""

import pandas as pd

from sonotherm.config.schema import SubjectSettings
from sonotherm.quantities.liquid_states import set_aside_other_states
from sonotherm.quantities.repeats import mark_repeats
from sonotherm.quantities.routing import route
from sonotherm.quantities.rows import prepare
from sonotherm.substance import Substance


def liquid_rows(name: str, table: pd.DataFrame, settings: SubjectSettings) -> tuple[pd.DataFrame, list[str]]:
    substance = Substance(name, settings)
    rows, notices = prepare(name, table, settings, [substance])
    notices += set_aside_other_states(rows, substance) + mark_repeats(rows)
    rows, lacking = route(rows, settings)
    return rows, notices + lacking
