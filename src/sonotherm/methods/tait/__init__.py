"""The Tait equation of a liquid."""
