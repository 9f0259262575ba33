"""Which rows are measurements of this liquid, by what their headings and their columns of text say."""

import numpy as np
import pandas as pd

from sonotherm.names import components_of
from sonotherm.reading.context import Context, OtherLiquid, quoted
from sonotherm.reading.guess.block import Column, RowsUnderHead
from sonotherm.reading.guess.columns import Group
from sonotherm.reading.liquids import cas_of, squashed
from sonotherm.reading.notation import vocabulary
from sonotherm.reading.notation.labels import (
    UNEXPLAINED,
    Label,
    Says,
    is_citation,
    is_fault_mark,
    is_known,
    names_a_run,
    read_label,
    says_invalid,
    says_valid,
)
from sonotherm.reading.notation.numbers import is_missing, is_number, readings
from sonotherm.reading.notation.spelling import folded, pattern, plain
from sonotherm.reading.notation.statements import caption_property
from sonotherm.reading.notation.vocabulary import words
from sonotherm.substance.nomenclature import is_systematic

_SAMPLE_COLUMN = words("sample column")
_STATUS_COLUMN, _STATE_COLUMN = words("status column"), words("state column")
_VAPOUR_QUALITY = pattern(r"quality.*(kg/kg|mol/mol|lbm/lbm)|vapou?r quality")
_VALID, _CALIBRATION = words("valid"), words("calibration")
_LIQUID = words("liquid")
_YES = pattern(vocabulary.any_of("yes") + "|1")
_NO = pattern(vocabulary.any_of("no") + "|0")
# Also at the end of a word: `Fehlercode`.
_CODE = pattern(rf"{vocabulary.any_of('code')}|code$")
# A column with more different cells is a clock or a counter, and is searched for faults only.
_MOST_LABELS = 300


