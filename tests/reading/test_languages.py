"""Headers in the languages that users write, in the encodings that their spreadsheets save."""

import re

import pytest
from reading.reading_helpers import CP, RHO, W, points, read

from sonotherm.reading.notation.languages import ENGLISH, LANGUAGES

# Temperature, pressure, density, sound speed and cp; then a code page.
HEADERS = [
    ("Temperatur;Druck;Dichte;Schallgeschwindigkeit;spez. Wärmekapazität", "cp1252"),
    ("Probentemperatur;Absolutdruck;Dichte gemessen;Ultraschallgeschwindigkeit;Waermekapazitaet", "cp850"),
    ("Température;Pression;Masse volumique;Vitesse du son;Capacité thermique massique", "cp1252"),
    ("TEMPERATURE DE L'ECHANTILLON;PRESSION ABSOLUE;DENSITE;CELERITE DU SON;CHALEUR SPECIFIQUE", "ascii"),
    ("Temperatura;Presión;Densidad;Velocidad del sonido;Calor específico", "cp1252"),
    ("Temperatura;Pressão;Massa específica;Velocidade do som;Capacidade calorífica", "cp1252"),
    ("Temperatura;Pressione;Densità;Velocità del suono;Calore specifico a pressione costante", "cp1252"),
    ("Temperatura;Ciśnienie;Gęstość;Prędkość dźwięku;Ciepło właściwe", "cp1250"),
    ("Temperatura;Cisnienie;Gestosc;Predkosc dzwieku;Pojemnosc cieplna", "ascii"),
    ("Температура;Давление;Плотность;Скорость звука;Теплоёмкость", "cp1251"),
    ("温度;压力;密度;声速;比热容", "gbk"),
    ("样品温度T;压强p;实验密度ρ;声速u;定压比热容", "gbk"),
    ("溫度;壓力;密度;聲速;比熱", "cp950"),
    ("温度;圧力;密度;音速;定圧比熱", "cp932"),
]
DETECTED = ("ascii", "cp1252", "cp1251")
ROWS = [(RHO, 293.15, 10, 669.21), (W, 293.15, 10, 1175.9), (CP, 293.15, 10, 2230.9)]
SHOWN = ("property", "T_K", "p_MPa", "value")


def table(names, form):
    units = ("C", "bar", "g/cm3", "m/s", "kJ/(kg K)")
    header = ";".join(form.format(name, unit) for name, unit in zip(names.split(";"), units, strict=True))
    return f"{header}\n20,0;100;0,66921;1175,9;2,2309"


@pytest.mark.parametrize(("names", "encoding"), HEADERS)
def test_headers(names, encoding):
    assert points(table(names, "{} [{}]").encode(encoding), SHOWN, encoding=encoding) == ROWS
    assert points(table(names, "{} [{}]").encode(encoding if encoding in DETECTED else "utf-16"), SHOWN) == ROWS
    assert points(table(names, "{}/{}"), SHOWN) == points(table(names, "{} in {}"), SHOWN) == ROWS
    assert points(table(names, "{}（{}）"), SHOWN) == ROWS


def test_units_in_chinese():
    assert points("温度(摄氏度),压力(兆帕),密度(克/立方厘米)\n20,10,0.66921") == [(293.15, 10, 669.21)]


@pytest.mark.parametrize(
    "header",
    [
        *("Überdruck [bar]", "Druck [barü]", "Pression relative (bar)", "Surpression (bar)"),
        *("Presión manométrica (bar)", "Pressão relativa (bar)", "Pressione relativa (bar)", "Nadciśnienie [bar]"),
        *("表压/bar", "压力(表压)/bar", "ゲージ圧 (bar)"),
    ],
)
def test_gauge_pressure(header):
    assert points(f"T_K;{header};{W}\n300;100;1300") == [(300, 10.101325, 1300)]


@pytest.mark.parametrize(
    "other",
    [
        *("Dichte berechnet (kg/m3)", "Masse volumique calculée (kg/m3)", "Densidad del vapor (kg/m3)"),
        *("Calore specifico a volume costante (J/kg/K)", "定容比热容 (J/kg/K)", "密度 文献値 (kg/m3)"),
    ],
)
def test_other_quantities_are_not_read(other):
    assert read(f"T_K;p_MPa;{other};{W}\n300;1;1500;800").table["property"].tolist() == [W]


@pytest.mark.parametrize("heading", ["Druck: 100 bar", "Pression = 100 bar", "压力：10 MPa", "Dichte bei 10 MPa"])
def test_headings(heading):
    assert points(f"{heading}\nT_K;{RHO}\n300;800") == [(300, 10, 800)]


def test_every_meaning_has_an_english_word_and_no_entry_matches_nothing():
    for language in LANGUAGES:
        assert set(language) <= set(ENGLISH)
        assert [entry for entry in language.values() if re.fullmatch(entry, "")] == []
