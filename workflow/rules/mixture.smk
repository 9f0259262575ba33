from sonotherm.config.method import MethodSettings


rule mixture:
    """Integrate each composition, and fit the equations over all of them."""
    input:
        wiring.force_if_stale("mixture"),
        rows=wiring.of_subject(own_and_parts_rows),
        others=wiring.of_subject(components_sets),
    output:
        rows=table("mixture"),
        points=table("mixture_points"),
        grids=table("mixture_grids"),
        coefficients=table("mixture_coefficients"),
    log:
        paths.log("{subject}", "mixture"),
    priority: wiring.priority(6)
    params:
        settings=settings_of_fit(*MethodSettings.model_fields),
        code=wiring.code("workflow.jobs.mixture:fit"),
    run:
        wiring.run(rule, wildcards, input, output, params, log)
