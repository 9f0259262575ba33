"""Tables of hexane that hold something else too. That is left out, with a notice, or the file is refused."""

import pytest
from reading.reading_helpers import points, read, refusal
from reading.test_folder import workbook

HEXANE = {"subject": "n-hexane"}
ROWS = [(290, 0.101325, 662.2), (300, 0.101325, 653.2)]
HEAD, OURS, OTHER = "T/K,ρ (kg/m3)", "290,662.2\n300,653.2", "295,701.1\n305,693.0"


def labelled(header, ours, other):
    return f"{HEAD},{header}\n290,662.2,{ours}\n295,701.1,{other}\n300,653.2,{ours}"


# The text, and words of the notice.
READ = {
    "calculated first": ("T/K,ρ_calc (kg/m3),ρ_exp (kg/m3)\n290,662,662.2\n300,653,653.2", "ρ_calc"),
    "words after the unit": ("T/K,ρ/(kg/m3) lit.,ρ/(kg/m3) exp.\n290,662,662.2\n300,653,653.2", "lit."),
    "this work": ("T/K,ρ (kg/m3),\n,Smith 2001,this work\n290,662,662.2\n300,653,653.2", "Smith"),
    "unit below": ("T,ρ,\nK,kg/m3,\n,calc,exp\n290,662,662.2\n300,653,653.2", "calc"),
    "unit below the labels": ("T,ρ,\n,calc,exp\nK,kg/m3,kg/m3\n290,662,662.2\n300,653,653.2", "calc"),
    "repeated header": ("T/K,ρ (kg/m3),ρ (kg/m3)\n,Literatur,gemessen\n290,662,662.2\n300,653,653.2", "Literatur"),
    "state in the lower row": (",ρ (kg/m3),\nT/K,lit.,exp.\n290,662,662.2\n300,653,653.2", "lit."),
    "three rows": (",Density,\nT/K,lit.,exp.\n,kg/m3,kg/m3\n290,662,662.2\n300,653,653.2", "lit."),
    "labels above": (",Literature,Experiment\nT/K,ρ (kg/m3),ρ (kg/m3)\n290,662,662.2\n300,653,653.2", "Literature"),
    "deviation under the header": ("T/K,ρ (kg/m3),,\n,ref.,exp.,dev./%\n290,662,662.2,1\n300,653,653.2,1", "dev"),
    "chinese labels": ("T/K,密度/(kg/m3),\n,文献值,实验值\n290,662,662.2\n300,653,653.2", "文献值"),
    "liquids in columns": ("T/K,ρ octane (kg/m3),ρ hexane (kg/m3)\n290,705,662.2\n300,697,653.2", "octane"),
    "liquids under a header": ("T/K,ρ (kg/m3),\n,water,hexane\n290,999,662.2\n300,997,653.2", "water"),
    "tables side by side": (f"Octane,,Hexane,\n{HEAD},{HEAD}\n295,701,290,662.2\n305,693,300,653.2", "Octane"),
    "names under the tables": (f"{HEAD},{HEAD}\nOctane,,Hexane,\n295,701,290,662.2\n305,693,300,653.2", "Octane"),
    "density at another temperature": (f"{HEAD},ρ at 15 °C (kg/m3)\n290,662.2,664\n300,653.2,664", "15 °C"),
    "set point": ("Set temp. (K),Cell temp. (K),ρ (kg/m3)\n290.5,290,662.2\n300.5,300,653.2", "Set temp"),
    "other liquid first": (f"{HEAD}\nn-Octane\n{OTHER}\nn-Hexane\n{OURS}", "another liquid"),
    "ours unnamed": (f"{HEAD}\n{OURS}\n\nToluene\n{OTHER}", "another liquid"),
    "names over headers": (f"Hexan\n{HEAD}\n{OURS}\n\nWasser\n{HEAD}\n{OTHER}", "Wasser"),
    "commented names": (f"{HEAD}\n# hexane\n{OURS}\n# octane\n{OTHER}", "another liquid"),
    "sample lines": (f"Sample: hexane\n{HEAD}\n{OURS}\nSample: decane, 99 %\n{HEAD}\n{OTHER}", "decane"),
    "captions": (f"Table 1. Density of hexane\n{HEAD}\n{OURS}\nTable 2. Density of octane\n{HEAD}\n{OTHER}", "octane"),
    "foreign caption first": (f"Density of octane\n{HEAD}\n{OTHER}\nDensity of hexane\n{HEAD}\n{OURS}", "octane"),
    "runs of another liquid": (f"{HEAD}\nHexane\nRun 1\n{OURS}\nOctane\nRun 1\n295,701\nRun 2\n305,693", "Octane"),
    "a mixture": (f"{HEAD}\nHexane\n{OURS}\nHexane + octane\n{OTHER}", "another liquid"),
    "calibration block": (f"Calibration\n{HEAD}\n{OTHER}\nResults\n{HEAD}\n{OURS}", "a check"),
    "literature block": (f"{HEAD}\nThis work\n{OURS}\nLiterature\n{OTHER}", "not measured"),
    "cited block": (f"{HEAD}\nThis work\n{OURS}\nSmith et al.\n{OTHER}", "not measured"),
    "cited table": (f"This work\n{HEAD}\n{OURS}\n\nSmith (2001)\n{HEAD}\n{OTHER}", "not measured"),
    "error code": (labelled("Error code", "0", "17"), "not valid"),
    "error code, else empty": (labelled("Fehlercode", "", "E4"), "not valid"),
    "vapour block": (f"{HEAD}\nLiquid\n{OURS}\nVapour\n290,0.5", "not liquid"),
    "supplier": (f"{HEAD}\nHexane (99 %)\n{OURS}\nOctane (Merck)\n{OTHER}", "another liquid"),
    "names in the first rows": (f"Liquid,{HEAD}\nwater,290,999\n,300,997\nhexane,290,662.2\n,300,653.2", "lines 2-3"),
    "cited rows": (labelled("Ref.", "this work", "Smith (2001)"), "not measured"),
    "a second column": (f"{HEAD},ρ raw (kg/m3)\n290,662.2,662\n300,653.2,653", "`ρ raw (kg/m3)` is not"),
    "sample column": (labelled("Sample", "hexane", "toluene"), "another liquid"),
    "numbered samples": (labelled("Sample ID", "Hexane_run2", "H2O"), "another liquid"),
    "standard": (labelled("Probe", "P-17", "Standard 2"), "a check"),
    "air": (labelled("Sample name", "S1", "air check"), "a check"),
    "liquid column": (labelled("Compound", "n-hexane", "n-octane"), "another liquid"),
    "names under any header": (labelled("Numune", "hexane", "octane"), "another liquid"),
    "check in a remark": (labelled("Remark", "", "water check"), "a check"),
    "fault in a remark": (labelled("Comment", "no bubbles", "bubble"), "not valid"),
    "unknown status": (labelled("Status", "OK", "E-17"), "not valid"),
    "master condition": (labelled("Master Condition", "valid", "not valid"), "not valid"),
    "german status": (labelled("Zustand", "gültig", "Füllfehler"), "not valid"),
    "japanese status": (labelled("状態", "有効", "無効"), "not valid"),
    "valid, no": (labelled("Valid", "yes", "no"), "not valid"),
    "outlier, 1": (labelled("Outlier", "0", "1"), "not valid"),
    "kind of value": (labelled("Type", "exp", "calc"), "not measured"),
    "state": (labelled("State", "liquid", "solid"), "not liquid"),
    "region": (labelled("Region", "subcooled liquid", "two-phase"), "not liquid"),
    "quality": (labelled("Quality (kg/kg)", "0", "0.3"), "not liquid"),
    "footnote": (f"{HEAD}\n290,662.2\n295,657.7b\n300,653.2\nb Extrapolated value.", "not measured"),
    "raised footnote": (f"{HEAD}\n290,662.2ᵃ\n295,657.7ᵇ\n300,653.2\nᵃ Mean of two. ᵇ From ref. 12.", "not measured"),
    "footnote on the state": (f"{HEAD}\n290,662.2\n170*,790\n300,653.2\n* Solid.", "not liquid"),
}


