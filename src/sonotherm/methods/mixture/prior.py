"""How smooth a mixture is. docs/mixtures.md gives it in words.

The mean of the components has a liquid's prior, and their contrasts have a share of that. The excess of a pair has

    sd(a[i, j, k]/a[0, 0, 0]) = excess  excess_in_T^i  excess_in_p^j  in_x^k

The data choose these rates. Without data they keep their expected values, and the prior is the U95 of a prediction.
"""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from sonotherm.fitting.smoothness import Family, Rate, Smoothness
from sonotherm.methods.gibbs.prior import cp_family, liquid_rates, usual_cp, volume_family
from sonotherm.methods.mixture.basis import Members
from sonotherm.methods.mixture.data import Isotherms
from sonotherm.methods.mixture.excess import CONSTANT, FREE_VOLUME, OWN_SLOPE, UNKNOWN_MASS
from sonotherm.methods.mixture.terms import MixtureTerms
from sonotherm.methods.tait.form import TYPICAL_C
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Values
from sonotherm.models.equations.mixing import exponents
from sonotherm.models.properties import ON_ISOBAR
from sonotherm.substance.likeness import Likeness


class _Expected(NamedTuple):
    """The standard deviations of an excess at equal masses, relative to the volume or to cp.

    `of_pair` and `of_three` are of the excess volume beside the `contraction` of free volume. `slope` is what that of a
    pair may change, whatever its size, for a factor of e in p + B. Beside its shrinking, it changes by its own size
    over `span_of_log` such factors.
    """

    of_pair: float
    of_three: float
    contraction: float
    slope: float
    span_of_log: float
    cp: float


# Round values for the binaries of docs/validation.md, and for six ternaries at 0.1 MPa.
_EXPECTED = {
    Likeness.LIKE: _Expected(0.0004, 0.0001, 0.003, 0.0002, 8.0, 0.01),
    Likeness.UNLIKE: _Expected(0.003, 0.001, 0.003, 0.0005, 8.0, 0.05),
    Likeness.UNKNOWN: _Expected(0.025, 0.0037, 0.008, 0.002, 4.0, 0.08),
}
# The mean contraction at equal masses, relative to the volume, for ln(kappa_a/kappa_b) = 1.
_CONTRACTION = -0.009
# The size of the part of an excess that does not shrink with the pressure, relative to the part that does.
_SHARE_OF_CONSTANT = 0.5
# An excess changes faster than a liquid does: over some 120 K, and over a factor of some e^2 in p + B.
_SPAN_K, _SPAN_OF_LOG = 120.0, 2.0
# The standard deviation of the logarithm of a ratio of molar masses that is not known.
_UNKNOWN_RATIO = 0.7
# No liquid changes over less. Finer terms would follow the errors of calibration, which all samples share.
_LEAST_SPAN_K, _LEAST_SPAN_OF_LOG = 40.0, 1.0
_LARGEST_EXPECTED_RATE, _HIGHEST_RATE = 0.6, 0.75
# In usual excesses. Samples that disagree must not be taken for a property that no mixture has.
_LARGEST_EXCESS = 1.5
# The last fit widens the prior by this factor. A few compositions say little about the rate of their series.
_SLACK = 2.0
# Up to this order in T, the terms follow the learned rate however few the isotherms are.
_LEAST_LEARNED_ORDER = 3
# The spread of cp per kilogram among liquids, relative to their mean.
_CONTRAST_OF_CP = 0.4


