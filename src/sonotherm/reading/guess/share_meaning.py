"""Whose share a composition is, and whether the text around the table gives it another meaning than its header."""

import re

from sonotherm.names import components_of
from sonotherm.reading.context import Context, quoted, yaml_text
from sonotherm.reading.guess.block import Remark
from sonotherm.reading.guess.place import Place
from sonotherm.reading.liquids import component_named, evident_solvent, likeliest_solvent, substances_in
from sonotherm.reading.names import BASES, MASS, MOLALITY, MOLARITY, MOLE, SHARE_UNITS
from sonotherm.reading.notation.fractions import Share
from sonotherm.reading.notation.headers import parse_header
from sonotherm.reading.notation.spelling import folded, pattern, plain
from sonotherm.reading.notation.vocabulary import any_of, words

_SOLUTE, _SOLVENT = words("solute"), words("solvent")
_ANHYDROUS = words("anhydrous")
_HYDRATE = pattern(rf"{any_of('hydrate')}|(?<=[\w)])(?: ?[·*] ?[\dxn]*|\.\d+) ?h_?2o\b")
_PURITY = pattern(r"purit|\b9[5-9]([.,]\d+)? ?%")
_BY_VOLUME = r"\b(?:volume|vol)[ .-]*(?:frac|%|per ?cent)|\bv/v\b|by volume"
_PER_MASS = r"(?:per|/) ?(?:\d+ ?)?(?:k?g|kilo\w*|grams?)[ -]+(?:of )?(?:the )?"
_NAMES = {basis: any_of(name) for basis, name in BASES.items()}
_ANY_MEASURE = "|".join([*_NAMES.values(), any_of("solute", "composition"), r"per ?cent\w*|%"])
_SHARE_OF = pattern(rf"(?:{_ANY_MEASURE})\S* (?:\w\d? |by \w+ )?(?:of|von|de|di) (?=.{{3}})")
# By basis: what gives its numbers another meaning, wherever the text says it.
_OTHER_MEANINGS = {
    MOLALITY: pattern(rf"{_PER_MASS}(?:solution|soln|mixture|sample|brine|sea ?water)|molinity"),
    MOLARITY: pattern(r"normalit(y|ies)|\bequivalents? per"),
    MASS: pattern(rf"\b(?:g|grams?)\b[^.;]{{0,30}}{_PER_MASS}(?:water|h2o|solvent)|\bw/v\b|g ?(?:/|per) ?100 ?ml"),
    MOLE: pattern(r"\b(?:salt|solute|solvent)-free basis"),
}


def is_named(share: Share) -> bool:
    """Whether it names a substance, and not a number or a part such as `solute`."""
    return share.component is not None and not (share.component.isdecimal() or _is_part(share.component))


def component_of(name: str, line: int | None, share: Share, place: Place, *, varies: bool) -> tuple[str, bool]:
    """Whose share the header or heading `name` gives, and whether that is an assumption."""
    components = components_of(place.context.subject)
    if is_named(share) or share.component in components:
        return component_named(str(share.component), components) or str(share.component), False
    number = _number_of(share)
    is_of_a_part = not number and (_SOLUTE.search(_spaced(name)) or _SOLVENT.fullmatch(folded(share.component or "")))
    stated = component_in_text(name, share, place.remarks, int(place.block.lines[0]), components)
    # `20 wt %` is the solute's by custom, and the solvent's by the folder. One composition cannot show which.
    is_open = not (number or varies) and share.basis == MASS and evident_solvent(components) == components[0]
    if stated:
        component, why = stated, "as the text says"
    elif is_of_a_part or is_open or (share.basis in SHARE_UNITS and not number):
        solvent = likeliest_solvent(components) if share.basis in SHARE_UNITS else evident_solvent(components)
        if solvent is None or (is_open and not is_of_a_part):
            raise place.context.refusal(
                line,
                f"{quoted(name)} does not say whether it is the share of {' or of '.join(components)}. Name the "
                f"component, as in `{components[0]} ({BASES[share.basis]})`.",
            )
        solute = next(other for other in components if other != solvent)
        component = solvent if _SOLVENT.fullmatch(folded(share.component or "")) else solute
        why = f"with {solvent} as the solvent"
    else:
        component, why = components[int(number or 1) - 1], "by the order in the folder's name"
    place.context.note(f"{quoted(name)} is taken as the {BASES[share.basis]} of {component}, {why}.")
    return component, not stated


def component_in_text(name: str, share: Share, remarks: list[Remark], line: int, components: list[str]) -> str | None:
    """The component that the `remarks` give to an unnamed share of the rows from this line on."""
    above = [remark.text for remark in remarks if (remark.line or 0) < line]
    number = _number_of(share)
    return _numbered_in_titles(above, components).get(number) or _defined_in_text(name, number, remarks, components)


def _number_of(share: Share) -> str:
    return share.component if share.component and share.component.isdecimal() else ""


