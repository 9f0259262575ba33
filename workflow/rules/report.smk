rule compare:
    """Compare every measured value with every model that predicts it."""
    input:
        wiring.force_if_stale("compare"),
        rows=wiring.of_subject(compared_rows),
        earlier=wiring.of_subject(final_sets_and_record),
        series=wiring.of_subject(series_record),
    output:
        rows=table("deviations"),
    log:
        paths.log("{subject}", "compare"),
    priority: 5
    params:
        code=wiring.code("workflow.jobs.reports:compare"),
    run:
        wiring.run(rule, wildcards, input, output, params, log)


rule page:
    """Write a subject's report, and its summary for the index."""
    input:
        wiring.force_if_stale("page"),
        rows=rules.compare.output.rows,
        measured=wiring.of_subject(compared_rows),
        earlier=wiring.of_subject(final_sets_and_record),
        series=wiring.of_subject(series_record),
        others=wiring.of_subject(members_sets),
    output:
        page=paths.page("{subject}"),
        summary=paths.summary("{subject}"),
    log:
        paths.log("{subject}", "page"),
    priority: 5
    params:
        settings=wiring.settings(*MONTE_CARLO, "paper"),
        code=wiring.code("workflow.jobs.reports:page"),
    run:
        wiring.run(rule, wildcards, input, output, params, log)


rule index:
    """List every subject with its status."""
    input:
        wiring.force_if_stale("index"),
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
    input:
        wiring.force_if_stale("plotting_library"),
    output:
        script=paths.PLOTLY,
    log:
        f"{paths.LOGS}/plotting_library.log",
    localrule: True
    params:
        code=wiring.code("workflow.jobs.reports:plotting_library"),
    run:
        wiring.run(rule, wildcards, input, output, params, log)