def mixture_prior(terms: MixtureTerms, likenesses: Mapping[Members, Likeness], isotherms: Isotherms) -> Smoothness:
    """The expected size of each coefficient of a mixture's function.

    `likenesses` are those of the pairs and threes of a Gibbs function in the pure components, and are else empty.
    """
    basis = terms.basis
    expected = {members: _EXPECTED[likenesses[members]] for members in basis.counts if members in likenesses}
    rates = _rates(terms, expected, is_measured=isotherms.of_mixtures > 0)
    in_T = rates["excess_in_T"].expected

    families = []
    for k, (members, order) in enumerate(basis.rows):
        i, j, _ = terms.volume[:, terms.volume[2] == k]
        if len(members) == 1:
            family = _contrast(terms, i, j) if k else pure_family(terms, i, j)
            families.append(_beyond(isotherms.of_components, family, "in_T", in_T))
            continue
        family = _excess(members, order, i[j >= CONSTANT], j[j >= CONSTANT], is_expected=members in expected)
        families.append(_beyond(isotherms.of_mixtures, family, "excess_in_T", in_T))
        families += [_without_rates(terms, shape, expected[members]) for shape in j[j < CONSTANT]]
    for k in np.unique(terms.cp[1]):
        families.append(_of_cp(terms, terms.cp[0, terms.cp[1] == k], k, expected))
    return Smoothness.of(rates, families, [usual_cp(terms)] if terms.cp.size else [])


def pure_rates(constants: Values) -> dict[str, Rate]:
    """The rates of the prior of a mixture's pure liquids, keyed by name."""
    T_scale, q_scale = constants["T_scale"], constants.get("q_scale", 1.0)
    rates = liquid_rates({"T_scale": T_scale, "q_scale": q_scale})
    for name, fastest in (("in_T", T_scale / _LEAST_SPAN_K), ("in_p", q_scale / _LEAST_SPAN_OF_LOG)):
        rates[name] = rates[name]._replace(highest=min(rates[name].highest, fastest))
    return rates | {"size": Rate(0.2, 1.5)}


def _rates(terms: MixtureTerms, expected: Mapping[Members, _Expected], is_measured: bool) -> dict[str, Rate]:
    """With data, the search starts from above. An excess far from the expected one would pass for errors of samples."""
    basis = terms.basis
    T_scale, q_scale = terms.constants["T_scale"], terms.constants.get("q_scale", 1.0)
    rates = pure_rates(terms.constants)
    span_of_log = min((sizes.span_of_log for sizes in expected.values()), default=_SPAN_OF_LOG)
    first_in_p, in_p = (min(q_scale / span, _LARGEST_EXPECTED_RATE) for span in (_SPAN_OF_LOG, span_of_log))
    rates |= {
        "contrast": Rate(0.5, 0.7),
        "in_x": Rate(0.5, 0.3, _HIGHEST_RATE),
        "contraction": Rate(1.0, 0.7),
        "constant": Rate(_SHARE_OF_CONSTANT, 0.7),
        "excess_in_T": Rate(min(T_scale / _SPAN_K, _LARGEST_EXPECTED_RATE), 0.5, _HIGHEST_RATE),
        "excess_in_p": Rate(in_p, 0.8, _HIGHEST_RATE, first=first_in_p * is_measured),
        "excess_cp": Rate(4 * ON_ISOBAR[col.CP].usual_excess * basis.width or 1, 0.7),
    }
    # u1 u2 is a quarter in the middle, and u1 u2 u3 is 1/27.
    usual_excess = 4 * ON_ISOBAR[terms.column].usual_excess
    # Solutions bend most where they are dilute, so an excess shrinks only in proportion to the span of the blends.
    usual = Rate(usual_excess / 2 * basis.width, 1.5, highest=_LARGEST_EXCESS * usual_excess)
    rates |= {_size_of(members): usual for members in basis.counts if len(members) > 1}
    for members, sizes in expected.items():
        size = 4 * sizes.of_pair if len(members) == 2 else 27 * sizes.of_three
        rates[_size_of(members)] = usual._replace(expected=size / _SLACK, first=usual.expected * is_measured)
    return rates


def _beyond(isotherms: int, family: Family, rate: str, expected: float) -> Family:
    """The same family, whose terms in T fall at the `expected` rate beyond the orders that the isotherms determine.

    The rate that the data choose also follows the small errors of single isotherms, which do not fall with the order.
    Carried on, it would let the function swing between the isotherms.
    """
    orders = family.powers[rate]
    further = np.maximum(orders - max(isotherms - 1, _LEAST_LEARNED_ORDER), 0)
    return family._replace(sizes=family.sizes * expected**further, powers={**family.powers, rate: orders - further})


