"""How smooth a mixture is. docs/mixtures.md gives it in words.

The mean of the components has a liquid's prior, and their contrasts have a share of that. The excess of a pair has

    sd(a[i, j, k]/a[0, 0, 0]) = excess  excess_in_T^i  excess_in_p^j  in_x^k

Under pressure, the expected sizes follow from how alike the liquids are. They are round values for the binaries under
pressure in docs/validation.md, and for six ternaries at 0.1 MPa.
"""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from sonotherm.fitting.smoothness import Family, Rate, Smoothness
from sonotherm.methods.gibbs.prior import cp_family, liquid_rates, usual_cp, volume_family
from sonotherm.methods.mixture.basis import Members
from sonotherm.methods.mixture.excess import FREE_VOLUME, OWN_SLOPE
from sonotherm.methods.mixture.terms import MixtureTerms
from sonotherm.methods.tait.form import TYPICAL_C
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.equations.mixing import exponents
from sonotherm.models.properties import ON_ISOBAR
from sonotherm.substance.likeness import Likeness


class _Expected(NamedTuple):
    """Standard deviations at equal masses, relative to the volume or to cp, beside the contraction of free volume.

    `slope` is the change of a pair's excess volume for a factor of e in p + B, that its level does not explain.
    """

    of_pair: float
    of_three: float
    slope: float
    cp: float


_EXPECTED = {
    Likeness.LIKE: _Expected(0.0004, 0.0001, 0.0002, 0.01),
    Likeness.UNLIKE: _Expected(0.003, 0.001, 0.0007, 0.05),
    Likeness.UNKNOWN: _Expected(0.025, 0.0037, 0.003, 0.08),
}
# The mean and the standard deviation of the contraction of free volume, for ln(kappa_a/kappa_b) = 1.
_CONTRACTION = (-0.009, 0.003)
# Beside its shrinking, an excess changes over some 120 K, and over a factor of some e^5 in p + B.
_SPAN_K, _SPAN_OF_LOG = 120.0, 5.0
_LARGEST_EXPECTED_RATE, _HIGHEST_RATE = 0.6, 0.75
# In usual excesses. Samples that disagree must not be taken for a property that no mixture has.
_LARGEST_EXCESS = 1.5
# The last fit widens the prior by this factor. A few compositions say little about the rate of their series.
_SLACK = 2.0
# The spread of cp per kilogram among liquids, relative to their mean.
_CONTRAST_OF_CP = 0.4


def mixture_prior(terms: MixtureTerms, likenesses: Mapping[Members, Likeness]) -> Smoothness:
    """The expected size of each coefficient of a mixture's function.

    `likenesses` are those of the pairs and threes of a Gibbs function in the pure components, and are else empty.
    """
    basis = terms.basis
    constants = {"q_scale": 1.0, **terms.constants}
    # u1 u2 is a quarter in the middle.
    usual_excess = 4 * ON_ISOBAR[terms.column].usual_excess
    rates = liquid_rates(constants) | {
        "size": Rate(0.2, 1.5),
        "contrast": Rate(0.5, 0.7),
        "in_x": Rate(0.5, 0.3, _HIGHEST_RATE),
        "excess_in_T": Rate(min(constants["T_scale"] / _SPAN_K, _LARGEST_EXPECTED_RATE), 0.5, _HIGHEST_RATE),
        "excess_in_p": Rate(min(constants["q_scale"] / _SPAN_OF_LOG, _LARGEST_EXPECTED_RATE), 0.8, _HIGHEST_RATE),
        "excess_cp": Rate(4 * ON_ISOBAR[col.CP].usual_excess * basis.width or 1, 0.7),
    }
    # Solutions bend most where they are dilute, so an excess shrinks only in proportion to the span of the blends.
    of_excess = Rate(usual_excess / 2 * basis.width, 1.5, highest=_LARGEST_EXCESS * usual_excess)
    rates |= {_size_of(members): of_excess for members in basis.counts if len(members) > 1}
    expected = {members: _EXPECTED[likenesses[members]] for members in basis.counts if members in likenesses}
    for members, sizes in expected.items():
        size = 4 * sizes.of_pair if len(members) == 2 else 27 * sizes.of_three
        rates[_size_of(members)] = of_excess._replace(expected=size / _SLACK)

    families = []
    for k, (members, order) in enumerate(basis.rows):
        i, j, _ = terms.volume[:, terms.volume[2] == k]
        if len(members) == 1:
            families.append(_ideal(terms, i, j, is_mean=k == 0))
            continue
        families.append(_excess(members, order, i[j >= 0], j[j >= 0], is_expected=members in expected))
        for shape in j[j < 0]:
            slope = 4 * expected[members].slope * constants["q_scale"]
            mean, size = {FREE_VOLUME: _CONTRACTION, OWN_SLOPE: (0, slope)}[shape]
            families.append(Family(0, np.array([size]), {}, essential=np.array([True]), means=mean))
    for k in np.unique(terms.cp[1]):
        family = _of_cp(terms, terms.cp[0, terms.cp[1] == k], k)
        if of_members := expected.get(basis.rows[k][0]):
            family = family._replace(sizes=family.sizes * of_members.cp / ON_ISOBAR[col.CP].usual_excess)
        families.append(family)
    return Smoothness.of(rates, families, [usual_cp(terms)] if terms.cp.size else [])


