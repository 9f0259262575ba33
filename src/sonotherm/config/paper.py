"""What the authors of a paper choose. None of it changes a fit."""

import re
from collections.abc import Iterable
from fnmatch import fnmatchcase
from typing import Annotated, Literal

from pydantic import Field, PositiveFloat, field_validator

from sonotherm.config.base import Section

ModelName = Literal["sound", "isobar", "tait", "surface", "joint"]


class PaperSettings(Section):
    name: str | None = Field(None, description="The subject's name in captions. Default: from its folder.")
    title: str | None = Field(None, description="Of the paper, for the PDF and the ThermoML file.")
    authors: list[str] = Field([], description="Likewise, each as `Surname, A. B.`")
    equations: list[ModelName] | None = Field(
        None,
        description="The sets that the paper prints. Default: `sound`, `isobar` and `tait`; a binary has "
        "Redlich-Kister tables in place of `isobar`.",
    )
    supplement: list[ModelName] | None = Field(
        None, description="The sets that the supplement prints. Default: the recommended one, if the paper has not."
    )
    isotherms_K: list[PositiveFloat] = Field(
        [], description="Of the property table. Default: those of this work, or else round ones."
    )
    pressures_MPa: list[PositiveFloat] = Field([], description="Of the property table. Default: round ones.")
    compositions: list[list[Annotated[float, Field(ge=0, le=1)]]] = Field(
        [], description="Of a mixture's property table: all the mole fractions of each, as in `[[0.25, 0.75]]`."
    )

    @field_validator("compositions")
    @classmethod
    def _sum_to_one(cls, compositions: list[list[float]]) -> list[list[float]]:
        if any(abs(sum(fractions) - 1) > 1e-3 for fractions in compositions):
            raise ValueError("give the mole fraction of every component; they must add up to 1")
        return compositions


class Authorship(Section):
    this_work: list[str] = Field(
        [], description="Your own data: patterns of source names or file names, such as `This work*`."
    )
    paper: PaperSettings = Field(default_factory=PaperSettings)

    @field_validator("this_work", mode="before")
    @classmethod
    def _one_pattern(cls, patterns: object) -> object:
        return [patterns] if isinstance(patterns, str) else patterns


def is_named(patterns: Iterable[str], source: str, file: str) -> bool:
    """Whether a pattern names the source or the file. A name with `[` or `*` in it also stands for itself.

    >>> is_named(["This work*"], "This work (DSC)", "cp.csv"), is_named(["run[1].csv"], "A", "run[1].csv")
    (True, True)
    """
    names = source, file, re.sub(r"\[[^][]*\]$", "", file)  # A workbook's name stands for all its sheets.
    return any(name == pattern or fnmatchcase(name, pattern) for pattern in patterns for name in names)
