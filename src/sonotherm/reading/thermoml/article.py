"""A ThermoML file's values of the measured properties in a liquid, and a count of all else."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.etree.ElementTree import Element

import numpy as np

from sonotherm.models.columns import APPARENT_VOLUME, DENSITY, SOUND, P, T
from sonotherm.models.properties import QUANTITIES
from sonotherm.reading.context import Context
from sonotherm.reading.names import MIXTURE_VOLUMES, OFTEN_DERIVED
from sonotherm.reading.solute import solute_of
from sonotherm.reading.thermoml.citation import Citation, citation_of
from sonotherm.reading.thermoml.compounds import Compound, compounds_of
from sonotherm.reading.thermoml.data_set import PROPERTIES, DataSet, Point
from sonotherm.reading.thermoml.densities import Densities
from sonotherm.reading.thermoml.document import LeftOut, parse, text
from sonotherm.reading.thermoml.vapour_pressure import VapourPressures

OTHER_PROPERTY = "not a property that sonotherm reads"
_VAPOUR_PRESSURE = "Vapor or sublimation pressure, kPa"


@dataclass
class Article:
    """`left_out` counts values by their property and the reason. Data given as `equations` are not read."""

    citation: Citation
    points: list[Point] = field(default_factory=list)
    left_out: Counter[tuple[str, str]] = field(default_factory=Counter)
    equations: int = 0


class _Value(NamedTuple):
    """`data_set` is None for a value of a reaction."""

    data_set: DataSet | None
    row: Element
    element: Element
    definition: Element | None
    name: str


def read_article(content: bytes, context: Context) -> Article:
    """Read the measured values of a ThermoML file, and count those that are left out, by property and reason."""
    root = parse(content, context)
    article = Article(citation_of(root, context.name), equations=len(root.findall("PureOrMixtureData/Equation")))
    values = list(_values(root))
    saturation = VapourPressures()
    densities = Densities()
    for data_set, row, element, definition, name in values:
        with suppress(LeftOut):
            if data_set and definition is not None and name == _VAPOUR_PRESSURE:
                data_set.add_vapour_pressure(row, element, definition, saturation)
            elif data_set and definition is not None and name == QUANTITIES[DENSITY].thermoml.name:
                data_set.add_density(row, element, definition, densities)
    for data_set, row, element, definition, name in values:
        try:
            if not data_set or definition is None or name not in PROPERTIES:
                raise LeftOut(OTHER_PROPERTY)
            article.points.append(data_set.point(row, element, definition, name, saturation, densities))
        except LeftOut as reason:
            article.left_out[name, str(reason)] += 1
    _drop_derived(article)
    _drop_other_solutes(article)
    return article


def _values(root: Element) -> Iterator[_Value]:
    compounds = compounds_of(root)
    for data in (*root.findall("PureOrMixtureData"), *root.findall("ReactionData")):
        data_set = DataSet(data, compounds)
        names = {
            key: text(definition, "Property-MethodID//ePropName") for key, definition in data_set.properties.items()
        }
        for row in data.findall("NumValues"):
            for value in row.findall("PropertyValue"):
                key = text(value, "nPropNumber")
                definition = data_set.properties.get(key)
                name = names.get(key) or "An undefined property"
                yield _Value(None if data.tag == "ReactionData" else data_set, row, value, definition, name)


def _drop_derived(article: Article) -> None:
    """Values beside the densities or sound speeds that they were calculated from would count a measurement twice."""
    for column in MIXTURE_VOLUMES:
        mixed = (point for point in article.points if point.fields["property"] == DENSITY and max(point.fractions) < 1)
        _drop(article, column, mixed, "the article gives the mixture's densities too")
    for column in OFTEN_DERIVED:
        primary = (point for point in article.points if point.fields["property"] in (DENSITY, SOUND))
        _drop(article, column, primary, "the article gives densities or sound speeds at the same states")


def _drop_other_solutes(article: Article) -> None:
    """A table of apparent molar volumes does not name its solute. So they must be those of the one that it implies."""
    by_solute: dict[tuple[tuple[Compound, ...], Compound], list[Point]] = {}
    for point in article.points:
        if point.solute:
            by_solute.setdefault((point.components, point.solute), []).append(point)
    for (components, solute), points in by_solute.items():
        if components[solute_of(np.array([point.fractions for point in points]))] != solute:
            reason = "it is not that of the solute whose share varies most"
            article.left_out[QUANTITIES[APPARENT_VOLUME].thermoml.name, reason] += len(points)
            article.points = [p for p in article.points if (p.components, p.solute) != (components, solute)]


def _drop(article: Article, column: str, primary: Iterable[Point], reason: str) -> None:
    if not any(point.fields["property"] == column for point in article.points):
        return
    measured = set(map(_isotherm, primary))
    kept = [p for p in article.points if p.fields["property"] != column or _isotherm(p) not in measured]
    if repeated := len(article.points) - len(kept):
        article.left_out[QUANTITIES[column].thermoml.name, reason] += repeated
    article.points = kept


def _isotherm(point: Point) -> tuple[frozenset[Compound], int, int]:
    """Roughly, so that saturation and 1 atm are one pressure."""
    p = float(point.fields[P])
    return frozenset(point.components), round(float(point.fields[T])), 0 if math.isnan(p) else round(p)
