rule sound:
    """Fit the sound surface."""
    input:
        rows=paths.artifact("{subject}", "measurements"),
    output:
        paths.artifact("{subject}", "sound"),
    log:
        paths.log("{subject}", "sound"),
    priority: 1
    group:
        "{subject}"
    run:
        wiring.run(rule, wildcards, input, output, log)


rule isobar:
    """Fit density and cp on the reference isobar."""
    input:
        rows=paths.artifact("{subject}", "measurements"),
    output:
        paths.artifact("{subject}", "isobar"),
    log:
        paths.log("{subject}", "isobar"),
    priority: 1
    group:
        "{subject}"
    run:
        wiring.run(rule, wildcards, input, output, log)


rule surface:
    """Integrate upward in pressure, and propagate the uncertainties."""
    input:
        rows=paths.artifact("{subject}", "measurements"),
        sets=[paths.artifact("{subject}", "sound"), paths.artifact("{subject}", "isobar")],
    output:
        paths.artifact("{subject}", "surface"),
    log:
        paths.log("{subject}", "surface"),
    priority: 2
    group:
        "{subject}"
    run:
        wiring.run(rule, wildcards, input, output, log)


rule tait:
    """Fit the Tait equation, to the surface or else to measured densities."""
    input:
        rows=paths.artifact("{subject}", "measurements"),
        sets=paths.artifact("{subject}", "surface"),
    output:
        paths.artifact("{subject}", "tait"),
    log:
        paths.log("{subject}", "tait"),
    priority: 3
    group:
        "{subject}"
    run:
        wiring.run(rule, wildcards, input, output, log)
