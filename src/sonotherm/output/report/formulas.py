"""Typeset text for media other than LaTeX. Whatever is not a plain formula stays plain text."""

import re
from collections.abc import Iterator
from functools import cache
from html import escape

from sonotherm.output.tables.typeset import Typeset

_LETTERS = {"rho": "ρ", "alpha": "α", "kappa": "κ", "sigma": "σ", "mu": "μ", "phi": "φ"}
_SIGNS = {r"\cdot": "·", r"\partial": "∂", r"\times": "×", r"\sum": "Σ", "=": " = ", r"\,": "\N{THIN SPACE}", "-": "−"}
_SIGNS |= {r"\circ": "∘", r"\Delta": "Δ"}
_TOKEN = re.compile(r"\\[a-zA-Z]+|\\,|\S")


def as_html(text: str) -> str:
    """Return a text as HTML. Its formulas use `i`, `sub` and `sup`, which Plotly's labels understand too."""
    if not isinstance(text, Typeset):
        return escape(text, quote=False)
    parts = _parts(text)
    return "".join(_html(p) if i % 2 else escape(p, quote=False) for i, p in enumerate(parts))


def as_mathtext(text: str) -> str:
    """Return a text for Matplotlib, with its formulas between dollar signs and any other dollar sign escaped."""
    return "".join(f"${p}$" if i % 2 else p.replace("$", r"\$") for i, p in enumerate(_parts(text)))


def _parts(text: str) -> list[str]:
    """Words and formulas in turn."""
    if isinstance(text, Typeset):
        parts = text.latex.replace(r"\allowbreak{}", "").replace(r"\%", "%").split("$")
        commands = set(re.findall(r"\\[a-zA-Z]+|\\.", "".join(parts[1::2])))
        known = {r"\mathrm", *_SIGNS, *(f"\\{name}" for name in _LETTERS)}
        if commands <= known and not re.search(r"[\\{}`'~]|--", "".join(parts[::2])):
            return parts
    return [str(text)]


@cache
def _html(formula: str) -> str:
    tokens = iter(_TOKEN.findall(formula))
    return "".join(_item(token, tokens, False) for token in tokens).replace("</i><i>", "")


def _item(token: str, rest: Iterator[str], upright: bool) -> str:
    if token == "{":
        return "".join(_item(inner, rest, upright) for inner in iter(lambda: next(rest), "}"))
    if token == r"\mathrm":
        return _item(next(rest), rest, True)
    if tag := {"_": "sub", "^": "sup"}.get(token):
        return f"<{tag}>{_item(next(rest), rest, upright)}</{tag}>"
    letter = _LETTERS.get(token[1:], token)
    return f"<i>{letter}</i>" if letter.isalpha() and not upright else escape(_SIGNS.get(token, token))
