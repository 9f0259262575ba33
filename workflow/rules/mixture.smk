rule mixture:
    """Integrate each composition, and fit one equation over all of them."""
    input:
        rows=paths.artifact("{subject}", "measurements"),
        others=wiring.per_subject(graph.upstream),
    output:
        paths.artifact("{subject}", "mixture"),
    log:
        paths.log("{subject}", "mixture"),
    priority: 6
    group:
        "{subject}"
    run:
        wiring.run(rule, wildcards, input, output, log)
