rule sound:
    """Fit the sound surface."""
    input:
        wiring.force_if_stale("sound"),
        rows=rules.read.output.rows,
    output:
        points=table("sound"),
        coefficients=table("sound_coefficients"),
    log:
        paths.log("{subject}", "sound"),
    priority: wiring.priority(1)
    params:
        settings=settings_of_fit("sound", "isobar.pressure_MPa"),
        code=wiring.code("workflow.jobs.liquid:step", "methods.sound.fit:fit_sound"),
    run:
        wiring.run(rule, wildcards, input, output, params, log)


rule isobar:
    """Fit density and cp on the reference isobar."""
    input:
        wiring.force_if_stale("isobar"),
        rows=rules.read.output.rows,
    output:
        points=table("isobar"),
        coefficients=table("isobar_coefficients"),
    log:
        paths.log("{subject}", "isobar"),
    priority: wiring.priority(1)
    params:
        settings=settings_of_fit("isobar"),
        code=wiring.code("workflow.jobs.liquid:step", "methods.isobar.fit:fit_isobar"),
    run:
        wiring.run(rule, wildcards, input, output, params, log)


rule surface:
    """Integrate upward in pressure, and propagate the uncertainties."""
    input:
        wiring.force_if_stale("surface"),
        rows=rules.read.output.rows,
        earlier=[rules.sound.output.coefficients, rules.isobar.output.coefficients],
    output:
        grids=table("surface"),
        coefficients=table("surface_coefficients"),
    log:
        paths.log("{subject}", "surface"),
    priority: wiring.priority(2)
    params:
        settings=wiring.settings("integration"),
        code=wiring.code("workflow.jobs.liquid:step", "methods.integration.surface:integrate_surface"),
    run:
        wiring.run(rule, wildcards, input, output, params, log)


rule joint:
    """Fit one Gibbs function to all the measurements."""
    input:
        wiring.force_if_stale("joint"),
        rows=rules.read.output.rows,
    output:
        points=table("joint"),
        grids=table("joint_grids"),
        coefficients=table("joint_coefficients"),
    log:
        paths.log("{subject}", "joint"),
    priority: wiring.priority(2)
    params:
        settings=settings_of_fit("joint", "integration.zero_T_K", "integration.zero_p_MPa"),
        code=wiring.code("workflow.jobs.liquid:step", "methods.liquid.joint:fit_joint"),
    run:
        wiring.run(rule, wildcards, input, output, params, log)


rule tait:
    """Fit the Tait equation, to the grid of `surface` or `joint`, or else to measured densities."""
    input:
        wiring.force_if_stale("tait"),
        rows=rules.read.output.rows,
        earlier=[
            rules.isobar.output.coefficients,
            *rules.surface.output,
            rules.joint.output.grids,
            rules.joint.output.coefficients,
        ],
    output:
        points=table("tait"),
        coefficients=table("tait_coefficients"),
    log:
        paths.log("{subject}", "tait"),
    priority: wiring.priority(3)
    params:
        settings=settings_of_fit("tait", "isobar", "integration"),
        code=wiring.code("workflow.jobs.liquid:step", "methods.tait.fit:fit_tait"),
    run:
        wiring.run(rule, wildcards, input, output, params, log)


# The sets are registered in this order, so a step must stand after those that it is built on.
LIQUID_RESULTS = [
    *(f"{step}_coefficients" for step in ("sound", "isobar", "surface", "joint", "tait")),
    *("sound", "isobar", "joint", "tait"),
]