def refuse_other_meaning(name: str, share: Share, remarks: list[Remark], context: Context) -> None:
    """Refuse a share that the remarks define otherwise than its header does.

    A share of a hydrate, per kilogram of solution or by volume looks like any other. Only the words tell.
    """
    is_canonical = name.startswith(f"{MOLE}_") and is_named(share)
    is_renamed = any(parse_header(text).share for text in context.settings.columns.values())
    if is_canonical or is_renamed:
        return
    texts = [folded(plain(remark.text[:2000])) for remark in remarks]
    hydrate_is_meant = _HYDRATE.search(folded(context.subject)) or any(map(_ANHYDROUS.search, texts))
    others = "|".join([_BY_VOLUME, *(names for basis, names in _NAMES.items() if basis != share.basis)])
    for remark, text in zip(remarks, texts, strict=True):
        # A molality is nearly always of the salt itself, whichever reagent was bought.
        is_reagent = share.basis in SHARE_UNITS and _PURITY.search(text)
        if _HYDRATE.search(text) and not (hydrate_is_meant or is_reagent):
            meaning = "of a hydrate, which holds water too"
        elif _OTHER_MEANINGS[share.basis].search(text) or _is_defined_as(others, name, share, text):
            meaning = "on another basis"
        else:
            continue
        raise context.refusal(
            remark.line,
            f"{quoted(remark.text)} suggests that {quoted(name)} is a share {meaning}, and not the "
            f"{BASES[share.basis]} of a component. Convert it to a mole fraction, a mass fraction, or a molality per "
            "kilogram of solvent, of the component as the folder names it. Then correct that text.",
            [f"columns: {{{yaml_text(name)}: <component ({BASES[share.basis]}), if that is what it holds>}}"],
        )


def _is_part(text: str) -> bool:
    return bool(_SOLUTE.fullmatch(folded(text)) or _SOLVENT.fullmatch(folded(text)))


def _spaced(text: str) -> str:
    return folded(plain(text)).replace("_", " ")


def _symbol(name: str) -> str:
    """The symbol that a header begins with, such as `x1`. It is empty if there is none."""
    symbol = re.match(r"(?:100 ?)?([xwmb])_?(\d?)\b", folded(plain(name)))
    return symbol[1] + symbol[2] if symbol else ""


def _is_defined_as(measures: str, name: str, share: Share, text: str) -> bool:
    """Whether the text says `x is the mass fraction` or `mass fraction x`, with one of these `measures`."""
    if not _symbol(name) or pattern(_NAMES[share.basis]).search(folded(name)):
        return False
    symbol = rf"(?<![\w/]){_symbol(name)[0]}_?\d?(?![\w/])"
    before = rf"{symbol}(?: is| denotes| ?[=:,-]) ?(?:the )?(?:{measures})"
    after = rf"(?:{measures})\w*,? \(?{symbol}(?! ?=)"
    # In `mass fraction w, mole fraction x`, each symbol also stands beside the other's name.
    own = rf"{symbol}(?: is| denotes| ?[=:,-]) ?(?:the )?{_NAMES[share.basis]}|{_NAMES[share.basis]},? \(?{symbol}"
    return bool(pattern(f"{before}|{after}").search(text)) and not pattern(own).search(text)


def _defined_in_text(name: str, number: str, remarks: list[Remark], components: list[str]) -> str | None:
    """The one component of which a remark says `w is the mass fraction of ethanol`, or the like."""
    named = set()
    for remark in remarks:
        text = folded(plain(remark.text[:500]))
        has_symbol = _symbol(name) in re.findall(r"\w+", text.replace("_", ""))
        speaks_of_it = has_symbol or not (number or re.search(r"purit|\d\.\d", text))
        for match in _SHARE_OF.finditer(text) if speaks_of_it else ():
            named |= set(substances_in(plain(remark.text[:500])[match.end() :][:80], components)[0][:1])
    return named.pop() if len(named) == 1 and named <= set(components) else None


def _numbered_in_titles(above: list[str], components: list[str]) -> dict[str, str]:
    """What the nearest title such as `ethanol (1) + water (2)` or `x ethanol + (1 - x) water` says."""
    for text in (plain(text[:500]) for text in reversed(above) if "+" in text or "(1)" in text):
        after = [(number, name, -1) for name, number in re.findall(r"(.+?)\((\d)\)", text)]
        before = [(number, name, 0) for number, name in re.findall(r"(?<![\w-])(?<!- )[xw]_?(\d?) ([^+=]+)", text)]
        for pairs in (after, before if re.search(r"\(1 ?- ?[xw]|[xw]_?2 ", text) else []):
            named = {n: substances[at] for n, name, at in pairs if (substances := substances_in(name, components)[0])}
            if named and set(named.values()) <= set(components):
                if len(components) == 2 and len(named) == 1 and (only := next(iter(named))) in "12":
                    named["1" if only == "2" else "2"] = next(name for name in components if name != named[only])
                return named
    return {}