class Selection:
    def __init__(self, blocks: list[RowsUnderHead], context: Context) -> None:
        self._blocks = blocks
        self._context = context
        is_sheet = context.name.endswith("]")  # of several, which may well be of different liquids
        self._by_column: dict[tuple[object, int], dict[str, Says]] = {}
        self._first_skipped: tuple[int, str] | None = None
        titles = {block.label.text: block.label.line or 0 for block in reversed(blocks) if block.label}
        says = {text: read_label(text, context.subject).says for text in reversed(titles)}
        says |= dict.fromkeys(_cited(says, beside_ours=not blocks[0].label), Says.NOT_MEASURED)
        self._check_unexplained([text for text in says if says[text] in UNEXPLAINED], says, titles)
        if Says.THIS_LIQUID not in says.values() and not context.settings.samples:
            # Then a caption may name mercury as the fluid in a gauge.
            says = {
                text: why
                for text, why in says.items()
                if why == Says.NOT_MEASURED or read_label(text, context.subject).bare
            }
        if not all(block.label for block in blocks):
            says[""] = Says.NOTHING
        self._by_title = self._foreign(says, titles, "the text")
        # `Literature values` over the only table is its title, and sets nothing apart.
        if all(block.label and block.label.text in self._by_title for block in blocks):
            foreign = (Says.OTHER_LIQUID, Says.OTHER_PHASE)
            self._by_title = {text: why for text, why in self._by_title.items() if why in foreign}
            # A caption may be loose about the name. A line that only names the sample is not.
            text = next(iter(self._by_title), "")
            if list(self._by_title.values()) == [Says.OTHER_LIQUID] and caption_property(text) and not is_sheet:
                context.note(f"{quoted(text)} names another liquid than the folder does. Check the folder.")
                self._by_title = {}

    def _check_unexplained(self, texts: list[str], says: dict[str, Says], lines: dict[str, int]) -> None:
        """Where each block has a name in the same place, the names tell liquids or sources apart, known or not."""
        context, blocks = self._context, self._blocks
        texts = [text for text in texts if not names_a_run(text) or is_citation(text)]
        if set(context.settings.samples) & set(says):
            return
        if components_of(context.subject):  # its samples have many names, and their composition tells them apart
            texts = [text for text in texts if "+" in text or is_citation(text)]
        places = {(block.label.line or 0) > (block.head.line or 0) if block.label else None for block in blocks}
        parallel = places == {True} or (places == {False} and len({block.head.headers for block in blocks}) == 1)
        names = [text for text in says if text in texts or says[text] in (Says.THIS_LIQUID, Says.MEASURED)]
        if texts and parallel and len({text.replace(";", ",").partition(",")[0].casefold() for text in names}) > 1:
            raise self._several(names, lines, "the text")
        if below := [text for text in texts if lines[text] > blocks[0].lines[0]]:
            context.note(
                f"the rows below {_listed(below)} are read as the same liquid and source as those above.",
                [lines[text] for text in below],
            )

    def _several(self, names: list[str], lines: dict[str, int], where: str) -> Exception:
        cited = any(map(is_citation, names))
        return self._context.refusal(
            sorted(lines[text] for text in names)[1],
            f"{where} names several sources: {_listed(names)}. Put each in a file of its own, or name them in a "
            "column `source`."
            if cited
            else f"{where} names several liquids or samples: {_listed(names)}. Put each liquid in a file of its "
            "own, in that liquid's folder.",
            [] if cited else ["samples: [<those that are of this liquid>]"],
        )

    def skips(self, block: RowsUnderHead) -> bool:
        """Tell whether the label above a block rules out all its rows. If it does, record them as skipped."""
        if not (block.label and (why := self._by_title.get(block.label.text))):
            return False
        self._skip(block.lines, why, f"the text above says {quoted(block.label.text)}")
        return True

    def kept(self, block: RowsUnderHead, group: Group) -> tuple[np.ndarray, list[int]]:
        """The rows of this liquid, and the positions of the columns that rule others out."""
        kept = np.ones(len(block.lines), bool) & block.holds_for
        deciding = []
        for column in (*(group.labels[key] for key in ("phase", "liquid") if key in group.labels), *group.unread):
            if (block.head, column.position) not in self._by_column:
                self._by_column[block.head, column.position] = self._verdicts(block, column)
            if verdicts := self._by_column[block.head, column.position]:
                deciding.append(column.position)
                cells = block.texts(column.position)
                if _names_samples(column) and "" in cells.categories:
                    cells = self._filled_down(cells, verdicts, block, column)
                for text, why in verdicts.items():
                    if text in cells.categories and (rows := kept & (cells == text)).any():
                        self._skip(block.lines[rows], why, f"{column.shown} says {quoted(text)}")
                        kept &= ~rows
        return kept, deciding

    def _filled_down(
        self, cells: pd.Categorical, verdicts: dict[str, Says], block: RowsUnderHead, column: Column
    ) -> pd.Categorical:
        """A name may stand in its first row only; or only the odd rows may have one."""
        filled = pd.Categorical(pd.Series(cells).where(cells != "").ffill().fillna(""))
        unclear = (cells == "") & np.isin(filled, [t for t, why in verdicts.items() if why == Says.OTHER_LIQUID])
        if cells[0] != "" and set(cells.categories) - {"", *verdicts}:
            return filled
        if unclear.any():
            raise self._context.refusal(
                int(block.lines[unclear.argmax()]),
                f"{column.shown} is empty below {quoted(filled[int(unclear.argmax())])}, so this row may be of "
                "either liquid. Fill in the name.",
            )
        return cells

    def nothing_left(self) -> Exception | None:
        """Return the error for a file whose rows were all skipped, with the first cause. None if no row was skipped."""
        if self._first_skipped is None:
            return None
        line, cause = self._first_skipped
        return self._context.refusal(
            line,
            f"no row is left for this folder: {cause}. Move the file to the folder of its liquid, or correct that.",
            kind=OtherLiquid,
        )

    def _skip(self, lines: np.ndarray, why: Says, because: str) -> None:
        self._context.skip(str(why.value), lines, f"skipped: {why.value}, as {because}.")
        self._first_skipped = self._first_skipped or (int(lines[0]), because)

    def _verdicts(self, block: RowsUnderHead, column: Column) -> dict[str, Says]:
        """The cells for which a row is left out."""
        header = folded(plain(column.header.text))
        blocks = [other for other in self._blocks if other.head == block.head]
        is_status = bool(_STATUS_COLUMN.search(header) or _STATE_COLUMN.search(header))
        is_sample = _names_samples(column)
        is_mark = bool(_VALID.fullmatch(header.rstrip("?"))) or says_invalid(_CODE.sub(" ", header))
        is_mark &= not column.header.unit  # `Error (%)` is a size
        texts = _texts(blocks, column.position, with_numbers=is_status or is_sample or is_mark)
        if column.header.quantity == "phase":
            return {text: Says.OTHER_PHASE for text in texts if _is_other_phase(folded(text))}
        # What an unknown column says of all rows alike, such as the fluid in the bath, sets none apart.
        if len(texts) < 2 and not (is_status or is_sample or (is_mark and _CODE.search(header))):
            return {}
        verdicts = {text: Says.INVALID for text in texts if is_fault_mark(text, in_status=is_status)}
        if not is_status:
            self._note_doubtful(column, [text for text in texts if says_invalid(text) and text not in verdicts], texts)
        if len(texts) > _MOST_LABELS:
            return verdicts
        if is_mark:
            verdicts |= dict.fromkeys(self._marked_bad(column, header, texts), Says.INVALID)
        if _VAPOUR_QUALITY.search(header):
            verdicts |= {
                t: Says.OTHER_PHASE for t in texts if is_number(t) and 0 < max(v or 0 for v in readings(t)) <= 1
            }
        elif is_status:
            verdicts = self._by_status(column, texts, verdicts) | verdicts
        verdicts = self._by_label(column, texts, is_sample=is_sample) | verdicts
        if not (is_status or is_sample or _VAPOUR_QUALITY.search(header)):
            self._check_phases(column, texts, verdicts)
        return verdicts

    def _check_phases(self, column: Column, texts: dict[str, int], verdicts: dict[str, Says]) -> None:
        """`glass` is the sample's phase beside `liquid` or an empty cell. Beside `steel`, it may be the cell's wall."""
        phases = [text for text, why in verdicts.items() if why == Says.OTHER_PHASE]
        others = [text for text in texts if text not in verdicts]
        if phases and others and not any(map(_fits_a_liquid_row, others)):
            raise self._context.refusal(
                texts[phases[0]],
                f"{column.shown} says {_listed(phases)} beside {_listed(others)}, so it may not be the phase of the "
                "sample. If it is, head the column `phase`. If not, set it to `ignore` under `columns` in the config.",
            )

    def _marked_bad(self, column: Column, header: str, texts: dict[str, int]) -> list[str]:
        """`no` under `Valid`, `yes` under `Outlier`, and anything but 0 under `Error code`."""
        raised = [text for text in texts if not (is_missing(text) or _NO.fullmatch(folded(text)) or says_valid(text))]
        if _CODE.search(header):
            return raised
        answers = {text: _YES.fullmatch(folded(text)) is not None for text in texts if text}
        if all(yes or _NO.fullmatch(folded(text)) for text, yes in answers.items()):
            return [text for text, yes in answers.items() if yes == says_invalid(header)]
        # Whole numbers beside 0 may be codes, or deviations.
        if "0" in texts and not column.header.unit_text and raised and all(map(str.isdecimal, raised)):
            raise self._unclear_status(column, raised, texts)
        return []

    def _unclear_status(self, column: Column, unclear: list[str], lines: dict[str, int]) -> Exception:
        return self._context.refusal(
            lines[unclear[-1]],
            f"{column.shown} varies, and it is not clear from {_listed(unclear)} which rows are valid. Write `valid` "
            "or `invalid`; or, if all are valid, set the column to `ignore` under `columns` in the config.",
        )

    def _by_status(self, column: Column, texts: dict[str, int], marked: dict[str, Says]) -> dict[str, Says]:
        """Beside `valid`, a code such as `E-17` is a fault. A word that we do not know drops no row."""
        filled = [text for text in texts if text and not vocabulary.LIQUID_PHASE.fullmatch(folded(text))]
        others = [text for text in filled if not says_valid(text) and text not in marked]
        others = [text for text in others if read_label(text, self._context.subject).says != Says.OTHER_PHASE]
        codes = [text for text in others if any(map(str.isdecimal, text)) and sum(map(str.isalpha, text)) < 4]
        has_valid = any(map(says_valid, filled))
        varies = len(others) + ("" in texts) > 1
        if codes and varies and not has_valid and _STATUS_COLUMN.search(folded(plain(column.header.text))):
            raise self._unclear_status(column, codes, texts)
        faults = codes if has_valid else []
        doubtful = [text for text in others if text not in faults and (has_valid or varies or says_invalid(text))]
        self._note_doubtful(column, doubtful, texts)
        return dict.fromkeys(faults, Says.INVALID)

    def _note_doubtful(self, column: Column, doubtful: list[str], lines: dict[str, int]) -> None:
        if doubtful:
            self._context.note(
                f"{column.shown} says {_listed(doubtful)}. These rows are read; to leave one out, write `invalid`.",
                [lines[text] for text in doubtful],
            )

    def _by_label(self, column: Column, texts: dict[str, int], *, is_sample: bool) -> dict[str, Says]:
        read = {text: read_label(text, self._context.subject) for text in texts}
        if is_sample or any(label.bare and label.says == Says.THIS_LIQUID for label in read.values()):
            is_named = any(squashed(text) == squashed(self._context.subject) for text in texts)
            says = {text: label.says for text, label in read.items() if is_sample or label.bare or is_systematic(text)}
            # Beside the folder's own name, another name of chemical nomenclature is another liquid, known or not.
            for text in says if is_named and not components_of(self._context.subject) else ():
                if says[text] != Says.THIS_LIQUID and is_systematic(text):
                    says[text] = Says.OTHER_LIQUID
            return self._foreign(says, texts, column.shown, strict=column.header.quantity == "liquid", named=is_sample)
        if set(self._context.settings.samples) & set(texts):
            return self._foreign(dict.fromkeys(texts, Says.UNKNOWN), texts, column.shown)
        self._check_names(column, texts, read)
        says = {text: label.says if label.bare else Says.UNKNOWN for text, label in read.items()}
        read |= dict.fromkeys(_cited(says, beside_ours=False), Label(Says.NOT_MEASURED, True))
        # In a column of unknown meaning, `standard` or `water` alone may be a method or a solvent.
        return {
            text: label.says
            for text, label in read.items()
            if label.bare
            and text.lower() != "fit"  # a role
            and (
                label.says in (Says.OTHER_PHASE, Says.NOT_MEASURED)
                or (label.says == Says.CHECK and (label.substances or _CALIBRATION.search(folded(text))))
            )
            and any(other.says != label.says for other in read.values())
        }

    def _check_names(self, column: Column, texts: dict[str, int], read: dict[str, Label]) -> None:
        """A column of no known meaning that names substances, none of them the folder's. It may be the bath's fluid."""
        unknown = [text for text, label in read.items() if is_systematic(text) and not cas_of(text)]
        names = [text for text, label in read.items() if text in unknown or (label.bare and label.substances)]
        if len(set(map(squashed, names))) < 2:
            return
        if unknown or not is_known(self._context.subject):
            raise self._several(names, texts, column.shown)
        self._context.note(f"{column.shown} names {_listed(names)}. All rows are read as one liquid.")

    def _foreign(
        self, says: dict[str, Says], lines: dict[str, int], where: str, *, strict: bool = False, named: bool = False
    ) -> dict[str, Says]:
        """Those of a sheet's labels that are not of this liquid. Refuses where that cannot be told.

        `strict`: different names mean different liquids. `named`: the labels are names of samples.
        """
        context = self._context
        if chosen := set(context.settings.samples) & set(says):
            context.settings_used |= {("samples", text) for text in chosen}
            return {text: Says.OTHER_LIQUID for text in says if text and text not in chosen}
        foreign = {text: why for text, why in says.items() if isinstance(why.value, str)}
        if all(why in (Says.NOT_MEASURED, Says.CHECK) for why in says.values()):
            foreign = {text: why for text, why in foreign.items() if why == Says.CHECK and len(says) > 1}
        others = [text for text, why in says.items() if why == Says.OTHER_LIQUID]
        substances = [text for text, why in says.items() if why == Says.UNKNOWN_SUBSTANCE]
        # The samples of a mixture have many names, and their composition tells them apart.
        is_mixture = named and bool(components_of(context.subject))
        unknown = substances + [text for text, why in says.items() if why == Says.UNKNOWN and not is_mixture]
        has_ours = Says.THIS_LIQUID in says.values()
        if has_ours:
            candidates = [next(text for text, why in says.items() if why == Says.THIS_LIQUID), *unknown]
        elif others and not is_known(context.subject):
            kinds = {read_label(text, context.subject).substances: text for text in others}
            candidates = [*kinds.values(), *unknown]
            foreign = {text: why for text, why in foreign.items() if text not in others}
        elif strict:
            candidates = [text for text in says if text and text not in foreign]
        else:
            candidates = substances
        if len({text.casefold() for text in candidates}) > 1:
            raise self._several(candidates, lines, where)
        if (
            named
            and not (has_ours or is_mixture)
            and len(rest := [text for text in says if text and text not in foreign]) > 1
        ):
            context.note(f"{where} holds {_listed(rest)}. All are read as one liquid.")
        return foreign


