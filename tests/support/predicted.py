"""A workspace with each kind of subject that components predict, from CoolProp."""

from support.mixtures import mixture
from support.reference import RHO

AT_ONE_PRESSURE, BLEND, FUEL = "heptane+decane", "octane+decane", "fuel"
MANY = "heptane+octane+nonane+decane+dodecane+toluene"


def prepare(lab):
    for name in MANY.split("+"):
        lab.add_liquid(name, "Toluene" if name == "toluene" else f"n-{name.capitalize()}")
    table = mixture("n-Heptane&n-Decane", "heptane", [0, 0.2, 0.4, 0.6, 0.8, 1], [298.15, 308.15, 318.15])
    lab.write(f"{AT_ONE_PRESSURE}/meter.csv", table[["x_heptane", "T_K", "p_MPa", RHO]].round(3), uncertainty="0.01 %")
    lab.configure(
        blends=[BLEND, MANY, {"name": FUEL, "w": {"octane": 30, "decane": 70}}],
        subjects={AT_ONE_PRESSURE: {"this_work": ["meter*"]}},
    )
