"""Whether the sheets of a workbook hold one liquid."""

from sonotherm.names import components_of
from sonotherm.reading.context import Context, quoted
from sonotherm.reading.formats.sheet import Sheet
from sonotherm.reading.liquids import squashed
from sonotherm.reading.notation.labels import Says, is_known, names_a_sample, read_label
from sonotherm.substance.nomenclature import is_systematic


def is_other_sample(sheet: Sheet, sheets: list[Sheet], context: Context) -> bool:
    """Tell whether `samples` in the config chooses among the sheets' names, and does not choose this sheet."""
    if not (chosen := {other.title for other in sheets} & set(context.settings.samples)):
        return False
    context.settings_used |= {("samples", title) for title in chosen}
    return sheet.title not in chosen


def check_one_liquid(parts: list[Context], book: Context) -> None:
    """Refuse a workbook whose sheets name several liquids; otherwise note which sheets are read.

    `parts` are the sheets that were read. The samples of a mixture are told apart by their composition.
    """
    titles = [part.sheet.title for part in parts if part.sheet]
    guessed = [part for part in parts if part.sheet and not (part.settings.tables or part.settings.samples)]
    names = {
        squashed(name): name
        for part in guessed
        for name in [text for text in (*part.labels, *titles[parts.index(part) :][:1]) if _is_name(text, book)][:1]
    }
    if len(names) > 1 and not components_of(book.subject):
        listed = ", ".join(map(quoted, list(names.values())[:5]))
        are_titles = set(names.values()) <= set(titles)
        raise book.refusal(
            None,
            f"its sheets name several liquids or samples: {listed}. Put each liquid in a file of its own, in that "
            "liquid's folder.",
            [f"samples: [<{'the sheets' if are_titles else 'those'} that are of this liquid>]"],
        )
    shown = ", ".join(map(quoted, titles[:8])) + (" and more" if len(titles) > 8 else "")
    book.note(f"{len(parts)} sheets are read, all as measurements of this one subject: {shown}.")


def _is_name(text: str, book: Context) -> bool:
    """Of a sample or a substance that may not be the folder's."""
    label = read_label(text, book.subject)
    if label.says == Says.THIS_LIQUID:
        return False
    is_substance = label.says == Says.UNKNOWN_SUBSTANCE or is_systematic(text)
    return names_a_sample(text) or is_substance or (label.says == Says.OTHER_LIQUID and not is_known(book.subject))
