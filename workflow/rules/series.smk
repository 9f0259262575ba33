rule series:
    """Correlate the members with carbon number."""
    input:
        wiring.force_if_stale("series"),
        rows=wiring.of_subject(compared_rows),
        others=wiring.of_subject(members_sets),
        records=wiring.of_subject(members_records),
    output:
        points=table("series_points"),
        grids=table("series"),
        coefficients=table("series_coefficients"),
    log:
        paths.log("{subject}", "series"),
    priority: wiring.priority(6)
    params:
        settings=settings_of_fit("tait", "integration.zero_T_K", "integration.zero_p_MPa"),
        code=wiring.code("workflow.jobs.series:fit"),
    run:
        wiring.run(rule, wildcards, input, output, params, log)


rule predict:
    """Register the sets that a member takes from its series."""
    input:
        wiring.force_if_stale("predict"),
        earlier=table("registered"),
        others=wiring.of_subject(series_sets),
    output:
        coefficients=table("predicted"),
    log:
        paths.log("{subject}", "predict"),
    priority: wiring.priority(5)
    params:
        settings=wiring.settings(),
        code=wiring.code("workflow.jobs.series:predict"),
    run:
        wiring.run(rule, wildcards, input, output, params, log)