def _cited(says: dict[str, Says], *, beside_ours: bool) -> list[str]:
    """Beside `this work`, a citation marks the literature. `beside_ours`: rows with no label are this work."""
    if not (beside_ours or Says.MEASURED in says.values()):
        return []
    return [text for text, why in says.items() if why in UNEXPLAINED and is_citation(text)]


def _names_samples(column: Column) -> bool:
    return column.header.quantity == "liquid" or bool(_SAMPLE_COLUMN.fullmatch(folded(plain(column.header.text))))


def _texts(blocks: list[RowsUnderHead], position: int, *, with_numbers: bool) -> dict[str, int]:
    """A column's different cells, each with its first line."""
    if not with_numbers and not any(block.has_words(position) for block in blocks):
        return {}
    first_lines: dict[str, int] = {}
    for block in blocks:
        cells = block.texts(position)
        first = pd.Series(cells.codes).drop_duplicates()
        first_lines = (
            dict(zip(cells.categories[first.to_numpy()], block.lines[first.index].tolist(), strict=True)) | first_lines
        )
    return dict(sorted(first_lines.items(), key=lambda entry: entry[1]))


def _is_other_phase(text: str) -> bool:
    """An acoustic phase angle is a number, and says nothing of the state."""
    return bool(vocabulary.OTHER_PHASE.search(text)) and not vocabulary.LIQUID_PHASE.fullmatch(text)


def _fits_a_liquid_row(text: str) -> bool:
    return is_missing(text) or says_valid(text) or bool(_LIQUID.search(folded(text)))


def _listed(texts: list[str]) -> str:
    return ", ".join(map(quoted, texts[:5])) + (" and more" if len(texts) > 5 else "")
