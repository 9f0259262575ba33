"""What messages and descriptions call the quantities."""

from sonotherm.models.columns import CP, DENSITY, EXCESS_VOLUME, SOUND, P, T

PROPERTIES = (SOUND, DENSITY, CP, EXCESS_VOLUME)
SPOKEN = {
    T: "temperature",
    P: "pressure",
    SOUND: "sound speed",
    DENSITY: "density",
    CP: "cp",
    EXCESS_VOLUME: "excess volume",
}
QUANTITIES = {name: quantity for quantity, name in SPOKEN.items()}

# Each basis of a composition is also the prefix of its columns in the tidy table.
MOLE, MASS, MOLALITY = "x", "w", "m"
BASES = {MOLE: "mole fraction", MASS: "mass fraction", MOLALITY: "molality"}
# Before a basis: the share is one of a mixed solvent, not of the whole sample.
IN_SOLVENT = "s"

# These may stand in place of the number of a pressure.
SATURATION, ATMOSPHERIC = "saturation", "atmospheric"
