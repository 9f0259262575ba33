"""A set's workbook, with states typed into its calculator and recalculated by LibreOffice."""

import io
import subprocess

import openpyxl
from openpyxl.formula.translate import Translator

from sonotherm.models import columns as col
from sonotherm.output.export.formats import WRITERS


def filled_down(one, typed):
    """The workbook as a user leaves it: with new states typed in, and a row filled down beyond the prepared ones."""
    book = openpyxl.load_workbook(io.BytesIO(WRITERS["xlsx"](one)))
    sheet = book["Calculator"]
    top = next(cell.row for cell in sheet["A"] if cell.value == col.heading(col.T)) + 1
    first = sheet.max_row + 1
    for row, state in enumerate(typed.tolist(), first):
        for cell in sheet[top]:
            target = sheet.cell(row, cell.column)
            is_typed = cell.column <= len(state)
            target.value = (
                state[cell.column - 1]
                if is_typed
                else Translator(cell.value, cell.coordinate).translate_formula(target.coordinate)
            )
    return book, top - 1, first


def recalculated(one, typed, folder):
    """The cells of the new rows, by heading."""
    book, header, first = filled_down(one, typed)
    book.save(folder / "typed.xlsx")
    command = ["soffice", f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless", "--convert-to"]
    subprocess.run([*command, "xlsx", "--outdir", "out", "typed.xlsx"], cwd=folder, check=True, timeout=300)
    sheet = openpyxl.load_workbook(folder / "out/typed.xlsx", data_only=True)["Calculator"]
    return {column[header - 1]: column[first - 1 :] for column in sheet.iter_cols(values_only=True)}
