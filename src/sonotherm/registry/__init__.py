"""Coefficient sets to and from versioned YAML."""
