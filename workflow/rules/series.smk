rule series:
    """Correlate the members with carbon number."""
    input:
        stamp=paths.stamp("{subject}"),
        others=wiring.per_subject(graph.upstream),
    output:
        paths.artifact("{subject}", "series"),
    log:
        paths.log("{subject}", "series"),
    priority: 6
    group:
        "{subject}"
    run:
        wiring.run(rule, wildcards, input, output, log)


rule predict:
    """Register the sets that a member takes from its series."""
    input:
        sets=paths.artifact("{subject}", "registered"),
        others=wiring.per_subject(graph.upstream),
    output:
        paths.artifact("{subject}", "predicted"),
    log:
        paths.log("{subject}", "predict"),
    priority: 5
    group:
        wiring.per_subject(graph.second_group)
    run:
        wiring.run(rule, wildcards, input, output, log)
