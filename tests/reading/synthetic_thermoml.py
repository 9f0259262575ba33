"""Synthetic ThermoML. The numbers are made up for the tests, and are nobody's measurements."""

WATER = ("water", "H2O")
ETHANOL = ("ethanol", "C2H6O")
TEMPERATURE = "<eTemperature>Temperature, K</eTemperature>"
PRESSURE = "<ePressure>Pressure, kPa</ePressure>"


def report(compounds, *data_sets, doi="10.0000/synthetic"):
    """Compounds are numbered from 1. Each is a name, a formula, and perhaps an InChIKey."""
    described = "".join(
        f"<Compound>{register(number)}<sCommonName>{name}</sCommonName><sFormulaMolec>{formula}</sFormulaMolec>"
        + "".join(f"<sStandardInChIKey>{text}</sStandardInChIKey>" for text in key)
        + "</Compound>"
        for number, (name, formula, *key) in enumerate(compounds, 1)
    )
    return (
        '<?xml version="1.0"?>\n<DataReport xmlns="http://www.iupac.org/namespaces/ThermoML">\n'
        f"<Citation><sTitle>Synthetic data,=1+1</sTitle><sDOI>{doi}</sDOI></Citation>\n"
        f"{described}{''.join(data_sets)}</DataReport>"
    ).encode()


def register(number):
    return f"<RegNum><nOrgNum>{number}</nOrgNum></RegNum>"


def share(measure, compound, value, solvent=()):
    """A constraint on the composition."""
    solvents = f"<Solvent>{''.join(map(register, solvent))}</Solvent>" if solvent else ""
    return (
        f"<Constraint><ConstraintID><ConstraintType><eComponentComposition>{measure}</eComponentComposition>"
        f"</ConstraintType>{register(compound)}</ConstraintID>{solvents}"
        f"<nConstraintValue>{value}</nConstraintValue></Constraint>"
    )


def data_set(
    components,
    name,
    rows,
    *,
    variables=(TEMPERATURE, PRESSURE),
    phases=("Liquid",),
    extra="",
    definition="",
    u="",
):
    """Each row holds the variables, then the value. The property is of the first phase."""
    parts = [f"<Component>{register(number)}</Component>" for number in components]
    parts.append(
        "<Property><nPropNumber>1</nPropNumber><Property-MethodID><PropertyGroup><VolumetricProp>"
        f"<ePropName>{name}</ePropName></VolumetricProp></PropertyGroup></Property-MethodID>"
        f"<PropPhaseID><ePropPhase>{phases[0]}</ePropPhase></PropPhaseID>{definition}</Property>{extra}"
    )
    parts += [f"<PhaseID><ePhase>{phase}</ePhase></PhaseID>" for phase in phases]
    parts += [
        f"<Variable><nVarNumber>{number}</nVarNumber><VariableID><VariableType>{kind}</VariableType>"
        "</VariableID></Variable>"
        for number, kind in enumerate(variables)
    ]
    for *state, value in rows:
        given = "".join(
            f"<VariableValue><nVarNumber>{number}</nVarNumber><nVarValue>{figure}</nVarValue></VariableValue>"
            for number, figure in enumerate(state)
        )
        parts.append(
            f"\n<NumValues>{given}<PropertyValue><nPropNumber>1</nPropNumber>"
            f"<nPropValue>{value}</nPropValue>{u}</PropertyValue></NumValues>"
        )
    return f"<PureOrMixtureData>{''.join(parts)}</PureOrMixtureData>"
