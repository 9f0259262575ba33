"""Imported once, before the workers are forked, so that none of them loads a library again."""

import lmfit  # noqa: F401

from sonotherm.output.report.html import template
from sonotherm.substance import load_tables
from sonotherm.workflow.jobs import mixture, read, reports, series  # noqa: F401

load_tables()
template("subject.html")
