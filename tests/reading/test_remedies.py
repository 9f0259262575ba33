"""Config in a refusal either gives the right rows when pasted, or asks a question and cannot be pasted."""

import pytest
import yaml
from reading.reading_helpers import RHO, W, points, read, refusal
from reading.test_foreign_data import REFUSED
from reading.test_refusals import CASES

from sonotherm.errors import InputError

HEAD = f"T_K,p_MPa,{W}\n"
# A refused text, and its right rows.
RIGHT = {
    "T/K,p/MPa,Yoğunluk (g/cm3),M (g/mol)\n300,1,0.8,86": [(300, 1, 800)],
    "Sıcaklık (°C),Basınç (bar),Yoğunluk (kg/m3),Ses hızı (km/s)\n25,10,800,1.3": [(298.15, 1, 800), (298.15, 1, 1300)],
    "T,Basınç,SS\nK,barg,m/s\n300,10,1300": [(300, 1.101325, 1300)],
    f"Lämpötila (°F),p_MPa,{W}\n77,1,1300": [(298.15, 1, 1300)],
    f"T_K,p_MPa,{RHO}\n300,1,0.8": [(300, 1, 800)],
    f"T_K,p_MPa,{W},Origin\n300,1,1300,Merck": [(300, 1, 1300)],
    CASES["pressure in another language"][0]: [(300, 20, 800)],
    CASES["gauge in a footnote"][0]: [(300, 1.101325, 1300)],
    CASES["zero pressure"][0]: [(300, 0.101325, 1300)],
    CASES["pascals marked MPa"][0]: [(300, 0.101325, 1300), (300, 20, 1400)],
    CASES["km/s marked m/s"][0]: [(300, 1, 1300)],
    CASES["kJ marked J"][0]: [(300, 0.101325, 2200)],
    CASES["warm Celsius marked kelvin"][0]: [(293.15, 1, 1300), (353.15, 1, 1100)],
    CASES["kelvins marked Celsius"][0]: [(293.15, 1, 1300), (303.15, 1, 1270)],
    REFUSED["pressure beside a title"][0]: [(290, 10, 670)],
    REFUSED["pressure in the row of units"][0]: [(290, 10, 670)],
    REFUSED["pressure in the cells"][0]: [(290, 10, 670)],
}
# Nothing in these shows the answer.
OPEN = [
    "T/K,p/MPa,SS,M (g/mol)\n300,1,1300,86",
    "T/K,p/MPa,Entropi (J/kg/K)\n300,1,1300",
    "T/K,p/MPa,Flow (m/s)\n300,1,130",
    "T/K,p/MPa,A1 (kg/m3),A2 (kg/m3)\n300,1,800,30",
    f"T_K,K/MPa,{W}\n300,900,1300",
    f"T_K,Vapour pressure (kPa),{W}\n300,20,1300",
    f"T_K,p_MPa,{RHO}\n300,1,7.65",  # mol/L, or g/cm3
    "T_K,p_MPa,cp_J_kgK\n300,1,75",  # per mole, or kJ
    f"{HEAD}300,20000,1300\n300,90000,1400",  # kPa, or Pa
    f"T_K,p_MPa,{W},role\n300,1,1300,chek",
]


def suggestion(message):
    """The file's settings, as a user would paste them. None if there are none."""
    _, found, config = message.partition("\n  subjects:")
    return next(iter(yaml.safe_load(found + config)["subjects"].values()))["files"]["data.csv"] if found else None


@pytest.mark.parametrize("text", RIGHT)
def test_pasting_the_suggestion_gives_the_right_rows(text):
    assert points(text, **suggestion(refusal(text))) == RIGHT[text]


@pytest.mark.parametrize(
    "text", [t for t in (*OPEN, *(c[0] for c in (*CASES.values(), *REFUSED.values()))) if t not in RIGHT]
)
def test_any_other_refusal_asks(text):
    message = refusal(text, subject="n-hexane" if text in [case[0] for case in REFUSED.values()] else "sample")
    if settings := suggestion(message):
        assert "in place of <...>" in message
        with pytest.raises((InputError, ValueError)):
            read(text, **settings)


def test_a_new_name_does_not_change_the_unit_unnoticed():
    text = "T/K,Basınç (bar),Yoğunluk (kg/m3)\n300,100,800"
    assert "the header says kg/m3" in refusal(text, columns={"2": "p (bar)", "3": W})
    assert "the header says bar" in read(text, columns={"2": "p_MPa", "3": RHO}).notices[0]
