rule read:
    """Read every raw file into one validated table."""
    input:
        stamp=paths.stamp("{subject}"),
    output:
        paths.artifact("{subject}", "measurements"),
    log:
        paths.log("{subject}", "read"),
    priority: 0
    group:
        "{subject}"
    run:
        wiring.run(rule, wildcards, input, output, log)