def pure_family(terms: MixtureTerms, i: Array, j: Array) -> Family:
    """The prior of one liquid, or of the mean of the components, with the orders i in T and j in p.

    The slope in T has the spread found among liquids, which decides where only one isotherm was measured.
    """
    is_slope_in_T = (i == 1) & (j == 0)
    return volume_family(i, j)._replace(
        sizes=np.where(is_slope_in_T, _usual_slope(terms), 1),
        means=is_slope_in_T * -_usual_slope(terms) * (terms.column == col.DENSITY),
        slack=np.where(i + j > 1, _SLACK, 1),
    )


def _contrast(terms: MixtureTerms, i: Array, j: Array) -> Family:
    family = pure_family(terms, i, j)
    slopes = [_usual_slope(terms) / 2, TYPICAL_C / 2 * terms.constants.get("q_scale", 1)]
    return family._replace(
        sizes=terms.basis.width * np.select([(i == 1) & (j == 0), (i == 0) & (j == 1)], slopes, 1),
        means=0.0,
        powers={**family.powers, "contrast": i + j > 1},
        essential=i + j <= 2,
    )


def _usual_slope(terms: MixtureTerms) -> float:
    return float(ON_ISOBAR[terms.column].usual_derivatives[0] * terms.constants["T_scale"])


def _excess(members: Members, order: int, i: Array, j: Array, is_expected: bool) -> Family:
    """The terms that no measured value shows are kept up to a low order, as they are the U95 of a prediction."""
    is_constant = j == CONSTANT
    j = np.maximum(j, 0)
    in_x = _degree(members, order) + 0 * i
    powers = {_size_of(members): 1 + 0 * i, "in_x": in_x, "excess_in_T": i, "excess_in_p": j, "constant": is_constant}
    is_essential = ((i + j <= 1) & (in_x <= 1)) | (is_expected & (i + j + in_x <= 2))
    # How an excess changes with the pressure is known from many mixtures, and needs no slack.
    slack = np.where(is_expected & (is_constant | (j > 0)), 1, _SLACK)
    return Family(0, np.ones(len(i)), powers, is_essential, slack=slack)


def _without_rates(terms: MixtureTerms, shape: int, expected: _Expected) -> Family:
    slope = 4 * expected.slope * terms.constants["q_scale"]
    priors = {
        FREE_VOLUME: (_CONTRACTION, expected.contraction),
        UNKNOWN_MASS: (0, _UNKNOWN_RATIO),
        OWN_SLOPE: (0, slope),
    }
    mean, size = priors[shape]
    return Family(
        0, np.array([size]), {"contraction": np.array([shape == FREE_VOLUME])}, essential=np.array([True]), means=mean
    )


def _of_cp(terms: MixtureTerms, i: Array, k: int, expected: Mapping[Members, _Expected]) -> Family:
    members, order = terms.basis.rows[k]
    family = cp_family(terms, i)
    if k == 0:
        return family
    if len(members) == 1:
        sizes = terms.basis.width * np.where(i == 0, _CONTRAST_OF_CP, family.sizes / 2)
        return family._replace(sizes=sizes, means=0.0, essential=i <= 1)
    in_x = _degree(members, order) + 0 * i
    powers = {"excess_cp": 1 + 0 * i, "in_x": in_x, "excess_in_T": i}
    share = expected[members].cp / ON_ISOBAR[col.CP].usual_excess if members in expected else 1.0
    return Family(terms.first_cp, np.full(len(i), share), powers, essential=i + in_x == 0)


def _degree(members: Members, order: int) -> int:
    return sum(exponents(len(members) - 1, order + 1)[order])


def _size_of(members: Members) -> str:
    return f"excess of {members}"
