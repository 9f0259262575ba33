"""One sheet: its description is guessed, unless the config gives it, and is then applied."""

from sonotherm.measurements.context import Context, quoted
from sonotherm.measurements.formats.sheet import Sheet
from sonotherm.measurements.guess.one_liquid import refuse_pooled_liquids
from sonotherm.measurements.guess.tables import Guess
from sonotherm.measurements.references import assign_references, header_line, without_references
from sonotherm.measurements.strict.sheet import read_described
from sonotherm.measurements.table import Piece

# These help the guesser, and say nothing that `tables` does not.
HINTS = ("units", "columns", "values", "temperature_K", "pressure_MPa", "mole_fractions", "samples", "uncertainty")


def read_sheet(sheet: Sheet, context: Context) -> list[Piece]:
    context.sheet = sheet
    pieces = (_as_configured if context.settings.tables else _as_guessed)(sheet, context)
    assign_references(sheet, pieces, context)
    return pieces


def _as_guessed(sheet: Sheet, context: Context) -> list[Piece]:
    guess = Guess(without_references(sheet), context)
    context.tables = guess.tables
    context.labels = guess.labels
    if not (pieces := read_described(sheet, guess.tables, context)):
        raise guess.nothing_read()
    refuse_pooled_liquids(pieces, guess.varying_columns, context)
    return pieces


def _as_configured(sheet: Sheet, context: Context) -> list[Piece]:
    settings = context.settings
    context.tables = settings.tables
    if not (pieces := read_described(sheet, settings.tables, context)):
        raise context.refusal(None, "`tables` in the config gives no value of this file. Correct its rows and columns.")
    if hints := [f"`{key}`" for key in HINTS if getattr(settings, key)]:
        context.note(f"the config's {' and '.join(hints)} of this file: not used beside `tables`.")
    for key in ("source", "origin", "role", "uncertainty", "pressure"):
        in_use = {str(getattr(table, key, None)).casefold() for table in settings.tables}
        if key == "uncertainty" or key == "pressure":
            is_given = any(table.uncertainty if key == "uncertainty" else key in table.at for table in settings.tables)
        else:
            is_given = bool(getattr(settings, key))
        for row in () if is_given else sheet.rows:
            if (text := header_line(row, key)) and text.casefold() not in in_use:
                context.note(
                    f"the {key} {quoted(text)} is not used: `tables` in the config describes this file.", [row.line]
                )
    return pieces
