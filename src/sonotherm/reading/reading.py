"""One sheet: its description is guessed, unless the config gives it, and is then applied."""

from sonotherm.reading.context import Context, NoTable
from sonotherm.reading.described.completion import completed
from sonotherm.reading.formats.sheet import Sheet
from sonotherm.reading.guess.lost_signs import refuse_garbled_table
from sonotherm.reading.guess.tables import Guess
from sonotherm.reading.notation.headers import IGNORED, parse_header
from sonotherm.reading.own_results import refuse_own_results
from sonotherm.reading.references import assign_references, without_references
from sonotherm.reading.strict.sheet import read_described
from sonotherm.reading.table import Piece

# These help the guesser, and say nothing that `tables` does not.
HINTS = ("units", "values", "temperature_K", "pressure_MPa", "mole_fractions", "samples")


def read_sheet(sheet: Sheet, context: Context) -> list[Piece]:
    """Return the values of a sheet as pieces of the tidy table, by the description in the config or a guessed one."""
    context.sheet = sheet
    refuse_own_results(sheet, context)
    try:
        pieces = (_as_configured if context.settings.tables else _as_guessed)(sheet, context)
    except NoTable:
        refuse_garbled_table(sheet, context)
        raise
    assign_references(sheet, pieces, context)
    return pieces


def _as_guessed(sheet: Sheet, context: Context) -> list[Piece]:
    guess = Guess(without_references(sheet), context)
    context.tables = guess.tables
    context.labels = guess.labels
    if not (pieces := read_described(sheet, guess.tables, context)):
        raise guess.nothing_read()
    guess.refuse_pooled_liquids(pieces)
    return pieces


def _as_configured(sheet: Sheet, context: Context) -> list[Piece]:
    settings = context.settings
    context.tables = completed(sheet, settings.tables, context)
    if not (pieces := read_described(sheet, context.tables, context)):
        raise context.refusal(None, "`tables` in the config gives no value of this file. Correct its rows and columns.")
    renames = [text for text in settings.columns.values() if text != IGNORED and not parse_header(text).share]
    if hints := [f"`{key}`" for key in HINTS if getattr(settings, key)] + ["`columns`"] * bool(renames):
        context.note(f"the config's {' and '.join(hints)} of this file: not used beside `tables`.")
    return pieces
