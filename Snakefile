# The acoustic method, from raw files to reports. docs/architecture.md explains the wiring.

from sonotherm.pipeline import paths
from sonotherm.pipeline.wiring import Wiring

# Loads config/config.yaml, finds the subjects, and marks those whose content has changed.
wiring = Wiring(workflow, config)
graph = wiring.graph


wildcard_constraints:
    subject="[^/]+",


include: "workflow/rules/measurements.smk"
include: "workflow/rules/liquid.smk"
include: "workflow/rules/mixture.smk"
include: "workflow/rules/series.smk"
include: "workflow/rules/registry.smk"
include: "workflow/rules/report.smk"


rule all:
    default_target: True
    input:
        graph.targets(),


onstart:
    wiring.start()


onsuccess:
    wiring.finish()
