"""Whether a word is a chemical name at all.

The synonyms in `chemicals` come from PubChem, where vendors' names stand beside chemists' ones: `control` is a
brand of chlordiazepoxide. A chemist's name is built from the parts of nomenclature, and a brand is not.
The lists here are model-made.
"""

import re
from functools import cache

# Each names a skeleton or an element, so a name needs at least one.
_STEMS = """
meth eth prop but pent hex hept oct non dec cosan cosen cosyl cosano contan eicos icos form acet propion butyr valer
capro capr capryl enanth oenanth pelargon laur myrist palmit margar stear arachid behen ole linole linolen elaid eruc
ricinole cetan cetyl amyl pival oxal malon succin glutar adip pimel suber azela sebac male fumar lact citr tartar
tartr malic malate pyruv levulin acryl acrol croton sorb cinnam salicyl phthal terephthal mandel benz phen tolu xyl
cumen cumol cumyl cymen cymol mesit duren styr naphth anthrac phenanthr inden indan anis anil cres catech resorcin
guaiac thym eugen vanill pinac vinyl allyl propargyl glyc glycer glycid glym ketal fur furfur pyr pyrr pyrrol pyrid
pyrimid pyraz piper morph imid quin quinol picol lutid collid indol thiophen oxir oxet oxol oxan tetralin decalin terp
terpin cineol veratr helium limon pinen pinan menth camph born geran linal carv squal prist phyt adamant isopr gluc
fruct sucr galact mann malt ribos ribit arabin erythr inos dextr sacchar ure guan chol betain alanin serin prolin
leucin valin threon lys argin histid aspar glutam taur caffe hydr deuter carb nitr az ammon amin sulf sulph thi
mercapt phosph phosphor silan silox silyl silic bor fluor chlor brom iod ox cyan lith sodium potass rubid cesium
caesium magnes calc stront barium alumin zinc copper cupr ferr nickel cobalt mangan silver mercur titan german stann
epox imin allen caren tol mellit prehnit tript putresc nicotin lignocer flur hydrogen nitrogen oxygen water tocopher
amid emim bmim hmim omim
"""
_AFFIXES = """
mono di tri tetr tetra penta hexa hepta octa nona deca un do hen bi bis tris tetrakis per hemi
iso neo sec tert cyclo spiro cis trans ortho meta para alpha beta gamma delta epsilon omega rac meso endo exo dl
pseudo sym normal plus distilled deionized deionised glacial absolute
an ane en ene yn yne yl ylidene ol al on one in ine id ide ate ite ic ous ium ose it ile am ime oxy ole oin orm
a e i o
acid alcohol aldehyde ether ester ketone keto anhydride anhydrous salt
"""
# A name also says what kind of compound it is, which `meth` and `hydra` do not.
_ENDING = re.compile(
    r"([aey]ne|ole?|al|one|ine?|ide|[ai]te|yl|ose|ium|ile|[lrxt]an|[luz]en|am|ime|form"
    r"|ether|ester|hyde|urea|glyme|acid|mim|water)(?![a-z])"
)
# Single letters and numbers place a group or state a configuration: `n-`, `N,N-`, `(2E)-`, `1H-`, `4a,8a-`.
_LOCANT = re.compile(r"\d+[a-z]?|[a-z]")
# The short forms of ionic liquids' anions, and the `n` of `nhexane`.
_ATTACHED = re.compile(r"bf4|pf6|ntf2|tf2n|^n(?=[bdhpt]|oct|non)")

