"""The names and symbols of what we read, in English and Russian. All patterns match folded text."""

from sonotherm.columns import CP, DENSITY, SOUND, P, T
from sonotherm.measurements.notation.spelling import pattern

PROPERTIES = (SOUND, DENSITY, CP)
SPOKEN = {T: "temperature", P: "pressure", SOUND: "sound speed", DENSITY: "density", CP: "cp"}

NAMES = {
    T: pattern(r"\b(temperatures?|temperatur|temp|температур\w*|темп)\b"),
    P: pattern(r"\b(pressures?|press?|давлени\w*|давл)\b"),
    SOUND: pattern(
        r"\b((speeds?|velocit(y|ies)) ?of ?(ultra)?sound|(sound|ultrasound|(ultra)?sonic|acoustic) ?"
        r"(speeds?|spd|velocit(y|ies)|vel)"
        r"|скорост\w* (распространения )?(ультра)?звука|sos)\b"
    ),
    DENSITY: pattern(r"\b((mass )?densit(y|ies)|dens|rho|ρ|плотност\w*)\b"),
    CP: pattern(
        r"\b((isobaric |specific |molar |mass )*(heat ?capacit(y|ies)|specific heat)( at constant pressure)?"
        r"|((изобарн|удельн|мол[ья]р?н)\w* )*теплоемкост\w*( при постоянном давлении)?|c ?p( ?m)?)\b"
    ),
}
# A letter means the quantity unless its unit says otherwise: `t/s` is a time, `c/(mol/L)` a concentration.
SYMBOLS = {"t": T, "t90": T, "θ": T, "p": P, "w": SOUND, "c": SOUND, "u": SOUND}
# These mean it only with its unit. `?` and `r` are what is left of ρ in a code page that lacks it.
WEAK_SYMBOLS = {
    SOUND: {"v", "a", "cs", "c s", "vs", "υ", "speed", "velocity", "sound", "ckopoctь"},
    DENSITY: {"d", "r", "ro", "p", "?", ""},
    CP: {"c"},
}
HARMLESS = pattern(
    r"\b(exp|expt|exptl|experimental|meas|measured|obs|observed|abs|absolute|liquid|liq|sample|mean|average"
    r"|avg|in|of|the|at|эксп\w*|изм|измеренн\w*|абс\w*|жидкости|при|в)\b"
)
# Words that turn a name into that of another quantity, or of values that were not measured.
OTHER_QUANTITY = pattern(
    r"\b(calc\w*|cal|fit\w*|lit|literature|ref|refprop|reference|eos|model|pred\w*|theor\w*|corr|tait"
    r"|smooth\w*|excess|e|dev|deviations?|diff|difference|delta|resid\w*|err|errors?|std|stdev|sd|sigma|drop"
    r"|drift|change|ratio|rate|gradient|coefficient|increment|relative|rel|apparent|partial|reduced|ideal|id"
    r"|critical|crit|room|ambient|air|lab|atmospheric|baro\w*|vapou?r|vap|gas|solid|melting|boiling|min|max"
    r"|isochoric|volume|cv|расч\w*|выч\w*|лит|справ\w*|откл\w*|разн\w*|избыточная|крит\w*|комн\w*|изохорн\w*"
    r"|объеме|пара|газа)\b|[δσ∆]"
)
SUMMARY = pattern(r"(mean|average|avg|total|sum|std|st\.? ?dev|sd|min|max|count|среднее|итого|всего|сумма)[.:]?")
ISOCHORIC = pattern(r"isochoric|constant volume|\bc_?v\b|изохорн|постоянном объеме")
ISOBARIC = pattern(r"isobaric|constant pressure|(?<![^\W_])c[ _]?p|изобарн|постоянном давлении")
SATURATION = pattern(r"saturat|(?<![^\W_])p?sat(?![^\W_])|насыщ|orthobaric")
GAUGE_REMARK = pattern(
    r"\b(gauge|gage) (pressure|value|reading)|\b(are|is|as) (gauge|gage)\b|[(,:] ?(gauge|gage)\W*$|\b(barg"
    r"|psig)\b|overpressure|relative to (the )?(atmospher|ambient)|избыточн\w* давлени|давлени\w*\W+избыточн"
    r"|манометрическ"
)
ABSOLUTE = pattern(r"(?<![^\W_])(abs|absolute|bara|psia|абс\w*)(?![^\W_])")
ATMOSPHERIC_WORDS = pattern(r"\b(atmospheric|ambient) pressure|атмосферн\w* давлени")

UNCERTAINTY = pattern(r"\b(uncertaint(y|ies)|uncert|unc|погрешн\w*|неопредел\w*)\b\.?|±|\+/?-")
EXPANDED = pattern(r"\b(expanded|расширенн\w*)\b")
RELATIVE = pattern(r"\b(relative|rel|относит\w*)\b\.?")
UNCERTAINTY_QUALIFIERS = pattern(r"\b(standard|std|combined|стандартн\w*|суммарн\w*)\b\.?")

LABEL_COLUMNS = {
    "source": pattern(r"source|doi|reference|источник"),
    "origin": pattern(r"origin"),
    "role": pattern(r"role"),
    "property": pattern(r"property|quantity|variable|parameter|свойство|величина|параметр"),
    "unit": pattern(r"units?|единиц\w*( измерения)?|ед\.? ?изм\.?|размерность"),
    "phase": pattern(r"phase|фаза"),
    "liquid": pattern(r"subject|compound|substance|liquid|fluid|вещество|жидкость"),
}
VALUE = pattern(r"values?|значение")
MOLE_FRACTION = pattern(r"(?:mole? ?fraction|мол[ья]р?ная доля)(?: of)?|x")
OTHER_COMPOSITION = pattern(
    r"(mole?|mass|weight|volume|wt|vol)[ _.]*(frac|%|percent)|molality|molarity|concentration|концентрация"
    r"|salinity|composition|\bfraction\b|(?<!j )(?<!j/)(?<!j·)\b(mol|моль)[ /·](kg|l|dm|кг"
    r"|л)\W*\^?-?[13]?\)?$|доля|моляльность|^[xw]_?\d\b|^x$"
)
OTHER_PHASE = pattern(r"^[gvs]$|gas|vap|solid|cryst|glass|\bice|supercrit|two|^г$|газ|пар|тверд|крист")
LIQUID_PHASE = pattern(r"(compressed |subcooled |saturated )?(l|liq\.?|liquid)|ж|жидк\w*|")
