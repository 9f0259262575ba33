"""One described table, to rows of the tidy table."""

from collections.abc import Iterator

import numpy as np

from sonotherm.config.tables import DescribedColumn, DescribedTable, StatedUncertainty, line_ranges
from sonotherm.models.columns import DENSITY, MOLAR_DENSITY, MOLAR_VOLUME, P, T
from sonotherm.names import components_of
from sonotherm.reading.context import UNKNOWN_SUBJECT, Context, quoted
from sonotherm.reading.formats.sheet import Sheet
from sonotherm.reading.names import (
    ATMOSPHERIC,
    BASES,
    IN_SOLVENT,
    MIXTURE_VOLUMES,
    MOLE,
    PROPERTIES,
    QUANTITIES,
    SATURATION,
    SPOKEN,
)
from sonotherm.reading.notation.numbers import decimals_of, readings
from sonotherm.reading.notation.scales import ITS_90
from sonotherm.reading.strict.cells import AT_SATURATION, NumberReader, Numbers
from sonotherm.reading.strict.conversion import Measure, converted, measure_of, on_its_90
from sonotherm.reading.strict.provenance import provenance
from sonotherm.reading.strict.rows import Rows
from sonotherm.reading.strict.shares import check_shares
from sonotherm.reading.strict.uncertainty import Statement, plus_minus_meaning, standard_uncertainty
from sonotherm.reading.table import DECIMALS, NUMBERED, Piece
from sonotherm.reading.units import SPECIFIC_VOLUME, STANDARD_ATMOSPHERE, our_unit, without_dust
from sonotherm.reading.written import ShareOf

# The column that each becomes, and the product of the two in our units.
_RECIPROCALS = {SPECIFIC_VOLUME: (DENSITY, 1.0), MOLAR_DENSITY: (MOLAR_VOLUME, 1e6)}
_PREFIXES = {name: basis for basis, name in BASES.items()}
_DECIMALS_OF_A_CONVERTED_T = 3
# `±` in a cell does not say what it covers.
_SPREAD = StatedUncertainty.model_construct(value=0.0, k_assumed=True)


def mixtures_only(quantity: str) -> str:
    """Return the cause and the remedy for one of the `MIXTURE_VOLUMES` in the folder of a pure liquid."""
    return f"only a mixture has an {SPOKEN[quantity]}. Put the file in a folder such as `data/raw/ethanol+water`."


def selected(rows: Rows, table: DescribedTable) -> np.ndarray:
    """Which of the rows pass the table's `without` and `only`."""
    passing = ~rows.within(line_ranges(table.without))
    for number, texts in table.only.items():
        passing &= rows.texts(number - 1).isin(texts)
    return passing


