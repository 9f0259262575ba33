rule compare:
    """Compare every measured value with every model that predicts it."""
    input:
        rows=wiring.of_subject(compared_rows),
        earlier=wiring.of_subject(final_sets_and_record),
    output:
        rows=table("deviations"),
    log:
        paths.log("{subject}", "compare"),
    priority: 5
    group:
        wiring.of_subject(last_group)
    params:
        code=wiring.code("workflow.jobs.reports:compare"),
    run:
        wiring.run(rule, wildcards, input, output, params, log)


rule page:
    """Write a subject's report, and its summary for the index."""
    input:
        rows=rules.compare.output.rows,
        measured=wiring.of_subject(compared_rows),
        earlier=wiring.of_subject(final_sets_and_record),
        others=wiring.of_subject(members_sets),
    output:
        page=paths.page("{subject}"),
        summary=paths.summary("{subject}"),
    log:
        paths.log("{subject}", "page"),
    priority: 5
    group:
        wiring.of_subject(last_group)
    params:
        settings=wiring.settings(*MONTE_CARLO, "paper"),
        shape=wiring.shape,
        code=wiring.code("workflow.jobs.reports:page"),
    run:
        wiring.run(rule, wildcards, input, output, params, log)


rule index:
    """List every subject with its status."""
    input:
        summaries=[paths.summary(name) for name in wiring.session.selected],
    output:
        page=paths.INDEX,
        out_of_date=paths.OUT_OF_DATE,
    log:
        f"{paths.LOGS}/index.log",
    localrule: True
    params:
        listing=wiring.listing,
        code=wiring.code("workflow.jobs.reports:index"),
    run:
        wiring.run(rule, wildcards, input, output, params, log)


rule plotting_library:
    """Copy Plotly beside the pages, so that they work offline."""
    output:
        script=paths.PLOTLY,
    log:
        f"{paths.LOGS}/plotting_library.log",
    localrule: True
    params:
        code=wiring.code("workflow.jobs.reports:plotting_library"),
    run:
        wiring.run(rule, wildcards, input, output, params, log)
