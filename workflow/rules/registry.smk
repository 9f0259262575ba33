# Snakemake deletes a rule's outputs before it runs, so the registry's own files are never outputs.
rule register:
    """Add a version of each set that really changed, and list the values behind each."""
    input:
        wiring.force_if_stale("register"),
        earlier=wiring.of_subject(fitted_sets_and_points),
    output:
        points=table("record"),
        coefficients=table("registered"),
    log:
        paths.log("{subject}", "register"),
    priority: wiring.priority(4)
    params:
        code=wiring.code("workflow.jobs.register:register"),
    run:
        wiring.run(rule, wildcards, input, output, params, log)
