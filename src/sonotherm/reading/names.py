"""What messages and descriptions call the quantities."""

from sonotherm.models import properties
from sonotherm.models.columns import P, T

PROPERTIES = tuple(properties.PROPERTIES)
SPOKEN = {T: "temperature", P: "pressure"} | {name: entry.label.name for name, entry in properties.PROPERTIES.items()}
OFTEN_DERIVED = tuple(name for name, entry in properties.PROPERTIES.items() if entry.is_often_derived)
MIXTURE_VOLUMES = tuple(name for name, entry in properties.PROPERTIES.items() if entry.is_mixture_volume)
# What a message says that a file may hold.
ANY_PROPERTY = "sound speed, density, cp or other property that sonotherm reads"
QUANTITIES = {name: quantity for quantity, name in SPOKEN.items()}

# Each basis of a composition is also the prefix of its columns in the tidy table.
MOLE, MASS, MOLALITY, MOLARITY = "x", "w", "m", "c"
BASES = {MOLE: "mole fraction", MASS: "mass fraction", MOLALITY: "molality", MOLARITY: "molarity"}
# The other bases are fractions.
SHARE_UNITS = {MOLALITY: "mol/kg", MOLARITY: "mol/dm³"}
# Before a basis: the share is one of a mixed solvent, not of the whole sample.
IN_SOLVENT = "s"

# These may stand in place of the number of a pressure.
SATURATION, ATMOSPHERIC = "saturation", "atmospheric"
