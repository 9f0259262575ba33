"""Limits that several fits share. Each has one meaning, and its reason stands beside it."""

# Three meanings of "the same temperature", in K.
# A thermostat settles this close to the round temperature that was aimed at.
SAME_READING_K = 0.06
# A larger step between two readings of one source means that the thermostat was set again, which is a new error.
NEW_ISOTHERM_K = 0.15
# Temperatures closer than this, from any sources, show nothing of how a property varies with T.
DISTINCT_ISOTHERM_K = 0.75

# Inputs must share this span of T, in K. Over less, the slope of the density is mostly scatter.
LEAST_OVERLAP_K = 4.0
# A state is "under pressure" this far above the isobar, in MPa. That changes a density by its usual uncertainty.
UNDER_PRESSURE_MPA = 1.0
# T/Tc at which the fitted equations end. Beyond it, no smooth function of ln(p + B) follows a liquid.
HIGHEST_REDUCED_T = 0.9
# A liquid far from its critical point seldom has a larger cp/cv. More often, cp is in the wrong unit.
SUSPICIOUS_CP_OVER_CV = 1.65
# A set covers some measurements if this share of them is in its range.
COVERED_SHARE = 0.9
# A pure component counts as known in a mixture if its data or its set cover this share of the mixture's range.
LEAST_COVER = 0.7
# Fractions printed to three decimals can miss 1 by this much.
SUM_TOLERANCE = 0.0016
