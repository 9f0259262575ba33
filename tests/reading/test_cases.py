"""The files of tests/data/cases/files, each beside its right rows. Their numbers are from CoolProp."""

import io
import shutil
from pathlib import Path

import pandas as pd
import pytest

from sonotherm.cli.main import main

CASES = Path(__file__).parents[1] / "data" / "cases" / "files"
FOLDERS = {"cas-fraction": "110-54-3+111-65-9", "one-composition": "n-heptane+n-decane", "saturation-line": "water"}
# Words of the notice that says what was left out or assumed.
NOTICES = {
    "lit-before-exp": "not read: `ρ/(g·cm-3) lit.`, `u/(m·s-1) lit.`",
    "two-liquids-blocks": "lines 8-11: skipped: another liquid",
    "check-sample-row": "line 2: skipped: a check",
    "status-invalid": "line 6: skipped: not valid",
    "quality-column": "lines 6-7: skipped: not liquid",
    "molar-density": "86.175",
    "footnote-mark": "measured at ambient pressure",
    "saturation-l-v-columns": "not read: `Density (v, kg/m3)`",
}
REFUSED = "remedy-last-column.csv"


def inspect(name, workspace):
    (folder := workspace / "data/raw" / FOLDERS.get(Path(name).stem, "n-hexane")).mkdir(parents=True, exist_ok=True)
    return main(["inspect", shutil.copy(CASES / name, str(folder)), "--format", "csv"])


def assert_right_rows(printed, name):
    expected = pd.read_csv(CASES / f"{Path(name).stem}.expected.csv")
    table = pd.read_csv(io.StringIO(printed))
    table = table.drop(columns=[column for column in table if column.startswith("u_")])
    # A molar density has five digits.
    pd.testing.assert_frame_equal(table, expected, check_dtype=False, rtol=2e-5 if "molar" in name else 1e-12)


@pytest.mark.parametrize("name", sorted({p.name for p in CASES.iterdir() if ".expected" not in p.name} - {REFUSED}))
def test_read(name, tmp_path, capsys):
    assert inspect(name, tmp_path) == 0
    printed = capsys.readouterr()
    assert_right_rows(printed.out, name)
    assert NOTICES.get(Path(name).stem, "") in " ".join(printed.err.split())


def test_a_column_with_no_known_name_or_unit_is_asked_about(tmp_path, capsys):
    assert inspect(REFUSED, tmp_path) == 1
    message = " ".join(capsys.readouterr().err.split())
    assert "line 1: none of the columns `SS-exp`" in message
    assert "subjects:" not in message
    (tmp_path / "config").mkdir()
    answer = f"subjects: {{n-hexane: {{files: {{{REFUSED}: {{columns: {{SS-exp: sound speed (m/s)}}}}}}}}}}"
    (tmp_path / "config/config.yaml").write_text(answer)
    assert inspect(REFUSED, tmp_path) == 0
    assert_right_rows(capsys.readouterr().out, REFUSED)
