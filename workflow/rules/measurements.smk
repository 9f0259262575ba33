rule read:
    """Read every raw file into one validated table."""
    input:
        wiring.force_if_stale("read"),
        components=wiring.of_subject(components_rows),
    output:
        rows=table("measurements"),
    log:
        paths.log("{subject}", "read"),
    priority: wiring.priority(0)
    params:
        files=wiring.raw_files,
        settings=wiring.settings(*FIT, "isobar.pressure_MPa", "mixture", but=("uncertainty.drift", *MONTE_CARLO)),
        code=wiring.code("workflow.jobs.read:read"),
    run:
        wiring.run(rule, wildcards, input, output, params, log)