def _ideal(terms: MixtureTerms, i: Array, j: Array, is_mean: bool) -> Family:
    """The slope in T has the spread found among liquids, which decides where only one isotherm was measured."""
    constants = terms.constants
    family = volume_family(i, j)
    usual_slope = ON_ISOBAR[terms.column].usual_derivatives[0] * constants["T_scale"]
    is_slope_in_T = (i == 1) & (j == 0)
    is_slope_in_p = (i == 0) & (j == 1)
    has_rates = i + j > 1
    family = family._replace(slack=np.where(has_rates, _SLACK, 1))
    if is_mean:
        means = is_slope_in_T * usual_slope * (terms.column == col.DENSITY)
        return family._replace(sizes=np.where(is_slope_in_T, usual_slope, 1), means=means)
    slopes = [usual_slope / 2, TYPICAL_C / 2 * constants.get("q_scale", 1)]
    return family._replace(
        sizes=terms.basis.width * np.select([is_slope_in_T, is_slope_in_p], slopes, 1),
        powers={**family.powers, "contrast": has_rates},
        essential=i + j <= 2,
    )


def _excess(members: Members, order: int, i: Array, j: Array, is_expected: bool) -> Family:
    """The terms that no measured value shows are kept up to a low order, as they are the U95 of a prediction."""
    in_x = _degree(members, order) + 0 * i
    powers = {_size_of(members): 1 + 0 * i, "in_x": in_x, "excess_in_T": i, "excess_in_p": j}
    return Family(
        0,
        np.ones(len(i)),
        powers,
        essential=((i + j <= 1) & (in_x <= 1)) | (is_expected & (i + j + in_x <= 2)),
        slack=_SLACK,
    )


def _of_cp(terms: MixtureTerms, i: Array, k: int) -> Family:
    members, order = terms.basis.rows[k]
    family = cp_family(terms, i)
    if k == 0:
        return family
    if len(members) == 1:
        sizes = terms.basis.width * np.where(i == 0, _CONTRAST_OF_CP, family.sizes / 2)
        return family._replace(sizes=sizes, means=0.0, essential=i <= 1)
    in_x = _degree(members, order) + 0 * i
    powers = {"excess_cp": 1 + 0 * i, "in_x": in_x, "excess_in_T": i}
    return Family(terms.first_cp, np.ones(len(i)), powers, essential=i + in_x == 0)


def _degree(members: Members, order: int) -> int:
    return sum(exponents(len(members) - 1, order + 1)[order])


def _size_of(members: Members) -> str:
    return f"excess of {members}"
