"""Copy the numbers of the source papers' tables into `scripts/paper_tables.json`.

    python scripts/paper_tables.py FOLDER

FOLDER holds the papers as recognised text, which is not part of this project. The other scripts and the
tests read the JSON file, so no printed number is ever retyped.
"""

import json
import re
import sys
from pathlib import Path

TARGET = Path(__file__).with_suffix(".json")
NUMBER = r"-?\d+(?:\.\d+)?(?:e-?\d+)?"


def normalised(text):
    text = re.sub(r"(?<=\d),(?=\d)", ".", text)
    text = re.sub(r"\s*(?:\\times|\\cdot|×) ?10\^\{?(-?\d+)\}?", r"e\1", text)
    return re.sub(r"(?<![\d.])–", "-", text).replace("$", "")


def numbers(text):
    return [float(found) for found in re.findall(NUMBER, text)]


def rows(text, start, width):
    """The lines of `width` numbers that follow `start`."""
    pattern = rf"^{NUMBER}(?:\t{NUMBER}){{{width - 1}}}$"
    return [numbers(line) for line in re.findall(pattern, text[text.index(start) :], re.MULTILINE)]


def terms(line):
    """The signed numbers of a printed sum, without its exponents and its tag."""
    line = re.sub(r"\^\{?[-\d/]+\}?|\\quad.*", "", line.split("=")[1])
    return numbers(re.sub(r"([-+]) ", r"\1", line))


def line_with(text, start):
    return next(line for line in text.splitlines() if line.startswith(start))


def alkenes(text):
    found = re.findall(r"^C_\{?(\d+)\}?H_\{\d+\}\t([\d.]+\t)?303–(\d+)\t(.*)$", text, re.MULTILINE)
    table_2, table_3 = {}, {}
    for carbons, critical, highest, rest in found:
        values, span = numbers(rest), [303.15, int(highest) + 0.15]
        if critical:
            a = [float(f"{v * scale:.8g}") for v, scale in zip(values[:3], (1e2, 1e-1, 1e-4), strict=True)]
            table_2[carbons] = {"Tc": float(critical), "T": span, "a": a, "rms_pct": values[3]}
        else:
            table_3[carbons] = {"T": span, "C": values[0], "b": values[1:]}
    pressures, table_4 = numbers(line_with(text, "\t0.1\t10")), rows(text, "\t0.1\t10", 8)
    return {
        "citation": "Khasanshin and Poddubskij, on the density of liquid 1-alkenes (in Russian)",
        "table_2": table_2,
        "table_3": table_3,
        "table_4": [[row[0], p, rho] for row in table_4 for p, rho in zip(pressures, row[1:], strict=True)],
        "eq_4": terms(line_with(text, "T_{кр} = ")),
        "eq_9": terms(line_with(text, "B = -")),
        "C": float(re.search(rf"C = ({NUMBER}) ,", text)[1]),
    }


def pentadecane(text):
    table_2 = []
    for pressure, block in re.findall(rf"<i>p</i> = ({NUMBER}) МПа((?:.*\n[\d.]+\t.*)+)", text):
        table_2 += [[row[0], float(pressure), *row[1:]] for row in rows(block, "\n", 9)]
    return {
        "citation": "Dovnar et al., Teplofiz. Vys. Temp. 39 (2001) 899",
        "table_1": [row[1:] for row in rows(text, "Таблица 1", 4)],
        "table_2_columns": ["T", "p", "W", "rho", "cp_kJ", "alpha_e3", "kappa_T_e3", "cv_kJ", "h_kJ", "s_kJ"],
        "table_2": table_2,
        "eq_2": terms(line_with(text, r"\rho_0 = ")),
        "eq_3": terms(line_with(text, "c_{p")),
    }


def alkylbenzenes(text):
    tables = rows(text, "Table 1", 5)
    return {
        "citation": "Abdullaev et al., on the density of narrow alkylbenzene fractions",
        "table_1": tables[:9],
        "table_2": [numbers(line) for line in re.findall(r"^№\d\t(0\..*)$", text, re.MULTILINE)],
        "table_3": tables[9:18],
        "table_4": tables[18:],
    }


def hexadecane(text):
    def value(name):
        return float(re.search(rf"{re.escape(name)} = ({NUMBER})", text)[1])

    return {
        "citation": "Khasanshin, Shchamialiou and Poddubskij, abstract on liquid n-hexadecane (in Russian)",
        "C": value("A"),
        "Tc": value("T_{кр}"),
        "b": [value(f"b_{i}") for i in range(3)],
    }


def extract(folder):
    readers = {
        "1-alkenes": (alkenes, "1-alkenes-density.ru.txt"),
        "n-pentadecane": (pentadecane, "n-pentadecane.ru.txt"),
        "alkylbenzenes": (alkylbenzenes, "alkylbenzene-fractions.en.txt"),
        "n-hexadecane": (hexadecane, "n-hexadecane-abstracts.ru.txt"),
    }
    return {name: read(normalised((folder / file).read_text("utf-8"))) for name, (read, file) in readers.items()}


def load():
    return json.loads(TARGET.read_text("utf-8"))


if __name__ == "__main__":
    text = json.dumps(extract(Path(sys.argv[1])), indent=1)
    TARGET.write_text(re.sub(r"\[[^\[\]{}]*\]", lambda row: " ".join(row[0].split()), text) + "\n", "utf-8")
