"""Subjects as the steps are given them, without the workflow."""

from sonotherm.config.schema import SubjectSettings
from sonotherm.methods.shared.subject import planned_subject
from sonotherm.names import components_of
from sonotherm.substance import Substance


def subject_of(name, table, settings):
    components = [Substance(component, SubjectSettings()) for component in components_of(name)]
    return planned_subject(name, table, settings, components or [Substance(name, settings)])
