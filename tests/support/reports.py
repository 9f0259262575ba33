"""The content of a built subject's page, without the cost of starting Snakemake."""

from sonotherm.config.loading import load_config
from sonotherm.names import components_of
from sonotherm.output.report.document import Figure, Verdict
from sonotherm.output.report.page import subject_page
from sonotherm.output.report.paper_files import page_high
from sonotherm.workflow.jobs import reports
from sonotherm.workflow.jobs.job import Job
from sonotherm.workflow.jobs.stage import Stage
from sonotherm.workspace import paths


def page_job(lab, subject):
    config = load_config(lab.path)
    members = config.series[subject].members if subject in config.series else []
    rows = "mixture" if components_of(subject) else "measurements"
    final = "predicted" if config.series_of(subject) else "registered"
    inputs = {
        "rows": [paths.artifact(subject, "deviations")],
        "measured": [paths.artifact(name, rows) for name in members or [subject]],
        "earlier": [paths.artifact(subject, name) for name in (final, "record")],
        "series": [paths.artifact(name, "record") for name in config.series if subject in config.series[name].members],
        "others": [paths.artifact(name, "registered") for name in members],
    }
    return Job("page", lab.path, config, subject, inputs, {"page": paths.page(subject)})


def findings(lab, subject):
    return reports.findings_of(Stage(page_job(lab, subject)))


def verdict_of(lab, subject):
    """The answers by their questions: each is a text, or else the rows of a table."""
    opening = subject_page(findings(lab, subject)).blocks[0].blocks[0]
    assert isinstance(opening, Verdict)
    return {key: " ".join(own) if isinstance(own[0], str) else own[0].rows for key, own in opening.answers.items()}


def paper_figures(lab, subject):
    blocks = subject_page(findings(lab, subject)).walk()
    return [part for block in blocks if isinstance(block, Figure) for part in page_high(block)]
