# What `sonotherm run --profile` submits. On its node, each batch runs the rules of the Snakefile for its own subjects.

import sys

from sonotherm.workflow.engine.cluster import BATCHES, read_batches

batches = read_batches()


def done(number):
    return f"{BATCHES}/{number}.done"


rule all:
    input:
        [done(number) for number in range(len(batches))],


for number, batch in enumerate(batches):

    rule:
        name:
            f"batch_{number}"
        input:
            [done(needed) for needed in batch.needs],
        output:
            touch(done(number)),
        threads: batch.cores
        resources:
            **batch.resources,
        params:
            python=sys.executable,
            number=number,
        shell:
            "{params.python:q} -m sonotherm.workflow.engine.cluster {params.number}"