@pytest.mark.parametrize("name", READ)
def test_what_is_plainly_foreign_is_left_out_with_a_notice(name):
    text, words = READ[name]
    assert points(text, **HEXANE) == ROWS
    assert words in " ".join(read(text, **HEXANE).notices)


def test_a_liquid_beside_its_vapour_is_at_saturation():
    table = read("T/K,ρ″ (kg/m3),ρ′ (kg/m3)\n290,0.5,662.2\n300,0.8,653.2", **HEXANE).table
    assert table["value"].tolist() == [662.2, 653.2]
    assert table["p_MPa"].isna().all()


def test_a_doubtful_remark_drops_no_row_and_gets_a_notice():
    reading = read(labelled("Comment", "no bubbles", "bubble in the cell"), **HEXANE)
    assert len(reading.table) == 3
    assert "line 3: `Comment` says `bubble in the cell`. These rows are read" in " ".join(reading.notices)


ALL_OURS = {
    "calibrant in the preamble": f"Calibration: water\nBath,ethanol\nCalibrated with water and toluene\n{HEAD}\n{OURS}",
    "fluid of the bath": f"Sample: hexane\nFluid: water\n{HEAD}\n{OURS}",
    "literature table": f"Literature values\n{HEAD}\n{OURS}",
    "remark": f"Hexane\n{HEAD}\n290,662.2\n# the water bath was refilled\n300,653.2",
    "runs": f"{HEAD}\nHexane\n290,662.2\nSecond filling\n300,653.2",
    "bath": f"{HEAD},Bath\n290,662.2,ethanol\n300,653.2,water",
    "mode": f"{HEAD},Mode\n290,662.2,standard\n300,653.2,fast",
    "sample numbers": f"{HEAD},Sample\n290,662.2,S1\n300,653.2,S2",
    "one sample, twice": f"{HEAD},Sample\n290,662.2,Hexane 1\n300,653.2,n-hexane (dried over sodium)",
    "no error": f"{HEAD},Status\n290,662.2,no error\n300,653.2,ok",
    "an uncertainty": f"{HEAD},Error\n290,662.2,1\n300,653.2,1",
    "an uncertainty of 0": f"{HEAD},Error (%)\n290,662.2,0\n300,653.2,1",
    "no error code": f"{HEAD},Error code\n290,662.2,0\n300,653.2,0",
    "dates": f"{HEAD}\n12 March 2021\n290,662.2\n13 March 2021\n300,653.2",
    "ranges": f"Low temperatures\n{HEAD}\n290,662.2\nHigh temperatures\n{HEAD}\n300,653.2",
    "one sample's name": f"{HEAD}\nSample A\n{OURS}",
    "on the isobar": f"T/K,ρ0 (kg/m3)\n{OURS}",
    "a function": f"T/K,ρ(T) (kg/m3)\n{OURS}",
    "marks": f"{HEAD}\n290,662.2 (a)\n300,653.2*\na Corrected for viscosity. b Second cell.",
}


