"""Density, cp and sound speed of a liquid on one isobar."""