class TableReader:
    """`selected` are the rows that the description asks for. Columns go by their number, from 1."""

    def __init__(
        self, table: DescribedTable, rows: Rows, sheet: Sheet, numbers: NumberReader, context: Context
    ) -> None:
        self._table = table
        self.rows = rows
        self._sheet = sheet
        self._numbers = numbers
        self._context = context
        self._parsed: dict[int, Numbers] = {}
        self.selected = selected(rows, table)

    def pieces(self) -> Iterator[Piece]:
        """Yield a piece of the tidy table for each column that has values."""
        labels = provenance(self.rows, self._table, self._context)
        for number in self._holding(*(SPOKEN[quantity] for quantity in PROPERTIES)):
            wanted = self.selected & ~self._struck_out(number)
            for other in self._table.columns[number].unless:
                wanted &= ~self.rows.filled(other - 1)
            wanted &= ~np.isnan(self._written(number, wanted).values)
            if wanted.any():
                piece = self._values(number, wanted)
                at = self._table.at | self._table.columns[number].at
                piece |= self._state(T, at, wanted) | self._state(P, at, wanted) | self._composition(at, wanted)
                yield piece | {key: text if isinstance(text, str) else text[wanted] for key, text in labels.items()}

    def _holding(self, *names: str) -> list[int]:
        return [number for number, column in self._table.columns.items() if column.holds in names]

    def _shown(self, number: int) -> str:
        header = self._table.columns[number].header
        return quoted(header) if header else f"column {number}"

    def _written(self, number: int, wanted: np.ndarray) -> Numbers:
        if number not in self._parsed:
            self._parsed[number] = self._numbers.column(self.rows, number - 1, self._table.columns[number], wanted)
        return self._parsed[number]

    def _figures(self, number: int, wanted: np.ndarray) -> np.ndarray:
        """Of an uncertainty, which has to make sense only beside a value."""
        return np.asarray(
            self._numbers.column(self.rows, number - 1, self._table.columns[number], wanted).values[wanted]
        )

    def _measure(self, number: int) -> Measure:
        column = self._table.columns[number]
        name = column.header or str(number)
        shown = self._shown(number)
        return measure_of(QUANTITIES[column.holds], column.unit, column.factor, name, shown, self._context)

    def _struck_out(self, number: int) -> np.ndarray:
        """The rows in which the value or its state is crossed out."""
        struck = np.zeros(len(self.selected), bool)
        if self._sheet.struck:
            used = {number, *self._holding(SPOKEN[T], SPOKEN[P], *_PREFIXES)}
            lines = [line for line, position in self._sheet.struck if position + 1 in used]
            struck = self.selected & np.isin(self.rows.lines, lines)
            if struck.any():
                self._context.skip("struck out", self.rows.lines[struck], "skipped: struck out.")
        return struck

    def _values(self, number: int, wanted: np.ndarray) -> Piece:
        context = self._context
        measure = self._measure(number)
        written = self._written(number, wanted)
        chosen = _index(wanted)
        lines = self.rows.lines[chosen]
        kind = measure.kind
        if kind in MIXTURE_VOLUMES and not (components_of(context.subject) or context.subject == UNKNOWN_SUBJECT):
            raise context.refusal(int(lines[0]), mixtures_only(kind))
        values = converted(written.values[chosen], measure, lines, context)
        piece: Piece = {"line": lines, "property": kind, "value": values}
        piece |= standard_uncertainty(self._statements(number, measure, wanted), measure, values, lines, context)
        if kind in _RECIPROCALS:
            column, product = _RECIPROCALS[kind]
            piece |= {"property": column, "value": without_dust(product / values)}
            piece["u"] = without_dust(product * piece["u"] / values**2)
        elif kind != MOLAR_VOLUME and written.decimals is not None:
            piece["decimals"] = measure.unit.decimals(written.decimals[chosen])
        return piece

    def _statements(self, number: int | None, measure: Measure, wanted: np.ndarray) -> list[Statement]:
        statements = [
            Statement(self._figures(other, wanted), column, self._shown(other))
            for other, column in self._table.columns.items()
            if number and column.of == number
        ]
        if number and (spread := self._written(number, wanted).spread) is not None:
            statements.append(Statement(spread[wanted], _SPREAD, "after ±"))
        for name, stated in self._table.uncertainty.items():
            if name == SPOKEN[measure.quantity]:
                statements.append(Statement(np.array([stated.value]), stated, f"`{stated.value:g} {stated.unit}`"))
        return [self._as_explained(statement, measure) for statement in statements]

    def _as_explained(self, statement: Statement, measure: Measure) -> Statement:
        """A ± does not say whether it is expanded. The text may."""
        meaning = statement.meaning
        is_headed = isinstance(meaning, DescribedColumn) and meaning.header.startswith("±")
        if meaning.k != 1 or not (meaning.k_assumed or is_headed):
            return statement
        if explained := plus_minus_meaning(self._sheet):
            return statement._replace(meaning=meaning.model_copy(update=explained))
        if isinstance(meaning, StatedUncertainty):
            self._context.note(f"the ± figures under {measure.shown} are taken as standard uncertainties.")
        return statement

    def _state(self, axis: str, at: dict[str, str], wanted: np.ndarray) -> Piece:
        """T or p, its uncertainty and its decimals. A pressure of NaN is that of saturation."""
        name = SPOKEN[axis]
        lines = self.rows.lines[_index(wanted)]
        numbers = self._holding(name)
        if bool(numbers) == (name in at):
            fault = "twice, in a column and under `at`. Remove one" if numbers else "nowhere. Add it under `at`"
            raise self._context.refusal(int(lines[0]), f"the config gives the {name} of this table {fault}.")
        if numbers:
            measure = self._measure(numbers[0])
            piece = self._state_in_columns(axis, numbers, wanted)
        elif axis == P and at[name] in (SATURATION, ATMOSPHERIC):
            measure = Measure(P, our_unit(P), name, f"the {name}")
            pressure = STANDARD_ATMOSPHERE if at[name] == ATMOSPHERIC else np.nan
            piece = {P: np.full(len(lines), pressure), "p_assumed": 1.0}
        else:
            figure, _, unit = at[name].partition(" ")
            measure = measure_of(axis, unit, 1.0, name, f"the {name}", self._context)
            value = self._figure(figure)
            piece = {axis: np.full(len(lines), converted(np.array([value]), measure, lines, self._context)[0])}
            piece[f"decimals_{axis}"] = float(measure.unit.decimals(decimals_of(figure, value)))
        if axis == T and self._table.temperature_scale != ITS_90:
            piece[T] = on_its_90(piece[T], self._table.temperature_scale, lines, self._context)
            piece[f"decimals_{T}"] = np.maximum(piece.get(f"decimals_{T}", 0), _DECIMALS_OF_A_CONVERTED_T)
        statements = self._statements(numbers[0] if numbers else None, measure, wanted)
        return piece | {f"u_{axis}": standard_uncertainty(statements, measure, piece[axis], lines, self._context)["u"]}

    def _state_in_columns(self, axis: str, numbers: list[int], wanted: np.ndarray) -> Piece:
        """Several columns, such as K and °C, must agree in the rows that fill more than one."""
        given = [~np.isnan(self._written(number, self.selected).values) for number in numbers]
        rows = self._rows_that_state(numbers[0], np.logical_or.reduce(given), wanted)
        lines = self.rows.lines[rows]
        values = None
        decimals = None
        saturated = np.zeros(len(lines), bool)
        for number in numbers:
            measure = self._measure(number)
            written = self._parsed[number]
            figures = written.values[rows]
            if (is_word := figures == AT_SATURATION).any():
                saturated = saturated | is_word
                figures = np.where(is_word, np.nan, figures)
            column = converted(figures, measure, lines, self._context)
            if values is None:
                values = column
                decimals = None if written.decimals is None else measure.unit.decimals(written.decimals[rows])
            elif (differ := np.abs(column - values) > 0.002 + 1e-4 * values).any():
                raise self._context.refusal(
                    int(lines[differ.argmax()]),
                    f"{self._shown(numbers[0])} and {measure.shown} both give the {SPOKEN[axis]}, and they differ. "
                    "Keep the sample's only.",
                    [] if self._context.settings.tables else [f"columns: {{<{numbers[0]} or {number}>: ignore}}"],
                )
            else:
                values = np.where(np.isnan(values), column, values)
        piece: Piece = {axis: values} if decimals is None else {axis: values, f"decimals_{axis}": decimals}
        return piece | ({"p_assumed": np.where(saturated, 1.0, np.nan)} if saturated.any() else {})

    def _rows_that_state(self, number: int, given: np.ndarray, wanted: np.ndarray) -> np.ndarray | slice:
        """For each wanted row, the row that holds its state: itself, or the last above it with a filled cell."""
        if not (lacking := wanted & ~given).any():
            return _index(wanted)
        if not (self._table.columns[number].repeats and given[: lacking.argmax()].any()):
            raise self._context.refusal(
                int(self.rows.lines[lacking.argmax()]),
                f"{self._shown(number)} is missing in a row that has a value. Fill it in, or remove the row.",
            )
        self._context.note(f"an empty cell under {self._shown(number)} is taken to repeat the one above it.")
        return np.asarray(np.maximum.accumulate(np.where(given, np.arange(len(given)), 0))[wanted])

    def _composition(self, at: dict[str, str], wanted: np.ndarray) -> Piece:
        shares: dict[str, np.ndarray] = {}
        decimals: dict[str, np.ndarray | int] = {}
        piece: Piece = {NUMBERED: 1.0} if self._table.check_order else {}
        numbers = self._holding(*_PREFIXES)
        # Where every component has a column, an empty cell is the remainder.
        is_whole = len(numbers) >= max(2, len(components_of(self._context.subject)))
        for number in numbers:
            column = self._table.columns[number]
            written = self._written(number, self.selected)
            rows = _index(wanted) if is_whole else self._rows_that_state(number, ~np.isnan(written.values), wanted)
            values = written.values[rows] if column.factor == 1 else without_dust(written.values[rows] / column.factor)
            self._add_share(shares, share_key(column), values)
            if written.decimals is not None:
                decimals[share_key(column)] = written.decimals[rows] + round(np.log10(column.factor))
        for key in [key for key in at if key not in (SPOKEN[T], SPOKEN[P])]:
            prefix, _, component = key.partition("_")
            if prefix.removeprefix(IN_SOLVENT) not in BASES or not component:
                raise self._context.refusal(
                    None, f"the config has {quoted(key)} under `at`. Use `temperature`, `pressure` or `x_<component>`."
                )
            self._add_share(shares, key, np.full(wanted.sum(), self._figure(at[key])))
            decimals[key] = decimals_of(at[key], self._figure(at[key]))
        if shares:
            check_shares(shares, self.rows.lines[wanted], self._context)
        if shares and all(key.startswith(f"{MOLE}_") for key in shares):
            piece |= self._uncertainty_of_fractions(numbers, wanted)
            piece |= {"decimals_x": next(iter(decimals.values()))} if decimals else {}
        return shares | piece | {DECIMALS + key: places for key, places in decimals.items()}

    def _add_share(self, shares: dict[str, np.ndarray], key: str, values: np.ndarray) -> None:
        if shares.setdefault(key, values) is not values:
            raise self._context.refusal(None, f"the config gives {quoted(key)} twice for one table. Remove one.")

    def _uncertainty_of_fractions(self, numbers: list[int], wanted: np.ndarray) -> Piece:
        for other, column in self._table.columns.items():
            if column.of in numbers:
                return {"u_x": self._figures(other, wanted) / (column.k * column.factor)}
        stated = self._table.uncertainty.get("mole fraction")
        return {"u_x": stated.value / (stated.k * stated.factor)} if stated else {}

    def _figure(self, text: str) -> float:
        if "," in text or (value := readings(text)[0]) is None:
            raise self._context.refusal(
                None, f"the config has {quoted(text)} under `at`. Write a number with a decimal point, as in `25.0 °C`."
            )
        return value


def share_key(column: DescribedColumn) -> str:
    """Return the name that a described column of shares has in the tidy table."""
    return ShareOf(_PREFIXES[column.holds], column.component, column.in_solvent).key


def _index(wanted: np.ndarray) -> np.ndarray | slice:
    """A slice copies nothing."""
    return slice(None) if wanted.all() else wanted
