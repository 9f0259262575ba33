"""The scale that a text gives its temperatures on."""

from sonotherm.reading.notation.spelling import folded, pattern, plain

ITS_90 = "ITS-90"
_NAME = r"(?<![^\W_])(?:ip?ts|eipt|мптш|мтш)[ _-]?(?:19)?(27|48|68|90)(?!\d)"
_SCALE = pattern(rf"{_NAME}|^[tθ]_?(48|68|90)(?= ?[/(\[,_]|$)|temperature scale of 19(27|48|68|90)")
_NOT_THIS_ONE = pattern(rf"\b(?:not|rather than|instead of) (?:on |the )*{_NAME}")
_CONVERTED = pattern(r"convert|correct|recalculat|transform|adjust|umgerechnet|пересчита")
_DENIED = pattern(r"\b(not|no|without|never|un(?=con|cor)|to be|must|should|nicht|не)")
_TARGET = pattern(r"\b(to|into|auf|in|на|к) (the )?$")


def scales_in(text: str) -> set[str]:
    """The scales that `text` names. A sentence on a conversion gives the scale that it led to.

    >>> scales_in("t68/°C"), scales_in("T was converted from IPTS-68"), scales_in("T/K")
    ({'IPTS-68'}, {'ITS-90'}, set())
    """
    lower = _NOT_THIS_ONE.sub("", folded(plain(text[:2000])))
    found = {match.start(): _named(next(filter(None, match.groups()))) for match in _SCALE.finditer(lower)}
    if not found or not _CONVERTED.search(lower) or _DENIED.search(lower):
        return set(found.values())
    targets = {scale for start, scale in found.items() if _TARGET.search(lower[:start])}
    return targets or ({ITS_90} if " from " in lower else set(found.values()))


def _named(year: str) -> str:
    return f"{'IPTS' if year in ('48', '68') else 'ITS'}-{year}"
