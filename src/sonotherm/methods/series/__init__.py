"""One correlation for the members of a homologous series."""
