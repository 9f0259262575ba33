"""ThermoML, the IUPAC format of the NIST ThermoML Archive."""