# Short forms and names outside nomenclature.
# Only those with one meaning among people who measure liquids: DME, DMA, DEA and TEA have two.
ABBREVIATIONS = {
    "1-buoh": "71-36-3", "1-proh": "71-23-8", "2-proh": "67-63-0", "acoh": "64-19-7", "ccl4": "56-23-5",
    "chcl3": "67-66-3", "ch2cl2": "75-09-2", "co2": "124-38-9", "cpme": "5614-37-9", "d2o": "7789-20-0",
    "dcm": "75-09-2", "dehp": "117-81-7", "didp": "26761-40-0", "dipe": "108-20-3", "dmac": "127-19-5",
    "dmf": "68-12-2", "dmpu": "7226-23-5", "dmso": "67-68-5", "etbe": "637-92-3", "etoac": "141-78-6",
    "etoh": "64-17-5", "h2o": "7732-18-5", "hfip": "920-66-1", "hmpa": "680-31-9", "kcl": "7447-40-7",
    "mdea": "105-59-9", "mecn": "75-05-8", "mek": "78-93-3", "meoh": "67-56-1", "mibk": "108-10-1",
    "mtbe": "1634-04-4", "nacl": "7647-14-5", "naoh": "1310-73-2", "nh3": "7664-41-7", "nmp": "872-50-4",
    "pgmea": "108-65-6", "sf6": "2551-62-4", "tegdme": "143-24-8", "teos": "78-10-4", "thf": "109-99-9",
    "tmeda": "110-18-9", "totm": "3319-31-1", "heavy water": "7789-20-0", "egme": "109-86-4", "hmpt": "680-31-9",
    "mipk": "563-80-4", "helium-4": "7440-59-7", "wasser": "7732-18-5", "hmdso": "107-46-0", "iproh": "67-63-0",
    "cyrene": "53716-82-8", "aceton": "67-64-1", "r245fa": "460-73-1",
}  # fmt: skip
# As a word in a file these mean too little. As a folder's name they are checked against its densities.
FOLDER_NAMES = {"ether": "60-29-7", "r113": "76-13-1", "r125": "354-33-6"}

# `R12` and `R125` may be runs of an experiment, so a bare R needs the isomer's letters as well.
_REFRIGERANT = re.compile(r"(?:(?:hfc|hcfc|cfc|hfo|refrigerant[- ]?r?)|r(?=[- ]?\d{3,4}[a-z]))[- ]?(\d{2,4})(.*)")


def is_systematic(name: str) -> bool:
    """Tell whether the name is made only of the parts of chemical nomenclature.

    >>> [is_systematic(name) for name in ("isooctane", "sec-butyl alcohol", "control", "alcohol", "toluene-d8")]
    [True, True, False, False, False]
    """
    name = _ATTACHED.sub("", name.lower())
    words = re.findall(r"[a-z\d]+", name)
    stems = [_stems_in(word) for word in words if not _LOCANT.fullmatch(word)]
    return bool(stems and _ENDING.search(name)) and min(stems) >= 0 and max(stems) > 0


def looks_chemical(name: str) -> bool:
    """Tell whether the name has a stem or an ending of nomenclature that is not there by chance."""
    has_stem = any(stem in name for stem, is_stem in _parts().items() if is_stem and len(stem) > 3)
    return has_stem or bool(re.search(r".{5}([aeio]ne|ol|ide|ose|ic acid)$", name))


@cache
def _stems_in(word: str) -> int:
    """The most stems in any way of dividing the word into parts; negative if there is no way."""
    if not word:
        return 0
    counts = (
        is_stem + rest
        for length in range(1, min(len(word), 12) + 1)
        if (is_stem := _parts().get(word[:length])) is not None and (rest := _stems_in(word[length:])) >= 0
    )
    return max(counts, default=-1)


@cache
def _parts() -> dict[str, bool]:
    return dict.fromkeys(_AFFIXES.split(), False) | dict.fromkeys(_STEMS.split(), True)


def refrigerant(name: str) -> tuple[list[str], dict[str, int]] | None:
    """Return the spellings of a refrigerant's number and the atoms that it states, or None for any other name.

    >>> refrigerant("r134a")[1]
    {'C': 2, 'H': 2, 'F': 4}
    """
    if not (match := _REFRIGERANT.fullmatch(name)):
        return None
    carbons, hydrogens, fluorines = map(int, match[1].zfill(3)[-3:])
    spellings = [prefix + match[1] + match[2] for prefix in ("r", "r-", "r ", "hfc-", "hfc ", "hfo-")]
    return [name, *spellings], {"C": carbons + 1, "H": hydrogens - 1, "F": fluorines}
