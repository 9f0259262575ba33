"""Tables in LaTeX, judged by the compiled page."""

import pickle
import re

import pytest
from support.latex import compiled_text, word_boxes

from sonotherm.models import columns as col
from sonotherm.output.report.formulas import as_html
from sonotherm.output.tables import latex, layout, typeset
from sonotherm.output.tables.escaping import escaped
from sonotherm.output.tables.table import Table

A4_TEXT = (42, 554)
HOSTILE = '=1+1 """ \\input{x} $_%#&~^ <a|b> -- Хасаншин ρ 日本 Łódź [1] *'


def written(tmp_path, *tables, change=lambda text: text):
    path = tmp_path / "tables.tex"
    path.write_text(change(latex.document([latex.as_latex(table) for table in tables])), "utf-8")
    return path


@pytest.mark.parametrize(
    ("plain", "printed"),
    [
        (col.DENSITY, r"$\rho$/($\mathrm{kg}{\cdot}\mathrm{m}^{-3}$)"),
        ("cp / (J/(kg K))", r"$c_p$/($\mathrm{J}{\cdot}\mathrm{kg}^{-1}{\cdot}\mathrm{K}^{-1}$)"),
        (f"U95_{col.KAPPA_T}", r"$U_{95}$($\kappa_T$)/$\mathrm{MPa}^{-1}$"),
        ("b2 / MPa", r"$b_{2}$/$\mathrm{MPa}$"),
        ("a / (km/s)3", r"$a$/($\mathrm{km}^{3}{\cdot}\mathrm{s}^{-3}$)"),
        ("x_n-hexane", "$x$(n-hexane)"),
        ("AAD / %", r"AAD/\%"),
    ],
)
def test_headings_follow_the_journals(plain, printed):
    assert typeset.heading(plain).latex == printed


def test_a_page_keeps_the_italics_of_a_note_with_signs_and_accents():
    note = typeset.joined(typeset.symbol("n"), " of Müller: (a − b) in ρ")
    assert as_html(note).startswith("<i>n</i> of Müller")


def test_every_column_has_a_typeset_symbol():
    assert all(isinstance(typeset.symbol(name), typeset.Typeset) for name in col.LABELS)
    assert pickle.loads(pickle.dumps(typeset.symbol(col.CP))).latex == "$c_p$"


def test_headings_stand_above_their_columns_on_every_page(tmp_path):
    rows = [["a rather long name", 123456.789, 7.5] for _ in range(150)]
    boxes = word_boxes(written(tmp_path, Table("Long", ["Name", "Left", "Right"], rows, ["", ".3f", ".1f"])))
    middles = {word: [(a + b) / 2 for own, a, b in boxes if own == word] for word, _, _ in boxes}
    assert len(middles["Left"]) == 3
    assert middles["Left"] == pytest.approx(middles["123456.789"][:3], abs=1.5)
    assert middles["Right"] == pytest.approx(middles["7.5"][:3], abs=1.5)


def test_a_wide_table_is_split_and_loses_no_number(tmp_path):
    rows = [[300 + r, *(1000.5 + 100 * r + c for c in range(30))] for r in range(3)]
    table = Table("Wide", ["T / K", *map(str, range(30))], rows, note="The note.", spanner="p / MPa")
    boxes = word_boxes(written(tmp_path, table, Table("Next", ["A"], [[1]])))
    words = [word for word, _, _ in boxes]
    assert {str(cell) for row in rows for cell in row} <= set(words)
    assert words.count("301") > 1 and "2." in words and "3." not in words
    assert all(A4_TEXT[0] <= left and right <= A4_TEXT[1] for _, left, right in boxes)


@pytest.mark.parametrize("room", [20, 30, 40])
def test_a_split_leaves_each_uncertainty_beside_its_value(room):
    header = ["T / K", "n", *(text for k in range(6) for text in (f"A{k}", f"u(A{k})")), "σ"]
    parts = layout.strips(layout.columns_of(Table("Wide", header, [[1.2345] * len(header)])), 1, room)
    assert len(parts) > 1
    for part in parts:
        headings = [column.heading[0] for column in part]
        assert [name for name in headings if name[0] == "A"] == [name[2:-1] for name in headings if name[0] == "u"]


def test_small_numbers_move_their_power_of_ten_into_the_heading():
    text = latex.as_latex(Table("", [col.heading(col.KAPPA_T)], [[9.11e-4], [1.041e-3]], [".3e"]))
    assert re.search(r"10\^\{3\}.*kappa_T.*\n0\.9110 .*\n1\.041 ", text, re.DOTALL)


@pytest.mark.parametrize("fonts", ["txfonts.sty", "absent.sty"])
def test_every_character_compiles(tmp_path, fonts):
    codes = [*range(0x250), *range(0x370, 0x400), *range(0x1E00, 0x1F00), *range(0x2000, 0x2300)]
    # Without Times, the letters that only T1 has come from a bitmap font.
    characters = [chr(code) for code in codes if fonts == "txfonts.sty" or "T1" not in escaped(chr(code))]
    path = tmp_path / "characters.tex"
    document = latex.document([escaped(f"a{character}b") for character in [*characters, "ễ Łódź ρ 日"]])
    path.write_text(document.replace("txfonts.sty", fonts), "utf-8")
    assert "[U+65E5]" in compiled_text(path)
    assert not any("U+" in escaped(character) for character in "ȘễŁßøρΔ²₂≤")


@pytest.mark.parametrize("fonts", ["txfonts.sty", "absent.sty"])
def test_any_text_is_printed_within_the_page(tmp_path, fonts):
    long = "1-hexyl-3-methylimidazolium-bis[(trifluoromethyl)sulfonyl]imide" + "W" * 60
    rows = [[300.0, HOSTILE, long, "10.1016/j.jct.2004.09.014 " * 3, -1.5e-12], [310.0, "", "", "", "fixed"]]
    table = Table(HOSTILE + long, ["T / K", HOSTILE, f"x_{long}", "Source", "Value"], rows, note=HOSTILE, grouped=True)
    path = written(tmp_path, table, change=lambda text: text.replace("txfonts.sty", fonts))
    assert "\\input{x}" in re.sub(r"\s", "", compiled_text(path))
    assert all(A4_TEXT[0] <= left and right <= A4_TEXT[1] for _, left, right in word_boxes(path))
