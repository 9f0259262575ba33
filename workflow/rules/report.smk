rule compare:
    """Compare every measured value with every model that predicts it."""
    input:
        rows=wiring.per_subject(graph.rows),
        sets=wiring.per_subject(graph.final_sets),
        others=wiring.per_subject(graph.members),
    output:
        paths.artifact("{subject}", "deviations"),
    log:
        paths.log("{subject}", "compare"),
    priority: 5
    group:
        wiring.per_subject(graph.second_group)
    run:
        wiring.run(rule, wildcards, input, output, log)


rule page:
    """Write a subject's report."""
    input:
        rows=paths.artifact("{subject}", "deviations"),
        sets=wiring.per_subject(graph.final_sets),
        others=wiring.per_subject(graph.members),
    output:
        paths.page("{subject}"),
    log:
        paths.log("{subject}", "page"),
    priority: 5
    group:
        wiring.per_subject(graph.second_group)
    run:
        wiring.run(rule, wildcards, input, output, log)


rule index:
    """List every subject with its status."""
    input:
        stamp=paths.INDEX_STAMP,
        pages=graph.pages(),
    output:
        paths.INDEX,
    log:
        f"{paths.LOGS}/index.log",
    localrule: True
    run:
        wiring.run(rule, wildcards, input, output, log)


rule plotting_library:
    """Copy Plotly beside the pages, so that they work offline."""
    output:
        paths.PLOTLY,
    log:
        f"{paths.LOGS}/plotting_library.log",
    localrule: True
    run:
        wiring.run(rule, wildcards, input, output, log)
