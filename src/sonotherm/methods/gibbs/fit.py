"""The `joint` set of any subject: one Gibbs function, fitted to all its values at once."""

from dataclasses import replace

from sonotherm.errors import Contradiction, FitError, NotEnoughData
from sonotherm.methods.gibbs.axis import Axis
from sonotherm.methods.gibbs.extent import determined_ranges
from sonotherm.methods.gibbs.solution import solve
from sonotherm.methods.gibbs.zero import ZERO_SETTINGS, with_zero
from sonotherm.methods.shared.influence import shifts_without_sources
from sonotherm.methods.shared.provenance import merged
from sonotherm.methods.shared.results import Results
from sonotherm.models import columns as col
from sonotherm.models.provenance import Provenance


def fit_gibbs_function(axis: Axis) -> Results:
    """The `joint` set with its record. Raises NotEnoughData if the values give none."""
    try:
        solution = axis.checked(solve(axis))
        solution.require_agreement()
    except Contradiction:
        raise
    except FitError as error:
        raise NotEnoughData(f"No joint equation: {error}. {axis.remedy}") from None
    axis = solution.axis
    subject = axis.subject

    ranges = determined_ranges(solution)
    main = ranges[col.DENSITY]
    limits = replace(main, by_column={name: part for name, part in ranges.items() if part != main})
    model = solution.model(list(ranges))
    settings = subject.settings_of("outliers", "uncertainty")
    about_zero = Provenance()
    if col.ENTHALPY in ranges:
        model, about_zero = with_zero(model, limits, subject.settings.integration)
        settings["integration"] = subject.settings.integration.model_dump(include=ZERO_SETTINGS)

    unsettled = [] if solution.fit.converged else ["The fit stopped short of its minimum. U95 includes the rest."]
    provenance = merged(
        solution.sources("Gibbs function"),
        about_zero,
        Provenance(notes=solution.notices + unsettled, warnings=solution.warnings),
        axis.remarks(solution, model, limits),
        settings=settings,
    )
    joint = subject.new_set("joint", model, limits, solution.uncertainty, provenance)
    shifts = shifts_without_sources(joint, [solution.part], solution.record)
    return Results.of(joint, solution.record) | Results(notices=solution.notices, shifts={joint.name: shifts})
