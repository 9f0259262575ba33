"""A subject's folder, workbooks, and a DataFrame."""

import io
import re
import zipfile

import numpy as np
import openpyxl
import pandas as pd
import pytest
from reading.reading_helpers import RHO, W, read, refusal

from sonotherm.config.raw_files import FileSettings
from sonotherm.errors import InputError
from sonotherm.reading import limits
from sonotherm.reading.folder import read_folder
from sonotherm.reading.formats import delimited
from sonotherm.reading.formats.sheet import ParsedRows
from sonotherm.reading.frame import read_frame
from sonotherm.reading.table import COLUMNS

HEAD = f"T_K,p_MPa,{W}\n"
ROWS = "300,1,1300\n310,1,1270\n320,1,1240\n"


def folder_of(root, files):
    for name, content in files.items():
        (root / name).parent.mkdir(exist_ok=True)
        (root / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return root


def workbook(sheets, hidden=()):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title in hidden else "visible"
        for row in rows:
            sheet.append(row)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def test_an_empty_folder_gives_an_empty_table(tmp_path):
    reading = read_folder(tmp_path, {})
    assert (list(reading.table), len(reading.table), reading.notices) == (COLUMNS, 0, [])


def test_skipped_files_are_named_unless_hidden(tmp_path):
    silent = {".hidden.csv": "x", "~$book.xlsx": "x", "Thumbs.db": "x"}
    named = {
        "notes.txt": "Cell cleaned.",
        "paper.pdf": "%PDF",
        "a.csv.bak": HEAD + ROWS,
        "blob": bytes(range(30)),
        "b.csv": "1",
    }
    folder_of(tmp_path, {"2024/a.csv": HEAD + ROWS} | silent | named)
    reading = read_folder(tmp_path, {"b.csv": FileSettings(skip=True)})
    assert list(reading.table["file"]) == ["2024/a.csv"] * 3
    assert [notice.split(":")[0] for notice in reading.notices] == [f"Skipped {name}" for name in sorted(named)]


def test_one_error_lists_every_bad_file(tmp_path):
    folder_of(tmp_path, {"a.csv": HEAD + "300,1,x1300", "b.csv": HEAD + ROWS, "c.xls": b"\xd0\xcf\x11\xe0"})
    with pytest.raises(InputError) as caught:
        read_folder(tmp_path, {"bb.csv": FileSettings(role="check")})
    message = str(caught.value)
    assert all(words in message for words in ("a.csv, line 2", "c.xls: this is an old xls", "Did you mean `b.csv`"))
    assert str(tmp_path) not in message


def test_a_file_over_the_limit_is_refused_unread(tmp_path):
    with (tmp_path / "a.csv").open("wb") as stream:
        stream.truncate(limits.FILE_BYTES + 1)
    with pytest.raises(InputError, match="larger than 250 MB"):
        read_folder(tmp_path, {})


def test_a_copy_in_other_units_is_counted_once_and_the_one_with_uncertainties_is_kept(tmp_path):
    copy = "t, °C;p, bar;w, km/s\n26,85;10;1,3\n36,85;10;1,27\n46,85;10;1,24\n56,85;10;1,21"
    reading = read_folder(folder_of(tmp_path, {"a.csv": copy, "b.csv": f"# uncertainty: 1 %\n{HEAD}{ROWS}"}), {})
    assert list(reading.table["role"]) == ["duplicate"] * 3 + ["fit"] * 4
    assert reading.notices == ["a.csv, lines 2-4: the same data as b.csv, lines 3-5 (3 values); counted once."]


def test_rows_pasted_twice_are_counted_once_but_a_repeated_reading_is_kept(tmp_path):
    reading = read_folder(folder_of(tmp_path, {"a.csv": HEAD + ROWS * 2 + "330,1,1210\n" * 2}), {})
    assert list(reading.table["role"]) == ["fit"] * 3 + ["duplicate"] * 3 + ["fit"] * 2
    assert "line 9: the same data as a.csv, line 8 (1 value); kept" in reading.notices[1]


def test_two_laboratories_may_agree_on_a_point(tmp_path):
    folder_of(tmp_path, {"a.csv": HEAD + ROWS, "b.csv": HEAD + "300,1,1300\n305,1,1285\n315,1,1255"})
    assert set(read_folder(tmp_path, {}).table["role"]) == {"fit"}


def test_sheets_have_their_own_headings_and_settings(tmp_path):
    header = ["T/K", "w (m/s)"]
    sheets = {
        "10 MPa": [header, [300, 1350]],
        "20 MPa": [[], [None, *header], [None, 300, "1400,5"]],
        "old": [header, [300, 1]],
        "budget": [["item", "a", "b"], ["cell", 1, 2], ["bath", 3, 4]],
        "draft": [header, [300, 2]],
    }
    folder_of(tmp_path, {"a.xlsx": workbook(sheets, hidden=["draft"])})
    reading = read_folder(tmp_path, {"a.xlsx[old]": FileSettings(skip=True)})
    assert reading.table[["file", "line", "p_MPa", "value"]].values.tolist() == [
        ["a.xlsx[10 MPa]", 2, 10, 1350],
        ["a.xlsx[20 MPa]", 3, 20, 1400.5],
    ]
    assert all(name in " ".join(reading.notices) for name in ("[old]", "[budget]", "`draft`"))


def test_a_formula_with_no_result_is_not_an_empty_cell():
    assert "no stored result" in refusal(workbook({"a": [["T_K", "p_MPa", W], [300, 1, "=1000+300"]]}))


def test_a_workbook_that_unpacks_too_far_is_refused(monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_WORKBOOK_BYTES", limits.MEGABYTE)
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", " " * (limits.MEGABYTE + 1))
    assert "unpacks to more than 1 MB" in refusal(stream.getvalue())


@pytest.mark.parametrize("separator", [",", ";", "\t", "   "])
def test_a_long_file_keeps_its_headings_line_numbers_and_faults(separator):
    mark = "," if separator == ";" else "."
    lines = [separator.join(("T/K", "w/(m/s)")), "p = 10 MPa"]
    lines += [f"{280 + i / 100:.2f}{separator}{1400 - i / 50:.2f}".replace(".", mark) for i in range(8000)]
    lines[4000], lines[6000] = "p = 20 MPa", ""
    table = read("\n".join(lines)).table
    assert table.groupby("p_MPa")["line"].agg(["min", "max", "count"]).values.tolist() == [
        [3, 4000, 3998],
        [4002, 8002, 4000],
    ]
    np.testing.assert_allclose(table["value"], 1400 - (table["line"] - 3) / 50)
    lines[5000] = f"330{separator}13OO"
    assert "line 5001: `13OO`" in refusal("\n".join(lines))


LOG = [f"{280 + i / 1000:.3f};{1 + i / 700!r};{1400 - i / 200:.3f};run {i // 9000}" for i in range(20_000)]


@pytest.mark.parametrize("odd", ["", "# a remark;1;2;x", "290.5;10;-;run 1", "290.5;10;1350.5", '290.5;10;1350;"a;b"'])
def test_pandas_reads_a_long_file_as_the_lines_would_be_read(odd, monkeypatch):
    text = "\n".join(["T/K;p/MPa;w/(m/s);source", *LOG[:9_000], odd, *LOG[9_000:]])
    reading = read(text)
    assert any(isinstance(row, ParsedRows) for row in reading.parts[0].sheet.rows)
    monkeypatch.setattr(delimited, "_STRETCH", len(text))
    shown = ["line", "source", "T_K", "p_MPa", "value"]
    pd.testing.assert_frame_equal(reading.table[shown], read(text).table[shown], rtol=1e-14, check_categorical=False)


@pytest.mark.parametrize("cell", ["13OO", "True", "inf", "1350;x;7"])
def test_a_fault_in_the_middle_of_a_long_file_is_refused(cell):
    assert "line 9002" in refusal(
        "\n".join(["T/K;p/MPa;w/(m/s);source", *LOG[:9_000], f"290;10;{cell};a", *LOG[9_000:]])
    )


def test_a_dataframe_is_read_like_a_file():
    frame = pd.DataFrame(
        {
            "t (°C)": [25, 35],
            "p/bar": ["10", "20"],
            RHO: pd.array([800, None], "Float64"),
            W: [1300.0, 1270.0],
        }
    )
    table = read_frame(frame.set_index("t (°C)")).table
    assert table[["line", "property", "T_K", "p_MPa", "value"]].values.tolist() == [
        [1, RHO, 298.15, 1, 800],
        [1, W, 298.15, 1, 1300],
        [2, W, 308.15, 2, 1270],
    ]


def test_changing_the_table_leaves_the_dataframe_alone():
    frame = pd.DataFrame({"T_K": [300.0], "p_MPa": [1.0], W: [1300.0]})
    table = read_frame(frame).table
    table.loc[0, ["T_K", "value"]] = 0.0
    assert frame.values.tolist() == [[300, 1, 1300]]


@pytest.mark.parametrize(
    ("frame", "words"),
    [
        ([1, 2], "pandas DataFrame"),
        (pd.DataFrame(), "empty"),
        (pd.DataFrame({"a": [1.0], "b": [2.0]}), "T_K"),
        (pd.DataFrame({"T_K": [300], "p_MPa": [1], W: [np.inf]}), "line 1: no liquid"),
        (pd.DataFrame({"T_K": [300], W: [1300]}), "no pressure"),
    ],
)
def test_a_bad_dataframe_is_refused(frame, words):
    with pytest.raises(InputError, match=words):
        read_frame(frame)


def test_a_mistyped_name_does_not_skip_nothing_in_silence(tmp_path):
    folder_of(tmp_path, {"old.csv": HEAD + ROWS})
    reading = read_folder(tmp_path, {"olt.csv": FileSettings(skip=True)})
    assert len(reading.table) == 3 and re.match(r"olt\.csv: .* Did you mean .old\.csv", reading.notices[0])


def test_settings_may_go_by_a_pattern_and_an_exact_name_wins_key_by_key(tmp_path):
    for index, name in enumerate(("lit_a.csv", "lit_b.csv", "ours.csv")):
        (tmp_path / name).write_text(f"T_K,p_MPa,density_kg_m3\n30{index},10,800\n")
    files = {
        "lit_b.csv": FileSettings(role="fit"),
        "lit_*.csv": FileSettings(role="check", origin="published"),
        "*.xlsx": FileSettings(role="check"),
    }
    reading = read_folder(tmp_path, files)
    assert reading.table["role"].tolist() == ["check", "fit", "fit"]
    assert reading.table["origin"].tolist() == ["published", "published", "measured"]
    assert [notice.partition(":")[0] for notice in reading.notices] == ["*.xlsx"]
