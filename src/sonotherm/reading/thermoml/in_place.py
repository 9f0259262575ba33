"""A ThermoML file that lies in a subject's folder: the values of that subject are read from it."""

from collections import Counter
from collections.abc import Sequence

import numpy as np
import pandas as pd

from sonotherm.config.schema import Config
from sonotherm.names import components_of
from sonotherm.reading.context import UNKNOWN_SUBJECT, Context, NoTable, counted
from sonotherm.reading.names import ANY_PROPERTY
from sonotherm.reading.table import DECIMALS, WRITTEN, Piece
from sonotherm.reading.thermoml.article import read_article
from sonotherm.reading.thermoml.compounds import Compound
from sonotherm.reading.thermoml.data_set import Point
from sonotherm.reading.thermoml.identity import safe_name
from sonotherm.reading.thermoml.subjects import SubjectFolders
from sonotherm.substance.identity import identify


def read_in_place(content: bytes, context: Context) -> list[Piece]:
    """Return a ThermoML file's values of this subject as pieces of the tidy table, and note what is left out."""
    context.facts["format"] = "ThermoML"
    article = read_article(content, context)
    settings = context.settings
    systems = by_system(article.points)
    if not systems:
        raise context.refusal(None, f"it holds no {ANY_PROPERTY}, of a liquid at a known pressure.", kind=NoTable)
    folder = SubjectFolders([context.subject], Config.model_validate({}))
    chosen = {system: existing[1] for system in systems if (existing := folder.existing(system))}
    if not chosen and len(systems) == 1 and _may_be_anything(context.subject, only := next(iter(systems))):
        chosen = {only: [safe_name(compound.name) for compound in only]}
        context.note(f"it holds {_system_text(only)}.")
    if not chosen:
        wrong_folder = "" if context.subject == UNKNOWN_SUBJECT else f", not {context.subject}"
        raise context.refusal(
            None,
            f"it holds {'; '.join(dict.fromkeys(map(_system_text, list(systems)[:10])))}{wrong_folder}. "
            "`sonotherm import` sorts such a file into its subjects' folders; with `--dry-run` it only shows "
            "them.",
        )
    for (name, reason), count in article.left_out.items():
        context.note(f"left out: {counted(count, 'value')} of `{name}`: {reason}.")
    remarks = Counter(remark for system in chosen for point in systems[system] for remark in point.remarks)
    for remark, count in remarks.items():
        context.note(f"{count} of its values {remark}.")
    if others := sum(len(points) for system, points in systems.items() if system not in chosen):
        context.note(f"left out: {counted(others, 'value')} of other liquids, which `sonotherm import` sorts out.")
    stated = {"source": settings.source or article.citation.source, "role": settings.role or "fit"}
    stated |= {"origin": settings.origin} if settings.origin else {}
    if article.citation.reference:
        context.references[stated["source"]] = article.citation.reference
    return [_piece_of(systems[system], names) | stated for system, names in chosen.items()]


def by_system(points: list[Point]) -> dict[tuple[Compound, ...], list[Point]]:
    """Group the points by their components."""
    systems: dict[tuple[Compound, ...], list[Point]] = {}
    for point in points:
        systems.setdefault(point.components, []).append(point)
    return systems


def _piece_of(points: list[Point], names: Sequence[str]) -> Piece:
    """Points of one system as rows of the tidy table. `names` are those of its components."""
    piece: Piece = {}
    for key, first in points[0].fields.items():
        column = [point.fields[key] for point in points]
        piece[key] = pd.Categorical(column) if isinstance(first, str) else np.array(column)
    if len(names) > 1:
        piece |= {f"x_{name}": np.array([point.fractions[i] for point in points]) for i, name in enumerate(names)}
    for row, point in enumerate(points):
        for share in point.written:
            for prefix, number in ((WRITTEN, share.value), (DECIMALS, share.decimals)):
                if (key := prefix + share.key(names)) not in piece:
                    piece[key] = np.full(len(points), np.nan)
                piece[key][row] = number
    return piece


def _may_be_anything(subject: str, system: tuple[Compound, ...]) -> bool:
    """A folder such as `sample-7` takes a file's only liquid; the folder of another known liquid does not."""
    return subject == UNKNOWN_SUBJECT or (len(system) == 1 and not components_of(subject) and not identify(subject))


def _system_text(system: tuple[Compound, ...]) -> str:
    return " + ".join(compound.name for compound in system)
