# The acoustic method, from raw files to reports. docs/architecture.md explains the wiring.

from sonotherm.workflow.engine.wiring import Wiring
from sonotherm.workspace import paths

# Loads config/config.yaml, and finds the subjects.
wiring = Wiring(rules, config, cores=lambda: workflow.cores)


wildcard_constraints:
    subject=wiring.planned_subjects,


include: "workflow/rules/common.smk"
include: "workflow/rules/measurements.smk"
include: "workflow/rules/liquid.smk"
include: "workflow/rules/mixture.smk"
include: "workflow/rules/series.smk"
include: "workflow/rules/registry.smk"
include: "workflow/rules/report.smk"


rule all:
    default_target: True
    input:
        paths.INDEX,
        paths.PLOTLY,


onstart:
    wiring.session.start()


onsuccess:
    wiring.finish()
