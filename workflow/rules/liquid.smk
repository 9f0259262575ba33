rule sound:
    """Fit the sound surface."""
    input:
        rows=paths.artifact("{subject}", "measurements"),
    output:
        paths.artifact("{subject}", "sound"),
    log:
        paths.log("{subject}", "sound"),
    group:
        "{subject}"
    priority: 1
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
    group:
        "{subject}"
    priority: 1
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
    group:
        "{subject}"
    priority: 2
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
    group:
        "{subject}"
    priority: 3
    run:
        wiring.run(rule, wildcards, input, output, log)