@pytest.mark.parametrize("name", ALL_OURS)
def test_harmless_words_leave_nothing_out(name):
    assert points(ALL_OURS[name], **HEXANE) == ROWS


# The text, the line that the message names, and words of its cause.
REFUSED = {
    "two unknown columns": ("T/K,ρ (kg/m3),\n,A,B\n290,662,662.2", 1, "both hold"),
    "second column with no header": (f"{HEAD},\n290,662,662.2", 1, "has no header"),
    "only calculated": ("T/K,ρ (kg/m3)\n,calculated\n290,662", 1, "none of the columns"),
    "only another liquid's column": ("T/K,ρ water (kg/m3)\n290,999", 1, "none of the columns"),
    "wrong folder": (f"Sample: octane\n{HEAD}\n{OTHER}", 3, "no row is left"),
    "all invalid": (f"{HEAD},Status\n290,662.2,invalid", 2, "no row is left"),
    "unknown sample": (labelled("Sample", "hexane", "Blend Q"), 3, "several liquids"),
    "unknown heading": (f"{HEAD}\nHexane\n{OURS}\nShellsol\n{OTHER}", 5, "several liquids"),
    "formulas": (f"{HEAD}\nC6H14\n{OURS}\nC8H18\n{OTHER}", 5, "several liquids"),
    "short names": (f"{HEAD}\nn-C6\n{OURS}\nn-C8\n{OTHER}", 5, "several liquids"),
    "samples": (f"Sample A\n{HEAD}\n{OURS}\nSample B\n{HEAD}\n{OTHER}", 5, "several liquids or samples"),
    "beside this work": (f"This work\n{HEAD}\n{OURS}\nSmith\n{HEAD}\n{OTHER}", 5, "`This work`, `Smith`"),
    "two citations": (f"{HEAD}\nSmith (2001)\n{OURS}\nJones et al.\n{OTHER}", 5, "several sources"),
    "codes or deviations": (labelled("Error", "0", "12"), 3, "which rows are valid"),
    "density at p0": ("T/K,p/MPa,ρ0 (kg/m3)\n290,20,662.2", 1, "at another pressure"),
    "ideal gas": ("T/K,cp0 (J/mol/K)\n290,140", 1, "ideal gas"),
    "vapour within a word": ("T/K,Dampfdichte (kg/m3)\n400,30", 1, "none of the columns"),
    "names that we lack": (f"正己烷\n{HEAD}\n{OURS}\n正辛烷\n{HEAD}\n{OTHER}", 5, "several liquids"),
    "a name left empty": (f"Sample,{HEAD}\nwater,290,999\n,300,653.2", 3, "either liquid"),
    "status codes": (labelled("Status", "0", "3"), 3, "which rows are valid"),
    "unnamed blocks": (f"{HEAD},p/MPa\nA\n290,662,1\n300,653,1\nB\n290,705,1\n300,697,1", 5, "several liquids"),
    "stacked": (f"{HEAD},p/MPa\n290,662,1\n300,653,1\n310,644,1\n\n290,705,1\n300,697,1\n310,689,1", 6, "differ"),
    "letter with no footnote": (f"{HEAD}\n290,662.b\n300,653.2a", 2, "not a number"),
    "state in a footnote": (f"{HEAD},p/MPa\n350,605.1a,0.1\na Measured at 0.5 MPa.", 2, "another pressure"),
    "pressure beside a title": (f"At atmospheric pressure\n{HEAD},Basınç (bar)\n290,670,100", 2, "Basınç"),
    "pressure in the cells": (f"{HEAD},Basınç\n290,670,100 bar", 1, "Basınç"),
    "pressure in the row of units": ("T,ρ,압력\nK,kg/m3,bar\n290,670,100", 1, "압력"),
    "unit within a name": (f"{HEAD},bar reading\n290,670,100", 1, "bar reading"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_what_is_not_plain_is_refused_by_its_line(name):
    text, line, words = REFUSED[name]
    message = refusal(text, **HEXANE)
    assert message.startswith(f"data.csv, line {line}: ")
    assert words in message


def test_a_folder_that_names_no_substance_cannot_choose_between_liquids():
    text = labelled("Sample", "hexane", "octane")
    assert "several liquids" in refusal(text, subject="batch-7")
    assert points(text, subject="batch-7", samples=["hexane"]) == ROWS
    assert "`hexan`" in refusal(labelled("Sample", "A", "A"), samples=["hexan"])


@pytest.mark.parametrize("name", ["short names", "samples", "beside this work"])
def test_the_config_can_choose_among_headings(name):
    text = REFUSED[name][0]
    first = next(line for line in text.splitlines() if line != HEAD)
    assert points(text, samples=[first], **HEXANE) == ROWS


def test_the_config_can_keep_rows_that_a_column_marks():
    assert len(points(labelled("Status", "OK", "E-17"), columns={"Status": "ignore"})) == 3


def test_the_sheet_of_another_liquid_is_skipped():
    header = HEAD.split(",")
    book = workbook({"Octane": [header, [295, 701.1]], "Hexane": [header, [290, 662.2], [300, 653.2]]})
    assert points(book, **HEXANE) == ROWS
    assert "Skipped data.csv[Octane]" in read(book, **HEXANE).notices[0]


def test_the_samples_of_a_mixture_may_have_any_names():
    text = f"Sample,x1,{HEAD}\nwater,0,300,997\nBlend A,0.2,300,935\nEW-B,0.4,300,877"
    assert len(points(text, subject="ethanol+water")) == 3


def test_a_caption_that_names_another_liquid_gets_a_notice():
    assert "Check the folder" in read(f"Table 1. Density of octane\n{HEAD}\n{OTHER}", **HEXANE).notices[0]


def test_another_system_is_skipped_in_a_mixtures_folder():
    text = f"x1,{HEAD}\nMethanol (1) + water (2)\n0.5,300,880\nEthanol (1) + water (2)\n0.5,300,855"
    assert points(text, ("x_ethanol", "value"), subject="ethanol+water") == [(0.5, 855)]


@pytest.mark.parametrize("other", ["κS/GPa-1,1.3", "κ (1/MPa),0.0013", "η/mPa s,0.3", "Air pressure (hPa),1002"])
def test_other_uses_of_a_pressures_unit_leave_the_rows_at_one_atmosphere(other):
    header, cell = other.split(",")
    assert points(f"{HEAD},{header}\n290,662.2,{cell}\n300,653.2,{cell}") == ROWS
