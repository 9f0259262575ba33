"""Imported once, before the workers are forked, so that none of them pays for a library again."""

from sonotherm.pipeline.workers import quick_imports

with quick_imports():
    import lmfit  # noqa: F401

    from sonotherm.report.html import template
    from sonotherm.stages import mixture, read, reports, series  # noqa: F401
    from sonotherm.substance import load_tables

    load_tables()
    template("subject.html")
