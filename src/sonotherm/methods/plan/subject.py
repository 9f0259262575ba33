"""The plan of a subject that has a folder."""

import pandas as pd

from sonotherm.config.method import MethodSettings
from sonotherm.methods.plan.decisions import Plan
from sonotherm.methods.plan.liquid import plan_liquid
from sonotherm.methods.plan.mixture import plan_mixture
from sonotherm.substance import Substance


def plan_subject(
    name: str, rows: pd.DataFrame, settings: MethodSettings, substances: list[Substance]
) -> tuple[pd.DataFrame, Plan, list[str]]:
    """The rows as the steps take them; the plan; and notices. `substances` are the liquid, or the components."""
    if len(substances) > 1:
        return plan_mixture(name, rows, settings, substances)
    return plan_liquid(rows, settings, substances[0])
