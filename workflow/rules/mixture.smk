rule mixture:
    """Integrate each composition, and fit one equation over all of them."""
    input:
        rows=paths.artifact("{subject}", "measurements"),
        others=wiring.input_from(graph.upstream),
    output:
        paths.artifact("{subject}", "mixture"),
    log:
        paths.log("{subject}", "mixture"),
    priority: 6
    run:
        wiring.run(rule, wildcards, input, output, log)
