# Snakemake deletes a rule's outputs before it runs, so the registry's own files are never outputs.
rule register:
    """Add a version of each set that really changed."""
    input:
        sets=wiring.per_subject(graph.drafts),
    output:
        paths.artifact("{subject}", "registered"),
    log:
        paths.log("{subject}", "register"),
    priority: 4
    group:
        "{subject}"
    run:
        wiring.run(rule, wildcards, input, output, log)
