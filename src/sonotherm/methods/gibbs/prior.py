"""How smooth a liquid is: the terms of its Gibbs function, and their prior. docs/method.md gives it in words.

    sd(v[i, j]/v[0, 0]) = size  in_T^i  in_p^j  mixed^(i j),  times beyond_tait if j > 1
    sd(c[i]/c[0])       = cp_size  (cp_in_T in_T)^i

A mixture or a series has the same terms for each of its factors, and multiplies their sizes by further rates.
"""

import numpy as np

from sonotherm.fitting.smoothness import Family, Rate, Ratio, Smoothness
from sonotherm.methods.gibbs.design import Terms
from sonotherm.models.arrays import Array, Values

_HIGHEST_ORDER, _HIGHEST_SUM, _COUNT_OF_CP = 11, 14, 10
# Terms up to this order are kept, however little they move the data.
_ESSENTIAL_ORDER = 4
# A liquid's properties change over some 400 K, and over a factor of some e^8 in p + B.
_SPAN_K, _SPAN_OF_LOG = 400.0, 8.0
_LARGEST_EXPECTED_RATE, _HIGHEST_RATE = 0.6, 0.8
# The mean and the spread of d ln cp/d ln T among liquids: water has about 0, hydrocarbons 0.5, and alcohols 1.
_CP_SLOPE, _CP_SLOPE_SPREAD = 0.45, 0.4
# Most liquids have a cp of 1.3 to 4.2 J/K for each cm3. This is the middle, in SI, and a spread of its logarithm.
_CP_PER_VOLUME, _CP_LEVEL_SPREAD = 2e6, 0.5
# The last fit widens the prior of the volume by this factor, which is about one order of the series.
SLACK = 10.0


def liquid_terms(constants: Values) -> Terms:
    """The terms of a pure liquid's Gibbs function: all the orders of its volume and of its cp that may be fitted."""
    orders = np.ndindex(_HIGHEST_ORDER + 1, _HIGHEST_ORDER + 1)
    volume = np.transpose([(i, j, 0) for i, j in orders if i + j <= _HIGHEST_SUM])
    return Terms(constants, volume, np.transpose([(i, 0) for i in range(_COUNT_OF_CP)]))


def liquid_prior(terms: Terms) -> Smoothness:
    """The expected size of each coefficient of a pure liquid's Gibbs function."""
    families = [volume_family(*terms.volume[:2]), cp_family(terms, terms.cp[0])]
    return Smoothness.of(liquid_rates(terms.constants), families, [usual_cp(terms)])


def liquid_rates(constants: Values) -> dict[str, Rate]:
    """The rates of a liquid's prior, keyed by name. The expected `in_T` and `in_p` grow with the width of the range."""
    return {
        "size": Rate(0.5, 1.5),
        "in_T": Rate(min(constants["T_scale"] / _SPAN_K, _LARGEST_EXPECTED_RATE), 0.7, _HIGHEST_RATE),
        "in_p": Rate(min(constants["q_scale"] / _SPAN_OF_LOG, _LARGEST_EXPECTED_RATE), 0.7, _HIGHEST_RATE),
        "beyond_tait": Rate(1.0, 1.5),
        "mixed": Rate(1.0, 0.1),
        "cp_size": Rate(1.0, 1.0),
        "cp_in_T": Rate(1.0, 0.3),
    }


def volume_family(i: Array, j: Array) -> Family:
    """The prior of the volume's terms of the orders i in T and j in ln(p + B).

    The level and the two slopes are left to the data.
    """
    has_rates = i + j > 1
    powers: dict[str, Array] = {"size": has_rates, "in_T": i, "in_p": j, "beyond_tait": j > 1, "mixed": i * j}
    return Family(
        level=0,
        sizes=np.ones(len(i)),
        powers={name: power * has_rates for name, power in powers.items()},
        essential=i + j <= _ESSENTIAL_ORDER,
        slack=np.where(has_rates, SLACK, 1),
    )


def cp_family(terms: Terms, i: Array) -> Family:
    """The prior of the terms of cp of the orders i in T. The slope has the spread that is found among liquids."""
    relative_span = terms.constants["T_scale"] / terms.constants["T_ref"]
    has_rates = i > 1
    return Family(
        level=terms.first_cp,
        sizes=np.where(i == 1, _CP_SLOPE_SPREAD * relative_span, 1),
        powers={"cp_size": has_rates, "in_T": i * has_rates, "cp_in_T": i * has_rates},
        essential=i <= _ESSENTIAL_ORDER,
        means=(i == 1) * _CP_SLOPE * relative_span,
    )


def usual_cp(terms: Terms) -> Ratio:
    """The prior that ties the level of cp to that of the specific volume, by the usual cp per volume of liquids."""
    return Ratio(terms.first_cp, 0, _CP_PER_VOLUME, _CP_LEVEL_SPREAD)
